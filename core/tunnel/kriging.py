"""Ordinary kriging of ln E and ln ε0 with one set of weights, and with bounds as censored data.

The ratio ε0/εr is ε0 E over a function of stress alone. So the doubt is worked out for ln(ε0 E), the log strength,
and ln ε0 is that less ln E.
"""

from __future__ import annotations

from dataclasses import dataclass, fields

import numpy as np

from ..progress import Progress, silent
from .censored import condition, times
from .evidence import Reach
from .neighbours import MAX_NEIGHBOURS, Neighbours
from .samples import Covariance, Samples, pairs, separations

#: An estimate that follows the bounds more closely than this is a bound plus the model's guess, not a value.
MAX_BOUND_SHARE = 0.8
#: Places solved at once, which caps the memory.
_CHUNK = 500


@dataclass(frozen=True, eq=False)
class Places:
    """What is known of each place: its ``kind`` and ``rock`` as in ``Samples``, and the chance that it is that rock.

    Where ``as_core``, what is foretold is what a core would show, with the cores' bias.
    """

    kind: np.ndarray
    rock: np.ndarray
    sure: np.ndarray
    as_core: np.ndarray

    @classmethod
    def unknown(cls, count: int) -> Places:
        return cls(np.full(count, "", object), np.full(count, -1), np.ones(count), np.zeros(count, bool))

    def take(self, rows: np.ndarray) -> Places:
        return Places(*(column[rows] for column in vars(self).values()))


@dataclass(frozen=True, eq=False)
class Estimate:
    """One row for each place; NaN where no test is in reach.

    ``neighbours`` are sample numbers, nearest first and filled up with −1. ``weights`` are never negative and sum to 1.
    ``influence`` is how far the estimate moves with each neighbour's datum: nothing, for a bound that was sure to be
    exceeded. ``floor`` takes each bound at its face value; with only bounds in reach ``log_strength`` is the same.
    ``shown`` is what the tests show without the model's guess of how far a bound is exceeded: it takes each bound at
    its face value, or at what the measured tests alone give for the place if that is more.
    """

    neighbours: np.ndarray
    weights: np.ndarray
    influence: np.ndarray
    log_modulus: np.ndarray
    log_strength: np.ndarray
    floor: np.ndarray
    shown: np.ndarray
    variance: np.ndarray
    bound_share: np.ndarray

    @property
    def in_reach(self) -> np.ndarray:
        return self.neighbours[:, 0] >= 0

    @property
    def bounds_only(self) -> np.ndarray:
        return self.bound_share > MAX_BOUND_SHARE

    def average(self, values: np.ndarray) -> np.ndarray:
        """Any other quantity of the samples, carried with the same weights."""
        return np.where(self.in_reach, (self.weights * np.append(values, 0)[self.neighbours]).sum(axis=1), np.nan)


def krige(
    samples: Samples,
    covariance: Covariance,
    reach: Reach,
    points: np.ndarray,
    units: np.ndarray,
    without_hole: np.ndarray | None = None,
    progress: Progress = silent,
    places: Places | None = None,
) -> Estimate:
    """Estimate at rows of (x, y, level), from the tests in reach that are in each place's unit ("" for any).

    ``without_hole`` gives each place a hole whose tests it may not use.
    """
    count = len(points)
    whole = Estimate(
        np.full((count, MAX_NEIGHBOURS), -1), *np.zeros((2, count, MAX_NEIGHBOURS)), *np.full((6, count), np.nan)
    )
    search, places = Neighbours(samples, reach), places or Places.unknown(count)
    for start in range(0, count, _CHUNK):
        progress(start / count)
        rows = np.arange(start, min(start + _CHUNK, count))
        near = search.find(
            points[rows], units[rows], None if without_hole is None else without_hole[rows], places.kind[rows]
        )
        reached, width = near[:, 0] >= 0, (near >= 0).sum(axis=1).max()
        if reached.any():
            part = _solve(samples, covariance, points[rows[reached]], near[reached, :width], places.take(rows[reached]))
            for field in fields(Estimate):
                target = getattr(whole, field.name)
                (target[:, :width] if target.ndim == 2 else target)[rows[reached]] = getattr(part, field.name)
    return whole


def _solve(samples: Samples, covariance: Covariance, points: np.ndarray, near: np.ndarray, known: Places) -> Estimate:
    # Neighbouring stations mostly share their tests, so each distinct group is conditioned once.
    order = np.argsort(near, axis=1)
    groups, group = np.unique(np.take_along_axis(near, order, axis=1), axis=0, return_inverse=True)
    group, present = group.ravel(), groups >= 0
    bound, places, values = samples.bound[groups] & present, samples.points[groups], samples.log_strength[groups]
    matrix = covariance.among(separations(places, places), present)
    core = samples.core[groups] & present
    matrix += covariance.of_cores(core, samples.noise[groups])
    rock = np.where(present, samples.rock[groups], -1)
    matrix += covariance.of_rocks(rock, rock)
    mean, doubt, pull = _true_values(matrix, values, present & ~bound, bound)

    toward = covariance.at(*separations(points[:, None], places[group]))[:, 0]
    shared = covariance.core_bias**2 * known.as_core
    toward += (
        shared[:, None] * core[group]
        + known.sure[:, None] * covariance.of_rocks(known.rock[:, None], rock[group])[:, 0]
    )
    shared = shared + covariance.rock_spread**2 * (samples.rock >= 0).any()
    weights = _weights(matrix[group], toward, present[group])
    variance = covariance.sill + shared + (weights * (times((matrix + doubt)[group], weights) - 2 * toward)).sum(axis=1)
    influence = np.einsum("gi,gij->gj", weights, pull[group])
    back = np.argsort(order, axis=1)
    return Estimate(
        neighbours=near,
        weights=np.take_along_axis(weights, back, axis=1),
        influence=np.take_along_axis(influence, back, axis=1),
        log_modulus=(weights * samples.log_modulus[groups][group]).sum(axis=1),
        log_strength=(weights * mean[group]).sum(axis=1),
        floor=(weights * values[group]).sum(axis=1),
        shown=(weights * _at_least(matrix[group], toward, values[group], present[group], bound[group])).sum(axis=1),
        variance=np.maximum(variance, 1e-12),
        bound_share=np.clip((influence * bound[group]).sum(axis=1), 0, 1),
    )


def _true_values(
    matrix: np.ndarray, values: np.ndarray, measured: np.ndarray, bound: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Mean, covariance and pull as in ``Posterior``. Bounds with no measured test among them stay as they are."""
    mean, doubt = values.copy(), np.zeros_like(matrix)
    pull = doubt + np.eye(values.shape[1])
    mixed = measured.any(axis=1) & bound.any(axis=1)
    if mixed.any():
        found = condition(matrix[mixed], values[mixed], measured[mixed], bound[mixed])
        mean[mixed], doubt[mixed], pull[mixed] = found.mean, found.covariance, found.pull
    return mean, doubt, pull


def _at_least(
    matrix: np.ndarray, toward: np.ndarray, values: np.ndarray, present: np.ndarray, bound: np.ndarray
) -> np.ndarray:
    """The values, with each bound raised to the place's estimate from the measured tests alone."""
    measured, alone = present & ~bound, np.full(len(values), -np.inf)
    mixed = measured.any(axis=1) & bound.any(axis=1)
    alone[mixed] = (_weights(matrix[mixed], toward[mixed], measured[mixed]) * values[mixed]).sum(axis=1)
    return np.where(bound, np.maximum(values, alone[:, None]), values)


def _weights(matrix: np.ndarray, toward: np.ndarray, present: np.ndarray) -> np.ndarray:
    """Ordinary kriging weights, solved again without the tests whose weight is negative until none is.

    A negative weight would overshoot beside a sharp weak zone, and would turn a lower bound into an upper one.
    """
    weights, used = np.zeros_like(toward), present.copy()
    rows = np.arange(len(toward))
    while len(rows):
        mask = used[rows]
        system = matrix[rows] * pairs(mask) + ~mask[:, :, None] * np.eye(mask.shape[1])
        simple, even = np.moveaxis(np.linalg.solve(system, np.stack([toward[rows] * mask, mask], axis=2)), 2, 0)
        weights[rows] = simple + even * ((1 - simple.sum(axis=1)) / even.sum(axis=1))[:, None]
        negative = weights[rows] < 0
        used[rows] &= ~negative
        rows = rows[negative.any(axis=1)]
    return weights
