"""Many tests together: stiffness against strain, yield pressure against depth, and critical strain against modulus."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import pandas as pd
from matplotlib.axes import Axes

from .. import colours
from ..formats.ids import one_spelling
from ..i18n import tr
from ..pressuremeter.critical_strain import sakurai_levels
from ..pressuremeter.depth_strength import depth_stresses, eligible, fit_depth
from ..pressuremeter.loops import secant_modulus
from ..pressuremeter.settings import Settings
from ..pressuremeter.trend import measured_tests, site_trends, stiffness_table
from ..status import status_of
from ..tables.results import NO_YIELD, YIELDED
from .canvas import dress, plain, plain_log_ticks, say_empty

#: Legends name this many units, and cut their names at this length.
_MOST_UNITS, _LONGEST_NAME = 6, 28
#: Loops whose moduli differ by this factor are not of one material, and get no common line.
_MIXED_GROUND = 30
#: A power law is drawn down to this share of its loops' largest strain.
_SMALLEST_SHARE = 0.1


def draw_stiffness(axes: Axes, loops: pd.DataFrame, test_id: str | None = None) -> None:
    """Each loop's G at its shear strain with each unit's power law, and one test's loops in full."""
    loops = loops[(loops["g_mpa"] > 0) & (loops["strain_pct"] > 0)]
    if loops.empty:
        say_empty(axes, tr("There are no unload-reload loops."))
        return
    for name, colour, own in _by_unit(loops):
        axes.plot(2 * own["strain_pct"], own["g_mpa"], "o", color=colour, markersize=4, alpha=0.7, label=name)
        for law in stiffness_table(own).itertuples():
            if law.g_hi_mpa < _MIXED_GROUND * law.g_lo_mpa:
                _draw_power_law(axes, law.eta_mpa, law.beta, law.shear_max_pct, colour, 1.8)
    chosen = loops[loops["test_id"] == test_id]
    for loop in chosen.itertuples():
        _draw_power_law(axes, loop.eta_mpa, loop.beta, 2 * loop.strain_pct, colours.INK, 0.8)
    _ring(axes, 2 * chosen["strain_pct"], chosen["g_mpa"], test_id)
    dress(axes, tr("Shear strain (%)"), tr("Shear modulus G (MPa)"))
    _logarithmic(axes)
    _legend(axes)


def draw_yield_with_depth(
    axes: Axes, results: pd.DataFrame, include_disturbed: bool = False, test_id: str | None = None
) -> None:
    """Py against depth with each unit's c-φ line. Hollow points are not on a line; arrowheads are lower bounds."""
    results = results.assign(depth=results["vertical_m"].fillna(results["depth_m"]))
    results = results.assign(sigma_h_mpa=depth_stresses(results))
    results = results.assign(shown=results["py_mpa"].fillna(results["py_lo_mpa"])).dropna(subset=["depth", "shown"])
    if results.empty:
        say_empty(axes, tr("No test has a yield pressure or a bound on it."))
        return
    for name, colour, own in _by_unit(results):
        tests = own[eligible(own, include_disturbed)]
        fit = fit_depth(tests["sigma_h_mpa"].to_numpy(), tests["py_mpa"].to_numpy())
        if fit is not None:
            tests = tests[fit.used].sort_values("depth")
            fitted = fit.slope * tests["sigma_h_mpa"].to_numpy() + fit.intercept
            axes.plot(fitted, tests["depth"].to_numpy(), "-" if fit.friction else ":", color=colour)
        if fit is not None and name is not None:
            if fit.friction is not None and fit.cohesion is not None:
                name += f"\nc = {fit.cohesion.value:.3g} MPa, φ = {fit.friction.value:.0f}°"
            else:
                name += "\n" + tr("no valid c and φ")
        _draw_tests(axes, own, own.index.isin(tests.index), ("shown", "depth"), colour, name, ">")
    _marker_key(axes, results, ">")
    chosen = results[results["test_id"] == test_id]
    _ring(axes, chosen["shown"], chosen["depth"], test_id)
    dress(axes, tr("Yield pressure Py (MPa)"), tr("Depth (m)"))
    axes.set_xlim(0, 1.08 * results["shown"].max())
    axes.set_ylim(1.06 * results["depth"].max() + 0.1, 0)
    _legend(axes)


def draw_critical_strain(axes: Axes, results: pd.DataFrame, test_id: str | None = None) -> None:
    """ε0 against E, with the site's trend and Sakurai's band, under the settings that the results record."""
    settings = Settings.from_json(next(iter(results["settings"].dropna()), None))
    results = results.assign(shown=results["eps0_pct"].fillna(results["eps0_lo_pct"]))
    results = results[(results["shown"] > 0) & (results["e_mpa"] > 0)]
    if results.empty:
        say_empty(axes, tr("No test has a critical strain or a bound on it."))
        return
    modulus = np.geomspace(results["e_mpa"].min() / 2, results["e_mpa"].max() * 2, 20)
    low, middle, high = (100 * level for level in sakurai_levels(modulus, settings.sakurai))
    label = tr("Sakurai's band\n(recalled values)")
    axes.fill_between(modulus, low, high, color=colours.GREY, alpha=0.18, linewidth=0, label=label)
    axes.plot(modulus, middle, color=colours.GREY, linewidth=0.8)
    trend = site_trends(results, settings.include_disturbed).get(None)
    if trend is not None:
        axes.plot(modulus, trend.strain(modulus), color=colours.INK, label=f"ε0 = {trend.b:.3g} E$^{{-0.5}}$")
    if trend is not None and np.isfinite(trend.exponent):
        label = f"ε0 = {trend.free_b:.3g} E$^{{{trend.exponent:.2f}}}$"
        axes.plot(modulus, trend.free_b * modulus**trend.exponent, "--", color=colours.INK, linewidth=0.9, label=label)
    for name, colour, own in _by_unit(results):
        used = measured_tests(own, settings.include_disturbed).to_numpy()
        _draw_tests(axes, own, used, ("e_mpa", "shown"), colour, name, "^")
    _marker_key(axes, results, "^")
    chosen = results[results["test_id"] == test_id]
    _ring(axes, chosen["e_mpa"], chosen["shown"], test_id)
    dress(axes, tr("Modulus E (MPa)"), tr("Critical strain ε0 (%)"))
    _logarithmic(axes)
    axes.set_xlim(modulus[0], modulus[-1])
    _legend(axes)


def _by_unit(frame: pd.DataFrame) -> Iterator[tuple[str | None, str, pd.DataFrame]]:
    """Each unit's legend text, colour and rows. The rarer units share grey."""
    units = one_spelling(frame["unit"]).fillna("")
    named = sorted(units.value_counts().index[:_MOST_UNITS])
    for unit, colour in zip(named, colours.SERIES):
        name = unit if len(unit) <= _LONGEST_NAME else unit[: _LONGEST_NAME - 1] + "…"
        yield plain(name.lstrip("_")) or tr("No unit"), colour, frame[units == unit]
    others = frame[~units.isin(named)]
    for count, (_, own) in enumerate(others.groupby(units)):
        yield None if count else tr("Other units"), colours.GREY, own


def _draw_tests(
    axes: Axes,
    tests: pd.DataFrame,
    used: np.ndarray,
    columns: tuple[str, str],
    colour: str,
    name: str | None,
    arrow: str,
) -> None:
    x, y = (tests[column].to_numpy() for column in columns)
    yielded, bound = (status_of(tests) == YIELDED).to_numpy(), (status_of(tests) == NO_YIELD).to_numpy()
    axes.plot(x[used], y[used], "o", color=colour, markersize=5, label=name)
    axes.plot(x[yielded & ~used], y[yielded & ~used], "o", color=colour, markerfacecolor="white", markersize=5)
    axes.plot(x[bound], y[bound], arrow, color=colour, markersize=5, alpha=0.6)


def _marker_key(axes: Axes, results: pd.DataFrame, arrow: str) -> None:
    axes.plot([], [], "o", color=colours.GREY, markerfacecolor="white", markersize=5, label=tr("Not in the fit"))
    if (status_of(results) == NO_YIELD).any():
        axes.plot([], [], arrow, color=colours.GREY, markersize=5, label=tr("Lower bound"))


def _draw_power_law(axes: Axes, eta: float, beta: float, largest_pct: float, colour: str, width: float) -> None:
    if beta > 0:
        shear = np.geomspace(_SMALLEST_SHARE * largest_pct, largest_pct, 12)
        axes.plot(shear, secant_modulus(eta, beta, shear / 100), color=colour, linewidth=width)


def _ring(axes: Axes, x: pd.Series, y: pd.Series, test_id: str | None) -> None:
    if len(x):
        style = {"markerfacecolor": "none", "markeredgecolor": colours.VERMILION, "markeredgewidth": 1.8}
        axes.plot(x.to_numpy(), y.to_numpy(), "o", markersize=12, label=plain(test_id), **style)


def _logarithmic(axes: Axes) -> None:
    axes.set_xscale("log")
    axes.set_yscale("log")
    for axis in (axes.xaxis, axes.yaxis):
        plain_log_ticks(axis, dense=True)


def _legend(axes: Axes) -> None:
    axes.legend(loc="upper left", bbox_to_anchor=(1.0, 1.0), fontsize="small", frameon=False)
