"""The materials of the finite element model, each giving strain as a function of stress.

Arrays hold one row for each element. A solid's row is (σx, σy, τxy) at its centre, then the two bending stresses
that vary across it. A contact's row is (σn, τ).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..errors import InputError
from ..i18n import tr
from .joint_law import JointLaw, JointSet

#: An open or slipping joint keeps this share of its stiffness, so that loose blocks stay in the equations.
RESIDUAL_SHARE = 1e-3


@dataclass(frozen=True)
class Tangent:
    """The strain of a load step that ends at a trial stress, and the stiffness there."""

    strain: np.ndarray
    stiffness: np.ndarray


class Material(Protocol):
    def tangent(self, start: np.ndarray, trial: np.ndarray) -> Tangent:
        """Linearise the step from the stress ``start`` about the stress ``trial``."""

    def drift(self, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The closure that the linearisation gave beyond the law's own. The next step takes it back."""

    def residual_work(self, start: np.ndarray, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The step's work against the residual stiffness, which real joints could not have done."""


@dataclass(frozen=True)
class _Movement:
    """Closure and sliding of a joint within a step, with their derivatives."""

    both: np.ndarray
    by_normal: np.ndarray
    by_shear: np.ndarray
    #: Change of the sliding with the normal stress: friction.
    coupling: np.ndarray
    #: The shear compliance if the joint could not slip.
    elastic_shear: np.ndarray


def _move(law: JointLaw, residual: float, start: np.ndarray, trial: np.ndarray) -> _Movement:
    (normal0, shear0), (normal, shear) = start.T, trial.T
    mean, softening = law.mean_shear_compliance(normal0, normal), law.softening(normal, shear)
    beyond = np.maximum(np.abs(shear) - law.strength(normal), 0)
    slip = np.sign(shear) * (beyond > 0) / residual
    sliding = mean * (shear - shear0) / (law.softening(normal0, shear0) * softening) + slip * beyond
    closure = law.closure(normal, residual) - law.closure(normal0, residual)
    elastic = mean / softening**2
    coupling = -slip * law.friction * (normal > law.floor)
    both = np.column_stack([closure, sliding])
    return _Movement(both, law.normal_compliance(normal, residual), elastic + np.abs(slip), coupling, elastic)


def _drift(law: JointLaw, residual: float, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
    linear = law.closure(trial, residual) + law.normal_compliance(trial, residual) * (end - trial)
    return linear - law.closure(end, residual)


def _residual_work(law: JointLaw, residual: float, start: np.ndarray, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
    def beyond(stress: np.ndarray) -> np.ndarray:
        return np.maximum(np.abs(stress[:, 1]) - law.strength(stress[:, 0]), 0)

    # Only a joint that was open or slipping at the trial stress was given the residual stiffness.
    tension = np.minimum(end[:, 0], 0) * (trial[:, 0] < 0)
    opening = np.minimum(tension - np.minimum(start[:, 0], 0), 0)
    return (tension * opening + np.minimum(beyond(trial), beyond(end)) ** 2) / residual


@dataclass(frozen=True)
class Solid:
    """The multiple yield model in plane strain: C = C_rock + Σ Tᵀ diag(1/(Kn S), 1/(Ks S)) T."""

    modulus: float = 20_000.0
    poisson: float = 0.2
    sets: tuple[JointSet, ...] = ()

    def __post_init__(self) -> None:
        if not (0 < self.modulus < np.inf and 0 <= self.poisson < 0.5):
            raise InputError(tr("A modulus must be above zero, and Poisson's ratio from 0 to below 0.5."))

    def residual(self, joints: JointSet) -> float:
        """The stiffness of an open or slipping joint, never above that of an unloaded one in shear."""
        law = joints.law
        unloaded = law.ksi * (law.floor / law.reference) ** law.exponent
        return min(RESIDUAL_SHARE * min(law.kni, self.modulus / joints.spacing), unloaded)

    def tangent(self, start: np.ndarray, trial: np.ndarray) -> Tangent:
        nu = self.poisson
        intact = (1 + nu) / self.modulus * np.array([[1 - nu, -nu, 0], [-nu, 1 - nu, 0], [0, 0, 2]])
        change = trial - start
        strain = change[:, :3] @ intact
        compliance = np.tile(intact.reshape(9, 1), len(trial))
        bending = np.tile(intact.diagonal()[:2], (len(trial), 1))
        for joints in self.sets:
            turn = joints.projection
            normal, shear = turn
            law, residual = joints.law, self.residual(joints)
            before, on_joint = start[:, :3] @ turn.T, trial[:, :3] @ turn.T
            moved = _move(law, residual, before, on_joint)
            strain += moved.both @ turn / joints.spacing
            shapes = np.array([np.outer(normal, normal), np.outer(shear, shear), np.outer(shear, normal)])
            compliance += shapes.reshape(3, 9).T @ [moved.by_normal, moved.by_shear, moved.coupling] / joints.spacing
            # Bending stresses stop growing once a joint slips. Judging that at the step's start keeps iterations calm.
            slipping = np.abs(before[:, 1]) > law.strength(before[:, 0])
            flexure = [1 / law.normal_stiffness(on_joint[:, 0]), moved.elastic_shear + slipping / residual]
            bending += np.column_stack(flexure) @ turn[:, :2] ** 2 / joints.spacing
        stiffness = np.zeros((len(trial), 5, 5))
        stiffness[:, :3, :3] = _inverse(compliance)
        stiffness[:, [3, 4], [3, 4]] = 1 / bending
        return Tangent(np.hstack([strain, change[:, 3:] * bending]), stiffness)

    def drift(self, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
        strain = np.zeros_like(end)
        for joints in self.sets:
            normal = joints.projection[0]
            closure = _drift(joints.law, self.residual(joints), trial[:, :3] @ normal, end[:, :3] @ normal)
            strain[:, :3] += np.outer(closure / joints.spacing, normal)
        return strain

    def residual_work(self, start: np.ndarray, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
        work = np.zeros(len(end))
        for joints in self.sets:
            on_joint = (stress[:, :3] @ joints.projection.T for stress in (start, trial, end))
            work += _residual_work(joints.law, self.residual(joints), *on_joint) / joints.spacing
        return work

    def states(self, stress: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Which elements have a joint set that is open, and which have one that slips."""
        opened, slipping = np.zeros((2, len(stress)), dtype=bool)
        for joints in self.sets:
            normal, shear = joints.projection @ stress[:, :3].T
            opened |= normal < 0
            slipping |= np.abs(shear) >= joints.law.strength(normal)
        return opened, slipping


def _inverse(entries: np.ndarray) -> np.ndarray:
    """Inverses of 3 × 3 matrices given as nine rows of entries; several times quicker than ``linalg.inv``."""
    a, b, c, d, e, f, g, h, i = entries
    adjugate = np.array(
        [
            [e * i - f * h, c * h - b * i, b * f - c * e],
            [f * g - d * i, a * i - c * g, c * d - a * f],
            [d * h - e * g, b * g - a * h, a * e - b * d],
        ]
    )
    return (adjugate / (a * adjugate[0, 0] + b * adjugate[1, 0] + c * adjugate[2, 0])).transpose(2, 0, 1)


@dataclass(frozen=True)
class Contact:
    """A single joint between the plate and the rock, which slides and lifts."""

    law: JointLaw
    residual: float

    def tangent(self, start: np.ndarray, trial: np.ndarray) -> Tangent:
        moved = _move(self.law, self.residual, start, trial)
        stiffness = np.zeros((len(trial), 2, 2))
        stiffness[:, 0, 0], stiffness[:, 1, 1] = 1 / moved.by_normal, 1 / moved.by_shear
        stiffness[:, 1, 0] = -moved.coupling / (moved.by_normal * moved.by_shear)
        return Tangent(moved.both, stiffness)

    def drift(self, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
        return np.outer(_drift(self.law, self.residual, trial[:, 0], end[:, 0]), [1, 0])

    def residual_work(self, start: np.ndarray, trial: np.ndarray, end: np.ndarray) -> np.ndarray:
        return _residual_work(self.law, self.residual, start, trial, end)
