"""The whole report, chapter by chapter."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from datetime import date

from ... import __version__
from ..errors import InputError
from ..i18n import tr, translation_note
from ..plots.fonts import has_japanese
from ..progress import Progress, portion, silent
from ..tables.plates import PLATE_TESTS
from ..tables.results import LOOPS, RESULTS, STRENGTH
from ..tables.site import BOREHOLES
from ..tables.triaxial import ENVELOPE, LAB_FIELD, TRIAXIAL
from ..tables.tunnel import CORE_VALUES, STATIONS
from . import GENERATED, MOST_TESTS, TITLE_BLOCK, USUAL_SHEETS, basis
from .closure import closure_and_support
from .comparisons import lab_against_field, monitoring
from .cores import cores
from .document import Block, Document, Grid, Heading
from .drawings import long_sections, plan_map
from .evidence import evidence
from .findings import findings
from .ground import unit_parameters
from .jointed_rock import jointed_rock
from .parts import STRENGTH_GROUP, SiteToReport
from .reaches import reaches_and_gaps
from .sheets import prepare_tests, sheets


def compose(
    site: SiteToReport,
    title: str = "",
    note: str = "",
    most_sheets: int = USUAL_SHEETS,
    progress: Progress = silent,
    title_block: Mapping[str, str] | None = None,
) -> Document:
    """The report on a site, from whichever tables it has. A chapter with nothing to say is left out.

    ``title_block`` has texts by the keys of TITLE_BLOCK. Those that it lacks get room to be written in by hand.

    >>> results = RESULTS.frame([{"test_id": "A", "status": "no_yield", "py_lo_mpa": 9}])
    >>> [chapter.anchor for chapter in compose(SiteToReport({"results": results})).chapters]
    ['findings', 'map', 'units', 'tests', 'assumptions', 'methods', 'limits']
    """
    check_size(len(site[RESULTS]))
    site = _with_names(site)
    tests = prepare_tests(site[RESULTS])
    drawn = tr("Map and long section") if len(site.along()) else tr("Map")
    # Cores alone have their own chapter.
    tested = len(tests) > 0 or len(site[STRENGTH]) > 0
    # Each chapter has the share of the work that is done when it starts.
    chapters = (
        (0.0, "findings", tr("Findings"), lambda _: findings(site, tests)),
        (0.02, "map", drawn, lambda _: [*plan_map(site, tests), *long_sections(site, tests)]),
        (0.08, "reaches", tr("Reaches and gaps"), lambda _: reaches_and_gaps(site)),
        (0.09, "closure", tr("Closure and support"), lambda _: closure_and_support(site)),
        (0.11, "evidence", tr("What the map rests on"), lambda _: evidence(site, tests)),
        (0.11, "monitoring", tr("Monitoring"), lambda _: monitoring(site)),
        (0.13, "cores", tr("Cores"), lambda _: cores(site)),
        (0.14, "units", tr("Parameters by unit"), lambda _: unit_parameters(site, tests) if tested else []),
        (0.17, "rock", tr("Jointed rock"), lambda step: jointed_rock(site, step)),
        (0.23, "laboratory", tr("Laboratory against field"), lambda _: lab_against_field(site, tests)),
        (0.25, "tests", tr("Pressuremeter tests"), lambda step: sheets(site, tests, most_sheets, step)),
        (1.0, "assumptions", tr("Assumptions"), lambda _: basis.assumptions(site, tests)),
        (1.0, "methods", tr("Methods"), lambda _: basis.methods(site, tests)),
        (1.0, "limits", tr("Limits of screening"), lambda _: basis.limits(site)),
        (1.0, "unused", tr("Input that was not used"), lambda _: basis.unused_input(site)),
    )
    blocks: list[Block] = []
    count = 0
    for (start, anchor, name, write), end in zip(chapters, [*(chapter[0] for chapter in chapters[1:]), 1.0]):
        progress(start)
        if own := write(portion(progress, start, end)):
            count += 1
            blocks += [Heading(f"{count}. {name}", 1, anchor), *own]

    usual = tr("Pressuremeter test report") if len(tests) or not site.has(CORE_VALUES) else tr("Report on the cores")
    title = title.strip() or (tr("Tunnel screening report") if site.has(STATIONS) else usual)
    subtitle = tr("Made with RockStrain {version} on {date}").format(version=__version__, date=date.today().isoformat())
    notices, footer = [text for text in (note.strip(), translation_note()) if text], title
    if _is_generated(site):
        notices.insert(0, tr("This site is generated, as an example. Nothing in this report was measured."))
        footer = tr("Generated site, not measured · {title}").format(title=title)
    entries = [(title_block or {}).get(name, "").strip() for name in TITLE_BLOCK]
    signed = Grid([tr(text) for text in TITLE_BLOCK.values()], [entries], "l" * len(entries))
    return Document(title, subtitle, notices, blocks, footer, "ja" if has_japanese(tr("Findings")) else "en", signed)


def check_size(tests: int) -> None:
    if tests > MOST_TESTS:
        text = tr("{count} tests are too many for one report. Select or filter at most {most} of them.")
        raise InputError(text.format(count=tests, most=MOST_TESTS))


def _with_names(site: SiteToReport) -> SiteToReport:
    """The tests' tables name their ground, where the files gave it only a code."""
    tables = [RESULTS, LOOPS, CORE_VALUES, LAB_FIELD, TRIAXIAL, ENVELOPE, PLATE_TESTS]
    tables += [STRENGTH] * (STRENGTH_GROUP not in site[RESULTS])
    given = {table.name: site[table] for table in tables if site.has(table)}
    named = {name: frame.assign(unit=site.names.spelt_out(frame["unit"])) for name, frame in given.items()}
    return replace(site, tables={**site.tables, **named})


def _is_generated(site: SiteToReport) -> bool:
    return any(GENERATED in note for table in (RESULTS, BOREHOLES) for note in site[table]["note"].dropna())
