"""Header blocks, gauges and templates as other rigs and laboratories write them."""

import numpy as np
import pytest
from sample_files import POINTS, PRESSURES, RADII, ags4, link

from rockstrain.core import workflow
from rockstrain.core.formats.gathering import folder_sources, gather
from rockstrain.core.formats.probes import Probe
from rockstrain.core.formats.records import Reading
from rockstrain.core.rockmass.triaxial_curves import Assumed
from rockstrain.core.rockmass.triaxial_tables import read_specimens
from rockstrain.core.tables.schema import X
from rockstrain.core.tables.site import BOREHOLES

P, R = np.array(PRESSURES), np.array(RADII)
U, VOLUME = R - 35, np.pi * 0.2 * (R**2 - 35**2)
PLAIN = {"P (MPa)": P, "Radius (mm)": R}


def curve(folder, columns=PLAIN, above="", below="", name="BH-1_12m.csv"):
    rows = [";".join(f"{value:.10g}" for value in row) for row in zip(*columns.values())]
    (folder / name).write_text("\n".join([above, ";".join(columns), *rows, below]), encoding="utf-8")
    return folder / name


def read(path):
    found = link(path, probe=Probe(diameter=70, length=200))
    assert [item.reason for item in found.rejected] == []
    assert found.readings[["pressure_mpa", "radius_mm"]].to_numpy() == pytest.approx(np.array(POINTS))
    return found.tests.iloc[0]


@pytest.mark.parametrize(
    ("above", "depth"),
    [
        ("地点番号(地盤高);BH-10(T.P.+100.0m)\n測定深度(中心);GL-12.45m", 12.45),
        ("孔番;BH-10;;試験深度;GL-;12.45;m", 12.45),
        ("孔番号：BH-10　試験深度：12.00～12.90m　試験日：2020/1/1", 12.45),
        ("Borehole: BH-10 Test depth: 12.45 m Time: 10:30", 12.45),
        ("Forage n° :;BH-10\nProf. nappe (m) :;12.1\nProfondeur du milieu de la cellule (m) :;12.45", 12.45),
        ("Hole;BH-10\nPocket depth (m);12.9\nDepth to centre of probe (m);12.45", 12.45),
        ("Hole;BH-10\nCasing depth (m);11.5\nDepth of water (m);12.2", 12),
        *((f"Hole;BH-10\nDepth (m):;{unset}", 12) for unset in ("0", "-999", "9999", ";Water level (m):;3.2")),
    ],
)
def test_the_header_block_gives_the_hole_and_a_real_depth(tmp_path, above, depth):
    test = read(curve(tmp_path, above=above))
    assert (test["hole_id"], test["depth_m"]) == ("BH-10", depth)


@pytest.mark.parametrize(
    "columns",
    [
        {"P (MPa)": P, "Arm 1 (mm)": U, "Arm 2 (mm)": U, "Arm 3 (mm)": 0 * U, "Mean displacement (mm)": U * 2 / 3},
        {"P (MPa)": P, "Arm 1 (mm)": 1.02 * U, "Arm 2 (mm)": 0 * U, "Mean displacement (mm)": U},
        {"Druck (bar)": 10 * P, "Weg 1 (mm)": 1.2 * U, "Weg 2 (mm)": 0.8 * U, "Weg 3 (mm)": 0 * U},
        {"P (MPa)": P, "Strain (dV/V0) (%)": 100 * VOLUME / (np.pi * 0.2 * 35**2)},
        {"P (bar)": 10 * P, "V30": 0.99 * VOLUME, "V60": VOLUME},
        {"P (bar)": 10 * P, "V 30'' (cm3)": 0.99 * VOLUME, "V 1' (cm3)": VOLUME},
        {"Давление, кгс/см2": P / 0.0980665, "Радиус, мм": R},
    ],
)
def test_other_columns_give_the_same_curve(tmp_path, columns):
    read(curve(tmp_path, columns))


def test_minus_one_is_no_reading_of_an_arm_that_only_moves_out(tmp_path):
    arms = {"P (MPa)": np.arange(20.0), "Arm 1 (mm)": np.arange(20) / 50, "Arm 2 (mm)": np.arange(20) / 50}
    arms["Arm 2 (mm)"][3] = -1
    found = link(curve(tmp_path, arms), probe=Probe(diameter=70))
    assert len(found.rejected) == 1
    assert found.readings["radius_mm"].to_numpy() == pytest.approx(35 + np.delete(np.arange(20), 3) / 50)


@pytest.mark.parametrize("row", ["#DIV/0!;#DIV/0!", f"0;{R[0]:g}", f";{R[0]:g}"])
def test_what_a_template_leaves_is_counted(tmp_path, row):
    assert "9 empty" in read(curve(tmp_path, below=f"{row}\n" * 9))["note"]


def triaxial(path, text):
    path.write_text(text, encoding="utf-8")
    holes = BOREHOLES.frame([{"hole_id": "A"}])
    found = gather(folder_sources(path), holes, lambda record: read_specimens(record, Assumed()), Reading())
    assert found.rejected == []
    return found.tests[0][1], found.notes


def test_blank_triaxial_rows_do_not_bury_the_real_rejection(tmp_path):
    rows = ["1,A,5,1,10", "2,A,5,2,14", "3,A,5,4,", "4,A,5,,", "5,A,5,0,0", "6,,,,", "7,,,,"]
    peaks, notes = triaxial(tmp_path / "p.csv", "\n".join(["No,Hole,Depth (m),Sigma3 (MPa),Sigma1 (MPa)", *rows]))
    assert [item.line for item in peaks.rejected] == [4]
    assert "2 empty" in peaks.tests[0][0]["message"]
    assert "2 empty" in notes[0]
    rows = [*(f"{n},{n / 10},{min(n, 12 - n / 5)}" for n in range(15)), *(f"{n},," for n in range(15, 25))]
    head = "Sigma3 (MPa),2\nNo,Axial strain (%),Deviator stress (MPa)"
    found, _ = triaxial(tmp_path / "A_5m.csv", "\n".join([head, *rows]))
    assert (found.rejected, found.tests[0][0]["q_max_mpa"]) == ([], 10)
    assert "10 empty" in found.tests[0][0]["message"]


def site(folder, *holes, **groups):
    loca = [["LOCA_ID", "LOCA_NATE", "LOCA_NATN", "LOCA_GL", "LOCA_GREF"], ["", "m", "m", "m", ""]]
    loca += [[*hole.split(), "OSGB"] for hole in holes]
    (folder / "site.ags").write_text(ags4(**{"LOCA": loca, "PMTG": None, "PMTD": None, "GEOL": None, **groups}))


def test_load_links_the_curves_of_a_folder_to_its_holes(tmp_path):
    site(tmp_path, "BH-1 400000 300000 100")
    curve(tmp_path, {"A (MPa)": P, "B (MPa)": P + 1, "Radius (mm)": R})
    curve(tmp_path, {"A (MPa)": P, "Radius (mm)": R}, name="BH-7_3m.csv")
    found = workflow.load(tmp_path, pressure_column="A")
    assert found.tests[["hole_id", "level_m", X]].to_numpy().tolist() == [["BH-1", 88, 400000]]
    assert found.readings[["pressure_mpa", "radius_mm"]].to_numpy() == pytest.approx(np.array(POINTS))
    assert found.rejected["source"].tolist() == ["BH-7_3m.csv"]


def test_an_unset_level_and_degrees_on_a_grid_are_not_used(tmp_path):
    site(tmp_path, "A 400000 300000 0.00", "B 400010 300000 120", "C -1.999 52.597 125")
    holes = workflow.load(tmp_path).boreholes
    assert (holes["ground_level_m"].isna().tolist(), holes[X].isna().tolist()) == ([1, 0, 0], [0, 0, 1])
    assert holes["note"].notna().tolist() == [1, 0, 1]
    site(tmp_path, "A 400000 300000 0.00", "B 400010 300000 12")
    assert workflow.load(tmp_path).boreholes["ground_level_m"].tolist() == [0, 12]


def test_an_ags_mean_over_unused_arms_gives_way_to_the_arms(tmp_path):
    key = ["LOCA_ID", "PMTG_DPTH", "PMTG_TESN"]
    general = [[*key, "PMTG_DIAM"], ["", "m", "", "mm"], ["A", "5", "1", "70"]]
    data = [[*key, "PMTD_TPC", "PMTD_SAME", "PMTD_SA1", "PMTD_SA2"], ["", "m", "", "MPa", "mm", "mm", "mm"]]
    data += [["A", "5", "1", *(f"{value:.6f}" for value in (p, u / 2, u, 0))] for p, u in zip(P, U)]
    site(tmp_path, "A 400000 300000 100", PMTG=general, PMTD=data)
    assert workflow.load(tmp_path).readings["radius_mm"].to_numpy() == pytest.approx(R)
