"""The chapters that set one measurement against another: monitoring, and laboratory against field."""

from __future__ import annotations

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..colours import CLASS_COLOURS, GREY
from ..errors import InputError
from ..i18n import tr
from ..plots.lab_field import draw_lab_field, draw_lab_legend
from ..plots.monitoring import MAX_ALIGNMENTS, draw_sakurai, draw_settlement_history, draw_strain_along
from ..pressuremeter.batch import interpret_row, records_by_test
from ..pressuremeter.critical_strain import sakurai_levels
from ..rockmass.lab_field import Comparison
from ..tables.results import SAKURAI_LEVELS
from ..tables.site import READINGS
from ..tables.triaxial import LAB_FIELD, NOT_COMPARED, VERDICT_LABELS
from ..tables.tunnel import EXPECTED_LABELS, MONITORING, MONITORING_LABELS
from .document import Block, Bullets, Cell, Paragraph
from .parts import Column, SiteToReport, declared, grid, label, metres, picture, remarks, shown

#: The weakest tests are drawn against the laboratory, two abreast.
_MOST_CURVES, _PANEL_HEIGHT = 4, 2.7


def monitoring(site: SiteToReport) -> list[Block]:
    readings = site[MONITORING]
    if readings.empty:
        return []
    latest = readings[readings["latest"].astype(bool)].sort_values(["alignment", "chainage_m"], kind="stable")
    stations = site.along()
    several = max(readings["alignment"].nunique(), stations["alignment"].nunique()) > 1
    text = tr(
        "The table has the last crown settlement at each chainage (readings: {count}, chainages: {places}). Strain is "
        "settlement over radius."
    )
    classes = [Cell(label(code, MONITORING_LABELS), CLASS_COLOURS.get(code, GREY)) for code in latest["class"]]
    numbers = {
        "settlement_mm": MONITORING["settlement_mm"].alias,
        "rate_mm_day": tr("Rate (mm/d)"),
        "strain_pct": tr("Strain (%)"),
        "over_expected": tr("Over the predicted"),
    }
    # Where there is a support, the prediction is its closure. Older tables have only the elastic strain.
    latest = latest.assign(over_expected=latest["over_expected"].fillna(latest["over_predicted"]))
    bases = latest["compared_with"].dropna().unique()
    basis = tr("The prediction is: {names}.").format(names="; ".join(label(code, EXPECTED_LABELS) for code in bases))
    columns: list[Column] = [
        *declared(MONITORING, latest, *["alignment"] * several, "chainage_m", "date"),
        *((heading, "r", [shown(value, 2) for value in latest[name]]) for name, heading in numbers.items()),
        (tr("Against ε0"), "l", classes),
        (tr("Warning level"), "r", [metres(level) for level in latest["warning_level"]]),
    ]
    places = pd.Series([f"{metres(at)} m" for at in readings["chainage_m"]], dtype=object)
    blocks = [Paragraph(text.format(count=len(readings), places=len(latest))), *grid(columns)]
    blocks += [Paragraph(basis, "aside")] * (len(bases) > 0)
    blocks += remarks(places, list(readings["message"]))
    measured = readings[readings["strain_pct"] > 0]
    for name, own in list(measured.groupby(measured["alignment"].fillna("")))[:MAX_ALIGNMENTS]:
        line = stations[stations["alignment"].isin([name, ""]) | (not several)]
        caption = tr("The last measured strain along the tunnel, with the predicted and the critical strain.")
        blocks.append(picture(partial(_draw_along, own, line, name * several), caption, _PANEL_HEIGHT - 0.4))
    if len(measured):
        caption = tr("Settlement in time, and the last strains against the warning levels.")
        blocks.append(picture(partial(_draw_history, measured, _levels(measured)), caption, _PANEL_HEIGHT))
    return blocks


def _levels(readings: pd.DataFrame) -> tuple[float, ...]:
    """The coefficients of the warning levels that the table was made with."""
    stored = readings[["e_mpa", "level_1_pct", "level_2_pct", "level_3_pct"]].dropna().query("e_mpa > 0")
    if stored.empty:
        return SAKURAI_LEVELS
    modulus, *levels = stored.iloc[0]
    found = tuple(own / (100 * float(unit)) for own, unit in zip(levels, sakurai_levels(modulus, (1, 1, 1))))
    return SAKURAI_LEVELS if np.allclose(found, SAKURAI_LEVELS, rtol=1e-3) else found


def _draw_along(readings: pd.DataFrame, stations: pd.DataFrame, name: str, figure: Figure) -> None:
    draw_strain_along(figure.add_subplot(), readings, stations, name)


def _draw_history(readings: pd.DataFrame, levels: tuple[float, ...], figure: Figure) -> None:
    left, right = figure.subplots(1, 2)
    draw_settlement_history(left, readings)
    draw_sakurai(right, readings, levels)


def lab_against_field(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    table = site[LAB_FIELD]
    if table.empty:
        return []
    text = tr(
        "The shear strength that each pressuremeter test met, over that which the laboratory's c and φ predict. "
        "Agreement means uniform rock. A weaker field points to joints, which the small specimens did not contain."
    )
    counts = [
        tr("{name}: {text}").format(name=label(code, VERDICT_LABELS), text=count)
        for code, count in table["verdict"].value_counts().items()
    ]
    compared = table[table["verdict"] != NOT_COMPARED].sort_values(["strength_ratio", "ratio_lo"], kind="stable")
    ratios = [
        f"> {shown(bound, 2)}" if pd.isna(ratio) and pd.notna(bound) else shown(ratio, 2)
        for ratio, bound in zip(compared["strength_ratio"], compared["ratio_lo"])
    ]
    columns: list[Column] = [
        *declared(LAB_FIELD, compared, "test_id"),
        (tr("Ground"), "l", [shown(unit) for unit in compared["unit"]]),
        (tr("Field Py (MPa)"), "r", [shown(value) for value in compared["py_mpa"]]),
        (tr("Laboratory Py (MPa)"), "r", [shown(value) for value in compared["py_lab_mpa"]]),
        (tr("Ratio of strength"), "r", ratios),
        (tr("Verdict"), "l", [label(code, VERDICT_LABELS) for code in compared["verdict"]]),
    ]
    drawn = _with_curves(site, tests, compared)
    caption = tr("The weakest tests, under the curves that the laboratory's c and φ predict.")
    pairs = [drawn[first : first + 2] for first in range(0, len(drawn), 2)]
    pictures = [picture(partial(_draw_curves, pair), caption, _PANEL_HEIGHT) for pair in pairs]
    notes = remarks(table["test_id"], list(table["message"]))
    return [Paragraph(text), *[Bullets(counts)] * bool(counts), *grid(columns), *notes, *pictures]


def _with_curves(site: SiteToReport, tests: pd.DataFrame, compared: pd.DataFrame) -> list[Comparison]:
    """A curve is interpreted again only to be drawn. The verdict and the pressures are the table's."""
    results, readings = tests.drop_duplicates("test_id", keep=False).set_index("test_id", drop=False), site[READINGS]
    usable = compared.dropna(subset=["strength_ratio", "c_lab_mpa", "phi_lab_deg"])
    usable = usable[usable["test_id"].isin(results.index) & usable["test_id"].isin(readings["test_id"])]
    usable = usable[usable["verdict"].isin(list(VERDICT_LABELS))].head(_MOST_CURVES)
    records, found = records_by_test(readings[readings["test_id"].isin(usable["test_id"])]), []
    for row in usable.to_dict("records"):
        try:
            found.append(Comparison(row, interpret_row(results.loc[row["test_id"]].to_dict(), records[row["test_id"]])))
        except InputError:
            found.append(Comparison(row, None))
    return found


def _draw_curves(comparisons: list[Comparison], figure: Figure) -> None:
    panels = figure.subplots(1, len(comparisons), squeeze=False)[0]
    for axes, comparison in zip(panels, comparisons):
        draw_lab_field(axes, comparison)
    draw_lab_legend(panels[0], "x-small")
