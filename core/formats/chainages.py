"""Chainages as drawings write them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

#: The fields that hold one.
CHAINAGE_FIELDS = ("chainage_m", "from_m", "to_m", "start_m")
_PREFIX = r"(?:(?:chainage|ch|km|pk|kp|sta|[a-z]?k)[.: ]*)?"
_IN_TWO_PARTS = re.compile(rf"{_PREFIX}(-?)(\d{{1,4}}) ?(\+|km?\+?) ?(\d{{1,3}})(?:[.,m](\d*))? ?m?")
_PREFIXED = re.compile(r"(?:chainage|ch)[.: ]*(-?\d.*)")


def split_chainages(cells: Sequence[str], in_feet: bool = False) -> tuple[dict[int, float], list[str]]:
    """The metres of each row that is written as 1+250.5, and the other cells without a prefix such as CH.

    12+50 counts in hundreds of feet, or in 20, 50 or 100 m, by the country. It is read only ``in_feet``, or as
    kilometres beside a chainage with three digits.

    >>> split_chainages(["1+250,5", "km 0+020", "-0+050", "12k345m", "CH 800"])
    ({0: 1250.5, 1: 20.0, 2: -50.0, 3: 12345.0}, ['', '', '', '', '800'])
    >>> split_chainages(["12+50"])[0], split_chainages(["12+50"], in_feet=True)[0]
    ({}, {0: 381.0})
    """
    plain = [unicodedata.normalize("NFKC", cell).strip().lstrip("'").casefold().replace("−", "-") for cell in cells]
    parts = {row: found.groups() for row, cell in enumerate(plain) if (found := _IN_TWO_PARTS.fullmatch(cell))}
    kilometres = any(len(rest) == 3 or sign != "+" for _, _, sign, rest, _ in parts.values())
    metres = {}
    if kilometres or in_feet:
        for row, (minus, whole, _, rest, decimals) in parts.items():
            length = int(whole) * (1000 if kilometres else 100) + float(f"{rest}.{decimals or 0}")
            metres[row] = (-1 if minus else 1) * length * (0.3048 if in_feet else 1)
    others = [found[1] if (found := _PREFIXED.fullmatch(own)) else cell for cell, own in zip(cells, plain)]
    return metres, ["" if row in metres else cell for row, cell in enumerate(others)]
