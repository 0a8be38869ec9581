"""One borehole: its strata, and its results against depth or elevation."""

from __future__ import annotations

import textwrap

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.ticker import FuncFormatter, MaxNLocator, NullFormatter

from ..boreholes.holes import along_holes, gather_holes, with_points
from ..boreholes.values import (
    CORE,
    is_effective,
    match_holes,
    measured,
    short_label,
    tick_text,
    wants_log_scale,
    with_cores,
)
from ..colours import GREEN, INK, ORANGE
from ..geology.key import with_key
from ..i18n import tr
from ..levels import level_of
from ..status import is_disturbed, is_usable
from ..tables.results import NO_YIELD, UNUSABLE, YIELDED
from ..tables.site import STRATA
from .canvas import dress, plain, say_empty
from .ground import marker_look, unit_name

#: The profiles in order of worth. Those that the hole has values for are drawn, as far as there is room.
_FIELDS: tuple[str, ...] = ("e_mpa", "py_mpa", "eps0_pct", "plm_mpa", "ucs_mpa", "rqd_pct", "c_mpa", "phi_deg")
_FIELDS += ("cu_mpa", "p_limit_mpa", "sigma_curve_mpa", "phi_hughes_deg", "em_mpa")
#: So many of them are drawn for every hole with a pressuremeter test, and so many at most unless more are asked for.
_ALWAYS, _USUAL = 3, 5
#: A stratum thinner than this share of the log has no room for its name.
_THIN = 0.03


class Logs:
    """A site's tables, made ready once so that one hole after another is drawn quickly."""

    def __init__(
        self,
        results: pd.DataFrame,
        strata: pd.DataFrame | None = None,
        boreholes: pd.DataFrame | None = None,
        cores: pd.DataFrame | None = None,
    ) -> None:
        self._results = tests = with_points(with_cores(results, cores))
        self._tests = tests[["test_id", "hole_id", "depth_m", CORE]].assign(
            level=level_of(tests), disturbed=is_disturbed(tests), usable=is_usable(tests), effective=is_effective(tests)
        )
        strata = (STRATA.frame() if strata is None else STRATA.complete(strata)).reset_index(drop=True)
        self._strata = with_key(strata.dropna(subset=["top_m", "base_m"]))
        self._holes = gather_holes(boreholes, tests, self._strata)
        self._values: dict[str, pd.DataFrame] = {}

    def _measured(self, field: str, tests: pd.DataFrame) -> pd.DataFrame:
        if field not in self._values:
            self._values[field] = measured(self._results, field)
        return self._values[field].loc[tests.index]

    def draw(self, figure: Figure, hole_id: str, most: int = _USUAL, by_level: bool = False) -> pd.Series:
        """Draw one hole with at ``most`` so many profiles, on a figure that is empty or shows another hole.

        Returns the place of each drawn test on the vertical axis, by test_id, so that a click can pick one.
        """
        tests, layers, holes = (_own(table, hole_id) for table in (self._tests, self._strata, self._holes))
        by_level = by_level and holes["ground_level_m"].notna().any()

        def place(depth: pd.Series) -> pd.Series:
            if not by_level:
                return depth
            return pd.Series(along_holes(holes.iloc[[0] * len(depth)], depth)[:, 2], depth.index)

        where = tests["level"].fillna(place(tests["depth_m"])) if by_level else tests["depth_m"]
        where = where.dropna().sort_values(kind="stable")
        tests = tests.loc[where.index]
        if tests.empty and layers.empty:
            figure.clear()
            say_empty(figure.subplots(), tr("{hole} has no test and no stratum with a depth.").format(hole=hole_id))
            return where
        always = () if len(tests) and tests[CORE].all() else _FIELDS[:_ALWAYS]
        found = {field: self._measured(field, tests) for field in _FIELDS}
        fields = [field for field in found if field in always or found[field].notna().any(axis=None)]
        fields = fields[:most] or list(_FIELDS[:1])
        panels = _panels(figure, [0.75] * (not layers.empty) + [1.0] * len(fields))
        ends = [*place(pd.Series([0.0, *holes["final_depth_m"].dropna(), *layers["base_m"]])), *where]
        low, high = np.nanmin(ends), np.nanmax(ends)
        span = max(high - low, 1.0)
        panels[0].set_ylim((low - 0.04 * span, high) if by_level else (high + 0.04 * span, low))
        if not layers.empty:
            _draw_strata(panels[0], layers, place(layers["top_m"]), place(layers["base_m"]), span)
        legend: dict[str, Line2D] = {}
        for axes, field in zip(panels[len(panels) - len(fields) :], fields):
            axes.set_xlabel(plain(short_label(field)))
            legend.update(_draw_profile(axes, tests, where.to_numpy(), found[field], field in ("c_mpa", "phi_deg")))
        panels[0].set_ylabel(tr("Elevation (m)") if by_level else tr("Depth (m)"))
        if legend:
            panels[-1].legend(legend.values(), legend, loc="best", fontsize="x-small", framealpha=0.85)
        return pd.Series(where.to_numpy(), tests["test_id"])[~tests[CORE].to_numpy(bool)]


def _panels(figure: Figure, widths: list[float]) -> list[Axes]:
    """Empty axes side by side. Making axes and their ticks takes most of a redraw, so the last hole's are kept."""
    if figure.axes and figure.axes[0].axison and list(figure.axes[0].get_gridspec().get_width_ratios()) == widths:
        for axes in figure.axes:
            for artist in filter(None, [*axes.lines, *axes.patches, *axes.collections, *axes.texts, axes.get_legend()]):
                artist.remove()
        return list(figure.axes)
    # Left in, each pair of axes would be rebuilt before it is thrown away.
    for axes in list(figure.axes):
        figure.delaxes(axes)
    panels = list(figure.subplots(1, len(widths), sharey=True, squeeze=False, gridspec_kw={"width_ratios": widths})[0])
    for axes in (axes for axes, width in zip(panels, widths) if width == 1):
        dress(axes, "", "")
        axes.tick_params(labelsize="small")
    return panels


def _own(table: pd.DataFrame, hole_id: str) -> pd.DataFrame:
    """The hole's rows: those that spell its name exactly, or failing that apart from case, width and spaces."""
    exact = table["hole_id"] == hole_id
    return table[exact if exact.any() else match_holes(table["hole_id"], [hole_id]).notna()]


def _draw_strata(axes: Axes, layers: pd.DataFrame, tops: pd.Series, bases: pd.Series, span: float) -> None:
    for colour, top, base in zip(layers["colour"], tops, bases):
        axes.axhspan(top, base, facecolor=colour, edgecolor=INK, linewidth=0.3)
    joined = (layers["name"] == layers["name"].shift()) & np.isclose(tops, bases.shift())
    for _, run in layers.groupby((~joined).cumsum()):
        top, base = tops[run.index[0]], bases[run.index[-1]]
        lines = min(int(abs(top - base) / span / _THIN), 3)
        if lines:
            name = textwrap.fill(unit_name(run["name"].iloc[0]), 14, max_lines=lines, placeholder="…")
            text = axes.text(0.5, (top + base) / 2, name, ha="center", va="center", fontsize="x-small", clip_on=True)
            text.set_bbox({"facecolor": "white", "alpha": 0.6, "linewidth": 0, "pad": 1})
    axes.set_xlim(0, 1)
    axes.set_xticks([])
    axes.set_xlabel(tr("Strata"))


def _draw_profile(
    axes: Axes, tests: pd.DataFrame, where: np.ndarray, found: pd.DataFrame, by_basis: bool
) -> dict[str, Line2D]:
    """Cores have markers and a line of their own and so, ``by_basis``, have the values in effective stress."""
    value, low, high, bound = (found[name].to_numpy(float) for name in ("value", "low", "high", "bound"))
    either = np.where(np.isnan(value), bound, value)
    known = either[~np.isnan(either)]
    # The limits come first, as those of the last hole may not suit a logarithmic axis.
    if wants_log_scale(known):
        axes.set_xlim(known.min() / 2, known.max() * 2)
        axes.set_xscale("log")
        axes.xaxis.set_minor_formatter(NullFormatter())
    else:
        numbers = np.nan_to_num(found.to_numpy(float))
        axes.set_xscale("linear")
        axes.set_xlim(1.15 * numbers.min(initial=0), 1.15 * numbers.max(initial=0) or 1)
        axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10]))
    # A figure at the very edge would run into the next profile's first.
    last = axes.get_xlim()[1] * 0.92
    axes.xaxis.set_major_formatter(FuncFormatter(lambda tick, _: tick_text(tick) if tick <= last else ""))
    cores, effective = tests[CORE].to_numpy(bool), tests["effective"].to_numpy(bool) & by_basis
    for alike in (effective, ~effective):
        shown = ~np.isnan(either) & ~cores & alike
        axes.plot(either[shown], where[shown], color=ORANGE, linewidth=0.8)
    legend = {}
    if (shown := ~np.isnan(value) & cores).any():
        look = {"color": GREEN, "linewidth": 0.6, "markersize": 3.5}
        [legend[tr("From cores")]] = axes.plot(value[shown], where[shown], "D-", **look)
    if (spread := low < high).any():
        axes.hlines(where[spread], low[spread], high[spread], color=INK, linewidth=0.9, zorder=5)
        legend[tr("90 % interval")] = Line2D([], [], color=INK, linewidth=0.9)
    kinds = (
        (np.where(effective, np.nan, value), YIELDED, "o", False, tr("Value")),
        (np.where(effective, np.nan, value), YIELDED, "o", True, tr("Value, disturbed")),
        (np.where(effective, value, np.nan), YIELDED, "s", False, tr("In effective stress")),
        (np.where(effective, value, np.nan), YIELDED, "s", True, tr("In effective stress, disturbed")),
        (bound, NO_YIELD, ">", False, tr("Lower bound")),
        (bound, NO_YIELD, ">", True, tr("Lower bound, disturbed")),
    )
    for numbers, status, shape, hollow, label in kinds:
        if (shown := ~np.isnan(numbers) & ~cores & (tests["disturbed"].to_numpy() == hollow)).any():
            [legend[label]] = axes.plot(numbers[shown], where[shown], **marker_look(status, shape, hollow))
    if len(failed := where[~tests["usable"].to_numpy()]):
        look = {**marker_look(UNUSABLE, "x"), "transform": axes.get_yaxis_transform()}
        [legend[tr("Unusable")]] = axes.plot(np.full(len(failed), 0.04), failed, **look)
    return legend
