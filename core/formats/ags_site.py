"""The boreholes, strata and coordinate system of an AGS file."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..sentinels import marked_levels
from ..tables.schema import X, Y
from ..tables.site import BOREHOLES, STRATA
from .ags import AgsFile
from .ags_cells import abbreviations, codes, hole_names, measures, texts
from .ags_positions import DEGREES, GRIDS, LOCAL, Maps, degrees, read_positions
from .ags_text import UPWARD_REMARK, is_ours
from .empty_rows import EmptyRow, in_runs
from .ids import IdIndex, loose
from .placing import FULL_TURN, VERTICAL, along_hole, hole_dip, join_notes
from .records import match_hole
from .sheet import Rejection, Sheet

__all__ = [
    "GRIDS",
    "UNIT_HEADINGS",
    "AgsSite",
    "abbreviations",
    "degrees",
    "hole_names",
    "linkable",
    "measures",
    "read_site",
    "texts",
]

#: Where the geological unit may stand, in order of preference.
UNIT_HEADINGS = ("GEOL_GEOL", "GEOL_FORM", "GEOL_GEO2", "GEOL_BGS", "GEOL_LEG")
#: A file whose holes all have negative inclinations, one of them steeper than this, counts downward as negative.
_STEEP = 45.0

_Holes = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class AgsSite:
    """``crs`` is the one that the file states, as in EPSG:27700, or "" if it states none."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    crs: str
    in_degrees: bool
    rejected: tuple[Rejection, ...]
    warnings: tuple[str, ...] = ()


def read_site(
    ags: AgsFile,
    unit_heading: str = "",
    prefer_degrees: bool = False,
    maps: Maps | None = None,
    elsewhere: Iterable[str] = (),
) -> AgsSite:
    """Rows of one hole are merged, as AGS 3 splits a wide group in two. A row that contradicts is rejected.

    Strata may also belong to the holes that are listed ``elsewhere``, in the site's other files.
    """
    group = ags.group("LOCA", "HOLE")
    places = read_positions(ags, prefer_degrees, maps or Maps(), is_ours(ags))
    levels = ("LOCA_GL", "HOLE_GL", *(("LOCA_LOCZ", "HOLE_LOCZ") * (places.kind == LOCAL)))
    ground = measures(group, "m", *levels)
    # Logging programs write 0 for a level that nobody entered.
    unset = marked_levels(ground, or_zero=not is_ours(ags)) & (ground == 0)
    columns: dict[str, Any] = {
        X: places.xy[:, 0],
        Y: places.xy[:, 1],
        "ground_level_m": np.where(unset, math.nan, ground),
        "final_depth_m": measures(group, "m", "LOCA_FDEP", "HOLE_FDEP"),
        "azimuth_deg": measures(group, "deg", "HOLE_ORNT", "LOCA_ORNT"),
        "inclination_deg": measures(group, "deg", "HOLE_INCL", "LOCA_INCL"),
        "hole_type": texts(ags, group, "LOCA_TYPE", "HOLE_TYPE"),
    }
    holes: _Holes = {}
    rejected: list[Rejection] = []
    for row, (name, level_note) in enumerate(zip(hole_names(ags, group), _level_notes(group, levels, unset))):
        values = {key: cells[row] for key, cells in columns.items() if cells[row] == cells[row] and cells[row] != ""}
        known = holes.get(name, {})
        if not name:
            kind = Rejection if any(values.values()) else EmptyRow
            rejected.append(kind(group.source, group.lines[row], tr("The row names no hole.")))
        elif any(known.get(key, value) != value for key, value in values.items()):
            text = tr("Hole '{hole}' is listed again with other values. The first listing is used.")
            rejected.append(Rejection(group.source, group.lines[row], text.format(hole=name)))
        else:
            note = join_notes(known.get("note"), places.notes[row], level_note)
            holes[name] = {"hole_id": name, **known, **values, "note": note}
    for hole in holes.values():
        if X not in hole:
            hole["note"] = hole["note"] or tr("The hole has no coordinates.")
    rejected += _orient(ags, holes)
    heading, warning = _unit_heading(ags.group("GEOL"), unit_heading)
    strata, unlinked = _strata(ags, IdIndex(linkable(holes, elsewhere)), heading)
    boreholes = BOREHOLES.frame(holes.values()).reindex(columns=[*BOREHOLES.names, X, Y])
    warnings = tuple(filter(None, [*places.warnings, warning]))
    return AgsSite(boreholes, strata, places.crs, places.kind == DEGREES, (*rejected, *unlinked), warnings)


def linkable(own: Iterable[str], elsewhere: Iterable[str]) -> list[str]:
    """The names that a file's rows may use: its own holes', and one spelling of each that it lacks."""
    names = list(own)
    spelt = {loose(name): name for name in reversed(list(elsewhere))}
    return [*names, *(spelt[key] for key in sorted(spelt.keys() - set(map(loose, names))))]


def _level_notes(group: Sheet, headings: Iterable[str], unset: np.ndarray) -> list[str]:
    column = group.column(*headings)
    if column is None:
        return [""] * len(group)
    text = tr("The ground level {value} is taken as a code for a missing value.")
    return [text.format(value=cell) if coded else "" for cell, coded in zip(column.cells, codes(column) | unset)]


def _orient(ags: AgsFile, holes: _Holes) -> list[Rejection]:
    """AGS 4 gives a direction for each length of a hole. They are summed into one straight line."""
    group, index, rejected = ags.group("HORN"), IdIndex(holes), []
    lengths = measures(group, "m", "HORN_BASE") - measures(group, "m", "HORN_TOP")
    parts: dict[str, list[tuple[float, float, float]]] = {}
    angles = measures(group, "deg", "HORN_ORNT"), measures(group, "deg", "HORN_INCL")
    for line, name, length, azimuth, inclination in zip(group.lines, hole_names(ags, group), lengths, *angles):
        try:
            if math.isfinite(inclination):
                leg = length if length > 0 else 1.0, azimuth, inclination
                parts.setdefault(match_hole(name, index)[0], []).append(leg)
        except InputError as error:
            rejected.append(Rejection(group.source, line, str(error)))
    for name, hole in holes.items():
        if "inclination_deg" in hole:
            parts.setdefault(name, [(1.0, hole.get("azimuth_deg", math.nan), hole["inclination_deg"])])
    written = [inclination for legs in parts.values() for _, _, inclination in legs]
    if is_ours(ags):
        rising = UPWARD_REMARK in group.texts("HORN_REM")
    else:
        # AGS measures positively downward, but some contractors write -90 for a vertical hole, as miners do.
        rising = -VERTICAL not in written and (max(written, default=0) > 0 or min(written, default=0) >= -_STEEP)
    for name, legs in parts.items():
        turned = [(size, to, dip + FULL_TURN if rising and -VERTICAL <= dip < 0 else dip) for size, to, dip in legs]
        holes[name].update(_straightened(turned, holes[name]["note"]))
    return rejected


def _straightened(legs: list[tuple[float, float, float]], note: str | None) -> dict[str, Any]:
    """One direction for a hole's legs, which are rows of length, azimuth and inclination."""
    _, azimuth, inclination = legs[0]
    if len({(str(bearing), dip) for _, bearing, dip in legs}) > 1:
        dips = [hole_dip(bearing, dip)[0] for _, bearing, dip in legs]
        steps = [along_hole(size, 0 if abs(dip) == VERTICAL else to, dip) for (size, to, _), dip in zip(legs, dips)]
        east, north, down = np.sum(steps, axis=0)
        azimuth = math.degrees(math.atan2(east, north)) % FULL_TURN
        sine = np.clip(down / sum(length for length, _, _ in legs), -1, 1)
        inclination = math.degrees(math.asin(sine)) % FULL_TURN if sine == sine else 2 * VERTICAL
        note = join_notes(note, tr("The hole bends, and is taken as straight in its mean direction."))
    return {"azimuth_deg": azimuth, "inclination_deg": inclination, "note": note}


def _unit_heading(group: Sheet, chosen: str) -> tuple[str, str]:
    """The first heading that is at least half as full as the fullest, and a warning if that loses or skips units."""
    counts = {heading: sum(map(bool, group.texts(heading))) for heading in UNIT_HEADINGS}
    fullest = max(counts, key=lambda heading: counts[heading])
    heading = chosen or next(name for name, count in counts.items() if 2 * count >= counts[fullest])
    count, first = sum(map(bool, group.texts(heading))), next((name for name in counts if counts[name]), heading)
    other = fullest if count < counts[fullest] else heading if chosen else first
    if other == heading:
        return heading, ""
    text = tr(
        "The geological unit comes from {heading}, which {count} of {total} strata have; {other} has {others}. "
        "UNIT_HEADING chooses another heading."
    )
    return heading, text.format(heading=heading, count=count, total=len(group), other=other, others=counts[other])


def _named(code: str, names: dict[str, str]) -> str:
    """What a code stands for, or each of several that a plus sign joins; "" if the file names none of them."""
    whole = names.get(code) or names.get(loose(code))
    parts = [(part, names.get(part) or names.get(loose(part))) for part in code.split("+")]
    return whole or (" + ".join(name or part for part, name in parts) if any(name for _, name in parts) else "")


def _strata(ags: AgsFile, holes: IdIndex, unit_heading: str) -> tuple[pd.DataFrame, list[Rejection]]:
    group, names = ags.group("GEOL"), abbreviations(ags, unit_heading)
    names = {**{loose(code): name for code, name in names.items()}, **names}
    tops, bases = measures(group, "m", "GEOL_TOP"), measures(group, "m", "GEOL_BASE")
    written = zip(*(texts(ags, group, heading) for heading in (unit_heading, "GEOL_DESC", "GEOL_LEG")))
    rows: list[dict[str, Any]] = []
    rejected: list[Rejection] = []
    unlinked: list[Rejection] = []
    for line, name, top, base, (unit, description, legend) in zip(
        group.lines, hole_names(ags, group), tops, bases, written
    ):
        if not (unit or description or legend or top > 0 or base > 0):
            rejected.append(EmptyRow(group.source, line))
            continue
        try:
            hole = match_hole(name, holes)[0]
        except InputError as error:
            unlinked.append(Rejection(group.source, line, str(error)))
            continue
        if math.isnan(top) or base < top:
            reason = tr("The stratum has no top, or its base is above its top. Correct its depths.")
            rejected.append(Rejection(group.source, line, reason))
            continue
        said = {"unit": unit, "unit_name": _named(unit, names), "description": description, "legend": legend}
        rows.append(
            {"hole_id": hole, "top_m": top, "base_m": base, **{key: text or None for key, text in said.items()}}
        )
    return STRATA.frame(rows), [*rejected, *in_runs(unlinked, 2)]
