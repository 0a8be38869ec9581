"""Chainage marks beside the tunnel on the map."""

from __future__ import annotations

import math

from qgis.core import QgsPalLayerSettings, QgsProperty, QgsSimpleLineCallout, QgsVectorLayer

from ...core.colours import GROUND, INK
from ..framework import compat
from .common import label_by_rules, label_settings, line_symbol, place_label

#: A tunnel gets at most this many steps between marks.
_MOST_STEPS = 10
#: How far a mark's text stands from the axis, in mm, sideways and up or down the sheet. It clears the gaps' lines.
_ASIDE = 12, 8.5


def label_chainage(layer: QgsVectorLayer) -> None:
    """Tick and label round chainages along a layer of segments, and keep other labels from crossing them.

    A feature has one label to a rule, so each rule takes the next mark within a segment.
    """
    spans: dict[object, list[float]] = {}
    for row in layer.getFeatures('"to_m" > "from_m"'):
        spans.setdefault(compat.from_qt(row["alignment"]), []).extend((row["from_m"], row["to_m"]))
    least = max((max(ends) - min(ends) for ends in spans.values()), default=1000) / _MOST_STEPS
    power = 10 ** math.floor(math.log10(least))
    step = min(times * power for times in (1, 2, 5, 10) if times * power >= least)
    rules = []
    for number in range(_MOST_STEPS + 1):
        at = f'(ceil("from_m" / {step}) + {number}) * {step}'
        rules.append((f'{at} <= "to_m" AND "to_m" > "from_m"', _mark(at)))
    obstacle = QgsPalLayerSettings()
    obstacle.drawLabels = False
    obstacle.obstacleSettings().setFactor(2)
    label_by_rules(layer, [*rules, ("", obstacle), ("", _keep_clear())])


def _keep_clear() -> QgsPalLayerSettings:
    """A line is an obstacle of no width. So blank labels are strung along the tunnel, and take the room it covers."""
    settings = label_settings("'   '", 8)
    settings.placement, settings.priority, settings.repeatDistance = compat.ALONG_LINE, 9, 4
    on_line = QgsProperty.fromValue("OL")
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.LinePlacementOptions, on_line)
    settings.lineSettings().setOverrunDistance(2)
    settings.obstacleSettings().setIsObstacle(False)
    return settings


def _mark(at: str) -> QgsPalLayerSettings:
    along = f'length($geometry) * min(({at} - "from_m") / ("to_m" - "from_m"), 0.999999)'
    angle = f"radians(line_interpolate_angle($geometry, {along}) + coalesce(@map_rotation, 0))"
    settings = label_settings(f"round({at}, 3) || ' m'", 8, GROUND)
    settings.geometryGeneratorEnabled, settings.geometryGeneratorType = True, compat.POINT_GEOMETRY
    settings.geometryGenerator = f"line_interpolate_point($geometry, {along})"
    place_label(settings, 4)
    offset = QgsProperty.fromExpression(f"array({_ASIDE[0]} * cos({angle}), {_ASIDE[1]} * sin({angle}))")
    settings.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.OffsetXY, offset)
    settings.priority = 10
    settings.obstacleSettings().setIsObstacle(False)
    tick = QgsSimpleLineCallout()
    tick.setLineSymbol(line_symbol(INK, 0.25))
    tick.setOffsetFromAnchor(1.2)
    tick.setEnabled(True)
    settings.setCallout(tick)
    return settings
