"""A test's strength, stress and loops in words, beside the contractor's values."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from html import escape

from ..core.boreholes.values import short_label, symbol_of
from ..core.i18n import tr
from ..core.report.beside import EITHER_WAY, Beside, qualified, reported_loops, side_by_side, unpaired_loops
from ..core.tables.results import FROM_CURVE, RESULTS, STRESS_SOURCES
from .wording import Row, describe_test, figure, paragraphs, quantities, table, value_or_bound

#: What stands in one line under a test's main values, and what stands in the table below its warnings.
_HEADLINE = ("em_mpa", "p_creep_mpa", "plm_mpa", "c_mpa", "phi_deg")
_COMPARED = (
    *("em_mpa", "p_creep_mpa", "plm_mpa", "cu_mpa", "p_limit_mpa", "phi_hughes_deg", "psi_hughes_deg"),
    *("c_mpa", "phi_deg", "sigma_h_mpa", "sigma_curve_mpa", "pore_mpa", "rep_psi_deg", "rep_phi_res_deg"),
)
_END = "</p>"


def describe_in_full(key: str, row: Row, loops: Sequence[Row]) -> str:
    """``describe_test`` with the strength. Only one line comes before the warnings, which must stay in sight."""
    found, parts = side_by_side(row), describe_test(key, row).split(_END)
    bounded = ["e_mpa"] * ("e_mpa" in found and math.isfinite(found["e_mpa"].bound))
    line = quantities(*(_quantity(found[name]) for name in (*bounded, *_HEADLINE) if name in found))
    if line:
        parts.insert(min(2, len(parts) - 1), paragraphs([line]).removesuffix(_END))
    return _END.join(parts) + _comparison(found, _COMPARED) + loop_table(row, loops)


def describe_strength(key: str, row: Row, first: Sequence[str]) -> str:
    """The table of strength alone, starting with these fields."""
    found = side_by_side(row)
    note = escape(tr(EITHER_WAY)) if "cu_mpa" in found and found["cu_mpa"].known else ""
    return _comparison(found, list(dict.fromkeys([*first, *_COMPARED]))) + paragraphs([note]) + describe_test(key, row)


def loop_table(row: Row, loops: Sequence[Row]) -> str:
    reported = reported_loops(row)
    headings = [tr("Loop"), "G (MPa)", "Δr/r (%)", "P (MPa)", "β"]
    cells = [[figure(loop[name]) for name in ("loop", "g_mpa", "strain_pct", "p_mean_mpa", "beta")] for loop in loops]
    if len(reported) != len(loops):
        return (table(headings, cells) if loops else "") + paragraphs(
            [escape(unpaired_loops(reported))] * bool(reported)
        )
    for line, theirs in zip([headings, *cells], [tr("Reported"), *map(figure, reported)]):
        line.insert(2, theirs)
    return table(headings, cells) if loops else ""


def _quantity(own: Beside) -> tuple[str, str, str]:
    basis = f" ({escape(own.remark)})" if own.remark and own.field == "phi_deg" else ""
    return symbol_of(own.field), value_or_bound(own.value, own.bound), RESULTS[own.field].unit + basis


def _comparison(found: Mapping[str, Beside], fields: Sequence[str]) -> str:
    rows = [
        (
            qualified(
                short_label(own.field), tr(STRESS_SOURCES[FROM_CURVE]) if own.field == "sigma_curve_mpa" else own.remark
            ),
            value_or_bound(own.value, own.bound),
            f"{figure(own.low)}–{figure(own.high)}" if own.high > own.low else "",
            figure(own.reported) if math.isfinite(own.reported) else "",
        )
        for own in (found[name] for name in fields if name in found)
    ]
    headings = ("", tr("Value"), "90 %", tr("Reported"))
    kept = [column for column in range(len(headings)) if any(row[column] for row in rows)]
    return table([headings[at] for at in kept], ([row[at] for at in kept] for row in rows)) if rows else ""
