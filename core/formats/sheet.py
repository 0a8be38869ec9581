"""A table as a file held it: named columns of text with their units, and the line of each row."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..tables.site import REJECTED
from .numbers import clock_seconds, decimal_marks, split_number, two_ways, with_mark
from .units import factor, quantity_of, split_unit

if TYPE_CHECKING:
    import pandas as pd

#: Words that do not change what a column holds. "Pore" and "membrane" would, so they are not among them.
_NEUTRAL = frozenset(
    {"applied", "measured", "total", "mean", "average", "avg", "corrected", "corr", "of", "the", "de", "du", "la"}
    | {"moyen", "moyenne", "corrige", "corrigee", "mesure", "mesuree", "applique", "appliquee"}
)


@dataclass(frozen=True)
class Rejection:
    """Input that was not used, and why."""

    source: str
    line: int | None
    reason: str


def rejected_frame(rejections: Iterable[Rejection]) -> pd.DataFrame:
    return REJECTED.frame(vars(rejection) for rejection in rejections)


@lru_cache(maxsize=4096)
def words(name: str) -> tuple[str, ...]:
    """A name's words, without case, width, accents and punctuation.

    >>> words("Déplacement_Radial"), words("圧力Ｐ")
    (('deplacement', 'radial'), ('圧力', 'p'))
    """
    letters = unicodedata.normalize("NFKD", name).casefold().replace("∆", "δ").replace("⊿", "δ")
    return tuple(re.findall(r"[ぁ-鿿]+|[^\W_ぁ-鿿]+", "".join(c for c in letters if not unicodedata.combining(c))))


@dataclass(frozen=True)
class Column:
    """A column, or an entry of a header block as a column of one cell."""

    heading: str
    name: str
    unit: str
    cells: Sequence[str]
    #: The decimal marks that the rest of the file shows: none, one, or both as ",.".
    mark: str = ""
    #: The user or the format has stated ``mark``, so that it needs no proof.
    mark_stated: bool = False

    @classmethod
    def headed(cls, heading: str, cells: Sequence[str]) -> Column:
        return cls(heading, *split_unit(heading), cells)

    def numbers(self) -> np.ndarray:
        """The cells as numbers in the file's own unit; NaN where a cell holds none."""
        numbers, suffixes = self.parse()
        numbers[list(suffixes)] = math.nan
        return numbers

    def values(self, target: str, default_unit: str = "") -> np.ndarray:
        """The cells as numbers in the unit ``target``; NaN where a cell holds none.

        The unit is the cell's own, else the heading's, else ``default_unit``. With none, this is an ``InputError``.

        >>> Column.headed("P (kPa)", ["1500", "2,5", "3 bar", "-"]).values("MPa").round(4).tolist()
        [1.5, 0.0025, 0.3, nan]
        """
        numbers, suffixes = self.parse()
        bare = np.isfinite(numbers)
        bare[list(suffixes)] = False
        with np.errstate(over="ignore"):
            if bare.any():
                size = self._factor(target, default_unit)
                # 13 / 1000 is 0.013, and 13 × 0.001 is not quite.
                numbers[bare] = numbers[bare] * size if size >= 1 else numbers[bare] / (1 / size)
            for row, suffix in suffixes.items():
                numbers[row] *= factor(suffix, target) or math.nan
        if quantity_of(target) == "time":
            for row in np.flatnonzero(np.isnan(numbers)):
                numbers[row] = clock_seconds(self.cells[row]) * (factor("s", target) or 1)
        numbers[np.isinf(numbers)] = math.nan
        return numbers

    def _factor(self, target: str, default_unit: str) -> float:
        size = factor(self.unit, target)
        # A word in brackets may be no unit at all, but one with a digit may be a multiplier that must not be lost.
        remark = self.unit in ("", "-") or (self.unit.replace(" ", "").isalpha() and not quantity_of(self.unit))
        if size is None and remark:
            size = factor(default_unit, target)
        if size is not None:
            return size
        if self.unit in ("", "-"):
            text = tr("'{heading}' has no unit. Write it in the header, as in '{name} ({example})', or choose a unit.")
        else:
            text = tr("'{heading}' is in '{unit}', which cannot be turned into {example}. Correct the unit.")
        example = "%" if target == "-" else target
        raise InputError(text.format(heading=self.heading, name=self.name, unit=self.unit, example=example))

    def parse(self) -> tuple[np.ndarray, dict[int, str]]:
        """The numbers, and the text that follows the number in some rows."""
        plain = None if "," in self.mark else _plain_numbers(self.cells)
        if plain is not None:
            return plain, {}
        parts = [split_number(cell) for cell in self.cells]
        texts = [number for number, _ in parts]
        mark = self._decimal_mark([text for text in texts if text])
        numbers = np.array([with_mark(text, mark) for text in texts], dtype=float)
        return numbers, {row: suffix for row, (_, suffix) in enumerate(parts) if suffix}

    def _decimal_mark(self, numbers: list[str]) -> str:
        """The mark that the column proves, else the file's. A number such as 1,234 is never settled by a guess."""
        own, doubtful = decimal_marks(numbers), [number for number in numbers if two_ways(number)]
        if len(own) == 1:
            return own.pop()
        if self.mark_stated or not doubtful:
            return self.mark[-1:] or "."
        used = {number[-4] for number in doubtful}
        if not own and used == {self.mark or "."}:
            return self.mark or "."
        # Whole numbers below a thousand beside 1,200, in a file whose decimal mark is the other one.
        if not own and len(self.mark) == 1 and len(doubtful) < len(numbers):
            return self.mark
        text = tr(
            "'{value}' under '{heading}' may have a decimal mark or a thousands separator. "
            "Choose the decimal mark, or save the numbers without separators."
        )
        raise InputError(text.format(value=doubtful[0], heading=self.heading))


def _plain_numbers(cells: Sequence[str]) -> np.ndarray | None:
    """The quick way, for cells that Python reads as they are."""
    try:
        numbers = np.array([float(cell) if cell else math.nan for cell in cells], dtype=float)
    except ValueError:
        return None
    numbers[np.isinf(numbers)] = math.nan
    return None if "_" in "".join(cells) else numbers


@dataclass(frozen=True)
class Sheet:
    """One table of a text file, a spreadsheet, a layer or an AGS file."""

    #: The file's name, and the sheet's or the group's where it has one.
    file: str
    name: str
    columns: tuple[Column, ...]
    #: The line of the file on which each row stands, from 1.
    lines: Sequence[int]
    #: The ``key, value`` entries above the table, and all the text that stands there.
    header: tuple[Column, ...] = ()
    preamble: str = ""
    #: Rows that could not be fitted to the columns.
    rejected: tuple[Rejection, ...] = ()
    note: str = ""

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def source(self) -> str:
        return f"{self.file} [{self.name}]" if self.name else self.file

    def find(self, names: Sequence[str]) -> Column | None:
        """The filled column that has the earliest of these names. Two that fit equally are an ``InputError``."""
        found = _best(self.columns, names)
        if len(found) > 1 and any(column.cells != found[0].cells for column in found):
            # The same quantity in two units is no conflict.
            units = [column.unit for column in found]
            if len(set(units)) < len(units) or len({quantity_of(unit) for unit in units}) > 1:
                text = tr("The columns '{first}' and '{second}' mean the same. Remove or rename one of them.")
                raise InputError(text.format(first=found[0].heading, second=found[1].heading))
        return found[0] if found else None

    def entry(self, names: Sequence[str]) -> Column | None:
        """The entry of the header block that has the earliest of these names."""
        return next(iter(_best(self.header, names)), None)

    def texts(self, *names: str) -> Sequence[str]:
        """The cells under the first of these exact names that is filled; empty cells if there is none."""
        column = self.column(*names)
        return [""] * len(self) if column is None else column.cells

    def column(self, *names: str) -> Column | None:
        """The first of the columns with these exact names that is filled."""
        return next((c for name in names for c in self.columns if c.name == name and any(c.cells)), None)

    def take(self, rows: Sequence[int]) -> Sheet:
        """The sheet with only these rows, counted from 0."""
        columns = tuple(replace(column, cells=[column.cells[row] for row in rows]) for column in self.columns)
        return replace(self, columns=columns, lines=[self.lines[row] for row in rows], rejected=())


def _best(columns: Sequence[Column], names: Sequence[str]) -> list[Column]:
    keys = ["".join(words(name)) for name in names]
    ranked = [(rank, c) for c in columns if (rank := _rank(c, keys)) is not None and any(c.cells)]
    best = min((rank for rank, _ in ranked), default=None)
    return [column for rank, column in ranked if rank == best]


def _rank(column: Column, keys: list[str]) -> tuple[int, int] | None:
    """How well a column fits: by its whole name, or by words that are all among the names, as in "Pressure P"."""
    own = words(column.name)
    for whole in ("".join(words(column.heading)), "".join(own)):
        if whole and whole in keys:
            return keys.index(whole), 0
    telling = [word for word in own if word not in _NEUTRAL]
    splits = [("".join(telling[:cut]), "".join(telling[cut:])) for cut in range(1, min(len(telling), 6) + 1)]
    fits = [keys.index(first) for first, rest in splits if first in keys and (not rest or rest in keys)]
    return (min(fits), 1) if fits else None
