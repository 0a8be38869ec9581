"""Alignments with their diameter, the ground above them and the geological units along them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from shapely.geometry import Point
from shapely.prepared import prep

from ..errors import InputError
from ..formats.ids import IdIndex
from ..i18n import tr
from ..levels import GROUND, Slopes, Terrain
from ..tables.schema import X, Y, Z
from .alignment import TOUCHING, Alignment, Part, Profile

#: 500 km at 1 m steps.
MAX_STATIONS = 500_000
#: An axis at a steady depth follows the ground at steps of this many metres.
_FOLLOWING = 5.0


@dataclass(frozen=True, eq=False)
class Route:
    """The ground comes from ``ground`` (profiles by alignment name) where that has a level, else from ``terrain``.

    Units are ``unit_areas`` (name, shapely polygon) or ``unit_reaches`` (by alignment name: from, to, unit).
    Where they overlap, the first wins.
    """

    alignments: tuple[Alignment, ...]
    diameter: float
    terrain: Terrain | None = None
    ground: Mapping[str, Profile] = field(default_factory=dict)
    unit_areas: Sequence[tuple[str, Any]] = ()
    unit_reaches: Mapping[str, Sequence[tuple[float, float, str]]] = field(default_factory=dict)

    @property
    def has_units(self) -> bool:
        return bool(self.unit_areas or self.unit_reaches)

    @property
    def notes(self) -> list[str]:
        """What was found wrong with the levels of the axes and the ground."""
        axis, ground = tr("Axis of '{name}': {note}"), tr("Ground over '{name}': {note}")
        return [
            *(axis.format(name=line.name, note=note) for line in self.alignments for note in line.notes),
            *(ground.format(name=name, note=note) for name, own in self.ground.items() for note in own.notes),
        ]

    @property
    def parts(self) -> dict[tuple[str, int], Part]:
        """Every part, by the ``alignment`` and ``part`` of its stations."""
        return {(line.name, part.number): part for line in self.alignments for part in line.parts}

    def stations(self, step: float) -> pd.DataFrame:
        """Stations in order, with the geometric fields of the stations table.

        ``from_m`` and ``to_m`` give the stretch that each stands for: half-way to its neighbours.
        """
        length = sum(line.end - line.start for line in self.alignments)
        if not step > 0 or length / step > MAX_STATIONS:
            text = tr("A step of {step:g} m over {length:.0f} m gives more than {limit} stations. Use a longer step.")
            raise InputError(text.format(step=step, length=length, limit=MAX_STATIONS))
        frames = [_stations(name, part, step) for (name, _), part in self.parts.items()]
        frame = pd.concat(frames, ignore_index=True)
        places = frame["alignment"].to_numpy(), frame["chainage_m"].to_numpy(), frame[[X, Y]].to_numpy()
        frame["ground_level_m"] = self.ground_at(*places)
        frame["diameter_m"] = self.diameter
        frame["cover_m"] = frame["ground_level_m"] - frame["level_m"] - self.diameter / 2
        frame["unit"] = pd.Series(self.unit_at(*places), dtype=object)
        return frame

    def at_depth(self, depth: float) -> Route:
        """The route with its axes this many metres below the ground, and of unknown level where that is."""
        lines = []
        for line in self.alignments:
            along = [np.union1d(part.chainage, part.stations(_FOLLOWING)) for part in line.parts]
            xy = np.vstack([part.points(own)[:, :2] for part, own in zip(line.parts, along)])
            chainage = np.concatenate(along)
            ground = self.ground_at(np.full(len(xy), line.name, object), chainage, xy)
            lines.append(line.with_levels(Profile(chainage, ground - depth, None)))
        return replace(self, alignments=tuple(lines))

    def ground_at(self, names: np.ndarray, chainage: np.ndarray, xy: np.ndarray) -> np.ndarray:
        levels = np.full(len(xy), np.nan)
        for name, profile in self.ground.items():
            levels[names == name] = profile.at(chainage[names == name])
        missing = np.isnan(levels)
        if self.terrain is not None and missing.any():
            levels[missing] = self.terrain(xy[missing])
        return levels

    def unit_at(self, names: np.ndarray, chainage: np.ndarray, xy: np.ndarray) -> np.ndarray:
        """The unit at each place, or None."""
        units = np.full(len(xy), None, object)
        for name, reaches in self.unit_reaches.items():
            own = names == name
            # A boundary belongs to the reach that starts there, and to the one that ends there only if none does.
            for slack in (0, TOUCHING):
                for start, end, unit in reaches:
                    units[own & pd.isna(units) & (chainage >= start - slack) & (chainage < end + slack)] = unit
        for unit, area in self.unit_areas:
            west, south, east, north = area.bounds
            boxed = pd.isna(units) & ((xy >= (west, south)) & (xy <= (east, north))).all(axis=1)
            ready = prep(area)
            units[[row for row in np.flatnonzero(boxed) if ready.intersects(Point(*xy[row]))]] = unit
        return units

    def locate(self, xy: np.ndarray) -> pd.DataFrame:
        """For each (x, y): the nearest ``alignment``, its ``part``, ``chainage_m``, ``offset_m`` and ``distance_m``."""
        found = [line.project(xy) for line in self.alignments]
        nearest = np.nan_to_num([each.distance for each in found], nan=np.inf).argmin(axis=0)
        columns = {"part": "part", "chainage_m": "chainage", "offset_m": "offset", "distance_m": "distance"}
        rows = np.arange(len(nearest))
        frame = pd.DataFrame(
            {key: np.array([getattr(each, name) for each in found])[nearest, rows] for key, name in columns.items()}
        )
        frame["alignment"] = np.array([line.name for line in self.alignments], object)[nearest]
        return frame


def rows_by_alignment(table: pd.DataFrame, names: Sequence[str]) -> tuple[dict[str, pd.DataFrame], list[str]]:
    """A chainage table's rows for each alignment, and the names in it that match none.

    Rows with an empty ``alignment`` serve every alignment that has no rows of its own.
    """
    index = IdIndex(names)
    matches = {name: index.candidates(name) for name in table["alignment"].dropna().unique()}
    owner = table["alignment"].map({name: found[0] for name, found in matches.items() if len(found) == 1})
    shared = table[table["alignment"].isna()]
    rows = {name: table[owner == name] if (owner == name).any() else shared for name in names}
    strays = [name for name, found in matches.items() if len(found) != 1]
    return {name: own for name, own in rows.items() if len(own)}, strays


def profile_from(rows: pd.DataFrame, column: str, slopes: Slopes = GROUND) -> Profile:
    """The profile in rows of ``chainage_m`` and a level. An empty level leaves a hole between its neighbours."""
    ordered = rows[rows["chainage_m"].notna()].sort_values("chainage_m", kind="stable")
    chainage, level = ordered["chainage_m"].to_numpy(float), ordered[column].to_numpy(float)
    # The formulas in a template's unused rows give chainage 0 and level 0.
    unused = np.isnan(level) | ((level == 0) & (chainage == 0))
    kept = ~(unused & np.isin(chainage, chainage[~unused]))
    return Profile(chainage[kept], level[kept], slopes)


def _stations(name: str, part: Part, step: float) -> pd.DataFrame:
    chainage = part.stations(step)
    x, y, level = part.points(chainage).T
    edges = np.concatenate([[part.start], (chainage[1:] + chainage[:-1]) / 2, [part.end]])
    place = {"alignment": name, "part": part.number, "chainage_m": chainage, "from_m": edges[:-1], "to_m": edges[1:]}
    return pd.DataFrame({**place, X: x, Y: y, Z: level, "level_m": level, "heading_deg": part.heading(chainage)})
