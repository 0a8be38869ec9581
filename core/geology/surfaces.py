"""A surface through levels that holes found, such as rockhead or the water table, with its error."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from scipy.special import log_ndtr

_NEIGHBOURS = 8
#: Holes in one place differ as much as holes this far apart would, in m.
_NUGGET = 1.0
#: What is assumed until the holes show otherwise: two levels 100 m apart differ by 4 m, and that is worth two holes.
_USUAL_ROUGHNESS, _PRIOR_HOLES = 4.0**2 / 100, 2
#: The doubt in how closely a surface follows the terrain, before the holes are seen.
_FOLLOW_DOUBT = 0.3
#: Lengths, in m, that part holes into classes, and how many neighbours each class gives.
_LENGTHS, _BOUNDS = (4.0, 12.0), 3
#: Where a bound pushes the surface down, the surface is not where the other holes suggest. It then lies lower still
#: by the first share of the push, in doubt by the second.
_FURTHER, _PUSH_DOUBT = 0.25, 0.4


class Nearest:
    """The nearest of some holes in plan. A hole may stand in several places."""

    def __init__(self, xy: np.ndarray, holes: np.ndarray) -> None:
        self._tree, self._holes = cKDTree(xy) if len(xy) else None, np.r_[holes, -1].astype(int)

    def query(self, xy: np.ndarray, count: int, without: np.ndarray, reach: float = np.inf) -> tuple[np.ndarray, ...]:
        """Distances and holes, ``count`` to a point, nearest first, apart from its own ``without``; else inf and -1."""
        if self._tree is None:
            return np.full((len(xy), count), np.inf), np.full((len(xy), count), -1)
        distance, found = self._tree.query(xy, count + 1, distance_upper_bound=reach * (1 + 1e-9))
        hole = self._holes[found]
        absent = (hole < 0) | (hole == without[:, None])
        order = np.argsort(absent, axis=1, kind="stable")[:, :count]
        kept = np.where(absent, np.inf, distance), np.where(absent, -1, hole)
        return tuple(np.take_along_axis(values, order, 1) for values in kept)


@dataclass(frozen=True, eq=False)
class Marks:
    """A level in each of some holes, with its place in plan and the hole's ground level."""

    hole: np.ndarray
    xy: np.ndarray
    level: np.ndarray
    ground: np.ndarray

    @classmethod
    def of(cls, points: np.ndarray, ground: np.ndarray) -> Marks:
        """From a row of (x, y, level) for every hole, which is NaN where a hole has no mark."""
        hole = np.flatnonzero(np.isfinite(points).all(axis=1) & np.isfinite(ground))
        return cls(hole, points[hole, :2], points[hole, 2], ground[hole])


@dataclass(frozen=True, eq=False)
class Estimate:
    """``error`` is a standard deviation, ``distance`` that to the nearest mark, ``push`` how far bounds lowered it."""

    level: np.ndarray
    error: np.ndarray
    distance: np.ndarray
    push: np.ndarray


class Surface:
    """Ordinary kriging, with a linear variogram, of level − ``follow`` × ground level.

    ``follow`` is 0 for a surface that ignores the terrain and 1 for one at a steady depth. It and the roughness are
    fitted by leaving each mark out. The surface lies below the ``bounds``, as rockhead does below a hole in soil.
    Each point rests on the ``most`` nearest marks.
    """

    def __init__(self, marks: Marks, usual_follow: float, bounds: Marks | None = None, most: int = _NEIGHBOURS) -> None:
        self._marks, self._bounds, self._most = marks, bounds, most
        self._nearest = Nearest(marks.xy, np.arange(len(marks.hole)))
        self.follow, self._follow_doubt, self._roughness = usual_follow, _FOLLOW_DOUBT, _USUAL_ROUGHNESS
        if len(marks.hole) > 1:
            self._fit()
        # Shallow pits must not crowd out the holes that went deep.
        self._bound_classes = []
        if bounds is not None and len(bounds.hole):
            classes = np.digitize(bounds.ground - bounds.level, _LENGTHS)
            members = (np.flatnonzero(classes == value) for value in np.unique(classes))
            self._bound_classes = [Nearest(bounds.xy[rows], rows) for rows in members]

    def _fit(self) -> None:
        marks = self._marks
        near = self._nearest.query(marks.xy, _NEIGHBOURS, np.arange(len(marks.hole)))[1]
        weights, covariance = self._krige(marks.xy[:, None], near)
        scale = np.sqrt(covariance[:, 0, 0] + _NUGGET)
        level, ground = ((own - (weights[:, :, 0] * own[near]).sum(1)) / scale for own in (marks.level, marks.ground))
        usual = self.follow
        for _ in range(3):
            # Each difference between two holes is met twice, once from each end.
            precision = ground @ ground / (2 * self._roughness) + _FOLLOW_DOUBT**-2
            follow = (ground @ level / (2 * self._roughness) + usual * _FOLLOW_DOUBT**-2) / precision
            self.follow, self._follow_doubt = float(np.clip(follow, 0, 1)), float(precision**-0.5)
            misfit = level - self.follow * ground
            self._roughness = (misfit @ misfit + _PRIOR_HOLES * _USUAL_ROUGHNESS) / (len(misfit) + _PRIOR_HOLES)

    def _krige(self, targets: np.ndarray, near: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The weights of each row's marks for each of its targets, and the errors' covariance for unit roughness."""
        xy, used, count = self._marks.xy[near], near >= 0, near.shape[1]
        system = np.zeros((len(near), count + 1, count + 1))
        system[:, :count, :count] = _covariance(xy, xy) * (used[:, :, None] & used[:, None]) + _NUGGET / 2 * np.eye(
            count
        )
        system[:, count, :count] = system[:, :count, count] = used
        system[:, count, count] = ~used.any(axis=1)
        sides = np.concatenate([_covariance(xy, targets) * used[:, :, None], np.ones_like(targets[:, None, :, 0])], 1)
        solved = np.linalg.solve(system, sides)
        return solved[:, :count], _covariance(targets, targets) - sides.transpose(0, 2, 1) @ solved

    def at(self, xy: np.ndarray, ground: np.ndarray, without: np.ndarray) -> Estimate:
        """At any distance from the marks, each point foretold ``without`` one hole, or -1. NaN if no mark is left."""
        marks, bounds = self._marks, self._bounds or self._marks
        distance, near = self._nearest.query(xy, self._most, _rows(marks, without))
        if not len(marks.hole):
            return Estimate(distance[:, 0] * np.nan, distance[:, 0] * np.nan, distance[:, 0], np.zeros(len(xy)))
        found = [group.query(xy, _BOUNDS, _rows(bounds, without))[1] for group in self._bound_classes]
        # The nearest and deepest come last, so that they hold exactly.
        limits = np.column_stack([np.empty((len(xy), 0), int), *(rows[:, ::-1] for rows in found)])
        weights, covariance = self._krige(np.concatenate([xy[:, None], bounds.xy[limits]], 1), near)
        mean = np.einsum("nkt,nk->nt", weights, (marks.level - self.follow * marks.ground)[near])
        free = mean[:, 0].copy()
        covariance = self._roughness * (covariance + _NUGGET / 2 * np.eye(mean.shape[1]))
        ceilings = (bounds.level - self.follow * bounds.ground)[limits]
        for column in range(limits.shape[1]):
            _keep_below(mean, covariance, column + 1, ceilings[:, column], limits[:, column] >= 0)
        push = np.maximum(free - mean[:, 0], 0)
        relief = ground - (weights[:, :, 0] * marks.ground[near]).sum(1)
        variance = np.maximum(covariance[:, 0, 0], 0) + (self._follow_doubt * relief) ** 2 + (_PUSH_DOUBT * push) ** 2
        level = np.where(near[:, 0] >= 0, mean[:, 0] - _FURTHER * push + self.follow * ground, np.nan)
        return Estimate(level, np.sqrt(variance), distance[:, 0], push)


def _rows(marks: Marks, holes: np.ndarray) -> np.ndarray:
    """The mark of each hole, or -1."""
    rows = np.searchsorted(marks.hole, holes)
    return np.where(np.r_[marks.hole, -2][rows] == holes, rows, -1)


def _covariance(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Minus the semivariance, which serves as a covariance where the weights add up to one."""
    east, north = (first[:, :, None, axis] - second[:, None, :, axis] for axis in (0, 1))
    return -np.sqrt(east**2 + north**2) / 2


def _keep_below(mean: np.ndarray, covariance: np.ndarray, index: int, ceiling: np.ndarray, used: np.ndarray) -> None:
    """Give normal variables, in place, the moments that they have once one of them is known to be under a ceiling."""
    spread = np.sqrt(np.maximum(covariance[:, index, index], 1e-6))
    room = (ceiling - mean[:, index]) / spread
    hazard = np.exp(-(room**2) / 2 - np.log(2 * np.pi) / 2 - log_ndtr(room)) * used
    link = covariance[:, :, index] / spread[:, None]
    mean -= link * hazard[:, None]
    covariance -= (link * np.clip(hazard * (hazard + room), 0, 1)[:, None])[:, :, None] * link[:, None]
