"""The cells of an AGS group as names, texts and measures."""

from __future__ import annotations

import math
import re
from dataclasses import replace

import numpy as np

from ..sentinels import without_sentinels
from .ags import AgsFile
from .ags_text import is_ours, unescape
from .sheet import Column, Sheet

#: Feet, alone or with a datum or a survey, as in ftAMSL and US ft.
FEET = re.compile(r"(?:us\W?(?:survey\W?)?)?(?:ft|feet|foot|')[a-z\s.()_-]*", re.IGNORECASE)
#: A level or a depth of 99.9 is too likely to be taken for a code.
_LEAST_CODE, _GREATEST_NEGATIVE_CODE = 999.0, -99.0


def hole_names(ags: AgsFile, group: Sheet) -> list[str]:
    return texts(ags, group, "LOCA_ID", "HOLE_ID")


def texts(ags: AgsFile, group: Sheet, *headings: str) -> list[str]:
    cells = group.texts(*headings)
    return list(map(unescape, cells) if is_ours(ags) else cells)


def measures(group: Sheet, unit: str, *headings: str) -> np.ndarray:
    """Depths, levels or angles, whose unit AGS fixes where the file leaves it blank. NaN for none, and for a code."""
    column = group.column(*headings)
    if column is None:
        return np.full(len(group), math.nan)
    column = replace(column, unit="ft") if FEET.fullmatch(column.unit) else column
    return np.where(codes(column), math.nan, column.values(unit, unit))


def codes(column: Column) -> np.ndarray:
    """The rows that hold a code for a missing value, such as -999, which lies apart from the column's other values."""
    numbers = column.numbers()
    large = (numbers >= _LEAST_CODE) | (numbers <= _GREATEST_NEGATIVE_CODE)
    if not large.any():
        return large
    different = np.unique(numbers[np.isfinite(numbers)])
    return large & np.isin(numbers, different[np.isnan(without_sentinels(different))])


def abbreviations(ags: AgsFile, *headings: str) -> dict[str, str]:
    """What the codes under some headings stand for."""
    group = ags.group("ABBR")
    rows = zip(group.texts("ABBR_HDNG"), texts(ags, group, "ABBR_CODE"), texts(ags, group, "ABBR_DESC"))
    return {
        code: meaning for heading, code, meaning in rows if heading.strip("?*").upper() in headings and meaning != code
    }
