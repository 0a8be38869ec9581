"""From a table of a Ménard test's steps, with its volumes at 30 and 60 s, to its corrected curve."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..menard.calibration import WATER_HEAD, membrane_loss
from . import curve_names as names
from .bor import is_bor
from .channels import channel_values
from .curve_columns import Choice, expansion_columns, pressure_column
from .curve_entries import probe_of, size_of
from .curves import CurveOptions, finish_curve
from .placing import join_notes
from .probes import Corrections, Curve, Probe, cavity
from .sheet import Column, Sheet, words
from .units import quantity_of

#: The standard cell's length in mm. It sets only the radius that is drawn: no result depends on it.
_CELL_LENGTH = 210.0
#: In MPa. Membranes and slotted tubes take up to this much in air.
MOST_IN_AIR = 0.4
#: The time within a step at which a column was read, as in V30, "P 60 s" or 60秒値.
_TIMED = re.compile(r"(?: (?:a|at|after|apres) )? ?(?<!\d)(1 min|1|15|30|60) ?(?:s|secs?|秒[値後]?)?(?![\da-z])")


@dataclass(frozen=True)
class Steps:
    """A table's rows in MPa and cm³, and the columns that they came from."""

    pressure: np.ndarray
    volume: np.ndarray
    creep: np.ndarray
    pressures: Choice
    volumes: Choice


@dataclass(frozen=True)
class Calibration:
    """What the calibrations that belong to a test say; see ``Corrections`` and ``Probe``."""

    in_air: tuple[tuple[float, float], ...] = ()
    volume_compliance: float = math.nan
    probe: Probe = field(default_factory=Probe)
    #: What they are called, and those that the test names but that cannot be had.
    used: tuple[str, ...] = ()
    missing: tuple[str, ...] = ()


def is_menard(sheet: Sheet, options: CurveOptions) -> bool:
    """Whether a table has volumes with their creep, and the user has not asked for another measure."""
    if is_bor(sheet.file):
        return True
    final, early, creep = _split(sheet)
    if options.measure not in ("", "volume") or (early is None and creep is None):
        return False
    try:
        return _choices(final, options)[1].measure == "volume"
    except InputError:
        return False


def read_steps(sheet: Sheet, options: CurveOptions) -> Steps:
    """The readings at 60 s as the table gives them. The creep is NaN where it has none."""
    options = CurveOptions() if is_bor(sheet.file) else options
    final, early, creep = _split(sheet)
    pressures, volumes = _choices(final, replace(options, measure="volume"))
    pressure = channel_values(pressures.columns[0], "MPa", options.pressure_unit)
    if early is not None and not (volumes.columns[0].unit or options.volume_unit):
        options = replace(options, volume_unit="cm3")
        text = tr("'{heading}' has no unit, and is taken to be in cm³, as the standard has it.")
        volumes = replace(volumes, note=join_notes(volumes.note, text.format(heading=volumes.columns[0].heading)))
    volume = channel_values(volumes.columns[0], "cm3", options.volume_unit)
    unit = volumes.columns[0].unit or options.volume_unit
    gain = np.full(len(sheet), math.nan)
    late = next((c for c in sheet.columns if early and _time(c) == ("60", _time(early)[1]) and any(c.cells)), None)
    if early is not None and late is not None:
        before, after = (channel_values(_untimed(column), "cm3", unit) for column in (early, late))
        # A zero stands for a volume that was not read.
        gain = np.where((before == 0) & (np.arange(len(sheet)) > 0), math.nan, after - before)
    elif creep is not None:
        gain = channel_values(creep, "cm3", unit)
    return Steps(pressure, volume, gain, pressures, volumes)


def read_menard(sheet: Sheet, depth: float, options: CurveOptions, calibration: Calibration) -> Curve:
    """V = Vr − a pr, and p = pr + γw (height of the gauge + depth) − pe(V). Corrected columns stay as they are."""
    steps, given = read_steps(sheet, options), options.corrections
    probe = _cell(sheet, options, calibration)
    compliance = calibration.volume_compliance if calibration.volume_compliance >= 0 else given.volume_compliance
    volume = steps.volume - (0 if steps.volumes.corrected else compliance * steps.pressure)
    pressure, notes = steps.pressure, [steps.pressures.note, steps.volumes.note]
    if steps.pressures.corrected:
        given = Corrections()
    elif calibration.in_air:
        pressure, given = pressure - membrane_loss(volume, np.array(calibration.in_air)), Corrections()
    for_membrane = bool(calibration.in_air or given.in_air or given.membrane or given.lift_off or given.stiffness)
    height = size_of(sheet, names.GAUGE_HEIGHT, "m", "m")
    if not steps.pressures.corrected and (for_membrane or math.isfinite(height)):
        head = WATER_HEAD * (np.nan_to_num(height) + depth)
        pressure = pressure + head
        notes.append(tr("{head:.3f} MPa is added for the water in the hoses.").format(head=head))
    if not (steps.pressures.corrected or for_membrane):
        if np.nanmax(steps.pressure, initial=0) <= MOST_IN_AIR:
            text = tr(
                "The membrane alone could take this pressure, so this may be a calibration in air. If it is a test, "
                "give its calibration in MEMBRANE_FILE, or head its column 'Corrected pressure'."
            )
            raise InputError(text)
        notes.append(tr("The pressures are not corrected for the membrane. Give its calibration in MEMBRANE_FILE."))
    if calibration.used and not (steps.pressures.corrected and steps.volumes.corrected):
        notes.append(tr("Corrected with {files}.").format(files=", ".join(calibration.used)))
    if calibration.missing:
        notes.append(_missing(calibration))
    pressure, radius = cavity(pressure, volume, "volume", probe, replace(given, compliance=0, volume_compliance=0))
    read = [*steps.pressures.columns, *steps.volumes.columns]
    curve = finish_curve(sheet, options, read, pressure, radius, volume, steps.creep)
    return replace(curve, probe_volume=probe.volume, note=join_notes(*notes, curve.note))


def _missing(calibration: Calibration) -> str:
    text = tr("The calibration {files} is missing or cannot be read. Put it beside the test.")
    return text.format(files=", ".join(calibration.missing))


def _cell(sheet: Sheet, options: CurveOptions, calibration: Calibration) -> Probe:
    probe = calibration.probe.otherwise(probe_of(sheet, options.length_unit, options.volume_unit))
    probe = probe.otherwise(options.probe)
    volume = probe.volume if probe.volume > 0 else math.pi * probe.radius**2 * probe.length / 1000
    if not volume > 0:
        text = tr("A Ménard test needs the volume Vs of the probe's cell at rest. Enter it in PROBE_VOLUME.")
        raise InputError(f"{_missing(calibration)} {text}" if calibration.missing else text)
    return replace(probe, volume=volume).otherwise(Probe(length=math.nan if probe.diameter > 0 else _CELL_LENGTH))


def _choices(final: Sheet, options: CurveOptions) -> tuple[Choice, Choice]:
    pressures = pressure_column(final, options.pressure_column)
    found = expansion_columns(final, pressures.columns[0], options.expansion_column, options.measure)
    return pressures, next((choice for choice in found if choice.measure == "volume"), found[0])


def _time(column: Column) -> tuple[str, str]:
    """The seconds into the step that a heading names, and its name without them."""
    written = column.heading if quantity_of(column.unit) in (None, "time") else column.name
    name = " ".join(words(re.sub(r"(?<!\d)1['′’](?!['′’])", "60", written)))
    times = _TIMED.findall(name)
    return " ".join("60" if time == "1 min" else time for time in times), _TIMED.sub(" ", name).strip()


def _untimed(column: Column) -> Column:
    """The column under its plain name. The "s" of "V 60 s" is no unit."""
    unit = "" if quantity_of(column.unit) == "time" or _TIMED.search(column.unit) else column.unit
    return replace(column, name=_time(column)[1] or {"volume": "volume"}.get(quantity_of(unit) or "", "p"), unit=unit)


def _split(sheet: Sheet) -> tuple[Sheet, Column | None, Column | None]:
    """The table with only its readings at 60 s, the volume at 30 s, and the creep."""
    final, early, creep = [], None, None
    for column in sheet.columns:
        time, name = _time(column)
        if not any(column.cells) or quantity_of(column.unit) == "length":
            final.append(column)
        elif time in ("60 30", "30 60") or re.search(names.CREEP, name):
            creep = _untimed(column) if quantity_of(_untimed(column).unit) in (None, "volume") else creep
        elif time == "30" and (quantity_of(column.unit) == "volume" or re.match(names.VOLUME_WORD, name)):
            early = early or column
        elif not time or (time == "60" and not re.match(names.STEP_GAIN, name)):
            final.append(_untimed(column) if time else column)
    return replace(sheet, columns=tuple(final)), early, creep
