"""Where the holes of an AGS file stand: on a national grid, in degrees, or on the site's own grid."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field
from typing import Callable

import numpy as np
import pandas as pd

from ..i18n import tr
from .ags import AgsFile
from .ags_cells import FEET, abbreviations, codes, measures
from .ids import loose
from .numbers import parse_number
from .sheet import Sheet

#: The grids that AGS's list of abbreviations names, and their usual other names.
GRIDS = {"OSGB": "EPSG:27700", "OSGB36": "EPSG:27700", "BNG": "EPSG:27700", "ITM": "EPSG:2157", "OSI": "EPSG:29903"}
WGS84, OSGB36 = "EPSG:4326", "EPSG:4277"
_DATUMS = {"WGS84": WGS84, "ETRS89": "EPSG:4258", "OSGB36": OSGB36}
NATIONAL, DEGREES, LOCAL = "national", "degrees", "local"
_HEADINGS = {NATIONAL: ("NATE", "NATN"), DEGREES: ("LON", "LAT"), LOCAL: ("LOCX", "LOCY")}


@dataclass(frozen=True)
class Maps:
    """What QGIS adds: the CRS that the user chose, rows of (x, y) from one CRS in another, and a CRS's unit."""

    chosen: str = ""
    convert: Callable[[np.ndarray, str, str], np.ndarray] | None = None
    in_feet: Callable[[str], bool] | None = None


@dataclass
class Positions:
    """Each row's (x, y) of one ``kind``, and its note. ``crs`` is the one that the file states, or ""."""

    xy: np.ndarray
    kind: str
    crs: str
    notes: list[str]
    warnings: list[str] = field(default_factory=list)

    @property
    def known(self) -> np.ndarray:
        return np.isfinite(self.xy).all(axis=1)

    def forget(self, rows: np.ndarray, note: str) -> None:
        self.xy[rows] = math.nan
        for row in np.flatnonzero(rows):
            self.notes[row] = note


def degrees(text: str) -> float:
    """An angle written as degrees:minutes:seconds, or as a decimal.

    >>> degrees("-0:30:36"), degrees("51.5"), degrees("3:30:00 W")
    (-0.51, 51.5, -3.5)
    """
    text = text.strip().upper().replace(",", ".")
    parts = [abs(parse_number(part)) for part in re.split(r"[:°'\" ]+", text.strip("NSEW\"' "))]
    if len(parts) > 3 or any(part > 60 for part in parts[1:]):
        return math.nan
    angle = sum(part / 60**place for place, part in enumerate(parts))
    return -angle if text.startswith(("-", "S", "W")) or text.endswith(("S", "W")) else angle


def read_positions(ags: AgsFile, prefer_degrees: bool, maps: Maps, trusted: bool) -> Positions:
    """One kind of coordinate for the whole file: national, else latitude and longitude, else the site's own."""
    found = {kind: _read_kind(ags, kind, maps, trusted) for kind in _HEADINGS}
    national, angles = found[NATIONAL], found[DEGREES]
    grid = national.crs if prefer_degrees else maps.chosen or national.crs
    can_convert = bool(grid and maps.convert)
    # Without a way to convert, degrees are better where they place every hole that the grid does, and more.
    fuller = not can_convert and (angles.known >= national.known).all() and (angles.known > national.known).any()
    if angles.known.any() and (prefer_degrees or fuller):
        main, other = angles, national
    else:
        main = next((each for each in found.values() if each.known.any()), national)
        other = national if main is angles else angles
    lacking = ~main.known & other.known
    if not (angles.crs or prefer_degrees) and (main is angles or (lacking.any() and can_convert)):
        angles.crs = WGS84
        main.warnings.append(tr("The latitudes and longitudes have no known datum, and are taken to be on WGS 84."))
    if lacking.any() and can_convert and maps.convert:
        ends = grid, angles.crs or maps.chosen
        main.forget(lacking, tr("The hole's position is converted from its other coordinates."))
        main.xy[lacking] = maps.convert(other.xy[lacking], *(ends if main is angles else ends[::-1]))
    elif lacking.any():
        text = tr(
            "Some holes have grid coordinates only and others degrees only, so not all are on the map. "
            "Import the file in QGIS, and choose its grid as the CRS."
        )
        main.forget(lacking, text)
        main.warnings.append(text)
    for row in np.flatnonzero(~main.known & found[LOCAL].known):
        main.notes[row] = tr("The hole has only the site's own coordinates, unlike the rest, so it is not on the map.")
    return main


def _read_kind(ags: AgsFile, kind: str, maps: Maps, trusted: bool) -> Positions:
    group = ags.group("LOCA", "HOLE")
    found = Positions(np.full((len(group), 2), math.nan), kind, "", [""] * len(group))
    east, north = (group.column(f"LOCA_{end}", f"HOLE_{end}") for end in _HEADINGS[kind])
    if east is None or north is None:
        return found
    if kind == DEGREES:
        found.xy[:] = [(degrees(x), degrees(y)) for x, y in zip(east.cells, north.cells)]
        coded = (np.abs(found.xy) > (360, 90)).any(axis=1)
    else:
        found.xy[:] = np.column_stack([east.numbers(), north.numbers()])
        coded = codes(east) | codes(north) | (found.xy == -1).all(axis=1)
    if not trusted:
        # Logging programs write 0 for what nobody entered.
        zero = tr("The coordinates are 0, 0, which is taken to mean that they are unknown.")
        found.forget((found.xy == 0).all(axis=1), zero)
        found.forget(coded, tr("The coordinates are a code for a missing value, so the hole is not on the map."))
    found.xy[~found.known] = math.nan
    if kind != LOCAL:
        _settle_grid(found, group, abbreviations(ags, "LOCA_GREF"))
    crs = maps.chosen or found.crs
    # These grids have their origins out at sea.
    if kind == NATIONAL and crs in GRIDS.values() and not trusted:
        small = (np.abs(found.xy) <= 90).all(axis=1)
        text = tr(
            "The hole's grid coordinates look like degrees, so it is not on the map. "
            "Move them to LOCA_LON and LOCA_LAT, or choose a CRS in degrees."
        )
        found.forget(small, text)
        found.warnings += [text] * bool(small.any())
    if kind != DEGREES and FEET.fullmatch(east.unit) and not (crs and maps.in_feet and maps.in_feet(crs)):
        metres = np.column_stack([measures(group, "m", column.name) for column in (east, north)])
        found.xy[found.known] = metres[found.known]
        found.warnings.append(
            tr("The coordinates are in feet, and are converted to metres. For a grid in feet, choose its CRS.")
        )
        if maps.in_feet is None and found.crs not in GRIDS.values():
            found.crs = ""
    elif east.unit == "m" and crs and maps.in_feet and maps.in_feet(crs):
        found.warnings.append(
            tr("The file says that its coordinates are metres, but they are taken as the CRS's feet.")
        )
    return found


def _settle_grid(found: Positions, group: Sheet, meanings: dict[str, str]) -> None:
    """The CRS that most holes state. A hole on another grid loses its position."""

    def stated(code: str) -> str:
        match = re.search(r"EPSG\W{0,2}(\d{4,6})", f"{code} {meanings.get(code, '')}", re.IGNORECASE)
        names = _DATUMS if found.kind == DEGREES else GRIDS
        return f"EPSG:{match[1]}" if match else names.get(loose(code).upper().replace("-", ""), code)

    written = group.texts("LOCA_LLZ") if found.kind == DEGREES else group.texts("LOCA_GREF", "HOLE_GREF")
    grids = pd.Series(
        [stated(code) if code and known else None for code, known in zip(written, found.known)], dtype=object
    )
    if grids.isna().all():
        return
    commonest = grids.mode()[0]
    for grid in set(grids.dropna()) - {commonest}:
        text = tr("The hole is on the grid '{grid}' and the rest on '{other}', so it is not on the map.")
        found.forget((grids == grid).to_numpy(), text.format(grid=grid, other=commonest))
    found.crs = commonest if re.fullmatch(r"EPSG:\d+", commonest) else ""
