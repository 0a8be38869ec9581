"""Ménard tests, the constructions and cores, in the real dock."""

import pytest
from dock_support import LEFT, Desktop, site_layers
from menard_layers import CELL, menard_layers
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest
from qgis_support import make_layer, rows, run
from tunnel_layers import alignment, dem

from rockstrain.processing.site import project as shown
from rockstrain.processing.site.package import open_table
from rockstrain.ui.curve_view import FROM, PY, TO

CURVE, FITS, BOREHOLE = range(3)


@pytest.fixture
def app():
    desktop = Desktop()
    yield desktop
    desktop.close()


def test_picks_on_a_menard_test_are_stored_and_survive_a_refresh(app, tmp_path):
    tests, readings = menard_layers(rep_limit_mpa=2.25)
    package = tmp_path / "site.gpkg"
    route = {"ALIGNMENT": alignment(), "DEM": dem(tmp_path / "dem.tif"), "DIAMETER": 10, "STEP": 100}
    run("screen_site", TESTS=tests, READINGS=readings, **route, OUTPUT=package, LOAD=False)
    shown.show_site(app.project, package)
    app.settle()
    assert app.curve.view.handles == pytest.approx({FROM: 0.4, TO: 1.2, PY: 1.3}, abs=0.01)
    assert "EM <b>19.3</b>" in app.notes and "2.25" in app.notes
    assert (app.curve.view.handle_point(TO) - app.point(230, 1.2)).manhattanLength() < 1
    app.drag_handle(TO, 1.4)
    app.drag_handle(PY, 1.5)
    app.drag(app.point(100, 0.2), app.point(100, 0.2), Qt.KeyboardModifier.ShiftModifier)
    # Both ends on one step leave no straight part.
    app.drag_handle(FROM, 1.38)
    assert "was not kept" in app.notice
    QTest.mouseClick(app.dock.bar.refresh, LEFT)
    app.settle()
    [result] = rows(open_table(package, "results"))
    assert (result["basis"], result["pick_exclude"], result["pick_from_mpa"]) == ("manual", "1", None)
    assert (result["em_mpa"], result["p_creep_mpa"]) == pytest.approx((2.66 * (CELL + 210) / 120, 1.5), abs=0.01)
    assert app.curve.view.handles == pytest.approx({FROM: 0.4, TO: 1.4, PY: 1.5}, abs=0.01)


def test_each_construction_has_its_axes_and_leaves_the_next_drawing_linear(app):
    tests, readings = site_layers()
    given = [{**test, "wkt": test.pop("geometry").asWkt()} for test in rows(tests)]
    reported = {"rep_cu_mpa": 7.77, "rep_phi_deg": 33.3, "rep_g_loops": "[654]"}
    tests = make_layer(
        [{name: value for name, value in test.items() if name != "geometry"} | reported for test in given], "PointZ"
    )
    app.project.addMapLayers([tests, readings])
    app.settle()
    app.choose("B1")
    assert all(text in app.notes for text in ("7.77", "33.3", "654", "total stress"))
    page = app.tab(FITS)
    for kind, scales in (
        ("undrained", ("log", "linear")),
        ("drained", ("log", "log")),
        ("family", ("linear", "linear")),
    ):
        page.chooser.setCurrentIndex(page.chooser.findData(kind))
        page.refresh()
        [axes] = page.view.figure.axes
        assert (page.view.message, axes.get_xscale(), axes.get_yscale()) == ("", *scales)
