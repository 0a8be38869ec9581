"""What the lengths of core give, against their level."""

from __future__ import annotations

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator

from ..colours import GREY, SERIES
from ..i18n import tr
from .canvas import dress, plain, plain_log_ticks

#: The rocks with the most lengths get a colour and a shape of their own.
_SHAPES = "os^Dv"
#: A range of more than this factor has room for a number only at each power of ten.
_NARROW = 10


def draw_core_levels(figure: Figure, cores: pd.DataFrame, rocks: pd.Series) -> None:
    """From a CORE_VALUES table and the name of each row's rock. A length with no test of its own is hollow."""
    panels = figure.subplots(1, 3, sharey=True)
    named = list(rocks.value_counts().index[: len(_SHAPES)])
    groups = [(name, rocks == name, colour, shape) for name, colour, shape in zip(named, SERIES, _SHAPES)]
    groups += [(tr("Other rock"), ~rocks.isin(named), GREY, "p")] * bool((~rocks.isin(named)).any())
    titles = {"ucs_mpa": tr("Strength σci (MPa)"), "gsi": "GSI", "e_mpa": tr("Modulus of the mass (MPa)")}
    for axes, (field, title) in zip(panels, titles.items()):
        for _, rows, colour, shape in groups:
            own = cores[rows & (cores[field] > 0)]
            fills = ["none" if count == 0 else colour for count in own["n_tests"]]
            axes.scatter(own[field], own["level_m"], 18, marker=shape, facecolors=fills, edgecolors=colour, lw=0.8)
        dress(axes, title, tr("Elevation (m)") if axes is panels[0] else "")
        if field == "gsi":
            axes.set_xlim(0, 100)
        elif (cores[field] > 0).any():
            axes.set_xscale("log")
            axes.set_xlim(cores[field][cores[field] > 0].min() / 1.5, cores[field].max() * 1.5)
            plain_log_ticks(axes.xaxis)
            if cores[field].max() > _NARROW * cores[field][cores[field] > 0].min():
                axes.xaxis.set_major_locator(LogLocator())
    samples = [panels[-1].plot([], [], shape, color=colour, markersize=5)[0] for _, _, colour, shape in groups]
    names = [f" {plain(group[0])}" for group in groups]
    panels[-1].legend(samples, names, loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize="small")
