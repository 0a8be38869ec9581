"""Linking triaxial tests to boreholes, and reducing their curves."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.site import BOREHOLES, REJECTED
from ...core.tables.triaxial import TRIAXIAL, TRIAXIAL_READINGS
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..inputs import link_parameters as link
from ..styles.triaxial import style_triaxial

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..framework.run import Run

_STRAIN_UNITS = ("%", "fraction", "microstrain")


class LinkTriaxial(Algorithm):
    ID = "link_triaxial"
    GROUP = "rockmass"
    TITLE = mark("Link and reduce triaxial tests")
    HELP = mark(
        "Reads triaxial tests, places them in their boreholes, and reduces each curve to G, K, E, ν, peak and "
        "residual strength, and the volumetric strain at both. An unconfined test also gives the critical strain "
        "σc/E. A test that stops early has no residual strength. A curve needs an axial strain or displacement, a "
        "deviator stress, σ1 or load, and a confining stress; loads are corrected for the area before and after the "
        "peak. A table without strains is read as one peak to a row. Tests that name no hole are kept, off the map."
    )
    OUTPUTS = (
        Output("TESTS", TRIAXIAL, mark("One point for each specimen, ready for the envelopes."), style_triaxial),
        Output("READINGS", TRIAXIAL_READINGS, mark("The shearing stage of each curve, with corrected stresses.")),
        Output("REJECTED", REJECTED, mark("Files and rows that were not used, each with its reason.")),
    )

    def inputs(self) -> list[Parameter]:
        size_help = tr("For files that give loads, displacements or volumes but not the specimen's size.")
        area_help = tr("Loads are always corrected. Tick this if stresses too are just the load over the initial area.")
        slip_help = tr("From the horizontal, for specimens that soften and whose file has no line 'Slip angle'.")
        fit_help = tr("The moduli are the slopes of first loading between two shares of the peak strength.")
        volume_help = tr("Tick this if the files write dilation as positive although shortening is positive too.")
        return [
            *link.source_parameters(optional=True),
            *link.placing_parameters(),
            link.unit_parameter("PRESSURE_UNIT", tr("Stress unit"), link.PRESSURE_UNITS),
            link.unit_parameter("STRAIN_UNIT", tr("Strain unit"), _STRAIN_UNITS),
            *parameters.advanced(
                link.unit_parameter("LENGTH_UNIT", tr("Unit of sizes and displacements"), link.LENGTH_UNITS),
                parameters.number("SPECIMEN_DIAMETER", tr("Specimen diameter (mm)"), size_help, None, 1, optional=True),
                parameters.number("SPECIMEN_HEIGHT", tr("Specimen height (mm)"), size_help, None, 1, optional=True),
                parameters.boolean("UNCORRECTED", tr("Stresses still need the area correction"), area_help),
                parameters.boolean("DILATION_POSITIVE", tr("A gain of volume is positive"), volume_help),
                parameters.number("SLIP_ANGLE", tr("Angle of the slip plane (°)"), slip_help, 60, 30, 89),
                parameters.number("FIT_FROM", tr("Moduli from (% of the peak)"), fit_help, 10, 0, 100),
                parameters.number("FIT_TO", tr("Moduli up to (% of the peak)"), fit_help, 40, 0, 100),
            ),
            *link.file_parameters(),
            parameters.figure_output("PLOT", tr("Plot"), tr("Stress and volume against axial strain, for all curves.")),
        ]

    def execute(self, run: Run) -> None:
        from qgis.core import QgsCoordinateReferenceSystem

        from ...core.formats.placing import join_notes
        from ...core.progress import portion
        from ...core.rockmass.triaxial import Settings
        from ...core.rockmass.triaxial_curves import Assumed
        from ...core.rockmass.triaxial_tables import read_specimens, specimen_frames
        from ...core.site import log_rejected
        from ..inputs import linking

        settings = Settings(run.number("FIT_FROM") / 100, run.number("FIT_TO") / 100, run.number("SLIP_ANGLE"))
        if settings.fit_to <= settings.fit_from:
            raise InputError(tr("The range for the moduli is empty. Its end must lie above its start."))
        assumed = Assumed(
            stress_unit=linking.chosen_unit(run, "PRESSURE_UNIT"),
            strain_unit=linking.chosen_unit(run, "STRAIN_UNIT"),
            length_unit=linking.chosen_unit(run, "LENGTH_UNIT"),
            diameter_mm=run.optional_number("SPECIMEN_DIAMETER") or math.nan,
            height_mm=run.optional_number("SPECIMEN_HEIGHT") or math.nan,
            uncorrected=run.flag("UNCORRECTED"),
            dilation_positive=run.flag("DILATION_POSITIVE"),
        )
        if run.given("BOREHOLES"):
            holes = linking.read_holes(run)
        else:
            holes = linking.Holes(BOREHOLES.frame(), QgsCoordinateReferenceSystem())
        found = linking.gather_tests(
            run,
            holes,
            lambda record: read_specimens(record, assumed, settings),
            portion(run.progress, 0, 0.95),
            need_depth=False,
            need_hole=False,
        )
        tests, readings = specimen_frames(found.tests)
        tests = linking.place(tests, holes, run.context.transformContext())
        for row, test in enumerate(tests.itertuples()):
            note = test.note if test.hole_id and run.given("BOREHOLES") else tr("It is not linked to a borehole.")
            tests.loc[tests.index[row], "message"] = join_notes(test.message, note)
        rejected = [*found.rejected, *(item for _, specimens in found.tests for item in specimens.rejected)]
        text = tr("{tests} test(s), of which {residuals} reached a residual strength; {rejected} rejection(s).")
        run.info(text.format(tests=len(tests), residuals=tests["q_res_mpa"].count(), rejected=len(rejected)))

        def plot() -> Figure:
            from ...core.plots.triaxial import curves_figure

            return curves_figure(tests, readings)

        run.write("TESTS", tests, holes.crs)
        run.write("READINGS", readings)
        run.write("REJECTED", log_rejected(run, rejected))
        run.write_figure("PLOT", plot)
