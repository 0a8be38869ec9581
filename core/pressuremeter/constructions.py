"""The two standard constructions: Gibson and Anderson's for undrained ground, and Hughes's for drained.

A loading curve cannot tell which of the two the ground was, so both are made.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .course import Course
from .regression import regress

#: A line needs this many readings.
_FEWEST = 3


@dataclass(frozen=True, eq=False)
class Construction:
    """First loading beyond σh on a construction's own axes, and the line y = intercept + slope × x."""

    x: np.ndarray
    y: np.ndarray
    #: The points that the line is fitted to.
    used: np.ndarray
    intercept: float
    slope: float


@dataclass(frozen=True, eq=False)
class Undrained(Construction):
    """Gibson and Anderson: P = PL + cu ln(ΔV/V). x is ln(1 − (r0/r)²), and y is P in MPa."""

    @property
    def cu(self) -> float:
        return self.slope

    @property
    def limit_pressure(self) -> float:
        return self.intercept


@dataclass(frozen=True, eq=False)
class Drained(Construction):
    """Hughes, for ground without cohesion. x is ln((r − r0)/r), and y is ln(P − u) with pressures in MPa."""

    #: The residual friction angle that was assumed, in degrees.
    residual: float

    @property
    def friction(self) -> float:
        return hughes_angles(self.slope, self.residual)[0]

    @property
    def dilation(self) -> float:
        return hughes_angles(self.slope, self.residual)[1]


def hughes_angles(slope: float, residual: float) -> tuple[float, float]:
    """φ and ψ in degrees: sin φ = s/(1 + (s − 1) sin φr) and sin ψ = s + (s − 1) sin φr.

    >>> [round(angle, 1) for angle in hughes_angles(0.5, 30)]
    [41.8, 14.5]
    """
    excess = (slope - 1) * math.sin(math.radians(residual))
    return math.degrees(math.asin(slope / (1 + excess))), math.degrees(math.asin(slope + excess))


def construct(
    course: Course, start_radius: float, line_end: float, pore: float, residual: float
) -> tuple[Undrained | None, Drained | None]:
    """Both lines, through the upper half of first loading beyond ``line_end``. ``start_radius`` is r0, that at σh."""
    radius = course.radius + course.creep
    beyond = (radius > start_radius * (1 + 1e-6)) & (course.pressure > pore)
    pressure, radius = course.pressure[beyond], radius[beyond]
    used = pressure >= (line_end + course.pressure[-1]) / 2
    used[-_FEWEST:] = True
    if used.sum() < _FEWEST or pressure[used][0] < line_end or start_radius <= 0 or np.ptp(radius[used]) == 0:
        return None, None
    x = np.log(1 - (start_radius / radius) ** 2)
    undrained = Undrained(x, pressure, used, *map(float, regress(x[used], pressure[used])))
    x, y = np.log(1 - start_radius / radius), np.log(pressure - pore)
    intercept, slope = regress(x[used], y[used])
    drained = Drained(x, y, used, float(intercept), float(slope), residual)
    return undrained if undrained.cu > 0 else None, drained if 0 < drained.slope < 1 else None
