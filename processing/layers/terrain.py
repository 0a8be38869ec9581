"""Ground levels from a raster."""

from __future__ import annotations

from contextlib import suppress
from typing import Callable

import numpy as np
import pandas as pd
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsPointXY,
    QgsRasterLayer,
    QgsRectangle,
)

from ...core.errors import InputError
from ...core.formats.units import factor
from ...core.heights import FOOT, is_void, may_be_void
from ...core.i18n import tr
from ...core.progress import Progress, silent
from ...core.sentinels import never_levels
from ...core.tables.schema import X, Y
from .metres import level_unit, reproject

#: No tunnel's ground lies outside these levels, in metres: such a cell is a no-data mark that nobody declared.
LOWEST_GROUND, HIGHEST_GROUND = -998.0, 9000.0
_CHECK_EVERY = 2000
#: QGIS's codes of the types of cell. It numbers its own colour types 12 and 13.
_TYPES = {1: "u1", 2: "u2", 3: "i2", 4: "u4", 5: "i4", 6: "f4", 7: "f8", 14: "i1"}
_BYTE, _COLOURS = 1, (12, 13)
#: A patch of one value is looked at in tiles of this many cells, with ever wider margins until its edge is seen.
_TILE, _MARGINS, _MOST_CELLS = 128, (32, 192, 2000, 20_000), 512


def _code(kind: object) -> int:
    return int(getattr(kind, "value", kind))  # type: ignore[call-overload]


def require_levels(layer: QgsRasterLayer) -> None:
    """Refuse an aerial photograph, a coloured relief, a scanned map or a web map."""
    provider = layer.dataProvider()
    kind, bands = _code(provider.sourceDataType(1)), range(1, layer.bandCount() + 1)
    colours = {"Red", "Green", "Blue"} <= {provider.colorInterpretationName(band) for band in bands}
    bytes_in_colour = kind == _BYTE and (len(bands) >= 3 or bool(provider.colorTable(1)))
    if kind in _COLOURS or colours or bytes_in_colour:
        text = tr(
            "The terrain model '{layer}' is a picture: its cells hold colours, not levels. Give a raster with one band "
            "of levels, or a table of ground levels."
        )
        raise InputError(text.format(layer=layer.name()))


def may_be_grey_picture(layer: QgsRasterLayer) -> bool:
    """A shaded relief has one band of 0 to 255, and so has a coarse model of low ground."""
    provider = layer.dataProvider()
    return _code(provider.sourceDataType(1)) == _BYTE and provider.bandScale(1) == 1


def declared_unit(layer: QgsRasterLayer) -> float | None:
    """The metres in one unit of the cells, where the band or the vertical CRS says."""
    unit, vertical = "", None
    with suppress(RuntimeError):
        if layer.providerType() == "gdal" and (raster := gdal.Open(layer.source())) and raster.RasterCount:
            unit = raster.GetRasterBand(1).GetUnitType().strip().lower()
            if (system := raster.GetSpatialRef()) and system.IsCompound():
                vertical = system.GetTargetLinearUnits("VERT_CS")
    if any(word in unit for word in ("foot", "feet", "ft")):
        return 1200 / 3937 if "us" in unit or "survey" in unit else FOOT
    return factor(unit, "m") or vertical or level_unit(layer.crs())


class RasterTerrain:
    """A ``Terrain`` for points in ``crs``: bilinear between cell centres, NaN on no-data cells and off the edge.

    ``check`` is called now and then, so that the work can be cancelled. ``unit`` is the metres in one unit of the
    cells. ``warn`` hears of cells that hold no level although the raster does not say so.
    """

    def __init__(
        self,
        layer: QgsRasterLayer,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        check: Progress = silent,
        unit: float = 1.0,
        warn: Callable[[str], None] | None = None,
    ) -> None:
        # The layer's own provider belongs to the main thread.
        self._provider = layer.dataProvider().clone()
        self._transform, self._check = (crs, layer.crs(), context), check
        self._name, self._unit, self._warn = layer.name(), unit, warn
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
            if found:
                values[row] = value
        levels = values * self._unit
        void = never_levels(values) | (levels < LOWEST_GROUND) | (levels > HIGHEST_GROUND)
        suspects = np.flatnonzero(may_be_void(values) & ~void)
        tiles = np.column_stack([cells[suspects] // _TILE, values[suspects]])
        for tile in np.unique(tiles, axis=0) if len(tiles) else ():
            self._check(0)
            rows = suspects[(tiles == tile).all(axis=1)]
            void[rows] = self._in_void(cells[rows], tile[:2] * _TILE, tile[2])
        text = tr(
            "The terrain model '{layer}' has cells of {value:.10g} that are no level of the ground around them, and "
            "they count as no data. Fill them, or give the ground there in a table."
        )
        for value in np.unique(values[void])[:1] if self._warn else ():
            self._warn(text.format(layer=self._name, value=value))  # type: ignore[misc]
        return np.where(void, np.nan, levels)

    def _in_void(self, cells: np.ndarray, origin: np.ndarray, value: float) -> np.ndarray:
        """Whether each of these cells of one tile, which all hold ``value``, lies in a hole in the data."""
        verdict = np.full(len(cells), np.nan)
        for margin in _MARGINS:
            low, high = np.maximum(origin - margin, 0), np.minimum(origin + _TILE + margin, self._cells)
            shape = np.minimum(high - low, _MOST_CELLS).astype(int)
            columns, rows = ((cells + 0.5 - low) / (high - low) * shape).astype(int).T
            found = is_void(self._window(low, high, shape), rows, columns, value, self._unit)
            verdict = np.where(np.isnan(verdict), found, verdict)
            if not np.isnan(verdict).any() or (high - low == self._cells).all():
                break
        return verdict == 1

    def _window(self, low: np.ndarray, high: np.ndarray, shape: np.ndarray) -> np.ndarray:
        """The cells between two corners, in ``shape`` columns and rows from the south, with NaN for no data."""
        corners = (self._corner + np.array([low, high]) * self._size).ravel().tolist()
        block = self._provider.block(1, QgsRectangle(*corners), *shape.tolist())
        if not block.isValid() or _code(block.dataType()) not in _TYPES:
            return np.full(shape[::-1], np.nan)
        values = np.frombuffer(bytes(block.data()), _TYPES[_code(block.dataType())]).astype(float)
        empty = never_levels(values) | (block.hasNoDataValue() & (values == block.noDataValue()))
        return np.where(empty, np.nan, values).reshape(shape[::-1])[::-1]
