"""The ground and the tunnel of a long section's figure. Each function returns its legend entries."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path

from ..colours import CLASS_COLOURS, EARTH, GROUND, INK, LEVEL_TINT, MARK_COLOURS, SURFACE_COLOURS, tint
from ..i18n import tr
from ..tables.section import DOUBTFUL, IN_SOIL, LEGEND_LABELS, LEVEL_LABELS, MARK_LABELS, SQUEEZING, SURFACES
from ..tunnel.section import Section

_GUESSED = (0, (2, 2))
#: In points: the tunnel's rim, which is drawn over the logs so that they never hide its class, and its least radius.
_RIM, _LEAST_RADIUS = 2.4, 2.5
_MARKS: dict[str, dict[str, Any]] = {
    DOUBTFUL: {"facecolor": MARK_COLOURS[DOUBTFUL], "edgecolor": CLASS_COLOURS["stable"], "hatch": "////"},
    IN_SOIL: {"facecolor": "none", "edgecolor": MARK_COLOURS[IN_SOIL], "hatch": "...."},
}


def legend_note(text: str) -> Patch:
    return Patch(alpha=0, label=text)


def draw_ground(axes: Axes, section: Section) -> list[Artist]:
    """The surface, rockhead and the water, over the class at other levels. The axes' limits are set."""
    legend: dict[str, Artist] = {}
    for rows in section.lines("ground_level_m"):
        if section.by_level.empty:
            axes.fill_between(rows[:, 0], axes.get_ylim()[0], rows[:, 1], color=EARTH, linewidth=0, zorder=0.2)
        [legend["ground"]] = axes.plot(*rows.T, color=GROUND, linewidth=1.4, label=tr("Ground"), zorder=2.7)
    guessed = False
    for name, (_, label) in SURFACES.items():
        if found := list(section.surface(name)):
            look = {"color": SURFACE_COLOURS[name], "linewidth": 1.2}
            styles = [_GUESSED if guess else "solid" for guess, _ in found]
            axes.add_collection(LineCollection([rows for _, rows in found], linestyles=styles, zorder=2.8, **look))
            legend[name], guessed = Line2D([], [], label=tr(label), **look), guessed or _GUESSED in styles
    if guessed:
        legend["guess"] = Line2D([], [], color=INK, linewidth=1.2, linestyle=_GUESSED, label=tr("Dashed: a guess"))
    return [*legend.values(), *_draw_levels(axes, section)]


def _draw_levels(axes: Axes, section: Section) -> list[Artist]:
    legend: list[Artist] = []
    for kind, boxes in section.level_boxes().items():
        look: dict[str, Any] = {"facecolor": "none", "edgecolor": tint(GROUND, 0.45), "hatch": "..", "linewidth": 0}
        if kind in CLASS_COLOURS:
            look = {"facecolor": tint(CLASS_COLOURS[kind], LEVEL_TINT), "linewidth": 0}
        # As one path, the cells show no seams.
        path = Path.make_compound_path_from_polys(boxes[:, [0, 1, 2, 1, 2, 3, 0, 3]].reshape(-1, 4, 2))
        axes.add_artist(PathPatch(path, zorder=0.3, **look)).set_in_layout(False)
        legend.append(Patch(label=tr(LEVEL_LABELS[kind]), **look))
    if legend:
        legend.append(Patch(facecolor="white", edgecolor=INK, linewidth=0.3, label=tr("Axis here: not known")))
    return legend


def draw_tunnel(axes: Axes, section: Section, point: float) -> list[Artist]:
    """``point`` is the height of a point, in metres."""

    def edges(rows: np.ndarray, more: float = 0.0) -> list[np.ndarray]:
        at, axis, diameter = rows[np.isfinite(rows[:, 1])].T
        radius = np.fmax(diameter / 2, _LEAST_RADIUS * point) + more * point
        return [np.column_stack([at, axis + side * radius]) for side in (1, -1)]

    def fill(runs: list[np.ndarray], more: float = 0.0, **look: Any) -> None:
        shapes = [np.vstack([crown, invert[::-1]]) for crown, invert in (edges(rows, more) for rows in runs)]
        axes.add_collection(PolyCollection([shape for shape in shapes if len(shape)], linewidth=0, **look))

    def rim(runs: list[np.ndarray], more: float, **look: Any) -> None:
        lines = [line for rows in runs for line in edges(rows, more) if len(line)]
        axes.add_collection(LineCollection(lines, capstyle="butt", **look))

    legend: list[Artist] = []
    tunnel, marks = list(section.tunnel()), list(section.marks())
    for kind, label in LEGEND_LABELS.items():
        if runs := [rows for own, rows in tunnel if own == kind]:
            fill(runs, facecolor=CLASS_COLOURS[kind], zorder=2)
            rim(runs, -_RIM / 2, color=CLASS_COLOURS[kind], linewidth=_RIM, zorder=8)
            legend.append(Patch(facecolor=CLASS_COLOURS[kind], label=tr(label)))
    for name, label in MARK_LABELS.items():
        if not (runs := [rows for own, rows in marks if own == name]):
            continue
        if name == SQUEEZING:
            rim(runs, _RIM / 2, color=MARK_COLOURS[name], linewidth=_RIM, zorder=8)
            legend.append(Line2D([], [], color=MARK_COLOURS[name], linewidth=_RIM, label=tr(label)))
            continue
        fill(runs, zorder=2.1, **_MARKS[name])
        if name == DOUBTFUL:
            rim(runs, -_RIM / 2, color=MARK_COLOURS[name], linewidth=_RIM, zorder=8.1)
        legend.append(Patch(label=tr(label), linewidth=0, **_MARKS[name]))
    rim([rows for _, rows in tunnel], 0, color=INK, linewidth=0.7, zorder=8.2)
    return legend
