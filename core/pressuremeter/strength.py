"""Cohesion, friction and σh from one curve, by Haberfield and Johnston's solution (after Abe) with soft priors."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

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

    def priors(self, freedom: float) -> list[Priors]:
        """Those of the fit that counts and then, if they differ, those that leave σh to the curve."""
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
            return [own]
        given = max(0 if settings.fix_sigma_h else self.stress_error, _HELD * line.end)
        return [replace(own, sigma_h=self.sigma_h, stress_doubt=given, freedom=0), own]

    @property
    def stress_error(self) -> float:
        return self.settings.sigma_h_uncertainty * self.sigma_h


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
    asked = [(task, binned(task.course, task.line, wandering), task.priors(_FREEDOM[wandering])) for task in tasks]
    pairs = [(curve, own) for _, curve, priors in asked for own in priors]
    solutions = iter(solve(*zip(*pairs)) if pairs else ())
    return {task: _fit(task, curve, [(next(solutions), own) for own in priors]) for task, curve, priors in asked}


def _around(value: float, interval: Sequence[float]) -> Estimate:
    return Estimate(value, min(value, interval[0]), max(value, interval[1]))


def _fit(task: StrengthTask, curve: Binned, solved: Sequence[tuple[Solution, Priors]]) -> StrengthFit:
    best, priors = solved[0]
    held = task.settings.fix_sigma_h and not priors.freedom
    draws = draw(best, priors, task.stress_error if held else 0.0)
    unaided = draws if priors.freedom else draw(*solved[1])
    pf, sigma_h, sin_phi = best.values[:3].tolist()
    phi, angles = math.degrees(math.asin(sin_phi)), np.degrees(np.arcsin(draws.sin_phi))
    drained = task.conditions.pore >= 0 and phi >= _UNDRAINED_ANGLE
    pore = priors.pore if drained else 0.0
    cohesions = np.maximum(models.cohesion_at(draws.pf - pore, angles, draws.sigma_h - pore), 0)
    cohesion = max(float(models.cohesion_at(pf - pore, phi, sigma_h - pore)), 0.0)
    start, origin = float(curve.pressure[0]), curve.origin * math.exp(best.offset)
    compliance = origin * best.stretch * curve.slope
    yielding = _around(pf, draws.quantiles(draws.pf))
    fit = StrengthFit(
        None,
        _around(cohesion, draws.quantiles(cohesions)),
        _around(phi, draws.quantiles(angles)),
        math.degrees(math.asin(best.sin_psi)),
        pf,
        sigma_h,
        priors.poisson,
        origin - compliance * start,
        compliance,
        math.nan,
        start,
        best.form,
        curve.slope,
        pf_interval=(yielding.low, min(yielding.high, float(task.course.pressure[-1]))),
        curve_stress=_around(float(solved[-1][0].values[1]), unaided.quantiles(unaided.sigma_h)),
        basis=EFFECTIVE if drained else TOTAL,
        ridge=draws.ridge(cohesions, angles),
    )
    misfit, share = misfit_share(task.course, task.p_start, fit.radius)
    plastic = task.course.radius[task.course.between(pf)]
    short = len(plastic) < _FEWEST_PLASTIC or plastic[-1] - plastic[0] < _WELL_PAST * compliance * (pf - sigma_h)
    problem = TOO_SHORT if short else None if share <= FOLLOWS else ON_BOUND
    exact, stress = _exact(task.course, fit, share), fit.curve_stress
    if stress is not None and not exact and (share > FOLLOWS or stress.value > task.line.end):
        # The model is straining to follow this curve, and the straight part alone is the better guide to σh.
        centre, spread = solved[-1][1].sigma_h, math.exp(Z90 * solved[-1][1].stress_doubt)
        stress = _around(centre, (centre / spread, min(centre * spread, task.line.end)))
    return replace(fit, problem=problem, misfit=misfit, misfit_share=share, exact=exact, curve_stress=stress)


def _exact(course: Course, fit: StrengthFit, share: float) -> bool:
    readings = course.between(fit.start)
    if share <= _EXACT or readings.stop - readings.start < _FEWEST_FOR_NOISE:
        return share <= _EXACT
    residuals = course.radius[readings] - fit.radius(course.pressure[readings])
    return bool(residuals @ residuals <= len(residuals) * (_NOISE_ONLY * course.noise) ** 2)
