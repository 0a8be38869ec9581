import pytest
from real_data import real

from rockstrain.core.formats.ags import parse_ags, read_ags
from rockstrain.core.formats.ags_cores import read_ags_cores
from rockstrain.core.formats.ags_site import read_site
from rockstrain.core.formats.xml_cores import read_xml_cores
from rockstrain.core.formats.xml_tree import parse_xml
from rockstrain.core.tables.site import BOREHOLES

HOLES = BOREHOLES.frame([{"hole_id": "A", "final_depth_m": 50}])


def group(name, headings, units, *rows):
    lines = [f"GROUP,{name}", f"HEADING,LOCA_ID,{headings}", f"UNIT,,{units}", *(f"DATA,{row}" for row in rows)]
    return "".join('"' + line.replace(",", '","') + '"\n' for line in lines)


def read(*groups):
    return read_ags_cores(parse_ags("".join(groups), "a.ags"), HOLES)


def rows(frame, *names):
    return frame[list(names)].fillna(-1).values.tolist()


@pytest.mark.parametrize(
    ("units", "values", "noted"),
    [
        ("MPa,GPa", "40,12", False),
        (",", "40,12", False),
        ("kPa,MPa", "40000,12000", False),
        ("MPa,GPa", "40,12000", True),
        ("MPa,MPa", "40,12", True),
        ("MPa,GPa", "40000,12000000", True),
    ],
)
def test_strength_and_modulus_come_out_in_mpa_whatever_the_file_states(units, values, noted):
    found = read(group("RUCS", "SPEC_DPTH,RUCS_UCS,RUCS_E", f"m,{units}", f"A,5,{values}"))
    assert rows(found.rock_tests, "ucs_mpa", "e_mpa") == [[40, 12000]] and not found.rejected
    assert (found.rock_tests["note"][0] is not None) == noted


def test_point_loads_keep_their_direction_and_bad_rows_are_named():
    cells = ("A,5,,1.5,A+P", "a,5,5,>7,D", "A,6,0,2,Irregular lump", "A,7,,-1,D", "Z,8,,1,D", "A,,,1,D", "A,9,,,")
    found = read(group("RPLT", "SAMP_TOP,SPEC_DPTH,RPLT_PLSI,RPLT_PLTF", "m,m,MPa,", *cells))
    expected = [[5, 1.5, "axial"], [5, 7, "diametral"], [6, 2, "lump"]]
    assert rows(found.rock_tests, "depth_m", "is50_mpa", "direction") == expected
    assert found.rock_tests["test_id"].is_unique and "bound" in found.rock_tests["note"][1]
    assert [item.line for item in found.rejected] == [7, 8, 9]


def test_a_column_in_an_unknown_unit_does_not_stop_the_others():
    found = read(group("RUCS", "SPEC_DPTH,RUCS_UCS,RUCS_E", "m,MPa,m/s", "A,5,40,12"))
    assert rows(found.rock_tests, "ucs_mpa", "e_mpa") == [[40, -1]]
    assert "RUCS_E" in found.rejected[0].reason


def test_core_runs():
    cells = ("A,1,2,110,NI", "A,2,3,90,752", "A,3,4,,-", "A,5,4,90,10", "A,6,7,0,0")
    found = read(group("CORE", "CORE_TOP,CORE_BASE,CORE_PREC,CORE_RQD", "m,m,%,%", *cells))
    assert rows(found.core, "top_m", "tcr_pct", "rqd_pct") == [[1, 100, 0], [2, 90, -1], [6, 0, 0]]
    assert [item.line for item in found.rejected] == [5, 7]


def test_water_of_each_kind_without_dry_holes_gas_or_flush():
    readings = ("A,1,20,WDEP,350,cm,", "A,1,20,WDEP,Dry,m,", "A,1,20,WDEP,20,m,Dry", "A,1,20,GOX,21,%,")
    readings += ("A,1,20,PRES,98.1,kPa,", "A,2,20,PRES,500,kPa,", "A,1,20,WDEP,4,m,Dry and sunny", "A,1,20,WDEP,70,m,")
    shifts = ("A,2020-01-01T17:00,8,7", "A,2020-01-02T17:00,20,0.2", "A,2020-01-03T08:00,20,6")
    found = read(
        group("MONG", "MONG_ID,MONG_TYPE", ",", "A,1,VWP", "A,2,TPC"),
        group("MOND", "MONG_ID,MONG_DIS,MOND_TYPE,MOND_RDNG,MOND_UNIT,MOND_REM", ",m,,,,", *readings),
        group("WSTG", "WSTG_DPTH", "m", "A,9"),
        group("WSTD", "WSTG_DPTH,WSTD_POST", "m,m", "A,9,8"),
        group("HDPH", "HDPH_TOP,HDPH_TYPE", "m,", "A,0,CP", "A,10,RC"),
        group("PTIM", "PTIM_DTIM,PTIM_DPTH,PTIM_WAT", ",m,m", *shifts),
    )
    depths = found.water["depth_m"].round(6).groupby(found.water["kind"]).agg(list).to_dict()
    assert depths == {"monitored": [3.5, 10, 4], "standing": [8, 6], "strike": [9, 7]}
    assert len(found.rejected) == 1 and "70 m" in found.rejected[0].reason


def test_a_real_ags_3_file():
    ags = read_ags(real("rock-sites/E52A4379.ags"))
    found = read_ags_cores(ags, read_site(ags).boreholes)
    assert found.rock_tests[["ucs_mpa", "is50_mpa"]].count().tolist() == [17, 210]
    assert found.core["rqd_pct"].count() == 174 and not found.rejected
    assert (found.water["kind"] == "monitored").sum() == 1347


def record(tag, **parts):
    return f"<{tag}>{''.join(f'<{tag}_{part}>{value}</{tag}_{part}>' for part, value in parts.items())}</{tag}>"


def test_xml_runs_of_different_depths_stand_side_by_side():
    records = [record("RQD", 下端深度=base, RQD=rqd) for base, rqd in [("", ""), (2, ""), (3, 0), (4, 60), (5, 160)]]
    found = read_xml_cores(parse_xml(f"<a>{''.join(records)}{record('コア採取率', 下端深度=3.5, 採取率=95)}</a>"), "a")
    expected = [[0, 2, 95, -1], [2, 3, 95, 0], [3, 3.5, 95, 60], [3.5, 4, -1, 60]]
    assert rows(found.core, "top_m", "base_m", "tcr_pct", "rqd_pct") == expected
    assert len(found.rejected) == 1


@pytest.mark.parametrize("stage", ["掘削状況コード", "削孔状況コード"])
def test_xml_water(stage):
    levels = [("", ""), ("-99.99", 1), ("9999.99", 1), ("４.５", 1), ("1.2", 3), ("-0.5", 4), ("45", 1), ("a1", 1)]
    records = "".join(record("孔内水位", 孔内水位=depth, **{stage: code}) for depth, code in levels)
    found = read_xml_cores(parse_xml(f"<a><総削孔長>20</総削孔長>{records}</a>"), "a")
    assert rows(found.water, "depth_m", "kind") == [[4.5, "standing"], [1.2, "strike"], [-0.5, "standing"]]
    assert len(found.rejected) == 2
