"""The ground's surface as the collars of the holes give it, for a site with no terrain model."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..boreholes.holes import with_points
from ..i18n import tr
from ..levels import collar_level
from ..tables.schema import X, Y
from .surfaces import Marks, Surface

#: Farther than this many metres from every hole, the collars say nothing of the ground.
_FARTHEST = 1000.0
#: Holes come in clusters. With few neighbours, the ground would step where one cluster gives way to the next.
_NEIGHBOURS, _BATCH = 48, 1000


class CollarTerrain:
    """A ``Terrain`` kriged from boreholes in true metres. It cannot see a hill or a valley between them."""

    def __init__(self, boreholes: pd.DataFrame) -> None:
        holes = with_points(boreholes)
        points = np.column_stack([holes[[X, Y]], collar_level(holes)])
        self._marks = Marks.of(points, np.zeros(len(points)))
        self._surface = Surface(self._marks, 0.0, most=int(np.clip(len(self), 1, _NEIGHBOURS)))

    def __len__(self) -> int:
        return len(self._marks.hole)

    def __call__(self, xy: np.ndarray) -> np.ndarray:
        levels, placed = np.full(len(xy), np.nan), np.flatnonzero(np.isfinite(xy).all(axis=1))
        levels[placed] = self._levels(xy[placed], np.full(len(placed), -1), _FARTHEST)
        return levels

    def _levels(self, xy: np.ndarray, without: np.ndarray, reach: float) -> np.ndarray:
        levels = np.empty(len(xy))
        for rows in (slice(start, start + _BATCH) for start in range(0, len(xy), _BATCH)):
            found = self._surface.at(xy[rows], np.zeros(len(xy[rows])), without[rows])
            levels[rows] = np.where(found.distance <= reach, found.level, np.nan)
        return levels

    def describe(self) -> str:
        """How far it can be trusted: how well each collar is foretold by the others."""
        text = tr(
            "There is no terrain model, so the ground is taken from {count} collar(s). A hill between the holes would "
            "add cover that the map does not know of."
        ).format(count=len(self))
        if len(self) < 3:
            return text
        miss = abs(self._levels(self._marks.xy, self._marks.hole, np.inf) - self._marks.level)
        trust = tr("The other collars foretell half of them within {usual:.1f} m, and all within {worst:.1f} m.")
        return f"{text} {trust.format(usual=np.median(miss), worst=miss.max())}"
