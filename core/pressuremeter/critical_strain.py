"""Kohmura's critical strain, and Sakurai's warning levels. Strains are fractions and moduli MPa."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..tables.results import SAKURAI_LEVELS

#: Kohmura found critical strains too large where the straight part starts at this share of Py or later.
DISTURBANCE_LIMIT = 0.4


def critical_strain(py: float, intercept: float, compliance: float) -> float:
    """ε0 = (r_y − r0')/r0', where the straight line r = r0' + k P reaches r_y at yield. Kohmura, equation 2.

    >>> k = (38.938 - 38.860) / (3.57 - 1.92)
    >>> round(100 * critical_strain(3.57, 38.860 - 1.92 * k, k), 3)
    0.435
    """
    return compliance * py / intercept


def critical_strain_from_modulus(py: float, modulus: float, poisson: float) -> float:
    """ε0 = (1 + ν) Py / E, for a test without a curve."""
    return (1 + poisson) * py / modulus


def sakurai_levels(modulus: Any, coefficients: Sequence[float] = SAKURAI_LEVELS) -> tuple[Any, ...]:
    """The strains of warning levels I, II and III: each coefficient, in per cent, times E^−0.25.

    >>> [round(float(level), 5) for level in sakurai_levels(10000)]
    [0.00144, 0.00337, 0.00791]
    """
    return tuple(coefficient / 100 * np.power(modulus, -0.25) for coefficient in coefficients)
