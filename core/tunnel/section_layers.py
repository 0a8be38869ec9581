"""The long section as features whose x is chainage and whose y is level, with the ratio in a strip underneath."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator
from shapely.geometry import LineString, Polygon

from ..i18n import tr
from ..tables.schema import WKB, X, Y
from ..tables.section import SECTION_AREAS, SECTION_LINES, SECTION_POINTS
from ..tables.tunnel import CRITICAL_BELOW, STABLE_FROM
from .section import Section, hole_caption, ratio_ticks

#: Sizes as shares of the section's length: the ratio's strip, the space around it, and half a column of strata.
_STRIP, _SPACE, _COLUMN = 0.11, 0.045, 0.004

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

    def y(self, level: Any) -> Any:
        return level * self.exaggeration + self.shift

    def ratio_y(self, ratio: Any) -> Any:
        return np.interp(np.log(np.clip(ratio, *self.ratios)), np.log(self.ratios), self.strip)


def section_layers(sections: Sequence[Section], exaggeration: float = 1.0) -> SectionLayers:
    """The first section has y = level × ``exaggeration``. Each further one lies below, with its own axes."""
    areas: list[_Row] = []
    lines: list[_Row] = []
    points: list[_Row] = []
    floor = None
    for section in sections:
        chainages = MaxNLocator(14, steps=[1, 2, 5, 10]).tick_values(*section.chainages)
        # Level lines come about a fortieth of the section's length apart, so that their labels have room.
        count = np.ptp(section.levels) * exaggeration / np.ptp(chainages) * 40
        levels = MaxNLocator(int(np.clip(count, 1, 12)), steps=[1, 2, 5, 10]).tick_values(*section.levels)
        shift = 0.0 if floor is None else floor - 3 * _SPACE * np.ptp(chainages) - levels[-1] * exaggeration
        sheet = _Sheet(section, exaggeration, shift, chainages, levels, section.ratios)
        floor = sheet.strip[0]
        for rows, drawn in ((areas, _areas), (lines, _lines), (points, _points)):
            rows += [{"alignment": section.name or None, **row} for row in drawn(sheet)]
    return SectionLayers(SECTION_AREAS.frame(areas), SECTION_LINES.frame(lines), SECTION_POINTS.frame(points))


def _between(x: np.ndarray, low: Any, high: Any) -> bytes:
    low, high = np.broadcast_to(low, x.shape), np.broadcast_to(high, x.shape)
    return Polygon([*zip(x, low), *zip(x[::-1], high[::-1])]).wkb


def _areas(sheet: _Sheet) -> Iterator[_Row]:
    section, half = sheet.section, _COLUMN * sheet.length
    for rows in section.lines("ground_level_m"):
        yield {"kind": "ground", WKB: _between(rows[:, 0], sheet.y(sheet.levels[0]), sheet.y(rows[:, 1]))}
    for kind, rows in section.tunnel():
        at, axis, diameter = rows[np.isfinite(rows).all(axis=1)].T
        if len(at) > 1 and at[-1] > at[0]:
            shape = _between(at, sheet.y(axis - diameter / 2), sheet.y(axis + diameter / 2))
            yield {"kind": "tunnel", "class": kind, WKB: shape}
    # Where columns overlap, the hole nearest the axis is drawn last.
    for layer in section.strata.sort_values(["distance", "hole"], ascending=False).to_dict("records"):
        top, base = sheet.y(layer["top_level"]), sheet.y(layer["base_level"])
        left = [(layer["top_at"] - half, top), (layer["base_at"] - half, base)]
        right = [(layer["base_at"] + half, base), (layer["top_at"] + half, top)]
        yield {
            **{name: layer[name] for name in ("hole_id", "unit", "unit_rank")},
            "kind": "stratum",
            WKB: Polygon(left + right).wkb,
        }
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
    for kind in ("ratio", "ratio_min"):
        yield from (line(kind, rows[:, 0], sheet.ratio_y(rows[:, 1])) for rows in section.lines(kind))
    for hole in section.holes[section.holes["length"] > 0].to_dict("records"):
        levels = sheet.y(np.array([hole["top_level"], hole["base_level"]]))
        yield {**line("hole", [hole["top_at"], hole["base_at"]], levels), "hole_id": hole["hole_id"]}


def _points(sheet: _Sheet) -> Iterator[_Row]:
    section, left = sheet.section, sheet.chainages[0]
    for test in section.tests.to_dict("records"):
        yield {**test, X: test["chainage_m"], Y: sheet.y(test["level_m"])}
    for hole in section.holes.to_dict("records"):
        place = {"chainage_m": hole["top_at"], "level_m": hole["top_level"], "offset_m": hole["offset_m"]}
        caption = {"hole_id": hole["hole_id"], "label": hole_caption(hole["hole_id"], hole["offset_m"])}
        yield {"kind": "hole", **place, **caption, X: hole["top_at"], Y: sheet.y(hole["top_level"])}
    for chainage in sheet.chainages:
        yield {"kind": "chainage", "label": f"{chainage + 0.0:.10g}", X: chainage, Y: sheet.strip[0]}
    for level in sheet.levels:
        yield {"kind": "scale", "label": f"{level + 0.0:g}", X: left, Y: sheet.y(level)}
    for ratio in ratio_ticks(*sheet.ratios):
        yield {"kind": "scale", "label": f"{ratio:g}", X: left, Y: sheet.ratio_y(ratio)}
    heading = tr("Elevation (m), vertical scale × {times:g}").format(times=sheet.exaggeration)
    heading = f"{section.name}: {heading}" if section.name else heading
    yield {"kind": "caption", "label": heading, X: left, Y: sheet.y(sheet.levels[0])}
    yield {"kind": "title", "label": tr("Ratio ε0/εr against chainage (m)"), X: left, Y: sheet.strip[1]}
