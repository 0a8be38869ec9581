"""The ground that one curve leaves possible, as weighted draws about the best fit. No draw is random."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.special import ndtri

from .frictional_fit import LARGEST_SINE, Priors, Solution, friction_residual, stress_residual

_DRAWS = 512
#: The draws spread this much wider than the fit's own curvature, to reach the priors' tails.
_REACH = 1.25
#: Draws a little beyond c = 0 or φ = 0 count as lying on it, so that an interval can hold a true zero. This is how
#: far, as a share of the shear strength and in sin φ.
_OVERSHOOT = 0.03
#: The pairs of c and φ that stand for all draws.
PAIRS = 9


@cache
def _normals() -> np.ndarray:
    """Evenly spread standard normal points in five dimensions, from multiples of the roots of primes."""
    return ndtri(np.arange(1, _DRAWS + 1) * np.sqrt([[2], [3], [5], [7], [11]]) % 1)


@dataclass(frozen=True, eq=False)
class Draws:
    pf: np.ndarray
    sigma_h: np.ndarray
    sin_phi: np.ndarray
    #: They sum to one.
    weights: np.ndarray

    def quantiles(self, values: np.ndarray, shares: object = (0.05, 0.95)) -> list[float]:
        order = values.argsort()
        weights = self.weights[order]
        return np.interp(np.asarray(shares), weights.cumsum() - weights / 2, values[order]).tolist()

    def ridge(self, cohesion: np.ndarray, friction: np.ndarray) -> tuple[tuple[float, float], ...]:
        """The mean c and φ of equally likely slices, in order of rising c."""
        order = cohesion.argsort()
        weights, edges = self.weights[order], np.linspace(0, 1, PAIRS + 1)
        means = (
            np.diff(np.interp(edges, weights.cumsum(), (weights * values[order]).cumsum(), left=0)) * PAIRS
            for values in (cohesion, friction)
        )
        return tuple(zip(*(own.tolist() for own in means)))


def draw(best: Solution, priors: Priors, held_error: float = 0.0) -> Draws:
    """Weigh the likelihood, taken as normal about the best fit, by the priors and the limits of ground.

    A σh that the fit had to hold moves the draws by its ``held_error``, in MPa.
    """
    pf, sigma_h = best.values[:2].tolist()
    stress_spread = max(sigma_h, 0.2 * pf) if priors.freedom else priors.stress_doubt
    sizes, axes = np.linalg.eigh(best.curvature + np.diag(np.array([0.5 * pf, stress_spread, 0.35, 1.0]) ** -2))
    root, normals = axes / np.sqrt(np.maximum(sizes, 1e-9)), _normals()
    steps = _REACH * root @ normals[:4]
    values = best.values[:, None] + steps
    pfs, stresses, sines, dilations = values
    cost = (steps * (best.curvature @ steps + 2 * best.gradient[:, None]) - normals[:4] ** 2).sum(axis=0)
    cost += stress_residual(stresses, priors.sigma_h, priors.stress_doubt, priors.freedom) ** 2
    cost += friction_residual(sines) ** 2 + dilations**2
    lacking = np.minimum(pfs - priors.pore - (1 + sines) * (stresses - priors.pore), 0) / (pf - sigma_h)
    cost += (lacking**2 + np.minimum(sines, 0) ** 2) / _OVERSHOOT**2
    if priors.freedom:
        # The prior is a density of ln σh.
        cost += 2 * np.log(np.maximum(stresses, 0.02 * priors.sigma_h)) + 1e3 * (stresses <= priors.pore)
    weights = np.exp((cost.min() - cost) / 2)
    if held_error:
        with_stress = root @ root[1]
        values = values + np.outer(with_stress / with_stress[1], held_error * normals[4])
    pfs, stresses, sines = np.maximum(values[:3], 0)
    return Draws(pfs, stresses, np.minimum(sines, LARGEST_SINE), weights / weights.sum())
