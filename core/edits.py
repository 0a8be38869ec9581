"""Keeping the engineer's edits to tests when the tests are imported again."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import pandas as pd

from .tables.site import PICKS

_PICKED = tuple(field.name for field in PICKS)
#: The fields of a test that an engineer corrects.
EDITABLE = (*_PICKED, "unit", "sigma_h_mpa")
#: By test, the values of some of its fields.
Values = dict[str, dict[str, Any]]


@dataclass(frozen=True)
class Carried:
    tests: pd.DataFrame
    #: The edits that went into ``tests``.
    applied: Values
    #: The edits to tests that are not there.
    waiting: Values


def editable_values(tests: pd.DataFrame) -> Values:
    """The editable fields of each test that hold something."""
    rows = tests.dropna(subset=["test_id"]).drop_duplicates("test_id")[["test_id", *EDITABLE]].to_dict("records")
    return {row["test_id"]: {name: row[name] for name in EDITABLE if pd.notna(row[name])} for row in rows}


def carry_edits(new: pd.DataFrame, old: pd.DataFrame, imported: Values, waiting: Values) -> Carried:
    """Put the edits made in ``old`` into ``new``, which is a fresh import of the tests.

    A value is an edit where it differs from ``imported``, the editable values with which ``old`` came in. Any other
    value follows the new import, except that a pick is never lost to an import that has none.
    """
    fresh = editable_values(new)
    edits = {test: dict(values) for test, values in waiting.items()}
    for test, values in editable_values(old).items():
        for name in EDITABLE:
            only_here = name in _PICKED and name in values and name not in fresh.get(test, {})
            if only_here or values.get(name) != imported.get(test, {}).get(name):
                edits.setdefault(test, {})[name] = values.get(name)
    tests = new.copy()
    for name in EDITABLE:
        cells = [edits.get(test, {}).get(name, cell) for test, cell in zip(new["test_id"], new[name])]
        tests[name] = pd.Series(cells, index=new.index, dtype=object).astype(new[name].dtype)
    applied = {test: values for test, values in edits.items() if test in fresh}
    return Carried(tests, applied, {test: values for test, values in edits.items() if test not in fresh})
