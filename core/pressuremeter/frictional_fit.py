"""The most probable curve of Abe's model in large strain, for many tests at once.

The readings are averaged in bins of pressure, and ln r is linear in ``large_strain`` of the equivalent pressure.
Beside the arms' noise, ground wanders about any model in long waves. Their size is taken from the residuals, so a curve
that is followed loosely gives wide intervals however many readings it has.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Any

import numpy as np

from . import models
from .course import Course
from .descent import descend, slopes
from .regression import Line

BINS = 32
#: The doubt about λ of ``large_strain``, and its range.
_FORM_DOUBT, _FORMS = 0.7, (-2.0, 1.5)
#: The sizes of wandering that are tried, and the one that the search starts with, as shares of the movement.
_WANDERS, _FIRST_WANDER = np.geomspace(3e-5, 0.3, 40), 0.02
#: Wandering is correlated over this share of the curve's length, and at the start has this share of its last variance.
#: The second pair weighs the readings nearly alike, and so comes closest to a curve that the first leaves too far away.
USUAL, CLOSE = (0.15, 0.15), (0.04, 1.0)
#: The fit itself takes up this many of the longest waves, which therefore say nothing of their size.
_ABSORBED = 4
#: In a curve with fewer readings than bins, what passes for noise beyond this share of the movement is its bends.
_COARSE_NOISE = 0.003
#: The last of the seating may reach this far into the straight part.
_BEDDING_REACH = 0.25
#: Friction angles are at most 60°, and rare above 45°.
LARGEST_SINE, _USUAL_SINE, _SINE_DOUBT = math.sin(math.radians(60)), math.sin(math.radians(45)), 0.07
#: The search starts from the best of these: Pf as a share of the pressures fitted, and sin φ.
_STARTS = np.array([(pf, sine) for pf in np.linspace(0.05, 0.85, 9) for sine in (0.03, 0.35, 0.65)])
#: The gain in the sum of squares that ends each stage of the search, and its most rounds.
_STAGES = ((0.5, 6), (0.2, 15), (0.02, 30))


@dataclass(frozen=True)
class Priors:
    """What is believed before the curve is seen. Each doubt is one standard deviation."""

    sigma_h: float
    #: With ``freedom``, ln σh follows Student's distribution and this is its scale. With none, σh is normal, in MPa.
    stress_doubt: float
    freedom: float
    sin_residual: float
    #: Of sin ψ, about Rowe's value.
    dilation_doubt: float
    #: Of G, as a share of the straight part's.
    modulus_doubt: float
    pore: float
    poisson: float


@dataclass(frozen=True, eq=False)
class Binned:
    """One test's first loading from the start of its straight part."""

    pressure: np.ndarray
    strain: np.ndarray
    #: The shape of what is left of the seating.
    bedding: np.ndarray
    #: Makes the noise of the bins independent and of size one, while wandering gives them the variances ``waves``.
    rotation: np.ndarray
    waves: np.ndarray
    #: The radius from which strain counts, and the straight part's 1/(2G).
    origin: float
    slope: float
    #: How much of what the weights claim is to be believed: waves that were taken as short are still long.
    trust: float


def binned(course: Course, line: Line, wandering: tuple[float, float] = USUAL) -> Binned:
    wave, early = wandering
    readings = course.between(line.start)
    pressure, origin = course.pressure[readings], float(line.radius(line.start))
    strain = np.log(course.radius[readings] / origin)
    place = ((pressure - pressure[0]) * ((BINS - 1e-9) / (pressure[-1] - pressure[0]))).astype(int)
    loose = np.maximum(1 - (pressure - line.start) / (_BEDDING_REACH * (line.end - line.start)), 0) ** 2
    counts = np.bincount(place, minlength=BINS)
    p, y, bedding = (np.bincount(place, own, BINS) / np.maximum(counts, 1) for own in (pressure, strain, loose))
    moved, noise = np.maximum.accumulate(np.maximum(y, 0)), course.noise / origin
    if len(pressure) < BINS:
        noise = min(noise, max(_COARSE_NOISE * moved[-1], 1e-6))
    # An empty bin has no weight.
    weights = np.sqrt(counts) / noise
    share = moved / max(moved[-1], 1e-9)
    along = (share + np.arange(BINS) / BINS) / 2
    sizes = moved[-1] * weights * np.sqrt(early + (1 - early) * share)
    if wandering == CLOSE:
        sizes /= np.sqrt(np.maximum(counts, 1) * BINS / len(pressure))
    waves, shapes = np.linalg.eigh(np.exp(-np.abs(along[:, None] - along) / wave) * np.outer(sizes, sizes))
    return Binned(
        p, y, bedding, shapes.T * weights, np.maximum(waves, 0), origin, 0.5 / line.shear_modulus, wave / USUAL[0]
    )


def large_strain(strain: np.ndarray, form: Any) -> np.ndarray:
    """ln(r/r0) = ln(1 + λ u/r0)/λ, from a small-strain solution's u/r0.

    λ = 0 is the usual r = r0 exp(u/r0). That is itself approximate: 1 is small strain, and −2 is exact for undrained
    clay (Gibson and Anderson). So the fit lets λ vary.
    """
    form = np.where(np.abs(form) < 1e-12, 1e-12, form)
    scaled = form * strain
    # Near the limit pressure of a negative λ the curve goes on along its tangent.
    short = np.maximum(scaled, -0.9)
    return (np.log1p(short) + 10 * (scaled - short)) / form


def stress_residual(sigma_h: np.ndarray, centre: Any, doubt: Any, freedom: Any) -> np.ndarray:
    """The root of −2 ln(prior); see ``Priors``."""
    z = np.log(np.maximum(sigma_h, 1e-9) / np.maximum(centre, 1e-9)) / doubt
    heavy = np.sign(z) * np.sqrt((freedom + 1) * np.log1p(z * z / np.maximum(freedom, 1)))
    return np.where(freedom > 0, heavy, (sigma_h - centre) / doubt)


def friction_residual(sin_phi: np.ndarray) -> np.ndarray:
    return np.maximum(sin_phi - _USUAL_SINE, 0) / _SINE_DOUBT


@dataclass(frozen=True, eq=False)
class Solution:
    """One test's best values: Pf, σh, sin φ, and the departure of the dilation from Rowe's in standard deviations."""

    values: np.ndarray
    sin_psi: float
    form: float
    #: ln(r/origin) = offset + stretch × ``large_strain``.
    offset: float
    stretch: float
    #: Near the best values, the readings' −2 ln(likelihood) is 2 gradient·δ + δ·curvature·δ.
    gradient: np.ndarray
    curvature: np.ndarray


class _Batch:
    """The search's unknowns are Pf over the highest pressure; σh as a share of its value at c = 0; sin φ; and the
    departures of the dilation and of λ. So every limit on ground is a bound on one of them."""

    def __init__(self, curves: Sequence[Binned], priors: Sequence[Priors]) -> None:
        self.pressure, self.strain, bedding, self.rotation, self.waves, _, self.slope, self.trust = (
            np.array([getattr(curve, field.name) for curve in curves]) for field in fields(Binned)
        )
        self.start = self.pressure[:, :1, None]
        self.priors = np.array([[getattr(own, field.name) for own in priors] for field in fields(Priors)], dtype=float)
        self.top, self.everyone = self.pressure[:, -1:], np.arange(len(curves))
        #: The offset and the seating, each in units of its prior's doubt.
        rise = self.slope[:, None] * (self.top - self.pressure[:, :1])
        self.nuisance = self.rotation @ np.stack((np.ones_like(bedding), 0.02 * rise * bedding), axis=2)
        self.weigh(np.full(len(curves), _FIRST_WANDER))

    def weigh(self, wander: np.ndarray) -> None:
        """Make the matrix that weighs a misfit and rids it of what the offset and the seating can explain."""
        self.weights = 1 / np.sqrt(1 + wander[:, None] ** 2 * self.waves)
        self.svd = shapes, sizes, _ = np.linalg.svd(self.weights[..., None] * self.nuisance, full_matrices=False)
        weighed = self.weights[..., None] * self.rotation
        explained = shapes * (1 - 1 / np.sqrt(1 + sizes**2))[:, None] @ (shapes.swapaxes(1, 2) @ weighed)
        self.filter = (weighed - explained).swapaxes(1, 2)
        self.target = self.strain[:, None] @ self.filter

    def physical(self, which: np.ndarray, unknowns: np.ndarray) -> np.ndarray:
        values, pore = unknowns.copy(), self.priors[6, which, None]
        values[..., 0] *= self.top[which]
        values[..., 1] = pore + unknowns[..., 1] * (values[..., 0] - pore) / (1 + unknowns[..., 2])
        return values

    def dilation(self, which: np.ndarray, values: np.ndarray) -> np.ndarray:
        sin_residual, doubt = self.priors[3:5, which, None]
        return np.minimum(models.dilation_sine(values[..., 2], sin_residual) + doubt * values[..., 3], 0.95)

    def strains(self, which: np.ndarray, values: np.ndarray) -> np.ndarray:
        """The model with the straight part's G."""
        ground = (values[..., :1], values[..., 1:2], values[..., 2:3], self.dilation(which, values)[..., None])
        pressure = self.pressure[which, None]
        equivalent = models.frictional(pressure, *ground, self.priors[7, which, None, None])
        return large_strain(
            (equivalent - self.start[which]) * self.slope[which, None, None], _FORM_DOUBT * values[..., 4:]
        )

    def misfits(self, which: np.ndarray, values: np.ndarray) -> np.ndarray:
        """The bins' residuals under the best G, and last that of G itself."""
        curves = self.strains(which, values) @ self.filter[which]
        target, doubt = self.target[which], self.priors[5, which, None, None]
        sums = (curves @ target.swapaxes(1, 2), (curves * curves).sum(axis=2, keepdims=True))
        share = (sums[0] + doubt**-2) / (sums[1] + doubt**-2)
        return np.concatenate((share * curves - target, (share - 1) / doubt), axis=2)

    def residuals(self, which: np.ndarray, unknowns: np.ndarray) -> np.ndarray:
        values = self.physical(which, unknowns)
        stress = stress_residual(values[..., 1:2], *self.priors[:3, which, None, None])
        # No ground lies beyond c = 0, so the mode of a loosely fixed c would sit there. This keeps it near the median.
        edge = np.sqrt(-np.log1p(-(unknowns[..., 1:2] ** 4)))
        beliefs = (stress, edge, friction_residual(values[..., 2:3]), values[..., 3:])
        return np.concatenate((self.misfits(which, values), *beliefs), axis=2)

    def linear(self, values: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The offset, the stretch, and the rotated residuals that they leave."""
        stretch = 1 + self.priors[5] * self.misfits(self.everyone, values[:, None])[:, 0, -1]
        rest = self.strain - stretch[:, None] * self.strains(self.everyone, values[:, None])[:, 0]
        rest = self.rotation @ rest[..., None]
        shapes, sizes, mixes = self.svd
        parts = shapes.swapaxes(1, 2) @ (self.weights[..., None] * rest)
        terms = mixes.swapaxes(1, 2) @ ((sizes / (1 + sizes**2))[..., None] * parts)
        return terms[:, 0, 0], stretch, (rest - self.nuisance @ terms)[..., 0]

    def reweigh(self, values: np.ndarray) -> None:
        """Take the size of the wandering as the geometric mean of those that the residuals allow."""
        squares = self.linear(values)[2][:, None, :-_ABSORBED] ** 2
        variances = 1 + _WANDERS[:, None] ** 2 * self.waves[:, None, :-_ABSORBED]
        cost = (squares / variances + np.log(variances)).sum(axis=2)
        chances = np.exp((cost.min(axis=1, keepdims=True) - cost) / 2)
        self.weigh(np.exp(chances @ np.log(_WANDERS) / chances.sum(axis=1)))

    def bounds(self) -> tuple[np.ndarray, np.ndarray]:
        # Without friction, c = 0 would leave no strength at all.
        ranges = ((0, 0.99), (1e-4, 0.999), (0, LARGEST_SINE), (-4, 4), np.array(_FORMS) / _FORM_DOUBT)
        low, high = (np.tile(ends, (len(self.top), 1)) for ends in zip(*ranges))
        low[:, 0] = np.maximum(self.pressure[:, 0], self.priors[6]) / self.top[:, 0] + 0.005
        return low, high

    def first_guess(self, low: np.ndarray) -> np.ndarray:
        trials = np.zeros((len(low), len(_STARTS), 5))
        trials[..., 0], trials[..., 2] = low[:, :1] + (0.99 - low[:, :1]) * _STARTS[:, 0], _STARTS[:, 1]
        centre, pore = self.priors[0, :, None], self.priors[6, :, None]
        trials[..., 1] = np.clip(
            (centre - pore) * (1 + trials[..., 2]) / (trials[..., 0] * self.top - pore), 1e-4, 0.95
        )
        return trials[self.everyone, (self.residuals(self.everyone, trials) ** 2).sum(axis=2).argmin(axis=1)]


def solve(curves: Sequence[Binned], priors: Sequence[Priors]) -> list[Solution]:
    """Each curve's most probable values under its priors."""
    batch = _Batch(curves, priors)
    everyone, (low, high) = batch.everyone, batch.bounds()
    unknowns = batch.first_guess(low)
    for stage, (gain, rounds) in enumerate(_STAGES):
        if stage:
            batch.reweigh(batch.physical(everyone, unknowns[:, None])[:, 0])
        unknowns = descend(batch.residuals, unknowns, low, high, gain, rounds)
    values = batch.physical(everyone, unknowns[:, None])
    dilation, values = batch.dilation(everyone, values)[:, 0], values[:, 0]
    misfits = batch.misfits(everyone, values[:, None])[:, 0]
    design = slopes(batch.misfits, everyone, values, misfits)
    believed = batch.trust[:, None, None] * design
    gradient, curvature = (believed @ misfits[..., None])[..., 0], believed @ design.swapaxes(1, 2)
    # λ, with its prior, is integrated out.
    link = curvature[:, :4, 4] / (curvature[:, 4:, 4] + 1)
    gradient = gradient[:, :4] - link * (gradient[:, 4:] + values[:, 4:])
    curvature = curvature[:, :4, :4] - link[..., None] * curvature[:, 4:, :4]
    numbers = (dilation, _FORM_DOUBT * values[:, 4], *batch.linear(values)[:2])
    return [Solution(*own) for own in zip(values[:, :4], *(column.tolist() for column in numbers), gradient, curvature)]
