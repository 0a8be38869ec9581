"""The report, as one HTML file or a PDF."""

from __future__ import annotations

import math
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCsException, QgsPointXY

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.progress import portion
from ...core.report import ASSUMED, MOST_SHEETS, SUBJECTS, TITLE_BLOCK, USUAL_SHEETS
from ...core.tables.closure import LEVELS, ROUTES, SUPPORT_CLASSES, SUPPORT_REACHES
from ...core.tables.plates import PLATE_READINGS, PLATE_TESTS, STRUCTURE_MODULI
from ...core.tables.results import LOOPS, RESULTS, STRENGTH
from ...core.tables.schema import X, Y
from ...core.tables.section import GAPS, REACHES
from ...core.tables.site import READINGS, REJECTED, STRATA
from ...core.tables.triaxial import ENVELOPE, LAB_FIELD, ROCK_MASS, TRIAXIAL
from ...core.tables.tunnel import CHECKS, CORE_VALUES, LEFT_OUT, MONITORING, PROPOSALS
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..inputs.hole_parameters import borehole_parameters, strata_parameter

if TYPE_CHECKING:
    from ...core.report.parts import SiteToReport
    from ..framework.run import Run

#: The further tables, each a parameter of its name in capitals, with the fields that it needs and its help.
_USUAL = (
    (REACHES, ("from_m", "to_m", "concern"), mark("Listed as they are. Without them, the stations give them.")),
    (GAPS, ("from_m", "to_m", "reason"), mark("Listed among the findings, and drawn under the long section.")),
    (LOOPS, ("test_id", "g_mpa"), mark("Listed on each test's sheet, and plotted against strain.")),
    (STRENGTH, (), mark("c and φ of each unit.")),
    (REJECTED, ("reason",), mark("The input that the import could not use, listed at the end.")),
)
_FURTHER = (
    (CORE_VALUES, ("test_id",), mark("For the chapter on the cores, and for the map and the long section.")),
    (LEFT_OUT, ("test_id", "reason"), mark("Named on the first page, and listed with their reasons.")),
    (CHECKS, ("verdict", "error_ln"), mark("For how well the holes foretell each other.")),
    (ROUTES, ("alignment", "length_m"), mark("For which route is better, and why.")),
    (LEVELS, ("from_m", "to_m", "low_m", "high_m", "class"), mark("Drawn behind the long section.")),
    (SUPPORT_REACHES, ("from_m", "to_m", "support_class"), mark("Listed, with the total length of each support.")),
    (SUPPORT_CLASSES, (), mark("Listed among the assumptions.")),
    (PROPOSALS, ("chainage_m",), mark("The first is named among the next steps.")),
    (MONITORING, ("chainage_m", "settlement_mm", "latest"), mark("The measured settlements, listed and drawn.")),
    (LAB_FIELD, ("test_id", "verdict"), mark("Listed, and the weakest tests drawn.")),
    (TRIAXIAL, ("sigma3_mpa", "q_peak_mpa"), mark("Listed, and drawn with their envelopes.")),
    (ENVELOPE, ("beta_peak",), mark("The power laws of each unit, with their c and φ.")),
    (ROCK_MASS, ("chainage_m", "strength_class"), mark("The stations with the strength of the jointed rock.")),
    (PLATE_TESTS, ("test_id", "e_deform_mpa"), mark("The moduli of each plate load test.")),
    (PLATE_READINGS, ("test_id", "pressure_mpa", "settlement_mm"), mark("For the curves of the plate load tests.")),
    (STRUCTURE_MODULI, ("test_id", "e_structure_mpa"), mark("The plate tests' moduli, scaled to the structure.")),
)


class Report(Algorithm):
    ID, GROUP, TITLE = "report", "site", mark("Write the report")
    HELP = mark(
        "Writes one self-contained HTML file or PDF for a client. Its first page says where the trouble is, how sure "
        "that is and what to do next. Then come the map, the long section, closure and support, the cores, the "
        "parameters of each unit, a sheet for each test, and the assumptions, methods and limits of screening.\n"
        "It needs the results, the stations or the rock mass from cores. Each further layer adds its part."
    )

    def inputs(self) -> list[p.Parameter]:
        usual, further = (
            [p.source(table.name.upper(), tr(table.title), tr(text), optional=True) for table, _, text in tables]
            for tables in (_USUAL, _FURTHER)
        )
        sheets = tr("With more tests than this, all are listed, and the picked and doubtful ones get the sheets.")
        output = tr("End the name in .html or .pdf.")
        own = tr("Leave it empty for the value that the site's GeoPackage records, or else the usual one.")
        diameter = tr("Needed only if the stations have no field diameter_m.")
        entry = tr("For the title block. Left empty, it has room to be written in by hand.")
        stated = tr("Only stated among the assumptions. Leave it empty for what the site's GeoPackage records.")
        return [
            p.source(
                "RESULTS", tr("Test results"), tr("One row for each test, with test_id and its values."), optional=True
            ),
            p.source("READINGS", tr("Readings"), tr("For the curve on each test's sheet."), optional=True),
            p.source("STATIONS", tr("Stations"), tr("For the reaches to watch and the long section."), optional=True),
            *borehole_parameters(tr("Adds the holes that have no test to the map and the section.")),
            strata_parameter(),
            *usual,
            p.text("TITLE", tr("Title of the report"), tr("Such as the name of the project."), optional=True),
            *(p.text(name, tr(text), entry, optional=True) for name, text in TITLE_BLOCK.items()),
            *p.advanced(
                p.text("NOTE", tr("Note under the title"), tr("Such as the report's status."), optional=True),
                p.number("MAX_SHEETS", tr("Most test sheets"), sheets, USUAL_SHEETS, 0, MOST_SHEETS, whole=True),
                p.number("DOUBT", tr("Chance that counts as doubt"), own, None, 0.001, 1, optional=True),
                p.number("MAX_OFFSET", tr("Greatest distance from the axis (m)"), own, None, 0, optional=True),
                p.field("GROUP_FIELD", tr("Group by"), own, "RESULTS", optional=True),
                p.number("DIAMETER", tr("Tunnel diameter (m)"), diameter, None, 0.1, 100, optional=True),
                *further,
                p.text("LEVELS_FROM", tr("Source of the levels"), stated, optional=True),
                *(p.number(name, tr(text), stated, optional=True) for name, text in ASSUMED.items()),
            ),
            p.file_output("OUTPUT", tr("Report"), output, "HTML (*.html);;PDF (*.pdf)", optional=False),
        ]

    def execute(self, run: Run) -> None:
        from ...core.report.compose import compose
        from ...core.report.web_page import to_html
        from ..printing.pdf import write_pdf

        as_pdf = is_pdf(run.file_place("OUTPUT").path)
        if not any(run.given(name.upper()) for name in SUBJECTS):
            raise InputError(
                tr("There is nothing to report. Give the test results, the stations or the cores' values.")
            )
        _take_recorded_settings(run)
        site, sheets = _read_site(run), int(run.number("MAX_SHEETS"))
        if (count := len(site[RESULTS])) > sheets:
            text = tr("Only {shown} of the {count} tests get a sheet. Raise MAX_SHEETS, or report part of the site.")
            run.warn(text.format(shown=sheets, count=count))
        entries, progress = {name: run.text(name) for name in TITLE_BLOCK}, portion(run.progress, 0.1, 0.95)
        document = compose(site, run.text("TITLE"), run.text("NOTE"), sheets, progress, entries)

        def save(draft: str) -> None:
            if as_pdf:
                write_pdf(document, draft, lambda _: run.stop_if_cancelled())
            else:
                Path(draft).write_text(to_html(document), encoding="utf-8")

        run.write_file("OUTPUT", save)


def is_pdf(path: Path) -> bool:
    """Whether a report of this name is a PDF. Refuses a name that is neither that nor HTML."""
    if path.suffix.lower() not in (".html", ".htm", ".pdf"):
        raise InputError(tr("{path} is not the name of a report. End it in .html or .pdf.").format(path=path))
    return path.suffix.lower() == ".pdf"


def _take_recorded_settings(run: Run) -> None:
    """What the user left empty is as the layers were made."""
    from ..site.recorded import SETTINGS, recorded_settings

    try:
        found = recorded_settings({table: run.layer(table.upper()) for table in SETTINGS if run.given(table.upper())})
    except InputError as error:
        run.warn(tr("The site's own settings could not be read, so the usual ones apply. {cause}").format(cause=error))
        return
    run.parameters = {**run.parameters, **{name: value for name, value in found.items() if not run.given(name)}}


def _read_site(run: Run) -> SiteToReport:
    from ...core.report.compose import check_size
    from ...core.report.parts import STRENGTH_GROUP, SiteToReport
    from ..inputs.hole_reading import read_boreholes, read_stations
    from ..layers.grids import Grid
    from ..site.recorded import strength_groups

    check_size(run.source("RESULTS").featureCount() if run.given("RESULTS") else 0)
    placed = {
        "stations": read_stations(run) if run.given("STATIONS") else None,
        "results": run.read("RESULTS", RESULTS, ["test_id"]) if run.given("RESULTS") else None,
        "core_values": run.read("CORE_VALUES", CORE_VALUES, ["test_id"]) if run.given("CORE_VALUES") else None,
        "boreholes": read_boreholes(run),
    }
    layers = {name: layer for name, layer in placed.items() if layer is not None}
    anchor = next((layer for layer in layers.values() if layer.frame[X].notna().any()), next(iter(layers.values())))
    grid = Grid.around(run, anchor)
    tables = {name: grid.bring(layer) for name, layer in layers.items()}
    north = _north(run, grid.crs, *grid.bring(anchor)[[X, Y]].median())
    if "results" in tables and (groups := strength_groups(tables["results"], run.text("GROUP_FIELD"))) is not None:
        tables["results"][STRENGTH_GROUP] = groups
    if "stations" in tables and run.given("DIAMETER"):
        tables["stations"] = tables["stations"].fillna({"diameter_m": run.number("DIAMETER")})

    others = [(table, needed) for table, needed, _ in (*_USUAL, *_FURTHER)]
    others += [(STRATA, ("hole_id", "top_m", "base_m")), (READINGS, ("test_id", "pressure_mpa", "radius_mm"))]
    for table, needed in others:
        if run.given(table.name.upper()) and table.name not in tables:
            progress = portion(run.progress, 0, 0.1 if table is READINGS else 0)
            layers[table.name] = run.read(table.name.upper(), table, needed, progress=progress)
            tables[table.name] = layers[table.name].frame

    name = " ".join(filter(None, (grid.crs.authid(), grid.crs.description()))) if grid.crs.isValid() else ""
    if grid.crs != grid.layer_crs:
        name = tr("true metres from the middle of the site")
    notes = [note for layer in layers.values() for note in layer.notes]
    settings = {key.lower(): run.number(key) for key in ("DOUBT", "MAX_OFFSET") if run.given(key)}
    assumed = {key: run.number(key) for key in ASSUMED if run.given(key)}
    return SiteToReport(tables, name, north, notes, settings=assumed, levels_from=run.text("LEVELS_FROM"), **settings)


def _north(run: Run, crs: Crs, x: float, y: float) -> float:
    """True north at a point, in degrees clockwise from the grid's y axis; 0 on a grid that is not on the Earth."""
    from ..layers.metres import on_earth, transformer

    if not (on_earth(crs) and math.isfinite(x + y)):
        return 0.0
    transform = transformer(crs, Crs("EPSG:4326"), run.context.transformContext())
    try:
        here, up = (transform.transform(QgsPointXY(x, y + step)) for step in (0, 100))
    except QgsCsException:
        return 0.0
    return -math.degrees(math.atan2((up.x() - here.x()) * math.cos(math.radians(here.y())), up.y() - here.y()))
