"""One run of an algorithm: its parameters, its progress, and its outputs."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
)

from ..core.errors import Cancelled, InputError
from ..core.i18n import tr
from ..core.progress import Progress, silent
from ..core.tables.schema import Table
from . import compat, outputs, writing
from .destinations import Place
from .reading import Layer, read_layer
from .staging import Staging

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from .base import Algorithm, Output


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
        self._pending: list[Callable[[Staging], None]] = []
        #: The outputs that go to files.
        self.places = outputs.plan_places(self)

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

    def layer(self, name: str) -> Any:
        """The whole layer behind an input, whatever part of it the user selected; None if there is none."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        return self.algorithm.parameterAsLayer({name: value}, name, self.context)

    def file_place(self, name: str) -> Place:
        """Where a file output will be in the end."""
        if name not in self.places:
            self.places[name] = Place(Path(self.algorithm.parameterAsFileOutput(self.parameters, name, self.context)))
        return self.places[name]

    def read(
        self,
        name: str,
        table: Table,
        required: Sequence[str] = (),
        rename: Mapping[str, str] | None = None,
        progress: Progress = silent,
    ) -> Layer:
        """Read an input layer as ``table``; see ``read_layer``. Ask ``given`` first if it is optional."""
        layer = read_layer(self.source(name), table, required, rename, progress, self.layer(name))
        for note in layer.notes:
            self.warn(note)
        return replace(layer, crs=compat.known_crs(layer.crs))

    def progress(self, fraction: float) -> None:
        """The run's ``Progress``."""
        self.stop_if_cancelled()
        self.feedback.setProgress(100 * fraction)

    def stop_if_cancelled(self) -> None:
        if self.feedback.isCanceled():
            raise Cancelled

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
        table = self._output(name).table
        fields = writing.table_fields(table, extra)
        rows = writing.features(frame, table, fields)
        self.write_features(name, fields, writing.wkb_type(table), crs or QgsCoordinateReferenceSystem(), rows)

    def write_features(
        self, name: str, fields: QgsFields, wkb_type: Any, crs: QgsCoordinateReferenceSystem, rows: Iterable[QgsFeature]
    ) -> None:
        """Like ``write``, for a layer whose fields and geometry are the user's own."""
        output = self._output(name)
        self._pending.append(lambda staging: outputs.deliver_layer(self, staging, output, fields, wkb_type, crs, rows))

    def _output(self, name: str) -> Output:
        return next(output for output in self.algorithm.OUTPUTS if output.name == name)

    def write_file(self, name: str, save: Callable[[str], None], drop: Sequence[str] = ()) -> None:
        """Call ``save`` with a path when the run has succeeded, if the user asked for this file output.

        The path is a draft's, with the file name that the user chose. The tables of a GeoPackage join those of an
        existing one, which loses the tables named in ``drop``.
        """
        if self.given(name):
            self._pending.append(lambda staging: outputs.deliver_file(self, staging, name, save, drop))

    def write_figure(self, name: str, draw: Callable[[], Figure]) -> None:
        """Draw a figure and save it to a file output, if the user asked for it."""
        if not self.given(name):
            return
        path, figure = self.file_place(name).path, draw()
        kind = path.suffix.lower().lstrip(".") or "png"
        if kind not in figure.canvas.get_supported_filetypes():
            raise InputError(tr("{path} is not the name of a picture. End it in .png, .pdf or .svg.").format(path=path))
        self.write_file(name, lambda draft: figure.savefig(draft, format=kind))

    def finish(self) -> dict[str, Any]:
        """Write every output. No existing file changes until all of them have been written and checked."""
        self.progress(1)
        with Staging() as staging:
            for write in self._pending:
                write(staging)
            self.stop_if_cancelled()
            staging.commit()
        return self.results
