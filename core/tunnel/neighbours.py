"""Choosing the tests that a place rests on."""

from __future__ import annotations

import numpy as np
from scipy.spatial import cKDTree

from .evidence import Reach, speaks_for
from .samples import Samples

#: Farther tests are screened by this many nearer ones.
MAX_NEIGHBOURS = 24
#: Once a hole has given this many, other holes go first, so that one closely tested hole does not fill the list.
_PER_HOLE = 6
#: The nearest tests that yielded are always taken, however many bounds are nearer.
_MEASURED_FIRST = 4
_CANDIDATES = 5 * MAX_NEIGHBOURS
#: Where there are cores too, field tests have the first right to this many places.
_FIELD_FIRST = MAX_NEIGHBOURS // 2


class Neighbours:
    """Finds tests in reach, of a place's own unit and kind of ground.

    A place whose unit or kind is "" takes any, and a test of unknown kind speaks for both kinds.
    """

    def __init__(self, samples: Samples, reach: Reach) -> None:
        self._samples, self._reach = samples, reach
        self._trees: dict[tuple[str, str, bool], tuple[np.ndarray, cKDTree]] = {}

    def find(
        self,
        points: np.ndarray,
        units: np.ndarray,
        without_hole: np.ndarray | None = None,
        kinds: np.ndarray | None = None,
    ) -> np.ndarray:
        """For each point a row of sample numbers, nearest first, filled up with −1."""
        kinds = np.full(len(points), "", object) if kinds is None else kinds
        field = self._find(points, units, kinds, without_hole, False)
        if not self._samples.core.any():
            return field
        cores = self._find(points, units, kinds, without_hole, True)
        near, rank = np.hstack([field, cores]), np.arange(MAX_NEIGHBOURS)
        order = np.where(near < 0, np.inf, np.concatenate([rank + MAX_NEIGHBOURS * (rank >= _FIELD_FIRST), rank + 0.5]))
        order[:, :_FIELD_FIRST] -= MAX_NEIGHBOURS
        near = np.take_along_axis(near, order.argsort(axis=1)[:, :MAX_NEIGHBOURS], axis=1)
        apart = np.linalg.norm(self._reach.scaled(self._samples.points[near] - points[:, None]), axis=2)
        return np.take_along_axis(near, np.where(near < 0, np.inf, apart).argsort(axis=1, kind="stable"), axis=1)

    def _find(
        self, points: np.ndarray, units: np.ndarray, kinds: np.ndarray, without_hole: np.ndarray | None, core: bool
    ) -> np.ndarray:
        found = np.full((len(points), MAX_NEIGHBOURS), -1)
        count = _CANDIDATES if without_hole is None else 2 * _CANDIDATES
        for unit, kind in set(zip(units, kinds)):
            places = np.flatnonzero((units == unit) & (kinds == kind) & np.isfinite(points).all(axis=1))
            rows, tree = self._tree(unit, kind, core)
            if not (len(rows) and len(places)):
                continue
            ranks = list(range(1, min(count, len(rows)) + 1))
            limit = self._reach.distance * (1 + 1e-9)
            near = np.append(rows, -1)[tree.query(self._reach.scaled(points[places]), ranks, 0, 2, limit)[1]]
            if without_hole is not None:
                near[self._samples.hole[near] == without_hole[places, None]] = -1
            chosen = self._choose(near)
            found[places, : chosen.shape[1]] = chosen
        return found

    def _tree(self, unit: str, kind: str, core: bool) -> tuple[np.ndarray, cKDTree]:
        if (unit, kind, core) not in self._trees:
            own = self._samples
            rows = np.flatnonzero(((own.unit == unit) | (not unit)) & speaks_for(own.kind, kind) & (own.core == core))
            self._trees[unit, kind, core] = rows, cKDTree(self._reach.scaled(own.points[rows])) if len(rows) else None
        return self._trees[unit, kind, core]

    def _choose(self, near: np.ndarray) -> np.ndarray:
        absent, count = near < 0, near.shape[1]
        measured = ~self._samples.bound[near] & ~absent
        first = measured & (measured.cumsum(axis=1) <= _MEASURED_FIRST)
        surplus = _rank_among_equals(self._samples.hole[near]) >= _PER_HOLE
        tier = np.select([absent, first, surplus], [3, 0, 2], 1)
        best = np.argsort(tier, axis=1, kind="stable")[:, :MAX_NEIGHBOURS]
        in_order = np.sort(best + count * np.take_along_axis(absent, best, axis=1), axis=1) % count
        return np.take_along_axis(near, in_order, axis=1)


def _rank_among_equals(labels: np.ndarray) -> np.ndarray:
    """How many earlier entries of its row have each entry's label."""
    order = np.argsort(labels, axis=1, kind="stable")
    position = np.arange(labels.shape[1])
    starts = np.diff(np.take_along_axis(labels, order, axis=1), axis=1, prepend=labels.min() - 1) != 0
    rank = np.empty_like(order)
    np.put_along_axis(rank, order, position - np.maximum.accumulate(position * starts, axis=1), axis=1)
    return rank
