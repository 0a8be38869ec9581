"""Building blocks of the styles."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsLinePatternFillSymbolLayer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPointPatternFillSymbolLayer,
    QgsProperty,
    QgsRendererCategory,
    QgsRuleBasedLabeling,
    QgsRuleBasedRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsTextBufferSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.colours import INK
from ..framework import compat


def categorise(layer: QgsVectorLayer, field: str, categories: Mapping[str, tuple[str, QgsSymbol]]) -> None:
    """Draw the layer by a field, given each value's legend text and symbol."""
    entries = [QgsRendererCategory(value, symbol, label) for value, (label, symbol) in categories.items()]
    layer.setRenderer(QgsCategorizedSymbolRenderer(field, entries))


def draw_by_rules(layer: QgsVectorLayer, rules: Sequence[tuple[str, str, QgsSymbol]]) -> None:
    """Draw the layer by (filter, legend text, symbol) rules, each on top of those before it."""
    root = QgsRuleBasedRenderer.Rule(None)
    for level, (condition, label, symbol) in enumerate(rules):
        for index in range(symbol.symbolLayerCount()):
            symbol.symbolLayer(index).setRenderingPass(level)
        root.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, label))
    layer.setRenderer(QgsRuleBasedRenderer(root))


def text_rule(condition: str, symbol: QgsSymbol) -> tuple[str, str, QgsSymbol]:
    """A rule that draws features unseen, because QGIS labels only what it draws."""
    symbol.setOpacity(0)
    return condition, "", symbol


def marker_symbol(shape: str, colour: str, size: float, outline: str = "white") -> QgsMarkerSymbol:
    """A simple marker, sized in mm."""
    return QgsMarkerSymbol.createSimple(
        {"name": shape, "color": colour, "size": str(size), "outline_color": outline, "outline_width": "0.3"}
    )


def line_symbol(colour: str, width: float, style: str = "solid", offset: float = 0) -> QgsLineSymbol:
    """A line with flat ends, sized in mm."""
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "line_style": style, "offset": str(offset), "capstyle": "flat"}
    )


def fill_symbol(colour: str, outline: str, opacity: float = 1, style: str = "solid") -> QgsFillSymbol:
    symbol = QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": "0.15", "style": style}
    )
    symbol.setOpacity(opacity)
    return symbol


def overlay(symbol: QgsSymbol, *tops: QgsSymbol) -> QgsSymbol:
    """The symbol, with the layers of these others on top of its own."""
    for top in tops:
        for index in range(top.symbolLayerCount()):
            symbol.appendSymbolLayer(top.symbolLayer(index).clone())
    return symbol


def dotted_fill(colour: str, spacing: float, size: float) -> QgsFillSymbol:
    """Dots on nothing, the sign of soil. Sizes are in mm."""
    dot = marker_symbol("circle", colour, size, "transparent")
    pattern = QgsPointPatternFillSymbolLayer()
    pattern.setSubSymbol(dot)
    pattern.setDistanceX(spacing)
    pattern.setDistanceY(spacing)
    pattern.setDisplacementX(spacing / 2)
    return _patterned(pattern)


def striped_fill(colour: str, spacing: float, width: float) -> QgsFillSymbol:
    """Slanting stripes on nothing. Qt's own hatching is too fine to see in print."""
    pattern = QgsLinePatternFillSymbolLayer()
    pattern.setSubSymbol(line_symbol(colour, width))
    pattern.setDistance(spacing)
    pattern.setLineAngle(45)
    return _patterned(pattern)


def _patterned(pattern: QgsSymbolLayer) -> QgsFillSymbol:
    # Given to the constructor, the pattern would be freed while QGIS still uses it.
    symbol = QgsFillSymbol()
    symbol.changeSymbolLayer(0, pattern)
    return symbol


def place_label(settings: QgsPalLayerSettings, quadrant: int) -> None:
    """Fix a label in a quadrant around its point. They are numbered from 0, above left, to 8, below right."""
    settings.placement = compat.OVER_POINT
    place = QgsProperty.fromValue(quadrant)
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.OffsetQuad, place)


def label_by_rules(layer: QgsVectorLayer, rules: Sequence[tuple[str, QgsPalLayerSettings]]) -> None:
    """Label the layer by (filter, settings) rules."""
    root = QgsRuleBasedLabeling.Rule(None)
    for condition, settings in rules:
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, condition))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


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
