"""The three strengths of the rock mass beside the wall stress, along a tunnel."""

from __future__ import annotations

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..colours import BLUE, INK, ORANGE, SKY, VERMILION
from ..i18n import tr
from .canvas import dress, new_figure, say_empty

#: More alignments than this do not fit one picture.
MAX_ALIGNMENTS = 6


def draw_wall_strength(axes: Axes, stations: pd.DataFrame, place: str, title: str = "") -> None:
    """Stress and strengths at the ``crown`` or the ``wall``, from the ``ROCK_MASS`` rows of one alignment."""
    stations = stations.sort_values("chainage_m")
    stress, residual, jointed, least, intact = (
        stations[f"{name}_{place}_mpa"].to_numpy(float) for name in ("stress", "res", "joint", "least", "intact")
    )
    if np.isnan(stress).all():
        say_empty(axes, tr("No station has both a cover and a strength envelope."))
        return
    chainage = stations["chainage_m"].to_numpy(float)
    axes.fill_between(chainage, residual, intact, step="mid", color=SKY, alpha=0.15, linewidth=0)
    lines = (
        (intact, BLUE, "-", tr("Intact")),
        (jointed, ORANGE, "-", tr("Jointed")),
        (np.where(np.isnan(jointed), least, np.nan), ORANGE, ":", tr("Jointed, worst direction")),
        (residual, INK, "--", tr("Residual")),
    )
    for values, colour, style, label in lines:
        if np.isfinite(values).any():
            axes.step(chainage, values, style, where="mid", color=colour, linewidth=1.3, label=label)
    axes.plot(chainage, stress, color=VERMILION, linewidth=2, label=tr("Stress"))
    where = tr("Crown") if place == "crown" else tr("Wall")
    dress(axes, tr("Chainage (m)"), tr("σ1 (MPa)"), f"{title} · {where}" if title else where)
    axes.set_ylim(bottom=min(0, np.nanmin(stress)))
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), fontsize="small", frameon=False)


def wall_strength_figure(stations: pd.DataFrame) -> Figure:
    """Crown above wall, for each of the first ``MAX_ALIGNMENTS`` alignments."""
    groups = list(stations.groupby(stations["alignment"].fillna(""), sort=False)) or [("", stations)]
    shown = groups[:MAX_ALIGNMENTS]
    figure = new_figure(9.5, 5.2 * len(shown))
    for (name, own), pair in zip(shown, figure.subplots(2 * len(shown), 1).reshape(-1, 2)):
        for axes, place in zip(pair, ("crown", "wall")):
            draw_wall_strength(axes, own, place, name if len(groups) > 1 else "")
    if len(groups) > len(shown):
        figure.suptitle(tr("The first {count} of {total} alignments").format(count=len(shown), total=len(groups)))
    return figure
