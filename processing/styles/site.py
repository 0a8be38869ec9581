"""Styles of boreholes, tests, cores and results."""

from __future__ import annotations

from qgis.core import QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.colours import CORE_COLOUR, GREY, INK, STATUS_COLOURS, tint
from ...core.i18n import tr
from ...core.tables.results import NO_YIELD, STATUS_LABELS, UNUSABLE, YIELDED
from .common import categorise, label_settings, marker_symbol, show_labels

#: The lower limits of σci in MPa that the lengths of core are drawn by.
_STRENGTHS = (0, 5, 25, 100)


def style_boreholes(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker_symbol("circle", "white", 2.6, INK)))
    settings = label_settings('"hole_id"')
    settings.dist = 1.8
    show_labels(layer, settings)


def style_tests(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(marker_symbol("diamond", GREY, 2.4)))


def style_rock_tests(layer: QgsVectorLayer) -> None:
    categories = {
        "ucs": (tr("Uniaxial compression"), marker_symbol("square", CORE_COLOUR, 2.4)),
        "point load": (tr("Point load"), marker_symbol("triangle", tint(CORE_COLOUR, 0.45), 2.4)),
        "other": (tr("No strength"), marker_symbol("circle", GREY, 1.6)),
    }
    kind = """CASE WHEN "ucs_mpa" > 0 THEN 'ucs' WHEN "is50_mpa" > 0 THEN 'point load' ELSE 'other' END"""
    categorise(layer, kind, categories)


def style_core_values(layer: QgsVectorLayer) -> None:
    """Darker for stronger, and larger for weaker, so that the weakest length of a hole shows round the others."""
    categories = {}
    for rank, (low, high) in enumerate(zip(_STRENGTHS, (*_STRENGTHS[1:], None))):
        text = tr("σci from {low} to {high} MPa") if high else tr("σci from {low} MPa")
        symbol = marker_symbol("diamond", tint(CORE_COLOUR, 0.84 - 0.28 * rank), 4.6 - 0.8 * rank, INK)
        symbol.symbolLayer(0).setRenderingPass(rank)
        categories[str(low)] = (text.format(low=low, high=high), symbol)
    categories[""] = (tr("No strength"), marker_symbol("circle", GREY, 1.6))
    steps = " ".join(f"""WHEN "ucs_mpa" >= {low} THEN '{low}'""" for low in reversed(_STRENGTHS))
    categorise(layer, f"CASE {steps} END", categories)
    layer.renderer().setUsingSymbolLevels(True)


def style_results(layer: QgsVectorLayer) -> None:
    shapes = {YIELDED: "circle", NO_YIELD: "triangle", UNUSABLE: "square"}
    categories = {
        status: (tr(STATUS_LABELS[status]), marker_symbol(shape, STATUS_COLOURS[status], 2.2))
        for status, shape in shapes.items()
    }
    categorise(layer, "status", categories)
