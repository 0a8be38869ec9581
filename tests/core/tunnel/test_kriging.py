from dataclasses import astuple, replace

import numpy as np
import pytest
from scipy.stats import norm

from rockstrain.core.example.random_ground import RandomGround
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.censored import condition
from rockstrain.core.tunnel.evidence import Reach, usable_tests
from rockstrain.core.tunnel.fitting import fit_covariance
from rockstrain.core.tunnel.ground import CheckSummary, Ground
from rockstrain.core.tunnel.kriging import krige
from rockstrain.core.tunnel.samples import Covariance, Samples
from rockstrain.core.tunnel.stability import Loading, screen


def on_axis(x):
    return np.column_stack([x, np.zeros((len(x), 2))])


def samples(x, values, bound=False):
    logs, count = np.log(values), len(x)
    return Samples(on_axis(x), logs, 0 * logs, np.full(count, bound), np.arange(count), np.full(count, "", object))


def estimate(tests, x, covariance=None):
    covariance = covariance or fit_covariance(tests).covariance
    return krige(tests, covariance, Reach(), on_axis(x), np.full(len(x), "", object))


def test_weights_and_variance_match_the_textbook_system():
    x, values, model = np.array([0.0, 70, 180]), np.array([1.0, 3, 2]), Covariance()
    system = np.ones((4, 4))
    system[:3, :3], system[3, 3] = 0.25 * np.exp(-abs(x - x[:, None]) / 100) + model.nugget * np.eye(3), 0
    target = np.append(0.25 * np.exp(-abs(x - 100) / 100), 1)
    solution = np.linalg.solve(system, target)
    found = estimate(samples(x, values), [100], model)
    assert found.log_strength[0] == pytest.approx(solution[:3] @ np.log(values))
    assert found.variance[0] == pytest.approx(0.25 - solution @ target)


def test_bounds_match_rejection_sampling():
    x = np.array([0.0, 40, 60, 75])
    matrix = np.exp(-abs(x - x[:, None]) / 100) + 0.05 * np.eye(4)
    values, bound = np.array([0.2, 0.5, 0.1, 0.6]), np.array([False, True, True, True])
    # With an unknown mean, only the differences from the measured test have a distribution.
    free = np.random.default_rng(0).multivariate_normal(np.zeros(4), matrix, 400_000)
    draws = values[0] + free - free[:, :1]
    kept = draws[(draws > values)[:, bound].all(axis=1)]
    found = condition(matrix[None], values[None], ~bound[None], bound[None])
    assert found.mean[0] == pytest.approx(kept.mean(axis=0), abs=0.01)
    # Expectation propagation is an approximation, good to about a tenth of these variances and 3 % of the chance.
    assert found.covariance[0] == pytest.approx(np.cov(kept.T), abs=0.04)
    assert found.log_likelihood[0] == pytest.approx(np.log(len(kept) / len(draws)), abs=0.03)
    assert found.pull[0].sum(axis=1) == pytest.approx(1, abs=1e-6)


@pytest.mark.parametrize("seed", range(8))
def test_a_bound_never_lowers_the_estimate_beside_it(seed):
    random, model = np.random.default_rng(seed), Covariance()
    x, values = random.uniform(0, 200, 6), np.exp(random.normal(0, 1, 6))
    without = estimate(samples(x, values), [100], model).log_strength[0]
    for limit in (1e-6, 0.5, 2, 1e6):
        found = estimate(samples([*x, 100], [*values, limit], np.arange(7) == 6), [100], model)
        assert found.log_strength[0] > without - 0.03
        assert found.weights.min() >= 0 and found.weights.sum() == pytest.approx(1)
        if limit == 1e-6:
            assert found.log_strength[0] == pytest.approx(without, abs=0.03) and not found.bounds_only[0]


def test_a_high_bound_is_not_turned_into_a_value_by_a_far_weak_test():
    assert estimate(samples([0, 180], [0.1, 30], [False, True]), [0, 180]).bounds_only.tolist() == [False, True]


def test_duplicates_at_one_point_are_averaged():
    found = estimate(samples([50, 50, 50], [1, 4, 2]), [50, 90])
    assert np.exp(found.log_strength) == pytest.approx(2) and (found.variance > 0).all()


@pytest.mark.parametrize("spacing", [20, 50, 100])
def test_one_weak_test_in_good_rock_is_neither_lost_nor_overshot(spacing):
    x = np.arange(0, 1001, spacing)
    found = np.exp(estimate(samples(x, np.where(x == 500, 0.5, 5)), np.arange(0, 1001, 10)).log_strength)
    assert 0.5 <= found.min() == found[50] < 1
    assert found.max() <= 5 + 1e-9 and found[:30].min() > 4


def test_few_tests_keep_the_default_ranges_and_given_ranges_are_kept():
    fit = fit_covariance(samples([0, 50, 100], [0.1, 9, 0.2]), vertical=7)
    assert not fit.fitted and fit.covariance.spread > 1
    assert replace(fit.covariance, spread=0.5) == Covariance(vertical=7)


def test_the_fit_finds_the_ranges_through_bounds_in_any_row_order():
    tests = usable_tests(RandomGround(1, 800, 12, spread=0.9, length=6000).investigate(80, 6, bounds=0.5)).tests
    fitted = Ground.from_tests(tests).covariance
    assert 500 < fitted.horizontal < 1300 and 8 < fitted.vertical < 18 and 0.7 < fitted.spread < 1.1
    assert astuple(Ground.from_tests(tests[::-1]).covariance) == pytest.approx(astuple(fitted), rel=1e-3)


def test_a_hole_is_never_checked_against_itself():
    results = RandomGround(2).investigate(25)
    odd = results["hole_id"] == results["hole_id"][0]
    checks = Ground.from_tests(usable_tests(results.assign(eps0_pct=results["eps0_pct"] * (1 + 99 * odd))).tests)
    errors = checks.cross_check()
    assert errors["error_ln"][odd].mean() == pytest.approx(-np.log(100), abs=1)
    assert CheckSummary.of(errors).rmse == pytest.approx(np.sqrt(np.nanmean(errors["error_ln"] ** 2)))


@pytest.mark.parametrize("bounds", [0, 0.5])
def test_intervals_hold_the_truth_nine_times_in_ten(bounds):
    held = []
    for seed in range(12):
        truth = RandomGround(seed, *[(100, 10), (300, 30), (1000, 50)][seed % 3])
        ground = Ground.from_tests(usable_tests(truth.investigate(20, bounds=bounds)).tests)
        stations = screen(truth.route.stations(20), ground, Loading()).dropna(subset=["ratio_hi"])
        true = truth.ratio(stations[[X, Y, Z]].to_numpy())
        held += list((stations["ratio_lo"] < true) & (true < stations["ratio_hi"]))
        median = stations["ratio"].fillna(np.sqrt(stations["ratio_lo"] * stations["ratio_hi"]))
        spread = np.log(stations["ratio_hi"] / median) / norm.ppf(0.95)
        assert stations["p_critical"].to_numpy() == pytest.approx(norm.cdf(0, np.log(median), spread))
    assert len(held) > 1000 and 0.85 <= np.mean(held) <= 0.95


def test_many_equal_bounds_at_one_point_stay_a_bound():
    model = Covariance(scatter=0.002)
    one, many = (
        estimate(samples([0] + [100] * count, [1] + [1.5] * count, np.arange(count + 1) > 0), [100], model)
        for count in (1, 20)
    )
    assert many.log_strength == pytest.approx(one.log_strength, abs=0.1)
    assert many.bounds_only[0] and many.floor[0] <= np.log(1.5) + 1e-9
