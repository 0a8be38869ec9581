"""From layers to data frames."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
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

from ..core.errors import InputError
from ..core.formats.ids import id_text
from ..core.formats.numbers import parse_number
from ..core.i18n import tr
from ..core.progress import Progress, silent
from ..core.tables.schema import FEATURE_ID, SHORT_NAME, WKB, Field, Table, X, Y, Z
from . import compat

PROGRESS_EVERY = 5000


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
) -> Layer:
    """Read every row of a layer as ``table``. ``rename`` gives the user's name for a declared field.

    Points arrive in the columns X, Y and Z (NaN where absent), other geometry as WKB, in the layer's own CRS.
    """
    fields, name = source.fields(), source.sourceName()
    found = match_fields(fields.names(), table, rename)
    chosen = [key for key, given in (rename or {}).items() if given]
    missing = [(rename or {}).get(key) or key for key in dict.fromkeys([*required, *chosen]) if key not in found]
    if missing:
        text = tr("The layer '{layer}' has no field {fields}. Add or rename the field, or choose another layer.")
        raise InputError(text.format(layer=name, fields=", ".join(missing)))

    ids, rows, shapes = _fetch(source, table.geometry is not None, progress)
    cells = list(zip(*rows)) if rows else [()] * len(fields)
    notes: list[str] = []
    columns = {key: _column(cells[index], table[key], name, notes) for key, index in found.items()}
    # A GeoPackage's own key means nothing in another layer.
    taken = {"fid", X, Y, Z, WKB, FEATURE_ID, *table.names}
    extra = [i for i, field in enumerate(fields) if i not in found.values() and field.name().lower() not in taken]
    for index in extra:
        columns[fields[index].name()] = pd.Series([compat.from_qt(value) for value in cells[index]], dtype=object)
    columns[FEATURE_ID] = np.array(ids, dtype=np.int64)
    if table.geometry is not None and table.geometry.startswith("Point"):
        columns[X], columns[Y], columns[Z] = np.array([_point(shape) for shape in shapes]).reshape(-1, 3).T
    elif table.geometry is not None:
        columns[WKB] = pd.Series([_wkb(shape) for shape in shapes], dtype=object)
    frame = table.complete(pd.DataFrame(columns))
    if Z in frame and "level_m" in found:
        frame[Z] = frame[Z].where(frame[Z].fillna(0) != 0, frame["level_m"])
    kept = tuple(QgsField(fields[index]) for index in extra)
    return Layer(name, frame, source.sourceCrs(), frozenset(found), kept, tuple(notes))


def _fetch(source: QgsFeatureSource, spatial: bool, progress: Progress) -> tuple[list, list, list]:
    request = QgsFeatureRequest()
    if not spatial:
        request.setFlags(compat.NO_GEOMETRY)
    if isinstance(source, QgsProcessingFeatureSource):
        features = source.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)
    else:
        features = source.getFeatures(request)
    total = max(source.featureCount(), 1)
    ids, rows, shapes = [], [], []
    for count, feature in enumerate(features):
        if count % PROGRESS_EVERY == 0:
            progress(min(count / total, 1))
        ids.append(feature.id())
        rows.append(feature.attributes())
        if spatial:
            shapes.append(feature.geometry())
    return ids, rows, shapes


def _column(cells: Sequence[Any], field: Field, layer: str, notes: list[str]) -> Any:
    if field.kind is bool:
        return pd.Series([compat.from_qt(cell) for cell in cells], dtype=object)
    if field.kind is str:
        return pd.Series([id_text(compat.from_qt(cell)) for cell in cells], dtype=object)
    numbers = np.empty(len(cells))
    unread = []
    for row, cell in enumerate(cells):
        if isinstance(cell, (float, int)):
            numbers[row] = cell
        elif (text := id_text(compat.from_qt(cell))) is None:
            numbers[row] = math.nan
        else:
            numbers[row] = parse_number(text)
            if math.isnan(numbers[row]):
                unread.append((row + 1, text))
    if unread:
        note = tr(
            "Layer '{layer}', field {field}: {count} value(s) are not plain numbers and count as missing, the first "
            "being '{value}' in row {row}. Write numbers with a decimal point and no thousands separator."
        )
        notes.append(
            note.format(layer=layer, field=field.name, count=len(unread), row=unread[0][0], value=unread[0][1])
        )
    numbers[np.isinf(numbers)] = math.nan
    return numbers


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
