"""Which holes of a long section have room for a log, and where each stands. The figure and the layers share it."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from .section import Section

#: No log is drawn farther from its hole than this many times the room that a log takes.
_FARTHEST_MOVE = 1.0


def side_by_side(section: Section, pitch: float) -> Section:
    """The section with logs at least ``pitch`` metres apart, and ``logged`` true for the holes that have one.

    Where they crowd, the room goes to holes with tests, then to those that reach the tunnel, then to the long and near.
    The others stay where they are. ``shift`` is how far each hole has moved, with its strata and tests.
    """
    holes = section.holes
    at = holes["top_at"].to_numpy(float)
    crown = along(section, section.stations["level_m"] + section.stations["diameter_m"].fillna(0) / 2, at)
    worth = holes["length"] / (1 + holes["distance"] / max(holes["distance"].median(), 1))
    tested = [holes.index.isin(frame["hole"]) for frame in (section.cores, section.tests)]
    logged = np.zeros(len(holes), bool)
    for row in np.lexsort([worth, holes["base_level"] <= crown, *tested])[::-1]:
        logged[row] = True
        logged[row] = abs(_spread(at[logged], pitch) - at[logged]).max() <= _FARTHEST_MOVE * pitch
    shift = pd.Series(0.0, holes.index)
    shift[logged] = _spread(at[logged], pitch) - at[logged]

    def moved(frame: pd.DataFrame, owners: pd.Series | pd.Index, *columns: str) -> pd.DataFrame:
        steps = shift.reindex(owners).fillna(0).to_numpy()
        shown = ~owners.isin(holes.index[~logged])
        return frame.assign(**{name: frame[name] + steps for name in columns}, shift=steps, logged=shown)

    return replace(
        section,
        holes=moved(holes, holes.index, "top_at", "base_at"),
        strata=moved(section.strata, section.strata["hole"], "top_at", "base_at"),
        tests=moved(section.tests, section.tests["hole"], "chainage_m"),
        cores=moved(section.cores, section.cores["hole"], "chainage_m"),
    )


def log_blocks(section: Section) -> pd.DataFrame:
    """The strata of the holes that have a log. Beds of one name are joined, or their outlines would blacken it."""
    strata = section.strata[section.strata["logged"]].sort_values(["hole", "top_m"])
    same = (strata[["hole", "place"]] == strata[["hole", "place"]].shift()).all(axis=1)
    blocks = (~(same & np.isclose(strata["top_m"], strata["base_m"].shift()))).cumsum()
    bases = strata[~blocks.duplicated(keep="last")]
    return strata[~blocks.duplicated()].assign(**{end: bases[end].to_numpy() for end in ("base_at", "base_level")})


def log_columns(sticks: np.ndarray, half: float) -> np.ndarray:
    """Four corners around each pair of ends, in a unit that is the same both ways. A flat hole is widened upward."""
    across, up = abs(sticks[:, 0] - sticks[:, 1]).T
    side = np.where((across > up)[:, None, None], (0, half), (half, 0))
    return np.concatenate([sticks - side, sticks[:, ::-1] + side], axis=1)


def along(section: Section, values: pd.Series, at: np.ndarray) -> np.ndarray:
    """The stations' values at these chainages; NaN if they have none."""
    known = section.stations.assign(value=values).dropna(subset=["value"]).sort_values("chainage_m")
    return np.interp(at, known["chainage_m"], known["value"]) if len(known) else np.full(len(at), np.nan)


def in_tunnel(section: Section, tests: pd.DataFrame, margin: float) -> np.ndarray:
    """Which tests lie in the tunnel or within ``margin`` metres of it, where a label would hide its class."""
    at = tests["chainage_m"].to_numpy(float)
    axis, diameter = (along(section, section.stations[name], at) for name in ("level_m", "diameter_m"))
    beside = (at >= section.stations["from_m"].min()) & (at <= section.stations["to_m"].max())
    return beside & (abs(tests["level_m"].to_numpy(float) - axis) < np.nan_to_num(diameter) / 2 + margin)


def log_to_the_right(section: Section, tests: pd.DataFrame, reach: float) -> np.ndarray:
    """Which tests have another hole's log at their level, within ``reach`` metres to the right."""
    at, level, owner = tests[["chainage_m", "level_m", "hole"]].to_numpy(float).T
    found = np.zeros(len(tests), bool)
    logs = section.holes[section.holes["logged"]]
    for hole, start, top, base in logs[["top_at", "top_level", "base_level"]].itertuples():
        found |= (owner != hole) & (at < start) & (start < at + reach) & (base <= level) & (level <= top)
    return found


def name_levels(section: Section) -> np.ndarray:
    """The level from which each hole's name can rise, clear of its collar, the ground, the water and the tunnel."""
    stations, holes = section.stations, section.holes
    tops = stations[["ground_level_m", "water_level_m"]].assign(crown=stations["level_m"] + stations["diameter_m"] / 2)
    return np.fmax(
        along(section, tops.max(axis=1), holes["top_at"].to_numpy(float)), holes["top_level"].to_numpy(float)
    )


def _spread(wanted: np.ndarray, pitch: float) -> np.ndarray:
    """The places nearest to these rising ones, in least squares, that are a pitch apart.

    >>> _spread(np.array([10.0, 10, 30]), 4).tolist()
    [8.0, 12.0, 30.0]
    """
    steps = pitch * np.arange(len(wanted))
    means: list[float] = []
    counts: list[int] = []
    for mean in (wanted - steps).tolist():
        count = 1
        while means and means[-1] > mean:
            before = counts.pop()
            mean, count = (means.pop() * before + mean * count) / (before + count), before + count
        means.append(mean)
        counts.append(count)
    return np.repeat(means, counts) + steps if means else steps
