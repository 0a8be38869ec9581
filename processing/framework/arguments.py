"""What one run was given: its parameters, its input layers, and the log and progress bar to report to."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsExpression,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingFeedback,
    QgsProperty,
    QgsVectorLayer,
)

from ...core.errors import Cancelled, InputError
from ...core.formats.sheet import Sheet
from ...core.formats.tables import read_sheets, settle_mark
from ...core.i18n import tr
from ...core.progress import Progress, silent
from ...core.tables.schema import Table
from ...core.tables.site import BOREHOLES, DEPTH, STRATA, TEST_ID
from ...core.tables.triaxial import JOINTS
from ...core.tables.tunnel import CHAINAGE
from ..layers.destinations import Place
from ..layers.heights import WITNESSES, Heights
from ..layers.metres import alive
from ..layers.reading import Layer, read_layer
from ..layers.sheet_source import SheetSource, layer_sheet, sheet_source, shows_the_file
from ..layers.table_files import table_file
from . import compat
from .parameters import with_defaults

#: What the headings of a file are known by, where the table that it should hold is not given.
_USUAL_FIELDS = tuple(dict.fromkeys([*BOREHOLES.fields, *STRATA.fields, *JOINTS.fields, TEST_ID, DEPTH, CHAINAGE]))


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
        self._files: dict[tuple[str, str | None], SheetSource] = {}
        self._said: set[str] = set()
        if nulls := [name for name, value in parameters.items() if self._is_null(name, value)]:
            self.parameters = with_defaults(algorithm.parameterDefinitions(), {**parameters, **dict.fromkeys(nulls)})

    def _is_null(self, name: str, value: Any) -> bool:
        """Whether an expression gives nothing. QGIS would turn that, and one that fails, into 0."""
        definition = self.algorithm.parameterDefinition(name)
        if not isinstance(value, QgsProperty) or definition is None or definition.isDestination():
            return False
        expression = QgsExpression(value.asExpression())
        found = compat.from_qt(expression.evaluate(self.context.expressionContext()) if value.isActive() else None)
        problem = expression.parserErrorString() or expression.evalErrorString()
        if not problem and definition.type() == "number" and found not in (None, ""):
            problem = tr("'{value}' is not a number.").format(value=found) if math.isnan(_number(found)) else ""
        if problem:
            text = tr("The expression for {name} cannot be used: {cause} Correct it, or give a value.")
            raise InputError(text.format(name=name, cause=problem.strip().rstrip(".") + "."))
        if found in (None, ""):
            say = self.info if compat.from_qt(definition.defaultValue()) in (None, "") else self.warn
            say(tr("The expression for {name} is NULL, so the parameter counts as left out.").format(name=name))
        return found in (None, "")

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

    def source(self, name: str, table: Table | None = None) -> Any:
        """An input's features. A text file or a spreadsheet is read by us, as the ``table`` if that is known."""
        key = name, table.name if table else None
        if key not in self._files:
            opened = self._opened(name)
            # Curves have layouts of their own, and a write in place needs QGIS's own ids.
            as_it_is = name == "TABLE" or (name == "BOREHOLES" and self.takes("IN_PLACE") and self.flag("IN_PLACE"))
            file = None if as_it_is else table_file(self.parameters.get(name), self.layer(name))
            fields = table.fields if table else _USUAL_FIELDS
            own = sheet_source(file, self.layer(name), opened, fields, self._chosen_fields(name)) if file else None
            if own is None and opened is None and file:
                text = tr("No row of headings was found in {file}. Head each column with its field's name.")
                raise InputError(text.format(file=Path(file.path).name))
            if own is None and opened is None:
                raise InputError(self.algorithm.invalidSourceError(self.parameters, name))
            if own is None:
                return opened
            self._files[key] = own
            for warning in own.warnings():
                self.warn_once(warning)
            if own.sheet.note:
                self.warn_once(own.sheet.note, self.warn if own.sheet.name else self.info)
        return self._files[key]

    def _opened(self, name: str) -> Any:
        """An input as QGIS reads it; None if it cannot."""
        value = self.parameters.get(name)
        if isinstance(value, QgsVectorLayer) and not value.isValid():
            return None
        return self.algorithm.parameterAsSource(self.parameters, name, self.context)

    def _chosen_fields(self, name: str) -> list[str]:
        fields = [item for item in self.algorithm.parameterDefinitions() if item.type() == "field"]
        return [text for item in fields if item.parentLayerParameterName() == name and (text := self.text(item.name()))]

    def sheets(self, name: str, encoding: str = "", decimal: str = "") -> list[Sheet]:
        """An input that holds curves: every table in its file, or else its layer's attributes as text."""
        layer, opened = self.layer(name), self._opened(name)
        file = table_file(self.parameters.get(name), layer)
        if file and shows_the_file(layer, opened):
            sheets = read_sheets(file.path, encoding or file.encoding, decimal or file.decimal)
            return [sheet for sheet in sheets if not file.sheet or sheet.name in ("", file.sheet)]
        return [settle_mark(layer_sheet(self.source(name), self.progress), decimal)]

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
        mend: bool = True,
    ) -> Layer:
        """Read an input layer as ``table``; see ``read_layer``. Ask ``given`` first if it is optional."""
        layer = read_layer(self.source(name, table), table, required, rename, progress, self.layer(name), mend)
        self.read_columns.update(layer.frame.columns)
        for note in layer.notes:
            self.warn_once(note)
        layer = replace(layer, crs=compat.known_crs(alive(layer.crs)))
        return self.heights.in_metres(layer) if name in WITNESSES or DEPTH in table.fields else layer

    @cached_property
    def heights(self) -> Heights:
        """The units of the terrain model and of the points' levels."""
        dem = None
        if self.takes("DEM"):
            dem = self.algorithm.parameterAsRasterLayer(self.parameters, "DEM", self.context)
            if dem is None or not dem.isValid():
                raise InputError(self.algorithm.invalidRasterError(self.parameters, "DEM"))
        return Heights(dem, self._witnesses, self.context.transformContext(), self.warn_once)

    def _witnesses(self) -> Iterator[Layer]:
        for name, table in WITNESSES.items():
            if self.takes(name):
                rename = {"ground_level_m": self.text("LEVEL_FIELD")} if name == "BOREHOLES" else {}
                layer = read_layer(self.source(name, table), table, rename=rename)
                yield replace(layer, crs=compat.known_crs(alive(layer.crs)))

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

    def warn_once(self, text: str, say: Callable[[str], None] | None = None) -> None:
        """For what is found each time that an input is read."""
        if text not in self._said:
            self._said.add(text)
            (say or self.warn)(text)


def _number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan
