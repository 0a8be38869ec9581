import numpy as np
import pytest

from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.trends import draw_critical_strain, draw_stiffness, draw_yield_with_depth
from rockstrain.core.pressuremeter import trend
from rockstrain.core.pressuremeter.batch import interpret_site
from rockstrain.core.pressuremeter.depth_strength import fit_depth, strength_tables
from rockstrain.core.pressuremeter.models import yield_pressure
from rockstrain.core.tables.results import LOOPS, RESULTS
from rockstrain.core.tables.site import TESTS

STRESS = np.linspace(0.2, 1.6, 12)


def test_depth_intervals_hold_the_truth_nine_times_in_ten():
    rng = np.random.default_rng(0)
    fits = [fit_depth(STRESS, yield_pressure(1.5, 25, STRESS) + rng.normal(0, 0.05, 12)) for _ in range(400)]
    assert 0.85 <= np.mean([fit.friction.low <= 25 <= fit.friction.high for fit in fits]) <= 0.95
    assert 0.85 <= np.mean([fit.cohesion.low <= 1.5 <= fit.cohesion.high for fit in fits]) <= 0.95


def test_odd_tests_are_set_aside_even_at_the_ends():
    py = yield_pressure(1.5, 25, STRESS) + np.random.default_rng(0).normal(0, 0.01, 12)
    py[[0, 5, 11]] *= [1.5, 0.6, 0.5]
    fit = fit_depth(STRESS, py)
    assert np.flatnonzero(~fit.used).tolist() == [0, 5, 11]
    assert fit.friction.value == pytest.approx(25, abs=1)


@pytest.mark.parametrize(("slope", "intercept"), [(0.9, 1), (2.1, 1), (1.5, -0.1)])
def test_outside_the_valid_range_there_is_no_answer(slope, intercept):
    fit = fit_depth(STRESS, slope * STRESS + intercept)
    assert (fit.slope, fit.cohesion, fit.friction) == (pytest.approx(slope), None, None)


@pytest.mark.parametrize(("single", "warned"), [(15, True), (25, False)])
def test_a_friction_angle_above_that_of_the_single_curves_is_remarked(single, warned):
    py = yield_pressure(1.5, 25, STRESS) + np.random.default_rng(0).normal(0, 0.02, 12)
    tests = [{"status": "yielded", "sigma_h_mpa": s, "py_mpa": p, "phi_deg": single} for s, p in zip(STRESS, py)]
    assert ("reads high" in (strength_tables(RESULTS.frame(tests))[0]["message"][0] or "")) == warned


def reported_site():
    modulus = np.geomspace(100, 5000, 10)
    strain = 20 * modulus**-0.5
    strain[4] *= 4
    tests = [
        {"test_id": f"T{n}", "depth_m": 10 + n, "unit": "tuff", "rep_e_mpa": e, "rep_py_mpa": eps / 100 * e / 1.3}
        for n, (e, eps) in enumerate(zip(modulus, strain))
    ]
    tests.append({"test_id": "disturbed", "unit": "tuff", "rep_e_mpa": 50, "rep_py_mpa": 1.2, "rep_ps_mpa": 0.6})
    return interpret_site(TESTS.frame(tests))


def test_trend_is_recovered_and_its_outlier_flagged():
    site = reported_site()
    for fitted in site.trends.itertuples():
        assert (fitted.b, fitted.exponent, fitted.n_tests) == pytest.approx((20, -0.5, 9))
    assert site.trends["unit"].tolist() == [None, "tuff"]
    assert site.results["test_id"][trend.has_flag(site.results, "off_trend")].tolist() == ["T4"]
    assert site.results["test_id"][trend.has_flag(site.results, "outside_band")].tolist() == ["T4", "disturbed"]


def test_estimates_are_for_bounds_alone_and_never_below_them():
    trends = trend.site_trends(reported_site().results)
    tests = RESULTS.frame(
        {"status": status, "e_mpa": 400, "eps0_lo_pct": bound}
        for status, bound in (("no_yield", 0.5), ("no_yield", 1.5), ("yielded", 0.5))
    )
    assert trend.judge_by_trend(tests, trends)[2] == pytest.approx([1, 1.5, np.nan], nan_ok=True)


def test_a_units_power_law_is_that_of_its_loops():
    loops = LOOPS.frame({"unit": "a", "g_mpa": 400, "strain_pct": s, "eta_mpa": 150, "beta": 0.8} for s in (0.1, 0.4))
    [law] = trend.stiffness_table(loops).itertuples()
    assert (law.eta_mpa, law.beta, law.n_loops) == pytest.approx((150, 0.8, 2))


def test_plots_draw_or_say_why_not():
    results = reported_site().results
    figure = new_figure()
    full, depth, *empty = figure.subplots(5)
    draw_critical_strain(full, results, "T1")
    draw_yield_with_depth(depth, results, test_id="T1")
    draw_critical_strain(empty[0], RESULTS.frame())
    draw_yield_with_depth(empty[1], RESULTS.frame())
    draw_stiffness(empty[2], LOOPS.frame())
    assert full.lines and depth.lines and all(axes.texts and not axes.lines for axes in empty)
