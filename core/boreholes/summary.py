"""One row of figures for each borehole."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from ... import __version__
from ..i18n import tr
from ..status import is_disturbed, is_unsettled, is_usable, status_of
from ..tables.boreholes import SIGNATURE, STAMP, SUMMARY
from ..tables.results import EFFECTIVE, NO_YIELD, RESULTS, TOTAL, YIELDED
from ..tables.tunnel import CORE_VALUES
from .values import is_effective, listed, match_holes, measured

#: The result behind each family of summary fields, which are named rs_<family>_<statistic>_<unit>.
_FAMILIES = {
    "e": "e_mpa",
    "g": "g_mpa",
    "py": "py_mpa",
    "eps0": "eps0_pct",
    "c": "c_mpa",
    "phi": "phi_deg",
    "psi": "psi_deg",
    "gl": "g_loop_mpa",
    "ps": "p_start_mpa",
    "p": "p_max_mpa",
    "ct": "c_mpa",
    "phit": "phi_deg",
    "sh": "sigma_curve_mpa",
    "cu": "cu_mpa",
    "pl": "p_limit_mpa",
    "phih": "phi_hughes_deg",
    "psih": "psi_hughes_deg",
    "em": "em_mpa",
    "pf": "p_creep_mpa",
    "plm": "plm_mpa",
}
#: The same for the cores, whose values are estimates and are never mixed with the tests'.
_CORE_FAMILIES = {
    "ucs": "ucs_mpa",
    "rqd": "rqd_pct",
    "ke": "e_mpa",
    "keps": "eps0_pct",
    "kc": "c_mpa",
    "kphi": "phi_deg",
}
#: A disturbed wall overstates ε0, which is unsafe, so what rests on yield is left out. It only understates the moduli.
_DESPITE_DISTURBANCE = ("e", "g", "gl", "ps", "p", "em")
#: The column of ``measured`` and the aggregate behind each statistic. The lowest bound holds for all the bounded tests.
_STATISTICS = {"min": ("value", "min"), "med": ("value", "median"), "max": ("value", "max"), "bound": ("bound", "min")}


@dataclass(frozen=True)
class Summaries:
    #: The SUMMARY table, one row for each hole asked for and in the same order.
    frame: pd.DataFrame
    #: Hole names in the results that match no hole, or more than one.
    unmatched: tuple[str, ...]
    notes: tuple[str, ...]


def summarise(
    holes: Sequence[str | None],
    results: pd.DataFrame,
    include_disturbed: bool = False,
    cores: pd.DataFrame | None = None,
) -> Summaries:
    """Count each hole's tests and give the range and median of their values. A lower bound never counts as a value.

    >>> tests = RESULTS.frame([{"hole_id": "A", "status": "yielded", "e_mpa": e} for e in (10, 20, 90)])
    >>> summarise(["A", "B"], tests).frame[["rs_tests", "rs_e_med_mpa"]].to_numpy().tolist()
    [[3.0, 20.0], [0.0, nan]]
    """
    results = RESULTS.complete(results).reset_index(drop=True)
    hole = match_holes(results["hole_id"], holes)
    usable, disturbed = is_usable(results), is_disturbed(results)
    unsettled = usable & is_unsettled(results)
    used = usable & ~unsettled & (~disturbed | include_disturbed)
    counts = {
        "rs_tests": hole.notna(),
        "rs_yielded": status_of(results) == YIELDED,
        "rs_no_yield": status_of(results) == NO_YIELD,
        "rs_unusable": ~usable,
        "rs_disturbed": usable & disturbed,
        "rs_used": used,
    }
    columns = {name: mask.astype(int).groupby(hole).sum() for name, mask in counts.items()}
    columns["rs_top_m"] = results["depth_m"].groupby(hole).min()
    columns["rs_base_m"] = results["depth_m"].groupby(hole).max()
    columns["rs_loops"] = results["n_loops"].where(usable).groupby(hole).sum(min_count=1)
    # Where a hole has c and φ in both kinds of stress, the effective ones are its own and the total ones stand apart.
    fitted = used & results[["c_mpa", "phi_deg"]].notna().any(axis=1)
    effective = is_effective(results)
    alike = effective == hole.isin(hole[fitted & effective].dropna())
    among = {**dict.fromkeys(("c", "phi", "psi"), used & alike), **dict.fromkeys(("ct", "phit"), used & ~effective)}
    among |= dict.fromkeys(_DESPITE_DISTURBANCE, usable & ~unsettled)
    for family, field in _FAMILIES.items():
        counted = among.get(family, used)
        columns |= _statistics(family, field, measured(results, field)[counted], hole[counted])
    cores = CORE_VALUES.complete(CORE_VALUES.frame() if cores is None else cores).reset_index(drop=True)
    cored = match_holes(cores["hole_id"], holes)
    columns["rs_cores"] = cored.value_counts()
    for family, field in _CORE_FAMILIES.items():
        columns |= _statistics(family, field, pd.DataFrame({"value": cores[field]}), cored)
    strains = measured(results, "eps0_pct")["value"][used].dropna().sort_values(kind="stable").index
    columns["rs_eps0_at_m"] = results["depth_m"][strains].groupby(hole[strains]).agg(lambda depths: depths.iloc[0])

    frame = pd.DataFrame({name: column.reindex(list(holes)).to_numpy(float) for name, column in columns.items()})
    frame = frame.fillna(dict.fromkeys([*counts, "rs_cores"], 0)).assign(**{STAMP: f"{SIGNATURE} {__version__}"})
    stated = fitted & alike & results["stress_basis"].notna() & hole.notna()
    bases = {name: EFFECTIVE if own else TOTAL for name, own in zip(hole[stated], effective[stated])}
    frame["rs_basis"] = pd.Series([bases.get(name) for name in holes], dtype=object)
    lost = cores["hole_id"][cored.isna()]
    unmatched = tuple(dict.fromkeys([*results["hole_id"][hole.isna()].dropna(), *lost.dropna()]))
    notes = _notes(pd.Series(list(holes), dtype=object), results, hole, usable & ~used & ~unsettled, unsettled)
    if len(lost):
        text = tr("{count} length(s) of core are in no summary, as their hole matches no single borehole: {names}.")
        notes += (text.format(count=len(lost), names=listed(lost)),)
    return Summaries(SUMMARY.complete(frame), unmatched, notes)


def _statistics(family: str, field: str, found: pd.DataFrame, hole: pd.Series) -> dict[str, pd.Series]:
    """Those of a family's statistics that the summary has a field for."""
    by_hole, unit = found.groupby(hole), field.rsplit("_", 1)[1]
    named = {f"rs_{family}_{statistic}_{unit}": how for statistic, how in _STATISTICS.items()}
    return {name: by_hole[column].agg(how) for name, (column, how) in named.items() if name in SUMMARY.names}


def _notes(
    holes: pd.Series, results: pd.DataFrame, hole: pd.Series, left_out: pd.Series, unsettled: pd.Series
) -> tuple[str, ...]:
    names = results["hole_id"]
    respelt = hole.notna() & (hole != names)
    findings = (
        (
            names[hole.isna() & names.notna()],
            tr(
                "{count} result(s) are in no summary, as their hole matches no borehole, or more than one: {names}. "
                "Check the hole field, and the names in both layers."
            ),
        ),
        (
            results["test_id"][names.isna()],
            tr("{count} result(s) are in no summary, as they name no hole: {names}. Fill in their hole_id."),
        ),
        (names[respelt], tr("These holes were matched apart from letter case, width or spaces: {names}.")),
        (
            holes[holes.duplicated() & holes.notna()],
            tr("Several boreholes share a name, and each gets the same summary: {names}."),
        ),
        (
            results["test_id"][left_out],
            tr("{count} disturbed test(s) give their moduli, but not Py, ε0, c or φ: {names}."),
        ),
        (
            results["test_id"][unsettled],
            tr("{count} test(s) give no values until the doubt about them is settled: {names}."),
        ),
    )
    return tuple(text.format(count=len(found), names=listed(found)) for found, text in findings if len(found))
