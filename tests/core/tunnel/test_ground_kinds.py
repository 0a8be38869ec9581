"""The ways in which a map can be sure and wrong, each on made-up ground. The surface is at 100 and the axis at 60."""

import numpy as np
import pandas as pd
import pytest

from rockstrain.core.example.random_cores import drill_cores
from rockstrain.core.example.random_ground import RandomGround
from rockstrain.core.geology.hoek_brown import modulus_share, mohr_coulomb
from rockstrain.core.progress import PythonLog
from rockstrain.core.tables.results import RESULTS, split_flags
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.alignment import Alignment
from rockstrain.core.tunnel.investigation import Investigation
from rockstrain.core.tunnel.route import Route
from rockstrain.core.tunnel.screening import Options, screen_route

PLACES = (0, 100, 200, 300, 400)
ROUTE = Route((Alignment.from_lines("1", [[(0, 0, 60), (400, 0, 60)]]),), 10.0, lambda xy: np.full(len(xy), 100.0))
#: pv under the 35 m of cover, in MPa. With K = 1 the ratio is Py over this.
PV = 0.875
CLAY, SAND, SANDSTONE = "Firm grey CLAY", "Dense brown SAND", "Strong grey SANDSTONE"


def field(depth, py, modulus=1000.0, places=PLACES, **more):
    return [
        {"test_id": f"B{x}@{depth}", "hole_id": f"B{x}", "depth_m": depth, X: x, Y: 0, Z: 100 - depth}
        | {"status": "yielded", "py_mpa": py, "e_mpa": modulus, **more}
        for x in places
    ]


def per_hole(rows, places=PLACES):
    return pd.DataFrame([{"hole_id": f"B{x}", **row} for x in places for row in rows])


def logs(*layers):
    """From (base, description) pairs, the same in every hole."""
    tops = [0, *(base for base, _ in layers)]
    return per_hole([{"top_m": top, "base_m": base, "description": text} for top, (base, text) in zip(tops, layers)])


def screened(tests=(), options=None, **tables):
    holes = pd.DataFrame({"hole_id": [f"B{x}" for x in PLACES], "ground_level_m": 100.0, X: PLACES, Y: 0.0})
    given = Investigation(holes, **tables)
    return screen_route(ROUTE, RESULTS.frame(tests), options or Options(step=50), PythonLog(), given=given)


def at(found, chainage=200):
    station = found.stations.set_index("chainage_m").loc[chainage].to_dict()
    return {**station, "flags": split_flags(station["flags"])}


def test_clay_above_says_nothing_of_the_sandstone_below():
    found = screened(field(10, 0.4, 20), strata=logs((20, CLAY), (70, SANDSTONE)))
    assert set(found.stations["class"]) == {"unknown"} and set(found.stations["ground"]) == {"rock"}
    assert "other_ground" in at(found)["flags"] and at(found)["rockhead_m"] == pytest.approx(80, abs=1)
    assert set(found.left_out["reason"]) == {"other_ground"}


def test_rock_above_says_nothing_of_the_sand_below():
    station = at(screened(field(20, 9.0), strata=logs((28, "Strong DOLERITE"), (70, SAND))))
    assert (station["class"], station["ground"]) == ("unknown", "soil")
    assert {"soil", "other_ground"} <= set(station["flags"])


@pytest.mark.parametrize(("py", "kind"), [(3.0, "unknown"), (1.3, "caution"), (0.7, "critical")])
def test_soil_is_never_stable_and_may_be_worse(py, kind):
    station = at(screened(field(40, py, 80), strata=logs((70, CLAY))))
    assert station["class"] == kind and "soil" in station["flags"] and "for rock" in station["message"]
    assert np.isnan(station["ratio"]) == (kind == "unknown")


@pytest.mark.parametrize("more", [{"modulus": 25.0}, {"modulus": 200.0, "unit": "Clay"}, {"ground": "Soil"}])
def test_without_logs_soft_tests_or_tests_in_soil_prove_nothing_stable(more):
    station = at(screened(field(40, 3.0, **more)))
    assert station["class"] == "unknown" and {"soft_ground", "soil"} & set(station["flags"])


def test_a_mixed_face_takes_the_worse_of_its_two_grounds():
    strata = logs((39, CLAY), (70, SANDSTONE))
    assert at(screened(field(42, 9.0), strata=strata))["class"] == "caution"
    station = at(screened(field(42, 9.0) + field(36, 0.7, 30), strata=strata))
    assert (station["class"], station["ground"]) == ("critical", "mixed")


def test_the_user_can_correct_the_log():
    strata = logs((70, "Structureless CHALK composed of sandy SILT"))
    assert at(screened(field(40, 9.0), strata=strata.assign(ground="rock")))["class"] == "stable"
    assert at(screened(field(40, 9.0), strata=strata.assign(ground="soil")))["class"] == "unknown"


def test_thin_units_of_one_kind_share_their_tests():
    layers = [(base, ("Weak SILTSTONE", SANDSTONE, "Weak MUDSTONE")[base % 3]) for base in range(1, 70)]
    assert set(screened(field(30.5, 9.0), strata=logs(*layers)).stations["class"]) == {"stable"}


def test_dolerite_does_not_speak_for_untested_mudstone():
    station = at(screened(field(25, 20.0, 9000), strata=logs((30, "Strong DOLERITE"), (70, "Weak MUDSTONE"))))
    assert station["class"] == "unknown" and "weaker_rock" in station["flags"]


def test_a_face_in_the_weaker_of_two_tested_rocks_rests_on_that_one():
    strata = logs((33, "Strong DOLERITE"), (70, "Weak MUDSTONE"))
    stations = screened(field(32, 30.0, 9000) + field(55, 1.5, 300), strata=strata).stations
    assert set(stations["class"]) == {"caution"} and set(stations["material"]) == {"mudstone"}
    assert stations["ratio"].tolist() == pytest.approx([1.5 / PV] * 9, rel=0.03)


def test_cohesionless_ground_tested_deeper_is_not_stable():
    # With c = 0 and φ = 30°, Py = 1.5 σh: 2.44 MPa at 65 m and 1.5 MPa at the axis.
    station = at(screened(field(65, 1.5 * 0.025 * 65)))
    assert station["class"] == "caution" and "deeper_test" in station["flags"]
    assert station["ratio"] == pytest.approx(1.5 / PV) and station["ratio_lo"] < station["ratio"]
    assert at(screened(field(65, 9.0)))["ratio"] == pytest.approx(9 / PV)


def test_a_deeper_bound_proves_only_what_it_would_at_the_tunnel():
    station = at(screened(field(65, None, status="no_yield", py_lo_mpa=2.4)))
    assert station["class"] == "unknown" and "deeper_test" in station["flags"] and station["ratio_min"] < 2


def test_disturbed_tests_count_where_they_make_the_class_worse_and_nowhere_else():
    sound = field(40, 5.0, places=(0, 100, 300, 400))
    station = at(screened(sound + field(40, 1.1, places=[200], flags="disturbed")))
    assert station["class"] == "caution" and "disturbed" in station["flags"]
    found = screened(field(40, 1.2, places=(0, 100, 300, 400)) + field(40, 9.0, places=[200], flags="disturbed"))
    assert at(found)["ratio"] == pytest.approx(1.2 / PV) and found.left_out["reason"].tolist() == ["disturbed"]


@pytest.mark.parametrize(
    "left_out",
    [{"py": 0.05, "doubt": "Looks like kgf/cm²."}, {"py": None, "status": "unusable", "flags": "too_soft"}],
)
def test_a_weak_test_that_was_left_out_holds_its_station_back(left_out):
    found = screened(field(40, 5.0, places=(0, 100, 300, 400)) + field(40, places=[200], **left_out))
    assert at(found)["class"] == "unknown" and "weaker_left_out" in at(found)["flags"]
    assert at(found, 0)["class"] == "stable"


@pytest.mark.parametrize(
    ("more", "kind", "flag"),
    [
        ({"doubt": "Too low.", "doubt_kind": "unit"}, "unknown", "no_test"),
        ({"doubt": "Too low."}, "unknown", "no_test"),
        ({"modulus": 0.5}, "unknown", "no_test"),
        ({"doubt": "May be net.", "doubt_kind": "net"}, "critical", "doubted"),
        ({"doubt": "Too low.", "doubt_kind": "unit", "review": "accepted"}, "critical", None),
    ],
)
def test_a_doubted_test_classes_nothing_until_it_is_settled(more, kind, flag):
    station = at(screened(field(40, 0.6, **more)))
    assert station["class"] == kind and station["flags"] == [flag] * bool(flag)


def test_water_above_the_ground_is_in_the_load():
    for given in ({"water": per_hole([{"depth_m": -20.0}])}, {"options": Options(step=50, water_level=120)}):
        station = at(screened(field(40, 2.0), strata=logs((70, SANDSTONE)), **given))
        assert station["pv_mpa"] == pytest.approx(PV + 0.1962) and station["water_head_m"] == pytest.approx(60)
        assert station["class"] == "caution" and "under_water" in station["flags"]


def cores(ucs, **more):
    return per_hole([{"depth_m": depth, "ucs_mpa": ucs, **more} for depth in (32.0, 37.0, 42.0, 47.0)])


def test_hoek_and_his_coauthors_example():
    assert mohr_coulomb(50, 45, 10, 2.7) == pytest.approx((0.583, 47.16), abs=0.005)
    assert modulus_share(45) == pytest.approx(0.2236, abs=1e-4)


def test_cores_alone_give_a_map_with_a_wide_error():
    found = screened(rock_tests=cores(100.0, e_mpa=40_000.0, gsi=45.0))
    station = at(found)
    assert (station["class"], station["evidence"]) == ("stable", "laboratory")
    assert station["eps0_pct"] == pytest.approx(0.25) and station["e_mpa"] == pytest.approx(40_000 * 0.2236 / 2.5, 1e-3)
    assert station["ratio_hi"] / station["ratio"] > 3 and 40 < station["phi_deg"] < 65
    assert len(found.core_values) == 20 and set(found.checks["verdict"]) == {"inside"}


def test_cores_with_a_real_chance_of_being_critical_are_not_stable():
    station = at(screened(rock_tests=cores(32.0, gsi=45.0)))
    assert station["ratio"] > 2 and station["class"] == "caution" and "wide_error" in station["flags"]


def test_point_load_is_scaled_by_the_sites_own_pairs():
    paired = pd.concat([cores(30.0), cores(None, is50_mpa=3.0)]).query("hole_id != 'B400'")
    tests = pd.concat([paired, cores(None, is50_mpa=3.0).query("hole_id == 'B400'")])
    values = screened(rock_tests=tests).core_values.set_index("hole_id")
    assert values.loc["B400", "ucs_mpa"].tolist() == pytest.approx([3 * 10**0.8 * 20**0.2] * 4)


def test_field_tests_count_for_more_and_correct_the_cores_far_from_them():
    tests = cores(100.0, gsi=45.0)
    alone, both = screened(rock_tests=tests), screened(field(40, 1.5, places=(0, 100)), rock_tests=tests)
    assert at(both, 400)["evidence"] == "laboratory" and at(both, 400)["ratio"] < at(alone, 400)["ratio"] / 2.5
    assert at(both, 0)["evidence"] != "laboratory" and at(both, 0)["ratio"] == pytest.approx(1.5 / PV, rel=0.25)


def test_broken_rock_without_a_test_is_evidence_too():
    runs = per_hole([{"top_m": 25.0, "base_m": 55.0, "rqd_pct": 90.0, "tcr_pct": 100.0}])
    runs.loc[runs["hole_id"] == "B200", ["rqd_pct", "tcr_pct"]] = 0, 30
    found = screened(rock_tests=cores(40.0).query("hole_id != 'B200'"), core=runs)
    assert at(found, 0)["class"] == "stable" and at(found)["class"] != "stable"


def test_a_boulder_in_clay_is_not_the_rock_mass():
    found = screened(rock_tests=cores(150.0), strata=logs((70, "Stiff CLAY with boulders of granite")))
    assert set(found.stations["class"]) == {"unknown"} and set(found.left_out["reason"]) == {"in_soil"}


def test_the_order_of_rows_changes_nothing():
    truth = RandomGround(1, length=600)
    given, results = drill_cores(truth, 6, 3.0), truth.investigate(2)
    mixed = Investigation(*(table.sample(frac=1, random_state=1) for table in vars(given).values()))
    first, second = (
        screen_route(truth.route, results, Options(step=100), PythonLog(), given=own) for own in (given, mixed)
    )
    assert first.stations["ratio"].tolist() == pytest.approx(second.stations["ratio"].tolist(), rel=1e-3, nan_ok=True)
