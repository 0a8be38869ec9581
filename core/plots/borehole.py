"""One borehole: its strata, and its results against depth or elevation."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from ..boreholes.holes import along_holes, gather_holes, unit_ranks, with_points
from ..boreholes.values import is_disturbed, is_usable, match_holes, measured, short_label, tick_text, wants_log_scale
from ..colours import INK, ORANGE, YELLOW
from ..i18n import tr
from ..tables.results import NO_YIELD, RESULTS, UNUSABLE, YIELDED
from ..tables.schema import Z
from ..tables.site import STRATA
from .canvas import dress, plain, say_empty
from .ground import marker_look, unit_looks, unit_name

#: Drawn when the caller names no fields, each only if the hole has it.
USUAL_FIELDS = ("e_mpa", "py_mpa", "eps0_pct", "c_mpa", "phi_deg")
#: A stratum thinner than this share of the log has no room for its name.
_THIN = 0.03


def draw_borehole(
    figure: Figure,
    hole_id: str,
    results: pd.DataFrame,
    strata: pd.DataFrame | None = None,
    boreholes: pd.DataFrame | None = None,
    fields: Sequence[str] | None = None,
    by_level: bool = False,
    selected: str | None = None,
) -> pd.Series:
    """Fill an empty figure with one hole out of the site's tables, and highlight the test named ``selected``.

    Returns the place of each drawn test on the vertical axis, by test_id, so that a click can pick one.
    """
    tests = _own(with_points(RESULTS.complete(results)), hole_id)
    all_strata = STRATA.frame() if strata is None else STRATA.complete(strata)
    layers = _own(all_strata.assign(unit_rank=unit_ranks(all_strata)), hole_id).dropna(subset=["top_m", "base_m"])
    holes = gather_holes(None if boreholes is None else _own(boreholes, hole_id), tests, layers)
    by_level = by_level and holes["ground_level_m"].notna().any()

    def place(depth: pd.Series) -> pd.Series:
        if not by_level:
            return depth
        return pd.Series(along_holes(holes.iloc[[0] * len(depth)], depth)[:, 2], depth.index)

    where = tests[Z].fillna(tests["level_m"]).fillna(place(tests["depth_m"])) if by_level else tests["depth_m"]
    tests, where = tests[where.notna()], where.dropna()
    if tests.empty and layers.empty:
        say_empty(figure.subplots(), tr("{hole} has no test and no stratum with a depth.").format(hole=hole_id))
        return where
    if fields is None:
        fields = [name for name in USUAL_FIELDS if measured(tests, name).notna().any(axis=None)] or USUAL_FIELDS[:1]
    widths = [0.75] * (not layers.empty) + [1.0] * len(fields)
    panels = list(figure.subplots(1, len(widths), sharey=True, squeeze=False, gridspec_kw={"width_ratios": widths})[0])
    ends = pd.concat([place(pd.Series([0.0, *holes["final_depth_m"].dropna(), *layers["base_m"]])), where])
    span = max(ends.max() - ends.min(), 1.0)
    if by_level:
        panels[0].set_ylim(ends.min() - 0.04 * span, ends.max())
    else:
        panels[0].set_ylim(ends.max() + 0.04 * span, ends.min())
    if not layers.empty:
        _draw_strata(panels[0], layers, place(layers["top_m"]), place(layers["base_m"]), unit_looks(layers), span)
    legend: dict[str, Line2D] = {}
    for axes, field in zip(panels[len(panels) - len(fields) :], fields):
        legend.update(_draw_profile(axes, tests, where, field))
        for level in where[tests["test_id"] == selected] if selected else ():
            axes.axhline(level, color=YELLOW, linewidth=9, alpha=0.6, zorder=1)
    panels[0].set_ylabel(tr("Elevation (m)") if by_level else tr("Depth (m)"))
    figure.suptitle(plain(hole_id), x=0.02, ha="left", fontweight="bold")
    if legend:
        panels[-1].legend(legend.values(), legend, loc="best", fontsize="x-small", framealpha=0.85)
    return pd.Series(where.to_numpy(), tests["test_id"])


def _own(table: pd.DataFrame, hole_id: str) -> pd.DataFrame:
    """The hole's rows: those that spell its name exactly, or failing that apart from case, width and spaces."""
    exact = table["hole_id"] == hole_id
    return table[exact if exact.any() else match_holes(table["hole_id"], [hole_id]).notna()].reset_index(drop=True)


def _draw_strata(axes: Axes, layers: pd.DataFrame, tops: pd.Series, bases: pd.Series, looks: dict, span: float) -> None:
    for unit, top, base in zip(layers["unit"], tops, bases):
        axes.axhspan(top, base, **looks[unit])
    joined = (layers["unit"].fillna("") == layers["unit"].fillna("").shift()) & np.isclose(tops, bases.shift())
    for _, run in layers.groupby((~joined).cumsum()):
        top, base = tops[run.index[0]], bases[run.index[-1]]
        lines = min(int(abs(top - base) / span / _THIN), 3)
        if lines:
            name = textwrap.fill(unit_name(run["unit"].iloc[0]), 14, max_lines=lines, placeholder="…")
            text = axes.text(0.5, (top + base) / 2, name, ha="center", va="center", fontsize="x-small", clip_on=True)
            text.set_bbox({"facecolor": "white", "alpha": 0.6, "linewidth": 0, "pad": 1})
    axes.set_xlim(0, 1)
    axes.set_xticks([])
    axes.set_xlabel(tr("Strata"))


def _draw_profile(axes: Axes, tests: pd.DataFrame, where: pd.Series, field: str) -> dict[str, Line2D]:
    order = where.sort_values(kind="stable").index
    found, where, disturbed = measured(tests, field).loc[order], where[order], is_disturbed(tests)[order]
    dress(axes, plain(short_label(field)), "")
    known = found["value"].fillna(found["bound"]).dropna()
    axes.plot(found["value"][known.index].to_numpy(), where[known.index].to_numpy(), color=ORANGE, linewidth=0.8)
    spread = found["low"] < found["high"]
    axes.hlines(where[spread], found["low"][spread], found["high"][spread], color=INK, linewidth=0.9, zorder=5)
    kinds = (
        ("value", YIELDED, "o", False, tr("Value")),
        ("value", YIELDED, "o", True, tr("Value, disturbed")),
        ("bound", NO_YIELD, ">", False, tr("Lower bound")),
        ("bound", NO_YIELD, ">", True, tr("Lower bound, disturbed")),
    )
    legend = {tr("90 % interval"): Line2D([], [], color=INK, linewidth=0.9)} if spread.any() else {}
    for column, status, shape, hollow, label in kinds:
        shown = found[column].notna() & (disturbed == hollow)
        if shown.any():
            points = found[column][shown].to_numpy(), where[shown].to_numpy()
            [legend[label]] = axes.plot(*points, **marker_look(status, shape, hollow))
    failed = where[~is_usable(tests)[order]].to_numpy()
    if len(failed):
        look = {**marker_look(UNUSABLE, "x"), "transform": axes.get_yaxis_transform()}
        [legend[tr("Unusable")]] = axes.plot(np.full(len(failed), 0.04), failed, **look)
    if wants_log_scale(known.to_numpy()):
        axes.set_xscale("log")
        axes.set_xlim(known.min() / 2, known.max() * 2)
        axes.xaxis.set_minor_formatter(NullFormatter())
    else:
        numbers = found.stack().dropna().to_numpy()
        axes.set_xlim(1.15 * numbers.min(initial=0), 1.15 * numbers.max(initial=0) or 1)
        axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    axes.xaxis.set_major_formatter(FuncFormatter(lambda value, _: tick_text(value)))
    axes.tick_params(labelsize="small")
    return legend
