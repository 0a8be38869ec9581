"""Rows that a template left behind. They hold nothing, so they are counted in the log and not listed as rejected."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..i18n import tr
from ..progress import Log
from .sheet import Rejection


@dataclass(frozen=True)
class EmptyRow(Rejection):
    reason: str = ""


def worth_telling(rejected: Sequence[Rejection], log: Log) -> list[Rejection]:
    """The rejections that lost something."""
    real = [item for item in rejected if not isinstance(item, EmptyRow)]
    if count := len(rejected) - len(real):
        log.info(tr("{count} empty row(s) hold no values, and are passed over.").format(count=count))
    return real
