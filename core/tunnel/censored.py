"""What a group of correlated tests says about those of them that gave only a lower bound.

The values are jointly normal about a mean that is not known, as in ordinary kriging. Each bound cuts that distribution
off; expectation propagation replaces the cut by the normal factor that gives the same mean and variance.
All arrays are stacks, with one group in each row.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.special import log_ndtr

from .samples import pairs

#: All bounds are updated at once, which overshoots unless each takes only part of its step.
_STEP = 0.7
_MAX_ROUNDS = 60
#: Settled, in the logarithm of the value.
_TOLERANCE = 1e-4
#: A bound more standard deviations than this above what its neighbours expect is as good as a value.
_FAR_TAIL = 30.0


@dataclass(frozen=True, eq=False)
class Posterior:
    """``mean`` and ``covariance`` of the tests' true values; a measured test keeps its value and has no variance.

    ``pull[i, j]`` is how far mean i moves with datum j. ``precision`` is that of the values before the bounds.
    """

    mean: np.ndarray
    covariance: np.ndarray
    pull: np.ndarray
    precision: np.ndarray
    log_likelihood: np.ndarray


def condition(matrix: np.ndarray, values: np.ndarray, measured: np.ndarray, bound: np.ndarray) -> Posterior:
    """Condition on the ``measured`` values and on the ``bound`` ones being exceeded. A group needs a measured one."""
    present = measured | bound
    inverse = np.linalg.inv(matrix) * pairs(present)
    row_sums = inverse.sum(axis=2)
    total = row_sums.sum(axis=1)
    precision = inverse - row_sums[:, :, None] * row_sums[:, None, :] / total[:, None, None]
    centre = (values * measured).sum(axis=1, keepdims=True) / measured.sum(axis=1, keepdims=True)
    known, limits = (values - centre) * measured, (values - centre) * bound
    identity = np.eye(values.shape[1])
    base = precision * pairs(bound) + ~bound[:, :, None] * identity
    drive = -times(precision, known) * bound

    tightness, shift = np.zeros((2, *values.shape))
    mean, covariance = np.zeros_like(known), base.copy()
    rows = np.flatnonzero(bound.any(axis=1))
    for round_number in range(_MAX_ROUNDS + 1):
        covariance[rows] = np.linalg.inv(base[rows] + tightness[rows, :, None] * identity)
        before = mean[rows]
        mean[rows] = times(covariance[rows], drive[rows] + shift[rows])
        if round_number:
            rows = rows[np.abs(mean[rows] - before).max(axis=1) > _TOLERANCE]
        if not len(rows) or round_number == _MAX_ROUNDS:
            break
        others = _without_own(mean[rows], covariance[rows], tightness[rows], shift[rows])
        wanted = _factor(*others, limits[rows])
        for current, target in zip((tightness, shift), wanted):
            current[rows] += _STEP * (target * bound[rows] - current[rows])

    expected, variance = _without_own(mean, covariance, tightness, shift)
    cuts = 2 * log_ndtr((expected - limits) / np.sqrt(variance)) + np.log1p(tightness * variance)
    cuts += expected**2 / variance - mean**2 * (1 / variance + tightness)
    twice = (cuts * bound + mean * (drive + shift) - known * times(precision, known)).sum(axis=1)
    twice += np.linalg.slogdet(covariance)[1] - np.linalg.slogdet(matrix)[1] - np.log(total)
    covariance *= pairs(bound)
    pull = measured[:, :, None] * identity + covariance * tightness[:, None, :]
    pull -= covariance @ precision * measured[:, None, :]
    return Posterior((centre + known + mean) * present, covariance, pull, precision, twice / 2)


def times(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    """Each matrix times its own vector."""
    return np.einsum("gij,gj->gi", matrices, vectors)


def _without_own(
    mean: np.ndarray, covariance: np.ndarray, tightness: np.ndarray, shift: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each value's mean and variance given everything but its own bound."""
    own = np.einsum("gii->gi", covariance)
    variance = 1 / np.maximum(1 / own - tightness, 1e-9)
    return variance * (mean / own - shift), variance


def _factor(mean: np.ndarray, variance: np.ndarray, limit: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The normal factor exp(shift y − tightness y²/2) that does to these moments what y > limit does."""
    spread = np.sqrt(variance)
    excess = (limit - mean) / spread
    z = np.clip(excess, -_FAR_TAIL, _FAR_TAIL)
    hazard = np.exp(-(z**2) / 2 - log_ndtr(-z)) / np.sqrt(2 * np.pi)
    cut_mean = mean + spread * (hazard + np.maximum(excess - _FAR_TAIL, 0))
    cut_variance = variance * (1 - hazard * (hazard - z))
    return 1 / cut_variance - 1 / variance, cut_mean / cut_variance - mean / variance
