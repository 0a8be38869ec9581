"""Plate load tests, and the modulus that they give at a structure's width."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..colours import BLUE, GREEN, GREY, INK, VERMILION
from ..errors import InputError
from ..i18n import tr
from ..rockmass.plate_moduli import plate_modulus, reduce_plate
from .canvas import dress, new_figure, plain, say_empty
from .fonts import has_japanese

#: More rows than this cannot be told apart in one picture.
MOST_LOCATIONS = 40


def draw_plate_test(axes: Axes, test: Mapping[str, Any], readings: pd.DataFrame) -> None:
    """One row of PLATE_TESTS, with the lines that give its moduli. ``readings`` may hold other tests' too."""
    own = readings[readings["test_id"] == test["test_id"]].dropna(subset=["pressure_mpa", "settlement_mm"])
    own = own.sort_values("seq", kind="stable")
    if own.empty:
        say_empty(axes, tr("{test} has no readings.").format(test=test["test_id"]))
        return
    pressure, settlement = own["pressure_mpa"].to_numpy(float), own["settlement_mm"].to_numpy(float)
    axes.plot(settlement, pressure, ".-", color=GREY, markeredgecolor=INK, linewidth=0.8, markersize=2.5)
    dress(axes, tr("Settlement (mm)"), tr("Pressure (MPa)"), str(test["test_id"]))
    try:
        curve = reduce_plate(pressure, settlement / 1000)
    except InputError:
        curve = None
    if curve is None or pd.isna(test.get("e_deform_mpa")):
        reason = str(test.get("message") or tr("The test gives no modulus."))
        # A Japanese character is as wide as two letters.
        reason = textwrap.fill(reason, 22 if has_japanese(reason) else 45)
        axes.text(0.03, 0.97, plain(reason), va="top", color=VERMILION, fontsize="small", transform=axes.transAxes)
        return
    lines = (
        (curve.deformation, tr("Deformation D = {modulus} MPa"), BLUE, "-"),
        (curve.secant, tr("Secant Es = {modulus} MPa"), GREEN, "--"),
        (curve.tangent, tr("Tangent Et = {modulus} MPa"), VERMILION, "-"),
    )
    for line, label, colour, style in lines:
        modulus = plate_modulus(test["diameter_m"], test["poisson"], line.stiffness)
        if math.isfinite(modulus):
            ends = np.array([line.pressure.min(), line.pressure.max()])
            moved = line.settlement.mean() + (ends - line.pressure.mean()) / line.stiffness
            shown = f"{modulus:,.0f}" if modulus >= 100 else f"{modulus:.1f}"
            axes.plot(1000 * moved, ends, style, color=colour, linewidth=1.6, label=label.format(modulus=shown))
    axes.legend(loc="upper left", fontsize="small", frameon=False)


def plate_figure(tests: pd.DataFrame, readings: pd.DataFrame) -> Figure:
    """A panel for each test."""
    columns = 1 if len(tests) < 2 else 2 if len(tests) <= 6 else 3
    rows = max(math.ceil(len(tests) / columns), 1)
    figure = new_figure(max(4.8 * columns, 6), max(3.6 * rows, 4.2))
    for place, test in enumerate(tests.to_dict("records"), 1):
        draw_plate_test(figure.add_subplot(rows, columns, place), test, readings)
    if tests.empty:
        say_empty(figure.add_subplot(), tr("There are no plate load tests."))
    return figure


def draw_structure_moduli(axes: Axes, moduli: pd.DataFrame) -> None:
    """Each test's measured modulus beside that at the structure's width, from a STRUCTURE_MODULI frame."""
    matched = moduli.dropna(subset=["e_structure_mpa"])
    if matched.empty:
        say_empty(axes, tr("No plate test could be matched. The table's messages say why."))
        return
    shown = matched.head(MOST_LOCATIONS)
    places = np.arange(len(shown))
    axes.hlines(places, shown["e_deform_mpa"], shown["e_structure_mpa"], color=GREY, linewidth=1)
    axes.plot(shown["e_deform_mpa"], places, "o", color=INK, markerfacecolor="white", label=tr("Plate test"))
    axes.plot(shown["e_structure_mpa"], places, "o", color=BLUE, label=tr("At the structure's width"))
    axes.set_yticks(places)
    axes.set_yticklabels([plain(f"{name} ({width:g} m)") for name, width in zip(shown["test_id"], shown["width_m"])])
    axes.set_ylim(len(shown) - 0.5, -1.5)
    axes.set_xlim(left=0)
    title = tr("{shown} of {count} plate tests").format(shown=len(shown), count=len(moduli))
    dress(axes, tr("Deformation modulus (MPa)"), "", title)
    axes.legend(loc="upper left", ncol=2, fontsize="small", frameon=False)


def structure_figure(moduli: pd.DataFrame) -> Figure:
    figure = new_figure(7, 2 + 0.28 * min(int(moduli["e_structure_mpa"].count()), MOST_LOCATIONS))
    draw_structure_moduli(figure.add_subplot(), moduli)
    return figure
