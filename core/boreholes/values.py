"""The values and bounds that results give, how they are written, and which hole each belongs to."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ..formats.ids import IdIndex
from ..i18n import tr
from ..status import as_codes, has_flag, status_in, status_of
from ..tables.results import EFFECTIVE, NO_YIELD, RESULTS, STRESS_BASES, UNUSABLE, YIELDED, split_flags
from ..tables.tunnel import CORE_VALUES

#: The fields that hold the ends of a value's 90 % interval.
_INTERVALS = {
    "py_mpa": ("py_lo_mpa", "py_hi_mpa"),
    "eps0_pct": ("eps0_lo_pct", "eps0_hi_pct"),
    "c_mpa": ("c_lo_mpa", "c_hi_mpa"),
    "phi_deg": ("phi_lo_deg", "phi_hi_deg"),
    "sigma_curve_mpa": ("sigma_lo_mpa", "sigma_hi_mpa"),
}
#: What a test that never yielded can only bound from below.
_BOUNDED = ("py_mpa", "eps0_pct")
#: The field that bounds a value which a test could not measure.
_FLOORS = {"e_mpa": "e_lo_mpa", "plm_mpa": "plm_lo_mpa"}
#: A Ménard test with this flag gives these moduli only as lower bounds.
_UNRESOLVED, _MODULI = "volume_unresolved", ("e_mpa", "g_mpa", "em_mpa")
_SYMBOLS = {
    **{"e_mpa": "E", "g_mpa": "G", "py_mpa": "Py", "eps0_pct": "ε0", "c_mpa": "c", "phi_deg": "φ", "cu_mpa": "cu"},
    **{"p_limit_mpa": "pL", "phi_hughes_deg": "φ Hughes", "psi_hughes_deg": "ψ Hughes", "sigma_curve_mpa": "σh"},
    **{"sigma_h_mpa": "σh", "em_mpa": "EM", "p_creep_mpa": "pf", "plm_mpa": "pLM", "ucs_mpa": "σci", "rqd_pct": "RQD"},
    **{"gsi": "GSI", "pore_mpa": "u", "rep_psi_deg": "ψ", "rep_phi_res_deg": "φr"},
}
#: The column by which ``with_cores`` marks a length of core.
CORE = "_core"
#: A message names this many things and counts the rest.
_NAMED = 12
_LOG_RANGE = 30


def measured(results: pd.DataFrame, field: str) -> pd.DataFrame:
    """Each usable test's ``value`` of a field with its interval ``low`` to ``high``, or else its lower ``bound``.

    >>> tests = RESULTS.frame([{"status": "yielded", "py_mpa": 2}, {"status": "no_yield", "py_lo_mpa": 9}])
    >>> measured(tests, "py_mpa")[["value", "bound"]].to_numpy().tolist()
    [[2.0, nan], [nan, 9.0]]
    """
    unresolved = field in _MODULI and "flags" in results and has_flag(results, _UNRESOLVED).to_numpy()
    return pd.DataFrame(_measure(results, field, status_of(results).to_numpy(), unresolved), results.index)


def measured_in(test: Mapping[str, Any], fields: Iterable[str]) -> dict[str, dict[str, float]]:
    """What ``measured`` gives for one test, by field."""
    status, unresolved = status_in(test), _UNRESOLVED in split_flags(test.get("flags"))
    found = {field: _measure(test, field, status, unresolved and field in _MODULI) for field in fields}
    return {field: {part: float(number) for part, number in own.items()} for field, own in found.items()}


def _measure(tests: Any, field: str, status: Any, unresolved: Any) -> dict[str, np.ndarray]:
    names = (field, *_INTERVALS.get(field, ("", "")), _FLOORS.get(field, ""))
    value, low, high, floor = (np.asarray(tests.get(name) if name else None, dtype=float) for name in names)
    only_bound = np.isnan(value) | unresolved
    if field in _BOUNDED:
        only_bound, floor = only_bound | (status == NO_YIELD), low
    usable = np.asarray(status != UNUSABLE)
    found = {"value": value, "low": low, "high": high}
    found = {part: np.where(usable & ~only_bound, numbers, np.nan) for part, numbers in found.items()}
    return {**found, "bound": np.where(usable & only_bound, np.where(np.isnan(floor), value, floor), np.nan)}


def is_effective(results: pd.DataFrame) -> pd.Series:
    """Where c and φ are in effective stress. They are never pooled with those in total stress."""
    return as_codes(results["stress_basis"], STRESS_BASES) == EFFECTIVE


def with_cores(results: pd.DataFrame, cores: pd.DataFrame | None) -> pd.DataFrame:
    """The results, numbered from 0, and after them each length of core in their likeness. ``CORE`` marks those."""
    tests = RESULTS.complete(results).reset_index(drop=True).assign(**{CORE: False})
    if cores is None or cores.empty:
        return tests
    own = CORE_VALUES.complete(cores).assign(status=YIELDED, **{CORE: True})
    if tests.empty:
        return RESULTS.complete(own).reset_index(drop=True)
    # Columns that hold nothing would have a say in the types of the joined ones.
    filled = [table.dropna(axis=1, how="all") for table in (tests, own)]
    names = list(dict.fromkeys([*tests.columns, *own.columns]))
    return RESULTS.complete(pd.concat(filled, ignore_index=True).reindex(columns=names))


def symbol_of(field: str) -> str:
    return _SYMBOLS[field]


def short_label(field: str) -> str:
    """The heading of an axis that shows this field.

    >>> short_label("e_mpa"), short_label("rqd_pct"), short_label("rqd")
    ('E (MPa)', 'RQD (%)', 'rqd')
    """
    declared = next((table[field] for table in (RESULTS, CORE_VALUES) if field in table.names), None)
    if declared is None or field not in _SYMBOLS:
        return field if declared is None else declared.alias
    return f"{_SYMBOLS[field]} ({declared.unit})" if declared.unit else _SYMBOLS[field]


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
