"""The yield pressure, by fitting Takeuchi's family of curves to first loading."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..defaults import Z90
from . import models
from .course import Course
from .regression import Line, effective_variance, independence, regress
from .straight import YIELD_SOFTENING

#: Trial values in the first sweep over Py, and in each closer one.
_SWEEP, _CLOSER = np.linspace(0, 1, 26)[1:-1], np.linspace(0, 1, 9)
_SWEEP_READINGS = 50
#: The sweeps leave Py this close, as a share.
_LAST_STEP = 0.005
#: Residuals at least this independent (see ``independence``) are noise: the model describes the record.
_WHITE = 0.6
#: A joint fit needs this many readings, and must gain this many variances over a plain line. To count as yield on
#: its own it must gain far more, as the few microns by which hard rock wavers can look like a bend.
_FEWEST_JOINT, _SIGNIFICANT, _DECISIVE = 20, 20.0, 600.0
#: A fit that puts yield in the first this much of the straight part contradicts the readings there.
_EARLIEST_YIELD = 0.25
#: Seating is nearly over where the chord to the line's end is less than this many times as soft as the line.
_SEATING_CHORD = 1.6
#: A model that misses the later readings by this many times their noise gains nothing from a later start.
_HOPELESS = 12.0
#: Residuals below this share of the movement are negligible, whatever their pattern.
_NEGLIGIBLE = 1e-4


@dataclass(frozen=True)
class YieldPoint:
    """A yield pressure in MPa with its 90 % interval."""

    method: str
    value: float
    low: float
    high: float


@dataclass(frozen=True)
class JointFit:
    """A straight part that ends at the yield pressure fitted with it."""

    line: Line
    #: Sum of squared residuals, mm².
    misfit: float
    #: Whether the record goes far enough beyond yield to fix its pressure.
    developed: bool


def fit_yield(
    course: Course, line: Line, sigma_h: float, sigma_error: float, poisson: float, method: str
) -> YieldPoint | None:
    """Least-squares Py for a given straight line, or None if the best value is not a credible one.

    The interval joins the misfit with its correlation, the errors of the line and of σh, and the model's own error.
    """
    readings = course.between(line.start)
    pressure = course.pressure[readings]
    measured = (course.radius[readings] - line.intercept) / line.compliance
    py = _search(pressure, measured, sigma_h, poisson, method, free_line=False)
    if py is None or py < line.start + _EARLIEST_YIELD * (line.end - line.start):
        return None
    step = 1e-4 * (py - models.lowest_yield(sigma_h, poisson, method))
    fitted = models.constant_strength(pressure, py, sigma_h, poisson, method)
    by_py = (models.constant_strength(pressure, py + step, sigma_h, poisson, method) - fitted) / step
    by_stress = (fitted - models.constant_strength(pressure, py, sigma_h - step, poisson, method)) / step
    weight = float(by_py @ by_py)
    if weight == 0:
        return None
    # One step of Gauss and Newton finishes the search.
    shift = min(max(float(by_py @ (measured - fitted)) / weight, -_LAST_STEP * py), _LAST_STEP * py)
    if py + shift > models.lowest_yield(sigma_h, poisson, method):
        py, fitted = py + shift, fitted + shift * by_py
    residuals = (measured - fitted)[pressure > min(py, line.end)]
    variance = effective_variance(residuals, 1) / weight
    variance += (float(by_py @ (fitted - line.middle)) / weight * line.error / line.compliance) ** 2
    variance += (float(by_py @ by_stress) / weight * sigma_error) ** 2
    high = py
    if independence(residuals) < _WHITE:
        high = line.end
        # Where the model is not the ground's, Py depends on how far the test happened to go.
        shorter = int(pressure.searchsorted((max(py, line.end) + pressure[-1]) / 2)) + 1
        other = _search(pressure[:shorter], measured[:shorter], sigma_h, poisson, method, free_line=False)
        variance += ((line.end if other is None else other) - py) ** 2
    half = Z90 * variance**0.5
    # However ill-conditioned the fit, yield cannot lie far down among readings that are straight.
    return YieldPoint(
        method, py, max(py - half, min(line.middle, 0.8 * py)), min(max(py + half, high), float(pressure[-1]))
    )


def line_yield(course: Course, line: Line, end: float) -> YieldPoint:
    """The end of the straight part, with an interval from just inside the line to twice as clear a departure."""
    later = course.between(end)
    off = course.radius[later] - line.radius(course.pressure[later])
    clear = off[1:] > 2 * max(float(off[0]), course.noise)
    high = course.pressure[later][1:][clear.argmax()] if clear.any() else course.pressure[-1]
    return YieldPoint(models.LINE, end, min(line.end, end) - 0.1 * (line.end - line.start), float(high))


def fit_jointly(course: Course, line: Line, sigma_h: float, poisson: float) -> JointFit | None:
    """Fit line and yield together, and keep the better model if it leaves nothing but noise and beats a plain line.

    All the readings then tell the slope, and a slight yield shows. It also finds the straight part where, as
    Takeuchi's equation has it, the curve is steeper just after yield than before.
    """
    below = course.between(-np.inf, line.start)
    pressure = course.pressure[below]
    chord = line.radius(line.end) - course.radius[below]
    soft = np.flatnonzero(chord > _SEATING_CHORD * line.compliance * (line.end - pressure))
    contact = float(pressure[soft[-1] if len(soft) else 0])
    # The first readings of the line may still be seating, and the line itself may lie beyond yield.
    starts = [line.start, line.start + 0.2 * (line.end - line.start)]
    if (
        line.start > models.lowest_yield(sigma_h, poisson, models.TAKEUCHI)
        and line.start - contact > line.end - line.start
    ):
        starts.append(contact + 0.3 * (line.start - contact))
    hopeless = False
    for start in starts:
        if hopeless and start > line.start:
            continue
        readings = course.between(start)
        tried = [
            _joint_fit(course.pressure[readings], course.radius[readings], sigma_h, poisson, method)
            for method in (models.TAKEUCHI, models.CONTINUOUS)
        ]
        best = min((fit for fit, _ in tried if fit), key=lambda fit: fit.misfit, default=None)
        if best is not None:
            return best
        hopeless = min(late for _, late in tried) > _HOPELESS * course.noise
    return None


def _joint_fit(
    pressure: np.ndarray, radius: np.ndarray, sigma_h: float, poisson: float, method: str
) -> tuple[JointFit | None, float]:
    """The fit if it stands, and how far it misses the later half of the readings (root mean square)."""
    count = len(pressure)
    py = _search(pressure, radius, sigma_h, poisson, method, free_line=True) if count >= _FEWEST_JOINT else None
    if py is None or min(below := int(pressure.searchsorted(py)), count - below) < 4:
        return None, 0.0
    equivalent = models.constant_strength(pressure, py, sigma_h, poisson, method)
    intercept, slope = regress(equivalent, radius)
    residuals = radius - intercept - slope * equivalent
    misfit = float(residuals @ residuals)
    late = math.sqrt(2 * float(residuals[count // 2 :] @ residuals[count // 2 :]) / count)
    exact = misfit < count * (_NEGLIGIBLE * (radius[-1] - radius[0])) ** 2
    if slope <= 0 or not (exact or independence(residuals) >= min(1 - 2 / count**0.5, 0.8)):
        return None, late
    plain_intercept, plain_slope = regress(pressure, radius)
    bend = radius - plain_intercept - plain_slope * pressure
    variance = effective_variance(residuals, 3)
    gain = float(bend @ bend) - misfit
    if gain < _SIGNIFICANT * variance:
        return None, late
    step = 1e-4 * (py - sigma_h)
    by_py = (models.constant_strength(pressure, py + step, sigma_h, poisson, method) - equivalent) / step
    # What the slope can tell that a change of Py cannot.
    offset, share = regress(by_py, equivalent)
    lever = equivalent - offset - share * by_py
    line = Line(float(intercept), float(slope), math.sqrt(variance / (lever @ lever)), float(pressure[0]), py)
    far_enough = (float(pressure[-1]) - py) / (py - sigma_h) >= math.log(YIELD_SOFTENING)
    return JointFit(line, misfit, far_enough and gain >= _DECISIVE * variance), late


def _search(
    pressure: np.ndarray, measured: np.ndarray, sigma_h: float, poisson: float, method: str, free_line: bool
) -> float | None:
    """Sweep Py over its range and close in on the least misfit."""
    floor = max(float(pressure[0]), models.lowest_yield(sigma_h, poisson, method))
    ceiling = float(pressure[-1])
    if floor >= ceiling:
        return None
    trials = floor + (ceiling - floor) * _SWEEP
    margin = 1e-3 * (ceiling - floor)
    if free_line:
        measured = measured - measured[0]
    # The first sweep only has to find the valley, which a few of the readings show. A free line is judged by whether
    # it leaves only noise, which takes one more.
    for stride in (len(pressure) // _SWEEP_READINGS + 1, *[1] * (1 + free_line)):
        some = measured[::-stride]
        curves = models.constant_strength(pressure[::-stride], trials[:, None], sigma_h, poisson, method)
        if free_line:
            curves -= curves @ np.full((len(some), 1), 1 / len(some))
            misfit = -((curves @ some) ** 2) / np.add.reduce(curves * curves, 1)
        else:
            curves -= some
            misfit = np.add.reduce(curves * curves, 1)
        best, spacing = int(misfit.argmin()), float(trials[1] - trials[0])
        py = float(trials[best])
        low, high = max(py - spacing, floor + margin), min(py + spacing, ceiling - margin)
        trials = low + (high - low) * _CLOSER
    if 0 < best < len(misfit) - 1:
        left, middle, right = misfit[best - 1 : best + 2].tolist()
        py += spacing * (left - right) / (2 * (left - 2 * middle + right) or 1)
    return py if floor + 2 * margin < py < ceiling - 2 * margin else None
