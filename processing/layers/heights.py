"""The units of one run's levels: its terrain model, the Z of its points, and the Z of its alignment.

A unit that the data declare is believed. Otherwise collars and tests bear witness, as their depths are in metres.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property
from typing import Callable

import numpy as np
import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext, QgsRasterLayer

from ...core.errors import InputError
from ...core.heights import FOOT, fitting_units, misfit, unit_down_holes, unit_of_axis
from ...core.i18n import tr
from ...core.levels import Terrain, collar_level, level_of, vertical_depths
from ...core.progress import Progress, silent
from ...core.tables.schema import X, Y, Z
from ...core.tables.site import BOREHOLES, TESTS
from .metres import in_feet, in_plan, level_unit
from .reading import Layer
from .terrain import RasterTerrain, declared_unit, may_be_grey_picture, require_levels

#: The inputs that know the level of the ground, the surest first.
WITNESSES = {"BOREHOLES": BOREHOLES, "RESULTS": TESTS, "TESTS": TESTS}
_LEVELS = (Z, "level_m", "ground_level_m")
#: This many points of a layer are enough to tell feet from metres.
_SAMPLE = 300
#: Collars that are usually this many metres from the terrain are on another datum, or it is no terrain.
_FAR = 30.0


class Heights:
    """``witnesses`` reads the layers of collars and tests, and is called only where they are needed."""

    def __init__(
        self,
        dem: QgsRasterLayer | None,
        witnesses: Callable[[], Iterable[Layer]],
        context: QgsCoordinateTransformContext,
        warn: Callable[[str], None],
    ) -> None:
        if dem is not None:
            require_levels(dem)
        self._dem, self._read, self._context, self._warn = dem, witnesses, context, warn

    def terrain(self, crs: Crs, check: Progress = silent) -> Terrain | None:
        """The ground in metres, for points in ``crs``."""
        if self._dem is None:
            return None
        return RasterTerrain(self._dem, crs, self._context, check, self._terrain_unit, self._warn)

    def in_metres(self, layer: Layer) -> Layer:
        """A layer of collars or tests with its levels in metres."""
        declared = level_unit(layer.crs)
        if Z not in layer.frame or not (in_feet(layer.crs) or declared not in (None, 1)):
            return layer
        layer, unit = _as_declared(layer)
        if unit is None and self._dem is not None:
            cells, level, depth = self._beside_terrain(layer)
            ground = cells * self._terrain_unit
            unit = fitting_units(ground, level, depth, [(1, 1), (1, FOOT)])[1]
            unit = unit if misfit(ground, level * unit, depth) <= _FAR else None
        if unit == FOOT:
            text = tr(
                "The levels of '{layer}' fit its depths or the terrain only as feet, and were turned into metres."
            )
            self._warn(text.format(layer=layer.name))
            return _scaled(layer, FOOT)
        if unit is None and _levels(layer.frame)[0].notna().any():
            self._taken_for_metres(layer.name)
        return layer

    def axis_unit(self, layer: Layer, vertices: np.ndarray, crs: Crs) -> float:
        """The metres in one unit of an alignment's Z. Its ``vertices`` are in ``crs``."""
        if declared := level_unit(layer.crs):
            return declared
        # A drawing without a CRS is on the tests' grid.
        grids = [layer.crs] if layer.crs.isValid() else [witness.crs for witness in self._witnesses]
        vertices = vertices[np.isfinite(vertices).all(axis=1) & (vertices[:, 2] != 0)]
        if not len(vertices) or not any(map(in_feet, grids)):
            return 1.0
        unit = self._unit_shown(vertices, crs)
        if unit == FOOT or (unit is None and self._dem is not None and np.isclose(self._terrain_unit, FOOT, rtol=1e-3)):
            text = tr(
                "The Z of '{layer}' was taken to be in feet, like its CRS, and turned into metres. If that is wrong, "
                "give the portal levels or a table of axis levels."
            )
            self._warn(text.format(layer=layer.name))
            return FOOT
        if unit is None:
            self._taken_for_metres(layer.name)
        return 1.0

    def check_typed_levels(self, vertices: np.ndarray, crs: Crs) -> None:
        """Portal levels and tables are in metres, but on a grid in feet they may have been typed in feet."""
        vertices = vertices[np.isfinite(vertices).all(axis=1)]
        if len(vertices) and self._unit_shown(vertices, crs) == FOOT:
            self._warn(tr("The axis levels fit the ground and the tests only as feet. Give them in metres."))

    def _unit_shown(self, vertices: np.ndarray, crs: Crs) -> float | None:
        if len(vertices) < _SAMPLE:
            # The portals alone say little of whether a tunnel is under the ground.
            between = np.linspace(0, len(vertices) - 1, _SAMPLE)
            vertices = np.column_stack([np.interp(between, np.arange(len(vertices)), axis) for axis in vertices.T])
        vertices = vertices[:: len(vertices) // _SAMPLE]
        terrain = self.terrain(crs)
        ground = terrain(vertices[:, :2]) if terrain else np.full(len(vertices), np.nan)
        tests = [level_of(self.in_metres(each).frame) for each in self._witnesses if "depth_m" in each.frame]
        return unit_of_axis(vertices[:, 2], ground, np.concatenate([np.empty(0), *tests]))

    def _taken_for_metres(self, name: str) -> None:
        text = tr(
            "The CRS of '{layer}' is in feet, and nothing shows the unit of its levels. They were taken to be in "
            "metres; if they are feet, multiply them by 0.3048."
        )
        self._warn(text.format(layer=name))

    @cached_property
    def _witnesses(self) -> list[Layer]:
        return list(self._read())

    def _beside_terrain(self, layer: Layer) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The terrain's own values, the levels and the depths at a sample of a layer's points."""
        level, depth = _levels(layer.frame)
        rows = np.flatnonzero((level + depth + layer.frame[X] + layer.frame[Y]).notna())
        rows = rows[:: max(len(rows) // _SAMPLE, 1)]
        # In feet, so that no true cell is thrown out as too high.
        terrain = RasterTerrain(self._dem, layer.crs, self._context, unit=FOOT)
        cells = terrain(layer.frame[[X, Y]].to_numpy(float)[rows]) / FOOT if len(rows) else np.empty(0)
        return cells, level.to_numpy(float)[rows], depth.to_numpy(float)[rows]

    @cached_property
    def _terrain_unit(self) -> float:
        if self._dem is None:
            return 1.0
        name, declared = self._dem.name(), declared_unit(self._dem)
        for witness in self._witnesses:
            witness, own = _as_declared(witness)
            cells, level, depth = self._beside_terrain(witness)
            if not np.isfinite(cells).any():
                continue
            levels = [own] if own else [1, FOOT] if in_feet(witness.crs) else [1]
            choices = [(over, under) for over in ([declared] if declared else [1, FOOT]) for under in levels]
            unit, under = fitting_units(cells, level, depth, choices)
            if unit != choices[0][0]:
                text = tr(
                    "The terrain model '{layer}' fits the levels of '{points}' only as feet, so it was converted."
                )
                self._warn(text.format(layer=name, points=witness.name))
            elif (gap := misfit(cells * unit, level * under, depth)) > _FAR:
                text = tr(
                    "The terrain model '{layer}' is usually {gap:.0f} m from the ground that '{points}' shows. Check "
                    "that it holds levels, not shades of grey, and that both are in metres on one datum."
                )
                if may_be_grey_picture(self._dem):
                    raise InputError(text.format(layer=name, gap=gap, points=witness.name))
                self._warn(text.format(layer=name, gap=gap, points=witness.name))
            elif not declared and not own and in_feet(self._dem.crs()):
                self._taken_for_metres(name)
            return unit
        if may_be_grey_picture(self._dem):
            text = tr("The terrain model '{layer}' holds whole numbers to 255. Check that it is not a shaded relief.")
            self._warn(text.format(layer=name))
        if not declared and in_feet(self._dem.crs()):
            self._taken_for_metres(name)
        return declared or 1.0


def _levels(points: pd.DataFrame) -> tuple[pd.Series, pd.Series]:
    """The level of each collar or test, and its depth below the ground."""
    if "depth_m" in points:
        return level_of(points), vertical_depths(points) if "vertical_m" in points else points["depth_m"]
    return collar_level(points), pd.Series(0.0, points.index)


def _as_declared(layer: Layer) -> tuple[Layer, float | None]:
    """The layer with its Z in metres if its CRS declares another unit, and the unit of its levels if that is known."""
    frame = layer.frame
    seen = unit_down_holes(frame["hole_id"], *_levels(frame)) if "depth_m" in frame and "hole_id" in frame else None
    if (declared := level_unit(layer.crs)) in (None, 1):
        return layer, seen or declared
    stated = frame.reindex(columns=_LEVELS[1:]).bfill(axis=1).iloc[:, 0]
    # Our own outputs have Z in metres, as their field of levels shows.
    if seen != 1 and not (seen is None and "level_m" in layer.present and (frame[Z] == stated).any()):
        frame = frame.assign(**{Z: frame[Z] * declared})
    return replace(layer, frame=frame, crs=in_plan(layer.crs)), 1.0


def _scaled(layer: Layer, unit: float) -> Layer:
    """The layer with the levels that we use in metres, and with the others where they say the same."""
    level, frame = _levels(layer.frame)[0], layer.frame.copy()
    for name in (name for name in _LEVELS if name in frame):
        frame[name] = frame[name].mask(np.isclose(frame[name], level, atol=1), frame[name] * unit)
    return replace(layer, frame=frame)
