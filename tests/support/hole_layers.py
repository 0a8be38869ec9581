"""Small generated boreholes and results, as layers and as files."""

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter, QgsVectorLayer
from qgis_support import make_layer, rows

DRIVERS = {".gpkg": "GPKG", ".shp": "ESRI Shapefile", ".geojson": "GeoJSON"}


def boreholes(count=3, **more):
    records = [
        {
            "Name": f"BH-{n}",
            "owner": "O'Neil 北",
            "cost": 1234.5678 * n,
            **more,
            "wkt": f"Point ({400000 + 50 * n} 300000)",
        }
        for n in range(1, count + 1)
    ]
    return make_layer(records, "Point", name="holes")


def results(factor=1.0):
    """BH-1 has two tests that yielded and one that did not; BH-2 has a failed test; BH-9 is not a borehole."""
    tests = [
        ("BH-1", 5.0, "yielded", {"e_mpa": 100.0 * factor, "eps0_pct": 1.5, "eps0_lo_pct": 1.4, "c_mpa": 0.4}),
        ("bh-1 ", 10.0, "yielded", {"e_mpa": 300.0 * factor, "eps0_pct": 0.5, "eps0_lo_pct": 0.4}),
        ("BH-1", 15.0, "no_yield", {"e_mpa": 900.0 * factor, "eps0_lo_pct": 0.1}),
        ("BH-2", 7.0, "unusable", {"e_mpa": 5.0}),
        ("BH-9", 3.0, "yielded", {"e_mpa": 50.0}),
    ]
    return make_layer(
        [
            {"test_id": f"T{n}", "hole_id": hole, "depth_m": depth, "status": status, **values}
            for n, (hole, depth, status, values) in enumerate(tests)
        ]
    )


def saved(layer, path):
    """The layer written to a file, and opened from there."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = DRIVERS[path.suffix], "UTF-8"
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsCoordinateTransformContext(), options)[0]
    return QgsVectorLayer(str(path), "holes")


def contents(layer):
    """Everything in a layer, in a form that can be compared."""
    assert layer.isValid()
    return [{**row, "geometry": row["geometry"].asWkt()} for row in rows(layer)]
