"""Every table gives the clean answer in the forms that people save it in, or names the cause."""

import pytest
from qgis.core import (
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)
from qgis_support import Log, make_layer, rows, run
from saved_tables import FORMS, save, write_book
from small_site import site_layers, table
from tunnel_layers import EAST, NORTH, alignment, result, results

from rockstrain.processing.site.job import refresh_site


def records(names, *values):
    return [dict(zip(names.split(), row)) for row in values]


GROUND = records("chainage_m ground_level_m", (0, 200.5), (500, 210.5), (1000, 400.5))
AXIS = records("chainage_m level_m", (0, 95.5), (1000, 90.25))
UNITS = records("from_m to_m unit", (0, 400.5, "泥岩"), (400.5, 1000, "001"))
STRENGTH = records("unit c_mpa phi_deg", ("泥岩", 0.25, 30.5), ("001", 1.5, 35))
SETTLEMENTS = records("chainage_m date settlement_mm", (250, "2024-03-01", 2.5), (1000, "2024-03-09", 12))
PEAKS = records("sigma3_mpa q_peak_mpa q_res_mpa", (0.5, 3.5, 1.25), (1, 5, 2.5), (2, 7.5, 4), (4, 11, 7.5))
JOINTS = records("dip_deg dip_dir_deg", (62.5, 10), (35, 185.5))
STRATA = records("hole_id top_m base_m unit", ("001", 0, 12.5, "泥岩"), ("001", 14.5, 30, "砂岩"))
TESTS = records("test_id hole_id depth_m rep_e_mpa rep_py_mpa", ("a", "001", 12.5, 1200, 4.5), ("b", "002", 20, 850, 3))
READINGS = records(
    "test_id seq pressure_mpa radius_mm",
    *(("a", n, n / 4, 38 + n / 80 + max(n - 12, 0) ** 2 / 200) for n in range(1, 25)),
)
RESULTS = [result(x, 1.5, unit=unit) for x, unit in ((100, "泥岩"), (800, "001"))]


def values(layer):
    return [{name: value for name, value in row.items() if name not in ("geometry", "WKT")} for row in rows(layer)]


def stations(**given):
    usual = {"ALIGNMENT": alignment(), "RESULTS": results(RESULTS), "DIAMETER": 10, "STEP": 250}
    return run("tunnel_stability", **{**usual, "GROUND_TABLE": make_layer(GROUND), **given})["STATIONS"]


def answers(folder, form, log=None):
    tables = {"ground": GROUND, "axis": AXIS, "units": UNITS, "strength": STRENGTH, "settlements": SETTLEMENTS}
    tables |= {"peaks": PEAKS, "joints": JOINTS, "strata": STRATA, "tests": TESTS, "readings": READINGS}
    files = {name: save(own, folder, name, form) for name, own in {**tables, "results": RESULTS}.items()}
    route = {"GROUND_TABLE": "ground", "LEVEL_TABLE": "axis", "UNITS": "units", "STRENGTH": "strength"}
    mapped = stations(RESULTS=files["results"], log=log, **{key: files[name] for key, name in route.items()})
    envelope = run("strength_envelope", log, INPUT=files["peaks"])["OUTPUT"]
    holes = make_layer([{"hole_id": "001", "final_depth_m": 25.0, "wkt": f"Point ({EAST} {NORTH})"}], "Point")
    made = {
        "stations": mapped,
        "envelope": envelope,
        "monitoring": run("compare_monitoring", log, STATIONS=mapped, SETTLEMENTS=files["settlements"])["OUTPUT"],
        "joints": run("rock_mass_strength", log, STATIONS=mapped, ENVELOPE=envelope, JOINTS=files["joints"])["OUTPUT"],
        "results": run("interpret", log, TESTS=files["tests"], READINGS=files["readings"])["RESULTS"],
        "problems": run("check_data", log, BOREHOLES=holes, STRATA=files["strata"])["PROBLEMS"],
    }
    return {name: values(layer) for name, layer in made.items()}


@pytest.fixture(scope="module")
def clean(qgis_app, tmp_path_factory):
    found = answers(tmp_path_factory.mktemp("clean"), None)
    assert [row["ground_level_m"] for row in found["stations"]] == [200.5, 205.5, 210.5, 305.5, 400.5]
    assert [row["unit"] for row in found["stations"]] == ["泥岩"] * 2 + ["001"] * 3
    assert found["stations"][0]["ratio"] and found["joints"][0]["n_joints"] == 2 and found["results"][0]["g_mpa"]
    return found


@pytest.mark.parametrize("form", FORMS)
def test_every_table_in_every_form(clean, tmp_path, form):
    for name, found in answers(tmp_path, form).items():
        # Another unit changes a reading's last bit, and with it where a fit stops.
        least = 1e-6 if name == "results" else 1e-9
        assert found == [pytest.approx(row, rel=1e-6, abs=least) for row in clean[name]], name


def test_a_layer_that_qgis_could_not_open_is_read_and_its_file_is_not_overwritten(tmp_path):
    path = save(PEAKS, tmp_path, "peaks", "utf16_csv")
    assert rows(run("strength_envelope", INPUT=QgsVectorLayer(str(path), "peaks"))["OUTPUT"])[0]["n_peak"] == 4
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        run("strength_envelope", INPUT=path, OUTPUT=path)


def test_the_site_keeps_the_clean_tables_through_a_refresh(tmp_path):
    path, ground = tmp_path / "site.gpkg", tmp_path / "ground.csv"
    ground.write_text("Profil\nPK;Ground level\n;m\n0+000;200,5\n1+000;1.200,5\n", encoding="utf-16")
    given = {
        "GROUND_TABLE": ground,
        "LEVEL_TABLE": save(AXIS, tmp_path, "axis", "continental"),
        "SETTLEMENTS": save(SETTLEMENTS, tmp_path, "settlements", "workbook"),
    }
    run("screen_site", **{**site_layers(), **given}, OUTPUT=path)
    for _ in ("screened", "refreshed"):
        found = {row["chainage_m"]: row for row in rows(table(path, "stations"))}
        assert (found[500]["ground_level_m"], found[500]["level_m"]) == pytest.approx((700.5, 92.875))
        assert [row["settlement_mm"] for row in rows(table(path, "monitoring"))] == pytest.approx([2.5, 12])
        refresh_site(path)


def test_a_layer_of_delimited_text_keeps_its_points_filter_and_selection(tmp_path):
    path = tmp_path / "tests.csv"
    lines = [f"{name};00{n};1.200;4,5;10;{EAST + n},5;{NORTH}" for n, name in enumerate("abc")]
    path.write_text("\n".join(["Site", "test_id;hole_id;rep_e_mpa;rep_py_mpa;depth_m;x;y", "", *lines]))
    address = f"{path.as_uri()}?delimiter=;&skipLines=1&decimalPoint=,&xField=x&yField=y&crs=EPSG:27700"
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(address, "tests", "delimitedtext"))
    layer.selectByExpression("test_id <> 'a'")
    found = rows(run("interpret", TESTS=QgsProcessingFeatureSourceDefinition(layer.id(), True))["RESULTS"])
    QgsProject.instance().removeMapLayer(layer)
    assert [(row["hole_id"], row["rep_e_mpa"], row["geometry"].vertexAt(0).x() - EAST) for row in found] == [
        ("001", 1200, 1.5),
        ("002", 1200, 2.5),
    ]


def test_one_workbook_serves_several_parameters(tmp_path):
    path = tmp_path / "tunnel.xlsx"
    sheets = {
        "Axis": [["Chainage (km)", "Axis level (ft)"], ["0", "300"], ["1", "300"]],
        "Ground": [["Chainage (m)", "Ground level (m)"], ["0", "200"], ["1000", "200"]],
        "Old": [["Chainage (m)", "Ground level (m)"], ["0", "150"], ["1000", "150"]],
    }
    write_book(path, sheets)
    log = Log()
    last = rows(stations(LEVEL_TABLE=path, GROUND_TABLE=path, log=log))[-1]
    assert (last["level_m"], last["ground_level_m"]) == pytest.approx(
        (91.44, 200)
    ) and "sheets Old were not" in log.text
    assert rows(stations(GROUND_TABLE=f"{path}|layername=Old"))[0]["ground_level_m"] == 150


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("chainage_m;ground_level_m\n0;200\n500;210\n1.000;400", "'1.000' in row 4 may have a decimal mark"),
        ("chainage_m,ground_level_m\nNo.0+0,200\nNo.12+5,210", "how long a station is"),
        ("chainage_m,Ground level (kPa)\n0,200\n1000,210", "cannot be turned into m"),
        ("chainage_m,height\n0,200\n1000,210", "Its fields are: chainage_m, height"),
    ],
)
def test_what_cannot_be_settled_is_refused_with_its_cause(tmp_path, text, cause):
    (tmp_path / "ground.csv").write_text(text)
    with pytest.raises(QgsProcessingException, match=cause):
        stations(GROUND_TABLE=tmp_path / "ground.csv")


@pytest.mark.parametrize("nothing", [-999, -9999.0, 9999.99, -32768, 999.9, 0])
def test_a_level_that_stands_for_nothing_leaves_a_hole(nothing):
    log, ground = (
        Log(),
        records("chainage_m ground_level_m", (0, 200), (400, 200), (500, nothing), (600, 200), (1e3, 200)),
    )
    found = rows(stations(GROUND_TABLE=make_layer([*ground, {}, {}]), log=log))
    assert [row["ground_level_m"] for row in found] == [200, 200, None, 200, 200] and found[2]["class"] == "unknown"
    assert ("in row 3" if nothing else "at chainage 500") in log.text and "left out because" not in log.text


def test_a_null_expression_is_no_value_and_a_broken_one_is_refused():
    null = QgsProperty.fromExpression("NULL")
    first = rows(stations(START_LEVEL=null, END_LEVEL=null, POISSON=null, LATERAL_RATIO=null, UNITS=null))[0]
    assert (first["level_m"], first["poisson"], first["lateral_k"]) == (95, 0.3, 1)
    assert rows(stations(POISSON=QgsProperty.fromExpression("0.5 / 2")))[0]["poisson"] == 0.25
    for broken in ("1 +", "'soft'"):
        with pytest.raises(QgsProcessingException, match="expression for POISSON"):
            stations(POISSON=QgsProperty.fromExpression(broken))
