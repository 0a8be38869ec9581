"""Rows of an AGS group that belong to a hole, read so that one bad cell or column never stops the rest."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import pandas as pd

from ..errors import InputError
from .ags import AgsFile
from .ags_site import hole_names
from .ids import IdIndex
from .records import match_hole
from .sheet import Rejection, Sheet


class HoleRows:
    """Reads the groups of one file, and keeps what it had to reject."""

    def __init__(self, ags: AgsFile, boreholes: pd.DataFrame) -> None:
        self.ags = ags
        self.rejected: list[Rejection] = []
        self._index = IdIndex(boreholes["hole_id"].dropna())
        self._matches: dict[str, str] = {}

    def reject(self, group: Sheet, row: int, reason: str) -> None:
        self.rejected.append(Rejection(group.source, group.lines[row], reason))

    def names(self, group: Sheet) -> list[str]:
        return hole_names(self.ags, group)

    def hole(self, group: Sheet, row: int, name: str) -> str | None:
        """The borehole that a row names. None, with a rejection, if there is none."""
        if name not in self._matches:
            try:
                self._matches[name] = match_hole(name, self._index)[0]
            except InputError as error:
                self.reject(group, row, str(error))
                return None
        return self._matches[name]

    def values(self, group: Sheet, unit: str, *headings: str, default: str = "") -> tuple[list[str], np.ndarray]:
        """Each row's first filled cell under these headings, and its number in ``unit``; a bound gives its number.

        ``default`` is the unit that AGS fixes, where that is not ``unit``. A column that cannot be read is rejected
        whole, and counts as empty.
        """
        cells, numbers = [""] * len(group), np.full(len(group), math.nan)
        for column in filter(None, map(group.column, headings[::-1])):
            try:
                found = replace(column, cells=_unbounded(column.cells)).values(unit, default or unit)
            except InputError as error:
                self.rejected.append(Rejection(group.source, None, str(error)))
                continue
            taken = np.isfinite(found) | (np.isnan(numbers) & np.array([bool(cell) for cell in column.cells]))
            cells = [new if take else old for new, old, take in zip(column.cells, cells, taken)]
            numbers = np.where(taken, found, numbers)
        return cells, numbers

    def metres(self, group: Sheet, *headings: str) -> np.ndarray:
        return self.values(group, "m", *headings)[1]


def _unbounded(cells: Sequence[str]) -> list[str]:
    return [cell.lstrip("<>=≤≥~ ") for cell in cells]
