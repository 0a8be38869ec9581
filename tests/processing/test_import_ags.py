import pytest
from qgis_support import Log, rows, run
from sample_files import RADII, ags4


def load(folder, content, **parameters):
    (folder / "a.ags").write_text(content, encoding="utf-8")
    return run("import_ags", INPUT=folder / "a.ags", **parameters)


def on_grid(grid):
    return ags4(LOCA=[["LOCA_ID", "LOCA_NATE", "LOCA_NATN", "LOCA_GREF"], ["", "m", "m", ""], ["001", 4e5, 3e5, grid]])


def test_every_layer(tmp_path):
    horn = [["LOCA_ID", "HORN_ORNT", "HORN_INCL"], ["", "deg", "deg"], ["001", 180, 30]]
    made = load(tmp_path, ags4(HORN=horn), CRS="EPSG:27700")
    assert [(hole["hole_id"], hole["ground_level_m"]) for hole in rows(made["BOREHOLES"])] == [
        ("001", 50),
        ("BH-2", None),
    ]
    [test] = rows(made["TESTS"])
    point = test["geometry"].constGet()
    assert (point.x(), point.y(), point.z()) == pytest.approx((400000, 299989.175, 43.75), abs=1e-3)
    assert (test["unit"], test["probe"], test["rep_g_mpa"], test["sigma_h_mpa"]) == ("Marl", "HPD", 150, None)
    assert [reading["radius_mm"] for reading in rows(made["READINGS"])] == RADII
    assert (len(made["STRATA"]), len(made["REJECTED"]), made["TESTS"].crs().authid()) == (2, 0, "EPSG:27700")


@pytest.mark.parametrize(
    ("grid", "given", "crs", "said"),
    [
        ("", None, "", "no CRS"),
        ("LOCAL", None, "", "no CRS"),
        ("OSGB", None, "EPSG:27700", ""),
        ("EPSG:2326", None, "EPSG:2326", ""),
        ("OSGB", "EPSG:2157", "EPSG:2157", "The file states EPSG:27700"),
    ],
)
def test_the_crs_is_never_guessed(tmp_path, grid, given, crs, said):
    log = Log()
    made = load(tmp_path, on_grid(grid), CRS=given, log=log)
    assert made["BOREHOLES"].crs().authid() == made["TESTS"].crs().authid() == crs and said in log.text


def test_refusals(tmp_path):
    with pytest.raises(Exception, match="not degrees"):
        load(tmp_path, ags4(), CRS="EPSG:4326")
    with pytest.raises(Exception, match=r"a\.ags is not an AGS file"):
        load(tmp_path, "")
    with pytest.raises(Exception, match="no file"):
        run("import_ags", INPUT=tmp_path / "gone.ags")
