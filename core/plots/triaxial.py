"""Triaxial curves, Mohr circles, strength envelopes, and strength against joint angle.

``tests`` and ``envelope`` are frames of the ``TRIAXIAL`` and ``ENVELOPE`` tables, for one unit unless said otherwise.
"""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from ..colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SERIES, SKY, VERMILION
from ..i18n import tr
from ..rockmass.power_law import MOHR, P0, mohr_envelope
from ..rockmass.rock_strength import rocks_by_unit, row_law
from .canvas import dress, new_figure, plain, say_empty

#: More series than this cannot be told apart, and more units than this do not fit one picture.
MAX_SERIES, MAX_UNITS = 8, 12
_JOINT_COLOURS = (SKY, GREEN, ORANGE, VERMILION, PURPLE, GREY)
_MARKERS = "s^vDP<>X"


def draw_triaxial_curves(stress: Axes, volume: Axes, tests: pd.DataFrame, readings: pd.DataFrame) -> None:
    """q and volumetric strain against axial strain, with each test's peak and residual strength."""
    curves = dict(tuple(readings.sort_values("seq").groupby("test_id")))
    shown = tests[tests["test_id"].isin(curves)].sort_values("sigma3_mpa")
    if shown.empty:
        say_empty(stress, tr("There are no triaxial readings."))
        volume.set_axis_off()
        return
    colours: dict[str, str] = {}
    for test in shown.itertuples():
        # Many tests are told apart by their confining stress alone.
        label = f"σ3 = {test.sigma3_mpa:.3g} MPa"
        label = f"{plain(test.test_id)}, {label}" if len(shown) <= MAX_SERIES else label
        if label not in colours:
            colours[label] = SERIES[len(colours) % len(SERIES)]
            stress.plot([], [], color=colours[label], label=label)
        curve, colour = curves[test.test_id], colours[label]
        stress.plot(curve["axial_pct"], curve["q_mpa"], color=colour, linewidth=1.1)
        stress.plot(test.ea_peak_pct, test.q_peak_mpa, "o", color=colour, markerfacecolor="white", markersize=5)
        stress.plot(curve["axial_pct"].max(), test.q_res_mpa, "o", color=colour, markersize=5)
        volume.plot(curve["axial_pct"], curve["volume_pct"], color=colour, linewidth=1.1)
    dress(stress, tr("Axial strain (%)"), tr("q (MPa)"), tr("Peak (open) and residual (filled) strength"))
    dress(volume, tr("Axial strain (%)"), tr("Volumetric strain (%), loss downwards"))
    stress.set_ylim(bottom=0)
    volume.invert_yaxis()
    if len(colours) <= MAX_SERIES:
        stress.legend(fontsize="small", framealpha=0.8, edgecolor="none")
    if readings.loc[readings["test_id"].isin(shown["test_id"]), "volume_pct"].isna().all():
        say_empty(volume, tr("The volume was not measured."))


def draw_mohr(axes: Axes, tests: pd.DataFrame, envelope: pd.DataFrame) -> None:
    """Circles and envelopes of the soundest specimens at the peak, and of the same ones at the residual state."""
    if envelope.empty or tests.empty:
        say_empty(axes, tr("There are no triaxial tests."))
        return
    fitted = envelope[envelope["beta_peak"].notna()]
    row = (envelope if fitted.empty else fitted).sort_values("joint_deg", na_position="first").iloc[0]
    own, turn = _at_angle(tests, row["joint_deg"]), np.linspace(0, math.pi, 91)
    reach = float((own["sigma3_mpa"] + own[["q_peak_mpa", "q_res_mpa"]].max(axis=1)).max())
    height = float(own[["q_peak_mpa", "q_res_mpa"]].max().max()) / 2
    for state, colour, name in (("peak", BLUE, tr("Peak")), ("res", INK, tr("Residual"))):
        radii = own[f"q_{state}_mpa"].to_numpy() / 2
        centres = own["sigma3_mpa"].to_numpy() + radii
        circles = centres + np.outer(np.cos(turn), radii), np.outer(np.sin(turn), radii)
        axes.plot(*circles, color=colour, linewidth=0.7, alpha=0.45)
        law = row_law(row, state)
        if law is not None and law.form == MOHR:
            axes.plot(*mohr_envelope(law, np.geomspace(reach / 1000, 0.8 * reach, 200)), color=colour, label=name)
    if math.isfinite(row["c_mpa"]):
        sine, tangent = math.sin(math.radians(row["phi_deg"])), math.tan(math.radians(row["phi_deg"]))
        # Where the circles at the two ends of the range of σ3 touch the line.
        sigma = np.array([row["from_mpa"], row["to_mpa"]]) * (1 + sine) + row["c_mpa"] * math.sqrt(1 - sine**2)
        label = f"c = {row['c_mpa']:.3g} MPa, φ = {row['phi_deg']:.1f}°"
        axes.plot(sigma, row["c_mpa"] + sigma * tangent, "--", color=VERMILION, label=label)
    title = tr("Mohr circles: {which}").format(which=_angle_name(row["joint_deg"]))
    dress(axes, tr("Normal stress σ (MPa)"), tr("Shear stress τ (MPa)"), title)
    axes.set(xlim=(0, 1.03 * reach), ylim=(0, max(0.72 * reach, 1.3 * height)), aspect="equal")
    _legend(axes, "upper left")


def draw_envelopes(axes: Axes, tests: pd.DataFrame, envelope: pd.DataFrame) -> None:
    """q against p on logarithmic axes, where each power law is a straight line."""
    if envelope.empty or tests.empty:
        say_empty(axes, tr("There are no triaxial tests."))
        return
    means = {state: tests["sigma3_mpa"] + tests[f"q_{state}_mpa"] / 3 for state in ("peak", "res")}
    first = envelope.iloc[0]
    high = float(np.nanmax([*means["peak"], *means["res"], first["prehistory_mpa"]]))
    end = float(np.fmin(high, first["prehistory_mpa"]))
    for number, (_, row) in enumerate(envelope.iterrows()):
        own, intact = _at_angle(tests, row["joint_deg"]), math.isnan(row["joint_deg"])
        colour = BLUE if intact else _JOINT_COLOURS[(number - 1) % len(_JOINT_COLOURS)]
        p, law = means["peak"][own.index], row_law(row, "peak", mohr=False)
        label = _angle_name(row["joint_deg"]) + (f", β = {law.beta:.2f}" if law else "")
        marker = "o" if intact else _MARKERS[number % len(_MARKERS)]
        look = {"color": colour, "markerfacecolor": "white", "markersize": 5, "zorder": 3}
        axes.plot(p, own["q_peak_mpa"], marker, label=label if number < MAX_SERIES else None, **look)
        if law is not None:
            span = np.array([0.9 * p.min(), end])
            axes.plot(span, law.shear(span), color=colour, linewidth=1.1)
    law = row_law(first, "res", mohr=False)
    if tests["q_res_mpa"].notna().any():
        label = tr("Residual") + (f", β = {law.beta:.2f}" if law else "")
        axes.plot(means["res"], tests["q_res_mpa"], ".", color=INK, label=label)
    if law is not None:
        span = np.array([0.9 * means["res"].min(), 1.2 * high])
        axes.plot(span, law.shear(span), color=INK, linewidth=1.1)
    if math.isfinite(first["prehistory_mpa"]):
        label = tr("Pre-history stress {stress:.3g} MPa").format(stress=first["prehistory_mpa"])
        axes.axvline(first["prehistory_mpa"], color=GREY, linestyle=":", label=label)
    axes.set(xscale="log", yscale="log")
    _plain_log_ticks(axes.xaxis)
    _plain_log_ticks(axes.yaxis)
    dress(axes, tr("Mean stress p (MPa)"), tr("q (MPa)"), tr("Strength envelopes"))
    _legend(axes, "lower right")


def draw_joint_angle(axes: Axes, tests: pd.DataFrame, envelope: pd.DataFrame) -> None:
    """Peak strength over that of intact rock, at the lowest and the highest σ3 of the jointed specimens."""
    rock = next(iter(rocks_by_unit(envelope).values()), None)
    jointed = tests[tests["joint_deg"].notna()]
    levels = [] if rock is None else sorted((tests if jointed.empty else jointed)["sigma3_mpa"].agg(["min", "max"]))
    states = [rock.at(level) for level in dict.fromkeys(levels)] if rock else []
    states = [state for state in states if state.intact > 0]
    if rock is None or not states or (jointed.empty and rock.residual is None):
        say_empty(axes, tr("Strength against joint angle needs\nan intact envelope, and joints or residuals."))
        return
    alpha = np.linspace(0, 90, 181)
    for state, colour in zip(states, (ORANGE, BLUE)):
        share = state.jointed(alpha) / state.intact
        axes.plot(alpha, share, "--", color=colour, linewidth=1)
        axes.plot(
            alpha, np.where(state.is_fitted(alpha), share, np.nan), color=colour, label=f"σ3 = {state.sigma3:.3g} MPa"
        )
        axes.axhline(state.residual / state.intact, color=colour, linestyle=":", linewidth=1)
        near = jointed[np.isclose(jointed["sigma3_mpa"], state.sigma3, rtol=0.05)]
        axes.plot(near["joint_deg"], near["q_peak_mpa"] / state.intact, "o", color=colour, markerfacecolor="white")
    axes.plot([], [], "--", color=GREY, label=tr("Plane of weakness"))
    axes.plot([], [], ":", color=GREY, label=tr("Residual"))
    dress(axes, tr("Joint angle α (°)"), tr("q over intact q"), tr("Strength against joint angle"))
    axes.set(xlim=(-2, 92), xticks=range(0, 91, 15))
    axes.set_ylim(bottom=0)
    _legend(axes, "lower left")


def draw_volume(axes: Axes, tests: pd.DataFrame, envelope: pd.DataFrame) -> None:
    """Volumetric strain at failure against mean stress, with the lines of the first envelope."""
    if envelope.empty or tests[["v_peak_pct", "v_res_pct"]].isna().all().all():
        say_empty(axes, tr("The volume was not measured."))
        return
    row = envelope.iloc[0]
    for state, colour, fill, name in (("peak", BLUE, "white", tr("Peak")), ("res", INK, INK, tr("Residual"))):
        p = tests["sigma3_mpa"] + tests[f"q_{state}_mpa"] / 3
        axes.plot(p, tests[f"v_{state}_pct"], "o", color=colour, markerfacecolor=fill, markersize=4, label=name)
        span = np.array([p.min(), p.max()])
        axes.plot(
            span, row[f"vc_{state}_pct"] * np.log10(span / P0) - row[f"v0_{state}_pct"], color=colour, linewidth=1
        )
    axes.set_xscale("log")
    _plain_log_ticks(axes.xaxis)
    dress(axes, tr("Mean stress p (MPa)"), tr("Volumetric strain (%), loss downwards"), tr("Volume at failure"))
    axes.invert_yaxis()
    _legend(axes, "upper right")


def envelope_figure(tests: pd.DataFrame, envelope: pd.DataFrame) -> Figure:
    """A row of plots for each unit in the two frames, for the first ``MAX_UNITS`` of them."""
    units = list(dict.fromkeys(envelope["unit"].fillna("")))
    drawings = [draw_mohr, draw_envelopes]
    if tests[["joint_deg", "q_res_mpa"]].notna().any().any():
        drawings.append(draw_joint_angle)
    if envelope[["vc_peak_pct", "vc_res_pct"]].notna().any().any():
        drawings.append(draw_volume)
    count, columns = max(min(len(units), MAX_UNITS), 1), 3 if len(drawings) == 3 else 2
    lines = len(drawings) // columns
    figure = new_figure(5.2 * columns, 4.0 * lines * count)
    grid = figure.subplots(lines * count, columns, squeeze=False).reshape(count, -1)
    for panels, unit in zip(grid, units or [""]):
        own = tests[tests["unit"].fillna("") == unit], envelope[envelope["unit"].fillna("") == unit]
        for axes, draw in zip(panels, drawings):
            draw(axes, *own)
            if unit and axes.axison:
                axes.set_title(f"{plain(unit)} · {axes.get_title('left')}", loc="left", fontsize="medium")
    if len(units) > count:
        figure.suptitle(tr("The first {count} of {total} units").format(count=count, total=len(units)))
    return figure


def curves_figure(tests: pd.DataFrame, readings: pd.DataFrame) -> Figure:
    """The curves of all tests on one pair of axes."""
    figure = new_figure(7.5, 7.0)
    stress, volume = figure.subplots(2, 1, gridspec_kw={"height_ratios": (3, 2)})
    draw_triaxial_curves(stress, volume, tests, readings)
    return figure


def _at_angle(tests: pd.DataFrame, angle: float) -> pd.DataFrame:
    return tests[tests["joint_deg"].isna() if math.isnan(angle) else tests["joint_deg"] == angle]


def _angle_name(angle: float) -> str:
    return tr("Intact") if math.isnan(angle) else f"α = {angle:g}°"


def _legend(axes: Axes, where: str) -> None:
    if axes.get_legend_handles_labels()[0]:
        axes.legend(loc=where, fontsize="small", framealpha=0.8, edgecolor="none")


def _plain_log_ticks(axis: Axis) -> None:
    axis.set_major_locator(LogLocator(subs=(1, 2, 5)))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:g}"))
    axis.set_minor_formatter(NullFormatter())
