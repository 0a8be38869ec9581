"""Keeping the rejections readable: the rows that a template left behind are counted, and long runs are summed up."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..i18n import tr
from ..progress import Log
from .sheet import Rejection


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


def empty_rows_note(count: int) -> str:
    return tr("{count} empty row(s) hold no values, and are passed over.").format(count=count)


def worth_telling(rejected: Sequence[Rejection], log: Log) -> list[Rejection]:
    """The rejections that lost something."""
    real = [item for item in rejected if not isinstance(item, EmptyRow)]
    if count := len(rejected) - len(real):
        log.info(empty_rows_note(count))
    return real
