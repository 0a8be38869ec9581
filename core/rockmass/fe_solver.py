"""Load steps of a non-linear finite element model.

The joint laws give strain from stress, so the stresses are unknowns beside the displacements. Every iterate of
Newton's method is then in equilibrium, and no law has to be inverted.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.linalg.lapack import dgbsv

from ..errors import RockStrainError
from ..i18n import tr
from ..progress import Progress, portion, silent
from .fe_materials import Material
from .fe_mesh import Elements

#: A step ends when the last correction is this small beside the step itself, in the energy norm. Equilibrium is
#: exact whatever the tolerance, and a tenth of it moves the settlement by less than 0.1 %.
TOLERANCE = 0.02
MAX_ITERATIONS = 25
#: Later iterations take half of each correction, which stops joints from opening and closing by turns.
FULL_ITERATIONS = 4
#: A step that fails is halved, up to this many times in one loading.
MAX_CUTS = 12
#: The ground has given way when the residual stiffness does the first share of a step's work and the step is
#: ``SOFTENING`` times softer than the stiffest so far, or when it does the second share in any case. Loose blocks at
#: the surface lean on the residual stiffness too, but they do not soften the ground.
COLLAPSE_SHARES, SOFTENING = (0.03, 0.25), 3.0


class NotConverged(RockStrainError):
    """No equilibrium was found beyond the load level ``reached``. ``collapsed`` says that the joints gave way."""

    def __init__(self, reached: float, collapsed: bool) -> None:
        super().__init__(tr("The analysis did not converge beyond the load level {level:.3g}.").format(level=reached))
        self.reached, self.collapsed = reached, collapsed


@dataclass(frozen=True)
class Part:
    elements: Elements
    material: Material


@dataclass(frozen=True)
class State:
    """The nodes' displacements, and each part's stresses and drift (see ``Material.drift``)."""

    displacement: np.ndarray
    stresses: tuple[np.ndarray, ...]
    drifts: tuple[np.ndarray, ...]
    #: The share of the last step's work that was done against the residual stiffness.
    residual_share: float = 0.0


class BandedEquations:
    """K u = f for element matrices that change on a mesh that does not: the places of their entries are found once."""

    def __init__(self, dofs: Sequence[np.ndarray], free: np.ndarray) -> None:
        self.free, self.count = free, int(free.sum())
        number = np.where(free, free.cumsum() - 1, -1)
        self.rows = np.concatenate([np.repeat(number[own], own.shape[1], axis=1).ravel() for own in dofs])
        self.columns = np.concatenate([np.tile(number[own], own.shape[1]).ravel() for own in dofs])
        self.kept = (self.rows >= 0) & (self.columns >= 0)
        self.band = int(np.abs(self.rows - self.columns)[self.kept].max())
        self.height = 3 * self.band + 1
        places = self.columns * self.height + 2 * self.band + self.rows - self.columns
        # Entries of held degrees of freedom land in a corner of the storage that LAPACK never reads.
        self.places = np.where(self.kept, places, 0)

    def solve(self, entries: np.ndarray, force: np.ndarray) -> np.ndarray:
        """The free displacements, from the element matrices laid end to end. NaN if K is singular."""
        matrix = np.bincount(self.places, entries, self.height * self.count).reshape(self.count, self.height).T
        *_, solution, failed = dgbsv(self.band, self.band, matrix, force, overwrite_ab=True)
        return np.full(self.count, np.nan) if failed else solution


class Structure:
    """Parts joined at their nodes. Degrees of freedom that are ``held``, or that no part uses, stay at zero."""

    def __init__(
        self,
        parts: Sequence[Part],
        dof_count: int,
        held: np.ndarray,
        equations: type[BandedEquations] = BandedEquations,
    ) -> None:
        self.parts = tuple(parts)
        self.free = np.zeros(dof_count, dtype=bool)
        for part in parts:
            self.free[part.elements.dofs] = True
        self.free[held] = False
        self.equations = equations([part.elements.dofs for part in parts], self.free)
        self._to_force = [
            np.ascontiguousarray(part.elements.strain_matrix.transpose(0, 2, 1) * part.elements.size[:, None, None])
            for part in parts
        ]

    def at_rest(self) -> State:
        zeros = tuple(np.zeros(part.elements.strain_matrix.shape[:2]) for part in self.parts)
        return State(np.zeros(len(self.free)), zeros, zeros)

    def load(
        self,
        state: State,
        standing: np.ndarray,
        force: np.ndarray,
        levels: Sequence[float],
        progress: Progress = silent,
    ) -> Iterator[State]:
        """The state under ``standing + level * force`` for each rising level. Raises ``NotConverged``."""
        reached, cuts, least = 0.0, 0, np.inf
        rates = [np.zeros_like(stress) for stress in state.stresses]
        for count, target in enumerate(levels):
            pending, within = [target], portion(progress, count / len(levels), (count + 1) / len(levels))
            while pending:
                level = pending[-1]
                guess = [stress + rate * (level - reached) for stress, rate in zip(state.stresses, rates)]
                found = self._step(state, standing + level * force, guess, within)
                moved = np.nan if found is None else force @ (found.displacement - state.displacement)
                compliance = moved / (level - reached)
                if found is None or found.residual_share > COLLAPSE_SHARES[0 if compliance > SOFTENING * least else 1]:
                    if (cuts := cuts + 1) > MAX_CUTS:
                        raise NotConverged(reached, collapsed=found is not None)
                    pending.append((reached + level) / 2)
                    continue
                rates = [(new - old) / (level - reached) for new, old in zip(found.stresses, state.stresses)]
                state, reached, least = found, pending.pop(), min(least, compliance)
            yield state

    def _step(self, start: State, force: np.ndarray, trial: Sequence[np.ndarray], progress: Progress) -> State | None:
        """The state in equilibrium with the total ``force``, from guessed stresses. None if it is not found."""
        for iteration in range(MAX_ITERATIONS):
            progress(0)
            with np.errstate(all="ignore"):
                moved, stresses, correction, work = self._iterate(start, force, trial)
            if not np.isfinite(correction + work):
                return None
            if correction <= TOLERANCE**2 * work:
                paths = list(zip(self.parts, start.stresses, trial, stresses))
                drifts = tuple(part.material.drift(guess, end) for part, _, guess, end in paths)
                residual = sum(part.elements.size @ part.material.residual_work(*path) for part, *path in paths)
                share = residual / abs(force @ moved) if work else 0.0
                return State(start.displacement + moved, tuple(stresses), drifts, share)
            taken = 1 if iteration < FULL_ITERATIONS else 0.5
            trial = [old + taken * (new - old) for old, new in zip(trial, stresses)]
        return None

    def _iterate(
        self, start: State, force: np.ndarray, trial: Sequence[np.ndarray]
    ) -> tuple[np.ndarray, list[np.ndarray], float, float]:
        """One linear solution: the step's displacement, its end stresses, and the energy of correction and step."""
        unbalanced, entries, linear = force.copy(), [], []
        for part, to_force, old, drift, stress in zip(self.parts, self._to_force, start.stresses, start.drifts, trial):
            tangent = part.material.tangent(old, stress)
            unstrained = stress - _times(tangent.stiffness, tangent.strain - drift)
            by_movement = tangent.stiffness @ part.elements.strain_matrix
            unbalanced -= np.bincount(part.elements.dofs.ravel(), _times(to_force, unstrained).ravel(), len(force))
            entries.append((to_force @ by_movement).ravel())
            linear.append((unstrained, by_movement, tangent.strain - drift))
        moved = np.zeros(len(force))
        moved[self.free] = self.equations.solve(np.concatenate(entries), unbalanced[self.free])
        stresses, correction, work = [], 0.0, 0.0
        for part, old, stress, (unstrained, by_movement, expected) in zip(self.parts, start.stresses, trial, linear):
            own = moved[part.elements.dofs]
            strain = _times(part.elements.strain_matrix, own)
            stresses.append(unstrained + _times(by_movement, own))
            correction += part.elements.size @ np.abs(_dot(stresses[-1] - stress, strain - expected))
            work += part.elements.size @ np.abs(_dot(stresses[-1] - old, strain))
        return moved, stresses, correction, work


def _times(matrices: np.ndarray, vectors: np.ndarray) -> np.ndarray:
    return np.einsum("eij,ej->ei", matrices, vectors)


def _dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    return np.einsum("ei,ei->e", first, second)
