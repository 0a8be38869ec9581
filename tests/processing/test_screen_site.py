import lzma
import shutil
import sqlite3
import threading
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
)
from qgis_support import Log, make_layer, rows, run
from small_site import EAST, HOLES, NORTH, edit, ratio_at, site_layers, table

from rockstrain.core.errors import Cancelled, InputError
from rockstrain.processing.framework.compat import new_field
from rockstrain.processing.site.job import refresh_site
from rockstrain.processing.site.package import FORMAT, read_record
from rockstrain.processing.site.project import reload_site, show_site

TABLES = {"boreholes", "strata", "tests", "readings", "results", "loops", "strength", "rejected", "profiles"}
TABLES |= {"stations", "segments", "gaps", "reaches", "section_areas", "section_lines", "section_points", "alignments"}


@pytest.fixture(scope="module")
def screened(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("screened") / "site.gpkg"
    made = run(
        "screen_site", **site_layers(), UNIT_WEIGHT=24, OUTPUT=path, REPORT=path.with_suffix(".html"), TITLE="Marl <1>"
    )
    assert made["OUTPUT"] == str(path) and "Marl &lt;1&gt;" in Path(made["REPORT"]).read_text(encoding="utf-8")
    return path


@pytest.fixture
def site(screened, tmp_path):
    return Path(shutil.copy(screened, tmp_path))


@pytest.fixture
def project():
    made = QgsProject()
    yield made
    made.clear()


def dump(path):
    with closing(sqlite3.connect(path)) as database:
        return list(database.iterdump())


def by_test(path, name="tests"):
    return {row["test_id"]: row for row in rows(table(path, name))}


def add_table(path, name):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = name
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    layer = make_layer([{"what": "mine"}])
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsProject.instance().transformContext(), options)


def test_one_geopackage_holds_the_whole_job_with_its_styles(site):
    record = read_record(site)
    assert set(record.tables) >= TABLES and all(table(site, name).isValid() for name in record.tables)
    assert (record.format, record.parameters["UNIT_WEIGHT"], record.parameters["POISSON"]) == (FORMAT, 24, 0.3)
    # For K = 1 the ratio is close to Py over the weight of the cover.
    assert ratio_at(table(site, "stations"), 50) == pytest.approx(HOLES["A"][0] / (0.024 * 95), rel=0.06)
    assert [row["class"] for row in rows(table(site, "segments"))] == ["caution", "unknown", "stable"]
    assert [(row["hole_id"], row["rs_yielded"]) for row in rows(table(site, "boreholes"))] == [("A", 2), ("B", 2)]
    segments, readings = table(site, "segments"), table(site, "readings")
    assert segments.renderer().classAttribute() == "class" and table(site, "profiles").labelsEnabled()
    assert readings.attributeAlias(readings.fields().indexOf("radius_mm")) == "Radius (mm)"
    assert table(site, "profiles").labeling().settings().format().fontFound() and not rows(table(site, "problems"))
    assert not table(site, "section_lines").crs().isGeographic()


def test_picks_and_own_work_survive_reruns(site):
    tests = table(site, "tests")
    tests.dataProvider().addAttributes([new_field("core_box", str)])
    tests.updateFields()
    edit(tests, "A@95", pick_py_mpa=2.0, comment="=odd", core_box="12")
    edit(tests, "B@95", review="rejected", unit="Clay")
    add_table(site, "my notes")
    segments = table(site, "segments")
    segments.setOpacity(0.5)
    segments.saveStyleToDatabase("mine", "", True, "")

    log = Log()
    run("screen_site", log, **site_layers({"A": HOLES["A"]}), OUTPUT=site)
    assert "not in this input: B@95" in log.text and set(by_test(site)) == {"A@95", "A@105"}
    run("screen_site", **site_layers(), OUTPUT=site)
    kept, results = by_test(site), by_test(site, "results")
    assert [kept["A@95"][name] for name in ("pick_py_mpa", "comment", "core_box")] == [2.0, "=odd", "12"]
    assert (kept["B@95"]["review"], kept["B@95"]["unit"], kept["B@105"]["unit"]) == ("rejected", "Clay", "Marl")
    assert results["A@95"]["py_mpa"] == 2.0
    assert rows(table(site, "my notes"))[0]["what"] == "mine" and table(site, "segments").opacity() == 0.5


def test_refresh_in_a_thread_carries_a_pick_to_the_open_map(site, project):
    shown = {node.layer().source().split("=")[-1]: node.layer() for node in show_site(project, site).findLayers()}
    before, untouched = ratio_at(shown["stations"], 50), rows(shown["readings"])
    for name in ("A@95", "A@105"):
        edit(shown["tests"], name, pick_py_mpa=HOLES["A"][0] / 2)
    reading = shown["stations"].getFeatures()
    changed = []
    worker = threading.Thread(target=lambda: changed.extend(refresh_site(site)))
    worker.start()
    worker.join()
    reading.close()
    reload_site(project, site)
    assert "stations" in changed and not {"tests", "readings"} & set(changed)
    assert ratio_at(shown["stations"], 50) == pytest.approx(before / 2, rel=0.06)
    assert rows(shown["segments"])[0]["class"] == "critical"
    assert {row["unit_weight"] for row in rows(shown["results"])} == {24}
    assert [row["radius_mm"] for row in rows(shown["readings"])] == [row["radius_mm"] for row in untouched]


def test_terrain_is_found_after_the_folder_has_moved(tmp_path):
    (tmp_path / "a").mkdir()
    dem = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "a" / "dem.tif"), 10, 4, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((EAST - 200, 100, 0, NORTH + 200, 0, -100))
    dem.SetProjection(site_layers()["ALIGNMENT"].crs().toWkt())
    dem.GetRasterBand(1).Fill(180)
    del dem
    given = {**site_layers(), "GROUND_TABLE": None, "DEM": tmp_path / "a" / "dem.tif"}
    run("screen_site", **given, OUTPUT=tmp_path / "a" / "site")
    moved = (tmp_path / "a").rename(tmp_path / "b") / "site.gpkg"
    assert run("refresh_site", INPUT=moved)["OUTPUT"] == str(moved)
    assert np.allclose([row["cover_m"] for row in rows(table(moved, "stations"))], 75)
    (tmp_path / "b" / "dem.tif").unlink()
    with pytest.raises(InputError, match=r"dem\.tif is gone"):
        refresh_site(moved)


def test_cancel_leaves_the_geopackage_as_it_was(site):
    before = dump(site)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("screen_site", Log(cancel_at=95), **site_layers(), OUTPUT=site)
    with pytest.raises(Cancelled):
        refresh_site(site, Log(cancel_at=20))
    assert dump(site) == before


def test_what_would_be_lost_is_refused(site, tmp_path):
    add_table(tmp_path / "own.gpkg", "Boreholes")
    with pytest.raises(QgsProcessingException, match="tables of your own that this run would replace: Boreholes"):
        run("screen_site", **site_layers(), OUTPUT=tmp_path / "own.gpkg")
    some = table(site, "tests")
    some.setSubsetString("hole_id = 'A'")
    with pytest.raises(QgsProcessingException, match="TESTS is only a part"):
        run("screen_site", **{**site_layers(), "TESTS": some}, OUTPUT=site)
    tests = QgsProject.instance().addMapLayer(table(site, "tests"))
    tests.startEditing()
    tests.deleteFeature(1)
    with pytest.raises(QgsProcessingException, match="unsaved edits: tests"):
        run("screen_site", **site_layers(), OUTPUT=site)
    tests.rollBack()
    QgsProject.instance().removeMapLayer(tests)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"TESTS": None}, "Give the tests in one way"),
        ({"INPUT": __file__}, "Give the tests in one way"),
        ({"DIAMETER": 0}, "Give the tunnel's diameter"),
        ({"REPORT": "report.doc"}, "End it in .html"),
        ({"OUTPUT": "site.shp"}, "End it in .gpkg"),
    ],
)
def test_wrong_input_is_explained_and_nothing_is_written(change, message, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(QgsProcessingException, match=message):
        run("screen_site", **{**site_layers(), "OUTPUT": "site.gpkg", **change})
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("value", "message"), [("99", "Update the plugin"), ("{", "damaged"), ('"1"', "damaged")])
def test_newer_or_damaged_record_is_refused(site, value, message):
    with closing(sqlite3.connect(site)) as database, database:
        database.execute("UPDATE rockstrain_info SET value = ? WHERE key = 'format'", [value])
    with pytest.raises(InputError, match=message):
        refresh_site(site)


def test_dialog_loads_the_layers_once_and_in_order(site, project):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("rockstrain:screen_site")
    context = QgsProcessingContext()
    context.setProject(project)
    assert algorithm.run({**site_layers(), "OUTPUT": str(site)}, context, Log())[1]
    for uri, details in context.layersToLoadOnCompletion().items():
        layer = context.takeResultLayer(QgsProcessingUtils.mapLayerFromString(uri, context).id())
        details.setOutputLayerName(layer)
        details.postProcessor().postProcessLayer(project.addMapLayer(layer), context, Log())
    show_site(project, site)
    assert {layer.crs().description() for layer in project.mapLayersByName("Section: tests and text")} == {""}
    [segments] = project.mapLayersByName("Stability")
    assert segments.renderer().classAttribute() == "class"
    assert segments.attributeAlias(segments.fields().indexOf("length_m")) == "Length (m)"
    [group] = project.layerTreeRoot().children()
    drawn = [node.name() for node in group.findLayers() if node.isVisible()]
    assert drawn == ["Stability", "Boreholes with results", "Depth profiles", "Gaps in the investigation"]
    assert len(group.findLayers()) == len(project.mapLayers()) == len(read_record(site).tables)


def test_geopackage_of_format_1_still_opens_and_refreshes(tmp_path):
    """The fixture was written by version 0.1.0, with tests/support/small_site.py. Never write it again."""
    path = tmp_path / "site.gpkg"
    path.write_bytes(lzma.decompress((Path(__file__).parent / "site_format_1.gpkg.xz").read_bytes()))
    assert read_record(path).format == 1 and table(path, "segments").renderer().classAttribute() == "class"
    refresh_site(path)
    results = by_test(path, "results")
    assert results["A@95"]["py_mpa"] == 3.0
    assert results["B@95"]["py_mpa"] == pytest.approx(HOLES["B"][0], rel=0.03)
