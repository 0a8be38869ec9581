"""The plan: the tunnel in its classes, and the boreholes by what their tests found."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from ..boreholes.holes import gather_holes
from ..boreholes.values import match_holes
from ..colours import CLASS_COLOURS, GREEN, GROUND, INK, MARK_COLOURS, STATUS_COLOURS
from ..formats.ids import short_names
from ..i18n import mark, tr
from ..status import is_usable, status_of
from ..tables.results import NO_YIELD, RESULTS, UNUSABLE, YIELDED
from ..tables.schema import X, Y
from ..tables.section import DOUBTFUL, IN_SOIL, LEGEND_LABELS, MARK_LABELS, SQUEEZING
from ..tables.tunnel import CORE_VALUES
from ..tunnel.marks import station_marks, stretches
from ..tunnel.stretches import trace
from .canvas import dress, plain, say_empty, text_width

_CORED, _UNTESTED = "cored", "untested"
#: Legend text and marker of a hole, by the best that its tests gave.
_HOLES = {
    YIELDED: (mark("Hole with a test that yielded"), "o"),
    NO_YIELD: (mark("Hole with lower bounds only"), "^"),
    _CORED: (mark("Hole with tested cores"), "s"),
    UNUSABLE: (mark("Hole with no usable test"), "X"),
    _UNTESTED: (mark("Hole without tests"), "o"),
}
#: The size of names in points, the most that a map has room for, and the least ground that it shows, in metres.
_SMALL, _MOST_NAMES, _LEAST_EXTENT = 7.5, 300, 100.0
#: The tunnel is drawn under the holes, and again, thinner, over them, so that neither hides the other. In points.
_UNDER, _OVER = 6.0, 2.6
_MARKS: dict[str, list[dict[str, Any]]] = {
    DOUBTFUL: [{"linewidth": _UNDER - 1.5, "zorder": 3.1}, {"linewidth": _OVER, "zorder": 8.6}],
    IN_SOIL: [{"linewidth": 2, "zorder": 8.7, "linestyle": (0, (0.01, 1.9)), "dash_capstyle": "round"}],
    SQUEEZING: [{"linewidth": _UNDER + 6, "zorder": 1.9}],
}
_SIDES = np.array([(0, 1), (0, -1), (1, 0), (-1, 0), (1, 1), (-1, -1), (1, -1), (-1, 1)])
_HALO = [withStroke(linewidth=2, foreground="white")]


class Plan:
    """What a plan shows, in one grid of true metres, given stations as ``in_order`` leaves them.

    ``holes`` have a ``kind``. ``unplaced`` names those with no position.
    """

    def __init__(
        self,
        results: pd.DataFrame,
        stations: pd.DataFrame,
        boreholes: pd.DataFrame | None,
        core_values: pd.DataFrame | None = None,
    ) -> None:
        results = RESULTS.complete(results)
        results = results.assign(hole_id=results["hole_id"].fillna(results["test_id"]))
        cores = CORE_VALUES.frame() if core_values is None else CORE_VALUES.complete(core_values)
        known = [own.reindex(columns=["hole_id", "depth_m", X, Y]) for own in (results, cores) if len(own)]
        holes = gather_holes(boreholes, pd.concat(known, ignore_index=True) if known else results)
        owner, usable = match_holes(results["hole_id"], holes["hole_id"]), is_usable(results)
        owner = owner.fillna(results["hole_id"])
        bound = status_of(results) == NO_YIELD
        groups = (
            owner[usable & ~bound],
            owner[usable],
            match_holes(cores["hole_id"], holes["hole_id"]).dropna(),
            owner,
        )
        holes["kind"] = np.select([holes["hole_id"].isin(own) for own in groups], list(_HOLES)[:-1], _UNTESTED)
        placed = holes[[X, Y]].notna().all(axis=1)
        self.holes, self.unplaced = holes[placed], list(holes["hole_id"][~placed])
        self.stations = stations.dropna(subset=[X, Y])
        self.points = np.vstack([frame[[X, Y]].to_numpy(float) for frame in (self.holes, self.stations)])

    @property
    def size(self) -> np.ndarray:
        """The width and height of the ground to show, with a margin."""
        extent = np.ptp(self.points, axis=0) if len(self.points) else np.zeros(2)
        return extent + 0.2 * max(extent.max(), _LEAST_EXTENT)


def draw_plan(axes: Axes, plan: Plan, north: float = 0.0) -> None:
    """Fill axes that have their final place. ``north`` is true north, in degrees clockwise from the y axis."""
    if not len(plan.points):
        say_empty(axes, tr("Nothing has a position on the map."))
        return
    box = axes.get_position().size * axes.figure.get_size_inches() * 72
    per_point = float((plan.size / box).max())
    middle = (plan.points.min(axis=0) + plan.points.max(axis=0)) / 2
    (west, south), (east, top) = middle - box * per_point / 2, middle + box * per_point / 2
    dress(axes, tr("Easting (m)"), tr("Northing (m)"))
    axes.set(xlim=(west, east), ylim=(south, top))
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.tick_params(labelsize="small")
    axes.locator_params(nbins=6)
    for side in ("top", "right"):
        axes.spines[side].set_visible(True)

    legend = [*_draw_tunnel(axes, plan.stations), *_draw_holes(axes, plan.holes)]
    _write_names(axes, plan, _chainage_marks(axes, plan, per_point), per_point)
    _draw_scale(axes, box, per_point, north)
    # The legend hangs under the axis label, whatever the height of the map.
    place = {"loc": "upper center", "bbox_to_anchor": (0.5, -30 / box[1])}
    axes.legend(handles=legend, ncol=3, frameon=False, fontsize=_SMALL, labelspacing=0.3, columnspacing=1, **place)


def _draw_tunnel(axes: Axes, stations: pd.DataFrame) -> list[Artist]:
    if stations.empty:
        return []
    for _, piece in stations.groupby("piece"):
        axes.plot(*piece[[X, Y]].to_numpy().T, color=INK, linewidth=_UNDER + 1, solid_capstyle="butt", zorder=2)
    for kind, line in stretches(stations, stations["class"], (X, Y)):
        look = {"color": CLASS_COLOURS[kind], "marker": "" if np.ptp(line, axis=0).any() else "s"}
        for width, level in ((_UNDER, 3), (_OVER, 8.5)):
            axes.plot(*line.T, linewidth=width, solid_capstyle="butt", zorder=level, **look)
    present = [kind for kind in LEGEND_LABELS if (stations["class"] == kind).any()]
    legend = [Line2D([], [], color=CLASS_COLOURS[kind], linewidth=5, label=tr(LEGEND_LABELS[kind])) for kind in present]
    for name, marked in station_marks(stations).items():
        for line in (line for on, line in stretches(stations, marked, (X, Y)) if on):
            for more in _MARKS[name]:
                axes.plot(*line.T, color=MARK_COLOURS[name], solid_capstyle="butt", **more)
        if marked.any():
            sample = {**_MARKS[name][0], "linewidth": min(_MARKS[name][0]["linewidth"], 5)}
            legend.append(Line2D([], [], color=MARK_COLOURS[name], label=tr(MARK_LABELS[name]), **sample))
    return legend


def _draw_holes(axes: Axes, holes: pd.DataFrame) -> list[Artist]:
    legend = []
    for rank, (kind, (text, marker)) in enumerate(_HOLES.items()):
        own = holes.loc[holes["kind"] == kind, [X, Y]].to_numpy(float)
        look = {
            "color": {**STATUS_COLOURS, _CORED: GREEN}.get(kind, "white"),
            "markeredgecolor": INK,
            "markeredgewidth": 0.6,
        }
        if len(own):
            size = {_UNTESTED: 4, _CORED: 5}.get(kind, 6.5)
            legend += axes.plot(*own.T, marker, markersize=size, label=tr(text), zorder=8 - rank, **look)
    return legend


def _chainage_marks(axes: Axes, plan: Plan, per_point: float) -> list[tuple[str, float, float]]:
    """Tick round chainages, about an inch apart and on the side with more room, and give their labels and places."""
    marks = []
    for _, piece in plan.stations.groupby("piece"):
        start, end = piece["chainage_m"].iloc[[0, -1]]
        count = int(np.clip((end - start) / per_point / 45, 1, 12))
        for at in MaxNLocator(count, steps=[1, 2, 5, 10]).tick_values(start, end) if end > start else ():
            if start <= at <= end:
                before, here, after = (trace(piece, at + step, at + step, (X, Y))[0] for step in (-1, 0, 1))
                way = (after - before) / max(np.hypot(*(after - before)), 1e-9)
                sides = per_point * np.array([[way[1], -way[0]], [-way[1], way[0]]])
                room = [min(np.hypot(*(plan.points - here - 26 * side).T).min(), 24 * per_point) for side in sides]
                foot, tip = (here + reach * sides[np.argmax(room)] for reach in (_UNDER / 2, 13))
                axes.plot(*np.transpose([foot, tip]), color=GROUND, linewidth=0.9, zorder=8.5)
                marks.append((tr("{chainage} m").format(chainage=f"{at + 0.0:.10g}"), *tip))
    return marks


def _write_names(axes: Axes, plan: Plan, marks: list[tuple[str, float, float]], per_point: float) -> None:
    """Each name takes the first free place around its point, or is left off. Chainages go first, then tested holes."""
    holes = plan.holes.dropna(subset=["hole_id"]).sort_values("kind", key=lambda kind: kind == _UNTESTED, kind="stable")
    short = holes["hole_id"].map(short_names(holes["hole_id"]))
    names = [(*item, INK) for item in zip(short, holes[X], holes[Y])][:_MOST_NAMES]
    centres = np.vstack([plan.points, *_along_tunnel(plan.stations, 4 * per_point)]) / per_point
    halves = np.full(centres.shape, 3.5)
    corners = np.array([axes.get_xlim(), axes.get_ylim()]).T / per_point
    for name, x, y, colour in [*((*item, GROUND) for item in marks), *names]:
        name = name if len(name) <= 24 else name[:23] + "…"
        half = np.array([text_width(name, _SMALL) / 2, 0.55 * _SMALL])
        gap = 2 if colour == GROUND else 6
        places = np.array([x, y]) / per_point + (half + gap / np.hypot(*_SIDES.T)[:, None]) * _SIDES
        places = places[((places - half > corners[0]) & (places + half < corners[1])).all(axis=1)]
        hidden = (abs(centres - places[:, None]) < halves + half).all(axis=2).sum(axis=1)
        # A tick is no use without its chainage, which therefore takes the least crowded place.
        if len(places) and (colour == GROUND or not hidden.min()):
            centre = places[hidden.argmin()]
            centres, halves = np.vstack([centres, centre]), np.vstack([halves, half])
            look = {"fontsize": _SMALL, "color": colour, "path_effects": _HALO, "zorder": 9}
            axes.text(*centre * per_point, plain(name), ha="center", va="center", **look)


def _along_tunnel(stations: pd.DataFrame, spacing: float) -> Iterator[np.ndarray]:
    """Points on the tunnel, close enough to keep a name from lying across it between two stations."""
    for _, piece in stations.groupby("piece"):
        at = np.arange(piece["chainage_m"].iloc[0], piece["chainage_m"].iloc[-1], spacing)
        yield np.column_stack([np.interp(at, piece["chainage_m"], piece[axis]) for axis in (X, Y)])


def _draw_scale(axes: Axes, box: np.ndarray, per_point: float, north: float) -> None:
    """A scale bar at the lower left, and a north arrow at the upper right."""
    room = 0.22 * box[0] * per_point
    power = 10 ** math.floor(math.log10(room))
    length = max(step * power for step in (1, 2, 5) if step * power <= room)
    ends = np.array([[12, 10], [12 + length / per_point, 10]]) / box
    axes.plot(*ends.T, "|-", color=INK, linewidth=1.2, transform=axes.transAxes, zorder=10)
    text = tr("{length} m").format(length=f"{length:.10g}")
    axes.text(ends[:, 0].mean(), 14 / box[1], text, ha="center", fontsize=_SMALL, transform=axes.transAxes)
    way = np.array([math.sin(math.radians(north)), math.cos(math.radians(north))])
    tail, tip, letter = ((box - (20, 28) + reach * way) / box for reach in (-12, 11, 16))
    arrow = {"arrowstyle": "-|>", "color": INK, "shrinkA": 0, "shrinkB": 0}
    axes.annotate("", tip, tail, "axes fraction", "axes fraction", arrow)
    axes.text(*letter, "N", ha="center", va="center", fontsize="small", transform=axes.transAxes)
