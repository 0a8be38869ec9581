"""A site with cores and no pressuremeter test: its report and its dock against its GeoPackage."""

import re
import subprocess
from html import unescape

import numpy as np
import pytest
from dock_support import Desktop
from qgis.core import QgsProcessingException
from qgis_support import make_layer, rows, run
from small_site import EAST, NORTH, table

from rockstrain.processing.site.project import show_site
from rockstrain.ui.tunnel_pages import SectionPage, StationPage

#: Each hole's chainage, the depth of its rockhead, and the strength of its cores. The tunnels are 40 and 60 m deep.
HOLES = {"A": (50, 5, 90), "B": (200, 5, 80), "C": (350, 5, 1.5), "D": (500, 48, 60), "E": (600, 48, 70)}


def given():
    holes, strata, tests, runs, rng = [], [], [], [], np.random.default_rng(1)
    for name, (at, rockhead, strength) in HOLES.items():
        place = f"Point ({EAST + at} {NORTH + 10})"
        holes.append({"hole_id": name, "ground_level_m": 200.0, "final_depth_m": 80.0, "wkt": place})
        for top, base, unit, text in ((0, rockhead, "211", "Stiff CLAY"), (rockhead, 80, "803", "Grey SANDSTONE")):
            strata.append(
                {"hole_id": name, "top_m": 1.0 * top, "base_m": 1.0 * base, "unit": unit, "description": text}
            )
        runs.append({"hole_id": name, "top_m": 1.0 * rockhead, "base_m": 80.0, "rqd_pct": 70.0})
        for depth in (37.0, 42.0, 57.0, 62.0):
            ucs = strength * float(rng.lognormal(0, 0.2))
            tests.append({"test_id": f"{name}-{depth:g}", "hole_id": name, "depth_m": depth, "ucs_mpa": ucs})
    lines = [
        {"name": name, "wkt": f"LineStringZ ({EAST} {NORTH + off} {level}, {EAST + 600} {NORTH + off} {level})"}
        for name, off, level in (("High", 0, 160), ("Low", 20, 140))
    ]
    return {
        "BOREHOLES": make_layer(holes, "Point"),
        "HOLE_FIELD": "hole_id",
        **{name: make_layer(own) for name, own in (("STRATA", strata), ("ROCK_TESTS", tests), ("CORE", runs))},
        "WATER": make_layer([{"hole_id": name, "depth_m": 3.0, "kind": "standing"} for name in HOLES]),
        "ALIGNMENT": make_layer(lines, "LineStringZ"),
        "SUPPORT_CLASSES": make_layer([{"name": "Thin", "thickness_m": 0.03}, {"name": "Thick", "thickness_m": 0.3}]),
        **{"DIAMETER": 8, "STEP": 50, "STRAIN_LIMIT": 1.7},
    }


@pytest.fixture(scope="module")
def site(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("cores") / "site.gpkg"
    run("screen_site", **given(), OUTPUT=path, REPORT=path.with_suffix(".html"), LOAD=False)
    return path


@pytest.fixture(scope="module")
def app(site):
    desktop = Desktop()
    show_site(desktop.project, site)
    desktop.settle()
    yield desktop
    desktop.close()


def words(html):
    return " ".join(unescape(re.sub("<.*?>", " ", html, flags=re.S)).split())


def chapter(site, anchor):
    return words(site.with_suffix(".html").read_text(encoding="utf-8").split(f'<h2 id="{anchor}"')[1].split("<h2")[0])


def test_the_first_page_gives_the_stored_answers(site):
    text, routes = chapter(site, "findings"), rows(table(site, "routes"))
    assert routes[0]["message"] in text and len(routes) == 2
    for route in routes:
        lengths = ("length_m", "critical_m", "caution_m", "stable_m", "unknown_m", "soil_m", "squeeze_m")
        assert " ".join([route["alignment"], *(f"{route[name]:.0f}" for name in lengths)]) in text
    soil = sum(route["soil_m"] for route in routes)
    assert soil > 0 and f"{soil:.0f} m is wholly or partly in soil" in text and "soil at the face (" in text
    assert {row["test_id"] for row in rows(table(site, "left_out"))} == {"D-37", "D-42", "E-37", "E-42"}
    assert "did not use (4): D-37, D-42, E-37 and 1 more (core from soil)" in text
    checked = [row["verdict"] == "inside" for row in rows(table(site, "checks")) if row["verdict"] != "unchecked"]
    assert f"{100 * np.mean(checked):.0f} % of the {len(checked)} values" in text and "rests on cores alone" in text


def test_supports_are_totalled_and_the_worst_station_governs(site):
    text, reaches = chapter(site, "closure"), rows(table(site, "support_reaches"))
    names = {row["support_class"] for row in reaches}
    assert len(names) > 1 and "deep, circular tunnel under equal stress all round" in text
    for name in names:
        own = [row for row in reaches if row["support_class"] == name]
        totals = [sum(row["length_m"] for row in own if row["alignment"] == line) for line in ("High", "Low")]
        shown = {"none_suffices": "None suffices"}.get(name, name)
        assert re.search(rf"{shown} \S+ \S+ {totals[0]:.0f} {totals[1]:.0f}\b", text)
    known = [row for row in rows(table(site, "stations")) if row["p_squeeze"] is not None]
    worst = max(known, key=lambda row: (row["conv_pct"] or np.inf, row["support_mpa"]))
    assert f"Factor of safety {worst['alignment']} {worst['chainage_m']:.0f} Cores" in text


def test_ground_has_its_name_and_nothing_is_said_of_tests_that_were_not_made(site):
    text = " ".join(
        chapter(site, name) for name in ("findings", "reaches", "cores", "assumptions", "methods", "limits")
    )
    assert (
        "Sandstone" in text
        and "Clay" in text
        and not re.search(r"(?<![(\d–.])\b(211|803)\b(?! m|–)", text.split("Median and")[0])
    )
    assert not re.search(r"Takeuchi|σh|could not be drawn|\b(nan|None(?! of| suff)|none_suffices)\b", text)
    assert "Limit of closure (%) 1.7" in text


def test_the_docks_report_says_what_the_main_jobs_does_and_answers_on_one_page(site, app, tmp_path):
    app.dock.bar.report.click()
    asked = app.dock.bar.dialog.values()
    run("report", **asked, OUTPUT=tmp_path / "r.html")
    for name in ("findings", "reaches", "closure", "evidence", "cores", "assumptions", "methods", "limits"):
        assert chapter(tmp_path / "r.html", name) == chapter(site, name)
    assert "between the boreholes' collars" in chapter(tmp_path / "r.html", "assumptions")

    del asked["RESULTS"]
    run("report", **asked | {"CLIENT": "Harbour Trust"}, OUTPUT=tmp_path / "r.pdf")
    text = subprocess.run(["pdftotext", "-layout", tmp_path / "r.pdf", "-"], capture_output=True, check=True).stdout
    first = " ".join(text.decode().split("\f")[0].split())
    assert "Harbour Trust" in first and "Which route is better?" in first and "does not replace design" in first
    with pytest.raises(QgsProcessingException, match="nothing to report"):
        run("report", OUTPUT=tmp_path / "r.pdf")


def test_the_dock_opens_on_the_section_with_its_levels_and_cores(app):
    page = app.dock.stack.currentWidget()
    assert isinstance(page, SectionPage) and not page.view.message
    assert not app.dock.list.isVisible() and not app.dock.accept.isVisible()
    section = app.desk.data.sections(app.project.transformContext())[0]
    assert len(section.cores) and len(section.by_level)
    assert not [tab for tab in range(app.dock.tabs.count()) if "unexpectedly" in app.tab(tab).view.message]


def test_the_station_tab_draws_the_stored_curve_and_lists_the_cores(app):
    stations = app.desk.data.frame("stations")
    row = int(stations["closure_pct"].idxmax())
    station, page = stations.iloc[row], app.dock.show_page(StationPage)
    app.desk.select("station", row)
    app.settle()
    ground, support, rest = (line.get_xydata() for line in page.view.figure.axes[0].lines)
    assert ground[0] == pytest.approx((station["conv_pct"], 0), rel=0.01) and ground[-1, 1] == station["pv_mpa"]
    rise = support[1] - support[0]
    assert (support[0, 0], 100 * rise[1] / rise[0]) == pytest.approx((station["placed_pct"], station["stiffness_mpa"]))
    assert rest[0, 0] == station["closure_pct"]
    assert all(text in words(app.notes) for text in ("Rests on: Cores", "Rock, Sandstone", "Level 197.0 m"))
    first = page.tests.topLevelItem(0)
    assert first.text(1) == "Core" and app.dock.map.ties.size() == page.tests.topLevelItemCount()
    hole = first.text(0).split("@")[0]
    page.tests.itemClicked.emit(first, 0)
    assert (app.desk.focus, app.desk.hole) == ("hole", hole)

    app.desk.select("station", int(stations.index[stations["ground"] == "soil"][-1]), bring=True)
    app.settle()
    assert re.search("Held back: . The tunnel is in soil", words(app.notes)) and "no curve" in page.view.message
