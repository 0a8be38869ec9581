"""Tests, their readings and their results as AGS groups: PMTG and its children, or PMMG and its for Ménard tests."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..tables.results import FROM_CURVE, FROM_DEPTH, GIVEN, RESULTS, STRESS_BASES, split_flags
from .ags_text import OWN_GROUP, OWN_GROUPS, RESTORED, own_heading
from .ags_writing import Group, Heading, figures, words

#: The results that the group of our own holds, by heading.
_RESULTS = {
    "RSTR_STAT": "status",
    "RSTR_FLAG": "flags",
    "RSTR_MESS": "message",
    "RSTR_PS": "p_start_mpa",
    "RSTR_PMAX": "p_max_mpa",
    "RSTR_G": "g_mpa",
    "RSTR_E": "e_mpa",
    "RSTR_PY": "py_mpa",
    "RSTR_PYLO": "py_lo_mpa",
    "RSTR_PYHI": "py_hi_mpa",
    "RSTR_PYLN": "py_line_mpa",
    "RSTR_E0": "eps0_pct",
    "RSTR_E0LO": "eps0_lo_pct",
    "RSTR_E0HI": "eps0_hi_pct",
    "RSTR_C": "c_mpa",
    "RSTR_PHI": "phi_deg",
    "RSTR_NU": "poisson",
    "RSTR_GAMM": "unit_weight",
    "RSTR_K0": "k0",
    "RSTR_METH": "method",
    "RSTR_VER": "version",
    "RSTR_CLO": "c_lo_mpa",
    "RSTR_CHI": "c_hi_mpa",
    "RSTR_PHLO": "phi_lo_deg",
    "RSTR_PHHI": "phi_hi_deg",
    "RSTR_BAS": "stress_basis",
    "RSTR_SHFR": "stress_from",
    "RSTR_SHC": "sigma_curve_mpa",
    "RSTR_SHLO": "sigma_lo_mpa",
    "RSTR_SHHI": "sigma_hi_mpa",
    "RSTR_U0": "pore_mpa",
    "RSTR_CU": "cu_mpa",
    "RSTR_PL": "p_limit_mpa",
    "RSTR_PHIH": "phi_hughes_deg",
    "RSTR_PSIH": "psi_hughes_deg",
    "RSTR_ELO": "e_lo_mpa",
    "RSTR_EM": "em_mpa",
    "RSTR_PF": "p_creep_mpa",
    "RSTR_PLM": "plm_mpa",
    "RSTR_PLLO": "plm_lo_mpa",
}
_ASCII = str.maketrans(
    {"ε": "eps", "φ": "phi", "σ": "sigma ", "ν": "nu", "γ": "gamma", "°": "deg", "³": "3", "ψ": "psi", "é": "e"}
)
_PROBES = r"(?i)(?<![A-Z])(WRSBP|SBP|HPD|MPM|PIP)(?![A-Z])"
_TIME = "Time elapsed since the start of the test"
#: The moduli of a test with this flag are lower bounds, for which the standard has no heading.
_ONLY_BOUNDED = "volume_unresolved"
_STRESS_METHODS = {GIVEN: "as given", FROM_CURVE: "from the curve", FROM_DEPTH: "assumed from the depth"}


def groups_of_tests(tests: pd.DataFrame, readings: pd.DataFrame, loops: pd.DataFrame, edition: str) -> list[Group]:
    """For tests that are indexed by their id, and readings in order. Only AGS 4.2 has groups for Ménard tests."""
    readings = readings.assign(**readings.reindex(columns=["volume_cm3", "creep_cm3"]))
    by_volume = readings["volume_cm3"].notna().groupby(readings["test_id"]).all().reindex(tests.index)
    # PMMD holds no radius, so a test goes there only if its volumes and its cell give the radius back.
    stepped = (by_volume.eq(True) & (tests["probe_volume_cm3"] > 0)) | (by_volume.isna() & (tests["em_mpa"] > 0))
    apart = stepped & ~tests.index.isin(loops["test_id"]) & (edition == "4.2")
    own = readings["test_id"].isin(tests.index[apart])
    steps, readings, menard, tests = readings[own], readings[~own], tests[apart], tests[~apart]

    tests = tests.assign(diameter=(2 * readings.groupby("test_id")["radius_mm"].first()).round(2).reindex(tests.index))
    keys = _keys(tests, "PMTG")
    groups = [_general(tests, keys), _data(readings, tests, keys, edition), _loops(loops, tests, keys)]
    return [*groups, _own(tests, keys, "PMTG"), *_menard(menard, steps)]


def _flagged(tests: pd.DataFrame, flag: str) -> np.ndarray:
    return np.array([flag in split_flags(flags) for flags in tests["flags"]], bool)


def _keys(tests: pd.DataFrame, group: str) -> list[Heading]:
    return [
        words("LOCA_ID", tests["hole_id"], "ID", key=True),
        figures(f"{group}_DPTH", tests["depth_m"], "m", 2, 4, key=True),
        words(f"{group}_TESN", tests["test_id"], key=True),
    ]


def _child_keys(child: pd.DataFrame, tests: pd.DataFrame, keys: list[Heading]) -> list[Heading]:
    """A child's keys must be its parent's to the letter."""
    rows = tests.index.get_indexer(child["test_id"]).tolist()
    return [Heading(key.name, [key.cells[row] for row in rows], key.kind, key.unit, key=True) for key in keys]


def _general(tests: pd.DataFrame, keys: list[Heading]) -> Group:
    probes = tests["probe"].fillna("").astype(str).str.extract(_PROBES)[0]
    headings = [
        figures("PMTG_WAT", tests["water_m"], "m", 2, 3),
        words("PMTG_TYPE", [probe.upper() if isinstance(probe, str) else None for probe in probes], "PA"),
        figures("PMTG_DIAM", tests["diameter"], "mm", 2, 2),
        figures("PMTG_HO", 1000 * tests["sigma_h_mpa"], "kPa", 0, 0),
        figures("PMTG_GI", tests["g_mpa"].mask(_flagged(tests, _ONLY_BOUNDED)), "MPa", 0, 2),
        figures("PMTG_CU", 1000 * tests["cu_mpa"], "kPa", 0, 0),
        figures("PMTG_PL", 1000 * tests["p_limit_mpa"].fillna(tests["plm_mpa"]), "kPa", 0, 0),
        figures("PMTG_AF", tests["phi_deg"], "deg", 1, 1),
        figures("PMTG_AD", tests["psi_deg"], "deg", 0, 0),
        words("PMTG_METH", [_methods(test) for test in tests.to_dict("records")]),
        words("PMTG_REM", tests["message"]),
    ]
    return Group("PMTG", [*keys, *headings])


def _methods(test: dict) -> str:
    """Which of our values the standard's headings hold. An angle of friction misleads without its cohesion."""
    parts = [f"Interpreted with RockStrain; see group {OWN_GROUP}"]
    if test["stress_from"] in _STRESS_METHODS:
        parts.append(f"HO is {_STRESS_METHODS[test['stress_from']]}")
    if test["cu_mpa"] > 0:
        parts.append("CU and PL are after Gibson and Anderson, and hold if the ground was undrained")
    elif test["plm_mpa"] > 0:
        parts.append("PL is the Menard limit pressure")
    if test["phi_deg"] >= 0 and test["c_mpa"] >= 0:
        basis = f", in {STRESS_BASES[test['stress_basis']]}" if test["stress_basis"] in STRESS_BASES else ""
        parts.append(f"AF and AD go with a cohesion of {1000 * test['c_mpa']:.0f} kPa{basis}")
    return ". ".join(parts)


def _data(readings: pd.DataFrame, tests: pd.DataFrame, keys: list[Heading], edition: str) -> Group:
    rest = readings["test_id"].map(tests["diameter"]).astype(float) / 2
    own_time = "" if edition == "4.2" else _TIME
    headings = [
        figures("PMTD_SEQ", readings["seq"], "", 0, 0, key=True),
        figures("PMTD_TPC", 1000 * readings["pressure_mpa"], "kPa", 1, 4),
        figures("PMTD_VOL", readings["volume_cm3"], "cm3", 1, 4),
        figures("PMTD_SAME", readings["radius_mm"] - rest, "mm", 4 if edition == "4.2" else 3, 7),
        figures("PMTD_TIME", readings["time_s"], "s", 0, 3, description=own_time),
        figures("PMTD_CREP", readings["creep_cm3"], "cm3", 1, 4, description="Volume gained from 30 to 60 s"),
    ]
    return Group("PMTD", [*_child_keys(readings, tests, keys), *headings])


def _loops(loops: pd.DataFrame, tests: pd.DataFrame, keys: list[Heading]) -> Group:
    headings = [
        figures("PMTL_LNO", loops["loop"], "", 0, 0, key=True),
        figures("PMTL_GAA", loops["g_mpa"], "MPa", 0, 2),
        figures("PMTL_PINC", 1000 * loops["p_mean_mpa"], "kPa", 0, 0),
        figures("PMTL_STRA", loops["strain_pct"], "%", 3, 5),
        figures("PMTL_PRSA", 1000 * loops["p_range_mpa"], "kPa", 0, 0),
    ]
    return Group("PMTL", [*_child_keys(loops, tests, keys), *headings])


def _own(tests: pd.DataFrame, keys: list[Heading], parent: str) -> Group:
    # A stress that the interpretation worked out is a result, and must not come back as an input.
    tests = tests.assign(sigma_h_mpa=tests["sigma_h_mpa"].where(tests["stress_from"].fillna("given") == "given"))
    headings = []
    for usual, name in {**RESTORED, **_RESULTS}.items():
        declared, heading = RESULTS[name], own_heading(usual, OWN_GROUPS[parent])
        label = declared.label.translate(_ASCII).encode("ascii", "ignore").decode()
        if declared.kind is str:
            headings.append(words(heading, tests[name], description=label))
        else:
            headings.append(figures(heading, tests[name], declared.unit.translate(_ASCII), 0, 6, description=label))
    return Group(
        OWN_GROUPS[parent], [*keys, *headings], parent, "Pressuremeter test results and inputs from RockStrain"
    )


def _menard(tests: pd.DataFrame, steps: pd.DataFrame) -> list[Group]:
    keys, first = _keys(tests, "PMMG"), steps.groupby("test_id").first().reindex(tests.index)
    at_rest = first["radius_mm"] / np.sqrt(1 + first["volume_cm3"] / tests["probe_volume_cm3"])
    measured = tests["plm_mpa"].notna() & ~_flagged(tests, "plm_extrapolated")
    general = [
        words("PMMG_TYPE", ["MPM"] * len(tests), "PA", meanings={"MPM": "Menard Pressuremeter"}),
        figures("PMMG_DIAM", 2 * at_rest, "mm", 0, 6),
        figures("PMMG_P1", tests["p_start_mpa"], "MPa", 2, 3),
        figures("PMMG_P2", tests["py_line_mpa"], "MPa", 2, 3),
        figures("PMMG_EM", tests["em_mpa"].mask(_flagged(tests, _ONLY_BOUNDED)), "MPa", 1, 2),
        figures("PMMG_MPL", tests["plm_mpa"], "MPa", 2, 3),
        words("PMMG_MPLM", ["PLM" if own else None for own in measured], "PA", meanings={"PLM": "Directly measured"}),
        figures("PMMG_PF", tests["p_creep_mpa"], "MPa", 2, 3),
        words("PMMG_METH", [f"Interpreted with RockStrain; see group {OWN_GROUPS['PMMG']}"] * len(tests)),
        words("PMMG_REM", tests["message"]),
    ]
    data = [
        figures("PMMD_SEQ", steps["seq"], "", 0, 0, key=True),
        figures("PMMD_CP", steps["pressure_mpa"], "MPa", 3, 7),
        figures("PMMD_CVOL", steps["volume_cm3"], "cm3", 1, 4),
        figures("PMMD_CREP", steps["creep_cm3"], "cm3", 1, 4),
        figures("PMMD_TIME", steps["time_s"], "s", 0, 3, description=_TIME),
    ]
    groups = [Group("PMMG", [*keys, *general]), Group("PMMD", [*_child_keys(steps, tests, keys), *data])]
    return [*groups, _own(tests, keys, "PMMG")]
