"""Whether a terrain model and the levels beside it are what they seem: metres, and ground rather than holes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd
from scipy import ndimage

from .sentinels import maybe_marks

FOOT = 0.3048
#: Collars and a terrain model differ by up to this many metres for everyday reasons: trees, coarse cells, earthworks.
_EVERYDAY = 10.0
#: Another unit is taken only if it fits this many times better. Feet for metres on both sides fit 3.3 times better.
_BETTER = 8.0
#: What fills the holes in a grid besides the usual marks.
_FILLS = (0.0, -1.0, -100.0, -500.0, 255.0)
#: A shore or a sea wall stands less than this many metres over the water, beyond what its slope explains.
_SHORE = 8.0
#: A patch is water if this share of its edge is such a shore. The rest may be cliffs.
_SHORE_SHARE = 0.2


def misfit(terrain: np.ndarray, level: np.ndarray, depth: np.ndarray) -> float:
    """How far the terrain usually is from the ground over points at these levels and depths; NaN without any."""
    gaps = np.abs(terrain - level - depth)
    return float(np.median(gaps[np.isfinite(gaps)])) if np.isfinite(gaps).any() else np.nan


def fitting_units(
    terrain: np.ndarray, level: np.ndarray, depth: np.ndarray, choices: Sequence[tuple[float, float]]
) -> tuple[float, float]:
    """The units of terrain and level, in metres, that make them agree. The first choice stands unless it is far off.

    Depths are known to be in metres.

    >>> fitting_units(np.array([656.0, 689]), np.array([100.0, 110]), np.array([100.0, 100]), [(1, 1), (FOOT, 1)])
    (0.3048, 1)
    """
    fits = [misfit(terrain * over, level * under, depth) for over, under in choices]
    best = int(np.argmin(fits))
    return choices[best] if fits[0] > _EVERYDAY and fits[best] * _BETTER < fits[0] else choices[0]


def unit_down_holes(holes: pd.Series, level: pd.Series, depth: pd.Series) -> float | None:
    """The unit of the levels, 1 or ``FOOT``, where they fall with the depths in each hole as one of these would."""
    known = pd.DataFrame({"hole": holes, "level": level, "depth": depth}).dropna().sort_values("depth")
    steps = known.groupby("hole")[["level", "depth"]].diff()
    falls = (-steps["level"] / steps["depth"])[steps["depth"] > 0.5]
    return next((unit for unit in (1.0, FOOT) if len(falls) and abs(falls.median() * unit - 1) < 0.05), None)


def unit_of_axis(axis: np.ndarray, ground: np.ndarray, tests: np.ndarray) -> float | None:
    """The unit of an axis's levels, 1 or ``FOOT``, where only one puts it under the ground or among the tests.

    The ``ground`` over each of its levels, and the levels of the ``tests``, are in metres.

    >>> unit_of_axis(np.array([328.0]), np.array([200.0]), np.empty(0))
    0.3048
    """
    known, tests = np.isfinite(axis + ground), tests[np.isfinite(tests)]
    if known.any():
        buried = {unit: np.mean(axis[known] * unit < ground[known]) for unit in (1.0, FOOT)}
        if max(buried.values()) - min(buried.values()) > 0.5:
            return max(buried, key=buried.__getitem__)
    if not len(tests) or not np.isfinite(axis).any():
        return None
    off = {unit: abs(np.nanmedian(axis) * unit - np.median(tests)) for unit in (1.0, FOOT)}
    return min(off, key=off.__getitem__) if 3 * min(off.values()) < max(off.values()) > _EVERYDAY else None


def may_be_void(values: np.ndarray) -> np.ndarray:
    return np.isin(values, _FILLS) | maybe_marks(values)


def is_void(grid: np.ndarray, rows: np.ndarray, columns: np.ndarray, value: float, unit: float = 1.0) -> np.ndarray:
    """For cells that hold ``value``: 1 in a hole in the data, 0 on true ground, NaN if the grid does not show which.

    Ground slopes down to the sea. Around a hole it stops short, at whatever level it has.

    >>> hole, shore = np.tile([0.0, 0, 200, 201, 202], (3, 1)), np.tile([0.0, 0, 12, 25, 40], (3, 1))
    >>> [is_void(grid, np.array([1]), np.array([0]), 0.0).tolist() for grid in (hole, shore)]
    [[1.0], [0.0]]
    """
    flat = np.isclose(grid, value, rtol=1e-6, atol=0)
    patches, _ = ndimage.label(flat)
    rise, land = np.abs(grid - value) * unit, ~flat & np.isfinite(grid)
    own = patches[rows, columns]
    verdicts = np.full(len(rows), np.nan)
    for patch in np.unique(own[own > 0]):
        # Resampling smears the edge of a hole over a cell, so the slope is taken from farther inland.
        grown, rings = patches == patch, []
        for _ in range(3):
            wider = ndimage.binary_dilation(grown)
            rings.append(rise[wider & ~grown & land])
            grown = wider
        if len(rings[0]):
            edge, *inland = (np.quantile(ring, _SHORE_SHARE) for ring in rings if len(ring))
            slope = max(inland[0] - edge, 0) if inland else 0
            smeared = len(inland) == 2 and inland[0] > 3 * _SHORE + 10 * abs(inland[1] - inland[0]) and edge > _SHORE
            verdicts[own == patch] = edge > _SHORE + 3 * slope or smeared
    return verdicts
