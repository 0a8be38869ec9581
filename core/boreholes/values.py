"""The values and bounds that results give, how they are written, and which hole each belongs to."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
import pandas as pd

from ..formats.ids import IdIndex
from ..i18n import tr
from ..status import status_of
from ..tables.results import NO_YIELD, RESULTS, UNUSABLE

#: The fields that hold the ends of a value's 90 % interval.
_INTERVALS = {
    "py_mpa": ("py_lo_mpa", "py_hi_mpa"),
    "eps0_pct": ("eps0_lo_pct", "eps0_hi_pct"),
    "c_mpa": ("c_lo_mpa", "c_hi_mpa"),
    "phi_deg": ("phi_lo_deg", "phi_hi_deg"),
}
#: What a test that never yielded can only bound from below.
_BOUNDED = ("py_mpa", "eps0_pct")
_SYMBOLS = {"e_mpa": "E", "g_mpa": "G", "py_mpa": "Py", "eps0_pct": "ε0", "c_mpa": "c", "phi_deg": "φ"}
#: A message names this many things and counts the rest.
_NAMED = 12
_LOG_RANGE = 30


def measured(results: pd.DataFrame, field: str) -> pd.DataFrame:
    """Each usable test's ``value`` of a field with its interval ``low`` to ``high``, or else its lower ``bound``.

    >>> tests = RESULTS.frame([{"status": "yielded", "py_mpa": 2}, {"status": "no_yield", "py_lo_mpa": 9}])
    >>> measured(tests, "py_mpa")[["value", "bound"]].to_numpy().tolist()
    [[2.0, nan], [nan, 9.0]]
    """
    nothing = pd.Series(np.nan, index=results.index)
    value, bound, status = results[field].astype(float), nothing, status_of(results)
    low, high = (results[name] for name in _INTERVALS[field]) if field in _INTERVALS else (nothing, nothing)
    if field in _BOUNDED:
        only_bound = (status == NO_YIELD) | value.isna()
        value, bound = value.mask(only_bound), low.fillna(value).where(only_bound)
    known = value.notna()
    found = pd.DataFrame({"value": value, "low": low.where(known), "high": high.where(known), "bound": bound})
    found.loc[status == UNUSABLE] = np.nan
    return found


def short_label(field: str) -> str:
    """The heading of an axis that shows this field.

    >>> short_label("e_mpa"), short_label("rqd")
    ('E (MPa)', 'rqd')
    """
    if field in _SYMBOLS:
        return f"{_SYMBOLS[field]} ({RESULTS[field].unit})"
    return RESULTS[field].alias if field in RESULTS.names else field


def wants_log_scale(values: np.ndarray) -> bool:
    """Whether values differ so much, as those of soil and rock do, that a linear axis would hide the small ones."""
    return len(values) > 0 and values.min() > 0 and values.max() > _LOG_RANGE * values.min()


def number_text(value: float, figures: int = 3) -> str:
    """A value to a few figures, without an exponent.

    >>> number_text(12345.6), number_text(0.043512), number_text(2.0)
    ('12300', '0.0435', '2')
    """
    return np.format_float_positional(float(f"{value:.{figures}g}") + 0.0, trim="-")


def tick_text(tick: float) -> str:
    """A mark on a narrow axis, with k for thousands."""
    return f"{number_text(tick / 1000)}k" if abs(tick) >= 1000 else number_text(tick)


def match_holes(names: pd.Series, holes: Iterable[str | None]) -> pd.Series:
    """The hole that each name means, or None where it means none or may mean several."""
    index = IdIndex(hole for hole in holes if isinstance(hole, str))
    candidates = {name: index.candidates(name) for name in names.dropna().unique()}
    matches = {name: found[0] for name, found in candidates.items() if len(found) == 1}
    return pd.Series([matches.get(name) for name in names], index=names.index, dtype=object)


def listed(names: Iterable[object]) -> str:
    """Names for a message: the first few, and how many more there are."""
    unique = [name if isinstance(name, str) else tr("(no name)") for name in dict.fromkeys(names)]
    shown = ", ".join(unique[:_NAMED])
    if len(unique) <= _NAMED:
        return shown
    return tr("{names} and {count} more").format(names=shown, count=len(unique) - _NAMED)
