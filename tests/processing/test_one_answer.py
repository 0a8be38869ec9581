"""The algorithms and core.workflow give one answer, and each rule is the same wherever it is met."""

import doctest
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsCoordinateTransformContext
from qgis_support import Log, make_layer, rows, run
from real_data import real
from small_site import EAST, NORTH, site_layers, table

from rockstrain.core import workflow
from rockstrain.core.errors import InputError
from rockstrain.core.geodesy import LocalPlane, from_tokyo
from rockstrain.core.tables.schema import X, Y
from rockstrain.processing.layers.metres import reproject

AXIS = [(EAST, NORTH, 100), (EAST + 600, NORTH, 100)]


def moved(points, source, target):
    frame = pd.DataFrame(points, columns=[X, Y])
    return reproject(frame, Crs(source), Crs(target), QgsCoordinateTransformContext()).to_numpy()


@pytest.fixture
def ags(tmp_path):
    given = site_layers()
    places = {"A": 50, "B": 550}
    holes = [{"hole_id": k, "ground_level_m": 200.0, "wkt": f"Point ({EAST + x} {NORTH})"} for k, x in places.items()]
    results = run("interpret", TESTS=given["TESTS"], READINGS=given["READINGS"])["RESULTS"]
    path = tmp_path / "site.ags"
    run("export_ags", BOREHOLES=make_layer(holes, "Point"), RESULTS=results, READINGS=given["READINGS"], OUTPUT=path)
    return path


def test_the_examples_of_the_python_page_hold(ags, monkeypatch):
    monkeypatch.chdir(ags.parent)
    outcome = doctest.testfile(str(Path(__file__).parents[2] / "docs" / "python.md"), False, encoding="utf-8")
    assert outcome.attempted > 5 and not outcome.failed


def assert_same(layer, frame, tolerance):
    stored = rows(layer)
    for name in ("class", "flags"):
        assert [row[name] for row in stored] == frame[name].tolist()
    for name in ("chainage_m", "ratio", "ratio_min", "e_mpa"):
        found = np.array([row[name] for row in stored], float)
        assert found == pytest.approx(frame[name].to_numpy(), rel=tolerance, nan_ok=True), name


def test_a_real_site_with_a_line_in_degrees_is_the_same_in_a_notebook(tmp_path):
    path = real("ags/DB9E33D5.ags")
    site = workflow.load(path)
    ends = site.boreholes.sort_values(Y)[[X, Y]].to_numpy()[[0, -1]]
    line = ", ".join(f"{x:.10f} {y:.10f} -35" for x, y in moved(ends, "EPSG:27700", "EPSG:4326"))
    ground = [(0.0, 0.0), (5000.0, 0.0)]
    levels = make_layer([{"chainage_m": at, "ground_level_m": level} for at, level in ground])
    axis = make_layer([{"wkt": f"LineStringZ ({line})"}], "LineStringZ", "EPSG:4326")
    output = tmp_path / "site.gpkg"
    run("screen_site", INPUT=path, CRS="EPSG:27700", ALIGNMENT=axis, GROUND_TABLE=levels, DIAMETER=10, OUTPUT=output)
    found = workflow.screen_tunnel(site, workflow.interpret(site), np.c_[ends, [-35, -35]], 10, ground)
    assert found["e_mpa"].notna().sum() > 20
    assert_same(table(output, "stations"), found, 1e-4)


def test_a_japanese_site_in_degrees_is_the_same_in_a_notebook():
    folder = real("boring-xml")
    site = workflow.load(folder)
    results = workflow.interpret(site)
    test = results[results["status"] == "yielded"].dropna(subset=[X, "level_m"])
    test = test[~test["flags"].str.contains("doubtful")].iloc[-1]
    axis = [(test[X] + step, test[Y], test["level_m"]) for step in (-0.002, 0.002)]
    ground = [(at, test["level_m"] + 30) for at in (0.0, 1000.0)]
    found = workflow.screen_tunnel(site, results, axis, 6, ground, include_disturbed=True)
    line = ", ".join(" ".join(map(str, point)) for point in axis)
    imported = run("import_boring_xml", INPUT=folder)
    stations = run(
        "tunnel_stability",
        RESULTS=run("interpret", TESTS=imported["TESTS"])["RESULTS"],
        **{name: imported[name] for name in ("BOREHOLES", "STRATA", "CORE", "WATER")},
        ALIGNMENT=make_layer([{"wkt": f"LineStringZ ({line})"}], "LineStringZ", "EPSG:6668"),
        GROUND_TABLE=make_layer([{"chainage_m": at, "ground_level_m": level} for at, level in ground]),
        DIAMETER=6,
        INCLUDE_DISTURBED=True,
    )["STATIONS"]
    assert found["e_mpa"].notna().any()
    assert_same(stations, found, 1e-4)


def test_our_geodesy_agrees_with_proj():
    rng = np.random.default_rng(1)
    places = rng.uniform((130, 32), (142, 43), (20, 2))
    assert from_tokyo(places) == pytest.approx(moved(places, "EPSG:4301", "EPSG:4612"), abs=1e-7)
    for east, north in places[:3]:
        plane, metres = LocalPlane(east, north), rng.uniform(-5000, 5000, (10, 2))
        degrees = moved(metres, f"PROJ:+proj=tmerc +lat_0={north} +lon_0={east} +datum=WGS84", "EPSG:4326")
        assert plane.to_metres(degrees) == pytest.approx(metres, abs=0.01)
        assert plane.to_degrees(metres) == pytest.approx(degrees, abs=1e-7)


@pytest.mark.parametrize(
    ("wrong", "named"),
    [
        ({"poisson": 3}, "poisson"),
        ({"diameter": -10}, "diameter"),
        ({"diameter": None}, "diameter"),
        ({"step": float("nan")}, "step"),
        ({"lateral_ratio": "1"}, "lateral_ratio"),
        ({"max_distanse": 100}, "max_distance"),
        ({"axis": [(0, 0), (1, 1)]}, "x, y, level"),
        ({"ground": []}, "chainage, level"),
    ],
)
def test_the_workflow_refuses_what_cannot_be(ags, wrong, named):
    site = workflow.load(ags)
    given = {"axis": AXIS, "diameter": 10, "ground": [(0, 200), (600, 200)], **wrong}
    with pytest.raises(InputError, match=named):
        workflow.screen_tunnel(site, workflow.interpret(site), **given)


def result(name, depth, **more):
    place = {"hole_id": "A", "depth_m": depth, "wkt": f"PointZ ({EAST + 50} {NORTH} {200 - depth})"}
    values = {"e_mpa": 500.0, "py_mpa": 1 + 0.0375 * depth, "sigma_h_mpa": 0.025 * depth, "status": "yielded"}
    return {"test_id": name, "unit": "Marl", "review": "", **place, **values, **more}


@pytest.mark.parametrize(
    ("typed", "counts_as"),
    [
        ({"status": "No yield"}, "no_yield"),
        ({"status": "NO-YIELD "}, "no_yield"),
        ({"status": "Did not yield"}, "no_yield"),
        ({"status": "ｙｉｅｌｄｅｄ"}, "yielded"),
        ({"status": ""}, "yielded"),
        ({"status": "perhaps"}, "unusable"),
        ({"review": " Rejected"}, "unusable"),
    ],
)
def test_a_status_counts_alike_in_the_summary_the_fit_the_map_and_the_section(typed, counts_as):
    results, given = make_layer([result("T", 100.0, **typed)], "PointZ"), site_layers()
    holes = make_layer([{"hole_id": "A", "wkt": f"Point ({EAST + 50} {NORTH})"}], "Point")
    [summary] = rows(run("write_back", BOREHOLES=holes, HOLE_FIELD="hole_id", RESULTS=results)["OUTPUT"])
    assert summary[f"rs_{counts_as}"] == 1 and (summary["rs_py_med_mpa"] is not None) == (counts_as == "yielded")
    assert rows(run("strength_from_depth", RESULTS=results)["STRENGTH"])[0]["n_left_out"] == (counts_as != "yielded")
    route = {name: given[name] for name in ("ALIGNMENT", "GROUND_TABLE", "DIAMETER")}
    stations = run("tunnel_stability", RESULTS=results, **route)["STATIONS"]
    first = rows(stations)[5]
    assert ("yielded" if first["ratio"] else "no_yield" if first["ratio_min"] else "unusable") == counts_as
    points = rows(run("long_section", STATIONS=stations, RESULTS=results)["POINTS"])
    assert [row["kind"] for row in points if row["test_id"]] == [counts_as]


def test_spellings_of_a_unit_are_one_unit_in_every_table():
    tests = [result(f"T{at}", at, unit=unit) for at, unit in ((20.0, "Marl"), (40.0, "MARL"), (60.0, " ｍarl"))]
    [strength] = rows(run("strength_from_depth", RESULTS=make_layer(tests, "PointZ"))["STRENGTH"])
    assert (strength["unit"], strength["phi_deg"]) == ("Marl", pytest.approx(30))
    typed = make_layer([{key: value for key, value in test.items() if key != "status"} for test in tests], "PointZ")
    assert [row["unit"] for row in rows(run("interpret", TESTS=typed)["TRENDS"])] == [None, "Marl"]


@pytest.mark.parametrize(("ground", "believed"), [(100.0, True), (150.0, False)])
def test_a_z_of_zero_is_a_level_only_where_the_ground_confirms_it(ground, believed):
    test, log = result("T", 100.0, wkt=f"PointZ ({EAST + 50} {NORTH} 0)"), Log()
    stations = run(
        "tunnel_stability",
        log,
        RESULTS=make_layer([test], "PointZ"),
        ALIGNMENT=make_layer([{"wkt": f"LineStringZ ({EAST} {NORTH} 5, {EAST + 100} {NORTH} 5)"}], "LineStringZ"),
        GROUND_TABLE=make_layer([{"chainage_m": at, "ground_level_m": ground} for at in (0.0, 100.0)]),
        DIAMETER=10,
    )["STATIONS"]
    assert (rows(stations)[0]["ratio"] is not None) == believed == ("no elevation" not in log.text)
