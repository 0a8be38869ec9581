"""Bring a site's GeoPackage up to date with its own tests."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProcessingOutputFile

from ...core.i18n import mark, tr
from ..framework import parameters
from ..framework.base import Algorithm

if TYPE_CHECKING:
    from ..framework.run import Run


class RefreshSite(Algorithm):
    ID, GROUP, TITLE = "refresh_site", "site", mark("Refresh a site")
    HELP = mark(
        "Makes the results, the borehole summaries, the profiles and the tunnel map again from the tests, readings "
        "and alignment in a site's GeoPackage, with the parameters of the run that made it. Use it after you have "
        "changed picks or edited those layers. They may stay open in the project.\n"
        "Rock mass strength, the comparison with the laboratory and the proposed boreholes are made again too, if you "
        "wrote them into this GeoPackage."
    )

    def inputs(self) -> list[parameters.Parameter]:
        dem_help = tr("Needed only if the terrain model has moved since the site was screened.")
        return [
            parameters.file("INPUT", tr("Site GeoPackage"), tr("Made by Screen a site."), "GeoPackage (*.gpkg)"),
            parameters.raster("DEM", tr("Terrain model"), dem_help, optional=True),
        ]

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputFile("OUTPUT", tr("Site GeoPackage")))

    def prepareAlgorithm(self, values: dict[str, Any], context: QgsProcessingContext, feedback: Any) -> bool:
        from ..site.project import unsaved_edits

        self._path = self.parameterAsFile(values, "INPUT", context)
        if problem := unsaved_edits(context.project(), self._path):
            raise QgsProcessingException(problem)
        return True

    def execute(self, run: Run) -> None:
        from ..site.job import refresh_site

        dem = run.layer("DEM") if run.given("DEM") else None
        refresh_site(run.text("INPUT"), run.feedback, run.context.transformContext(), dem)
        # The change is made, so a late click on Cancel must not report that nothing was.
        run.feedback = QgsProcessingFeedback()

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..site.project import reload_site

        reload_site(context.project(), self._path)
        return {"OUTPUT": self._path}
