"""Bring a site's GeoPackage up to date with its own tests."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback, QgsProcessingOutputFile

from ...core.i18n import mark, tr
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..inputs.route_parameters import lateral_ratio, route_parameters
from ..inputs.support_parameters import support_parameters

if TYPE_CHECKING:
    from ..framework.run import Run


_ROUTE = ("ALIGNMENT", "DIAMETER", "AXIS_DEPTH", "START_LEVEL", "END_LEVEL")


def _changeable() -> list[parameters.Parameter]:
    """The tunnel's parameters, without defaults that would overrule what the site records."""
    route = [parameter for parameter in route_parameters(optional=True) if parameter.name() in _ROUTE]
    settings = [item for item in (lateral_ratio(), *support_parameters()) if item.type() == "number"]
    for setting in settings:
        setting.setDefaultValue(None)
        setting.setFlags(setting.flags() | compat.OPTIONAL)
    return [*route, *settings]


class RefreshSite(Algorithm):
    ID, GROUP, TITLE = "refresh_site", "site", mark("Refresh a site")
    HELP = mark(
        "Makes the results, the borehole summaries, the profiles and the tunnel map again from the tests, readings "
        "and alignment in a site's GeoPackage, with the parameters of the run that made it. Use it after you have "
        "changed picks or edited those layers. They may stay open in the project.\n"
        "Rock mass strength, the comparison with the laboratory and the proposed boreholes are made again too, if you "
        "wrote them into this GeoPackage.\n"
        "It also adds a tunnel to a site, or changes it, without the original files. What you give here is recorded "
        "in the GeoPackage, and what you leave empty stays as it was."
    )

    def inputs(self) -> list[parameters.Parameter]:
        dem_help = tr("Needed only for a new terrain model, or if the site's own has moved.")
        return [
            parameters.file("INPUT", tr("Site GeoPackage"), tr("Made by Screen a site."), "GeoPackage (*.gpkg)"),
            parameters.raster("DEM", tr("Terrain model"), dem_help, optional=True),
            *_changeable(),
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
        from ..framework.chain import copy_layer
        from ..layers.geopackage import row_counts
        from ..site.job import refresh_site

        dem = run.layer("DEM") if run.given("DEM") else None
        given = [parameter.name() for parameter in _changeable() if run.given(parameter.name())]
        changes = {name: copy_layer(run.source(name)) if name == "ALIGNMENT" else run.number(name) for name in given}
        self._had = set(row_counts(Path(self._path)))
        refresh_site(run.text("INPUT"), run.feedback, run.context.transformContext(), dem, changes)
        # The change is made, so a late click on Cancel must not report that nothing was.
        run.feedback = QgsProcessingFeedback()

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..site.changes import show_changes

        show_changes(context.project(), self._path, self._had)
        return {"OUTPUT": self._path}
