"""The legends of a print layout: only what is drawn, at a size that fits the sheet. Lengths are in mm."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLayoutItemLegend,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsMapLayerLegendUtils,
    QgsRenderContext,
    QgsVectorLayer,
)

from ...core.i18n import tr
from ...core.tables.section import MARK_LABELS
from ..styles.tunnel import MARK_FILTERS
from .lettering import letter_legend

#: The sizes that are tried, as shares of the usual one, and the longest name in letters.
_SCALES, _LONGEST = (1, 0.93, 0.86, 0.8, 0.73, 0.66, 0.6), 42


def fill_legend(legend: QgsLayoutItemLegend, layers: Sequence[QgsVectorLayer], headings: bool) -> None:
    legend.setAutoUpdateModel(False)
    legend.setBackgroundEnabled(False)
    group = legend.model().rootGroup()
    group.removeAllChildren()
    for layer in layers:
        if not layer.featureCount():
            continue
        node, used = group.addLayer(layer), _used_labels(layer)
        labels = [entry.data(0) for entry in legend.model().layerLegendNodes(node)]
        # What is drawn only to carry a label has no text, and no place in a legend.
        shown = [at for at, label in enumerate(labels) if label and (len(labels) == 1 or label in used)]
        QgsMapLayerLegendUtils.setLegendNodeOrder(node, shown)
        for at in shown:
            if len(labels[at]) > _LONGEST:
                QgsMapLayerLegendUtils.setLegendNodeUserLabel(node, at, labels[at][: _LONGEST - 1] + "…")
        node.setCustomProperty("legend/title-style", "subgroup" if headings else "hidden")
        legend.model().refreshLayerLegend(node)


def _used_labels(layer: QgsVectorLayer) -> set[str]:
    """QGIS's own filter by the map would drop the marks on the tunnel, whose entries no feature has."""
    renderer, context, keys = layer.renderer().clone(), QgsRenderContext(), set()
    context.setExpressionContext(layer.createExpressionContext())
    renderer.startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys |= set(renderer.legendKeysForFeature(feature, context))
    renderer.stopRender(context)
    marks = [mark for mark, condition in MARK_FILTERS.items() if list(layer.getFeatures(condition))]
    used = {item.label() for item in renderer.legendSymbolItems() if item.ruleKey() in keys}
    return used | {tr(MARK_LABELS[mark]) for mark in marks}


def fit_legends(legends: Sequence[QgsLayoutItemLegend], column: Sequence[float], second_top: float) -> None:
    """Stack one or two legends in a column (left, top, width, height), the second as near ``second_top`` as it fits."""
    left, top, width, height = column
    for scale in _SCALES:
        for legend in legends:
            letter_legend(legend, scale)
        sizes = [QgsLegendRenderer(legend.model(), legend.legendSettings()).minimumSize() for legend in legends]
        if sum(size.height() for size in sizes) <= height and max(size.width() for size in sizes) <= width:
            break
    lower = max(min(second_top, top + height - sizes[-1].height()), top + sizes[0].height())
    for legend, size, place in zip(legends, sizes, (top, lower)):
        legend.attemptResize(QgsLayoutSize(size.width(), size.height()))
        legend.attemptMove(QgsLayoutPoint(left, place), page=legend.page())
