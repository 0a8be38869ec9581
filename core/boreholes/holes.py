"""Every hole that the boreholes or the tests know of, as a straight line in space."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..formats.ids import one_spelling
from ..formats.placing import hole_dip
from ..levels import Terrain, collar_level, level_of, terrain_at, vertical_depths
from ..tables.schema import X, Y, Z
from ..tables.site import BOREHOLES, STRATA, TESTS
from .values import match_holes


def with_points(frame: pd.DataFrame) -> pd.DataFrame:
    """The frame, numbered from 0, with coordinate columns even where it has no geometry."""
    return frame.assign(
        **{axis: frame[axis].astype(float) if axis in frame else np.nan for axis in (X, Y, Z)}
    ).reset_index(drop=True)


def gather_holes(
    boreholes: pd.DataFrame | None,
    tests: pd.DataFrame,
    strata: pd.DataFrame | None = None,
    terrain: Terrain | None = None,
) -> pd.DataFrame:
    """The BOREHOLES table, with a row added for each hole that only the tests name, and ``deepest_m`` of its tests.

    What a hole lacks comes from its shallowest test (position, collar level), then from its own Z or the terrain.
    Its length, where not given, is the base of its strata.
    """
    tests = with_points(TESTS.complete(tests)).sort_values("depth_m", kind="stable")
    holes = with_points(BOREHOLES.frame() if boreholes is None else BOREHOLES.complete(boreholes))
    owner = match_holes(tests["hole_id"], holes["hole_id"]).fillna(tests["hole_id"])
    others = list(owner[~owner.isin(holes["hole_id"])].dropna().unique())
    holes = holes.reindex(range(len(holes) + len(others)))
    holes["hole_id"] = pd.Series([*holes["hole_id"][: len(holes) - len(others)], *others], dtype=object)

    def per_hole(values: pd.Series, owners: pd.Series, aggregate: str) -> pd.Series:
        return pd.Series(values.groupby(owners).agg(aggregate).reindex(holes["hole_id"]).to_numpy(float))

    for axis in (X, Y):
        holes[axis] = holes[axis].fillna(per_hole(tests[axis], owner, "first"))
    collar = level_of(tests) + vertical_depths(tests)
    level = holes["ground_level_m"].fillna(per_hole(collar, owner, "first")).fillna(collar_level(holes))
    level = level.fillna(terrain_at(holes, terrain, level.isna()))
    holes["ground_level_m"], holes["deepest_m"] = level, per_hole(tests["depth_m"], owner, "max")
    holes["final_depth_m"] = holes["final_depth_m"].where(holes["final_depth_m"] > 0)
    if strata is not None:
        strata = STRATA.complete(strata)
        logged = per_hole(strata["base_m"], match_holes(strata["hole_id"], holes["hole_id"]), "max")
        holes["final_depth_m"] = holes["final_depth_m"].fillna(logged.clip(lower=holes["deepest_m"].fillna(0)))
    return holes


def dips(holes: pd.DataFrame) -> pd.Series:
    """Radians below the horizontal, negative upward; see ``formats.placing.hole_dip``."""
    written = holes[["azimuth_deg", "inclination_deg"]].to_numpy(float)
    return pd.Series(np.radians([hole_dip(*angles)[0] for angles in written.tolist()]), holes.index, float)


def along_holes(holes: pd.DataFrame, depth: pd.Series | np.ndarray) -> np.ndarray:
    """Rows of (x, y, level) at a depth along each hole. A hole with no azimuth stays under its collar.

    >>> hole = BOREHOLES.frame([{X: 0, Y: 0, "ground_level_m": 50, "azimuth_deg": 90, "inclination_deg": 30}])
    >>> along_holes(hole, np.array([10.0])).round(2).tolist()
    [[8.66, 0.0, 45.0]]
    """
    dip, azimuth = dips(holes), np.radians(holes["azimuth_deg"])
    plan = np.nan_to_num([np.cos(dip) * np.sin(azimuth), np.cos(dip) * np.cos(azimuth)])
    direction = np.column_stack([*plan, -np.sin(dip)])
    return holes[[X, Y, "ground_level_m"]].to_numpy(float) + direction * np.asarray(depth, float)[:, None]


def unit_ranks(strata: pd.DataFrame) -> pd.Series:
    """Each stratum's unit's place, from 0, in order of total thickness. It picks the unit's look in every drawing."""
    units = one_spelling(strata["unit"])
    thickness = (strata["base_m"] - strata["top_m"]).clip(lower=0).groupby(units).sum()
    ranks = thickness.rank(method="first", ascending=False) - 1
    return pd.Series(ranks.reindex(units).to_numpy(float), strata.index)


def place_strata(strata: pd.DataFrame, holes: pd.DataFrame) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The strata that have a known hole and both depths, with ``hole`` as its row in ``holes``; and the others."""
    strata = STRATA.complete(strata).reset_index(drop=True)
    strata["unit"], strata["unit_rank"] = one_spelling(strata["unit"]), unit_ranks(strata)
    rows = {name: row for row, name in reversed(list(holes["hole_id"].items()))}
    hole = match_holes(strata["hole_id"], holes["hole_id"])
    whole = hole.notna() & (strata["base_m"] > strata["top_m"])
    return strata[whole].assign(hole=np.array([rows[name] for name in hole[whole]], int)), strata[~whole]
