import math

import numpy as np
import pandas as pd
import pytest

from rockstrain.core.example.triaxial import TriaxialRock
from rockstrain.core.plots.triaxial import envelope_figure
from rockstrain.core.rockmass.envelopes import Settings, fit_envelopes
from rockstrain.core.rockmass.power_law import MOHR, P0, PowerLaw, mohr_envelope
from rockstrain.core.rockmass.rock_strength import JointPlane, rocks_by_unit

ROCK = TriaxialRock()


def peaks(angles=(None,), cells=(0.1, 0.5, 1, 2), rock=ROCK, **more):
    rows = []
    for angle in angles:
        for cell in cells:
            residual = rock.residual.strength(cell)
            peak = max(rock.law(angle).strength(cell), residual)
            rows.append({"sigma3_mpa": cell, "q_peak_mpa": peak, "q_res_mpa": residual, "joint_deg": angle, **more})
    return pd.DataFrame(rows)


def test_both_forms_use_one_kilogram_force_per_square_centimetre():
    mean = np.array([20.0, 30, 50, 80])
    q = 6 * mean**0.55
    row = fit_envelopes(pd.DataFrame({"sigma3_mpa": P0 * (mean - q / 3), "q_peak_mpa": P0 * q})).table.iloc[0]
    assert (row.a_peak, row.beta_peak) == pytest.approx((6, 0.55))
    row = fit_envelopes(pd.DataFrame({"sigma3_mpa": P0 * (mean - q / 2), "q_peak_mpa": P0 * q})).table.iloc[0]
    assert (row.a_star_peak, row.b_star_peak) == pytest.approx((3, 0.55))


def test_ductile_tests_stay_out_of_the_peak_law_and_mark_the_prehistory_stress():
    table = fit_envelopes(peaks((None, 30, 60), (0.1, 0.5, 1, 2, 8, 12))).table
    assert table["beta_peak"].tolist() == pytest.approx([ROCK.law(angle).beta for angle in (None, 30, 60)])
    assert table["beta_res"].tolist() == pytest.approx([0.8] * 3)
    assert table["prehistory_mpa"].tolist() == pytest.approx([9] * 3)
    assert table["n_peak"].tolist() == [4] * 3 and "2 test(s) above" in table["message"][0]


def test_residuals_at_45_degrees_are_left_out_unless_wanted():
    tests = peaks((None, 45))
    tests.loc[tests["joint_deg"] == 45, "q_res_mpa"] *= 1.1
    assert fit_envelopes(tests).table["a_res"][0] == pytest.approx(ROCK.residual.a)
    kept = fit_envelopes(tests, Settings(keep_45=True)).table.iloc[0]
    assert kept.n_res == 8
    assert PowerLaw(kept.a_res, kept.beta_res).strength(1) / ROCK.residual.strength(1) == pytest.approx(1.05, abs=0.01)


def test_volume_line_of_ohya_tuff():
    tests = peaks()
    tests["v_res_pct"] = 10.1 * np.log10((tests["sigma3_mpa"] + tests["q_res_mpa"] / 3) / P0) - 12.3
    row = fit_envelopes(tests).table.iloc[0]
    assert (row.vc_res_pct, row.v0_res_pct) == pytest.approx((10.1, 12.3))
    assert math.isnan(row.vc_peak_pct)


def test_c_and_phi_of_a_mohr_coulomb_rock_and_of_a_chosen_range():
    cells = np.linspace(0, 2, 6)
    row = fit_envelopes(pd.DataFrame({"sigma3_mpa": cells, "q_peak_mpa": 4 * 3**0.5 + 2 * cells})).table.iloc[0]
    # A power law cannot follow a straight line with cohesion exactly.
    assert (row.c_mpa, row.phi_deg) == pytest.approx((2, 30), rel=0.02)
    low, high = (fit_envelopes(peaks(), Settings(*span)).table.iloc[0] for span in ((0.1, 0.5), (1.5, 2)))
    assert low.phi_deg > high.phi_deg + 3 and low.c_mpa < high.c_mpa


def test_interval_of_beta_covers_the_truth():
    rng, truth, hits = np.random.default_rng(0), peaks(cells=np.linspace(0, 3, 8)).drop(columns="q_res_mpa"), 0
    for _ in range(40):
        row = fit_envelopes(truth.assign(q_peak_mpa=truth["q_peak_mpa"] * rng.lognormal(0, 0.03, 8))).table.iloc[0]
        hits += row.beta_lo_peak < ROCK.beta_peak < row.beta_hi_peak
    assert 32 <= hits < 40


@pytest.mark.parametrize(
    ("cells", "strengths", "words"),
    [([0, 1], [4, 6], "needs 3"), ([0, 0, 0], [4, 5, 6], "same σ3"), ([0, 1, 2], [9, 6, 3], "falls")],
)
def test_no_law_without_the_tests_for_one(cells, strengths, words):
    found = fit_envelopes(pd.DataFrame({"sigma3_mpa": cells, "q_peak_mpa": strengths}))
    assert found.table[["beta_peak", "beta_res", "c_mpa"]].isna().all().all()
    assert words in found.table["message"][0]
    envelope_figure(found.tests, found.table).canvas.draw()


def test_scattered_angles_can_be_pooled():
    tests = peaks([60]).assign(joint_deg=[57, 59, 61, 64])
    assert fit_envelopes(tests).table["beta_peak"].isna().all()
    assert fit_envelopes(tests, Settings(angle_step=15)).table["joint_deg"].tolist() == [60]


def test_mohr_envelope_touches_the_circles_and_cuts_none():
    law, centres = PowerLaw(4, 0.55, MOHR), np.linspace(2, 9, 30)
    sigma, tau = mohr_envelope(law, centres)
    clearance = np.hypot(sigma[:, None] - centres, tau[:, None]) - law.shear(centres)
    assert clearance.min(axis=1) == pytest.approx(0, abs=1e-9)


def test_plane_of_weakness_slides_when_its_own_stresses_say_so():
    alpha = np.array([35.0, 50, 60, 85])
    q = JointPlane(0.3, 28).strength(1.5, alpha)
    normal, shear = 1.5 + q * np.cos(np.radians(alpha)) ** 2, q / 2 * np.sin(np.radians(2 * alpha))
    assert shear == pytest.approx(0.3 + normal * math.tan(math.radians(28)))


@pytest.mark.parametrize("angles", [(None,), (None, 60), (None, 30, 45, 60), (0, 90), (None, 15, 75)])
def test_jointed_strength_has_its_trough_near_60_and_stays_within_the_bounds(angles):
    [rock] = rocks_by_unit(fit_envelopes(peaks(angles)).table).values()
    alpha = np.linspace(0, 90, 181)
    for cell in (0, 0.5, 2):
        state = rock.at(cell)
        q = state.jointed(alpha)
        assert (state.residual <= q).all() and (q <= state.intact).all()
        assert 55 <= alpha[q.argmin()] <= 65 and q[[0, -1]] == pytest.approx(state.intact)
    for angle in filter(None, angles):
        assert rock.at(0.5).jointed(np.array([angle]))[0] == pytest.approx(ROCK.law(angle).strength(0.5), rel=0.015)
    assert np.ptp(rock.at(10).jointed(alpha)) == 0
