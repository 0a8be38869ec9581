"""Where the investigation leaves the tunnel in the dark. Gaps of different reasons may overlap."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..boreholes.holes import along_holes, place_strata
from ..boreholes.values import listed, match_holes
from ..defaults import STEP
from ..formats.ids import loose
from ..geology.model import Geology
from ..i18n import mark, tr
from ..progress import Progress, silent
from ..tables.schema import WKB, X, Y, Z
from ..tables.section import BELOW_INVERT, CLOSE_SPACING, GAP_LABELS, GAPS, MAX_SPACING
from ..tables.tunnel import join_ids
from .alignment import TOUCHING, Alignment, line_wkb
from .evidence import Reach, speaks_for, unit_keys
from .places import face_kinds
from .route import Route
from .stretches import runs

#: The axis is tried at every metre, or at this many places if it is longer.
_MOST_PLACES = 100_000
_MESSAGES = {
    "no_test": mark("No usable test lies within {reach:g} m, counting each metre of level as {weight:g} m."),
    "no_test_in_unit": mark("No usable test in {unit} lies within {reach:g} m, counting level {weight:g} times."),
    "untested_unit": mark("The tunnel runs in {unit}, which has no usable test anywhere on the site."),
    "disturbed_only": mark("Every test in reach was made in a disturbed wall."),
    "bounds_only": mark("No sound test in reach yielded, so they can prove the ground stable but nothing worse."),
    "cores_only": mark("Only cores speak for the tunnel here, and their error is wide. A field test would narrow it."),
    "other_ground": mark("The tests in reach were made in other ground than the tunnel's."),
    "no_level": mark("The tunnel's level is not given here, so tests in reach in plan cannot be judged."),
}


@dataclass(frozen=True)
class Standard:
    """What counts as enough: a test in ``reach``, holes ``spacing`` metres apart, and diameters ``below_invert``."""

    reach: Reach = field(default_factory=Reach)
    spacing: float = MAX_SPACING
    below_invert: float = BELOW_INVERT


@dataclass(frozen=True, eq=False)
class Coverage:
    #: The GAPS table, in order of chainage.
    gaps: pd.DataFrame
    notes: tuple[str, ...]


@dataclass(frozen=True)
class _Gap:
    start: float
    end: float
    reason: str
    message: str
    unit: str | None = None
    holes: tuple[str, ...] = ()


def find_gaps(
    route: Route,
    tests: pd.DataFrame,
    holes: pd.DataFrame,
    standard: Standard,
    strata: pd.DataFrame | None = None,
    progress: Progress = silent,
    geology: Geology | None = None,
) -> Coverage:
    """``tests`` are those of ``usable_tests`` with the disturbed ones let in; ``holes`` come from ``gather_holes``.

    Given the ``geology``, a test counts only for its own kind of ground.
    """
    length = sum(line.end - line.start for line in route.alignments)
    places = replace(route, terrain=None).stations(max(1.0, length / _MOST_PLACES))
    if geology is not None:
        # The ground changes slowly, and the terrain is dear to read, so it is judged at the map's usual step.
        coarse = route.stations(max(STEP, length / _MOST_PLACES))
        points = coarse[[X, Y, Z]].to_numpy(float)
        kinds = geology.face(points, route.diameter, coarse["ground_level_m"].to_numpy(float))["ground"].to_numpy()
        places["ground"] = kinds[cKDTree(points[:, :2]).query(places[[X, Y]].to_numpy(float))[1]]
    places["reason"] = _evidence(places, tests, standard.reach, progress)
    logged, unplaced = place_strata(strata if strata is not None else pd.DataFrame(), holes)
    untested = logged[logged["unit"].notna() & ~np.isin(unit_keys(logged["unit"]), _tested_units(tests, logged, holes))]
    rows, unjudged = [], []
    for done, line in enumerate(route.alignments):
        progress(0.5 + 0.5 * done / len(route.alignments))
        near = _near_holes(line, holes, route.diameter, standard)
        unjudged += list(near["hole_id"][near["above_invert"].isna()])
        gaps = [
            *_evidence_gaps(places[places["alignment"] == line.name], standard.reach),
            *_spacing_gaps(line, near, standard.spacing),
            *_depth_gaps(near, standard.below_invert * route.diameter),
            *_strata_gaps(near, untested, route.diameter),
        ]
        for gap in sorted(gaps, key=lambda gap: (gap.start, list(GAP_LABELS).index(gap.reason))):
            rows += _rows(line, gap)
    findings = (
        (holes["hole_id"][holes[X].isna()], tr("These holes have no position, and do not count: {names}.")),
        (unjudged, tr("Whether these holes are deep enough is not known, for want of a length or a level: {names}.")),
        (unplaced["hole_id"], tr("Strata with no known hole or no thickness are left out, in: {names}.")),
    )
    return Coverage(GAPS.frame(rows), tuple(text.format(names=listed(names)) for names, text in findings if len(names)))


def _tested_units(tests: pd.DataFrame, logged: pd.DataFrame, holes: pd.DataFrame) -> np.ndarray:
    """The units of the tests. One that names none, as in a plain table of cores, has its stratum's."""
    bare = tests[tests["unit"].isna()]
    bare = pd.DataFrame({"owner": match_holes(bare["hole_id"], holes["hole_id"]), "depth": bare["depth_m"]}).dropna()
    strata = logged[["unit", "top_m", "base_m"]].assign(owner=holes["hole_id"].reindex(logged["hole"]).to_numpy())
    met = strata.astype({"owner": object}).merge(bare.astype({"owner": object}))
    met = met[(met["top_m"] <= met["depth"]) & (met["depth"] < met["base_m"])]
    return np.union1d(unit_keys(tests["unit"]), unit_keys(met["unit"]))


def _evidence(places: pd.DataFrame, tests: pd.DataFrame, reach: Reach, progress: Progress) -> np.ndarray:
    """What each place lacks, or nothing. As in the stability map, a place in a unit takes only that unit's tests."""
    reasons = np.full(len(places), "", object)
    place_units, test_units = unit_keys(places["unit"]), unit_keys(tests["unit"])
    place_kinds, test_kinds = face_kinds(places), face_kinds(tests)
    for done, (unit, kind) in enumerate(groups := sorted(set(zip(place_units, place_kinds)))):
        progress(0.5 * done / len(groups))
        rows, in_unit = (place_units == unit) & (place_kinds == kind), (test_units == unit) | (not unit)
        own, alike = tests[in_unit], speaks_for(test_kinds[in_unit], kind)
        points = reach.scaled(places.loc[rows, [X, Y, Z]].to_numpy(float))
        sources = reach.scaled(own[[X, Y, Z]].to_numpy(float))
        core, bound = own.reindex(columns=["noise"])["noise"].notna().to_numpy(), own["bound"].to_numpy(bool)
        sound = alike & ~core & ~own["disturbed"].to_numpy(bool)
        cases = {
            "untested_unit": np.full(len(points), bool(unit) and own.empty),
            "no_level": np.isnan(points[:, 2]) & _any_within(points[:, :2], sources[:, :2], reach.distance),
            "": _any_within(points, sources[sound & ~bound], reach.distance),
            "bounds_only": _any_within(points, sources[sound], reach.distance),
            "cores_only": _any_within(points, sources[alike & core], reach.distance),
            "disturbed_only": _any_within(points, sources[alike], reach.distance),
            "other_ground": _any_within(points, sources, reach.distance),
        }
        reasons[rows] = np.select(list(cases.values()), list(cases), "no_test")
    return reasons


def _any_within(points: np.ndarray, sources: np.ndarray, distance: float) -> np.ndarray:
    found, known = np.zeros(len(points), bool), np.isfinite(points).all(axis=1)
    if len(sources) and known.any():
        found[known] = cKDTree(sources).query(points[known])[0] <= distance
    return found


def _evidence_gaps(places: pd.DataFrame, reach: Reach) -> Iterator[_Gap]:
    units = [unit if isinstance(unit, str) else None for unit in places["unit"]]
    for first, last in runs(list(zip(places["part"], places["reason"], units))):
        reason, unit = places["reason"].iloc[first], units[first]
        if reason:
            text = tr(_MESSAGES["no_test_in_unit" if reason == "no_test" and unit else reason])
            message = text.format(unit=unit, reach=reach.distance, weight=reach.vertical_weight)
            yield _Gap(places["from_m"].iloc[first], places["to_m"].iloc[last], reason, message, unit)


def _near_holes(line: Alignment, holes: pd.DataFrame, diameter: float, standard: Standard) -> pd.DataFrame:
    """The holes in reach by chainage, each with the stretch nearest to it and its height over the invert."""
    found = line.project(holes[[X, Y]].to_numpy(float))
    near = holes.assign(chainage=found.chainage, part=found.part)[found.distance <= standard.reach.distance]
    near = near.sort_values("chainage", kind="stable")
    near["hole_id"] = [name if isinstance(name, str) else tr("(no name)") for name in near["hole_id"]]
    at = near["chainage"].to_numpy()
    near["axis"] = [line.parts[int(part) - 1].levels.at(place).item() for part, place in zip(near["part"], at)]
    distinct = np.unique(at)
    edges = np.concatenate([[line.start], (distinct[1:] + distinct[:-1]) / 2, [line.end]])
    slot = np.searchsorted(distinct, at)
    near["start"] = np.maximum(edges[slot], at - standard.spacing / 2)
    near["end"] = np.minimum(edges[slot + 1], at + standard.spacing / 2)
    invert = near["axis"].astype(float) - diameter / 2
    base = along_holes(near, near["final_depth_m"])[:, 2] - invert
    # A hole of unknown length is judged only if its deepest test is above the crown, or as deep as is wanted.
    tested = along_holes(near, near["deepest_m"])[:, 2] - invert
    near["above_invert"] = base.fillna(
        tested.where((tested > diameter) | (tested <= -standard.below_invert * diameter))
    )
    near["at_level"] = base.isna() & (tested <= diameter)
    return near


def _spacing_gaps(line: Alignment, near: pd.DataFrame, spacing: float) -> Iterator[_Gap]:
    at, names = [line.start, *near["chainage"], line.end], [None, *near["hole_id"], None]
    texts = (
        tr("No hole is in reach of these {length:.0f} m."),
        tr("{length:.0f} m lie between {first} and the end of the line; holes should be at most {spacing:g} m apart."),
        tr("{first} and {second} are {length:.0f} m apart; holes should be at most {spacing:g} m apart."),
    )
    for index in np.flatnonzero(np.diff(at) > spacing + TOUCHING):
        ends = tuple(name for name in names[index : index + 2] if name)
        first, second = (*ends, "", "")[:2]
        message = texts[len(ends)].format(first=first, second=second, length=at[index + 1] - at[index], spacing=spacing)
        yield _Gap(at[index], at[index + 1], "wide_spacing", message, holes=ends)


def _depth_gaps(near: pd.DataFrame, wanted: float) -> Iterator[_Gap]:
    """A hole that is too short leaves no gap if one that is deep enough stands close by."""
    at, above = near["chainage"].to_numpy(float)[:, None], near["above_invert"].to_numpy(float)
    short = (above > TOUCHING) & ~_any_within(
        at, at[(above <= TOUCHING) | near["at_level"].to_numpy(bool)], CLOSE_SPACING
    )
    deep = above <= TOUCHING - wanted
    shallow = (above <= TOUCHING) & ~_any_within(at, at[deep], CLOSE_SPACING)
    for group in _touching(near[short]):
        text = tr("{names}: the deepest stops {height:.1f} m above the invert.")
        if group["final_depth_m"].isna().any():
            text = tr("{names}: not all lengths are given, and nothing is known within {height:.1f} m of the invert.")
        yield _hole_gap(
            group, "short_hole", text.format(names=listed(group["hole_id"]), height=group["above_invert"].min())
        )
    for group in _touching(near[shallow]):
        text = tr("{names}: the deepest stops {depth:.1f} m below the invert, where {wanted:g} m is wanted.")
        depth = abs(group["above_invert"].min())
        yield _hole_gap(group, "shallow_hole", text.format(names=listed(group["hole_id"]), depth=depth, wanted=wanted))


def _strata_gaps(near: pd.DataFrame, untested: pd.DataFrame, diameter: float) -> Iterator[_Gap]:
    """Units with no usable test that holes meet between the crown and the invert."""
    untested = untested[untested["hole"].isin(near.index)]
    holes = near.loc[untested["hole"]]
    top, base = (along_holes(holes, untested[end])[:, 2] - holes["axis"].to_numpy(float) for end in ("top_m", "base_m"))
    met = untested[(top > -diameter / 2) & (base < diameter / 2)]
    text = tr("{unit} lies at tunnel level in {names}, and has no usable test anywhere on the site.")
    for _, layers in met.groupby(met["unit"].map(loose)):
        unit = layers["unit"].iloc[0]
        for group in _touching(near[near.index.isin(layers["hole"])]):
            gap = _hole_gap(group, "untested_unit", text.format(unit=unit, names=listed(group["hole_id"])))
            yield replace(gap, unit=unit)


def _touching(near: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """Groups of holes whose stretches join."""
    return (group for _, group in near.groupby((near["start"] > near["end"].shift() + TOUCHING).cumsum()))


def _hole_gap(group: pd.DataFrame, reason: str, message: str) -> _Gap:
    return _Gap(group["start"].min(), group["end"].max(), reason, message, holes=tuple(group["hole_id"]))


def _rows(line: Alignment, gap: _Gap) -> list[dict]:
    """One row for each part of the alignment that the gap touches."""
    shared = {"alignment": line.name, "reason": gap.reason, "message": gap.message, "unit": gap.unit}
    shared["holes"] = join_ids(gap.holes) if gap.holes else None
    rows = []
    for part in line.parts:
        start, end = max(gap.start, part.start), min(gap.end, part.end)
        if end - start > TOUCHING:
            place = {"part": part.number, "from_m": start, "to_m": end, "length_m": end - start}
            rows.append({**shared, **place, WKB: line_wkb(part.cut(start, end))})
    return rows
