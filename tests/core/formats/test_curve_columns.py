"""Headings that no list knows, raw beside corrected columns, and channels that stand for nothing."""

import numpy as np
import pytest
from sample_files import POINTS, PRESSURES, RADII, delimited, link

from rockstrain.core.formats.probes import Probe
from rockstrain.core.formats.records import Reading, Record
from rockstrain.core.formats.tables import read_sheets
from rockstrain.core.rockmass.plate_files import Defaults, read_table
from rockstrain.core.rockmass.triaxial_curves import Assumed, read_curve
from rockstrain.core.rockmass.triaxial_tables import read_specimens

P, R = np.array(PRESSURES), np.array(RADII)
U, VOLUME = R - 35, np.pi * 0.2 * (R**2 - 35**2)
PROBE = Probe(diameter=70, length=200)


def table(tmp_path, columns, above=(), name="BH-1_2m.csv"):
    """A file from (heading, values) pairs. A heading that is a pair has its unit on the row below."""
    columns = list(columns.items() if isinstance(columns, dict) else columns)
    headings = [[heading] if isinstance(heading, str) else heading for heading, _ in columns]
    cells = ([f"{v:.10g}" if isinstance(v, float) else v for v in values] for _, values in columns)
    (tmp_path / name).write_text(delimited([*above, *zip(*headings), *zip(*cells)], ";"), encoding="utf-8")
    return tmp_path / name


def note_of(found):
    assert [item.reason for item in found.rejected] == []
    assert found.readings[["pressure_mpa", "radius_mm"]].to_numpy() == pytest.approx(np.array(POINTS))
    return found.tests["note"][0] or ""


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"荷重強度(kN/m2)": 1000 * P, "半径(cm)": R / 10}, "荷重強度"),
        ({"Druck [bar]": 10 * P, "Porendruck [bar]": P, "Volumen [cm3]": VOLUME}, "Volumen"),
        ({"Давление (kPa)": 1000 * P, "Spare (kPa)": 0 * P, "Raggio foro (mm)": R}, "Давление"),
        ({"P (MPa)": P, "Durchmesser (mm)": 2 * R}, "diameter"),
        ({"P (MPa)": P, "Durchmesseränderung (mm)": 2 * U}, "change of diameter"),
        ({"Raw pressure (MPa)": P + 1, "Reduced pressure (MPa)": P, "Radius (mm)": R}, "Reduced pressure"),
        ({"Pressure (MPa)": P + 1, "Pressure (corrected) (MPa)": P, "Radius (mm)": R}, "corrected"),
        ({"Pressure (MPa)": P + 1, "Druck korrigiert (MPa)": P, "Radius (mm)": R}, "korrigiert"),
        ({"Corrected pressure (MPa)": 0 * P, "Pressure (MPa)": P, "Radius (mm)": R}, ""),
        ({"P (MPa)": P, "Volume (cc)": VOLUME + 9, "Reduced Volume (cc)": VOLUME}, "Reduced Volume"),
        ({"P (MPa)": P, "Raw radius (mm)": R + 1, "Volume corrigé (cm3)": VOLUME}, ""),
        ({"圧力(MPa)": P + 1, "補正後圧力(MPa)": P, "圧力補正値(MPa)": P / 9, "半径(mm)": R}, "補正後圧力"),
        ({"P (MPa)": P, "Radial strain (dr/r0)": U / 35}, "fraction"),
        ({("P", "MPa"): P, ("Radial Strain", "dr/r0"): U / 35}, "fraction"),
        ({("P", "MPa"): P, ("Strain (dR/Ro)", "%"): U / 0.35}, ""),
        ({"P (MPa)": P, "Strain % (ΔR/R0)": U / 0.35}, ""),
        ({"P (MPa)": P, "Arm 1 (mm)": 1.2 * U, "Arm 2 (mm)": 0.8 * U, "Arm 3 (mm)": 0 * U}, "'Arm 3 (mm)' never"),
        ({"P (MPa)": P, "Arm 1 (mm)": 0 * U - 9999, "Arm 2 (mm)": U}, "Arm 1"),
        ({"P (MPa)": P, "Arm 1 (mm)": U * [1, 1, 1, 0, 0, 0], "Arm 2 (mm)": U}, "Arm 1"),
        ({"P (MPa)": P, "Radius (mm)": 0 * U, "Displacement (mm)": 0 * U, "LVDT 1 (mm)": U}, ""),
    ],
)
def test_a_guess_finds_the_curve_and_says_what_it_chose(tmp_path, columns, said):
    assert said in note_of(link(table(tmp_path, columns), probe=PROBE))


def test_a_row_above_the_headings_tells_raw_from_corrected(tmp_path):
    pressure, volume = ("Pressure", "kPa"), ("Volume", "cm3")
    columns = [(pressure, 1100 * P), (volume, VOLUME + 5), (pressure, 1000 * P), (volume, VOLUME)]
    path = table(tmp_path, columns, [["Raw readings", "", "Corrected readings", ""]])
    assert "corrected one" in note_of(link(path, probe=PROBE))
    note_of(link(path, probe=PROBE, pressure_column="Pressure", expansion_column="Volume (cm3)"))


def test_a_refusal_lists_the_headings_and_the_parameters_that_mend_it(tmp_path):
    columns = {"Loch": ["BH-1"] * 6, "z": ["3"] * 6, "Uhr (min)": np.arange(6.0), "A (MPa)": P + 1, "B (MPa)": P}
    path = table(tmp_path, {**columns, "C (mm)": U / 2, "E (mm)": 1.5 * U}, name="x.csv")
    reading, options = {}, {}
    for given, name, value in (
        (reading, "hole_column", "loch"),
        (reading, "depth_column", "z"),
        (options, "pressure_column", "Other; B"),
        (options, "expansion_column", "C (mm);E"),
    ):
        [refusal] = link(path, reading=Reading(**reading), probe=PROBE, **options).rejected
        assert name.upper() in refusal.reason and "'Loch', 'z', 'Uhr (min)', 'A (MPa)'" in refusal.reason
        given[name] = value
    found = link(path, reading=Reading(**reading), probe=PROBE, time_column="Uhr", **options)
    assert "change of radius" in note_of(found)
    assert list(found.tests["test_id"]) == ["BH-1@3.00"] and found.readings["time_s"].max() == 300
    [refusal] = link(path, reading=Reading(**reading), pressure_column="Q").rejected
    assert "PRESSURE_COLUMN is 'Q'" in refusal.reason


@pytest.mark.parametrize(
    "columns",
    [
        {"Pore pressure (MPa)": P, "Radius (mm)": R},
        {"Deviator stress (MPa)": P, "Axial displacement (mm)": U},
        {"Pressure (MPa)": P, "Settlement (mm)": U},
        {"Pressure (MPa)": P, "dr/r0": U / 0.35},
    ],
)
def test_what_is_not_plainly_a_curve_is_not_guessed_at(tmp_path, columns):
    found = link(table(tmp_path, columns), probe=PROBE)
    assert found.tests.empty and len(found.rejected) == 1


@pytest.mark.parametrize(
    "label", ["Depth Below GL", "Prof. de l'essai (m) :", "Depth to centre of probe (m)", "試験中心深度", "Tiefe [m]"]
)
def test_a_stated_depth_beats_a_rounded_name(tmp_path, label):
    above = [["Ref Sondage :", "BH-1"], ["Total depth (m)", "30"], ["Depth to water (m)", "1"], [label, "2.35"]]
    found = link(table(tmp_path, {"P (MPa)": P, "R (mm)": R}, above, "2m.csv"))
    assert "The name says 2 m" in note_of(found) and list(found.tests["test_id"]) == ["BH-1@2.35"]


def test_codes_are_rejected_and_template_rows_are_only_counted(tmp_path):
    pressure, moved = [*(1000 * P[:3]), "-999", *(1000 * P[3:]), 2800.0], [*U[:3], 1.3, *U[3:], "999.9"]
    for filler in ("", "0"):
        columns = {"No": range(38), "P (kPa)": pressure + [filler] * 30, "Displacement (mm)": moved + [filler] * 30}
        found = link(table(tmp_path, columns), probe=PROBE)
        assert [item.line for item in found.rejected] == [5, 9] and "30 empty" in found.tests["note"][0]
        assert list(found.readings["radius_mm"]) == pytest.approx(RADII)


def test_cells_that_repeat_a_value_may_spell_it_differently(tmp_path):
    columns = {"P (MPa)": P, "u (mm)": U, "Probe diameter (mm)": ["70", "70.0"] * 3, "Sigma h (MPa)": ["1", "1.0"] * 3}
    found = link(table(tmp_path, {**columns, "Geology": ["MUD STONE", "Mud\xa0stone", *["Mud stone"] * 4]}))
    assert not note_of(found) and found.tests.loc[0, ["unit", "sigma_h_mpa"]].tolist() == ["Mud stone", 1]
    found = link(table(tmp_path, {**columns, "Geology": ["Marl", "Clay"] * 3}))
    assert "Marl, Clay" in note_of(found) and found.tests["unit"][0] is None


@pytest.mark.parametrize("unused", [0.0, -9999.0, 12.5])
def test_an_unused_gauge_leaves_a_plate_test_as_it_is(tmp_path, unused):
    columns = {"Pressure (MPa)": P, "Gauge 1 (mm)": 0.9 * U, "Gauge 2 (mm)": 1.1 * U, "Gauge 3 (mm)": 0 * U + unused}
    found = read_table(read_sheets(table(tmp_path, columns))[0], Defaults(0.3))
    assert found.settlement == pytest.approx(U / 1000) and "Gauge 3" in found.notes[0] and not found.rejected


def test_an_unused_gauge_gives_a_triaxial_test_no_volume(tmp_path):
    axial, q = np.linspace(0, 1, 12), np.linspace(0, 30, 12)
    q[5] = -9999
    columns = {"Sigma3 (MPa)": 0 * q + 5, "Axial strain (%)": axial, "Deviator stress (MPa)": q}
    remarks = {}
    path = table(tmp_path, {**columns, "Lateral strain (%)": 0 * axial})
    curve = read_curve(read_sheets(path)[0], Assumed(), remarks)
    assert curve.volume is None and "Lateral" in remarks["unused_gauge"]
    assert np.flatnonzero(np.isnan(curve.q)).tolist() == [5]


def test_nines_that_are_sizes_or_strengths_are_kept(tmp_path):
    columns = {"Axial displacement (mm)": np.linspace(0, 0.999, 12), "Deviator stress (MPa)": np.linspace(0, 30, 12)}
    path = table(tmp_path, columns, [["Height (mm)", "99.9"], ["Sigma3 (kPa)", "999"]])
    curve = read_curve(read_sheets(path)[0], Assumed(), {})
    assert (curve.axial[-1], curve.sigma3[-1]) == pytest.approx((0.01, 0.999))
    path = table(tmp_path, {"Sigma3 (MPa)": [0, 0, 0, 9.99, 5], "Peak strength (MPa)": [30, 31, 32, 99.9, 9999]})
    found = read_specimens(Record("", np.nan, "", read_sheets(path)[0]), Assumed())
    assert [row["q_peak_mpa"] for row, _ in found.tests] == [30, 31, 32, 99.9] and len(found.rejected) == 1
