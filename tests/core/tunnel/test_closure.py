import numpy as np
import pandas as pd
import pytest
from scipy.integrate import solve_ivp
from scipy.optimize import brentq

from rockstrain.core.errors import InputError
from rockstrain.core.progress import PythonLog, silent
from rockstrain.core.tables.results import RESULTS, split_flags
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.alignment import Alignment
from rockstrain.core.tunnel.closure import stored_curve
from rockstrain.core.tunnel.convergence import GroundCurve, ring
from rockstrain.core.tunnel.reaches import watch_reaches
from rockstrain.core.tunnel.route import Route
from rockstrain.core.tunnel.screening import Options, screen_route

WORKED = GroundCurve(modulus=1000, poisson=0.3, stress=5, cohesion=0.5, friction_deg=25)


def test_the_worked_values_of_the_ground():
    assert WORKED.critical == pytest.approx(2.434, abs=5e-4)
    assert 100 * WORKED.closure(np.array([0, 0.5, 1, 3])) == pytest.approx([2.097, 1.163, 0.750, 0.260], abs=5e-4)
    assert WORKED.pressure_for(0.01) == pytest.approx(0.658, abs=5e-4) and WORKED.pressure_for(0.03) == 0


def test_the_worked_values_of_the_ring():
    (stiffness, capacity), share = ring(5, 0.25, 20_000, 30), WORKED.share_behind_face(2 / 5)
    load = WORKED.load_on(stiffness, share * WORKED.closure())
    found = share, stiffness / 1000, capacity, load, 100 * WORKED.closure(load), capacity / load
    assert found == pytest.approx((0.417, 1.082, 1.463, 0.726, 0.941, 2.01), abs=6e-4, rel=3e-3)


def integrated(modulus, poisson, stress, cohesion, friction, pressure):
    """Equilibrium outwards to the elastic ground, then the movement inwards, with no plastic change of volume."""
    sine = np.sin(np.radians(friction))

    def hoop(radial):
        return (radial * (1 + sine) + 2 * cohesion * np.cos(np.radians(friction))) / (1 - sine)

    accuracy = {"rtol": 1e-10, "atol": 1e-13}
    radial = solve_ivp(lambda r, s: (hoop(s) - s) / r, (1, 60), [pressure], dense_output=True, **accuracy).sol
    edge = brentq(lambda r: radial(r)[0] + hoop(radial(r)[0]) - 2 * stress, 1, 60)

    def slope(r, u):
        return (1 + poisson) * (1 - 2 * poisson) / modulus * (radial(r) + hoop(radial(r)) - 2 * stress) - u / r

    start = (1 + poisson) / modulus * (stress - radial(edge)[0]) * edge
    return solve_ivp(slope, (edge, 1), [start], **accuracy).y[0, -1]


@pytest.mark.parametrize("seed", range(6))
def test_the_ground_curve_agrees_with_a_numerical_integration(seed):
    *ground, pressure = np.random.default_rng(seed).uniform((300, 0.2, 4, 0.3, 10, 0), (3000, 0.45, 8, 1, 40, 0.5))
    assert GroundCurve(*ground).closure(pressure) == pytest.approx(integrated(*ground, pressure), rel=1e-6)


def screened(tests, lines=None, strength=None, classes=None, **options):
    """The ground is at 205, so an axis at 0 has pv = 5 MPa."""
    lines = [Alignment.from_lines(name, [line]) for name, line in (lines or {"A": [(0, 0, 0), (200, 0, 0)]}).items()]
    route = Route(tuple(lines), 10.0, lambda xy: np.full(len(xy), 205.0))
    given = Options(step=50, **options)
    return screen_route(route, RESULTS.frame(tests), given, PythonLog(), strength, support_classes=classes)


def ground(cohesion=0.5, friction=25.0, y=0, level=0, places=(0, 100, 200), **more):
    py = cohesion * np.cos(np.radians(friction)) + (1 + np.sin(np.radians(friction))) * 5
    values = {"status": "yielded", "e_mpa": 1000.0, "py_mpa": py, "sigma_h_mpa": 5.0, "depth_m": 205.0 - level}
    values |= {"c_mpa": cohesion, "phi_deg": friction, **more}
    return [{"test_id": f"{x}/{y}/{level}", "hole_id": f"{x}/{y}", X: x, Y: y, Z: level, **values} for x in places]


def middle(found):
    return found.stations.iloc[2].to_dict()


@pytest.mark.parametrize("source", ["curves", "table"])
def test_a_station_has_the_worked_closure_inside_an_interval(source):
    table = pd.DataFrame({"unit": [None], "c_mpa": 0.5, "phi_deg": 25.0})
    found = screened(ground()) if source == "curves" else screened(ground(c_mpa=None), strength=table)
    station = middle(found)
    assert (station["conv_pct"], station["support_mpa"]) == pytest.approx((2.097, 0.658), rel=0.04)
    assert station["conv_lo_pct"] < 1.8 < 2.4 < station["conv_hi_pct"] and station["strength_from"] == source
    assert station["class"] == "caution" and station["p_squeeze"] > 0.9
    assert watch_reaches(found.stations)["concern"][0] == "squeezing"
    pressures, band = stored_curve(station)
    assert band[1] == pytest.approx(100 * WORKED.closure(pressures), rel=0.04)


def test_support_pressure_and_limit_are_honoured():
    station = middle(screened(ground(), support_pressure=1, strain_limit=1.163))
    assert (station["conv_pct"], station["support_mpa"]) == pytest.approx((0.750, 0.5), rel=0.04)
    assert station["p_squeeze"] > 0.9


def test_ground_without_cohesion_says_that_it_cannot_stand():
    station = middle(screened(ground(0.0, 30.0), lining_thickness=0.3))
    assert {"cannot_stand", "no_support"} <= set(split_flags(station["flags"])) and station["p_squeeze"] == 1
    assert np.isnan([station["conv_pct"], station["safety"]]).all() and 0 < station["support_mpa"] < 5


def test_the_trade_of_c_against_friction_narrows_the_support_more_than_the_closure():
    ridge = "[[0.1,30.2],[0.3,27.6],[0.5,25],[0.7,22.5],[0.9,20.1]]"
    plain, traded = middle(screened(ground())), middle(screened(ground(ridge=ridge)))
    assert (
        traded["conv_hi_pct"] > 1.3 * plain["conv_hi_pct"] and traded["support_hi_mpa"] < 1.2 * plain["support_hi_mpa"]
    )


@pytest.mark.parametrize(("bound", "proven"), [(12.0, True), (9.0, False)])
def test_a_test_that_never_yielded_can_prove_the_ground_elastic(bound, proven):
    station = middle(screened(ground(c_mpa=None, py_mpa=None, py_lo_mpa=bound, status="no_yield", e_mpa=5000.0)))
    assert (station["strength_from"] == "elastic") == proven
    assert station["conv_pct"] == pytest.approx(0.13 if proven else np.nan, rel=0.02, nan_ok=True)


def test_a_low_stress_from_depth_does_not_help_to_prove_it():
    bound = {"c_mpa": None, "py_mpa": None, "py_lo_mpa": 9.0, "status": "no_yield", "sigma_h_mpa": 2.2}
    assert middle(screened(ground(**bound, stress_from="given")))["strength_from"] == "elastic"
    assert middle(screened(ground(**bound, stress_from="depth")))["strength_from"] is None


def test_tests_that_look_disturbed_still_give_the_closure():
    assert middle(screened(ground(flags="disturbed")))["conv_pct"] == pytest.approx(2.097, rel=0.04)


def test_a_ring_gets_its_worked_load():
    station = middle(screened(ground(), lining_thickness=0.25))
    assert [station[name] for name in ("load_mpa", "closure_pct", "safety")] == pytest.approx(
        [0.726, 0.941, 2.01], 0.05
    )


def test_the_lightest_class_that_suffices_is_chosen_for_each_reach():
    classes = pd.DataFrame({"name": ["Heavy", "Light", "Bolts"], "thickness_m": [0.3, 0.05, None]})
    classes = classes.assign(stiffness_mpa=[None, None, 20], capacity_mpa=[None, None, 0.1])
    tests = ground(places=(0, 100)) + ground(6.0, 35.0, places=(500, 600), e_mpa=8000.0)
    found = screened(tests, {"A": [(0, 0, 0), (600, 0, 0)]}, classes=classes, max_distance=120)
    assert found.support_reaches[["support_class", "length_m"]].values.tolist() == [["Heavy", 225], ["Bolts", 225]]
    with pytest.raises(InputError, match="Bolts"):
        screened(tests, classes=classes.assign(capacity_mpa=None))


LINES = {name: [(0, y, 0), (200, y, 0)] for name, y in (("A", 0), ("B", 1000))}


def test_the_route_in_sound_ground_is_the_better():
    routes = screened(ground() + ground(8.0, 35.0, y=1000, e_mpa=8000.0), LINES).routes
    assert routes[["alignment", "better", "squeeze_m"]].values.tolist() == [["B", True, 0], ["A", False, 200]]


@pytest.mark.parametrize("other", [[], ground(y=1000, c_mpa=None)])
def test_a_route_does_not_win_because_it_is_untested(other):
    routes = screened(ground() + other, LINES).routes.set_index("alignment")
    assert not routes["better"]["B"] and routes["rank"]["A"] == 1


def test_the_picture_of_levels_shows_a_better_level_and_is_blank_where_nothing_is_known():
    found = screened(ground() + ground(8.0, 35.0, level=100))
    cells = found.levels(silent)

    def at(level):
        return set(cells["class"][(cells["low_m"] <= level) & (level < cells["high_m"])])

    assert (at(0), at(100), at(180)) == ({"caution"}, {"stable"}, set())
