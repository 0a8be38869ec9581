import csv
import math
import random

import pytest
from ags_checker import groups
from fuzzing import damage
from real_data import real
from sample_files import AGS3, POINTS, PRESSURES, RADII, ags4, ags4_rows, delimited

from rockstrain.core.errors import InputError
from rockstrain.core.formats.ags import parse_ags, read_ags
from rockstrain.core.formats.ags_site import read_site
from rockstrain.core.formats.ags_tests import AgsOptions, read_tests
from rockstrain.core.formats.placing import locate
from rockstrain.core.formats.probes import Probe

KEY = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"]


def load(ags, **options):
    ags = parse_ags(ags, "a.ags") if isinstance(ags, str) else ags
    site = read_site(ags)
    found = read_tests(ags, site.boreholes, AgsOptions(**options))
    return (
        locate(found.tests, site.boreholes, site.strata),
        found.readings,
        [*ags.rejected, *site.rejected, *found.rejected],
    )


def readings(headings, units, values):
    rows = [["001", "12.5", "1", str(n), *map(str, values(p, r))] for n, (p, r) in enumerate(POINTS, 1)]
    return [[*KEY, "PMTD_SEQ", *headings], ["", "m", "", "", *units], *reversed(rows)]


def as_spreadsheet(delimiter, mark):
    rows = [[cell.replace(".", mark) for cell in row] + [""] * (9 - len(row)) for row in ags4_rows()]
    return delimited(rows, delimiter)


FORMS = {
    "AGS 3": (AGS3, "utf-8"),
    "AGS 3 in lower case": (AGS3.lower().replace('"ma"', '"Ma"'), "utf-8"),
    **{encoding: (ags4(), encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252", "cp932")},
    "saved by a spreadsheet": (as_spreadsheet(",", "."), "utf-8"),
    "semicolons and decimal commas": (as_spreadsheet(";", ","), "utf-8"),
    "tabs": (delimited(ags4_rows(), "\t", quoting=csv.QUOTE_ALL), "utf-8"),
    "a line break in a value": (ags4().replace("casing, ", "casing\r\n"), "utf-8"),
    "arms of 4.0": (
        ags4(
            PMTD=readings(
                ["PMTD_ARM1", "PMTD_ARM2", "PMTD_TPC"], ["mm", "mm", "bar"], lambda p, r: (r - 34, r - 36, 10 * p)
            )
        ),
        "utf-8",
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_edition_and_form_gives_the_same_test(tmp_path, form):
    content, encoding = FORMS[form]
    (tmp_path / "a.ags").write_bytes(content.encode(encoding))
    tests, curve, rejected = load(read_ags(tmp_path / "a.ags"))
    [test] = tests.to_dict("records")
    assert [test[key] for key in ("hole_id", "geom_x", "geom_z", "unit", "rep_g_mpa")] == [
        "001",
        4e5,
        37.5,
        "Marl",
        150,
    ]
    assert list(curve["pressure_mpa"]) == pytest.approx(PRESSURES) and list(curve["radius_mm"]) == pytest.approx(RADII)
    assert [item.line for item in rejected] == ([27] if "AGS 3" in form else [])


def test_volume_probes_need_a_length_and_keep_their_test_without_one():
    def volume(radius):
        return math.pi * (radius**2 - 35**2) * 200 / 1000

    content = ags4(PMTD=readings(["PMTD_TPC", "PMTD_VOL"], ["MPa", "cm3"], lambda p, r: (p, volume(r))))
    assert list(load(content, probe=Probe(length=200))[1]["radius_mm"]) == pytest.approx(RADII)
    tests, curve, [rejection] = load(content)
    assert (
        tests["rep_g_mpa"][0] == 150
        and curve.empty
        and "length" in rejection.reason
        and "affected: 6" in rejection.reason
    )

    key = ["LOCA_ID", "PMMG_DPTH", "PMMG_TESN"]
    general = [[*key, "PMMG_DIAM", "PMMG_EM"], ["", "m", "", "mm", "MPa"], ["001", "4", "1", "70", "55"]]
    data = [
        [*key, "PMMD_CP", "PMMD_CVOL"],
        ["", "m", "", "MPa", "cm3"],
        *(["001", "4", "1", p, volume(r)] for p, r in POINTS),
    ]
    tests, curve, _ = load(ags4(PMTG=None, PMTD=None, PMMG=general, PMMD=data), probe=Probe(length=200))
    assert tests["rep_e_mpa"][0] == 55 and list(curve["radius_mm"]) == pytest.approx(RADII)


def test_a_blank_pressure_unit_is_never_guessed():
    content = ags4().replace('"kPa"', '""')
    assert "'PMTD_TPC' has no unit" in load(content)[2][0].reason
    assert list(load(content, pressure_unit="kPa")[1]["pressure_mpa"]) == pytest.approx(PRESSURES)


def test_bad_rows_are_listed_and_stop_nothing():
    content = ags4().replace('"001","12.50","1","2"', '"BH-9","12.50","1","2"').replace('"500.0"', '"high"')
    content = content.replace('"1250.0",', "").replace("\r\n", "\n")
    _, curve, rejected = load(content)
    lines = content.split("\n")
    assert list(curve["seq"]) == [1, 5, 6]
    assert sorted(lines[item.line - 1].split(",")[4] for item in rejected) == ['"2"', '"3"', '"4"']
    with pytest.raises(InputError, match="not an AGS file"):
        parse_ags("hole,depth\n1,2", "a.ags")


def test_a_bent_hole_is_straightened_with_a_note():
    horn = [["LOCA_ID", "HORN_TOP", "HORN_BASE", "HORN_ORNT", "HORN_INCL"], ["", "m", "m", "deg", "deg"]]
    site = read_site(parse_ags(ags4(HORN=[*horn, ["001", 0, 10, "", 90], ["001", 10, 20, 90, 30]]), "a.ags"))
    hole = site.boreholes.iloc[0]
    assert (hole["azimuth_deg"], 20 * math.sin(math.radians(hole["inclination_deg"]))) == pytest.approx((90, 15))
    assert "bends" in hole["note"]


@pytest.mark.parametrize(
    ("name", "holes", "tests", "rows"), [("A1031", 45, 7, 3252), ("DB9E33D5", 15, 52, 20083), ("GE201304.18A", 4, 4, 4)]
)
def test_real_files_lose_no_row(name, holes, tests, rows):
    ags = read_ags(real(f"ags/{name}.ags"))
    placed, curve, rejected = load(ags)
    assert (len(read_site(ags).boreholes), len(placed), len(curve) + len(rejected)) == (holes, tests, rows)
    assert placed["geom_z"].notna().all()
    assert placed["rep_g_mpa"].count() == sum(map(bool, ags.group("PRTG").texts("PRTG_GIAA")))
    assert len(rejected) == tests


def test_real_ags_4_reads_as_python_ags4_reads_it():
    path = real("ags/A96_Inv-Aul_SGI.ags")
    ours, theirs = read_ags(path), groups(path)
    assert list(ours.groups) == list(theirs)
    for name, group in ours.groups.items():
        for column in group.columns:
            unit, _, *cells = theirs[name][column.name]
            assert (column.unit, column.cells) == (unit, [cell.strip() for cell in cells])


def test_a_group_read_at_once_is_as_one_read_line_by_line():
    def parsed(text):
        try:
            ags = parse_ags(text, "a.ags")
        except InputError:
            return None
        cells = {name: [(own.unit, list(own.cells)) for own in sheet.columns] for name, sheet in ags.groups.items()}
        return cells, [list(sheet.lines) for sheet in ags.groups.values()], ags.rejected

    whole = ags4().replace("\r", "").encode()
    assert b'"TYPE"' in whole
    for seed in range(300):
        text = damage(whole, random.Random(seed)).decode(errors="replace")
        # A row of types that is spelt otherwise is passed over too, but starts no whole group.
        assert parsed(text) == parsed(text.replace('\n"TYPE",', '\n"Type",')), seed
