import base64
import io
import re
import subprocess
import threading
from html.parser import HTMLParser

import numpy as np
import pytest
from PIL import Image
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingException
from qgis_support import Log, make_layer, rows, run
from real_data import real
from small_site import site_layers

from rockstrain.core.example.site import NOTE
from rockstrain.core.plots.fonts import _japanese_font
from rockstrain.core.pressuremeter.flags import FLAGS
from rockstrain.core.report import compose
from rockstrain.core.tables.results import RESULTS

MARKUP = '<script>alert("x")</script><img src="b.png"> & $a^$ {0} [% 1 %]'
HAS_JAPANESE_FONT = _japanese_font() != (None, None)


class Page(HTMLParser):
    """What a browser would make of the report."""

    def __init__(self, path):
        super().__init__()
        self.tags, self.texts, self.rows, self._in_cell = [], [], [], False
        self.feed(path.read_text(encoding="utf-8"))
        self.text = "\n".join(self.texts)
        self.pictures = [given for tag, given in self.tags if tag == "img"]

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))
        if tag == "tr":
            self.rows.append([])
        if tag in ("td", "th"):
            self.rows[-1].append("")
            self._in_cell = True

    def handle_endtag(self, tag):
        self._in_cell = self._in_cell and tag not in ("td", "th")

    def handle_data(self, data):
        self.texts.append(data)
        if self._in_cell:
            self.rows[-1][-1] += data

    def count(self, tag):
        return sum(name == tag for name, _ in self.tags)


@pytest.fixture
def report(tmp_path):
    def write(log=None, **parameters):
        assert run("report", log, OUTPUT=tmp_path / "r.html", **parameters)["OUTPUT"] == str(tmp_path / "r.html")
        return Page(tmp_path / "r.html")

    return write


def pdf_pages(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True).stdout.decode()
    return text.split("\f")[:-1]


def result(name="A", **more):
    return {"test_id": name, "hole_id": "BH-1", "depth_m": 5.0, "status": "yielded", **more}


@pytest.fixture(scope="module")
def site(qgis_app):
    given = site_layers()
    tests = rows(given["TESTS"])
    for test in tests:
        test["wkt"] = test.pop("geometry").asWkt()
    tests[0].update(pick_py_mpa=2.0, comment="Cracked core")
    tests[3].update(review="rejected")
    results = run("interpret", TESTS=make_layer(tests, "PointZ"), READINGS=given["READINGS"])["RESULTS"]
    route = {name: given[name] for name in ("ALIGNMENT", "GROUND_TABLE", "DIAMETER")}
    return {
        "RESULTS": results,
        "READINGS": given["READINGS"],
        "STATIONS": run("tunnel_stability", RESULTS=results, **route)["STATIONS"],
        "GAPS": run("coverage", RESULTS=results, **route)["GAPS"],
    }


def test_the_whole_report_is_one_file_in_the_right_order(report, site):
    page = report(**site, TITLE="North tunnel")
    chapters = [text.split(". ")[1] for text in page.texts if re.match(r"\d+\. ", text)]
    wanted = "Findings, Map and long section, Reaches and gaps, Closure and support, What the map rests on, "
    wanted += "Parameters by unit, Pressuremeter tests, Assumptions, Methods"
    assert chapters == 2 * [*wanted.split(", "), "Limits of screening"]
    assert page.count("section") == 4 and page.count("script") == page.count("link") == 0
    anchors = {given["id"] for _, given in page.tags if "id" in given}
    assert all(given["href"][1:] in anchors for tag, given in page.tags if tag == "a")
    assert len(page.pictures) == 9
    for picture in page.pictures:
        data = base64.b64decode(picture["src"].removeprefix("data:image/png;base64,"), validate=True)
        assert 0.01 < (np.array(Image.open(io.BytesIO(data)).convert("L")) < 250).mean() < 0.7
    assert "generated" not in page.text and "could not be drawn" not in page.text

    stations, picked = rows(site["STATIONS"]), rows(site["RESULTS"])[0]
    assert f"is {min(row['ratio'] for row in stations if row['ratio']):.3g}, at chainage" in page.text
    assert "Of 600 m of tunnel" in page.text and "No usable test in reach" in page.text
    heading = next(row for row in page.rows if "With the manual picks" in row)
    py = dict(zip(heading, next(row for row in page.rows[page.rows.index(heading) :] if "pressure Py" in row[0])))
    assert (py["With the manual picks"], py["Automatic"]) == ("2", f"{picked['auto_py_mpa']:.3g}")
    assert "Engineer's comment: Cracked core" in page.text and page.text.count(FLAGS["rejected"]) == 1


def test_a_pdf_made_off_the_main_thread_has_text_numbers_and_whole_sheets(site, tmp_path):
    values = {**site, "OUTPUT": str(tmp_path / "r.pdf"), "TITLE": "長山トンネル・𠮷田"}
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("rockstrain:report")
    context, log = QgsProcessingContext(), Log()
    assert algorithm.prepare(values, context, log)
    worker = threading.Thread(target=algorithm.runPrepared, args=(values, context, log))
    worker.start()
    worker.join()
    algorithm.postProcess(context, log)

    pages = pdf_pages(tmp_path / "r.pdf")
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages, 1))
    assert "長山トンネル・" in pages[0] or not HAS_JAPANESE_FONT
    assert "ε0/εr" in pages[0] and "first loading" in " ".join("".join(pages).split())
    for name, number in re.findall(r"(\d+\. [A-Za-z ]+?) {2,}(\d+)\b", pages[0]):
        assert re.search(f"^ *{name}$", pages[int(number) - 1], re.M)
    assert len(re.findall(r"\d\. [A-Za-z ]+? {2,}\d+\b", pages[0])) == 10
    [sheet] = [page for page in pages if re.search("^ *A@95$", page, re.M)]
    assert "Pressure against radius" in sheet and "Cracked core" in sheet


def test_a_hand_made_table_is_enough_and_bounds_stay_bounds(report):
    tests = [
        {"TEST_ID": "a", "Status": "Yielded", "unit": "Marl", "py_mpa": 2.0},
        {"TEST_ID": "b", "Status": "yielded", "unit": "marl", "py_mpa": 4.0},
        {"TEST_ID": "c", "Status": "No yield", "unit": "Marl", "py_lo_mpa": 9.0},
        {"TEST_ID": "d", "Status": "yielded", "unit": "Marl", "py_mpa": 0.1, "flags": "disturbed"},
        {"TEST_ID": "e", "Status": "yielded", "unit": "Marl", "py_mpa": 77.0, "review": "Rejected"},
        {"TEST_ID": None, "Status": "perhaps", "flags": "own_flag"},
    ]
    page = report(RESULTS=make_layer(tests))
    assert ["Marl", "Yield pressure Py (MPa)", "2", "2", "3", "4"] in page.rows
    assert ["", "Yield pressure Py (MPa), lower bounds", "1", "9", "9", "9"] in page.rows
    assert ["Yield pressure Py (MPa)", "> 9"] in page.rows and "77" not in page.texts
    assert page.count("section") == 6 and "no known status (1): row 6" in page.text and "own_flag" in page.text
    assert ["Tests", "Poisson's ratio ν", "not recorded"] in page.rows
    assert not re.search(r"\b(nan|None|NULL)\b", page.text)


def test_empty_layers_give_a_report_that_says_so(report):
    layers = {"RESULTS": make_layer([result()], "PointZ"), "STATIONS": make_layer([{"chainage_m": 0.0, "ratio": 1.0}])}
    for layer in layers.values():
        layer.dataProvider().truncate()
    page = report(**layers)
    assert "There are no pressuremeter test results." in page.text and "No station has a chainage" in page.text


def test_hand_made_stations_give_the_reaches(report):
    ratios = [5, 5, 0.9996, 0.9999, 1.5, 5]
    stations = make_layer([{"chainage_m": 100.0 * at, "ratio": ratio} for at, ratio in enumerate(ratios)])
    page = report(RESULTS=make_layer([result()]), STATIONS=stations)
    assert "Of 500 m of tunnel, 200 m is critical, 100 m calls for caution" in page.text
    assert ["1", "150–350", "Critical", "0.999"] in page.rows and ["2", "350–450", "Caution", "1.5"] in page.rows


@pytest.mark.parametrize("kind", ["html", "pdf"])
def test_users_text_stays_text(kind, tmp_path):
    texts = dict.fromkeys(("hole_id", "unit", "comment", "message", "source", "probe", "method"), MARKUP)
    test = result(MARKUP, **texts, e_mpa=100.0, eps0_pct=1.0, py_mpa=1.0, advice="a\0b", wkt="PointZ (4e5 3e5 9)")
    rejected = make_layer([{"source": MARKUP, "reason": "core " * 3000 + "LAST"}])
    path = tmp_path / f"r.{kind}"
    run("report", RESULTS=make_layer([test], "PointZ"), REJECTED=rejected, TITLE=MARKUP, NOTE=MARKUP, OUTPUT=path)
    if kind == "html":
        page = Page(path)
        assert page.count("script") == 0 and all(picture["src"].startswith("data:") for picture in page.pictures)
    text = Page(path).text if kind == "html" else "".join(pdf_pages(path))
    assert f"Engineer's comment: {MARKUP}" in text and "could not be drawn" not in text
    assert len(re.findall(r"\bcore\b", text)) == 3000 and "LAST" in text


def test_a_fit_is_not_drawn_beside_values_that_it_does_not_give(report, site):
    tests = [result("A@105", py_mpa=1.0), result("B@95"), result("Z")]
    page = report(RESULTS=make_layer(tests), READINGS=site["READINGS"])
    captions = [picture["alt"] for picture in page.pictures[-2:]]
    assert "No fit is drawn" in captions[0] and "where the ground responds" in captions[1]
    assert "belong to no test in this report: A@95, B@105" in page.text and "no curve for this test" in page.text


def test_a_generated_site_says_so_on_every_page(tmp_path):
    holes = make_layer([{"hole_id": "BH-1", "note": NOTE, "wkt": "Point (-3.4 56)"}], "Point", "EPSG:4326")
    run("report", RESULTS=make_layer([result()]), BOREHOLES=holes, OUTPUT=tmp_path / "r.pdf")
    pages = pdf_pages(tmp_path / "r.pdf")
    assert "This site is generated" in pages[0] and all("Generated site" in page for page in pages)


def test_many_tests_are_all_listed_and_the_doubtful_get_the_sheets(tmp_path, monkeypatch):
    tests = make_layer([result(f"T{at}", flags="poor_fit" if at == 399 else None) for at in range(400)])
    log = Log()
    run("report", log, RESULTS=tests, MAX_SHEETS=2, OUTPUT=tmp_path / "r.pdf")
    pages = [page for page in pdf_pages(tmp_path / "r.pdf") if re.search(r"T\d+ +BH-1", page)]
    assert re.findall(r"T(\d+) +BH-1", "".join(pages)) == [str(at) for at in range(400)]
    assert len(pages) > 5 and all(re.search("Test +Borehole", page) for page in pages)
    assert re.findall(r"^ *(T\d+)$", "".join(pdf_pages(tmp_path / "r.pdf")), re.M) == ["T0", "T399"]
    assert "Only 2 of the 400" in log.text
    monkeypatch.setattr(compose, "MOST_TESTS", 399)
    with pytest.raises(QgsProcessingException, match="400 tests are too many"):
        run("report", RESULTS=tests, OUTPUT=tmp_path / "r.pdf")


def test_a_cancelled_or_refused_run_leaves_the_old_report(tmp_path):
    old, tests = tmp_path / "r.pdf", make_layer([result()])
    old.write_text("old")
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("report", Log(cancel_at=30), RESULTS=tests, OUTPUT=old)
    with pytest.raises(QgsProcessingException, match=r"End it in \.html or \.pdf"):
        run("report", RESULTS=tests, OUTPUT=tmp_path / "r.docx")
    assert old.read_text() == "old" and list(tmp_path.iterdir()) == [old]


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("seed", range(3))
def test_any_mixture_of_odd_values_is_reported(report, site, seed):
    rng = np.random.default_rng(seed)
    odd = {str: [None, "", "x", "yielded", "no_yield", "manual", "{"], float: [None, 0.0, -1.0, 2.5, 1e12, 1e-12]}
    tests = [
        {field.name: rng.choice(np.array(odd.get(field.kind, [None, 3]), object)) for field in RESULTS.fields}
        | {"test_id": name, "wkt": rng.choice(["", "PointZ (400100 300000 100)"])}
        for name in ("A@95", "B@95", "twin", "twin", "other")
    ]
    page = report(**{**site, "RESULTS": make_layer(tests, "PointZ")})
    assert page.count("section") == 5 and not re.search(r"\b(nan|None|inf)\b", page.text)


def test_triaxial_and_plate_tests_have_their_chapter(report):
    specimens = [{"test_id": f"S{s3}", "sigma3_mpa": s3, "q_peak_mpa": 4 + 2 * s3} for s3 in (0.5, 1.0, 2.0, 4.0)]
    envelope = run("strength_envelope", INPUT=make_layer(specimens))["OUTPUT"]
    curve = [{"test_id": "P1", "pressure_mpa": 0.2 * at, "settlement_mm": 0.1 * at} for at in range(9)]
    page = report(
        RESULTS=make_layer([result()]),
        TRIAXIAL=make_layer(specimens),
        ENVELOPE=envelope,
        PLATE_TESTS=make_layer([{"test_id": "P1", "e_deform_mpa": 858.0, "diameter_m": 0.6, "poisson": 0.3}]),
        PLATE_READINGS=make_layer(curve),
        STRUCTURE_MODULI=make_layer([{"test_id": "P1", "e_structure_mpa": 1234.0, "status": "matched"}]),
        ROCK_MASS=make_layer([{"chainage_m": at, "strength_class": "joint_slip"} for at in (0.0, 70.0)]),
    )
    assert any(f"{rows(envelope)[0]['beta_peak']:.3g}" in row for row in page.rows)
    assert ["P1", "0.6", "858"] in page.rows and ["P1", "1234", "Matched"] in page.rows
    assert ["Fails along joints", "70"] in page.rows and len(page.pictures) == 2
    assert "Adachi" in page.text and "Iwata" in page.text


@pytest.mark.skipif(not HAS_JAPANESE_FONT, reason="this system has no Japanese font")
@pytest.mark.filterwarnings("error:Glyph")
def test_real_japanese_boreholes(tmp_path):
    imported = run("import_boring_xml", INPUT=real("boring-xml"))
    results = run("interpret", TESTS=imported["TESTS"])["RESULTS"]
    run("report", RESULTS=results, BOREHOLES=imported["BOREHOLES"], OUTPUT=tmp_path / "r.pdf")
    text = "".join(pdf_pages(tmp_path / "r.pdf"))
    assert all(row["test_id"] in text and (row["unit"] or "") in text for row in rows(results))


def test_lines_rejected_for_one_reason_share_a_row(report):
    faults = [("a.ags", 4, "Invalid."), ("a.ags", 6, "Short."), ("a.ags", 9, "Invalid."), ("b.ags", 2, "Invalid.")]
    rejected = make_layer([dict(zip(("source", "line", "reason"), fault)) for fault in faults])
    page = report(RESULTS=make_layer([result()]), REJECTED=rejected)
    assert page.rows[-3:] == [["a.ags", "4, 9", "Invalid."], ["a.ags", "6", "Short."], ["b.ags", "2", "Invalid."]]


def test_monitoring_and_the_laboratory_have_their_chapters(report, site):
    settled = [{"chainage_m": 50.0, "date": f"2024-03-0{day}", "settlement_mm": 100.0 * day} for day in (1, 3)]
    monitoring = run("compare_monitoring", STATIONS=site["STATIONS"], SETTLEMENTS=make_layer(settled))["OUTPUT"]
    tested = {name: site[name] for name in ("RESULTS", "READINGS")}
    compared = run("compare_lab_field", **tested, COHESION=8, FRICTION=20)["OUTPUT"]
    page = report(**site, MONITORING=monitoring, LAB_FIELD=compared, MAX_SHEETS=0)
    assert "passed the critical strain at chainage 50 m" in page.text and "could not be drawn" not in page.text
    assert any(row[:5] == ["50", "2024-03-03", "300", "100", "6"] for row in page.rows)
    weakest = min((row for row in rows(compared) if row["strength_ratio"]), key=lambda row: row["strength_ratio"])
    first = page.rows[next(at for at, row in enumerate(page.rows) if "Ratio of strength" in row) + 1]
    assert (first[0], float(first[4])) == (weakest["test_id"], pytest.approx(weakest["strength_ratio"], abs=0.006))
    captions = " ".join(picture["alt"] for picture in page.pictures)
    assert "Settlement in time" in captions and "The weakest tests" in captions


def test_a_units_code_gets_its_name_from_the_strata(report):
    strata = [{"hole_id": "BH-1", "top_m": 0.0, "base_m": 9.0, "unit": "211", "description": "Stiff CLAY"}]
    page = report(RESULTS=make_layer([result(unit="211", py_mpa=2.0)]), STRATA=make_layer(strata))
    assert "Clay (211)" in page.text and not re.search(r"(?<!\()211", page.text.split("Findings", 1)[1])


def test_a_reach_that_collapses_in_places_is_not_given_the_closure_of_the_rest(report):
    closures = {0.0: 3.0, 10.0: None, 20.0: 4.0}
    stations = [{"chainage_m": at, "ratio": 0.5, "p_squeeze": 0.9, "conv_pct": own} for at, own in closures.items()]
    page = report(STATIONS=make_layer(stations))
    assert "would collapse in places" in page.text and "closure up to" not in page.text
    assert ["1", "0–20", "Squeezing; Critical", "0.5", "collapses"] in page.rows


def test_values_in_doubt_are_named_and_kept_out_of_a_units_parameters(report):
    tests = [result("A", e_mpa=765.0, doubt=None), result("B", e_mpa=0.123, doubt="Check the unit.")]
    page = report(RESULTS=make_layer(tests))
    assert "left out until the doubt about their values is settled: B." in page.text
    assert ["1", "765", "765", "765"] in [row[-4:] for row in page.rows]
