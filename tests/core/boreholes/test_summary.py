import statistics

import numpy as np
import pytest

from rockstrain.core.boreholes.summary import summarise
from rockstrain.core.tables.boreholes import SUMMARY
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.tunnel import CORE_VALUES

VALUES = ("e_mpa", "g_mpa", "py_mpa", "py_lo_mpa", "eps0_pct", "eps0_lo_pct", "c_mpa", "phi_deg", "psi_deg")
VALUES += ("g_loop_mpa", "p_start_mpa", "p_max_mpa", "depth_m", "n_loops", "sigma_curve_mpa", "cu_mpa", "p_limit_mpa")
VALUES += ("phi_hughes_deg", "psi_hughes_deg", "em_mpa", "p_creep_mpa", "plm_mpa")


@pytest.mark.parametrize("seed", range(3))
def test_random_tests_against_plain_python(seed):
    rng = np.random.default_rng(seed)
    tests = [
        {
            "hole_id": str(rng.choice(["A", "B"])),
            "status": str(rng.choice(["yielded", "no_yield", "unusable"])),
            "flags": "stiffening,disturbed" if rng.random() < 0.2 else None,
            "review": "Rejected" if rng.random() < 0.1 else None,
            "stress_basis": "total",
            **dict(zip(VALUES, rng.uniform(1, 99, len(VALUES)))),
            # No ground yields above its modulus.
            "e_mpa": rng.uniform(100, 400),
            **({"e_mpa": None, "plm_mpa": None, "e_lo_mpa": 500.0, "plm_lo_mpa": 7.0} if rng.random() < 0.3 else {}),
        }
        for _ in range(80)
    ]
    names = ("ucs_mpa", "rqd_pct", "e_mpa", "eps0_pct", "c_mpa", "phi_deg")
    cores = [{"hole_id": hole, **dict(zip(names, rng.uniform(100, 200, 6)))} for hole in "AAABb"]
    found = summarise(["B", "A"], RESULTS.frame(tests), cores=CORE_VALUES.frame(cores)).frame
    assert found[list(SUMMARY.names)].notna().all(axis=None)
    for hole, row in zip("BA", found.to_dict("records")):
        usable = [t for t in tests if t["hole_id"] == hole and t["status"] != "unusable" and not t["review"]]
        sound = [t for t in usable if not t["flags"]]
        weakest = min((t for t in sound if t["status"] == "yielded"), key=lambda t: t["eps0_pct"])
        assert row["rs_tests"] == row["rs_yielded"] + row["rs_no_yield"] + row["rs_unusable"]
        assert row["rs_gl_med_mpa"] == pytest.approx(statistics.median(t["g_loop_mpa"] for t in usable))
        assert row["rs_cu_min_mpa"] == min(t["cu_mpa"] for t in sound)
        assert (row["rs_e_max_mpa"], row["rs_e_bound_mpa"]) == (max(t["e_mpa"] or 0 for t in usable), 500)
        own = [core["e_mpa"] for core in cores if core["hole_id"].upper() == hole]
        assert (row["rs_cores"], row["rs_ke_med_mpa"]) == (len(own), pytest.approx(statistics.median(own)))
        assert row["rs_phi_max_deg"] == max(t["phi_deg"] for t in sound)
        assert (row["rs_eps0_min_pct"], row["rs_eps0_at_m"]) == (weakest["eps0_pct"], weakest["depth_m"])
        assert row["rs_py_bound_mpa"] == min(t["py_lo_mpa"] for t in sound if t["status"] == "no_yield")


def test_disturbed_tests_give_a_strain_only_when_let_in():
    tests = RESULTS.frame([{"hole_id": "A", "status": "yielded", "flags": "disturbed", "eps0_pct": 2.0}])
    assert np.isnan(summarise(["A"], tests).frame["rs_eps0_min_pct"][0])
    assert summarise(["A"], tests, include_disturbed=True).frame["rs_eps0_min_pct"][0] == 2


def test_an_ambiguous_name_matches_no_hole_and_empty_tables_work():
    found = summarise(["bh1", "BH1"], RESULTS.frame([{"hole_id": "Bh1"}]))
    assert found.unmatched == ("Bh1",) and found.frame["rs_tests"].tolist() == [0, 0]
    assert summarise(["A", None], RESULTS.frame()).frame["rs_tests"].tolist() == [0, 0]
    assert summarise([], RESULTS.frame([{"hole_id": "A"}])).frame.empty


def test_angles_in_total_and_in_effective_stress_are_never_pooled():
    given = [("A", "total", 2.0), ("A", "effective", 36.0), ("A", "total", 4.0), ("B", "total", 8.0), ("C", None, 9.0)]
    tests = [
        {"hole_id": hole, "status": "yielded", "stress_basis": basis, "phi_deg": phi} for hole, basis, phi in given
    ]
    found = summarise(["A", "B", "C"], RESULTS.frame(tests)).frame
    assert found[["rs_basis", "rs_phi_min_deg", "rs_phit_med_deg"]].to_numpy().tolist() == [
        ["effective", 36, 3],
        ["total", 8, 8],
        [None, 9, 9],
    ]


def test_a_menard_modulus_that_is_only_bounded_and_cores_of_no_hole():
    tests = RESULTS.frame([{"hole_id": "A", "status": "no_yield", "flags": "volume_unresolved", "e_mpa": 900.0}])
    found = summarise(["A"], tests, cores=CORE_VALUES.frame([{"hole_id": "Z", "ucs_mpa": 5.0}]))
    assert np.isnan(found.frame["rs_e_med_mpa"][0]) and found.frame["rs_e_bound_mpa"][0] == 900
    assert found.unmatched == ("Z",) and "1 length(s) of core" in found.notes[0]
