import statistics

import numpy as np
import pytest

from rockstrain.core.boreholes.summary import summarise
from rockstrain.core.tables.boreholes import SUMMARY
from rockstrain.core.tables.results import RESULTS

VALUES = ("e_mpa", "g_mpa", "py_mpa", "py_lo_mpa", "eps0_pct", "eps0_lo_pct", "c_mpa", "phi_deg", "psi_deg")
VALUES += ("g_loop_mpa", "p_start_mpa", "p_max_mpa", "depth_m", "n_loops")


@pytest.mark.parametrize("seed", range(3))
def test_random_tests_against_plain_python(seed):
    rng = np.random.default_rng(seed)
    tests = [
        {
            "hole_id": str(rng.choice(["A", "B"])),
            "status": str(rng.choice(["yielded", "no_yield", "unusable"])),
            "flags": "stiffening,disturbed" if rng.random() < 0.2 else None,
            "review": "Rejected" if rng.random() < 0.1 else None,
            **dict(zip(VALUES, rng.uniform(1, 99, len(VALUES)))),
        }
        for _ in range(80)
    ]
    found = summarise(["B", "A"], RESULTS.frame(tests)).frame
    assert found[list(SUMMARY.names)].notna().all(axis=None)
    for hole, row in zip("BA", found.to_dict("records")):
        usable = [t for t in tests if t["hole_id"] == hole and t["status"] != "unusable" and not t["review"]]
        sound = [t for t in usable if not t["flags"]]
        weakest = min((t for t in sound if t["status"] == "yielded"), key=lambda t: t["eps0_pct"])
        assert row["rs_tests"] == row["rs_yielded"] + row["rs_no_yield"] + row["rs_unusable"]
        assert row["rs_gl_med_mpa"] == pytest.approx(statistics.median(t["g_loop_mpa"] for t in usable))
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
