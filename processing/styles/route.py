"""Styles of what the user gives to describe a tunnel."""

from __future__ import annotations

from itertools import cycle

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.colours import GREY, INK, UNIT_COLOURS
from .. import compat
from .common import categorise, fill_symbol, line_symbol


def style_alignment(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(INK, 0.25, "dash dot")))


def style_units(layer: QgsVectorLayer) -> None:
    if layer.geometryType() != compat.POLYGON_GEOMETRY:
        return
    field = layer.fields().lookupField("unit")
    units = sorted(unit for unit in layer.uniqueValues(field) if isinstance(unit, str)) if field >= 0 else []
    if units:
        tints = zip(units, cycle(UNIT_COLOURS))
        categorise(
            layer, layer.fields()[field].name(), {unit: (unit, fill_symbol(tint, GREY, 0.3)) for unit, tint in tints}
        )
    else:
        layer.setRenderer(QgsSingleSymbolRenderer(fill_symbol("transparent", GREY)))
