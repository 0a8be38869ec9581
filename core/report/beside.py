"""One test's values beside the contractor's, for its sheet and for the dock."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..boreholes.values import measured_in, number_text
from ..i18n import mark, tr
from ..pressuremeter.rows import number
from ..status import as_code
from ..tables.results import FROM_CURVE, RESULTS, STRESS_BASES, STRESS_SOURCES, split_flags
from ..tables.site import REPORTED

EITHER_WAY = mark(
    "cu holds if the ground was undrained, and Hughes's angles if it was drained and has no cohesion. "
    "The curve cannot tell which."
)
#: Our fields in their order, each with that of the contractor's own value.
_PAIRS = {
    **{"em_mpa": "", "p_creep_mpa": "", "plm_mpa": "", "g_mpa": "rep_g_mpa", "e_mpa": "rep_e_mpa"},
    **{"p_start_mpa": "rep_ps_mpa", "py_mpa": "rep_py_mpa", "eps0_pct": "", "c_mpa": "", "phi_deg": "rep_phi_deg"},
    **{"sigma_h_mpa": "rep_sigma_h_mpa", "sigma_curve_mpa": "", "pore_mpa": "", "cu_mpa": "rep_cu_mpa"},
    **{"p_limit_mpa": "rep_limit_mpa", "phi_hughes_deg": "", "psi_hughes_deg": "", "p_max_mpa": ""},
}
#: What a contractor's values are for a Ménard test, and for a test that gives Hughes's angles.
_MENARD = {"em_mpa": "rep_e_mpa", "p_creep_mpa": "rep_py_mpa", "plm_mpa": "rep_limit_mpa"}
_HUGHES = {"phi_hughes_deg": "rep_phi_deg", "psi_hughes_deg": "rep_psi_deg"}
#: These are shown even where the test is unusable.
_AS_STORED = ("g_mpa", "e_mpa", "p_start_mpa", "sigma_h_mpa", "pore_mpa", "p_max_mpa")


@dataclass(frozen=True)
class Beside:
    """A value with its 90 % interval, or else a lower bound, and the contractor's. What is not known is NaN."""

    field: str
    #: Which stress the value is in, or where it comes from.
    remark: str = ""
    reported: float = math.nan
    value: float = math.nan
    low: float = math.nan
    high: float = math.nan
    bound: float = math.nan

    @property
    def name(self) -> str:
        return qualified(RESULTS[self.field].alias, self.remark)

    @property
    def known(self) -> bool:
        return math.isfinite(self.value) or math.isfinite(self.bound)


def qualified(parameter: str, remark: str) -> str:
    return tr("{parameter}, {remark}").format(parameter=parameter, remark=remark) if remark else parameter


def is_menard(test: Mapping[str, Any]) -> bool:
    return "menard" in split_flags(test.get("flags")) or number(test, "em_mpa") > 0


def side_by_side(test: Mapping[str, Any]) -> dict[str, Beside]:
    """Every value that we or the contractor have for a row of the results, by field.

    >>> found = side_by_side({"status": "no_yield", "e_lo_mpa": 9e3, "rep_e_mpa": 2e4})
    >>> list(found), found["e_mpa"].bound, found["e_mpa"].reported
    (['e_mpa'], 9000.0, 20000.0)
    """
    moved = _MENARD if is_menard(test) else _HUGHES if number(test, "phi_hughes_deg") > 0 else {}
    pairs = {name: "" if theirs in moved.values() else theirs for name, theirs in _PAIRS.items()} | moved
    ours = measured_in(test, pairs)
    for name in _AS_STORED:
        if math.isnan(ours[name]["bound"]):
            ours[name]["value"] = number(test, name)
    for name in (name for name in ours if name.endswith("_deg")):
        ours[name] = {part: round(angle, 1) for part, angle in ours[name].items()}
    source, basis = as_code(test.get("stress_from"), STRESS_SOURCES), as_code(test.get("stress_basis"), STRESS_BASES)
    if source == FROM_CURVE and math.isclose(
        ours["sigma_h_mpa"]["value"], ours["sigma_curve_mpa"]["value"], rel_tol=1e-3
    ):
        ours["sigma_h_mpa"] = ours.pop("sigma_curve_mpa")
    remarks = dict.fromkeys(("c_mpa", "phi_deg"), tr(STRESS_BASES[basis]) if basis else "")
    remarks["sigma_h_mpa"] = tr(STRESS_SOURCES[source]) if source else ""
    found = [Beside(name, remarks.get(name, ""), number(test, pairs[name]), **own) for name, own in ours.items()]
    found += [Beside(item.name, "", number(test, item.name)) for item in REPORTED if item.name not in pairs.values()]
    return {own.field: own for own in found if own.known or math.isfinite(own.reported)}


def reported_loops(test: Mapping[str, Any]) -> list[float]:
    """The contractor's G of each loop. A list typed without its brackets will do; what cannot be read gives none.

    >>> [reported_loops({"rep_g_loops": text}) for text in ("[27, null]", "27, 34", "stiff", None)]
    [[27.0, nan], [27.0, 34.0], [], []]
    """
    text = test.get("rep_g_loops")
    try:
        moduli = json.loads(f"[{text.strip('[] ')}]") if isinstance(text, str) else []
        return [math.nan if value is None else float(value) for value in moduli]
    except (ValueError, TypeError, OverflowError, RecursionError):
        return []


def unpaired_loops(reported: list[float]) -> str:
    """The contractor's moduli in a sentence, for when their loops are not as many as ours."""
    moduli = ", ".join(number_text(value, 4) if math.isfinite(value) else "–" for value in reported)
    return tr("G of the loops, as reported: {moduli} MPa.").format(moduli=moduli)
