"""Styles of the gaps, the reaches to watch and the long section's layers."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsPalLayerSettings, QgsProperty, QgsRuleBasedLabeling, QgsVectorLayer

from ...core import colours
from ...core.colours import BLUE, CLASS_COLOURS, CONCERN_COLOURS, GAP_COLOURS, GREY, INK, STATUS_COLOURS
from ...core.i18n import tr
from ...core.tables.results import NO_YIELD, STATUS_LABELS, UNUSABLE, YIELDED
from ...core.tables.section import CONCERN_LABELS, GAP_LABELS
from ...core.tables.tunnel import CLASS_LABELS
from ..framework import compat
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

#: Gaps run beside the line, at these offsets in mm, so that they hide neither its class nor each other.
_GAP_OFFSETS = {"wide_spacing": -2.6, "short_hole": -4.0, "shallow_hole": -4.0, "untested_unit": 4.0}
_HATCHES = ("no", "b_diagonal", "dense6", "diagonal_x", "f_diagonal")


def style_gaps(layer: QgsVectorLayer) -> None:
    categories = {reason: (tr(label), line_symbol(GAP_COLOURS[reason], 0.9)) for reason, label in GAP_LABELS.items()}
    for reason, (_, symbol) in categories.items():
        # A plain offset would also push the legend's sample off its row.
        offset = QgsProperty.fromExpression(f'if("reason" IS NULL, 0, {_GAP_OFFSETS.get(reason, 2.6)})')
        symbol.symbolLayer(0).setDataDefinedProperty(compat.SYMBOL_OFFSET, offset)
    categories["wide_spacing"][1].symbolLayer(0).setUseCustomDashPattern(True)
    categories["wide_spacing"][1].symbolLayer(0).setCustomDashVector([2, 1])
    categorise(layer, "reason", categories)


def style_reaches(layer: QgsVectorLayer) -> None:
    """A broad, pale band that lies well under or over the coloured alignment, labelled with its rank."""
    categories = {
        concern: (tr(label), line_symbol(CONCERN_COLOURS[concern], 7)) for concern, label in CONCERN_LABELS.items()
    }
    for _, symbol in categories.values():
        symbol.setOpacity(0.4)
    categorise(layer, "concern", categories)
    settings = label_settings("'#' || \"rank\"")
    settings.placement, settings.dist = compat.ALONG_LINE, 4
    settings.lineSettings().setOverrunDistance(10)
    show_labels(layer, settings)


def style_section_areas(layer: QgsVectorLayer) -> None:
    categories = {
        "ground": (tr("Ground"), fill_symbol(colours.EARTH, "transparent")),
        "band": (tr("90 % interval"), fill_symbol(colours.SKY, "transparent", 0.4)),
        **{kind: (tr(text), fill_symbol(CLASS_COLOURS[kind], INK, 0.7)) for kind, text in CLASS_LABELS.items()},
    }
    units = {row["unit_rank"]: row["unit"] for row in layer.getFeatures('"unit_rank" IS NOT NULL')}
    for rank, unit in sorted(units.items()):
        turn, colour = divmod(int(rank), len(colours.UNIT_COLOURS))
        symbol = fill_symbol(colours.UNIT_COLOURS[colour], INK)
        hatch = fill_symbol(INK, "transparent", style=_HATCHES[turn % len(_HATCHES)])
        symbol.appendSymbolLayer(hatch.symbolLayer(0).clone())
        categories[f"unit {int(rank)}"] = (unit, symbol)
    categories["stratum"] = (tr("No unit given"), fill_symbol("white", INK))
    categorise(layer, """coalesce('unit ' || to_int("unit_rank"), "class", "kind")""", categories)


def style_section_lines(layer: QgsVectorLayer) -> None:
    grid = line_symbol(GREY, 0.1)
    grid.setOpacity(0.5)
    categories = {
        "ground": (tr("Ground"), line_symbol(colours.GROUND, 0.45)),
        "axis": (tr("Tunnel axis"), line_symbol(INK, 0.15, "dash dot")),
        "hole": (tr("Borehole"), line_symbol(INK, 0.2)),
        "ratio": (tr("Ratio ε0/εr"), line_symbol(INK, 0.5)),
        "ratio_min": (tr("Lower bound: no test yielded"), line_symbol(BLUE, 0.45, "dash")),
        "limit": (tr("Class limits"), line_symbol(CLASS_COLOURS["critical"], 0.2)),
        "grid": (tr("Grid"), grid),
    }
    categorise(layer, "kind", categories)


def style_section_points(layer: QgsVectorLayer) -> None:
    shapes = {YIELDED: "circle", NO_YIELD: "triangle", UNUSABLE: "square"}
    rules = [
        (_is("kind", status), tr(STATUS_LABELS[status]), marker_symbol(shape, STATUS_COLOURS[status], 2))
        for status, shape in shapes.items()
    ]
    rules.append(('"disturbed" = 1', tr("Disturbed"), marker_symbol("circle", "white", 0.9)))
    rules.append(text_rule('"disturbed" IS NULL', marker_symbol("circle", INK, 0.1)))
    draw_by_rules(layer, rules)

    root = QgsRuleBasedLabeling.Rule(None)
    # The quadrants of a label around its point are numbered from 0, above left, to 8, below right.
    places = {
        "chainage": (7, 0, 1),
        "scale": (3, -1, 0),
        "title": (2, 0, -1),
        "caption": (8, 0, 1),
        "hole": (5, 0, -1.5),
    }
    for kind, (quadrant, x, y) in {**places, YIELDED: (5, 1.6, 0), NO_YIELD: (5, 1.6, 0)}.items():
        settings = label_settings('"label"', 8 if kind in places else 6.5)
        settings.placement, settings.xOffset, settings.yOffset = compat.OVER_POINT, x, y
        settings.dataDefinedProperties().setProperty(
            QgsPalLayerSettings.Property.OffsetQuad, QgsProperty.fromValue(quadrant)
        )
        settings.obstacleSettings().setIsObstacle(False)
        settings.priority = 9 if kind in places else 4
        settings.displayAll = kind in ("title", "caption", "chainage")
        settings.angleOffset = -90 if kind == "hole" else 0
        root.appendChild(QgsRuleBasedLabeling.Rule(settings, 0, 0, _is("kind", kind)))
    layer.setLabeling(QgsRuleBasedLabeling(root))
    layer.setLabelsEnabled(True)


def _is(field: str, value: str) -> str:
    return f"{QgsExpression.quotedColumnRef(field)} = {QgsExpression.quotedString(value)}"
