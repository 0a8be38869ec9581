"""One run of an algorithm: its parameters, its progress, and its outputs."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Callable

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
)

from ..core.errors import Cancelled, InputError, RockStrainError
from ..core.i18n import tr
from ..core.progress import Progress, silent
from ..core.tables.schema import Table, Z
from . import compat, writing
from .reading import Layer, read_layer

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from .base import Algorithm, Output

#: These formats refuse an unknown Z. They get 0 beside an empty ``level_m``, which reading takes as unknown again.
FINITE_ONLY = (".shp", ".geojson", ".json")


class _Dresser(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer when QGIS loads it, on the main thread."""

    #: QGIS does not keep the Python half of a post-processor alive.
    waiting: set[_Dresser] = set()  # noqa: RUF012

    def __init__(self, output: Output) -> None:
        super().__init__()
        self.output = output
        self.waiting.add(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self.output.dress(layer)
        self.waiting.discard(self)


class Run:
    """Outputs wait here until the algorithm has succeeded, so a failed or cancelled run writes nothing."""

    def __init__(
        self,
        algorithm: Algorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        #: What the algorithm returns. Add values that are not layers directly.
        self.results: dict[str, Any] = {}
        self._pending: list[Callable[[], None]] = []

    def given(self, name: str) -> bool:
        """Whether the user gave this parameter a value, or asked for this output."""
        value = compat.from_qt(self.parameters.get(name))
        return value is not None and not (isinstance(value, str) and not value.strip())

    def number(self, name: str) -> float:
        return self.algorithm.parameterAsDouble(self.parameters, name, self.context)

    def optional_number(self, name: str) -> float | None:
        return self.number(name) if self.given(name) else None

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def text(self, name: str) -> str:
        """A text, field, file or folder parameter; empty when it has no value."""
        return self.algorithm.parameterAsString(self.parameters, name, self.context)

    def choice(self, name: str) -> str:
        options = self.algorithm.parameterDefinition(name).options()
        value = self.text(name) or options[0]
        if value not in options:
            text = tr("{name} cannot be '{value}'. Choose one of: {options}.")
            raise InputError(text.format(name=name, value=value, options=", ".join(options)))
        return value

    def crs(self, name: str) -> QgsCoordinateReferenceSystem:
        return self.algorithm.parameterAsCrs(self.parameters, name, self.context)

    def source(self, name: str) -> Any:
        source = self.algorithm.parameterAsSource(self.parameters, name, self.context)
        if source is None:
            raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
        return source

    def read(
        self,
        name: str,
        table: Table,
        required: Sequence[str] = (),
        rename: Mapping[str, str] | None = None,
        progress: Progress = silent,
    ) -> Layer:
        """Read an input layer as ``table``; see ``read_layer``. Ask ``given`` first if it is optional."""
        layer = read_layer(self.source(name), table, required, rename, progress)
        for note in layer.notes:
            self.warn(note)
        return layer

    def progress(self, fraction: float) -> None:
        """The run's ``Progress``."""
        if self.feedback.isCanceled():
            raise Cancelled
        self.feedback.setProgress(100 * fraction)

    def info(self, text: str) -> None:
        self.feedback.pushInfo(text)

    def warn(self, text: str) -> None:
        self.feedback.pushWarning(text)

    def write(
        self,
        name: str,
        frame: pd.DataFrame,
        crs: QgsCoordinateReferenceSystem | None = None,
        extra: Sequence[QgsField] = (),
    ) -> None:
        """Write one of the algorithm's ``OUTPUTS`` when the run has succeeded, if the user asked for it."""
        output = next(output for output in self.algorithm.OUTPUTS if output.name == name)
        self._pending.append(lambda: self._write(output, frame, crs or QgsCoordinateReferenceSystem(), extra))

    def write_file(self, name: str, save: Callable[[str], None]) -> None:
        """Call ``save`` with the path of a file output when the run has succeeded, if the user asked for it."""

        def write() -> None:
            path = self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)
            try:
                save(path)
            except OSError as error:
                text = tr("Could not write to {where}: {cause} Check that it is not locked and that the disk has room.")
                raise RockStrainError(text.format(where=path, cause=f"{error.strerror}.")) from error
            self.results[name] = path

        if self.given(name):
            self._pending.append(write)

    def write_figure(self, name: str, draw: Callable[[], Figure]) -> None:
        """Draw a figure and save it to a file output, if the user asked for it."""
        if self.given(name):
            self.write_file(name, draw().savefig)

    def finish(self) -> dict[str, Any]:
        self.progress(1)
        for write in self._pending:
            write()
        return self.results

    def _write(
        self, output: Output, frame: pd.DataFrame, crs: QgsCoordinateReferenceSystem, extra: Sequence[QgsField]
    ) -> None:
        fields = writing.table_fields(output.table, extra)
        sink, destination = self.algorithm.parameterAsSink(
            self.parameters, output.name, self.context, fields, writing.wkb_type(output.table), crs
        )
        if sink is None:
            return
        if Z in frame and destination.lower().endswith(FINITE_ONLY):
            frame = frame.fillna({Z: 0.0})
        writing.fill(sink, writing.features(frame, output.table, fields), destination)
        del sink
        self.results[output.name] = destination
        if self.context.willLoadLayerOnCompletion(destination):
            self.context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_Dresser(output))
