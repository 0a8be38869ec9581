"""How well a site is covered in plan, before there is an alignment."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import pandas as pd
from shapely.geometry import MultiPolygon, Point
from shapely.ops import unary_union

from ..errors import InputError
from ..i18n import tr
from ..levels import level_of
from ..progress import Progress, silent
from ..status import is_disturbed, is_rejected, is_usable, status_of
from ..tables.boreholes import PLAN_COVERAGE, PLAN_LABELS
from ..tables.cores import ROCK_TESTS
from ..tables.results import NO_YIELD, RESULTS
from ..tables.schema import WKB, X, Y, Z
from .holes import along_holes, with_points
from .values import listed, match_holes

#: Sides in a quarter of a circle; its area is then within 0.05 % of the true one.
_SIDES = 32
#: Smaller pieces, in m², are rounding where two edges meet.
_SLIVER = 1e-3
#: From the best evidence to none.


def tests_that_count(results: pd.DataFrame, base: float | None, top: float | None) -> tuple[pd.DataFrame, list[str]]:
    """The tests that have a position and lie between the levels, and notes that name those which cannot be placed."""
    if base is not None and top is not None and base > top:
        raise InputError(tr("The lowest level of interest is above the highest. Exchange them."))
    results = with_points(RESULTS.complete(results))
    level, limited = level_of(results), base is not None or top is not None
    lost = results[X].isna() | (level.isna() & limited)
    outside = (level < (-math.inf if base is None else base)) | (level > (math.inf if top is None else top))
    text = tr("These tests have no position or no level, and do not count: {names}.")
    return results[~(lost | outside)], [text.format(names=listed(results["test_id"][lost]))] if lost.any() else []


def core_points(rock_tests: pd.DataFrame, holes: pd.DataFrame) -> pd.DataFrame:
    """The tests on cores that give a strength, with names. Those without a point are placed on their holes."""
    tests = with_points(ROCK_TESTS.complete(rock_tests))
    named = holes.dropna(subset=["hole_id"]).drop_duplicates("hole_id").set_index("hole_id")
    own = named.reindex(match_holes(tests["hole_id"], named.index))
    in_hole = pd.DataFrame(along_holes(own, tests["depth_m"]), tests.index, [X, Y, Z])
    names = tests["test_id"].fillna(tests["hole_id"].astype(str) + "@" + tests["depth_m"].round(2).astype(str))
    tests = tests.assign(test_id=names, **{Z: level_of(tests)}).fillna(in_hole)
    strong = (tests["ucs_mpa"] > 0) | (tests["is50_mpa"] >= 0)
    return tests.loc[strong & ~is_rejected(tests), ["test_id", "hole_id", "depth_m", X, Y, Z]]


def cover_sites(
    sites: Sequence[Any],
    results: pd.DataFrame,
    holes: pd.DataFrame,
    radius: float,
    progress: Progress = silent,
    cores: pd.DataFrame | None = None,
) -> pd.DataFrame:
    """The PLAN_COVERAGE table: each shapely polygon divided by the best evidence within ``radius`` metres.

    A site that is None keeps its number and gets no rows. ``cores`` come from ``core_points``.

    >>> tests = RESULTS.frame([{"status": "yielded", X: 0, Y: 0}])
    >>> cover_sites([Point(0, 0).buffer(200)], tests, tests, 100)["share_pct"].round().tolist()
    [25.0, 75.0]
    """
    results = with_points(RESULTS.complete(results))
    usable = is_usable(results)
    sound = usable & ~is_disturbed(results)
    bound = status_of(results) == NO_YIELD
    cores = results[:0] if cores is None else cores
    tested = match_holes(pd.concat([results["hole_id"][usable], cores["hole_id"]], ignore_index=True), holes["hole_id"])
    evidence = {
        "measured": results[sound & ~bound],
        "bounds_only": results[sound & bound],
        "cores_only": cores,
        "disturbed_only": results[usable & ~sound],
        "untested": holes[~holes["hole_id"].isin(tested.dropna())],
    }
    zones = {}
    for done, (cover, points) in enumerate(evidence.items()):
        progress(0.6 * done / len(evidence))
        places = points[[X, Y]].dropna().drop_duplicates().to_numpy()
        zones[cover] = unary_union([Point(place).buffer(radius, _SIDES) for place in places])
    rows = []
    for number, site in enumerate(sites, 1):
        progress(0.6 + 0.4 * number / len(sites))
        if site is None:
            continue
        rest = _polygons(site)
        for cover, label in PLAN_LABELS.items():
            piece = _polygons(rest.intersection(zones[cover])) if cover in zones else rest
            if not piece.is_empty:
                sizes = {"area_m2": piece.area, "share_pct": 100 * piece.area / site.area}
                rows.append({"site": number, "cover": cover, "message": tr(label), **sizes, WKB: piece.wkb})
                rest = _polygons(rest.difference(zones[cover])) if cover in zones else rest
    return PLAN_COVERAGE.frame(rows)


def _polygons(shape: Any) -> MultiPolygon:
    parts = [inner for outer in getattr(shape, "geoms", [shape]) for inner in getattr(outer, "geoms", [outer])]
    return MultiPolygon([part for part in parts if part.area > _SLIVER])
