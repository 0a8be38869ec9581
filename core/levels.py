"""Levels: where they come from, and what a Z of 0 means."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from .i18n import tr
from .sentinels import marked_levels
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


@dataclass(frozen=True)
class Slopes:
    """The ``steepest`` gradient of a run of levels, and the ``least`` step in metres that is worth a doubt."""

    steepest: float
    least: float


#: Few tunnels for traffic or water are steeper than 10 %. Ground drops to the sea, but hardly from one row to the next.
AXIS, GROUND = Slopes(0.10, 2.0), Slopes(0.30, 10.0)
#: A gentle dip to exactly zero and back is kept, with a warning if it is this many times the least step.
_DEEP_DIP = 5


def unset_levels(chainage: np.ndarray, level: np.ndarray, slopes: Slopes) -> tuple[np.ndarray, list[str]]:
    """Which levels along a line are marks, or zeros that nobody set, and what to tell the user.

    A zero is a level if the line can reach it from its neighbours, as it does on the way under the sea.

    >>> at = np.array([0.0, 500, 1000])
    >>> [unset_levels(at, np.array(z), AXIS)[0].tolist() for z in ([100.0, 0, 100], [20.0, 0, -20])]
    [[False, True, False], [False, False, False]]
    """
    marked = marked_levels(level)
    known = np.flatnonzero(np.isfinite(level) & ~marked)
    zeros, doubted = np.zeros((2, len(level)), bool)
    zeros[known], doubted[known] = _stray_zeros(chainage[known], level[known], slopes)
    texts = (
        tr("{count} level(s) such as {value:.10g} at chainage {at:.0f} m are marks for no value, and are not used."),
        tr(
            "{count} level(s) of 0 (Z = 0), the first at chainage {at:.0f} m, are too far from their neighbours and "
            "are not used. Give the true level, or 0.001 if it is zero."
        ),
        tr("The level goes to exactly 0 (Z = 0) at chainage {at:.0f} m, far from its neighbours. Check that level."),
    )
    notes = [
        text.format(count=rows.sum(), value=level[rows][0], at=chainage[rows][0])
        for text, rows in zip(texts, (marked, zeros, doubted))
        if rows.any()
    ]
    return marked | zeros, notes


def _stray_zeros(chainage: np.ndarray, level: np.ndarray, slopes: Slopes) -> tuple[np.ndarray, np.ndarray]:
    """The zeros that are no levels, and those that may be none."""
    stray, doubted = np.zeros((2, len(level)), bool)
    zero = level == 0
    if zero.all() or not zero.any():
        return stray, doubted
    rise = np.abs(np.diff(level))
    gradient = rise / np.maximum(np.diff(chainage), 1e-6)
    usual = gradient[~zero[1:] & ~zero[:-1] & (np.diff(chainage) > 0.01)].max(initial=0)
    for first, after in np.flatnonzero(np.diff(zero, prepend=False, append=False)).reshape(-1, 2):
        legs = [leg for leg in (first - 1, after - 1) if 0 <= leg < len(rise)]
        dip = len(legs) == 2 and level[first - 1] * level[after] > 0
        limit = max(slopes.steepest / (2 if dip else 1), 2 * usual)
        # Where the line passes through zero, one side that leads there is enough.
        sudden = [gradient[leg] > limit and rise[leg] > slopes.least for leg in legs]
        stray[first:after] = any(sudden) if dip or after - first > 1 else all(sudden)
        far = rise[legs].min() > _DEEP_DIP * slopes.least * (1 if dip else 3)
        kinked = dip or (len(legs) == 1 and gradient[legs[0]] > 2 * usual and len(level) - (after - first) > 1)
        doubted[first:after] = far and kinked and not stray[first]
    return stray, doubted
