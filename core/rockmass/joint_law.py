"""How one joint closes, shears, slips and opens.

After Iwata, Sasaki and Yoshinaka, equations 7 to 9. Stresses are in MPa, lengths in metres, stiffness in MPa/m,
and compression and closure are positive.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr

#: MPa/m in one GN/m³.
GN_M3 = 1000.0


@dataclass(frozen=True)
class JointLaw:
    """Stiffness and strength of a joint. The defaults are Iwata's; he gives no ``reference`` or ``floor``."""

    kni: float = 10_000.0
    ksi: float = 1_000.0
    #: Largest closure Vm. Infinity makes the normal stiffness constant.
    max_closure: float = 0.0005
    cohesion: float = 1.0
    friction_deg: float = 30.0
    #: nj, the power of the normal stress in the shear stiffness.
    exponent: float = 1.0
    #: Rf, the share of the shear hyperbola's asymptote at which the joint slips.
    failure_ratio: float = 0.8
    #: The normal stress at which the initial shear stiffness is ``ksi``.
    reference: float = 0.1
    #: The least normal stress that the shear laws see, without which a joint at the surface has no stiffness.
    floor: float = 0.001

    def __post_init__(self) -> None:
        if not all(value > 0 for value in (self.kni, self.ksi, self.max_closure, self.reference, self.floor)):
            raise InputError(tr("Kni, Ksi, Vm, the reference stress and the stress floor must all be above zero."))
        if not (self.cohesion >= 0 and 0 <= self.friction_deg < 90 and self.cohesion + self.friction_deg > 0):
            raise InputError(tr("A joint needs some strength: give a cohesion above 0 or a friction angle below 90°."))
        if not (0 <= self.failure_ratio < 1 and self.exponent >= 0):
            raise InputError(tr("The failure ratio Rf must be from 0 to below 1, and the exponent nj at least 0."))

    @property
    def friction(self) -> float:
        return math.tan(math.radians(self.friction_deg))

    def stiffened(self, factor: float) -> JointLaw:
        """A joint that moves ``factor`` times less under any stress that it can carry."""
        return replace(self, kni=self.kni * factor, ksi=self.ksi * factor, max_closure=self.max_closure / factor)

    def normal_stiffness(self, normal: np.ndarray) -> np.ndarray:
        """Kn of a closed joint.

        >>> float(JointLaw().normal_stiffness(5.0))
        40000.0
        """
        return self.kni * (1 + np.maximum(normal, 0) / (self.max_closure * self.kni)) ** 2

    def closure(self, normal: np.ndarray, residual: float) -> np.ndarray:
        """The integral of 1/Kn. An open joint has only the ``residual`` stiffness."""
        pressed = np.maximum(normal, 0)
        return pressed / (self.kni + pressed / self.max_closure) + np.minimum(normal, 0) / residual

    def normal_compliance(self, normal: np.ndarray, residual: float) -> np.ndarray:
        return np.where(normal < 0, 1 / residual, 1 / self.normal_stiffness(normal))

    def strength(self, normal: np.ndarray) -> np.ndarray:
        """τp = c + σn tan φ."""
        return self.cohesion + np.maximum(normal, self.floor) * self.friction

    def softening(self, normal: np.ndarray, shear: np.ndarray) -> np.ndarray:
        """1 − Rf τ/τp, whose square scales Ks."""
        return 1 - self.failure_ratio * np.minimum(np.abs(shear) / self.strength(normal), 1)

    def mean_shear_compliance(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The mean of 1/(Ksi (σn/σref)^nj) while σn goes evenly from ``start`` to ``end``.

        Near the surface σn grows many times over within one load step, so its value at either end will not do.
        """
        low, high = np.minimum(start, end), np.maximum(start, end)
        bottom, top = np.maximum(low, self.floor), np.maximum(high, self.floor)
        growth = np.maximum(np.log(top / bottom), 1e-9)
        power = 1 - self.exponent
        integral = np.expm1(power * growth) / power if power else growth
        above = (self.reference / bottom) ** self.exponent * integral / np.expm1(growth)
        share = np.where(low < self.floor, (top - bottom) / np.maximum(high - low, 1e-300), 1)
        return (share * above + (1 - share) * (self.reference / self.floor) ** self.exponent) / self.ksi


@dataclass(frozen=True)
class JointSet:
    """Parallel joints ``spacing`` metres apart, dipping towards +x by ``dip_deg`` in the plane of the section."""

    dip_deg: float
    spacing: float
    law: JointLaw = JointLaw()

    def __post_init__(self) -> None:
        if not (0 < self.spacing < math.inf and math.isfinite(self.dip_deg)):
            raise InputError(tr("Each joint set needs a dip and a spacing above zero."))

    @property
    def projection(self) -> np.ndarray:
        """T, which turns (σx, σy, τxy) into (σn, τ) on the joints. y points down."""
        sine, cosine = math.sin(math.radians(self.dip_deg)), math.cos(math.radians(self.dip_deg))
        both = sine * cosine
        return np.array([[sine**2, cosine**2, -2 * both], [-both, both, cosine**2 - sine**2]])


def orthogonal_sets(dip_deg: float, spacing: float, law: JointLaw | None = None) -> tuple[JointSet, JointSet]:
    """Two like sets at right angles, as in Iwata's study."""
    law = law or JointLaw()
    return JointSet(dip_deg, spacing, law), JointSet(dip_deg + 90, spacing, law)
