"""A site in several files."""

import random
import shutil

import pytest
from real_data import real
from sample_files import RADII, ags4, boring_xml

from rockstrain.core import workflow
from rockstrain.core.errors import InputError
from rockstrain.core.tables.schema import X, Y

NO_TESTS = {"PMTG": None, "PMTD": None}


def load(folder, **files):
    for name, text in files.items():
        xml = text.startswith("<")
        (folder / f"{name}.{'xml' if xml else 'AGS'}").write_bytes(text.encode("cp932" if xml else "utf-8"))
    return workflow.load(folder)


def holes(*rows):
    return [
        ["LOCA_ID", "LOCA_NATE", "LOCA_NATN", "LOCA_GL"],
        ["", "m", "m", "m"],
        *(list(map(str, row)) for row in rows),
    ]


def strata(*rows):
    return [
        ["LOCA_ID", "GEOL_TOP", "GEOL_BASE", "GEOL_GEOL"],
        ["", "m", "m", ""],
        *(list(map(str, row)) for row in rows),
    ]


def cores(hole):
    return {
        "RUCS": [["LOCA_ID", "SPEC_DPTH", "RUCS_UCS"], ["", "m", "MPa"], [hole, "15", "20"], [hole, "15", "20"]],
        "CORE": [["LOCA_ID", "CORE_TOP", "CORE_BASE", "CORE_RQD"], ["", "m", "m", "%"], [hole, "10", "11", "80"]],
        "WSTG": [["LOCA_ID", "WSTG_DPTH"], ["", "m"], [hole, "3"]],
    }


@pytest.mark.parametrize("seed", range(4))
def test_groups_dealt_out_among_files_give_the_site_of_one_file(tmp_path, seed):
    draw, every = random.Random(seed), {"LOCA", "GEOL", "PMTG", "RUCS", "CORE", "WSTG"}
    shares = [set(draw.sample(sorted(every), 3)) for _ in range(2)]
    shares.append(every - shares[0] - shares[1] | {"GEOL"})
    absent = [every - share | ({"PMTD"} if "PMTG" not in share else set()) for share in shares]
    site = load(
        tmp_path, **{f"f{n}": ags4(**{**cores("001"), **dict.fromkeys(names)}) for n, names in enumerate(absent)}
    )
    (tmp_path / "one").mkdir()
    whole = load(tmp_path / "one", a=ags4(**cores("001")))
    assert site.rejected.empty and len(whole.rock_tests) == 2 and whole.rock_tests["test_id"].is_unique
    for name in ("boreholes", "strata", "tests", "readings", "rock_tests", "core", "water"):
        found, expected = (getattr(each, name).drop(columns="source", errors="ignore") for each in (site, whole))
        assert found[expected.columns].to_csv(index=False) == expected.to_csv(index=False), name


@pytest.mark.parametrize(
    ("listed", "one_hole", "said"),
    [
        (("001", 400000.04, 300000, 50), True, ""),
        (("001", 400000, 300000, 52.7), True, "ground_level_m is 52.7, not 50"),
        (("001", 400000, 300400, 50), True, "400.0 m away"),
        (("001", 400300, 300400, 50), False, "kept apart as '001 (logs)'"),
        (("1R", 400000, 300000, 50), True, "is taken to be that hole"),
        (("1R", 400003, 300004, 50), False, "lies 5.0 m from '001'"),
        (("TP7", 400000.5, 300000, 50), False, "lies 0.5 m from '001'"),
        (("1R", 400300, 300400, 50), False, ""),
    ],
)
def test_holes_that_disagree_or_nearly_match_are_reported(tmp_path, listed, one_hole, said):
    logs = ags4(LOCA=holes(listed), GEOL=strata((listed[0], 0, 20, "Marl")), **cores(listed[0]), **NO_TESTS)
    site = load(tmp_path, logs=logs, tests=ags4(GEOL=None))
    assert [said in reason for reason in site.rejected["reason"]] == [True] * bool(said)
    assert len(site.boreholes) == 3 - one_hole and (site.tests["unit"][0] == "Marl") == one_hole
    assert site.tests["level_m"][0] == 37.5 and (site.tests["water_m"][0] == 3) == one_hole
    assert set(site.rock_tests["hole_id"]) == set(site.core["hole_id"]) == set(site.strata["hole_id"])


def test_a_revised_file_neither_doubles_nor_silently_replaces(tmp_path):
    revised = ags4(GEOL=strata(("001", 0, 10, "Clay"), ("001", 10, 30, "Chalk"))).replace("2750.0", "2900.0")
    site = load(tmp_path, a=ags4(), b=revised, c="not AGS")
    layers = site.strata[["top_m", "base_m", "unit"]].values.tolist()
    assert layers == [[0, 10, "Clay"], [10, 20, "Marl"], [20, 30, "Chalk"]]
    assert site.readings.groupby("test_id").size().to_dict() == {"001@12.50": 6, "001@12.50#2": 6}
    assert list(site.rejected["source"]) == ["c.AGS", "b.AGS", "b.AGS"]


def test_reported_values_and_readings_from_two_files_make_one_test(tmp_path):
    site = load(tmp_path, a=ags4(PMTD=None), b=ags4().replace('"150"', '""'))
    assert list(site.tests["rep_g_mpa"]) == [150] and list(site.readings["radius_mm"]) == pytest.approx(RADII)


def test_degrees_are_never_mixed_with_a_grid(tmp_path):
    site = load(tmp_path, a=ags4(), b=boring_xml())
    assert not site.in_degrees and len(site.tests) == 2
    hole = site.boreholes.set_index("hole_id").loc["No.1"]
    assert hole[[X, Y]].isna().all() and "another system" in hole["note"]


def test_a_folder_without_such_files_is_refused(tmp_path):
    with pytest.raises(InputError, match="no AGS or XML file"):
        load(tmp_path)


def test_the_two_forth_files_are_one_site(tmp_path):
    for name in ("ags/DB9E33D5.ags", "rock-sites/24C39411.ags"):
        shutil.copy(real(name), tmp_path)
    site = workflow.load(tmp_path)
    assert (len(site.boreholes), len(site.tests)) == (34, 52) and site.tests["unit"].count() >= 46
    told = " ".join(site.rejected["reason"])
    assert all(name in told for name in ("DPM09", "DPM12R", "DPM13R", "DPM14R"))
