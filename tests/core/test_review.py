"""What the dock shows after a change is what a run would give."""

import numpy as np
import pandas as pd
import pytest

from rockstrain.core.example.curves import Procedure, constant_strength_ground, generate_record
from rockstrain.core.pressuremeter.batch import interpret_site
from rockstrain.core.pressuremeter.settings import Settings
from rockstrain.core.review import Review
from rockstrain.core.tables.site import READINGS, TESTS

SETTINGS = Settings(poisson=0.2, method="continuous")


@pytest.fixture(scope="module")
def site():
    ground, procedure = constant_strength_ground(3.0, 0.25), Procedure(top=7, seated=0.5, loops=[4.5])
    record = generate_record(400, ground, procedure, np.random.default_rng(1))
    columns = {"test_id": "t 1", "seq": record.seq, "pressure_mpa": record.pressure, "radius_mm": record.radius}
    tests = TESTS.frame([{"test_id": "T1", "hole_id": "H", "depth_m": 40.0}])
    readings = READINGS.complete(pd.DataFrame(columns))
    return tests, interpret_site(tests, readings, SETTINGS).results, readings


@pytest.mark.parametrize("seed", range(5))
def test_any_run_of_changes_gives_the_results_of_a_run(site, seed):
    review, rng = Review(*site), np.random.default_rng(seed)
    for _ in range(3):
        start = int(rng.integers(0, 150))
        choices = [
            {"pick_py_mpa": rng.uniform(0, 8)},
            {"pick_from_mpa": rng.uniform(0.5, 1.5), "pick_to_mpa": rng.uniform(1, 3)},
            {"pick_exclude": review.toggled("T1", np.arange(start, start + 20))},
            {"review": rng.choice(["accepted", "rejected"]).item()},
        ]
        review.change("T1", choices[rng.integers(len(choices))])
        run = interpret_site(TESTS.frame([review.test("T1")]), site[2], SETTINGS)
        # Only a whole run compares a test with the others.
        names = [name for name in run.results if name not in ("flags", "message", "eps0_est_pct")]
        pd.testing.assert_frame_equal(review.results()[names].reset_index(drop=True), run.results[names])
        assert review.loops()["g_mpa"].tolist() == run.loops["g_mpa"].tolist()
        assert review.is_stale("T1")


def test_a_corrected_stress_or_a_new_version_makes_the_stored_result_stale(site):
    tests, results, readings = site
    assert Review(*site).stale() == 0
    assert Review(tests, results.assign(version="0.0.1"), readings).stale() == 1
    review = Review(tests.assign(sigma_h_mpa=1.5), results, readings)
    assert review.stale() == 1 and review.rows["T1"]["sigma_h_mpa"] == 1.5


def test_excluding_copes_with_an_endless_range(site):
    review = Review(site[0].assign(pick_exclude="3-999999999"), *site[1:])
    assert review.toggled("T1", np.array([0])) == f"1,3-{len(site[2])}"
