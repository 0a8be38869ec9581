"""Ménard tests in generated ground, whose answers are known in closed form."""

import math

import numpy as np
import pytest

from rockstrain.core.menard.flags import MENARD_FLAGS
from rockstrain.core.menard.interpret import interpret_menard, result_values
from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.menard import draw_menard
from rockstrain.core.pressuremeter.settings import Picks
from rockstrain.core.tables.results import RESULTS

CELL, POCKET = 535.0, 100.0


def clay(shear=12.0, stress=0.3, strength=0.7, top=0.85, steps=12, random=None):
    """Gibson and Anderson's cavity, loaded to a share of its limit: the steps, and the true Py and pLM."""
    py, limit = stress + strength, stress + strength * (1 + math.log(shear / strength))
    pressure = np.linspace(stress, top * limit, steps)
    strain = np.where(pressure < py, (pressure - stress) / shear, np.exp((pressure - limit) / strength))
    volume = (CELL + POCKET) / (1 - strain) - CELL
    creep = 1 + 12 * np.maximum(pressure - py, 0) / strength
    pressure, volume, creep = np.r_[stress / 3, pressure], np.r_[POCKET / 3, volume], np.r_[6, creep]
    if random is not None:
        volume, creep = (np.round(values + random.normal(0, 0.4, steps + 1)) for values in (volume, creep))
    return (pressure, volume, creep), py, limit + strength * math.log(0.5)


def test_the_three_values_are_recovered():
    random, held, limits = np.random.default_rng(3), 0, 0
    for _ in range(40):
        strength = random.uniform(0.2, 1.2)
        shear = strength * random.uniform(12, 30)
        steps, py, plm = clay(shear, random.uniform(0.1, 0.5), strength, 0.76, 10, random)
        found = interpret_menard(*steps, CELL)
        assert found.status == "yielded"
        # The standard's straight part runs on past yield, so its modulus is below the ground's.
        assert 0.65 < found.em / (2.66 * shear) < 1.02
        assert found.p_creep == pytest.approx(py, rel=0.15)
        assert found.plm == pytest.approx(plm, rel=0.1) or found.plm_lo < plm
        held, limits = held + (found.py_lo <= py <= found.py_hi), limits + (found.plm > 0)
    assert held >= 34 and limits >= 36


def test_a_limit_that_was_reached_is_measured():
    steps, _, plm = clay(top=0.9, steps=25)
    found = interpret_menard(*steps, CELL)
    assert found.plm == pytest.approx(plm, rel=0.01) and "plm_extrapolated" not in found.flags


def test_bounds_are_true_for_tests_that_stop_near_yield():
    random = np.random.default_rng(4)
    for _ in range(60):
        steps, py, plm = clay(top=random.uniform(0.22, 0.45), steps=9, random=random)
        found = interpret_menard(*steps, CELL)
        assert found.status != "unusable" and found.py_lo < 1.1 * py
        assert not found.plm_lo > plm and not found.plm > 1.1 * plm


def test_a_test_that_stays_elastic_gives_bounds_and_advice():
    steps, *_ = clay(top=0.24)
    values = result_values(interpret_menard(*steps, CELL), 0.3)
    assert values["status"] == "no_yield" and "py_mpa" not in values and math.isnan(values["plm_mpa"])
    assert 0.7 * steps[0][-1] < values["py_lo_mpa"] < values["plm_lo_mpa"] == steps[0][-1]
    assert "Load beyond" in values["advice"]


def test_the_fields_are_declared_and_agree_with_each_other():
    values = result_values(interpret_menard(*clay()[0], CELL), 0.25)
    assert set(values) <= {*RESULTS.names, "em_mpa", "p_creep_mpa", "plm_mpa", "plm_lo_mpa"}
    assert values["em_mpa"] / values["e_mpa"] == pytest.approx(1.33 / 1.25)
    assert values["eps0_pct"] == pytest.approx(125 * values["p_creep_mpa"] / values["e_mpa"])
    assert values["eps0_lo_pct"] < values["eps0_pct"] < values["eps0_hi_pct"]


def test_without_creep_the_bend_gives_py_but_no_creep_pressure():
    (pressure, volume, creep), py, _ = clay(steps=16)
    found = interpret_menard(pressure, volume, creep * np.nan, CELL)
    assert math.isnan(found.p_creep) and found.py == pytest.approx(py, rel=0.3) and "no_creep_break" in found.flags


def test_picks_replace_the_automatic_values():
    (pressure, volume, creep), *_ = clay()
    found = interpret_menard(pressure, volume, creep, CELL, Picks(pressure[2] + 0.01, pressure[4], 1.2, ((13, 13),)))
    assert (found.p1, found.p2, found.p_creep, found.p_max) == (pressure[2], pressure[4], 1.2, pressure[11])
    slope = (pressure[4] - pressure[2]) / (volume[4] - volume[2])
    assert found.em == pytest.approx(2.66 * (CELL + (volume[2] + volume[4]) / 2) * slope)
    assert result_values(found, 0.3)["basis"] == "manual"
    for picks in (Picks(py=99), Picks(2, 1), Picks(start=99)):
        assert "pick_off_steps" in interpret_menard(pressure, volume, creep, CELL, picks).flags


def test_a_cycle_of_unloading_changes_nothing():
    steps, *_ = clay()
    cycled = [np.insert(values, 4, values[[2, 1, 2]]) for values in steps]
    assert result_values(interpret_menard(*cycled, CELL), 0.3) == pytest.approx(
        result_values(interpret_menard(*steps, CELL), 0.3), nan_ok=True
    )


def test_any_numbers_give_a_result_with_reasons():
    random = np.random.default_rng(5)
    for trial in range(200):
        steps = np.round(np.cumsum(random.normal(0.5, 1, (3, random.integers(0, 12))), axis=1) * [[1], [trial], [2]])
        steps[random.random(steps.shape) < 0.05] = np.nan
        found = interpret_menard(*steps, CELL if trial % 20 else math.nan)
        assert found.flags and set(found.flags) <= set(MENARD_FLAGS) and result_values(found, 0.3)["message"]
        assert found.status == "unusable" or (found.em > 0 and found.py_lo > 0)


@pytest.mark.parametrize(("top", "words"), [(0.76, ["Py = pf =", "pLM ="]), (0.24, ["Py >", "pLM >"])])
def test_the_drawing_names_what_was_found(top, words):
    figure = new_figure()
    axes = figure.add_subplot()
    draw_menard(axes, interpret_menard(*clay(top=top)[0], CELL))
    figure.canvas.draw()
    assert all(any(text.get_text().startswith(word) for text in axes.texts) for word in words)
