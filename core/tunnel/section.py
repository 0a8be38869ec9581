"""The long section: stations, holes, strata and tests in chainage and level. The figure and the layers share it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..boreholes.holes import along_holes, gather_holes, place_strata, with_points
from ..boreholes.values import listed, match_holes, measured, number_text
from ..errors import InputError
from ..i18n import tr
from ..levels import level_of
from ..status import is_disturbed, status_of
from ..tables.results import RESULTS, YIELDED
from ..tables.schema import X, Y
from ..tables.tunnel import MAX_DISTANCE, STABLE_FROM
from .alignment import Alignment, Part, Profile
from .stretches import in_order, runs, trace

#: The ratio's axis never reaches beyond these; what lies outside is drawn at its edge.
_LEAST_RATIO, _MOST_RATIO = 0.01, 1000.0


@dataclass(frozen=True, eq=False)
class Section:
    """One alignment, with all that is projected on it. Offsets are positive to the right.

    ``holes`` and ``strata`` run from ``top_at``, ``top_level`` to ``base_at``, ``base_level``. ``tests`` have
    ``chainage_m``, ``level_m``, a ``kind`` that is their status, and a ``label`` that gives ε0.
    Strata and tests have their ``hole``'s index.
    """

    name: str
    stations: pd.DataFrame
    holes: pd.DataFrame
    strata: pd.DataFrame
    tests: pd.DataFrame
    notes: tuple[str, ...]

    @property
    def chainages(self) -> tuple[float, float]:
        return _extent(
            self.stations["chainage_m"], self.holes["top_at"], self.holes["base_at"], self.tests["chainage_m"]
        )

    @property
    def levels(self) -> tuple[float, float]:
        axis, radius = self.stations["level_m"], self.stations["diameter_m"].fillna(0) / 2
        others = self.holes["top_level"], self.holes["base_level"], self.strata["base_level"], self.tests["level_m"]
        return _extent(axis - radius, axis + radius, self.stations["ground_level_m"], *others)

    @property
    def ratios(self) -> tuple[float, float]:
        """A range for a logarithmic axis that holds both class limits, the ratio, and most of its band."""
        frame = self.stations
        line = pd.concat([frame["ratio"], frame["ratio_min"]]).dropna()
        # The ratio soars as the cover vanishes at a portal, which must not flatten the rest.
        low = np.nanmin([0.6, line.min(), frame["ratio_lo"].quantile(0.02)])
        high = np.nanmax([2 * STABLE_FROM, line.quantile(0.97), frame["ratio_hi"].quantile(0.9)])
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
        for _, piece in self.stations.groupby("piece"):
            for first, last in runs(piece["class"]):
                start, end = piece["from_m"].iloc[first], piece["to_m"].iloc[last]
                yield piece["class"].iloc[first], trace(piece, start, end, ("chainage_m", "level_m", "diameter_m"))


def build_sections(
    stations: pd.DataFrame,
    results: pd.DataFrame | None = None,
    boreholes: pd.DataFrame | None = None,
    strata: pd.DataFrame | None = None,
    max_offset: float = MAX_DISTANCE,
    diameter: float | None = None,
) -> list[Section]:
    """A section for each alignment in the stations, with the holes and tests within ``max_offset`` metres of it.

    All coordinates are in one CRS of true metres. ``diameter`` serves stations that have none of their own.
    """
    ordered = in_order(stations, diameter)
    if ordered.empty:
        raise InputError(tr("No station has a chainage. Choose the stations that the tunnel's screening wrote."))
    results = with_points(RESULTS.frame() if results is None else RESULTS.complete(results))
    holes = gather_holes(boreholes, results, strata)
    layers, loose_layers = place_strata(pd.DataFrame() if strata is None else strata, holes)
    tests = _tests(results, holes)
    holes["length"] = holes["final_depth_m"].fillna(holes["deepest_m"]).fillna(0)
    lost_holes = holes[[X, Y, "ground_level_m"]].isna().any(axis=1)
    lost_tests = tests[[X, Y, "level_m"]].isna().any(axis=1)
    findings = (
        (holes["hole_id"][lost_holes], tr("These holes have no position or no level, and are not drawn: {names}.")),
        (tests["test_id"][lost_tests], tr("These tests have no position or no level, and are not drawn: {names}.")),
        (loose_layers["hole_id"], tr("Strata with no known hole or no thickness are left out, in: {names}.")),
    )
    notes = [text.format(names=listed(names)) for names, text in findings if len(names)]
    return [
        _section(name, own.reset_index(drop=True), holes[~lost_holes], layers, tests[~lost_tests], max_offset, notes)
        for name, own in ordered.groupby("alignment", sort=False)
    ]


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


def _section(
    name: str,
    stations: pd.DataFrame,
    holes: pd.DataFrame,
    strata: pd.DataFrame,
    tests: pd.DataFrame,
    max_offset: float,
    notes: list[str],
) -> Section:
    line = _axis(name, stations)
    holes = _span(line, holes, holes, np.zeros(len(holes)), holes["length"])
    near = holes["distance"] <= max_offset
    strata = strata[strata["hole"].isin(holes.index[near])]
    strata = _span(line, strata, holes.loc[strata["hole"]], strata["top_m"], strata["base_m"])
    chainage, offset, distance = _project(line, tests[[X, Y]].to_numpy(float))
    tests = tests.assign(chainage_m=chainage, offset_m=offset)
    if line is None:
        notes = [*notes, tr("The stations are not points on a map, so no hole or test can be projected on them.")]
    elif not (near.all() and (distance <= max_offset).all()):
        text = tr("More than {offset:g} m from the axis, and not drawn: {names}.")
        names = [*holes["hole_id"][~near], *tests["hole_id"][distance > max_offset]]
        notes = [*notes, text.format(offset=max_offset, names=listed(names))]
    return Section(
        name, stations, holes[near].sort_values("top_at"), strata, tests[distance <= max_offset], tuple(notes)
    )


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


def ratio_ticks(low: float, high: float) -> np.ndarray:
    """Round ratios in a range, with both class limits.

    >>> ratio_ticks(0.4, 12).tolist()
    [0.5, 1.0, 2.0, 5.0, 10.0]
    """
    steps = (1, 2, 5) if high / low < 500 else (1,)
    ticks = np.union1d(np.outer(10.0 ** np.arange(-2, 4), steps), [STABLE_FROM])
    return ticks[(ticks >= low) & (ticks <= high)]
