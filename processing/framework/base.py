"""What every algorithm shares: its description, its outputs, and how it fails."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
)
from qgis.PyQt.QtGui import QIcon

from ...core.errors import Cancelled, RockStrainError
from ...core.i18n import mark, tr, translation_note
from ..layers.table_files import for_checking
from . import compat
from .libraries import COMPILED_PARTS, LIBRARIES as LIBRARIES, using_libraries
from .output import Output
from .parameters import Parameter

if TYPE_CHECKING:
    from .run import Run

_ROOT = Path(__file__).absolute().parents[2]
ICONS = _ROOT / "icons"
GROUPS = {
    "site": mark("Whole site"),
    "data": mark("Import and export"),
    "tests": mark("Pressuremeter tests"),
    "tunnel": mark("Tunnel"),
    "rockmass": mark("Jointed rock"),
}


def require_libraries() -> None:
    """Load the libraries, or say in one sentence how to get or mend them."""
    with using_libraries(COMPILED_PARTS):
        pass


@contextmanager
def _plain_failures() -> Iterator[None]:
    """QGIS shows a traceback for any exception but its own."""
    try:
        with using_libraries():
            yield
    except Cancelled:
        raise QgsProcessingException(tr("Cancelled. Nothing was changed.")) from None
    except RockStrainError as error:
        raise QgsProcessingException(str(error)) from None


class Algorithm(QgsProcessingAlgorithm):
    """Subclasses describe themselves in the constants, list their ``inputs``, and ``execute``.

    Their modules load when QGIS starts, so they import numpy and all that rests on it inside ``execute``.
    """

    ID: ClassVar[str]
    GROUP: ClassVar[str]
    TITLE: ClassVar[str]
    HELP: ClassVar[str]
    OUTPUTS: ClassVar[tuple[Output, ...]] = ()

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        # QGIS calls this before ``processAlgorithm``, so it is the first to meet a broken library.
        if "prepareAlgorithm" in vars(cls):
            cls.prepareAlgorithm = _plain_failures()(cls.prepareAlgorithm)

    def inputs(self) -> list[Parameter]:
        raise NotImplementedError

    def execute(self, run: Run) -> None:
        """Read the layers, call ``core``, and hand the results to ``run.write``."""
        raise NotImplementedError

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP

    def group(self) -> str:
        return tr(GROUPS[self.GROUP])

    def shortHelpString(self) -> str:
        return "\n".join(filter(None, [tr(self.HELP), translation_note()]))

    def helpUrl(self) -> str:
        """The ZIP has the manual as web pages. A clone of the repository has their source."""
        pages = (_ROOT / "manual" / f"{self.ID}.html", _ROOT / "docs" / "algorithms.md")
        return next((page.as_uri() for page in pages if page.is_file()), "")

    def svgIconPath(self) -> str:
        own = ICONS / f"{self.GROUP}.svg"
        return str(own if own.exists() else ICONS / "rockstrain.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in [*self.inputs(), *(output.parameter() for output in self.OUTPUTS)]:
            self.addParameter(parameter)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        return super().checkParameterValues(for_checking(self, parameters), context)

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback | None
    ) -> dict[str, Any]:
        with _plain_failures():
            from .run import Run

            run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
            self.execute(run)
            return run.finish()

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        """Before QGIS loads a layer that has no CRS, see that it looks for no transformation to the project's."""
        for uri in context.layersToLoadOnCompletion():
            layer = QgsProcessingUtils.mapLayerFromString(uri, context) if ".gpkg" in uri.lower() else None
            if layer is not None and layer.crs().isValid() and not compat.known_crs(layer.crs()).isValid():
                layer.setCrs(compat.known_crs(layer.crs()))
        return {}
