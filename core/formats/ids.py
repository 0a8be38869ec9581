"""Names of holes, tests and units, and when two are the same. They are text: hole 001 is not the number 1."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from os.path import commonprefix
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

#: In letters: a drawing shortens names that are longer, and keeps at least so much of them.
_LONGEST_DRAWN, _LEAST_KEPT = 14, 6


def id_text(value: object) -> str | None:
    """An attribute as a name, or None when it is empty.

    >>> id_text(" 001 "), id_text(7.0), id_text("")
    ('001', '7', None)
    """
    if value is None or value != value:
        return None
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return str(value).strip() or None


def loose(name: str) -> str:
    """A name without its case, width and spaces."""
    return "".join(unicodedata.normalize("NFKC", name).casefold().split())


def short_names(names: Iterable[str | None]) -> dict[str, str]:
    """The names as a drawing has room for them. Long ones lose the start that they share, and stay distinct.

    >>> list(short_names(["BEDKK53353749010_B-1", "BEDKK53363050003_B-1", "BH1"]).values())
    ['…53749010_B-1', '…63050003_B-1', 'BH1']
    """
    own = {name: name for name in names if isinstance(name, str)}
    long = [name for name in own if len(name) > _LONGEST_DRAWN]
    shared = min(len(commonprefix(long)), min(map(len, long)) - _LEAST_KEPT) if len(long) > 1 else 0
    return {**own, **{name: f"…{name[shared:]}" for name in long}} if shared > 3 else own


class IdIndex:
    """Finds a name as written or, failing that, apart from case, width and spaces."""

    def __init__(self, names: Iterable[str]) -> None:
        self._alike: dict[str, list[str]] = defaultdict(list)
        for name in dict.fromkeys(names):
            self._alike[loose(name)].append(name)

    def __len__(self) -> int:
        return len(self._alike)

    def candidates(self, name: str) -> list[str]:
        """The known names that this one may mean. Only a single candidate is a match.

        >>> IdIndex(["BH-1", "BH-2"]).candidates("ｂｈ-1 ")
        ['BH-1']
        """
        alike = self._alike.get(loose(name), [])
        return [name] if name in alike else list(alike)


def name_key(name: object) -> str:
    """A name as it is compared; empty where there is none."""
    return loose(name) if isinstance(name, str) else ""


def one_spelling(names: pd.Series) -> pd.Series:
    """The names, each spelt as the first of those that are the same apart from case, width and spaces."""
    first: dict[str, str] = {}
    spelt = {name: first.setdefault(loose(name), name) for name in names.dropna().unique()}
    return names.map(spelt).astype(object).where(names.notna(), None)
