"""A text file or a spreadsheet as a source of features, read by our reader in place of QGIS's.

QGIS knows nothing of titles, rows of units and code pages, takes hole 001 for 1, and 1.000 for one beside 200,5.
"""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...core.formats.cells import marks_shown
from ...core.formats.declared import read_declared
from ...core.formats.field_names import name_and_unit
from ...core.formats.ids import id_text
from ...core.formats.numbers import two_ways, with_mark
from ...core.formats.sheet import Column, Sheet
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.tables.schema import Field
from ..framework import compat
from .table_files import TableFile

#: A warning is given for this many of the rows that do not fit the headings.
_MOST_REJECTED = 10
_CHECK_EVERY = 5000


class SheetSource:
    """As much of a ``QgsFeatureSource`` as we use. A feature's id is its line in the file."""

    def __init__(
        self, sheet: Sheet, name: str, opened: Any, shapes: Sequence[QgsGeometry] | None, decimal: str = ""
    ) -> None:
        self.sheet, self.shapes = sheet, shapes
        self._name, self._opened = name, opened
        self._fields = QgsFields()
        self.values: list[list[Any]] = []
        known = {field.name(): field for field in (opened.fields() if opened is not None else ())}
        plain = bool(decimal) or "," not in marks_shown(column.cells for column in sheet.columns)
        for column in sheet.columns:
            field = known.get(column.heading)
            numbers = _numbers(column.cells, decimal) if field is not None and field.isNumeric() and plain else None
            if field is None or numbers is None:
                self._fields.append(compat.new_field(column.heading, str))
                self.values.append([cell or None for cell in column.cells])
            else:
                whole = "int" in field.typeName().lower() and all(isinstance(n, int) for n in numbers if n is not None)
                self._fields.append(QgsField(field) if whole else compat.new_field(column.heading, float))
                self.values.append(numbers if whole else [None if n is None else float(n) for n in numbers])

    def fields(self) -> QgsFields:
        return QgsFields(self._fields)

    def sourceName(self) -> str:
        return self._name

    def featureCount(self) -> int:
        return len(self.sheet)

    def sourceCrs(self) -> Crs:
        return self._opened.sourceCrs() if self._opened is not None else Crs()

    def wkbType(self) -> Any:
        kinds = [shape.wkbType() for shape in self.shapes or () if not shape.isNull()]
        if not kinds:
            return self._opened.wkbType() if self.shapes is not None else QgsWkbTypes.parseType("NoGeometry")
        kind = QgsWkbTypes.multiType(kinds[0]) if any(map(QgsWkbTypes.isMultiType, kinds)) else kinds[0]
        return QgsWkbTypes.addZ(kind) if any(map(QgsWkbTypes.hasZ, kinds)) else kind

    def getFeatures(self, *_: Any) -> Iterator[QgsFeature]:
        """Every row, whatever is requested."""
        for row, (line, values) in enumerate(zip(self.sheet.lines, zip(*self.values))):
            feature = QgsFeature(self._fields, line)
            feature.setAttributes(list(values))
            if self.shapes is not None:
                feature.setGeometry(self.shapes[row])
            yield feature

    def warnings(self) -> list[str]:
        """Of the rows that were left out."""
        text, rejected = tr("{source}, line {line}: {reason}"), self.sheet.rejected
        lines = [text.format(**vars(item)) for item in rejected[:_MOST_REJECTED]]
        if len(rejected) > _MOST_REJECTED:
            text = tr("{source}: {count} rows in all were left out.")
            lines.append(text.format(source=self.sheet.source, count=len(rejected)))
        return lines


def shows_the_file(layer: Any, opened: Any, whole: bool = True) -> bool:
    """Whether a layer has no edits and no fields but the file's, and if ``whole``, no filter and no selection."""
    if layer is None or not layer.isValid():
        return True
    if layer.isModified() or layer.fields().count() != layer.dataProvider().fields().count():
        return False
    return not whole or not (
        layer.subsetString() or (opened is not None and opened.featureCount() != layer.featureCount())
    )


def sheet_source(
    file: TableFile, layer: Any, opened: Any, fields: Sequence[Field], chosen: Collection[str]
) -> SheetSource | None:
    """The file's table; None where only QGIS's source, ``opened``, can say what the user means.

    ``chosen`` are the names of the fields that the user picked from it.
    """
    # This provider numbers its features by their lines, so that a part of the layer can be found in the file.
    by_line = layer is not None and opened is not None and layer.providerType() == "delimitedtext"
    if not shows_the_file(layer, opened, whole=not by_line):
        return None
    sheet = read_declared(file.path, fields, chosen, file.encoding, file.sheet)
    if sheet is None:
        return None
    shapes = None
    spatial = opened is not None and QgsWkbTypes.displayString(opened.wkbType()) != "NoGeometry"
    if spatial or not shows_the_file(layer, opened):
        drawn = {feature.id(): feature.geometry() for feature in _features(opened)}
        if by_line and not shows_the_file(layer, opened):
            sheet = sheet.take([row for row, line in enumerate(sheet.lines) if line in drawn])
        if by_line and spatial:
            if {line for line, shape in drawn.items() if not shape.isNull()} - set(sheet.lines):
                return None
            shapes = [drawn.get(line, QgsGeometry()) for line in sheet.lines]
        elif spatial and len(drawn) == len(sheet):
            shapes = list(drawn.values())
    written = next((column for column in sheet.columns if column.heading.lower() == "wkt"), None)
    if shapes is None and written is not None:
        shapes = [QgsGeometry.fromWkt(cell) for cell in written.cells]
        shapes = shapes if any(not shape.isNull() for shape in shapes) else None
    if spatial and shapes is None:
        return None
    name = opened.sourceName() if opened is not None else Path(file.path).stem
    return SheetSource(_named(sheet, opened, chosen), name, opened, shapes, file.decimal)


def layer_sheet(source: Any, progress: Progress) -> Sheet:
    """Any source's attributes as text."""
    rows: list[list[str]] = []
    for feature in _features(source):
        if len(rows) % _CHECK_EVERY == 0:
            progress(0)
        rows.append([cell_text(value) for value in feature.attributes()])
    names = source.fields().names()
    columns = (Column.headed(name, cells) for name, cells in zip(names, zip(*rows) if rows else [()] * len(names)))
    return Sheet(source.sourceName(), "", tuple(columns), range(1, len(rows) + 1))


def cell_text(value: Any) -> str:
    if isinstance(value, (QTime, QDate, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return id_text(compat.from_qt(value)) or ""


def _features(source: Any) -> Iterator[QgsFeature]:
    return source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS)


def _named(sheet: Sheet, opened: Any, chosen: Collection[str]) -> Sheet:
    """The sheet with headings that can name fields. A column that was chosen by QGIS's name for it takes that."""
    theirs = opened.fields().names() if opened is not None else []
    ours = {column.heading.lower() for column in sheet.columns}
    columns: dict[str, Column] = {}
    for index, column in enumerate(sheet.columns):
        heading = column.heading or f"field_{index + 1}"
        other = theirs[index] if len(theirs) == len(sheet.columns) else ""
        if other in chosen and other.lower() not in ours and not heading.startswith(other):
            unit = name_and_unit(heading)[1]
            heading = f"{other} ({unit})" if unit else other
        while heading.lower() in columns:
            heading = f"{heading}_{index + 1}"
        if column.heading or any(column.cells):
            columns[heading.lower()] = replace(column, heading=heading)
    return replace(sheet, columns=tuple(columns.values()))


def _numbers(cells: Sequence[str], decimal: str) -> list[Any] | None:
    """A column that QGIS takes for numbers, unless that would lose something."""
    if any(re.match(r"0\d", cell) for cell in cells):
        return None
    if not decimal and any(map(two_ways, cells)) and any(map(str.isdigit, cells)):
        return None
    numbers = [with_mark(cell, decimal or ".") if cell else None for cell in cells]
    if any(number is not None and math.isnan(number) for number in numbers):
        return None
    return [int(cell) if re.fullmatch(r"-?\d+", cell) else number for cell, number in zip(cells, numbers)]
