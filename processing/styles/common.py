"""Building blocks of the styles."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsSymbol,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.colours import INK


def categorise(layer: QgsVectorLayer, field: str, categories: Mapping[str, tuple[str, QgsSymbol]]) -> None:
    """Draw the layer by a field, given each value's legend text and symbol."""
    entries = [QgsRendererCategory(value, symbol, label) for value, (label, symbol) in categories.items()]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, entries))


def label_settings(expression: str, size: float = 8, colour: str = INK) -> QgsPalLayerSettings:
    """Text with a white halo."""
    halo = QgsTextBufferSettings()
    halo.setEnabled(True)
    halo.setSize(0.7)
    text = QgsTextFormat()
    text.setSize(size)
    text.setColor(QColor(colour))
    text.setBuffer(halo)
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.isExpression = expression, True
    settings.setFormat(text)
    return settings


def show_labels(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)
