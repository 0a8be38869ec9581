"""One water level for each hole, from readings of several kinds."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..boreholes.holes import dips
from ..boreholes.values import match_holes
from ..levels import collar_level
from ..status import as_codes
from ..tables.cores import MONITORED, STANDING, STRIKE, WATER
from ..tables.site import BOREHOLES

_KINDS = (MONITORED, STANDING, STRIKE)
#: The highest quarter of a hole's readings, rounded down, is passed over: a slip of the pen, or drilling water.
_PASSED_OVER = 4


def hole_water(holes: pd.DataFrame, water: pd.DataFrame | None) -> pd.DataFrame:
    """For each row of ``holes``: ``level_m``, ``depth_m`` vertically below the collar, and the ``kind`` they rest on.

    Only the most telling kind of reading counts, and a reading of no stated kind is a standing level. A monitored day
    counts once, at its highest, so that a logger does not outvote a second tip. Of those the upper quartile is taken.
    """
    holes, water = BOREHOLES.complete(holes), WATER.frame() if water is None else WATER.complete(water)
    water = water.reset_index(drop=True)
    places = pd.DataFrame({"collar": collar_level(holes), "sine": np.sin(dips(holes))}).set_axis(holes["hole_id"])
    hole = match_holes(water["hole_id"], holes["hole_id"])
    collar, sine = places[~places.index.duplicated()].reindex(hole).to_numpy(float).T
    depth = (water["depth_m"] * sine).fillna(collar - water["level_m"])
    level = (collar - depth).fillna(water["level_m"])
    kind = as_codes(water["kind"], _KINDS).fillna(STANDING)
    rows = pd.DataFrame({"hole": hole, "level_m": level, "depth_m": depth, "kind": kind, "date": water["date"]})
    rows = rows[hole.notna() & (np.isfinite(level) | np.isfinite(depth))]
    rank = rows["kind"].map(_KINDS.index).astype(float)
    rows = rows[rank == rank.groupby(rows["hole"]).transform("min")]
    rows = rows.sort_values(["level_m", "depth_m"], ascending=[False, True])
    rows = rows[~(rows.duplicated(["hole", "date"]) & rows["date"].notna() & (rows["kind"] == MONITORED))]
    by_hole = rows.groupby("hole")["kind"]
    rows = rows[by_hole.cumcount() == by_hole.transform("size") // _PASSED_OVER] if len(rows) else rows
    return rows.set_index("hole").reindex(holes["hole_id"])[["level_m", "depth_m", "kind"]].set_axis(holes.index)


def hole_water_levels(holes: pd.DataFrame, water: pd.DataFrame | None) -> pd.Series:
    """The level of the water in each row of ``holes``, NaN where none was read; see ``hole_water``.

    >>> holes = BOREHOLES.frame([{"hole_id": "A", "ground_level_m": 50}, {"hole_id": "B"}])
    >>> water = WATER.frame({"hole_id": "A", "depth_m": d, "kind": k} for d, k in [(2, "strike"), (6, "monitored")])
    >>> hole_water_levels(holes, water).tolist()
    [44.0, nan]
    """
    return hole_water(holes, water)["level_m"].astype(float)


def water_at_tests(tests: pd.DataFrame, boreholes: pd.DataFrame, water: pd.DataFrame | None) -> pd.Series:
    """The vertical depth of the water below the collar of each test's hole: negative above it, NaN if unknown."""
    depths = dict(zip(boreholes["hole_id"], hole_water(boreholes, water)["depth_m"]))
    holes = match_holes(tests["hole_id"], boreholes["hole_id"])
    return pd.Series([np.nan if hole is None else depths[hole] for hole in holes], tests.index, float)
