import json
import math

import numpy as np
import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsGeometry, QgsProject
from qgis_support import Log, make_layer, rows, run
from real_data import real
from tunnel_layers import EAST, NORTH, alignment, dem, line, result, results

from rockstrain.processing.algorithms.tunnel_stability import TunnelStability


@pytest.fixture
def screen(tmp_path):
    """Screens a 10 m tunnel with its axis at level 95, under level ground at 200: pv = 2.5 MPa."""

    def screened(tests, **given):
        layer = results(tests) if isinstance(tests, list) else tests
        usual = {"ALIGNMENT": alignment(), "DEM": dem(tmp_path / "flat.tif"), "DIAMETER": 10}
        made = run("tunnel_stability", RESULTS=layer, **{**usual, **given})
        return {**made, **{row["chainage_m"]: row for row in rows(made["STATIONS"])}}

    return screened


@pytest.mark.parametrize(("k", "crown", "worst"), [(0.5, 3.9, 3.9), (1, 3.25, 3.25), (1.5, 2.6, 5.525)])
def test_uniform_ground_gives_the_closed_form(screen, k, crown, worst):
    tests = [result(x, 1.5, level=level) for x in range(0, 1001, 100) for level in (85, 95, 105)]
    made = screen(tests, LATERAL_RATIO=k)
    for station in rows(made["STATIONS"]):
        found = [station[name] for name in ("cover_m", "epsr_crown_pct", "epsr_pct", "ratio", "ratio_crown")]
        assert found == pytest.approx([100, crown, worst, 4.875 / worst, 4.875 / crown])
        assert station["ratio_lo"] < station["ratio"] < station["ratio_hi"]
    [segment] = rows(made["SEGMENTS"])
    assert (segment["from_m"], segment["to_m"], segment["class"]) == (0, 1000, "critical" if k > 1 else "caution")
    assert (made["LOO_COUNT"], made["LOO_RMSE"]) == (33, pytest.approx(0, abs=1e-9))


def test_one_test_speaks_as_far_as_its_reach(screen):
    made = screen([result(300, 3, test_id='a "b", c')])
    assert made[300]["ratio"] == made[500]["ratio"] == pytest.approx(3)
    assert made[300]["ratio_lo"] > made[500]["ratio_lo"] and made[300]["p_critical"] < made[500]["p_critical"]
    assert json.loads(made[500]["tests"]) == ['a "b", c'] and made[500]["flags"] == "one_hole"
    assert [made[510][name] for name in ("class", "flags", "ratio", "e_mpa")] == ["unknown", "no_test", None, None]
    stretches = [(row["from_m"], row["class"], row["geometry"].length()) for row in rows(made["SEGMENTS"])]
    stable = [(95, "stable", 10), (105, "stable", 390), (495, "stable", 10)]
    assert stretches == [(0, "unknown", 95), *stable, (505, "unknown", 495)]
    # The ends have a real chance of being critical, and are drawn apart.
    assert [row["p_critical"] >= 0.05 for row in rows(made["SEGMENTS"])[1:4]] == [True, False, True]
    assert made["LOO_RMSE"] is None


def test_bounds_prove_stable_and_nothing_worse(screen):
    made = screen([result(0, 0.5, bound=True), result(500, 1.5, bound=True), result(1000, 3, bound=True)])
    assert [made[x]["class"] for x in (0, 500, 1000)] == ["unknown", "unknown", "stable"]
    assert [made[x]["ratio_min"] for x in (0, 500, 1000)] == pytest.approx([0.5, 1.5, 3])
    assert {row[name] for row in rows(made["STATIONS"]) for name in ("ratio", "ratio_hi", "eps0_pct")} == {None}
    assert made[0]["p_critical"] is None and "bounds_only" in made[0]["flags"]


@pytest.mark.parametrize("measured", [0.96, 1.9])
@pytest.mark.parametrize("far_strong_test", [[], [result(300, 2.05)]])
def test_weak_bounds_do_not_lift_weak_ground_to_stable(screen, measured, far_strong_test):
    made = screen([result(0, measured), *(result(x, 1.9, bound=True) for x in range(40, 200, 20)), *far_strong_test])
    stations = [made[x] for x in range(0, 151, 10)]
    assert "stable" not in {row["class"] for row in stations}
    lifted = [row for row in stations if "unproven" in (row["flags"] or "")]
    assert lifted and {(row["class"], row["ratio"], row["eps0_pct"]) for row in lifted} == {("unknown", None, None)}
    assert all(row["ratio_min"] < 2 < row["ratio_hi"] and 0 <= row["p_critical"] < 0.5 for row in lifted)


def test_weak_bounds_take_nothing_from_ground_that_is_measured_stable(screen):
    made = screen([result(0, 2.2), *(result(x, 0.5, bound=True) for x in range(40, 200, 20))])
    assert {made[x]["class"] for x in range(0, 201, 10)} == {"stable"}


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "gml"])
def test_a_segment_has_no_level_where_the_axis_has_none(screen, tmp_path, suffix):
    levels, log = make_layer([{"chainage_m": 0, "level_m": 95}, {"chainage_m": 500, "level_m": 95}]), Log()
    made = screen([result(400, 3)], LEVEL_TABLE=levels, SEGMENTS=tmp_path / f"segments.{suffix}", log=log)
    segments = rows(made["SEGMENTS"])
    assert sum(row["geometry"].length() for row in segments) == pytest.approx(1000)
    assert {point.z() for point in segments[0]["geometry"].vertices()} == {95}
    unknown = [point.z() for point in segments[-1]["geometry"].vertices()]
    assert np.isnan(unknown).all() if suffix == "gpkg" else set(unknown) == {0}
    assert ("cannot store an unknown level" in log.text) == (suffix != "gpkg")


def test_stations_say_when_to_distrust_them(screen):
    made = screen([result(0, 3), result(150, 1, status="unusable"), result(800, 1.1), result(950, 1.0, bound=True)])
    assert (made[50]["flags"], made[100]["flags"]) == ("one_hole", "left_out_nearer,one_hole")
    assert made[900]["ratio"] > 1.1 and made[900]["flags"] == "above_tests"
    assert "weaker_test" in screen([result(0, 0.9), result(100, 9)])[40]["flags"]


def test_the_forth_crossing_rests_on_bounds(screen):
    site = run("import_ags", INPUT=real("ags/DB9E33D5.ags"), CRS="EPSG:27700")
    tests = run("interpret", TESTS=site["TESTS"], READINGS=site["READINGS"])["RESULTS"]
    axis = make_layer([{"wkt": "LineStringZ (311616 678914 -30, 311745 679278 -45)"}], "LineStringZ")
    bed = make_layer([{"chainage_m": 0, "ground_level_m": -2}, {"chainage_m": 390, "ground_level_m": -8}])
    stations = rows(screen(tests, ALIGNMENT=axis, DEM=None, GROUND_TABLE=bed)["STATIONS"])
    assert {row["class"] for row in stations} == {"stable"}
    assert sum(row["ratio"] is None and row["ratio_min"] > 2 for row in stations) > len(stations) / 2


def test_depth_counts_more_than_plan_distance(screen):
    made = screen([result(500, 0.3, level=170), result(600, 3)])
    assert made[500]["ratio"] == pytest.approx(3)
    assert screen([result(500, 0.3, level=125), result(540, 3)])[500]["ratio"] > 1.5


@pytest.mark.parametrize("tests", [[], [result(500, 1, status="unusable")]])
def test_no_usable_test_gives_an_unknown_line(screen, tests):
    log = Log()
    [segment] = rows(screen(tests, log=log)["SEGMENTS"])
    assert segment["class"] == "unknown" and "No station has a result" in log.text


def test_portals_low_cover_and_holes_in_the_terrain(screen, tmp_path):
    hill = dem(tmp_path / "hill.tif", lambda x, y: np.where(abs(x - 700) < 20, -9999, 90 + x / 5))
    made = screen([result(x, 3) for x in range(0, 1001, 100)], DEM=hill)
    assert [made[20][name] for name in ("class", "flags", "ratio", "epsr_pct")] == ["no_cover", "portal", None, None]
    assert (made[80]["cover_m"], made[80]["flags"], made[110]["flags"]) == (pytest.approx(6), "low_cover", None)
    assert [made[700][name] for name in ("class", "flags", "cover_m", "ratio")] == ["unknown", "no_ground", None, None]


def test_levels_from_portals_and_tables(screen):
    flat = make_layer([{"wkt": line([(0, 0), (1000, 0)])}], "LineString")
    tests = [result(500, 3)]
    with pytest.raises(Exception, match="has no levels"):
        screen(tests, ALIGNMENT=flat)
    with pytest.raises(Exception, match="needs ground levels"):
        screen(tests, DEM=None)
    assert screen(tests, ALIGNMENT=flat, START_LEVEL=90, END_LEVEL=100)[250]["level_m"] == 92.5
    axis = make_layer([{"Chainage_m": 12800, "level_m": 98}, {"Chainage_m": 12000, "level_m": 90}])
    ground = make_layer([{"chainage_m": 12000, "ground_level_m": 150}, {"chainage_m": 13000, "ground_level_m": 250}])
    made = screen(tests, ALIGNMENT=flat, DEM=None, START_CHAINAGE=12000, LEVEL_TABLE=axis, GROUND_TABLE=ground)
    assert made[12500]["ratio"] == pytest.approx(3) and made[12900]["flags"] == "no_level"


def test_tests_without_z_hang_from_the_terrain(screen):
    flat = [{**result(x, 3), "depth_m": 105.0, "wkt": f"Point ({EAST + x} {NORTH})"} for x in (500, 9000)]
    log = Log()
    assert screen(make_layer(flat, "Point"), log=log)[500]["nearest_m"] == pytest.approx(0)
    assert "no elevation" in log.text and flat[1]["test_id"] in log.text


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_any_crs_gives_the_same_metres(screen, crs):
    grid, other = QgsCoordinateReferenceSystem("EPSG:27700"), QgsCoordinateReferenceSystem(crs)
    shape = QgsGeometry.fromWkt(line([(0, 0, 95), (1000, 0, 95)]))
    shape.transform(QgsCoordinateTransform(grid, other, QgsProject.instance()))
    made = screen([result(500, 3)], ALIGNMENT=make_layer([{"wkt": shape.asWkt()}], "LineStringZ", crs))
    assert rows(made["SEGMENTS"])[-1]["to_m"] == pytest.approx(1000, abs=1)
    assert made[500]["ratio"] == pytest.approx(3) and made[500]["nearest_m"] < 1
    assert made["STATIONS"].crs() == other
    assert made[0]["geometry"].constGet().x() == pytest.approx(shape.vertexAt(0).x())


def test_several_curved_and_broken_alignments(screen):
    arc = line([(0, 0, 95), (100, 100, 95), (200, 0, 95)]).replace("LineString", "CircularString")
    pieces = [line([(x, 50, 95), (x + 100, 50, 95)]).replace("LineStringZ", "") for x in (400, 700)]
    records = [
        {"name": "Arc", "start_m": 5000.0, "wkt": f"MultiCurveZ ({arc})"},
        {"name": "Two", "wkt": f"MultiCurveZ ({','.join(pieces)})"},
        {"name": "Undrawn"},
    ]
    log = Log()
    made = screen([], ALIGNMENT=make_layer(records, "MultiCurveZ"), log=log)
    found = [(row["alignment"], row["part"], row["from_m"], row["to_m"]) for row in rows(made["SEGMENTS"])]
    assert found[0] == ("Arc", 1, 5000, pytest.approx(5000 + 100 * math.pi, abs=0.05))
    assert found[1:] == [("Two", 1, 0, 100), ("Two", 2, 100, 200)] and "Undrawn" in log.text


@pytest.mark.parametrize("as_polygons", [False, True])
def test_units_keep_their_tests_apart(screen, as_polygons):
    reaches = {"Granite": (-1, 495), "Fault": (495, 555), "Shale": (555, 1001)}
    records = [{"rock": name, "from_m": start, "to_m": end} for name, (start, end) in reaches.items()]
    if as_polygons:
        rings = {name: line([(a, -9), (b, -9), (b, 9), (a, 9), (a, -9)])[11:] for name, (a, b) in reaches.items()}
        records = [{"rock": name, "wkt": f"Polygon ({ring})"} for name, ring in rings.items()]
    units = make_layer(records, "Polygon" if as_polygons else "None")
    made = screen([result(480, 4, unit="granite "), result(550, 0.5)], UNITS=units, UNIT_FIELD="rock")
    assert [made[490]["ratio"], made[500]["ratio"]] == pytest.approx([4, 0.5])
    assert (made[560]["class"], made[560]["flags"]) == ("unknown", "no_test,untested_unit")


def test_second_opinions_from_tests_or_a_table(screen):
    strength = make_layer([{"unit": "Tuff", "c_mpa": 3.0, "phi_deg": 30.0}])
    made = screen([result(0, 1, c_mpa=0.25, phi_deg=30.0), result(1000, 3, unit="tuff")], STRENGTH=strength)
    assert (made[0]["competence"], made[0]["squeezing"]) == (pytest.approx(0.2 * 3**0.5), "minor")
    assert made[0]["squeeze_pct"] == pytest.approx(0.2 / 0.12) and made[0]["plastic_radius_m"] > 5
    assert (made[1000]["plastic_radius_m"], made[1000]["plastic_strain_pct"]) == pytest.approx((5, 3.25))
    assert (made[500]["competence"], made[500]["squeezing"], made[500]["plastic_radius_m"]) == (None, None, None)


def test_disturbed_tests_count_only_when_let_in(screen):
    tests, log = [result(500, 3, flags="disturbed")], Log()
    assert screen(tests, log=log)[500]["class"] == "unknown" and tests[0]["test_id"] in log.text
    assert "disturbed" in screen(tests, INCLUDE_DISTURBED=True)[500]["flags"]


def test_files_are_styled_and_a_cancelled_run_writes_none(screen, tmp_path):
    tests = [result(400, 3), result(500, 0.5)]
    made = screen(tests, SEGMENTS=tmp_path / "segments.shp", STATIONS=tmp_path / "stations.gpkg")
    for output in (output for output in TunnelStability.OUTPUTS if output.style):
        output.dress(made[output.name])
        renderer = made[output.name].renderer()
        drawn = {category.value() for category in renderer.categories()}
        assert {row[renderer.classAttribute()] for row in rows(made[output.name])} <= drawn
    with pytest.raises(Exception, match="Cancelled"):
        screen(tests, log=Log(cancel_at=20), SEGMENTS=tmp_path / "never.gpkg")
    assert not (tmp_path / "never.gpkg").exists()
