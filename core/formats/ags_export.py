"""Boreholes, tests, readings, loops and results as the groups of an AGS 4.1.1 or 4.2 file."""

from __future__ import annotations

import datetime
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import pandas as pd

from ... import __version__
from ..i18n import tr
from ..tables.results import LOOPS, RESULTS
from ..tables.schema import X, Y
from ..tables.site import STRATA
from .ags_text import ESCAPE_REMARK, OWN_GROUP, RESTORED, UPWARD_REMARK
from .ags_writing import Group, Heading, ags_lines, figures, named_codes, sexagesimal, words
from .ids import IdIndex
from .placing import FULL_TURN, VERTICAL
from .sheet import Rejection

EDITIONS = ("4.1.1", "4.2")
#: The results that the group of our own holds, by heading.
_RESULTS = {
    "RSTR_STAT": "status",
    "RSTR_FLAG": "flags",
    "RSTR_MESS": "message",
    "RSTR_PS": "p_start_mpa",
    "RSTR_PMAX": "p_max_mpa",
    "RSTR_G": "g_mpa",
    "RSTR_E": "e_mpa",
    "RSTR_PY": "py_mpa",
    "RSTR_PYLO": "py_lo_mpa",
    "RSTR_PYHI": "py_hi_mpa",
    "RSTR_PYLN": "py_line_mpa",
    "RSTR_E0": "eps0_pct",
    "RSTR_E0LO": "eps0_lo_pct",
    "RSTR_E0HI": "eps0_hi_pct",
    "RSTR_C": "c_mpa",
    "RSTR_PHI": "phi_deg",
    "RSTR_NU": "poisson",
    "RSTR_GAMM": "unit_weight",
    "RSTR_K0": "k0",
    "RSTR_METH": "method",
    "RSTR_VER": "version",
}
_ASCII = str.maketrans({"ε": "eps", "φ": "phi", "σ": "sigma ", "ν": "nu", "γ": "gamma", "°": "deg", "³": "3"})
_PROBES = r"(?i)(?<![A-Z])(WRSBP|SBP|HPD|MPM|PIP)(?![A-Z])"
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

    readings = _numbered(readings)
    diameters = (2 * readings.groupby("test_id")["radius_mm"].first()).round(2)
    tests = tests.set_index("test_id", drop=False).assign(diameter=diameters).loc[tests["test_id"]]
    keys = _keys(tests)
    groups = [*_front(about), *_holes(holes, tests, about), _strata(strata), _general(tests, keys)]
    groups += [_data(readings, tests, keys, about), _loops(loops, tests, keys), _own(tests, keys)]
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


def _keys(tests: pd.DataFrame) -> list[Heading]:
    return [
        words("LOCA_ID", tests["hole_id"], "ID", key=True),
        figures("PMTG_DPTH", tests["depth_m"], "m", 2, 4, key=True),
        words("PMTG_TESN", tests["test_id"], key=True),
    ]


def _child_keys(child: pd.DataFrame, tests: pd.DataFrame, keys: list[Heading]) -> list[Heading]:
    """A child's keys must be its parent's to the letter."""
    rows = tests.index.get_indexer(child["test_id"]).tolist()
    return [Heading(key.name, [key.cells[row] for row in rows], key.kind, key.unit, key=True) for key in keys]


def _general(tests: pd.DataFrame, keys: list[Heading]) -> Group:
    probes = tests["probe"].fillna("").astype(str).str.extract(_PROBES)[0]
    headings = [
        words("PMTG_TYPE", [probe.upper() if isinstance(probe, str) else None for probe in probes], "PA"),
        figures("PMTG_DIAM", tests["diameter"], "mm", 2, 2),
        figures("PMTG_HO", 1000 * tests["sigma_h_mpa"], "kPa", 0, 0),
        figures("PMTG_GI", tests["g_mpa"], "MPa", 0, 2),
        figures("PMTG_AF", tests["phi_deg"], "deg", 1, 1),
        figures("PMTG_AD", tests["psi_deg"], "deg", 0, 0),
        words("PMTG_METH", [f"Interpreted with RockStrain; see group {OWN_GROUP}"] * len(tests)),
        words("PMTG_REM", tests["message"]),
    ]
    return Group("PMTG", [*keys, *headings])


def _data(readings: pd.DataFrame, tests: pd.DataFrame, keys: list[Heading], about: Transmission) -> Group:
    rest = readings["test_id"].map(tests["diameter"]).astype(float) / 2
    steps = readings.reindex(columns=["volume_cm3", "creep_cm3"])
    own_time = "" if about.edition == "4.2" else "Time elapsed since the start of the test"
    headings = [
        figures("PMTD_SEQ", readings["seq"], "", 0, 0, key=True),
        figures("PMTD_TPC", 1000 * readings["pressure_mpa"], "kPa", 1, 4),
        figures("PMTD_VOL", steps["volume_cm3"], "cm3", 1, 4),
        figures("PMTD_SAME", readings["radius_mm"] - rest, "mm", 4 if about.edition == "4.2" else 3, 7),
        figures("PMTD_TIME", readings["time_s"], "s", 0, 3, description=own_time),
        figures("PMTD_CREP", steps["creep_cm3"], "cm3", 1, 4, description="Volume gained from 30 to 60 s"),
    ]
    return Group("PMTD", [*_child_keys(readings, tests, keys), *headings])


def _loops(loops: pd.DataFrame, tests: pd.DataFrame, keys: list[Heading]) -> Group:
    headings = [
        figures("PMTL_LNO", loops["loop"], "", 0, 0, key=True),
        figures("PMTL_GAA", loops["g_mpa"], "MPa", 0, 2),
        figures("PMTL_PINC", 1000 * loops["p_mean_mpa"], "kPa", 0, 0),
        figures("PMTL_STRA", loops["strain_pct"], "%", 3, 5),
        figures("PMTL_PRSA", 1000 * loops["p_range_mpa"], "kPa", 0, 0),
    ]
    return Group("PMTL", [*_child_keys(loops, tests, keys), *headings])


def _own(tests: pd.DataFrame, keys: list[Heading]) -> Group:
    # A stress that the interpretation worked out is a result, and must not come back as an input.
    tests = tests.assign(sigma_h_mpa=tests["sigma_h_mpa"].where(tests["stress_from"].fillna("given") == "given"))
    headings = []
    for heading, name in {**RESTORED, **_RESULTS}.items():
        declared = RESULTS[name]
        label = declared.label.translate(_ASCII).encode("ascii", "ignore").decode()
        if declared.kind is str:
            headings.append(words(heading, tests[name], description=label))
        else:
            headings.append(figures(heading, tests[name], declared.unit.translate(_ASCII), 0, 6, description=label))
    return Group(OWN_GROUP, [*keys, *headings], "PMTG", "Pressuremeter test results and inputs from RockStrain")
