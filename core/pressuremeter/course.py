"""First loading: the course that the curve would have taken without its holds and loops."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from .cycles import Outline, scatter
from .regression import regress

#: Loading has stalled when the pressure gains less than this share of what it gained just before.
_STALL = 0.25
#: A stall of fewer readings is a stroke of the pump, not a hold.
_SHORTEST_HOLD = 3
#: The curve has rejoined its course by the time the pressure is this much above that of the hold or loop.
_LONGEST_REJOIN = 0.3
#: Creep is taken out only where the curve resumes parallel to itself, within this share of its slope.
_PARALLEL = 0.25
#: Readings on each side of an interruption that give the curve's direction there.
_TANGENT_READINGS = 10


class Phase(IntEnum):
    FREE = 0
    SEATING = 1
    LOADING = 2
    HOLD = 3
    LOOP = 4
    REJOINING = 5
    UNLOADING = 6
    EXCLUDED = 7


@dataclass(frozen=True, eq=False)
class Course:
    """The first-loading readings, in order of rising pressure."""

    #: Their positions in the record.
    index: np.ndarray
    pressure: np.ndarray
    #: The radius without ``creep``, which is what holds added and the curve never gave back.
    radius: np.ndarray
    creep: np.ndarray
    #: Standard deviation of the radius about a smooth curve, mm.
    noise: float

    def __len__(self) -> int:
        return len(self.index)

    def between(self, low: float, high: float = math.inf) -> slice:
        """The readings whose pressure is in this range, ends included."""
        return slice(int(self.pressure.searchsorted(low)), int(self.pressure.searchsorted(high, "right")))

    def anchored(self, pressure: float) -> Course:
        """The same course, with the creep counted from this pressure: there it has the measured radius."""
        shift = self.creep[min(int(self.pressure.searchsorted(pressure)), len(self) - 1)]
        return replace(self, radius=self.radius + shift, creep=self.creep - shift)


def trace_course(pressure: np.ndarray, radius: np.ndarray, outline: Outline) -> tuple[Course, np.ndarray]:
    """The course, and a phase for every reading. Free expansion after lift-off and seating are still ``LOADING``."""
    phases = np.full(len(pressure), Phase.HOLD, dtype=np.int8)
    phases[: outline.lift_off] = Phase.FREE
    phases[outline.peak + 1 :] = Phase.UNLOADING
    for cycle in outline.cycles:
        phases[cycle.top + 1 : cycle.end + 1] = Phase.LOOP
    loading = np.flatnonzero(phases == Phase.HOLD)
    stepped = _step_ends(pressure[loading])
    stalls: list[int] = []
    if stepped is not None:
        index = _new_highs(pressure, loading[stepped])
    else:
        index, stalls = _continuous(pressure, loading, outline)
    noise = _noise(pressure[index], radius[index])
    glitches = _glitches(radius[index], noise)
    phases[index[glitches]] = Phase.EXCLUDED
    index = index[~glitches]

    p, r = pressure[index], radius[index]
    kept, creep = _bridge(p, r, np.unique(index.searchsorted(stalls)).tolist(), noise)
    phases[index] = np.where(kept, Phase.LOADING, Phase.REJOINING)
    for cycle in outline.cycles:
        later = phases[cycle.end + 1 :]
        later[: int((later != Phase.HOLD).argmax()) if len(later) else 0] = Phase.REJOINING
    return Course(index[kept], p[kept], (r - creep)[kept], creep[kept], noise), phases


def _new_highs(pressure: np.ndarray, index: np.ndarray) -> np.ndarray:
    highest = np.maximum.accumulate(pressure[index])
    return index[np.concatenate(([True], highest[1:] > highest[:-1]))]


def _step_ends(pressure: np.ndarray) -> np.ndarray | None:
    """The last reading at each pressure of a test loaded in steps, as Ménard's is. None for continuous loading."""
    gains = np.diff(np.maximum.accumulate(pressure))
    if not gains.any():
        return None
    ordered = np.sort(gains)
    step = ordered[np.searchsorted(np.cumsum(ordered), gains.sum() / 2)]
    rises = np.flatnonzero(gains > 0.2 * step)
    held = np.diff(rises) > 1
    if len(rises) < 4 or held.mean() < 0.8 or gains[rises].sum() < 0.8 * gains.sum():
        return None
    return np.append(rises, len(pressure) - 1)


def _continuous(pressure: np.ndarray, loading: np.ndarray, outline: Outline) -> tuple[np.ndarray, list[int]]:
    """The readings outside holds, and the first position of each hold or loop."""
    level = np.maximum.accumulate(pressure[loading])
    count = len(level)
    pace = (level[-1] - level[0]) / count
    # Look far enough each way for the gain of pressure to stand clear of its noise.
    reach = min(max(_SHORTEST_HOLD, math.ceil(8 * scatter(pressure[loading]) / pace) if pace > 0 else 0), count)
    padded = np.concatenate((np.full(reach, level[0]), level, np.full(reach, level[-1])))
    ahead, behind = padded[2 * reach :] - level, level - padded[:count]
    moving = np.ones(count, dtype=bool)
    stalls = [cycle.top + 1 for cycle in outline.cycles]
    resumed = 0
    for start in np.flatnonzero(ahead[: count - reach] < _STALL * behind[: count - reach]).tolist():
        if start < resumed:
            continue
        going = behind[start + reach :] > 2 * _STALL * min(behind[start], 2 * reach * pace)
        resumed = start + reach + int(going.argmax()) if going.any() else count
        # A slower pump is no hold: a hold gains less than one more spell of loading would.
        resumed = min(resumed, int(level.searchsorted(level[start] + 2 * behind[start])))
        moving[start + 1 : resumed] = False
        stalls.append(int(loading[start]) + 1)
    return _new_highs(pressure, loading[moving]), stalls


def _noise(pressure: np.ndarray, radius: np.ndarray) -> float:
    """The scatter of each reading about its neighbours' chord, and no less than the logger's resolution gives."""
    if len(radius) < 3:
        return 0.0
    steps = np.abs(radius[1:] - radius[:-1])
    floor = 1e-6 * float(radius[0])
    if (steps == 0).any() and steps.any():
        floor = max(floor, float(steps[steps > 0].min()) / 12**0.5)
    share = (pressure[1:-1] - pressure[:-2]) / (pressure[2:] - pressure[:-2])
    off = radius[1:-1] - radius[:-2] - share * (radius[2:] - radius[:-2])
    sizes = np.sort(np.abs(off) / np.sqrt(1 + share**2 + (1 - share) ** 2))
    # The lower part of the distribution, as the rest includes the bends of a coarsely read curve.
    return max(float(sizes[int(0.4 * len(sizes))]) / 0.524, floor)


def _glitches(radius: np.ndarray, noise: float) -> np.ndarray:
    """Lone readings far outside both neighbours. Under rising pressure the radius only grows."""
    found = np.zeros(len(radius), dtype=bool)
    if len(radius) >= 5:
        before, here, after = radius[:-2], radius[1:-1], radius[2:]
        beyond = np.maximum(here - np.maximum(before, after), np.minimum(before, after) - here)
        found[1:-1] = beyond > 6 * noise + np.abs(after - before)
    return found


def _bridge(pressure: np.ndarray, radius: np.ndarray, gaps: list[int], noise: float) -> tuple[np.ndarray, np.ndarray]:
    """Which readings are back on course after each interruption, and the creep that stays in each.

    ``gaps`` holds the first reading after each interruption.
    """
    kept, creep = np.ones(len(pressure), dtype=bool), np.zeros(len(pressure))
    begin = 0
    for gap, stop in zip(gaps, [*gaps[1:], len(pressure)]):
        before = slice(max(begin, gap - _TANGENT_READINGS), gap)
        if gap - before.start < 3 or gap >= stop:
            begin = gap
            continue
        intercept, slope = regress(pressure[before], radius[before])
        top = pressure[gap - 1]
        limit = min(int(pressure.searchsorted(top + _LONGEST_REJOIN * (top - pressure[0]))) + 1, stop)
        if limit > gap:
            # While the curve is stiffer than it was, its lead over the old tangent shrinks.
            lead = radius[gap:limit] - intercept - slope * pressure[gap:limit]
            begin = gap + int((lead <= max(lead.min(), 0) + noise).argmax())
            kept[gap:begin] = False
        else:
            begin = gap
        after = slice(begin, min(begin + _TANGENT_READINGS, stop))
        if after.stop - begin >= 3:
            middle = (top + pressure[begin]) / 2
            later_intercept, later_slope = regress(pressure[after], radius[after])
            jump = later_intercept - intercept + (later_slope - slope) * middle
            bend = abs(later_slope - slope) * (pressure[after.stop - 1] - pressure[before.start]) / 4
            doubt = 4 * noise / (pressure[after.stop - 1] - pressure[begin])
            if jump > 4 * noise + bend and abs(later_slope - slope) < _PARALLEL * slope + doubt:
                creep[gap:] += jump
    return kept, creep
