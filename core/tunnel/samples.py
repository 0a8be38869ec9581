"""The tests as kriging sees them, and how alike the ground is from place to place."""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np
import pandas as pd

from ..formats.ids import loose
from ..tables.schema import X, Y, Z
from ..tables.tunnel import RANGE_HORIZONTAL, RANGE_VERTICAL
from .evidence import unit_keys

#: No test is truer than 1 %. It also keeps two tests at one point from making the system singular.
_LEAST_SCATTER = 0.01


@dataclass(frozen=True, eq=False)
class Samples:
    """Tests at ``points`` (x, y, level). ``hole`` numbers their boreholes, and ``unit`` is as ``unit_keys`` gives it.

    ``log_strength`` is ln(ε0 E), which alone decides the ratio; where ``bound``, the truth lies above it.
    """

    points: np.ndarray
    log_strength: np.ndarray
    log_modulus: np.ndarray
    bound: np.ndarray
    hole: np.ndarray
    unit: np.ndarray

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
        return cls(points, log_strength, log_modulus, tests["bound"].to_numpy(bool), numbers, unit_keys(tests["unit"]))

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
    """

    #: Nine places in ten lie within a factor of 2.3 of the median.
    spread: float = 0.5
    scatter: float = 0.25
    horizontal: float = RANGE_HORIZONTAL
    vertical: float = RANGE_VERTICAL
    shape: float = 1.0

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


def separations(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Squared distances in plan and in level between two stacks of points, as (groups, first, second)."""
    east, north, up = (np.square(first[:, :, None, axis] - second[:, None, :, axis]) for axis in range(3))
    return east + north, up


def pairs(mask: np.ndarray) -> np.ndarray:
    """For each group, the matrix that is true where both its row and its column are."""
    return mask[:, :, None] & mask[:, None, :]
