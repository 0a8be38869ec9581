import math

import pytest
from qgis.core import QgsDistanceArea, QgsPointXY, QgsProject, QgsVectorFileWriter, QgsVectorLayer
from qgis_support import Log, make_layer, rows, run
from real_data import real
from sample_files import POINTS, PRESSURES, RADII, curve_rows, delimited, long_rows


def holes(crs="EPSG:27700", wkt="Point (1000 2000)", **fields):
    return make_layer([{"Name": "BH-1", "wkt": wkt, **fields}], wkt.split()[0], crs)


def link(boreholes=None, **parameters):
    made = run("link_curves", BOREHOLES=boreholes or holes(), HOLE_FIELD="Name", **parameters)
    return rows(made["TESTS"]), rows(made["READINGS"]), rows(made["REJECTED"])


def column(readings, name):
    return [reading[name] for reading in readings]


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "curves").mkdir()
    (tmp_path / "curves" / "BH-1_10m.csv").write_text(delimited(curve_rows()))
    return tmp_path / "curves"


@pytest.mark.parametrize(
    ("fields", "parameters", "level"),
    [
        ({"GL": 50.0, "ground_level_m": 1.0}, {"LEVEL_FIELD": "GL"}, 40),
        ({"ground_level_m": 0.0}, {}, -10),
        ({"wkt": "PointZ (1 2 30)"}, {}, 20),
        ({"wkt": "PointZ (1 2 0)"}, {}, None),
        ({}, {}, None),
    ],
)
def test_ground_level(folder, fields, parameters, level):
    [test], _, _ = link(holes(**fields), CURVES=folder, **parameters)
    z = test["geometry"].constGet().z()
    assert test["level_m"] == level
    assert z == level if level is not None else math.isnan(z) and "no ground level" in test["note"]


@pytest.mark.parametrize(
    ("crs", "point"), [("EPSG:4326", "10 60"), ("EPSG:3857", "0 8399738"), ("EPSG:2263", "1000000 200000")]
)
def test_inclined_holes_are_placed_in_true_metres(folder, crs, point):
    layer = holes(crs, f"PointZ ({point} 100)", az=90.0, tilt=60.0)
    strata = make_layer([{"Name": "bh-1", "top_m": top, "base_m": top + 8.0, "unit": f"U{top}"} for top in (0, 8)])
    given = {"AZIMUTH_FIELD": "az", "INCLINATION_FIELD": "tilt", "INCLINATION_FROM": "vertical", "STRATA": strata}
    [test], _, _ = link(layer, CURVES=folder, **given)
    measure = QgsDistanceArea()
    measure.setSourceCrs(layer.crs(), QgsProject.instance().transformContext())
    measure.setEllipsoid("WGS84")
    ends = QgsPointXY(*map(float, point.split())), test["geometry"].asPoint()
    assert measure.measureLine(*ends) == pytest.approx(8.660, abs=0.005)
    assert math.degrees(measure.bearing(*ends)) == pytest.approx(90, abs=0.1)
    assert (test["vertical_m"], test["level_m"], test["unit"]) == (pytest.approx(5), pytest.approx(95), "U8")


def volume(radius):
    return math.pi * (radius**2 - 35**2) * 0.2


@pytest.mark.parametrize(
    ("heading", "value", "block", "parameters"),
    [
        ("Diameter (cm)", lambda r: r / 5, "", {}),
        ("Displacement (µm)", lambda r: 1000 * (r - 35), "", {"PROBE_DIAMETER": 70}),
        ("ΔD (mm)", lambda r: 2 * r - 70, "Probe radius (mm),35\n", {"PROBE_DIAMETER": 99}),
        ("Cavity strain (%)", lambda r: (r - 35) / 0.35, "Probe diameter: 70 mm\n", {}),
        ("Strain", lambda r: r / 35 - 1, "", {"PROBE_DIAMETER": 70, "STRAIN_UNIT": "fraction"}),
        ("Volume (cm³)", volume, "", {"PROBE_DIAMETER": 70, "PROBE_LENGTH": 200}),
        ("V (cc)", volume, f"V0 (cm3),{math.pi * 245}\nLength (m),0.2\n", {}),
        ("Channel 2 (mm)", lambda r: r, "", {"MEASURE": "radius"}),
    ],
)
def test_each_measure_gives_the_radius(folder, heading, value, block, parameters):
    table = delimited([["P (MPa)", heading], *([p, value(r)] for p, r in POINTS)])
    (folder / "BH-1_10m.csv").write_text(block + table, encoding="utf-8")
    assert column(link(CURVES=folder, **parameters)[1], "radius_mm") == pytest.approx(RADII)


@pytest.mark.parametrize("by_file", [False, True])
def test_corrections_recover_the_ground_from_a_probe_that_resists_and_yields(folder, by_file):
    gauge = [p + 0.03 + 0.02 * (r - 35) for p, r in POINTS]
    raw = [["P (MPa)", "V (cm3)"], *([p, volume(r) + 3 * p] for p, r in zip(gauge, RADII))]
    (folder / "BH-1_10m.csv").write_text(delimited(raw))
    (folder.parent / "air.csv").write_text("P (kPa),R (mm)\n30,35\n130,40\n10,36")
    membrane = {"MEMBRANE_PRESSURE": 0.03, "MEMBRANE_STIFFNESS": 0.02}
    membrane = {"MEMBRANE_FILE": folder.parent / "air.csv"} if by_file else membrane
    _, readings, _ = link(CURVES=folder, PROBE_DIAMETER=70, PROBE_LENGTH=200, VOLUME_COMPLIANCE=3, **membrane)
    assert column(readings, "pressure_mpa") == pytest.approx(PRESSURES)
    assert column(readings, "radius_mm") == pytest.approx(RADII)


def test_compliance_of_the_radius(folder):
    assert link(CURVES=folder, COMPLIANCE=0.004)[1][4]["radius_mm"] == pytest.approx(36.5 - 0.008)


def test_attachments_are_relative_to_the_layer(folder):
    (folder / "at 4m.csv").write_text(delimited(curve_rows()))
    records = [
        {"Name": "A", "file": "curves\\at 4m.csv; gone.csv", "wkt": "Point (0 0)"},
        {"Name": "BH-1", "file": (folder / "BH-1_10m.csv").as_uri(), "wkt": "Point (1 1)"},
        {"Name": "C", "file": None, "wkt": "Point (2 2)"},
    ]
    path, options = str(folder.parent / "holes.gpkg"), QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        make_layer(records, "Point"), path, QgsProject.instance().transformContext(), options
    )
    tests, _, [rejected] = link(path, ATTACHMENT_FIELD="file")
    assert column(tests, "test_id") == ["A@4.00", "BH-1@10.00"] and rejected["source"] == "gone.csv"


@pytest.mark.parametrize("kind", ["path", "file layer", "filtered", "memory"])
def test_one_long_table(tmp_path, kind):
    heading, *body = long_rows([("BH-1", "2"), ("BH-9", "3"), ("BH-1", "4")])
    table = tmp_path / "all.csv"
    table.write_text(delimited([*[["Site A"]] * (kind in ("path", "file layer")), heading, *body]))
    if kind == "memory":
        table = make_layer([dict(zip(["name", *heading[1:]], [row[0], *map(float, row[1:])])) for row in body])
    elif kind != "path":
        table = QgsVectorLayer(str(table), "all")
        assert table.setSubsetString("Hole <> 'BH-9'" if kind == "filtered" else "")
    tests, readings, rejected = link(TABLE=table)
    assert column(tests, "depth_m") == [2, 4] and column(readings, "radius_mm") == RADII * 2
    assert ["'BH-9'" in item["reason"] for item in rejected] == ([] if kind == "filtered" else [True])


def test_two_boreholes_of_one_name_link_nothing(folder):
    twins = make_layer([{"Name": "BH-1", "wkt": f"Point ({x} 0)"} for x in (0, 50)], "Point")
    tests, _, [rejected] = link(twins, CURVES=folder)
    assert not tests and "2 different boreholes" in rejected["reason"]


def test_needs_one_source_and_can_be_cancelled(folder):
    with pytest.raises(Exception, match="exactly one of"):
        link()
    (folder / "BH-1_11m.csv").write_text(delimited(curve_rows()))
    with pytest.raises(Exception, match="Cancelled"):
        link(CURVES=folder, log=Log(cancel_at=10))


def test_real_elastometer_files():
    layer = make_layer([{"Name": name, "wkt": "Point (0 0)"} for name in ("60785", "BH01", "00_00")], "Point")
    tests, readings, [rejected] = link(layer, CURVES=real("elastometer"))
    assert column(tests, "test_id") == ["60785@19.00", "BH01@11.00"] and len(readings) == 102 + 105
    assert rejected["source"].endswith("KP.CSV") and "calibration" in rejected["reason"]
    assert min(column(readings, "radius_mm")) > 30


def test_the_user_names_the_columns(tmp_path):
    table = [["Loch", "z", "Uhr (s)", "A (MPa)", "B (MPa)", "C (mm)", "E (mm)"]]
    table += [["BH-1", 3, step, 2 * p, p, r, 2 * r] for step, (p, r) in enumerate(POINTS)]
    (tmp_path / "x.csv").write_text(delimited(table))
    names = {"HOLE": "Loch", "DEPTH": "z", "TIME": "Uhr", "PRESSURE": "B (MPa)", "EXPANSION": "C"}
    [test], readings, rejected = link(CURVES=tmp_path, **{f"{key}_COLUMN": name for key, name in names.items()})
    assert test["test_id"] == "BH-1@3.00" and not rejected and column(readings, "time_s") == list(range(6))
    assert (column(readings, "pressure_mpa"), column(readings, "radius_mm")) == (PRESSURES, RADII)


def test_a_real_menard_folder_is_one_corrected_test():
    [test], readings, [export] = link(holes(Name="SP1"), CURVES=real("menard"))
    assert (test["probe"], round(test["probe_volume_cm3"])) == ("Ménard", 462) and "export" in export["reason"]
    assert column(readings, "creep_cm3") == [2, 5, 4, 1, 0, 1, 2, 2, 4, 5, 11, 26]
