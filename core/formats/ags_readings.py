"""One test's readings in an AGS file, from whichever headings hold its pressure and its expansion."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..i18n import tr
from .ags_cells import measures
from .channels import channel_values, counts_idle_gauges, live_channels, working_gauges
from .empty_rows import EmptyRow
from .placing import join_notes
from .probes import Corrections, Curve, Probe, cavity, make_curve
from .sheet import Rejection, Sheet


def numbered(stem: str, count: int) -> tuple[str, ...]:
    return tuple(f"{stem}{number}" for number in range(1, count + 1))


#: The sets of headings whose mean is a reading's value, in order of preference.
PRESSURES = (("PRTD_TPCA",), numbered("PRTD_TPC", 6), ("PRTD_PRES",), ("PMTD_TPC",), ("PMMD_CP",), ("PMMD_P60S",))
DISPLACEMENTS = (
    *(("PRTD_ARMA",), numbered("PRTD_ARM", 6), ("PMTD_SAME",)),
    *(numbered("PMTD_SA", 6), numbered("PMTD_AX", 3), numbered("PMTD_ARM", 3)),
)
_VOLUMES = (("PRTD_VOL",), ("PMTD_VOL",), ("PMMD_CVOL",), ("PMMD_V60S",))
_DIAMETERS = ("PRTD_DIA", "PMTG_DIAM", "PMMG_DIAM")
READING_HEADINGS = frozenset(name for names in (*PRESSURES, *DISPLACEMENTS, *_VOLUMES) for name in names)
#: A test with this many rows and no known reading has its readings under other headings.
_FEWEST_UNREAD = 3


def filled_rows(sheet: Sheet, headings: frozenset[str], zeros: bool = True) -> np.ndarray:
    """The rows that have anything, or anything but ``zeros``, under one of these headings."""
    filled = np.zeros(len(sheet), bool)
    for column in sheet.columns:
        if column.name in headings and not filled.all():
            filled |= np.array([bool(cell if zeros else cell.strip("0.-")) for cell in column.cells], bool)
    return filled


def first_number(values: np.ndarray | None) -> float:
    return math.nan if values is None else next((float(value) for value in values if math.isfinite(value)), math.nan)


def read_ags_curve(general: Sheet, data: Sheet, units: tuple[str, str], probe: Probe, stepped: bool = False) -> Curve:
    """From a test's own rows and its readings. The units of pressure and length, and the probe, fill in blanks.

    A test that is known to be ``stepped``, as Ménard's is, keeps its volumes even without their creep.
    """
    remarks = data.texts("PRTD_REM", "PMTD_REM", "PMMD_REM")
    invalid = np.array([remark.casefold() == "invalid" for remark in remarks], bool)
    empty, reason = ~filled_rows(data, READING_HEADINGS), tr("The contractor marks this reading as invalid.")
    # A logger ends its record with an invalid row of zeros.
    empty[invalid] = ~filled_rows(data.take(np.flatnonzero(invalid).tolist()), READING_HEADINGS, zeros=False)
    rejected = [
        (EmptyRow if empty[row] else Rejection)(data.source, data.lines[row], reason)
        for row in np.flatnonzero(invalid | empty)
    ]
    # Rows with no readings may still give the probe, or hold readings under headings that we do not know.
    diameter = first_number(np.concatenate([measures(sheet, "mm", *_DIAMETERS) for sheet in (general, data)]))
    if len(data) < _FEWEST_UNREAD or not empty.all():
        data = data.take(np.flatnonzero(~(invalid | empty)).tolist()) if rejected else data
    else:
        rejected = []
    try:
        curve = _readings(data, *units, Probe(diameter).otherwise(probe), stepped)
    except InputError as error:
        reason = tr("{reason} Rows affected: {count}.").format(reason=error, count=len(data))
        rejected.append(Rejection(data.source, next(iter(data.lines), None), reason))
        none = np.empty(0)
        return Curve(none, none, none, none, rejected, tr("The readings are left out: {reason}").format(reason=error))
    return replace(curve, rejected=rejected + curve.rejected)


def _readings(data: Sheet, pressure_unit: str, length_unit: str, probe: Probe, stepped: bool) -> Curve:
    blank = np.full(len(data), math.nan)
    if not len(data):
        return make_curve(data.source, data.lines, blank, blank, blank, blank)
    pressure, notes = _mean(data, PRESSURES, "MPa", pressure_unit)
    measure, (measured, arm_notes) = "displacement", _mean(data, _displacements(data), "mm", length_unit)
    creep = _creep(data)
    creep = blank if creep is None and stepped else creep
    # A volume probe's file may have zeros for the arms that it lacks.
    by_volume = measured is None or not live_channels(measured[:, None]).any()
    volume = _mean(data, _VOLUMES, "cm3")[0] if by_volume or creep is not None else None
    if by_volume and volume is not None:
        measure, measured = "volume", volume
    if pressure is None or measured is None:
        raise InputError(tr("No heading that AGS has for the pressure, or for the expansion, holds numbers."))
    pressure, radius = cavity(pressure, measured, measure, probe, Corrections())
    seq = data.column("PRTD_SEQ", "PMTD_SEQ", "PMMD_SEQ")
    steps = () if volume is None or creep is None else (volume, creep)
    values = pressure, radius, measures(data, "s", "PMTD_TIME", "PMMD_TIME"), *steps
    curve = make_curve(data.source, data.lines, blank if seq is None else seq.numbers(), *values)
    if data.name == "PMMD" and not (data.column("PMMD_CP") and data.column("PMMD_CVOL")):
        notes.append(tr("The readings at 60 s are used, without corrections for the probe."))
    cell = probe.volume if probe.volume > 0 else math.pi * probe.radius**2 * probe.length / 1000
    return replace(curve, note=join_notes(*notes, *arm_notes), probe_volume=cell if steps else math.nan)


def _displacements(data: Sheet) -> Sequence[Sequence[str]]:
    """The arms themselves, where the file's mean of them counts some that were not in use."""
    stated = data.column("PRTD_ARMA", "PMTD_SAME")
    for headings in DISPLACEMENTS:
        arms = [column for heading in headings if (column := data.column(heading)) is not None]
        if stated is not None and counts_idle_gauges(stated, arms):
            return [headings]
    return DISPLACEMENTS


def _creep(data: Sheet) -> np.ndarray | None:
    """The volume that each step of a Ménard test gains from 30 to 60 s; None for any other test."""
    given, early, late = data.column("PMMD_CREP", "PMTD_CREP"), data.column("PMMD_V30S"), data.column("PMMD_V60S")
    if given is not None:
        return channel_values(given, "cm3", "cm3")
    if early is None or late is None:
        return None
    before, after = (channel_values(column, "cm3", "cm3") for column in (early, late))
    return np.where((before == 0) & (after > 0), math.nan, after - before)


def _mean(
    sheet: Sheet, choices: Sequence[Sequence[str]], unit: str, default: str = ""
) -> tuple[np.ndarray | None, list[str]]:
    """The mean of the set of headings that gives most readings, and notes on those of the set that it leaves out.

    A set that never moves serves only if no other does. A row that lacks one of its arms gives no reading.
    """
    best: tuple[np.ndarray | None, list[str]] = None, []
    best_rank = False, 0
    for headings in choices:
        columns = [column for heading in headings if (column := sheet.column(heading)) is not None]
        read = [channel_values(column, unit, default) for column in columns]
        if not np.isfinite(read).any():
            continue
        arms, notes = working_gauges(columns, np.column_stack(read))
        mean = np.sum(arms / arms.shape[1], axis=1)
        if (rank := (bool(live_channels(arms).any()), int(np.isfinite(mean).sum()))) > best_rank:
            best, best_rank = (mean, notes), rank
        if best_rank == (True, len(sheet)):
            break
    return best
