"""What the holes around each point log at its level, weighed by their distance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..boreholes.holes import along_holes
from ..tables.site import ROCK, SOIL
from .logs import Logs
from .surfaces import Nearest

#: Ground changes this many times faster with level than in plan.
LAYERING = 10.0
#: A hole flatter than 25° follows the beds more than it crosses them, and its collar says little of its cover.
_STEEP = np.sin(np.radians(25))
#: Lengths, in m, that part holes into classes, each of which gives its own neighbours: pits never hide a deep hole.
_LENGTHS, _NEIGHBOURS = (5.0, 15.0, 40.0), 5
#: An inclined hole is looked for at points this far apart in plan, in m.
_NODE_SPACING = 40.0
#: A log carried beyond its end loses weight over this length, in m, down to this share. What was seen counts most.
_FADE, _FADED = 2.0, 0.02
#: The shortest length of a log that is read, in m.
_SLIVER = 0.002


class Lines:
    """Each logged hole as a straight line. A hole that cannot be placed is never found."""

    def __init__(self, holes: pd.DataFrame, logs: Logs) -> None:
        self.collar = along_holes(holes.assign(inclination_deg=90.0), np.zeros(len(holes)))
        self.direction = along_holes(holes, np.ones(len(holes))) - self.collar
        placed = np.isfinite(self.direction).all(axis=1) & np.isfinite(logs.end)
        self.steep, self.placed = placed & (-self.direction[:, 2] >= _STEEP), placed
        self._end = logs.end
        classes = np.where(self.steep, np.digitize(logs.end, _LENGTHS), -1)
        self._classes = [self._finder(np.flatnonzero(placed & (classes == c))) for c in np.unique(classes[placed])]

    def points(self, depth: np.ndarray) -> np.ndarray:
        """Rows of (x, y, level) at a depth in each steep hole; NaN for the others."""
        return self.collar + self.direction * np.where(self.steep, depth, np.nan)[:, None]

    def _finder(self, holes: np.ndarray) -> Nearest:
        counts = (np.hypot(*self.direction[holes, :2].T) * self._end[holes] // _NODE_SPACING).astype(int) + 1
        hole = np.repeat(holes, counts)
        depth = np.concatenate([(np.arange(count) + 0.5) / count for count in counts]) * self._end[hole]
        return Nearest(self.collar[hole, :2] + self.direction[hole, :2] * depth[:, None], hole)

    def around(self, xy: np.ndarray, without: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a point's row and a hole that may be in reach of it."""
        found = [group.query(xy, _NEIGHBOURS, without, reach + _NODE_SPACING / 2)[1] for group in self._classes]
        holes = np.sort(np.column_stack([np.full(len(xy), -1), *found]), axis=1)
        row, column = np.nonzero(holes[:, 1:] != holes[:, :-1])
        return row, holes[row, column + 1]

    def nearest_depth(self, hole: np.ndarray, points: np.ndarray) -> np.ndarray:
        """The depth on each hole's line, perhaps beyond its ends, whose ground is most like the point's."""
        stretched = self.direction[hole] * (1, 1, LAYERING**2)
        return ((points - self.collar[hole]) * stretched).sum(1) / (self.direction[hole] * stretched).sum(1)


@dataclass(frozen=True, eq=False)
class Window:
    """``half`` metres above and below each point, within which ``notable`` metres of soil or of rock count."""

    points: np.ndarray
    half: np.ndarray
    notable: np.ndarray


class Votes:
    """One part of each hole, from ``top`` to ``base``, read at each point's level less ``shift``.

    Where the part does not reach that level its nearer end speaks, faintly. The arrays run over pairs of a point's
    ``row`` and a ``hole``. ``beyond`` is how far the window lies below the part, and ``outside`` below or above it.
    """

    def __init__(
        self,
        logs: Logs,
        lines: Lines,
        window: Window,
        pairs: tuple[np.ndarray, np.ndarray],
        part: tuple[np.ndarray, np.ndarray],
        shift: np.ndarray,
        reach: float,
    ) -> None:
        (row, hole), self._logs, self._count = pairs, logs, len(window.points)
        has_part = part[1][hole] > part[0][hole]
        row, hole, shift = row[has_part], hole[has_part], shift[has_part]
        top, base, direction = part[0][hole], part[1][hole], lines.direction[hole]
        points = window.points[row]
        points[:, 2] -= shift
        centre, sine = lines.nearest_depth(hole, points), -direction[:, 2]
        half = window.half[row] / np.maximum(sine, _STEEP)
        upper = np.minimum(np.maximum(centre - half, top), base - _SLIVER)
        lower = np.maximum(np.minimum(centre + half, base), upper + _SLIVER)
        offset = points - lines.collar[hole] - direction * np.clip(centre, top, base)[:, None]
        plan, rise = np.hypot(offset[:, 0], offset[:, 1]), np.maximum(abs(offset[:, 2]) - window.half[row], 0)
        self.row, self.hole, self.outside = row, hole, rise
        self.beyond = np.where(centre > base, rise, 0)
        self.reaches_base = centre + half <= base + window.notable[row] + _SLIVER
        self.distance = np.hypot(plan, LAYERING * rise)
        soil, rock = (logs.thickness(ground, hole, upper, lower) for ground in (SOIL, ROCK))
        least = np.minimum(np.maximum(window.notable[row] / np.maximum(sine, _STEEP), _SLIVER), (soil + rock) / 2)
        self.soil, self.rock = ((found >= least * (1 - 1e-6)) & (found > _SLIVER / 4) for found in (soil, rock))
        self.in_reach = (plan <= reach) & (self.soil | self.rock)
        self.weight = self.in_reach * (_FADED + np.exp(-rise / _FADE)) / (plan**2 + rise**2 + 1)
        self._upper, self._lower, self._shares = upper, lower, (1 / 6, 1 / 2, 5 / 6) if window.half.any() else (1 / 2,)

    def total(self, values: np.ndarray) -> np.ndarray:
        return np.bincount(self.row, values, self._count).astype(float)

    def share(self, among: np.ndarray) -> np.ndarray:
        """The share of each point's weight that these pairs hold; 0 where it has none."""
        return self.total(self.weight * among) / np.maximum(self.total(self.weight), 1e-300)

    def nearest(self, among: np.ndarray) -> np.ndarray:
        """Each point's distance to the nearest of these pairs that is in reach."""
        found, among = np.full(self._count, np.inf), among & self.in_reach
        rows, starts = np.unique(self.row[among], return_index=True)
        found[rows] = np.minimum.reduceat(self.distance[among], starts) if len(rows) else []
        return found

    def materials(self, scale: np.ndarray, soil: np.ndarray, rock: np.ndarray) -> np.ndarray:
        """A score for each point and material, adding up to ``scale``. ``soil`` and ``rock`` say which may score."""
        logs, kinds = self._logs, len(self._logs.materials)
        weight = self.weight * (scale / np.maximum(self.total(self.weight), 1e-300))[self.row] / len(self._shares)
        scores = np.zeros(self._count * kinds)
        for share in self._shares:
            layer = logs.layer(self.hole, self._upper + share * (self._lower - self._upper))
            fits = (logs.is_soil[layer] & soil[self.row]) | (logs.is_rock[layer] & rock[self.row])
            scores += np.bincount(self.row * kinds + logs.material[layer] % kinds, weight * fits, len(scores))
        return scores.reshape(self._count, kinds)
