"""Styles of triaxial tests, rock mass strength, joints, and the comparison of laboratory and field."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import QgsMarkerSymbol, QgsSingleSymbolRenderer, QgsVectorLayer

from ...core.colours import BLUE, CLASS_COLOURS, GREEN, GREY, INK, ORANGE, PURPLE, SKY, VERMILION, YELLOW
from ...core.i18n import tr
from ...core.tables import triaxial as codes
from ...core.tables.tunnel import CRITICAL, NO_COVER, UNKNOWN
from .common import categorise

#: Shape, colour and size in mm. What needs attention is larger, so that it shows without colour.
_STRENGTH_MARKS = {
    codes.OVERSTRESSED: ("square", CLASS_COLOURS[CRITICAL], 2.8),
    codes.JOINT_SLIP: ("diamond", ORANGE, 3.2),
    codes.UNDECIDED: ("circle", YELLOW, 2.4),
    codes.ABOVE_RESIDUAL: ("circle", SKY, 2.2),
    codes.BELOW_RESIDUAL: ("circle", BLUE, 2.2),
    UNKNOWN: ("circle", GREY, 1.6),
    NO_COVER: ("circle", CLASS_COLOURS[NO_COVER], 1.6),
}
_VERDICT_MARKS = {
    codes.WEAKER: ("diamond", VERMILION, 3.6),
    codes.AGREES: ("circle", BLUE, 2.6),
    codes.STRONGER: ("triangle", GREEN, 3.0),
    codes.INCONCLUSIVE: ("circle", "white", 2.2),
    codes.NOT_COMPARED: ("circle", GREY, 1.6),
}


def _mark(shape: str, colour: str, size: float) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": INK, "outline_width": "0.1"}
    return QgsMarkerSymbol.createSimple(look)


def _by_code(layer: QgsVectorLayer, field: str, labels: Mapping[str, str], marks: Mapping[str, tuple]) -> None:
    categorise(layer, field, {code: (tr(label), _mark(*marks[code])) for code, label in labels.items()})
    # Tests of one hole share a point, and stations crowd: the worst is drawn last.
    renderer = layer.renderer()
    for level, category in enumerate(reversed(renderer.categories())):
        symbol = category.symbol().clone()
        symbol.symbolLayer(0).setRenderingPass(level)
        renderer.updateCategorySymbol(renderer.categoryIndexForValue(category.value()), symbol)
    renderer.setUsingSymbolLevels(True)


def style_triaxial(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_mark("square", PURPLE, 2.2)))


def style_joints(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_mark("cross2", INK, 2.4)))


def style_rock_mass(layer: QgsVectorLayer) -> None:
    _by_code(layer, "strength_class", codes.STRENGTH_LABELS, _STRENGTH_MARKS)


def style_lab_field(layer: QgsVectorLayer) -> None:
    _by_code(layer, "verdict", codes.VERDICT_LABELS, _VERDICT_MARKS)
