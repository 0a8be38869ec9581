"""The logs of all holes end to end on one axis, so that many places are looked up at once."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..boreholes.values import match_holes
from ..tables.site import ROCK, SOIL
from .kinds import describe_strata

#: Rockhead is the top of the first rock that makes up this share of the next so many metres. Less is a boulder or seam.
_PROOF_SHARE, _PROOF_LENGTH = 0.6, 5.0
#: A hole that ends in less rock than this, in m, may have stopped on a boulder.
_LEAST_PROOF = 0.5
#: The thinnest soil within rock, in m, whose top is compared from hole to hole.
_LEAST_BED = 1.0


class Logs:
    """Holes are rows of ``names``. Depths are along the hole, and NaN for a hole that has no such depth.

    ``start`` and ``end`` enclose what is known to be soil or rock. ``soil_bed`` is the first soil below ``rockhead``.
    """

    def __init__(self, names: pd.Series, strata: pd.DataFrame) -> None:
        self.names = names.reset_index(drop=True)
        strata = describe_strata(strata).reset_index(drop=True)
        layers = _without_overlaps(strata.assign(hole=self.rows_of(strata["hole_id"])))
        self._span = float(np.max(layers["base_m"].to_numpy(float), initial=0)) + 2 * _PROOF_LENGTH
        hole, top, base = (
            layers["hole"].to_numpy(int),
            layers["top_m"].to_numpy(float),
            layers["base_m"].to_numpy(float),
        )
        kinds = {ground: (layers["ground"] == ground).to_numpy(bool) for ground in (SOIL, ROCK)}
        codes, materials = pd.factorize(layers["material"])
        #: Index -1 gives None.
        self.materials = np.array([*materials, None], object)
        # Each array ends in an entry for index -1, which is no layer.
        self.material, self.is_soil, self.is_rock = np.r_[codes, -1], *(np.r_[kinds[key], False] for key in kinds)
        self._tops, self._bases = self._along(hole, top), np.r_[self._along(hole, base), -np.inf]
        self._knots = np.r_[-1.0, np.column_stack([self._tops, self._bases[:-1]]).ravel()]
        self._sums = {
            ground: np.r_[0, np.column_stack([np.zeros(len(top)), (base - top) * is_it]).ravel().cumsum()]
            for ground, is_it in kinds.items()
        }
        known = kinds[SOIL] | kinds[ROCK]
        self.start, self.end = self._per_hole(hole, top, known, "min"), self._per_hole(hole, base, known, "max")
        rock, soil = (self.thickness(ground, hole, top, top + _PROOF_LENGTH) for ground in (ROCK, SOIL))
        proven = kinds[ROCK] & (rock >= np.maximum(_PROOF_SHARE * (rock + soil), _LEAST_PROOF) - 1e-6)
        self.rockhead = self._per_hole(hole, top, proven, "min")
        self.soil_end = self._per_hole(hole, base, kinds[SOIL], "max")
        in_rock = kinds[SOIL] & (top > self.rockhead[hole]) & (soil >= _LEAST_BED)
        self.soil_bed = self._per_hole(hole, top, in_rock, "min")

    def rows_of(self, names: pd.Series) -> np.ndarray:
        """The row of the hole that each name means, or -1."""
        rows = {name: row for row, name in reversed(list(enumerate(self.names))) if name is not None}
        return np.array([rows.get(name, -1) for name in match_holes(names, self.names)], int)

    def layer(self, hole: np.ndarray, depth: np.ndarray) -> np.ndarray:
        """The layer at each depth, or -1. A boundary belongs to the layer below it, and the very end to the last."""
        place = self._along(hole, depth)
        found = np.searchsorted(self._tops, place, "right") - 1
        return np.where((hole >= 0) & (depth >= 0) & (place <= self._bases[found]), found, -1)

    def thickness(self, ground: str, hole: np.ndarray, top: np.ndarray, base: np.ndarray) -> np.ndarray:
        """The metres of soil, or of rock, between two depths of each hole."""
        upper, lower = (np.interp(self._along(hole, depth), self._knots, self._sums[ground]) for depth in (top, base))
        return lower - upper

    def _along(self, hole: np.ndarray, depth: np.ndarray) -> np.ndarray:
        return hole * self._span + np.clip(depth, 0, self._span - 1)

    def _per_hole(self, hole: np.ndarray, values: np.ndarray, among: np.ndarray, how: str) -> np.ndarray:
        return pd.Series(values[among]).groupby(hole[among]).agg(how).reindex(self.names.index).to_numpy(float)


def _without_overlaps(strata: pd.DataFrame) -> pd.DataFrame:
    """Layers in order. Where strata overlap the one that starts deeper wins, and the other goes on below it.

    A stratum with no base reaches the next one.
    """
    said = strata["ground"].isin([SOIL, ROCK]) | strata["material"].notna()
    strata = strata[(strata["hole"] >= 0) & np.isfinite(strata["top_m"])].assign(said=said)
    strata = strata.sort_values(["hole", "top_m", "base_m"], ascending=[True, True, False])
    base = strata["base_m"].where(np.isfinite(strata["base_m"])).fillna(strata.groupby("hole")["top_m"].shift(-1))
    strata = strata.assign(top_m=strata["top_m"].clip(lower=0), base_m=base)
    columns = ["hole", "top_m", "base_m", "ground", "material"]
    layers: list[tuple] = []
    for new in strata.loc[(strata["base_m"] > strata["top_m"]) & strata["said"].astype(bool), columns].to_numpy():
        hole, top, base = new[:3]
        covered: list[tuple] = []
        while layers and layers[-1][0] == hole and layers[-1][2] > top:
            covered.insert(0, layers.pop())
        layers += [(hole, old[1], top, *old[3:]) for old in covered if old[1] < top]
        layers.append(tuple(new))
        layers += [(hole, max(old[1], base), *old[2:]) for old in covered if old[2] > base]
    return pd.DataFrame(layers, columns=columns)
