"""Plate load tests in the AGS groups PLTG and PLTT."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..formats.ags import AgsFile
from ..formats.ags_cells import measures
from ..formats.ags_readings import filled_rows, numbered
from ..formats.empty_rows import empty_rows_note
from ..formats.gathering import Gathered
from ..formats.ids import IdIndex
from ..formats.numbers import parse_number
from ..formats.records import Record, match_hole
from ..formats.sheet import Column, Rejection, Sheet
from ..i18n import tr
from ..progress import Progress, silent
from .plate_files import Defaults, PlateReadings, from_columns, one_size

_READINGS = frozenset(("PLTT_LOAD", *numbered("PLTT_SET", 4)))


def read_ags_plates(
    ags: AgsFile, locations: Iterable[str], defaults: Defaults, progress: Progress = silent
) -> Gathered[PlateReadings]:
    """Each test of PLTG with its readings in PLTT, its cycles joined, and the tests that could not be used."""
    general, data, holes = ags.group("PLTG"), ags.group("PLTT"), IdIndex(locations)
    filled = filled_rows(data, _READINGS)
    # Where no row has a reading, they may stand under other headings, which the user must hear of.
    data = data.take(np.flatnonzero(filled).tolist()) if filled.any() else data
    heads, bodies = _ags_tests(general), _ags_tests(data)
    # These are the units of the AGS dictionary, for files that leave theirs blank.
    defaults = replace(defaults, load_unit=defaults.load_unit or "kN", settlement_unit=defaults.settlement_unit or "mm")
    found: Gathered[PlateReadings] = Gathered()
    if empty := len(filled) - len(data):
        found.notes.append(empty_rows_note(empty))
    keys = list({**heads, **bodies})
    for count, key in enumerate(keys):
        progress(count / len(keys))
        head, body = general.take(heads.get(key, [])), _in_order(data.take(bodies.get(key, [])))
        where = body if len(body) else head
        try:
            found.tests.append((_ags_record(key, where, holes), _ags_readings(head, body, defaults)))
        except InputError as error:
            text = tr("Plate test {test} at {hole} ({count} readings): {reason}")
            reason = text.format(test=key[2], hole=key[0], count=len(body), reason=error)
            found.rejected.append(Rejection(where.source, min(where.lines), reason))
    return found


def _ags_tests(group: Sheet) -> dict[tuple[str, float | str, str], list[int]]:
    rows = defaultdict(list)
    keys = zip(group.texts("LOCA_ID", "HOLE_ID"), group.texts("PLTG_DPTH"), group.texts("PLTG_TESN"))
    for row, (hole, depth, name) in enumerate(keys):
        number = parse_number(depth)
        rows[hole, depth if math.isnan(number) else number, name].append(row)
    return rows


def _in_order(data: Sheet) -> Sheet:
    """By cycle, stage and time, as far as those are numbers. AGS does not promise any order of rows."""
    keys = []
    for heading in ("PLTG_CYC", "PLTT_STG", "PLTT_TIME"):
        cells = data.texts(heading)
        numbers = np.array([parse_number(cell) for cell in cells])
        if heading == "PLTG_CYC" and np.isnan(numbers).any():
            order = {cell: place for place, cell in enumerate(dict.fromkeys(cells))}
            numbers = np.array([order[cell] for cell in cells])
        if np.isnan(numbers).any():
            break
        keys.append(numbers)
    return data.take(np.lexsort(keys[::-1]).tolist())


def _ags_record(key: tuple[str, float | str, str], sheet: Sheet, holes: IdIndex) -> Record:
    hole, written, name = key
    column = sheet.column("PLTG_DPTH")
    depth = float(measures(sheet, "m", "PLTG_DPTH")[0])
    if not hole:
        raise InputError(tr("LOCA_ID is empty. Name the location."))
    if column is not None and not depth >= 0:
        raise InputError(tr("The depth '{value}' is not a number from zero up. Correct it.").format(value=written))
    # A test whose location is missing from LOCA still has moduli, though no place on the map.
    hole, note = match_hole(hole, holes) if holes.candidates(hole) else (hole, "")
    return Record(hole, depth, name, sheet, note)


def _ags_readings(head: Sheet, body: Sheet, defaults: Defaults) -> PlateReadings:
    if not len(body):
        raise InputError(tr("PLTT has no readings for it."))
    load, size, reported = body.column("PLTT_LOAD"), head.column("PLTG_PDIA"), head.column("PLTG_EMOD")
    gauges = [column for number in range(1, 5) if (column := body.column(f"PLTT_SET{number}")) is not None]
    if load is None or not gauges:
        raise InputError(tr("PLTT_LOAD or all of PLTT_SET1 to PLTT_SET4 are empty."))
    if size is None and math.isnan(defaults.diameter):
        raise InputError(tr("PLTG gives no PLTG_PDIA for it. Add the plate's diameter there or in the dialog."))
    diameter = math.nan if size is None else one_size(size, "mm")
    readings = from_columns(body, load, gauges, diameter, body.texts("PLTG_CYC"), defaults)
    return replace(readings, reported_modulus=_last_modulus(reported))


def _last_modulus(column: Column | None) -> float:
    """The contractor's modulus of the last cycle that has one. In an unknown unit it is missing, and the test stays."""
    try:
        values = np.empty(0) if column is None else column.values("MPa", "MPa")
    except InputError:
        return math.nan
    return float(next(iter(values[values > 0][::-1]), math.nan))
