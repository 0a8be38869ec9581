"""What all drawings share. Each ``draw_*`` function fills axes or a figure that its caller owns."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure

from ..colours import GREY


def new_figure(width: float = 7.0, height: float = 4.5, dpi: int = 110) -> Figure:
    """A figure of this size in inches that can be saved without a screen."""
    figure = Figure(figsize=(width, height), dpi=dpi, constrained_layout=True)
    FigureCanvasAgg(figure)
    return figure


def plain(text: object) -> str:
    """Users' text, kept from being read as mathematics."""
    return str(text).replace("$", r"\$")


def dress(axes: Axes, x_label: str, y_label: str, title: str = "") -> None:
    """Label the axes and give them the common look."""
    axes.set_xlabel(x_label)
    axes.set_ylabel(y_label)
    axes.set_title(plain(title), loc="left", fontsize="medium")
    axes.grid(True, color=GREY, alpha=0.25, linewidth=0.6)
    axes.set_axisbelow(True)
    for side in ("top", "right"):
        axes.spines[side].set_visible(False)


def say_empty(axes: Axes, reason: str) -> None:
    """Show why there is nothing to draw."""
    axes.text(0.5, 0.5, plain(reason), ha="center", va="center", wrap=True, color=GREY, transform=axes.transAxes)
    axes.set_axis_off()
