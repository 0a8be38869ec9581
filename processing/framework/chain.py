"""Running our algorithms one after another, with their layers in memory."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsFeature,
    QgsFeatureRequest,
    QgsField,
    QgsFields,
    QgsMemoryProviderUtils,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from ...core.tables.schema import Table
from ..layers import writing
from . import compat
from .base import Algorithm
from .run import Run


def run_child(
    kind: type[Algorithm], values: Mapping[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> dict[str, QgsVectorLayer]:
    """Run an algorithm in this thread and give its layers by output name. Its errors stay our own."""
    algorithm = kind()
    algorithm.initAlgorithm()
    run = Run(algorithm, {**{output.name: "memory:" for output in kind.OUTPUTS}, **values}, context, feedback)
    run.stop_if_cancelled()
    algorithm.execute(run)
    results = run.finish()
    layers = {output: context.takeResultLayer(results.get(output.name, "")) for output in kind.OUTPUTS}
    for output, layer in layers.items():
        if layer is not None:
            layer.setName(output.table.name)
    return {output.name: layer for output, layer in layers.items() if layer is not None}


def frame_layer(table: Table, frame: pd.DataFrame, crs: Crs, extra: Sequence[QgsField] = ()) -> QgsVectorLayer:
    fields = writing.table_fields(table, extra)
    return _layer(table.name, fields, writing.wkb_type(table), crs, writing.features(frame, table, fields))


def copy_layer(source: Any) -> QgsVectorLayer:
    """An input with its own fields and geometry."""
    # A selection comes in any order.
    rows = sorted(source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS), key=QgsFeature.id)
    return _layer(source.sourceName(), source.fields(), source.wkbType(), source.sourceCrs(), rows)


def _layer(name: str, fields: QgsFields, kind: Any, crs: Crs, rows: Iterable[QgsFeature]) -> QgsVectorLayer:
    layer = QgsMemoryProviderUtils.createMemoryLayer(name, fields, kind, crs)
    # QGIS 3.22 takes a scratch layer without a CRS to be in degrees.
    layer.setCrs(crs)
    writing.fill(layer.dataProvider(), rows, name)
    layer.updateExtents()
    return layer
