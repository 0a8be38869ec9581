"""The places along a route where a new borehole could stand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import Point
from shapely.ops import unary_union
from shapely.prepared import prep

from ..progress import Progress, silent
from ..tables.schema import X, Y, Z
from .evidence import Reach, unit_keys
from .route import Route

#: Trial holes to one reach along the tunnel, and offsets tried to one reach on each side. Finer gains nothing.
_ALONG, _ACROSS = 8, 40
#: More trial holes than this are thinned out; it is 100 km at the default reach.
MAX_SITES = 4000
#: EN 1997-2, annex B.3, asks for one to two excavation widths below the invert.
_DIAMETERS_BELOW_INVERT = 1.0


@dataclass(frozen=True, eq=False)
class DrillSite:
    """A vertical hole beside the station at ``axis`` (x, y, level), with its ``tests`` as rows of the same."""

    alignment: str
    chainage: float
    offset: float
    axis: np.ndarray
    tests: np.ndarray
    ground_level: float
    base_level: float
    unit: str | None
    unit_key: str

    def row(self) -> dict[str, Any]:
        """Its fields in the proposals table."""
        return {
            "alignment": self.alignment,
            "chainage_m": self.chainage,
            "offset_m": self.offset,
            "ground_level_m": self.ground_level,
            "depth_m": self.ground_level - self.axis[2],
            "test_depths": "; ".join(f"{self.ground_level - level:.1f}" for level in self.tests[:, 2]),
            "final_depth_m": float(np.ceil(round(self.ground_level - self.base_level, 6))),
            "unit": self.unit,
            X: self.tests[0, 0],
            Y: self.tests[0, 1],
        }


def drill_sites(
    route: Route,
    stations: pd.DataFrame,
    reach: Reach,
    forbidden: Sequence[Any] = (),
    tests_per_hole: int = 3,
    progress: Progress = silent,
) -> list[DrillSite]:
    """Holes over the axis or, where a ``forbidden`` polygon lies there, at the nearest free place to one side.

    Tests are spread evenly from crown to invert. A place needs known ground above the crown.
    """
    places = _thinned(stations[stations["cover_m"] > 0], reach.distance / _ALONG)
    axis, heading = places[[X, Y, Z]].to_numpy(float), np.radians(places["heading_deg"].to_numpy(float))
    names, chainage = places["alignment"].to_numpy(), places["chainage_m"].to_numpy(float)
    right, radius = np.column_stack([np.cos(heading), -np.sin(heading)]), route.diameter / 2
    heights = np.linspace(radius, -radius, tests_per_hole) if tests_per_hole > 1 else np.zeros(1)
    barred = prep(unary_union(list(forbidden))) if forbidden else None
    offsets = sorted(reach.distance / _ACROSS * np.arange(_ACROSS - 1, -_ACROSS, -1), key=abs) if barred else [0.0]
    sites: dict[int, DrillSite] = {}
    for tried, offset in enumerate(offsets):
        progress(tried / len(offsets))
        xy = axis[:, :2] + offset * right
        waiting = (row for row in range(len(xy)) if row not in sites)
        rows = np.array([row for row in waiting if not (barred and barred.intersects(Point(*xy[row])))], int)
        where = names[rows], chainage[rows], xy[rows]
        levels, units = route.ground_at(*where), route.unit_at(*where)
        for row, level, unit, key in zip(rows, levels, units, unit_keys(units)):
            if level > axis[row, 2] + radius:
                tests = np.column_stack([np.tile(xy[row], (len(heights), 1)), axis[row, 2] + heights])
                base = axis[row, 2] - radius - _DIAMETERS_BELOW_INVERT * route.diameter
                sites[row] = DrillSite(names[row], chainage[row], offset, axis[row], tests, level, base, unit, key)
    return [sites[row] for row in sorted(sites)]


def _thinned(stations: pd.DataFrame, spacing: float) -> pd.DataFrame:
    """One station to each ``spacing`` of chainage, and at least one in each unit however thin."""
    spacing = max(spacing, (stations["to_m"] - stations["from_m"]).sum() / MAX_SITES)
    keys = stations[["alignment", "part", "unit"]].assign(cell=stations["chainage_m"] // spacing)
    return stations[~keys.duplicated()]
