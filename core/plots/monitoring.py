"""Measured crown strain along the tunnel, in time, and on Sakurai's chart."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..colours import CLASS_COLOURS, GREEN, GREY, INK, PURPLE, SERIES
from ..i18n import tr
from ..pressuremeter.critical_strain import sakurai_levels
from ..tables.results import SAKURAI_LEVELS
from ..tables.tunnel import EXPECTED_LABELS, MONITORING_LABELS
from ..tunnel.monitoring import expected_strain
from .canvas import dress, new_figure, plain, plain_log_ticks, say_empty

#: The figure shows the alignments, and the time plot names the chainages, with the largest strains.
MAX_ALIGNMENTS, MAX_NAMED = 6, 6
_LEVELS = (("I", ":"), ("II", "-."), ("III", "--"))


def monitoring_figure(
    monitoring: pd.DataFrame, stations: pd.DataFrame, coefficients: Sequence[float] = SAKURAI_LEVELS
) -> Figure:
    """From the monitoring and stations tables: a strip for each alignment, above the two other plots."""
    measured = monitoring[monitoring["strain_pct"].notna()]
    owner, known = measured["alignment"].fillna(""), stations["alignment"].fillna("")
    names = list(measured.groupby(owner)["strain_pct"].max().nlargest(MAX_ALIGNMENTS).index) or [""]
    figure = new_figure(10, 3.4 * (len(names) + 1))
    grid = figure.add_gridspec(len(names) + 1, 2)
    for row, name in enumerate(names):
        own = stations[known.isin([name, ""])]
        draw_strain_along(figure.add_subplot(grid[row, :]), measured[owner == name], own, name)
    draw_settlement_history(figure.add_subplot(grid[-1, 0]), measured)
    draw_sakurai(figure.add_subplot(grid[-1, 1]), measured, coefficients)
    return figure


def draw_strain_along(axes: Axes, monitoring: pd.DataFrame, stations: pd.DataFrame, name: str = "") -> None:
    """The last strain at each chainage of one alignment, with the predicted and the critical strain."""
    latest = _latest(monitoring)
    if latest.empty:
        say_empty(axes, tr("No settlement was measured along the stations."))
        return
    stations = stations.sort_values("chainage_m", kind="stable")
    expected = expected_strain(stations)
    lines = (
        (stations["epsr_crown_pct"].fillna(stations["epsr_pct"]), GREEN, "-", tr("Predicted εr at the crown")),
        *(
            (expected["expected_pct"].where(expected["compared_with"] == kind), INK, "-", tr(EXPECTED_LABELS[kind]))
            for kind in ("support", "pressure")
        ),
        (stations["eps0_pct"], PURPLE, "-", tr("Critical strain ε0")),
        (stations["eps0_lo_pct"], PURPLE, "--", tr("Lower bound on ε0")),
    )
    for strain, colour, dashes, label in lines:
        if (strain > 0).any():
            axes.plot(
                stations["chainage_m"].to_numpy(), strain.where(strain > 0).to_numpy(), dashes, c=colour, label=label
            )
    _draw_readings(axes, latest, "chainage_m")
    _logarithmic(axes, "y")
    title = tr("Last readings on alignment {name}").format(name=name) if name else tr("Last readings")
    dress(axes, tr("Chainage (m)"), tr("Strain (%)"), title)
    axes.ticklabel_format(axis="x", style="plain", useOffset=False)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize="small")


def draw_settlement_history(axes: Axes, monitoring: pd.DataFrame) -> None:
    """Settlement against time at each chainage, growing downwards."""
    dated = monitoring[monitoring["days"].notna()].sort_values("days")
    if dated.empty:
        say_empty(axes, tr("The readings have no dates."))
        return
    several = dated["alignment"].nunique() > 1
    sections = dated.groupby([dated["alignment"].fillna(""), "chainage_m"])
    for rank, ((name, chainage), own) in enumerate(sorted(sections, key=lambda pair: -pair[1]["strain_pct"].max())):
        label = plain(f"{chainage:.0f} m" + (f", {name}" if several else ""))
        named = {"color": SERIES[rank], "label": label, "zorder": 3} if rank < MAX_NAMED else {"color": GREY, "lw": 0.6}
        axes.plot(own["days"].to_numpy(), own["settlement_mm"].to_numpy(), ".-", markersize=3, **named)
    axes.invert_yaxis()
    dress(axes, tr("Days since the first reading"), tr("Crown settlement (mm)"), tr("Settlement in time"))
    axes.legend(fontsize="x-small", ncol=2, framealpha=0.8, edgecolor="none")


def draw_sakurai(axes: Axes, monitoring: pd.DataFrame, coefficients: Sequence[float] = SAKURAI_LEVELS) -> None:
    """The last strain at each chainage against the modulus there, with the three warning levels."""
    latest = _latest(monitoring[monitoring["e_mpa"] > 0])
    if latest.empty:
        say_empty(axes, tr("No modulus is known at the readings."))
        return
    modulus = np.array([latest["e_mpa"].min() / 3, latest["e_mpa"].max() * 3])
    for level, (name, dashes) in zip(sakurai_levels(modulus, coefficients), _LEVELS):
        axes.plot(modulus, 100 * level, dashes, color=INK, linewidth=0.9)
        axes.annotate(name, (modulus[1], 100 * level[1]), (3, 0), textcoords="offset points", va="center")
    _draw_readings(axes, latest, "e_mpa")
    for axis in "xy":
        _logarithmic(axes, axis)
    recalled = tuple(coefficients) == SAKURAI_LEVELS
    title = tr("Sakurai's levels (recalled, not checked)") if recalled else tr("Warning levels, as given")
    dress(axes, tr("Modulus E (MPa)"), tr("Strain (%)"), title)


def _latest(monitoring: pd.DataFrame) -> pd.DataFrame:
    return monitoring[monitoring["latest"].astype(bool) & (monitoring["strain_pct"] > 0)]


def _draw_readings(axes: Axes, latest: pd.DataFrame, against: str) -> None:
    for (name, label), marker in zip(MONITORING_LABELS.items(), "^Dos"):
        own = latest[latest["class"] == name]
        if len(own):
            look = {"c": CLASS_COLOURS[name], "edgecolors": INK, "linewidths": 0.5, "zorder": 3}
            axes.scatter(own[against], own["strain_pct"], 30, marker=marker, label=tr(label), **look)


def _logarithmic(axes: Axes, which: str) -> None:
    """A logarithmic axis with plain numbers."""
    axes.set(**{f"{which}scale": "log"})
    plain_log_ticks(getattr(axes, f"{which}axis"))
