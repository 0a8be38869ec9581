"""The boreholes of a long section's figure, with their strata, names and tests."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from ..colours import CORE_COLOUR, INK
from ..i18n import tr
from ..tables.results import NO_YIELD, STATUS_LABELS, UNUSABLE, YIELDED
from ..tunnel.section import Section, hole_captions
from ..tunnel.section_logs import in_tunnel, log_blocks, log_columns, name_levels, side_by_side
from .canvas import plain, text_width
from .ground import marker_look
from .section_ground import legend_note

#: Text sizes in points.
SMALL, TINY = 7.5, 6.5
#: A sheet has room for no more values than this.
_MOST_LABELS = 150
#: In points: the room that a log takes, which is that of its name, and half its width among few holes and among many.
_PITCH, _WIDE, _NARROW = 8.0, 3.4, 2.5
#: The most of the height that names may take.
_MOST_HEADROOM = 0.45
_SHAPES = {YIELDED: "o", NO_YIELD: "^", UNUSABLE: "x"}
_ENDS = ["top_at", "top_level", "base_at", "base_level"]


def draw_holes(axes: Axes, section: Section, name_level: float, per_point: tuple[float, float]) -> list[Artist]:
    """Draw on axes whose limits are set, and return legend entries. ``per_point`` is a point's size in x and y.

    Each name stands over its own log, and starts no higher than ``name_level``.
    """
    section = side_by_side(section, _PITCH * per_point[0])
    holes = section.holes
    half = _WIDE if holes["logged"].sum() * 3 * _PITCH * per_point[0] < np.ptp(axes.get_xlim()) else _NARROW
    _draw_logs(axes, section, half, per_point)
    names = _name_holes(axes, section, name_level, per_point)
    legend = _draw_tests(axes, section)
    labelled = _label_tests(axes, section, names, half, per_point)
    remark = tr("Crowded holes are drawn side by side") if (holes["shift"].abs() > per_point[0]).any() else ""
    if not holes["logged"].all():
        text = tr("{shown} of {count} holes have room for a log, side by side; the others are thin lines")
        remark = text.format(shown=holes["logged"].sum(), count=len(holes))
    axes.set_title(remark, loc="right", fontsize=TINY)
    remarks = {
        tr("Figures beside tests: ε0 (%)"): labelled,
        tr("Holes of unknown length end at a test"): holes["final_depth_m"].isna().any(),
    }
    return [*legend, *(legend_note(text) for text, applies in remarks.items() if applies)]


def _sticks(rows: pd.DataFrame) -> np.ndarray:
    return rows[_ENDS].to_numpy(float).reshape(-1, 2, 2)


def _draw_logs(axes: Axes, section: Section, half: float, per_point: tuple) -> None:
    holes, blocks = section.holes, log_blocks(section)
    axes.add_collection(LineCollection(_sticks(holes[~holes["logged"]]), colors=INK, lw=0.4, alpha=0.6, zorder=1.8))
    axes.add_collection(LineCollection(_sticks(holes[holes["logged"]]), colors=INK, lw=0.9, zorder=3))
    columns = log_columns(_sticks(blocks) / per_point, half) * per_point
    axes.add_collection(PolyCollection(columns, facecolors=list(blocks["colour"]), edgecolors=INK, lw=0.25, zorder=4))


def _name_holes(axes: Axes, section: Section, highest: float, per_point: tuple) -> np.ndarray:
    """Write the names, and give the ends of each, in points."""
    point = per_point[1]
    holes = section.holes.assign(foot=np.minimum(name_levels(section), highest) + 4 * point)
    holes = holes.assign(caption=hole_captions(holes))[holes["logged"]]
    leaders = holes.assign(base_at=holes["top_at"], base_level=holes["foot"])
    axes.add_collection(LineCollection(_sticks(leaders), colors=INK, lw=0.3, alpha=0.55, zorder=1.8))
    size, ends = _name_size(section), []
    for caption, at, foot in zip(map(plain, holes["caption"]), holes["top_at"], holes["foot"]):
        text = axes.text(at, foot + point, caption, rotation=90, ha="center", va="bottom", fontsize=size, color=INK)
        text.set(in_layout=False, clip_on=True)
        ends.append([(at, foot), (at, foot + point * text_width(caption, size))])
    return np.array(ends).reshape(-1, 2, 2) / per_point


def _name_size(section: Section) -> float:
    return SMALL if len(section.holes) <= 25 else TINY


def top_for_names(section: Section, floor: float, height: float) -> float:
    """The level that axes ``height`` points tall must reach, for the holes' names to fit under it."""
    captions = hole_captions(section.holes)
    shares = np.minimum([(text_width(text, _name_size(section)) + 8) / height for text in captions], _MOST_HEADROOM)
    return floor + float(np.max((name_levels(section) - floor) / (1 - shares), initial=0))


def _draw_tests(axes: Axes, section: Section) -> list[Artist]:
    tests, legend = section.tests, []
    for status, shape in _SHAPES.items():
        hollow = (tests["disturbed"] == 1) & (status != UNUSABLE)
        for disturbed in (False, True):
            label = tr(STATUS_LABELS[status])
            label = tr("{status}, disturbed").format(status=label) if disturbed else label
            own = tests[(tests["kind"] == status) & (hollow == disturbed)]
            legend += _draw_points(axes, own, label=label, **marker_look(status, shape, disturbed))
    look = {"marker": "D", "markersize": 3.4, "color": CORE_COLOUR, "markeredgecolor": "white", "markeredgewidth": 0.4}
    return legend + _draw_points(
        axes, section.cores, label=tr("Core, with σci (MPa)"), linestyle="none", zorder=5, **look
    )


def _draw_points(axes: Axes, points: pd.DataFrame, **look: object) -> list[Artist]:
    """Those of a hole that has no log go behind the logs, so that they are not taken for another hole's."""
    lines = []
    for own, more in ((points[points["logged"]], {}), (points[~points["logged"]], {"zorder": 2.9})):
        if len(own):
            lines += axes.plot(*own[["chainage_m", "level_m"]].to_numpy(float).T, **{**look, **more})
    return lines[:1]


def _label_tests(axes: Axes, section: Section, names: np.ndarray, half: float, per_point: tuple) -> bool:
    """Write each label to the right of its test, or else to its left, where nothing else is in the way.

    Field tests go before cores, and the lowest values first. All lengths are in points. True if a field test got one.
    """
    tests = section.tests.sort_values(["eps0_pct", "eps0_lo_pct"]), section.cores.sort_values("ucs_mpa")
    points = np.vstack([frame[["chainage_m", "level_m"]].to_numpy(float) for frame in tests])
    logs = np.vstack([_sticks(section.holes[section.holes["logged"]]) / per_point, names])
    centres = np.vstack([points / per_point, logs.mean(axis=1)])
    halves = np.vstack([np.full(points.shape, 2.0), abs(logs[:, 0] - logs[:, 1]) / 2 * (0, 1) + (half, 0)])
    shown = np.concatenate([own["logged"] & ~in_tunnel(section, own, 0.75 * TINY * per_point[1]) for own in tests])
    labels = [label for own in tests for label in own["label"]]
    wanted = [row for row, label in enumerate(labels) if isinstance(label, str) and shown[row]]
    (left, right), clear, labelled = np.array(axes.get_xlim()) / per_point[0], half + 2, False
    for row in wanted[:_MOST_LABELS]:
        (x, y), label = points[row] / per_point, str(labels[row])
        size = np.array([0.31 * TINY * len(label), 0.45 * TINY])
        for side, align in ((1, "left"), (-1, "right")):
            centre = x + side * (clear + size[0]), y
            inside = left + size[0] < centre[0] < right - size[0]
            if inside and not (abs(centres - centre) < halves + size).all(axis=1).any():
                labelled = labelled or row < len(tests[0])
                centres, halves = np.vstack([centres, centre]), np.vstack([halves, size])
                text = axes.text((x + side * clear) * per_point[0], points[row, 1], label, ha=align, va="center")
                text.set(fontsize=TINY, zorder=7, color="black" if row < len(tests[0]) else CORE_COLOUR)
                text.set_in_layout(False)
                break
    return labelled
