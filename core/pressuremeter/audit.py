"""Abe's rules for a good test, turned into advice for the next one."""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..tables.results import NO_YIELD, YIELDED
from .course import Phase
from .interpretation import Interpretation

#: Abe's usual number of readings, and his rate of loading in MPa/min.
READINGS, RATE = (300, 1000), (0.5, 1.0)
#: The rate may stray by this factor before it is worth a remark.
_RATE_MARGIN = 1.5
#: A record is long after yield when it reaches this multiple of Py.
_LONG_RECORD = 1.8
#: Loops below this symmetry are lopsided; a loop this much smaller than the one before breaks the order.
_LOPSIDED, _SHRINKING = 0.5, 0.85
#: This many readings back on first loading show the curve between two loops.
_BETWEEN_LOOPS = 5


def audit(found: Interpretation) -> list[str]:
    """What to do differently next time: one sentence for each rule that the record breaks."""
    if found.status not in (YIELDED, NO_YIELD):
        return []
    if found.menard is not None:
        return list(found.menard.advice)
    return [*_loading_advice(found), *_loop_advice(found)]


def _loading_advice(found: Interpretation) -> list[str]:
    advice = []
    if found.status == NO_YIELD:
        text = tr("Load beyond {pressure:.3g} MPa if the probe allows: the ground had not yielded there.")
        if "softening" in found.flags:
            text = tr("Load beyond {pressure:.3g} MPa if the probe allows: the ground may have begun to yield.")
        advice.append(text.format(pressure=found.p_max))
    elif found.p_max < _LONG_RECORD * found.py:
        text = tr("Keep loading to about twice the yield pressure; this test stopped at {times:.1f} times.")
        advice.append(text.format(times=found.p_max / found.py))
    if len(found.record) < READINGS[0]:
        text = tr("Log more often, about every 2 s: there are {count} readings, and 300 to 1,000 are wanted.")
        advice.append(text.format(count=len(found.record)))
    rate = _loading_rate(found)
    if rate > RATE[1] * _RATE_MARGIN or rate < RATE[0] / _RATE_MARGIN:
        advice.append(tr("Load at 0.5 to 1.0 MPa/min; this test ran at {rate:.2g}.").format(rate=rate))
    return advice


def _loading_rate(found: Interpretation) -> float:
    """The mean rate in MPa/min over unbroken first loading, or NaN without times."""
    loading = found.phases == Phase.LOADING
    durations = np.diff(found.record.time)
    steps = loading[1:] & loading[:-1] & (durations >= 0)
    elapsed = float(durations[steps].sum())
    return 60 * float(np.diff(found.record.pressure)[steps].sum()) / elapsed if elapsed > 0 else np.nan


def _loop_advice(found: Interpretation) -> list[str]:
    loops, pressure = found.loops, found.record.pressure
    if not loops:
        return [tr("Add three or four unload-reload loops after yield: their stiffness is less harmed by drilling.")]
    pairs = list(zip(loops, loops[1:]))
    rules = (
        (
            [pressure[loop.cycle.top] < found.py for loop in loops],
            tr("Start loops only after yield, as earlier ones blur it (loops: {loops})."),
        ),
        (
            [False] + [later.strain < _SHRINKING * earlier.strain for earlier, later in pairs],
            tr("Make each loop larger than the one before (loops: {loops})."),
        ),
        (
            [loop.symmetry < _LOPSIDED for loop in loops],
            tr("Unload less, or let creep settle first, so that the loop is symmetric (loops: {loops})."),
        ),
        (
            [False]
            + [
                np.count_nonzero(found.phases[earlier.cycle.end : later.cycle.top] == Phase.LOADING) < _BETWEEN_LOOPS
                for earlier, later in pairs
            ],
            tr("Load on until the curve has rejoined its course before the next loop (loops: {loops})."),
        ),
    )
    return [
        text.format(loops=", ".join(str(number) for number, fault in enumerate(faults, 1) if fault))
        for faults, text in rules
        if any(faults)
    ]
