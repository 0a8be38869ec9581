"""From data frames to layers."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPoint,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.i18n import tr
from ...core.tables.schema import WKB, Table, X, Y, Z
from ..framework import compat
from . import geopackage
from .destinations import Place, write_failure
from .metres import alive, geometry

#: Earlier versions of GDAL give a GeoPackage's layer without a CRS one in degrees.
_GDAL_WITH_NO_CRS = 3_09_00_00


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
                shape = geometry(wkb)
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


def fill(sink: QgsFeatureSink, rows: Iterable[QgsFeature], where: object) -> int:
    """Add the features and count them. Fails if a single one is not stored."""
    count = 0
    for row in rows:
        if not sink.addFeature(row, QgsFeatureSink.Flag.FastInsert):
            raise write_failure(where, sink.lastError())
        count += 1
    if not sink.flushBuffer():
        raise write_failure(where, sink.lastError())
    return count


def write_layer(
    place: Place,
    shown_as: Path,
    rows: Iterable[QgsFeature],
    fields: QgsFields,
    kind: Any,
    crs: QgsCoordinateReferenceSystem,
    encoding: str | None = None,
) -> Path:
    """Write a file, or a table in it, see that it reads back with every row, and give the file that holds it."""
    options, crs = QgsVectorFileWriter.SaveVectorOptions(), alive(crs)
    options.driverName = QgsVectorFileWriter.driverForExtension(place.path.suffix) or "GPKG"
    options.datasourceOptions = QgsVectorFileWriter.defaultDatasetOptions(options.driverName)
    options.layerOptions = QgsVectorFileWriter.defaultLayerOptions(options.driverName)
    # The system's own encoding may lack the Greek letters in our messages.
    options.fileEncoding = encoding if encoding and encoding.lower() != "system" else "UTF-8"
    if place.table:
        options.layerName = place.table
        if place.path.exists():
            options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    if place.is_database and not crs.isValid() and int(gdal.VersionInfo()) < _GDAL_WITH_NO_CRS:
        crs = QgsCoordinateReferenceSystem.fromWkt(f'LOCAL_CS["{compat.UNDEFINED_CRS[0]}"]')
    if place.is_database and (key := fields.lookupField("fid")) >= 0:
        # A field of this name becomes the table's key, unless its values are not fit for one.
        rows = list(rows)
        if len({row[key] for row in rows if isinstance(row[key], int)}) < len(rows) or not rows:
            others = [option for option in options.layerOptions if not option.startswith("FID=")]
            options.layerOptions = [*others, "FID=row_key"]
    writer = QgsVectorFileWriter.create(str(place.path), fields, kind, crs, QgsCoordinateTransformContext(), options)
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise write_failure(shown_as, writer.errorMessage())
        count = fill(writer, rows, shown_as)
    finally:
        sip.delete(writer)
    # A Shapefile without geometry is its .dbf alone.
    names = (place.path, place.path.with_suffix(place.path.suffix.lower()), place.path.with_suffix(".dbf"))
    written = next((path for path in names if path.exists()), place.path)
    counts = geopackage.row_counts(written)
    stored = counts.get(place.table or "", -1 if place.is_database else sum(counts.values()))
    # SpatiaLite does not list its tables without geometry.
    if stored < count and options.driverName not in ("SQLite", "SpatiaLite"):
        cause = tr("only {stored} of {count} rows were stored.")
        raise write_failure(shown_as, cause.format(stored=max(stored, 0), count=count))
    return written
