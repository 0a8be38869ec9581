"""From the table of one pressuremeter test to its curve."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path, PurePath
from typing import Any, Callable

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..tables.site import TESTS
from . import curve_names as names
from .bor import is_bor, read_tables
from .channels import channel_values, working_gauges
from .curve_columns import Choice, expansion_columns, is_ratio, is_volume_ratio, pressure_column
from .curve_entries import probe_of, size_of, text_of
from .empty_rows import empty_rows_note, template_rows
from .gathering import Gathered
from .headings import named_columns
from .placing import join_notes
from .probes import MEASURES, Corrections, Curve, Imported, Probe, cavity, first_inflation, make_curve, readings_frame
from .records import Record, name_test, states_depth, unique_names
from .sheet import Column, Rejection, Sheet, words
from .units import quantity_of

#: A single point is no curve.
MIN_READINGS = 2
#: The ``probe`` of a test that has volumes with their creep.
MENARD = "Ménard"
#: In MPa. The stiffest sheaths take about one in air.
_BURSTING = 3.0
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
    #: Headings as the files spell them, with semicolons between several. Empty for a guess.
    pressure_column: str = ""
    expansion_column: str = ""
    time_column: str = ""


def is_calibration(sheet: Sheet) -> bool:
    """By the name of the sheet or the file, by its title, or by an entry that only a calibration has."""
    path = PurePath(sheet.file)
    own, title = (" ".join(words(text)) for text in (sheet.name or path.stem, sheet.preamble.partition("\n")[0]))
    if any(_CALIBRATION.match(name) for name in (sheet.name, path.name)) or re.fullmatch(
        names.CALIBRATION_TITLE, title
    ):
        return True
    if re.search(names.CALIBRATION_WORD, own) and not states_depth(sheet):
        return True
    return sheet.entry(names.PIPE) is not None or _LOGGER_CALIBRATION.search(sheet.preamble) is not None


def refuse_calibration(sheet: Sheet) -> None:
    if is_calibration(sheet):
        raise InputError(tr("This is a calibration of the probe, not a test of the ground."))


def read_curve(sheet: Sheet, options: CurveOptions) -> Curve:
    """The readings of a table that holds one test. ``curve_sets.gather_curves`` reads Ménard tests too."""
    pressures = pressure_column(sheet, options.pressure_column)
    choices = expansion_columns(sheet, pressures.columns[0], options.expansion_column, options.measure)
    probe = options.probe
    if choices[0].measure not in ("radius", "diameter"):
        probe = probe_of(sheet, options.length_unit, options.volume_unit).otherwise(probe)
    expansion = next((choice for choice in choices if probe.places(choice.measure)), choices[0])
    measured, notes = _measured(expansion, options)
    pressure, radius = cavity(
        _pressure(sheet, pressures, options), measured, expansion.measure, probe, options.corrections
    )
    if pressures.corrected and options.corrections != Corrections():
        text = tr("'{heading}' is corrected already, and the corrections that you gave are applied to it as well.")
        notes.append(text.format(heading=pressures.columns[0].heading))
    curve = finish_curve(sheet, options, [*pressures.columns, *expansion.columns], pressure, radius)
    return replace(curve, note=join_notes(pressures.note, expansion.note, *notes, curve.note))


def finish_curve(sheet: Sheet, options: CurveOptions, read: Sequence[Column], *values: np.ndarray) -> Curve:
    """A curve from its pressure, radius and any further ``values`` of ``make_curve``, which came from ``read``."""
    seq, time, notes = np.full(len(sheet), math.nan), np.full(len(sheet), math.nan), []
    try:
        if (column := sheet.find(names.SEQUENCE)) is not None:
            seq = column.numbers()
        wanted = "" if is_bor(sheet.file) else options.time_column
        if (column := named_columns(sheet, wanted, "TIME_COLUMN")[0] if wanted else sheet.find(names.TIME)) is not None:
            time = column.values("s", options.time_unit)
    except InputError as error:
        notes.append(tr("The times are left out: {reason}").format(reason=error))
    rows = np.flatnonzero(~template_rows(read))
    if len(rows) < len(sheet):
        notes.append(empty_rows_note(len(sheet) - len(rows)))
    lines = sheet.lines if len(rows) == len(sheet) else [sheet.lines[row] for row in rows]
    curve = make_curve(sheet.source, lines, *(own[rows] for own in (seq, *values[:2], time, *values[2:])))
    if len(curve.seq) < MIN_READINGS:
        raise InputError(tr("Fewer than two rows have numbers for both pressure and expansion, so there is no curve."))
    return replace(curve, note=join_notes(*notes))


def read_membrane(path: str | Path, options: CurveOptions, encoding: str = "", decimal: str = "") -> Corrections:
    """The corrections, with the first inflation of a membrane's calibration in air."""
    found = options.corrections
    try:
        sheets = [sheet for sheet in read_tables(path, encoding, decimal) if len(sheet)]
        if not sheets:
            raise InputError(tr("No table was found. It needs a row of headings with rows of numbers below it."))
        sheet, options = sheets[0], _for_headings(sheets[0], replace(options, corrections=Corrections()))
        pressures = pressure_column(sheet, options.pressure_column)
        expansion = expansion_columns(sheet, pressures.columns[0], options.expansion_column, options.measure)[0]
        pressure = _pressure(sheet, pressures, options)
        if np.nanmax(pressure, initial=0) > _BURSTING:
            text = tr("No membrane takes {pressure:.3g} MPa in air. Choose the calibration in air, not that in a pipe.")
            raise InputError(text.format(pressure=np.nanmax(pressure)))
        if expansion.measure == "volume":
            found = replace(found, in_air=first_inflation(_measured(expansion, options)[0], pressure))
            probe = probe_of(sheet, options.length_unit, options.volume_unit).otherwise(options.probe)
            if found.in_air and not probe.places("volume"):
                return found
        curve = read_curve(sheet, options)
    except InputError as error:
        raise InputError(tr("{source}: {reason}").format(source=Path(path).name, reason=error)) from None
    return replace(found, membrane=first_inflation(curve.radius, curve.pressure))


def _for_headings(sheet: Sheet, options: CurveOptions) -> CurveOptions:
    """A calibration need not have the headings that the user has named for the tests."""
    try:
        for wanted in filter(None, (options.pressure_column, options.expansion_column)):
            named_columns(sheet, wanted, "")
    except InputError:
        return replace(options, pressure_column="", expansion_column="")
    return options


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
    sheet, notes = record.sheet, [record.note, curve.note]
    test = {"hole_id": record.hole, "depth_m": record.depth, "label": record.label, "source": sheet.source}
    entries: dict[str, Callable[[], Any]] = {
        "probe": lambda: text_of(sheet, names.PROBE),
        "unit": lambda: text_of(sheet, (*names.GEOLOGY, "unit")),
        "sigma_h_mpa": lambda: size_of(sheet, names.SIGMA_H, "MPa", ""),
    }
    for name, read in entries.items():
        try:
            test[name] = read()
        except InputError as error:
            notes.append(str(error))
    # The instrument's name in a title matters: a jack's record must not be read as a cavity's.
    title = sheet.preamble.partition("\n")[0]
    named = title if re.search("elast|kkt|goodman|jack|ジャッキ", title, re.IGNORECASE) else None
    test["probe"] = MENARD if curve.volume is not None else test.get("probe") or named
    unit = str(test.get("unit", ""))
    test["unit"] = None if quantity_of(unit) == "pressure" else unit or None
    return {**test, "probe_volume_cm3": curve.probe_volume, "note": join_notes(*notes)}


def _pressure(sheet: Sheet, choice: Choice, options: CurveOptions) -> np.ndarray:
    return channel_values(choice.columns[0], "MPa", text_of(sheet, names.PRESSURE_UNIT) or options.pressure_unit)


def _measured(choice: Choice, options: CurveOptions) -> tuple[np.ndarray, list[str]]:
    """The mean of the arms that worked, and what had to be judged."""
    unit, columns, notes = MEASURES[choice.measure], choice.columns, []
    default = {"mm": options.length_unit, "-": options.strain_unit, "cm3": options.volume_unit}[unit]
    first = columns[0]
    if unit == "-" and (is_ratio(first) or is_volume_ratio(first)) and not quantity_of(first.unit):
        # Δr/r0 says what is measured. It is a plain fraction unless something says otherwise, or it cannot be one.
        scale = "%" if "%" in first.heading else default
        if not scale and np.nanmax(np.abs(channel_values(replace(first, unit="-"), "-")), initial=0) <= 1:
            scale = "-"
            notes.append(tr("'{heading}' is taken as a fraction, not per cent.").format(heading=first.heading))
        columns = tuple(replace(column, unit=scale) for column in columns)
    arms, left_out = working_gauges(columns, np.column_stack([channel_values(c, unit, default) for c in columns]))
    if unit == "-" and is_volume_ratio(first):
        arms = np.sqrt(np.where(arms > -1, 1 + arms, math.nan)) - 1
        notes.append(tr("'{heading}' is a change of volume, and is turned into Δr/r0.").format(heading=first.heading))
    return arms.mean(axis=1) if arms.shape[1] else np.full(len(arms), math.nan), notes + left_out
