"""Keeping the rejections readable: the rows that a template left behind are counted, and long runs are summed up."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..progress import Log
from .sheet import Column, Rejection

#: What a template's formula shows in a row that was never filled in.
_NOTHING = re.compile(r"[0.,-]*|#[A-Z/0]+[!?]?")


@dataclass(frozen=True)
class EmptyRow(Rejection):
    """A row that holds nothing, so that nothing is lost with it."""

    reason: str = ""


def in_runs(rejected: Sequence[Rejection], least: int) -> list[Rejection]:
    """The rejections, with ``least`` or more for one reason in one source as one, at the first of their lines."""
    runs: dict[tuple[str, str], list[Rejection]] = {}
    for item in rejected:
        runs.setdefault((item.source, item.reason), []).append(item)
    text = tr("{reason} Rows affected: {count}.")
    summed = []
    for (source, reason), run in runs.items():
        summed += (
            run if len(run) < least else [Rejection(source, run[0].line, text.format(reason=reason, count=len(run)))]
        )
    return summed


def is_nothing(cell: str) -> bool:
    return _NOTHING.fullmatch(cell) is not None


def template_rows(read: Sequence[Column]) -> np.ndarray:
    """Which rows of a curve are only its template: the blank ones, and what its formulas leave at the end.

    That is a run of zeros or errors under the first column, the load, with the others as they were at the start.

    >>> load, radius = Column.headed("P", ["0", "", "5", "0", "#N/A"]), Column.headed("R", ["35", "", "36", "35", ""])
    >>> template_rows([load, radius]).tolist()
    [False, True, False, True, True]
    """
    table = list(zip(*(column.cells for column in read)))
    rows = [row for row, cells in enumerate(table) if any(cells)]
    end = len(rows)
    while end:
        (load, *others), first = table[rows[end - 1]], table[rows[0]][1:]
        if not (is_nothing(load) and all(is_nothing(cell) or cell == start for cell, start in zip(others, first))):
            break
        end -= 1
    empty = np.ones(len(table), bool)
    empty[rows[:end] if len(rows) - end > 1 else rows] = False
    return empty


def empty_rows_note(count: int) -> str:
    return tr("{count} empty row(s) hold no values, and are passed over.").format(count=count)


def worth_telling(rejected: Sequence[Rejection], log: Log) -> list[Rejection]:
    """The rejections that lost something."""
    real = [item for item in rejected if not isinstance(item, EmptyRow)]
    if count := len(rejected) - len(real):
        log.info(empty_rows_note(count))
    return real
