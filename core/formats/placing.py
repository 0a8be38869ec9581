"""Where a test lies: its point on a straight borehole, and the geological unit there."""

from __future__ import annotations

import math
from collections import defaultdict
from typing import Any

import pandas as pd

from ..i18n import mark, tr
from ..tables.schema import X, Y, Z
from .ids import IdIndex

#: Columns that ``locate`` adds: how far a test lies from its collar in plan, in true metres.
EAST, NORTH = "offset_east_m", "offset_north_m"
#: Inclinations turn downward from the horizontal, so those of upward holes run from 360° back to 270°.
VERTICAL, FULL_TURN = 90.0, 360.0
NO_STRESS = mark("The hole is level or rises, so the test's depth gives no σh. Enter it in sigma_h_mpa.")


def join_notes(*notes: object) -> str | None:
    """Sentences as one note, each once. None if there are none."""
    joined = ""
    for note in notes:
        if isinstance(note, str) and f" {note} " not in f" {joined} ":
            joined = f"{joined} {note}".strip()
    return joined or None


def from_vertical(angle: float) -> float:
    """The inclination of a hole that makes this angle with the downward vertical. An impossible one stays so.

    >>> from_vertical(30.0), from_vertical(120.0)
    (60.0, 330.0)
    """
    if 0 <= angle <= 2 * VERTICAL:
        return (VERTICAL - angle) % FULL_TURN
    return VERTICAL - angle if angle > -2 * VERTICAL else angle


def hole_dip(azimuth: float, inclination: float) -> tuple[float, str]:
    """Degrees below the horizontal, negative upward and NaN where impossible; and what had to be assumed.

    >>> [hole_dip(45, angle)[0] for angle in (math.nan, 60, -60, 330, 120)], hole_dip(0, 0)[0]
    ([90.0, 60, 60, -30.0, nan], 90.0)
    """
    if math.isnan(inclination) or abs(inclination) == VERTICAL:
        return VERTICAL, ""
    # Logging programs write 0 for what nobody entered.
    if inclination == 0 and (azimuth == 0 or math.isnan(azimuth)):
        text = tr(
            "The hole is written as horizontal with no azimuth, or 0, and is taken to be vertical. North is 360°."
        )
        return VERTICAL, text
    if FULL_TURN - VERTICAL <= inclination <= FULL_TURN:
        return inclination - FULL_TURN, ""
    if abs(inclination) > VERTICAL:
        text = tr("The hole's inclination of {angle:g}° is not between 0 and 90°, so the test has no elevation.")
        return math.nan, text.format(angle=inclination)
    text = tr("The hole's negative inclination is taken as downward. If it points upward, add 360°.")
    return abs(inclination), text if inclination < 0 else ""


def along_hole(depth: float, azimuth: float, inclination: float) -> tuple[float, float, float]:
    """Metres east, north and down from the collar. Degrees: azimuth from north, inclination below the horizontal.

    >>> [round(length, 3) for length in along_hole(10, azimuth=90, inclination=30)]
    [8.66, 0.0, 5.0]
    """
    plan = depth * math.cos(math.radians(inclination))
    heading = math.radians(azimuth)
    return plan * math.sin(heading), plan * math.cos(heading), depth * math.sin(math.radians(inclination))


def locate(tests: pd.DataFrame, boreholes: pd.DataFrame, strata: pd.DataFrame | None = None) -> pd.DataFrame:
    """Tests of any kind, by ``hole_id`` and ``depth_m``, with ``vertical_m``, ``level_m``, ``unit`` and ``note``.

    X and Y are the collar's, beside the offsets EAST and NORTH, which need a CRS to be added. An unknown ground
    level gives an unknown Z. A unit that a test already has is kept.
    """
    holes: dict[str, dict[str, Any]] = {}
    for hole in boreholes.to_dict("records"):
        holes.setdefault(hole["hole_id"], hole)
    layers = _layers_by_hole(strata, IdIndex(name for name in holes if isinstance(name, str)))
    rows = []
    for test in tests.to_dict("records"):
        hole = holes.get(test["hole_id"], {})
        x, y, ground, azimuth, inclination = (
            _number(hole.get(key)) for key in (X, Y, "ground_level_m", "azimuth_deg", "inclination_deg")
        )
        depth = _number(test.get("depth_m"))
        east, north, down, remark = offsets(depth, azimuth, inclination)
        notes = [test.get("note"), remark]
        if down <= 0 < depth and "sigma_h_mpa" in test and not _number(test["sigma_h_mpa"]) >= 0:
            notes.append(tr(NO_STRESS))
        if math.isnan(ground):
            notes.append(tr("The hole has no ground level, so the test has no elevation."))
        if math.isnan(x + y):
            notes.append(tr("The hole has no position, so the test is not on the map."))
        unit = test.get("unit")
        unit = unit if isinstance(unit, str) else _unit_at(layers.get(test["hole_id"], []), depth)
        level = round(ground - down, 6)
        rows.append((x, y, level, level, round(down, 6), east, north, unit, join_notes(*notes)))
    names = [X, Y, Z, "level_m", "vertical_m", EAST, NORTH, "unit", "note"]
    found = pd.DataFrame(rows, columns=names, index=tests.index).astype(dict.fromkeys(names[:-2], float))
    return tests.assign(**{name: found[name] for name in names})


def _number(value: Any) -> float:
    return math.nan if value is None else float(value)


def offsets(depth: float, azimuth: float, inclination: float) -> tuple[float, float, float, str]:
    """Metres east, north and down from the collar for a hole's direction as it is written, and a remark."""
    dip, remark = hole_dip(azimuth, inclination)
    east, north, down = along_hole(depth, azimuth, dip)
    if not abs(dip) < VERTICAL:
        return 0.0, 0.0, down, remark
    if math.isnan(azimuth):
        unaimed = tr("The hole is inclined but has no azimuth, so the test is drawn below its collar.")
        return 0.0, 0.0, down, f"{remark} {unaimed}".strip()
    return east, north, down, remark


def _layers_by_hole(strata: pd.DataFrame | None, holes: IdIndex) -> dict[str, list[tuple[float, float, Any]]]:
    layers = defaultdict(list)
    if strata is not None:
        ordered = strata.sort_values("top_m", kind="stable")
        for name, *layer in ordered[["hole_id", "top_m", "base_m", "unit"]].itertuples(index=False):
            matches = holes.candidates(name) if isinstance(name, str) else []
            if len(matches) == 1:
                layers[matches[0]].append(tuple(layer))
    return layers


def _unit_at(layers: list[tuple[float, float, Any]], depth: float) -> str | None:
    """A test on a boundary belongs to the layer below it, and one at the very bottom to the last layer."""
    holding = [unit for top, base, unit in layers if top <= depth and not depth > base]
    return holding[-1] if holding and isinstance(holding[-1], str) else None
