"""What one run was given: its parameters, its input layers, and the log and progress bar to report to."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
)

from ...core.errors import Cancelled, InputError
from ...core.i18n import tr
from ...core.progress import Progress, silent
from ...core.tables.schema import Table
from ..layers.destinations import Place
from ..layers.metres import alive
from ..layers.reading import Layer, read_layer
from . import compat


class Arguments:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> None:
        self.algorithm, self.parameters, self.context, self.feedback = algorithm, parameters, context, feedback
        #: What the algorithm returns. Add values that are not layers directly.
        self.results: dict[str, Any] = {}
        #: The outputs that go to files.
        self.places: dict[str, Place] = {}
        #: The columns of the layers read so far, which may ride along in any frame.
        self.read_columns: set[str] = set()

    def given(self, name: str) -> bool:
        """Whether the user gave this parameter a value, or asked for this output."""
        value = compat.from_qt(self.parameters.get(name))
        return value is not None and not (isinstance(value, str) and not value.strip())

    def takes(self, name: str) -> bool:
        """Whether the algorithm has this input, and was given it."""
        definition = self.algorithm.parameterDefinition(name)
        return definition is not None and not definition.isDestination() and self.given(name)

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
        return alive(self.algorithm.parameterAsCrs(self.parameters, name, self.context))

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
        self.read_columns.update(layer.frame.columns)
        for note in layer.notes:
            self.warn(note)
        return replace(layer, crs=compat.known_crs(alive(layer.crs)))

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
