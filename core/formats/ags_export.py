"""Boreholes, tests, readings, loops and results as the groups of an AGS 4.1.1 or 4.2 file."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from ... import __version__
from ..i18n import tr
from ..tables.results import LOOPS
from ..tables.schema import X, Y
from ..tables.site import STRATA
from .ags_results import groups_of_tests
from .ags_text import ESCAPE_REMARK, UPWARD_REMARK
from .ags_writing import Group, Heading, ags_lines, figures, named_codes, sexagesimal, words
from .ids import IdIndex
from .placing import FULL_TURN, VERTICAL
from .sheet import Rejection

EDITIONS = ("4.1.1", "4.2")
_GRIDS = {"EPSG:27700": "OSGB", "EPSG:2157": "ITM", "EPSG:29903": "OSI"}


@dataclass(frozen=True)
class Transmission:
    """What the file says of itself. ``crs`` is as in EPSG:27700, or ""; ``crs_unit`` is m, ft or deg."""

    edition: str = EDITIONS[0]
    project: str = ""
    producer: str = ""
    recipient: str = ""
    crs: str = ""
    crs_unit: str = "m"
    date: datetime.date = field(default_factory=datetime.date.today)


@dataclass(frozen=True)
class Export:
    groups: list[Group]
    rejected: list[Rejection]

    def save(self, path: str | Path) -> None:
        with open(path, "w", encoding="ascii", newline="") as file:
            file.writelines(ags_lines(self.groups))


def export_ags(
    about: Transmission,
    boreholes: pd.DataFrame,
    results: pd.DataFrame,
    readings: pd.DataFrame,
    loops: pd.DataFrame | None = None,
    strata: pd.DataFrame | None = None,
) -> Export:
    """The groups for these complete frames. A row that AGS's keys do not allow is rejected."""
    rejected: list[Rejection] = []

    def keep(source: str, frame: pd.DataFrame, good: pd.Series, reason: str) -> pd.DataFrame:
        rejected.extend(Rejection(source, int(row) + 1, reason) for row in frame.index[~good.to_numpy(bool)])
        return frame[good.to_numpy(bool)]

    holes = boreholes.reset_index(drop=True)
    holes = keep("BOREHOLES", holes, _unique(holes, "hole_id"), tr("The hole has no name of its own."))
    tests = _on_holes(results, holes)
    reason = tr("The test has no id of its own, no hole or no depth.")
    tests = keep(
        "RESULTS", tests, _unique(tests, "test_id") & tests["hole_id"].notna() & (tests["depth_m"] >= 0), reason
    )
    # AGS wants every test's hole listed, even if nothing else is known of it.
    absent = sorted(set(tests["hole_id"]) - set(holes["hole_id"]))
    reason = tr("Hole '{hole}' is not among the boreholes, and is written without a position.")
    rejected += [Rejection("RESULTS", None, reason.format(hole=hole)) for hole in absent]
    holes = holes.set_index("hole_id").reindex([*holes["hole_id"], *absent]).rename_axis("hole_id").reset_index()

    readings = readings.reset_index(drop=True)
    good = readings["test_id"].isin(tests["test_id"]) & readings[["pressure_mpa", "radius_mm"]].notna().all(axis=1)
    readings = keep("READINGS", readings, good, tr("The reading has no pressure, no radius, or no exported test."))
    loops = (LOOPS.frame() if loops is None else loops).reset_index(drop=True)
    good = loops["test_id"].isin(tests["test_id"]) & _unique(loops.round({"loop": 0}), "test_id", "loop")
    loops = keep("LOOPS", loops, good, tr("The loop has no number of its own, or no exported test."))
    strata = _on_holes(STRATA.frame() if strata is None else STRATA.complete(strata), holes).round(
        {"top_m": 4, "base_m": 4}
    )
    good = strata["hole_id"].isin(holes["hole_id"]) & _unique(strata, "hole_id", "top_m", "base_m")
    strata = keep("STRATA", strata, good, tr("The stratum has no depths of its own, or no exported hole."))

    groups = [*_front(about), *_holes(holes, tests, about), _strata(strata)]
    groups += groups_of_tests(tests.set_index(tests["test_id"].rename(None)), _numbered(readings), loops, about.edition)
    return Export(groups, rejected)


def _unique(frame: pd.DataFrame, *key: str) -> pd.Series:
    return frame[list(key)].notna().all(axis=1) & ~frame.duplicated(list(key))


def _on_holes(frame: pd.DataFrame, holes: pd.DataFrame) -> pd.DataFrame:
    """The frame with its holes spelt as the boreholes spell them."""
    index = IdIndex(holes["hole_id"])
    matches = {name: index.candidates(name) for name in frame["hole_id"].dropna().unique()}
    names = [matches[name][0] if len(matches.get(name, ())) == 1 else name for name in frame["hole_id"]]
    return frame.reset_index(drop=True).assign(hole_id=pd.Series(names, dtype=object))


def _numbered(readings: pd.DataFrame) -> pd.DataFrame:
    """The readings in order, numbered afresh in a test where ``seq`` does not tell them apart."""
    readings = readings.sort_values(["test_id", "seq"], kind="stable")
    faulty = ~_unique(readings, "test_id", "seq") | (readings["seq"] % 1 != 0)
    afresh = readings["test_id"].isin(readings["test_id"][faulty])
    return readings.assign(seq=readings["seq"].where(~afresh, readings.groupby("test_id").cumcount() + 1))


def _front(about: Transmission) -> list[Group]:
    transmission = [
        words("TRAN_ISNO", ["1"]),
        Heading("TRAN_DATE", [about.date.isoformat()], "DT", "yyyy-mm-dd"),
        words("TRAN_PROD", [about.producer or f"RockStrain {__version__}"]),
        words("TRAN_STAT", ["Draft"]),
        words("TRAN_AGS", [about.edition]),
        words("TRAN_RECV", [about.recipient or "Not stated"]),
        Heading("TRAN_DLIM", ["|"]),
        Heading("TRAN_RCON", ["+"]),
        Heading("TRAN_REM", [ESCAPE_REMARK]),
    ]
    return [Group("PROJ", [words("PROJ_ID", [about.project or "Not stated"], "ID")]), Group("TRAN", transmission)]


def _holes(holes: pd.DataFrame, tests: pd.DataFrame, about: Transmission) -> list[Group]:
    x, y = (holes.reindex(columns=[X, Y])[axis].to_numpy(float) for axis in (X, Y))
    none, in_degrees = np.full(len(holes), np.nan), about.crs_unit == "deg"
    locations = [
        words("LOCA_ID", holes["hole_id"], "ID", key=True),
        words("LOCA_TYPE", holes["hole_type"], "PA"),
        figures("LOCA_NATE", none if in_degrees else x, about.crs_unit, 2, 3),
        figures("LOCA_NATN", none if in_degrees else y, about.crs_unit, 2, 3),
        words("LOCA_GREF", [None if in_degrees else _GRIDS.get(about.crs, about.crs)] * len(holes), "PA"),
        figures("LOCA_GL", holes["ground_level_m"], "m", 2, 4),
        figures("LOCA_FDEP", holes["final_depth_m"], "m", 2, 4),
        sexagesimal("LOCA_LAT", (y if in_degrees else none).tolist()),
        sexagesimal("LOCA_LON", (x if in_degrees else none).tolist()),
        words("LOCA_LLZ", [about.crs if in_degrees else None] * len(holes)),
    ]
    aimed = holes[holes["inclination_deg"].notna()]
    deepest = aimed["hole_id"].map(tests.groupby("hole_id")["depth_m"].max()).astype(float)
    # AGS measures positively downward, while the boreholes may count downward as negative.
    angles = aimed["inclination_deg"].mask(
        aimed["inclination_deg"].between(-VERTICAL, 0), aimed["inclination_deg"].abs()
    )
    rising = (angles >= FULL_TURN - VERTICAL) & (angles < FULL_TURN)
    directions = [
        words("LOCA_ID", aimed["hole_id"], "ID", key=True),
        figures("HORN_TOP", np.zeros(len(aimed)), "m", 2, 2, key=True),
        figures("HORN_BASE", aimed["final_depth_m"].fillna(deepest), "m", 2, 4, key=True),
        figures("HORN_ORNT", aimed["azimuth_deg"], "deg", 0, 4),
        figures("HORN_INCL", angles - FULL_TURN * rising, "deg", 0, 4),
        words("HORN_REM", [UPWARD_REMARK if upward else None for upward in rising]),
    ]
    return [Group("LOCA", locations), Group("HORN", directions)]


def _strata(strata: pd.DataFrame) -> Group:
    headings = [
        words("LOCA_ID", strata["hole_id"], "ID", key=True),
        figures("GEOL_TOP", strata["top_m"], "m", 2, 4, key=True),
        figures("GEOL_BASE", strata["base_m"], "m", 2, 4, key=True),
        words("GEOL_DESC", strata["description"]),
        words("GEOL_LEG", strata["legend"], "PA"),
        named_codes("GEOL_GEOL", strata["unit"], strata["unit_name"]),
    ]
    return Group("GEOL", headings)
