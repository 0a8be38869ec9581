"""The report and the dock show what a site's GeoPackage holds, under settings that are not the defaults."""

import re
import shutil
import sqlite3
from contextlib import closing
from html import unescape
from unittest.mock import Mock

import pytest
from dock_support import Desktop
from qgis.core import QgsApplication, QgsFeatureRequest, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtTest import QTest
from qgis_support import Log, make_layer, rows, run
from small_site import EAST, HOLES, NORTH, site_layers, table

from rockstrain.core.plots import section, trends
from rockstrain.core.report import drawings, ground
from rockstrain.core.tables.section import CONCERN_LABELS
from rockstrain.processing.site import example
from rockstrain.processing.site.project import show_site
from rockstrain.ui import trend_pages, tunnel_pages
from rockstrain.ui.menu import ExampleTask

SETTINGS = {"DOUBT": 0.001, "MAX_OFFSET": 400, "GROUP_FIELD": "hole_id", "LENGTH_FIELD": "drilled", "TITLE": "Own"}
SETTINGS |= {"INCLUDE_DISTURBED": True, "K0": 0.5, "SAKURAI_LEVELS": "1, 2, 4", "DIAMETER": 12, "MAX_DISTANCE": 300}


def screen(path):
    places = {**{name: (at, 0) for name, (_, at) in HOLES.items()}, "Far": (300, 350)}
    holes = [
        {"hole_id": name, "ground_level_m": 200.0, "drilled": 150.0, "wkt": f"Point ({EAST + at} {NORTH + off})"}
        for name, (at, off) in places.items()
    ]
    given = {**site_layers(), "BOREHOLES": make_layer(holes, "Point"), "HOLE_FIELD": "hole_id", **SETTINGS}
    run("screen_site", **given, OUTPUT=path, REPORT=path.with_suffix(".html"))
    return path


@pytest.fixture(scope="module")
def site(qgis_app, tmp_path_factory):
    return screen(tmp_path_factory.mktemp("agreement") / "site.gpkg")


@pytest.fixture
def drawn(monkeypatch):
    """What the report or the dock last drew: the holes of the section, and the groups of the c-φ lines."""
    seen = {}

    def sections(figure, sections, gaps):
        holes = sections[0].holes
        seen["holes"] = dict(zip(holes["hole_id"], holes["base_level"].round()))
        section.draw_sections(figure, sections, gaps)

    def depth(axes, results, disturbed):
        seen.update(groups=set(results["unit"]), disturbed=disturbed)
        trends.draw_yield_with_depth(axes, results, disturbed)

    for module in (drawings, tunnel_pages):
        monkeypatch.setattr(module, "draw_sections", sections)
    for module in (ground, trend_pages):
        monkeypatch.setattr(module, "draw_yield_with_depth", depth)
    return seen


def stored_drawing(site):
    holes = {row["hole_id"]: 50 for row in rows(table(site, "section_lines")) if row["kind"] == "hole"}
    groups = {row["unit"] for row in rows(table(site, "strength"))}
    assert (set(holes), groups) == ({"A", "B", "Far"}, {"A", "B"})
    return {"holes": holes, "groups": groups, "disturbed": True}


def stored_reaches(site):
    reaches = rows(table(site, "reaches"))
    return [(f"{row['from_m']:.0f}–{row['to_m']:.0f}", CONCERN_LABELS[row["concern"]]) for row in reaches]


def listed_reaches(report):
    part = re.split("<h[1-3]", report.read_text(encoding="utf-8").split(">Reaches to watch<")[1])[0]
    lines = [re.findall("<td.*?</td>", line) for line in part.split("<tr")[2:]]
    cells = [[unescape(re.sub("<.*?>", "", cell)).strip() for cell in line] for line in lines]
    return [(line[1], line[2].split(";")[0]) for line in cells]


def report(site, folder, names=("results", "stations"), **more):
    run("report", **{**{name.upper(): table(site, name) for name in names}, **more}, OUTPUT=folder / "report.html")
    return folder / "report.html"


def test_the_report_of_the_main_job(tmp_path, drawn):
    site = screen(tmp_path / "site.gpkg")
    assert listed_reaches(site.with_suffix(".html")) == stored_reaches(site)
    assert drawn == stored_drawing(site)


def test_layers_given_by_hand_bring_their_settings(site, tmp_path, drawn):
    made = report(site, tmp_path)
    assert listed_reaches(made) == stored_reaches(site) and "<title>Own<" in made.read_text(encoding="utf-8")
    report(site, tmp_path, BOREHOLES=f"{site}|layername=boreholes")
    assert drawn == stored_drawing(site)


def test_given_settings_come_before_the_recorded_ones(site, tmp_path, drawn):
    made = report(site, tmp_path, ("results", "stations", "boreholes"), DOUBT=0.05, MAX_OFFSET=200, GROUP_FIELD="unit")
    assert listed_reaches(made) != stored_reaches(site)
    assert (set(drawn["holes"]), drawn["groups"]) == ({"A", "B"}, {"Marl"})


def test_reaches_are_listed_as_given(site, tmp_path):
    own = make_layer([{"rank": 1, "from_m": 7.0, "to_m": 19.0, "concern": "CRITICAL"}])
    assert listed_reaches(report(site, tmp_path, REACHES=own)) == [("7–19", "Critical")]
    copies = {name.upper(): table(site, name).materialize(QgsFeatureRequest()) for name in ("stations", "reaches")}
    assert listed_reaches(report(site, tmp_path, **copies)) == stored_reaches(site)


def test_a_damaged_record_is_told_and_the_report_goes_on(site, tmp_path):
    copy, log = shutil.copy(site, tmp_path), Log()
    with closing(sqlite3.connect(copy)) as database, database:
        database.execute("UPDATE rockstrain_info SET value = '{' WHERE key = 'parameters'")
    assert report(copy, tmp_path, log=log).exists()
    assert any("own settings could not be read" in text for text in log.lines)


def test_the_report_of_the_example(site, tmp_path, drawn):
    example.report_example(site, tmp_path / "report.html", QgsProcessingFeedback())
    assert listed_reaches(tmp_path / "report.html") == stored_reaches(site) and drawn == stored_drawing(site)


def test_the_tabs_and_the_report_of_the_dock(site, tmp_path, drawn):
    app, asked = Desktop(), {}
    try:
        show_site(app.project, site)
        app.settle()
        for number in range(app.dock.tabs.count()):
            app.tab(number)
        assert drawn == stored_drawing(site)
        drawn.clear()
        app.dock.bar.report.click()
        asked.update(app.dock.bar.dialog.values())
        assert "REACHES" in asked and listed_reaches(report(site, tmp_path, (), **asked)) == stored_reaches(site)
        assert drawn == stored_drawing(site)
    finally:
        app.close()


def test_the_example_task_shows_its_site(site, monkeypatch):
    shown = []
    monkeypatch.setattr(example, "build_example", lambda *_: site)
    monkeypatch.setattr("rockstrain.processing.site.project.zoom_to", Mock())
    monkeypatch.setattr(example, "show_example", lambda project, path: shown.append(show_site(project, path)))
    QgsApplication.taskManager().addTask(task := ExampleTask(Mock(), site.parent))
    for _ in range(600):
        QTest.qWait(0 if shown else 50)
    QgsProject.instance().clear()
    assert len(shown) == 1 and task.folder == site.parent
