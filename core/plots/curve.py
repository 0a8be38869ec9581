"""One pressuremeter test: its curve with the picks, Takeuchi's family of curves, and the c-φ fit."""

from __future__ import annotations

import math
import textwrap

import numpy as np
from matplotlib.axes import Axes

from .. import colours
from ..i18n import mark, tr
from ..pressuremeter import models
from ..pressuremeter.course import Phase
from ..pressuremeter.flags import describe
from ..pressuremeter.interpret import Interpretation
from ..pressuremeter.straight import FOLLOWS, misfit_share
from ..tables.results import STRESS_BASES
from .canvas import dress, say_empty
from .menard import OWN_REDUCTION, draw_menard

#: Legend text, colour and marker of each phase.
PHASES = {
    Phase.FREE: (mark("Free expansion"), "#c8c8c8", "o"),
    Phase.SEATING: (mark("Seating"), colours.SKY, "o"),
    Phase.LOADING: (mark("First loading"), colours.INK, "o"),
    Phase.HOLD: (mark("Hold"), colours.GREEN, "s"),
    Phase.LOOP: (mark("Loop"), colours.ORANGE, "o"),
    Phase.REJOINING: (mark("Rejoining"), colours.PURPLE, "o"),
    Phase.UNLOADING: (mark("Unloading"), colours.GREY, "v"),
    Phase.EXCLUDED: (mark("Excluded"), colours.VERMILION, "x"),
}
#: The family shows the curves for these multiples of Py.
_NEIGHBOURS = (0.8, 0.9, 1.0, 1.1, 1.2)
_LEGEND = {"loc": "upper left", "bbox_to_anchor": (1.0, 1.0), "fontsize": "small", "frameon": False}


def draw_curve(axes: Axes, found: Interpretation, title: str = "", zoom: bool = True, legend: bool = True) -> None:
    """The record by phase, with the straight line, Ps, Py and its interval, and the fitted models."""
    if found.menard is not None:
        draw_menard(axes, found.menard, title, legend)
        return
    record = found.record
    if not np.isfinite(record.pressure + record.radius).any():
        say_empty(axes, tr("This test has no readings."))
        return
    axes.plot(record.radius, record.pressure, color="#d8d8d8", linewidth=0.6, zorder=1)
    for phase, (label, colour, marker) in PHASES.items():
        own = found.phases == phase
        if own.any():
            size = 5 if phase == Phase.EXCLUDED else 2.6
            points = (record.radius[own], record.pressure[own])
            axes.plot(
                *points, marker, color=colour, markersize=size, label=tr(label), zorder=3 - (phase == Phase.UNLOADING)
            )
    limits = response_limits(found) if zoom else None
    limits = limits or (axes.get_xlim(), axes.get_ylim())
    _draw_line(axes, found)
    _draw_models(axes, found)
    _draw_pressures(axes, found)
    _finish(axes, limits, title, legend)


def legend_below(axes: Axes) -> None:
    """The legend of ``draw_curve`` under its axes, where there is no room beside them."""
    handles, labels = axes.get_legend_handles_labels()
    labels = [label.replace("\n", ": ", 1) for label in labels]
    place = {"loc": "upper left", "bbox_to_anchor": (-0.14, -0.14), "ncol": 3, "columnspacing": 0.8}
    axes.legend(handles, labels, markerscale=1.6, fontsize="x-small", frameon=False, labelspacing=0.25, **place)


def response_limits(found: Interpretation) -> tuple[tuple[float, float], tuple[float, float]] | None:
    """The ranges of radius and pressure in which the ground responds, or None without a straight part."""
    if found.line is None:
        return None
    loaded = np.isin(found.phases, (Phase.LOADING, Phase.HOLD, Phase.REJOINING))
    start, end = float(found.line.radius(found.p_start)), float(found.record.radius[loaded].max())
    lead = max(0.15 * (end - start), min(1.5 * found.line.compliance * found.p_start, end - start))
    return (start - lead, end + 0.05 * (end - start + lead)), (-0.02 * found.p_max, 1.08 * found.p_max)


def draw_family(axes: Axes, found: Interpretation, title: str = "") -> None:
    """First loading among the curves for neighbouring values of Py, as Takeuchi lays them over it."""
    limits = response_limits(found)
    course, point = found.course, found.yield_point
    if found.menard is not None:
        say_empty(axes, tr(OWN_REDUCTION))
        return
    if point is None or course is None or limits is None or math.isnan(found.sigma_h):
        say_empty(axes, tr("The family of curves needs a test that yielded."))
        return
    method = _model_method(found)
    middle = found.py if point.method == "manual" else found.by_method.get(method, point).value
    follows = misfit_share(course, found.p_start, found.model_radius(course.pressure, middle, method))[1] <= FOLLOWS
    _draw_first_loading(axes, found)
    shades = (colours.ORANGE, colours.GREEN, colours.VERMILION, colours.SKY, colours.PURPLE)
    for factor, colour in zip(_NEIGHBOURS, shades):
        py = factor * middle
        pressure = _model_pressures(found)
        radius = found.model_radius(pressure, py, method) + _creep(found, pressure)
        style: dict = {"linewidth": 2} if factor == 1 and follows else {"linewidth": 1, "linestyle": "--"}
        if np.isfinite(radius).any():
            axes.plot(radius, pressure, color=colour, label=f"Py = {py:.3g} MPa", **style)
    if not follows:
        _write(axes, _wrapped(tr("The middle curve does not follow the readings, so it is not drawn as a fit.")))
    _finish(axes, limits, title, legend=True)


def draw_strength_fit(axes: Axes, found: Interpretation, title: str = "") -> None:
    """First loading with the best c-φ curve, and either its values or why they are not results."""
    fit, limits = found.strength, response_limits(found)
    if fit is None or limits is None:
        reason = tr("The c-φ fit needs a test that went well beyond yield.")
        say_empty(axes, reason if found.menard is None else tr(OWN_REDUCTION))
        return
    _draw_first_loading(axes, found)
    if fit.problem is None:
        c, phi = fit.cohesion, fit.friction
        lines = [
            f"c = {c.value:.3g} MPa ({c.low:.3g}–{c.high:.3g})",
            f"φ = {phi.value:.1f}° ({phi.low:.1f}–{phi.high:.1f})",
            tr(STRESS_BASES[fit.basis]),
        ]
    else:
        lines = _wrapped(describe([fit.problem])[0])
    if models.ABE in found.by_method:
        pressure = _model_pressures(found)
        radius, style = fit.radius(pressure) + _creep(found, pressure), "-" if fit.problem is None else "--"
        axes.plot(radius, pressure, style, color=colours.GREEN, linewidth=1.8, zorder=4)
    else:
        lines += _wrapped(tr("The best c-φ curve does not follow the readings, and is not drawn."))
    _write(axes, [*lines, tr("Misfit {misfit:.1f} µm").format(misfit=1000 * fit.misfit)])
    _finish(axes, limits, title, legend=False)


def _wrapped(text: str) -> list[str]:
    # Japanese has no spaces between its words, and wider letters.
    return textwrap.wrap(text, 28 if text.count(" ") > 5 else 14)


def _write(axes: Axes, lines: list[str]) -> None:
    axes.text(0.98, 0.03, "\n".join(lines), ha="right", va="bottom", fontsize="small", transform=axes.transAxes)


def _draw_first_loading(axes: Axes, found: Interpretation) -> None:
    own = np.isin(found.phases, (Phase.SEATING, Phase.LOADING))
    points = (found.record.radius[own], found.record.pressure[own])
    axes.plot(*points, "o", color=colours.INK, markersize=2.6, label=tr("First loading"), zorder=3)


def _model_method(found: Interpretation) -> str:
    method = found.yield_point.method if found.yield_point else ""
    chosen = method if method in (models.TAKEUCHI, models.CONTINUOUS) else found.settings.method
    defined = found.py > models.lowest_yield(found.sigma_h, found.settings.poisson, models.TAKEUCHI)
    return models.TAKEUCHI if defined and chosen != models.CONTINUOUS else models.CONTINUOUS


def _model_pressures(found: Interpretation) -> np.ndarray:
    return np.linspace(found.p_start, found.p_max, 120)


def _creep(found: Interpretation, pressure: np.ndarray) -> np.ndarray | float:
    """What holds added to the radius, to be put back where a fit is drawn over the readings."""
    return 0.0 if found.course is None else np.interp(pressure, found.course.pressure, found.course.creep)


def _draw_line(axes: Axes, found: Interpretation) -> None:
    line = found.line
    if line is None:
        if found.least_shear_modulus > 0:
            label = tr("Too stiff to measure") + f"\nG > {_short(found.least_shear_modulus)} MPa"
            axes.plot([], [], " ", label=label)
        return
    whole, fitted = np.array([0, 1.08 * found.p_max]), np.linspace(line.start, line.end, 60)
    axes.plot(line.radius(whole), whole, color=colours.BLUE, linewidth=0.8, linestyle="--", zorder=4)
    label = tr("Straight part") + f"\nG = {_short(found.shear_modulus)} MPa"
    radius = line.radius(fitted) + _creep(found, fitted)
    axes.plot(radius, fitted, color=colours.BLUE, linewidth=5, alpha=0.35, solid_capstyle="butt", label=label, zorder=2)


def _draw_models(axes: Axes, found: Interpretation) -> None:
    """Only a model that follows the readings is drawn."""
    if found.fit is None:
        return
    pressure = _model_pressures(found)
    creep, fit = _creep(found, pressure), found.strength
    if found.fit.method != models.ABE:
        radius = found.fit.radius(pressure) + creep
        # Under a pick, or a method that has no curve, the model yields elsewhere than at the Py that counts.
        label = tr("Yield model") + ("" if math.isclose(found.fit.py, found.py) else f"\nPy = {found.fit.py:.3g} MPa")
        axes.plot(radius, pressure, color=colours.VERMILION, linewidth=1.3, label=label, zorder=5)
    if fit is not None and models.ABE in found.by_method:
        label = tr("c-φ model")
        if fit.problem is None:
            label += f"\nc = {fit.cohesion.value:.3g} MPa, φ = {fit.friction.value:.0f}°"
            label += f"\n({tr(STRESS_BASES[fit.basis])})"
        style = "-" if found.fit.method == models.ABE else "-."
        radius = fit.radius(pressure) + creep
        axes.plot(radius, pressure, style, color=colours.GREEN, linewidth=1.3, label=label, zorder=5)


def _draw_pressures(axes: Axes, found: Interpretation) -> None:
    point = found.yield_point
    marks = [("Ps =", found.p_start, colours.BLUE, "top"), ("Py =", found.py, colours.VERMILION, "bottom")]
    for name, value, colour, side in [*marks, ("Py >", found.lower_bound, colours.VERMILION, "bottom")]:
        if math.isfinite(value):
            axes.axhline(value, color=colour, linewidth=0.8, linestyle=":", zorder=2)
            # The curve leaves the lower right empty and the upper left, and Ps may lie close to the axis.
            right = name == "Ps ="
            side = "bottom" if right and value < 0.08 * found.p_max else side
            axes.annotate(
                f"{name} {value:.3g}",
                (0.99 if right else 0.01, value),
                xycoords=axes.get_yaxis_transform(),
                xytext=(0, 2 if side == "bottom" else -2),
                textcoords="offset points",
                ha="right" if right else "left",
                va=side,
                color=colour,
                fontsize="small",
                zorder=6,
                bbox={"facecolor": "white", "edgecolor": "none", "alpha": 0.7, "pad": 0.5},
            )
    if point is not None and point.high > point.low:
        label = tr("Py, 90 % interval")
        axes.axhspan(point.low, point.high, color=colours.VERMILION, alpha=0.12, linewidth=0, label=label, zorder=0)


def _short(value: float) -> str:
    return f"{value:.0f}" if value >= 100 else f"{value:.3g}"


def _finish(axes: Axes, limits: tuple, title: str, legend: bool) -> None:
    dress(axes, tr("Radius (mm)"), tr("Pressure (MPa)"), title)
    axes.set_xlim(limits[0])
    axes.set_ylim(limits[1])
    axes.ticklabel_format(axis="x", useOffset=False)
    axes.locator_params(axis="x", nbins=5)
    if legend:
        axes.legend(markerscale=1.6, **_LEGEND)
