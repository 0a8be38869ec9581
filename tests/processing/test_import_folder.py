"""Folders, coordinate systems and cores, through the algorithms."""

import pytest
from ags_checker import errors
from qgis.core import QgsProcessingException
from qgis_support import Log, make_layer, rows, run
from sample_files import ags4, boring_xml, curve_rows, delimited
from small_site import site_layers, table

NO_TESTS = {"PMTG": None, "PMTD": None}
UCS = [["LOCA_ID", "SPEC_DPTH", "RUCS_UCS"], ["", "m", "MPa"], ["001", "15", "20"]]
#: The Ordnance Survey's worked example, at Caister: in degrees on OSGB36, and on the National Grid.
DEGREES, GRID = ["1:43:04.5177", "52:39:27.2531", "OSGB36"], (651409.903, 313177.270)


def save(folder, **files):
    for name, text in files.items():
        (folder / name.replace("_", ".")).write_bytes(text.encode("cp932" if name.endswith("xml") else "utf-8"))
    return folder


def points(layer):
    return {hole["hole_id"]: tuple(hole["geometry"].asPoint()) for hole in rows(layer)}


def route():
    return {name: value for name, value in site_layers().items() if name not in ("TESTS", "READINGS", "BOREHOLES")}


def test_holes_in_degrees_join_those_on_the_grid_in_one_file_or_another(tmp_path):
    headings, units = (
        ["LOCA_ID", "LOCA_NATE", "LOCA_NATN", "LOCA_LON", "LOCA_LAT", "LOCA_LLZ"],
        ["", "m", "m", "", "", ""],
    )
    mixed = ags4(LOCA=[headings, units, ["001", "400000", "300000", "", "", ""], ["A", "", "", *DEGREES]], RUCS=UCS)
    alone = ags4(LOCA=[headings, units, ["B", "", "", *DEGREES]], GEOL=None, **NO_TESTS)
    made = run("import_ags", FOLDER=save(tmp_path, a_ags=mixed, b_ags=alone), CRS="EPSG:27700")
    found = points(made["BOREHOLES"])
    assert found["001"] == (400000, 300000) and [*found["A"], *found["B"]] == pytest.approx(GRID * 2, abs=0.01)
    assert [(test["ucs_mpa"], test["unit"]) for test in rows(made["ROCK_TESTS"])] == [(20, "Marl")]
    with pytest.raises(QgsProcessingException, match="either an AGS file or a folder"):
        run("import_ags", INPUT=tmp_path / "a.ags", FOLDER=tmp_path)


@pytest.mark.parametrize(("crs", "east"), [("EPSG:2263", 1_000_000), ("EPSG:32118", 304_800)])
def test_feet_stay_feet_only_on_a_grid_in_feet(tmp_path, crs, east):
    holes = [["LOCA_ID", "LOCA_NATE", "LOCA_NATN"], ["", "ft", "ft"], ["001", "1000000", "200000"]]
    made = run("import_ags", INPUT=save(tmp_path, a_ags=ags4(LOCA=holes)) / "a.ags", CRS=crs)
    assert points(made["BOREHOLES"])["001"][0] == pytest.approx(east)


def test_doubts_upward_holes_and_names_survive_an_export(tmp_path):
    save(tmp_path, a_xml=boring_xml(tests=[(10, 6, 30, 6000)], angle="180", azimuth="200"))
    made = run("import_boring_xml", INPUT=tmp_path)
    results = run("interpret", TESTS=made["TESTS"])["RESULTS"]
    layers = {"BOREHOLES": made["BOREHOLES"], "STRATA": made["STRATA"], "RESULTS": results}
    readings = make_layer([{"test_id": "none", "pressure_mpa": 1.0, "radius_mm": 35.0}])
    path = run("export_ags", **layers, READINGS=readings, OUTPUT=tmp_path / "out.ags")["OUTPUT"]
    [before], [after] = rows(made["TESTS"]), rows(run("import_ags", INPUT=path)["TESTS"])
    assert (after["doubt"], after["doubt_kind"], after["level_m"]) == (before["doubt"], "unit", 110)
    assert not errors(path)


def test_a_menard_test_keeps_its_creep_through_import_and_export(tmp_path):
    key, units, test = ["LOCA_ID", "PMMG_DPTH", "PMMG_TESN"], ["", "m", ""], ["001", "4", "1"]
    steps = [[*test, str(n), str(n / 5), str(50 * n), str(50 * n + n * n)] for n in range(1, 7)]
    groups = {
        "PMMG": [[*key, "PMMG_DIAM"], [*units, "mm"], [*test, "58"]],
        "PMMD": [[*key, "PMMD_SEQ", "PMMD_P60S", "PMMD_V30S", "PMMD_V60S"], [*units, "", "MPa", "cm3", "cm3"], *steps],
    }
    made = run("import_ags", INPUT=save(tmp_path, a_ags=ags4(**groups, **NO_TESTS)) / "a.ags", PROBE_VOLUME=535)
    layers = {name: made[name] for name in ("BOREHOLES", "READINGS")}
    results = run("interpret", TESTS=made["TESTS"], READINGS=made["READINGS"])["RESULTS"]
    path = run("export_ags", **layers, RESULTS=results, OUTPUT=tmp_path / "out.ags")["OUTPUT"]
    for site in (made, run("import_ags", INPUT=path)):
        assert rows(site["TESTS"])[0]["probe_volume_cm3"] == 535
        found = [(row["volume_cm3"], row["creep_cm3"]) for row in rows(site["READINGS"])]
        assert found == [(50 * n + n * n, n * n) for n in range(1, 7)]
    assert not errors(path)


def test_the_main_job_takes_logs_cores_and_curves_from_one_folder(tmp_path):
    (folder := tmp_path / "delivered").mkdir()
    save(folder, logs_ags=ags4(RUCS=UCS, **NO_TESTS), report_pdf="", **{"001 5m_csv": delimited(curve_rows())})
    log = Log()
    run("screen_site", log, FOLDER=folder, CRS="EPSG:27700", **route(), OUTPUT=tmp_path / "site.gpkg")
    found = {
        name: rows(table(tmp_path / "site.gpkg", name)) for name in ("tests", "readings", "rock_tests", "rejected")
    }
    assert [(test["test_id"], test["unit"], test["level_m"]) for test in found["tests"]] == [("001@5.00", "Clay", 45)]
    assert [len(found[name]) for name in ("readings", "rock_tests", "rejected")] == [6, 1, 0]
    assert "report.pdf" in log.text and "No pressuremeter test" not in log.text
