"""Logs of one result against depth or elevation, drawn as lines on the map beside each borehole.

A log is laid out in units of the tallest log's height, with its plot's top left corner at the origin. A marker or a
text is a short level line: its middle is the place and its length is the size, so all of it scales with the map.
"""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator

from ..errors import InputError
from ..i18n import tr
from ..levels import level_of
from ..progress import Progress, portion, silent
from ..status import is_disturbed
from ..tables.boreholes import PROFILES
from ..tables.schema import WKB, X, Y
from ..tables.tunnel import CORE_VALUES, FIELD, LABORATORY
from . import placement
from .values import CORE, listed, measured, number_text, short_label, tick_text, wants_log_scale, with_cores

#: More logs than this make a map that nobody can read, and take minutes to arrange.
MOST_HOLES = 10_000
_WIDTH, _TEXT, _MARKER, _PAD = 0.62, 0.08, 0.06, 0.02
_LEFT, _RIGHT, _TOP, _BOTTOM = 3.4 * _TEXT, 2.0 * _TEXT, 4.6 * _TEXT, 0.9 * _TEXT
#: The automatic height is at most this share of the site's extent, and within these lengths in metres.
_SITE_SHARE, _LEAST_HEIGHT_M, _LONE_HEIGHT_M = 0.12, 2.0, 20.0
#: What only cores have.
_OF_CORES = ("ucs_mpa", "rqd_pct", "gsi", "mi")

_Line = Sequence[tuple[float, float]]
_Piece = tuple[dict[str, Any], list[_Line]]


@dataclass(frozen=True)
class Logs:
    #: The PROFILES table.
    frame: pd.DataFrame
    #: Height of the tallest log on the map, in metres.
    height: float
    notes: tuple[str, ...]


@dataclass(frozen=True)
class _Scales:
    """What all the logs share, so that they can be compared at a glance."""

    field: str
    by_level: bool
    logarithmic: bool
    limits: tuple[float, float]
    ticks: tuple[float, ...]
    #: Metres between the marks of the vertical axis, and metres in the tallest log.
    step: float
    span: float

    def x(self, value: float) -> float:
        first, last = self.limits
        value = min(max(value, first), last)
        if self.logarithmic:
            return _WIDTH * math.log(value / first) / math.log(last / first)
        return _WIDTH * (value - first) / (last - first)


def draw_logs(
    results: pd.DataFrame,
    field: str,
    by_level: bool = False,
    scale: str = "automatic",
    height: float | None = None,
    progress: Progress = silent,
    cores: pd.DataFrame | None = None,
) -> Logs:
    """A log of ``field`` for each hole in the results, whose coordinates are in metres.

    ``scale`` is automatic, linear or logarithmic. Without a ``height`` in metres the logs are as large as fits.
    ``cores`` is a CORE_VALUES table, which is drawn too where it has the field.
    """
    tests, notes = _drawable(with_cores(results, cores if field in CORE_VALUES.names else None), field, by_level)
    if tests.empty:
        return Logs(PROFILES.frame(), height or 0.0, notes)
    holes = dict(iter(tests.sort_values("down", kind="stable").groupby("hole_id", sort=False)))
    if len(holes) > MOST_HOLES:
        text = tr("{count} holes are too many for one map of logs. Select or filter at most {most}.")
        raise InputError(text.format(count=len(holes), most=MOST_HOLES))
    scales = _scales(tests, field, by_level, scale)
    points = np.array([_collar(hole[[X, Y, "depth_m"]].to_numpy(float)) for hole in holes.values()])
    ranges = np.array([_range(hole["down"], scales.step, by_level) for hole in holes.values()])
    sizes = np.array([(_LEFT + _WIDTH + _RIGHT, _TOP + (end - top) / scales.span + _BOTTOM) for top, end in ranges])
    if not height:
        most = max(_SITE_SHARE * math.hypot(*np.ptp(points, axis=0)), _LONE_HEIGHT_M)
        height = placement.largest_scale(points, sizes, most, _LEAST_HEIGHT_M, progress)
    centres, clear = placement.place(points, sizes * height, portion(progress, 0, 0.3))
    if not clear.all():
        text = tr("The logs of these holes found no room and overlap others: {names}. Give a smaller height.")
        notes += (text.format(names=listed(np.array(list(holes), dtype=object)[~clear])),)

    rows = []
    for index, (name, hole) in enumerate(holes.items()):
        progress(0.3 + 0.7 * index / len(holes))
        origin = centres[index] + height * (sizes[index] * (-0.5, 0.5) + (_LEFT, -_TOP))
        collar = (points[index] - origin) / height
        top, end = ranges[index]
        pieces = [*_card(name, collar, top, end, scales), *_plot(hole, top, scales)]
        rows += [
            {"hole_id": name, "field": field, **attributes, WKB: _wkb(lines, origin.tolist(), height)}
            for attributes, lines in pieces
        ]
    return Logs(PROFILES.frame(rows), height, notes)


def _drawable(results: pd.DataFrame, field: str, by_level: bool) -> tuple[pd.DataFrame, tuple[str, ...]]:
    """The tests that can be placed, with ``down`` as their position on the vertical axis."""
    tests = results.reindex(columns=["test_id", "hole_id", "depth_m", X, Y]).join(measured(results, field))
    tests["level_m"] = level_of(results)
    tests["down"] = -tests["level_m"] if by_level else tests["depth_m"]
    tests["disturbed"] = is_disturbed(results).astype(int)
    tests["evidence"] = np.where(results[CORE], LABORATORY, FIELD)
    # A pressuremeter test is not a core that lacks its strength.
    tests = tests[results[CORE] | tests["value"].notna()] if field in _OF_CORES and results[CORE].any() else tests
    placed = tests["hole_id"].isin(tests.dropna(subset=["hole_id", X, Y])["hole_id"])
    level = tests["down"].notna()
    no_level = tr("{count} test(s) are not drawn, as they have no elevation: {names}. Draw them against depth.")
    findings = (
        (~placed, tr("{count} test(s) are not drawn, as they have no hole or no position on the map: {names}.")),
        (
            placed & ~level,
            no_level if by_level else tr("{count} test(s) are not drawn, as they have no depth: {names}."),
        ),
    )
    notes = tuple(
        text.format(count=lost.sum(), names=listed(tests["test_id"][lost])) for lost, text in findings if any(lost)
    )
    tests = tests[placed & level]
    # The test that gave a hole its position may itself have had no depth.
    position = results.reindex(columns=[X, Y]).groupby(results["hole_id"]).first()
    return tests.fillna({axis: tests["hole_id"].map(position[axis]) for axis in (X, Y)}), notes


def _collar(tests: np.ndarray) -> np.ndarray:
    """Where a hole starts, from rows of its tests' x, y and depth: an inclined hole is followed back to depth 0."""
    first, step = tests[0], tests[-1] - tests[0]
    on_one_hole = step[2] > 0 and math.hypot(step[0], step[1]) <= step[2]
    return first[:2] - step[:2] * first[2] / step[2] if on_one_hole else first[:2]


def _scales(tests: pd.DataFrame, field: str, by_level: bool, scale: str) -> _Scales:
    values = tests["value"].fillna(tests["bound"]).dropna().to_numpy()
    if scale == "logarithmic" and (values <= 0).any():
        text = tr("The field {field} has values of zero or less, which a logarithmic scale cannot show. Choose linear.")
        raise InputError(text.format(field=field))
    logarithmic = len(values) > 0 and (scale == "logarithmic" or (scale == "automatic" and wants_log_scale(values)))
    if logarithmic:
        limits = values.min() / 1.5, values.max() * 1.5
        decades = 10.0 ** np.arange(math.floor(math.log10(limits[0])), math.log10(limits[1]))
        ticks = np.outer(decades, (1, 2, 5) if limits[1] < 40 * limits[0] else (1,)).ravel()
        ticks = ticks[(ticks >= limits[0]) & (ticks <= limits[1])]
    else:
        low, high = values.min(initial=0), values.max(initial=0)
        ticks = MaxNLocator(4, steps=[1, 2, 5, 10]).tick_values(low, high if high > low else 1)
        limits = ticks[0], ticks[-1]
    by_hole = tests.groupby("hole_id")["down"]
    longest = (by_hole.max() - (by_hole.min() if by_level else by_hole.min().clip(upper=0))).max()
    marks = MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(0, max(longest, 2))
    step = float(marks[1] - marks[0])
    span = max(end - top for top, end in (_range(down, step, by_level) for _, down in by_hole))
    return _Scales(field, by_level, logarithmic, limits, tuple(ticks), step, span)


def _range(down: pd.Series, step: float, by_level: bool) -> tuple[float, float]:
    top = math.floor((down.min() if by_level else min(down.min(), 0)) / step) * step
    return top, max(math.ceil(down.max() / step) * step, top + step)


def _card(name: str, collar: np.ndarray, top: float, end: float, scales: _Scales) -> Iterator[_Piece]:
    """The leader, the frame and the axes."""
    base = -(end - top) / scales.span
    left, right, upper, lower = -_LEFT, _WIDTH + _RIGHT, _TOP, base - _BOTTOM
    yield {"part": "leader"}, [[tuple(collar), tuple(np.clip(collar, (left, lower), (right, upper)))]]
    yield {"part": "frame"}, [[(left, upper), (right, upper), (right, lower), (left, lower), (left, upper)]]
    marks = np.arange(top, end + scales.step / 2, scales.step)
    levels = [-(mark - top) / scales.span for mark in marks]
    grid: list[_Line] = [[(scales.x(tick), 0), (scales.x(tick), base)] for tick in {*scales.ticks, *scales.limits}]
    yield {"part": "grid"}, grid + [[(0, level), (_WIDTH, level)] for level in levels]

    yield _text(name, (left + right) / 2, 3.7 * _TEXT, "centre", room=right - left, size=1.2 * _TEXT)
    yield _text(short_label(scales.field), _WIDTH / 2, 2.3 * _TEXT, "centre", room=_WIDTH + _RIGHT)
    corner = tr("Elev. m") if scales.by_level else tr("Depth m")
    yield _text(corner, left + 0.2 * _TEXT, 2.3 * _TEXT, "right", room=_LEFT, size=0.8 * _TEXT)
    labels = [tick_text(tick) for tick in scales.ticks]
    apart = np.diff([scales.x(tick) for tick in scales.ticks]).min(initial=_WIDTH)
    stride = math.ceil(0.55 * _TEXT * (max(map(len, labels), default=0) + 0.3) / apart)
    for tick, label in list(zip(scales.ticks, labels))[::stride]:
        yield _text(label, scales.x(tick), 0.95 * _TEXT, "centre", size=0.9 * _TEXT)
    for mark, level in zip(marks, levels):
        yield _text(f"{(-mark if scales.by_level else mark) + 0.0:g}", -0.6 * _TEXT, level, "left", size=0.9 * _TEXT)


def _plot(hole: pd.DataFrame, top: float, scales: _Scales) -> Iterator[_Piece]:
    """A marker for each test, and a curve through the values that no lower bound interrupts. Cores have their own."""
    lines: dict[str, list[list[tuple[float, float]]]] = {FIELD: [[]], LABORATORY: [[]]}
    labelled = math.inf
    # Where there are both, the room for figures goes to what was measured in the ground.
    figured = FIELD if (hole["evidence"][hole["value"].fillna(hole["bound"]).notna()] == FIELD).any() else LABORATORY
    for test in hole.to_dict("records"):
        y = -(test["down"] - top) / scales.span
        names = ("test_id", "depth_m", "level_m", "value", "bound", "disturbed", "evidence")
        attributes, runs = {key: test[key] for key in names}, lines[test["evidence"]]
        part = next((key for key in ("value", "bound") if not math.isnan(test[key])), "missing")
        x = 0.0 if part == "missing" else scales.x(test[part])
        yield {**attributes, "part": part}, [[(x - _MARKER / 2, y), (x + _MARKER / 2, y)]]
        if part == "missing":
            continue
        if test["low"] < test["high"]:
            yield {**attributes, "part": "interval"}, [[(scales.x(test["low"]), y), (scales.x(test["high"]), y)]]
        if part == "value":
            runs[-1].append((x, y))
        else:
            runs.append([])
        if test["evidence"] == figured and labelled - y >= 0.9 * _TEXT:
            left, right = (x if math.isnan(test[end]) else scales.x(test[end]) for end in ("low", "high"))
            left, right = min(left, x - _MARKER / 2), max(right, x + _MARKER / 2)
            labelled, (at, align) = y, (right + _PAD, "right") if right < 0.8 * _WIDTH else (left - _PAD, "left")
            label = (">" if part == "bound" else "") + number_text(test[part])
            yield _text(label, at, y, align, size=0.85 * _TEXT)
    for evidence, runs in lines.items():
        curves: list[_Line] = [run for run in runs if len(run) > 1]
        if curves:
            yield {"part": "curve", "evidence": evidence}, curves


def _text(label: str, x: float, y: float, align: str, room: float = math.inf, size: float = _TEXT) -> _Piece:
    # A Latin letter is about 0.6 of the text's size wide, and a Japanese one the whole of it.
    size = min(size, room / sum(1.0 if ord(sign) > 0x2E80 else 0.6 for sign in label))
    return {"part": "text", "label": label, "align": align}, [[(x - size / 2, y), (x + size / 2, y)]]


def _wkb(lines: Sequence[_Line], origin: Sequence[float], height: float) -> bytes:
    """A MultiLineString, packed directly because a large site has hundreds of thousands."""
    east, north = origin
    parts = [struct.pack("<BII", 1, 5, len(lines))]
    for line in lines:
        parts.append(struct.pack("<BII", 1, 2, len(line)))
        parts += [struct.pack("<dd", east + height * x, north + height * y) for x, y in line]
    return b"".join(parts)
