"""Plain tables of cores and water, through each algorithm that takes them."""

import math

import pytest
from qgis.core import QgsProcessingException
from qgis_support import Log, make_layer, rows, run
from small_site import table
from tunnel_layers import EAST, NORTH, alignment, dem, line, result, results

from rockstrain.processing.site.job import refresh_site


@pytest.fixture
def route(tmp_path):
    return {"ALIGNMENT": alignment(), "DEM": dem(tmp_path / "flat.tif"), "DIAMETER": 10}


def holes(places):
    own = {"ground_level_m": 200.0, "final_depth_m": 130.0}
    return make_layer([{"hole_id": f"BH{x}", **own, "wkt": f"Point ({EAST + x} {NORTH})"} for x in places], "Point")


def logs(places, rockhead=lambda x: 10.0):
    layers = [(x, *own) for x in places for own in ((0.0, rockhead(x), "Clay"), (rockhead(x), 130.0, "Sandstone"))]
    return make_layer([{"hole_id": f"BH{x}", "top_m": a, "base_m": b, "unit": unit} for x, a, b, unit in layers])


def cored(places, ucs=200.0):
    """Tables without geometry: tests and runs around the tunnel's level, and water 30 m down."""
    depths = [(f"BH{x}", float(depth)) for x in places for depth in range(96, 116, 4)]
    return {
        "ROCK_TESTS": make_layer([{"hole_id": name, "depth_m": at + 1, "ucs_mpa": ucs} for name, at in depths]),
        "CORE": make_layer([{"hole_id": name, "top_m": at, "base_m": at + 4, "rqd_pct": 75.0} for name, at in depths]),
        "WATER": make_layer([{"hole_id": f"BH{x}", "depth_m": 30.0} for x in places]),
    }


def drilled(places, **more):
    return {"BOREHOLES": holes(places), "STRATA": logs(places), **cored(places, **more)}


def check_cored_map(stations):
    # RQD 75 is GSI 60, where the mass has 0.52 of the core's modulus. The usual bias is 2.5, and εr·E is 1.3 pv.
    near, far = (
        [row for row in rows(stations) if low <= row["chainage_m"] <= high] for low, high in ((0, 300), (510, 1e3))
    )
    assert {(row["class"], row["evidence"], row["ground"]) for row in near} == {("stable", "laboratory", "rock")}
    assert [row["ratio"] for row in near] == pytest.approx([200 * 0.52 / 2.5 / 3.25] * len(near), rel=0.01)
    assert [row["water_head_m"] for row in near] == pytest.approx([75] * len(near), abs=0.1)
    assert {row["class"] for row in far} == {"unknown"}


def test_plain_tables_alone_give_a_map(route):
    check_cored_map(run("tunnel_stability", **route, **drilled((0, 150, 300)), STEP=50, LEVELS=None)["STATIONS"])


def test_plain_tables_alone_give_a_site_that_refreshes(route, tmp_path):
    path = tmp_path / "site.gpkg"
    run("screen_site", **route, **drilled((0, 150, 300)), STEP=50, OUTPUT=path)
    check_cored_map(table(path, "stations"))
    assert "core_values" in refresh_site(path) and not rows(table(path, "problems"))
    check_cored_map(table(path, "stations"))


def test_gaps_tell_cores_from_tests_and_from_nothing(route):
    found = rows(run("coverage", **route, **drilled((0, 150, 300)), RESULTS=results([result(0, 3)]))["GAPS"])
    gaps = [(row["reason"], row["from_m"], row["to_m"]) for row in found if row["reason"] != "wide_spacing"]
    near = [pytest.approx(at, abs=1) for at in (200, 500)]
    assert gaps == [("cores_only", *near), ("no_test", near[1], 1000)]


def test_cores_in_rock_do_not_cover_a_tunnel_in_soil(route):
    given = {**drilled((0, 100)), "STRATA": logs((0, 100), rockhead=lambda x: 111.0)}
    found = {(row["reason"], row["unit"]) for row in rows(run("coverage", **route, **given)["GAPS"])}
    assert {("other_ground", None), ("untested_unit", "Clay")} <= found


EVERY_100 = range(0, 1001, 100)


@pytest.mark.parametrize("flag", ["wide_error", "deeper_test", "weaker_rock"])
def test_hole_is_proposed_where_the_map_holds_stable_back(route, flag):
    west, east = EVERY_100[:6], EVERY_100[7:]
    tests, given = [result(x, 9) for x in west], {**route, "STEP": 25}
    if flag == "wide_error":
        given.update(BOREHOLES=holes(EVERY_100), STRATA=logs(EVERY_100), **cored(east, ucs=37.0))
    elif flag == "deeper_test":
        tests += [result(x, 2.4, level=65) for x in east]
    else:
        given.update(BOREHOLES=holes(EVERY_100))
        tests = tests[:5] + [result(x, 9, level=115) for x in east]
        strata = [(x, 0.0, 90.0 if x > 450 else 130.0, "Granite") for x in EVERY_100]
        strata += [(x, 90.0, 130.0, "Mudstone") for x in EVERY_100[5:]]
        given["STRATA"] = make_layer(
            [dict(zip(("hole_id", "top_m", "base_m", "unit"), (f"BH{x}", *own))) for x, *own in strata]
        )
    given["RESULTS"] = results(tests)
    stations = rows(run("tunnel_stability", **given, LEVELS=None)["STATIONS"])
    held = [row["chainage_m"] for row in stations if flag in (row["flags"] or "") and row["class"] != "stable"]
    log = Log()
    [hole] = rows(run("propose_boreholes", log, **given, BUDGET=1)["PROPOSALS"])
    assert len(held) >= 8 and hole["chainage_m"] in held and hole["reason"] == "held_back"
    assert hole["gain_m"] > 50 and hole["gain_m"] + hole["remaining_m"] >= 25 * (len(held) - 1)


def test_no_hole_is_proposed_for_soil(route):
    given = {"BOREHOLES": holes(EVERY_100), "STRATA": logs(EVERY_100, rockhead=lambda x: 125.0 if x > 450 else 10.0)}
    made = run("propose_boreholes", **route, **given, **cored((0,)), STEP=25, BUDGET=1)["PROPOSALS"]
    assert 100 < rows(made)[0]["chainage_m"] < 450


def test_plan_coverage_counts_cores_between_the_levels():
    ring = line([(-500, -500), (1500, -500), (1500, 500), (-500, 500), (-500, -500)]).replace("LineString", "")
    tests = [("BH0", 100.0, 9.0), ("BH300", 100.0, 9.0), ("BH600", 10.0, 9.0), ("BH900", 100.0, None), ("X", 99.0, 9.0)]
    given = {
        "SITE": make_layer([{"wkt": f"Polygon ({ring})"}], "Polygon"),
        "BOREHOLES": holes((0, 300, 600, 900)),
        "ROCK_TESTS": make_layer([dict(zip(("hole_id", "depth_m", "ucs_mpa"), test)) for test in tests]),
        "TOP_LEVEL": 150,
    }

    def circles(**more):
        log = Log()
        found = rows(run("plan_coverage", log, **given, **more)["OUTPUT"])
        assert "do not count: X@99.0" in log.text
        return {row["cover"]: round(row["area_m2"] / (math.pi * 100**2), 2) for row in found[:-1]}

    assert circles() == {"cores_only": 2, "untested": 2}
    assert circles(RESULTS=results([result(0, 3)])) == {"measured": 1, "cores_only": 1, "untested": 2}
    with pytest.raises(QgsProcessingException, match="tests on cores, or both"):
        run("plan_coverage", SITE=given["SITE"])


def test_data_check_finds_each_fault_of_the_cores_and_the_water():
    def problems(name, fields, *records):
        layer = make_layer([dict(zip(fields.split(), record)) for record in records])
        found = rows(run("check_data", BOREHOLES=holes((0, 100)), **{name: layer})["PROBLEMS"])
        assert all(row["layer"] == name.lower() and "{" not in row["message"] for row in found)
        return sorted(row["problem"] for row in found)

    tests = [("BH0", 9.0, 40.0, 9e3), ("BH0", 140.0, 40.0, None), ("BH7", 9.0, 40.0, None)]
    tests += [("BH0", 9.0, 4e4, 9e3), ("BH0", 9.0, 40.0, 9.0)]
    assert problems("ROCK_TESTS", "hole_id depth_m ucs_mpa e_mpa", *tests) == [
        *["bad_value"] * 2,
        "below_base",
        "orphan",
    ]
    runs = [("BH0", 0.0, 3.0, 90.0, 91.0), ("BH0", 2.0, 4.0, 90.0, 50.0), ("BH0", 9.0, 8.0, 90.0, 50.0)]
    runs += [("BH100", 0.0, 1.0, 40.0, 80.0), ("BH100", 1.0, 2.0, 100.0, 120.0), ("BH100", 129.0, 133.0, 90.0, 0.0)]
    fields = "hole_id top_m base_m tcr_pct rqd_pct"
    assert problems("CORE", fields, *runs) == ["bad_depth", "bad_value", "bad_value", "below_base", "overlap"]
    assert problems("CORE", fields, ("BH0", 0.0, 3.0, 1.0, 0.8), ("BH0", 3.0, 6.0, 1.0, 0.6)) == ["bad_value"]
    water = [("BH0", -1.0, 201.0), ("BH0", None, None), ("BH0", 150.0, None), ("BH100", 5.0, 5.0), ("Q", 5.0, None)]
    assert problems("WATER", "hole_id depth_m level_m", *water) == ["bad_depth", "below_base", "orphan", "water_level"]
