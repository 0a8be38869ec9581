"""The same readings, saved as people save them, give the same result or a message that names the cause."""

import csv
import random

import pytest
from sample_files import POINTS, PRESSURES, RADII, curve_rows, delimited, link, long_rows, save_book

from rockstrain.core.errors import InputError
from rockstrain.core.formats import grids, probes, text
from rockstrain.core.formats.records import Reading
from rockstrain.core.formats.sheet import Column

ROWS = curve_rows()
BODY = ROWS[1:]
WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def commas(rows):
    return [[cell.replace(".", ",") for cell in row] for row in rows]


def assert_whole(found, *tests):
    assert [item.reason for item in found.rejected] == []
    assert list(zip(found.tests["hole_id"], found.tests["depth_m"])) == list(tests or [("BH-1", 12.5)])
    assert list(found.readings["pressure_mpa"]) == pytest.approx(PRESSURES * len(found.tests), rel=1e-6)
    assert list(found.readings["radius_mm"]) == pytest.approx(RADII * len(found.tests))


def saved(folder, content, name="BH-1_12.5m.csv", encoding="utf-8"):
    (folder / name).write_bytes(content.encode(encoding))
    return folder / name


FORMS = {
    "clean": delimited(ROWS),
    "old Mac line ends": delimited(ROWS, lineterminator="\r"),
    "tabs": delimited(ROWS, "\t"),
    "spaces": "\n".join("   ".join(row) for row in ROWS),
    "spaces and decimal commas": "\n".join(" ".join(row) for row in commas(ROWS)),
    "semicolons and decimal commas": delimited(commas(ROWS), ";"),
    "Excel's separator line": "sep=;\n" + delimited(ROWS, ";"),
    "quoted decimal commas": delimited(commas(ROWS)),
    "numbers as text": delimited(ROWS, quoting=csv.QUOTE_ALL),
    "numbers behind apostrophes": delimited([ROWS[0], *([f"'{cell}" for cell in row] for row in BODY)]),
    "thousands": delimited([ROWS[0], *([f"{1000 * p:,.0f}", r] for p, r in POINTS)]),
    "German thousands": delimited(
        [ROWS[0], *([f"{1000 * p:,.0f}".replace(",", "."), f"{r}".replace(".", ",")] for p, r in POINTS)], ";"
    ),
    "French thousands": delimited([ROWS[0], *([f"{1000 * p:,.0f}".replace(",", "\u202f"), r] for p, r in POINTS)], ";"),
    "title": delimited([["Site A, phase 2"], ["Client", "Roads"], [], *ROWS]),
    "units on a second row": delimited([["Pressure", "Radius"], ["(kPa)", "mm"], *BODY]),
    "units below in the same cell": delimited([["Pressure\n(kPa)", "Radius\n(mm)"], *BODY]),
    "units in the cells": delimited([["Pressure", "Radius"], *([f"{p} kPa", f"{r}mm"] for p, r in BODY)]),
    "empty rows and columns": delimited([row for cells in ROWS for row in (["", *cells, ""], ["", "", "", ""], [])]),
    "headings again on each page": delimited([*ROWS[:4], ROWS[0], *ROWS[4:]]),
    "capitals": delimited(ROWS).upper(),
    "field names": delimited(curve_rows("pressure_mpa", "radius_mm", 1)),
    "full width": delimited([[cell.translate(WIDE) for cell in row] for row in ROWS]),
    "full-width commas": delimited(ROWS).translate(WIDE),
    "Japanese": delimited(curve_rows("圧力Ｐ（㎪）", "半径㎜")),
    "French": delimited(curve_rows("Pression en bars", "Rayon moyen [mm]", 10)),
    "MN/m²": delimited(curve_rows("P (MN/m²)", per_mpa=1)),
    "psi": delimited(curve_rows("P / psi", per_mpa=145.0377377)),
    "kgf/cm²": delimited(curve_rows("Pressure, kgf/cm²", per_mpa=10.19716213)),
    "pore pressure beside it": delimited([["Pore pressure (kPa)", *ROWS[0]], *(["7", *row] for row in BODY)]),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_curve(form, tmp_path):
    assert_whole(link(saved(tmp_path, FORMS[form])))


@pytest.mark.parametrize(
    ("encoding", "hole", "headings"),
    [
        *((name, "孔2", "孔番;深度(m);圧力(kPa);半径(mm)") for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp932")),
        ("cp932", "孔2", "Hole;Depth;P (kPa);R (mm)"),
        ("cp1252", "Forêt", "Sondage;Profondeur (m);Pression (kN/m²);Rayon (mm)"),
        ("cp1252", "Forêt", "Hole;Depth;P (kPa);R (mm)"),
    ],
)
def test_encodings(tmp_path, encoding, hole, headings):
    content = headings + "\n" + delimited(long_rows([(hole, "4")])[1:], ";")
    assert_whole(link(saved(tmp_path, content, "a.csv", encoding)), (hole, 4))


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_spreadsheets_with_a_test_on_each_sheet_or_one_long_table(tmp_path, suffix):
    sheets = {"BH-1_12.5m": [ROWS[0], *([1000 * p, r] for p, r in POINTS)], "BH-10 3,5 m": commas(ROWS)}
    save_book(tmp_path / f"a.{suffix}", {**sheets, "all": long_rows([("001", "7")])})
    save_book(tmp_path / f"孔2.{suffix}", {"8m": ROWS})
    assert_whole(link(tmp_path), ("BH-1", 12.5), ("BH-10", 3.5), ("001", 7), ("孔2", 8))


@pytest.mark.parametrize(
    "block",
    [
        "Hole No., BH-1_\nDepth[m], 12.5",
        "Borehole: bh-1\nTest depth: 12,5 m",
        "# hole_id=BH-1\n# depth_m=12.5",
        "Hole,BH-1,Depth,1250,cm",
        "Hole,Depth (m)\nBH-1,12.5",
        "孔番：ＢＨ－１\n試験深度,GL-12.5m",
    ],
)
def test_header_blocks(tmp_path, block):
    assert_whole(link(saved(tmp_path, f"{block}\n\n{delimited(ROWS)}", "a.csv")))


@pytest.mark.parametrize(
    "name",
    [
        *("BH-1_12,5m", "bh-1 12.5 m", "BH-1-12.5m", "PMT_BH-1_12.50m_final", "BH-1_12.5", "BH-1_GL-12.5m"),
        *("BH-1/12.5m", "BH-1_depth_12.5", "BH-1_T2_12.5m", "Site BH-1 test 3 12.5 m", "BH-1_PMT_12.5m"),
    ],
)
def test_file_names(tmp_path, name):
    (tmp_path / "BH-1").mkdir()
    saved(tmp_path, delimited(ROWS), f"{name}.csv")
    assert_whole(link(tmp_path))


@pytest.mark.parametrize(
    ("pressure", "radius"),
    [
        ("PressureKPa", "RadiusMm"),
        ("Gauge pressure (kPa)", "Probe radius (mm)"),
        ("Press. (kPa)", "Rad. (mm)"),
        ("Pression (kPa)", "Rayon du forage (mm)"),
        ("有効圧力 Pe (kN/m²)", "半径 R (mm)"),
    ],
)
def test_headings_that_loggers_and_people_write(tmp_path, pressure, radius):
    assert_whole(link(saved(tmp_path, delimited([[pressure, radius], *BODY]))))


def test_tests_stacked_in_one_file_or_named_once_in_a_long_table(tmp_path):
    stacked = [["Hole", "BH-1"], ["Depth (m)", "2"], *ROWS, [], ["Depth (m)", "4"], *ROWS]
    saved(tmp_path, delimited(stacked), "a.csv")
    sparse = [row if index % 6 == 1 or not index else ["", "", *row[2:]] for index, row in enumerate(long_rows())]
    saved(tmp_path, delimited(sparse), "b.csv")
    assert_whole(link(tmp_path), ("BH-1", 2), ("BH-1", 4), ("BH-1", 12.5), ("001", 3))


AMBIGUOUS = "P (kPa);R (mm)\n100;36,125\n200;36,250\n300;36,375"


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("BH-1_2m.csv", delimited(curve_rows("Pressure")), "'Pressure' has no unit"),
        ("BH-1_2m.csv", delimited(curve_rows("Pressure (x10 kPa)")), "cannot be turned into MPa"),
        ("BH-1_2m.csv", delimited(curve_rows("Pressure (MPa)")), "which no probe can"),
        ("BH-1_2m.csv", delimited(curve_rows(radius="Radius (m)")), "radius comes out as"),
        ("BH-1_2m.csv", delimited(curve_rows(radius="Displacement (mm)")), "probe's diameter"),
        ("BH-1_2m.csv", delimited(curve_rows(radius="Colour")), "None of the columns"),
        ("BH-1_2m.csv", AMBIGUOUS, "'36,125' under 'R (mm)' may have a decimal mark"),
        ("BH-1_2m.csv", "P (MPa),R (mm)\n0,5,36,1\n1,5,36,2\n2,5,36,3", "4 values under 2 headings"),
        ("BH-1_2m.csv", "P (MPa),R (mm),P (MPa)\n1,36,2\n2,37,3", "mean the same"),
        ("BH-1_2m.csv", "P (kPa);R (mm);t\n1.500;36,1;0.5\n2.500;36,2;1.5", "'1.500' under 'P (kPa)' may have"),
        ("BH-1_2m.csv", "", "empty"),
        ("BH-1_2m.csv", "Nothing here", "No table"),
        ("BH-1_2m.xlsx", "PK\x03\x04 and no more", "cannot be opened as a spreadsheet"),
        ("BH-1_2m.pdf", "%PDF", "not a text table"),
        ("BH-1_12_5m.csv", delimited(ROWS), "no borehole 'BH-1_12'"),
        ("BH-1_A_2m.csv", delimited(ROWS), "no borehole 'BH-1_A'"),
        ("BH-1_2m.csv", "P (MPa),Probe radius (mm),x\n1,36,1\n2,36,2", "None of the columns"),
        ("BH-1_2.csv", delimited(ROWS), "No depth"),
        ("1_2m.csv", delimited(ROWS), "no borehole '1'"),
        ("curve.csv", delimited(ROWS), "No hole"),
        ("a.csv", delimited(long_rows([("BH-1", "deep")])), "'deep' is not a number"),
        ("BH-1_2m.csv", "Pipe diameter[mm], 76\n" + delimited(ROWS), "calibration"),
    ],
)
def test_what_cannot_be_known_is_rejected_with_its_cause(tmp_path, name, content, cause):
    found = link(saved(tmp_path, content, name))
    assert found.tests.empty and cause in found.rejected[0].reason


def test_parameters_settle_what_files_leave_open_and_never_overrule_them(tmp_path):
    path = saved(tmp_path, AMBIGUOUS.replace(" (mm)", ""))
    found = link(path, reading=Reading(decimal=","), length_unit="mm", pressure_unit="bar")
    assert found.readings.loc[0, ["pressure_mpa", "radius_mm"]].tolist() == [0.1, 36.125]


def test_holes_link_with_a_note_unless_that_is_ambiguous(tmp_path):
    path = saved(tmp_path, delimited(long_rows([("ｂｈ- 1", "2")])), "a.csv")
    assert "is taken to be 'BH-1'" in link(path).tests["note"][0]
    assert "could be any of" in link(path, holes=["BH-1", "bh-1"]).rejected[0].reason


def test_a_bad_row_and_a_second_copy_are_listed_with_their_lines(tmp_path):
    for name in ("BH-1_2m.csv", "BH-1_2m.txt"):
        saved(tmp_path, delimited([*ROWS[:3], [], ["#N/A", "36"], *ROWS[3:]]), name)
    found = link(tmp_path)
    assert list(found.readings["radius_mm"]) == RADII
    assert [(item.source, item.line) for item in found.rejected] == [("BH-1_2m.csv", 5), ("BH-1_2m.txt", 2)]


@pytest.mark.parametrize(
    "row", [["n/a", "n/a"], ["hold", "one minute"], ["Total", "500", "99"], ["9", "9.9E37", "36"], ["9", "1", "-9999"]]
)
def test_a_row_of_words_totals_or_overflow_is_neither_headings_nor_a_reading(tmp_path, row):
    table = [["No", *ROWS[0]], *([str(number), *cells] for number, cells in enumerate(BODY))]
    factors = [["Client", "Roads"], *[["Factor", "1.5", "2.5"]] * 3]
    found = link(saved(tmp_path, delimited([*factors, *table[:2], row, *table[2:]])))
    assert list(found.readings["radius_mm"]) == RADII and [item.line for item in found.rejected] == [7]


def test_a_missing_depth_is_not_taken_from_another_hole(tmp_path):
    found = link(saved(tmp_path, delimited(long_rows([("BH-1", "2"), ("001", ""), ("孔2", "")])), "a.csv"))
    assert (
        list(found.tests["hole_id"]) == ["BH-1"]
        and ["No depth" in item.reason for item in found.rejected] == [True] * 2
    )


def test_a_stray_byte_does_not_spoil_utf8():
    assert text.decode("孔番,深度,20".encode() + b"\xb0", "a.csv").text == "孔番,深度,20°"


def test_a_column_of_numbers_is_read_right_or_refused():
    rng, read = random.Random(1), 0
    for _ in range(400):
        places, group, mark = rng.randrange(5), rng.choice(["", " ", "other"]), rng.choice(".,")
        group = {".": ",", ",": "."}[mark] if group == "other" else group
        values = [round(rng.uniform(-1, 1) * 10 ** rng.randrange(7), places) for _ in range(4)]
        cells = [f"{value:,.{places}f}".translate({ord(","): group, ord("."): mark}) for value in values]
        try:
            assert list(Column("x", "x", "", cells, mark).numbers()) == values, cells
            read += 1
        except InputError:
            pass
    assert read > 380


@pytest.mark.parametrize(
    ("module", "limit"), [(text, "MAX_FILE_BYTES"), (grids, "MAX_ROWS"), (probes, "MAX_TEST_READINGS")]
)
def test_limits(tmp_path, monkeypatch, module, limit):
    monkeypatch.setattr(module, limit, 5)
    assert "limit" in link(saved(tmp_path, delimited(ROWS))).rejected[0].reason


def test_limit_on_all_readings(tmp_path, monkeypatch):
    monkeypatch.setattr(probes, "MAX_READINGS", 5)
    with pytest.raises(InputError, match="limit is 5"):
        link(saved(tmp_path, delimited(ROWS)))
