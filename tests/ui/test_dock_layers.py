"""The dock on loose and hand-made layers, and through the plugin's life."""

import pytest
from dock_support import Desktop, site_layers
from qgis.core import QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDockWidget, QMenu
from qgis_support import make_layer, rows, run
from tunnel_layers import EAST, NORTH, alignment, dem

from rockstrain.core.example import plates, triaxial
from rockstrain.ui.curve_view import PY
from rockstrain.ui.menu import Menu


@pytest.fixture
def app():
    desktop = Desktop()
    yield desktop
    desktop.close()


def add(app, *layers):
    app.project.addMapLayers(layers)
    app.settle()


def saved(layer, path, driver):
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)
    return QgsVectorLayer(str(path), path.stem)


def failures(app):
    return [message for tab in range(app.dock.tabs.count()) if "unexpectedly" in (message := app.tab(tab).view.message)]


@pytest.mark.parametrize("kind", ["scratch", "ESRI Shapefile", "GeoJSON"])
def test_picks_on_a_hand_made_layer_reach_a_headless_run(app, tmp_path, kind):
    tests, readings = site_layers()
    if kind != "scratch":
        tests = saved(tests, tmp_path / ("t.geojson" if kind == "GeoJSON" else "t.shp"), kind)
    add(app, tests, readings)
    assert "default assumptions" in app.notice and ("scratch layer" in app.notice) == (kind == "scratch")
    app.choose("B1")
    app.drag_handle(PY, 3.0)
    results = run("interpret", TESTS=tests if kind == "scratch" else tests.source(), READINGS=readings)["RESULTS"]
    assert [row["py_mpa"] for row in rows(results) if row["basis"] == "manual"] == [pytest.approx(3.0, abs=0.005)]


def test_text_that_a_shapefile_would_cut_is_refused(app, tmp_path):
    add(app, saved(site_layers()[0], tmp_path / "t.shp", "ESRI Shapefile"))
    assert app.desk.edit({"comment": "short"}) and not app.desk.edit({"comment": "long " * 60 + "end"})
    assert "did not keep" in app.notice
    assert rows(QgsVectorLayer(str(tmp_path / "t.shp")))[0]["comment"] == "short"


def test_a_read_only_layer_is_shown_and_says_what_it_cannot_do(app):
    tests, readings = site_layers()
    tests.setReadOnly(True)
    add(app, tests, readings)
    app.key(Qt.Key.Key_A)
    assert app.curve.view.found is not None and not app.curve.view.handles
    assert "read-only" in app.notice and app.desk.review.reviewed() == 0


def test_loose_layers_find_their_own_site(app, tmp_path):
    tests, readings = site_layers()
    made = run("interpret", TESTS=tests, READINGS=readings, POISSON=0.2)
    tunnel = run(
        "tunnel_stability", ALIGNMENT=alignment(), RESULTS=made["RESULTS"], DEM=dem(tmp_path / "d.tif"), DIAMETER=10
    )
    profiles = run("depth_profiles", RESULTS=made["RESULTS"])["PROFILES"]
    other = make_layer(
        [{"TEST_ID": "Z1", "Hole_Id": "Z", "depth_m": 3, "rep_e_mpa": 90.0, "rep_py_mpa": 1.0}], name="other"
    )
    foreign = make_layer([{"test_id": "Y1", "pressure_mpa": 1.0, "radius_mm": 40.0}])
    add(app, tests, readings, *(made[name] for name in ("RESULTS", "LOOPS")), profiles, foreign, other)
    add(app, *(tunnel[name] for name in ("STATIONS", "SEGMENTS", "CHECKS")))
    sites = {site.name: set(site.layers) for site in app.desk.sites}
    assert sites == {"my tests": {"tests", "readings", "results", "loops", "stations", "checks"}, "other": {"tests"}}

    app.desk.choose_site(other.id())
    app.settle()
    assert "no readings" in app.curve.view.message and "contractor" in app.notes
    app.desk.choose_site(tests.id())
    app.settle()
    assert (app.desk.review.settings.poisson, app.desk.review.stale(), failures(app)) == (0.2, 0, [])

    asked = []
    app.dock.bar.show_dialog = lambda algorithm, values: asked.append((algorithm.id(), values))
    app.dock.bar.refresh.click()
    app.dock.bar.report.click()
    [(first, screening)] = asked
    assert (first, screening["TESTS"], screening["POISSON"]) == ("rockstrain:screen_site", tests.id(), 0.2)
    reported, made = (rows(layers["STATIONS"]) for layers in (app.dock.bar.dialog.values(), tunnel))
    assert made and [row["ratio"] for row in reported] == [row["ratio"] for row in made]


def test_the_user_chooses_between_two_runs(app):
    tests, readings = site_layers()
    runs = [run("interpret", TESTS=tests, READINGS=readings, POISSON=nu)["RESULTS"] for nu in (0.2, 0.4)]
    add(app, tests, readings, *runs)
    assert "Several layers" in app.notice
    first, menu = app.desk.review.settings.poisson, app.dock.bar.layers.menu()
    menu.aboutToShow.emit()
    next(action for action in menu.actions()[0].menu().actions() if not action.isChecked()).trigger()
    app.settle()
    assert {first, app.desk.review.settings.poisson} == {0.2, 0.4} and "Several layers" not in app.notice


def test_results_alone_keep_their_values(app):
    tests, readings = site_layers()
    add(app, run("interpret", TESTS=tests, READINGS=readings)["RESULTS"])
    app.choose("B1")
    app.key(Qt.Key.Key_A)
    assert app.desk.review.rows["B1"]["py_mpa"] == pytest.approx(4, rel=0.05)
    assert "Add the layer of readings" in app.curve.view.message and "stored with the results" in app.notice


def test_missing_and_shared_ids_and_markup_stay_in_the_list_as_text(app):
    names = ["<b>x</b> $a^$", "twin", "twin", None]
    tests = [{"test_id": name, "hole_id": name, "depth_m": None, "pick_exclude": "oops"} for name in names]
    readings = [{"test_id": name, "pressure_mpa": None, "radius_mm": 40.0} for name in names]
    add(app, make_layer(tests, "Point"), make_layer(readings))
    assert sorted(app.desk.order) == ["<b>x</b> $a^$", "? (1)", "twin (1)", "twin (2)"]
    app.choose(names[0])
    assert "&lt;b&gt;x" in app.notes and failures(app) == []
    app.tab(0)
    app.choose("twin (2)")
    app.key(Qt.Key.Key_R)
    assert [row["review"] for row in rows(app.desk.tests_layer())] == [None, None, "rejected", None]


def test_a_borehole_shows_its_triaxial_and_plate_tests(app, tmp_path):
    holes = make_layer(
        [{"hole_id": "B", "ground_level_m": 200.0, "wkt": f"Point ({EAST + 500} {NORTH + 30})"}], "Point"
    )
    rock, ground = triaxial.TriaxialRock(), plates.PlateGround.like(800)
    triaxial.write_tests(tmp_path / "cores", rock, triaxial.programme(rock, [("B", 100.0)], angles=()))
    plates.write_tests(tmp_path / "plates", [("B", 2.0, ground)])
    cores = run("link_triaxial", BOREHOLES=holes, HOLE_FIELD="hole_id", CURVES=tmp_path / "cores")
    loads = run("plate_tests", BOREHOLES=holes, HOLE_FIELD="hole_id", CURVES=tmp_path / "plates")
    laws = run("strength_envelope", INPUT=cores["TESTS"])["OUTPUT"]
    add(app, *site_layers(), holes, laws, *(made[name] for made in (cores, loads) for name in ("TESTS", "READINGS")))
    app.choose("B1")
    app.tab(2)
    assert "Peak q" in app.notes and "Plate" in app.notes
    page = app.tab(8)
    assert page.chooser.count() == 6
    for row in range(page.chooser.count()):
        page.chooser.setCurrentIndex(row)
        page.refresh()
        assert not page.view.message and page.view.figure.axes[0].lines
    app.desk.select("hole", "A")
    app.settle()
    assert "no triaxial or plate" in page.view.message


def test_unloading_leaves_nothing_behind(app):
    class Interface:
        """The part of QGIS's desktop that the plugin uses, on real widgets."""

        menu, bar = QMenu(), app.window.addToolBar("Plugins")
        addToolBarIcon, removeToolBarIcon = bar.addAction, bar.removeAction
        addDockWidget, removeDockWidget = app.window.addDockWidget, app.window.removeDockWidget
        mainWindow, mapCanvas = staticmethod(lambda: app.window), staticmethod(lambda: app.canvas)

        def addPluginToVectorMenu(self, title, action):
            self.menu.addAction(action)

    tests, readings = site_layers()
    add(app, tests, readings)
    desktop, items = Interface(), len(app.canvas.scene().items())
    for _ in range(2):
        action = Menu(desktop).review
        action.action.trigger()
        dock = action.dock
        assert dock.desk.busy and app.canvas.mapTool() is dock.map.tool
        action.unload()
        assert sip.isdeleted(dock) and app.canvas.mapTool() is None
    assert app.window.findChildren(QDockWidget) == [app.dock] and not desktop.bar.actions()
    assert len(app.canvas.scene().items()) == items
    tests.dataChanged.emit()
    app.project.removeMapLayer(readings.id())
    app.settle()
    assert "Add the layer of readings" in app.curve.view.message
