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


class CollarTerrain:
    """A ``Terrain`` kriged from boreholes in true metres. It cannot see a hill or a valley between them."""

    def __init__(self, boreholes: pd.DataFrame) -> None:
        holes = with_points(boreholes)
        points = np.column_stack([holes[[X, Y]], collar_level(holes)])
        self._marks = Marks.of(points, np.zeros(len(points)))
        self._surface = Surface(self._marks, 0.0)

    def __len__(self) -> int:
        return len(self._marks.hole)

    def __call__(self, xy: np.ndarray) -> np.ndarray:
        levels, placed = np.full(len(xy), np.nan), np.isfinite(xy).all(axis=1)
        if placed.any():
            found = self._surface.at(xy[placed], np.zeros(placed.sum()), np.full(placed.sum(), -1))
            levels[placed] = np.where(found.distance <= _FARTHEST, found.level, np.nan)
        return levels

    def describe(self) -> str:
        """How far it can be trusted: how well each collar is foretold by the others."""
        text = tr(
            "There is no terrain model, so the ground is taken from {count} collar(s). A hill between the holes would "
            "add cover that the map does not know of."
        ).format(count=len(self))
        if len(self) < 3:
            return text
        miss = abs(self._surface.at(self._marks.xy, self._marks.ground, self._marks.hole).level - self._marks.level)
        trust = tr("The other collars foretell half of them within {usual:.1f} m, and all within {worst:.1f} m.")
        return f"{text} {trust.format(usual=np.median(miss), worst=miss.max())}"
