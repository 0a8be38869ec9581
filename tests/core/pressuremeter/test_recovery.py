"""Known answers come back from generated records, and the contractors' from real ones."""

import curve_studies as studies
import pytest
from real_data import real


@pytest.mark.parametrize("method", ["takeuchi", "continuous"])
def test_yield_pressure_and_modulus(method):
    assert studies.yield_study(60, method)["good"].mean() >= 0.9


def test_no_elastic_record_yields():
    made = studies.elastic_study(150)
    assert set(made["status"]) == {"no_yield"}
    assert (made["bound"] > 0.999).mean() >= 0.97


def test_cohesion_and_friction():
    assert studies.strength_study(60, 0)["good"].mean() >= 0.9


def test_intervals_allow_for_a_wrong_stress():
    made = studies.strength_study(200, 0.2)
    answered = made[made["answered"]]
    assert len(answered) >= 180
    assert 0.85 <= answered["c_held"].mean() <= 0.95 and 0.85 <= answered["phi_held"].mean() <= 0.95


def test_real_tests_that_yield_have_the_contractors_modulus():
    results = studies.real_moduli(real("ags"))
    yielded = results[results["status"] == "yielded"]
    assert set(results["test_id"][results["hole_id"].isin(["DPM19R", "BHS1-1-01", "BHS1-1-04"])]) <= set(
        yielded["test_id"]
    )
    assert ((yielded["ratio"] - 1).abs() <= 0.2).mean() >= 0.85


def test_real_failures_have_their_reasons():
    results = studies.real_site(real("ags") / "DB9E33D5.ags")[1].results.set_index("test_id")
    assert len(results) == 52
    assert (results["flags"]["DPM07R@18.90"], results["flags"]["DPM05R@4.90"]) == ("no_expansion", "oversize")
    assert results["message"][results["eps0_pct"].isna()].notna().all()


def test_the_contractors_loops():
    ratios, extra = studies.real_loops(real("ags"))
    assert len(ratios) == 162
    assert ratios.notna().mean() >= 0.97 and extra <= 0.03 * 162
    assert ((ratios - 1).abs() <= 0.1).mean() >= 0.9
