"""The pressuremeter tests of an AGS file: PRTG and PRTD in AGS 3, PMTG and PMTD in AGS 4, and Ménard tests."""

from __future__ import annotations

import json
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, silent
from ..tables.site import BOREHOLES, IMPOSSIBLE, TESTS
from .ags import AgsFile
from .ags_cells import abbreviations, hole_names, measures, texts
from .ags_readings import (
    DISPLACEMENTS,
    PRESSURES,
    READING_HEADINGS,
    filled_rows,
    first_number,
    numbered,
    read_ags_curve,
)
from .ags_text import OWN_GROUPS, RESTORED, is_ours, own_heading
from .empty_rows import EmptyRow
from .ids import IdIndex
from .placing import join_notes, offsets
from .probes import Curve, Imported, Probe, readings_frame
from .records import match_hole, name_test, unique_names
from .reported import doubt_fields, impossibility
from .sheet import Column, Rejection, Sheet

#: Each kind of test's own group, that of its readings, and that of its loops.
_GROUPS = (("PRTG", "PRTD", "PRTL"), ("PMTG", "PMTD", "PMTL"), ("PMMG", "PMMD", ""))
_REPORTED = {
    "rep_g_mpa": (("PRTG_GIAA",), numbered("PRTG_GIA", 3), ("PMTG_GI",), ("PMTP_GI",)),
    "rep_e_mpa": (("PMMG_EM",),),
    "rep_ps_mpa": (("PMMG_P1",),),
    "rep_py_mpa": (("PMMG_PF",), ("PMTP_PF",)),
    "rep_sigma_h_mpa": (("PRTG_HAA",), numbered("PRTG_HA", 3), ("PMTG_HO",), ("PMTP_HO",)),
    "rep_limit_mpa": (("PRTG_PLAA",), numbered("PRTG_PLA", 3), ("PMTG_PL",), ("PMTP_PL",), ("PMMG_MPL",)),
    "rep_cu_mpa": (("PRTG_CUAA",), numbered("PRTG_CUA", 3), ("PMTG_CU",), ("PMTP_SU",)),
    "rep_phi_deg": (("PRTG_AFAA",), numbered("PRTG_AFA", 3), ("PMTG_AF",), ("PMTP_AF",)),
    "rep_psi_deg": (("PRTG_ADAA",), numbered("PRTG_ADA", 3), ("PMTG_AD",), ("PMTP_AD",)),
    "rep_phi_res_deg": (("PRTG_AFCV",), ("PMTG_AFCV",), ("PMTP_AFCV",)),
}
_LOOP_MODULI = (("PRTL_GAA",), numbered("PRTL_GA", 3), ("PMTL_GAA",))
#: In MPa for each metre.
_WATER_WEIGHT = 0.00981
_TYPES = ("PRTD_TYPE", "PMTG_TYPE", "PMMG_TYPE")


_VALUE_HEADINGS = READING_HEADINGS.union(*_LOOP_MODULI, *(names for sets in _REPORTED.values() for names in sets))
#: A reported value of four nines or more is a code for none.
_NINES = re.compile(r"9{4,}(\.[09]*)?")
#: E/G with the least Poisson's ratio that ground has.
_LEAST_E_OVER_G = 2.0

#: A test's hole, depth and reference.
_Key = tuple[str, float, str]


@dataclass(frozen=True)
class AgsOptions:
    """What the user adds where the file is silent: the units of readings, and the probe's sizes."""

    pressure_unit: str = ""
    length_unit: str = ""
    probe: Probe = field(default_factory=Probe)


def read_tests(
    ags: AgsFile, boreholes: pd.DataFrame, options: AgsOptions | None = None, progress: Progress = silent
) -> Imported:
    """Every test on a known hole. A test whose readings cannot be used is kept, with its reported values."""
    options, holes = options or AgsOptions(), IdIndex(boreholes["hole_id"])
    tests: list[dict[str, Any]] = []
    collars = {hole["hole_id"]: hole for hole in BOREHOLES.complete(boreholes).to_dict("records")}
    curves: list[Curve] = []
    rejected: list[Rejection] = []
    for general_name, data_name, loop_name in _GROUPS:
        general, data = _with_units(ags, general_name), _with_units(ags, data_name)
        described, read = _keys(ags, general, holes, rejected), _keys(ags, data, holes, rejected)
        extra_name = (OWN_GROUPS if is_ours(ags) else {"PMTG": "PMTP"}).get(general_name)
        extra, restored = (
            _with_units(ags, extra_name) if extra_name else general.take([]),
            extra_name in OWN_GROUPS.values(),
        )
        extra_rows = _keys(ags, extra, holes, rejected)
        # In our own files the loops are our results.
        loops = general.take([]) if is_ours(ags) else _with_units(ags, loop_name)
        loop_rows = _keys(ags, loops, holes, rejected)
        keys = list(dict.fromkeys([*described, *read]))
        for count, key in enumerate(keys):
            progress(count / len(keys))
            sheets = general.take(described.get(key, [])), data.take(read.get(key, []))
            more = extra.take(extra_rows.get(key, []))
            test = _describe(ags, key, *sheets, more)
            if not restored:
                _add_loops_and_water(test, loops.take(loop_rows.get(key, [])), sheets[0], more, collars[key[0]])
            cell = test.get("probe_volume_cm3", math.nan)
            probe = Probe(volume=cell) if cell > 0 and data_name == "PMMD" else options.probe
            curve = read_ags_curve(*sheets, (options.pressure_unit, options.length_unit), probe, stepped=cell > 0)
            test.setdefault("probe_volume_cm3", curve.probe_volume)
            if not len(curve.seq) and not restored:
                test.update(doubt_fields([(IMPOSSIBLE, _impossibility(test))]))
            test["note"] = join_notes(*test["note"], curve.note)
            tests.append(test)
            curves.append(curve)
            rejected += curve.rejected
    frame = TESTS.frame(tests)
    frame["test_id"] = pd.Series(unique_names([test["test_id"] for test in tests]), dtype=object)
    return Imported(frame, readings_frame(list(frame["test_id"]), curves), rejected)


def _with_units(ags: AgsFile, name: str) -> Sheet:
    """A group in which a blank unit is the one in DICT, else the one that all its kindred headings state."""
    group, dictionary = ags.group(name), ags.group("DICT")
    headings = (heading.strip("*?").upper() for heading in dictionary.texts("DICT_HDNG"))
    units = {heading: unit for heading, unit in zip(headings, dictionary.texts("DICT_UNIT")) if unit}
    for family in (PRESSURES, DISPLACEMENTS):
        kindred = [heading for headings in family for heading in headings]
        stated = {column.unit for column in group.columns if column.name in kindred and column.unit}
        if len(stated) == 1:
            units = {**dict.fromkeys(kindred, stated.pop()), **units}
    filled = (column for column in group.columns if any(column.cells))
    return replace(group, columns=tuple(replace(c, unit=c.unit or units.get(c.name, "")) for c in filled))


def _keys(ags: AgsFile, group: Sheet, holes: IdIndex, rejected: list[Rejection]) -> dict[_Key, list[int]]:
    """The rows of each test."""
    depths = np.nan_to_num(measures(group, "m", "PRTD_DPTH", "PMTG_DPTH", "PMMG_DPTH"), nan=-1).tolist()
    written: dict[_Key, list[int]] = {}
    for row, key in enumerate(zip(hole_names(ags, group), depths, group.texts("PRTD_TREF", "PMTG_TESN", "PMMG_TESN"))):
        written.setdefault(key, []).append(row)
    found: dict[_Key, list[int]] = {}
    for (name, depth, reference), rows in written.items():
        if depth <= 0 and not filled_rows(group.take(rows), _VALUE_HEADINGS, zeros=False).any():
            rejected += [EmptyRow(group.source, group.lines[row]) for row in rows]
            continue
        try:
            if depth < 0:
                raise InputError(tr("The test has no depth, or a negative one. Correct it."))
            found.setdefault((match_hole(name, holes)[0], round(depth, 6), reference), []).extend(rows)
        except InputError as error:
            reason = tr("{reason} Rows affected: {count}.").format(reason=error, count=len(rows))
            rejected.append(Rejection(group.source, group.lines[rows[0]], reason))
    return {key: sorted(rows) for key, rows in found.items()}


def _reported(sheet: Sheet, choices: Sequence[Sequence[str]], name: str) -> np.ndarray | None:
    """The mean of the first set of headings that gives a value for this field. Zeros and codes are no values."""
    unit, default = ("deg", "deg") if name.endswith("_deg") else ("MPa", "")
    for headings in choices:
        arms = []
        for column in filter(None, map(sheet.column, headings)):
            values = column.values(unit, default)
            # Only the dilation can be zero or less.
            possible = (
                np.abs(values) < 90 if name == "rep_psi_deg" else (values > 0) & (values < (90 if default else np.inf))
            )
            arms.append(np.where(possible & [not _NINES.fullmatch(cell) for cell in column.cells], values, math.nan))
        if np.isfinite(arms).any():
            counts = np.isfinite(arms).sum(axis=0)
            return np.nansum(arms, axis=0) / np.where(counts, counts, math.nan)
    return None


def _describe(ags: AgsFile, key: _Key, general: Sheet, data: Sheet, extra: Sheet) -> dict[str, Any]:
    hole, depth, _ = key
    code = next(filter(None, [*general.texts(*_TYPES), *data.texts(*_TYPES)]), "")
    meaning = abbreviations(ags, *_TYPES).get(code, code)
    test: dict[str, Any] = {"test_id": name_test(hole, depth), "hole_id": hole, "depth_m": depth, "source": ags.name}
    test["probe"] = (code if meaning in ("", code) else f"{code} ({meaning})") or None
    test["note"] = notes = [match_hole(name, IdIndex([hole]))[1] for name in hole_names(ags, general)]
    if not len(general):
        notes.append(tr("The test has readings but no row in {group}.").format(group=general.name))
    if extra.name in OWN_GROUPS.values():
        return {**test, **_restored(ags, extra)}
    if len(general) > 1:
        notes.append(tr("The test is listed {count} times, and the first values are used.").format(count=len(general)))
    for name, choices in _REPORTED.items():
        try:
            values = _reported(general, choices, name)
            test[name] = first_number(_reported(extra, choices, name) if values is None else values)
        except InputError as error:
            notes.append(tr("A reported value is left out: {reason}").format(reason=error))
    return test


def _impossibility(test: dict[str, Any]) -> str | None:
    start, yielding, modulus, shear = (test.get(f"rep_{name}_mpa", math.nan) for name in ("ps", "py", "e", "g"))
    return impossibility(start, yielding, modulus if modulus > 0 else _LEAST_E_OVER_G * shear)


def _add_loops_and_water(
    test: dict[str, Any], loops: Sheet, general: Sheet, extra: Sheet, hole: dict[str, Any]
) -> None:
    try:
        test["water_m"] = _water_depth(general, extra, test["depth_m"], hole)
        test["rep_g_loops"] = _loop_moduli(loops)
    except InputError as error:
        test["note"].append(tr("A reported value is left out: {reason}").format(reason=error))


def _loop_moduli(loops: Sheet) -> str | None:
    """A JSON list in the order of the loops' numbers, with null for a loop that has no modulus."""
    moduli, numbers = _reported(loops, _LOOP_MODULI, "rep_g_loops"), loops.column("PRTL_LNO", "PMTL_LNO")
    if moduli is None:
        return None
    order = np.arange(len(loops)) if numbers is None else np.argsort(numbers.numbers(), kind="stable")
    return json.dumps([round(value, 6) if value > 0 else None for value in moduli[order].tolist()])


def _water_depth(general: Sheet, extra: Sheet, depth: float, hole: dict[str, Any]) -> float:
    """From the stated water level, else the pore pressure. The level of the drilling fluid is not the ground's."""
    stated = general.column("PMTG_WAT", "PRTG_WAT")
    if stated is not None and math.isfinite(water := first_number(measures(general, "m", stated.name))):
        from_datum = re.search("od|pd|cd|hd|sl", stated.unit.casefold())
        return round(hole["ground_level_m"] - water, 6) if from_datum else water
    pressure = first_number(_reported(extra, [["PMTP_U0"]], "sigma_h_mpa"))
    down = offsets(depth, hole["azimuth_deg"], hole["inclination_deg"])[2]
    return round(down - pressure / _WATER_WEIGHT, 3) if pressure > 0 else math.nan


def _restored(ags: AgsFile, own: Sheet) -> dict[str, Any]:
    """In our own files PMTG holds our results, which must not come back as the contractor's."""
    columns: dict[str, Column] = {
        name: c for heading, name in RESTORED.items() if (c := own.column(own_heading(heading, own.name)))
    }
    return {
        name: texts(ags, own, column.name)[0] if TESTS[name].kind is str else first_number(column.numbers())
        for name, column in columns.items()
    }
