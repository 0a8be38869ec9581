"""Stiffness from unload-reload loops."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .cycles import Cycle
from .regression import regress

ABE = "abe"
#: Reloading has crossed unloading when it lies outside it by this share of the loop's width...
_CROSSING_SHARE = 0.05
#: ...and is never cut off below this share of the fall.
_SHORTEST_LENS = 0.4
#: The power law needs this many readings that stand clear of the noise.
_FEWEST_FOR_POWER_LAW = 4


@dataclass(frozen=True)
class Loop:
    """One loop's results; NaN where it is too small or too coarse to give one."""

    cycle: Cycle
    shear_modulus: float
    #: Range of cavity strain Δr/r, half the shear strain at the wall.
    strain: float
    mean_pressure: float
    pressure_range: float
    radius: float
    #: 1 when unloading and reloading bulge equally to either side of the chord, 0 when they bend the same way.
    symmetry: float
    #: ΔP = η γ^β on reloading, with γ = 2 Δr/r.
    eta: float
    beta: float


def chord_modulus(pressure_range: float, radius_range: float, radius: float) -> float:
    """The slope of pressure on cavity strain is 2 G.

    >>> round(chord_modulus(7.44 - 4.05, 39.686 - 39.515, radius=38.860))
    385
    """
    return pressure_range * radius / (2 * radius_range)


def secant_modulus(eta: float, beta: float, shear_strain: np.ndarray) -> np.ndarray:
    """Bolton and Whittle's G = η β γ^(β − 1), derived for undrained loading."""
    return eta * beta * shear_strain ** (beta - 1)


def measure_loop(
    pressure: np.ndarray, radius: np.ndarray, cycle: Cycle, noise: float, start_radius: float | None = None
) -> Loop:
    """Measure a loop by regression over its closed lens, with the radius at the loop, as UK contractors do.

    Given the radius where the straight part starts, use Abe's construction instead: the chord between the loop's ends.
    """
    first, last = _lens(pressure, radius, cycle, noise)
    p, r = pressure[first : last + 1], radius[first : last + 1]
    turn = cycle.bottom - first
    fall = float(p.max() - p[turn])
    if start_radius is None:
        reference, travel = float(r.sum()) / len(r), float(regress(p, r)[1]) * fall
    else:
        apex = 0 if p[0] >= p[-1] else -1
        reference, fall, travel = start_radius, float(p[apex] - p[turn]), float(r[apex] - r[turn])
    middle = float(p[turn]) + fall / 2
    if travel <= noise:
        return Loop(cycle, math.nan, math.nan, middle, fall, reference, math.nan, math.nan, math.nan)
    modulus = chord_modulus(fall, travel, reference)
    eta, beta = _power_law(p[turn:], r[turn:], noise)
    return Loop(cycle, modulus, travel / reference, middle, fall, reference, _symmetry(p, r, turn, noise), eta, beta)


def _lens(pressure: np.ndarray, radius: np.ndarray, cycle: Cycle, noise: float) -> tuple[int, int]:
    """The readings below the point where reloading crosses unloading. Above it the ground is creeping."""
    down, up = slice(cycle.top, cycle.bottom + 1), slice(cycle.bottom, cycle.end + 1)
    falling, rising = np.minimum.accumulate(pressure[down]), pressure[up]
    outside = radius[up] - np.interp(rising, falling[::-1], radius[down][::-1])
    width = radius[down].max() - radius[cycle.bottom]
    inside = outside <= max(_CROSSING_SHARE * width, noise)
    inside[:2] = True
    level = max(rising[inside].max(), falling[-1] + _SHORTEST_LENS * (falling[0] - falling[-1]))
    first = min(cycle.top + int(np.abs(falling - level).argmin()), cycle.bottom - 1)
    return first, cycle.bottom + int(np.flatnonzero(rising <= level)[-1])


def _bulge(pressure: np.ndarray, radius: np.ndarray) -> float:
    """How far a branch lies outside its own chord, on average, in mm."""
    if len(pressure) < 3 or pressure[-1] == pressure[0]:
        return math.nan
    chord = radius[0] + (radius[-1] - radius[0]) * (pressure - pressure[0]) / (pressure[-1] - pressure[0])
    return float((radius - chord).sum()) / (len(pressure) - 2)


def _symmetry(pressure: np.ndarray, radius: np.ndarray, turn: int, noise: float) -> float:
    down, up = _bulge(pressure[: turn + 1], radius[: turn + 1]), _bulge(pressure[turn:], radius[turn:])
    # Bulges within the noise or a twentieth of the width are those of a straight, and so symmetric, loop.
    slight = max(2 * noise, 0.05 * float(radius[0] - radius[turn]))
    return 1 - abs(down + up) / (abs(down) + abs(up) + slight)


def _power_law(pressure: np.ndarray, radius: np.ndarray, noise: float) -> tuple[float, float]:
    """Regress log strain on log pressure, as the noise is in the radius."""
    rise, travel = pressure - pressure[0], radius - radius[0]
    clear = (rise > 0.15 * rise.max()) & (travel > 3 * noise)
    if clear.sum() < _FEWEST_FOR_POWER_LAW or rise[clear].max() < 1.5 * rise[clear].min():
        return math.nan, math.nan
    intercept, slope = regress(np.log(rise[clear]), np.log(2 * travel[clear] / radius[0]))
    if slope < 0.2:
        return math.nan, math.nan
    return math.exp(-intercept / slope), float(1 / slope)
