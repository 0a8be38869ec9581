"""Finding the unload-reload loops and the final unloading, from pressure and radius alone."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

#: A fall of pressure smaller than this share of the whole range is never a loop.
_SMALLEST_TURN = 0.04
#: A loop sheds at least this share of the pressure that the ground carries. Less is the pump faltering.
_SMALLEST_LOOP = 0.125
#: Reloading that stops short of this share of the fall belongs to the final unloading.
_SMALLEST_RECOVERY = 0.8
#: Ground that expands this much after the highest pressure is softening, and the test is still going on.
_SOFTENING_STRAIN = 0.01
#: The arms have left the probe when they have moved this share of its radius...
_LIFT_OFF_STRAIN = 0.001
#: ...or, in a test that moves little, this share of the whole expansion.
_LIFT_OFF_SHARE = 0.005


@dataclass(frozen=True)
class Cycle:
    """A loop, by the positions of three readings: where unloading starts, where it ends, and where reloading closes."""

    top: int
    bottom: int
    end: int


@dataclass(frozen=True)
class Outline:
    """Positions of the last reading before the membrane moves and the last one of loading, and the loops between."""

    lift_off: int
    peak: int
    cycles: tuple[Cycle, ...]


def scatter(values: np.ndarray) -> float:
    """The standard deviation of the noise on a smooth series, from its second differences."""
    if len(values) < 5:
        return 0.0
    bends = np.sort(np.abs(values[2:] - 2 * values[1:-1] + values[:-2]))
    return float(bends[len(bends) // 2]) / (0.6745 * 6**0.5)


def outline(pressure: np.ndarray, radius: np.ndarray) -> Outline:
    """Find the loops, and where loading starts and ends."""
    highest = int(pressure.argmax())
    lift_off = _lift_off(radius[: highest + 1])
    base = float(pressure[lift_off])
    span = float(pressure[highest]) - base
    turns = _turns(pressure, lift_off, max(_SMALLEST_TURN * span, 5 * scatter(pressure)))
    cycles = []
    before, peak, position = turns[0], highest, 1
    while position + 1 < len(turns):
        bottom = turns[position]
        top = _corner(pressure, radius, before, bottom)
        # Falls and rises may stumble. Follow them until the pressure is back, or goes lower than before.
        after = None
        while position + 1 < len(turns):
            position += 1
            turn = turns[position]
            if pressure[turn] < pressure[bottom]:
                break
            if pressure[turn] - pressure[bottom] >= _SMALLEST_RECOVERY * (pressure[top] - pressure[bottom]):
                after = turn
                break
        if after is None:
            continue
        fall, carried = pressure[before] - pressure[bottom], pressure[before] - base
        if before >= highest and not _still_loading(pressure, radius, highest, Cycle(top, bottom, after)):
            position += 1
            continue
        end = _closure(pressure, top, bottom, after)
        large = fall >= _SMALLEST_LOOP * carried and pressure[top] > base
        if large and end - top >= 2 and _contracts(radius, Cycle(top, bottom, end)):
            cycles.append(Cycle(top, bottom, end))
        before, peak, position = after, max(peak, after), position + 1
    return Outline(lift_off, peak, tuple(cycles))


def _still_loading(pressure: np.ndarray, radius: np.ndarray, highest: int, cycle: Cycle) -> bool:
    """After the highest pressure a cycle counts if it returns there, or if softening ground goes on expanding."""
    low, reached = pressure[cycle.bottom], pressure[cycle.end]
    returns = reached - low >= _SMALLEST_RECOVERY * (pressure[highest] - low)
    expands = radius[cycle.end] - radius[highest] > _SOFTENING_STRAIN * radius[highest]
    return bool(returns or (expands and reached > pressure[highest] / 2))


def _closure(pressure: np.ndarray, top: int, bottom: int, after: int) -> int:
    """The reloading reading nearest to the pressure at which unloading began."""
    closed = pressure[bottom : after + 1] >= pressure[top]
    end = bottom + int(closed.argmax()) if closed.any() else after
    overshoots = pressure[end] - pressure[top] > pressure[top] - pressure[end - 1]
    return end - 1 if overshoots and end - 1 > bottom else end


def _contracts(radius: np.ndarray, cycle: Cycle) -> bool:
    """A dropped pressure signal leaves the radius where it was; in a loop it recedes, if only after some creep."""
    widest = cycle.top + int(radius[cycle.top : cycle.bottom].argmax())
    return bool(radius[widest : cycle.end].min() < min(radius[widest], radius[cycle.end]))


def _lift_off(radius: np.ndarray) -> int:
    """Until the pressure exceeds that in the hole, the membrane lies on the probe and the arms only drift."""
    travel = radius - np.minimum.accumulate(radius)
    still = travel <= min(_LIFT_OFF_STRAIN * radius[0], _LIFT_OFF_SHARE * travel[-1])
    return int(np.flatnonzero(still)[-1])


def _turns(pressure: np.ndarray, start: int, reversal: float) -> list[int]:
    """Alternate peaks and troughs, starting with a peak, that lie at least ``reversal`` apart."""
    direction = np.sign(np.diff(pressure[start:]))
    candidates = [*(start + 1 + np.flatnonzero(direction[1:] != direction[:-1])).tolist(), len(pressure) - 1]
    turns, sign, extreme, level = [], 1, start, float(pressure[start])
    for position, value in zip(candidates, pressure[candidates].tolist()):
        if sign * (value - level) >= 0:
            extreme, level = position, value
        elif sign * (level - value) > reversal:
            turns.append(extreme)
            sign, extreme, level = -sign, position, value
    return [*turns, extreme]


def _corner(pressure: np.ndarray, radius: np.ndarray, peak: int, bottom: int) -> int:
    """Where unloading really starts: in a hold the pressure may sag while the ground still creeps outward."""
    p, r = pressure[peak : bottom + 1], radius[peak : bottom + 1]
    widest = int(r.argmax())
    if r[widest] <= r[-1] or p[widest] <= p[-1]:
        return peak
    return peak + int((p / (p[widest] - p[-1]) + r / (r[widest] - r[-1])).argmax())
