"""Reading a long GeoPackage table by columns, many times faster than feature by feature."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProviderRegistry, QgsVectorLayer

#: Shorter tables are read the usual way in no time.
_LONG = 5000


def column_batches(layer: Any, names: list[str]) -> Iterator[tuple[np.ndarray, list[np.ndarray]]] | None:
    """Batches of feature ids and the named columns, or None where the file may differ from what QGIS shows.

    NULL is NaN or an empty text. Needs GDAL 3.6 or later.
    """
    if not isinstance(layer, QgsVectorLayer) or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return None
    plain = layer.fields().names() == layer.dataProvider().fields().names()
    if not plain or layer.isEditable() or layer.subsetString() or layer.featureCount() < _LONG:
        return None
    try:
        from osgeo import gdal_array, ogr  # noqa: F401 (the stream needs gdal_array, which some installs lack)
    except ImportError:
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    package = ogr.Open(parts["path"])
    table = package and package.GetLayer(parts.get("layerName") or parts.get("layerId") or 0)
    if table is None or not hasattr(table, "GetArrowStreamAsNumPy"):
        return None
    definition = table.GetLayerDefn()
    kinds = {
        field.GetName(): field.GetType() for field in map(definition.GetFieldDefn, range(definition.GetFieldCount()))
    }
    if any(kinds.get(name) not in (ogr.OFTString, ogr.OFTReal, ogr.OFTInteger, ogr.OFTInteger64) for name in names):
        return None
    return _batches(package, table, names)


def _batches(package: Any, table: Any, names: list[str]) -> Iterator[tuple[np.ndarray, list[np.ndarray]]]:
    """``package`` is held so that the file stays open while its table is read."""
    for batch in table.GetArrowStreamAsNumPy():
        yield np.array(batch[table.GetFIDColumn() or "OGC_FID"]), [_plain(batch[name]) for name in names]


def _plain(column: np.ndarray) -> np.ndarray:
    if column.dtype.kind in "iufb":
        return np.ma.filled(column.astype(float), np.nan)
    cells = np.ma.filled(column, b"").tolist()
    texts = {cell: cell.decode(errors="replace") if isinstance(cell, bytes) else cell for cell in set(cells)}
    return np.array([texts[cell] for cell in cells], dtype=object)
