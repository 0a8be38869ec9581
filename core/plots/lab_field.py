"""The curve that laboratory c and φ predict, over the measured pressuremeter curve."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from ..colours import BLUE, GREY, VERMILION
from ..i18n import tr
from ..pressuremeter.interpret import Interpretation
from ..pressuremeter.models import yield_pressure
from ..rockmass.lab_field import Comparison, LabStrength, lab_curves
from ..tables.triaxial import VERDICT_LABELS
from .canvas import dress, new_figure, say_empty

#: More tests than this do not fit one picture.
MAX_PANELS = 24


def draw_lab_curves(axes: Axes, found: Interpretation, lab: LabStrength) -> None:
    """Add the predicted curves to axes of pressure on radius, and leave their limits as they are."""
    limits = axes.get_xlim(), axes.get_ylim()
    pressure = np.linspace(0, max(limits[1]), 300)
    py = yield_pressure(lab.cohesion, lab.phi_deg, found.sigma_h)
    constant, frictional = lab_curves(found, py, lab.phi_deg, pressure)
    axes.plot(constant, pressure, color=VERMILION, linewidth=1.4, label=tr("Laboratory c and φ, after Takeuchi"))
    axes.plot(frictional, pressure, "--", color=VERMILION, linewidth=1, label=tr("Laboratory c and φ, frictional"))
    axes.set(xlim=limits[0], ylim=limits[1])


def draw_lab_field(axes: Axes, comparison: Comparison) -> None:
    """One test's readings against the laboratory's curves, with the verdict as the title."""
    row, found = comparison.row, comparison.found
    if found is None or found.line is None or found.course is None:
        say_empty(axes, tr("{test} has no curve to compare.").format(test=row["test_id"]))
        return
    course, record = found.course, found.record
    loading = course.between(found.p_start)
    axes.plot(record.radius, record.pressure, color=GREY, linewidth=0.6, alpha=0.6, label=tr("All readings"))
    axes.plot(
        course.radius[loading], course.pressure[loading], ".", color=BLUE, markersize=4, label=tr("First loading")
    )
    start, end = found.line.intercept, float(course.radius.max())
    axes.set(xlim=(start - 0.05 * (end - start), end + 0.2 * (end - start)), ylim=(0, 1.15 * found.p_max))
    draw_lab_curves(axes, found, LabStrength(row["c_lab_mpa"], row["phi_lab_deg"]))
    for pressure, colour in ((row["py_mpa"], BLUE), (row["py_lab_mpa"], VERMILION)):
        axes.axhline(pressure, color=colour, linestyle=":", linewidth=0.9)
    title = f"{row['test_id']} · c = {row['c_lab_mpa']:.3g} MPa, φ = {row['phi_lab_deg']:.0f}°"
    dress(axes, tr("Radius (mm)"), tr("Pressure (MPa)"), f"{title}\n{tr(VERDICT_LABELS[row['verdict']])}")
    axes.ticklabel_format(axis="x", useOffset=False)
    axes.locator_params(axis="x", nbins=5)


def draw_lab_legend(axes: Axes, size: str = "small") -> None:
    axes.plot([], [], ":", color=GREY, label=tr("Yield pressures"))
    axes.legend(loc="lower right", fontsize=size, framealpha=0.8, edgecolor="none")


def lab_field_figure(comparisons: Sequence[Comparison]) -> Figure:
    """A panel for each test that has a curve, the weakest first, up to ``MAX_PANELS``."""
    curves = [item for item in comparisons if item.found is not None and item.found.line is not None]
    shown = sorted(curves, key=lambda item: item.row.get("strength_ratio", math.inf))[:MAX_PANELS]
    columns = min(max(len(shown), 1), 3)
    lines = max(math.ceil(len(shown) / columns), 1)
    figure = new_figure(max(4.6 * columns, 6), 3.7 * lines)
    panels = figure.subplots(lines, columns, squeeze=False).ravel()
    for axes, comparison in zip(panels, shown):
        draw_lab_field(axes, comparison)
    for axes in panels[len(shown) :]:
        axes.set_axis_off()
    if shown:
        draw_lab_legend(panels[0])
    else:
        say_empty(panels[0], tr("No test has both readings and a laboratory strength."))
    if len(curves) > len(shown):
        figure.suptitle(tr("The weakest {count} of {total} tests").format(count=len(shown), total=len(curves)))
    return figure
