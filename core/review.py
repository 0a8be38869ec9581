"""A site's tests under review: their picks as they stand now, and the results that follow from them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from .. import __version__
from .boreholes.values import match_holes
from .errors import InputError
from .formats.ids import loose
from .pressuremeter import batch, rows
from .pressuremeter.flags import doubt
from .pressuremeter.interpret import Interpretation
from .pressuremeter.record import Record
from .pressuremeter.settings import Settings, format_ranges, parse_ranges
from .progress import Progress, silent
from .status import verdict
from .tables.results import FROM_CURVE, GIVEN, LOOPS, REJECTED_BY_ENGINEER, RESULTS, split_flags
from .tables.schema import FEATURE_ID, X, Y, Z
from .tables.site import PICKS, REPORTED, TESTS

Row = dict[str, Any]
#: The picks that change the fit.
FIT_PICKS = ("pick_from_mpa", "pick_to_mpa", "pick_py_mpa", "pick_exclude")
#: A test's other fields that its results depend on.
_INPUTS = ("depth_m", "vertical_m", "unit", "probe", "water_m", "probe_volume_cm3", *(field.name for field in REPORTED))
_PICKED = tuple(field.name for field in PICKS)
#: The results that no pick changes.
_UNPICKED = (
    *(name for name in RESULTS.names if name.startswith("auto_")),
    *("poisson", "unit_weight", "k0", "settings", "version"),
)


def same_value(first: Any, second: Any) -> bool:
    """Whether two cells agree, to the digits that any file format keeps. Missing equals missing."""
    if pd.isna(first) or pd.isna(second):
        return bool(pd.isna(first) and pd.isna(second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-7, abs_tol=1e-12)
    return bool(first == second)


def natural(name: str | None) -> list[tuple[float, str]]:
    """A sort key under which BH-2 comes before BH-10.

    >>> sorted(["BH-10", "bh-2"], key=natural)
    ['bh-2', 'BH-10']
    """
    return [(float(digits or -1), text) for digits, text in re.findall(r"([0-9]*)([^0-9]*)", (name or "").casefold())]


def hole_and_depth(test: Mapping[str, Any]) -> tuple[list[tuple[float, str]], float]:
    """The sort key of tests, in the dock and in the report. A test without a depth comes last in its hole."""
    return natural(test["hole_id"]), math.inf if pd.isna(test["depth_m"]) else test["depth_m"]


class Review:
    """Each test has a key: its id, with a number where the id is missing or shared.

    A stored result stands for as long as its test is as it was interpreted; otherwise the test is interpreted here.
    ``recorded`` names the fields that the stored results really have.
    """

    def __init__(
        self,
        tests: pd.DataFrame,
        results: pd.DataFrame | None = None,
        readings: pd.DataFrame | None = None,
        loops: pd.DataFrame | None = None,
        recorded: Collection[str] = RESULTS.names,
        progress: Progress = silent,
    ) -> None:
        results = RESULTS.frame() if results is None else results
        self.settings = Settings.from_json(next(iter(results["settings"].dropna()), None))
        self._compared = (*FIT_PICKS, *(name for name in _INPUTS if name in recorded))
        self._tests = _keyed(tests)
        self._stored = _keyed(results)
        records = {} if readings is None else batch.records_by_test(readings)
        owners = match_holes(pd.Series(list(records), dtype=object), tests["test_id"])
        self._records = {owner: records.get(owner, record) for owner, record in zip(owners, records.values()) if owner}
        by_test: dict[str, list[Row]] = {}
        for loop in () if loops is None else loops.to_dict("records"):
            by_test.setdefault(loop["test_id"], []).append(loop)
        self._stored_loops = None if loops is None else by_test
        #: The row of results for each key, as it stands now.
        self.rows: dict[str, Row] = {}
        self._loops: dict[str, list[Row]] = {}
        self._stale: set[str] = set()
        #: A pick is tried, checked and drawn, all with one interpretation.
        self._last: tuple[tuple, Interpretation] | None = None
        for done, key in enumerate(self._tests):
            progress(done / len(self._tests))
            self._settle(key)

    def test(self, key: str) -> Mapping[str, Any]:
        return self._tests[key]

    def record(self, key: str) -> Record | None:
        return self._records.get(key)

    def has_values(self, key: str) -> bool:
        """Whether picks can be worked through here: the test has its curve, or its results come from a report."""
        test, basis = self._tests[key], self._stored.get(key, {}).get("basis")
        reported = rows.number(test, "rep_e_mpa") > 0 or rows.number(test, "rep_g_mpa") > 0
        return key in self._records or (reported and basis != "curve")

    def interpretation(self, key: str, trial: Mapping[str, Any] | None = None) -> Interpretation | None:
        """The test's curve under its picks, or under ``trial`` picks that are not kept. None without readings."""
        record = self.record(key)
        if record is None:
            return None
        test = {**self._tests[key], **(trial or {})}
        asked = key, *(None if pd.isna(test[name]) else test[name] for name in FIT_PICKS)
        if self._last is None or self._last[0] != asked:
            try:
                found = batch.interpret_row(test, record, self.settings)
            except InputError:
                # The row says that the excluded readings cannot be read; the curve is still worth seeing.
                found = batch.interpret_row({**test, "pick_exclude": None}, record, self.settings)
            self._last = asked, found
        return self._last[1]

    def change(self, key: str, values: Mapping[str, Any]) -> None:
        """Set some of a test's picks."""
        test = self._tests[key]
        rejection = REJECTED_BY_ENGINEER in (verdict(test), verdict(values))
        test.update(values)
        if rejection or set(values) & set(FIT_PICKS):
            self._settle(key)
        else:
            self.rows[key].update(values)
            self._note_stale(key)

    def toggled(self, key: str, chosen: np.ndarray) -> str | None:
        """``pick_exclude`` with the readings at these positions left out or, if all of them are, taken back in."""
        seq = self._records[key].seq
        out = np.zeros(len(seq), dtype=bool)
        try:
            ranges = parse_ranges(self._tests[key]["pick_exclude"])
        except InputError:
            ranges = ()
        for first, last in ranges:
            out |= (first <= seq) & (seq <= last)
        out[chosen] = not out[chosen].all()
        return format_ranges({int(number) for number in seq[out]}) or None

    def order(self, doubtful_first: bool = True) -> list[str]:
        """The keys by hole and depth, or with the unreviewed before the reviewed and the doubtful before the rest."""
        keys = sorted(self.rows, key=lambda key: (hole_and_depth(self.rows[key]), natural(key)))
        if doubtful_first:
            keys.sort(key=lambda key: (verdict(self.rows[key]) is not None, -self.doubt(key)))
        return keys

    def doubt(self, key: str) -> int:
        return doubt(flag for flag in split_flags(self.rows[key]["flags"]) if flag != "rejected")

    def reviewed(self) -> int:
        return sum(verdict(test) is not None for test in self._tests.values())

    def stale(self) -> int:
        """How many tests have changed since the stored results were made."""
        return len(self._stale)

    def is_stale(self, key: str) -> bool:
        """Whether the test has changed since its stored result was made, be it only in its verdict or comment."""
        return key in self._stale

    def results(self, hole: str | None = None) -> pd.DataFrame:
        """The table of results as it stands now, indexed by key: the site's, or one hole's."""
        keys = list(self.rows) if hole is None else self.in_hole(hole)
        table = RESULTS.frame(self.rows[key] for key in keys)
        table.index = pd.Index(keys, dtype=object)
        return table

    def in_hole(self, hole: str | None) -> list[str]:
        """The keys of the tests that spell the hole's name exactly or, failing that, nearly."""
        names = {key: row["hole_id"] for key, row in self.rows.items()}
        exact = [key for key, name in names.items() if name == hole]
        return exact or [key for key, name in names.items() if name and hole and loose(name) == loose(hole)]

    def loops(self) -> pd.DataFrame:
        return LOOPS.frame(loop for own in self._loops.values() for loop in own)

    def loops_of(self, key: str | None) -> list[Row]:
        return self._loops.get(key or "", [])

    def _agree(self, key: str, names: Iterable[str]) -> bool:
        return all(same_value(self._tests[key][name], self._stored[key][name]) for name in names)

    def _stands(self, key: str) -> bool:
        test, stored = self._tests[key], self._stored.get(key)
        # Another version may read the same curve otherwise, and the values must be those of the curve that is shown.
        if stored is None or stored["version"] not in (None, __version__) or not self._agree(key, self._compared):
            return False
        if (verdict(test) == REJECTED_BY_ENGINEER) != (verdict(stored) == REJECTED_BY_ENGINEER):
            return False
        stress, origin = batch.stress_of(test, self.settings)
        if stored["stress_from"] == FROM_CURVE:
            # In a table that is both the tests and their results, a σh typed over the curve's shows as given.
            return origin != GIVEN
        return stored["stress_from"] is None or same_value(stress, stored["sigma_h_mpa"])

    def _note_stale(self, key: str) -> None:
        current = not self._stored or (self._stands(key) and self._agree(key, ("review", "comment")))
        (self._stale.discard if current else self._stale.add)(key)

    def _repicked(self, key: str) -> Interpretation | None:
        """The curve under new picks, where the test's last row still holds its assumptions and automatic values."""
        last = self.rows.get(key)
        if last is None or last["auto_status"] is None:
            return None
        if REJECTED_BY_ENGINEER in (verdict(self._tests[key]), verdict(last)):
            return None
        try:
            found = None if {"bad_pick", "failed"} & set(split_flags(last["flags"])) else self.interpretation(key)
        except (ArithmeticError, IndexError, ValueError):
            # The full evaluation words the failure.
            return None
        return found if found is not None and "manual" in found.flags and last["version"] == __version__ else None

    def _settle(self, key: str) -> None:
        test, stored, record = self._tests[key], self._stored.get(key), self.record(key)
        own = {name: test.get(name, math.nan) for name in (*TESTS.names, X, Y, Z, FEATURE_ID)}
        workable = self.has_values(key) or verdict(test) == REJECTED_BY_ENGINEER
        self._note_stale(key)
        if stored is not None and (self._stands(key) or not workable):
            self.rows[key] = stored | {name: own[name] for name in (*_PICKED, X, Y, Z, FEATURE_ID)}
            if self._stored_loops is not None:
                self._loops[key] = self._stored_loops.get(key, [])
            else:
                self._loops[key] = [] if record is None else batch.evaluate(test, record, self.settings)[1]
            return
        if key != test["test_id"] and test["test_id"] in self._records:
            values, self._loops[key] = rows.failure("duplicate_id"), []
        elif (found := self._repicked(key)) is not None:
            values = {name: self.rows[key][name] for name in _UNPICKED} | {"method": self.settings.method}
            values |= rows.curve_values(found)
            self._loops[key] = rows.loop_rows(test, found)
        else:
            values, self._loops[key] = batch.evaluate(test, record, self.settings)
        self.rows[key] = dict.fromkeys(RESULTS.names) | own | values


def _keyed(table: pd.DataFrame) -> dict[str, Row]:
    counts, seen, keyed = Counter(table["test_id"]), Counter[Any](), {}
    for row in table.to_dict("records"):
        name = row["test_id"]
        seen[name] += 1
        keyed[name if name and counts[name] == 1 else f"{name or '?'} ({seen[name]})"] = row
    return keyed
