"""The long section as features whose x is chainage and whose y is level, with the ratio in a strip underneath."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator
from shapely.geometry import LineString, Polygon, box
from shapely.ops import unary_union

from ..i18n import tr
from ..tables.schema import WKB, X, Y
from ..tables.section import DOUBTFUL, IN_SOIL, SECTION_AREAS, SECTION_LINES, SECTION_POINTS, SQUEEZING, SURFACES
from ..tables.tunnel import CRITICAL_BELOW, STABLE_FROM
from .section import Section, hole_captions, ratio_ticks
from .section_logs import in_tunnel, log_columns, log_to_the_right, name_levels, side_by_side

#: Sizes as shares of the section's length: the ratio's strip, the space around it, the bar of the ground at the
#: face, the room that a log takes, and half the width of a log and of a hole that has no room for one.
_STRIP, _SPACE, _FACE, _PITCH, _COLUMN, _SLIVER = 0.09, 0.052, 0.008, 0.0098, 0.003, 0.0006
#: The exaggerations to choose from, and the share of its length that a section's levels may then take.
_EXAGGERATIONS, _TALLEST = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 15, 20, 25, 30, 40, 50), 0.25

_Row = dict[str, Any]


@dataclass(frozen=True, eq=False)
class SectionLayers:
    """The SECTION_AREAS, SECTION_LINES and SECTION_POINTS tables."""

    areas: pd.DataFrame
    lines: pd.DataFrame
    points: pd.DataFrame


@dataclass(frozen=True, eq=False)
class _Sheet:
    """Where one section is drawn."""

    section: Section
    exaggeration: float
    shift: float
    chainages: np.ndarray
    levels: np.ndarray
    ratios: tuple[float, float]

    @property
    def length(self) -> float:
        return float(self.chainages[-1] - self.chainages[0])

    @property
    def strip(self) -> tuple[float, float]:
        top = self.y(self.levels[0]) - _SPACE * self.length
        return top - _STRIP * self.length, top

    @property
    def face(self) -> tuple[float, float]:
        top = self.y(self.levels[0]) - _FACE * self.length
        return top - _FACE * self.length, top

    def y(self, level: Any) -> Any:
        return level * self.exaggeration + self.shift

    def ratio_y(self, ratio: Any) -> Any:
        return np.interp(np.log(np.clip(ratio, *self.ratios)), np.log(self.ratios), self.strip)


def section_layers(sections: Sequence[Section], exaggeration: float | None = 1.0) -> SectionLayers:
    """The first section has y = level × ``exaggeration``. Each further one lies below, with its own axes.

    With None, the exaggeration is the greatest round one with which each section fits a landscape sheet.
    """
    exaggeration = exaggeration or _fitting(sections)
    areas: list[_Row] = []
    lines: list[_Row] = []
    points: list[_Row] = []
    floor, longest = None, max((np.ptp(section.chainages) for section in sections), default=0)
    for section in sections:
        chainages = MaxNLocator(20, steps=[1, 2, 5, 10]).tick_values(*section.chainages)
        # Level lines come about a fiftieth of the section's length apart, so that their labels have room.
        count = np.ptp(section.levels) * exaggeration / np.ptp(chainages) * 55
        levels = MaxNLocator(int(np.clip(count, 1, 16)), steps=[1, 2, 5, 10]).tick_values(*section.levels)
        shift = 0.0 if floor is None else floor - 3.5 * _SPACE * longest - levels[-1] * exaggeration
        sheet = _Sheet(
            side_by_side(section, _PITCH * np.ptp(chainages)), exaggeration, shift, chainages, levels, section.ratios
        )
        floor = sheet.strip[0]
        for rows, drawn in ((areas, _areas), (lines, _lines), (points, _points)):
            rows += [{"alignment": section.name or None, **row} for row in drawn(sheet)]
    return SectionLayers(SECTION_AREAS.frame(areas), SECTION_LINES.frame(lines), SECTION_POINTS.frame(points))


def _fitting(sections: Sequence[Section]) -> float:
    shape = max((np.ptp(section.levels) / np.ptp(section.chainages) for section in sections), default=1)
    return max((times for times in _EXAGGERATIONS if times * shape <= _TALLEST), default=1)


def _between(x: np.ndarray, low: Any, high: Any) -> bytes:
    low, high = np.broadcast_to(low, x.shape), np.broadcast_to(high, x.shape)
    return Polygon([*zip(x, low), *zip(x[::-1], high[::-1])]).wkb


def _tubes(sheet: _Sheet, runs: Iterable[tuple[str, np.ndarray]]) -> Iterator[tuple[str, Any, Any, Any]]:
    """Each run of the tunnel that can be drawn: its name, its chainages, and the y of its invert and crown."""
    for name, rows in runs:
        at, axis, diameter = rows[np.isfinite(rows).all(axis=1)].T
        if len(at) > 1 and at[-1] > at[0]:
            yield name, at, sheet.y(axis - diameter / 2), sheet.y(axis + diameter / 2)


def _backdrop(sheet: _Sheet) -> Iterator[_Row]:
    """The class at other levels or, without it, the ground."""
    for rows in sheet.section.lines("ground_level_m") if sheet.section.by_level.empty else ():
        yield {"kind": "ground", WKB: _between(rows[:, 0], sheet.y(sheet.levels[0]), sheet.y(rows[:, 1]))}
    for name, boxes in sheet.section.level_boxes().items():
        whole = unary_union([box(start, sheet.y(low), end, sheet.y(high)) for start, low, end, high in boxes])
        look = {"kind": "level_soil"} if name == IN_SOIL else {"kind": "level", "class": name}
        yield from ({**look, WKB: part.wkb} for part in getattr(whole, "geoms", [whole]) if part.area > 0)


def _logs(sheet: _Sheet, logged: bool) -> Iterator[_Row]:
    strata = sheet.section.strata[sheet.section.strata["logged"] == logged]
    ends = [(strata[f"{end}_at"], sheet.y(strata[f"{end}_level"])) for end in ("top", "base")]
    columns = log_columns(np.array(ends, float).transpose(2, 0, 1), (_COLUMN if logged else _SLIVER) * sheet.length)
    fields = strata[["hole_id", "unit", "unit_rank", "name", "colour", "place", "ground"]].to_dict("records")
    yield from ({**row, "kind": "stratum", WKB: Polygon(corners).wkb} for row, corners in zip(fields, columns))


def _areas(sheet: _Sheet) -> Iterator[_Row]:
    """In the order of drawing."""
    section = sheet.section
    yield from _backdrop(sheet)
    yield from _logs(sheet, logged=False)
    for kind, *edges in _tubes(sheet, section.tunnel()):
        yield {"kind": "tunnel", "class": kind, WKB: _between(*edges)}
    for kind, *edges in _tubes(sheet, section.marks()):
        if kind in (DOUBTFUL, IN_SOIL):
            yield {"kind": kind, WKB: _between(*edges)}
    yield from _logs(sheet, logged=True)
    for ground, guess, start, end in section.faces():
        if end > start:
            shape = _between(np.array([start, end]), *sheet.face)
            yield {"kind": "face", "ground": ground, "guess": int(guess), WKB: shape}
    for rows in section.lines("ratio_lo", "ratio_hi"):
        yield {"kind": "band", WKB: _between(rows[:, 0], sheet.ratio_y(rows[:, 1]), sheet.ratio_y(rows[:, 2]))}


def _lines(sheet: _Sheet) -> Iterator[_Row]:
    def line(kind: str, x: Any, y: Any) -> _Row:
        return {"kind": kind, WKB: LineString(np.column_stack(np.broadcast_arrays(x, y))).wkb}

    section, ends = sheet.section, sheet.chainages[[0, -1]]
    for chainage in sheet.chainages:
        yield from (line("grid", chainage, span) for span in (sheet.y(sheet.levels[[0, -1]]), sheet.strip))
    for height in (*sheet.y(sheet.levels), *sheet.strip, *sheet.ratio_y(ratio_ticks(*sheet.ratios))):
        yield line("grid", ends, height)
    yield from (line("limit", ends, sheet.ratio_y(limit)) for limit in (CRITICAL_BELOW, STABLE_FROM))
    for kind, column in (("ground", "ground_level_m"), ("axis", "level_m")):
        yield from (line(kind, rows[:, 0], sheet.y(rows[:, 1])) for rows in section.lines(column))
    for name in SURFACES:
        for guess, rows in section.surface(name):
            if len(rows) > 1:
                yield {**line(name, rows[:, 0], sheet.y(rows[:, 1])), "guess": int(guess)}
    for kind in ("ratio", "ratio_min"):
        yield from (line(kind, rows[:, 0], sheet.ratio_y(rows[:, 1])) for rows in section.lines(kind))
    for hole in section.holes[section.holes["length"] > 0].to_dict("records"):
        levels = sheet.y(np.array([hole["top_level"], hole["base_level"]]))
        yield {**line("hole", [hole["top_at"], hole["base_at"]], levels), "hole_id": hole["hole_id"]}
    for hole, foot in zip(section.holes.to_dict("records"), name_levels(section)):
        if hole["logged"] and foot > hole["top_level"]:
            yield line("leader", hole["top_at"], sheet.y(np.array([hole["top_level"], foot])))
    # The rim lies over the logs, so that they never hide the class.
    marks = [mark for mark in section.marks() if mark[0] != IN_SOIL]
    for name, at, invert, crown in _tubes(sheet, [*section.tunnel(), *marks]):
        look = {"kind": SQUEEZING} if name == SQUEEZING else {"kind": "rim", "class": name}
        # Both run clockwise round the tunnel, so that an offset to the left is outward.
        yield from ({**line("", *edge), **look} for edge in ((at, crown), (at[::-1], invert[::-1])))


def _points(sheet: _Sheet) -> Iterator[_Row]:
    section, left = sheet.section, sheet.chainages[0]
    for tests in (section.cores.drop(columns="ucs_mpa"), section.tests):
        shown = tests["logged"] & ~in_tunnel(section, tests, _FACE * sheet.length / 2 / sheet.exaggeration)
        shown &= ~log_to_the_right(section, tests, 2.4 * _PITCH * sheet.length)
        at = tests["chainage_m"]
        place = {X: at, Y: sheet.y(tests["level_m"]), "chainage_m": at - tests["shift"]}
        yield from tests.assign(**place, shown=shown.astype(int)).drop(columns=["shift", "logged"]).to_dict("records")
    for hole, foot, label in zip(section.holes.to_dict("records"), name_levels(section), hole_captions(section.holes)):
        chainage = hole["top_at"] - hole["shift"]
        place = {"chainage_m": chainage, "level_m": hole["top_level"], "offset_m": hole["offset_m"]}
        caption = {"hole_id": hole["hole_id"], "label": label}
        yield {"kind": "hole", **place, **caption, "shown": int(hole["logged"]), X: hole["top_at"], Y: sheet.y(foot)}
    if any(section.faces()):
        yield {"kind": "scale", "label": tr("Face"), X: left, Y: np.mean(sheet.face)}
    for chainage in sheet.chainages:
        yield {"kind": "chainage", "label": f"{chainage + 0.0:.10g}", X: chainage, Y: sheet.strip[0]}
    for level in sheet.levels:
        yield {"kind": "scale", "label": f"{level + 0.0:g}", X: left, Y: sheet.y(level)}
    for ratio in ratio_ticks(*sheet.ratios):
        yield {"kind": "scale", "label": f"{ratio:g}", X: left, Y: sheet.ratio_y(ratio)}
    heading = tr("Elevation (m), vertical scale × {times:g}").format(times=sheet.exaggeration)
    name = tr("Route {name}").format(name=section.name) if section.numbered else section.name
    heading = f"{name}: {heading}" if section.shows_name else heading
    yield {"kind": "caption", "label": heading, X: left, Y: sheet.face[0]}
    yield {"kind": "title", "label": tr("Ratio ε0/εr against chainage (m)"), X: left, Y: sheet.strip[1]}
