"""Numbers stored as text."""

from __future__ import annotations

import math
import unicodedata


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
