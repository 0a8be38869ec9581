"""From the table of one pressuremeter test to its curve."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..tables.site import TESTS
from . import curve_names as names
from .gathering import Gathered
from .placing import join_notes
from .probes import MEASURES, Corrections, Curve, Imported, Probe, cavity, make_curve, readings_frame
from .records import Record, name_test, unique_names
from .sheet import Column, Rejection, Sheet
from .tables import read_sheets
from .units import quantity_of

#: A single point is no curve.
MIN_READINGS = 2
_CALIBRATION = re.compile(r"\W*(calib|[ée]talonnage|校正|較正|検定|キャリブレーション)", re.IGNORECASE)
#: The title of an Elast Logger's calibration, as in "(Kp correct)".
_LOGGER_CALIBRATION = re.compile(r"\(K\w? correct\)", re.IGNORECASE)


@dataclass(frozen=True)
class CurveOptions:
    """``measure`` is a key of MEASURES, or "" for the best that a table has. Units serve where a header has none."""

    measure: str = ""
    pressure_unit: str = ""
    length_unit: str = ""
    strain_unit: str = ""
    volume_unit: str = ""
    time_unit: str = ""
    probe: Probe = field(default_factory=Probe)
    corrections: Corrections = field(default_factory=Corrections)


def refuse_calibration(sheet: Sheet) -> None:
    titled = any(_CALIBRATION.match(name) for name in (sheet.name, PurePath(sheet.file).name))
    if titled or sheet.entry(names.PIPE) is not None or _LOGGER_CALIBRATION.search(sheet.preamble):
        raise InputError(tr("This is a calibration of the probe, not a test of the ground."))


def read_curve(sheet: Sheet, options: CurveOptions) -> Curve:
    """The readings of a table that holds one test."""
    column = sheet.find(names.PRESSURE)
    if column is None:
        text = tr("None of the columns {columns} is the pressure. Name one as in 'Pressure (kPa)'.")
        raise InputError(text.format(columns=_listing(sheet)))
    pressure = column.values("MPa", _text(sheet, names.PRESSURE_UNIT) or options.pressure_unit)
    measure, measured = _measured(sheet, options)
    probe = Probe() if measure in ("radius", "diameter") else _probe(sheet, options)
    pressure, radius = cavity(pressure, measured, measure, probe.otherwise(options.probe), options.corrections)
    seq, time, note = np.full(len(sheet), math.nan), np.full(len(sheet), math.nan), None
    try:
        if (column := sheet.find(names.SEQUENCE)) is not None:
            seq = column.numbers()
        if (column := sheet.find(names.TIME)) is not None:
            time = column.values("s", options.time_unit)
    except InputError as error:
        note = tr("The times are left out: {reason}").format(reason=error)
    curve = make_curve(sheet.source, sheet.lines, seq, pressure, radius, time)
    if len(curve.seq) < MIN_READINGS:
        raise InputError(tr("Fewer than two rows have numbers for both pressure and expansion, so there is no curve."))
    return replace(curve, note=note)


def read_membrane(path: str | Path, options: CurveOptions, encoding: str = "", decimal: str = "") -> Corrections:
    """The corrections, with the first inflation of a membrane's calibration in air."""
    sheet = next((sheet for sheet in read_sheets(path, encoding, decimal) if len(sheet)), None)
    try:
        if sheet is None:
            raise InputError(tr("No table was found. It needs a row of headings with rows of numbers below it."))
        curve = read_curve(sheet, replace(options, corrections=Corrections()))
    except InputError as error:
        raise InputError(tr("{source}: {reason}").format(source=Path(path).name, reason=error)) from None
    rising = np.concatenate([[True], curve.radius[1:] > np.maximum.accumulate(curve.radius)[:-1]])
    return replace(options.corrections, membrane=tuple(zip(curve.radius[rising], curve.pressure[rising])))


def curve_tables(gathered: Gathered[Curve]) -> Imported:
    """The tests and readings of what was gathered. A second copy of a test is rejected."""
    tests, curves, rejected = [], [], list(gathered.rejected)
    seen: dict[tuple[Any, ...], str] = {}
    for record, curve in gathered.tests:
        key = (
            record.hole,
            record.depth,
            record.label,
            curve.pressure.round(6).tobytes(),
            curve.radius.round(6).tobytes(),
        )
        if key in seen:
            reason = tr("This is a copy of the test in {source}.").format(source=seen[key])
            rejected.append(Rejection(record.sheet.source, record.sheet.lines[0], reason))
            continue
        seen[key] = record.sheet.source
        tests.append(_test(record, curve))
        curves.append(curve)
        rejected += curve.rejected
    # A test keeps its own id where every test has a different one, and that is more than a count.
    labels = [test["label"] for test in tests]
    own = len(set(labels)) == len(labels) and all(label and not label.isdigit() for label in labels)
    ids = labels if own else unique_names([name_test(test["hole_id"], test["depth_m"]) for test in tests])
    frame = TESTS.frame(tests).assign(test_id=pd.Series(ids, dtype=object))
    return Imported(frame[list(TESTS.names)], readings_frame(ids, curves), rejected)


def _test(record: Record, curve: Curve) -> dict[str, Any]:
    sheet, note = record.sheet, None
    test = {"hole_id": record.hole, "depth_m": record.depth, "label": record.label, "source": sheet.source}
    title = sheet.preamble.partition("\n")[0]
    try:
        # The instrument's name in a title matters: a jack's record must not be read as a cavity's.
        named = title if re.search("elast|kkt|goodman|jack|ジャッキ", title, re.IGNORECASE) else None
        test["probe"] = _text(sheet, names.PROBE) or named
        unit = _text(sheet, (*names.GEOLOGY, "unit"))
        test["unit"] = None if quantity_of(unit) == "pressure" else unit or None
        test["sigma_h_mpa"] = _size(sheet, names.SIGMA_H, "MPa", "")
    except InputError as error:
        note = str(error)
    return {**test, "note": join_notes(record.note, curve.note, note)}


def _listing(sheet: Sheet) -> str:
    return ", ".join(
        f"'{column.heading[:40]}'" for column in sheet.columns[:12] if column.heading and any(column.cells)
    )


def _measured(sheet: Sheet, options: CurveOptions) -> tuple[str, np.ndarray]:
    """The first measure that varies: a column that stays the same describes the probe or the hole."""
    defaults = {"mm": options.length_unit, "-": options.strain_unit, "cm3": options.volume_unit}
    found = []
    for measure in [options.measure] if options.measure else MEASURES:
        column = sheet.find(names.MEASURES[measure])
        columns = [] if column is None else [column]
        if measure == "displacement" and not columns:
            columns = [arm for spellings in names.ARMS if (arm := sheet.find(spellings)) is not None]
        if columns:
            found.append((measure, columns))
    for measure, spellings in (("radius", names.PROBE_RADIUS), ("diameter", names.PROBE_DIAMETER)):
        # A size of the probe that changes from row to row is the measure.
        if not found and options.measure in ("", measure) and (column := sheet.find(spellings)) and _varies(column):
            found.append((measure, [column]))
    if not found and options.measure and (other := _only_other_column(sheet)) is not None:
        found.append((options.measure, [other]))
    if not found:
        text = tr(
            "None of the columns {columns} is a radius, diameter, displacement, cavity strain or volume. "
            "Name one as in 'Radius (mm)'."
        )
        raise InputError(text.format(columns=_listing(sheet)))
    measure, columns = next((item for item in found if _varies(item[1][0])), found[0])
    unit = MEASURES[measure]
    return measure, np.sum([column.values(unit, defaults[unit]) / len(columns) for column in columns], axis=0)


def _varies(column: Column) -> bool:
    return len(set(column.cells) - {""}) > 1


def _only_other_column(sheet: Sheet) -> Column | None:
    """Once the user has said what is measured, the one column left over may have any name."""
    known = [sheet.find(spellings) for spellings in (names.PRESSURE, names.TIME, names.SEQUENCE)]
    others = [c for c in sheet.columns if _varies(c) and not any(c is used for used in known)]
    return others[0] if len(others) == 1 else None


def _probe(sheet: Sheet, options: CurveOptions) -> Probe:
    radius = _size(sheet, names.PROBE_RADIUS, "mm", options.length_unit)
    diameter = 2 * radius if radius > 0 else _size(sheet, names.PROBE_DIAMETER, "mm", options.length_unit)
    # A plain diameter or radius that is not the measure is the size at rest.
    for measure, times in (("diameter", 1), ("radius", 2)):
        if not diameter > 0:
            diameter = times * _size(sheet, names.MEASURES[measure], "mm", options.length_unit)
    length = _size(sheet, names.PROBE_LENGTH, "mm", options.length_unit)
    return Probe(diameter, length, _size(sheet, names.PROBE_VOLUME, "cm3", options.volume_unit))


def _constant(sheet: Sheet, spellings: Sequence[str]) -> Column | None:
    """An entry of the header block, or a column that holds one value for the whole test."""
    column = sheet.find(spellings)
    values = [] if column is None else list(set(column.cells) - {""})
    return replace(column, cells=values) if column is not None and len(values) == 1 else sheet.entry(spellings)


def _text(sheet: Sheet, spellings: Sequence[str]) -> str:
    column = _constant(sheet, spellings)
    return "" if column is None else column.cells[0]


def _size(sheet: Sheet, spellings: Sequence[str], unit: str, default: str) -> float:
    column = _constant(sheet, spellings)
    return math.nan if column is None else float(column.values(unit, default)[0])
