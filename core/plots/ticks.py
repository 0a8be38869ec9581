"""Axes that look like matplotlib's, and are drawn several times as fast.

matplotlib builds five artists for every tick, even for those out of view, which is most of the cost of a small plot.
Here an axis draws all its ticks with the artists of its first, so the ticks of an axis cannot differ in style.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis, Tick, XAxis, YAxis
from matplotlib.text import Text
from matplotlib.ticker import NullFormatter
from matplotlib.transforms import Bbox

#: The tick that stands for all of a kind, and their places and labels.
_Ticks = tuple[Tick, np.ndarray, list[str]]


class _QuickAxis(Axis):
    #: The coordinate along which the axis runs.
    ALONG = 0

    def reset_ticks(self) -> None:
        """New axes would make their ticks and throw them away many times over."""
        if self.axes.built:
            super().reset_ticks()
        else:
            self.majorTicks: list[Tick] = []
            self.minorTicks: list[Tick] = []

    def set_clip_path(self, *arguments: Any, **named: Any) -> None:
        """The grid is clipped when it is drawn, so that no tick is made for this."""
        Artist.set_clip_path(self, *arguments, **named)

    def draw(self, renderer: Any, *_: Any, **__: Any) -> None:
        if not self.get_visible():
            return
        boxes = []
        for tick, places, texts in self._in_view():
            self._draw_lines(renderer, tick, places)
            for label in _labels(tick, places, texts):
                label.draw(renderer)
                boxes.append(label.get_window_extent(renderer))
        for text in self._titles(boxes):
            text.draw(renderer)
        self.stale = False

    def get_tightbbox(self, renderer: Any = None, *_: Any, for_layout_only: bool = False) -> Bbox | None:
        if not self.get_visible():
            return None
        boxes = [label.get_window_extent(renderer) for ticks in self._in_view() for label in _labels(*ticks)]
        for text in self._titles(boxes):
            ends = text.get_window_extent(renderer).get_points().copy()
            if for_layout_only and text is self.label:
                # No margin can make room for a label that is longer than its axis.
                ends[:, self.ALONG] = ends[:, self.ALONG].mean() + np.array([-0.5, 0.5])
            boxes.append(Bbox(ends))
        return Bbox.union(boxes) if boxes else None

    def _in_view(self) -> Iterator[_Ticks]:
        scaled = self.get_transform().transform
        low, high = np.sort(scaled(self.get_view_interval()))
        slack = 1e-10 * (high - low)
        for kind, places in (("major", self.get_majorticklocs()), ("minor", self.get_minorticklocs())):
            if len(places := np.asarray(places, float)):
                formatter, at = getattr(self, kind).formatter, scaled(places)
                texts = [""] * len(places) if isinstance(formatter, NullFormatter) else formatter.format_ticks(places)
                seen = np.flatnonzero((at >= low - slack) & (at <= high + slack))
                yield getattr(self, f"{kind}Ticks")[0], places[seen], [texts[row] for row in seen]

    def _draw_lines(self, renderer: Any, tick: Tick, places: np.ndarray) -> None:
        """The grid is one line with breaks, and the marks on each side are the markers of one."""
        tick.gridline.set_clip_path(self.axes.patch)
        shapes = (
            (tick.gridline, np.repeat(places, 3), np.tile([0, 1, np.nan], len(places))),
            (tick.tick1line, places, np.zeros(len(places))),
            (tick.tick2line, places, np.ones(len(places))),
        )
        for line, along, across in shapes:
            if line.get_visible():
                kept = line.get_data()
                line.set_data(*((across, along) if self.ALONG else (along, across)))
                line.draw(renderer)
                line.set_data(*kept)

    def _titles(self, boxes: list[Bbox]) -> list[Text]:
        """The axis's label and its common factor, where they have a text, placed clear of the ticks' labels."""
        self.offsetText.set_text(self.major.formatter.get_offset())
        texts = [text for text in (self.label, self.offsetText) if text.get_visible() and text.get_text()]
        if texts:
            point, across = self.figure.dpi / 72, 1 - self.ALONG
            ends = Bbox.union([self.axes.bbox, *boxes]).get_points()[:, across]
            far = self.get_label_position() in ("top", "right")
            place = list(self.label.get_position())
            place[across] = ends[1] + self.labelpad * point if far else ends[0] - self.labelpad * point
            self.label.set_position(place)
            pad = self.OFFSETTEXTPAD * point
            self.offsetText.set_y(self.axes.bbox.ymax + pad if self.ALONG else ends[0] - pad)
        return texts


def _labels(tick: Tick, places: np.ndarray, texts: list[str]) -> Iterator[Text]:
    """The tick's own labels, moved to each place in turn."""
    for place, text in zip(places, texts):
        for label in (tick.label1, tick.label2):
            if text and label.get_visible():
                tick.update_position(place)
                label.set_text(text)
                yield label


class _Across(_QuickAxis, XAxis):
    ALONG = 0


class _Up(_QuickAxis, YAxis):
    ALONG = 1


class QuickAxes(Axes):
    built = False

    def __init__(self, *arguments: Any, **named: Any) -> None:
        super().__init__(*arguments, **named)
        for spine in self.spines.values():
            # Settling a spine's place resets its ticks.
            spine.get_position()
        self.built = True
        self.xaxis.reset_ticks()
        self.yaxis.reset_ticks()

    def _update_title_position(self, *arguments: Any) -> None:
        if any(self.get_title(side) for side in ("left", "center", "right")):
            super()._update_title_position(*arguments)

    def _init_axis(self) -> None:
        self.xaxis, self.yaxis = _Across(self), _Up(self)
        for side, spine in self.spines.items():
            spine.register_axis(self.yaxis if side in ("left", "right") else self.xaxis)


class Quick:
    """The ``projection`` that gives QuickAxes."""

    def _as_mpl_axes(self) -> tuple[type[Axes], dict[str, Any]]:
        return QuickAxes, {}
