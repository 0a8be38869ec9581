"""Expansion of a cylindrical cavity in ground that yields.

Each model returns the *equivalent pressure*: the pressure at which ground that stayed elastic would have moved as
far. The radius is then ``r0 + k * equivalent`` with the straight part's own r0 and k = dr/dP. Stresses share one
unit, and arguments broadcast.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

TAKEUCHI, CONTINUOUS, LINE, ABE = "takeuchi", "continuous", "line", "abe"
#: Not a method of its own: the first that follows the readings.
AUTO = "auto"
METHODS = (AUTO, TAKEUCHI, CONTINUOUS, LINE, ABE)
#: Keeps a hopeless trial value from overflowing; no real curve comes near.
_LARGEST_EXPONENT = 60.0


def horizontal_stress(depth: Any, unit_weight: Any, k0: Any) -> Any:
    """σh = K0 γ z in MPa, from vertical depth in m and unit weight in kN/m³.

    >>> horizontal_stress(40, 25, 0.5)
    0.5
    """
    return k0 * unit_weight * depth / 1000


def elastic_modulus(shear_modulus: float, poisson: float) -> float:
    """E = 2 (1 + ν) G."""
    return 2 * (1 + poisson) * shear_modulus


def yield_pressure(cohesion: float, friction: float, sigma_h: float) -> float:
    """Py = c cos φ + (1 + sin φ) σh, with φ in degrees. Takeuchi and Ohhashi, equation 2.

    >>> round(yield_pressure(0.44, 32.61, 1.92), 5)
    3.32536
    """
    phi = math.radians(friction)
    return cohesion * math.cos(phi) + (1 + math.sin(phi)) * sigma_h


def cohesion_at(py: Any, friction: Any, sigma_h: Any) -> Any:
    """The cohesion that gives this yield pressure at a friction angle in degrees."""
    phi = np.radians(friction)
    return (py - (1 + np.sin(phi)) * sigma_h) / np.cos(phi)


def lowest_yield(sigma_h: float, poisson: float, method: str) -> float:
    """The yield pressure at which the amplitude A of ``constant_strength`` vanishes."""
    return 2 * (1 - poisson) * sigma_h if method == TAKEUCHI else sigma_h


def constant_strength(pressure: Any, py: Any, sigma_h: float, poisson: float, method: str = TAKEUCHI) -> Any:
    """Takeuchi and Ohhashi's equation 3: beyond yield, Py + A (exp((P − Py)/(Py − σh)) − 1).

    A is Py − 2(1 − ν)σh for ``takeuchi`` and Py − σh for ``continuous``, and must be positive.
    """
    amplitude = py - lowest_yield(sigma_h, poisson, method)
    elastic = np.minimum(pressure, py)
    return elastic + amplitude * np.expm1(np.minimum((pressure - elastic) / (py - sigma_h), _LARGEST_EXPONENT))


def dilation_sine(sin_phi: Any, sin_residual: Any) -> Any:
    """Rowe's sin ψ. Ground whose friction is below the residual angle does not dilate."""
    return np.maximum((sin_phi - sin_residual) / (1 - sin_phi * sin_residual), 0.0)


def frictional(pressure: Any, pf: Any, sigma_h: Any, sin_phi: Any, sin_psi: Any, poisson: Any) -> Any:
    """Haberfield and Johnston's Mohr-Coulomb solution with dilation, as Abe uses it.

    With t = (P − Pf)/(Pf − σh), the published b1 and b3 terms, each infinite at φ = 0, sum to 1 − b2 − B t.
    This form has no singularity.
    """
    m, n = (1 + sin_phi) / (1 - sin_phi), (1 + sin_psi) / (1 - sin_psi)
    b = (1 - poisson) * (1 + m * n) / (m + n) - poisson
    b2 = 2 * n * (1 - poisson) * (m + 1) / (m + n)
    strength = pf - sigma_h
    t = np.maximum(pressure - pf, 0) / strength
    rate = sin_phi / (1 + sin_phi)
    rate = np.where(np.abs(rate) < 1e-12, 1e-12, rate)
    exponent = np.log1p(np.maximum(rate * t, -0.999)) * ((n + 1) / (2 * n * rate))
    growth = np.expm1(np.minimum(exponent, _LARGEST_EXPONENT))
    return np.minimum(pressure, pf) + strength * (b2 * growth - b * t)
