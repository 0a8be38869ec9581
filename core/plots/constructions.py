"""The two standard constructions, each on its own axes: Gibson and Anderson's, and Hughes's."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable

import numpy as np
from matplotlib.axes import Axes

from .. import colours
from ..boreholes.values import number_text
from ..i18n import tr
from ..pressuremeter.constructions import Construction
from ..pressuremeter.interpret import Interpretation
from ..pressuremeter.rows import number
from .canvas import dress, plain_log_ticks, say_empty
from .menard import OWN_REDUCTION

#: The strain axis starts this many times below the fitted part. Before that the origin's error is all there is to see.
_LEAD = 30
_LEGEND = {"loc": "upper left", "fontsize": "x-small", "frameon": False, "handlelength": 1.4, "borderaxespad": 0.1}


def draw_undrained(axes: Axes, found: Interpretation, test: Mapping[str, Any] | None = None, title: str = "") -> None:
    """Pressure against ln(ΔV/V): cu is the slope, and pL the line's end. ``test`` has the reported values."""
    line, test = found.undrained, test or {}
    if line is None:
        say_empty(axes, _why_none(found))
        return
    ours = _named(("cu", line.cu, " MPa"), ("pL", line.limit_pressure, " MPa"))
    limit = number(test, "rep_limit_mpa")
    start = _draw_construction(axes, line, np.asarray, ours, 0.0)
    axes.plot(100, line.limit_pressure, "D", color=colours.BLUE, markersize=5, zorder=5)
    if theirs := _named(("cu", number(test, "rep_cu_mpa"), " MPa"), ("pL", limit, " MPa")):
        look = {"color": colours.ORANGE, "markersize": 5, "label": _as_reported(theirs)}
        axes.plot(100, limit, "s" if limit > 0 else " ", **look)
    axes.set_ylim(0, 1.35 * np.nanmax([line.limit_pressure, limit, line.y.max()]))
    _finish(axes, (start, 130), (tr("Volumetric strain ΔV/V (%)"), tr("Pressure (MPa)"), title))


def draw_drained(axes: Axes, found: Interpretation, test: Mapping[str, Any] | None = None, title: str = "") -> None:
    """Effective pressure against strain, both logarithmic: the slope gives φ and ψ."""
    line, test = found.drained, test or {}
    if line is None:
        say_empty(axes, _why_none(found))
        return
    angles = (("φ", line.friction), ("ψ", line.dilation), ("φr", line.residual))
    ours = _named(*((name, round(angle, 1), "°") for name, angle in angles))
    start = _draw_construction(axes, line, np.exp, ours, float(line.x.max()))
    if theirs := _named(("φ", number(test, "rep_phi_deg"), "°"), ("ψ", number(test, "rep_psi_deg"), "°")):
        axes.plot([], [], " ", label=_as_reported(theirs))
    seen = line.y[100 * np.exp(line.x) >= start]
    axes.set_yscale("log")
    axes.set_ylim(np.exp(seen.min() - 0.1), np.exp(seen.max() + 0.1 + 0.45 * np.ptp(seen)))
    plain_log_ticks(axes.yaxis, dense=True)
    pressure = "P − u (MPa)" if found.conditions.pore > 0 else tr("Pressure (MPa)")
    _finish(axes, (start, 125 * np.exp(line.x.max())), (tr("Cavity strain Δr/r (%)"), pressure, title))


def _why_none(found: Interpretation) -> str:
    if found.menard is not None:
        return tr(OWN_REDUCTION)
    return tr("This construction needs a curve that goes on rising well beyond yield.")


def _as_reported(values: str) -> str:
    return tr("{name}: {text}").format(name=tr("Reported"), text=values)


def _named(*values: tuple[str, float, str]) -> str:
    return ", ".join(f"{name} = {number_text(value)}{unit}" for name, value, unit in values if np.isfinite(value))


def _draw_construction(axes: Axes, line: Construction, shown: Callable, values: str, end: float) -> float:
    """The line is solid only along the readings that it was fitted to. Gives the strain at which the axis starts."""
    strain, fitted = 100 * np.exp(line.x), line.x[line.used]
    for own, colour in ((~line.used, colours.GREY), (line.used, colours.INK)):
        axes.plot(strain[own], shown(line.y[own]), "o", color=colour, markersize=2.6, zorder=3)
    start = max(line.x.min(), fitted.min() - np.log(_LEAD)) - 0.2
    spans = (
        ((start, end), {"linestyle": ":", "linewidth": 0.9}),
        ((fitted.min(), fitted.max()), {"linewidth": 1.4, "label": values}),
    )
    for ends, look in spans:
        x = np.array(ends)
        axes.plot(100 * np.exp(x), shown(line.intercept + line.slope * x), color=colours.BLUE, zorder=4, **look)
    return float(100 * np.exp(start))


def _finish(axes: Axes, strains: tuple[float, float], labels: tuple[str, str, str]) -> None:
    axes.set_xscale("log")
    axes.set_xlim(strains)
    plain_log_ticks(axes.xaxis)
    dress(axes, *labels)
    axes.legend(**_LEGEND)
