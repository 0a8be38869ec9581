"""The tests as kriging sees them, and how alike the ground is from place to place."""

from __future__ import annotations

import math
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import pandas as pd

from ..formats.ids import loose
from ..tables.schema import X, Y, Z
from ..tables.tunnel import RANGE_HORIZONTAL, RANGE_VERTICAL
from .evidence import unit_keys

#: No test is truer than 1 %. It also keeps two tests at one point from making the system singular.
_LEAST_SCATTER = 0.01
#: Until a site's own tests say otherwise, ln(ε0 E) from cores is too high by this, give or take that. At three places
#: with both kinds of test the cores gave 1.3, 3 and 5 times the pressuremeter's value.
BIAS, BIAS_ERROR = math.log(2.5), 0.75


@dataclass(frozen=True, eq=False)
class Samples:
    """Tests at ``points`` (x, y, level). ``hole`` numbers their boreholes, and ``unit`` is as ``unit_keys`` gives it.

    ``log_strength`` is ln(ε0 E), which alone decides the ratio; where ``bound``, the truth lies above it.
    ``kind`` is soil, rock or "". A ``core`` sample is a length of core, whose own ``noise`` is a variance.
    ``rock`` numbers the materials as ``rock_names`` lists them, and is −1 where that is not known.
    """

    points: np.ndarray
    log_strength: np.ndarray
    log_modulus: np.ndarray
    bound: np.ndarray
    hole: np.ndarray
    unit: np.ndarray
    kind: Any = None
    core: Any = None
    noise: Any = None
    rock: Any = None

    def __post_init__(self) -> None:
        for name, usual in (("kind", np.array("", object)), ("core", False), ("noise", 0.0), ("rock", -1)):
            if getattr(self, name) is None:
                object.__setattr__(self, name, np.full(len(self), usual))

    @classmethod
    def from_tests(cls, tests: pd.DataFrame) -> Samples:
        """From ``Evidence.tests``. Tests with no hole's name share a hole when they share a place in plan."""
        points = tests[[X, Y, Z]].to_numpy(float)
        holes = [
            loose(name) if isinstance(name, str) else f"{x:.0f} {y:.0f}"
            for name, (x, y, _) in zip(tests["hole_id"], points)
        ]
        log_modulus = np.log(tests["e_mpa"].to_numpy(float))
        log_strength = np.log(tests["eps0"].to_numpy(float)) + log_modulus
        numbers = pd.factorize(np.array(holes, object))[0]
        more = tests.reindex(columns=["ground", "noise", "material"])
        cores = more["noise"].notna().to_numpy(), more["noise"].fillna(0).to_numpy(float)
        names = numbers, unit_keys(tests["unit"]), unit_keys(more["ground"])
        return cls(
            points,
            log_strength,
            log_modulus,
            tests["bound"].to_numpy(bool),
            *names,
            *cores,
            rock_numbers(more["material"], rock_names(tests)),
        )

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: np.ndarray) -> Samples:
        return Samples(*(getattr(self, field.name)[rows] for field in fields(self)))

    def plus(self, other: Samples) -> Samples:
        return Samples(*(np.concatenate([getattr(self, f.name), getattr(other, f.name)]) for f in fields(self)))


@dataclass(frozen=True)
class Covariance:
    """Covariance of ln(ε0 E): spread² exp(−3 r^shape), with r the distance in ranges.

    At one range, in metres, the correlation has fallen to 5 %. ``shape`` is 1 for rough ground and 2 for
    smooth. ``scatter`` is a single test's own standard deviation, as a share of ``spread``; no tunnel feels it.
    A length of core has ``core_scatter`` on top of its own noise, and all cores share an error of ``core_bias``.
    Each named rock has a level of its own, by ``rock_spread``.
    """

    #: Nine places in ten lie within a factor of 2.3 of the median.
    spread: float = 0.5
    scatter: float = 0.25
    horizontal: float = RANGE_HORIZONTAL
    vertical: float = RANGE_VERTICAL
    shape: float = 1.0
    core_scatter: float = 0.3
    core_bias: float = BIAS_ERROR
    rock_spread: float = 0.4

    @property
    def sill(self) -> float:
        return self.spread**2

    @property
    def nugget(self) -> float:
        return (self.scatter * self.spread) ** 2 + _LEAST_SCATTER**2

    def at(self, plan_squared: np.ndarray, level_squared: np.ndarray) -> np.ndarray:
        """The ground's covariance at these ``separations``."""
        squared = plan_squared / self.horizontal**2 + level_squared / self.vertical**2
        return self.sill * np.exp(-3 * squared ** (self.shape / 2))

    def among(self, separation: tuple[np.ndarray, np.ndarray], present: np.ndarray) -> np.ndarray:
        """Covariance matrices of groups of tests. A place that is not ``present`` is tied to nothing."""
        own = np.where(present, self.nugget, 1)[..., None] * np.eye(present.shape[-1])
        return self.at(*separation) * pairs(present) + own

    def of_rocks(self, first: np.ndarray, second: np.ndarray) -> np.ndarray:
        """What being the same rock adds between two stacks of ``Samples.rock``."""
        return self.rock_spread**2 * ((first[:, :, None] == second[:, None, :]) & (first >= 0)[:, :, None])

    def of_cores(self, core: np.ndarray, noise: np.ndarray) -> np.ndarray:
        """What cores add to ``among``, given which of each group are cores."""
        own = core * (noise + self.core_scatter**2)
        return self.core_bias**2 * pairs(core) + own[..., None] * np.eye(core.shape[-1])


def rock_names(tests: pd.DataFrame) -> list[str]:
    """The materials that were tested; none if there is only one, as it then tells no test from another."""
    names = sorted(tests.reindex(columns=["material"])["material"].dropna().unique())
    return names if len(names) > 1 else []


def rock_numbers(materials: pd.Series, names: list[str]) -> np.ndarray:
    """Each material's place among the names; one beyond them if it was not tested, and −1 if it is not known."""
    numbers = {name: number for number, name in enumerate(names)}
    return np.array(
        [numbers.get(name, len(names)) if names and isinstance(name, str) else -1 for name in materials], int
    )


def separations(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Squared distances in plan and in level between two stacks of points, as (groups, first, second)."""
    east, north, up = (np.square(first[:, :, None, axis] - second[:, None, :, axis]) for axis in range(3))
    return east + north, up


def pairs(mask: np.ndarray) -> np.ndarray:
    """For each group, the matrix that is true where both its row and its column are."""
    return mask[:, :, None] & mask[:, None, :]
