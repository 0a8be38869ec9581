"""From the tests and readings tables to the results and loops tables."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from ... import __version__
from ..errors import InputError
from ..formats.ids import IdIndex
from ..formats.jacks import is_jack_probe
from ..levels import vertical_depths
from ..progress import Progress, silent
from ..status import verdict
from ..tables.results import FROM_CURVE, FROM_DEPTH, GIVEN, LOOPS, REJECTED_BY_ENGINEER, RESULTS
from ..tables.site import READINGS, TESTS
from . import models, rows, trend
from .depth_strength import depth_stresses
from .flags import describe
from .interpret import Interpretation, Job, interpret_records
from .record import Record
from .settings import Conditions, Picks, Settings, parse_ranges

#: This many tests are fitted together: enough to share the work, and few enough to cancel within a second.
_TOGETHER = 50
#: The unit weight of water in MPa/m.
_WATER = 0.00981
#: A stored σh that differs from the curve's by more than this share was typed over it.
_ROUNDING = 1e-3
#: What a faulty record can raise.
_FAULTS = (ArithmeticError, IndexError, ValueError)

Row = Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class SiteResults:
    """The tables that one run makes."""

    results: pd.DataFrame
    loops: pd.DataFrame
    trends: pd.DataFrame
    stiffness: pd.DataFrame


def records_by_test(readings: pd.DataFrame) -> dict[str, Record]:
    """Each test's record, in order of ``seq`` or, where a test lacks it, in the table's order."""
    codes, names = pd.factorize(readings["test_id"])
    order = np.argsort(codes, kind="stable")
    wanted = ["pressure_mpa", "radius_mm", "seq", "time_s"]
    if "volume_cm3" in readings and readings["volume_cm3"].notna().any():
        wanted += ["volume_cm3", "creep_cm3"]
    columns = readings.reindex(columns=wanted).to_numpy(float)[order].T
    bounds = np.searchsorted(codes[order], np.arange(len(names) + 1))
    records = {}
    for name, start, stop in zip(names, bounds, bounds[1:]):
        pressure, radius, seq, time, *steps = columns[:, start:stop]
        if np.isnan(seq).any():
            seq = np.arange(1.0, len(seq) + 1)
        by_seq = np.argsort(seq, kind="stable")
        if steps and np.isnan(steps[0]).all():
            steps = []
        records[name] = Record(*(column[by_seq] for column in (pressure, radius, seq, time, *steps)))
    return records


def picks_of(test: Row) -> Picks:
    """The engineer's picks in a row of the tests or results table."""
    pressures = (rows.number(test, name) for name in ("pick_from_mpa", "pick_to_mpa", "pick_py_mpa"))
    start, end, py = pressures
    return Picks(start, end, py, parse_ranges(test.get("pick_exclude")))


def stress_of(test: Row, settings: Settings) -> tuple[float, str | None]:
    """A test's σh before its curve is seen, and where it comes from. One that an earlier run found is not a given."""
    given = rows.number(test, "sigma_h_mpa")
    depth = vertical_depth(test)
    earlier = models.horizontal_stress(depth, rows.number(test, "unit_weight"), rows.number(test, "k0"))
    found = test.get("stress_from") == FROM_DEPTH and math.isclose(given, earlier, rel_tol=1e-6)
    if test.get("stress_from") == FROM_CURVE:
        found = not abs(given - rows.number(test, "sigma_curve_mpa")) > _ROUNDING * given
    if given >= 0 and not found:
        return given, GIVEN
    if not depth >= 0:
        return math.nan, None
    return models.horizontal_stress(depth, settings.unit_weight, settings.earth_pressure), FROM_DEPTH


def stresses_of(results: pd.DataFrame, settings: Settings) -> pd.Series:
    """Each result's σh for a line against depth: never the curve's. Its own K0 and γ come before the settings."""
    stated = results["k0"] * results["unit_weight"] * vertical_depths(results) / 1000
    assumed = pd.Series([stress_of(test, settings)[0] for test in results.to_dict("records")], results.index, float)
    return depth_stresses(results).fillna(stated).fillna(assumed)


def typed_as_reported(tests: pd.DataFrame) -> pd.DataFrame:
    """Values typed into a table of tests under the results' names are reported ones."""
    names = {"rep_g_mpa": "g_mpa", "rep_e_mpa": "e_mpa", "rep_py_mpa": "py_mpa", "rep_ps_mpa": "p_start_mpa"}
    tests = RESULTS.complete(tests)
    return tests.assign(**{reported: tests[reported].fillna(tests[own]) for reported, own in names.items()})


def vertical_depth(test: Row) -> float:
    depth = rows.number(test, "vertical_m")
    return rows.number(test, "depth_m") if math.isnan(depth) else depth


def is_jack(test: Row) -> bool:
    return is_jack_probe(test.get("probe"))


def pore_pressure(test: Row, settings: Settings) -> float:
    """In MPa, from the test's water level or else the settings'. It is nothing above the water, and NaN without one."""
    level = rows.number(test, "water_m")
    if math.isnan(level) and settings.water_depth is not None:
        level = settings.water_depth
    head = vertical_depth(test) - level
    return 0.0 if head < 0 else _WATER * head


def _job(test: Row, record: Record, settings: Settings) -> Job:
    sigma_h, origin = stress_of(test, settings)
    own = (rows.number(test, name) for name in ("rep_phi_res_deg", "probe_volume_cm3"))
    conditions = Conditions(origin, pore_pressure(test, settings), *own)
    return Job(record, sigma_h, settings, picks_of(test), is_jack(test), conditions)


def interpret_row(test: Row, record: Record, settings: Settings | None = None) -> Interpretation:
    """Interpret a row of the tests or results table, with its picks and, by default, the settings that it records."""
    settings = settings or Settings.from_json(test.get("settings"))
    return interpret_records([_job(test, record, settings)])[0]


def interpret_site(
    tests: pd.DataFrame,
    readings: pd.DataFrame | None = None,
    settings: Settings | None = None,
    progress: Progress = silent,
) -> SiteResults:
    """Interpret every test. Each gets one row of results, and so does each id that only the readings have."""
    settings = settings or Settings()
    tests = TESTS.complete(tests).reset_index(drop=True)
    records = _match(records_by_test(READINGS.frame() if readings is None else readings), tests["test_id"])
    counts = Counter(tests["test_id"])
    # By columns, as ``to_dict`` takes several times as long over a table this wide.
    given = [dict(zip(tests.columns.tolist(), cells)) for cells in zip(*(tests[name].tolist() for name in tests))]
    given += [{"test_id": name} for name in records if name not in counts]
    found, loops = [], []
    for start in range(0, len(given), _TOGETHER):
        progress(start / len(given))
        some = given[start : start + _TOGETHER]
        ready = _together([test for test in some if counts[test["test_id"]] == 1], records, settings)
        for test in some:
            record = records.get(test["test_id"])
            if record is not None and counts[test["test_id"]] != 1:
                found.append(rows.failure("duplicate_id" if counts[test["test_id"]] else "orphan"))
                continue
            values, own_loops = evaluate(test, record, settings, ready.get(test["test_id"]))
            found.append(values)
            loops += own_loops

    # Where the tests are themselves earlier results, nothing of those may linger.
    fresh = [name for name in RESULTS.names if name not in TESTS.names]
    kept = pd.DataFrame(given, columns=tests.columns).drop(columns=[*fresh, "sigma_h_mpa"], errors="ignore")
    results = RESULTS.complete(kept.join(pd.DataFrame(found)))
    trends = trend.site_trends(results, settings.include_disturbed)
    far, outside, results["eps0_est_pct"] = trend.judge_by_trend(results, trends, settings.sakurai)
    for flag, marked in (("off_trend", far), ("outside_band", outside)):
        for column, separator, text in (("flags", ",", flag), ("message", " ", describe([flag])[0])):
            earlier = results.loc[marked, column]
            results.loc[marked, column] = [separator.join(filter(None, (own, text))) for own in earlier]
    table = LOOPS.frame(loops)
    return SiteResults(results, table, trend.trend_table(trends), trend.stiffness_table(table))


def _together(tests: Sequence[Row], records: Mapping[str, Record], settings: Settings) -> dict[str, Interpretation]:
    """The interpretations of the tests that have curves. After a fault there are none, and each is tried alone."""
    tests = [test for test in tests if test["test_id"] in records]
    try:
        found = interpret_records([_job(test, records[test["test_id"]], settings) for test in tests])
    except (InputError, *_FAULTS):
        return {}
    return {test["test_id"]: own for test, own in zip(tests, found)}


def evaluate(
    test: Row, record: Record | None, settings: Settings, found: Interpretation | None = None
) -> tuple[dict[str, Any], list[dict[str, Any]]]:
    """One test's result fields and its rows of the loops table. A fault in the test gives a reason, not an error.

    ``found`` is the test's interpretation, if that has been made.
    """
    sigma_h, origin = stress_of(test, settings)
    loops = []
    try:
        if record is None:
            values = automatic = rows.reported_values(test, settings, is_jack(test))
        else:
            found = found or interpret_row(test, record, settings)
            values = automatic = rows.curve_values(found)
            if "manual" in found.flags:
                automatic = rows.curve_values(
                    interpret_records([replace(_job(test, record, settings), picks=Picks())])[0]
                )
            loops = rows.loop_rows(test, found)
    except InputError as error:
        values = automatic = rows.failure("bad_pick", str(error))
    except _FAULTS:
        values = automatic = rows.failure("failed")
    if verdict(test) == REJECTED_BY_ENGINEER:
        values, loops = rows.failure("rejected") | {"basis": "manual"}, []
    assumptions = {
        "sigma_h_mpa": sigma_h,
        "stress_from": origin,
        "poisson": settings.poisson,
        "unit_weight": settings.unit_weight,
        "k0": settings.earth_pressure,
        "method": settings.method,
        "settings": settings.to_json(),
        "version": __version__,
    }
    before = {f"auto_{name}": automatic.get(name) for name in ("status", "g_mpa", "py_mpa", "eps0_pct")}
    return assumptions | values | before, loops


def _match(records: dict[str, Record], test_ids: pd.Series) -> dict[str, Record]:
    """The records under their tests' own spelling, where it differs only in case, width or spaces."""
    index = IdIndex(test_ids.dropna())
    matched = {}
    for name, record in records.items():
        candidates = index.candidates(name)
        own = candidates[0] if len(candidates) == 1 else name
        matched[name if own in records or own in matched else own] = record
    return matched
