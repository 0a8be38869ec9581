"""The last chapters: the assumptions, the methods, the limits of screening, and the input that was not used."""

from __future__ import annotations

from typing import Any, Union

import pandas as pd

from ..boreholes.values import listed
from ..i18n import mark, tr
from ..pressuremeter.settings import Settings
from ..tables.closure import ROUTES, SUPPORT_CLASSES
from ..tables.plates import PLATE_TESTS, STRUCTURE_MODULI
from ..tables.results import LOOPS, RESULTS, STRENGTH, STRESS_SOURCES
from ..tables.schema import Table
from ..tables.section import GAPS
from ..tables.site import REJECTED
from ..tables.triaxial import ENVELOPE
from ..tables.tunnel import CORE_VALUES, STATIONS
from . import ASSUMED
from .document import Block, Bullets, Grid, Heading, Paragraph
from .parts import SiteToReport, declared, grid, label, span

#: A table, or one of the subjects in ``_applies``, or None for every report; and a text that holds where it has that.
_Text = tuple[Union[Table, str, None], str]
_METHODS: tuple[_Text, ...] = (
    (
        RESULTS,
        mark(
            "Modulus and yield pressure. The straight part of first loading gives G = R0/(2k), with k its slope of "
            "radius on pressure and R0 its mid radius, and E = 2(1 + ν)G. Unless a method is chosen, Py comes from a "
            "model that follows the readings: that of Takeuchi and Ohhashi, “A consideration to the position of yield "
            "point in the stress-deformation curve obtained from borehole load test”, where it does, and else Abe's. "
            "Where none does, Py is the end of the straight part. Pressures are gross."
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
            "c, φ and σh of one test come from fitting the expansion of a cavity in Mohr-Coulomb ground to its curve, "
            "in large strain, after Abe's paper on a new method of borehole load testing (2005). c and φ are in "
            "effective stress where the water level is known, and else in total stress. Undrained strength and limit "
            "pressure follow Gibson and Anderson, and the friction angle without cohesion follows Hughes."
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
            "tunnel. E and ε0 are kriged to each station from the tests and cores in reach that are in its own kind of "
            "ground. After Kohmura, ε0/εr below 1 is critical, from 1 to 2 calls for caution, and from 2 is stable. "
            "Whatever its ratio, a station is not called stable in soil, on tests in other ground, on strength that a "
            "deeper test owes to its depth, because weaker tests were left out, or where cores leave a real chance "
            "that it is critical."
        ),
    ),
    (
        "ground",
        mark(
            "Ground. Each stratum is soil or rock by its description and legend, unless the engineer has said which. "
            "Rockhead, the ground at the face and the water level are estimated between the holes. Water that stands "
            "above the ground counts in the load."
        ),
    ),
    (
        CORE_VALUES,
        mark(
            "Cores. σci is measured, or a multiple of the point load index, and ε0 = σci/Ei. Both multiples are fitted "
            "to the site's own pairs where it has them. GSI is given, or follows from RQD and core loss. The mass's "
            "modulus follows Hoek and Diederichs, and its c and φ follow Hoek, Carranza-Torres and Corkum (2002). "
            "Cores are taken to overstate the ground by a usual factor, which field tests beside them correct."
        ),
    ),
    (
        "p_squeeze",
        mark(
            "Closure. The ground's curve is Duncan Fama's for Mohr-Coulomb ground, under the larger of the vertical "
            "and the horizontal stress all round. Many equally likely sets of c, φ and E give its median and interval. "
            "Squeezing begins at a closure of 1 %, after Hoek and Marinos, and is likely from an even chance."
        ),
    ),
    (
        "support_class",
        mark(
            "Support. It takes load after the share of closure that Vlachopoulos and Diederichs give for its distance "
            "behind the face, and is elastic up to its capacity. Sprayed concrete is a closed ring at full strength."
        ),
    ),
    (
        "routes",
        mark(
            "Routes. A metre that is critical, squeezing or in soil counts three times as much against a route as a "
            "metre of caution. What is untested counts as the worst, so that no route wins by it."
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
_LIMITS: tuple[_Text, ...] = (
    (
        None,
        mark(
            "This is a screening. It shows where to look closer, and does not replace design or an engineer's review."
        ),
    ),
    (RESULTS, mark("A test that did not yield gives a lower bound. That can prove ground stable, and nothing worse.")),
    (
        RESULTS,
        mark(
            "Takeuchi's model holds shear strength constant after yield. Where it gives Py in frictional ground, it "
            "can read Py, and with it ε0, up to a third too high, which is on the unsafe side."
        ),
    ),
    (
        RESULTS,
        mark(
            "Unless σh or K0 is given, σh comes from the curve of a test that went well past yield, and else from "
            "depth. Intervals express scatter and the uncertainty of σh; they do not cover a wrong model, a wrong "
            "calibration or ground that no test met."
        ),
    ),
    (RESULTS, mark("The coefficients of Sakurai's band are recalled, not checked against his paper.")),
    (
        STATIONS,
        mark(
            "The method is for rock. The ratio ε0/εr takes no account of support, water pressure in the ground, "
            "swelling, creep, the sequence of excavation or blocks that fall along joints. It does not hold under "
            "less than one diameter of cover. Below 2 it says that the ground yields, and not how badly."
        ),
    ),
    (
        "p_squeeze",
        mark(
            "Closure and support are for a deep, circular tunnel under equal stress all round. Closure without "
            "support hangs on the cohesion, which tests fix poorly; the support pressure depends on it far less."
        ),
    ),
    (
        CORE_VALUES,
        mark(
            "Cores are the pieces that survived, and each step from them to the rock mass is a loose correlation. "
            "Without field tests beside them, their bias on this site is not known."
        ),
    ),
    (
        "recalled",
        mark(
            "The equations for cores, for closure behind the face and for the ring are recalled, and not checked "
            "against their papers."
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
    rows = [(tr("Tests"), *row) for row in _of_tests(tests)] + [(tr("Tunnel"), *row) for row in _of_tunnel(site)]
    if not rows:
        return []
    classes = site[SUPPORT_CLASSES]
    given = grid(declared(SUPPORT_CLASSES, classes, *SUPPORT_CLASSES.names))
    headings = (tr("Applies to"), tr("Assumption"), tr("Value"))
    return [Grid(headings, rows, "lll"), *[Heading(tr(SUPPORT_CLASSES.title))] * bool(given), *given]


def _of_tests(tests: pd.DataFrame) -> list[tuple[str, str]]:
    if tests.empty:
        return []
    rows = _recorded(RESULTS, tests, "poisson", "unit_weight", "method")
    if len(sources := tests["stress_from"].value_counts()):
        counts = ", ".join(f"{label(code, STRESS_SOURCES)} ({count})" for code, count in sources.items())
        rows.append((tr("Source of σh (number of tests)"), counts))
    rows += [(tr("K0, where σh is from depth"), text) for _, text in _recorded(RESULTS, tests, "k0")]
    if settings := [Settings.from_json(text) for text in tests["settings"].dropna().unique()]:
        usual = tr("the contractor's, or else about 30")
        rows += [
            (
                tr("Uncertainty of a σh that is not from the curve (%)"),
                listed(f"{100 * own.sigma_h_uncertainty:g}" for own in settings),
            ),
            (
                tr("Residual friction angle φr (°)"),
                listed(usual if own.phi_residual is None else f"{own.phi_residual:g}" for own in settings),
            ),
            (tr("Loop modulus"), listed(own.loop_method for own in settings)),
        ]
    return rows + (_recorded(RESULTS, tests, "version") if tests["version"].notna().any() else [])


def _of_tunnel(site: SiteToReport) -> list[tuple[str, str]]:
    stations = site.along()
    if stations.empty:
        return []
    rows = [(tr("Source of the levels"), site.levels_from or tr("not recorded"))]
    rows += _recorded(STATIONS, stations, "diameter_m", "poisson", "unit_weight", "lateral_k")
    # The settings of a support that nobody gave would only mislead.
    idle = {"STRAIN_LIMIT": not _applies(site, "p_squeeze")}
    idle |= dict.fromkeys(("SAFETY_FACTOR", "FACE_DISTANCE"), not _applies(site, "support_class"))
    ring = "LINING_THICKNESS" in site.settings or site[SUPPORT_CLASSES]["thickness_m"].notna().any()
    idle |= dict.fromkeys(("LINING_MODULUS", "LINING_STRENGTH"), not ring)
    known = [name for name in ASSUMED if name in site.settings and not idle.get(name)]
    return rows + [(tr(ASSUMED[name]), f"{site.settings[name]:g}") for name in known]


def _applies(site: SiteToReport, subject: Table | str | None) -> bool:
    """Whether the report has this table, or stations with this field."""
    if not isinstance(subject, str):
        return subject is None or len(site.tables.get(subject.name, ())) > 0
    if subject == "recalled":
        return _applies(site, CORE_VALUES) or _applies(site, "support_class")
    return len(site[ROUTES]) > 1 if subject == "routes" else bool(site[STATIONS][subject].notna().any())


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
    blocks: list[Block] = [Paragraph(tr(text)) for subject, text in _METHODS if _applies(site, subject)]
    if tests["version"].isna().any():
        text = tr(
            "Some results do not record that RockStrain made them. They are shown as given, whatever their method."
        )
        blocks.insert(0, Paragraph(text, "notice"))
    return blocks


def limits(site: SiteToReport) -> list[Block]:
    return [Bullets([tr(text) for subject, text in _LIMITS if _applies(site, subject)])]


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
