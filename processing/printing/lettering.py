"""The size of text in a layout's items, which took fonts in early QGIS and take text formats in later."""

from __future__ import annotations

from qgis.core import QgsLayoutItemLabel, QgsLayoutItemLegend, QgsTextFormat
from qgis.PyQt.QtGui import QColor, QFont

from ...core.colours import INK
from ..framework import compat


def _font(size: float, bold: bool) -> QFont:
    font = QFont()
    font.setPointSizeF(size)
    font.setBold(bold)
    return font


def text_format(size: float, bold: bool = False) -> QgsTextFormat:
    look = QgsTextFormat()
    look.setFont(_font(size, bold))
    look.setSize(size)
    look.setColor(QColor(INK))
    return look


def letter(label: QgsLayoutItemLabel, size: float, bold: bool = False) -> None:
    if hasattr(label, "setTextFormat"):
        label.setTextFormat(text_format(size, bold))
    else:
        label.setFont(_font(size, bold))


def letter_legend(legend: QgsLayoutItemLegend, scale: float = 1) -> None:
    """Small and close, so that a site with many units fits beside its maps."""
    parts = compat.LegendPart
    for part, size, bold in ((parts.Title, 11, True), (parts.Subgroup, 8, True), (parts.SymbolLabel, 7.5, False)):
        style = legend.style(part)
        if hasattr(style, "setTextFormat"):
            style.setTextFormat(text_format(size * scale, bold))
        else:
            style.setFont(_font(size * scale, bold))
        legend.setStyle(part, style)
    legend.setSymbolWidth(6 * scale)
    legend.setSymbolHeight(2.8 * scale)
    legend.setStyleMargin(parts.Symbol, compat.LEGEND_TOP, 1.0 * scale)
    legend.setStyleMargin(parts.Subgroup, compat.LEGEND_TOP, 2.0 * scale)
