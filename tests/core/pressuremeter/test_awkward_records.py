"""Records as other rigs and other days make them."""

import numpy as np
import pytest

from rockstrain.core.example.curves import (
    Procedure,
    constant_strength_ground,
    elastic_ground,
    frictional_ground,
    generate_record,
)
from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.curve import draw_curve, draw_family, draw_strength_fit
from rockstrain.core.pressuremeter.audit import audit
from rockstrain.core.pressuremeter.course import Phase
from rockstrain.core.pressuremeter.interpret import interpret_record
from rockstrain.core.pressuremeter.record import Record
from rockstrain.core.pressuremeter.rows import curve_values
from rockstrain.core.pressuremeter.settings import Picks, Settings

GROUND = constant_strength_ground(3, 0.4)


def record(ground=GROUND, modulus=300, **procedure):
    procedure = Procedure(**{"top": 7, "seated": 0.5, "loops": (4, 5.5), **procedure})
    return generate_record(modulus, ground, procedure, np.random.default_rng(0))


def assert_recovered(made, tolerance=0.03, loops=2):
    found = interpret_record(made, 0.4)
    assert (found.py, found.shear_modulus) == pytest.approx((3, 300), rel=tolerance)
    assert len(found.loops) == loops
    return found


def test_phases_come_in_their_order():
    phases = assert_recovered(record()).phases
    order = [Phase(phase).name for phase in phases[np.append(True, np.diff(phases) != 0)] if phase != Phase.REJOINING]
    assert order == ["FREE", "SEATING", *["LOADING", "HOLD", "LOOP"] * 2, "LOADING", "UNLOADING"]


def test_no_noise_at_all():
    assert_recovered(record(noise=0), 0.01)


def test_no_seating_loops_or_unloading():
    pressure = np.linspace(0, 7, 100)
    assert_recovered(Record.of(pressure, 38 + 38 / 600 * GROUND(pressure)), 0.01, loops=0)


def test_loading_in_steps_with_creep_at_each():
    steps = np.arange(0.25, 7.01, 0.5)
    radius = 38 + 38 / 600 * GROUND(steps) - 0.5 * np.maximum(1 - steps / 0.6, 0)
    creeping = radius[:, None] - np.diff(radius, prepend=37)[:, None] * np.array([0.2, 0.08, 0])
    assert_recovered(Record.of(np.repeat(steps, 3), creeping.ravel()), 0.05, loops=0)
    assert_recovered(Record.of(steps, radius), 0.05, loops=0)


def test_a_fast_logger_with_a_noisy_pressure_gauge():
    made = record(readings=6000, hold=300)
    assert_recovered(Record.of(made.pressure + np.random.default_rng(1).normal(0, 0.004, len(made)), made.radius))


def test_a_radius_read_to_a_hundredth_of_a_millimetre():
    made = record()
    assert_recovered(Record.of(made.pressure, made.radius.round(2)))


@pytest.mark.parametrize(("column", "value"), [(0, 25.0), (0, 0.0), (0, np.nan), (1, 45.0), (1, 0.0), (1, 30.0)])
@pytest.mark.parametrize("position", [70, 130])
def test_one_wild_reading(column, value, position):
    made = record()
    (made.pressure, made.radius)[column][position] = value
    assert_recovered(made)


def test_staged_cycles_that_unload_almost_to_zero():
    pressure, radius, reached = [], [], 0.0
    for top in (2, 4, 6, 7):
        rising = np.arange(0.2, top + 0.01, 0.1)
        virgin = 38 + 38 / 600 * GROUND(np.maximum(rising, reached))
        loading = virgin - 0.04 * np.maximum(reached - rising, 0)
        pressure += [*rising, *rising[-2:0:-1]]
        radius += [*loading, *(loading[-1] - 0.04 * (top - rising[-2:0:-1]))]
        reached = top
    assert_recovered(Record.of(pressure, radius), loops=3)


def test_creep_that_stays_is_not_yield():
    made = record(elastic_ground, loops=(3, 4.5, 6))
    for top in (3, 4.5, 6):
        hold = np.flatnonzero(made.pressure >= top)[0]
        made.radius[hold:] += 0.03 * np.minimum(np.arange(len(made) - hold) / 8, 1)
    found = interpret_record(made, 0.4)
    assert (found.status, found.shear_modulus) == ("no_yield", pytest.approx(300, rel=0.05))


def test_a_membrane_that_never_meets_the_wall():
    share = np.linspace(0, 1, 60)
    assert interpret_record(Record.of(0.06 * share**0.6, 36 + 9 * share), 0.02).flags == ("too_soft",)


def test_late_seating_is_a_disturbed_wall():
    assert "disturbed" in interpret_record(record(seated=1.8), 0.4).flags
    assert "disturbed" not in interpret_record(record(seated=0.9), 0.4).flags


def test_picks_set_the_line_and_leave_readings_out():
    made = record()
    made.radius[40:60] += 0.05
    found = interpret_record(made, 0.4, picks=Picks(0.8, 2.8, excluded=((41, 60),)))
    assert (found.p_start, found.shear_modulus, found.py) == pytest.approx((0.8, 300, 3), rel=0.03)
    assert set(found.phases[40:60]) == {Phase.EXCLUDED}
    for picks in (Picks(20, 30), Picks(py=50), Picks(3, 2)):
        assert interpret_record(made, 0.4, picks=picks).flags[-1] == "bad_pick"


def test_without_a_stress_the_curve_gives_one_or_only_the_line_method_answers():
    found = interpret_record(record(), np.nan)
    assert (found.stress_from, found.py) == ("curve", pytest.approx(3, rel=0.03))
    found = interpret_record(Record.of([1, 2, 3, 4, 5], [38.1, 38.2, 38.3, 38.4, 39.9]), np.nan, picks=Picks(1, 3, 4))
    assert (set(found.by_method), found.strength) == ({"line"}, None) and "no_stress" in found.flags


def test_what_one_curve_cannot_resolve_widens_the_intervals():
    made = record(frictional_ground(1.5, 30, 0.8), top=6, noise=0.003)
    assert interpret_record(made, 0.8).strength.problem is None
    assert interpret_record(made, 0.8, Settings(fix_g=True)).strength.friction.value == pytest.approx(30, abs=3)
    held = interpret_record(made, 0.8, Settings(phi_residual=30, sigma_h_uncertainty=0)).strength.friction
    free = interpret_record(made, np.nan, Settings(phi_residual=30, fix_phi_residual=False)).strength.friction
    assert free.low < held.low < 30 < held.high < free.high and free.high - free.low > 2 * (held.high - held.low)


def test_cracking_is_flagged_where_the_stress_is_low():
    flags = [interpret_record(record(frictional_ground(c, 30, s), top=8), s).flags for c, s in ((3, 0.2), (0.4, 1.9))]
    assert ["tension" in own for own in flags] == [True, False]


def test_loops_give_their_power_law_and_symmetry():
    loops = interpret_record(record(noise=0), 0.4).loops
    assert [loop.beta for loop in loops] == pytest.approx([1 / 1.1] * 2, rel=0.01)
    for loop in loops:
        assert loop.eta * (2 * loop.strain) ** loop.beta == pytest.approx(loop.pressure_range, rel=0.05)
        assert loop.symmetry > 0.9


def test_audit_names_each_broken_rule():
    assert audit(interpret_record(record(), 0.4)) == []
    advice = " ".join(audit(interpret_record(record(top=5, loops=(2, 4, 4.05), readings=100, rate=6), 0.4)))
    for words in ("twice the yield", "Log more often", "ran at 6", "only after yield", "rejoined its course"):
        assert words in advice


def test_nonsense_never_raises_and_never_gives_an_impossible_value():
    rng = np.random.default_rng(0)
    for trial in range(400):
        count = int(rng.choice([0, 1, 4, 6, 12, 80]))
        pressure, radius = (
            np.cumsum(rng.normal(rng.choice([-1, 0, 1, 1]), rng.choice([0, 0.3, 2]), count)) for _ in "pr"
        )
        made = Record.of(pressure.round(trial % 3), 38 + radius * 10.0 ** -rng.integers(4))
        found = interpret_record(made, rng.choice([0, 0.5, 50, np.nan]))
        values = curve_values(found)
        if found.status == "unusable":
            assert values["message"]
        elif "too_stiff" in found.flags:
            assert values["e_lo_mpa"] > 0 and 0 < values["py_lo_mpa"] <= found.p_max
        else:
            assert found.shear_modulus > 0 and values["eps0_lo_pct"] >= 0
            assert not found.py > found.p_max
        if trial % 40 == 0:
            for draw, axes in zip((draw_curve, draw_family, draw_strength_fit), new_figure().subplots(3)):
                draw(axes, found, "$ not mathematics")
