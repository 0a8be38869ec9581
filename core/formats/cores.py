"""What a file says of the cores and the water in its holes, and which of those values are possible."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..i18n import mark, tr
from ..tables.cores import CORE, ROCK_TESTS, WATER
from .sheet import Rejection

#: No rock is stronger or stiffer than this, in MPa.
MOST_UCS, MOST_IS50, MOST_MODULUS = 600.0, 30.0, 200_000.0
LIMITS = {"ucs_mpa": ("UCS", MOST_UCS), "is50_mpa": ("Is50", MOST_IS50), "e_mpa": ("E", MOST_MODULUS)}
IMPOSSIBLE = mark("{name} is '{value}', which no rock can have, and is left out. Check the value and its unit.")
RESCALED = mark("{name} is not possible in the unit that the file states, and is multiplied by {factor:g}.")
#: From kPa to MPa, and from MPa to GPa.
_PREFIX = 1000.0
#: Ei/σci of any rock. The range spans less than a factor of 1,000, so only one of kPa, MPa and GPa can fit it.
MODULUS_RATIOS = (20.0, 10_000.0)
#: A run that picks up core left behind by the run before recovers more than its length, up to this percentage.
_MOST_RECOVERY = 150.0
#: No hole is drilled under deeper water or meets a higher head, in m. 999.99 and its like stand for unknown.
_HIGHEST_WATER, _NO_READING = -900.0, re.compile(r"-?(9{3,}(\.9+|\.0)?|99\.99)")
#: Water may be dipped this far below a hole's stated end, in m, as it is measured from the top of a pipe.
_DIP_SLACK = 1.0
_BLANK = re.compile(r"[-–—ー/.*\s]*|n/?[ard]|none|null|nan|なし|無し|不明", re.IGNORECASE)


@dataclass(frozen=True, eq=False)
class Cores:
    """The tables ROCK_TESTS, CORE and WATER, by hole and depth and not yet placed, and the input that was not used."""

    rock_tests: pd.DataFrame = field(default_factory=ROCK_TESTS.frame)
    core: pd.DataFrame = field(default_factory=CORE.frame)
    water: pd.DataFrame = field(default_factory=WATER.frame)
    rejected: list[Rejection] = field(default_factory=list)


def is_blank(cell: str) -> bool:
    """Whether a cell says no more than that there is no value."""
    return not cell or _BLANK.fullmatch(unicodedata.normalize("NFKC", cell)) is not None


def unit_scales(values: Mapping[str, np.ndarray]) -> dict[str, np.ndarray]:
    """For each column of ``LIMITS``, what each row must be multiplied by to be in MPa after all."""
    scales = {name: _strength_scale(values[name], LIMITS[name][1]) for name in ("ucs_mpa", "is50_mpa")}
    return {**scales, "e_mpa": _modulus_scale(values["e_mpa"], values["ucs_mpa"] * scales["ucs_mpa"])}


def _strength_scale(values: np.ndarray, most: float) -> np.ndarray:
    """A column that is mostly too strong for any rock is in kPa. No strength is ever scaled up."""
    given = values[values > 0]
    return np.full(len(values), 1 / _PREFIX if len(given) and np.median(given) > most else 1.0)


def _modulus_scale(moduli: np.ndarray, strengths: np.ndarray) -> np.ndarray:
    """The power of 1,000 that gives each modulus a possible ratio to its strength, else that of most other rows."""
    scales = np.full(len(moduli), math.nan)
    for scale in _PREFIX ** np.arange(-2, 2):
        scaled = moduli * scale
        scales[(scaled >= MODULUS_RATIOS[0] * strengths) & (scaled <= MODULUS_RATIOS[1] * strengths)] = scale
    scales[~(strengths > 0)] = math.nan
    known = np.sort(scales[np.isfinite(scales)])
    usual = known[len(known) // 2] if len(known) else _strength_scale(moduli, MOST_MODULUS)
    return np.where(np.isnan(scales), usual, scales)


def is_non_intact(cell: str) -> bool:
    return cell.upper().replace("/", "") == "NI"


def core_share(name: str, cell: str, value: float, recovery: bool) -> tuple[float, str]:
    """A percentage of a core run, and why it is left out if it is. Non-intact core, NI, counts as 0.

    >>> core_share("TCR", "113", 113.0, recovery=True), core_share("RQD", "NI", math.nan, recovery=False)
    ((100.0, ''), (0.0, ''))
    """
    if 0 <= value <= (_MOST_RECOVERY if recovery else 100):
        return min(value, 100.0), ""
    if is_non_intact(cell):
        return 0.0, ""
    if is_blank(cell):
        return math.nan, ""
    text = tr("{name} is '{value}', which is not a percentage from 0 to 100, and is left out. Correct it.")
    return math.nan, text.format(name=name, value=cell)


def is_water_reading(depth: float) -> bool:
    """False for NaN, and for the nines that stand for a dry hole or no reading."""
    return math.isfinite(depth) and not _NO_READING.fullmatch(str(float(depth)))


def water_problem(depth: float, hole_length: float) -> str:
    """Why water cannot stand at this depth in a hole, or ""."""
    if depth < _HIGHEST_WATER or depth > hole_length + _DIP_SLACK > _DIP_SLACK:
        text = tr("Water cannot stand at a depth of {depth:g} m in this hole. Correct it, or the hole's length.")
        return text.format(depth=depth)
    return ""


def iso_date(text: str) -> str | None:
    """The day in a date that starts or, as in AGS 3, ends with the year. Any other text stays as it is.

    >>> iso_date("16/04/2010"), iso_date("2020-03-20T11:45"), iso_date("")
    ('2010-04-16', '2020-03-20', None)
    """
    match = re.match(r"(\d{4}|\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d?)(?!\d)", text)
    if match is None or 4 not in (len(match[1]), len(match[3])):
        return text or None
    year, month, day = match.groups() if len(match[1]) == 4 else match.groups()[::-1]
    return f"{year}-{month:0>2}-{day:0>2}"
