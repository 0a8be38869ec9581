"""Styles of plate load tests and of the moduli that they give a structure."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsMarkerSymbol, QgsVectorLayer

from ...core.colours import GREEN, GREY, ORANGE, PURPLE, VERMILION
from ...core.i18n import tr
from ...core.tables import plates
from .common import categorise, label_settings, show_labels


def style_plate_tests(layer: QgsVectorLayer) -> None:
    _style(layer, {plates.REDUCED: ("square", GREEN), plates.UNUSABLE: ("cross_fill", GREY)}, "D", "e_deform_mpa")


def style_structure_moduli(layer: QgsVectorLayer) -> None:
    markers = {
        plates.MATCHED: ("pentagon", PURPLE),
        plates.NOT_MATCHED: ("triangle", ORANGE),
        plates.NOT_CONVERGED: ("diamond", VERMILION),
        plates.NOT_APPLICABLE: ("circle", GREY),
        plates.UNUSABLE: ("cross_fill", GREY),
    }
    _style(layer, markers, "E", "e_structure_mpa")


def _style(layer: QgsVectorLayer, markers: Mapping[str, tuple[str, str]], symbol: str, modulus: str) -> None:
    """A marker for each status, labelled with the modulus where there is one."""
    categories = {}
    for status, (shape, colour) in markers.items():
        look = {"name": shape, "color": colour, "size": "3.2", "outline_color": "white", "outline_width": "0.3"}
        categories[status] = (tr(plates.STATUS_LABELS[status]), QgsMarkerSymbol.createSimple(look))
    categorise(layer, "status", categories)
    # A Shapefile has cut the field's name.
    stored = next((name for name in layer.fields().names() if name[:10] == modulus[:10]), modulus)
    settings = label_settings(f"'{symbol} ' || round(\"{stored}\") || ' MPa'")
    settings.dist = 2.2
    show_labels(layer, settings)
