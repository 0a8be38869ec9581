"""The ground's curve at one station, with its band, against the line of its support."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes

from ..colours import BLUE, INK, SKY, VERMILION
from ..i18n import mark, tr
from ..tables.closure import NO_SUPPORT
from ..tunnel.closure import stored_curve
from .canvas import dress, plain, say_empty

NO_CURVE = mark("No strength is known here, so the ground has no curve.")
#: In per cent: a closure that has no number, as the tunnel would close altogether; and the most that is worth an axis.
_CLOSED, _WIDEST = 100.0, 25.0
#: The axis follows the band to this many times the median, so that a wide band leaves the median readable.
_BAND_SHOWN = 3.0


def has_ground_curve(station: Mapping[str, Any]) -> bool:
    found = stored_curve(dict(station))
    return found is not None and bool(np.isfinite(found[0]).all()) and found[0][-1] > 0


def draw_ground_curve(axes: Axes, station: Mapping[str, Any], title: str = "") -> None:
    """Support pressure against closure, from a row of the stations. Nothing is worked out again."""
    found = stored_curve(dict(station))
    if found is None or not has_ground_curve(station):
        say_empty(axes, tr(NO_CURVE))
        return
    pressure, (low, middle, high) = found[0], np.nan_to_num(found[1], nan=_CLOSED)
    widest = max(1.25 * middle[0], min(1.05 * high[0], _BAND_SHOWN * middle[0]))
    # Ground that does not stand has no end to its curve, so the axis shows where support begins to hold it.
    widest = min(widest, max(_WIDEST, min(1.25 * middle[-3], _CLOSED)))
    widest = np.nanmax([widest, 1.25 * station["closure_pct"], 1e-4])
    band = tr("90 % interval, up to {closure:.3g} %") if high[0] < _CLOSED else tr("90 % interval, up to collapse")
    band = band.format(closure=high[0]) if high[0] > widest else tr("90 % interval")
    entries: list[Artist] = [
        *axes.plot(middle, pressure, color=BLUE, linewidth=1.8, label=tr("Ground, median")),
        axes.fill_betweenx(pressure, low, high, color=SKY, alpha=0.35, linewidth=0, label=band),
        *_draw_support(axes, station),
    ]
    axes.set(xlim=(0, widest), ylim=(0, 1.06 * pressure[-1]))
    dress(axes, tr("Closure over the radius (%)"), tr("Support pressure (MPa)"), title)
    labels = [entry.get_label() for entry in entries]
    axes.legend(entries, labels, loc="upper right", fontsize="x-small", framealpha=0.85, edgecolor="none")


def _draw_support(axes: Axes, station: Mapping[str, Any]) -> list[Artist]:
    """p = stiffness × (closure − placed), up to the capacity."""
    placed, stiffness, capacity = station["placed_pct"], station["stiffness_mpa"], station["capacity_mpa"]
    if not (placed >= 0 and stiffness > 0 and capacity > 0):
        return []
    name = station["support_class"]
    name = tr("Heaviest support") if name == NO_SUPPORT else name or tr("Support")
    label = tr("{name}, capacity {capacity:.3g} MPa").format(name=plain(name).lstrip("_"), capacity=capacity)
    full = placed + 100 * capacity / stiffness
    entries = axes.plot([placed, full, full + _CLOSED], [0, capacity, capacity], color=VERMILION, label=label)
    if station["closure_pct"] >= 0 and station["load_mpa"] >= 0:
        rest = station["closure_pct"], min(station["load_mpa"], capacity)
        entries += axes.plot(*rest, "o", color=INK, markersize=5, clip_on=False, label=tr("Median load and closure"))
    return entries
