"""The water level between the holes, and the water that stands on the ground."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..levels import collar_level
from ..tables.cores import STANDING
from ..tables.schema import X, Y
from .surfaces import Marks, Nearest, Surface
from .water import hole_water

#: A water table is a subdued copy of the terrain.
_USUAL_FOLLOW = 0.7
#: Water less than this above a collar, in m, stands in the casing. A collar less far below the sea may be on land.
_CASING = 1.0
#: Water within this of sea level, in m, over a collar below it, is the tide.
_TIDE = 4.0
_NEIGHBOURS = 4
#: A level in more doubt than this, in m, is a guess.
_SURE = 3.0


class WaterTable:
    """A hole was drilled over water if it has a standing level above its collar, or its collar is below ``sea_level``.

    The second is a guess, and is not made where a hole in reach finds the water table lower, as behind a dyke.
    """

    def __init__(self, holes: pd.DataFrame, water: pd.DataFrame | None, reach: float, sea_level: float | None) -> None:
        read, collar = hole_water(holes, water), collar_level(holes).to_numpy(float)
        xy, level, sea = holes[[X, Y]].to_numpy(float), read["level_m"].to_numpy(float), np.float64(sea_level)
        placed = np.isfinite(xy).all(axis=1) & np.isfinite(collar)

        def finder(among: np.ndarray) -> Nearest:
            return Nearest(xy[among & placed], np.flatnonzero(among & placed))

        sunken = placed & (collar < sea - _CASING)
        drained = finder((level <= collar) & (level < sea - _CASING))
        self._assumed = sunken & np.isnan(level)
        self._assumed[self._assumed] = drained.query(xy[self._assumed], 1, np.array([-1]), reach)[1][:, 0] < 0
        open_water = (read["kind"] == STANDING).to_numpy(bool) | (sunken & (abs(level - sea) <= _TIDE))
        level = np.where(self._assumed, sea, level)
        self._wet = self._assumed | (open_water & (level > collar + _CASING))
        on_land = np.isfinite(level) & ~self._wet
        self._surface = Surface(Marks.of(np.c_[xy, np.where(on_land, level, np.nan)], collar), _USUAL_FOLLOW)
        self._over_water, self._on_land, self._any = finder(self._wet), finder(on_land), finder(placed)
        self._level, self._artesian, self._reach = level, np.maximum(level - collar, 0), reach

    def at(self, xy: np.ndarray, ground: np.ndarray) -> dict[str, np.ndarray]:
        nobody = np.full(len(xy), -1)
        if not np.isfinite(self._level).any():
            return {"level": np.full(len(xy), np.nan), "guess": nobody < 0, "free_water": np.zeros(len(xy))}
        table = self._surface.at(xy, ground, nobody)
        artesian = weighted(self._artesian, *self._on_land.query(xy, _NEIGHBOURS, nobody, self._reach))
        level = np.minimum(table.level, ground + artesian)
        distance, wet = self._over_water.query(xy, _NEIGHBOURS, nobody)
        # Open water is level, and goes on beyond the reach for as long as no hole on land is nearer.
        by_water = (distance[:, 0] <= self._reach) | self._wet[self._any.query(xy, 1, nobody)[1][:, 0]]
        surface = np.where(by_water, weighted(self._level, distance, wet), np.nan)
        flooded = surface > ground
        from_water = flooded | (np.isnan(level) & (distance[:, 0] <= self._reach))
        unsure_water = self._assumed[wet[:, 0]] | (distance[:, 0] > self._reach / 2) | ~flooded
        sure_land = (table.distance <= self._reach / 2) & (table.error <= _SURE)
        return {
            "level": np.where(from_water, np.fmax(surface, level), level),
            "guess": np.where(from_water, unsure_water, ~sure_land),
            "free_water": np.where(flooded, surface - ground, 0.0),
        }


def weighted(values: np.ndarray, distance: np.ndarray, hole: np.ndarray) -> np.ndarray:
    """The mean of each row's holes by inverse square distance; NaN where it has none."""
    weight = 1 / (distance**2 + 1e-6)
    total = weight.sum(axis=1)
    return (weight * np.where(hole >= 0, np.r_[values, 0][hole], 0)).sum(axis=1) / np.where(total > 0, total, np.nan)
