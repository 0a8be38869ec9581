"""Cohesion, friction and σh from one curve, by Haberfield and Johnston's solution (after Abe) with soft priors."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..defaults import LIMITS, Z90
from ..tables.results import EFFECTIVE, TOTAL
from . import models
from .course import Course
from .frictional_fit import CLOSE, USUAL, Binned, Priors, Solution, binned, large_strain, solve
from .posterior import draw
from .regression import Line
from .settings import Conditions, Settings
from .straight import FOLLOWS, misfit_share

#: Why a fit gives no c and φ. Each is a flag; the last is found only in results of earlier versions.
TOO_SHORT, ON_BOUND, NOT_SEPARABLE = "cphi_short", "cphi_bound", "cphi_unresolved"
#: A fit needs this many readings from the start of the straight part.
_FEWEST_READINGS = 6
#: c and φ need this many readings beyond yield, over this share of the movement from σh to yield.
_FEWEST_PLASTIC, _WELL_PAST = 4, 0.5
#: The residual angle of most ground in degrees, and the doubt about sin ψ that ± 4° of it gives.
_RESIDUAL_ANGLE, _DILATION_DOUBT = 30.0, 0.08
#: σh lies on the straight part, most often near its start: this far along it, on a scale of logarithms.
_STRESS_PLACE = 0.4
#: The doubts about ln σh, and about G as a share of the straight part's.
_STRESS_DOUBT, _MODULUS_DOUBT = 0.4, 0.1
#: The degrees of freedom of ln σh. A curve that the model describes may overrule Ps; one that it hardly follows, not.
_FREEDOM = {USUAL: 4.0, CLOSE: 50.0}
#: A Ps below this share of the line's end shows no reloading of the wall, and says little of σh.
_LEAST_START = 0.1
#: A fit is exact within this share of the movement, or within this many times the noise of this many readings. With
#: fewer, what passes for noise is mostly the curve's bends.
_EXACT, _NOISE_ONLY, _FEWEST_FOR_NOISE = 3e-4, 1.5, 50
#: The doubt, as a share, about a value that is held.
_HELD = 0.002
#: No drained ground has a friction angle below this, in degrees: the test was undrained, and stays in total stress.
_UNDRAINED_ANGLE = 12.0


@dataclass(frozen=True)
class Estimate:
    """A value with its 90 % interval."""

    value: float
    low: float
    high: float


@dataclass(frozen=True)
class StrengthFit:
    """The best curve, whether or not it can be believed. With a ``problem``, c and φ are not results."""

    problem: str | None
    cohesion: Estimate
    friction: Estimate
    dilation: float
    pf: float
    sigma_h: float
    poisson: float
    #: The elastic line or, in large strain, its tangent at the pressure ``start``.
    intercept: float
    compliance: float
    #: Root mean square of the residuals, mm.
    misfit: float
    start: float = math.nan
    #: λ of ``frictional_fit.large_strain``, and the 1/(2G) that goes into it. Without them, strain is small.
    form: float = math.nan
    slope: float = math.nan
    #: The misfit as a share of the movement.
    misfit_share: float = math.nan
    #: Whether the fit leaves nothing but noise.
    exact: bool = False
    pf_interval: tuple[float, float] = (math.nan, math.nan)
    #: The σh that the curve gives, without regard to any that was given.
    curve_stress: Estimate | None = None
    #: Whether c and φ are in ``total`` or ``effective`` stress.
    basis: str = TOTAL
    #: Equally likely pairs of c in MPa and φ in degrees.
    ridge: tuple[tuple[float, float], ...] = ()

    def radius(self, pressure: np.ndarray) -> np.ndarray:
        sin_phi, sin_psi = (math.sin(math.radians(angle)) for angle in (self.friction.value, self.dilation))
        equivalent = models.frictional(pressure, self.pf, self.sigma_h, sin_phi, sin_psi, self.poisson)
        if math.isnan(self.form):
            return self.intercept + self.compliance * equivalent
        origin = self.intercept + self.compliance * self.start
        strain = (
            large_strain(self.slope * (equivalent - self.start), self.form) * self.compliance / (origin * self.slope)
        )
        return origin * np.exp(np.minimum(strain, 10))


def residual_angle(settings: Settings, conditions: Conditions) -> float:
    """φr in degrees: the user's, else the contractor's, else the usual one."""
    if settings.phi_residual is not None:
        return settings.phi_residual
    low, high = LIMITS["phi_residual"]
    return conditions.phi_residual if low < conditions.phi_residual <= high else _RESIDUAL_ANGLE


@dataclass(frozen=True, eq=False)
class StrengthTask:
    """One curve to be fitted. ``sigma_h`` is NaN where only the curve is to tell it."""

    course: Course
    line: Line
    p_start: float
    sigma_h: float
    settings: Settings
    conditions: Conditions = field(default_factory=Conditions)

    @property
    def possible(self) -> bool:
        pressure = self.course.pressure[self.course.between(self.line.start)]
        enough = len(pressure) >= _FEWEST_READINGS and 0 < self.line.end < pressure[-1] and self.course.noise > 0
        return bool(enough and pressure[0] < 0.95 * pressure[-1] and not self.sigma_h >= pressure[-1])

    def priors(self, freedom: float) -> tuple[Priors, Priors]:
        """Those of the fit that counts and those that leave σh to the curve."""
        settings, line, pore = self.settings, self.line, self.conditions.pore
        doubt = 0.0 if settings.fix_phi_residual and settings.phi_residual is not None else _DILATION_DOUBT
        pore = pore if pore > 0 else 0.0
        start = max(self.p_start, _LEAST_START * line.end, 1.2 * pore)
        stress_doubt = _STRESS_DOUBT * (1 if start == self.p_start else 2)
        modulus_doubt = _HELD / 10 if settings.fix_g else _MODULUS_DOUBT
        sine = math.sin(math.radians(residual_angle(settings, self.conditions)))
        centre = start ** (1 - _STRESS_PLACE) * line.end**_STRESS_PLACE
        own = Priors(centre, stress_doubt, freedom, sine, doubt, modulus_doubt, pore, settings.poisson)
        if math.isnan(self.sigma_h):
            return own, own
        given = max(0 if settings.fix_sigma_h else settings.sigma_h_uncertainty * self.sigma_h, _HELD * line.end)
        return replace(own, sigma_h=self.sigma_h, stress_doubt=given, freedom=0), own

    @property
    def held_error(self) -> float:
        """The error of a σh that the fit must hold."""
        held = self.settings.fix_sigma_h and self.sigma_h > 0
        return self.settings.sigma_h_uncertainty * self.sigma_h if held else 0.0


def fit_strength(course: Course, line: Line, py: float, sigma_h: float, settings: Settings) -> StrengthFit | None:
    """Fit first loading from the start of the straight part. Returns None where the record is too short to try.

    ``py`` is not used: the search finds its own start.
    """
    return fit_strengths([StrengthTask(course, line, line.start, sigma_h, settings)])[0]


def fit_strengths(tasks: Sequence[StrengthTask]) -> list[StrengthFit | None]:
    """Fit many curves together, which is several times quicker than one by one and gives the same."""
    fits = _fits([task for task in tasks if task.possible], USUAL)
    closer = _fits([task for task, fit in fits.items() if not fit.misfit_share <= FOLLOWS], CLOSE)
    fits |= {task: fit for task, fit in closer.items() if fit.misfit < fits[task].misfit}
    return [fits.get(task) for task in tasks]


def _fits(tasks: Sequence[StrengthTask], wandering: tuple[float, float]) -> dict[StrengthTask, StrengthFit]:
    if not tasks:
        return {}
    curves = [binned(task.course, task.line, wandering) for task in tasks]
    priors, unaided = zip(*(task.priors(_FREEDOM[wandering]) for task in tasks))
    # Where σh is given, a second fit finds what the curve alone says of it.
    aided = [number for number, task in enumerate(tasks) if not math.isnan(task.sigma_h)]
    second = [unaided[number] for number in aided]
    solutions = solve([*curves, *(curves[number] for number in aided)], [*priors, *second])
    best, others = solutions[: len(tasks)], solutions[len(tasks) :]
    draws = draw(best, priors, [task.held_error for task in tasks])
    stresses = _estimates([own.values[1] for own in best], draws.intervals(draws.sigma_h))
    if aided:
        alone = draw(others, second)
        for number, own in zip(aided, _estimates([own.values[1] for own in others], alone.intervals(alone.sigma_h))):
            stresses[number] = own

    pf, sigma_h, sin_phi = np.array([own.values[:3] for own in best]).T
    phi, pore = np.degrees(np.arcsin(sin_phi)), np.array([task.conditions.pore for task in tasks])
    drained = (pore >= 0) & (phi >= _UNDRAINED_ANGLE)
    pore = np.where(drained, pore, 0)
    cohesions, angles = draws.strength(pore)
    cohesion = _estimates(np.maximum(models.cohesion_at(pf - pore, phi, sigma_h - pore), 0), draws.intervals(cohesions))
    friction, yielding = _estimates(phi, draws.intervals(angles)), _estimates(pf, draws.intervals(draws.pf))
    ridges, fits = draws.ridges(cohesions, angles), {}
    for n, task in enumerate(tasks):
        fit = _curve(task, curves[n], best[n], cohesion[n], friction[n])
        fits[task] = replace(
            fit,
            **_judged(task, fit, stresses[n], unaided[n]),
            pf_interval=(yielding[n].low, min(yielding[n].high, float(task.course.pressure[-1]))),
            basis=EFFECTIVE if drained[n] else TOTAL,
            ridge=ridges[n],
        )
    return fits


def _estimates(values: Iterable[float], intervals: Iterable[tuple[float, float]]) -> list[Estimate]:
    """The intervals are widened to hold their values."""
    return [
        Estimate(value, min(value, low), max(value, high)) for value, (low, high) in zip(map(float, values), intervals)
    ]


def _curve(task: StrengthTask, curve: Binned, best: Solution, cohesion: Estimate, friction: Estimate) -> StrengthFit:
    pf, sigma_h = best.values[:2].tolist()
    start, origin = float(curve.pressure[0]), curve.origin * math.exp(best.offset)
    compliance, dilation = origin * best.stretch * curve.slope, math.degrees(math.asin(best.sin_psi))
    ground = (cohesion, friction, dilation, pf, sigma_h, task.settings.poisson)
    return StrengthFit(None, *ground, origin - compliance * start, compliance, math.nan, start, best.form, curve.slope)


def _judged(task: StrengthTask, fit: StrengthFit, stress: Estimate, priors: Priors) -> dict[str, Any]:
    """The fields of a fit that say how far it is to be believed."""
    course = task.course
    fitted = fit.radius(course.pressure)
    misfit, share = misfit_share(course, task.p_start, fitted)
    off = (course.radius - fitted)[course.between(task.line.start)]
    exact = share <= _EXACT or (
        len(off) >= _FEWEST_FOR_NOISE and off @ off <= len(off) * (_NOISE_ONLY * course.noise) ** 2
    )
    plastic = course.radius[course.between(fit.pf)]
    elastic = fit.compliance * (fit.pf - fit.sigma_h)
    short = len(plastic) < _FEWEST_PLASTIC or plastic[-1] - plastic[0] < _WELL_PAST * elastic
    problem = TOO_SHORT if short else None if share <= FOLLOWS else ON_BOUND
    if not exact and (share > FOLLOWS or stress.value > task.line.end):
        # The model is straining to follow this curve, and the straight part alone is the better guide to σh.
        centre, spread = priors.sigma_h, math.exp(Z90 * priors.stress_doubt)
        [stress] = _estimates([centre], [(centre / spread, min(centre * spread, task.line.end))])
    return {"problem": problem, "misfit": misfit, "misfit_share": share, "exact": bool(exact), "curve_stress": stress}
