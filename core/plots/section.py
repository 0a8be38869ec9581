"""The long section as a figure: ground, tunnel and holes, the ratio with its band, and the gaps."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from ..colours import BLUE, CLASS_COLOURS, EARTH, GAP_COLOURS, GROUND, INK, SKY
from ..errors import InputError
from ..i18n import tr
from ..tables.section import GAP_LABELS, GAPS
from ..tables.tunnel import CAUTION, CLASS_LABELS, CRITICAL, CRITICAL_BELOW, STABLE_FROM
from ..tunnel.section import Section, hole_caption, ratio_ticks
from .canvas import dress, new_figure, plain
from .section_holes import SMALL, TINY, draw_holes

#: The size in inches that a section is designed for: the printable part of an A3 sheet, less a title block.
WIDTH, HEIGHT = 14.0, 8.0
#: More sections than this in one figure cannot be read.
MOST_SECTIONS = 8
#: About how much of the figure's width the axes take.
_AXES_SHARE = 0.78


def section_figure(sections: Sequence[Section], gaps: pd.DataFrame | None = None) -> Figure:
    """A new figure with the sections one above another."""
    if len(sections) > MOST_SECTIONS:
        text = tr("{count} alignments are too many for one figure. Select or filter the stations of at most {most}.")
        raise InputError(text.format(count=len(sections), most=MOST_SECTIONS))
    figure = new_figure(WIDTH, HEIGHT * len(sections), dpi=170)
    draw_sections(figure, sections, gaps)
    return figure


def draw_sections(figure: Figure, sections: Sequence[Section], gaps: pd.DataFrame | None = None) -> None:
    """Fill an empty figure that has its final size, which decides how much text there is room for.

    ``gaps`` is a GAPS table; its stretches are drawn as bars under the ratio.
    """
    own_gaps = [_own_gaps(gaps, section) for section in sections]
    blocks = [[3.6, 1.7, 0.22] + [0.1 + 0.15 * own["reason"].nunique()] * (len(own) > 0) for own in own_gaps]
    heights = [height for block in blocks for height in block]
    panels = iter(figure.subplots(len(heights), gridspec_kw={"height_ratios": heights}))
    width, height = figure.get_size_inches() * 72 * (_AXES_SHARE, 0.85)
    for section, own, block in zip(sections, own_gaps, blocks):
        ground, ratio, classes, *bars = stack = [next(panels) for _ in block]
        start, end = section.chainages
        margin = 0.03 * (end - start)
        for axes in stack:
            axes.set_xlim(start - margin, end + margin)
            axes.ticklabel_format(axis="x", style="plain", useOffset=False)
            axes.tick_params(labelsize="small", labelbottom=axes is stack[-1])
        _draw_ground(ground, section, width, height * block[0] / sum(heights))
        _draw_ratio(ratio, section)
        _draw_classes(classes, section)
        for axes in bars:
            _draw_gaps(axes, own)
        stack[-1].set_xlabel(tr("Chainage (m)"))


def _own_gaps(gaps: pd.DataFrame | None, section: Section) -> pd.DataFrame:
    gaps = GAPS.frame() if gaps is None else GAPS.complete(gaps).dropna(subset=["from_m", "to_m", "reason"])
    return gaps[gaps["alignment"].isna() | (gaps["alignment"] == section.name) | (not section.name)]


def _draw_ground(axes: Axes, section: Section, width: float, height: float) -> None:
    """``width`` and ``height`` are the axes' rough size in points."""
    title = tr("Long section: {name}").format(name=section.name) if section.name else tr("Long section")
    dress(axes, "", tr("Elevation (m)"), title)
    low, high = section.levels
    captions = [hole_caption(*hole) for hole in zip(section.holes["hole_id"], section.holes["offset_m"])]
    headroom = min(0.62 * SMALL * max(map(len, captions), default=0) + 16, 0.36 * height) / height
    floor = low - 0.06 * (high - low)
    axes.set_ylim(floor, floor + (high - floor) / (1 - max(headroom, 0.05)))
    per_point = np.ptp(axes.get_xlim()) / width, np.ptp(axes.get_ylim()) / height

    legend: list[Artist] = []
    for rows in section.lines("ground_level_m"):
        axes.fill_between(rows[:, 0], floor, rows[:, 1], color=EARTH, linewidth=0, zorder=0.2)
        legend[:] = axes.plot(*rows.T, color=GROUND, linewidth=1.2, label=tr("Ground"))
    for kind, rows in section.tunnel():
        at, axis, diameter = rows.T
        # A tunnel of unknown diameter, or too thin to see, is drawn three points thick.
        radius = np.fmax(diameter / 2, 1.5 * per_point[1])
        axes.fill_between(
            at, axis - radius, axis + radius, color=CLASS_COLOURS[kind], alpha=0.65, linewidth=0, zorder=2
        )
    for rows in section.lines("level_m", "diameter_m"):
        axes.plot(rows[:, 0], rows[:, [1]] + rows[:, [2]] * (-0.5, 0.5), color=INK, linewidth=0.6, zorder=2.5)
    present = set(section.stations["class"])
    legend += [
        Patch(facecolor=CLASS_COLOURS[kind], label=tr(text)) for kind, text in CLASS_LABELS.items() if kind in present
    ]

    _legend(axes, [*legend, *draw_holes(axes, section, high + 0.02 * (high - low), per_point)])


def _draw_ratio(axes: Axes, section: Section) -> None:
    dress(axes, "", tr("Ratio ε0/εr"))
    low, high = section.ratios
    axes.set_yscale("log")
    axes.set_ylim(low, high)
    axes.set_yticks(ratio_ticks(low, high))
    axes.set_yticklabels([f"{tick:g}" for tick in ratio_ticks(low, high)])
    axes.minorticks_off()
    for bottom, top, kind in ((low, CRITICAL_BELOW, CRITICAL), (CRITICAL_BELOW, STABLE_FROM, CAUTION)):
        axes.axhspan(bottom, top, color=CLASS_COLOURS[kind], alpha=0.13, linewidth=0)
        axes.axhline(top, color=CLASS_COLOURS[kind], linewidth=0.8)
    legend: dict[str, Artist] = {}
    for rows in section.lines("ratio"):
        [legend["ratio"]] = axes.plot(*_above(rows, low), color=INK, linewidth=1.4, label=tr("Best estimate"))
    for rows in section.lines("ratio_lo", "ratio_hi"):
        look = {"color": SKY, "alpha": 0.4, "linewidth": 0, "label": tr("90 % interval")}
        legend["band"] = axes.fill_between(*_above(rows, low), **look)
    for rows in section.lines("ratio_min"):
        look = {"color": BLUE, "linestyle": "--", "linewidth": 1.2, "label": tr("Lower bound: no test yielded")}
        [legend["bound"]] = axes.plot(*_above(rows, low), **look)
    if legend:
        _legend(axes, list(legend.values()))
    else:
        axes.text(0.5, 0.8, tr("No station has a ratio."), ha="center", color=INK, transform=axes.transAxes)


def _above(rows: np.ndarray, low: float) -> list[np.ndarray]:
    """Chainages, and ratios held at the foot of the axis, so that the worst never leave the picture."""
    return [rows[:, 0], *np.maximum(rows[:, 1:], low).T]


def _draw_classes(axes: Axes, section: Section) -> None:
    bars = [(rows[0, 0], rows[-1, 0] - rows[0, 0], CLASS_COLOURS[kind]) for kind, rows in section.tunnel()]
    axes.broken_barh([bar[:2] for bar in bars], (0.1, 0.8), facecolors=[bar[2] for bar in bars])
    _name_rows(axes, [tr("Class")])


def _draw_gaps(axes: Axes, gaps: pd.DataFrame) -> None:
    reasons = [reason for reason in dict.fromkeys([*GAP_LABELS, *gaps["reason"]]) if (gaps["reason"] == reason).any()]
    for row, reason in enumerate(reasons):
        own = gaps[gaps["reason"] == reason]
        bars = list(zip(own["from_m"], own["to_m"] - own["from_m"]))
        axes.broken_barh(bars, (row + 0.2, 0.6), facecolors=GAP_COLOURS.get(reason, INK), edgecolors="white", lw=0.5)
    _name_rows(axes, [tr(GAP_LABELS[reason]) if reason in GAP_LABELS else plain(reason) for reason in reasons])


def _name_rows(axes: Axes, names: list[str]) -> None:
    """Rows of bars are named on the right, under the legends."""
    dress(axes, "", "")
    axes.set_ylim(len(names), 0)
    axes.set_yticks(np.arange(len(names)) + 0.5)
    axes.set_yticklabels(names)
    axes.tick_params(axis="y", length=0, labelleft=False, labelright=True, labelsize=SMALL + 0.5, pad=10)
    axes.grid(False, axis="y")
    axes.spines["left"].set_visible(False)


def _legend(axes: Axes, entries: Sequence[Artist]) -> None:
    # Labels go in apart, as matplotlib would hide a unit whose name starts with an underscore.
    labels = [f" {entry.get_label()}" for entry in entries]
    size = SMALL + 0.5 if len(entries) <= 20 else TINY
    if entries:
        axes.legend(
            entries, labels, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=size, labelspacing=0.35
        )
