"""Styles of the stability map, its checks, proposed boreholes and monitoring."""

from __future__ import annotations

from qgis.core import (
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsProperty,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsSymbolLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QColor

from ...core.colours import BLUE, CLASS_COLOURS, CORE_COLOUR, GREY, INK, MARK_COLOURS, PURPLE, VERMILION, tint
from ...core.i18n import tr
from ...core.tables.closure import LIKELY, NO_SUPPORT
from ...core.tables.section import DOUBTFUL, IN_SOIL, LEGEND_LABELS, MARK_LABELS, SQUEEZING
from ...core.tables.site import MIXED, SOIL
from ...core.tables.tunnel import (
    CAUTION,
    CRITICAL,
    DOUBT,
    EVIDENCE_LABELS,
    FIELD,
    LABORATORY,
    MONITORING_LABELS,
    NO_COVER,
    STABLE,
    UNKNOWN,
    VERDICT_LABELS,
)
from ..framework import compat
from .chainage import label_chainage
from .common import categorise, label_settings, marker_symbol, overlay, show_labels

#: In millimetres. The worse the class the wider its line, so that colour is never the only sign.
_WIDTHS = {CRITICAL: 3.2, CAUTION: 2.6, STABLE: 2.0, UNKNOWN: 2.0, NO_COVER: 1.2}
_SUPPORT = "#1f5560"
#: Where each mark holds, as ``station_marks`` has it for the figures.
MARK_FILTERS = {
    DOUBTFUL: f""""class" = '{STABLE}' AND "p_critical" >= {DOUBT}""",
    IN_SOIL: f""""class" <> '{NO_COVER}' AND "ground" IN ('{SOIL}', '{MIXED}')""",
    SQUEEZING: f'"p_squeeze" >= {LIKELY}',
}


def _marker(shape: str, colour: str, size: float) -> QgsMarkerSymbol:
    look = {"name": shape, "color": colour, "size": str(size), "outline_color": INK, "outline_width": "0.15"}
    return QgsMarkerSymbol.createSimple(look)


def _line(colour: str, width: float, **more: str) -> QgsLineSymbol:
    look = {"line_color": colour, "line_width": str(width), "capstyle": "flat", "joinstyle": "round"}
    return QgsLineSymbol.createSimple({**look, **more})


def _cased_line(name: str) -> QgsLineSymbol:
    """A line with a dark edge, which stands out on any terrain. Unknown ground is broken by white."""
    symbol = overlay(_line(INK, _WIDTHS[name] + 0.4), _line(CLASS_COLOURS[name], _WIDTHS[name]))
    if name == UNKNOWN:
        overlay(symbol, _line("white", _WIDTHS[name], use_custom_dash="1", customdash="1.2;1.2"))
    return symbol


def _line_mark(mark: str, width: float) -> QgsLineSymbol:
    """A pale core for doubt, dots for soil and an edge for squeezing, on a line of this width."""
    colour = MARK_COLOURS[mark]
    if mark == SQUEEZING:
        return overlay(*(_line(colour, 0.8, offset=str(side * (width / 2 + 0.55))) for side in (1, -1)))
    if mark == IN_SOIL:
        return _line(colour, 0.8, capstyle="round", use_custom_dash="1", customdash="0.01;1.5")
    return _line(colour, width - 0.5)


def _dot_mark(mark: str) -> QgsMarkerSymbol:
    """The same for a station: a pale centre, a dot and a ring."""
    colour, size = MARK_COLOURS[mark], {DOUBTFUL: 0.8, IN_SOIL: 0.55, SQUEEZING: 3.2}[mark]
    fill, ring = ("transparent", colour) if mark == SQUEEZING else (colour, "transparent")
    return marker_symbol("circle", fill, size, ring)


def _where(mark: str, symbol: QgsSymbol) -> QgsSymbol:
    """A mark's symbol, unseen but where the mark holds. So it stays out of the class's sample in a legend."""
    dots = isinstance(symbol, QgsMarkerSymbol) and mark != SQUEEZING
    key = QgsSymbolLayer.Property.PropertyFillColor if dots else QgsSymbolLayer.Property.PropertyStrokeColor
    colour = QgsProperty.fromExpression(f"if({MARK_FILTERS[mark]}, '{MARK_COLOURS[mark]}', '0,0,0,0')")
    for part in map(symbol.symbolLayer, range(symbol.symbolLayerCount())):
        part.setColor(QColor(0, 0, 0, 0))
        part.setStrokeColor(QColor(0, 0, 0, 0))
        part.setDataDefinedProperty(key, colour)
    return symbol


def _marks_of(name: str) -> list[str]:
    return [mark for mark in MARK_LABELS if name != NO_COVER and (mark != DOUBTFUL or name == STABLE)]


def style_segments(layer: QgsVectorLayer) -> None:
    """By class, with the marks on top and the chainage beside. No row has a mark's category: it is for the legend."""
    categories = {}
    for name, label in LEGEND_LABELS.items():
        marks = (_where(mark, _line_mark(mark, _WIDTHS[name])) for mark in _marks_of(name))
        categories[name] = (tr(label), overlay(_cased_line(name), *marks))
    for mark, label in MARK_LABELS.items():
        under = _cased_line(STABLE) if mark == DOUBTFUL else overlay(_line(INK, 2.0), _line("white", 1.7))
        categories[mark] = (tr(label), overlay(under, _line_mark(mark, 2.0 if mark == DOUBTFUL else 1.6)))
    categorise(layer, "class", categories)
    label_chainage(layer)


def style_stations(layer: QgsVectorLayer) -> None:
    """Dots by class, which grow with the chance of being critical, with the same marks as the segments."""
    categories = {}
    for name, label in LEGEND_LABELS.items():
        symbol = _marker("circle", CLASS_COLOURS[name], 1.4)
        size = QgsProperty.fromExpression('1.4 + 1.2 * coalesce("p_critical", 0)')
        symbol.symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertySize, size)
        categories[name] = (tr(label), overlay(symbol, *(_where(mark, _dot_mark(mark)) for mark in _marks_of(name))))
    for mark, label in MARK_LABELS.items():
        under = _marker("circle", CLASS_COLOURS[STABLE] if mark == DOUBTFUL else "white", 1.8)
        categories[mark] = (tr(label), overlay(under, _dot_mark(mark)))
    categorise(layer, "class", categories)


def style_left_out(layer: QgsVectorLayer) -> None:
    looks = {FIELD: (VERMILION, 3.0), LABORATORY: (CORE_COLOUR, 2.0)}
    categories = {kind: (tr(EVIDENCE_LABELS[kind]), _marker("cross_fill", *look)) for kind, look in looks.items()}
    for _, symbol in categories.values():
        symbol.setAngle(45)
    categorise(layer, "evidence", categories)


def style_support_reaches(layer: QgsVectorLayer) -> None:
    """A band beside the tunnel, darker for the supports that carry more."""
    loads: dict[str, float] = {}
    for row in layer.getFeatures(f""""support_class" <> '{NO_SUPPORT}'"""):
        loads[row["support_class"]] = max(loads.get(row["support_class"], 0), compat.from_qt(row["load_mpa"]) or 0)
    names = sorted(loads, key=loads.__getitem__)
    looks = {name: (name, tint(_SUPPORT, 0.75 * (1 - (rank + 1) / len(names)))) for rank, name in enumerate(names)}
    looks |= {NO_SUPPORT: (tr("No support suffices"), CLASS_COLOURS[CRITICAL]), "": (tr("Other support"), GREY)}
    categories = {name: (label, _line(colour, 1.8)) for name, (label, colour) in looks.items()}
    for _, symbol in categories.values():
        # A plain offset would also push the legend's sample off its row.
        offset = QgsProperty.fromExpression('if("support_class" IS NULL, 0, -6.4)')
        symbol.symbolLayer(0).setDataDefinedProperty(compat.SYMBOL_OFFSET, offset)
    categorise(layer, "support_class", categories)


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
