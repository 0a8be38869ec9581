"""The chapter of the triaxial and plate load tests."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Callable

import pandas as pd
from matplotlib.figure import Figure

from ..i18n import tr
from ..plots.plates import draw_plate_test
from ..plots.triaxial import draw_envelopes, draw_joint_angle, draw_mohr, draw_volume
from ..progress import Progress
from ..tables import plates
from ..tables.results import split_flags
from ..tables.triaxial import ENVELOPE, ROCK_MASS, STRENGTH_LABELS, TRIAXIAL
from ..tables.tunnel import STATIONS
from .document import Block, Heading, Paragraph
from .parts import Column, SiteToReport, declared, grid, label, picture, remarks, shown, span

#: Units and plate tests beyond these are in the tables, but are not drawn.
_MOST_UNITS, _MOST_PLATES = 12, 24
_PANEL_HEIGHT = 2.7


def jointed_rock(site: SiteToReport, progress: Progress) -> list[Block]:
    return [
        *_envelopes(site, progress),
        *_triaxial_tests(site[TRIAXIAL]),
        *_wall_strength(site.along(ROCK_MASS)),
        *_plate_tests(site, progress),
        *_structure_moduli(site[plates.STRUCTURE_MODULI]),
    ]


def _numbers(frame: pd.DataFrame, headings: dict[str, str]) -> list[Column]:
    return [(heading, "r", [shown(value) for value in frame[name]]) for name, heading in headings.items()]


def _angles(frame: pd.DataFrame) -> Column:
    return tr("Joint α (°)"), "r", [tr("intact") if pd.isna(angle) else shown(angle) for angle in frame["joint_deg"]]


def _first(count: int, most: int) -> list[Block]:
    text = tr("Only the first {shown} of {count} are drawn.").format(shown=most, count=count)
    return [Paragraph(text, "aside")] if count > most else []


def _envelopes(site: SiteToReport, progress: Progress) -> list[Block]:
    envelope, tests = site[ENVELOPE], site[TRIAXIAL]
    if envelope.empty:
        return []
    headings = {
        "a_peak": tr("Peak a"),
        "beta_peak": tr("Peak β"),
        "a_res": tr("Residual a"),
        "beta_res": tr("Residual β"),
        "c_mpa": tr("Peak c (MPa)"),
        "phi_deg": tr("Peak φ (°)"),
        "c_res_mpa": tr("Residual c (MPa)"),
        "phi_res_deg": tr("Residual φ (°)"),
    }
    ranges = (tr("σ3 (MPa)"), "r", [span(*ends) for ends in zip(envelope["from_mpa"], envelope["to_mpa"])])
    text = tr("Power laws q/p0 = a (p/p0)^β with p0 = {p0} MPa, and the c and φ that match them over a range of σ3.")
    blocks: list[Block] = [
        Heading(tr(ENVELOPE.title)),
        Paragraph(text.format(p0=span(envelope["p0_mpa"].min(), envelope["p0_mpa"].max()))),
        *grid([*declared(ENVELOPE, envelope, "unit"), _angles(envelope), *_numbers(envelope, headings), ranges]),
        *remarks(envelope["unit"], list(envelope["message"])),
    ]
    units = [unit for unit in envelope["unit"].fillna("").unique() if (tests["unit"].fillna("") == unit).any()]
    for done, unit in enumerate(units[:_MOST_UNITS]):
        progress(0.6 * done / len(units))
        own, laws = (frame[frame["unit"].fillna("") == unit] for frame in (tests, envelope))
        rows = [(draw_mohr, draw_envelopes), (draw_joint_angle, draw_volume)][: 1 + own["joint_deg"].notna().any()]
        caption = tr("Triaxial strength: {unit}.").format(unit=unit or tr("No unit given"))
        blocks += [picture(partial(_draw_unit, own, laws, row), caption, _PANEL_HEIGHT) for row in rows]
    return [*blocks, *_first(len(units), _MOST_UNITS)]


def _draw_unit(tests: pd.DataFrame, envelope: pd.DataFrame, plots: Sequence[Callable], figure: Figure) -> None:
    for axes, draw in zip(figure.subplots(1, 2), plots):
        draw(axes, tests, envelope)


def _triaxial_tests(tests: pd.DataFrame) -> list[Block]:
    if tests.empty:
        return []
    headings = {"sigma3_mpa": tr("σ3 (MPa)"), "q_peak_mpa": tr("Peak q (MPa)"), "q_res_mpa": tr("Residual q (MPa)")}
    columns = [*declared(TRIAXIAL, tests, "test_id", "unit"), _angles(tests), *_numbers(tests, headings)]
    table = grid([*columns, *declared(TRIAXIAL, tests, "e_mpa", "poisson")])
    return [Heading(tr(TRIAXIAL.title)), *table, *remarks(tests["test_id"], list(tests["message"]))]


def _wall_strength(rock_mass: pd.DataFrame) -> list[Block]:
    stations = rock_mass.dropna(subset=["strength_class"])
    if stations.empty:
        return []
    stations = stations.assign(length=stations["to_m"] - stations["from_m"])
    sums = stations.groupby(["alignment", "strength_class"], sort=False).agg({"length": "sum", "fs_joint": "min"})
    columns: list[Column] = [
        (STATIONS["alignment"].alias, "l", [name for name, _ in sums.index]),
        (ROCK_MASS["strength_class"].alias, "l", [label(code, STRENGTH_LABELS) for _, code in sums.index]),
        (tr("Length (m)"), "r", [f"{length:.0f}" for length in sums["length"]]),
        *_numbers(sums, {"fs_joint": tr("Lowest jointed strength over stress")}),
    ]
    return [Heading(tr(ROCK_MASS.title)), *grid(columns)]


def _plate_remarks(frame: pd.DataFrame) -> list[Block]:
    flags = ["; ".join(label(flag, plates.FLAG_LABELS) for flag in split_flags(text)) for text in frame["flags"]]
    return remarks(frame["test_id"], [message or words for message, words in zip(frame["message"], flags)])


def _plate_tests(site: SiteToReport, progress: Progress) -> list[Block]:
    table, tests, readings = plates.PLATE_TESTS, site[plates.PLATE_TESTS], site[plates.PLATE_READINGS]
    if tests.empty:
        return []
    names = ("test_id", "unit", "diameter_m", "p_max_mpa", "e_deform_mpa", "e_tangent_mpa", "e_secant_mpa")
    blocks = [Heading(tr(table.title)), *grid(declared(table, tests, *names)), *_plate_remarks(tests)]
    drawn = tests[tests["test_id"].isin(readings["test_id"].dropna())].to_dict("records")
    for first in range(0, min(len(drawn), _MOST_PLATES), 2):
        progress(0.6 + 0.4 * first / len(drawn))
        draw = partial(_draw_plates, drawn[first : first + 2], readings)
        blocks.append(picture(draw, tr("Plate load tests, with the lines that give their moduli."), _PANEL_HEIGHT))
    return [*blocks, *_first(len(drawn), _MOST_PLATES)]


def _draw_plates(tests: list[dict], readings: pd.DataFrame, figure: Figure) -> None:
    panels = figure.subplots(1, 2)
    for axes, test in zip(panels, tests):
        draw_plate_test(axes, test, readings)
    for axes in panels[len(tests) :]:
        axes.set_axis_off()


def _structure_moduli(moduli: pd.DataFrame) -> list[Block]:
    if moduli.empty:
        return []
    table = plates.STRUCTURE_MODULI
    names = ("test_id", "e_deform_mpa", "width_m", "e_structure_mpa", "scale_factor", "spacing_m", "e_rock_mpa")
    status = (table["status"].alias, "l", [label(code, plates.STATUS_LABELS) for code in moduli["status"]])
    return [Heading(tr(table.title)), *grid([*declared(table, moduli, *names), status]), *_plate_remarks(moduli)]
