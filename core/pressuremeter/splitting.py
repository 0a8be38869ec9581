"""From a record to its phases, its loops and its straight part, or to the reason why it has none."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..tables.results import NO_YIELD
from .bounds import COARSEST, STIFFEST_ROCK, least_shear_modulus, lowest_yield, resolution_line
from .course import Course, Phase, trace_course
from .cycles import Cycle, outline
from .interpretation import Interpretation
from .loops import Loop, measure_loop
from .record import Record
from .regression import Line, fit_line
from .settings import Conditions, Picks, Settings
from .straight import FEWEST_READINGS, Ending, ending, find_straight, visible_ends
from .yield_point import fit_jointly

#: Fewer readings than this cannot show a straight part and what follows it.
_FEWEST_IN_RECORD = 5
#: In a shorter record every step is large, and none can be called wild.
_FEWEST_FOR_SPIKES = 20
#: A wall first met at this strain of the probe leaves it too little travel, and bulges the membrane.
_OVERSIZE_STRAIN = 0.4
#: Ground whose straight line spans this strain from zero pressure is flowing, not elastic.
_LARGEST_ELASTIC_STRAIN = 0.2
#: A membrane alone can carry this pressure, in MPa.
_MEMBRANE_PRESSURE = 0.1
#: In air even a sheathed one takes less than this pressure, and has less than this shear modulus, in MPa.
_AIR_PRESSURE, _AIR_MODULUS = 0.4, 2.5
#: A record that hardly moves is of stiff rock if its highest pressure is in this range and its G above this, in MPa.
_ROCK_PRESSURES, _STIFF_ROCK = (1.0, 100.0), 500.0
#: A probe has met the wall after this strain, and a movement of this many times the noise is plainly seen.
_FREE_STRAIN, _SEEN = 0.001, 10.0
#: A straight part whose slope is uncertain by more than this share gives no modulus.
_VAGUEST_SLOPE = 0.15
#: Before contact the curve is this many times softer than the straight part.
_FREE_SOFTNESS = 8.0


def split(record: Record, sigma_h: float, settings: Settings, picks: Picks, conditions: Conditions) -> Interpretation:
    """Sort the readings into phases, and measure the loops."""
    sound = np.isfinite(record.pressure) & (record.radius > 0) & np.isfinite(record.radius)
    sound[sound] = ~_wild(record.pressure[sound], record.radius[sound])
    flags = ("manual",) * bool(picks) + ("readings_dropped",) * (not sound.all())
    for first, last in picks.excluded:
        sound &= (record.seq < first) | (record.seq > last)
    phases = np.full(len(record), Phase.EXCLUDED, dtype=np.int8)
    kept = np.flatnonzero(sound)
    pressure, radius = record.pressure[kept], record.radius[kept]
    p_max = float(pressure.max()) if len(kept) else math.nan
    found = Interpretation(record, settings, sigma_h, phases, flags=flags, p_max=p_max, conditions=conditions)
    if len(kept) < _FEWEST_IN_RECORD:
        return found.flagged("few_readings")
    shape = outline(pressure, radius)
    if found.p_max <= 0 or radius[shape.peak] <= radius[shape.lift_off]:
        phases[kept] = Phase.FREE
        return found.flagged("no_expansion")
    course, phases[kept] = trace_course(pressure, radius, shape)
    loops = []
    for cycle in shape.cycles:
        loop = measure_loop(pressure, radius, cycle, course.noise)
        loops.append(replace(loop, cycle=Cycle(*kept[[cycle.top, cycle.bottom, cycle.end]].tolist())))
    return found.changed(course=replace(course, index=kept[course.index]), loops=tuple(loops))


def _wild(pressure: np.ndarray, radius: np.ndarray) -> np.ndarray:
    """Lone wild readings. A lone dip of both pressure and radius stays, as it may be a coarsely read loop."""
    found = np.zeros(len(pressure), dtype=bool)
    if len(pressure) >= _FEWEST_FOR_SPIKES:
        dips = pressure[1:-1] < np.minimum(pressure[:-2], pressure[2:])
        found[1:-1] = _spikes(pressure) | _spikes(radius) | (_spikes(-radius) & ~dips)
    return found


def _spikes(values: np.ndarray) -> np.ndarray:
    """Which inner values stand above both neighbours by far more than the steps nearby, and than the mean step."""
    excess = values[1:-1] - np.maximum(values[:-2], values[2:])
    pace = np.abs(values[1:] - values[:-1])
    around = np.maximum(np.append(0, pace[:-2]), np.append(pace[2:], 0))
    return (excess > 5 * around) & (excess > 10 * pace.sum() / len(pace))


def straight_part(found: Interpretation, course: Course, picks: Picks) -> Interpretation:
    """Add the line and how the curve ends; or bounds, in ground too stiff to measure; or the reason for neither."""
    if len(course) < FEWEST_READINGS:
        return found.flagged("few_readings")
    line = find_straight(course, found.loops[0].cycle.top if found.loops else math.inf)
    picked = not (math.isnan(picks.start) and math.isnan(picks.end))
    first_radius = float(found.record.radius[found.phases != Phase.EXCLUDED][0])
    if not np.ptp(course.radius[course.between(min(course.pressure[-1] / 2, course.pressure[-2]))]):
        # Readings that never change show no resolution of their own, and their least step may be one of seating.
        course = replace(course, noise=min(course.noise, COARSEST / 12**0.5))
    stiff = None if picked else _too_stiff(course, line, first_radius)
    if stiff is not None and (_is_vague(stiff) or stiff.shear_modulus > STIFFEST_ROCK):
        return _bounded(found, course, stiff)
    line, joint = stiff or line, None
    if line is not None and stiff is None:
        stress = found.sigma_h if math.isfinite(found.sigma_h) else max(line.start, 0) / 2
        joint = fit_jointly(course, line, stress, found.settings.poisson)
    if picked:
        line, joint = _picked_line(course, joint.line if joint else line, picks), None
    if line is None:
        return found.flagged("bad_pick" if picked else "no_straight_part")
    end = ending(course, line)
    if joint is not None:
        yielded = joint.developed or Ending.YIELDED in (end, ending(course, joint.line))
        line, end = joint.line, Ending.YIELDED if yielded else Ending.SOFTER
    anchored = course.anchored(line.start)
    line = replace(line, intercept=line.intercept + float(anchored.radius[0] - course.radius[0]))
    faults = {
        "oversize": not picked and line.radius(line.start) > (1 + _OVERSIZE_STRAIN) * first_radius,
        "too_soft": line.compliance * line.end > (1 if picked else _LARGEST_ELASTIC_STRAIN) * line.intercept
        or (not picked and found.p_max < _MEMBRANE_PRESSURE),
        "no_straight_part": not picked and _is_vague(line),
        "implausible": line.shear_modulus > STIFFEST_ROCK,
        "in_air": not picked and not found.loops and _membrane_alone(anchored, line),
    }
    fault = next((name for name, present in faults.items() if present), None)
    if fault is not None:
        return found.flagged(fault)
    p_start = visible_ends(anchored, line)[0] if math.isnan(picks.start) else line.start
    _mark_seating(found.phases, anchored, line, p_start)
    return found.changed(course=anchored, line=line, p_start=p_start, ending=end)


def _is_vague(line: Line) -> bool:
    return line.error >= _VAGUEST_SLOPE * line.compliance


def _too_stiff(course: Course, line: Line | None, first_radius: float) -> Line | None:
    """The line of a record whose ground moved too little for ``line`` to be its straight part, if it is one.

    The probe must have been seen to move, or this is a blocked hose or a wrong unit.
    """
    top = float(course.pressure[-1])
    sound = line is not None and not _is_vague(line) and line.shear_modulus <= STIFFEST_ROCK
    upper = course.radius[course.between(top / 2)]
    if not _ROCK_PRESSURES[0] <= top <= _ROCK_PRESSURES[1] or (sound and upper[-1] - upper[0] > _SEEN * course.noise):
        return None
    stiff = resolution_line(course)
    if stiff is None or least_shear_modulus(stiff) < _STIFF_ROCK:
        return None
    if line is not None and sound and line.end > top / 2 and line.compliance < (1 + _VAGUEST_SLOPE) * stiff.compliance:
        return None
    met_wall = stiff.radius(stiff.start) > (1 + _FREE_STRAIN) * first_radius
    return stiff if met_wall or (stiff.compliance > 3 * stiff.error and stiff.shear_modulus <= STIFFEST_ROCK) else None


def _bounded(found: Interpretation, course: Course, line: Line) -> Interpretation:
    phases = found.phases[: course.index[course.between(line.start).start]]
    phases[phases == Phase.LOADING] = Phase.SEATING
    bound = lowest_yield(course, line, line.end, found.sigma_h, found.settings.poisson)
    found = found.changed(status=NO_YIELD, lower_bound=bound, least_shear_modulus=least_shear_modulus(line))
    return found.flagged("too_stiff")


def _membrane_alone(course: Course, line: Line) -> bool:
    """Whether the probe swelled from almost no pressure, as softly as rubber, and never met anything stiffer."""
    first, top = course.pressure[[0, -1]].tolist()
    unseated = line.radius(line.end) - course.radius[0] < 1.2 * line.compliance * (line.end - first)
    return bool(unseated and first < top / 4 and top < _AIR_PRESSURE and line.shear_modulus < _AIR_MODULUS)


def _picked_line(course: Course, automatic: Line | None, picks: Picks) -> Line | None:
    ends = (automatic.start, automatic.end) if automatic else (float(course.pressure[0]), float(course.pressure[-1]))
    low, high = (own if math.isnan(pick) else pick for pick, own in zip((picks.start, picks.end), ends))
    readings = course.between(low, high)
    if readings.stop - readings.start < 2:
        return None
    line = fit_line(course.pressure[readings], course.radius[readings])
    return line if line.compliance > 0 else None


def _mark_seating(phases: np.ndarray, course: Course, line: Line, p_start: float) -> None:
    """Below Ps, first loading is free expansion for as long as it is far softer than the ground, and then seating."""
    count = course.between(p_start).start
    lead = (course.radius + course.creep - _FREE_SOFTNESS * line.compliance * course.pressure)[: count + 1]
    contact = course.index[lead.argmax()]
    for readings, phase in ((phases[:contact], Phase.FREE), (phases[contact : course.index[count]], Phase.SEATING)):
        readings[(readings != Phase.LOOP) & (readings != Phase.EXCLUDED)] = phase


def abe_loops(found: Interpretation, course: Course, start_radius: float) -> tuple[Loop, ...]:
    """The loops again, by Abe's construction."""
    kept = np.flatnonzero(found.phases != Phase.EXCLUDED)
    pressure, radius = found.record.pressure[kept], found.record.radius[kept]
    loops = []
    for loop in found.loops:
        cycle = Cycle(*kept.searchsorted([loop.cycle.top, loop.cycle.bottom, loop.cycle.end]).tolist())
        loops.append(replace(measure_loop(pressure, radius, cycle, course.noise, start_radius), cycle=loop.cycle))
    return tuple(loops)
