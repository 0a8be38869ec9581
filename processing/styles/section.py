"""Styles of the gaps, the reaches to watch and the long section's layers."""

from __future__ import annotations

from qgis.core import QgsExpression, QgsProperty, QgsSymbol, QgsSymbolLayer, QgsVectorLayer

from ...core import colours
from ...core.colours import (
    BLUE,
    CLASS_COLOURS,
    CONCERN_COLOURS,
    CORE_COLOUR,
    FACE_COLOURS,
    GAP_COLOURS,
    GREY,
    INK,
    LEVEL_TINT,
    MARK_COLOURS,
    STATUS_COLOURS,
    SURFACE_COLOURS,
    tint,
)
from ...core.i18n import tr
from ...core.tables.results import NO_YIELD, STATUS_LABELS, UNUSABLE, YIELDED
from ...core.tables.section import (
    CONCERN_LABELS,
    DOUBTFUL,
    FACE_LABELS,
    GAP_LABELS,
    IN_SOIL,
    LEGEND_LABELS,
    LEVEL_LABELS,
    MARK_LABELS,
    SQUEEZING,
    SURFACES,
)
from ...core.tables.tunnel import STABLE
from ..framework import compat
from .common import (
    categorise,
    dotted_fill,
    draw_by_rules,
    fill_symbol,
    label_by_rules,
    label_settings,
    line_symbol,
    marker_symbol,
    overlay,
    place_label,
    show_labels,
    striped_fill,
    text_rule,
)

#: Gaps run beside the line, at these offsets in mm, so that they hide neither its class nor each other.
_GAP_OFFSETS = {"wide_spacing": -3.2, "short_hole": -4.4, "shallow_hole": -4.4, "untested_unit": 4.4}
#: The width in mm of the tunnel's rim in the section.
_RIM = 0.7
_AREA_KEY = """CASE
WHEN "kind" = 'level' THEN 'level ' || "class"
WHEN "kind" = 'face' THEN 'face ' || "ground" || ' ' || to_int("guess")
ELSE coalesce('log ' || "colour" || ' ' || "name", "class", "kind") END"""


def style_gaps(layer: QgsVectorLayer) -> None:
    categories = {reason: (tr(label), line_symbol(GAP_COLOURS[reason], 0.9)) for reason, label in GAP_LABELS.items()}
    for reason, (_, symbol) in categories.items():
        # A plain offset would also push the legend's sample off its row.
        offset = QgsProperty.fromExpression(f'if("reason" IS NULL, 0, {_GAP_OFFSETS.get(reason, 3.2)})')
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
    doubt = striped_fill(CLASS_COLOURS[STABLE], 1.2, 0.3)
    categories = {
        **{kind: (tr(text), fill_symbol(CLASS_COLOURS[kind], INK)) for kind, text in LEGEND_LABELS.items()},
        DOUBTFUL: (tr(MARK_LABELS[DOUBTFUL]), overlay(fill_symbol(MARK_COLOURS[DOUBTFUL], INK), doubt)),
        IN_SOIL: (tr(MARK_LABELS[IN_SOIL]), dotted_fill(MARK_COLOURS[IN_SOIL], 1.1, 0.55)),
        "ground": (tr("Ground"), fill_symbol(colours.EARTH, "transparent")),
    }
    for kind, text in LEVEL_LABELS.items():
        if kind == IN_SOIL:
            categories["level_soil"] = (tr(text), dotted_fill(tint(colours.GROUND, 0.45), 2.0, 0.6))
        else:
            categories[f"level {kind}"] = (tr(text), fill_symbol(tint(CLASS_COLOURS[kind], LEVEL_TINT), "transparent"))
    categories.update(_log_categories(layer))
    for kind, text in FACE_LABELS.items():
        categories[f"face {kind} 0"] = (tr(text), fill_symbol(FACE_COLOURS[kind], "transparent"))
        hatched = fill_symbol(FACE_COLOURS[kind], "transparent"), striped_fill("white", 1.0, 0.4)
        categories[f"face {kind} 1"] = (_guessed(text), overlay(*hatched))
    categories["band"] = (tr("90 % interval"), fill_symbol(colours.SKY, "transparent", 0.4))
    categorise(layer, _AREA_KEY, categories)


def _log_categories(layer: QgsVectorLayer) -> dict[str, tuple[str, QgsSymbol]]:
    """An entry for each name in the logs. Strata of a later run that have none are still drawn in their colour."""
    rows = layer.getFeatures('"colour" IS NOT NULL')
    key = sorted({(row["place"], row["name"], row["colour"]) for row in rows})
    entries = {f"log {colour} {name}": (name, fill_symbol(colour, INK)) for _, name, colour in key}
    entries[""] = (tr("Other strata"), fill_symbol("white", INK))
    own = QgsProperty.fromExpression("""coalesce("colour", 'white')""")
    entries[""][1].symbolLayer(0).setDataDefinedProperty(QgsSymbolLayer.Property.PropertyFillColor, own)
    for _, symbol in entries.values():
        symbol.symbolLayer(0).setStrokeWidth(0.06)
    return entries


def _guessed(label: str) -> str:
    return tr("{what}, a guess").format(what=tr(label))


def style_section_lines(layer: QgsVectorLayer) -> None:
    grid = line_symbol(GREY, 0.1)
    grid.setOpacity(0.5)
    categories = {
        SQUEEZING: (tr(MARK_LABELS[SQUEEZING]), line_symbol(MARK_COLOURS[SQUEEZING], _RIM, offset=-_RIM / 2)),
        "ground": (tr("Ground"), line_symbol(colours.GROUND, 0.45)),
    }
    for name, (_, label) in SURFACES.items():
        categories[name] = (tr(label), line_symbol(SURFACE_COLOURS[name], 0.35))
        categories[f"{name} guess"] = (_guessed(label), line_symbol(SURFACE_COLOURS[name], 0.35, "dash"))
    categories |= {
        "axis": (tr("Tunnel axis"), line_symbol(INK, 0.1, "dash dot")),
        "hole": (tr("Borehole"), line_symbol(INK, 0.08)),
        "ratio": (tr("Ratio ε0/εr"), line_symbol(INK, 0.5)),
        "ratio_min": (tr("Lower bound: no test yielded"), line_symbol(BLUE, 0.45, "dash")),
        "limit": (tr("Class limits"), line_symbol(CLASS_COLOURS["critical"], 0.2)),
        "grid": ("", grid),
        "leader": ("", line_symbol(GREY, 0.1)),
    }
    for kind, colour in {**CLASS_COLOURS, DOUBTFUL: MARK_COLOURS[DOUBTFUL]}.items():
        categories[kind] = ("", overlay(line_symbol(colour, _RIM, offset=_RIM / 2), line_symbol(INK, 0.2)))
    categorise(layer, """coalesce("class", "kind" || if("guess" = 1, ' guess', ''))""", categories)


def style_section_points(layer: QgsVectorLayer) -> None:
    shapes = {YIELDED: "circle", NO_YIELD: "triangle", UNUSABLE: "square"}
    core = marker_symbol("diamond", CORE_COLOUR, 1.6)
    core.symbolLayer(0).setStrokeWidth(0.15)
    rules = [(_is("kind", "core"), tr("Core, with σci (MPa)"), core)]
    rules += [
        (_is("kind", status), tr(STATUS_LABELS[status]), marker_symbol(shape, STATUS_COLOURS[status], 2))
        for status, shape in shapes.items()
    ]
    rules.append(('"disturbed" = 1', tr("Disturbed"), marker_symbol("circle", "white", 1.2, STATUS_COLOURS[YIELDED])))
    rules.append(text_rule('"disturbed" IS NULL', marker_symbol("circle", INK, 0.1)))
    draw_by_rules(layer, rules)

    # Each kind's quadrant, its offsets in mm, its size in points, and its priority.
    texts = {
        "chainage": (7, 0, 1, 8, 9),
        "scale": (3, -1, 0, 8, 9),
        "title": (2, 0, -1, 8, 9),
        "caption": (8, 0, 1, 8, 9),
        "hole": (5, 0, -1.5, 6, 9),
        YIELDED: (5, 1.3, 0, 6, 4),
        NO_YIELD: (5, 1.3, 0, 6, 4),
        "core": (5, 1.3, 0, 6, 2),
    }
    labels = []
    for kind, (quadrant, x, y, size, priority) in texts.items():
        settings = label_settings('"label"', size, CORE_COLOUR if kind == "core" else INK)
        place_label(settings, quadrant)
        settings.xOffset, settings.yOffset, settings.priority = x, y, priority
        settings.obstacleSettings().setIsObstacle(False)
        settings.displayAll = kind in ("title", "caption", "chainage")
        settings.angleOffset = -90 if kind == "hole" else 0
        labels.append((_is("kind", kind) + ' AND "shown" IS NOT 0', settings))
    label_by_rules(layer, labels)


def _is(field: str, value: str) -> str:
    return f"{QgsExpression.quotedColumnRef(field)} = {QgsExpression.quotedString(value)}"
