"""σh, c and φ from one curve, the standard constructions, and what is proved where little is seen."""

import json
import math

import numpy as np
import pandas as pd
import pytest
from curve_studies import integrated_ground

from rockstrain.core.example.curves import Procedure, constant_strength_ground, elastic_ground, generate_record
from rockstrain.core.pressuremeter.batch import interpret_row, interpret_site, records_by_test
from rockstrain.core.pressuremeter.depth_strength import strength_tables
from rockstrain.core.pressuremeter.interpret import interpret_record
from rockstrain.core.pressuremeter.record import Record
from rockstrain.core.pressuremeter.rows import curve_values
from rockstrain.core.pressuremeter.settings import Picks, Settings
from rockstrain.core.review import Review
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.site import READINGS, TESTS

C, PHI, SIGMA_H = 0.8, 35.0, 1.0
GROUND, PF = integrated_ground(C, PHI, SIGMA_H, 6.0)


def made(ground=GROUND, modulus=200, seed=0, **procedure):
    procedure = Procedure(**{"top": 2.5 * PF, "seated": 0.9, "large_strain": True, **procedure})
    return generate_record(modulus, ground, procedure, np.random.default_rng(seed))


def site(records, settings=None, **fields):
    tests = TESTS.frame({"test_id": name, "hole_id": "H", "depth_m": 30.0, **fields} for name in records)
    readings = pd.concat(
        pd.DataFrame({"test_id": name, "pressure_mpa": own.pressure, "radius_mm": own.radius})
        for name, own in records.items()
    )
    readings = READINGS.complete(readings.reset_index(drop=True))
    return tests, interpret_site(tests, readings, settings).results, readings


def row(settings=None, **fields):
    return site({"A": made()}, settings, **fields)[1].iloc[0]


def test_by_default_the_curve_gives_the_stress_the_strength_and_the_yield_pressure():
    found = row()
    assert (found["stress_from"], found["method"], found["stress_basis"]) == ("curve", "abe", "total")
    assert found["sigma_lo_mpa"] < SIGMA_H < found["sigma_hi_mpa"] and found["sigma_h_mpa"] == found["sigma_curve_mpa"]
    assert found["c_lo_mpa"] < C < found["c_hi_mpa"] and found["phi_lo_deg"] < PHI < found["phi_hi_deg"]
    assert found["py_mpa"] == pytest.approx(PF, rel=0.03) and found["py_takeuchi_mpa"] > 1.05 * PF
    assert found["misfit_pct"] < 0.2


def test_the_ridge_trades_cohesion_for_friction_at_one_yield_pressure():
    found = row()
    cohesion, friction = np.array(json.loads(found["ridge"])).T
    assert len(found["ridge"]) < 250 and len(cohesion) == 9 and (np.diff(cohesion) > 0).all()
    assert np.corrcoef(cohesion, friction)[0, 1] < -0.8
    assert (cohesion[0], cohesion[-1]) == pytest.approx((found["c_lo_mpa"], found["c_hi_mpa"]), abs=0.05)


@pytest.mark.parametrize(
    ("fields", "settings", "expected"),
    [
        ({"sigma_h_mpa": 0.8}, Settings(), (0.8, "given")),
        ({}, Settings(k0=1.2), (0.9, "depth")),
        ({}, Settings(fix_sigma_h=True), (0.75 * 0.3 / 0.7, "depth")),
    ],
)
def test_the_users_stress_wins_and_the_curves_stands_beside_it(fields, settings, expected):
    found = row(settings, **fields)
    assert (found["sigma_h_mpa"], found["stress_from"]) == pytest.approx(expected)
    assert found["sigma_curve_mpa"] == pytest.approx(row()["sigma_h_mpa"], rel=1e-3)


def test_a_held_stress_and_modulus_stay_as_they_are():
    found = interpret_record(made(), 0.8, Settings(fix_sigma_h=True, fix_g=True))
    fit = found.strength
    assert (fit.sigma_h, fit.compliance) == pytest.approx((0.8, found.line.compliance), rel=0.01)


def test_of_the_contractors_values_only_the_residual_angle_is_used():
    plain, told = row(), row(rep_sigma_h_mpa=0.2, rep_phi_deg=10.0, rep_cu_mpa=9.0, rep_g_mpa=50.0, rep_py_mpa=1.0)
    names = ["sigma_h_mpa", "c_mpa", "phi_deg", "cu_mpa", "phi_hughes_deg", "py_mpa"]
    assert told[names].tolist() == plain[names].tolist()
    assert row(rep_phi_res_deg=36.0)["phi_hughes_deg"] > plain["phi_hughes_deg"] + 2
    assert row(Settings(phi_residual=30), rep_phi_res_deg=36.0)["phi_hughes_deg"] == plain["phi_hughes_deg"]


def test_a_water_level_gives_effective_stress():
    settings, pore = {"phi_residual": 30, "sigma_h_uncertainty": 0}, 0.00981 * 25
    wet = row(Settings(water_depth=50, **settings), water_m=5.0, sigma_h_mpa=SIGMA_H)
    assert (wet["pore_mpa"], wet["stress_basis"]) == (pytest.approx(pore), "effective")
    assert wet["c_mpa"] == pytest.approx(C + pore * math.tan(math.radians(PHI)), rel=0.03)
    assert row(Settings(water_depth=50))["pore_mpa"] == 0
    drowned = row(water_m=-400.0)
    assert "water_ignored" in drowned["flags"] and drowned["stress_basis"] == "total"


def test_gibson_and_andersons_clay_gives_its_strength_and_limit_pressure_in_total_stress():
    cu, modulus, sigma_h = 0.1, 10, 0.3
    limit = sigma_h + cu * (1 + math.log(modulus / cu))
    pressure = np.linspace(sigma_h, limit + cu * math.log(0.35), 120)
    volumetric = np.where(pressure < sigma_h + cu, (pressure - sigma_h) / modulus, np.exp((pressure - limit) / cu))
    record = Record.of(pressure, 40 / np.sqrt(1 - volumetric))
    found = site({"A": record}, Settings(poisson=0.5), water_m=20.0)[1].iloc[0]
    assert (found["cu_mpa"], found["p_limit_mpa"]) == pytest.approx((cu, limit), rel=0.02)
    assert (found["stress_basis"], found["c_mpa"]) == ("total", pytest.approx(cu, rel=0.15)) and found["phi_deg"] < 3


def test_hughess_sand_gives_its_angles():
    # φ = 40° and φr = 32° give sin ψ = 0.1712 by Rowe, and so a slope of 0.4583.
    sigma_h, slope, yields_at = 0.2, 0.4583, 0.2 * (1 + math.sin(math.radians(40)))
    pressure = np.linspace(sigma_h, 2, 200)
    strain = (
        np.minimum(pressure - sigma_h, yields_at - sigma_h) / 100 * np.maximum(pressure / yields_at, 1) ** (1 / slope)
    )
    found = interpret_record(Record.of(pressure, 40 / (1 - strain)), sigma_h, Settings(phi_residual=32))
    assert (found.drained.friction, found.drained.dilation) == pytest.approx((40, 9.86), abs=0.3)


def test_a_chosen_model_that_misses_counts_but_is_not_the_fit():
    ground, pf = integrated_ground(0.3, 40, 1.0, 12)
    found = interpret_record(made(ground, top=3.2 * pf), 1.0, Settings(method="takeuchi"))
    assert (found.yield_point.method, found.fit.method) == ("takeuchi", "abe") and "poor_fit" in found.flags


def test_tests_fitted_together_give_what_each_gives_alone():
    records = {f"T{seed}": made(modulus=100 * (seed + 1), seed=seed, readings=40 + 60 * seed) for seed in range(4)}
    _, results, readings = site(records)
    for test in results.to_dict("records"):
        alone = curve_values(interpret_row(test, records_by_test(readings)[test["test_id"]]))
        names = ("sigma_h_mpa", "py_mpa", "c_mpa", "c_hi_mpa", "phi_lo_deg")
        assert [alone[name] for name in names] == pytest.approx([test[name] for name in names], rel=1e-4)


def test_a_stress_from_the_curve_is_never_taken_for_a_given_one():
    tests, results, readings = site({"A": made()})
    assert interpret_site(results, readings).results["stress_from"].tolist() == ["curve"]
    assert interpret_site(results, readings, Settings(k0=1)).results["sigma_h_mpa"].tolist() == [0.75]
    assert interpret_site(results.assign(sigma_h_mpa=0.5), readings).results["stress_from"].tolist() == ["given"]
    assert Review(tests, results, readings).stale() == Review(results, results, readings).stale() == 0
    assert Review(tests.assign(sigma_h_mpa=0.5), results, readings).stale() == 1


def test_the_line_against_depth_does_not_use_the_curves_stress():
    depth = np.array([20.0, 40, 60, 80])
    values = {"status": "yielded", "depth_m": depth, "py_mpa": 2 + 1.5 * 0.025 * depth, "k0": 1.0, "unit_weight": 25.0}
    results = RESULTS.complete(pd.DataFrame(values | {"stress_from": "curve", "sigma_h_mpa": [2, 0.3, 1, 0.9]}))
    assert strength_tables(results)[0]["phi_deg"].tolist() == pytest.approx([30])


def test_stored_settings_keep_their_meaning():
    assert Settings.from_json("{}") == Settings(method="takeuchi", fix_sigma_h=True)
    assert Settings.from_json('{"method": "line", "fix_sigma_h": false}') == Settings(method="line")
    for settings in (Settings(), Settings(method="takeuchi", fix_sigma_h=True), Settings(water_depth=0, k0=1)):
        assert Settings.from_json(settings.to_json()) == settings
    assert Settings.from_json(None) == Settings.from_json("[1]") == Settings()


@pytest.mark.parametrize("modulus", [4000, 15_000, 40_000, 90_000])
@pytest.mark.parametrize(("step", "noise"), [(0.01, 0), (0.01, 0.002), (0.001, 0.001)])
def test_rock_that_is_straight_within_the_resolution_gives_a_modulus_or_true_bounds(modulus, step, noise):
    record = made(elastic_ground, modulus, top=10, seated=1, noise=noise, readings=60)
    values = curve_values(interpret_record(Record.of(record.pressure, step * np.round(record.radius / step)), 0.5))
    assert values["status"] == "no_yield" and 2 < values["py_lo_mpa"] < 10
    if "too_stiff" in (values["flags"] or ""):
        assert 5000 < values["e_lo_mpa"] < 2.6 * modulus and math.isnan(values["e_mpa"])
    else:
        assert values["g_mpa"] == pytest.approx(modulus, rel=0.3)


def test_a_probe_that_never_moved_and_a_wrong_unit_are_not_stiff_rock():
    for seed in range(20):
        still = Record.of(np.linspace(0, 8, 80), 36 + np.random.default_rng(seed).normal(0, 0.001, 80))
        assert interpret_record(still, 0.5).status == "unusable"
    record = made(elastic_ground, 500)
    assert interpret_record(Record.of(1000 * record.pressure, record.radius), 0.5).flags == ("implausible",)


def test_nothing_beyond_a_crack_is_a_bound():
    record = made(elastic_ground, 400, top=8)
    found = interpret_record(Record.of(record.pressure, record.radius + 0.08 * (record.pressure > 5)), 0.5)
    assert found.status == "no_yield" and found.lower_bound <= 5 and found.crack == pytest.approx(5, abs=0.1)


def test_a_calibration_in_air_did_not_yield_but_soft_clay_does():
    pressure = np.linspace(0.02, 0.3, 15)
    air = Record.of(pressure, 29 + 10 * constant_strength_ground(0.1, 0)(pressure))
    assert interpret_record(air, 0.0).flags == ("in_air",)
    assert interpret_record(air, 0.0, picks=Picks(0.02, 0.1)).status == "yielded"
    clay = made(constant_strength_ground(0.16, 0.08, 0.5), 2, top=0.34, seated=0.08)
    assert interpret_record(clay, 0.08).status == "yielded"


def test_a_test_with_volumes_is_reduced_as_menards():
    volume, creep = np.array([100, 150, 170, 190, 210, 230, 270, 350, 520.0]), [5, 2, 1, 1, 1, 1, 6, 16, 26]
    steps = {"pressure_mpa": 0.2 * np.arange(1, 10), "radius_mm": np.sqrt((535 + volume) / 0.21 / np.pi)}
    readings = READINGS.complete(pd.DataFrame({"test_id": "M", "volume_cm3": volume, "creep_cm3": creep, **steps}))
    tests = TESTS.frame([{"test_id": "M", "depth_m": 4.0, "probe_volume_cm3": 535.0}])
    found = interpret_site(tests, readings).results.iloc[0]
    assert found["em_mpa"] == pytest.approx(2.66 * (535 + 190) * 0.8 / 80)
    assert found["py_mpa"] == found["p_creep_mpa"] == pytest.approx(1.3, abs=0.05)
    review = Review(tests, None, readings)
    review.change("M", {"pick_py_mpa": 1.1})
    assert (review.rows["M"]["py_mpa"], review.interpretation("M").menard.py) == (1.1, 1.1)


def test_clay_too_soft_for_a_modulus_keeps_its_strength_and_limit_pressure():
    cu, limit = 0.02, 0.35
    radius = np.linspace(40.01, 54, 60)
    found = interpret_record(Record.of(limit + cu * np.log(1 - (40 / radius) ** 2), radius), 0.1)
    assert found.status == "unusable"
    assert (found.undrained.cu, found.undrained.limit_pressure) == pytest.approx((cu, limit), rel=0.1)
