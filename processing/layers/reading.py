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
from ...core.formats.ids import id_text
from ...core.formats.numbers import parse_number
from ...core.i18n import tr
from ...core.levels import level_of
from ...core.progress import Progress, silent
from ...core.tables.schema import FEATURE_ID, SHORT_NAME, WKB, Field, Table, X, Y, Z
from ..framework import compat
from .bulk import column_batches

_BATCH = 5000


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
    """Where each declared field is among a layer's fields, in any letter case or as a Shapefile cut it."""
    lowered = [name.strip().lower() for name in names]
    found = {}
    for name in table.names:
        wanted = (rename or {}).get(name) or name
        if wanted in names:
            found[name] = names.index(wanted)
        else:
            spellings = [text for text in (wanted.lower(), wanted.lower()[:SHORT_NAME]) if text in lowered]
            if spellings:
                found[name] = lowered.index(spellings[0])
    return found


def read_layer(
    source: QgsFeatureSource,
    table: Table,
    required: Sequence[str] = (),
    rename: Mapping[str, str] | None = None,
    progress: Progress = silent,
    layer: Any = None,
) -> Layer:
    """Read every row of a layer as ``table``. ``rename`` gives the user's name for a declared field.

    Points arrive in the columns X, Y and Z (NaN where absent), other geometry as WKB, in the layer's own CRS.
    Given the ``layer`` behind the source, a long table is read in bulk.
    """
    fields, name = source.fields(), source.sourceName()
    found = match_fields(fields.names(), table, rename)
    chosen = [key for key, given in (rename or {}).items() if given]
    missing = [(rename or {}).get(key) or key for key in dict.fromkeys([*required, *chosen]) if key not in found]
    if missing:
        text = tr("The layer '{layer}' has no field {fields}. Add or rename the field, or choose another layer.")
        raise InputError(text.format(layer=name, fields=", ".join(missing)))

    # A GeoPackage's own key means nothing in another layer.
    taken = {"fid", X, Y, Z, WKB, FEATURE_ID, *table.names}
    extra = [i for i, field in enumerate(fields) if i not in found.values() and field.name().lower() not in taken]
    wanted = [*found.values(), *extra]
    batches: Iterator[Any] | None = None
    if table.geometry is None and not extra and layer is not None and layer.featureCount() == source.featureCount():
        batches = column_batches(layer, [fields[index].name() for index in wanted])
    pieces: dict[str, list[np.ndarray]] = defaultdict(list)
    unread: dict[str, list[tuple[int, str]]] = defaultdict(list)
    done, total = 0, max(source.featureCount(), 1)
    for ids, cells, *shapes in batches or _fetch(source, wanted, table.geometry is not None):
        progress(min(done / total, 1))
        for key, column in zip(found, cells):
            pieces[key].append(_column(column, table[key], done, unread[key]))
        for index, column in zip(extra, cells[len(found) :]):
            pieces[fields[index].name()].append(_objects(map(compat.from_qt, column), len(column)))
        pieces[FEATURE_ID].append(np.array(ids, dtype=np.int64))
        if table.geometry is not None and table.geometry.startswith("Point"):
            for key, axis in zip((X, Y, Z), np.array([_point(shape) for shape in shapes[0]]).reshape(-1, 3).T):
                pieces[key].append(axis)
        elif table.geometry is not None:
            pieces[WKB].append(_objects(map(_wkb, shapes[0]), len(ids)))
        done += len(ids)
    columns = {key: pd.Series(whole := np.concatenate(pieces.pop(key)), dtype=whole.dtype) for key in list(pieces)}
    notes = [_unread_note(name, key, cases) for key, cases in unread.items() if cases]
    frame = table.complete(pd.DataFrame(columns))
    if Z in frame and "level_m" in found:
        frame[Z] = level_of(frame)
    kept = tuple(QgsField(fields[index]) for index in extra)
    return Layer(name, frame, source.sourceCrs(), frozenset(found), kept, tuple(notes))


def _fetch(source: QgsFeatureSource, wanted: list[int], spatial: bool) -> Iterator[tuple[list, list, list]]:
    """Batches of ids, the wanted columns and geometries. The last batch is short, and may be empty."""
    request = QgsFeatureRequest()
    if not spatial:
        request.setFlags(compat.NO_GEOMETRY)
    if isinstance(source, QgsProcessingFeatureSource):
        features = source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)
    else:
        features = source.getFeatures(request)
    while True:
        ids, rows, shapes = [], [], []
        for feature in islice(features, _BATCH):
            ids.append(feature.id())
            rows.append(feature.attributes())
            if spatial:
                shapes.append(feature.geometry())
        yield ids, [[row[index] for row in rows] for index in wanted], shapes
        if len(ids) < _BATCH:
            return


def _objects(values: Iterable[Any], count: int) -> np.ndarray:
    """An array of Python objects, even where they are lists."""
    column = np.empty(count, dtype=object)
    for row, value in enumerate(values):
        column[row] = value
    return column


def _column(cells: Any, field: Field, rows_before: int, unread: list[tuple[int, str]]) -> np.ndarray:
    """Cells as the field's type. Those that should be numbers and are not go to ``unread`` with their row."""
    if field.kind is bool:
        return _objects(map(compat.from_qt, cells), len(cells))
    kinds: set[type] = {float} if getattr(cells, "dtype", None) == np.float64 else set(map(type, cells))
    if field.kind is str and kinds == {str}:
        # A long table repeats a few names, and should hold each only once.
        names = {cell: id_text(cell) for cell in set(cells)}
        return np.array([names[cell] for cell in cells], dtype=object)
    if field.kind is str:
        return _objects((id_text(compat.from_qt(cell)) for cell in cells), len(cells))
    if kinds <= {float, int}:
        numbers = np.array(cells, dtype=float)
    else:
        numbers = np.full(len(cells), math.nan)
        for row, cell in enumerate(cells):
            if isinstance(cell, (float, int)):
                numbers[row] = cell
            elif (text := id_text(compat.from_qt(cell))) is not None:
                numbers[row] = parse_number(text)
                if math.isnan(numbers[row]):
                    unread.append((rows_before + row + 1, text))
    numbers[np.isinf(numbers)] = math.nan
    return numbers


def _unread_note(layer: str, field: str, cases: list[tuple[int, str]]) -> str:
    note = tr(
        "Layer '{layer}', field {field}: {count} value(s) are not plain numbers and count as missing, the first "
        "being '{value}' in row {row}. Write numbers with a decimal point and no thousands separator."
    )
    return note.format(layer=layer, field=field, count=len(cases), row=cases[0][0], value=cases[0][1])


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
