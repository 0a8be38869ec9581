"""The boreholes, strata and coordinate system of an AGS file."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..tables.schema import X, Y
from ..tables.site import BOREHOLES, STRATA
from .ags import AgsFile
from .ags_text import is_ours, unescape
from .ids import IdIndex, loose
from .numbers import parse_number
from .placing import along_hole, join_notes
from .records import match_hole
from .sheet import Rejection, Sheet

#: The grids that AGS's list of abbreviations names, and their usual other names.
GRIDS = {"OSGB": "EPSG:27700", "OSGB36": "EPSG:27700", "BNG": "EPSG:27700", "ITM": "EPSG:2157", "OSI": "EPSG:29903"}
_DATUMS = {"WGS84": "EPSG:4326", "ETRS89": "EPSG:4258", "OSGB36": "EPSG:4277"}
#: Where the geological unit may stand, in order of preference.
UNIT_HEADINGS = ("GEOL_GEOL", "GEOL_FORM", "GEOL_GEO2", "GEOL_BGS", "GEOL_LEG")


@dataclass(frozen=True)
class AgsSite:
    """``crs`` is the one that the file states, as in EPSG:27700, or "" if it states none."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    crs: str
    in_degrees: bool
    rejected: tuple[Rejection, ...]


def hole_names(ags: AgsFile, group: Sheet) -> list[str]:
    return texts(ags, group, "LOCA_ID", "HOLE_ID")


def texts(ags: AgsFile, group: Sheet, *headings: str) -> list[str]:
    cells = group.texts(*headings)
    return list(map(unescape, cells) if is_ours(ags) else cells)


def measures(group: Sheet, unit: str, *headings: str) -> np.ndarray:
    """Depths, levels or angles, whose unit AGS fixes where the file leaves it blank. NaN if there are none."""
    column = group.column(*headings)
    return np.full(len(group), math.nan) if column is None else column.values(unit, unit)


def read_site(ags: AgsFile, unit_heading: str = "", prefer_degrees: bool = False) -> AgsSite:
    """Rows of one hole are merged, as AGS 3 splits a wide group in two. A row that contradicts is rejected."""
    group = ags.group("LOCA", "HOLE")
    x, y, kind = _coordinates(group, prefer_degrees)
    columns: dict[str, Any] = {
        X: x,
        Y: y,
        "ground_level_m": measures(group, "m", "LOCA_GL", "HOLE_GL", *(("LOCA_LOCZ", "HOLE_LOCZ") * (kind == "local"))),
        "final_depth_m": measures(group, "m", "LOCA_FDEP", "HOLE_FDEP"),
        "azimuth_deg": measures(group, "deg", "HOLE_ORNT", "LOCA_ORNT"),
        "inclination_deg": measures(group, "deg", "HOLE_INCL", "LOCA_INCL"),
        "hole_type": texts(ags, group, "LOCA_TYPE", "HOLE_TYPE"),
        "grid": group.texts("LOCA_LLZ") if kind == "degrees" else group.texts("LOCA_GREF", "HOLE_GREF"),
    }
    holes: dict[str, dict[str, Any]] = {}
    rejected = []
    for row, name in enumerate(hole_names(ags, group)):
        values = {key: cells[row] for key, cells in columns.items() if cells[row] == cells[row] and cells[row] != ""}
        known = holes.get(name, {})
        if not name:
            rejected.append(Rejection(group.source, group.lines[row], tr("The row names no hole.")))
        elif any(known.get(key, value) != value for key, value in values.items()):
            text = tr("Hole '{hole}' is listed again with other values. The first listing is used.")
            rejected.append(Rejection(group.source, group.lines[row], text.format(hole=name)))
        else:
            holes[name] = {"hole_id": name, **known, **values}
    crs = _settle_grid(holes, kind, ags)
    rejected += _orient(ags, holes)
    for hole in holes.values():
        _tidy(hole, is_ours(ags))
    strata, unlinked = _strata(ags, IdIndex(holes), unit_heading)
    boreholes = BOREHOLES.frame(holes.values()).reindex(columns=[*BOREHOLES.names, X, Y])
    return AgsSite(boreholes, strata, crs, kind == "degrees", (*rejected, *unlinked))


def abbreviations(ags: AgsFile, *headings: str) -> dict[str, str]:
    """What the codes under some headings stand for."""
    group = ags.group("ABBR")
    rows = zip(group.texts("ABBR_HDNG"), group.texts("ABBR_CODE"), group.texts("ABBR_DESC"))
    return {code: meaning for heading, code, meaning in rows if heading.strip("?*").upper() in headings}


def degrees(text: str) -> float:
    """An angle written as degrees:minutes:seconds, or as a decimal.

    >>> degrees("-0:30:36"), degrees("51.5"), degrees("3:30:00 W")
    (-0.51, 51.5, -3.5)
    """
    text = text.strip().upper()
    parts = [abs(parse_number(part)) for part in re.split(r"[:°'\" ]+", text.strip("NSEW\"' "))]
    if len(parts) > 3 or any(part > 60 for part in parts[1:]):
        return math.nan
    angle = sum(part / 60**place for place, part in enumerate(parts))
    return -angle if text.startswith(("-", "S", "W")) or text.endswith(("S", "W")) else angle


def _coordinates(group: Sheet, prefer_degrees: bool) -> tuple[np.ndarray, np.ndarray, str]:
    """One kind of coordinate for the whole file: national, else latitude and longitude, else the site's own."""
    found = {}
    for kind, east, north in (("national", "NATE", "NATN"), ("degrees", "LON", "LAT"), ("local", "LOCX", "LOCY")):
        x, y = (group.column(f"LOCA_{end}", f"HOLE_{end}") for end in (east, north))
        if x is not None and y is not None and kind == "degrees":
            found[kind] = np.array([degrees(cell) for cell in x.cells]), np.array([degrees(cell) for cell in y.cells])
        elif x is not None and y is not None:
            found[kind] = x.numbers(), y.numbers()
    kind = "degrees" if prefer_degrees and "degrees" in found else next(iter(found), "national")
    nowhere = np.full(len(group), math.nan)
    return (*found.get(kind, (nowhere, nowhere)), kind)


def _settle_grid(holes: dict[str, dict[str, Any]], kind: str, ags: AgsFile) -> str:
    """The CRS that most holes state. A hole on another grid loses its position."""
    meanings = abbreviations(ags, "LOCA_GREF")

    def stated(code: str) -> str:
        match = re.search(r"EPSG\W{0,2}(\d{4,6})", f"{code} {meanings.get(code, '')}", re.IGNORECASE)
        names = _DATUMS if kind == "degrees" else GRIDS
        return f"EPSG:{match[1]}" if match else names.get(loose(code).upper().replace("-", ""), code)

    grids = {name: stated(hole["grid"]) for name, hole in holes.items() if "grid" in hole and X in hole}
    if kind == "local" or not grids:
        return ""
    commonest = pd.Series(list(grids.values())).mode()[0]
    for name, grid in grids.items():
        if grid != commonest:
            text = tr("The hole is on the grid '{grid}' and the rest on '{other}', so it is not on the map.")
            holes[name].update({X: math.nan, Y: math.nan, "note": text.format(grid=grid, other=commonest)})
    return commonest if re.fullmatch(r"EPSG:\d+", commonest) else ""


def _orient(ags: AgsFile, holes: dict[str, dict[str, Any]]) -> list[Rejection]:
    """AGS 4 gives a direction for each length of a hole. They are summed into one straight line."""
    group, index, rejected = ags.group("HORN"), IdIndex(holes), []
    lengths = measures(group, "m", "HORN_BASE") - measures(group, "m", "HORN_TOP")
    parts: dict[str, list[tuple[float, float, float]]] = {}
    angles = measures(group, "deg", "HORN_ORNT"), measures(group, "deg", "HORN_INCL")
    for line, name, length, azimuth, inclination in zip(group.lines, hole_names(ags, group), lengths, *angles):
        try:
            hole = match_hole(name, index)[0]
        except InputError as error:
            rejected.append(Rejection(group.source, line, str(error)))
            continue
        if math.isfinite(inclination):
            parts.setdefault(hole, []).append((length if length > 0 else 1.0, azimuth, inclination))
    for hole, legs in parts.items():
        _, azimuth, inclination = legs[0]
        if len({(str(bearing), dip) for _, bearing, dip in legs}) > 1:
            steps = [along_hole(length, 0 if abs(dip) == 90 else bearing, abs(dip)) for length, bearing, dip in legs]
            east, north, down = np.sum(steps, axis=0)
            azimuth = math.degrees(math.atan2(east, north)) % 360
            inclination = math.degrees(math.asin(down / sum(length for length, _, _ in legs)))
            note = tr("The hole bends, and is taken as straight in its mean direction.")
            holes[hole]["note"] = join_notes(holes[hole].get("note"), note)
        holes[hole].update(azimuth_deg=azimuth, inclination_deg=inclination)
    return rejected


def _tidy(hole: dict[str, Any], trusted: bool) -> None:
    """Logging programs write 0 for what nobody entered."""
    if not trusted and hole.get("inclination_deg") == 0 == hole.get("azimuth_deg"):
        hole["azimuth_deg"] = math.nan
    if not trusted and hole.get(X) == 0 == hole.get(Y):
        note = tr("The coordinates are 0, 0, which is taken to mean that they are unknown.")
        hole.update({X: math.nan, Y: math.nan, "note": join_notes(hole.get("note"), note)})
    if math.isnan(hole.get(X, math.nan) + hole.get(Y, math.nan)):
        hole.update({X: math.nan, Y: math.nan, "note": hole.get("note") or tr("The hole has no coordinates.")})


def _strata(ags: AgsFile, holes: IdIndex, unit_heading: str) -> tuple[pd.DataFrame, list[Rejection]]:
    group = ags.group("GEOL")
    units = texts(ags, group, *([unit_heading] if unit_heading else UNIT_HEADINGS))
    tops, bases = measures(group, "m", "GEOL_TOP"), measures(group, "m", "GEOL_BASE")
    rows, rejected = [], []
    for line, name, top, base, unit, description in zip(
        group.lines, hole_names(ags, group), tops, bases, units, texts(ags, group, "GEOL_DESC")
    ):
        try:
            hole = match_hole(name, holes)[0]
            if math.isnan(top) or base < top:
                raise InputError(tr("The stratum has no top, or its base is above its top. Correct its depths."))
        except InputError as error:
            rejected.append(Rejection(group.source, line, str(error)))
        else:
            rows.append(
                {
                    "hole_id": hole,
                    "top_m": top,
                    "base_m": base,
                    "unit": unit or None,
                    "description": description or None,
                }
            )
    return STRATA.frame(rows), rejected
