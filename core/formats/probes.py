"""From what a probe measures to the radius of the cavity, with the corrections for the probe itself."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..menard.calibration import membrane_loss
from ..tables.site import READINGS
from .sheet import Rejection

#: What a probe may measure, with the unit in which ``cavity`` takes it.
MEASURES = {
    "radius": "mm",
    "diameter": "mm",
    "displacement": "mm",
    "diameter_change": "mm",
    "strain": "-",
    "volume": "cm3",
}
#: Probes are 30 to 200 mm across. A cavity far outside that has the wrong unit, or is a displacement.
RADIUS_RANGE_MM = (5.0, 500.0)
#: The strongest probes reach about 100 MPa, so a pressure beyond this is in another unit than it claims.
MAX_PRESSURE_MPA = 500.0
#: In MPa or mm. Loggers write 9999 or 9.9E+37 for a channel that failed.
_OVERFLOW = 4000.0
#: A logger that reads ten times a second for five hours stays below the first; 30,000 usual tests below the second.
MAX_TEST_READINGS, MAX_READINGS = 200_000, 20_000_000


@dataclass(frozen=True)
class Probe:
    """The uninflated measuring cell: diameter and length in mm, volume in cm³. NaN where unknown."""

    diameter: float = math.nan
    length: float = math.nan
    volume: float = math.nan

    def otherwise(self, other: Probe) -> Probe:
        """This probe, with the other's sizes where it has none."""
        pairs = zip((self.diameter, self.length, self.volume), (other.diameter, other.length, other.volume))
        return Probe(*(own if own > 0 else given for own, given in pairs))

    def places(self, measure: str) -> bool:
        """Whether these sizes are enough to turn a measure into a radius."""
        if measure == "volume":
            return sum(size > 0 for size in (self.diameter, self.length, self.volume)) >= 2
        return measure in ("radius", "diameter") or self.radius > 0

    @property
    def radius(self) -> float:
        """In mm. Volume and length outrank the diameter, which is often a nominal one."""
        if self.volume > 0 and self.length > 0:
            return math.sqrt(1000 * self.volume / (math.pi * self.length))
        return self.diameter / 2 if self.diameter > 0 else math.nan


@dataclass(frozen=True)
class Corrections:
    """What the probe itself takes of the pressure and adds to the expansion. The defaults correct nothing."""

    #: The membrane resists with ``lift_off`` (MPa) + ``stiffness`` (MPa/mm) × the radial expansion,
    lift_off: float = 0.0
    stiffness: float = 0.0
    #: and with the pressure of its calibration in air, as (radius in mm, MPa) in order of radius.
    membrane: Sequence[tuple[float, float]] = ()
    #: The system yields by this much for each MPa: in mm of radius, and in cm³.
    compliance: float = 0.0
    volume_compliance: float = 0.0
    #: A volume probe's calibration in air as (cm³, MPa), which needs no size of the probe. It replaces ``membrane``.
    in_air: Sequence[tuple[float, float]] = ()


def first_inflation(expansion: np.ndarray, pressure: np.ndarray) -> tuple[tuple[float, float], ...]:
    """The (expansion, pressure) of each reading of a calibration that goes beyond all before it."""
    known = np.isfinite(expansion + pressure)
    expansion, pressure = expansion[known], pressure[known]
    rising = expansion > np.maximum.accumulate(np.concatenate([[-np.inf], expansion]))[:-1]
    return tuple(zip(expansion[rising].tolist(), pressure[rising].tolist()))


def cavity(
    pressure: np.ndarray, measured: np.ndarray, measure: str, probe: Probe, corrections: Corrections
) -> tuple[np.ndarray, np.ndarray]:
    """The pressure on the wall in MPa and the cavity's radius in mm. A volume gives r = sqrt((V0 + V)/(π L)).

    >>> cavity(np.array([1.0]), np.array([535.0]), "volume", Probe(length=210, volume=535), Corrections())[1].round(2)
    array([40.27])
    """
    with np.errstate(all="ignore"):
        if measure == "volume":
            measured = measured - corrections.volume_compliance * pressure
        radius = _radius(measured, measure, probe) - corrections.compliance * pressure
        found = radius[np.isfinite(radius)]
        if not len(found):
            return pressure, radius
        _check(pressure, found)
        rest = probe.radius if probe.radius > 0 else found[0]
        resistance = corrections.lift_off + corrections.stiffness * np.maximum(radius - rest, 0)
        if corrections.in_air and measure == "volume":
            resistance = resistance + membrane_loss(measured, np.array(corrections.in_air))
        elif corrections.in_air and not corrections.membrane:
            raise InputError(tr("The membrane's calibration is in volumes, and this test is not. Give its own."))
        elif corrections.membrane:
            radii, pressures = np.array(corrections.membrane).T
            resistance = resistance + np.interp(radius, radii, pressures)
        return pressure - resistance, radius


def _radius(measured: np.ndarray, measure: str, probe: Probe) -> np.ndarray:
    if measure in ("radius", "diameter"):
        return measured / 2 if measure == "diameter" else measured
    if measure == "volume":
        area = math.pi * probe.radius * probe.radius
        length = probe.length if probe.length > 0 else 1000 * probe.volume / (area or math.nan)
        if not (area > 0 and length > 0):
            text = tr("A volume gives no radius without two of the probe's diameter, length and volume. Enter them.")
            raise InputError(text)
        return np.sqrt((area * length + 1000 * measured) / (math.pi * length))
    if not probe.radius > 0:
        raise InputError(tr("A displacement or a strain gives no radius without the probe's diameter. Enter it."))
    if measure == "strain":
        return probe.radius * (1 + measured)
    return probe.radius + (measured / 2 if measure == "diameter_change" else measured)


def _check(pressure: np.ndarray, radius: np.ndarray) -> None:
    typical = float(np.median(radius))
    if not RADIUS_RANGE_MM[0] <= typical <= RADIUS_RANGE_MM[1]:
        text = tr("The cavity's radius comes out as {radius:.3g} mm. Check the unit, and what the column measures.")
        raise InputError(text.format(radius=typical))
    # One such reading is a failed channel. Many are a wrong unit.
    if np.count_nonzero(np.abs(pressure) > MAX_PRESSURE_MPA) > max(len(pressure) / 10, 1):
        text = tr("The pressure reaches {pressure:.0f} MPa, which no probe can. Check its unit.")
        raise InputError(text.format(pressure=np.nanmax(np.abs(pressure))))


@dataclass(frozen=True)
class Curve:
    """One test's readings, with the rows that held none and remarks for the test's note."""

    seq: np.ndarray
    pressure: np.ndarray
    radius: np.ndarray
    time: np.ndarray
    rejected: list[Rejection] = field(default_factory=list)
    note: str | None = None
    #: A Ménard test has its corrected volumes at 60 s, their creep, and its cell's volume at rest, in cm³.
    volume: np.ndarray | None = None
    creep: np.ndarray | None = None
    probe_volume: float = math.nan


@dataclass(frozen=True)
class Imported:
    """Tests, not yet placed, with their readings."""

    tests: pd.DataFrame
    readings: pd.DataFrame
    rejected: list[Rejection]


def make_curve(source: str, lines: Sequence[int], seq: np.ndarray, *values: np.ndarray) -> Curve:
    """A curve from pressure, radius and time, in the order of ``seq`` if that numbers every reading once.

    A Ménard test has two more ``values``: volume and creep.
    """
    if len(lines) > MAX_TEST_READINGS:
        text = tr("The test has {count:,} readings, and the limit is {limit:,}. Thin them out, or split the tests.")
        raise InputError(text.format(count=len(lines), limit=MAX_TEST_READINGS))
    good = (np.abs(values[0]) < _OVERFLOW) & (values[1] > 0) & (values[1] < _OVERFLOW)
    reason = tr("The row has no possible number for the pressure or for the expansion, so it is not a reading.")
    rejected = [Rejection(source, lines[row], reason) for row in np.flatnonzero(~good)]
    seq = seq[good]
    if not (np.all((seq == np.round(seq)) & (np.abs(seq) < 2**31)) and len(np.unique(seq)) == len(seq)):
        seq = np.arange(1.0, len(seq) + 1)
    order = np.argsort(seq)
    pressure, radius, time, *steps = (column[good][order] for column in values)
    volume, creep = steps or (None, None)
    return Curve(seq[order], pressure, radius, time, rejected, None, volume, creep)


def readings_frame(test_ids: Sequence[str], curves: Sequence[Curve]) -> pd.DataFrame:
    counts = [len(curve.seq) for curve in curves]
    if sum(counts) > MAX_READINGS:
        text = tr("There are {count:,} readings, and the limit is {limit:,}. Import the site in parts.")
        raise InputError(text.format(count=sum(counts), limit=MAX_READINGS))
    if not curves:
        return READINGS.frame()
    parts = {"seq": "seq", "pressure_mpa": "pressure", "radius_mm": "radius", "time_s": "time"}
    columns = {name: np.concatenate([getattr(curve, part) for curve in curves]) for name, part in parts.items()}
    if any(curve.volume is not None for curve in curves):
        for name, part in (("volume_cm3", "volume"), ("creep_cm3", "creep")):
            own = (getattr(curve, part) for curve in curves)
            columns[name] = np.concatenate([np.full(n, math.nan) if v is None else v for v, n in zip(own, counts)])
    return pd.DataFrame({"test_id": np.repeat(np.array(test_ids, dtype=object), counts), **columns})
