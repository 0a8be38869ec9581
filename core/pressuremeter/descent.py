"""Many small least-squares problems with bounds, solved side by side. Each ends as it would have ended alone."""

from __future__ import annotations

from typing import Callable

import numpy as np

#: From the problems' numbers (n) and trial unknowns (n, trials, unknowns) to the residuals (n, trials, residuals).
Residuals = Callable[[np.ndarray, np.ndarray], np.ndarray]

_STEP = 1e-6
#: Each round tries these multiples of the last good damping at once.
_DAMPINGS = np.array([0.02, 1.0, 50.0])
_FIRST_DAMPING, _LEAST_DAMPING, _HOPELESS_DAMPING = 1e-3, 1e-9, 1e3


def slopes(residuals: Residuals, which: np.ndarray, unknowns: np.ndarray, centre: np.ndarray) -> np.ndarray:
    """The derivatives (n, unknowns, residuals) at ``unknowns``, where the residuals are ``centre``."""
    return (residuals(which, unknowns[:, None] + _STEP * np.eye(unknowns.shape[1])) - centre[:, None]) / _STEP


def descend(
    residuals: Residuals, start: np.ndarray, low: np.ndarray, high: np.ndarray, gain: float, rounds: int
) -> np.ndarray:
    """Levenberg and Marquardt's search, for unknowns of order one. It ends when a round gains less than ``gain``.

    >>> line = lambda which, trials: trials[..., :1] + trials[..., 1:] * np.arange(3) - np.array([1, 3, 5])
    >>> descend(line, np.zeros((2, 2)), np.zeros((2, 2)), np.array([[9, 9], [9, 1]]), 1e-9, 20).round(3).tolist()
    [[1.0, 2.0], [2.0, 1.0]]
    """
    found, which, unit = start.copy(), np.arange(len(start)), np.eye(start.shape[1])
    here = residuals(which, found[:, None])[:, 0]
    damping = np.full(len(start), _FIRST_DAMPING)
    for _ in range(rounds):
        now, floor, ceiling = found[which], low[which], high[which]
        design = slopes(residuals, which, now, here)
        pull = -(design @ here[..., None])[..., 0]
        free = ~(((now <= floor) & (pull < 0)) | ((now >= ceiling) & (pull > 0)))
        design *= free[..., None]
        normal = design @ design.swapaxes(1, 2)
        tried = damping[:, None] * _DAMPINGS
        damped = normal[:, None] + (tried[..., None, None] * normal[:, None] + 1e-6) * unit
        steps = np.linalg.solve(damped, (pull * free)[:, None, :, None])[..., 0]
        trials = np.minimum(np.maximum(now[:, None] + steps, floor[:, None]), ceiling[:, None])
        there = residuals(which, trials)
        gains = (here * here).sum(axis=1)[:, None] - (there * there).sum(axis=2)
        best = np.arange(len(which)), np.where(gains > 0, gains, 0).argmax(axis=1)
        better = gains[best] > 0
        found[which[better]], here[better] = trials[best][better], there[best][better]
        damping = np.where(better, np.maximum(tried[best], _LEAST_DAMPING), tried[:, -1] / _DAMPINGS[0])
        # A small gain ends the search only where even the boldest step promised little.
        promised = (steps[:, 0] * pull).sum(axis=1)
        going = (damping < _HOPELESS_DAMPING) & ((gains[best] > gain) | (promised > 10 * gain))
        which, here, damping = which[going], here[going], damping[going]
        if not len(which):
            break
    return found
