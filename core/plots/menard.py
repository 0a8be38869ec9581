"""One Ménard test: its corrected curve and its creep curve, which share the axis of pressure."""

from __future__ import annotations

import math

import numpy as np
from matplotlib.axes import Axes

from .. import colours
from ..i18n import mark, tr
from ..menard.interpret import MenardResult
from .canvas import dress, say_empty

OWN_REDUCTION = mark("A Ménard test has its own reduction, which is drawn with its curve.")
_LEGEND = {"loc": "upper left", "bbox_to_anchor": (1.0, 1.0), "fontsize": "small", "frameon": False}
#: The creep curve keeps to this share of the width, on the left, where the curve of volume leaves room.
_CREEP_WIDTH = 0.3


def draw_menard(axes: Axes, found: MenardResult, title: str = "", legend: bool = True) -> None:
    """Pressure against volume, with the straight part, the creep pressure and pLM.

    The creep is magnified onto the same axes, with its own scale on top, so that a click always gives a pressure.
    """
    if not np.isfinite(found.pressure + found.volume).any():
        say_empty(axes, tr("This test has no readings."))
        return
    right = 1.05 * np.nanmax([*found.volume, 1.0, found.limit_volume if found.plm > 0 else 0])
    top = 1.15 * np.nanmax([*found.pressure, found.plm, 0.01])
    _draw_steps(axes, found)
    _draw_creep(axes, found, right)
    _draw_results(axes, found)
    dress(axes, tr("Volume at 60 s (cm³)"), tr("Pressure (MPa)"), title)
    axes.set_xlim(min(0.0, np.nanmin(found.volume)), right)
    axes.set_ylim(min(0.0, np.nanmin(found.pressure)) - 0.02 * top, top)
    if legend:
        axes.legend(**_LEGEND)


def _draw_steps(axes: Axes, found: MenardResult) -> None:
    axes.plot(found.volume[~found.excluded], found.pressure[~found.excluded], color="#c8c8c8", linewidth=0.8, zorder=1)
    kinds = (
        (found.used, tr("First loading"), colours.INK, "o"),
        (~found.used & ~found.excluded, tr("Other steps"), colours.GREY, "v"),
        (found.excluded, tr("Excluded"), colours.VERMILION, "x"),
    )
    for own, label, colour, marker in kinds:
        if own.any():
            axes.plot(found.volume[own], found.pressure[own], marker, color=colour, markersize=4, label=label, zorder=3)


def _draw_creep(axes: Axes, found: MenardResult, right: float) -> None:
    own = found.used & np.isfinite(found.creep)
    if not own.any():
        return
    scale = _CREEP_WIDTH * right / max(found.creep[own].max(), 10.0)
    label = tr("Creep, 30 to 60 s")
    axes.plot(scale * found.creep[own], found.pressure[own], "s", color=colours.GREEN, markersize=3.5, label=label)
    if (lines := found.creep_lines) is not None:
        pressure = np.array([found.p1, lines.pressure, lines.end])
        axes.plot(scale * lines.creep(pressure), pressure, color=colours.GREEN, linewidth=1)
    upper = axes.secondary_xaxis("top", functions=(lambda volume: volume / scale, lambda creep: creep * scale))
    upper.set_xlabel(tr("Creep (cm³)"), color=colours.GREEN, fontsize="small")
    upper.tick_params(colors=colours.GREEN, labelsize="small")
    upper.spines["top"].set_color(colours.GREEN)


def _draw_results(axes: Axes, found: MenardResult) -> None:
    if math.isnan(found.p1):
        return
    modulus = f"{found.em:.0f}" if found.em >= 100 else f"{found.em:.3g}"
    label = tr("Straight part") + f"\nEM {'>' if 'volume_unresolved' in found.flags else '='} {modulus} MPa"
    ends = (found.v1, found.v2), (found.p1, found.p2)
    axes.plot(*ends, color=colours.BLUE, linewidth=6, alpha=0.35, solid_capstyle="butt", label=label, zorder=2)
    if found.py_hi > found.py_lo:
        label = tr("Py, 90 % interval")
        axes.axhspan(found.py_lo, found.py_hi, color=colours.VERMILION, alpha=0.12, linewidth=0, label=label, zorder=0)
    if found.plm > 0:
        label = tr("Cavity doubled")
        axes.plot(found.limit_volume, found.plm, "D", color=colours.PURPLE, markersize=5, label=label, zorder=4)
    name = "Py = pf =" if found.p_creep > 0 else "Py ="
    marks = (
        ("p1 =", found.p1, colours.BLUE, 0.99),
        (name, found.py, colours.VERMILION, 0.84) if found.py > 0 else ("Py >", found.py_lo, colours.VERMILION, 0.5),
        ("pLM =", found.plm, colours.PURPLE, 0.84) if found.plm > 0 else ("pLM >", found.plm_lo, colours.PURPLE, 0.5),
    )
    for name, value, colour, across in marks:
        if math.isfinite(value):
            axes.axhline(value, color=colour, linewidth=0.8, linestyle=":", zorder=2)
            above = name.startswith("p1") or (name.startswith("pLM") and not found.plm > 0)
            axes.annotate(
                f"{name} {value:.3g}",
                (across, value),
                xycoords=axes.get_yaxis_transform(),
                xytext=(0, 2 if above else -2),
                textcoords="offset points",
                ha="center" if across == 0.5 else "right",
                va="bottom" if above else "top",
                color=colour,
                fontsize="small",
            )
