"""How much a site's cores overstate its ground, as the field tests beside them show it."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.special import log_ndtr

from ..tables.site import SOIL
from .evidence import Reach
from .kriging import Places, krige
from .samples import BIAS, BIAS_ERROR, Covariance, Samples

#: The bias differs from rock to rock, so no number of tests fixes it better than this, in its logarithm.
_LEAST_ERROR = 0.25
_TRIED = BIAS + BIAS_ERROR * np.linspace(-6, 6, 241)


@dataclass(frozen=True)
class Bias:
    """What is taken off the cores' ln(ε0 E) and ln E, the standard deviation of the first, and the holes that tell."""

    strength: float = BIAS
    modulus: float = BIAS
    error: float = BIAS_ERROR
    holes: int = 0


def core_bias(samples: Samples, covariance: Covariance, reach: Reach) -> Bias:
    """Each field test in rock against what the cores alone foretell there. A bound puts a ceiling on the bias.

    The cores of ``samples`` already have the usual bias taken off. The tests of one hole count as one together.
    """
    field = samples.take(~samples.core & (samples.kind != SOIL))
    places = replace(Places.unknown(len(field)), rock=field.rock)
    found = krige(
        samples.take(samples.core), replace(covariance, core_bias=0), reach, field.points, field.unit, places=places
    )
    near = found.in_reach
    if not near.any():
        return Bias()
    field, spread = field.take(near), np.sqrt(found.variance[near] + covariance.nugget + _LEAST_ERROR**2)
    share = 1 / np.bincount(field.hole)[field.hole]
    miss = (BIAS + found.log_strength[near] - field.log_strength - _TRIED[:, None]) / spread
    log_chance = np.where(field.bound, log_ndtr(miss), -(miss**2) / 2) @ share - ((_TRIED - BIAS) / BIAS_ERROR) ** 2 / 2
    chance = np.exp(log_chance - log_chance.max())
    mean = float(np.average(_TRIED, weights=chance))
    error = float(np.average((_TRIED - mean) ** 2, weights=chance)) ** 0.5
    stiffer = BIAS + found.log_modulus[near] - field.log_modulus
    modulus = float((mean + stiffer @ share) / (1 + share.sum()))
    return Bias(mean, modulus, max(error, _LEAST_ERROR), len(set(field.hole)))
