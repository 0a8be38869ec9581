"""A generated tunnel site in EPSG:27700, with coordinates counted from the first portal."""

import numpy as np
from osgeo import gdal, osr
from qgis_support import make_layer

EAST, NORTH = 400_000, 300_000


def line(points):
    vertices = ", ".join(" ".join(map(str, (EAST + x, NORTH + y, *z))) for x, y, *z in points)
    return f"LineString{'Z' * (len(points[0]) - 2)} ({vertices})"


def alignment():
    """1000 m due east, with the axis at level 95."""
    return make_layer([{"wkt": line([(0, 0, 95), (1000, 0, 95)])}], "LineStringZ")


def dem(path, level=lambda x, y: 200 + 0 * x):
    """10 m cells from 200 m before the tunnel to 200 m past it; −9999 is no data."""
    x, y = np.meshgrid(np.arange(-195, 1200, 10.0), np.arange(295, -300, -10.0))
    raster = gdal.GetDriverByName("GTiff").Create(str(path), x.shape[1], x.shape[0], 1, gdal.GDT_Float64)
    raster.SetGeoTransform((EAST - 200, 10, 0, NORTH + 300, 0, -10))
    grid = osr.SpatialReference()
    grid.ImportFromEPSG(27700)
    raster.SetProjection(grid.ExportToWkt())
    raster.GetRasterBand(1).SetNoDataValue(-9999)
    raster.GetRasterBand(1).WriteArray(level(x, y))
    raster.FlushCache()
    return str(path)


def result(x, ratio, level=95, bound=False, **more):
    """A test with E = 100 MPa that gives this ratio under pv = 2.5 MPa and K = 1."""
    return {
        "test_id": f"BH{x}@{level}",
        "hole_id": f"BH{x}",
        "depth_m": 200.0 - level,
        "status": "no_yield" if bound else "yielded",
        "e_mpa": 100.0,
        "eps0_lo_pct" if bound else "eps0_pct": 3.25 * ratio,
        "wkt": f"PointZ ({EAST + x} {NORTH} {level})",
        **more,
    }


def results(tests):
    layer = make_layer(tests or [result(0, 1)], "PointZ")
    if not tests:
        layer.dataProvider().truncate()
    return layer
