"""A legend for plots that are made by the hundred. matplotlib's own builds five artists for every entry."""

from __future__ import annotations

from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.text import Text
from matplotlib.transforms import IdentityTransform

from .fonts import fit_font
from .lettering import remember_layout

#: In heights of a letter: the length of a sample, the gap after it, and the gaps between rows and between columns.
_SAMPLE, _AFTER, _ROWS, _COLUMNS = 1.8, 0.6, 0.4, 0.9
_MARKER_SCALE = 1.6


class Key(Artist):
    """The labelled lines and patches of some axes, from an upper left corner given in shares of those axes.

    It takes no part in an automatic layout. With several ``columns``, a label's first two lines are joined.
    """

    def __init__(self, axes: Axes, corner: tuple[float, float], size: str = "small", columns: int = 1) -> None:
        super().__init__()
        self._corner, self._size, self._columns = corner, size, columns
        self.set_zorder(10)
        self.set_in_layout(False)
        axes.add_artist(self)

    def draw(self, renderer: Any, *_: Any, **__: Any) -> None:
        handles, labels = self.axes.get_legend_handles_labels()
        text = Text(fontsize=self._size, va="top", transform=IdentityTransform())
        text.set_figure(self.figure)
        remember_layout(text)
        sample, letter = Line2D([], []), renderer.points_to_pixels(text.get_fontsize())
        left, top = self.axes.transAxes.transform(self._corner)
        for rows in np.array_split(np.arange(len(labels)), self._columns):
            y, right = top, left
            for row in rows:
                text.set_text(labels[row].replace("\n", ": ", int(self._columns > 1)))
                text.set_position((left + (_SAMPLE + _AFTER) * letter, y))
                fit_font(text)
                text.draw(renderer)
                box = text.get_window_extent(renderer)
                _imitate(sample, handles[row], 0.7 * text.get_fontsize())
                along = [0.5] if sample.get_linestyle() == "None" else [0, 0.5, 1]
                sample.set_data(left + _SAMPLE * letter * np.array(along), np.full(len(along), y - letter / 2))
                sample.draw(renderer)
                y, right = y - max(box.height, letter) - _ROWS * letter, max(right, box.x1)
            left = right + _COLUMNS * letter


def _imitate(sample: Line2D, handle: Artist, thickness: float) -> None:
    """A patch is shown as a line of this thickness."""
    if isinstance(handle, Line2D):
        sample.update_from(handle)
        sample.set_markersize(_MARKER_SCALE * handle.get_markersize())
    else:
        look = {"color": handle.get_facecolor(), "linewidth": thickness, "solid_capstyle": "butt"}
        sample.update_from(Line2D([], [], **look))
    sample.set_transform(IdentityTransform())
    sample.set_clip_on(False)
