import pytest
from qgis_support import rows, run
from real_data import real
from sample_files import boring_xml


def load(folder, *contents, encoding="cp932", **parameters):
    for number, content in enumerate(contents, 1):
        (folder / f"BED{number}.XML").write_bytes(content.encode(encoding))
    made = run("import_boring_xml", INPUT=folder, **parameters)
    return {name: rows(layer) for name, layer in made.items()}


@pytest.mark.parametrize(
    ("version", "encoding"), [("2.10", "cp932"), ("3.00", "utf-8"), ("4.00", "utf-16"), ("4.00", "utf-8-sig")]
)
def test_each_version_and_encoding(tmp_path, version, encoding):
    made = load(tmp_path, boring_xml("①孔", version, angle="60", azimuth="0"), encoding=encoding)
    [test] = made["TESTS"]
    values = [test[key] for key in ("hole_id", "unit", "rep_ps_mpa", "rep_py_mpa", "rep_e_mpa", "rep_g_mpa", "doubt")]
    assert values == ["①孔", "泥岩", 0.5, 2, 150, None, None]
    point = test["geometry"].constGet()
    assert (point.x(), point.y(), point.z()) == pytest.approx((135, 35 + 8.66 / 110941, 95), abs=1e-6)
    assert [(layer["top_m"], layer["base_m"]) for layer in made["STRATA"]] == [(0, 5), (5, 40)]


def test_datums(tmp_path):
    tokyo, unknown = load(tmp_path, boring_xml("A", datum="00"), boring_xml("B", datum=""))["BOREHOLES"]
    # The linear approximation of the shift that is in common use, which is good to a few metres.
    north = 35 - 0.00010695 * 35 + 0.000017464 * 135 + 0.0046017
    east = 135 - 0.000046038 * 35 - 0.000083043 * 135 + 0.010040
    assert tuple(tokyo["geometry"].asPoint()) == pytest.approx((east, north), abs=1e-4)
    assert unknown["geometry"].isNull() and "no datum" in unknown["note"]
    assert load(tmp_path, DATUM="JGD2000")["BOREHOLES"][1]["geometry"].asPoint().x() == pytest.approx(135)


KGF, NET = [(10, 6, 30, 6000), (20, "", 0, 9000)], [(4, 600, 400, 90000), (8, 500, 900, 90000)]


@pytest.mark.parametrize(
    ("tests", "parameters", "yields", "doubt"),
    [
        (KGF, {}, [0.03, None], "kgf/cm²"),
        (KGF, {"PRESSURE_UNIT": "kN/m2"}, [0.03, None], None),
        (KGF, {"PRESSURE_UNIT": "kgf/cm2 where doubtful"}, [2.941995, None], None),
        (NET, {"PRESSURE_UNIT": "kgf/cm2 where doubtful"}, [1.0, 0.9], "net yield"),
        (NET, {"YIELD_PRESSURE": "net"}, [1.0, 1.4], None),
        (NET[:1], {"YIELD_PRESSURE": "gross"}, [0.4], "not above Ps"),
        ([(4, "", 400, 90000)], {"YIELD_PRESSURE": "net"}, [None], None),
    ],
)
def test_doubtful_values_are_flagged_until_the_user_says_what_they_are(tmp_path, tests, parameters, yields, doubt):
    found = load(tmp_path, boring_xml(tests=tests), **parameters)["TESTS"]
    assert [test["rep_py_mpa"] for test in found] == pytest.approx(yields)
    assert all(doubt in test["doubt"] if doubt else test["doubt"] is None for test in found)


def test_bad_files_stop_nothing_and_no_entity_is_resolved(tmp_path):
    (tmp_path / "other.txt").write_text("OUTSIDE")
    (tmp_path / "BED0300.DTD").write_text('<!ENTITY name "OUTSIDE">')
    entity = boring_xml("&name;").replace(
        '.DTD">', f'.DTD" [<!ENTITY name SYSTEM "{(tmp_path / "other.txt").as_uri()}">]>'
    )
    good = [boring_xml(), boring_xml(tests=[("", "", "", 9000)]), boring_xml(""), boring_xml("&name;")]
    made = load(tmp_path, *good, boring_xml(), entity, boring_xml()[:400], "<index/>")
    assert [hole["hole_id"] for hole in made["BOREHOLES"]] == ["No.1 (BED1)", "No.1 (BED2)", "BED3", "&name;"]
    causes = ["no depth", "copy", "entities", "broken", "not a borehole"]
    assert [cause in item["reason"] for cause, item in zip(causes, made["REJECTED"])] == [True] * 5


def test_real_files_load_and_reach_the_critical_strain():
    made = run("import_boring_xml", INPUT=real("boring-xml"))
    tests = rows(made["TESTS"])
    assert (len(made["BOREHOLES"]), len(tests), len(made["REJECTED"])) == (13, 36, 0)
    for test in tests:
        assert ("kgf" in (test["doubt"] or "")) == test["source"].startswith(("CBRDB", "KKRDB")), test["test_id"]
    for result in rows(run("interpret", TESTS=made["TESTS"])["RESULTS"]):
        has_values = bool(result["rep_py_mpa"] and result["rep_e_mpa"])
        assert (result["eps0_pct"] is not None) == has_values, result["test_id"]
        assert not (has_values and result["doubt"]) or "doubtful_report" in result["flags"]
