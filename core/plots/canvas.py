"""What all drawings share. Each ``draw_*`` function fills axes or a figure that its caller owns."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator
from typing import Any

from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.text import Text
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..colours import GREY
from .fonts import fit_font, has_japanese
from .lettering import Canvas, remember_layout
from .ticks import Quick

#: matplotlib breaks lines only at spaces, which Japanese lacks, so its lines are cut at this many characters.
_JAPANESE_LINE = 22


class _Figure(Figure):
    """A figure that finds the fonts for its texts whenever it is drawn or saved, and whose axes are quick."""

    def draw(self, renderer: Any) -> None:
        for text in _texts(self):
            fit_font(text)
            remember_layout(text)
        super().draw(renderer)

    def add_axes(self, *arguments: Any, **named: Any) -> Axes:
        return super().add_axes(*arguments, **_quick(arguments, named))

    def add_subplot(self, *arguments: Any, **named: Any) -> Axes:
        return super().add_subplot(*arguments, **_quick(arguments, named))


def _quick(arguments: tuple[Any, ...], named: dict[str, Any]) -> dict[str, Any]:
    chosen = any(isinstance(item, Axes) for item in arguments) or {"projection", "polar", "axes_class"} & set(named)
    return named if chosen else {**named, "projection": Quick()}


def _texts(artist: Artist) -> Iterator[Text]:
    """As ``findobj(Text)``, without making every axis work out its ticks, which takes half as long as the drawing."""
    if isinstance(artist, Text):
        yield artist
    elif isinstance(artist, Axis):
        yield artist.label
        yield from (label for tick in artist.majorTicks for label in (tick.label1, tick.label2))
    else:
        for child in artist.get_children():
            yield from _texts(child)


def new_figure(width: float = 7.0, height: float = 4.5, dpi: float = 110, arranged: bool = True) -> Figure:
    """A figure of this size in inches that can be saved without a screen, and that can show Japanese.

    Unless it is ``arranged``, the caller places the axes, which halves the time that drawing takes.
    """
    figure = _Figure(figsize=(width, height), dpi=dpi, constrained_layout=arranged)
    Canvas(figure)
    return figure


def wipe(axes: Axes) -> None:
    """Take away what was plotted, and free the limits. Labels and ticks stay, which ``clear`` would build again."""
    for artist in (*axes.lines, *axes.patches, *axes.collections, *axes.texts, *axes.artists):
        artist.remove()
    axes.relim()
    axes.set_xlim(0, 1, auto=True)
    axes.set_ylim(0, 1, auto=True)
    axes.set_axis_on()


def plain(text: object) -> str:
    """Users' text, kept from being read as mathematics."""
    return str(text).replace("$", r"\$")


def text_width(text: str, size: float) -> float:
    """About how wide a text is, in the unit of its size. Japanese letters are square."""
    square = sum(ord(letter) >= 0x2E80 for letter in text)
    broad = sum(letter.isupper() or letter.isdigit() for letter in text)
    return size * (0.53 * len(text) + 0.47 * square + 0.14 * broad)


def dress(axes: Axes, x_label: str, y_label: str, title: str = "") -> None:
    """Label the axes and give them the common look."""
    axes.set_xlabel(x_label)
    axes.set_ylabel(y_label)
    axes.set_title(plain(title), loc="left", fontsize="medium")
    axes.grid(True, color=GREY, alpha=0.25, linewidth=0.6)
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def plain_log_ticks(axis: Axis, dense: bool = False) -> None:
    """Plain numbers on a logarithmic axis. ``dense`` labels every digit where the range is narrow."""
    low, high = axis.get_view_interval()
    steps = "all" if dense and high / low <= 4 else (1, 2, 5) if high / low < 300 else (1,)
    axis.set_major_locator(LogLocator(subs=steps))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())


def say_empty(axes: Axes, reason: str) -> None:
    """Show why there is nothing to draw."""
    reason = textwrap.fill(reason, _JAPANESE_LINE) if has_japanese(reason) else reason
    axes.text(0.5, 0.5, plain(reason), ha="center", va="center", wrap=True, color=GREY, transform=axes.transAxes)
    axes.set_axis_off()
