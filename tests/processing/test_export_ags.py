import pytest
from ags_checker import errors, groups
from menard_layers import EM, menard_layers
from qgis_support import make_layer, rows, run
from real_data import real
from sample_files import POINTS

TEXTS = ["孔 Ｎｏ.1", 'a "b","c', "=1+1", "two\nlines", "{U0041}", "x|y+ z", "001", "-", "𠮷", 'end"']


def same(first, second, names):
    assert len(first) == len(second) > 0
    for before, after in zip(first, second):
        assert [after[name] for name in names] == pytest.approx([before[name] for name in names], abs=1e-6)
        if not before["geometry"].isNull():
            assert before["geometry"].distance(after["geometry"]) < 1e-7


@pytest.mark.parametrize(
    ("edition", "crs", "point"), [("4.1.1", "EPSG:6668", "135.123456 -0.5"), ("4.2", "EPSG:32631", "5e5 4e6")]
)
def test_any_text_passes_the_checker_and_reads_back(tmp_path, edition, crs, point):
    holes = make_layer(
        [{"hole_id": text, "ground_level_m": 9.125, "wkt": f"Point ({point})"} for text in TEXTS], "Point", crs
    )
    strata = make_layer([{"hole_id": text, "top_m": 0.0, "base_m": 9.0, "unit": text} for text in TEXTS])
    results = make_layer(
        [
            {
                "test_id": t,
                "hole_id": t,
                "depth_m": 2.125,
                "unit": t,
                "comment": t,
                "g_mpa": 12.34,
                "rep_g_mpa": 9.0,
                "py_mpa": 1.5,
            }
            for t in TEXTS
        ]
    )
    readings = make_layer(
        [
            {"test_id": TEXTS[0], "seq": n, "pressure_mpa": p, "radius_mm": r + 1e-5, "time_s": n / 2}
            for n, (p, r) in enumerate(POINTS)
        ]
    )
    loops = make_layer([{"test_id": TEXTS[0], "loop": 1, "g_mpa": 55.5, "strain_pct": 0.02}])
    path = tmp_path / "out.ags"
    run(
        "export_ags",
        BOREHOLES=holes,
        RESULTS=results,
        READINGS=readings,
        LOOPS=loops,
        STRATA=strata,
        EDITION=edition,
        OUTPUT=path,
    )
    assert errors(path) == {}
    read = groups(path)
    written = [read[name[:4]][name][2] for name in ("TRAN_AGS", "PMTG_GI", "PMTL_GAA", "RSTR_PY")]
    assert written == [edition, "12.34", "55.5", "1.5"] and '"=' not in path.read_text()
    back = run("import_ags", INPUT=path)
    assert back["TESTS"].crs().authid() == crs and len(back["REJECTED"]) == 0
    same(rows(holes), rows(back["BOREHOLES"]), ["hole_id", "ground_level_m"])
    same(rows(strata), rows(back["STRATA"]), ["hole_id", "base_m", "unit"])
    same(rows(results), rows(back["TESTS"]), ["test_id", "hole_id", "depth_m", "unit", "comment", "rep_g_mpa"])
    same(rows(readings), rows(back["READINGS"]), ["test_id", "seq", "pressure_mpa", "radius_mm", "time_s"])


def test_rows_that_break_the_keys_are_listed_and_the_file_stays_valid(tmp_path):
    holes = make_layer([{"hole_id": name} for name in ("A", "A", None)], "Point", "")
    keys = [("1", "a", 1.0), ("1", "A", 2.0), ("2", "B", 3.0), ("3", "A", None)]
    results = make_layer([dict(zip(("test_id", "hole_id", "depth_m"), key)) for key in keys])
    readings = make_layer([{"test_id": test, "seq": 1, "pressure_mpa": 1.0, "radius_mm": 40.0} for test in "119"])
    made = run("export_ags", BOREHOLES=holes, RESULTS=results, READINGS=readings, OUTPUT=tmp_path / "out.ags")
    listed = [(item["source"], item["line"]) for item in rows(made["REJECTED"])]
    assert listed == [
        ("BOREHOLES", 2),
        ("BOREHOLES", 3),
        ("RESULTS", 2),
        ("RESULTS", 4),
        ("RESULTS", None),
        ("READINGS", 3),
    ]
    assert errors(tmp_path / "out.ags") == {}


def test_a_real_site_interprets_the_same_after_the_round_trip(tmp_path):
    site = run("import_ags", INPUT=real("ags/A1031.ags"), CRS="EPSG:27700")
    first = run("interpret", TESTS=site["TESTS"], READINGS=site["READINGS"])
    layers = {name: site[name] for name in ("BOREHOLES", "STRATA", "READINGS")}
    run("export_ags", **layers, RESULTS=first["RESULTS"], LOOPS=first["LOOPS"], OUTPUT=tmp_path / "out.ags")
    assert errors(tmp_path / "out.ags") == {}
    general = groups(tmp_path / "out.ags")["PMTG"]
    for heading, name, factor in (("CU", "cu_mpa", 1000), ("PL", "p_limit_mpa", 1000), ("HO", "sigma_h_mpa", 1000)):
        ours = [factor * test[name] for test in rows(first["RESULTS"])]
        assert list(map(float, general[f"PMTG_{heading}"][2:])) == pytest.approx(ours, abs=0.51)
    for test, angle, method in zip(rows(first["RESULTS"]), general["PMTG_AF"][2:], general["PMTG_METH"][2:]):
        assert angle == ("" if test["phi_deg"] is None else f"{test['phi_deg']:.1f}")
        assert not angle or f"in {test['stress_basis']} stress" in method
    back = run("import_ags", INPUT=tmp_path / "out.ags")
    same(rows(site["TESTS"]), rows(back["TESTS"]), ["test_id", "level_m", "unit", "probe", "sigma_h_mpa", "rep_g_mpa"])
    same(rows(site["READINGS"]), rows(back["READINGS"]), ["test_id", "seq", "pressure_mpa", "radius_mm"])
    second = run("interpret", TESTS=back["TESTS"], READINGS=back["READINGS"])
    for before, after in zip(rows(first["RESULTS"]), rows(second["RESULTS"])):
        names = ("status", "g_mpa", "py_mpa")
        assert [after[name] for name in names] == pytest.approx([before[name] for name in names], rel=1e-4)


@pytest.mark.parametrize(("edition", "creep"), [("4.2", True), ("4.2", False), ("4.1.1", False)])
def test_a_menard_test_has_its_own_groups_and_reads_back(tmp_path, edition, creep):
    tests, readings = menard_layers(creep, comment="Ménard", rep_e_mpa=20.0, pick_to_mpa=1.2)
    [first] = rows(run("interpret", TESTS=tests, READINGS=readings)["RESULTS"])
    other = {"test_id": "P1", "hole_id": "M", "depth_m": 4.0, "g_mpa": 55.0}
    given = {name: value for name, value in first.items() if name != "geometry" and value is not None}
    results = make_layer([given, {**dict.fromkeys(given), **other}])
    holes, path = make_layer([{"hole_id": "M", "wkt": "Point (4e5 3e5)"}], "Point"), tmp_path / "out.ags"
    run("export_ags", BOREHOLES=holes, RESULTS=results, READINGS=readings, EDITION=edition, OUTPUT=path)
    assert errors(path) == {}
    read = groups(path)
    assert read["PMTG"]["PMTG_TESN"][2:] == (["P1"] if edition == "4.2" else ["M1", "P1"])
    if edition == "4.2":
        assert float(read["PMMG"]["PMMG_EM"][2]) == pytest.approx(EM, abs=0.01)
        assert (
            float(read["PMMG"]["PMMG_PF"][2]) == pytest.approx(1.3, abs=0.01)
            if creep
            else "PMMG_PF" not in read["PMMG"]
        )
    back = run("import_ags", INPUT=path)
    assert len(back["REJECTED"]) == 0
    names = ["test_id", "seq", "pressure_mpa", "radius_mm", "time_s", "volume_cm3", *["creep_cm3"] * creep]
    same(rows(readings), rows(back["READINGS"]), names)
    again = rows(run("interpret", TESTS=back["TESTS"], READINGS=back["READINGS"])["RESULTS"])
    [second] = [test for test in again if test["test_id"] == "M1"]
    names = ("em_mpa", "p_creep_mpa", "plm_mpa", "py_mpa", "comment", "rep_e_mpa", "rep_py_mpa", "pick_to_mpa")
    assert [second[name] for name in names] == pytest.approx([first[name] for name in names])
