"""Fitting the covariance to a site by restricted likelihood, with bounds as censored data."""

from __future__ import annotations

from dataclasses import astuple, dataclass, fields, replace

import numpy as np
from scipy.optimize import minimize

from ..progress import Progress, silent
from ..tables.site import SOIL
from .censored import condition
from .samples import Covariance, Samples, separations

#: Fewer tests that yielded, or fewer holes with one, say next to nothing about the ranges.
MIN_MEASURED, MIN_HOLES = 12, 4
#: The likelihood is summed over blocks of neighbouring tests, which keeps the cost the same on any site.
_BLOCK, _MAX_BLOCKS = 64, 16
#: More tests of one hole than this would crowd the other holes out of a block.
_PER_HOLE = 12
#: For each field of ``Covariance``: how far its logarithm is expected to stray from the default, and its limits.
#: Scatter stays below the spread, so that a weak test is never written off as noise.
_LEEWAY = np.array([0.7, 0.7, 1.0, 1.0, 0.3, 0.7, 1.0, 1.0])
_LOWEST, _HIGHEST = (
    Covariance(0.1, 0.002, 10, 1, 1, 0.1, rock_spread=0.05),
    Covariance(4, 1, 10_000, 2_000, 2, 2, rock_spread=3),
)
_MAX_STEPS = 40
#: A fitted covariance taken as true gives intervals that are too narrow. Its variance is raised by this number over
#: itself plus the count of measured tests: an allowance of two tests for each field, checked on generated ground.
_ALLOWANCE = 10


@dataclass(frozen=True)
class Fit:
    """A covariance, and whether the site had enough tests to fit it."""

    covariance: Covariance
    fitted: bool


def fit_covariance(
    samples: Samples, horizontal: float | None = None, vertical: float | None = None, progress: Progress = silent
) -> Fit:
    """The most probable covariance, given the tests and a loose preference for the defaults.

    A range that is given is kept. With too few tests the defaults stand, except that the spread grows if the tests
    differ by more than it allows. Tests of different units, or in soil and in rock, are never compared.
    """
    given = {name: value for name, value in (("horizontal", horizontal), ("vertical", vertical)) if value}
    default = replace(Covariance(), **given)
    blocks = _blocks(samples)
    if not blocks:
        return Fit(default, False)
    used = np.concatenate(blocks)
    yielded = used[~samples.bound[used]]
    enough = len(yielded) >= MIN_MEASURED and len(set(samples.hole[yielded])) >= MIN_HOLES
    lowest = replace(_LOWEST, **given) if enough else default
    highest = replace(_HIGHEST, **given) if enough else replace(default, spread=_HIGHEST.spread)
    start, low, high = (np.log(astuple(each)) for each in (default, lowest, highest))
    absent = {"core_scatter": not samples.core[used].any(), "rock_spread": (samples.rock[used] < 0).all()}
    free = (low < high) & ~np.array([absent.get(item.name, False) for item in fields(default)])
    likelihood = _Likelihood(samples, blocks)

    def cost(chosen: np.ndarray) -> tuple[float, np.ndarray]:
        progress(min(likelihood.calls / _MAX_STEPS, 1))
        logs = start.copy()
        logs[free] = chosen
        value, slope = likelihood(logs, free)
        stray = (logs - start) / _LEEWAY
        return stray @ stray / 2 - value, (stray / _LEEWAY - slope)[free]

    limits, options = list(zip(low[free], high[free])), {"maxfun": _MAX_STEPS, "ftol": 1e-5}
    best = np.array(astuple(default), float)
    best[free] = np.exp(minimize(cost, start[free], jac=True, method="L-BFGS-B", bounds=limits, options=options).x)
    found = Covariance(*best.tolist())
    widening = 1 + enough * _ALLOWANCE / (_ALLOWANCE + len(yielded))
    return Fit(
        replace(found, spread=found.spread * widening**0.5, rock_spread=found.rock_spread * widening**0.5), enough
    )


class _Likelihood:
    """The log likelihood of the blocks and its gradient, against the logarithms of a covariance's fields."""

    def __init__(self, samples: Samples, blocks: list[np.ndarray]) -> None:
        size = max(map(len, blocks))
        rows = np.array([np.pad(block, (0, size - len(block)), constant_values=-1) for block in blocks])
        self.present, self.values = rows >= 0, samples.log_strength[rows]
        self.bound = samples.bound[rows] & self.present
        self.separation = separations(samples.points[rows], samples.points[rows])
        self.cores = (samples.core[rows] & self.present, samples.noise[rows]) if samples.core.any() else None
        self.rocks = np.where(self.present, samples.rock[rows], -1) if (samples.rock >= 0).any() else None
        self.calls = 0

    def __call__(self, logs: np.ndarray, free: np.ndarray) -> tuple[float, np.ndarray]:
        self.calls += 1
        matrix = self._matrix(logs)
        found = condition(matrix, self.values, self.present & ~self.bound, self.bound)
        moments = found.covariance + found.mean[:, :, None] * found.mean[:, None, :]
        by_entry = (found.precision @ moments @ found.precision - found.precision) / 2
        nudge = 1e-6
        slope, steps = np.zeros(len(logs)), nudge * np.eye(len(logs))[free]
        slope[free] = [(by_entry * (self._matrix(logs + step) - matrix)).sum() / nudge for step in steps]
        return float(found.log_likelihood.sum()), slope

    def _matrix(self, logs: np.ndarray) -> np.ndarray:
        covariance = Covariance(*np.exp(logs))
        matrix = covariance.among(self.separation, self.present)
        if self.cores is not None:
            matrix += covariance.of_cores(*self.cores)
        return matrix if self.rocks is None else matrix + covariance.of_rocks(self.rocks, self.rocks)


def _blocks(samples: Samples) -> list[np.ndarray]:
    """Groups of neighbouring tests of one unit, each with a measured test and another to compare it with."""
    # Sorted by place and value, so that the order of the layer's rows changes nothing.
    order = np.lexsort((samples.log_strength, *samples.points.T[::-1]))
    holes: dict[tuple, list[int]] = {}
    for row in order:
        group = f"{samples.unit[row]} {samples.kind[row] == SOIL}"
        holes.setdefault((group, samples.hole[row], *np.round(samples.points[row, :2], -2)), []).append(row)
    units: dict[str, list[int]] = {}
    for (unit, *_), rows in holes.items():
        units.setdefault(unit, []).extend(rows[index] for index in _spread_out(len(rows), _PER_HOLE))
    blocks = [block for rows in units.values() for block in _halved(np.array(rows), samples.points)]
    blocks = [block for block in blocks if len(block) > 1 and not samples.bound[block].all()]
    return [blocks[index] for index in _spread_out(len(blocks), _MAX_BLOCKS)]


def _halved(rows: np.ndarray, points: np.ndarray) -> list[np.ndarray]:
    if len(rows) <= _BLOCK:
        return [rows]
    widest = np.ptp(points[rows, :2], axis=0).argmax()
    halves = np.array_split(rows[np.argsort(points[rows, widest], kind="stable")], 2)
    return [block for half in halves for block in _halved(half, points)]


def _spread_out(count: int, most: int) -> np.ndarray:
    return np.linspace(0, count - 1, min(count, most)).round().astype(int)
