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
    assert (made["bound"] >= 0.7).mean() >= 0.9 and made["bound"].max() <= 1


def test_a_test_stopped_just_past_yield_has_a_true_low_end():
    made = studies.early_stop_study(90)
    assert made["low"].notna().all() and (made["low"] > 1.1).mean() <= 0.03


def test_cohesion_and_friction():
    assert studies.strength_study(60, 0)["good"].mean() >= 0.9


def test_intervals_allow_for_a_wrong_stress():
    made = studies.strength_study(200, 0.2)
    answered = made[made["answered"]]
    assert len(answered) >= 180
    assert 0.85 <= answered["c_held"].mean() <= 0.95 and 0.85 <= answered["phi_held"].mean() <= 0.95


def test_with_nothing_told_frictional_ground_has_its_yield_pressure_and_honest_intervals():
    made = studies.default_study(60)
    assert made["answered"].mean() >= 0.95 and ((made["py"] - 1).abs() <= 0.05).mean() >= 0.9
    assert made[["c_held", "phi_held", "stress_held"]].mean().min() >= 0.85


def test_real_strengths_are_the_contractors():
    agreed = {name: (own.sum(), len(own)) for name, own in studies.real_agreement(real("ags")).items()}
    assert agreed["p_limit"] == (7, 7) and agreed["cu"][0] >= 6 and agreed["phi"][0] >= 5
    assert agreed["sigma_h"][0] >= 2 / 3 * agreed["sigma_h"][1]
    results = studies.real_results(real("ags"))
    assert results["c_mpa"][results["hole_id"].isin(studies.ROCK)].count() >= 7
    assert (results["misfit_pct"][results["status"] == "yielded"] <= 3).all()


def test_real_bends_and_cracks_are_seen():
    results = studies.real_results(real("ags")).set_index("test_id")
    bent, cracked = results.loc["DPM10A@45.60"], results.loc["DPM10A@30.40"]
    assert bent["status"] == "yielded" and cracked["py_lo_mpa"] <= 3.3 and "gave way at 3.2" in cracked["message"]
    for name, depth in studies.LOGGER_FILES.items():
        found = studies.logger_test(real(name), depth)
        assert found.status == "yielded" and found.fit.misfit <= 0.03, name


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
