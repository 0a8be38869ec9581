"""Finding the straight part of first loading, and whether the curve bends away from it."""

from __future__ import annotations

import math
from enum import Enum
from functools import cache

import numpy as np

from .bounds import first_crack
from .course import Course
from .regression import Line, fit_line, regress

#: Stretches begin and end at about this many readings, evenly spread in pressure.
_NODES = 48
#: A stretch looks straight when its readings stray from a line by this share of its rise (root mean square).
_STRAIGHT_TO_THE_EYE = 0.012
#: A straight part covers at least this share of the range of pressure, in this many readings.
_SHORTEST_SPAN, FEWEST_READINGS = 0.08, 3
#: Of two straight stretches the earlier is the ground as it was found; the later has been cracked or compacted.
#: A stretch's score falls by e to this power over the range of pressure, and by this factor if it follows a loop.
_EARLY_PREFERENCE, _AFTER_LOOP = 1.5, 0.6
#: The radius must rise by this many times its noise for a slope to mean anything.
_CLEAR_RISE = 6.0
#: The eye sees the curve leave the line when it is off by this share of the straight part's rise.
_VISIBLE_DEPARTURE = 0.03
#: The end of the curve is its last this much of the pressure above Ps, measured in this many pieces.
_TAIL, _TAIL_PIECES = 0.25, 5
#: The curve has left the line when it ends beyond it by this share of the elastic movement, and this many times
#: the noise.
_CLEAR_DEPARTURE, _DEPARTURE_OVER_NOISE = 0.08, 6.0
#: A departure below this strain is within the error of a probe's own calibration.
_PROBE_DOUBT = 4e-4
#: An end this many times softer than the straight part: may be yielding; has yielded if it is still softening; has
#: yielded in any case.
_SOFTER, YIELD_SOFTENING, _YIELDED = 1.2, 1.35, 2.2
#: So has an end this many times softer, and still softening, that is off the line by this
#: share of the elastic movement, and not through a crack.
_BENT, _PLAIN_DEPARTURE = 1.6, 0.2
#: An end is still softening if it is at least this share as soft as all that lies beyond the line.
_NEARLY = 0.9
#: A model follows the readings when it misses them by at most this share of their movement (root mean square).
FOLLOWS = 0.03


class Ending(Enum):
    """How first loading ends."""

    STRAIGHT = "straight"
    #: It stepped off the line and went on as stiffly as before, as when a crack opens.
    STEPPED = "stepped"
    #: It is softer, but too little or too unevenly to call it yield.
    SOFTER = "softer"
    YIELDED = "yielded"


def find_straight(course: Course, first_loop: float = math.inf) -> Line | None:
    """The line through the longest steep stretch that is straight, or None if there is none.

    Seating softens the curve below the straight part and yield softens it above, so each straight stretch scores
    its range of pressure over the square of its compliance. ``first_loop`` is its position in the record.
    """
    pressure, radius, count = course.pressure, course.radius, len(course)
    if count < FEWEST_READINGS:
        return None
    nodes = np.unique(pressure.searchsorted(np.linspace(pressure[0], pressure[-1], _NODES)).clip(0, count - 1))
    first, last = (nodes[side] for side in _pairs(len(nodes)))
    size, span = last - first + 1, pressure[last] - pressure[first]
    long_enough = (size >= FEWEST_READINGS) & (span >= _SHORTEST_SPAN * (pressure[-1] - pressure[0]))
    first, last, size, span = first[long_enough], last[long_enough], size[long_enough], span[long_enough]

    p, r = pressure - pressure[count // 2], radius - radius[count // 2]
    totals = np.zeros((5, count + 1))
    np.cumsum((p, r, p * p, p * r, r * r), axis=1, out=totals[:, 1:])
    sp, sr, spp, spr, srr = totals[:, last + 1] - totals[:, first]
    spp, spr, srr = spp - sp * sp / size, spr - sp * sr / size, srr - sr * sr / size
    slope = spr / spp
    variance = np.maximum(srr - slope * spr, 0) / (size - 2)
    rise, noise = slope * span, course.noise
    # Three or four readings may line up by chance, unless the whole record is that coarse.
    plausible = (rise > _CLEAR_RISE * noise) & (size >= min(5, max(count // 5, FEWEST_READINGS)))
    noisy = noise**2 * (1 + 2 * np.sqrt(2 / (size - 2)))
    straight = plausible & (variance <= noisy + (_STRAIGHT_TO_THE_EYE * rise) ** 2)
    if not straight.any():
        return None
    cautious = slope + 2 * np.sqrt(np.maximum(variance, noise**2) / spp)
    score = span / np.where(straight, cautious, np.inf) ** 2
    score *= np.exp(-_EARLY_PREFERENCE * (pressure[first] - pressure[0]) / (pressure[-1] - pressure[0]))
    score[course.index[first] > first_loop] *= _AFTER_LOOP
    best = int(score.argmax())
    readings = _uncurved(course, int(first[best]), int(last[best]) + 1)
    return fit_line(pressure[readings], radius[readings])


@cache
def _pairs(count: int) -> tuple[np.ndarray, ...]:
    return np.triu_indices(count, 1)


def _uncurved(course: Course, first: int, stop: int) -> slice:
    """Trim the ends for as long as the readings show that they belong to seating or to yield."""
    trim = (stop - first) // 10
    shortest = (stop - first) * 0.6
    while trim and stop - first > max(shortest, 4 * trim + 3):
        p, r = course.pressure[first:stop], course.radius[first:stop]
        intercept, slope = regress(p[2 * trim : -2 * trim], r[2 * trim : -2 * trim])
        off = r - intercept - slope * p
        seating, yielding = -float(off[:trim].sum()) / trim, float(off[-trim:].sum()) / trim
        if max(seating, yielding) < 2.5 * course.noise / trim**0.5:
            break
        first, stop = (first + trim, stop) if seating > yielding else (first, stop - trim)
    return slice(first, stop)


def visible_ends(course: Course, line: Line) -> tuple[float, float]:
    """Ps and the end of the straight part: the pressures at which the eye sees the curve meet and leave the line."""
    off = course.radius - line.radius(course.pressure)
    inside = course.between(line.start, line.end)
    stray = float(np.sqrt((off[inside] ** 2).mean()))
    visible = max(_VISIBLE_DEPARTURE * line.compliance * (line.end - line.start), 2 * stray)
    away = np.abs(off) > visible
    # One stray reading does not end the line.
    away[1:-1] &= (away[:-2] & away[2:]) | (np.abs(off[1:-1]) > 3 * visible)
    below, above = np.flatnonzero(away[: inside.start]), np.flatnonzero(away[inside.stop :])
    start = below[-1] + 1 if len(below) else 0
    end = inside.stop + above[0] - 1 if len(above) else len(course) - 1
    return float(course.pressure[start]), float(course.pressure[end])


def ending(course: Course, line: Line) -> Ending:
    """Compare the end of first loading with the line. The median of its pieces counts, so one step is not yield."""
    pressure, radius = course.pressure, course.radius
    top = float(pressure[-1])
    departure = float(radius[-1] - line.radius(top))
    doubt = _DEPARTURE_OVER_NOISE * course.noise + 3 * line.error * (top - line.middle)
    elastic = line.compliance * (top - line.start / 2)
    if top <= line.end or departure < doubt or departure < _CLEAR_DEPARTURE * elastic:
        return Ending.STRAIGHT
    tail = _TAIL * (top - line.start)
    radii = np.interp(np.linspace(top - tail, top, _TAIL_PIECES + 1), pressure, radius)
    pieces = np.diff(radii) * _TAIL_PIECES / (tail * line.compliance)
    softening, last = float(np.sort(pieces)[_TAIL_PIECES // 2]), pieces[-2:]
    since_line = 1 + departure / (line.compliance * (top - line.end))
    steadily = last.min() >= _SOFTER and last.mean() >= max(pieces[:2].mean(), _NEARLY * since_line)
    yielded = max(softening, last.min()) >= _YIELDED or (softening >= YIELD_SOFTENING and steadily)
    bent = softening >= max(_BENT, _NEARLY * since_line) and departure >= _PLAIN_DEPARTURE * elastic
    yielded = yielded or (bent and math.isnan(first_crack(course, line)))
    if yielded and departure > _PROBE_DOUBT * radius[-1]:
        return Ending.YIELDED
    return Ending.SOFTER if max(softening, last.min()) >= _SOFTER else Ending.STEPPED


def misfit_share(course: Course, p_start: float, fitted: np.ndarray) -> tuple[float, float]:
    """How far fitted radii miss the course from Ps on (root mean square): in mm, and as a share of the movement."""
    readings = course.between(p_start)
    radius = course.radius[readings]
    off = radius - fitted[readings]
    misfit, movement = math.sqrt(off @ off / len(off)), float(radius[-1] - radius[0])
    return misfit, misfit / movement if movement > 0 else math.inf
