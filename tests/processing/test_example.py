"""The demo, run as `make demo` runs it."""

import os
import sys

import numpy as np
import pytest
from installs import ROOT, call
from qgis.core import QgsProject, QgsRasterLayer
from qgis.PyQt.QtGui import QImage
from qgis_support import rows
from small_site import table

from rockstrain.core.colours import CLASS_COLOURS
from rockstrain.core.example import site, terrain


@pytest.fixture(scope="module")
def demo(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    call(sys.executable, ROOT / "tools" / "demo.py", folder / "made", env={**os.environ, "HOME": str(folder)})
    # The project must not depend on where it was made.
    return (folder / "made").rename(folder / "moved")


def found(demo, name):
    return rows(table(demo / "example_site.gpkg", name))


def test_demo_finds_its_weak_zone_and_its_untested_stretch(demo):
    eastings = np.arange(2000.0)
    in_fault = [x for x in eastings if terrain.rock_at(*terrain.axis(x)[:2]) is terrain.FAULT]
    segments = found(demo, "segments")
    [critical] = [row for row in segments if row["class"] == "critical"]
    assert critical["from_m"] == pytest.approx(terrain.chainage(in_fault[0]), abs=10)
    assert critical["to_m"] == pytest.approx(terrain.chainage(in_fault[-1]), abs=10)
    [shallow] = [terrain.chainage(hole.x) for hole in site.HOLES if hole.stops_at]
    [unknown] = [row for row in segments if row["class"] == "unknown"]
    [gap] = [row for row in found(demo, "gaps") if row["reason"] == "no_test"]
    assert all(row["from_m"] + 100 < shallow < row["to_m"] - 100 for row in (unknown, gap))
    assert found(demo, "reaches")[0]["concern"] == "critical"
    assert {"stable", "caution", "no_cover"} <= {row["class"] for row in segments}


def test_every_generated_test_has_its_outcome(demo):
    results = found(demo, "results")
    assert len(results) == len(list((demo / "input" / "curves").iterdir())) and not found(demo, "rejected")
    statuses = [row["status"] for row in results]
    assert statuses.count("unusable") == 1 and 3 <= statuses.count("no_yield") < statuses.count("yielded")
    assert {row["unit"] for row in results if row["hole_id"] == "BH-05"} == {"Mudstone", "Fault zone"}
    assert all(found(demo, name) for name in ("triaxial", "envelope", "rock_mass", "plate_tests", "monitoring"))
    assert not found(demo, "problems")


def test_report_is_there(demo):
    assert "BH-05@" in (demo / "report.html").read_text(encoding="utf-8")


def test_generated_files_say_so(demo):
    texts = [path for path in (demo / "input").rglob("*") if path.suffix in (".csv", ".geojson", ".txt")]
    assert len(texts) > 80 and all("generated" in path.read_text(encoding="utf-8").lower() for path in texts)


def test_project_opens_and_the_picture_shows_every_class(demo):
    project = QgsProject()
    assert project.read(str(demo / "example_site.qgz"))
    layers = list(project.mapLayers().values())
    assert len(layers) > 25 and all(layer.isValid() for layer in layers)
    assert any(isinstance(layer, QgsRasterLayer) for layer in layers)
    project.clear()
    picture = QImage(str(demo / "map.png"))
    # Above the legend, which shows the colours in any case.
    places = [(x, y) for x in range(0, picture.width(), 9) for y in range(0, picture.height() * 3 // 4, 4)]
    colours = {picture.pixelColor(x, y).name() for x, y in places}
    assert {CLASS_COLOURS[name] for name in ("critical", "caution", "stable")} <= colours
