"""Placing items on the last page of a print layout. Lengths are in mm."""

from __future__ import annotations

import unicodedata
from typing import Any

from qgis.core import QgsLayoutItemLabel, QgsLayoutMeasurement, QgsLayoutPoint, QgsLayoutSize, QgsPrintLayout
from qgis.PyQt.QtCore import Qt

from .lettering import letter

#: Left, top, width and height on the sheet.
Box = tuple[float, float, float, float]

_POINT, _SMALLEST = 25.4 / 72, 5.0


def place(layout: QgsPrintLayout, item: Any, name: str, box: Box, framed: bool = False) -> Any:
    """From the second page on, an item's id ends in the page's number."""
    pages = layout.pageCollection().pageCount()
    layout.addLayoutItem(item)
    item.setId(name if pages == 1 else f"{name} {pages}")
    item.attemptResize(QgsLayoutSize(*box[2:]))
    item.attemptMove(QgsLayoutPoint(*box[:2]), page=pages - 1)
    item.setFrameEnabled(framed)
    item.setFrameStrokeWidth(QgsLayoutMeasurement(0.2))
    return item


def add_label(
    layout: QgsPrintLayout, name: str, text: str, box: Box, size: float, bold: bool = False, framed: bool = False
) -> None:
    """A text too long for its box is written smaller than ``size``."""
    label = place(layout, QgsLayoutItemLabel(layout), name, box, framed)
    # A label would run what stands between [% and %] as an expression.
    label.setText(text.replace("[%", "[\u2060%"))
    label.setHAlign(Qt.AlignmentFlag.AlignLeft)
    label.setMarginX(1.2)
    label.setMarginY(0.8 if framed else 0)
    ems = sum(1 if unicodedata.east_asian_width(sign) in "WF" else 0.72 if sign.isupper() else 0.56 for sign in text)
    ems *= 1.15 if bold else 1.05
    while size > _SMALLEST and ems * size * _POINT > (box[2] - 2.4) * ((box[3] - framed) // (1.2 * size * _POINT)):
        size -= 0.5
    letter(label, size, bold)
