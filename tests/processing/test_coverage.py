import math

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProcessingException, QgsProject
from qgis_support import Log, make_layer, rows, run
from tunnel_layers import EAST, NORTH, alignment, dem, line, result, results

EVERY_100 = range(0, 1001, 100)


def gaps(tests, reason=None, **more):
    made = run("coverage", **{"ALIGNMENT": alignment(), "RESULTS": results(tests), "DIAMETER": 10, **more})["GAPS"]
    found = [row for row in rows(made) if reason in (None, row["reason"])]
    for row in found:
        assert row["message"] and row["geometry"].length() == pytest.approx(row["to_m"] - row["from_m"])
    return [(row["reason"], pytest.approx(row["from_m"], abs=1), pytest.approx(row["to_m"], abs=1)) for row in found]


def hole(x, length=130.0, y=0, **more):
    own = {"hole_id": f"BH{x}", "ground_level_m": 200.0, "final_depth_m": length}
    return {**own, "wkt": f"Point ({EAST + x} {NORTH + y})", **more}


def test_a_well_covered_tunnel_has_no_gap_and_an_untested_one_is_all_gap():
    holes = make_layer([hole(x) for x in EVERY_100], "Point")
    assert gaps([result(x, 3) for x in EVERY_100]) == gaps([result(x, 3) for x in EVERY_100], BOREHOLES=holes) == []
    assert gaps([]) == [("no_test", 0, 1000), ("wide_spacing", 0, 1000)]


def test_reach_counts_level_more_than_plan_and_ignores_failed_tests():
    tests = [result(0, 3), result(500, 3, status="unusable"), result(1000, 3, level=71)]
    assert gaps(tests, "no_test") == [("no_test", 200, 1000 - math.sqrt(200**2 - (5 * 24) ** 2))]
    assert gaps(tests, "wide_spacing") == [("wide_spacing", 0, 500), ("wide_spacing", 500, 1000)]


def test_stretches_that_rest_on_bounds_or_disturbed_tests():
    tests = [result(0, 3), result(350, 3, bound=True), result(700, 3, flags="disturbed"), result(1000, 3)]
    assert gaps(tests, MAX_SPACING=400) == [("bounds_only", 200, 550), ("disturbed_only", 550, 800)]
    assert gaps(tests, MAX_SPACING=400, INCLUDE_DISTURBED=True) == [("bounds_only", 200, 500)]


def test_holes_that_are_too_short():
    """The invert is 110 m down. A trial pit beside a deep hole, and a hole far to the side, leave no gap."""
    odd = {200: hole(200, 100.0), 500: hole(500, 115.0), 800: hole(800, inclination_deg=45.0, azimuth_deg=0.0)}
    holes = [odd.get(x, hole(x)) for x in EVERY_100] + [hole(305, 3.0), hole(650, 3.0, y=900)]
    assert gaps([result(x, 3) for x in EVERY_100], BOREHOLES=make_layer(holes, "Point")) == [
        ("short_hole", 150, 250),
        ("shallow_hole", 450, 550),
        ("short_hole", 750, 850),
    ]


def test_without_lengths_a_hole_tested_only_above_the_crown_is_short():
    assert gaps([result(x, 3, level=110 if x == 300 else 95) for x in EVERY_100]) == [("short_hole", 250, 350)]


def test_untested_units_from_a_table_and_from_the_strata():
    tests = [result(x, 3, unit="Tuff") for x in EVERY_100]
    units = make_layer([{"from_m": 0, "to_m": 600, "unit": "TUFF"}, {"from_m": 600, "to_m": 700, "unit": "Fault"}])
    assert gaps(tests, UNITS=units) == [("untested_unit", 600, 700)]
    layers = [("BH100", 0, 20, "Soil"), ("BH100", 20, 130, "tuff"), ("BH400", 104, 130, "Coal")]
    strata = make_layer([dict(zip(("hole_id", "top_m", "base_m", "unit"), layer)) for layer in layers])
    assert gaps(tests, STRATA=strata) == [("untested_unit", 350, 450)]


def test_a_line_without_levels_is_not_called_covered():
    flat = make_layer([{"wkt": line([(0, 0), (300, 0), (300, 200)])}], "LineString")
    found = gaps([result(0, 3)], ALIGNMENT=flat, START_CHAINAGE=5000, MAX_SPACING=900)
    assert found == [("no_level", 5000, 5200), ("no_test", 5200, 5500)]


@pytest.mark.parametrize("seed", range(3))
def test_gaps_are_where_the_stability_map_has_no_test(tmp_path, seed):
    rng = np.random.default_rng(seed)
    tests = [result(int(x), 3, level=int(z)) for x, z in rng.uniform((0, 75), (1000, 115), (4, 2))]
    given = {"ALIGNMENT": alignment(), "RESULTS": results(tests), "DIAMETER": 10, "MAX_DISTANCE": 120}
    stations = rows(run("tunnel_stability", **given, DEM=dem(tmp_path / "dem.tif"))["STATIONS"])
    found = [row for row in rows(run("coverage", **given)["GAPS"]) if row["reason"] == "no_test"]
    inside = [any(gap["from_m"] <= row["chainage_m"] <= gap["to_m"] for gap in found) for row in stations]
    assert inside == [row["class"] == "unknown" for row in stations] and any(inside) and not all(inside)


@pytest.mark.parametrize("crs", ["EPSG:27700", "EPSG:4326", "EPSG:3857"])
def test_plan_coverage_has_the_areas_of_circles_in_any_crs(crs):
    ring = line([(0, -500), (2000, -500), (2000, 500), (0, 500), (0, -500)]).replace("LineString", "")
    shape = rows(make_layer([{"wkt": f"Polygon ({ring})"}], "Polygon"))[0]["geometry"]
    shape.transform(
        QgsCoordinateTransform(*map(QgsCoordinateReferenceSystem, ("EPSG:27700", crs)), QgsProject.instance())
    )
    tests = [result(0, 3), result(300, 3), result(300, 3, 90, True), result(600, 3, bound=True), result(900, 3, 10)]
    tests.append(result(1200, 3, flags="disturbed"))
    given = {"SITE": make_layer([{"wkt": shape.asWkt()}], "Polygon", crs), "RESULTS": results(tests), "BASE_LEVEL": 50}
    made = run("plan_coverage", **given, BOREHOLES=make_layer([hole(1500)], "Point"))["OUTPUT"]
    circles = {row["cover"]: row["area_m2"] / (math.pi * 100**2) for row in rows(made)}
    expected = {"measured": 1.5, "bounds_only": 1, "disturbed_only": 1, "untested": 2, "no_hole": 200 / math.pi - 5.5}
    assert circles == pytest.approx(expected, rel=0.003) and made.crs().authid() == crs
    assert sum(row["share_pct"] for row in rows(made)) == pytest.approx(100)


def test_data_check_reads_the_users_fields_and_the_terrain(tmp_path):
    records = [("A", 200.0, f"{EAST} {NORTH}"), ("B", 190.0, f"{EAST + 50} {NORTH}"), ("C", 200.0, "0 0")]
    holes = make_layer([{"Name": name, "GL": level, "wkt": f"Point ({at})"} for name, level, at in records], "Point")
    given = {"HOLE_FIELD": "Name", "LEVEL_FIELD": "GL", "DEM": dem(tmp_path / "dem.tif"), "log": Log()}
    tests = make_layer([{"test_id": "T", "hole_id": "D", "depth_m": 4.0}])
    made = run("check_data", BOREHOLES=holes, TESTS=tests, **given)
    found = [(row["hole_id"], row["problem"]) for row in rows(made["PROBLEMS"])]
    assert found == [("C", "zero_position"), ("D", "orphan"), ("B", "collar_level")]
    assert (made["ERRORS"], made["WARNINGS"]) == (2, 1) and "-10.00 m" in given["log"].text
    with pytest.raises(QgsProcessingException, match="nothing to check"):
        run("check_data")


def test_data_check_in_degrees():
    places = ["135.000 35.000", "135.001 35.000", "135.002 35.001", "35.001 135.001", "135.3 35"]
    records = [{"hole_id": f"H{n}", "ground_level_m": 1.0, "wkt": f"Point ({at})"} for n, at in enumerate(places)]
    found = rows(run("check_data", BOREHOLES=make_layer(records, "Point", "EPSG:4326"))["PROBLEMS"])
    assert [(row["hole_id"], row["problem"]) for row in found] == [("H3", "far_off"), ("H4", "far_off")]
