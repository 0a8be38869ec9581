"""What matplotlib works out again each time that it meets a text: its size, its lines' places and its pixels.

A legend asks five times for each entry, and most texts come again in the next figure, so the answers are kept.
"""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any, Callable

import numpy as np
from matplotlib.backends.backend_agg import FigureCanvasAgg, RendererAgg
from matplotlib.text import Text

_MOST_KEPT, _MOST_SPARE = 3000, 4
_kept: dict[tuple[Any, ...], Any] = {}
_spare: dict[tuple[float, ...], RendererAgg] = {}


def _recall(key: tuple[Any, ...], work: Callable[..., Any], *arguments: Any) -> Any:
    if (found := _kept.get(key)) is None:
        if len(_kept) >= _MOST_KEPT:
            _kept.clear()
        found = _kept[key] = work(*arguments)
    return found


class _Renderer(RendererAgg):
    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> tuple[float, float, float]:
        return _recall((s, hash(prop), ismath, self.dpi), super().get_text_width_height_descent, s, prop, ismath)

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        if ismath or angle not in (0, 90):
            super().draw_text(gc, x, y, s, prop, angle, ismath, mtext)
            return
        key = s, hash(prop), angle, gc.get_rgb(), gc.get_alpha(), self.dpi
        pixels, left, down = _recall(key, self._stamp, gc, s, prop, angle)
        if pixels.size:
            self.draw_image(self._clipped_as(gc), round(x) + left, int(self.height) - round(y) - down, pixels)

    def _clipped_as(self, gc: Any) -> Any:
        """The stamp has the text's opacity already."""
        own = self.new_gc()
        own.set_clip_rectangle(gc.get_clip_rectangle())
        return own

    def _stamp(self, gc: Any, s: str, prop: Any, angle: float) -> tuple[np.ndarray, int, int]:
        """A text's pixels from the bottom up, and how far right of its origin, and below it, they start."""
        margin = int(2 * self.points_to_pixels(prop.get_size_in_points()))
        long, short = int(self.get_text_width_height_descent(s, prop, False)[0]) + 2 * margin, 2 * margin
        width, height = (short, long) if angle else (long, short)
        paper, ink = RendererAgg(width, height, self.dpi), self.new_gc()
        ink.set_foreground(gc.get_rgb(), isRGBA=True)
        paper.draw_text(ink, margin, height - margin, s, prop, angle)
        pixels = np.asarray(paper.buffer_rgba())[::-1]
        columns, rows = (np.flatnonzero(pixels[:, :, 3].any(axis=axis)) for axis in (0, 1))
        if not len(rows):
            return pixels[:0], 0, 0
        inked = pixels[rows[0] : rows[-1] + 1, columns[0] : columns[-1] + 1].copy()
        return inked, int(columns[0]) - margin, margin - int(rows[0])


class Canvas(FigureCanvasAgg):
    """It remembers its texts."""

    _shape: tuple[float, ...] = ()

    def get_renderer(self, cleared: bool = False) -> RendererAgg:
        if self._shape != (shape := (*self.figure.bbox.size, self.figure.dpi)):
            self.renderer, self._shape = _Renderer(*shape), shape
        elif cleared:
            self.renderer.clear()
        return self.renderer

    @contextmanager
    def on_paper(self) -> Iterator[np.ndarray]:
        """The figure's RGBA pixels on white, lent for the block. The next figure of this size is drawn on them."""
        self._shape = shape = (*self.figure.bbox.size, self.figure.dpi)
        self.renderer = _spare.pop(shape, None) or _Renderer(*shape)
        pixels = np.asarray(self.renderer.buffer_rgba())
        pixels.fill(255)
        self.figure.patch.set_visible(False)
        if len(axes := self.figure.axes) == 1 and axes[0].get_facecolor() == (1, 1, 1, 1):
            axes[0].patch.set_visible(False)
        self.figure.draw(self.renderer)
        yield pixels
        if len(_spare) >= _MOST_SPARE:
            _spare.clear()
        _spare[shape], self._shape = self.renderer, ()


def remember_layout(text: Text) -> None:
    """matplotlib has no public way to do this. Under a version that names things otherwise, nothing is kept."""
    if all(hasattr(text, name) for name in ("_get_layout", "_linespacing", "_multialignment")):
        text._get_layout = partial(_layout, text)


def _layout(text: Text, renderer: Any) -> Any:
    if text.get_wrap() or not isinstance(renderer, _Renderer):
        return Text._get_layout(text, renderer)
    looks = hash(text.get_fontproperties()), text.get_rotation(), text.get_rotation_mode(), text._linespacing
    sides = text.get_horizontalalignment(), text.get_verticalalignment(), text._multialignment
    return _recall((text.get_text(), *looks, *sides, text.get_usetex(), renderer.dpi), Text._get_layout, text, renderer)
