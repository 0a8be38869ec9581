"""The whole interpretation of one Ménard test, from its corrected steps. Pressures are in MPa and volumes in cm³."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Protocol

import numpy as np

from ..defaults import Z90
from ..i18n import tr
from ..tables.results import NO_YIELD, UNUSABLE, YIELDED
from .constructions import (
    VOLUME_TOLERANCE,
    CreepBreak,
    creep_break,
    limit_by_hyperbola,
    limit_by_reciprocal,
    straight_steps,
    unbent_steps,
)
from .flags import MENARD_FLAGS

#: EM = 2 (1 + ν) G with the standard's ν = 0.33, whatever the ground.
EM_PER_G = 2.66
#: Two extrapolations that differ by more than this share give pLM only a bound.
_AGREEMENT = 0.2
#: So does one beyond this multiple of the highest pressure: a curve that has hardly bent does not fix its limit.
_FURTHEST = 1.5
_FEWEST_STEPS = 4
#: The error of the membrane's correction is about this, so a lower pressure is not the ground's.
_LEAST_PRESSURE = 0.05
#: The standard asks for about ten steps, and for three beyond the creep pressure.
_WANTED_STEPS, _WANTED_BEYOND = 8, 3
#: A pocket that takes this share of the cell's own volume to fill leaves the probe too little travel.
_WIDE_POCKET = 0.6


class StepPicks(Protocol):
    """The engineer's picks, as ``core.pressuremeter.settings.Picks`` holds them. ``py`` is the creep pressure."""

    @property
    def start(self) -> float: ...
    @property
    def end(self) -> float: ...
    @property
    def py(self) -> float: ...
    @property
    def excluded(self) -> Sequence[tuple[int, int]]: ...


@dataclass(frozen=True, eq=False)
class MenardResult:
    """All that was found in one test. What was not found is NaN or None."""

    #: Every step as it was given, in order.
    seq: np.ndarray
    pressure: np.ndarray
    volume: np.ndarray
    creep: np.ndarray
    probe_volume: float
    #: The steps that the engineer left out, and those of first loading that were used.
    excluded: np.ndarray
    used: np.ndarray
    status: str = UNUSABLE
    flags: tuple[str, ...] = ()
    advice: tuple[str, ...] = ()
    #: The ends of the straight part.
    p1: float = math.nan
    v1: float = math.nan
    p2: float = math.nan
    v2: float = math.nan
    creep_lines: CreepBreak | None = None
    #: The yield pressure and its 90 % interval. Without yield, ``py_lo`` alone is known, and is a lower bound.
    py: float = math.nan
    py_lo: float = math.nan
    py_hi: float = math.nan
    #: pLM, or a pressure that it exceeds; and the two extrapolations.
    plm: float = math.nan
    plm_lo: float = math.nan
    plm_reciprocal: float = math.nan
    plm_hyperbola: float = math.nan

    @property
    def p_max(self) -> float:
        return float(self.pressure[self.used].max()) if self.used.any() else math.nan

    @property
    def p_creep(self) -> float:
        """The yield pressure, unless that had to be taken from the bend of the curve."""
        return math.nan if "no_creep_break" in self.flags else self.py

    @property
    def shear_modulus(self) -> float:
        """G = (Vs + (V1 + V2)/2)(p2 − p1)/(V2 − V1)."""
        gain = max(self.v2 - self.v1, VOLUME_TOLERANCE)
        return (self.probe_volume + (self.v1 + self.v2) / 2) * (self.p2 - self.p1) / gain

    @property
    def em(self) -> float:
        return EM_PER_G * self.shear_modulus

    @property
    def limit_volume(self) -> float:
        """The volume at which the cavity has doubled: Vs + 2 V1."""
        return self.probe_volume + 2 * self.v1

    def flagged(self, *flags: str) -> MenardResult:
        return replace(self, flags=(*self.flags, *flags))


def interpret_menard(
    pressure: np.ndarray,
    volume: np.ndarray,
    creep: np.ndarray,
    probe_volume: float,
    picks: StepPicks | None = None,
    seq: np.ndarray | None = None,
) -> MenardResult:
    """Interpret corrected steps: the volume at 60 s, and the creep from 30 to 60 s, which may be NaN.

    ``seq`` numbers the steps for the picks, by default from 1. A failed test is ``unusable``.

    >>> volume, creep = [100, 150, 170, 190, 210, 230, 270, 350, 520], [5, 2, 1, 1, 1, 1, 6, 16, 26]
    >>> found = interpret_menard(0.2 * np.arange(1, 10), volume, creep, probe_volume=535)
    >>> found.status, round(found.em, 1), round(found.p_creep, 2)
    ('yielded', 19.3, 1.3)
    """
    found = _first_loading(pressure, volume, creep, probe_volume, picks, seq)
    start, end, py = (math.nan,) * 3 if picks is None else (picks.start, picks.end, picks.py)
    if found.excluded.any() or not np.isnan([start, end, py]).all():
        found = found.flagged("manual")
    if not probe_volume > 0:
        return found.flagged("no_probe_volume")
    if np.count_nonzero(found.used) < _FEWEST_STEPS:
        return found.flagged("few_steps")
    if found.p_max < _LEAST_PRESSURE:
        return found.flagged("no_resistance")
    found = _straight_part(found, start, end)
    if math.isnan(found.p1):
        return found
    if not (math.isnan(py) or found.p1 < py <= found.p_max):
        return found.flagged("pick_off_steps")
    found = _yielding(found)
    if not math.isnan(py):
        flags = tuple(flag for flag in found.flags if flag != "no_creep_break")
        found = replace(found, status=YIELDED, py=py, py_lo=py, py_hi=py, flags=flags)
    found = _limit(found).flagged("menard")
    return replace(found, advice=tuple(_advice(found)))


def result_values(found: MenardResult, poisson: float) -> dict[str, Any]:
    """The fields of the results table. E takes the run's ν, while EM keeps the standard's."""
    sentences = [tr(MENARD_FLAGS[flag]) for flag in found.flags]
    values: dict[str, Any] = {"basis": "manual" if "manual" in found.flags else "curve", "p_max_mpa": found.p_max}
    if found.status != UNUSABLE:
        shear = found.shear_modulus
        values |= {"p_start_mpa": found.p1, "g_mpa": shear, "e_mpa": 2 * (1 + poisson) * shear, "em_mpa": found.em}
        values |= {"plm_mpa": found.plm, "plm_lo_mpa": found.plm_lo, "py_lo_mpa": found.py_lo}
        values |= {"eps0_lo_pct": 50 * found.py_lo / shear, "n_loops": 0, "advice": " ".join(found.advice) or None}
    if found.status == NO_YIELD:
        text = tr("No yield up to {pressure:.3g} MPa, so Py and ε0 are lower bounds.")
        sentences.insert(0, text.format(pressure=found.py_lo))
    if found.status == YIELDED:
        # ε0 = Py/(2G). The error of V2 − V1, with the tolerance as two standard deviations, widens its interval.
        strain = 50 * found.py / found.shear_modulus
        slope = Z90 * VOLUME_TOLERANCE / math.sqrt(2) / max(found.v2 - found.v1, VOLUME_TOLERANCE)
        down, up = (math.hypot(end / found.py - 1, slope) for end in (found.py_lo, found.py_hi))
        values |= {"py_mpa": found.py, "py_hi_mpa": found.py_hi, "p_creep_mpa": found.p_creep, "py_line_mpa": found.p2}
        values |= {"eps0_pct": strain, "eps0_lo_pct": strain * (1 - min(down, 1)), "eps0_hi_pct": strain * (1 + up)}
        method = "line" if math.isnan(found.p_creep) else "manual" if found.py_lo == found.py_hi else "creep"
        values |= {"ps_over_py": max(found.p1, 0) / found.py, "method": method}
    return values | {"status": found.status, "flags": ",".join(found.flags), "message": " ".join(sentences)}


def _first_loading(
    pressure: Any, volume: Any, creep: Any, probe_volume: float, picks: StepPicks | None, seq: Any
) -> MenardResult:
    """The steps that go above every earlier pressure."""
    pressure, volume, creep = (np.asarray(values, dtype=float) for values in (pressure, volume, creep))
    seq = np.arange(1, len(pressure) + 1) if seq is None else np.asarray(seq)
    excluded = np.zeros(len(seq), dtype=bool)
    for first, last in () if picks is None else picks.excluded:
        excluded |= (first <= seq) & (seq <= last)
    sound = np.isfinite(pressure) & np.isfinite(volume)
    kept = np.where(sound & ~excluded, pressure, -np.inf)
    used = kept > np.maximum.accumulate(np.concatenate([[-np.inf], kept]))[:-1]
    found = MenardResult(seq, pressure, volume, creep, probe_volume, excluded, used)
    return found if sound.all() else found.flagged("steps_dropped")


def _straight_part(found: MenardResult, start: float, end: float) -> MenardResult:
    """The automatic run of steps, with each end that was picked moved to the step nearest the pick."""
    pressure, volume = found.pressure[found.used], found.volume[found.used]
    first, last = (None if math.isnan(pick) else int(np.abs(pressure - pick).argmin()) for pick in (start, end))
    if first is None or last is None:
        # Until the ground takes some pressure the membrane is expanding freely, however straight that looks.
        begin = int(np.argmax(pressure > 0)) if first is None else first
        within = slice(begin, None if last is None else last + 1)
        run = straight_steps(pressure[within], volume[within])
        if run is None:
            return found.flagged("no_straight_steps" if first is None and last is None else "pick_off_steps")
        first, last = begin + run[0] if first is None else first, begin + run[1] if last is None else last
    if last <= first or pressure[last] <= 0:
        return found.flagged("pick_off_steps")
    p1, p2, v1, v2 = (float(values[step]) for values in (pressure, volume) for step in (first, last))
    flags = ["short_straight"] * (last - first < 3) + ["volume_unresolved"] * (v2 - v1 < VOLUME_TOLERANCE)
    return replace(found, p1=p1, v1=v1, p2=p2, v2=v2).flagged(*flags)


def _from_straight(found: MenardResult) -> tuple[np.ndarray, ...]:
    """Pressure, volume and creep of first loading, from the straight part's start."""
    own = found.used & (found.pressure >= found.p1)
    return found.pressure[own], found.volume[own], found.creep[own]


def _yielding(found: MenardResult) -> MenardResult:
    """The creep pressure; failing that the bend of the curve; failing that a bound. Each needs two steps beyond it."""
    pressure, volume, creep = _from_straight(found)
    lines = creep_break(pressure, creep, found.p2)
    if lines is not None and lines.pressure < pressure[-2]:
        # The standard puts the creep pressure between the lines' meeting and the end of the straight part.
        low, high = min(lines.low, found.p2), max(lines.high, found.p2)
        return replace(found, status=YIELDED, creep_lines=lines, py=lines.pressure, py_lo=low, py_hi=high)
    # A step can pass yield and still count as straight, so only the step before it is sure.
    end = unbent_steps(pressure[pressure <= found.p2], volume[pressure <= found.p2])
    sure = float(pressure[end - 1])
    beyond = (np.diff(volume) / np.diff(pressure))[pressure[1:] > found.p2]
    slope = max(found.v2 - found.v1, VOLUME_TOLERANCE) / (found.p2 - found.p1)
    if len(beyond) >= 2 and beyond.min() > slope and beyond[-1] > 1.5 * slope:
        high = float(pressure[pressure > found.p2][0])
        return replace(found, status=YIELDED, py=float(pressure[end]), py_lo=sure, py_hi=high).flagged("no_creep_break")
    return replace(found, status=NO_YIELD, py_lo=sure if lines is None else min(sure, lines.low))


def _limit(found: MenardResult) -> MenardResult:
    """pLM as it was measured, or the lower of two extrapolations that agree."""
    # Near the limit a corrected pressure can fall while the cavity grows, so these are more than the steps used.
    own = ~found.excluded & np.isfinite(found.pressure + found.volume) & (found.volume >= found.v1)
    volumes, pressures = (np.maximum.accumulate(values[own]) for values in (found.volume, found.pressure))
    if volumes[-1] >= found.limit_volume:
        return replace(found, plm=float(np.interp(found.limit_volume, volumes, pressures)))
    pressure, volume, _ = _from_straight(found)
    if (beyond := np.count_nonzero(pressure > found.py)) >= 2:
        pressure, volume = pressure[-beyond - 1 :], volume[-beyond - 1 :]
        both = [way(pressure, volume, found.limit_volume) for way in (limit_by_reciprocal, limit_by_hyperbola)]
        found = replace(found, plm_reciprocal=both[0], plm_hyperbola=both[1])
        if abs(both[0] - both[1]) <= _AGREEMENT * min(both) and min(both) <= _FURTHEST * found.p_max:
            return replace(found, plm=max(min(both), found.p_max)).flagged("plm_extrapolated")
    return replace(found, plm_lo=found.p_max).flagged("plm_bound")


def _advice(found: MenardResult) -> list[str]:
    """What to do differently next time."""
    advice, steps = [], int(np.count_nonzero(found.used))
    beyond = int(np.count_nonzero(found.pressure[found.used] > found.py))
    if found.status == NO_YIELD:
        text = tr("Load beyond {pressure:.3g} MPa if the probe allows: the creep pressure was not passed by two steps.")
        advice.append(text.format(pressure=found.p_max))
    elif beyond < _WANTED_BEYOND or math.isnan(found.plm):
        text = tr("Go on for three steps or more beyond the creep pressure, towards a volume of {volume:.0f} cm³.")
        advice.append(text.format(volume=found.limit_volume))
    if steps < _WANTED_STEPS or "short_straight" in found.flags:
        advice.append(tr("Use smaller steps: about ten in all, with four or more on the straight part."))
    if found.v1 > _WIDE_POCKET * found.probe_volume:
        text = tr("Drill the pocket closer to the probe's size: it took {volume:.0f} cm³ to reach the straight part.")
        advice.append(text.format(volume=found.v1))
    if np.isnan(found.creep).all():
        advice.append(tr("Read the volume at 30 s as well as at 60 s, so that the creep pressure can be found."))
    return advice
