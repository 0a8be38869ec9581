"""Labels of a test's depth that are in no list of names."""

from __future__ import annotations

import re
from collections.abc import Sequence

from .numbers import parse_number, split_number
from .sheet import Column, words

#: A label that is not among the names is the test's depth if it has a word for depth and otherwise only these words.
_DEPTH_LABEL = re.compile(
    r"(?:(?:depth|dpth|prof|profondeur|tiefe|profundidad|profondita|test|testing|probe|cell|centre|center|mid|pocket|section|point|zone|versuchstiefe|pruftiefe"
    r"|membrane|measuring|below|ground|level|surface|g|l|b|gl|bgl|egl|mbgl|m|from|of|to|at|the|essai|sonde|cellule|de|d"
    r"|du|la|sous|tn|sol|ensayo|del|prova|(?:試験|測定|載荷|中心|中央|実施)*(?:深度|深さ)) )+"
)
_DEPTH_WORD = re.compile("depth|dpth|prof|tiefe|深")
#: A pocket's depth is that of its bottom.
_VAGUE = re.compile("pocket")
_OTHER_DEPTH = re.compile(
    r"water|casing|hole|drill|bor|pocket|top|bottom|base|nappe|eau|tub|forage|sondage|wasser|agua|falda|水|孔|掘|端|ケーシ"
)
#: A depth in a name is rounded by less than this, in m.
_ROUNDED = 1.0


def best_depth_label(columns: Sequence[Column]) -> Column | None:
    labelled = [column for column in columns if any(column.cells) and _is_depth_label(column.name)]
    return min(labelled, key=lambda column: bool(_VAGUE.search(column.name.lower())), default=None)


def depth_label_near(header: Sequence[Column], named: float) -> Column | None:
    """The only entry with a word for depth whose value may have been rounded to the depth in the sheet's name."""
    near = []
    for entry in header:
        label, (number, unit) = " ".join(words(entry.name)), split_number(entry.cells[0])
        if _DEPTH_WORD.search(label) and not _OTHER_DEPTH.search(label) and (unit or entry.unit) in ("", "m"):
            near += [entry] * (abs(parse_number(number) - named) < _ROUNDED)
    return near[0] if len(near) == 1 else None


def _is_depth_label(name: str) -> bool:
    """
    >>> [_is_depth_label(name) for name in ("Depth Below GL", "Prof. de l'essai", "Depth to water", "Depth from")]
    [True, True, False, False]
    """
    label = "".join(f"{word} " for word in words(name))
    return bool(_DEPTH_WORD.search(label) and _DEPTH_LABEL.fullmatch(label)) and not label.endswith(("from ", "to "))
