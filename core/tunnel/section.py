"""The long section: stations, holes, strata and tests in chainage and level. The figure and the layers share it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..boreholes.holes import along_holes, gather_holes, place_strata, with_points
from ..boreholes.values import listed, match_holes, measured, number_text
from ..errors import InputError
from ..formats.ids import short_names
from ..geology.key import with_key
from ..i18n import tr
from ..levels import level_of
from ..status import as_codes, is_disturbed, status_of
from ..tables.closure import LEVELS
from ..tables.results import RESULTS, YIELDED, split_flags
from ..tables.schema import X, Y, Z
from ..tables.section import SURFACES
from ..tables.site import GROUND_LABELS
from ..tables.tunnel import CLASS_LABELS, CORE_VALUES, MAX_DISTANCE, NO_COVER, STABLE_FROM, UNKNOWN
from .alignment import Alignment, Part, Profile
from .marks import in_soil, station_marks, stretches
from .stretches import in_order, runs

#: The ratio's axis never reaches beyond these; what lies outside is drawn at its edge.
_LEAST_RATIO, _MOST_RATIO = 0.01, 1000.0
#: The band alone does not stretch the axis beyond these.
_BAND = 0.2, 50.0
_BOX = ["from_m", "low_m", "to_m", "high_m"]
_TUBE = ("chainage_m", "level_m", "diameter_m")


@dataclass(frozen=True, eq=False)
class Section:
    """One alignment, with all that is projected on it. Offsets are positive to the right.

    ``holes`` and ``strata`` run from ``top_at``, ``top_level`` to ``base_at``, ``base_level``. ``tests`` have
    ``chainage_m``, ``level_m``, a ``kind`` that is their status, and a ``label`` that gives ε0.
    ``cores`` are the lengths of core, in the tests' form but labelled with σci. Strata have the ``name`` and ``colour``
    of ``with_key``. All three have their ``hole``'s index. ``by_level`` is this alignment's part of the LEVELS table.
    """

    name: str
    stations: pd.DataFrame
    holes: pd.DataFrame
    strata: pd.DataFrame
    tests: pd.DataFrame
    notes: tuple[str, ...]
    cores: pd.DataFrame = field(default_factory=lambda: _cores(None, gather_holes(None, RESULTS.frame())))
    by_level: pd.DataFrame = field(default_factory=LEVELS.frame)

    @property
    def numbered(self) -> bool:
        """A line that was given no name has its number for one."""
        return self.name.isdigit()

    @property
    def shows_name(self) -> bool:
        """Whether headings name it. The first number tells nothing."""
        return self.name not in ("", "1")

    @property
    def chainages(self) -> tuple[float, float]:
        places = (frame["chainage_m"] for frame in (self.stations, self.tests, self.cores))
        return _extent(*places, self.holes["top_at"], self.holes["base_at"])

    @property
    def levels(self) -> tuple[float, float]:
        axis, radius = self.stations["level_m"], self.stations["diameter_m"].fillna(0) / 2
        others = self.holes["top_level"], self.holes["base_level"], self.strata["base_level"], self.tests["level_m"]
        surfaces = (self.stations[column] for column in ("ground_level_m", "rockhead_m", "water_level_m"))
        return _extent(axis - radius, axis + radius, *surfaces, *others, self.cores["level_m"], self.by_level["low_m"])

    @property
    def ratios(self) -> tuple[float, float]:
        """A range for a logarithmic axis that holds both class limits, the ratio, and most of its band."""
        frame = self.stations
        line = pd.concat([frame["ratio"], frame["ratio_min"]]).dropna()
        # The ratio soars as the cover vanishes at a portal, which must not flatten the rest.
        low = np.nanmin([0.6, line.min(), frame["ratio_lo"].clip(lower=_BAND[0]).quantile(0.02)])
        high = np.nanmax([2 * STABLE_FROM, line.quantile(0.97), frame["ratio_hi"].clip(upper=_BAND[1]).quantile(0.9)])
        return max(low / 1.3, _LEAST_RATIO), min(high * 1.3, _MOST_RATIO)

    def lines(self, *columns: str) -> Iterator[np.ndarray]:
        """Rows of chainage and these columns, for each run of stations that has them all."""
        known = self.stations[list(columns)].notna().all(axis=1)
        for first, last in runs(list(zip(self.stations["piece"], known))):
            if known.iloc[first]:
                run = self.stations.iloc[first : last + 1]
                rows = run[["chainage_m", *columns]].to_numpy(float)
                if len(rows) == 1:
                    rows = np.array([(run[end].iloc[0], *rows[0, 1:]) for end in ("from_m", "to_m")])
                yield rows

    def tunnel(self) -> Iterator[tuple[str, np.ndarray]]:
        """Each run of one class, with rows of chainage, axis level and diameter."""
        return stretches(self.stations, self.stations["class"], _TUBE)

    def marks(self) -> Iterator[tuple[str, np.ndarray]]:
        """Each run of each of the MARK_LABELS, with rows as for the tunnel."""
        for name, marked in station_marks(self.stations).items():
            yield from ((name, rows) for on, rows in stretches(self.stations, marked, _TUBE) if on)

    def faces(self) -> Iterator[tuple[str, bool, float, float]]:
        """Each run of one ground at the face: soil, rock or mixed, whether it is a guess, and its ends."""
        ground = as_codes(self.stations["ground"], GROUND_LABELS).where(self.stations["class"] != NO_COVER)
        keys = list(zip(ground.fillna(""), self._guessed("ground")))
        for (kind, guess), rows in stretches(self.stations, keys, ["chainage_m"]):
            if kind:
                yield kind, guess, rows[0, 0], rows[-1, 0]

    def surface(self, name: str) -> Iterator[tuple[bool, np.ndarray]]:
        """Each run of one of the SURFACES: whether it is a guess, and rows of chainage and level."""
        column = SURFACES[name][0]
        keys = list(zip(self.stations[column].notna(), self._guessed(name)))
        for (known, guess), rows in stretches(self.stations, keys, ["chainage_m", column]):
            if known:
                # The last half step has no neighbour to lean towards.
                rows[[0, -1], 1] = np.where(np.isnan(rows[[0, -1], 1]), _ends(rows[:, 1]), rows[[0, -1], 1])
                yield guess, rows[np.isfinite(rows[:, 1])]

    def _guessed(self, name: str) -> list[bool]:
        return [name in split_flags(text) for text in self.stations["guessed"]]

    def level_boxes(self) -> dict[str, np.ndarray]:
        """Rows of from, low, to and high: for each class that other levels would have, and for ``soil``."""
        cells = self.by_level.sort_values(["from_m", "low_m"])
        kinds = as_codes(cells["class"], CLASS_LABELS)
        groups = {kind: kinds == kind for kind in CLASS_LABELS if kind not in (UNKNOWN, NO_COVER)}
        groups["soil"] = in_soil(cells)
        return {kind: _stacked(cells[own]) for kind, own in groups.items() if own.any()}


def _ends(values: np.ndarray) -> np.ndarray:
    return values[np.isfinite(values)][[0, -1]]


def _stacked(cells: pd.DataFrame) -> np.ndarray:
    """Sorted cells as boxes, with those that stand on each other joined."""
    joined = (cells["from_m"] == cells["from_m"].shift()) & np.isclose(cells["low_m"], cells["high_m"].shift())
    ends = {"from_m": "first", "low_m": "first", "to_m": "last", "high_m": "last"}
    return cells.groupby((~joined).cumsum()).agg(ends).to_numpy(float)


def build_sections(
    stations: pd.DataFrame,
    results: pd.DataFrame | None = None,
    boreholes: pd.DataFrame | None = None,
    strata: pd.DataFrame | None = None,
    max_offset: float = MAX_DISTANCE,
    diameter: float | None = None,
    levels: pd.DataFrame | None = None,
    core_values: pd.DataFrame | None = None,
) -> list[Section]:
    """A section for each alignment in the stations, with the holes and tests within ``max_offset`` metres of it.

    All coordinates are in one CRS of true metres. ``diameter`` serves stations that have none of their own.
    ``levels`` and ``core_values`` are the screening's tables of those names.
    """
    ordered = in_order(stations, diameter)
    if ordered.empty:
        raise InputError(tr("No station has a chainage. Choose the stations that the tunnel's screening wrote."))
    results = with_points(RESULTS.frame() if results is None else RESULTS.complete(results))
    holes = gather_holes(boreholes, results, strata)
    layers, loose_layers = place_strata(pd.DataFrame() if strata is None else strata, holes)
    layers = with_key(layers)
    tests, cores = _tests(results, holes), _cores(core_values, holes)
    cells = (LEVELS.frame() if levels is None else LEVELS.complete(levels)).dropna(subset=_BOX)
    holes["length"] = holes["final_depth_m"].fillna(holes["deepest_m"]).fillna(0)
    # A hole whose inclination is impossible has no levels along it either.
    lost_holes = np.isnan(along_holes(holes, holes["length"])).any(axis=1)
    lost_tests, lost_cores = (frame[[X, Y, "level_m"]].isna().any(axis=1) for frame in (tests, cores))
    lost = pd.concat([tests["test_id"][lost_tests], cores["test_id"][lost_cores]])
    findings = (
        (holes["hole_id"][lost_holes], tr("These holes have no position or no level, and are not drawn: {names}.")),
        (lost, tr("These tests have no position or no level, and are not drawn: {names}.")),
        (loose_layers["hole_id"], tr("Strata with no known hole or no thickness are left out, in: {names}.")),
    )
    notes = [text.format(names=listed(names)) for names, text in findings if len(names)]
    site = Section("", ordered, holes[~lost_holes], layers, tests[~lost_tests], tuple(notes), cores[~lost_cores], cells)
    return [_section(site, name, max_offset) for name in ordered["alignment"].unique()]


def _tests(results: pd.DataFrame, holes: pd.DataFrame) -> pd.DataFrame:
    owner = match_holes(results["hole_id"], holes["hole_id"])
    named = holes.assign(row=holes.index).dropna(subset=["hole_id"]).drop_duplicates("hole_id").set_index("hole_id")
    in_hole = pd.DataFrame(along_holes(named.reindex(owner), results["depth_m"]), columns=[X, Y, "level_m"])
    strain = measured(results, "eps0_pct")
    labels = [
        number_text(value, 2) if np.isfinite(value) else f">{number_text(least, 2)}" if np.isfinite(least) else None
        for value, least in zip(strain["value"], strain["bound"])
    ]
    tests = results[["test_id", "hole_id", "depth_m", "e_mpa", X, Y]].assign(
        level_m=level_of(results),
        kind=status_of(results).fillna(YIELDED),
        hole=named["row"].reindex(owner).to_numpy(float),
        eps0_pct=strain["value"],
        eps0_lo_pct=strain["bound"],
        disturbed=is_disturbed(results).astype(int),
        label=pd.Series(labels, dtype=object),
    )
    return tests.fillna(in_hole)


def _cores(core_values: pd.DataFrame | None, holes: pd.DataFrame) -> pd.DataFrame:
    cores = with_points(CORE_VALUES.frame() if core_values is None else CORE_VALUES.complete(core_values))
    shared = cores[["test_id", "hole_id", "depth_m", "level_m", "e_mpa", "eps0_pct", X, Y, Z]]
    # Cores that give no modulus all have one ε0, so it is their strength that tells them apart.
    labels = pd.Series([number_text(value, 2) if value > 0 else None for value in cores["ucs_mpa"]], dtype=object)
    placed = _tests(with_points(RESULTS.complete(shared)), holes)
    return placed.assign(kind="core", chainage_m=np.nan, ucs_mpa=cores["ucs_mpa"], label=labels)


def _section(site: Section, name: str, max_offset: float) -> Section:
    """One alignment's part of all that the site has, projected on its axis."""
    stations = site.stations[site.stations["alignment"] == name].reset_index(drop=True)
    holes, strata, tests, notes = site.holes, site.strata, site.tests, list(site.notes)
    line = _axis(name, stations)
    holes = _span(line, holes, holes, np.zeros(len(holes)), holes["length"])
    near = holes["distance"] <= max_offset
    strata = strata[strata["hole"].isin(holes.index[near])]
    strata = _span(line, strata, holes.loc[strata["hole"]], strata["top_m"], strata["base_m"])
    chainage, offset, distance = _project(line, tests[[X, Y]].to_numpy(float))
    tests = tests.assign(chainage_m=chainage, offset_m=offset)
    chainage, offset, core_distance = _project(line, site.cores[[X, Y]].to_numpy(float))
    cores = site.cores.assign(chainage_m=chainage, offset_m=offset)[core_distance <= max_offset]
    named = site.by_level["alignment"].fillna("")
    alone = site.stations["alignment"].nunique() == 1 and named.nunique() == 1 and not (name and (named != "").any())
    if line is None:
        notes = [*notes, tr("The stations are not points on a map, so no hole or test can be projected on them.")]
    elif not (near.all() and (distance <= max_offset).all()):
        text = tr("More than {offset:g} m from the axis, and not drawn: {names}.")
        names = [*holes["hole_id"][~near], *tests["hole_id"][distance > max_offset]]
        notes = [*notes, text.format(offset=max_offset, names=listed(names))]
    holes, tests = holes[near].sort_values("top_at"), tests[distance <= max_offset]
    return Section(name, stations, holes, strata, tests, tuple(notes), cores, site.by_level[(named == name) | alone])


def _axis(name: str, stations: pd.DataFrame) -> Alignment | None:
    """The line through the stations, which keeps their chainage."""
    parts: list[Part] = []
    for _, piece in stations.dropna(subset=[X, Y]).groupby("piece"):
        piece = piece.drop_duplicates("chainage_m")
        if len(piece) > 1:
            levels = Profile(np.empty(0), np.empty(0))
            parts.append(Part(len(parts) + 1, piece["chainage_m"].to_numpy(), piece[[X, Y]].to_numpy(), levels))
    return Alignment(name, tuple(parts)) if parts else None


def _project(line: Alignment | None, xy: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Chainage, which runs on past both ends of the line, offset and distance."""
    if line is None or not len(xy):
        return (np.full(len(xy), np.nan),) * 3
    found = line.project(xy)
    beyond = np.select([np.isclose(found.chainage, end, rtol=0) for end in (line.start, line.end)], [-1, 1], 0)
    return found.chainage + beyond * found.overrun, found.offset, found.distance


def _span(
    line: Alignment | None, rows: pd.DataFrame, holes: pd.DataFrame, top: pd.Series, base: pd.Series
) -> pd.DataFrame:
    """The rows with the projected ends of a length of each one's hole. The end nearer the axis gives its distance."""
    upper, lower = along_holes(holes, top), along_holes(holes, base)
    top_at, offset, top_distance = _project(line, upper[:, :2])
    base_at, _, base_distance = _project(line, lower[:, :2])
    ends = {"top_at": top_at, "top_level": upper[:, 2], "base_at": base_at, "base_level": lower[:, 2]}
    return rows.assign(**ends, offset_m=offset, distance=np.minimum(top_distance, base_distance))


def _extent(*columns: pd.Series) -> tuple[float, float]:
    values = np.concatenate([column.dropna().to_numpy(float) for column in columns])
    low, high = (float(values.min()), float(values.max())) if len(values) else (0.0, 0.0)
    return (low, high) if high > low else (low - 1, high + 1)


def hole_caption(name: str | None, offset: float) -> str:
    """A hole's name, with its side and distance unless it is on the axis.

    >>> hole_caption("BH-1", -12.3), hole_caption("BH-2", 0.2)
    ('BH-1 (12 m L)', 'BH-2')
    """
    if abs(offset) < 0.5:
        return name or ""
    text = tr("{hole} ({offset:.0f} m R)") if offset > 0 else tr("{hole} ({offset:.0f} m L)")
    return text.format(hole=name or "", offset=abs(offset))


def hole_captions(holes: pd.DataFrame) -> list[str]:
    """The captions of a section's holes, with long names shortened."""
    short = short_names(holes["hole_id"])
    return [hole_caption(short.get(name), offset) for name, offset in zip(holes["hole_id"], holes["offset_m"])]


def ratio_ticks(low: float, high: float) -> np.ndarray:
    """Round ratios in a range, with both class limits.

    >>> ratio_ticks(0.4, 12).tolist()
    [0.5, 1.0, 2.0, 5.0, 10.0]
    """
    steps = (1, 2, 5) if high / low < 500 else (1,)
    ticks = np.union1d(np.outer(10.0 ** np.arange(-2, 4), steps).round(2), [STABLE_FROM])
    return ticks[(ticks >= low) & (ticks <= high)]
