"""The ground between the holes: soil or rock at a point and over a tunnel's face, rockhead, and the water level.

Rockhead is a surface with an error. What lies above it and what lies below it are each voted on by the holes around,
so that rock above sand and soil within rock are kept. Close to a hole, its own log takes over.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike
from scipy.special import stdtr

from ..boreholes.holes import with_points
from ..formats.ids import id_text
from ..levels import collar_level
from ..progress import Progress, silent
from ..tables.site import BOREHOLES, MIXED, ROCK, SOIL
from .logs import Logs
from .surfaces import Estimate, Marks, Nearest, Surface
from .votes import Lines, Votes, Window
from .water_table import WaterTable, weighted

#: How closely rockhead, and the beds below it, follow the terrain until the holes show otherwise.
_MANTLE, _BEDS = 0.75, 0.0
#: Rockhead's errors have long tails, as Student's t with these degrees of freedom: there are buried channels.
_TAILS = 4
#: Soil or rock counts in a face from this thickness, in m, or this share of the diameter if that is more.
_NOTABLE, _NOTABLE_SHARE = 0.6, 0.1
#: A log takes over within about this distance of its hole, in m: a steep hole, and a flat one, which gives no rockhead.
_OWN_STEEP, _OWN_FLAT = 5.0, 30.0
#: Soil is taken to go on this far below the end of a hole, in m, and ground this far above its stated level.
_SLACK = 1.0
#: A chance between this and one less this is a guess, and so is a rockhead in more doubt than so many metres.
_SURE, _SURE_LEVEL = 0.2, 3.0
#: Where holes in soil have pushed rockhead down by more than this, in m, only a hole nearby can show rock below.
_UNPROVEN = 3.0
#: The spacing of the depths that ``cross_check`` tries, in m, and the most that it tries.
_CHECK_SPACING, _MOST_CHECKS = 1.0, 50_000
#: Points are taken this many at a time, which bounds the memory.
_BATCH = 4000

_Columns = dict[str, np.ndarray]


@dataclass(frozen=True, eq=False)
class Geology:
    """Points are rows of (x, y, level) in true metres. ``ground_levels`` are over them; a missing one is guessed.

    >>> from ..tables.schema import X, Y
    >>> holes = BOREHOLES.frame({"hole_id": n, X: x, Y: 0, "ground_level_m": 50} for n, x in [("A", 0), ("B", 100)])
    >>> rows = [("A", 0, 10, "CLAY"), ("A", 10, 40, "SHALE"), ("B", 0, 20, "CLAY"), ("B", 20, 40, "SHALE")]
    >>> geology = Geology.from_logs(holes, pd.DataFrame(rows, columns=["hole_id", "top_m", "base_m", "description"]))
    >>> geology.rockhead([(50, 0)])["level"].round(1).tolist()
    [35.0]
    >>> geology.face([(50, 0, 45), (50, 0, 35), (50, 0, 20), (900, 0, 20)], diameter=8)["ground"].tolist()
    ['soil', 'mixed', 'rock', None]
    """

    reach: float
    _logs: Logs
    _lines: Lines
    _collars: Nearest
    _rockhead: Surface
    _bed_follow: float
    _water: WaterTable

    @classmethod
    def from_logs(
        cls,
        holes: pd.DataFrame,
        strata: pd.DataFrame | None,
        water: pd.DataFrame | None = None,
        reach: float = 200.0,
        sea_level: float | None = 0.0,
    ) -> Geology:
        """A hole speaks within ``reach`` metres in plan. Give no ``sea_level`` for a site on a datum of its own."""
        holes = with_points(BOREHOLES.complete(holes))
        holes["ground_level_m"] = collar_level(holes)
        logs = Logs(holes["hole_id"], pd.DataFrame() if strata is None else strata)
        lines = Lines(holes, logs)

        def marks(depth: np.ndarray) -> Marks:
            return Marks.of(lines.points(depth), lines.collar[:, 2])

        rockhead = Surface(marks(logs.rockhead), _MANTLE, marks(np.where(logs.rockhead >= 0, np.nan, logs.soil_end)))
        placed = np.flatnonzero(np.isfinite(lines.collar).all(axis=1))
        collars, beds = Nearest(lines.collar[placed, :2], placed), Surface(marks(logs.soil_bed), _BEDS)
        return cls(reach, logs, lines, collars, rockhead, beds.follow, WaterTable(holes, water, reach, sea_level))

    def logged(self, hole_ids: ArrayLike, depths: ArrayLike) -> pd.DataFrame:
        """``ground`` and ``material`` at a depth along each hole, as its log has them. A Series keeps its index."""
        logs = self._logs
        layer = logs.layer(self._holes(hole_ids), np.asarray(depths, float))
        ground = _grounds(logs.is_soil[layer], logs.is_rock[layer])
        columns = {"ground": ground, "material": logs.materials[logs.material[layer]]}
        return pd.DataFrame(columns, hole_ids.index if isinstance(hole_ids, pd.Series) else None, dtype=object)

    def at(
        self,
        points: ArrayLike,
        without_hole: ArrayLike | None = None,
        ground_levels: ArrayLike | None = None,
        progress: Progress = silent,
    ) -> pd.DataFrame:
        """``p_rock``, ``ground``, ``material`` and ``guess``, perhaps without one named hole, or one for each point.

        ``p_rock`` is NaN with no log in reach and above the ground, and 0.5 where the logs in reach do not say.
        """
        without = -1 if without_hole is None else self._holes(without_hole)
        return self._each(self._ground, points, 3, ground_levels, progress, without, 0.0).drop(columns="p_soil")

    def face(
        self,
        points: ArrayLike,
        diameter: ArrayLike,
        ground_levels: ArrayLike | None = None,
        progress: Progress = silent,
    ) -> pd.DataFrame:
        """``ground``, ``p_soil``, ``material`` and ``guess`` from crown to invert, for points on a tunnel's axis."""
        found = self._each(self._ground, points, 3, ground_levels, progress, -1, np.asarray(diameter, float) / 2)
        return found.drop(columns="p_rock")

    def rockhead(self, xy: ArrayLike, ground_levels: ArrayLike | None = None) -> pd.DataFrame:
        """``level`` and ``guess`` of the top of the first rock. NaN where no hole in reach proves any."""

        def compute(xy: np.ndarray, ground: np.ndarray, known: np.ndarray, without: np.ndarray) -> _Columns:
            found = self._rockhead.at(xy, ground, without)
            sure = (found.distance <= self.reach / 2) & (found.error <= _SURE_LEVEL) & (found.push <= _SLACK)
            level = np.where(found.distance <= self.reach, np.minimum(found.level, ground), np.nan)
            return {"level": level, "guess": ~sure}

        return self._each(compute, xy, 2, ground_levels, silent, -1)

    def water_level(self, xy: ArrayLike, ground_levels: ArrayLike | None = None) -> pd.DataFrame:
        """``level``, NaN with no reading in reach; ``guess``; and ``free_water``, the metres standing on the ground."""
        found = self._each(lambda xy, ground, *_: self._water.at(xy, ground), xy, 2, ground_levels, silent, -1)
        return found.fillna({"free_water": 0.0})

    def foretold(self, progress: Progress = silent) -> pd.DataFrame:
        """``at`` each metre of each log, from the others, with ``hole_id``, ``depth_m`` and what is ``logged``."""
        logs, lines = self._logs, self._lines
        lengths = np.where(lines.placed, logs.end, 0)
        spacing = max(_CHECK_SPACING, lengths.sum() / _MOST_CHECKS)
        counts = np.ceil(lengths / spacing).astype(int)
        hole = np.repeat(np.arange(len(counts)), counts)
        depth = (np.arange(len(hole)) - np.repeat(counts.cumsum() - counts, counts) + 0.5) * spacing
        layer = logs.layer(hole, depth)
        said = logs.is_soil[layer] | logs.is_rock[layer]
        hole, depth, layer = hole[said], depth[said], layer[said]
        points = lines.collar[hole] + lines.direction[hole] * depth[:, None]
        found = self._each(self._ground, points, 3, lines.collar[hole, 2], progress, hole, 0.0).drop(columns="p_soil")
        logged = _grounds(logs.is_soil[layer], logs.is_rock[layer])
        return found.assign(hole_id=logs.names.to_numpy()[hole], depth_m=depth, logged=logged)

    def cross_check(self, progress: Progress = silent) -> tuple[int, int]:
        """How many depths the other holes foretell rightly as soil or rock, and at how many they say either."""
        found = self.foretold(progress)
        return int((found["ground"] == found["logged"]).sum()), int(found["ground"].notna().sum())

    def _holes(self, names: ArrayLike) -> np.ndarray:
        return self._logs.rows_of(pd.Series(list(map(id_text, np.atleast_1d(np.asarray(names, object)))), dtype=object))

    def _each(
        self,
        compute: Callable[..., _Columns],
        points: ArrayLike,
        width: int,
        ground_levels: ArrayLike | None,
        progress: Progress,
        *others: ArrayLike,
    ) -> pd.DataFrame:
        """``compute(points, ground, ground is known, hole left out, ...)`` in batches. A NaN point gets nothing."""
        rows = np.asarray(points, float)
        rows = np.atleast_2d(rows)[:, :width] if rows.size else np.empty((0, width))
        given = np.asarray(np.nan if ground_levels is None else ground_levels, float)
        columns = [np.broadcast_to(column, len(rows)) for column in (given, *others)]
        whole, parts = np.flatnonzero(np.isfinite(np.column_stack([rows, *columns[1:]])).all(axis=1)), []
        for start in range(0, max(len(whole), 1), _BATCH):
            progress(start / max(len(whole), 1))
            batch = whole[start : start + _BATCH]
            ground, without, *rest = (column[batch] for column in columns)
            known = np.isfinite(ground)
            collars = self._collars.query(rows[batch][~known, :2], 4, without[~known])
            ground[~known] = weighted(self._lines.collar[:, 2], *collars)
            parts.append(compute(rows[batch], ground, known, without, *rest))
        found = {}
        for name, first in parts[0].items():
            found[name] = np.full(len(rows), {"f": np.nan, "b": True, "O": None}[first.dtype.kind], first.dtype)
            found[name][whole] = np.concatenate([part[name] for part in parts])
        return pd.DataFrame({name: pd.Series(values, dtype=values.dtype) for name, values in found.items()})

    def _ground(
        self, points: np.ndarray, ground: np.ndarray, known: np.ndarray, without: np.ndarray, half: np.ndarray
    ) -> _Columns:
        """The chances that notable soil, and notable rock, lie within ``half`` metres above and below each point."""
        logs, lines = self._logs, self._lines
        window = Window(points, half, np.minimum(np.maximum(_NOTABLE, 2 * half * _NOTABLE_SHARE), half))
        head = self._rockhead.at(points[:, :2], ground, without)
        cover, bed, own = self._votes(window, ground, without)
        proven = np.isfinite(bed.nearest(bed.in_reach)) & np.isfinite(head.level)
        # The chances that rockhead is above all but a sliver of the window, and above a notable part of it.
        rim = half - window.notable
        all_bed, some_bed = (np.where(proven, _chance_above(head, ground, points[:, 2] + up), 0) for up in (rim, -rim))
        cover_says = np.where(proven, cover.share(cover.in_reach), np.isfinite(cover.nearest(cover.beyond <= _SLACK)))
        bed_lost = bed.soil & (bed.beyond > _SLACK)
        seen = np.min([votes.nearest(votes.reaches_base & (votes.outside <= _SLACK)) for votes in (cover, bed, own)], 0)
        unproven = (head.push > np.maximum(_UNPROVEN, head.error)) & (seen > self.reach / 2)
        bed_says = (1 - bed.share(bed_lost)) * ~unproven
        # Beyond what the logs say, soil and rock are equally likely.
        p_soil = (1 - all_bed) * _told(cover.share(cover.soil), cover_says)
        p_soil += all_bed * _told(bed.share(bed.soil & ~bed_lost) / np.maximum(1 - bed.share(bed_lost), 1e-9), bed_says)
        p_rock = (1 - some_bed) * _told(cover.share(cover.rock), cover_says)
        p_rock += some_bed * _told(bed.share(bed.rock) / np.maximum(1 - bed.share(bed_lost), 1e-9), bed_says)
        says = (1 - some_bed) * cover_says + some_bed * bed_says

        steep, flat = (own.nearest(lines.steep[own.hole] == wanted) for wanted in (True, False))
        close = np.exp(-(np.minimum(steep / _OWN_STEEP, flat / _OWN_FLAT) ** 2))
        close = np.where((says < 0.5) & (flat <= self.reach / 2), 1, close)
        p_soil, p_rock = (
            np.clip(chance + close * (own.share(found) - chance), 0, 1)
            for chance, found in ((p_soil, own.soil), (p_rock, own.rock))
        )
        present = np.isfinite(np.minimum(steep, flat)) & ~(known & (points[:, 2] - half > ground + _SLACK))
        said = present & (says + close * (1 - says) >= 0.5)
        soil = said & ((p_soil >= 0.5) | (p_rock <= 0.5))
        rock = said & (p_rock > 0.5)

        shares = ((1 - close) * (1 - (all_bed + some_bed) / 2), (1 - close) * (all_bed + some_bed) / 2, close)
        scores = sum(votes.materials(share + 1e-9, soil, rock) for votes, share in zip((cover, bed, own), shares))
        sure = said & (seen <= self.reach / 2) & (np.minimum(abs(p_soil - 0.5), abs(p_rock - 0.5)) >= 0.5 - _SURE)
        return {
            "p_rock": np.where(said, p_rock, np.where(present, 0.5, np.nan)),
            "ground": _grounds(soil, rock),
            "p_soil": np.where(said, p_soil, np.where(present, np.maximum(p_soil, 0.5), np.nan)),
            "material": logs.materials[np.where(np.any(scores, axis=1), np.argmax(scores, axis=1), -1)],
            "guess": ~sure,
        }

    def _votes(self, window: Window, ground: np.ndarray, without: np.ndarray) -> tuple[Votes, Votes, Votes]:
        """The votes of the steep holes above their rockhead and below it, and of every whole log at the very level."""
        logs, lines = self._logs, self._lines
        row, hole = pairs = lines.around(window.points[:, :2], without, self.reach)
        relief, start = ground[row] - lines.collar[hole, 2], np.where(lines.steep, logs.start, np.nan)
        head, cover_base = np.where(lines.steep, logs.rockhead, np.nan), np.fmin(logs.rockhead, logs.end)
        # Under a hill, a hole that reaches the point's level still speaks for it, though it is shorter than the cover.
        spare = np.maximum(window.points[row, 2] - window.half[row] - lines.points(cover_base)[hole, 2], 0)
        mantle = np.fmin(self._rockhead.follow * relief, spare)
        return (
            Votes(logs, lines, window, pairs, (start, cover_base), mantle, self.reach),
            Votes(logs, lines, window, pairs, (head, logs.end), self._bed_follow * relief, self.reach),
            Votes(logs, lines, window, pairs, (logs.start, logs.end), np.zeros(len(row)), self.reach),
        )


def _chance_above(head: Estimate, ground: np.ndarray, level: np.ndarray) -> np.ndarray:
    """The chance that rockhead is above a level."""
    return stdtr(_TAILS, (np.minimum(head.level, ground) - np.minimum(level, ground)) / np.maximum(head.error, 1e-3))


def _told(chance: np.ndarray, says: np.ndarray) -> np.ndarray:
    return says * chance + (1 - says) / 2


def _grounds(soil: np.ndarray, rock: np.ndarray) -> np.ndarray:
    return np.array([None, SOIL, ROCK, MIXED], object)[soil + 2 * rock]
