"""Styles of what the user gives to describe a tunnel."""

from __future__ import annotations

from itertools import cycle

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.colours import GREY, INK, UNIT_COLOURS
from ..framework import compat
from .common import categorise, fill_symbol, line_symbol


def style_alignment(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(line_symbol(INK, 0.25, "dash dot")))


def style_units(layer: QgsVectorLayer, section: QgsVectorLayer | None = None) -> None:
    """Pale areas, in the colours that the same units have in the areas of the long ``section``."""
    if layer.geometryType() != compat.POLYGON_GEOMETRY:
        return
    from ...core.formats.ids import name_key

    field = layer.fields().lookupField("unit")
    units = sorted(unit for unit in layer.uniqueValues(field) if isinstance(unit, str)) if field >= 0 else []
    if not units:
        layer.setRenderer(QgsSingleSymbolRenderer(fill_symbol("transparent", GREY)))
        return
    strata = section.getFeatures('"colour" IS NOT NULL') if section is not None else ()
    logged = {name_key(row["name"]): row["colour"] for row in strata}
    spare = cycle([colour for colour in UNIT_COLOURS if colour not in logged.values()] or UNIT_COLOURS)
    tints = {unit: logged.get(name_key(unit)) or next(spare) for unit in units}
    categories = {unit: (unit, fill_symbol(tint, GREY, 0.3)) for unit, tint in tints.items()}
    categorise(layer, layer.fields()[field].name(), categories)
