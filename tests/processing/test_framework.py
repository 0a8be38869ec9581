import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsApplication, QgsCoordinateTransformContext
from qgis_support import Log, make_layer, rows, run

from rockstrain.core.i18n import mark
from rockstrain.core.tables.schema import X, Y
from rockstrain.core.tables.site import TESTS
from rockstrain.processing.framework import parameters
from rockstrain.processing.framework.base import Algorithm
from rockstrain.processing.framework.output import Output
from rockstrain.processing.layers.metres import Crs, metric_crs, reproject
from rockstrain.processing.provider import algorithm_classes


class Copy(Algorithm):
    ID, GROUP, TITLE, HELP = "copy_for_testing", "data", mark("Copy"), mark("Copies tests.")
    OUTPUTS = (Output("OUTPUT", TESTS, "The copy."),)

    def inputs(self):
        return [parameters.source("INPUT", "Input", "Tests."), parameters.choice("WAY", "Way", "How.", ["a", "b"])]

    def execute(self, run):
        layer = run.read("INPUT", TESTS, ["test_id"])
        run.results["WAY"] = run.choice("WAY")
        run.write("OUTPUT", layer.frame, layer.crs, layer.extra)


@pytest.fixture
def copy():
    provider = QgsApplication.processingRegistry().providerById("rockstrain")
    provider.addAlgorithm(Copy())
    yield lambda **given: run(Copy.ID, **given)
    provider.refreshAlgorithms()


def test_hand_made_table_is_read_whole(copy):
    records = [
        {"TEST_ID": "001", "depth_m": "１２,5", "mine": "a", "wkt": "PointZ (1 2 3)"},
        {"TEST_ID": "002", "depth_m": "deep", "mine": None},
    ]
    log = Log()
    made = copy(INPUT=make_layer(records, "PointZ"), WAY="b", log=log)
    first, second = rows(made["OUTPUT"])
    assert (first["test_id"], first["depth_m"], first["mine"], made["WAY"]) == ("001", 12.5, "a", "b")
    assert first["geometry"].constGet().z() == 3
    assert second["depth_m"] is None and second["geometry"].isNull()
    assert "'deep' in row 2" in log.text


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_files_read_back_the_same(copy, tmp_path, suffix):
    layer = make_layer([{"test_id": "T", "rep_sigma_h_mpa": 1.5, "wkt": "Point (1 2)"}], "Point")
    stored = copy(INPUT=layer, OUTPUT=tmp_path / f"tests.{suffix}")["OUTPUT"]
    [row] = rows(copy(INPUT=stored)["OUTPUT"])
    assert (row["rep_sigma_h_mpa"], row["geometry"].constGet().x()) == (1.5, 1)
    assert np.isnan(row["geometry"].constGet().z())


def test_outputs_are_optional_and_missing_fields_are_named(copy):
    assert "OUTPUT" not in copy(INPUT=make_layer([{"test_id": "T"}]), OUTPUT=None)
    with pytest.raises(Exception, match="has no field test_id"):
        copy(INPUT=make_layer([{"name": "T"}]))


def test_web_mercator_is_measured_in_true_metres():
    context, mercator = QgsCoordinateTransformContext(), Crs("EPSG:3857")
    y = 8399737.89  # 60° north, where the projection doubles lengths
    local = metric_crs(mercator, 0, y, context)
    moved = reproject(TESTS.frame([{X: 0, Y: y}, {X: 2000, Y: y}]), mercator, local, context)
    assert moved[X].diff()[1] == pytest.approx(1002.5, abs=1)
    assert metric_crs(Crs("EPSG:27700"), 311616, 678914, context).authid() == "EPSG:27700"


@pytest.mark.parametrize(
    ("code", "x", "y", "kept"),
    [
        ("EPSG:6674", 20000, 5000, True),
        ("EPSG:27572", 600000, 2400000, True),
        ("EPSG:2263", 990000, 200000, False),
        ("EPSG:4326", 136, 36, False),
        ("PROJ:+proj=tmerc +lon_0=10 +ellps=GRS80 +units=m", 100, 5e6, True),
    ],
)
def test_only_grids_in_true_metres_are_kept(code, x, y, kept):
    assert (metric_crs(Crs(code), x, y, QgsCoordinateTransformContext()) == Crs(code)) == kept


def test_metres_labelled_as_degrees_are_refused():
    with pytest.raises(ValueError, match="cannot be in EPSG:4326"):
        metric_crs(Crs("EPSG:4326"), 311616, 678914, QgsCoordinateTransformContext())


def test_every_algorithm_and_parameter_has_help():
    for kind in algorithm_classes():
        algorithm = kind().create()
        assert len(algorithm.shortHelpString()) > 40, kind.ID
        assert [item.name() for item in algorithm.parameterDefinitions() if not item.help()] == [], kind.ID


def test_loading_the_plugin_imports_no_heavy_library(tmp_path):
    script = (
        "import sys, qgis.core; before = set(sys.modules)\n"
        "from rockstrain.processing.provider import algorithm_classes\n"
        "made = [kind().create() for kind in algorithm_classes()]\n"
        "print(*{'numpy', 'scipy', 'pandas', 'shapely', 'matplotlib'} & set(sys.modules) - before)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True, cwd=tmp_path)
    assert done.stdout.strip() == ""


def test_a_misspelt_column_is_an_error(copy, monkeypatch):
    def execute(self, run):
        run.write("OUTPUT", TESTS.frame([{"test_id": "A", "dept_m": 3.0}]))

    monkeypatch.setattr(Copy, "execute", execute)
    with pytest.raises(Exception, match="tests declares no column dept_m"):
        copy(INPUT=make_layer([{"test_id": "A"}]))
