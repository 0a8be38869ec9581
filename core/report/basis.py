"""The last chapters: the assumptions, the methods, the limits of screening, and the input that was not used."""

from __future__ import annotations

from typing import Any

import pandas as pd

from ..boreholes.values import listed
from ..i18n import mark, tr
from ..pressuremeter.settings import Settings
from ..tables.plates import PLATE_TESTS, STRUCTURE_MODULI
from ..tables.results import LOOPS, RESULTS, STRENGTH, split_flags
from ..tables.schema import Table
from ..tables.section import GAPS
from ..tables.site import REJECTED
from ..tables.triaxial import ENVELOPE
from ..tables.tunnel import STATION_FLAGS, STATIONS
from .document import Block, Bullets, Grid, Heading, Paragraph
from .parts import SiteToReport, declared, grid, span

#: Each method is described where the report has the table that it makes.
_METHODS = (
    (
        RESULTS,
        mark(
            "Modulus and yield pressure. The straight part of first loading gives G = R0/(2k), with k its slope of "
            "radius on pressure and R0 its mid radius, and E = 2(1 + ν)G. Py is fitted by least squares to the curve "
            "beyond yield, after Takeuchi and Ohhashi, “A consideration to the position of yield point in the "
            "stress-deformation curve obtained from borehole load test”. Pressures are gross."
        ),
    ),
    (
        RESULTS,
        mark(
            "Critical strain. ε0 is the strain at Py along the straight line carried back to zero pressure, after "
            "Kohmura, “A study on critical strain of rock mass using pressuremeter test”. With reported values only, "
            "ε0 = (1 + ν)Py/E. A wall counts as disturbed where the straight part starts at 40 % of Py or later."
        ),
    ),
    (
        RESULTS,
        mark(
            "c and φ of one test come from fitting the expansion of a cavity in Mohr-Coulomb ground to its curve, "
            "after Abe's paper on a new method of borehole load testing (2005)."
        ),
    ),
    (LOOPS, mark("Loops. The slope of pressure on cavity strain in an unload-reload loop is 2G.")),
    (
        STRENGTH,
        mark(
            "c and φ of a unit come from a line through Py against depth, as Py = c cos φ + (1 + sin φ)σh, after "
            "Takeuchi and Ohhashi. A line that no real c and φ can give has no answer."
        ),
    ),
    (
        STATIONS,
        mark(
            "Tunnel. εr is the larger of the elastic strains at the crown and the wall of a deep, unlined circular "
            "tunnel. E and ε0 are kriged to each station from the tests in reach. After Kohmura, ε0/εr below 1 is "
            "critical, from 1 to 2 calls for caution, and from 2 is stable."
        ),
    ),
    (GAPS, mark("Coverage. The default spacing and depth of holes follow EN 1997-2, annex B.3, at second hand.")),
    (
        ENVELOPE,
        mark(
            "Triaxial strength. Peak strength is a power law for each joint angle, and residual strength one for all "
            "angles, after Adachi and Hayashi, “Effects of joints on mechanical properties of soft rocks”. The rock "
            "mass lies between the intact peak and the residual strength."
        ),
    ),
    (PLATE_TESTS, mark("Plate load tests. A rigid plate of radius a gives E = π a (1 − ν²)/2 · Δp/Δδ.")),
    (
        STRUCTURE_MODULI,
        mark(
            "Scale effect. Joint stiffness is fitted to each plate test in a plane-strain finite element model, which "
            "is then loaded at the structure's width, after Iwata, Sasaki and Yoshinaka, “Analytical studies "
            "concerning scale effect of deformation properties in plate loading test by multiple yield model”."
        ),
    ),
)
_LIMITS = (
    (
        RESULTS,
        mark(
            "This is a screening. It shows where to look closer, and does not replace design or an engineer's review."
        ),
    ),
    (RESULTS, mark("A test that did not yield gives a lower bound. That can prove ground stable, and nothing worse.")),
    (
        RESULTS,
        mark(
            "Takeuchi's model holds shear strength constant after yield. In frictional ground it can read Py, and "
            "with it ε0, up to a third too high, which is on the unsafe side."
        ),
    ),
    (
        RESULTS,
        mark(
            "Unless it is given, σh is worked out from depth. Intervals express scatter and the uncertainty of σh; "
            "they do not cover a wrong model, a wrong calibration or ground that no test met."
        ),
    ),
    (RESULTS, mark("The coefficients of Sakurai's band are recalled, not checked against his paper.")),
    (
        STATIONS,
        mark(
            "The tunnel's strain takes no account of support, groundwater, swelling, creep, the sequence of "
            "excavation or blocks that fall along joints. It does not hold under less than one diameter of cover."
        ),
    ),
    (STATIONS, mark("A fault or weak band between boreholes is not seen. Unknown ground is not stable ground.")),
    (
        STRUCTURE_MODULI,
        mark("The modulus at a structure's width rests on the joint spacing and rock modulus that were assumed."),
    ),
)
#: More different values of an assumption than this are given as a range.
_MOST_VALUES = 4


def assumptions(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    rows = [(tr("Tests"), *row) for row in _recorded(RESULTS, tests, "poisson", "unit_weight", "k0", "method")]
    settings = [Settings.from_json(text) for text in tests["settings"].dropna().unique()]
    if settings:
        spread = listed(f"{100 * own.sigma_h_uncertainty:g}" for own in settings)
        residual = listed(
            tr("no dilation") if own.phi_residual is None else f"{own.phi_residual:g}" for own in settings
        )
        rows += [
            (tr("Tests"), tr("Uncertainty of σh (%)"), spread),
            (tr("Tests"), tr("Residual friction angle φr (°)"), residual),
            (tr("Tests"), tr("Loop modulus"), listed(own.loop_method for own in settings)),
        ]
    if tests["version"].notna().any():
        rows += [(tr("Tests"), *row) for row in _recorded(RESULTS, tests, "version")]
    stations = site.along()
    if len(stations):
        names = ("diameter_m", "poisson", "unit_weight", "lateral_k")
        rows += [(tr("Tunnel"), *row) for row in _recorded(STATIONS, stations, *names)]
    return [Grid((tr("Applies to"), tr("Assumption"), tr("Value")), rows, "lll")]


def _recorded(table: Table, frame: pd.DataFrame, *names: str) -> list[tuple[str, str]]:
    rows = []
    for name in names:
        values = frame[name].dropna().unique()
        if not len(values):
            text = tr("not recorded")
        elif table[name].kind is str:
            text = listed(values)
        elif len(values) > _MOST_VALUES:
            text = span(min(values), max(values))
        else:
            text = listed(f"{value:.4g}" for value in sorted(values))
        rows.append((table[name].alias, text))
    return rows


def methods(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    blocks: list[Block] = [Paragraph(tr(text)) for table, text in _METHODS if len(site.tables.get(table.name, ()))]
    if tests["version"].isna().any():
        text = tr(
            "Some results do not record that RockStrain made them. They are shown as given, whatever their method."
        )
        blocks.insert(0, Paragraph(text, "notice"))
    return blocks


def limits(site: SiteToReport) -> list[Block]:
    lines = [tr(text) for table, text in _LIMITS if table is RESULTS or len(site.tables.get(table.name, ()))]
    stations = site.along()
    lengths = stations["to_m"] - stations["from_m"]
    flags = [split_flags(text) for text in stations["flags"]]
    found = {code: [code in own for own in flags] for code in STATION_FLAGS}
    codes = [code for code, own in found.items() if any(own)]
    columns = [
        (tr("Where the screening is weak"), "l", [tr(STATION_FLAGS[code]) for code in codes]),
        (tr("Length (m)"), "r", [f"{lengths[found[code]].sum():.0f}" for code in codes]),
    ]
    return [Bullets(lines), *grid(columns)]


def unused_input(site: SiteToReport) -> list[Block]:
    source, line, reason = declared(REJECTED, site[REJECTED], "source", "line", "reason")
    # One fault of a logger or a file comes back on many lines, and gets one row.
    lines: dict[tuple[Any, Any], list[Any]] = {}
    for name, number, why in zip(source[2], line[2], reason[2]):
        lines.setdefault((name, why), []).append(number)
    rejected = grid(
        [
            (source[0], "l", [name for name, _ in lines]),
            (line[0], "l", [listed(numbers) for numbers in lines.values()]),
            (reason[0], "l", [why for _, why in lines]),
        ]
    )
    notes: list[Block] = [Bullets(site.notes)] if site.notes else []
    return [*notes, *([Heading(tr(REJECTED.title))] if notes and rejected else []), *rejected]
