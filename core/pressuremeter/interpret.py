"""The whole interpretation of one record, or of many at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..menard.interpret import interpret_menard
from ..tables.results import NO_YIELD, UNUSABLE, YIELDED
from .course import Phase
from .interpretation import Interpretation
from .loops import ABE
from .record import Record
from .regression import Line
from .settings import Conditions, Picks, Settings
from .splitting import abe_loops, split, straight_part
from .straight import Ending
from .strength import StrengthTask, fit_strengths
from .yield_point import YieldPoint
from .yielding import flowing, strength_task, with_yield, without_yield

__all__ = ["Interpretation", "Job", "interpret_record", "interpret_records"]


@dataclass(frozen=True, eq=False)
class Job:
    """The arguments of ``interpret_record``."""

    record: Record
    sigma_h: float
    settings: Settings
    picks: Picks
    jack: bool
    conditions: Conditions


def interpret_record(
    record: Record,
    sigma_h: float,
    settings: Settings | None = None,
    picks: Picks | None = None,
    jack: bool = False,
    conditions: Conditions | None = None,
) -> Interpretation:
    """Interpret one test, given the horizontal stress in MPa, or NaN to take it from the curve.

    A failed test is ``unusable``.

    >>> from rockstrain.core.example.curves import Procedure, constant_strength_ground, generate_record
    >>> ground, procedure = constant_strength_ground(py=3.0, sigma_h=0.5), Procedure(top=7, seated=0.5, loops=[4, 5])
    >>> found = interpret_record(generate_record(400, ground, procedure, np.random.default_rng(1)), sigma_h=0.5)
    >>> found.status, round(found.py, 1), round(found.shear_modulus, -1), len(found.loops)
    ('yielded', 3.0, 400.0, 2)
    """
    job = Job(record, sigma_h, settings or Settings(), picks or Picks(), jack, conditions or Conditions())
    return interpret_records([job])[0]


def interpret_records(jobs: Sequence[Job]) -> list[Interpretation]:
    """What ``interpret_record`` gives for each, with their c-φ fits made together."""
    begun = [_begin(job) for job in jobs]
    fits = iter(fit_strengths([task for _, task in begun if task is not None]))
    return [
        found if task is None else with_yield(found, task, next(fits), job.picks)
        for job, (found, task) in zip(jobs, begun)
    ]


def _begin(job: Job) -> tuple[Interpretation, StrengthTask | None]:
    """All but what follows from the c-φ fit, and that fit's task if the test yielded."""
    if job.record.volume is not None:
        return _menard(job, job.record.volume), None
    picks = job.picks
    found = split(job.record, job.sigma_h, job.settings, picks, job.conditions)
    if found.course is not None:
        found = straight_part(found, found.course, picks)
    course, line = found.course, found.line
    if course is not None and line is not None and job.settings.loop_method == ABE:
        found = found.changed(loops=abe_loops(found, course, float(line.radius(found.p_start))))
    if job.jack and (line is not None or found.status == NO_YIELD):
        return found.changed(status=UNUSABLE, lower_bound=math.nan).flagged("jack"), None
    if course is not None and not job.jack and {"too_soft", "no_straight_part"} & set(found.flags):
        return flowing(found, course), None
    if course is None or line is None:
        return found, None
    if not math.isnan(picks.py) and not found.p_start < picks.py <= found.p_max:
        return found.flagged("bad_pick"), None
    if found.ending is not Ending.YIELDED and math.isnan(picks.py):
        return without_yield(found, course, line), None
    return found, strength_task(found, course, line)


def _menard(job: Job, volume: np.ndarray) -> Interpretation:
    """A Ménard test's own reduction, with as much of it as any test has."""
    record = job.record
    creep = np.full(len(record), math.nan) if record.creep is None else record.creep
    own = interpret_menard(record.pressure, volume, creep, job.conditions.probe_volume, job.picks, record.seq)
    cases = [own.excluded, ~own.used, record.pressure < own.p1]
    phases = np.select(cases, [Phase.EXCLUDED, Phase.UNLOADING, Phase.SEATING], Phase.LOADING).astype(np.int8)
    found = Interpretation(record, job.settings, job.sigma_h, phases, own.status, own.flags, conditions=job.conditions)
    found = found.changed(p_start=own.p1, p_max=own.p_max, menard=own)
    if own.status == UNUSABLE:
        return found
    low, high = np.interp([own.p1, own.p2], record.pressure[own.used], record.radius[own.used]).tolist()
    if high > low:
        slope = (high - low) / (own.p2 - own.p1)
        found = found.changed(line=Line(low - slope * own.p1, slope, math.nan, own.p1, own.p2))
    if own.status == YIELDED:
        return found.changed(yield_point=YieldPoint("creep", own.py, own.py_lo, own.py_hi))
    return found.changed(lower_bound=own.py_lo)
