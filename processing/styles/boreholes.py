"""Styles of what is seen hole by hole: summaries, logs, coverage in plan and problems in the data."""

from __future__ import annotations

from qgis.core import (
    QgsExpression,
    QgsGeometryGeneratorSymbolLayer,
    QgsLineSymbol,
    QgsMarkerLineSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsVectorLayer,
)

from ...core.colours import BLUE, GREEN, GREY, INK, ORANGE, PURPLE, SKY, VERMILION, YELLOW
from ...core.formats.ids import short_names
from ...core.i18n import tr
from ...core.tables.boreholes import ERROR, PLAN_LABELS, WARNING
from ..framework import compat
from ..layers.summary_fields import name_summary_fields, summary_prefix
from .common import (
    categorise,
    draw_by_rules,
    fill_symbol,
    label_settings,
    line_symbol,
    marker_symbol,
    show_labels,
    text_rule,
)

#: The length of a log's marker or text in the map's units, whatever the layer's CRS.
_LENGTH = "coalesce(try(length(transform($geometry, layer_property(@layer, 'crs'), @map_crs))), length($geometry))"
_MIDDLE = "centroid($geometry)"


def style_summary(layer: QgsVectorLayer) -> None:
    """Boreholes by the best that their tests gave."""
    own = name_summary_fields(layer, summary_prefix(layer))
    if layer.geometryType() != compat.POINT_GEOMETRY:
        return
    # A summary of an earlier version has no count of cores.
    yielded, bounded, cored = (
        QgsExpression.quotedColumnRef(own[name]) if own[name] else "0"
        for name in ("rs_yielded", "rs_no_yield", "rs_cores")
    )
    categorise(
        layer,
        f"CASE WHEN {yielded} > 0 THEN 'yielded' WHEN {bounded} > 0 THEN 'no_yield' "
        f"WHEN {cored} > 0 THEN 'cores' ELSE 'none' END",
        {
            "yielded": (tr("A test yielded"), marker_symbol("circle", ORANGE, 2.6, INK)),
            "no_yield": (tr("No test yielded"), marker_symbol("triangle", BLUE, 3, INK)),
            "cores": (tr("Cores only"), marker_symbol("square", GREEN, 2.2, INK)),
            "none": (tr("No usable test"), marker_symbol("circle", "white", 2.2, INK)),
        },
    )
    settings = label_settings(_hole_name(layer))
    # Far enough for a hole on the axis to have its name beside the tunnel.
    settings.dist = 2.4
    show_labels(layer, settings)


def _hole_name(layer: QgsVectorLayer) -> str:
    """An expression for the name as the drawings write it."""
    if (field := layer.fields().lookupField("hole_id")) < 0:
        return layer.displayExpression()
    short = short_names(sorted(name for name in layer.uniqueValues(field) if isinstance(name, str)))
    pairs = ", ".join(QgsExpression.quotedString(text) for pair in short.items() if pair[0] != pair[1] for text in pair)
    return f'coalesce(map_get(map({pairs}), "hole_id"), "hole_id")' if pairs else '"hole_id"'


def style_profiles(layer: QgsVectorLayer) -> None:
    paper = QgsGeometryGeneratorSymbolLayer.create({"geometryModifier": "convex_hull($geometry)", "SymbolType": "Fill"})
    paper.setSubSymbol(fill_symbol("white", GREY, 0.92))
    frame = line_symbol(GREY, 0.15)
    frame.insertSymbolLayer(0, paper)
    clean, disturbed = '"disturbed" = 0', '"disturbed" = 1'
    core = "coalesce(\"evidence\", '') = 'laboratory'" if layer.fields().lookupField("evidence") >= 0 else "false"
    draw_by_rules(
        layer,
        [
            ("\"part\" = 'leader'", tr("Leader to the hole"), line_symbol(INK, 0.15)),
            ("\"part\" = 'frame'", tr("Log"), frame),
            ("\"part\" = 'grid'", tr("Grid"), line_symbol("#cccccc", 0.1)),
            (f"\"part\" = 'curve' AND {core}", tr("Profile from cores"), line_symbol(GREEN, 0.15)),
            (f"\"part\" = 'value' AND {core}", tr("From cores"), _mark("diamond", GREEN, GREEN)),
            (f"\"part\" = 'curve' AND NOT ({core})", tr("Profile"), line_symbol(ORANGE, 0.25)),
            ("\"part\" = 'interval'", tr("90 % interval"), line_symbol(INK, 0.25)),
            ("\"part\" = 'missing'", tr("Test without this value"), _mark("cross2", GREY, GREY)),
            (f"\"part\" = 'bound' AND {clean}", tr("Lower bound"), _mark("equilateral_triangle", BLUE, BLUE)),
            (
                f"\"part\" = 'bound' AND {disturbed}",
                tr("Lower bound, disturbed"),
                _mark("equilateral_triangle", "white", BLUE),
            ),
            (f"\"part\" = 'value' AND {clean} AND NOT ({core})", tr("Value"), _mark("circle", ORANGE, ORANGE)),
            (f"\"part\" = 'value' AND {disturbed}", tr("Value, disturbed"), _mark("circle", "white", ORANGE)),
            text_rule("\"part\" = 'text'", line_symbol(INK, 0.1)),
        ],
    )
    _write_in_place(layer)


def _mark(shape: str, colour: str, outline: str) -> QgsLineSymbol:
    """A marker on the middle of a line and as large, pointing towards higher values. The legend shows it at 2 mm."""
    marker: QgsMarkerSymbol = marker_symbol(shape, colour, 2, outline)
    marker.setAngle(90)
    size = f"CASE WHEN @map_units = 'meters' THEN {_LENGTH} * 1000 / @map_scale END"
    marker.symbolLayer(0).setDataDefinedProperty(compat.SYMBOL_SIZE, QgsProperty.fromExpression(size))
    along = QgsMarkerLineSymbolLayer.create({"placement": "centralpoint", "rotate": "0"})
    along.setSubSymbol(marker)
    symbol = line_symbol(outline, 0)
    symbol.changeSymbolLayer(0, along)
    return symbol


def _write_in_place(layer: QgsVectorLayer) -> None:
    """Show every text where and as large as its line says, whatever else is there."""
    settings = label_settings('"label"')
    text = settings.format()
    text.setSizeUnit(compat.MAP_UNITS)
    text.buffer().setEnabled(False)
    settings.setFormat(text)
    settings.displayAll = True
    key = QgsPalLayerSettings.Property
    expressions = {
        key.Size: _LENGTH,
        key.PositionX: f"x({_MIDDLE})",
        key.PositionY: f"y({_MIDDLE})",
        key.Hali: "if(\"align\" = 'left', 'Right', if(\"align\" = 'right', 'Left', 'Center'))",
        key.Vali: "'Half'",
    }
    for name, expression in expressions.items():
        settings.dataDefinedProperties().setProperty(name, QgsProperty.fromExpression(expression))
    show_labels(layer, settings)


def style_plan_coverage(layer: QgsVectorLayer) -> None:
    colours = dict(zip(PLAN_LABELS, (BLUE, SKY, GREEN, PURPLE, YELLOW, GREY)))
    categories = {cover: (tr(label), fill_symbol(colours[cover], INK, 0.45)) for cover, label in PLAN_LABELS.items()}
    categorise(layer, "cover", categories)


def style_problems(layer: QgsVectorLayer) -> None:
    categories = {
        ERROR: (tr("Error"), marker_symbol("diamond", VERMILION, 4.2, INK)),
        WARNING: (tr("Warning"), marker_symbol("triangle", YELLOW, 3.4, INK)),
    }
    categorise(layer, "severity", categories)
    settings = label_settings('coalesce("test_id", "hole_id")', 7)
    settings.dist = 2.2
    show_labels(layer, settings)
