"""Reviewing a site's GeoPackage with the real widgets."""

import shutil
import sqlite3
from contextlib import closing

import pytest
from dock_support import LEFT, NO_KEY, Desktop, site_layers
from qgis.core import QgsPointXY, QgsProcessingUtils, QgsRectangle, QgsReferencedRectangle
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtGui import QColor, QPalette
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication
from qgis_support import rows, run
from tunnel_layers import EAST, NORTH, alignment, dem

from rockstrain.processing.site import project as shown
from rockstrain.processing.site.package import open_table
from rockstrain.ui.curve_view import FROM, PY, TO

Key, CTRL, SHIFT = Qt.Key, Qt.KeyboardModifier.ControlModifier, Qt.KeyboardModifier.ShiftModifier
CURVE, FITS, BOREHOLE, STATION, SECTION, STIFFNESS, DEPTH, STRAIN, ROCK = range(9)


def screen(path, terrain):
    tests, readings = site_layers()
    given = {"TESTS": tests, "READINGS": readings, "ALIGNMENT": alignment(), "DEM": terrain}
    run("screen_site", **given, DIAMETER=10, STEP=50, OUTPUT=path, LOAD=False)


@pytest.fixture(scope="module")
def original(qgis_app, tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    screen(folder / "site.gpkg", dem(folder / "dem.tif"))
    return folder


@pytest.fixture
def package(original, tmp_path):
    return shutil.copytree(original, tmp_path / "site") / "site.gpkg"


@pytest.fixture
def app(package):
    desktop = Desktop()
    # The dock reads the other tables from the file.
    desktop.project.addMapLayers([open_table(package, name) for name in ("tests", "readings", "results", "boreholes")])
    desktop.settle()
    yield desktop
    desktop.close()


def stored(package, field, test="B1", table="tests"):
    """What is in the file, read without QGIS."""
    with closing(sqlite3.connect(package)) as database:
        return database.execute(f"SELECT {field} FROM {table} WHERE test_id = ?", (test,)).fetchone()[0]


def layer(app, package, table):
    return shown.site_layers(app.project, package)[table][0]


def ratio(app, package):
    return next(row["ratio"] for row in rows(layer(app, package, "stations")) if row["chainage_m"] == 500)


def test_a_dragged_py_survives_a_restart_and_a_rerun_and_moves_the_tunnel_map(package, tmp_path):
    app = Desktop()
    shown.show_site(app.project, package)
    app.settle()
    before, automatic = ratio(app, package), stored(package, "py_mpa", table="results")
    assert automatic == pytest.approx(4, rel=0.05)
    app.choose("B1")
    app.drag_handle(PY, 2.0)
    assert stored(package, "pick_py_mpa") == pytest.approx(2.0, abs=0.005)
    assert "Manual" in app.notes and "Automatic" in app.notes
    assert app.project.write(str(tmp_path / "project.qgz"))
    app.close()

    app = Desktop()
    assert app.project.read(str(tmp_path / "project.qgz"))
    app.settle()
    app.choose("B1")
    assert app.curve.view.found.py == pytest.approx(2.0, abs=0.005)
    assert (app.dock.bar.refresh.text(), ratio(app, package)) == ("Refresh (1)", before)
    QTest.mouseClick(app.dock.bar.refresh, LEFT)
    app.settle()
    # Only this test is in reach of the station, and ε0 is in proportion to Py.
    assert ratio(app, package) == pytest.approx(before * 2.0 / automatic, rel=0.01), app.notice
    assert (app.dock.bar.refresh.text(), app.notice) == ("Refresh", "")

    screen(package, str(package.with_name("dem.tif")))
    shown.reload_site(app.project, package)
    assert ratio(app, package) == pytest.approx(before * 2.0 / automatic, rel=0.01), app.notice
    assert stored(package, "basis", table="results") == "manual"
    assert stored(package, "auto_py_mpa", table="results") == pytest.approx(automatic)
    app.close()


def test_the_keyboard_reviews_the_doubtful_first(app, package):
    assert (app.desk.order, app.desk.test) == (["C1", "A1", "B1"], "C1")
    assert "probably disturbed" in app.notes
    app.key(Key.Key_R)
    app.key(Key.Key_Down)
    app.key(Key.Key_A)
    assert [stored(package, "review", test) for test in app.desk.order] == ["rejected", None, "accepted"]
    assert (app.desk.test, app.dock.list.tally.text()) == ("A1", "2 of 3 reviewed")
    assert app.desk.review.rows["C1"]["status"] == "unusable"
    app.key(Key.Key_Z, CTRL)
    app.key(Key.Key_Z, CTRL)
    assert (app.desk.test, stored(package, "review", "C1"), app.desk.review.stale()) == ("C1", None, 0)
    app.key(Key.Key_Z, CTRL | SHIFT)
    assert stored(package, "review", "C1") == "rejected" and app.dock.reject.isChecked()


def test_the_fit_follows_a_held_handle_and_escape_drops_it(app, package):
    app.choose("B1")
    automatic = app.curve.view.found.py
    app.drag_handle(PY, 3.0, release=False)
    QTest.qWait(40)
    app.settle()
    assert app.curve.view.found.py == pytest.approx(3.0, abs=0.005)
    app.key(Key.Key_Escape)
    app.drag_handle(TO, app.curve.view.handles[TO])
    assert app.curve.view.found.py == automatic
    assert (stored(package, "pick_py_mpa"), stored(package, "pick_to_mpa")) == (None, None)


def test_the_ends_of_the_straight_part_set_the_modulus_and_cannot_cross(app, package):
    app.choose("B1")
    app.drag_handle(TO, 8.0)
    app.drag_handle(FROM, 6.5)
    assert (stored(package, FROM), stored(package, TO)) == pytest.approx((6.5, 8.0), abs=0.1)
    assert app.desk.review.rows["B1"]["g_mpa"] < 200
    app.drag_handle(FROM, 9.0)
    assert stored(package, FROM) < stored(package, TO)
    app.key(Key.Key_Delete)
    assert stored(package, FROM) is None
    assert app.desk.review.rows["B1"]["g_mpa"] == pytest.approx(400, rel=0.03)


def test_readings_are_excluded_by_box_and_taken_back_by_click(app, package):
    app.choose("B1")
    record, frame = app.curve.view.found.record, app.curve.view.frame_of(app.curve.view.axes)
    app.drag(frame.topLeft(), QPointF(frame.right(), app.point(0, 7.5).y()), SHIFT)
    assert app.curve.view.found.p_max == record.pressure[record.pressure < 7.5].max()
    high = record.seq[record.pressure > 7.5].astype(int)
    assert stored(package, "pick_exclude") == f"{high[0]}-{high[-1]}"
    app.key(Key.Key_X)
    spot = app.point(record.radius[high[3] - 1], record.pressure[high[3] - 1])
    app.drag(spot, spot)
    assert stored(package, "pick_exclude") == f"{high[0]}-{high[2]},{high[4]}-{high[-1]}"


@pytest.mark.parametrize(
    ("typed", "kept", "said"), [("3,5", 3.5, ""), ("high", None, "not a pressure"), ("99", None, "not kept")]
)
def test_a_typed_py_is_checked(app, package, typed, kept, said):
    app.choose("B1")
    app.curve.fields[PY].setFocus()
    QTest.keyClicks(app.curve.fields[PY], typed)
    app.key(Key.Key_Return)
    assert stored(package, PY) == kept
    assert said in app.notice and bool(said) == bool(app.notice)


def test_a_half_typed_comment_stays_with_its_test(app, package):
    app.key(Key.Key_C)
    QTest.keyClicks(app.dock.comment, "a <b>rough</b> wall")
    app.key(Key.Key_Down)
    assert (app.desk.test, app.dock.comment.text()) == ("A1", "")
    QTest.keyClicks(app.dock.comment, "closed at once")
    app.dock.close()
    assert [stored(package, "comment", test) for test in ("C1", "A1")] == ["a <b>rough</b> wall", "closed at once"]
    assert stored(package, "review", "C1") is None


def test_the_map_and_the_dock_follow_each_other(app, package):
    def click(x, y):
        pixel = app.canvas.getCoordinateTransform().transform(QgsPointXY(EAST + x, NORTH + y)).toQPointF()
        QTest.mouseClick(app.canvas.viewport(), LEFT, NO_KEY, pixel.toPoint())
        app.settle()

    app.canvas.setExtent(QgsRectangle(EAST + 300, NORTH - 100, EAST + 700, NORTH + 100))
    app.dock.map.use_tool()
    click(500, 30)
    assert (app.desk.hole, app.dock.tabs.currentIndex()) == ("B", BOREHOLE)
    click(440, 0)
    listed = app.dock.stack.currentWidget().tests
    assert "Chainage 450 m" in app.notes and listed.topLevelItem(0).text(0) == "B1"
    assert app.dock.map.ties.numberOfVertices() == 2
    QTest.mouseClick(listed.viewport(), LEFT, NO_KEY, listed.visualItemRect(listed.topLevelItem(0)).center())
    assert (app.desk.test, app.dock.tabs.currentIndex()) == ("B1", CURVE)

    layer(app, package, "results").selectByExpression("test_id = 'A1'")
    assert app.desk.test == "A1"
    assert app.canvas.center() == app.dock.map.marker.center() == QgsPointXY(EAST + 100, NORTH + 30)


def test_every_tab_draws_and_its_tests_can_be_clicked(app):
    app.choose("B1")
    assert app.tab(FITS).view.figure.axes[0].lines
    for number in (BOREHOLE, SECTION, STIFFNESS, DEPTH, STRAIN):
        view = app.tab(number).view
        assert not view.message and view.spots
        if number != BOREHOLE:
            spot = next(spot for spot in view.spots if spot.key != app.desk.test)
            QTest.mouseClick(view, LEFT, NO_KEY, QPointF(*view.to_widget(spot.axes, (spot.x, spot.y))[0]).toPoint())
            assert app.desk.test == spot.key
    view = app.tab(SECTION).view
    QTest.mouseClick(view, LEFT, NO_KEY, QPointF(*view.to_widget(view.figure.axes[1], (700, 2))[0]).toPoint())
    app.settle()
    assert "Chainage 700 m" in app.notes and not app.dock.accept.isEnabled()
    assert "Triaxial and plate" in app.tab(ROCK).view.message
    assert app.dock.minimumSizeHint().width() < 683 and app.dock.minimumSizeHint().height() < 560


def test_plots_follow_a_dark_theme(app):
    def paper():
        return app.curve.view.grab().toImage().pixelColor(1, 1).lightness()

    usual = QPalette(QApplication.palette())
    assert paper() == 255
    QApplication.setPalette(QPalette(QColor("#444444")))
    try:
        assert paper() < 50
    finally:
        QApplication.setPalette(usual)


def test_layers_may_be_removed_at_any_time(app, package):
    app.project.removeMapLayers([layer(app, package, table).id() for table in ("tests", "readings")])
    app.settle()
    app.choose("B1")
    app.drag_handle(PY, 3.0)
    assert stored(package, PY) == pytest.approx(3.0, abs=0.005)
    app.dock.bar.refresh.click()
    app.project.clear()
    app.settle()
    assert (app.desk.site, app.dock.body.currentWidget()) == (None, app.dock.welcome)
    assert "no tests yet" in app.dock.welcome.text.text() and not app.dock.map.marker.isVisible()


def test_a_layer_being_edited_keeps_picks_with_its_other_edits(app, package):
    tests = layer(app, package, "tests")
    tests.startEditing()
    app.settle()
    app.key(Key.Key_A)
    app.key(Key.Key_F5)
    assert stored(package, "review", "C1") is None and "unsaved edits" in app.notice
    tests.rollBack()
    app.settle()
    assert app.desk.review.reviewed() == 0


def test_a_refresh_that_fails_or_is_cancelled_says_so_and_changes_nothing(app, package, original):
    app.key(Key.Key_R)
    app.dock.bar.refresh.click()
    app.dock.bar.refresh.click()
    app.settle()
    assert "Cancelled" in app.notice
    for folder in (package.parent, original):
        (folder / "dem.tif").rename(folder / "moved.tif")
    try:
        app.key(Key.Key_F5)
    finally:
        (original / "moved.tif").rename(original / "dem.tif")
    assert "terrain model" in app.notice
    assert stored(package, "status", "C1", "results") == "yielded"


def test_a_refresh_names_the_layers_that_it_leaves_behind(app, package):
    made = run("compare_lab_field", RESULTS=layer(app, package, "results"), COHESION=1, FRICTION=30)
    app.project.addMapLayer(made["OUTPUT"])
    app.settle()
    assert app.notice == ""
    app.key(Key.Key_F5)
    assert "earlier results" in app.notice and "Compare laboratory" in app.notice and "Rock mass" not in app.notice


def test_picks_in_a_temporary_file_come_with_a_warning(app, package):
    app.project.clear()
    shown.show_site(app.project, shutil.copy(package, QgsProcessingUtils.generateTempFilename("OUTPUT.gpkg")))
    app.settle()
    assert "temporary file" in app.notice


def test_the_view_and_zoom_full_find_the_tunnel_and_not_the_section(app, package):
    app.project.setCrs(app.canvas.mapSettings().destinationCrs())
    shown.show_site(app.project, package)
    shown.zoom_to(app.canvas, app.project, package)
    for _ in range(100):
        QTest.qWait(300)
        if app.canvas.extent().contains(layer(app, package, "segments").extent()):
            break
    view = app.project.viewSettings()
    for extent in (app.canvas.extent(), view.fullExtent()):
        assert extent.contains(layer(app, package, "segments").extent()) and extent.width() < 3000
    own = QgsReferencedRectangle(QgsRectangle(1, 2, 3, 4), app.project.crs())
    view.setPresetFullExtent(own)
    shown.show_site(app.project, package)
    assert view.presetFullExtent() == own
