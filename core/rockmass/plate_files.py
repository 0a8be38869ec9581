"""The readings of plate load tests, from the columns of a table."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..formats.channels import channel_values, working_gauges
from ..formats.sheet import Column, Rejection, Sheet, words
from ..formats.units import quantity_of
from ..i18n import tr

#: Plates are 0.15 to 2 m across. A diameter far outside that is in the wrong unit.
DIAMETERS = (0.03, 10.0)

_PRESSURE = (
    *(
        "pressure",
        "plate pressure",
        "bearing pressure",
        "contact pressure",
        "stress",
        "normal stress",
        "load intensity",
    ),
    *("pression", "contrainte", "載荷圧力", "載荷応力", "荷重強度", "荷重強さ", "圧力", "応力", "p", "q"),
)
_LOAD = ("load", "plate load", "force", "jack load", "charge", "effort", "載荷重", "載荷荷重", "荷重", "f")
_SETTLEMENT = (
    *("settlement", "plate settlement", "displacement", "deflection", "deformation", "tassement", "enfoncement"),
    *("deplacement", "平均沈下量", "平均変位量", "平均変位", "沈下量", "沈下", "変位量", "変位", "s", "δ"),
)
_GAUGE = re.compile(
    r"(settlement|displacement|gauge|gage|dial|dialgauge|lvdt|set|s|tassement|comparateur|沈下量?|変位[量計]?)"
    r"(?:gauge|no)?([1-9a-d])"
)
_DIAMETER = (
    *("plate diameter", "diameter", "diameter plate", "plate dia", "dia", "plate size", "diametre"),
    *("diametre plaque", "載荷板直径", "載荷板径", "載荷板の直径", "直径"),
)
_RADIUS = ("plate radius", "載荷板半径")
_CYCLE = ("cycle", "cycle no", "load cycle", "サイクル")


@dataclass(frozen=True)
class Defaults:
    """What the user says of files that do not say it themselves. The diameter is in metres."""

    diameter: float = math.nan
    pressure_unit: str = ""
    load_unit: str = ""
    settlement_unit: str = ""


@dataclass(frozen=True)
class PlateReadings:
    """One test in MPa and metres. ``settlement`` is the gauges' mean and ``spread`` their range, from the start."""

    diameter: float
    pressure: np.ndarray
    settlement: np.ndarray
    spread: np.ndarray
    notes: tuple[str, ...] = ()
    rejected: tuple[Rejection, ...] = ()
    reported_modulus: float = math.nan


def read_table(sheet: Sheet, defaults: Defaults) -> PlateReadings:
    """A table with a pressure or a load, and a settlement or several numbered gauges."""
    force, gauges = find_columns(sheet)
    cycle = sheet.find(_CYCLE)
    return from_columns(sheet, force, gauges, _table_diameter(sheet), [] if cycle is None else cycle.cells, defaults)


def find_columns(sheet: Sheet) -> tuple[Column, list[Column]]:
    """The column of pressure or load, and those of settlement. Without either, an ``InputError``."""
    force = sheet.find(_PRESSURE) or sheet.find(_LOAD)
    gauges = [c for c in sheet.columns if _GAUGE.fullmatch("".join(words(c.name))) and any(c.cells)]
    if not gauges and (single := sheet.find(_SETTLEMENT)) is not None:
        gauges = [single]
    if force is None or not gauges:
        text = tr(
            "A plate test needs a column such as 'Pressure (MPa)' or 'Load (kN)', and one such as 'Settlement (mm)'. "
            "The headings are: {headings}."
        )
        raise InputError(text.format(headings=", ".join(column.heading for column in sheet.columns[:12])))
    return force, gauges


def _table_diameter(sheet: Sheet) -> float:
    for names, times in ((_DIAMETER, 1), (_RADIUS, 2)):
        column = sheet.find(names) or sheet.entry(names)
        if column is not None:
            return times * one_size(column, "")
    return math.nan


def one_size(column: Column, default_unit: str) -> float:
    """The one length that a column repeats, in metres. Cells that hold anything else are never passed over."""
    sizes = {size for size, cell in zip(column.values("m", default_unit).tolist(), column.cells) if cell}
    if len(sizes) != 1 or math.isnan(min(sizes)):
        text = tr("'{heading}' must give one size of plate for the test, but has: {values}.")
        values = ", ".join(list(dict.fromkeys(filter(None, column.cells)))[:4])
        raise InputError(text.format(heading=column.heading, values=values))
    return sizes.pop()


def from_columns(
    sheet: Sheet, force: Column, gauges: Sequence[Column], diameter: float, cycles: Sequence[str], defaults: Defaults
) -> PlateReadings:
    """A test from its columns. ``diameter`` may be NaN, and ``cycles`` names each row's load cycle or is empty."""
    diameter = defaults.diameter if math.isnan(diameter) else diameter
    if math.isnan(diameter):
        raise InputError(tr("The plate's diameter is not given. Add 'Plate diameter (mm)' or set it in the dialog."))
    if not DIAMETERS[0] <= diameter <= DIAMETERS[1]:
        raise InputError(tr("A plate cannot be {size:g} m across. Check the diameter's unit.").format(size=diameter))
    pressure = _pressure(force, diameter, defaults)
    moved = np.column_stack([channel_values(gauge, "m", defaults.settlement_unit) for gauge in gauges])
    moved, notes = working_gauges(gauges, moved)
    whole = np.isfinite(pressure) & np.isfinite(moved).all(axis=1)
    if not moved.size or not whole.any():
        raise InputError(tr("No row has both a load and a settlement. Check that they are plain numbers."))
    reason = tr("The load or a gauge's settlement is missing or not a number, so the reading is left out.")
    lost = [row for row in np.flatnonzero(~whole) if any(column.cells[row] for column in (force, *gauges))]
    rejected = tuple(Rejection(sheet.source, sheet.lines[row], reason) for row in lost)
    if empty := np.count_nonzero(~whole) - len(lost):
        notes.append(tr("{count} empty row(s) hold no values, and are passed over.").format(count=empty))
    pressure, moved = pressure[whole], moved[whole]
    cycles = [cycle for cycle, kept in zip(cycles, whole) if kept]
    steps = np.diff(moved, axis=0, prepend=moved[:1])
    for row in range(1, len(cycles)):
        if cycles[row] not in ("", cycles[row - 1]) and not moved[row].any() and moved[row - 1].any():
            steps[row] = 0
            notes.append(tr("The gauges were set to zero between cycles, and the cycles are joined end to end."))
    moved = steps.cumsum(axis=0)
    if pressure.max() <= 0 < -pressure.min():
        pressure = -pressure
        notes.append(tr("The loads are negative and are taken as compression."))
    if pressure[0] < pressure.max() and (moved[pressure.argmax()] < 0).all():
        moved = -moved
        notes.append(tr("The gauges fall as the load rises, so a fall is taken as settlement."))
    spread = np.ptp(moved, axis=1) if moved.shape[1] > 1 else np.full(len(moved), math.nan)
    return PlateReadings(diameter, pressure, moved.mean(axis=1), spread, tuple(dict.fromkeys(notes)), rejected)


def _pressure(column: Column, diameter: float, defaults: Defaults) -> np.ndarray:
    """The unit tells a load from a pressure, as people call both the load. Without one, the name does."""
    kind = "force" if column.unit == "MN" else quantity_of(column.unit)
    named_load = column.name == "PLTT_LOAD" or Sheet("", "", (column,), ()).find(_LOAD) is not None
    if kind == "force" or (kind != "pressure" and named_load):
        return channel_values(column, "kN", defaults.load_unit) / 1000 / (math.pi * diameter**2 / 4)
    return channel_values(column, "MPa", defaults.pressure_unit)
