"""Mistakes in a site's tables that would quietly spoil a map."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..formats.ids import loose
from ..i18n import tr
from ..levels import level_of
from ..progress import Progress, silent
from ..tables.boreholes import ERROR, LEVEL_TOLERANCE, PROBLEMS, WARNING
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import X, Y
from ..tables.site import BOREHOLES, READINGS, STRATA, TESTS
from .holes import dips, with_points
from .values import match_holes

#: Optional columns with a point's place in true metres, where its own coordinates are in other units.
EAST, NORTH = "east_m_", "north_m_"
#: Optional column of the boreholes with the terrain model's level at each.
TERRAIN = "terrain_m_"
#: A hole is far off beyond this many times the usual distance from the site's middle, and at least this many metres.
_FAR_TIMES, _FAR_M = 10, 1000.0
#: Far holes with neighbours may be a second portal, unless they are farther than any tunnel is long.
_OTHER_SITE_M = 100_000.0
#: Depths are logged to the centimetre, and two holes cannot be closer than a borehole is wide.
_DEPTH_SLACK_M, _SAME_PLACE_M = 0.011, 0.1
#: A test may be this far from where its hole puts it, in metres, before it has been moved or mislabelled.
_STRAY_M = 5.0
#: In MPa. No rock has a greater σci or Is50, so a larger number is in another unit.
_STRONGEST = {"ucs_mpa": 600.0, "is50_mpa": 30.0}
#: No rock has a lower Ei/σci, so a smaller modulus is in GPa.
_LEAST_MODULUS_RATIO = 5.0
#: Recovery and RQD are each rounded to a whole per cent.
_PERCENT_SLACK = 1.0

#: The rows at fault, severity, problem code, and a message whose places are filled from each row's columns.
_Finding = tuple[pd.DataFrame, str, str, str]


@dataclass(frozen=True, eq=False)
class SiteToCheck:
    """The tables to check; any may be absent."""

    boreholes: pd.DataFrame | None = None
    tests: pd.DataFrame | None = None
    strata: pd.DataFrame | None = None
    readings: pd.DataFrame | None = None
    rock_tests: pd.DataFrame | None = None
    core: pd.DataFrame | None = None
    water: pd.DataFrame | None = None


def check_site(
    site: SiteToCheck, level_tolerance: float = LEVEL_TOLERANCE, progress: Progress = silent
) -> pd.DataFrame:
    """The PROBLEMS table, errors first. ``level_tolerance`` is how far two levels of one place may differ, in metres.

    >>> twins = BOREHOLES.frame({"hole_id": "A", "ground_level_m": 5, X: x, Y: 9} for x in (10, 20))
    >>> check_site(SiteToCheck(twins))["problem"].tolist()
    ['duplicate_id', 'duplicate_id']
    """
    holes = None if site.boreholes is None else _located(BOREHOLES.complete(site.boreholes))
    tests = None if site.tests is None else _located(TESTS.complete(site.tests))
    checks: list[tuple[str, Iterator[_Finding]]] = []
    if holes is not None:
        checks += [("boreholes", check) for check in (_names(holes, "hole_id"), _positions(holes))]
        checks.append(("boreholes", _collars(holes, level_tolerance)))
    if tests is not None:
        checks += [("tests", check) for check in (_names(tests, "test_id"), _depths(tests))]
        checks.append(("tests", _positions(tests) if holes is None else _tests_in_holes(tests, holes, level_tolerance)))
    if site.strata is not None:
        checks.append(("strata", _strata(_located(STRATA.complete(site.strata)), holes)))
    if site.readings is not None and tests is not None:
        checks.append(("readings", _readings(READINGS.complete(site.readings), tests)))
    for table, check_rows in ((ROCK_TESTS, _rock_tests), (CORE, _core), (WATER, _water)):
        if (frame := getattr(site, table.name)) is not None and len(frame):
            checks.append((table.name, check_rows(_located(table.complete(frame)), holes, level_tolerance)))
    rows: list[dict[str, Any]] = []
    for done, (layer, findings) in enumerate(checks):
        progress(done / len(checks))
        for faulty, severity, problem, text in findings:
            for row in faulty.to_dict("records"):
                name = next((row[key] for key in ("test_id", "hole_id") if isinstance(row.get(key), str)), None)
                message = text.format(**{**row, "name": name or tr("Row {row}").format(row=row["row"])})
                kept = {key: row.get(key) for key in ("hole_id", "test_id", X, Y)}
                rows.append({**kept, "severity": severity, "problem": problem, "layer": layer, "message": message})
    return PROBLEMS.frame(sorted(rows, key=lambda row: row["severity"] != ERROR))


def _located(frame: pd.DataFrame) -> pd.DataFrame:
    frame = with_points(frame)
    return frame.assign(row=frame.index + 1, **{EAST: frame.get(EAST, frame[X]), NORTH: frame.get(NORTH, frame[Y])})


def _names(frame: pd.DataFrame, key: str) -> Iterator[_Finding]:
    named = frame[frame[key].notna()]
    yield frame[frame[key].isna()].assign(field=key), ERROR, "no_id", tr("{name} has no {field}. Fill it in.")
    text = tr("{name} is the name of several rows, so their data would be mixed. Rename or remove all but one.")
    yield named[named[key].duplicated(keep=False)], ERROR, "duplicate_id", text
    spellings = named[key].groupby(named[key].map(loose)).transform("nunique")
    text = tr("{name} differs from another name only in case, width or spaces. Make them the same, or distinct.")
    yield named[spellings > 1], WARNING, "similar_id", text


def _positions(frame: pd.DataFrame) -> Iterator[_Finding]:
    absent, zero = frame[X].isna(), (frame[X] == 0) & (frame[Y] == 0)
    yield frame[absent], ERROR, "no_position", tr("{name} has no position. Give it coordinates.")
    lost = ~absent & ~np.isfinite(frame[[EAST, NORTH]]).all(axis=1)
    yield frame[lost], ERROR, "far_off", tr("The coordinates of {name} cannot be in the layer's CRS. Correct them.")
    real = frame[~(absent | zero | lost)]
    places = real[[EAST, NORTH]].drop_duplicates()
    text = tr("{name} is at (0, 0), which usually stands for no position. Give it its real coordinates.")
    if places.empty:
        yield frame[zero], ERROR, "zero_position", text
        return
    frame = frame.assign(distance=np.hypot(*(frame[[EAST, NORTH]] - places.median()).to_numpy().T))
    limit = max(_FAR_TIMES * frame["distance"][places.index].median(), _FAR_M)
    # On a site grid one hole may well be the origin.
    at_origin = zero & (frame["distance"] <= limit) & (zero.sum() == 1)
    yield frame[zero & ~at_origin], ERROR, "zero_position", text
    yield frame[at_origin], WARNING, "zero_position", text

    far = frame[frame.index.isin(real.index) & (frame["distance"] > limit)]
    middle = real[[X, Y]].median().to_numpy()
    as_given, swapped = (np.hypot(*(far[axes].to_numpy() - middle).T) for axes in ([X, Y], [Y, X]))
    exchanged = swapped / as_given * far["distance"] <= limit
    text = tr("{name} is {distance:.0f} m from the middle of the site, but would be on it with x and y exchanged.")
    yield far[exchanged], ERROR, "far_off", text
    alone = cKDTree(places).query(far[[EAST, NORTH]].to_numpy(), 2)[0][:, 1] > limit
    text = tr("{name} is {distance:.0f} m from the middle of the site. Check its coordinates and their CRS.")
    yield far[~exchanged & (alone | (far["distance"] > _OTHER_SITE_M))], WARNING, "far_off", text


def _collars(holes: pd.DataFrame, tolerance: float) -> Iterator[_Finding]:
    level = holes["ground_level_m"]
    yield holes[level.isna()], WARNING, "no_level", tr("{name} has no ground level, so its tests have no elevation.")
    placed = holes[np.isfinite(holes[[EAST, NORTH]]).all(axis=1) & ((holes[X] != 0) | (holes[Y] != 0))]
    if len(placed) > 1:
        points = placed[[EAST, NORTH]].to_numpy()
        distance, index = cKDTree(points).query(points, 2)
        other = np.where(index[:, 0] == np.arange(len(points)), index[:, 1], index[:, 0])
        pairs = placed.assign(other=placed["hole_id"].to_numpy()[other])[distance[:, 1] < _SAME_PLACE_M]
        text = tr("{name} is at the same place as {other}. Check that the coordinates were not copied.")
        yield pairs[pairs["other"] != pairs["hole_id"]], WARNING, "same_position", text
    if TERRAIN in holes:
        holes = holes.assign(terrain=holes[TERRAIN], difference=level - holes[TERRAIN])
        text = tr(
            "The collar of {name} is at {ground_level_m:.2f} m and the terrain model at {terrain:.2f} m, a difference "
            "of {difference:+.2f} m. Check the hole's position and both datums."
        )
        yield holes[holes["difference"].abs() > tolerance], WARNING, "collar_level", text
        text = tr("The terrain model has no level at {name}, so its collar was not checked.")
        yield holes[holes["terrain"].isna() & holes.index.isin(placed.index)], WARNING, "off_terrain", text


def _depths(tests: pd.DataFrame) -> Iterator[_Finding]:
    text = tr("{name} has no depth, or a negative one. Give its depth along the hole, measured down from the collar.")
    yield tests[~(tests["depth_m"] >= 0)], ERROR, "bad_depth", text


def _with_holes(frame: pd.DataFrame, holes: pd.DataFrame) -> pd.DataFrame:
    """The rows with their hole's figures, and at its position if they have none.

    A name that several holes share gives no figures: that is reported already, and either hole may be meant.
    """
    owner = match_holes(frame["hole_id"], holes["hole_id"])
    single = holes.dropna(subset=["hole_id"]).drop_duplicates("hole_id", keep=False).set_index("hole_id")
    hole = single.reindex(owner).reset_index(drop=True)
    return frame.assign(
        owner=owner,
        length=hole["final_depth_m"].where(hole["final_depth_m"] > 0),
        collar=hole["ground_level_m"],
        dip=dips(hole),
        apart=np.hypot(frame[EAST] - hole[EAST], frame[NORTH] - hole[NORTH]),
        **{axis: frame[axis].fillna(hole[axis]) for axis in (X, Y)},
    )


def _links(frame: pd.DataFrame) -> Iterator[_Finding]:
    named, found = frame["hole_id"].notna(), frame["owner"].notna()
    yield frame[~named], ERROR, "orphan", tr("{name} names no hole. Fill in its hole_id.")
    text = tr("Row {row} names the hole {hole_id}, which matches no borehole, or several. Correct it or add the hole.")
    yield frame[named & ~found], ERROR, "orphan", text
    text = tr("Row {row} writes the hole {owner} as {hole_id}. It is linked, but other programs may not link it.")
    yield frame[found & (frame["owner"] != frame["hole_id"])], WARNING, "similar_id", text


def _tests_in_holes(
    tests: pd.DataFrame, holes: pd.DataFrame, tolerance: float, need_holes: bool = True
) -> Iterator[_Finding]:
    tests = _with_holes(tests, holes)
    yield from _links(tests if need_holes else tests[tests["hole_id"].notna() | tests[X].isna()])
    text = tr("{name} is at {depth_m:g} m, below the base of its hole at {length:g} m. Correct one of them.")
    yield tests[tests["depth_m"] > tests["length"] + _DEPTH_SLACK_M], ERROR, "below_base", text
    text = tr("{name} lies {apart:.0f} m from the collar of {hole_id}. Check its position and its hole.")
    drift = tests["depth_m"].abs().fillna(0) * np.cos(tests["dip"]).abs()
    yield tests[tests["apart"] > drift + _STRAY_M], ERROR, "off_hole", text
    tests["level"] = level_of(tests)
    tests["expected"] = tests["collar"] - tests["depth_m"] * np.sin(tests["dip"])
    text = tr("{name} is at level {level:.2f} m, but its collar and depth give {expected:.2f} m. Correct one of them.")
    yield tests[(tests["level"] - tests["expected"]).abs() > tolerance], WARNING, "test_level", text


def _strata(strata: pd.DataFrame, holes: pd.DataFrame | None) -> Iterator[_Finding]:
    if holes is not None:
        strata = _with_holes(strata, holes)
        yield from _links(strata)
        text = tr("A stratum of {name} ends at {base_m:g} m, below the base of the hole at {length:g} m.")
        yield strata[strata["base_m"] > strata["length"] + _DEPTH_SLACK_M], WARNING, "below_base", text
    text = tr("The stratum of {name} in row {row} lacks a depth, or has its base above its top. Correct its depths.")
    whole = strata["base_m"] >= strata["top_m"]
    yield strata[~whole], WARNING, "bad_depth", text
    text = tr("The stratum of {name} from {top_m:g} m starts inside the one above it. Correct their depths.")
    yield _overlapping(strata[whole]), WARNING, "overlap", text


def _overlapping(lengths: pd.DataFrame) -> pd.DataFrame:
    ordered = lengths[lengths["hole_id"].notna()].sort_values(["top_m", "base_m"])
    above = ordered.groupby("hole_id")["base_m"].cummax().groupby(ordered["hole_id"]).shift()
    return ordered[ordered["top_m"] < above - _DEPTH_SLACK_M]


def _rock_tests(tests: pd.DataFrame, holes: pd.DataFrame | None, tolerance: float) -> Iterator[_Finding]:
    """A test that has a point with a level needs neither a hole nor a depth."""
    yield from _depths(tests[tests["depth_m"].notna() | level_of(tests).isna()])
    yield from _positions(tests) if holes is None else _tests_in_holes(tests, holes, tolerance, need_holes=False)
    text = tr("{name} has {field} = {value:g} in row {row}, which no rock has. Give it in MPa, or leave it empty.")
    faults = {field: (tests[field] < 0) | (tests[field] > most) for field, most in _STRONGEST.items()}
    faults["e_mpa"] = tests["e_mpa"] < _LEAST_MODULUS_RATIO * tests["ucs_mpa"].mask(faults["ucs_mpa"])
    for field, fault in faults.items():
        yield tests.assign(field=field, value=tests[field])[fault], WARNING, "bad_value", text
    yield from _out_of_100(tests, ["gsi"])


def _out_of_100(frame: pd.DataFrame, fields: list[str]) -> Iterator[_Finding]:
    text = tr("{name} has {field} = {value:g} in row {row}. It is not from 0 to 100, and is not used. Correct it.")
    for field in fields:
        fault = (frame[field] < 0) | (frame[field] > 100)
        yield frame.assign(field=field, value=frame[field])[fault], WARNING, "bad_value", text


def _core(runs: pd.DataFrame, holes: pd.DataFrame | None, _: float) -> Iterator[_Finding]:
    if holes is not None:
        runs = _with_holes(runs, holes)
        yield from _links(runs)
        text = tr("A core run of {name} ends at {base_m:g} m, below the base of the hole at {length:g} m.")
        yield runs[runs["base_m"] > runs["length"] + _DEPTH_SLACK_M], WARNING, "below_base", text
    whole = runs["base_m"] >= runs["top_m"]
    text = tr("The core run of {name} in row {row} lacks a depth, or has its base above its top. Correct its depths.")
    yield runs[~whole], WARNING, "bad_depth", text
    text = tr("The core run of {name} from {top_m:g} m starts inside the one above it. Correct their depths.")
    yield _overlapping(runs[whole]), WARNING, "overlap", text
    yield from _out_of_100(runs, ["tcr_pct", "scr_pct", "rqd_pct", "gsi"])
    text = tr("The core run of {name} from {top_m:g} m has an RQD above its recovery. Check both columns.")
    yield runs[runs["rqd_pct"].between(runs["tcr_pct"] + _PERCENT_SLACK + 1e-9, 100)], WARNING, "bad_value", text
    fractions = runs["rqd_pct"].between(1e-9, 1 - 1e-9) & (runs["rqd_pct"].max() <= 1)
    text = tr("No RQD is above 1, so they seem to be fractions. Give them in per cent.")
    yield runs[fractions][:1], WARNING, "bad_value", text


def _water(water: pd.DataFrame, holes: pd.DataFrame | None, tolerance: float) -> Iterator[_Finding]:
    text = tr("The water in {name}, row {row}, has neither a depth nor a level. Give one of them.")
    yield water[water["depth_m"].isna() & water["level_m"].isna()], WARNING, "bad_depth", text
    if holes is not None:
        water = _with_holes(water, holes)
        yield from _links(water)
        text = tr("The water in {name} is at {depth_m:g} m, below the base of the hole at {length:g} m.")
        yield water[water["depth_m"] > water["length"] + _DEPTH_SLACK_M], WARNING, "below_base", text
        water["expected"] = water["collar"] - water["depth_m"] * np.sin(water["dip"])
        text = tr("The water in {name} is at level {level_m:.2f} m, but its collar and depth give {expected:.2f} m.")
        yield water[(water["level_m"] - water["expected"]).abs() > tolerance], WARNING, "water_level", text


def _readings(readings: pd.DataFrame, tests: pd.DataFrame) -> Iterator[_Finding]:
    readings = readings[["test_id"]].assign(row=np.arange(1, len(readings) + 1))
    stray = readings[match_holes(readings["test_id"], tests["test_id"]).isna()]
    names = stray["test_id"].fillna("")
    first = stray.assign(count=names.map(names.value_counts()))[~names.duplicated()]
    yield first, ERROR, "orphan", tr("{name}: {count} reading(s) belong to no test. Correct their test_id.")
