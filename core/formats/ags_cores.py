"""Tests on cores, core runs and water levels in AGS 3 (ROCK, CORE) and AGS 4 (RUCS, RPLT, CORE)."""

from __future__ import annotations

import math
import re
from typing import Any

import numpy as np
import pandas as pd

from ..i18n import tr
from ..tables.cores import CORE, ROCK_TESTS
from .ags import AgsFile
from .ags_rows import HoleRows
from .ags_water import read_water
from .cores import IMPOSSIBLE, LIMITS, RESCALED, Cores, core_share, is_blank, unit_scales
from .placing import join_notes
from .records import name_test, unique_names
from .sheet import Sheet

#: The static modulus, best first, and the unit that AGS gives it. ROCK_EMOD is dynamic, far stiffer, and not read.
_MODULI = {"ROCK": (("ROCK_E",), "MPa"), "RUCS": (("RUCS_E", "RUCS_ETAN", "RUCS_EAVG", "RUCS_ESEC"), "GPa")}
_DIRECTIONS = {"A": "axial", "D": "diametral", "I": "lump", "B": "lump"}
_DIRECTION_WORDS = {"AXIAL": "A", "DIAMETRAL": "D", "DIAMETRIC": "D", "IRREGULAR": "I", "LUMP": "I", "BLOCK": "B"}
_SHARES = {"tcr_pct": ("TCR", "CORE_PREC"), "scr_pct": ("SCR", "CORE_SREC"), "rqd_pct": ("RQD", "CORE_RQD")}
#: A specimen further than this above the top of its sample, in m, has a depth that counts from that top, or none.
_ABOVE_SAMPLE = 1.0


def read_ags_cores(ags: AgsFile, boreholes: pd.DataFrame) -> Cores:
    """Rows by ``hole_id`` and depth. A row with none of our values, such as a water content alone, is passed over."""
    reader = HoleRows(ags, boreholes)
    tests = [test for name in ("ROCK", "RUCS", "RPLT") for test in _tests(reader, ags.group(name))]
    for test, name in zip(tests, unique_names([test["test_id"] for test in tests])):
        test["test_id"] = name
    core = CORE.frame(_runs(reader, ags.group("CORE")))
    water = read_water(reader, boreholes, core)
    return Cores(ROCK_TESTS.frame(tests), core, water, sorted(reader.rejected, key=lambda item: item.line or 0))


def _tests(reader: HoleRows, group: Sheet) -> list[dict[str, Any]]:
    headings, unit = _MODULI.get(group.name, ((), ""))
    read = {
        "ucs_mpa": reader.values(group, "MPa", f"{group.name}_UCS"),
        "is50_mpa": reader.values(group, "MPa", f"{group.name}_PLSI", f"{group.name}_PLS"),
        "e_mpa": reader.values(group, "MPa", *headings, default=unit),
    }
    scales = unit_scales({name: numbers for name, (_, numbers) in read.items()})
    specimen, sample = reader.metres(group, "SPEC_DPTH"), reader.metres(group, "SAMP_TOP")
    depths = np.where(np.isnan(specimen) | (specimen < sample - _ABOVE_SAMPLE), sample, specimen)
    kinds, corrected = group.texts(f"{group.name}_PLTF"), group.texts(f"{group.name}_PLSI")
    tests = []
    for row, name in enumerate(reader.names(group)):
        given = {key: (cells[row], numbers[row], scales[key][row]) for key, (cells, numbers) in read.items()}
        test, notes, problems = _measured(given)
        if not test and not problems and kinds[row]:
            problems.append(tr("The point load test has no result."))
        if test and not depths[row] >= 0:
            test, problems = {}, [tr("The test record has no depth, so it cannot be placed.")]
        for problem in problems:
            reader.reject(group, row, problem)
        if not test or (hole := reader.hole(group, row, name)) is None:
            continue
        if "is50_mpa" in test:
            codes = [_DIRECTION_WORDS.get(word, word) for word in re.findall("[A-Z]+", kinds[row].upper())]
            test["direction"] = next((_DIRECTIONS[code] for code in codes if code in _DIRECTIONS), None)
            if "X" in codes:
                notes.append(tr("The specimen did not break between the points, so the rock may be stronger."))
            if corrected[row] != given["is50_mpa"][0]:
                notes.append(tr("The point load index is not corrected for size."))
        label = " ".join([name_test(hole, depths[row]), next(LIMITS[key][0] for key in LIMITS if key in test)])
        place = {"test_id": label, "hole_id": hole, "depth_m": depths[row], "source": group.file}
        tests.append({**test, **place, "note": join_notes(*notes)})
    return tests


def _measured(given: dict[str, tuple[str, float, float]]) -> tuple[dict[str, Any], list[str], list[str]]:
    """A row's possible values, the notes on them, and why others are left out; from each one's cell, number, scale."""
    test, notes, problems = {}, [], []
    has_value = any(number > 0 for _, number, _ in given.values())
    for key, (cell, number, scale) in given.items():
        name, most = LIMITS[key]
        # Beside another result, 0 is what a logging program writes for a test that was not made.
        if is_blank(cell) or (number == 0 and has_value):
            continue
        if not 0 < number * scale <= most:
            problems.append(tr(IMPOSSIBLE).format(name=name, value=cell))
            continue
        test[key] = number * scale if scale >= 1 else number / round(1 / scale)
        if scale != 1:
            notes.append(tr(RESCALED).format(name=name, factor=scale))
        if cell[0] in "<>≤≥":
            notes.append(tr("{name} is given as a bound, and is taken at that bound.").format(name=name))
    return test, notes, problems


def _runs(reader: HoleRows, group: Sheet) -> list[dict[str, Any]]:
    tops, bases = reader.metres(group, "CORE_TOP"), reader.metres(group, "CORE_BASE", "CORE_BOT")
    read = {key: reader.values(group, "%", heading) for key, (_, heading) in _SHARES.items()}
    runs = []
    for row, name in enumerate(reader.names(group)):
        run: dict[str, Any] = {}
        for key, (cells, numbers) in read.items():
            value, problem = core_share(_SHARES[key][0], cells[row], numbers[row], recovery=key != "rqd_pct")
            if problem:
                reader.reject(group, row, problem)
            elif not math.isnan(value):
                run[key] = value
        if run and not 0 <= tops[row] < bases[row]:
            problem = tr("The core run has no top, or its base is not below its top. Correct its depths.")
            reader.reject(group, row, problem)
        elif run and (hole := reader.hole(group, row, name)) is not None:
            runs.append({"hole_id": hole, "top_m": tops[row], "base_m": bases[row], **run})
    return runs
