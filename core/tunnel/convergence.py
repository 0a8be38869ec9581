"""How a deep circular tunnel under equal stress all round closes against its support. MPa, metres and fractions.

Every function takes numbers or arrays.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any, Callable

import numpy as np

#: Halvings of the range of pressure, which leave a millionth of it.
_HALVINGS = 20


def mass_strength(cohesion: Any, friction_deg: Any) -> Any:
    """The uniaxial strength σcm = 2c cos φ/(1 − sin φ)."""
    friction = np.radians(friction_deg)
    return 2 * cohesion * np.cos(friction) / (1 - np.sin(friction))


@dataclass(frozen=True, eq=False)
class GroundCurve:
    """Duncan Fama's solution for ground with c and φ. Without cohesion or support it has no finite answer.

    >>> ground = GroundCurve(modulus=1000, poisson=0.3, stress=5, cohesion=0.5, friction_deg=25)
    >>> round(100 * float(ground.closure(0.5)), 3), round(float(ground.pressure_for(0.01)), 3)
    (1.163, 0.658)
    """

    modulus: Any
    poisson: Any
    stress: Any
    cohesion: Any
    friction_deg: Any

    @cached_property
    def _strength(self) -> tuple[Any, Any]:
        sine = np.sin(np.radians(self.friction_deg))
        # At φ = 0 the power tends to an exponential, which a tiny m − 1 reproduces.
        return np.maximum((1 + sine) / (1 - sine), 1 + 1e-8), mass_strength(self.cohesion, self.friction_deg)

    @cached_property
    def critical(self) -> Any:
        """The support pressure below which the wall yields."""
        m, strength = self._strength
        return (2 * self.stress - strength) / (1 + m)

    def plastic_radius(self, pressure: Any = 0.0) -> Any:
        """Over the tunnel's radius; 1 where the ground stays elastic."""
        m, strength = self._strength
        with np.errstate(divide="ignore", over="ignore", invalid="ignore"):
            base = 2 * (self.stress * (m - 1) + strength) / ((1 + m) * ((m - 1) * pressure + strength))
            return np.where(pressure >= self.critical, 1, base ** (1 / (m - 1)))

    def closure(self, pressure: Any = 0.0) -> Any:
        """The wall's movement over the tunnel's radius."""
        pressure = np.minimum(pressure, self.stress)
        relief = self.stress - np.maximum(self.critical, pressure)
        with np.errstate(over="ignore", invalid="ignore"):
            plastic = 2 * (1 - self.poisson) * relief * self.plastic_radius(pressure) ** 2
        return (1 + self.poisson) / self.modulus * (plastic - (1 - 2 * self.poisson) * (self.stress - pressure))

    def pressure_for(self, closure: Any) -> Any:
        """The support pressure that holds the ground to this closure; 0 where it needs none."""
        return self._meet(lambda _: closure)

    def share_behind_face(self, distance: Any) -> Any:
        """How much of the unsupported closure has happened this many radii behind the face.

        After Vlachopoulos and Diederichs.
        """
        radius = self.plastic_radius()
        return 1 - (1 - np.exp(-0.15 * radius) / 3) * np.exp(-1.5 * distance / radius)

    def load_on(self, stiffness: Any, start: Any) -> Any:
        """The pressure on an elastic support that is placed when the ground has closed by ``start``."""
        return self._meet(lambda pressure: start + pressure / stiffness)

    def _meet(self, allowed: Callable[[Any], Any]) -> Any:
        excess = self.closure() - allowed(0.0)
        low, high = np.zeros_like(excess), self.stress + np.zeros_like(excess)
        for _ in range(_HALVINGS if (excess > 0).any() else 0):
            middle = (low + high) / 2
            too_low = self.closure(middle) > allowed(middle)
            low, high = np.where(too_low, middle, low), np.where(too_low, high, middle)
        return np.where(excess > 0, (low + high) / 2, np.where(np.isnan(excess), np.nan, 0))


def ring(radius: float, thickness: float, modulus: float, strength: float, poisson: float = 0.2) -> tuple[float, float]:
    """The stiffness Ks in p = Ks Δu/a, and the capacity, of a closed concrete ring.

    >>> [round(value, 2) for value in ring(5, 0.25, 20_000, 30)]
    [1081.53, 1.46]
    """
    outer, inner = radius**2, (radius - thickness) ** 2
    stiffness = modulus * (outer - inner) / ((1 + poisson) * ((1 - 2 * poisson) * outer + inner))
    return stiffness, strength / 2 * (1 - inner / outer)
