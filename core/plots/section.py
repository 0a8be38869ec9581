"""The long section as a figure: ground, tunnel and holes, the ratio with its band, and the gaps."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.text import Text

from ..colours import BLUE, CLASS_COLOURS, FACE_COLOURS, GAP_COLOURS, INK, MARK_COLOURS, SKY, tint
from ..errors import InputError
from ..i18n import tr
from ..tables.section import DOUBTFUL, FACE_LABELS, GAP_LABELS, GAPS, SQUEEZING
from ..tables.tunnel import CAUTION, CRITICAL, CRITICAL_BELOW, STABLE_FROM
from ..tunnel.section import Section, ratio_ticks
from .canvas import dress, new_figure, plain, text_width
from .ground import log_legend
from .section_ground import draw_ground, draw_tunnel
from .section_holes import SMALL, draw_holes, top_for_names

#: The size in inches that a section is designed for: the printable part of an A3 sheet, less a title block.
WIDTH, HEIGHT = 14.0, 8.0
#: More sections than this in one figure cannot be read.
MOST_SECTIONS = 8
#: About how many points of the figure's width go to the scale and the legends.
_BESIDE = 205
#: And of its height: to each section's title and chainages, and to the space under each panel.
_AROUND, _BETWEEN = 50, 10
_LIMITS = CRITICAL_BELOW, STABLE_FROM
_SAMPLES = {"handlelength": 1.7, "handletextpad": 0.4}

#: A bar's start, length and look.
_Bar = tuple[float, float, dict[str, Any]]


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
    strips = [_strips(section) for section in sections]
    blocks = [
        [4.4, 1.2, 0.21 * len(rows)] + [0.02 + 0.2 * own["reason"].nunique()] * (len(own) > 0)
        for rows, own in zip(strips, own_gaps)
    ]
    heights = [height for block in blocks for height in block]
    panels = iter(figure.subplots(len(heights), gridspec_kw={"height_ratios": heights}))
    width, height = figure.get_size_inches() * 72
    width = max(width - _BESIDE, width / 2)
    keys = [[*log_legend(section.strata), *_face_legend(section)] for section in sections]
    key_rows = sum(-(-len(key) // _columns(key, width)) for key in keys)
    height = max(height - _AROUND * len(sections) - _BETWEEN * len(heights) - 1.35 * SMALL * key_rows, height / 2)
    for section, rows, own, block, key in zip(sections, strips, own_gaps, blocks, keys):
        ground, ratio, classes, *bars = stack = [next(panels) for _ in block]
        start, end = section.chainages
        margin = 0.03 * (end - start)
        for axes in stack:
            axes.set_xlim(start - margin, end + margin)
            axes.ticklabel_format(axis="x", style="plain", useOffset=False)
            axes.tick_params(labelsize="small", labelbottom=axes is stack[-1])
        _draw_ground(ground, section, width, height * block[0] / sum(heights))
        _draw_ratio(ratio, section, height * block[1] / sum(heights))
        _draw_strips(classes, rows)
        for axes in bars:
            _draw_gaps(axes, own)
        stack[-1].set_xlabel(tr("Chainage (m)"))
        _legend_below(stack[-1], key, width)


def _own_gaps(gaps: pd.DataFrame | None, section: Section) -> pd.DataFrame:
    gaps = GAPS.frame() if gaps is None else GAPS.complete(gaps).dropna(subset=["from_m", "to_m", "reason"])
    return gaps[gaps["alignment"].isna() | (gaps["alignment"] == section.name) | (not section.name)]


class _Exaggeration(Text):
    """Says how much the levels are stretched, which is known only once the figure is laid out."""

    def draw(self, renderer: Any) -> None:
        across, up = np.diff(self.axes.transData.transform([(0, 0), (1, 1)]), axis=0)[0]
        self.set_text(self.get_label().format(times=f"{float(f'{up / across:.2g}'):g}"))
        if not self.axes.get_title("left"):
            # With no title there is no room above the axes.
            self.set(y=0.99, va="top")
        super().draw(renderer)


def _draw_ground(axes: Axes, section: Section, width: float, height: float) -> None:
    """``width`` and ``height`` are the axes' rough size in points."""
    title = tr("Long section of route {name}") if section.numbered else tr("Long section: {name}")
    title = title.format(name=section.name) if section.shows_name else tr("Long section")
    dress(axes, "", tr("Elevation (m)"), title)
    low, high = section.levels
    floor = low - 0.05 * (high - low)
    axes.set_ylim(floor, max(high + 0.04 * (high - low), top_for_names(section, floor, height)))
    per_point = np.ptp(axes.get_xlim()) / width, np.ptp(axes.get_ylim()) / height
    legend = [*draw_tunnel(axes, section, per_point[1]), *draw_ground(axes, section)]
    _legend(axes, [*legend, *draw_holes(axes, section, high, per_point)], height)
    text = tr("Vertical scale × {times}")
    scale = _Exaggeration(0.44, 1.01, text, label=text, ha="center", va="bottom", fontsize=SMALL, color=INK, zorder=9)
    scale.set(transform=axes.transAxes, in_layout=False, clip_on=False)
    axes.add_artist(scale)


def _draw_ratio(axes: Axes, section: Section, height: float) -> None:
    dress(axes, "", tr("Ratio ε0/εr"))
    low, high = section.ratios
    axes.set_yscale("log")
    axes.set_ylim(low, high)
    ticks: list[float] = []
    # Where they crowd, the class limits come first, and then the powers of ten.
    for tick in sorted(ratio_ticks(low, high), key=lambda tick: (tick not in _LIMITS, np.log10(tick) % 1 > 1e-9)):
        if all(abs(np.log(tick / other)) / np.log(high / low) * height >= 0.8 * SMALL for other in ticks):
            ticks.append(tick)
    axes.set_yticks(sorted(ticks))
    axes.set_yticklabels([f"{tick:g}" for tick in sorted(ticks)], fontsize=SMALL)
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


def _strips(section: Section) -> dict[str, list[_Bar]]:
    """The rows of bars under the ratio, by name. The class is always there."""

    def bar(rows: np.ndarray, colour: str) -> _Bar:
        return rows[0, 0], rows[-1, 0] - rows[0, 0], {"facecolor": colour}

    marks = list(section.marks())
    classes = [bar(rows, CLASS_COLOURS[kind]) for kind, rows in section.tunnel()]
    classes += [bar(rows, MARK_COLOURS[name]) for name, rows in marks if name == DOUBTFUL]
    others = {
        tr("Face"): [(start, end - start, _face_look(kind, guess)) for kind, guess, start, end in section.faces()],
        tr("Squeezing"): [bar(rows, MARK_COLOURS[name]) for name, rows in marks if name == SQUEEZING],
    }
    return {tr("Class"): classes, **{name: bars for name, bars in others.items() if bars}}


def _face_look(ground: str, guess: bool) -> dict[str, Any]:
    colour = FACE_COLOURS[ground]
    return {"facecolor": tint(colour, 0.25 * guess), "edgecolor": "white", "hatch": "/////" * guess, "linewidth": 0}


def _face_legend(section: Section) -> list[Artist]:
    faces = [face[:2] for face in section.faces()]
    present = {kind for kind, _ in faces}
    entries = [
        Patch(label=tr(text), **_face_look(kind, False)) for kind, text in FACE_LABELS.items() if kind in present
    ]
    guessed = [Patch(label=tr("Face is a guess"), **_face_look(kind, True)) for kind, guess in faces if guess]
    return [*entries, *guessed[:1]]


def _draw_strips(axes: Axes, strips: dict[str, list[_Bar]]) -> None:
    for row, bars in enumerate(strips.values()):
        for look in {str(look): look for *_, look in bars}.values():
            axes.broken_barh([bar[:2] for bar in bars if bar[2] == look], (row + 0.1, 0.8), **look)
    _name_rows(axes, list(strips))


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
    axes.tick_params(axis="y", length=0, labelleft=False, labelright=True, labelsize=SMALL, pad=6)
    axes.grid(False, axis="y")
    axes.spines["left"].set_visible(False)


def _legend(axes: Axes, entries: Sequence[Artist], height: float = np.inf) -> None:
    """To the right of the axes, in text that is small enough for their ``height`` in points."""
    if entries:
        size = float(np.clip(height / len(entries) / 1.42, 5, SMALL))
        look = {"frameon": False, "fontsize": size, "labelspacing": 0.35, "borderpad": 0}
        axes.legend(entries, _labels(entries), loc="upper left", bbox_to_anchor=(1.002, 1), **_SAMPLES, **look)


def _columns(entries: Sequence[Artist], width: float) -> int:
    """The most columns of a legend that fit in this many points."""
    widths = np.array([text_width(entry.get_label(), SMALL) + 3.5 * SMALL for entry in entries])
    counts = range(1, len(entries) + 1)
    return max((n for n in counts if sum(map(max, np.array_split(widths, n))) <= width), default=1)


def _legend_below(axes: Axes, entries: Sequence[Artist], width: float) -> None:
    if entries:
        look = {"frameon": False, "fontsize": SMALL, "labelspacing": 0.3, "columnspacing": 1.2, "borderpad": 0}
        place = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "borderaxespad": 34 / SMALL}
        axes.legend(entries, _labels(entries), ncol=_columns(entries, width), **_SAMPLES, **look, **place)


def _labels(entries: Sequence[Artist]) -> list[str]:
    """Labels go in apart, as matplotlib would hide a unit whose name starts with an underscore."""
    return [f" {entry.get_label()}" for entry in entries]
