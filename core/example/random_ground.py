"""Generated random ground along a straight tunnel, with its truth known, for checking the kriging."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..tables.results import NO_YIELD, YIELDED
from ..tables.schema import X, Y, Z
from ..tunnel.alignment import Alignment
from ..tunnel.route import Route

DIAMETER, COVER = 10.0, 100.0
#: εr E under that cover with γ = 25 kN/m³, K = 1 and ν = 0.3, in MPa.
DEMAND = 3.25
#: Enough waves for the sum to be normal.
_WAVES = 1500


@dataclass(frozen=True)
class RandomGround:
    """ln ratio is a normal field about ln ``median``, with ranges in metres at which its correlation is 5 %.

    The correlation is exponential or, if ``smooth``, Gaussian. A test errs by ``scatter`` in ln(ε0 E).
    The field is a sum of random waves, so it shares no code with the kriging and has a value everywhere.
    """

    seed: int
    horizontal: float = 300.0
    vertical: float = 30.0
    spread: float = 0.5
    scatter: float = 0.1
    median: float = 1.6
    smooth: bool = False
    length: float = 2000.0

    @property
    def route(self) -> Route:
        line = Alignment.from_lines("generated", [[(0, 0, 0), (self.length, 0, 0)]])
        return Route((line,), DIAMETER, lambda xy: np.full(len(xy), COVER + DIAMETER / 2))

    def ratio(self, points: np.ndarray) -> np.ndarray:
        """The true ε0/εr at rows of (x, y, level)."""
        rng = np.random.default_rng([self.seed, 0])
        waves = rng.normal(size=(_WAVES, 3)) / (self.horizontal, self.horizontal, self.vertical)
        # A normal spectrum gives the correlation exp(−3r²), and a Cauchy spectrum exp(−3r).
        waves *= np.sqrt(6) if self.smooth else 3 / np.abs(rng.normal(size=(_WAVES, 1)))
        phases = rng.uniform(0, 2 * np.pi, _WAVES)
        field = np.concatenate(
            [np.cos(some @ waves.T + phases).sum(axis=1) for some in np.array_split(points, len(points) // 500 + 1)]
        )
        return self.median * np.exp(self.spread * np.sqrt(2 / _WAVES) * field)

    def investigate(
        self, holes: int, per_hole: int = 5, bounds: float = 0.0, limit_spread: float = 0.3
    ) -> pd.DataFrame:
        """A results table from holes at random within 30 m of the axis, tested within 20 m of its level.

        Each probe stops at its own limit, which varies by ``limit_spread`` in its logarithm and is set so that the
        share ``bounds`` of the tests never yield.
        """
        rng = np.random.default_rng([self.seed, 1])
        collars = np.repeat(rng.uniform((0, -30), (self.length, 30), (holes, 2)), per_hole, axis=0)
        results = self.test(np.column_stack([collars, rng.uniform(-20, 20, len(collars))]))
        if not bounds:
            return results
        strength = results["eps0_pct"] * results["e_mpa"]
        limit = np.exp(rng.normal(0, limit_spread, len(results)))
        limit *= np.quantile(strength / limit, 1 - bounds)
        held = strength > limit
        return results.assign(
            status=np.where(held, NO_YIELD, YIELDED),
            eps0_pct=results["eps0_pct"].mask(held),
            eps0_lo_pct=(limit / results["e_mpa"]).where(held),
        )

    def test(self, points: np.ndarray) -> pd.DataFrame:
        """A results table of tests that yield at these points. E follows Kohmura's trend, ε0 ∝ E^−0.5, loosely."""
        rng = np.random.default_rng([self.seed, 2, len(points)])
        strength = DEMAND * self.ratio(points) * np.exp(rng.normal(0, self.scatter, len(points)))
        modulus = 40 * strength**2 * np.exp(rng.normal(0, 0.3, len(points)))
        holes = [f"G{x:.1f}/{y:.1f}" for x, y, _ in points]
        names = {"hole_id": holes, "test_id": [f"{hole}@{level:.2f}" for hole, level in zip(holes, points[:, 2])]}
        values = {"status": YIELDED, "e_mpa": modulus, "eps0_pct": 100 * strength / modulus}
        depth = COVER + DIAMETER / 2 - points[:, 2]
        return pd.DataFrame({**names, **values, "depth_m": depth, **dict(zip((X, Y, Z), points.T))})
