"""From layers to data frames."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsField,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.formats.cells import BLANKS, CellReader, marks_shown
from ...core.formats.core_tables import settle_cores
from ...core.formats.field_names import match_headings
from ...core.formats.ids import id_text
from ...core.i18n import tr
from ...core.levels import level_of
from ...core.progress import Progress, silent
from ...core.tables.schema import FEATURE_ID, WKB, Field, Table, X, Y, Z
from ..framework import compat
from .bulk import column_batches
from .sheet_source import SheetSource, cell_text

_BATCH = 5000
#: From so many rows, it pays to look for empty columns first.
_LONG = 2000
#: A message lists this many of a layer's fields.
_MOST_LISTED = 30
_POINT_LEVEL = Field("level_m", float, "Elevation", "m")
#: A text file has no booleans.
_TRUTHS = {"true": True, "1": True, "false": False, "0": False}


@dataclass(frozen=True)
class Layer:
    """A layer's rows. ``frame`` has every declared field, the user's ``extra`` fields, and the geometry."""

    name: str
    frame: pd.DataFrame
    crs: QgsCoordinateReferenceSystem
    #: Declared fields that the layer really has.
    present: frozenset[str]
    extra: tuple[QgsField, ...]
    #: What the user should be told, such as cells that held no number.
    notes: tuple[str, ...]


def match_fields(names: Sequence[str], table: Table, rename: Mapping[str, str] | None = None) -> dict[str, int]:
    """Where each declared field is among a layer's fields; see ``match_headings``."""
    return match_headings(names, table.fields, rename)


def has_geometry(source: QgsFeatureSource) -> bool:
    return QgsWkbTypes.displayString(source.wkbType()) != "NoGeometry"


def read_layer(
    source: QgsFeatureSource,
    table: Table,
    required: Sequence[str] = (),
    rename: Mapping[str, str] | None = None,
    progress: Progress = silent,
    layer: Any = None,
    mend: bool = True,
) -> Layer:
    """Read every row of a layer as ``table``. ``rename`` gives the user's name for a declared field.

    Numbers come in the declared units, from text too, and without marks such as -999.
    Points arrive in the columns X, Y and Z (NaN where absent), other geometry as WKB, in the layer's own CRS.
    Given the ``layer`` behind the source, a long table is read in bulk. Without ``mend``, cores keep values that
    cannot be.
    """
    fields, name, rename = source.fields(), source.sourceName(), rename or {}
    names, found = fields.names(), _find_fields(source, table, required, rename)
    # A GeoPackage's own key means nothing in another layer.
    taken = {"fid", X, Y, Z, WKB, FEATURE_ID, *table.names}
    extra = [i for i, field in enumerate(fields) if i not in found.values() and field.name().lower() not in taken]
    wanted = [*found.values(), *extra]
    batches: Iterable[Any] | None = None
    if isinstance(source, SheetSource):
        texts = {index for key, index in found.items() if table[key].kind is str}
        cells = [source.sheet.columns[i].cells if i in texts else source.values[i] for i in wanted]
        batches = [(source.sheet.lines, cells, source.shapes or [QgsGeometry()] * len(source.sheet))]
    elif table.geometry is None and not extra and layer is not None and layer.featureCount() == source.featureCount():
        batches = column_batches(layer, [names[index] for index in wanted])
    pieces: dict[str, list[np.ndarray]] = defaultdict(list)
    done, total = 0, max(source.featureCount(), 1)
    scratch = layer is not None and layer.providerType() == "memory"
    for ids, cells, *shapes in batches or _fetch(source, wanted, table.geometry is not None, scratch):
        progress(min(done / total, 1))
        for key, column in zip(found, cells):
            pieces[key].append(_column(column, table[key]))
        for index, column in zip(extra, cells[len(found) :]):
            pieces[names[index]].append(_objects(map(compat.from_qt, column), len(column)))
        pieces[FEATURE_ID].append(np.array(ids, dtype=np.int64))
        if table.geometry is not None and table.geometry.startswith("Point"):
            for key, axis in zip((X, Y, Z), np.array([_point(shape) for shape in shapes[0]]).reshape(-1, 3).T):
                pieces[key].append(axis)
        elif table.geometry is not None:
            pieces[WKB].append(_objects(map(_wkb, shapes[0]), len(ids)))
        done += len(ids)
    columns = {key: np.concatenate(pieces.pop(key)) for key in list(pieces)}

    numeric = [key for key in found if table[key].kind in (float, int)]
    written = [key for key in numeric if columns[key].dtype == object]
    # The user's own columns may show the decimal mark, too.
    others = [names[index] for index in extra if written and not fields[index].isNumeric()]
    as_text = {key: _texts(columns[key]) for key in (*written, *others)}
    rows = source.sheet.lines if isinstance(source, SheetSource) else range(1, done + 1)
    reader = CellReader(name, rows, marks_shown(as_text.values()))
    for key in numeric:
        heading, chosen = names[found[key]], rename.get(key) not in (None, "", key)
        columns[key] = reader.numbers(as_text.get(key, columns[key]), table[key], heading, key in required, chosen)
    if Z in columns:
        columns[Z] = reader.numbers(columns[Z], _POINT_LEVEL, "Z", chosen=True)
    frame = pd.DataFrame({key: pd.Series(column, dtype=column.dtype) for key, column in columns.items()})
    if not has_geometry(source) and wanted:
        frame = _without_empty_rows(frame, as_text)
    frame = table.complete(frame)
    for note in settle_cores(table, frame, isinstance(source, SheetSource)) if mend else ():
        reader.notes.append(tr("{source}: {reason}").format(source=name, reason=note))
    if Z in frame and "level_m" in found:
        frame[Z] = level_of(frame)
    kept = tuple(QgsField(fields[index]) for index in extra)
    return Layer(name, frame, source.sourceCrs(), frozenset(found), kept, tuple(reader.notes))


def _find_fields(
    source: QgsFeatureSource, table: Table, required: Sequence[str], rename: Mapping[str, str]
) -> dict[str, int]:
    names = source.fields().names()
    try:
        found = match_headings(names, table.fields, rename, required)
    except InputError as error:
        raise InputError(f"{source.sourceName()}: {error}") from None
    chosen = [key for key, given in rename.items() if given]
    if missing := [rename.get(key) or key for key in dict.fromkeys([*required, *chosen]) if key not in found]:
        text = tr("The layer '{layer}' has no field {fields}. Add or rename the field, or choose another layer.")
        problem = text.format(layer=source.sourceName(), fields=", ".join(missing))
        listed = tr("Its fields are: {names}.").format(names=", ".join(names[:_MOST_LISTED]))
        raise InputError(f"{problem} {listed}" if names else problem)
    return found


def _without_empty_rows(frame: pd.DataFrame, as_text: Mapping[str, np.ndarray]) -> pd.DataFrame:
    """A template's unused rows are no input. A row with a cell that could not be read is."""
    rows = np.arange(len(frame))
    # Numbers first, as they rule out most rows at once.
    for key in sorted(frame.columns.drop(FEATURE_ID), key=lambda key: frame[key].dtype == object):
        cells = as_text.get(key, frame[key].to_numpy())[rows]
        empty = pd.isna(cells)
        if cells.dtype == object:
            empty |= np.array([isinstance(cell, str) and cell.strip() in BLANKS for cell in cells], bool)
        if not len(rows := rows[empty]):
            return frame
    return frame.drop(index=rows).reset_index(drop=True)


def _fetch(
    source: QgsFeatureSource, wanted: list[int], spatial: bool, scratch: bool
) -> Iterator[tuple[list, list, list]]:
    """Batches of ids, the wanted columns and geometries. The last batch is short, and may be empty."""
    request = QgsFeatureRequest()
    if not spatial:
        request.setFlags(compat.NO_GEOMETRY)
    if isinstance(source, QgsProcessingFeatureSource):
        features = source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)
    else:
        features = source.getFeatures(request)
    filled = wanted
    if scratch and source.featureCount() > _LONG:
        # A NULL takes three times as long to fetch as a number, and a scratch layer soon tells a column of NULLs.
        filled = [at for at in wanted if any(compat.from_qt(cell) is not None for cell in source.uniqueValues(at, 2))]
    by_cell = len(filled) < len(wanted)
    while True:
        ids, rows, shapes = [], [], []
        for feature in islice(features, _BATCH):
            ids.append(feature.id())
            rows.append({index: feature[index] for index in filled} if by_cell else feature.attributes())
            if spatial:
                shapes.append(feature.geometry())
        yield ids, [[row[index] for row in rows] if index in filled else [None] * len(ids) for index in wanted], shapes
        if len(ids) < _BATCH:
            return


def _objects(values: Iterable[Any], count: int) -> np.ndarray:
    """An array of Python objects, even where they are lists."""
    column = np.empty(count, dtype=object)
    for row, value in enumerate(values):
        column[row] = value
    return column


def _column(cells: Any, field: Field) -> np.ndarray:
    """Cells as the field's type. Numbers that were written as text stay text, until the whole table is seen."""
    if field.kind is bool:
        return _objects(
            (_TRUTHS.get(cell.lower(), cell) if isinstance(cell, str) else compat.from_qt(cell) for cell in cells),
            len(cells),
        )
    kinds: set[type] = {float} if getattr(cells, "dtype", None) == np.float64 else set(map(type, cells))
    if field.kind is str and kinds == {str}:
        # A long table repeats a few names, and should hold each only once.
        names = {cell: id_text(cell) for cell in set(cells)}
        return np.array([names[cell] for cell in cells], dtype=object)
    if field.kind is str:
        return _objects((cell_text(cell) or None for cell in cells), len(cells))
    if not kinds <= {float, int}:
        cells = [compat.from_qt(cell) for cell in cells]
        if not set(map(type, cells)) <= {float, int, bool, type(None)}:
            return _objects(cells, len(cells))
    return np.array(cells, dtype=float)


def _texts(cells: np.ndarray) -> np.ndarray:
    return _objects((cell.strip() if isinstance(cell, str) else cell_text(cell) for cell in cells), len(cells))


def _point(shape: QgsGeometry) -> tuple[float, float, float]:
    if shape.isNull() or shape.isEmpty():
        return math.nan, math.nan, math.nan
    vertex = shape.vertexAt(0)
    return vertex.x(), vertex.y(), vertex.z()


def _wkb(shape: QgsGeometry) -> bytes | None:
    if shape.isNull() or shape.isEmpty():
        return None
    if QgsWkbTypes.isCurvedType(shape.wkbType()):
        shape.convertToStraightSegment()
    return bytes(shape.asWkb())
