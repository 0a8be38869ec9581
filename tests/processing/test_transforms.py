"""A transform does what it should or fails aloud, and a refresh never reshapes a site that nobody changed."""

import threading

import pandas as pd
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsProcessingException,
)
from qgis.PyQt.QtCore import QThreadPool
from qgis_support import make_layer, rows, run
from small_site import EAST, NORTH, site_layers, table

from rockstrain.core.errors import RockStrainError
from rockstrain.core.tables.schema import X, Y
from rockstrain.processing.layers import grids, metres

CONTEXT = QgsCoordinateTransformContext()


def test_worker_threads_never_expire():
    assert QThreadPool.globalInstance().expiryTimeout() < 0


def test_a_crs_that_died_with_its_thread_still_transforms():
    kept = []

    def work():
        kept.extend([Crs("EPSG:4283"), Crs("EPSG:28355")])
        QgsCoordinateTransform(*kept, CONTEXT).transform(147, -40)

    thread = threading.Thread(target=work)
    thread.start()
    thread.join()
    # The system's thread ends a little after Python's.
    threading.Event().wait(0.5)
    found = metres.reproject(pd.DataFrame({X: [147.0], Y: [-40.0]}), *kept, CONTEXT)
    assert found[X][0] == pytest.approx(500_000)
    assert not metres.metric_crs(kept[0], 147, -40, CONTEXT).isGeographic()


@pytest.mark.parametrize("target", ["ESRI:104905", 'WKT:LOCAL_CS["Site grid",UNIT["metre",1]]'])
def test_a_transform_that_cannot_be_made_is_an_error(target):
    assert Crs(target).isValid()
    with pytest.raises(RockStrainError, match="could not transform"):
        metres.reproject(pd.DataFrame({X: [3.0], Y: [50.0]}), Crs("EPSG:4326"), Crs(target), CONTEXT)


@pytest.fixture
def site(tmp_path):
    line = QgsGeometry.fromWkt(f"LineStringZ ({EAST} {NORTH} 100, {EAST + 600} {NORTH} 100)")
    line.transform(QgsCoordinateTransform(Crs("EPSG:27700"), Crs("EPSG:4326"), CONTEXT))
    axis = make_layer([{"wkt": line.asWkt()}], "LineStringZ", "EPSG:4326")
    run("screen_site", **{**site_layers(), "ALIGNMENT": axis}, OUTPUT=tmp_path / "site.gpkg")
    return tmp_path / "site.gpkg"


def length(site):
    return sum(row["length_m"] for row in rows(table(site, "segments")))


@pytest.mark.parametrize("fault", ["nothing moves", "the tests are misplaced"])
def test_a_refresh_that_would_reshape_an_unchanged_site_is_refused(site, monkeypatch, fault):
    def faulty(frame, source, target, context):
        if fault == "nothing moves":
            return frame
        moved = metres.reproject(frame, source, target, context)
        return moved.assign(**{Y: moved[Y] + 40}) if "status" in frame else moved

    before = site.read_bytes()
    monkeypatch.setattr(grids, "reproject", faulty)
    with pytest.raises(QgsProcessingException, match="Nothing was changed"):
        run("refresh_site", INPUT=site)
    assert site.read_bytes() == before and length(site) == pytest.approx(600, abs=0.01)


def test_a_refresh_follows_a_line_that_the_user_has_changed(site):
    layer = table(site, "alignments")
    [feature] = layer.getFeatures()
    half = feature.geometry().constGet().curveSubstring(0, feature.geometry().length() / 2)
    assert layer.dataProvider().changeGeometryValues({feature.id(): QgsGeometry(half)})
    run("refresh_site", INPUT=site)
    assert length(site) == pytest.approx(300, abs=0.1)


def test_tests_without_a_crs_beside_a_line_in_degrees_are_refused(tmp_path):
    given = site_layers()
    given["TESTS"].setCrs(Crs())
    given["ALIGNMENT"] = make_layer([{"wkt": "LineStringZ (-2 52.6 100, -1.99 52.6 100)"}], "LineStringZ", "EPSG:4326")
    with pytest.raises(QgsProcessingException, match="has no CRS"):
        run("screen_site", **given, OUTPUT=tmp_path / "site.gpkg")
