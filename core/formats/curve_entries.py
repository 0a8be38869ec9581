"""What a table says once for its whole test: in its header block, or in a column that repeats it on each row."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..i18n import tr
from . import curve_names as names
from .ids import loose
from .probes import Probe
from .sheet import Column, Sheet


def text_of(sheet: Sheet, spellings: Sequence[str]) -> str:
    """The text in its commonest spelling, or "". Rows that really differ are an ``InputError``."""
    column = sheet.find(spellings) or sheet.entry(spellings)
    if column is None:
        return ""
    counts = Counter(" ".join(cell.split()) for cell in column.cells if cell.strip())
    if len({loose(cell) for cell in counts}) > 1:
        raise _differing(column)
    return max(counts, key=counts.__getitem__, default="")


def size_of(sheet: Sheet, spellings: Sequence[str], unit: str, default: str) -> float:
    """The number in ``unit``, or NaN. Rows that really differ are an ``InputError``."""
    column = sheet.find(spellings) or sheet.entry(spellings)
    if column is None:
        return math.nan
    values = column.values(unit, default)
    sizes = np.unique(values[np.isfinite(values)].round(9))
    if len(sizes) > 1:
        raise _differing(column)
    return float(values[np.isfinite(values)][0]) if len(sizes) else math.nan


def probe_of(sheet: Sheet, length_unit: str, volume_unit: str) -> Probe:
    """The probe's sizes. A column that changes from row to row is a measure, and none of them."""

    def size(spellings: Sequence[str], unit: str = "mm", default: str = length_unit) -> float:
        column = sheet.find(spellings)
        if column is not None and len(set(column.cells)) > len(column.cells) / 2 > 1:
            return size_of(Sheet(sheet.file, "", (), (), sheet.header), spellings, unit, default)
        return size_of(sheet, spellings, unit, default)

    diameter = math.nan
    # A plain diameter or radius that is not the measure is the size at rest.
    ways = (names.PROBE_RADIUS, names.PROBE_DIAMETER, names.MEASURES["diameter"], names.MEASURES["radius"])
    for spellings, times in zip(ways, (2, 1, 1, 2)):
        if not diameter > 0:
            diameter = times * size(spellings)
    return Probe(diameter, size(names.PROBE_LENGTH), size(names.PROBE_VOLUME, "cm3", volume_unit))


def _differing(column: Column) -> InputError:
    text = tr("'{heading}' differs within the test ({values}), so it cannot be used. Make its rows agree.")
    values = ", ".join(list(dict.fromkeys(filter(None, column.cells)))[:4])
    return InputError(text.format(heading=column.heading, values=values))
