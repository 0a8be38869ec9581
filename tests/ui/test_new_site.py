"""From dropped files to a site, its tunnel and its report, with the real widgets."""

import subprocess
import time

import pytest
from deliveries import HOLES, write_ags, write_curve
from dock_support import LEFT, NO_KEY, Desktop
from qgis.core import QgsPointXY, QgsRectangle
from qgis.PyQt.QtCore import QMimeData, QPoint, QPointF, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QDragEnterEvent, QDropEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QAbstractButton, QApplication, QComboBox, QLineEdit, QTabBar
from qgis_support import make_layer, rows

from rockstrain.processing.site.package import open_table, read_record
from rockstrain.processing.site.project import site_layers
from rockstrain.ui.new_site import NewSiteDialog


@pytest.fixture
def app():
    desktop = Desktop()
    desktop.dialog = NewSiteDialog(desktop.canvas, desktop.project, desktop.window)
    desktop.dialog.show()
    yield desktop
    desktop.dialog.reject()
    desktop.close()


def wait(busy):
    deadline = time.monotonic() + 300
    QApplication.processEvents()
    while busy():
        assert time.monotonic() < deadline
        time.sleep(0.02)
        QApplication.processEvents()


def drop(dialog, path):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(path))])
    QApplication.sendEvent(dialog, QDragEnterEvent(QPoint(9, 9), Qt.DropAction.CopyAction, data, LEFT, NO_KEY))
    QApplication.sendEvent(dialog, QDropEvent(QPointF(9, 9), Qt.DropAction.CopyAction, data, LEFT, NO_KEY))
    wait(lambda: dialog.job or not dialog.paths)


def choose(combo, value):
    combo.setCurrentIndex(combo.findData(value))
    combo.activated.emit(combo.currentIndex())


def retype(field, text):
    field.selectAll()
    QTest.keyClicks(field, text)


def test_a_dropped_file_becomes_a_site_that_gets_a_drawn_tunnel_and_a_report(app, tmp_path, monkeypatch):
    dialog, package = app.dialog, tmp_path / "site.gpkg"
    assert not dialog.create_site.isEnabled()
    drop(dialog, write_ags(tmp_path / "site.ags"))
    assert "Hill bypass" in dialog.summary.label.text() and dialog.questions.crs.currentData() == "EPSG:27700"
    assert dialog.preview.dots.numberOfVertices() == 3 and app.canvas.extent().contains(QgsPointXY(450_100, 250_000))
    dialog.create_site.click()
    wait(lambda: dialog.job)
    app.settle()
    assert app.desk.site.package == package and not dialog.isVisible()

    panel = app.dock.tunnel
    app.dock.bar.tunnel.click()
    assert panel.isVisible() and "no tunnel" in panel.notes.label.text()
    app.canvas.setExtent(QgsRectangle(449_950, 249_900, 450_250, 250_100))
    panel.draw.click()
    for x, button in ((450_000, LEFT), (450_200, LEFT), (450_200, Qt.MouseButton.RightButton)):
        pixel = app.canvas.getCoordinateTransform().transform(QgsPointXY(x, 250_010))
        QTest.mouseClick(app.canvas.viewport(), button, NO_KEY, QPoint(round(pixel.x()), round(pixel.y())))
    retype(panel.numbers["DIAMETER"], "800")
    assert "from 0.1 to 100" in panel.notes.label.text()
    for diameter, cover in (("8", 26), ("12,0", 24)):
        retype(panel.numbers["DIAMETER"], diameter)
        retype(panel.numbers["AXIS_DEPTH"], "30")
        wait(lambda: panel.waiting)
        app.settle()
        stations = rows(site_layers(app.project, package)["stations"][0])
        assert stations[-1]["chainage_m"] == pytest.approx(200, abs=2)
        assert [row["cover_m"] for row in stations] == pytest.approx([cover] * len(stations), abs=0.5)
    assert read_record(package).parameters["DIAMETER"] == 12 and app.notice == ""
    for tab in range(panel.tabs.count()):
        panel.tabs.setCurrentIndex(tab)
        controls = app.dock.widget().findChildren((QAbstractButton, QComboBox, QLineEdit, QTabBar))
        assert 5 <= sum(control.isVisible() for control in controls) <= 8

    opened = []
    monkeypatch.setattr(QDesktopServices, "openUrl", opened.append)
    app.dock.bar.report.click()
    report = app.dock.bar.dialog
    assert report.entries["CLIENT"].text() == "County Roads"
    report.entries["CHECKER"].setText("R. Checker")
    report.output.setFilePath(str(tmp_path / "missing" / "r.html"))
    assert not report.write.isEnabled()
    report.output.setFilePath(str(tmp_path / "r.html"))
    report.write.click()
    wait(lambda: report.job)
    page = (tmp_path / "r.html").read_text()
    assert "County Roads" in page and "R. Checker" in page and len(opened) == 1
    app.dock.bar.report.click()
    report = app.dock.bar.dialog
    assert report.entries["CHECKER"].text() == "R. Checker"

    (tmp_path / "r_sheet.pdf").write_text("An older sheet")
    report.output.setFilePath(str(tmp_path / "r.pdf"))
    assert "r_sheet.pdf exists" in report.status.text()
    report.write.click()
    wait(lambda: report.job)
    assert "(A3)" in subprocess.check_output(["pdfinfo", tmp_path / "r_sheet.pdf"], text=True)
    # The stand-in for the desktop's viewer does not say that it opened the file.
    assert (tmp_path / "r.pdf").exists() and "no program here opens it" in report.status.text()


def test_create_waits_for_a_choice_between_two_grids_and_for_a_free_name(app, tmp_path):
    dialog = app.dialog
    drop(dialog, write_ags(tmp_path / "site.ags", holes={"BH1": (300_000, 300_000, 50.0)}))
    assert not dialog.create_site.isEnabled() and "Choose the CRS" in dialog.status.text()
    choose(dialog.questions.crs, "EPSG:29903")
    wait(lambda: dialog.job)
    assert dialog.create_site.isEnabled() and "6.4" in dialog.summary.label.text()
    (tmp_path / "taken.gpkg").touch()
    dialog.output.setFilePath(str(tmp_path / "taken"))
    assert not dialog.create_site.isEnabled() and "exists already" in dialog.status.text()


def mark_columns(dialog, measure, diameter=""):
    dialog.questions.columns.click()
    table = dialog.table
    for column, label in ((0, "Pressure"), (1, measure)):
        assert not table.ok.isEnabled()
        table.table.horizontalHeader().sectionClicked.emit(column)
        next(action for action in table.menu.actions() if action.text() == label).trigger()
        table.menu.close()
    choose(table.pressure_unit, "kPa")
    choose(table.expansion_unit, "mm")
    table.diameter.setText(diameter)
    table.ok.click()
    wait(lambda: dialog.job)


def test_marked_columns_read_a_table_onto_a_layer_of_holes(app, tmp_path):
    dialog, folder = app.dialog, tmp_path / "curves"
    folder.mkdir()
    write_curve(folder / "BH2_20m.csv", "Kanal1,Kanal2", start=0)
    drop(dialog, folder)
    assert "add their boreholes" in dialog.status.text()
    holes = [{"Borehole": name, "wkt": f"PointZ ({x} {y} {z})"} for name, (x, y, z) in HOLES.items()]
    app.project.addMapLayer(make_layer(holes, "PointZ"))
    dialog.take([folder])
    wait(lambda: dialog.job)
    assert not dialog.create_site.isEnabled()
    mark_columns(dialog, "Change of radius", "74")
    dialog.create_site.click()
    wait(lambda: dialog.job)
    last = rows(open_table(tmp_path / "curves.gpkg", "readings"))[-1]
    assert (last["test_id"], last["pressure_mpa"], last["radius_mm"]) == ("BH2@20.00", 3, pytest.approx(40))


def test_marks_that_would_change_another_file_are_not_used(app, tmp_path):
    write_ags(tmp_path / "site.ags")
    write_curve(tmp_path / "BH1_10m.csv")
    write_curve(tmp_path / "BH2_20m.csv", "Kanal1,Kanal2", start=74)
    drop(app.dialog, tmp_path)
    mark_columns(app.dialog, "Diameter of the cavity")
    assert "BH1_10m.csv" in app.dialog.status.text()
    assert app.dialog.intake.site.readings["radius_mm"].max() == pytest.approx(40)
