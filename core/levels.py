"""Levels: where they come from, and what a Z of 0 means."""

from __future__ import annotations

from typing import Callable

import numpy as np
import pandas as pd

from .tables.schema import X, Y, Z

#: Ground levels at rows of (x, y); NaN where they are not known.
Terrain = Callable[[np.ndarray], np.ndarray]


def level_of(points: pd.DataFrame, field: str = "level_m") -> pd.Series:
    """Each point's level: its Z, else its field, else NaN.

    QGIS and CAD give Z = 0 to whatever is drawn in plan, so a Z of 0 is no level. A true zero goes in the field.

    >>> level_of(pd.DataFrame({Z: [5, 0, 0], "level_m": [None, None, 0]})).tolist()
    [5.0, nan, 0.0]
    """
    table = points.reindex(columns=[Z, field]).astype(float)
    return table[Z].where(table[Z] != 0).fillna(table[field])


def collar_level(holes: pd.DataFrame) -> pd.Series:
    """Each hole's ground level. Its field comes first, as the Z of a collar is often draped on a coarse terrain."""
    return holes["ground_level_m"].fillna(level_of(holes, "ground_level_m"))


def vertical_depths(tests: pd.DataFrame) -> pd.Series:
    return tests["vertical_m"].fillna(tests["depth_m"])


def terrain_at(points: pd.DataFrame, terrain: Terrain | None, wanted: pd.Series) -> pd.Series:
    """The ground level over the ``wanted`` points, and NaN for the rest."""
    levels, wanted = pd.Series(np.nan, points.index), wanted & points[X].notna() & points[Y].notna()
    if terrain is not None and wanted.any():
        levels[wanted] = terrain(points.loc[wanted, [X, Y]].to_numpy(float))
    return levels
