"""A site that lives in PostGIS gives what the same site gives from a GeoPackage."""

import pytest
from postgis import postgis_server
from qgis.core import QgsVectorLayer, QgsVectorLayerExporter
from qgis_support import make_layer, rows, run
from small_site import EAST, HOLES, NORTH, site_layers, table


@pytest.fixture(scope="module")
def server():
    with postgis_server() as started:
        yield started


def uploaded(server, name, layer):
    uri = server.uri(name, geometry="(geom)" if layer.isSpatial() else "")
    error, message = QgsVectorLayerExporter.exportLayer(layer, uri, "postgres", layer.crs())
    assert not error, message
    return QgsVectorLayer(uri, name, "postgres")


def values(layer, *names):
    return sorted([row[name] for name in names] for row in rows(layer))


def test_site_is_read_from_and_written_to_postgis(server, tmp_path):
    holes = [
        {"hole_id": name, "driller": "O'Neil", "wkt": f"Point ({EAST + at} {NORTH})"} for name, (_, at) in HOLES.items()
    ]
    local = {**site_layers(), "BOREHOLES": make_layer(holes, "Point")}
    remote = {
        name: uploaded(server, name.lower(), value) if isinstance(value, QgsVectorLayer) else value
        for name, value in local.items()
    }
    expected = run("screen_site", **local, OUTPUT=tmp_path / "local.gpkg")["OUTPUT"]
    made = run("screen_site", **remote, OUTPUT=tmp_path / "remote.gpkg")["OUTPUT"]
    compared = {"stations": ("chainage_m", "class", "ratio"), "boreholes": ("hole_id", "driller", "rs_py_med_mpa")}
    for name, fields in compared.items():
        assert values(table(made, name), *fields) == values(table(expected, name), *fields)

    for _ in range(2):
        run(
            "interpret",
            TESTS=remote["TESTS"],
            READINGS=remote["READINGS"],
            UNIT_WEIGHT=25,
            RESULTS=f"postgres://{server.uri('results', 'key')}",
        )
    results = QgsVectorLayer(server.uri("results", "key"), "results", "postgres")
    fields = ("test_id", "status", "py_mpa", "eps0_pct")
    assert values(results, *fields) == values(table(expected, "results"), *fields)
    given = {name: remote[name] for name in ("ALIGNMENT", "GROUND_TABLE", "DIAMETER", "STEP")}
    stations = run("tunnel_stability", RESULTS=results, **given)["STATIONS"]
    assert values(stations, "chainage_m", "class") == values(table(expected, "stations"), "chainage_m", "class")
    run("write_back", BOREHOLES=remote["BOREHOLES"], HOLE_FIELD="hole_id", RESULTS=results, IN_PLACE=True)
    assert server.sql("SELECT hole_id, driller, rs_yielded FROM boreholes ORDER BY 1") == "A|O'Neil|2\nB|O'Neil|2"


def test_output_may_not_replace_the_table_that_it_is_made_from(server):
    tests = uploaded(server, "my_tests", site_layers()["TESTS"])
    with pytest.raises(Exception, match="would overwrite TESTS"):
        run("interpret", TESTS=tests, LOOPS=f"postgres://{server.uri('my_tests')}")
    assert server.sql("SELECT count(*) FROM my_tests") == "4"
