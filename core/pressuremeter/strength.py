"""Cohesion and friction from one curve, by Haberfield and Johnston's solution (after Abe)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import leastsq

from ..defaults import Z90
from . import models
from .course import Course
from .regression import Line, effective_variance
from .settings import Settings

#: Why a fit gives no c and φ. Each is a flag.
TOO_SHORT, ON_BOUND, NOT_SEPARABLE = "cphi_short", "cphi_bound", "cphi_unresolved"
#: Friction angles that ground can have, in degrees.
PHI_RANGE = (0.0, 60.0)
#: A 90 % interval of φ wider than this, in degrees, does not tell soil from rock.
WIDEST_PHI_INTERVAL = 24.0
#: The fit needs this many readings beyond yield.
_FEWEST_PLASTIC = 8
#: With no residual angle the fit assumes no dilation, and sin ψ is uncertain by this much: 2.5°, as soft
#: rock seldom dilates by more than about 4°.
_DILATION_DOUBT = 0.044
#: The search may pass a little beyond what is possible, so that a fit that wants to go there shows it.
_SINE_LIMITS = (-0.2, 0.95)
_STEP = 1e-5
#: The unknowns, by position: Pf, sin φ, σh, and sin φr or, where none is given, sin ψ.
_PF, _PHI, _STRESS, _DILATION = range(4)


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
    intercept: float
    compliance: float
    #: Root mean square of the residuals, mm.
    misfit: float

    def radius(self, pressure: np.ndarray) -> np.ndarray:
        sin_phi, sin_psi = (math.sin(math.radians(angle)) for angle in (self.friction.value, self.dilation))
        equivalent = models.frictional(pressure, self.pf, self.sigma_h, sin_phi, sin_psi, self.poisson)
        return self.intercept + self.compliance * equivalent


class _Problem:
    """The model on one test's readings, as a function of the four unknowns."""

    def __init__(self, pressure: np.ndarray, settings: Settings) -> None:
        self.pressure, self.poisson = pressure, settings.poisson
        self.by_residual_angle = settings.phi_residual is not None

    def bounded(self, unknowns: list[float]) -> tuple[float, float, float, float]:
        """Pf, σh, sin φ and sin ψ, kept where the model is defined."""
        pf, sin_phi, sigma_h, last = unknowns
        sin_phi = min(max(sin_phi, _SINE_LIMITS[0]), _SINE_LIMITS[1])
        last = min(max(last, -0.5), _SINE_LIMITS[1])
        sin_psi = models.dilation_sine(sin_phi, last) if self.by_residual_angle else last
        return max(pf, sigma_h + 1e-3 * abs(float(self.pressure[-1]))), sigma_h, sin_phi, sin_psi

    def equivalent(self, unknowns: list[float]) -> np.ndarray:
        return models.frictional(self.pressure, *self.bounded(unknowns), self.poisson)


def fit_strength(course: Course, line: Line, py: float, sigma_h: float, settings: Settings) -> StrengthFit | None:
    """Fit first loading from the start of the straight part, given a first guess of the yield pressure.

    Returns None where the record is too short to try. The intervals allow for correlated residuals, and for the
    errors of whatever is fixed: σh, the line, and the dilation when no residual angle is given.
    """
    readings = course.between(line.start)
    pressure, radius = course.pressure[readings], course.radius[readings]
    plastic = pressure > min(line.end, py)
    if plastic.sum() < _FEWEST_PLASTIC or plastic.all() or sigma_h >= pressure[-1]:
        return None
    problem = _Problem(pressure, settings)
    residual_sine = math.sin(math.radians(settings.phi_residual or 0))
    unknowns = [max((min(line.end, py) + py) / 2, 1.2 * sigma_h), 0.45, sigma_h, residual_sine]
    free = [_PF, _PHI] + [_STRESS] * (not settings.fix_sigma_h) + [_DILATION] * (not settings.fix_phi_residual)

    # First with the straight part's own line. Its misfit then says how far the rest of the curve may move the line.
    intercept, compliance = line.intercept, line.compliance
    unknowns = _solve(problem, unknowns, free, radius, line, None)
    residuals = radius - intercept - compliance * problem.equivalent(unknowns)
    weights = _weights(residuals, plastic, course.noise)
    if not settings.fix_g:
        for _ in range(2):
            unknowns = _solve(problem, unknowns, free, radius, line, weights)
            intercept, compliance = _weighted_line(problem.equivalent(unknowns), radius, weights)
            residuals = radius - intercept - compliance * problem.equivalent(unknowns)
            before, weights = weights, _weights(residuals, plastic, course.noise)
            if abs(math.log(weights[-1] / before[-1])) < 0.3:
                break

    covariance = _covariance(problem, unknowns, free, compliance, weights, line, settings)
    pf, sigma_h, sin_phi, sin_psi = problem.bounded(unknowns)
    phi, cos_phi = math.degrees(math.asin(sin_phi)), math.sqrt(1 - sin_phi**2)
    cohesion = float(models.cohesion_at(pf, phi, sigma_h))
    gradient = np.array([1, cohesion * sin_phi / cos_phi - sigma_h, -1 - sin_phi, 0]) / cos_phi
    c_half = Z90 * math.sqrt(max(gradient @ covariance @ gradient, 0))
    phi_half = Z90 * math.degrees(math.sqrt(max(covariance[_PHI, _PHI], 0)) / cos_phi)

    possible = PHI_RANGE[0] < phi < PHI_RANGE[1] and cohesion > 0 and compliance > 0 and sigma_h >= 0
    possible = possible and -1e-9 <= sin_psi <= max(sin_phi, 0) and pressure[0] < pf
    if (pressure > pf).sum() < _FEWEST_PLASTIC:
        verdict: str | None = TOO_SHORT
    elif not possible:
        verdict = ON_BOUND
    else:
        verdict = None if 2 * phi_half <= WIDEST_PHI_INTERVAL else NOT_SEPARABLE
    return StrengthFit(
        verdict,
        Estimate(cohesion, max(cohesion - c_half, 0), cohesion + c_half),
        Estimate(phi, max(phi - phi_half, 0), phi + phi_half),
        math.degrees(math.asin(sin_psi)),
        pf,
        sigma_h,
        settings.poisson,
        intercept,
        compliance,
        math.sqrt(float(residuals @ residuals) / len(residuals)),
    )


def _weights(residuals: np.ndarray, plastic: np.ndarray, noise: float) -> np.ndarray:
    """Inverse variances, one for the straight part and one beyond it, where real ground departs from the model."""
    straight, beyond = (max(effective_variance(residuals[part], 2), noise**2 / 2) for part in (~plastic, plastic))
    return np.where(plastic, 1 / beyond, 1 / straight)


def _weighted_line(x: np.ndarray, y: np.ndarray, weights: np.ndarray) -> tuple[float, float]:
    total = weights.sum()
    x_mean, y_mean = weights @ x / total, weights @ y / total
    centred = x - x_mean
    lever = weights * centred
    slope = float(lever @ y / (lever @ centred))
    return float(y_mean - slope * x_mean), slope


def _solve(
    problem: _Problem, start: list[float], free: list[int], radius: np.ndarray, line: Line, weights: np.ndarray | None
) -> list[float]:
    """Least squares over the free unknowns: with the given line or, given weights, the best for each trial."""
    unknowns = list(start)
    scale = None if weights is None else np.sqrt(weights)

    def residuals(values: np.ndarray) -> np.ndarray:
        for position, value in zip(free, values.tolist()):
            unknowns[position] = value
        equivalent = problem.equivalent(unknowns)
        if weights is None:
            return line.radius(equivalent) - radius
        intercept, slope = _weighted_line(equivalent, radius, weights)
        return scale * (intercept + slope * equivalent - radius)

    first = np.array([start[position] for position in free])
    # A start of exactly zero would give MINPACK no scale for its first step.
    best = leastsq(residuals, np.where(first == 0, 0.05, first), full_output=True, ftol=1e-5, xtol=1e-5, maxfev=200)[0]
    for position, value in zip(free, best.tolist()):
        unknowns[position] = value
    return unknowns


def _covariance(
    problem: _Problem,
    unknowns: list[float],
    free: list[int],
    compliance: float,
    weights: np.ndarray,
    line: Line,
    settings: Settings,
) -> np.ndarray:
    """Covariance of the four unknowns: the fit's own, plus the shifts that errors in the fixed ones would cause."""
    centre = problem.equivalent(unknowns)
    slopes = []
    for position in range(4):
        moved = list(unknowns)
        moved[position] += _STEP
        slopes.append(compliance * (problem.equivalent(moved) - centre) / _STEP)
    columns = [slopes[position] for position in free]
    fixed: list[tuple[int | None, np.ndarray, float]] = []
    if settings.fix_g:
        fixed.append((None, centre - line.middle, line.error))
        weights = np.full(len(centre), weights[-1])
    else:
        columns += [np.ones(len(centre)), centre]
    if settings.fix_sigma_h:
        fixed.append((_STRESS, slopes[_STRESS], settings.sigma_h_uncertainty * unknowns[_STRESS]))
    if settings.fix_phi_residual and settings.phi_residual is None:
        fixed.append((_DILATION, slopes[_DILATION], _DILATION_DOUBT))
    design = np.array(columns)
    weighted = design * weights
    try:
        inverse = np.linalg.inv(weighted @ design.T)
    except np.linalg.LinAlgError:
        inverse = -np.eye(len(design))
    covariance = np.zeros((4, 4))
    if not (np.diag(inverse) > 0).all():
        return covariance + 1e6 * np.eye(4)
    covariance[np.ix_(free, free)] = inverse[: len(free), : len(free)]
    for index, slope, error in fixed:
        shift = np.zeros(4)
        shift[free] = -(inverse @ (weighted @ slope))[: len(free)]
        if index is not None:
            shift[index] = 1
        covariance += np.outer(shift, shift) * error**2
    return covariance
