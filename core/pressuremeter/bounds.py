"""What a record proves where it shows no yield, or hardly any movement."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..defaults import Z90
from . import models
from .course import Course
from .regression import Line, effective_variance, fit_line, regress

#: No rock has a shear modulus above this, in MPa.
STIFFEST_ROCK = 50_000.0
#: The yield pressures that are tried, as shares of the way from the first reading to the last.
_TRIALS = np.linspace(0, 1, 41)
#: Ground that dilates at φ = 45° leaves its line this much as fast as ground of constant strength. Little is slower.
_SLOWEST = 0.6
#: A yield pressure is ruled out when it fits worse than the best by this many variances: one chance in forty.
_RULED_OUT = 4.0
#: A crack makes the curve this many times softer than it was, and moves it by this share of the movement so far.
_CRACK_SOFTNESS, _CRACK_SHARE = 3.0, 0.1
#: The wall is met by these shares of the highest pressure, in a record that then hardly moves.
_CONTACTS = (0.15, 0.3, 0.5)
#: Readings that stray by more than this, in mm, are not straight within the resolution of any probe.
COARSEST = 0.02


def lowest_yield(course: Course, line: Line, top: float, sigma_h: float, poisson: float) -> float:
    """The lowest yield pressure that the readings up to ``top`` cannot rule out.

    Each trial has its own line, and beyond it leaves that line as fast as suits the readings, but no more slowly than
    any ground does. Takeuchi's curve is tried too, as it stays near the line for longer.
    """
    readings = course.between(line.start, top)
    pressure, radius = course.pressure[readings], course.radius[readings]
    if len(pressure) < 4 or pressure[-1] <= 0:
        return line.start
    first = max(float(pressure[0]), 0.05 * float(pressure[-1]))
    trials = (first + (pressure[-1] - first) * _TRIALS)[:, None]
    least = float(radius[0]) / (2 * STIFFEST_ROCK)
    bend = models.constant_strength(pressure, trials, 0.0, poisson, models.CONTINUOUS) - pressure
    p, r, bend = (own - own.mean(axis=-1, keepdims=True) for own in (pressure, radius, bend))
    lean, plain = bend @ p / (p @ p), r @ p / (p @ p)
    across = bend - lean[:, None] * p
    amount = across @ r / np.maximum((across * across).sum(axis=1), 1e-30)
    slope = plain - amount * lean
    faster = (slope >= least) & (amount >= _SLOWEST * slope)
    free = r - plain * p - amount[:, None] * across
    variance = max(effective_variance(free[(free * free).sum(axis=1).argmin()], 3), course.noise**2)
    left = np.where(faster[:, None], free, _left(p + _SLOWEST * bend, r, least))
    misfit = (left * left).sum(axis=1)
    best = misfit.min()
    solvable = trials[:, 0] > 1.05 * models.lowest_yield(sigma_h, poisson, models.TAKEUCHI)
    if solvable.any():
        curves = models.constant_strength(pressure, trials[solvable], sigma_h, poisson)
        left = _left(curves - curves.mean(axis=1, keepdims=True), r, least)
        misfit[solvable] = np.minimum(misfit[solvable], (left * left).sum(axis=1))
    allowed = int((misfit <= best + _RULED_OUT * variance).argmax())
    return float(trials[max(allowed - 1, 0), 0])


def _left(curves: np.ndarray, radius: np.ndarray, least: float) -> np.ndarray:
    """The residuals about each centred curve, with the best compliance that is not below ``least``."""
    return radius - np.maximum(curves @ radius / (curves * curves).sum(axis=1), least)[:, None] * curves


def first_crack(course: Course, line: Line) -> float:
    """The pressure at which the curve first steps off its course, or NaN."""
    readings = course.between(line.end)
    pressure, radius = course.pressure[readings], course.radius[readings]
    moved = radius - line.radius(line.start)
    secant = np.maximum(moved / (pressure - line.start), line.compliance)
    # The step is measured over a twentieth of the pressure, however many readings that takes.
    later = np.minimum(pressure.searchsorted(1.05 * pressure + 1e-9), len(pressure) - 1)
    step, expected = radius[later] - radius, secant * (pressure[later] - pressure)
    cracks = (step > _CRACK_SOFTNESS * expected) & (
        step - expected > np.maximum(_CRACK_SHARE * moved, 6 * course.noise)
    )
    return float(pressure[cracks.argmax()]) if cracks.any() else math.nan


def resolution_line(course: Course) -> Line | None:
    """The line through a record that met the wall and was then straight within the arms' resolution, if it was.

    Its slope may be nothing, or less. Its error allows for the rounding of the readings, which no mean removes.
    """
    top = float(course.pressure[-1])
    for share in _CONTACTS:
        readings = course.between(share * top)
        pressure, radius = course.pressure[readings], course.radius[readings]
        if len(pressure) < 5:
            break
        intercept, slope = regress(pressure, radius)
        off, steps = radius - intercept - slope * pressure, np.diff(radius)
        if math.sqrt(off @ off / len(off)) <= min(2 * course.noise, COARSEST):
            line = fit_line(pressure, radius)
            rounding = course.noise * 12**0.5 if (steps == 0).any() else 0.0
            return replace(line, error=math.hypot(line.error, rounding / (2 * (top - line.start))))
    return None


def least_shear_modulus(line: Line) -> float:
    """The G that the ground exceeds, given a line whose slope is hardly known."""
    softest = max(line.compliance, 0) + Z90 * line.error
    return min(line.radius(line.middle) / (2 * max(softest, 1e-12)), STIFFEST_ROCK)
