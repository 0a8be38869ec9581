import math

import numpy as np
import pytest
import tunnel_layers
from qgis.core import QgsApplication, QgsProcessingException
from qgis_support import Log, make_layer, rows, run
from real_data import real

from rockstrain.core.example.triaxial import TriaxialRock, programme, write_tests
from rockstrain.core.rockmass.power_law import P0

ROCK = TriaxialRock()


def holes():
    return make_layer([{"name": f"BH-{n}", "gl": 50.0, "wkt": f"Point ({n}00 0)"} for n in (1, 2)], "Point")


def envelopes(cells=(0, 0.3, 0.8, 1.5)):
    tests = [
        {"sigma3_mpa": float(s), "q_peak_mpa": ROCK.law().strength(s), "q_res_mpa": ROCK.residual.strength(s)}
        for s in cells
    ]
    return run("strength_envelope", INPUT=make_layer(tests))["OUTPUT"]


def link_text(tmp_path, text, **more):
    (tmp_path / "test.csv").write_text(text, encoding="utf-8")
    made = run("link_triaxial", CURVES=tmp_path, **more)
    return rows(made["TESTS"]), [row["reason"] for row in rows(made["REJECTED"])]


def curve_text(heading, columns, above=""):
    axial = np.linspace(0, 0.05, 101)
    q = np.interp(axial, [0, 0.005, 0.015], [0, 5, 3])
    lines = [",".join(f"{value:.8g}" for value in columns(e, s)) for e, s in zip(axial, q)]
    return "\n".join([*filter(None, [above, heading]), *lines]) + "\n"


def test_generated_files_give_back_their_laws(tmp_path):
    write_tests(tmp_path / "lab", ROCK, programme(ROCK, [("BH-1", 10), ("BH-2", 20)]))
    (tmp_path / "lab" / "BH-9_3m.csv").write_text(
        (tmp_path / "lab" / "BH-1_10.00m_triaxial.csv").read_text().replace("BH-1", "BH-9")
    )
    strata = make_layer([{"hole_id": f"BH-{n}", "top_m": 0.0, "base_m": 30.0, "unit": "Tuff"} for n in (1, 2)])
    place = {"BOREHOLES": holes(), "HOLE_FIELD": "name", "LEVEL_FIELD": "gl", "STRATA": strata}
    made = run("link_triaxial", CURVES=tmp_path / "lab", PLOT=tmp_path / "curves.png", **place)
    first = rows(made["TESTS"])[0]
    point = first["geometry"].constGet()
    assert (first["test_id"], point.x(), point.y(), point.z()) == ("BH-1@10.00", 100, 0, 40)
    assert first["eps0_pct"] == pytest.approx(0.5, rel=0.01) and first["q_res_mpa"] is None
    assert made["READINGS"].featureCount() == 17 * 140
    assert ["BH-9" in row["reason"] for row in rows(made["REJECTED"])] == [True]
    fitted = rows(run("strength_envelope", INPUT=made["TESTS"], PLOT=tmp_path / "laws.png")["OUTPUT"])
    assert [(row["unit"], row["joint_deg"]) for row in fitted] == [("Tuff", a) for a in (None, 30, 45, 60, 75)]
    for row in fitted:
        assert (row["beta_peak"], row["beta_res"]) == pytest.approx((ROCK.law(row["joint_deg"]).beta, 0.8), abs=0.01)
        assert (row["prehistory_mpa"], row["vc_res_pct"]) == pytest.approx((9, 3), rel=0.03)
    assert (tmp_path / "curves.png").stat().st_size > 20_000 < (tmp_path / "laws.png").stat().st_size


@pytest.mark.parametrize(
    ("heading", "columns", "above"),
    [
        (
            "Axial strain (%),q (kPa),Volumetric strain (%)",
            lambda e, q: (100 * e, 1000 * q, 0.05 * q),
            "Cell pressure (kPa),1000",
        ),
        ("σ1 (MPa),σ3 (MPa),ε1 (-),ε3 (-)", lambda e, q: (q + 1, 1, e, (q / 2000 - e) / 2), ""),
        ("σ1 (MPa),σ3 (MPa),ε1 (-),ε3 (-)", lambda e, q: (-q - 1, -1, -e, (e - q / 2000) / 2), ""),
        ("Axial stress (MPa),Pc (MPa),Ez (%),Ex (%)", lambda e, q: (q, 1, 100 * e, 50 * (e - q / 2000)), ""),
        (
            "軸ひずみ(%),軸差応力(kgf/cm2),体積ひずみ(%)",
            lambda e, q: (100 * e, q / P0, 0.05 * q),
            "側圧(MPa),1.3\n背圧(MPa),0.3",
        ),
    ],
)
def test_one_test_written_in_many_ways(tmp_path, heading, columns, above):
    [test], rejected = link_text(tmp_path, curve_text(heading, columns, above))
    found = [test[name] for name in ("sigma3_mpa", "q_peak_mpa", "q_res_mpa", "e_mpa", "poisson")]
    assert found == pytest.approx([1, 5, 3, 1000, 0.25], rel=1e-4) and rejected == []


def test_unnamed_specimens_in_one_table_are_told_apart(tmp_path):
    text = curve_text("Strain (%),q (MPa),Sigma3 (MPa)", lambda e, q: (100 * e, q, 1))
    tests, _ = link_text(tmp_path, text + curve_text("", lambda e, q: (100 * e, 2 * q, 3)))
    assert [(test["sigma3_mpa"], test["q_peak_mpa"]) for test in tests] == [(1, 5), (3, 10)]


@pytest.mark.parametrize(
    ("heading", "words"),
    [
        ("Axial strain,q (MPa),Sigma3 (MPa)", "has no unit"),
        ("Channel 1,q (MPa),Sigma3 (MPa)", "look like the readings of a curve"),
        ("Axial strain (%),Load (kN),Sigma3 (MPa)", "specimen's size"),
        ("Axial strain (%),q (MPa),Temperature", "No confining stress"),
        ("Radius (mm),Pressure (MPa),Time (s)", "not a table of triaxial tests"),
    ],
)
def test_doubtful_files_are_rejected_with_the_cure(tmp_path, heading, words):
    tests, [reason] = link_text(tmp_path, curve_text(heading, lambda e, q: (100 * e, q, 1)))
    assert tests == [] and words in reason


def test_table_of_peaks_is_linked_row_by_row(tmp_path):
    text = "Hole,Depth (m),Sigma3 (MPa),Peak strength (MPa),UCS (MPa),E (GPa),Joint angle\n"
    text += "BH-1,5,,,4,0.8,intact\nBH-1,6,1,6,,,60\nBH-2,7,1,,,,\nBH-2,8,1,6,,,steep\n"
    tests, rejected = link_text(tmp_path, text, BOREHOLES=holes(), HOLE_FIELD="name")
    assert [(t["sigma3_mpa"], t["q_peak_mpa"], t["joint_deg"], t["eps0_pct"]) for t in tests] == [
        (0, 4, None, 0.5),
        (1, 6, 60, None),
    ]
    assert len(rejected) == 2 and "joint angle" in rejected[1]


def test_real_curve_and_real_peaks():
    assert "no unit" in rows(run("link_triaxial", CURVES=real("triaxial"))["REJECTED"])[0]["reason"]
    made = run("link_triaxial", CURVES=real("triaxial"), PRESSURE_UNIT="MPa", BOREHOLES=holes(), HOLE_FIELD="name")
    curve, *peaks = rows(made["TESTS"])
    raw = np.loadtxt(real("triaxial/Triaxial-1500psi-raw.dat"), skiprows=1) * [1, 0.00689476, 0.00689476, 1, 1]
    assert (curve["sigma3_mpa"], curve["q_peak_mpa"]) == pytest.approx((raw[0, 1], raw[:, 2].max()), rel=1e-5)
    start, end = (raw[np.argmax(raw[:, 2] > share * raw[:, 2].max())] for share in (0.1, 0.4))
    assert curve["e_mpa"] == pytest.approx((end[2] - start[2]) / (end[3] - start[3]), rel=0.02)
    assert 0.15 < curve["poisson"] < 0.3 and curve["q_res_mpa"] is None
    assert len(peaks) == 22 and ["σ2" in row["reason"] for row in rows(made["REJECTED"])] == [True] * 19


def test_hand_made_table_with_bad_rows_and_groups():
    good = [{"SIGMA3_MPA": s, "q_peak_mpa": ROCK.law().strength(s), "rock": "A"} for s in (0.0, 1.0, 2.0)]
    bad = [{"SIGMA3_MPA": None, "q_peak_mpa": 3.0, "rock": "A"}, {"SIGMA3_MPA": 1.0, "q_peak_mpa": 3.0, "rock": "B"}]
    log = Log()
    made = run("strength_envelope", INPUT=make_layer(good + bad), GROUP_FIELD="rock", log=log)
    fitted, lone = rows(made["OUTPUT"])
    assert fitted["beta_peak"] == pytest.approx(0.45) and fitted["beta_res"] is None
    assert lone["beta_peak"] is None and "needs 3" in lone["message"]
    assert [row["line"] for row in rows(made["REJECTED"])] == [4] and "Row 4" in log.text


def test_no_usable_test_gives_an_empty_table_and_a_plot_that_says_so(tmp_path):
    table = make_layer([{"sigma3_mpa": None, "q_peak_mpa": None}])
    assert rows(run("strength_envelope", INPUT=table, PLOT=tmp_path / "none.png")["OUTPUT"]) == []
    (tmp_path / "empty").mkdir()
    assert rows(run("link_triaxial", CURVES=tmp_path / "empty", PLOT=tmp_path / "none.svg")["TESTS"]) == []


def test_hand_made_stations_and_joints_in_another_crs(tmp_path):
    points = [
        {"chainage_m": 10.0 * n, "cover_m": 40.0, "mine": n, "wkt": f"Point (0 {51.5 + n * 9e-5})"} for n in range(3)
    ]
    stations = make_layer(points, "Point", "EPSG:4326")
    wkt = "Point (539000 179800)"
    joints = make_layer([{"Dip": 30, "Dip_Dir": 90, "wkt": wkt}, {"Dip": 120, "Dip_Dir": 0, "wkt": wkt}], "Point")
    made = run("rock_mass_strength", STATIONS=stations, ENVELOPE=envelopes(), JOINTS=joints, PLOT=tmp_path / "p.png")
    for n, row in enumerate(rows(made["OUTPUT"])):
        assert (row["alpha_crown_deg"], row["alpha_wall_deg"], row["fs_intact"]) == pytest.approx((60, 30, 2), rel=0.02)
        assert (row["strength_class"], row["mine"], row["geometry"].constGet().x()) == ("joint_slip", n, 0)
    assert [row["line"] for row in rows(made["REJECTED"])] == [2]
    again = run("rock_mass_strength", STATIONS=made["OUTPUT"], ENVELOPE=envelopes())["OUTPUT"]
    assert again.fields().names() == made["OUTPUT"].fields().names() and rows(again)[0]["fs_joint"] is None
    QgsApplication.processingRegistry().algorithmById("rockstrain:rock_mass_strength").OUTPUTS[0].dress(again)
    assert "undecided" in [category.value() for category in again.renderer().categories()]
    with pytest.raises(QgsProcessingException, match="no fitted law"):
        run("rock_mass_strength", STATIONS=stations, ENVELOPE=envelopes(cells=[1]))


def test_real_joints_without_direction_are_never_given_one():
    ags = real("ags/A1031.ags")
    tested = rows(run("import_ags", INPUT=ags, CRS="EPSG:27700")["BOREHOLES"])
    hole = next(row for row in tested if row["hole_id"] == "BH10-1-01")
    wkt = f"PointZ ({hole['geometry'].constGet().x()} {hole['geometry'].constGet().y()} {hole['ground_level_m'] - 24})"
    stations = make_layer([{"chainage_m": 0.0, "cover_m": 20.0, "heading_deg": 40.0, "wkt": wkt}], "PointZ")
    made = run("rock_mass_strength", STATIONS=stations, ENVELOPE=envelopes(), AGS=ags)
    joints, [station] = rows(made["JOINTS_USED"]), rows(made["OUTPUT"])
    assert len(joints) == 734 and {joint["dip_dir_deg"] for joint in joints} == {None}
    assert station["n_joints"] >= 26 and station["alpha_wall_deg"] == 60
    assert station["alpha_crown_deg"] is None and station["joint_crown_mpa"] is None
    assert math.isclose(station["least_crown_mpa"], station["res_crown_mpa"], rel_tol=0.01)


def test_screened_stations_keep_their_own_stress_and_take_site_wide_joints(tmp_path):
    ground = {
        "DEM": tunnel_layers.dem(tmp_path / "dem.tif"),
        "RESULTS": tunnel_layers.results([tunnel_layers.result(500, 3)]),
    }
    screening = {"DIAMETER": 10, "STEP": 250, "UNIT_WEIGHT": 10, "LATERAL_RATIO": 0.5}
    stations = run("tunnel_stability", ALIGNMENT=tunnel_layers.alignment(), **ground, **screening)["STATIONS"]
    joints = make_layer([{"dip_deg": 20.0, "dip_dir_deg": 180.0}])
    found = rows(run("rock_mass_strength", STATIONS=stations, ENVELOPE=envelopes(), JOINTS=joints)["OUTPUT"])
    assert [row["class"] for row in found] == [row["class"] for row in rows(stations)] != []
    for row in found:
        assert (row["stress_crown_mpa"], row["stress_wall_mpa"]) == pytest.approx((0.5, 2.5))
        assert (row["alpha_crown_deg"], row["alpha_wall_deg"]) == pytest.approx((70, 20))
