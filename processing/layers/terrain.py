"""Ground levels from a raster."""

from __future__ import annotations

import numpy as np
import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsPointXY, QgsRasterLayer

from ...core.progress import Progress, silent
from ...core.tables.schema import X, Y
from .metres import reproject

#: No tunnel's ground lies outside these levels, in metres: such a cell is a no-data mark that nobody declared.
LOWEST_GROUND, HIGHEST_GROUND = -998.0, 9000.0
_CHECK_EVERY = 2000


class RasterTerrain:
    """A ``Terrain`` for points in ``crs``: bilinear between cell centres, NaN on no-data cells and off the edge.

    ``check`` is called now and then, so that the work can be cancelled.
    """

    def __init__(
        self,
        layer: QgsRasterLayer,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        check: Progress = silent,
    ) -> None:
        # The layer's own provider belongs to the main thread.
        self._provider = layer.dataProvider().clone()
        self._transform, self._check = (crs, layer.crs(), context), check
        extent = layer.extent()
        self._corner = np.array([extent.xMinimum(), extent.yMinimum()])
        self._cells = np.array([max(layer.width(), 1), max(layer.height(), 1)])
        self._size = np.array([extent.width(), extent.height()]) / self._cells

    def __call__(self, xy: np.ndarray) -> np.ndarray:
        moved = reproject(pd.DataFrame(xy, columns=[X, Y]), *self._transform)
        place = (moved[[X, Y]].to_numpy(float) - self._corner) / self._size
        inside = ((place >= -1e-6) & (place <= self._cells + 1e-6)).all(axis=1)
        levels = np.full(len(place), np.nan)
        if inside.any():
            levels[inside] = self._interpolate(place[inside])
        return levels

    def _interpolate(self, place: np.ndarray) -> np.ndarray:
        low = np.floor(place - 0.5)
        corners = low[:, None] + np.array([(0, 0), (1, 0), (0, 1), (1, 1)])
        weights = (1 - np.abs(place[:, None] - 0.5 - corners)).prod(axis=2)
        cells = np.clip(np.concatenate([corners, np.floor(place)[:, None]], axis=1), 0, self._cells - 1)
        distinct, where = np.unique(cells.reshape(-1, 2), axis=0, return_inverse=True)
        values = self._read(distinct)[where.reshape(-1, 5)]
        smooth, own = (weights * values[:, :4]).sum(axis=1), values[:, 4]
        return np.where(np.isnan(smooth), own, smooth)

    def _read(self, cells: np.ndarray) -> np.ndarray:
        values = np.full(len(cells), np.nan)
        for row, (x, y) in enumerate((self._corner + (cells + 0.5) * self._size).tolist()):
            if row % _CHECK_EVERY == 0:
                self._check(row / len(cells))
            value, found = self._provider.sample(QgsPointXY(x, y), 1)
            if found and LOWEST_GROUND <= value <= HIGHEST_GROUND:
                values[row] = value
        return values
