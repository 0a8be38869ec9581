"""The whole interpretation of one record."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..tables.results import DISTURBED, NO_YIELD, UNUSABLE, YIELDED
from . import models
from .course import Course, Phase, trace_course
from .critical_strain import DISTURBANCE_LIMIT, critical_strain
from .cycles import Cycle, outline
from .loops import ABE, Loop, measure_loop
from .record import Record
from .regression import Line, fit_line
from .settings import Picks, Settings
from .straight import FEWEST_READINGS, Ending, ending, find_straight, visible_ends
from .strength import TOO_SHORT, StrengthFit, fit_strength
from .yield_point import YieldPoint, fit_jointly, fit_yield, line_yield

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
#: No rock has a shear modulus above this, in MPa.
_STIFFEST_ROCK = 50_000.0
#: A straight part whose slope is uncertain by more than this share gives no modulus.
_VAGUEST_SLOPE = 0.15
#: Before contact the curve is this many times softer than the straight part.
_FREE_SOFTNESS = 8.0
#: A yield model that misses the curve by this share of its movement (root mean square) fits poorly.
_POOR_FIT = 0.06
#: So does one that yields below this share of the pressure up to which the readings are straight.
_EARLY_FIT = 0.75
#: Takeuchi's fit reads up to a third high in frictional ground, so only a larger difference is a disagreement.
_PY_AGREEMENT = (0.85, 1.5)
#: The tensile strength of rock, as a share of its compressive strength.
_TENSILE_SHARE = 0.1


@dataclass(frozen=True, eq=False)
class Interpretation:
    """All that was found in one record. Pressures and moduli are in MPa; what was not found is NaN or None."""

    record: Record
    settings: Settings
    sigma_h: float
    #: A ``Phase`` for each reading of the record.
    phases: np.ndarray
    status: str = UNUSABLE
    flags: tuple[str, ...] = ()
    course: Course | None = None
    line: Line | None = None
    p_start: float = math.nan
    p_max: float = math.nan
    ending: Ending | None = None
    #: The yield pressure that counts, and the one by each method that has a solution.
    yield_point: YieldPoint | None = None
    by_method: dict[str, YieldPoint] = field(default_factory=dict)
    #: For a test that did not yield, a pressure that Py exceeds.
    lower_bound: float = math.nan
    strength: StrengthFit | None = None
    loops: tuple[Loop, ...] = ()

    @property
    def shear_modulus(self) -> float:
        return math.nan if self.line is None else self.line.shear_modulus

    @property
    def modulus(self) -> float:
        return models.elastic_modulus(self.shear_modulus, self.settings.poisson)

    @property
    def py(self) -> float:
        return math.nan if self.yield_point is None else self.yield_point.value

    @property
    def critical_strain(self) -> float:
        """ε0 as a fraction."""
        return self.strain_at(self.py)

    def strain_at(self, pressure: float) -> float:
        """The critical strain that a yield pressure would give."""
        return math.nan if self.line is None else critical_strain(pressure, self.line.intercept, self.line.compliance)

    def model_radius(self, pressure: np.ndarray, py: float, method: str = models.TAKEUCHI) -> np.ndarray:
        """One of Takeuchi's family of curves on this test's line; NaN where the method has no curve for this Py."""
        if self.line is None or not py > models.lowest_yield(self.sigma_h, self.settings.poisson, method):
            return np.full(len(pressure), math.nan)
        return self.line.radius(models.constant_strength(pressure, py, self.sigma_h, self.settings.poisson, method))

    def flagged(self, *flags: str) -> Interpretation:
        return replace(self, flags=(*self.flags, *flags)) if flags else self


def interpret_record(
    record: Record, sigma_h: float, settings: Settings | None = None, picks: Picks | None = None, jack: bool = False
) -> Interpretation:
    """Interpret one test, given the horizontal stress in MPa (NaN if unknown). A failed test is ``unusable``.

    >>> from rockstrain.core.example.curves import Procedure, constant_strength_ground, generate_record
    >>> ground, procedure = constant_strength_ground(py=3.0, sigma_h=0.5), Procedure(top=7, seated=0.5, loops=[4, 5])
    >>> found = interpret_record(generate_record(400, ground, procedure, np.random.default_rng(1)), sigma_h=0.5)
    >>> found.status, round(found.py, 1), round(found.shear_modulus, -1), len(found.loops)
    ('yielded', 3.0, 400.0, 2)
    """
    settings, picks = settings or Settings(), picks or Picks()
    found = _split(record, sigma_h, settings, picks)
    if found.course is None:
        return found
    found = _straight_part(found, found.course, picks)
    if found.course is None or found.line is None:
        return found
    found = _yielding(found, found.course, found.line, picks, jack)
    if settings.loop_method == ABE and found.course is not None and found.line is not None:
        found = replace(found, loops=_loops(found, found.course, float(found.line.radius(found.p_start))))
    return found


def _split(record: Record, sigma_h: float, settings: Settings, picks: Picks) -> Interpretation:
    """Sort the readings into phases, and measure the loops."""
    sound = np.isfinite(record.pressure) & (record.radius > 0) & np.isfinite(record.radius)
    sound[sound] = ~_wild(record.pressure[sound], record.radius[sound])
    flags = ("manual",) * bool(picks) + ("readings_dropped",) * (not sound.all())
    for first, last in picks.excluded:
        sound &= (record.seq < first) | (record.seq > last)
    phases = np.full(len(record), Phase.EXCLUDED, dtype=np.int8)
    kept = np.flatnonzero(sound)
    pressure, radius = record.pressure[kept], record.radius[kept]
    found = Interpretation(
        record, settings, sigma_h, phases, flags=flags, p_max=max(pressure.tolist(), default=math.nan)
    )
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
    return replace(found, course=replace(course, index=kept[course.index]), loops=tuple(loops))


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


def _straight_part(found: Interpretation, course: Course, picks: Picks) -> Interpretation:
    if len(course) < FEWEST_READINGS:
        return found.flagged("few_readings")
    line = find_straight(course, found.loops[0].cycle.top if found.loops else math.inf)
    picked = not (math.isnan(picks.start) and math.isnan(picks.end))
    joint = None
    if line is not None and math.isfinite(found.sigma_h):
        joint = fit_jointly(course, line, found.sigma_h, found.settings.poisson)
    if picked:
        line, joint = _picked_line(course, joint.line if joint else line, picks), None
    if line is None:
        return found.flagged("bad_pick" if picked else "no_straight_part")
    end = ending(course, line)
    if joint is not None:
        line, end = joint.line, Ending.YIELDED if joint.developed or end is Ending.YIELDED else Ending.SOFTER
    anchored = course.anchored(line.start)
    line = replace(line, intercept=line.intercept + float(anchored.radius[0] - course.radius[0]))
    first_radius = found.record.radius[found.phases != Phase.EXCLUDED][0]
    faults = {
        "oversize": not picked and line.radius(line.start) > (1 + _OVERSIZE_STRAIN) * first_radius,
        "too_soft": line.compliance * line.end > (1 if picked else _LARGEST_ELASTIC_STRAIN) * line.intercept
        or (not picked and found.p_max < _MEMBRANE_PRESSURE),
        "no_straight_part": not picked and line.error > _VAGUEST_SLOPE * line.compliance,
        "implausible": line.shear_modulus > _STIFFEST_ROCK,
    }
    fault = next((name for name, present in faults.items() if present), None)
    if fault is not None:
        return found.flagged(fault)
    p_start = visible_ends(anchored, line)[0] if math.isnan(picks.start) else line.start
    _mark_seating(found.phases, anchored, line, p_start)
    return replace(found, course=anchored, line=line, p_start=p_start, ending=end)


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


def _yielding(found: Interpretation, course: Course, line: Line, picks: Picks, jack: bool) -> Interpretation:
    line_end = visible_ends(course, line)[1] if math.isnan(picks.end) else line.end
    end = found.ending
    if jack:
        return replace(found, status=UNUSABLE).flagged("jack")
    if not math.isnan(picks.py) and not found.p_start < picks.py <= found.p_max:
        return found.flagged("bad_pick")
    if end is not Ending.YIELDED and math.isnan(picks.py):
        bound = line.end if end is Ending.SOFTER else found.p_max
        flags = ("softening",) * (end is Ending.SOFTER) + ("stepped",) * (end is Ending.STEPPED)
        flags += ("stiffening",) * (end is not Ending.SOFTER and found.p_start > DISTURBANCE_LIMIT * found.p_max)
        return replace(found, status=NO_YIELD, lower_bound=bound).flagged(*flags)

    settings, sigma_h, flags = found.settings, found.sigma_h, ()
    by_method = {}
    if math.isfinite(sigma_h):
        error = settings.sigma_h_uncertainty * sigma_h
        for method in (models.TAKEUCHI, models.CONTINUOUS):
            fit = fit_yield(course, line, sigma_h, error, settings.poisson, method)
            if fit is not None:
                by_method[method] = fit
    else:
        flags += ("no_stress",)
    by_method[models.LINE] = line_yield(course, line, line_end)
    if math.isnan(picks.py):
        point = by_method.get(settings.method) or by_method.get(models.CONTINUOUS) or by_method[models.LINE]
        flags += ("other_method",) * (point.method != settings.method)
    else:
        point = YieldPoint("manual", picks.py, math.nan, math.nan)
    found = replace(found, status=YIELDED, yield_point=point, by_method=by_method)
    flags += (DISTURBED,) * (found.p_start >= DISTURBANCE_LIMIT * point.value)
    if point.method in (models.TAKEUCHI, models.CONTINUOUS):
        readings = course.between(line.start)
        off = course.radius[readings] - found.model_radius(course.pressure[readings], point.value, point.method)
        movement = course.radius[-1] - course.radius[readings.start]
        poor = math.sqrt(off @ off / len(off)) > _POOR_FIT * movement or point.value < _EARLY_FIT * line.end
        flags += ("poor_fit",) * bool(poor)
    found = found.flagged(*flags)
    return _with_strength(found, course, line) if math.isfinite(sigma_h) else found


def _with_strength(found: Interpretation, course: Course, line: Line) -> Interpretation:
    guess = found.by_method.get(models.CONTINUOUS, found.by_method[models.LINE]).value
    fit = fit_strength(course, line, guess, found.sigma_h, found.settings)
    if fit is None:
        return found.flagged(TOO_SHORT)
    found = replace(found, strength=fit)
    if fit.problem is not None:
        return found.flagged(fit.problem)
    phi = math.radians(fit.friction.value)
    tensile = _TENSILE_SHARE * 2 * fit.cohesion.value * math.cos(phi) / (1 - math.sin(phi))
    flags = ("tension",) * (2 * fit.sigma_h + tensile < fit.pf)
    takeuchi = found.by_method.get(models.TAKEUCHI)
    if takeuchi is not None and not _PY_AGREEMENT[0] <= takeuchi.value / fit.pf <= _PY_AGREEMENT[1]:
        flags += ("py_disagree",)
    return found.flagged(*flags)


def _loops(found: Interpretation, course: Course, start_radius: float) -> tuple[Loop, ...]:
    """The loops again, by Abe's construction."""
    kept = np.flatnonzero(found.phases != Phase.EXCLUDED)
    pressure, radius = found.record.pressure[kept], found.record.radius[kept]
    loops = []
    for loop in found.loops:
        cycle = Cycle(*kept.searchsorted([loop.cycle.top, loop.cycle.bottom, loop.cycle.end]).tolist())
        loops.append(replace(measure_loop(pressure, radius, cycle, course.noise, start_radius), cycle=loop.cycle))
    return tuple(loops)
