import subprocess
from types import SimpleNamespace

import pytest
from qgis.core import (
    QgsGeometry,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsPointXY,
    QgsProcessingException,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QPointF, QSize
from qgis_support import make_layer, run
from small_site import EAST, NORTH, site_layers

from rockstrain.core.report import TITLE_BLOCK
from rockstrain.processing.site.title_block import keep_entries
from rockstrain.ui.layout_action import open_layout

#: The tunnel runs to the north-west.
PORTALS = ((EAST + 300, NORTH - 200), (EAST - 60, NORTH + 280))


@pytest.fixture(scope="module")
def package(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("layout") / "site.gpkg"
    line = ", ".join(f"{x} {y} 100" for x, y in PORTALS)
    alignment = make_layer([{"name": "Main", "wkt": f"LineStringZ ({line})"}], "LineStringZ")
    run("screen_site", **{**site_layers(), "ALIGNMENT": alignment}, OUTPUT=path, LOAD=False)
    return path


@pytest.fixture
def project():
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def test_the_sheet_has_plan_and_section_and_survives_saving(package, project, tmp_path):
    run("print_layout", INPUT=package, TITLE="泥岩 [% 6*7 %]", OUTPUT=tmp_path / "sheet.pdf")
    assert project.write(str(tmp_path / "p.qgz")) and project.read(str(tmp_path / "p.qgz"))
    [layout] = project.layoutManager().layouts()
    plan, section, bar = (layout.itemById(name) for name in ("plan", "section", "scale bar"))

    assert "6*7" in layout.itemById("title").currentText()
    assert len(section.layers()) == 3 and not set(section.layers()) & set(plan.layers())
    assert all(section.extent().contains(layer.extent()) for layer in section.layers())
    start, end = (plan.mapToItemCoords(QPointF(*portal)) for portal in PORTALS)
    assert plan.rect().contains(start) and plan.rect().contains(end) and end.y() == pytest.approx(start.y(), abs=4)
    length = QgsPointXY(*PORTALS[0]).distance(QgsPointXY(*PORTALS[1]))
    assert end.x() - start.x() == pytest.approx(1000 * length / plan.scale(), rel=0.01)
    assert bar.linkedMap() is plan and layout.itemById("north arrow").linkedMap() is plan
    assert not layout.itemById("north arrow").isMissingImage()

    shown = subprocess.run(["pdfinfo", tmp_path / "sheet.pdf"], capture_output=True, text=True, check=True).stdout
    assert "(A3)" in shown


def test_a_second_layout_leaves_the_first_and_a_wrong_file_changes_nothing(package, project, tmp_path):
    (tmp_path / "other.gpkg").write_text("")
    with pytest.raises(QgsProcessingException, match="not a site's GeoPackage"):
        run("print_layout", INPUT=tmp_path / "other.gpkg")
    assert not project.mapLayers() and not project.layoutManager().layouts()

    opened, warned = [], []
    bar = SimpleNamespace(pushWarning=lambda _, text: warned.append(text))
    desktop = SimpleNamespace(activeLayer=lambda: None, openLayoutDesigner=opened.append, messageBar=lambda: bar)
    open_layout(desktop)
    assert "shows no site" in warned[0] and not opened
    run("print_layout", INPUT=package)
    open_layout(desktop)
    assert opened[0].name() == "site: plan and section (2)" and len(project.layoutManager().layouts()) == 2


def test_each_alignment_has_a_sheet_whose_legends_fit(project, tmp_path):
    lines = [f"LineStringZ ({EAST} {NORTH + y} 100, {EAST + 600} {NORTH + y} 100)" for y in (0, 40)]
    alignments = make_layer([{"name": name, "wkt": line} for name, line in zip(("Up", "Down"), lines)], "LineStringZ")
    run("screen_site", **{**site_layers(), "ALIGNMENT": alignments}, OUTPUT=tmp_path / "two.gpkg", LOAD=False)
    run("print_layout", INPUT=tmp_path / "two.gpkg")
    [layout] = project.layoutManager().layouts()
    for page, (end, name) in enumerate((("", "Up"), (" 2", "Down"))):
        section, upper, lower = (layout.itemById(item + end) for item in ("section", "plan legend", "section legend"))
        shown = {row["alignment"] for layer in section.layers() for row in layer.getFeatures(section.extent())}
        assert shown == {name} and name in layout.itemById("title" + end).text()
        assert section.page() == upper.page() == lower.page() == page
        assert upper.pagePos().y() + upper.rect().height() <= lower.pagePos().y() + 0.5
        assert lower.pagePos().y() + lower.rect().height() < 280 and lower.pagePos().x() + lower.rect().width() < 412


def test_the_title_block_has_what_is_given_or_else_what_the_last_report_had(package, project, tmp_path):
    keep_entries(project, package, {**dict.fromkeys(TITLE_BLOCK, ""), "CLIENT": "County Roads", "REVISION": "A"})
    long = "A tunnel with a very long name, " * 5 + "End"
    run("print_layout", INPUT=package, REVISION="B", PROJECT=long, OUTPUT=tmp_path / "sheet.pdf")
    [layout] = project.layoutManager().layouts()
    assert [layout.itemById(name).text() for name in ("client", "revision", "checker")] == ["County Roads", "B", ""]
    assert "Axis: the levels of the drawn line." in layout.itemById("note").text()
    assert layout.itemById("project").font().pointSizeF() < layout.itemById("client").font().pointSizeF()


def test_no_name_lies_on_the_tunnel(project, tmp_path):
    """The holes stand on the axis and just beside it."""
    run("screen_site", **site_layers(), OUTPUT=tmp_path / "site.gpkg", LOAD=False)
    segments = QgsVectorLayer(f"{tmp_path / 'site.gpkg'}|layername=segments")
    axis = QgsGeometry.unaryUnion([row.geometry() for row in segments.getFeatures()])
    places = [axis.interpolate(axis.length() * (n + 1) / 12).asPoint() for n in range(11)]
    points = [f"Point ({at.x()} {at.y() + (n - 5) * axis.length() / 500})" for n, at in enumerate(places)]
    holes = make_layer([{"hole_id": f"BH{n}", "wkt": point} for n, point in enumerate(points)], "Point")
    styled = QgsVectorLayer(f"{tmp_path / 'site.gpkg'}|layername=boreholes")
    holes.setLabeling(styled.labeling().clone())
    holes.setLabelsEnabled(True)
    view = QgsMapSettings()
    view.setLayers([segments, holes])
    view.setDestinationCrs(segments.crs())
    view.setOutputSize(QSize(1000, 600))
    view.setExtent(axis.boundingBox().buffered(axis.length() / 10))
    job = QgsMapRendererSequentialJob(view)
    job.start()
    job.waitForFinished()
    results = job.takeLabelingResults()
    names = [own for own in results.labelsWithinRect(view.visibleExtent()) if own.labelText.startswith("BH")]
    mm = view.mapUnitsPerPixel() * view.outputDpi() / 25.4
    assert len(names) >= 9 and min(QgsGeometry.fromRect(own.labelRect).distance(axis) for own in names) > 1.2 * mm
