"""The three constructions on a Ménard test's steps, whose pressures rise. Pressures are in MPa and volumes in cm³."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

#: A volume is read to within this, by the standard.
VOLUME_TOLERANCE = 3.0
#: The creep is the difference of two volumes that are each rounded to 1 cm³.
_CREEP_NOISE = 0.5
#: χ² of one degree of freedom at 90 %.
_CHI2_90 = 2.706
#: Creep goes on curving upward, so a line through later steps than these would put the break too high.
_STEPS_BEYOND = 3
#: Real ground is straight to within this share of the volume that it gains.
_SAG = 0.02


@dataclass(frozen=True)
class CreepBreak:
    """Creep = ``level`` + slope × (p − ``pressure``), with one slope before the break and one after, up to ``end``."""

    pressure: float
    low: float
    high: float
    level: float
    slopes: tuple[float, float]
    end: float

    def creep(self, pressure: np.ndarray) -> np.ndarray:
        beyond = pressure - self.pressure
        return self.level + np.where(beyond < 0, *self.slopes) * beyond


def steepest_allowed(pressure: np.ndarray, volume: np.ndarray, step: int) -> float:
    """β times the slope ΔV/Δp from ``step`` to the next, with β = 1 + (p' + p)/(100 (p' − p)) + 6/(V' − V)."""
    rise, gain = pressure[step + 1] - pressure[step], max(volume[step + 1] - volume[step], 0.0)
    return float((gain * (1 + (pressure[step + 1] + pressure[step]) / (100 * rise)) + 2 * VOLUME_TOLERANCE) / rise)


def straight_steps(pressure: np.ndarray, volume: np.ndarray) -> tuple[int, int] | None:
    """The first and last of the run of steps whose slope is at most β times the least.

    A lone stiff step is a misreading, so the next least is tried until the run has three steps.

    >>> straight_steps(np.arange(1.0, 8), np.array([50.0, 100, 120, 140, 160, 200, 300]))
    (1, 4)
    """
    slopes = np.diff(volume) / np.diff(pressure)
    for least in np.argsort(np.where(slopes > 0, slopes, np.inf), kind="stable"):
        steeper = np.flatnonzero(slopes > steepest_allowed(pressure, volume, least))
        first, last = steeper[steeper < least].max(initial=-1) + 1, steeper[steeper > least].min(initial=len(slopes))
        if last - first >= 2:
            return int(first), int(last)
    return None


def unbent_steps(pressure: np.ndarray, volume: np.ndarray) -> int:
    """The last step up to which the volumes do not sag below their chord from the first.

    β lets a run of small steps go well past yield, which suits a modulus but would overstate a strength.

    >>> unbent_steps(np.arange(6.0), np.array([100.0, 105, 110, 115, 125, 136]))
    3
    """
    for last in range(2, len(pressure)):
        chord = np.interp(pressure[:last], pressure[[0, last]], volume[[0, last]])
        if (chord - volume[:last]).max() > max(VOLUME_TOLERANCE / 2, _SAG * (volume[last] - volume[0])):
            return last - 1
    return len(pressure) - 1


def creep_break(pressure: np.ndarray, creep: np.ndarray, straight_end: float) -> CreepBreak | None:
    """Where creep breaks upward, from the steps at and after the straight part's start. None if it does not.

    >>> found = creep_break(np.arange(1.0, 8), np.array([1.0, 1, 1, 1, 6, 16, 26]), straight_end=4)
    >>> round(found.pressure, 1)
    4.5
    """
    known = np.isfinite(creep)
    pressure, creep = pressure[known], creep[known]
    fewest = min(np.count_nonzero(pressure <= straight_end) + _STEPS_BEYOND, len(pressure))
    fits = (_two_lines(pressure[:count], creep[:count]) for count in range(max(fewest, 4), len(pressure) + 1))
    return next((fit for fit in fits if fit is not None), None)


def _two_lines(pressure: np.ndarray, creep: np.ndarray) -> CreepBreak | None:
    """Two lines that meet, by least squares. The first may not fall: falling creep is the end of seating."""
    breaks = np.linspace(pressure[1], pressure[-2], 200)
    beyond = pressure - breaks[:, None]
    terms = np.stack([np.ones_like(beyond), np.minimum(beyond, 0), np.maximum(beyond, 0)], axis=2)
    terms[(np.linalg.pinv(terms) @ creep)[:, 1] < 0, :, 1] = 0
    fits = np.linalg.pinv(terms) @ creep
    misfits = np.sum(((terms @ fits[:, :, None])[:, :, 0] - creep) ** 2, axis=1)
    best = int(np.argmin(misfits))
    noise = max(math.sqrt(misfits[best] / max(len(creep) - 4, 1)), _CREEP_NOISE)
    level, before, after = (float(value) for value in fits[best])
    if (after - before) * (pressure[-1] - breaks[best]) < max(VOLUME_TOLERANCE, 3 * noise):
        return None
    likely = breaks[misfits <= misfits[best] + _CHI2_90 * noise**2]
    ends = float(likely.min()), float(likely.max())
    return CreepBreak(float(breaks[best]), *ends, level, (before, after), float(pressure[-1]))


def limit_by_reciprocal(pressure: np.ndarray, volume: np.ndarray, limit_volume: float) -> float:
    """The pressure at ``limit_volume`` if 1/V is linear in p through the last three steps. NaN if it does not fall.

    >>> round(limit_by_reciprocal(np.array([1.0, 2, 3]), np.array([200, 250, 1000 / 3]), 1000), 6)
    5.0
    """
    if volume[-3:].min() <= 0:
        return math.nan
    slope, intercept = np.polyfit(pressure[-3:], 1 / volume[-3:], 1)
    return float((1 / limit_volume - intercept) / slope) if slope < 0 else math.nan


def limit_by_hyperbola(pressure: np.ndarray, volume: np.ndarray, limit_volume: float) -> float:
    """The pressure at ``limit_volume`` on V = A + B/(C − p), through three steps or more. NaN if they do not rise.

    >>> pressure = np.arange(4.0, 8)
    >>> round(limit_by_hyperbola(pressure, 100 + 200 / (9 - pressure), 500), 1)
    8.5
    """
    poles = pressure[-1] + (pressure[-1] - pressure[0]) * np.geomspace(0.003, 30, 600)
    terms = np.stack(np.broadcast_arrays(1.0, 1 / (poles[:, None] - pressure)), axis=2)
    fits = np.linalg.pinv(terms) @ volume
    best = int(np.argmin(np.sum(((terms @ fits[:, :, None])[:, :, 0] - volume) ** 2, axis=1)))
    a, b = fits[best]
    return float(poles[best] - b / (limit_volume - a)) if b > 0 and limit_volume > a else math.nan
