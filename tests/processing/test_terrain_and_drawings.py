"""Terrain models, grids and drawings that are not what they seem."""

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)
from qgis_support import Log, make_layer, rows, run
from tunnel_layers import EAST, NORTH, alignment, dem, line, result, results

FOOT, X0, Y0 = 1200 / 3937, 1_650_000, 1_480_000
TESTS = [result(x, 3) for x in (0, 500, 1000)]


def stations(log=None, **given):
    usual = {"ALIGNMENT": alignment(), "RESULTS": results(TESTS), "DIAMETER": 10, "STEP": 250}
    return rows(run("tunnel_stability", log, **{**usual, **given})["STATIONS"])


def raster(path, bands, crs="EPSG:27700", kind=gdal.GDT_Float32, unit="", corner=(EAST - 500, NORTH + 500), cell=100):
    made = gdal.GetDriverByName("GTiff").Create(str(path), 60, 20, len(bands), kind)
    made.SetGeoTransform((corner[0], cell, 0, corner[1], 0, -cell))
    system = osr.SpatialReference()
    system.SetFromUserInput(crs)
    made.SetProjection(system.ExportToWkt())
    for number, value in enumerate(bands, 1):
        made.GetRasterBand(number).Fill(value)
        made.GetRasterBand(number).SetUnitType(unit)
    return str(path)


@pytest.mark.parametrize(("unit", "size"), [("ft", 0.3048), ("cm", 0.01), ("", 0.3048), ("", 1)])
def test_a_terrain_is_in_the_unit_that_it_declares_or_that_the_tests_show(tmp_path, unit, size):
    log = Log()
    found = stations(log, DEM=raster(tmp_path / "dem.tif", [200 / size], unit=unit))
    assert [row["cover_m"] for row in found] == pytest.approx([100] * 5, abs=0.01)
    assert ("terrain model" in log.text) == (not unit and size != 1)


@pytest.mark.parametrize("declared", [False, True])
@pytest.mark.parametrize(("terrain", "points", "axis"), [(FOOT, FOOT, FOOT), (1, FOOT, FOOT), (FOOT, 1, 1), (1, 1, 1)])
def test_a_grid_in_feet_gives_the_same_metres(tmp_path, declared, terrain, points, axis):
    def crs(unit):
        return "EPSG:6529+6360" if declared and unit == FOOT else "EPSG:6529"

    tests = [{**test, "wkt": f"PointZ ({X0 + x / FOOT} {Y0} {95 / points})"} for test, x in zip(TESTS, (0, 500, 1000))]
    drawn = [{"wkt": f"LineStringZ ({X0} {Y0} {95 / axis}, {X0 + 1000 / FOOT} {Y0} {95 / axis})"}]
    layers = {"RESULTS": make_layer(tests, "PointZ"), "ALIGNMENT": make_layer(drawn, "LineStringZ")}
    for layer, unit in zip(layers.values(), (points, axis)):
        system = osr.SpatialReference()
        system.SetFromUserInput(crs(unit))
        layer.setCrs(QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt()))
    ground = raster(tmp_path / "dem.tif", [200 / terrain], crs(terrain), corner=(X0 - 1000, Y0 + 1000))
    middle = stations(DEM=ground, **layers)[2]
    found = [middle[name] for name in ("chainage_m", "cover_m", "level_m", "ratio")]
    assert found == pytest.approx([500, 100, 95, 3], rel=1e-3) and middle["nearest_m"] < 1


def test_a_drawing_without_a_crs_is_in_the_feet_of_the_tests():
    tests = make_layer([{**TESTS[0], "level_m": 95.0, "wkt": f"Point ({X0} {Y0})"}], "Point", "EPSG:6529")
    drawn = make_layer(
        [{"wkt": f"LineStringZ ({X0} {Y0} {95 / FOOT}, {X0 + 1000 / FOOT} {Y0} {95 / FOOT})"}], "LineStringZ"
    )
    drawn.setCrs(QgsCoordinateReferenceSystem())
    ground = make_layer([{"chainage_m": at, "ground_level_m": 200} for at in (0, 1001)])
    found = stations(ALIGNMENT=drawn, RESULTS=tests, GROUND_TABLE=ground)
    assert (found[-1]["chainage_m"], found[0]["ratio"]) == pytest.approx((1000, 3), rel=1e-3)
    log = Log()
    stations(log, ALIGNMENT=drawn, RESULTS=tests, GROUND_TABLE=ground, START_LEVEL=312, END_LEVEL=312)
    assert "only as feet. Give them in metres" in log.text


@pytest.mark.parametrize(("bands", "cause"), [([200, 90, 40], "is a picture"), ([130], "shades of grey")])
def test_a_picture_is_no_terrain(tmp_path, bands, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        stations(DEM=raster(tmp_path / "photo.tif", bands, kind=gdal.GDT_Byte))
    assert stations(DEM=raster(tmp_path / "coarse.tif", [200], kind=gdal.GDT_Byte))[0]["cover_m"] == 100


@pytest.mark.parametrize("fill", [0, -99, -32767, 9999, -3.4e38])
def test_a_hole_in_the_terrain_is_no_ground(tmp_path, fill):
    log, holed = Log(), dem(tmp_path / "dem.tif", lambda x, y: np.where((abs(x - 750) < 90) & (y < 50), fill, 200.0))
    found = stations(log, DEM=holed)
    assert [row["cover_m"] for row in found] == [100, 100, 100, None, 100] and "count as no data" in log.text


@pytest.mark.parametrize("slope", [0, 0.02, 1.5])
def test_the_sea_and_flat_ground_at_zero_are_ground(tmp_path, slope):
    log, coast = Log(), dem(tmp_path / "dem.tif", lambda x, y: np.maximum(slope * (x - 600), 0))
    axis = make_layer([{"wkt": line([(0, 0, -55), (1000, 0, -55)])}], "LineStringZ")
    found = stations(log, DEM=coast, ALIGNMENT=axis, RESULTS=results([result(0, 3, -55, depth_m=55.0)]))
    assert [row["cover_m"] for row in found[:3]] == [50] * 3 and "terrain" not in log.text


def test_a_drawing_of_lines_an_arc_and_a_label_is_one_tunnel(tmp_path):
    entities = (
        f"0 TEXT 8 NOTES 10 {EAST} 20 {NORTH} 30 0 40 2 1 Portal",
        f"0 ARC 8 CURVES 10 {EAST + 300} 20 {NORTH - 100} 30 0 40 100 50 0 51 90",
        f"0 LINE 8 AXIS 10 {EAST + 400} 20 {NORTH - 100.04} 30 0 11 {EAST + 400} 21 {NORTH - 300} 31 0",
        f"0 LINE 8 AXIS 10 {EAST} 20 {NORTH} 30 0 11 {EAST + 300} 21 {NORTH} 31 0",
    )
    path = tmp_path / "axis.dxf"
    path.write_text("\n".join(f"0 SECTION 2 ENTITIES {' '.join(entities)} 0 ENDSEC 0 EOF".split()) + "\n")
    found = stations(ALIGNMENT=path, DEM=dem(tmp_path / "dem.tif"), START_LEVEL=90, END_LEVEL=100)
    assert len({row["alignment"] for row in found}) == 1 and found[0]["geometry"].vertexAt(0).x() == EAST
    assert (found[-1]["chainage_m"], found[-1]["level_m"]) == pytest.approx((500 + 50 * np.pi, 100), abs=0.1)


def test_a_selection_of_pieces_is_one_tunnel(tmp_path):
    pieces = [[(600, 0), (1000, 0)], [(0, 0), (300, 0)], [(300, 0), (500, 80)], [(600, 0), (300, 0.03)]]
    layer = QgsProject.instance().addMapLayer(make_layer([{"wkt": line(each)} for each in pieces], "LineString"))
    layer.selectByIds([4, 1, 2])
    chosen = QgsProcessingFeatureSourceDefinition(layer.id(), True)
    found = stations(ALIGNMENT=chosen, DEM=dem(tmp_path / "dem.tif"), START_LEVEL=90, END_LEVEL=100)
    QgsProject.instance().removeMapLayer(layer)
    assert [row["level_m"] for row in found] == pytest.approx([90, 92.5, 95, 97.5, 100])
