"""Styles of boreholes, tests and results."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.colours import GREY, INK, STATUS_COLOURS
from ...core.i18n import tr
from ...core.tables.results import NO_YIELD, STATUS_LABELS, UNUSABLE, YIELDED
from .common import categorise, label_settings, marker_symbol, show_labels


def style_boreholes(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker_symbol("circle", "white", 2.6, INK)))
    settings = label_settings('"hole_id"')
    settings.dist = 1.8
    show_labels(layer, settings)


def style_tests(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker_symbol("diamond", GREY, 2.4)))


def style_results(layer: QgsVectorLayer) -> None:
    shapes = {YIELDED: "circle", NO_YIELD: "triangle", UNUSABLE: "square"}
    categories = {
        status: (tr(STATUS_LABELS[status]), marker_symbol(shape, STATUS_COLOURS[status], 2.2))
        for status, shape in shapes.items()
    }
    categorise(layer, "status", categories)
