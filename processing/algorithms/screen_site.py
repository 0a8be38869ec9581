"""The main job in one dialog."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingException

from ...core.i18n import mark, tr
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.curve_parameters import curve_parameters
from ..inputs.import_parameters import ags_parameters, shared_parameters, site_parameters
from ..inputs.investigation_parameters import core_parameters
from ..inputs.link_parameters import source_parameters
from ..site.steps import step_parameters
from ..site.subjects import by_subject

if TYPE_CHECKING:
    from ..framework.run import Run


class ScreenSite(Algorithm):
    ID, GROUP, TITLE = "screen_site", "site", mark("Screen a site")
    HELP = mark(
        "Does the whole job: reads the tests, interprets them, sums them up on the boreholes, draws depth profiles, "
        "classes the tunnel by ε0/εr, and finds the gaps, the reaches to watch and the long section. Everything goes "
        "into one GeoPackage, with its styles.\n"
        "Give the tests in one of four ways: an AGS file; a folder of the site's files; boreholes with their "
        "curves; or layers of tests and readings. For a tunnel, give its alignment and diameter, and a depth if "
        "the line has no levels. Without a terrain model the ground comes from the collars. A site needs no tunnel, "
        "and Refresh a site can add one later.\n"
        "You can run it again onto the same GeoPackage. Your picks and comments stay, as do the layers that you "
        "added. If the run fails or is cancelled, the file stays as it was."
    )

    def inputs(self) -> list[Parameter]:
        ags_help = tr("An AGS 3.1 or AGS 4 file with boreholes and pressuremeter tests.")
        folder_help = tr("What the contractor delivered: AGS files, borehole XML and curves, read as one site.")
        tests_help = tr("Tests that are linked already: points with test_id, hole_id and depth_m.")
        readings_help = tr("The readings of those tests. Without them, their reported values are used.")
        load_help = tr("Add the GeoPackage's layers to the project, or reload those that are there.")
        every = [
            *site_parameters(ags_help, folder_help),
            *ags_parameters(),
            *source_parameters(optional=True),
            parameters.source("TESTS", tr("or: tests"), tests_help, compat.POINTS, optional=True),
            parameters.source("READINGS", tr("Readings"), readings_help, optional=True),
            *core_parameters(),
            *step_parameters().values(),
            *curve_parameters(),
            *shared_parameters(with_xml=True),
            parameters.text("TITLE", tr("Title of the report"), tr("Such as the name of the project."), optional=True),
            parameters.boolean("LOAD", tr("Show the layers"), load_help, True),
        ]
        named = {parameter.name(): parameter for parameter in every}
        for name in ("ALIGNMENT", "DIAMETER", "SETTLEMENTS"):
            named[name].setFlags(named[name].flags() | compat.OPTIONAL)
        output_help = tr("All the tables, with their styles. In an existing file, other layers and your picks stay.")
        return [
            *by_subject(named),
            parameters.file_output("OUTPUT", tr("Site GeoPackage"), output_help, "GeoPackage (*.gpkg)", optional=False),
            parameters.file_output(
                "REPORT", tr("Report"), tr("End the name in .html or .pdf."), "HTML (*.html);;PDF (*.pdf)"
            ),
            parameters.figure_output("FIGURE", tr("Long section"), tr("The long section as a picture.")),
        ]

    def prepareAlgorithm(self, values: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        from ..layers.destinations import destination_text
        from ..site.project import unsaved_edits

        # Only here, on the main thread, may the project be looked at.
        if problem := unsaved_edits(context.project(), destination_text(values.get("OUTPUT"), context)):
            raise QgsProcessingException(problem)
        return True

    def execute(self, run: Run) -> None:
        from ..site.job import screen_site

        screen_site(run)
