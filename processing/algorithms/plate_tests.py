"""Plate load tests from an AGS file or from tables."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.plates import PLATE_READINGS, PLATE_TESTS, UNUSABLE
from ...core.tables.site import REJECTED
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..inputs import link_parameters
from ..styles.plates import style_plate_tests

if TYPE_CHECKING:
    import pandas as pd

    from ...core.formats.gathering import Gathered
    from ...core.rockmass.plate_files import Defaults, PlateReadings
    from ..framework.run import Run
    from ..inputs.linking import Holes

#: Tests on one page of a PDF, and in a picture, which has only one page.
PER_PAGE, PER_PICTURE = 6, 24


class PlateTests(Algorithm):
    ID = "plate_tests"
    GROUP = "rockmass"
    TITLE = mark("Plate load tests")
    HELP = mark(
        "Reads plate load tests from an AGS file (PLTG and PLTT), or from tables linked to a point layer, and writes "
        "their moduli to their locations. A table needs a pressure or a load, a settlement or numbered gauges, and "
        "the plate's diameter. Each modulus is E = π a (1 − ν²)/2 · Δp/Δδ. The deformation modulus follows the "
        "envelope of first loading. The secant modulus spans the last loading to the highest pressure, and the "
        "tangent modulus its upper half."
    )
    OUTPUTS = (
        Output("TESTS", PLATE_TESTS, mark("A point for each test, with its moduli."), style_plate_tests),
        Output("READINGS", PLATE_READINGS, mark("Pressure and mean settlement, in the order of the readings.")),
        Output("REJECTED", REJECTED, mark("Files, tests and rows that were not used, each with its reason.")),
    )

    def inputs(self) -> list[Parameter]:
        ags_help = tr("An AGS file with plate tests and their locations. Leave it empty to read tables.")
        diameter_help = tr("For tests whose file does not give it.")
        plot_help = tr("Each test's curve with the lines of its moduli. A PDF takes any number of tests.")
        unit = link_parameters.unit_parameter
        return [
            parameters.file("INPUT", tr("AGS file"), ags_help, "AGS (*.ags *.AGS);;* (*)", optional=True),
            parameters.crs("CRS", tr("CRS of the AGS file"), tr("Most AGS files do not state it.")),
            *link_parameters.source_parameters(optional=True),
            parameters.number("PLATE_DIAMETER", tr("Diameter of the plate (m)"), diameter_help, None, 0, None, True),
            parameters.poisson(),
            *link_parameters.placing_parameters(),
            *parameters.advanced(
                unit("PRESSURE_UNIT", tr("Pressure unit"), link_parameters.PRESSURE_UNITS),
                unit("LOAD_UNIT", tr("Load unit"), ("kN", "N", "MN", "tf", "kgf", "kip", "lbf")),
                unit("SETTLEMENT_UNIT", tr("Settlement unit"), link_parameters.LENGTH_UNITS),
            ),
            *link_parameters.file_parameters(),
            parameters.figure_output("PLOT", tr("Plot"), plot_help),
        ]

    def execute(self, run: Run) -> None:
        from ...core.formats.placing import join_notes
        from ...core.progress import portion
        from ...core.rockmass.plate_files import Defaults
        from ...core.rockmass.plate_tests import tabulate
        from ...core.site import log_rejected
        from ...core.tables.schema import X
        from ..inputs import linking

        from_tables = any(map(run.given, ("CURVES", "ATTACHMENT_FIELD", "TABLE")))
        if run.given("INPUT") == from_tables or (from_tables and not run.given("BOREHOLES")):
            raise InputError(tr("Give either an AGS file, or a layer of locations with the tables of its tests."))
        units = (linking.chosen_unit(run, name) for name in ("PRESSURE_UNIT", "LOAD_UNIT", "SETTLEMENT_UNIT"))
        defaults = Defaults(run.optional_number("PLATE_DIAMETER") or math.nan, *units)
        holes, found = (_read_tables if from_tables else _read_ags)(run, defaults)

        tests, readings = tabulate(found.tests, run.number("POISSON"), portion(run.progress, 0.7, 0.9))
        tests = linking.place(tests, holes, run.context.transformContext())
        nowhere = tr("The location has no position, so the test is not on the map.")
        tests["message"] = [
            join_notes(message, nowhere if math.isnan(x) else None) for message, x in zip(tests["message"], tests[X])
        ]
        rejected = [*found.rejected, *(row for _, test in found.tests for row in test.rejected)]
        for test in tests[tests["status"] == UNUSABLE].itertuples():
            run.warn(f"{test.test_id}: {test.message}")
        text = tr("{count} plate test(s) were read, and {reduced} gave moduli. {rejected} item(s) were rejected.")
        run.info(text.format(count=len(tests), reduced=tests["e_deform_mpa"].count(), rejected=len(rejected)))

        run.write("TESTS", tests, holes.crs)
        run.write("READINGS", readings)
        run.write("REJECTED", log_rejected(run, rejected))
        if run.given("PLOT"):
            _plot(run, tests, readings)


def _read_tables(run: Run, defaults: Defaults) -> tuple[Holes, Gathered[PlateReadings]]:
    from ...core.formats.sheet import Sheet
    from ...core.progress import portion
    from ...core.rockmass.plate_files import find_columns, read_table
    from ..inputs import linking

    def screen(sheet: Sheet) -> None:
        find_columns(sheet)

    holes, progress = linking.read_holes(run), portion(run.progress, 0, 0.7)
    found = linking.gather_tests(
        run, holes, lambda record: read_table(record.sheet, defaults), progress, screen, need_depth=False
    )
    return holes, found


def _read_ags(run: Run, defaults: Defaults) -> tuple[Holes, Gathered[PlateReadings]]:
    from ...core.formats.ags import read_ags
    from ...core.progress import portion
    from ...core.rockmass.plate_ags import read_ags_plates
    from ..inputs import linking
    from ..inputs.ags_reading import ags_holes

    ags = read_ags(run.text("INPUT"), linking.chosen_unit(run, "ENCODING"), portion(run.progress, 0, 0.5))
    holes, rejected = ags_holes(run, ags)
    found = read_ags_plates(ags, holes.frame["hole_id"].dropna(), defaults, portion(run.progress, 0.5, 0.7))
    if not found.tests and not found.rejected:
        run.warn(
            tr("{file} has no plate load tests: its groups PLTG and PLTT are missing or empty.").format(file=ags.name)
        )
    for note in found.notes:
        run.info(note)
    found.rejected[:0] = rejected
    return holes, found


def _plot(run: Run, tests: pd.DataFrame, readings: pd.DataFrame) -> None:
    from matplotlib.backends.backend_pdf import PdfPages

    from ...core.plots.plates import plate_figure

    def save_pages(path: str) -> None:
        with PdfPages(path) as pages:
            for first in range(0, len(tests), PER_PAGE):
                run.stop_if_cancelled()
                pages.savefig(plate_figure(tests.iloc[first : first + PER_PAGE], readings))

    if len(tests) and run.file_place("PLOT").path.suffix.lower() == ".pdf":
        run.write_file("PLOT", save_pages)
        return
    if len(tests) > PER_PICTURE:
        run.warn(
            tr("The picture shows the first {count} tests. Save it as a PDF to have all.").format(count=PER_PICTURE)
        )
    run.write_figure("PLOT", lambda: plate_figure(tests.head(PER_PICTURE), readings))
