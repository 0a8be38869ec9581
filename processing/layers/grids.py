"""The one grid of true metres in which a job works."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext

from ..framework.run import Run
from .metres import metric_crs, middle, on_earth, reproject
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
    return reproject(layer.frame, layer.crs if layer.crs.isValid() else assumed, crs, context)


@dataclass(frozen=True)
class Grid:
    """``crs`` is in true metres around a layer, to whose own ``layer_crs`` the outputs go back."""

    run: Run
    crs: Crs
    layer_crs: Crs

    @classmethod
    def around(cls, run: Run, layer: Layer) -> Grid:
        others = (run.source(name).sourceCrs() for name in ("RESULTS", "BOREHOLES") if run.takes(name))
        return cls(run, working_crs(layer, others, run.context.transformContext()), layer.crs)

    def bring(self, layer: Layer) -> pd.DataFrame:
        return in_grid(layer, self.crs, self.layer_crs, self.run.context.transformContext())

    def write(self, name: str, frame: pd.DataFrame) -> None:
        """Write an output whose geometry is in the grid."""
        back = reproject(frame, self.crs, self.layer_crs, self.run.context.transformContext())
        self.run.write(name, back, self.layer_crs)
