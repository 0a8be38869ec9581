"""From data frames to layers."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry, QgsPoint, QgsWkbTypes

from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..core.tables.schema import WKB, Table, X, Y, Z
from . import compat


def table_fields(table: Table, extra: Sequence[QgsField] = ()) -> QgsFields:
    """The declared fields, then those of the user's own that do not share a name with one."""
    fields = QgsFields()
    for field in table.fields:
        fields.append(compat.new_field(field.name, field.kind))
    for own in extra:
        if own.name().lower() not in table.names:
            fields.append(own)
    return fields


def wkb_type(table: Table) -> Any:
    return QgsWkbTypes.parseType(table.geometry or "NoGeometry")


def to_attribute(value: Any, kind: type | None = None) -> Any:
    """A value as QGIS can store it: no numpy scalar, which it drops silently, and NULL for NaN."""
    if isinstance(value, np.generic):
        value = value.item()
    if value is None or value is pd.NA or (isinstance(value, float) and not math.isfinite(value)):
        return None
    return value if kind is None else kind(value)


def features(frame: pd.DataFrame, table: Table, fields: QgsFields) -> Iterator[QgsFeature]:
    """One feature for each row. A row without coordinates is kept, without geometry."""
    kinds = {field.name: field.kind for field in table.fields}
    columns = [
        [to_attribute(value, kinds.get(name)) for value in frame[name].tolist()]
        if name in frame
        else [None] * len(frame)
        for name in fields.names()
    ]
    for values, shape in zip(zip(*columns), _shapes(frame, table)):
        feature = QgsFeature(fields)
        feature.setAttributes(list(values))
        if shape is not None:
            feature.setGeometry(shape)
        yield feature


def _shapes(frame: pd.DataFrame, table: Table) -> Iterator[QgsGeometry | None]:
    if table.geometry is not None and WKB in frame:
        for wkb in frame[WKB]:
            if isinstance(wkb, bytes):
                shape = QgsGeometry()
                shape.fromWkb(wkb)
                if table.geometry.startswith("Multi"):
                    shape.convertToMultiType()
                yield shape
            else:
                yield None
    elif table.geometry is not None and X in frame:
        for x, y, z in frame.reindex(columns=[X, Y, Z]).to_numpy(float).tolist():
            point = QgsPoint(x, y)
            if table.geometry.endswith("Z"):
                point.addZValue(z)
            yield QgsGeometry(point) if math.isfinite(x) and math.isfinite(y) else None
    else:
        yield from [None] * len(frame)


def fill(sink: QgsFeatureSink, rows: Iterator[QgsFeature], where: str) -> None:
    """Add the features, and fail if a single one is not stored."""
    if not (all(sink.addFeature(row, QgsFeatureSink.Flag.FastInsert) for row in rows) and sink.flushBuffer()):
        text = tr("Could not write to {where}: {cause} Check that it is not locked and that the disk has room.")
        raise RockStrainError(text.format(where=where, cause=sink.lastError()))
