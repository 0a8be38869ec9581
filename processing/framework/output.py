"""The declaration of a layer that an algorithm writes."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

from qgis.core import QgsProcessingParameterFeatureSink, QgsVectorLayer

from ...core.i18n import tr
from ...core.tables.schema import Table
from . import compat
from .parameters import Parameter, described


@dataclass(frozen=True)
class Output:
    """A layer that an algorithm can write, with its help text and the function that styles it."""

    name: str
    table: Table
    help: str
    style: Callable[[QgsVectorLayer], None] | None = None
    by_default: bool = True

    def parameter(self) -> Parameter:
        geometry = self.table.geometry or ""
        kinds = {"Point": compat.POINTS, "Line": compat.LINES, "Polygon": compat.POLYGONS}
        kind = next((kind for word, kind in kinds.items() if word in geometry), compat.ANY_TABLE)
        sink = QgsProcessingParameterFeatureSink(self.name, tr(self.table.title), kind, None, True, self.by_default)
        return described(sink, tr(self.help))

    def dress(self, layer: QgsVectorLayer) -> None:
        """Give a layer of this output its aliases and its style."""
        for field in self.table.fields:
            index = layer.fields().indexOf(field.name)
            if index >= 0:
                layer.setFieldAlias(index, field.alias)
        if self.style is not None and layer.isSpatial():
            self.style(layer)
