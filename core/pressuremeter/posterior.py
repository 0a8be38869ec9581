"""The ground that each curve leaves possible, from weighted draws about its best fit. No draw is random."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import ndtri

from .frictional_fit import LARGEST_SINE, Priors, Solution, friction_residual, stress_residual
from .models import cohesion_at, dilation_sine

_DRAWS = 512
#: The draws spread this much wider than the fit's own curvature, to reach the priors' tails.
_REACH = 1.25
#: Draws a little beyond c = 0 or φ = 0 count as lying on it, so that an interval can hold a true zero. This is how
#: far, as a share of the shear strength and in sin φ.
_OVERSHOOT = 0.03
#: Ground seldom contracts as it yields: one standard deviation of a negative sin ψ.
_CONTRACTION = 0.03
#: The pairs of c and φ that stand for all draws.
PAIRS = 9

Interval = tuple[float, float]


@cache
def _normals() -> np.ndarray:
    """Evenly spread standard normal points in five dimensions, from multiples of the roots of primes."""
    return ndtri(np.arange(1, _DRAWS + 1) * np.sqrt([[2], [3], [5], [7], [11]]) % 1)


@dataclass(frozen=True, eq=False)
class Draws:
    """A row of draws for each curve. The weights of a row sum to one."""

    pf: np.ndarray
    sigma_h: np.ndarray
    sin_phi: np.ndarray
    weights: np.ndarray

    def intervals(self, values: np.ndarray) -> list[Interval]:
        """Each row's 90 % interval."""
        order = values.argsort(axis=1)
        shares, rows = np.take_along_axis(self.weights, order, 1).cumsum(axis=1), np.arange(len(values))
        low, high = (values[rows, order[rows, (shares >= share).argmax(axis=1)]].tolist() for share in (0.05, 0.95))
        return list(zip(low, high))

    def strength(self, pore: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """c in MPa and φ in degrees, with each row's pore pressure taken off."""
        friction = np.degrees(np.arcsin(self.sin_phi))
        return np.maximum(cohesion_at(self.pf - pore[:, None], friction, self.sigma_h - pore[:, None]), 0), friction

    def ridges(self, cohesion: np.ndarray, friction: np.ndarray) -> list[tuple[Interval, ...]]:
        """Each row's mean c and φ in equally likely slices, in order of rising c."""
        order, edges = cohesion.argsort(axis=1), np.linspace(0, 1, PAIRS + 1)
        sums = (np.take_along_axis(self.weights * own, order, 1).cumsum(axis=1) for own in (1, cohesion, friction))
        ridges = []
        for shares, *totals in zip(*sums):
            at_edges = [np.interp(edges, shares, total, left=0) for total in totals]
            ridges.append(tuple(zip(*(((own[1:] - own[:-1]) * PAIRS).tolist() for own in at_edges))))
        return ridges


def draw(solutions: Sequence[Solution], priors: Sequence[Priors], held_errors: Sequence[float] | None = None) -> Draws:
    """Weigh each likelihood, taken as normal about the best fit, by the priors and the limits of ground.

    A σh that the fit had to hold moves the draws by its error, in MPa.
    """
    best, gradient, curvature = (
        np.array([getattr(own, name) for own in solutions]) for name in ("values", "gradient", "curvature")
    )
    beliefs = np.array([list(vars(own).values()) for own in priors]).T[..., None]
    centre, doubt, freedom, sin_residual, dilation_doubt, _, pore, _ = beliefs
    pf, sigma_h, normals = best[:, :1], best[:, 1:2], _normals()
    stress_spread = np.where(freedom > 0, np.maximum(sigma_h, 0.2 * pf), doubt)
    widest = np.hstack((0.5 * pf, stress_spread, np.tile([0.35, 1.0], (len(best), 1))))
    sizes, axes = np.linalg.eigh(curvature + np.eye(4) / widest[:, None] ** 2)
    root = axes / np.sqrt(np.maximum(sizes, 1e-9))[:, None]
    steps = _REACH * root @ normals[:4]
    values = best[..., None] + steps
    pfs, stresses, sines, dilations = values.swapaxes(0, 1)
    cost = (steps * (curvature @ steps + 2 * gradient[..., None])).sum(axis=1) - (normals[:4] ** 2).sum(axis=0)
    cost += stress_residual(stresses, centre, doubt, freedom) ** 2 + friction_residual(sines) ** 2 + dilations**2
    lacking = np.minimum(pfs - pore - (1 + sines) * (stresses - pore), 0) / (pf - sigma_h)
    cost += (lacking**2 + np.minimum(sines, 0) ** 2) / _OVERSHOOT**2
    sin_psi = dilation_sine(np.minimum(sines, LARGEST_SINE), sin_residual) + dilation_doubt * dilations
    cost += (np.minimum(sin_psi, 0) / _CONTRACTION) ** 2
    # A prior with freedom is a density of ln σh.
    cost += (freedom > 0) * (2 * np.log(np.maximum(stresses, 0.02 * centre + 1e-9)) + 1e3 * (stresses <= pore))
    weights = np.exp((cost.min(axis=1, keepdims=True) - cost) / 2)
    if held_errors is not None and any(held_errors):
        with_stress = root @ root[:, 1, :, None]
        values += with_stress / with_stress[:, 1:2] * np.array(held_errors)[:, None, None] * normals[4]
    pfs, stresses, sines = np.maximum(values[:, :3], 0).swapaxes(0, 1)
    return Draws(pfs, stresses, np.minimum(sines, LARGEST_SINE), weights / weights.sum(axis=1, keepdims=True))
