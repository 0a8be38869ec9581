"""Closed forms for a deep, unlined circular tunnel. Stresses and moduli in MPa, strains as fractions.

Every function takes numbers or arrays.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from ..tables.tunnel import CAUTION, CRITICAL, CRITICAL_BELOW, STABLE, STABLE_FROM, UNKNOWN
from .convergence import GroundCurve

#: Hoek and Marinos's classes, and the strains at which they change.
SQUEEZING_CLASSES = ("few_problems", "minor", "severe", "very_severe", "extreme")
SQUEEZING_LIMITS = (0.01, 0.025, 0.05, 0.10)
#: A ratio that is a class limit but for rounding belongs to the class that starts there.
_ROUNDING = 1e-9


def crown_strain(modulus: Any, poisson: float, vertical: Any, horizontal: Any) -> Any:
    """Elastic radial strain at the crown. After Kohmura, equation 12.

    >>> round(crown_strain(100, 0.3, vertical=2.5, horizontal=1.25), 4)
    0.039
    """
    total, difference = vertical + horizontal, vertical - horizontal
    return (1 + poisson) / (2 * modulus) * (total + (3 - 4 * poisson) * difference)


def wall_strain(modulus: Any, poisson: float, vertical: Any, horizontal: Any) -> Any:
    """Elastic radial strain at the wall, which is the larger when the horizontal stress is."""
    return crown_strain(modulus, poisson, horizontal, vertical)


def classify(ratio: Any) -> np.ndarray:
    """The class of each ε0/εr.

    >>> classify([0.99, 1, 2, float("nan")]).tolist()
    ['critical', 'caution', 'stable', 'unknown']
    """
    ratio = np.asarray(ratio, float) + _ROUNDING
    cases = [ratio < CRITICAL_BELOW, ratio < STABLE_FROM, ratio >= STABLE_FROM]
    return np.select(cases, [CRITICAL, CAUTION, STABLE], UNKNOWN).astype(object)


def squeezing_strain(competence: Any) -> Any:
    """Hoek and Marinos's strain of an unsupported tunnel, 0.2 % × (σcm/pv)^−2. Infinite without strength.

    >>> float(squeezing_strain(0.5))
    0.008
    """
    with np.errstate(divide="ignore"):
        return 0.002 / np.square(competence)


def squeezing_class(strain: Any) -> np.ndarray:
    """Hoek and Marinos's class of each strain, or None where the strain is not known."""
    names = np.array(SQUEEZING_CLASSES, object)[np.searchsorted(SQUEEZING_LIMITS, strain, "right")]
    return np.where(np.isnan(strain), np.array(None), names)


def plastic_zone(modulus: Any, poisson: Any, stress: Any, cohesion: Any, friction_deg: Any) -> tuple[Any, Any]:
    """Duncan Fama's plastic radius over tunnel radius, and wall strain, under an all-round stress and no support.

    Ground that stays elastic gives 1 and the elastic strain; ground without cohesion has no finite answer.
    """
    ground = GroundCurve(modulus, poisson, stress, cohesion, friction_deg)
    return ground.plastic_radius(), ground.closure()
