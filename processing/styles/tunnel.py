"""Styles of the stability map, its checks, proposed boreholes and monitoring."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
)

from ...core.colours import BLUE, CLASS_COLOURS, GREY, INK, PURPLE, VERMILION
from ...core.i18n import tr
from ...core.tables.tunnel import (
    CAUTION,
    CLASS_LABELS,
    CRITICAL,
    MONITORING_LABELS,
    NO_COVER,
    STABLE,
    UNKNOWN,
    VERDICT_LABELS,
)
from .common import categorise, label_settings, show_labels

#: In millimetres. The worse the class the wider its line, so that colour is never the only sign.
_WIDTHS = {CRITICAL: 3.2, CAUTION: 2.6, STABLE: 2.0, UNKNOWN: 2.0, NO_COVER: 1.2}


def _marker(shape: str, colour: str, size: float) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": INK, "outline_width": "0.15"}
    return QgsMarkerSymbol.createSimple(look)


def _line(colour: str, width: float, **more: str) -> QgsLineSymbol:
    look = {"line_color": colour, "line_width": str(width), "capstyle": "flat", "joinstyle": "round"}
    return QgsLineSymbol.createSimple({**look, **more})


def _cased_line(name: str) -> QgsLineSymbol:
    """A line with a dark edge, which stands out on any terrain. Unknown ground is broken by white."""
    symbol, width = _line(INK, _WIDTHS[name] + 0.4), _WIDTHS[name]
    tops = [_line(CLASS_COLOURS[name], width)]
    if name == UNKNOWN:
        tops.append(_line("white", width, use_custom_dash="1", customdash="1.2;1.2"))
    for top in tops:
        symbol.appendSymbolLayer(top.symbolLayer(0).clone())
    return symbol


def style_segments(layer: QgsVectorLayer) -> None:
    categorise(layer, "class", {name: (tr(label), _cased_line(name)) for name, label in CLASS_LABELS.items()})


def style_stations(layer: QgsVectorLayer) -> None:
    """Dots by class, which grow with the chance of being critical."""
    categories = {}
    for name, label in CLASS_LABELS.items():
        symbol = _marker("circle", CLASS_COLOURS[name], 1.4)
        size = QgsProperty.fromExpression('1.2 + 1.4 * coalesce("p_critical", 0)')
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)
        categories[name] = (tr(label), symbol)
    categorise(layer, "class", categories)


def style_checks(layer: QgsVectorLayer) -> None:
    looks = {
        "inside": ("circle", BLUE, 1.8),
        "outside": ("diamond", VERMILION, 3.4),
        "unchecked": ("square", GREY, 1.6),
    }
    categorise(layer, "verdict", {name: (tr(label), _marker(*looks[name])) for name, label in VERDICT_LABELS.items()})


def style_proposals(layer: QgsVectorLayer) -> None:
    """Stars, labelled with the metres of tunnel that each hole is expected to settle."""
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("star", PURPLE, 6)))
    settings = label_settings("""concat("hole_id", ': ', round("gain_m"), ' m')""")
    settings.dist = 3
    show_labels(layer, settings)


def style_monitoring(layer: QgsVectorLayer) -> None:
    """The last reading at each chainage; the earlier ones stay in the table."""
    looks = {name: _marker("square", CLASS_COLOURS[name], _WIDTHS[name] + 0.8) for name in MONITORING_LABELS}
    categories = {name: (tr(label), looks[name]) for name, label in MONITORING_LABELS.items()}
    categorise(layer, """if("latest", "class", NULL)""", categories)
    settings = label_settings("""if("latest", round("settlement_mm", 1) || ' mm', NULL)""", 7)
    settings.dist = 2.2
    show_labels(layer, settings)
