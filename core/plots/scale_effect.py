"""The scale effect: modulus and settlement against width, settlement profiles, and the stress in the rock."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from itertools import cycle
from typing import TYPE_CHECKING

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..colours import BLUE, GREY, INK, SERIES, VERMILION
from ..i18n import tr
from ..tables.plates import FEW_JOINTS
from ..tables.results import split_flags
from .canvas import dress, new_figure, say_empty

if TYPE_CHECKING:
    from ..rockmass.plate_model import Loading
    from ..rockmass.scale_effect import WidthRun

#: The pictures reach this many plate widths from the centre, and this many down.
SIDEWAYS, DOWN = 1.5, 2.0
#: Contours of σ1 over the plate's pressure.
STRESS_LEVELS = (0, 0.1, 0.2, 0.3, 0.4, 0.6, 0.8, 1.0, 1.25, 1.5)
#: A picture of more widths than this shows an even choice of them.
MOST_PROFILES, MOST_FIELDS = 6, 4


def draw_scale_effect(axes: Axes, table: pd.DataFrame) -> None:
    """Apparent modulus against width beside the run without joints, from a SCALE_EFFECT frame."""
    _against_width(axes, table, "e_apparent_mpa", "e_elastic_mpa", tr("Apparent modulus (MPa)"))
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axes.xaxis.set_minor_formatter(NullFormatter())


def draw_settlements(axes: Axes, table: pd.DataFrame) -> None:
    """Settlement against width beside the run without joints, from a SCALE_EFFECT frame."""
    _against_width(axes, table, "settlement_mm", "elastic_mm", tr("Settlement (mm)"))


def _against_width(axes: Axes, table: pd.DataFrame, jointed: str, elastic: str, label: str) -> None:
    table = table[table["width_m"] > 0].sort_values("width_m")
    if table.empty:
        say_empty(axes, tr("There is no scale effect run."))
        return
    width, failed = table["width_m"], table[jointed].isna()
    sparse = table["flags"].map(lambda flags: FEW_JOINTS in split_flags(flags)).astype(bool) & ~failed
    axes.plot(width, table[elastic], "s--", color=GREY, markersize=4, label=tr("Without joints"))
    axes.plot(width, table[jointed], "o-", color=BLUE, label=tr("With joints"))
    if sparse.any():
        hollow = tr("Too few joints for a continuum")
        axes.plot(width[sparse], table[jointed][sparse], "o", color=BLUE, markerfacecolor="white", label=hollow)
    if failed.any():
        axes.plot(width[failed], 0 * width[failed], "x", color=VERMILION, clip_on=False, label=tr("Did not converge"))
    axes.set_ylim(0, 1.25 * axes.get_ylim()[1])
    pressures = table["pressure_mpa"].dropna().unique()
    title = tr("At {pressure:g} MPa").format(pressure=pressures[0]) if len(pressures) == 1 else ""
    dress(axes, tr("Width of the plate B (m)"), label, title)
    axes.legend(loc="upper left", fontsize="small", frameon=False)


def draw_settlement_profiles(axes: Axes, profiles: pd.DataFrame) -> None:
    """The surface's shape for each width, from a SETTLEMENT_PROFILES frame. Both axes are scaled by the width."""
    groups = list(profiles.dropna(subset=["settlement_mm"]).groupby("width_m"))
    if not groups:
        say_empty(axes, tr("No run converged, so there is no settlement profile."))
        return
    axes.axvspan(-0.5, 0.5, color=GREY, alpha=0.12, linewidth=0)
    for (width, own), colour in zip(_spread(groups, MOST_PROFILES), cycle(SERIES)):
        own = own.sort_values("x_m")
        axes.plot(own["x_m"] / width, own["settlement_mm"] / width, color=colour, label=f"B = {width:g} m")
    axes.plot(own["x_m"] / width, own["elastic_mm"] / width, "--", color=GREY, label=tr("Without joints"))
    axes.set_xlim(-SIDEWAYS, SIDEWAYS)
    highest, deepest = axes.get_ylim()
    axes.set_ylim(1.25 * deepest, min(highest, 0))
    dress(axes, tr("Distance from the centre / B"), tr("Settlement / B (mm/m)"), tr("Settlement of the surface"))
    axes.legend(loc="lower left", ncol=2, fontsize="small", frameon=False)


def draw_stress_field(axes: Axes, loading: Loading, title: str) -> object | None:
    """Contours of σ1 over the plate's pressure, self-weight included. Returns them for a colour bar."""
    if loading.problem:
        say_empty(axes, textwrap.fill(f"{title}\n{loading.problem}", 40))
        return None
    x, y = ((lines[1:] + lines[:-1]) / 2 / loading.width for lines in (loading.grid.x, loading.grid.y))
    # Stresses are those of the elements' centres; the top row's are carried up to the surface.
    stress = np.maximum(loading.major_stress.T, 0) / loading.pressures[-1]
    surfaced, even = np.vstack([stress[:1], stress]), BoundaryNorm(STRESS_LEVELS, 256, extend="max")
    filled = axes.contourf(x, np.r_[0, y], surfaced, STRESS_LEVELS, cmap="Blues", norm=even, extend="max")
    columns, rows = np.nonzero(loading.slipping)
    if len(rows):
        axes.plot(x[columns], y[rows], ".", color=VERMILION, markersize=2, label=tr("Joints slip"))
        axes.legend(loc="lower right", fontsize="small")
    axes.fill_between([-0.5, 0.5], -0.08, 0, color=INK, linewidth=0)
    axes.set(xlim=(-SIDEWAYS, SIDEWAYS), ylim=(DOWN, -0.1), aspect="equal")
    dress(axes, tr("Distance from the centre / B"), tr("Depth / B"), title)
    axes.grid(False)
    return filled


def scale_figure(table: pd.DataFrame, profiles: pd.DataFrame) -> Figure:
    """Modulus and settlement against width, and the settlement profiles."""
    figure = new_figure(13, 4.2)
    modulus, settlement, profile = figure.subplots(1, 3)
    draw_scale_effect(modulus, table)
    draw_settlements(settlement, table)
    draw_settlement_profiles(profile, profiles)
    return figure


def stress_figure(runs: Sequence[WidthRun]) -> Figure:
    """The stress under each width of plate, with joints above and without them below."""
    shown = _spread(sorted(runs, key=lambda run: run.jointed.width), MOST_FIELDS)
    figure = new_figure(3.9 * len(shown) + 1.2, 6.4)
    panels, contours = figure.subplots(2, len(shown), squeeze=False), []
    for (upper, lower), run in zip(panels.T, shown):
        width = run.jointed.width
        contours.append(draw_stress_field(upper, run.jointed, tr("B = {width:g} m, with joints").format(width=width)))
        contours.append(draw_stress_field(lower, run.elastic, tr("B = {width:g} m, no joints").format(width=width)))
    drawn = [filled for filled in contours if filled is not None]
    if drawn:
        label = tr("σ1 / {pressure:g} MPa, with self-weight").format(pressure=runs[0].pressure)
        figure.colorbar(drawn[0], ax=panels, label=label, shrink=0.7, ticks=STRESS_LEVELS, format="%g")
    return figure


def _spread(items: Sequence, most: int) -> list:
    return [items[index] for index in np.unique(np.linspace(0, len(items) - 1, most).round().astype(int))]
