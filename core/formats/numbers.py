"""Numbers stored as text."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable


def parse_number(value: object) -> float:
    """The finite number in one cell, or NaN when it holds none or could mean two.

    >>> parse_number(" １２.５ "), parse_number("12,5"), parse_number("1,234"), parse_number(None)
    (12.5, 12.5, nan, nan)
    """
    text = unicodedata.normalize("NFKC", str(value)).strip().replace("−", "-")
    whole, comma, decimals = text.partition(",")
    if comma and (len(decimals) != 3 or whole.lstrip("+-") == "0"):
        text = f"{whole}.{decimals}"
    try:
        number = math.nan if "_" in text else float(text)
    except ValueError:
        return math.nan
    return number if math.isfinite(number) else math.nan


_NUMBER = r"[+-]?(?:\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d*)?|\d[\d.,]*|[.,]\d+)(?:[eE][+-]?\d+)?"
_WITH_UNIT = re.compile(rf"({_NUMBER}) ?(\D.{{0,15}})?")
_CLOCK = re.compile(r"(?:1899.12.3\d[ T])?(?:(\d{1,4}):)?(\d{1,4}):(\d\d(?:[.,]\d+)?)")
_SPAN = re.compile(r"(\d+(?:[.,]\d+)?) ?m? ?(?:[-–~〜]|to|à) ?(\d+(?:[.,]\d+)?) ?(m?)")
#: No probe or specimen is longer, in m.
_LONGEST_SPAN = 2.0
#: A number with one separator and three digits after it, such as 1,234: a thousand or a little over one.
_TWO_WAYS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_GROUPED = {
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?"),
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}


def _tidy(cell: str) -> str:
    """Half-width, with a plain minus and without the apostrophe that makes a spreadsheet's cell text."""
    return unicodedata.normalize("NFKC", cell).strip().lstrip("'").replace("−", "-")


def split_number(cell: str) -> tuple[str, str]:
    """The number that a cell starts with, as text, and what follows it. Both are "" if it starts otherwise.

    >>> split_number("１２,５ m"), split_number("BH-1")
    (('12,5', 'm'), ('', ''))
    """
    match = _WITH_UNIT.fullmatch(_tidy(cell))
    return (re.sub("[ '’]", "", match[1]), match[2] or "") if match else ("", "")


def mid_depth(cell: str) -> str:
    """The middle of a probe or a specimen whose two ends are given. Any other cell stays as it is.

    >>> mid_depth("12.00～13.00m"), mid_depth("9,2 - 9,4"), mid_depth("10-30")
    ('12.5000m', '9,3000', '10-30')
    """
    match = _SPAN.fullmatch(_tidy(cell))
    if match is None:
        return cell
    top, base = (float(text.replace(",", ".")) for text in match.groups()[:2])
    middle = f"{(top + base) / 2:.4f}".replace(".", "," if "," in cell else ".")
    return middle + match[3] if 0 < base - top <= _LONGEST_SPAN else cell


def clock_seconds(cell: str) -> float:
    """The seconds in h:mm:ss or mm:ss, or NaN.

    >>> clock_seconds("00:01:03")
    63.0
    """
    match = _CLOCK.fullmatch(_tidy(cell))
    return int(match[1] or 0) * 3600 + int(match[2]) * 60 + float(match[3].replace(",", ".")) if match else math.nan


def two_ways(number: str) -> bool:
    return _TWO_WAYS.fullmatch(number) is not None


def decimal_marks(numbers: Iterable[str]) -> set[str]:
    """The decimal marks that these numbers prove to be in use.

    >>> decimal_marks(["1,234", "0,5"]), decimal_marks(["1,234", "12"]), decimal_marks(["1,234.5"])
    ({','}, set(), {'.'})
    """
    marks = set()
    for number in numbers:
        last = number[max(number.rfind("."), number.rfind(",")) :][:1]
        if last in (".", ",") and number.count(last) == 1 and not two_ways(number):
            marks.add(last)
    return marks


def with_mark(number: str, mark: str) -> float:
    """A number whose decimal mark is known, so that the other mark can group its thousands.

    >>> with_mark("1,234", "."), with_mark("1,234", ","), with_mark("1.234,5", ",")
    (1234.0, 1.234, 1234.5)
    """
    if _GROUPED[mark].fullmatch(number):
        number = number.replace("," if mark == "." else ".", "")
    return parse_number(number.replace(",", "."))
