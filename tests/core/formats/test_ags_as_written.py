"""AGS and borehole XML as contractors write them."""

import json
import math
import random

import numpy as np
import pytest
from sample_files import POINTS, RADII, ags4, boring_xml

from rockstrain.core import workflow
from rockstrain.core.boreholes.holes import along_holes
from rockstrain.core.formats.ags import parse_ags
from rockstrain.core.formats.jacks import is_jack_probe
from rockstrain.core.formats.placing import from_vertical
from rockstrain.core.rockmass.plate_ags import read_ags_plates
from rockstrain.core.rockmass.plate_files import Defaults
from rockstrain.core.site import place_tests
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tables.site import BOREHOLES, TESTS

KEY, KEY_UNITS, TEST = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"], ["", "m", ""], ["001", "12.50", "1"]


@pytest.fixture
def load(tmp_path):
    def read(text, **keywords):
        path = tmp_path / ("a.xml" if text.startswith("<") else "a.ags")
        path.write_bytes(text.encode("cp932" if text.startswith("<") else "utf-8"))
        return workflow.load(path, **keywords)

    return read


def curve(headings, values):
    rows = [[*TEST, str(n), str(1000 * p), *map(str, values(r - 35))] for n, (p, r) in enumerate(POINTS, 1)]
    return [[*KEY, "PMTD_SEQ", "PMTD_TPC", *headings], [*KEY_UNITS, "", "kPa", *["mm"] * len(headings)], *rows]


def holes(headings, units, *rows):
    return [["LOCA_ID", *headings], ["", *units], *rows]


@pytest.mark.parametrize(
    ("headings", "values", "said"),
    [
        (["PMTD_SA1", "PMTD_SA2", "PMTD_SA3"], lambda u: (u / 2, 0, 1.5 * u), "PMTD_SA2"),
        (["PMTD_SA1", "PMTD_SA2"], lambda u: (u, -999), ""),
        (["PMTD_SAME", "PMTD_SA1"], lambda u: (0, u), ""),
        (["PMTD_SA1", "PMTD_SA1"], lambda u: (u / 2, 1.5 * u), "PMTD_SA1 is written twice"),
        (["PMTD_SAME", "PMTD_SAME"], lambda u: (u, 2 * u), "PMTD_SAME is written twice"),
        (["PMTD_SAME", "PMTD_SAME"], lambda u: ("", u), ""),
    ],
)
def test_unused_arms_and_repeated_headings_leave_the_true_radius(load, headings, values, said):
    site = load(ags4(PMTD=curve(headings, values)))
    assert list(site.readings["radius_mm"]) == pytest.approx(RADII)
    assert said in " ".join([site.tests["note"][0] or "", *site.rejected["reason"]])


def test_a_code_among_the_readings_is_rejected_and_empty_rows_are_not(load):
    data = curve(["PMTD_SAME"], lambda u: [u])
    data[4][4] = "-999"
    data += [[*TEST, "7", "", ""], ["", "", "", "", "", ""], ["001", "", "", "", "", ""]]
    strata = [["LOCA_ID", "GEOL_TOP", "GEOL_BASE"], ["", "m", "m"], ["001", "", ""], ["001", "0.00", "0.00"]]
    site = load(ags4(PMTD=data, GEOL=strata))
    assert list(site.readings["seq"]) == [1, 2, 4, 5, 6] and site.strata.empty
    assert ["not a reading" in reason for reason in site.rejected["reason"]] == [True]


def test_a_plate_test_leaves_out_an_unused_gauge_and_empty_rows():
    key, test = ["LOCA_ID", "PLTG_DPTH", "PLTG_TESN"], ["001", "0.5", "1"]
    stages = [[*test, str(n), str(10 * n), str(n / 2), "0.00"] for n in range(5)]
    readings = [[*key, "PLTT_STG", "PLTT_LOAD", "PLTT_SET1", "PLTT_SET2"], [*KEY_UNITS, "", "kN", "mm", "mm"], *stages]
    general = [[*key, "PLTG_PDIA"], [*KEY_UNITS, "mm"], [*test, "300"]]
    ags = parse_ags(ags4(PLTG=general, PLTT=[*readings, [*test, "5", "", "", ""]]), "a.ags")
    found = read_ags_plates(ags, ["001"], Defaults())
    [(_, plate)] = found.tests
    assert list(1000 * plate.settlement) == pytest.approx([0, 0.5, 1, 1.5, 2])
    assert not (found.rejected or plate.rejected) and "1 empty row" in found.notes[0]


def test_readings_under_unknown_headings_are_not_taken_for_empty_rows(load):
    data = curve(["PMTD_MOVE"], lambda u: [u])
    data[0][4] = "PMTD_PUSH"
    assert ["Rows affected: 6" in reason for reason in load(ags4(PMTD=data)).rejected["reason"]] == [True]


def test_quotes_that_are_not_doubled_stay_where_they_are():
    draw = random.Random(1)
    pieces = ['2" bands', 'the "hard" bed', 'casing 6"', "sand, grey", '3", then clay', "", "1.5"]
    for _ in range(200):
        cells = ["B", *draw.choices(pieces, k=2), "end"]
        text = '"GROUP","GEOL"\n"HEADING","A","B","C","D"\n"DATA","' + '","'.join(cells) + '"\n'
        ags = parse_ags(text, "a.ags")
        assert [column.cells[0] for column in ags.group("GEOL").columns] == cells


def test_a_nearly_empty_heading_does_not_cost_the_strata_their_units(load, caplog):
    strata = [["LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_GEOL", "GEOL_LEG"], ["", "m", "m", "", ""]]
    strata += [["001", str(5 * n), str(5 * n + 5), "" if n else "MG", "801"] for n in range(4)]
    names = [["ABBR_HDNG", "ABBR_CODE", "ABBR_DESC"], ["", "", ""], ["GEOL_LEG", "801", "MUDSTONE"]]
    found = load(ags4(GEOL=strata, ABBR=names)).strata[["unit", "unit_name", "legend", "ground"]]
    assert found.values.tolist() == [["801", "MUDSTONE", "801", "rock"]] * 4 and "UNIT_HEADING" in caplog.text


@pytest.mark.parametrize("nothing", ["", "0.00", "-999", "9999999"])
def test_degrees_place_a_hole_whose_grid_coordinates_stand_for_nothing(load, nothing):
    headings = ["LOCA_NATE", "LOCA_NATN", "LOCA_LON", "LOCA_LAT"]
    site = load(ags4(LOCA=holes(headings, ["m", "m", "", ""], ["001", nothing, nothing, "-1:30:00", "52.25"])))
    assert (site.tests[X][0], site.tests[Y][0], site.crs, site.in_degrees) == (-1.5, 52.25, "EPSG:4326", True)


@pytest.mark.parametrize("unit", ["ft", "ftAMSL", "US ft"])
def test_feet_become_metres(load, unit):
    site = load(ags4(LOCA=holes(["LOCA_NATE", "LOCA_NATN", "LOCA_GL"], [unit] * 3, ["001", "1000", "2000", "100"])))
    assert list(site.tests.loc[0, [X, Y, Z]]) == pytest.approx([304.8, 609.6, 30.48 - 12.5])


@pytest.mark.parametrize(
    ("levels", "found"),
    [(["-999", "12"], math.nan), (["9999.99", "12"], math.nan), (["99.9", "12"], 99.9), (["999", "950", "1020"], 999)],
)
def test_a_level_is_a_code_only_where_it_lies_apart(load, levels, found):
    rows = [[f"00{n}", "1", "2", level] for n, level in enumerate(levels, 1)]
    site = load(ags4(LOCA=holes(["LOCA_NATE", "LOCA_NATN", "LOCA_GL"], ["m"] * 3, *rows)))
    assert site.boreholes["ground_level_m"][0] == pytest.approx(found, nan_ok=True)


def test_reported_angles_loops_and_water(load):
    headings = ["PMTG_DIAM", "PMTG_AD", "PMTG_AFCV", "PMTG_WAT", "PMTG_GI", "PMTG_PL", "PMTG_HO"]
    units = ["mm", "deg", "deg", "m", "MPa", "kPa", "kPa"]
    general = [[*KEY, *headings], [*KEY_UNITS, *units], [*TEST, "70", "0", "33", "2.5", "0", "99999", "-999"]]
    loops = [[*KEY, "PMTL_LNO", "PMTL_GAA"], [*KEY_UNITS, "", "GPa"], [*TEST, "10", "2"], [*TEST, "1", "0.5"]]
    test = load(ags4(PMTG=general, PMTL=[*loops, [*TEST, "2", ""]])).tests.iloc[0]
    assert list(test[["rep_psi_deg", "rep_phi_res_deg", "water_m"]]) == [0, 33, 2.5]
    assert json.loads(test["rep_g_loops"]) == [500, None, 2000]
    assert test[["rep_g_mpa", "rep_limit_mpa", "rep_sigma_h_mpa"]].isna().all()


def test_water_comes_from_the_pore_pressure_or_else_from_the_hole(load):
    strikes = [["LOCA_ID", "WSTG_DPTH"], ["", "m"], ["001", "7.0"]]
    pore = [[*KEY, "PMTP_U0"], [*KEY_UNITS, "kPa"], [*TEST, "98.1"]]
    assert load(ags4(WSTG=strikes)).tests["water_m"][0] == 7
    assert load(ags4(WSTG=strikes, PMTP=pore)).tests["water_m"][0] == pytest.approx(2.5)


@pytest.mark.parametrize(
    ("own", "other", "level"),
    [("-30", "90", 56.25), ("-30", "", 56.25), ("-30", "-90", 43.75), ("-90", "", 37.5), ("0", "", 50)],
)
def test_a_negative_inclination_is_upward_unless_the_file_counts_downward(load, own, other, level):
    test = load(
        ags4(HORN=holes(["HORN_ORNT", "HORN_INCL"], ["deg"] * 2, ["001", "90", own], ["BH-2", "", other]))
    ).tests
    assert test["level_m"][0] == pytest.approx(level)
    assert ("no σh" in (test["note"][0] or "")) == (level >= 50)


def test_tests_and_drawn_holes_follow_one_direction():
    draw = random.Random(2)
    angles = [math.nan, 0, 90, -90, -40, 120, 270, 330, 360, *(from_vertical(draw.uniform(0, 180)) for _ in range(9))]
    written = [(azimuth, angle) for azimuth in (math.nan, 0, 135, 360) for angle in angles]
    frame = BOREHOLES.frame(
        {"hole_id": str(n), X: 0.0, Y: 0.0, "ground_level_m": 100, "azimuth_deg": azimuth, "inclination_deg": angle}
        for n, (azimuth, angle) in enumerate(written)
    )
    placed = place_tests(TESTS.frame({"hole_id": name, "depth_m": 20} for name in frame["hole_id"]), frame)
    assert placed[[X, Y, Z]].to_numpy() == pytest.approx(
        along_holes(frame, np.full(len(frame), 20)), nan_ok=True, abs=1e-5
    )
    assert placed[Z][written.index((135, 330))] == 110 and placed[Z][written.index((0, 0))] == 80


@pytest.mark.parametrize(
    ("angle", "azimuth", "level"),
    [("90", "0", 90), ("90", "360", 100), ("120", "200", 105), ("330", "60", 95), ("135", "90", math.nan)],
)
def test_directions_in_xml(load, angle, azimuth, level):
    site = load(boring_xml(angle=angle, azimuth=azimuth))
    assert site.tests["level_m"][0] == pytest.approx(level, nan_ok=True)
    assert site.tests["note"][0] or site.boreholes["note"][0]
    assert not workflow.interpret(site)["sigma_h_mpa"][0] < 0


@pytest.mark.parametrize(
    ("test", "kinds", "cure"),
    [
        ((6, 300, 2000, 90000), None, ""),
        ((6, 40, 90, 900), "unit", "PRESSURE_UNIT"),
        ((6, 300, 2000, 3000), "impossible", "clear 'doubt'"),
        ((6, 300, 2000, 9e8), "impossible", "clear 'doubt'"),
        ((6, 8, 5, 400), "unit,net", "YIELD_PRESSURE"),
        ((6, 300, 99999, 90000), None, ""),
    ],
)
def test_each_doubt_has_its_kind_and_says_how_to_settle_it(load, test, kinds, cure):
    found = load(boring_xml(tests=[test, ("", "", "", ""), (0, 0, 0, 0)]))
    assert found.tests["doubt_kind"][0] == kinds and cure in (found.tests["doubt"][0] or "") and found.rejected.empty


@pytest.mark.parametrize(
    ("code", "name", "jack", "kind"),
    [
        ("01", "", False, None),
        ("03", "", False, "probe"),
        ("03", "エラスト", False, None),
        ("99", "等分布変位方式", True, None),
    ],
)
def test_a_method_that_may_be_a_jack_is_flagged(load, code, name, jack, kind):
    tag = "孔内水平載荷試験"
    method = f"<{tag}><{tag}_試験方法コード>{code}</{tag}_試験方法コード><{tag}_試験方法>{name}</{tag}_試験方法>"
    test = load(boring_xml().replace(f"<{tag}>", method)).tests.iloc[0]
    assert (is_jack_probe(test["probe"]), test["doubt_kind"]) == (jack, kind)
