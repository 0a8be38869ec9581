import csv
import math
import random

import pytest
from qgis_support import Log, make_layer, rows, run
from real_data import real

from rockstrain.core.example.plates import PlateGround, write_tests
from rockstrain.processing.styles.plates import style_plate_tests

#: Of a 300 mm plate that settles 1 mm for each MPa, with ν = 0.3.
MODULUS = math.pi * 0.15 * 0.91 / 2 * 1000
AREA = math.pi * 0.15**2


def pits():
    return make_layer([{"name": "P1", "wkt": "Point (10 20)"}, {"name": "002", "wkt": "Point (30 40)"}], "Point")


def link(folder, **given):
    return run("plate_tests", BOREHOLES=pits(), HOLE_FIELD="name", CURVES=folder, **given)


def one_file(folder, text, **given):
    (folder / "P1.csv").write_text(text, encoding="utf-8")
    made = link(folder, **given)
    return rows(made["TESTS"]), rows(made["REJECTED"])


def test_generated_files_give_their_moduli_at_their_locations(tmp_path):
    grounds = [PlateGround.like(900), PlateGround(2500, 7000, 5000)]
    write_tests(tmp_path / "in", [("002", 1.5, grounds[0]), ("P1", 0, grounds[1])])
    made = link(tmp_path / "in", PLOT=tmp_path / "tests.pdf")
    for row, ground, x in zip(rows(made["TESTS"]), grounds, (30, 10)):
        found = [row[name] for name in ("e_deform_mpa", "e_tangent_mpa", "e_secant_mpa")]
        assert found == pytest.approx([ground.deformation, ground.tangent, ground.secant], rel=0.01)
        assert (row["geometry"].asPoint().x(), row["status"], row["flags"]) == (x, "reduced", None)
    assert {row["test_id"] for row in rows(made["READINGS"])} == {"002@1.50", "P1@0.00"}
    assert rows(made["REJECTED"]) == [] and (tmp_path / "tests.pdf").read_bytes().startswith(b"%PDF")
    style_plate_tests(made["TESTS"])
    assert made["TESTS"].renderer().classAttribute() == "status"


@pytest.mark.parametrize(
    "heading, load, settlement, given",
    [
        ("Pressure (kPa),Settlement (mm)", 1000, 1, {}),
        ("Load (kN),Deflection (cm)", 1000 * AREA, 0.1, {}),
        ("Load (MN),S1 (mm)", AREA, 1, {}),
        ("Load (kN/m2),Dial A (mm)", 1000, -1, {}),
        ("載荷圧力(MPa),沈下量(mm)", -1, 1, {}),
        ("Load,Settlement", 1000 * AREA, 1, {"LOAD_UNIT": "kN", "PRESSURE_UNIT": "MPa", "SETTLEMENT_UNIT": "mm"}),
    ],
)
def test_loads_pressures_units_and_signs(tmp_path, heading, load, settlement, given):
    body = "".join(f"{stage * load:.6f},{10 + stage * settlement:.4f}\n" for stage in range(5))
    [test], rejected = one_file(tmp_path, f"{heading}\n{body}", PLATE_DIAMETER=0.3, **given)
    assert (test["e_deform_mpa"], test["flags"], rejected) == (pytest.approx(MODULUS, rel=1e-4), "no_reloading", [])


@pytest.mark.parametrize(
    "top, words",
    [
        ("Pressure (MPa),Settlement (mm)", "diameter is not given"),
        ("Diameter (m),300\nPressure (MPa),Settlement (mm)", "cannot be 300 m"),
        ("Diameter,300\nPressure (MPa),Settlement (mm)", "no unit"),
        ("Diameter (mm),300\nPressure,Settlement (mm)", "no unit"),
        ("Diameter (mm),300\nPressure (MPa),Radius (mm)", "A plate test needs"),
    ],
)
def test_a_file_that_leaves_doubt_is_rejected(tmp_path, top, words):
    tests, [rejected] = one_file(tmp_path, f"{top}\n0,0\n1,1\n2,2\n3,3\n")
    assert tests == [] and words in rejected["reason"]


def test_bad_rows_and_gauges_are_named(tmp_path):
    lines = ["0,0,0,0", "1,0.5,1.5,", "2,1,n/a,", "3,1.5,4.5,", "4,2,6,"]
    text = "\n".join(["Plate radius (cm),15", "p (MPa),Gauge 1 (mm),Gauge 2 (mm),Gauge 3 (mm)", *lines])
    [test], [rejected] = one_file(tmp_path, text)
    assert test["e_deform_mpa"] == pytest.approx(MODULUS) and rejected["line"] == 5
    assert "Gauge 3" in test["message"] and "tilted" in test["flags"]


def test_stuck_gauges_give_no_modulus(tmp_path):
    text = "Pressure (MPa),Settlement (mm)\n0,1\n1,1\n2,1\n"
    [test], _ = one_file(tmp_path, text, PLATE_DIAMETER=0.3, PLOT=tmp_path / "plot.png")
    assert (test["status"], test["e_deform_mpa"]) == ("unusable", None) and "does not grow" in test["message"]


def test_one_long_table_of_several_tests():
    readings = [
        {"hole_id": hole, "test": name, "diameter_m": 0.3, "pressure_mpa": stage, "settlement_mm": stage * soft}
        for hole, name, soft in (("P1", "a", 1), ("P1", "b", 2), ("nowhere", "c", 1))
        for stage in range(4)
    ]
    made = run("plate_tests", BOREHOLES=pits(), HOLE_FIELD="name", TABLE=make_layer(readings))
    assert {row["test_id"]: row["e_deform_mpa"] for row in rows(made["TESTS"])} == pytest.approx(
        {"P1 a": MODULUS, "P1 b": MODULUS / 2}
    )
    assert ["nowhere" in row["reason"] for row in rows(made["REJECTED"])] == [True]


def write_ags(path, general, data):
    keys = ["LOCA_ID", "PLTG_DPTH", "PLTG_TESN", "PLTG_CYC"]
    groups = [
        ("LOCA", ["LOCA_ID", "LOCA_NATE", "LOCA_NATN"], ["", "m", "m"], [["TP1", 100, 200]]),
        ("PLTG", [*keys, "PLTG_PDIA", "PLTG_EMOD"], ["", "m", "", "", "mm", "MPa"], general),
        (
            "PLTT",
            [*keys, "PLTT_STG", "PLTT_TIME", "PLTT_LOAD", "PLTT_SET1"],
            ["", "m", "", "", "", "min", "kN", "mm"],
            data,
        ),
    ]
    with open(path, "w", newline="") as file:
        for name, headings, units, records in groups:
            lines = [["GROUP", name], ["HEADING", *headings], ["UNIT", *units], *(["DATA", *row] for row in records)]
            csv.writer(file, quoting=csv.QUOTE_ALL).writerows(lines)
    return path


def test_ags_cycles_are_ordered_and_joined_and_nothing_is_lost(tmp_path):
    first = [(stage / 10, stage / 10) for stage in range(11)] + [(0, 0.6)]
    second = [(stage / 4, stage / 10) for stage in range(5)]
    data = [
        [hole, "0.50", "1", cycle, stage, 0, f"{1000 * AREA * pressure:.4f}", moved]
        for hole in ("TP1", "lost", "headless")
        for cycle, stages in enumerate((first, second), 1)
        for stage, (pressure, moved) in enumerate(stages, 1)
    ]
    random.Random(1).shuffle(data)
    general = [["TP1", "0.5", "1", 1, 300, ""], ["TP1", "0.5", "1", 2, 300, 530], ["lost", "0.5", "1", 1, 300, ""]]
    path = write_ags(tmp_path / "site.ags", [*general, ["TP1", "2", "bare", 1, 300, ""]], data)
    made = run("plate_tests", INPUT=path, CRS="EPSG:27700")
    test, lost = rows(made["TESTS"])
    assert [test["e_deform_mpa"], test["e_secant_mpa"]] == pytest.approx([MODULUS, MODULUS / 0.4], rel=1e-4)
    assert (test["rep_e_mpa"], test["loadings"], test["geometry"].asPoint().y()) == (530, 2, 200)
    assert "set to zero" in test["message"] and "no position" in lost["message"] and lost["geometry"].isNull()
    bare, headless = (row["reason"] for row in rows(made["REJECTED"]))
    assert "no readings" in bare and "PLTG_PDIA" in headless and "17 readings" in headless


def test_no_tests_and_no_source_are_said(tmp_path):
    log = Log()
    made = run("plate_tests", INPUT=write_ags(tmp_path / "a.ags", [], []), log=log, PLOT=tmp_path / "none.png")
    assert rows(made["TESTS"]) == [] and "no plate load tests" in log.text
    assert rows(run("structure_modulus", TESTS=made["TESTS"], PLOT=tmp_path / "none.svg")["OUTPUT"]) == []
    with pytest.raises(Exception, match="Give either"):
        run("plate_tests")


def test_real_tests_on_soil_are_reduced_but_not_fitted_with_joints():
    path = real("ags/A96_Inv-Aul_SGI.ags")
    made = run("plate_tests", INPUT=path, CRS="EPSG:27700")
    tests = rows(made["TESTS"])
    lines = [row for row in csv.reader(path.read_text("latin-1").splitlines()) if len(row) == 14 and "PLT 0" in row[3]]
    assert len(tests) == 7 and len(rows(made["READINGS"])) == len(lines) and rows(made["REJECTED"]) == []
    for test in tests:
        own = [row for row in lines if row[1] == test["hole_id"]]
        top = max(reversed(own), key=lambda row: float(row[7]))
        punch = float(top[7]) * 0.91 / (0.61 * sum(map(float, top[8:11])) / 3)
        assert test["e_secant_mpa"] == pytest.approx(punch) and test["e_deform_mpa"] == pytest.approx(punch, rel=0.06)
        assert not test["geometry"].isNull()
    assert {row["status"] for row in rows(run("structure_modulus", TESTS=made["TESTS"])["OUTPUT"])} == {
        "not_applicable"
    }
