"""Which tests count, and which of them are only lower bounds. Nothing else reads ``status`` or ``review`` as typed."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from .formats.ids import name_key
from .i18n import tr
from .tables.results import (
    ACCEPTED,
    DISTURBED,
    NO_YIELD,
    REJECTED_BY_ENGINEER,
    STATUS_LABELS,
    UNUSABLE,
    YIELDED,
    split_flags,
)
from .tables.site import NET_YIELD, UNKNOWN_PROBE

#: In MPa: no rock is as stiff as steel.
_STIFFEST = 210_000.0
#: Where no status is written, a value of the first two shows yield, and one of the others a bound.
_TELLING = ("py_mpa", "eps0_pct", "py_lo_mpa", "eps0_lo_pct")


def as_code(text: object, codes: Iterable[str]) -> str | None:
    """The code that a cell means, however it was typed. Where the codes have labels, a label will do.

    >>> as_code("No yield", STATUS_LABELS), as_code("Did not yield", STATUS_LABELS), as_code("?", STATUS_LABELS)
    ('no_yield', 'no_yield', None)
    """
    labels = codes if isinstance(codes, Mapping) else {}
    for code in codes:
        label = labels.get(code, code)
        if text == code or _bare(text) in map(_bare, (code, label, tr(label))):
            return code
    return None


def _bare(text: object) -> str:
    return re.sub("[-_]", "", name_key(text))


def as_codes(column: pd.Series, codes: Iterable[str]) -> pd.Series:
    found = {text: as_code(text, codes) for text in column.dropna().unique()}
    return pd.Series([found.get(text) for text in column], column.index, object)


def code_is(column: pd.Series, code: str) -> pd.Series:
    """Where a column holds this code, however it was typed."""
    return as_codes(column, [code]).notna()


def verdict(test: Mapping[str, Any]) -> str | None:
    """``accepted``, ``rejected``, or None for a test that waits for its review."""
    return as_code(test.get("review"), (ACCEPTED, REJECTED_BY_ENGINEER))


def is_rejected(results: pd.DataFrame) -> pd.Series:
    return code_is(results["review"], REJECTED_BY_ENGINEER)


def has_bad_status(results: pd.DataFrame) -> pd.Series:
    """Where a status is written and is none of ours."""
    return (results["status"].map(_bare) != "") & as_codes(results["status"], STATUS_LABELS).isna()


def status_of(results: pd.DataFrame) -> pd.Series:
    """Each test's status as it counts. A rejected test is unusable, and so is one whose status cannot be read.

    Where none is written the values tell, and where they do not either it is None.
    """
    return pd.Series(_statuses(results, len(results)), results.index, object)


def status_in(test: Mapping[str, Any]) -> str | None:
    """What ``status_of`` gives for one test."""
    return _statuses({name: [test.get(name)] for name in ("status", "review", *_TELLING)}, 1)[0]


def _statuses(table: Any, count: int) -> np.ndarray:
    texts = (np.asarray(table.get(name, [None] * count), object).tolist() for name in ("status", "review"))
    pairs = list(zip(*texts))
    written = {pair: _written_status(*pair) for pair in set(pairs)}
    found = np.array([written[pair] for pair in pairs], object)
    if None in written.values():
        positive = np.array([np.asarray(table.get(name, [0] * count), float) > 0 for name in _TELLING])
        told = np.select([positive[:2].any(0), positive[2:].any(0)], [YIELDED, NO_YIELD], np.array(None))
        found = np.where(pd.isna(found), told, found)
    return found


def _written_status(status: object, review: object) -> str | None:
    code = as_code(status, STATUS_LABELS) if isinstance(status, str) else None
    rejected = isinstance(review, str) and as_code(review, [REJECTED_BY_ENGINEER])
    return UNUSABLE if rejected or (_bare(status) and code is None) else code


def is_usable(results: pd.DataFrame) -> pd.Series:
    """The tests that neither failed nor were rejected by the engineer."""
    return status_of(results) != UNUSABLE


def has_flag(results: pd.DataFrame, flag: str) -> pd.Series:
    return pd.Series([flag in split_flags(flags) for flags in results["flags"]], index=results.index, dtype=bool)


def is_disturbed(results: pd.DataFrame) -> pd.Series:
    return has_flag(results, DISTURBED)


def is_unsettled(results: pd.DataFrame) -> pd.Series:
    """Tests whose values may be in another unit, or that no ground allows, and that the engineer has not accepted."""
    table = results.reindex(columns=["doubt", "doubt_kind", "review", "eps0_pct", "py_mpa", "e_mpa"])
    # A doubt of no stated kind may be of any.
    mild = [bool(kinds) and set(kinds) <= {NET_YIELD, UNKNOWN_PROBE} for kinds in map(split_flags, table["doubt_kind"])]
    strain, py, modulus = (table[name].astype(float) for name in ("eps0_pct", "py_mpa", "e_mpa"))
    impossible = (strain > 100) | (py > modulus) | (modulus > _STIFFEST)
    return (is_doubted(table) & ~np.array(mild, bool)) | (impossible & ~code_is(table["review"], ACCEPTED))


def is_doubted(results: pd.DataFrame) -> pd.Series:
    return (results["doubt"].map(_bare) != "") & ~code_is(results["review"], ACCEPTED)


def is_measured(results: pd.DataFrame, include_disturbed: bool = False) -> pd.Series:
    """The tests whose yield may enter a trend or a fit."""
    return (status_of(results) == YIELDED) & ~is_unsettled(results) & (~is_disturbed(results) | include_disturbed)
