"""The boreholes of a long section's figure, with their strata, names and tests."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.patches import Patch

from ..colours import INK
from ..i18n import tr
from ..tables.results import NO_YIELD, STATUS_LABELS, UNUSABLE, YIELDED
from ..tunnel.section import Section, hole_caption
from .canvas import plain
from .ground import marker_look, unit_legend, unit_looks

#: Text sizes in points.
SMALL, TINY = 7.5, 6.5
#: A sheet has room for no more values than this.
_MOST_LABELS = 400
#: Half the width of a column of strata in points, in the order tried, and how far a hole may be moved to make room.
_COLUMN_HALVES, _FARTHEST_MOVE = (4.0, 3.0, 2.0, 1.2), 22
_SHAPES = {YIELDED: "o", NO_YIELD: "^", UNUSABLE: "x"}


def draw_holes(axes: Axes, section: Section, name_level: float, per_point: tuple[float, float]) -> list[Artist]:
    """Draw on axes whose limits are set, and return legend entries. ``per_point`` is a point's size in x and y."""
    section, half, moved = _moved_apart(section, per_point[0])
    units = _draw_columns(axes, section, half)
    _caption_holes(axes, section, name_level, per_point)
    tests = _draw_tests(axes, section, half, per_point)
    remarks = {
        tr("Crowded holes are drawn side by side"): moved,
        tr("Holes of unknown length end at a test"): section.holes["final_depth_m"].isna().any(),
    }
    return [*tests, *units, *(Patch(alpha=0, label=text) for text, applies in remarks.items() if applies)]


def _moved_apart(section: Section, point: float) -> tuple[Section, float, bool]:
    """The section with its holes side by side where they would hide each other, and half a column's width.

    Columns get narrower until no hole has to move far; if even the narrowest must, all stay where they are.
    """
    at = section.holes["top_at"]
    for half in np.array(_COLUMN_HALVES) * point:
        shift = _spread(at.to_numpy(float), 2.3 * half, -np.inf, np.inf) - at
        if not (shift.abs() > _FARTHEST_MOVE * point).any():
            break
    else:
        return section, half, False

    def moved(frame: pd.DataFrame, holes: pd.Series | pd.Index, *columns: str) -> pd.DataFrame:
        return frame.assign(**{name: frame[name] + shift.reindex(holes).fillna(0).to_numpy() for name in columns})

    holes = moved(section.holes, section.holes.index, "top_at", "base_at")
    strata = moved(section.strata, section.strata["hole"], "top_at", "base_at")
    tests = moved(section.tests, section.tests["hole"], "chainage_m")
    return replace(section, holes=holes, strata=strata, tests=tests), half, bool((shift.abs() > point).any())


def _draw_columns(axes: Axes, section: Section, half: float) -> list[Patch]:
    ends = ["top_at", "top_level", "base_at", "base_level"]
    axes.add_collection(
        LineCollection(section.holes[ends].to_numpy(float).reshape(-1, 2, 2), colors=INK, lw=0.9, zorder=3)
    )
    looks = unit_looks(section.strata)
    for unit, look in looks.items():
        own = section.strata["unit"].isna() if unit is None else section.strata["unit"] == unit
        sticks = section.strata.loc[own, ends].to_numpy(float).reshape(-1, 2, 2)
        columns = np.concatenate([sticks - (half, 0), sticks[:, ::-1] + (half, 0)], axis=1)
        axes.add_collection(PolyCollection(columns, zorder=4, **look))
    return unit_legend(looks)


def _caption_holes(axes: Axes, section: Section, level: float, per_point: tuple) -> None:
    """Names stand in a row above the ground, moved apart where holes crowd. If they cannot all fit, deep holes win."""
    pitch, (left, right) = 1.2 * SMALL * per_point[0], axes.get_xlim()
    captions = [hole_caption(*hole) for hole in zip(section.holes["hole_id"], section.holes["offset_m"])]
    holes = section.holes.assign(caption=captions).reset_index(drop=True)
    room = int((right - left) / pitch) - 1
    shown = holes.sort_values(["deepest_m", "length"], ascending=False).head(room).sort_index()
    places = _spread(shown["top_at"].to_numpy(float), pitch, left + pitch, right - pitch / 2)
    for hole, at in zip(shown.to_dict("records"), places):
        knee = level + 9 * per_point[1]
        axes.plot([hole["top_at"]] * 2 + [at], [hole["top_level"], level, knee], color=INK, linewidth=0.3, alpha=0.55)
        text = axes.text(at, knee + 2 * per_point[1], plain(hole["caption"]), rotation=90, ha="center", va="bottom")
        text.set(fontsize=SMALL, color=INK)
    if len(shown) < len(holes):
        note = tr("{shown} of {count} holes are named").format(shown=len(shown), count=len(holes))
        axes.set_title(note, loc="right", fontsize=SMALL)


def _spread(wanted: np.ndarray, pitch: float, left: float, right: float) -> np.ndarray:
    """The places nearest to these rising ones, in least squares, that are a pitch apart and within two limits.

    >>> _spread(np.array([10.0, 10, 30]), 4, 0, 100).tolist()
    [8.0, 12.0, 30.0]
    """
    steps = pitch * np.arange(len(wanted))
    groups: list[list[float]] = []
    for start in wanted - steps:
        groups.append([start])
        while len(groups) > 1 and np.mean(groups[-2]) > np.mean(groups[-1]):
            groups[-2:] = [groups[-2] + groups[-1]]
    starts = np.array([np.mean(group) for group in groups for _ in group])
    return np.clip(starts, left, right - steps.max(initial=0)) + steps


def _draw_tests(axes: Axes, section: Section, half: float, per_point: tuple) -> list[Artist]:
    tests, legend = section.tests, []
    for status, shape in _SHAPES.items():
        hollow = (tests["disturbed"] == 1) & (status != UNUSABLE)
        for disturbed in (False, True):
            own = tests[(tests["kind"] == status) & (hollow == disturbed)]
            label = tr(STATUS_LABELS[status])
            label = tr("{status}, disturbed").format(status=label) if disturbed else label
            if len(own):
                points = own[["chainage_m", "level_m"]].to_numpy().T
                legend += axes.plot(*points, label=label, **marker_look(status, shape, disturbed))
    if _label_tests(axes, tests, half / per_point[0] + 2.5, per_point):
        legend.append(Patch(alpha=0, label=tr("Figures beside tests: ε0 (%)")))
    return legend


def _label_tests(axes: Axes, tests: pd.DataFrame, clear: float, per_point: tuple) -> bool:
    """Write ε0 to the right of each test, or else to its left, where there is room; the lowest values go first."""
    points = tests[["chainage_m", "level_m"]].to_numpy(float) / per_point
    centres, halves = points, np.full(points.shape, 2.0)
    labelled = tests.dropna(subset=["label"]).sort_values(["eps0_pct", "eps0_lo_pct"]).head(_MOST_LABELS)
    for (x, y), label in zip(labelled[["chainage_m", "level_m"]].to_numpy(float) / per_point, labelled["label"]):
        half = np.array([0.33 * TINY * len(label), 0.45 * TINY])
        for side, align in ((1, "left"), (-1, "right")):
            centre = x + side * (clear + half[0]), y
            if not (abs(centres - centre) < halves + half).all(axis=1).any():
                centres, halves = np.vstack([centres, centre]), np.vstack([halves, half])
                text = axes.text((x + side * clear) * per_point[0], y * per_point[1], label, ha=align, va="center")
                text.set(fontsize=TINY, zorder=7, bbox={"facecolor": "white", "alpha": 0.7, "linewidth": 0, "pad": 0.4})
                text.set_in_layout(False)
                break
    return len(centres) > len(points)
