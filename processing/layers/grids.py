"""The one grid of true metres in which a job works."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from ...core.errors import InputError
from ...core.i18n import tr
from ..framework import compat
from ..framework.run import Run
from .metres import in_feet, metric_crs, middle, on_earth, reproject
from .reading import Layer


def working_crs(layer: Layer, others: Iterable[Crs], context: QgsCoordinateTransformContext) -> Crs:
    """The layer's own CRS if that is in true metres where it lies, else the first such of the others, else a local one.

    So a line drawn in degrees over a site on a national grid has the chainage of the engineer's drawings.
    """
    if (place := middle(layer.frame)) is None:
        return layer.crs
    own = metric_crs(layer.crs, *place, context)
    for crs in others if own != layer.crs else ():
        there = middle(reproject(layer.frame, layer.crs, crs, context)) if on_earth(crs) else None
        if there is not None and not crs.isGeographic() and metric_crs(crs, *there, context) == crs:
            return crs
    return own


def in_grid(layer: Layer, crs: Crs, assumed: Crs, context: QgsCoordinateTransformContext) -> pd.DataFrame:
    """A layer's rows in ``crs``. A layer without a CRS is taken to be in ``assumed``."""
    place = middle(layer.frame) if not layer.crs.isValid() and assumed.isGeographic() else None
    if place is not None and (abs(place[0]) > 360 or abs(place[1]) > 90):
        text = tr("The layer '{layer}' has no CRS, and is not in the alignment's degrees. Choose or set its CRS.")
        raise InputError(text.format(layer=layer.name))
    return reproject(layer.frame, layer.crs if layer.crs.isValid() else assumed, crs, context)


@dataclass(frozen=True)
class Grid:
    """``crs`` is in true metres around a layer, to whose own ``layer_crs`` the outputs go back."""

    run: Run
    crs: Crs
    layer_crs: Crs

    @classmethod
    def around(cls, run: Run, layer: Layer) -> Grid:
        others = [
            compat.known_crs(run.source(name).sourceCrs()) for name in ("RESULTS", "BOREHOLES") if run.takes(name)
        ]
        if not layer.crs.isValid() and others and in_feet(others[0]):
            # A drawing has no CRS. Left so, its feet would count as metres.
            text = tr("The layer '{layer}' has no CRS, and was taken to be in that of the tests, which is in feet.")
            run.warn_once(text.format(layer=layer.name))
            layer = replace(layer, crs=others[0])
        if in_feet(layer.crs) and not on_earth(layer.crs):
            text = tr(
                "The layer '{layer}' is on a site grid in feet. Scale the layers to metres, or give them a map CRS."
            )
            raise InputError(text.format(layer=layer.name))
        return cls(run, working_crs(layer, others, run.context.transformContext()), layer.crs)

    def bring(self, layer: Layer) -> pd.DataFrame:
        return in_grid(layer, self.crs, self.layer_crs, self.run.context.transformContext())

    def write(self, name: str, frame: pd.DataFrame) -> None:
        """Write an output whose geometry is in the grid."""
        back = reproject(frame, self.crs, self.layer_crs, self.run.context.transformContext())
        self.run.write(name, back, self.layer_crs)
