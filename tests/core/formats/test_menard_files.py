"""Ménard tests from loggers' files and from tables. The generated probe's losses are known exactly."""

import io
import zipfile

import numpy as np
import pytest
from real_data import real
from sample_files import delimited, link, save_book
from scipy.io import netcdf_file

from rockstrain.core.formats.curves import CurveOptions, read_membrane
from rockstrain.core.formats.probes import Probe
from rockstrain.core.menard.interpret import interpret_menard

#: The ground's own curve at 4 m, and what a gauge 1 m up shows with a = 2 cm³/MPa and pe = V/2000 MPa.
P, V = 0.3 * np.arange(1, 9), np.array([100.0, 150, 170, 190, 210, 250, 330, 500])
CREEP = np.array([4.0, 1, 1, 1, 1, 5, 15, 30])
GAUGE = P + V / 2000 - 5 * 0.00981
READ = V + 2 * GAUGE
AIR, PIPE = np.array([100.0, 200, 300, 400]), np.array([0.1, 2, 3, 4, 5])
IN_PIPE = np.r_[50, 130 + 2 * PIPE[1:]]
CELL = np.pi * 3**2 * 21 - 130


def bor(path, kind, entries, pressure, volume, creep=0):
    data = io.BytesIO()
    with netcdf_file(data, "w") as file, zipfile.ZipFile(path, "w") as archive:
        file.createDimension("time", len(volume))
        values = {
            "PR30": 9 * pressure,
            "PR60": 10 * pressure,
            "PG60": 8 * pressure,
            "V30": volume - creep,
            "V60": volume,
        }
        for name, column in values.items():
            variable = file.createVariable(name, "f", ("time",))
            variable[:], variable.unit = column, "cm3" if name[0] == "V" else "bar"
        file.flush()
        inner = "".join(f"<{tag}>{value}</{tag.split()[0]}>" for tag, value in entries.items())
        text = f"<d><borehole_ref>BH-1</borehole_ref><pressuremeter><{kind}>{inner}</{kind}></pressuremeter></d>"
        archive.writestr("description.xml", text)
        archive.writestr("data.nc", data.getvalue())


@pytest.fixture
def logged(tmp_path):
    sizes = {'calibration_cylinder_diameter unit="mm"': 60, 'central_cell_length unit="cm"': 21}
    bor(tmp_path / "3.bor", "volume_loss", sizes, PIPE, IN_PIPE)
    bor(tmp_path / "2.bor", "pressure_loss", {"volume_loss_filename": "3.bor"}, AIR / 2000, AIR)
    entries = {"pressure_loss_filename": "2.bor", 'cu_height unit="m"': 1, 'test_depth unit="m"': 4}
    bor(tmp_path / "1.bor", "ground", entries, GAUGE, READ, CREEP)
    return tmp_path


def assert_steps(found, pressure=P, volume=V, cell=CELL):
    [test] = found.tests.to_dict("records")
    assert (test["probe"], test["depth_m"], test["probe_volume_cm3"]) == ("Ménard", 4, pytest.approx(cell))
    steps = found.readings[["pressure_mpa", "volume_cm3", "creep_cm3"]].to_numpy().T
    assert steps == pytest.approx(np.array([pressure, volume, CREEP]), abs=1e-3)
    assert found.readings["radius_mm"].to_numpy() == pytest.approx(np.sqrt((cell + volume) / np.pi / 0.21))
    return test["note"] or ""


def test_a_loggers_test_is_corrected_whether_it_comes_alone_or_in_its_folder(logged):
    for path in (logged, logged / "1.bor"):
        found = link(path, pressure_column="Other")
        assert "2.bor, 3.bor" in assert_steps(found) and not found.rejected


def test_a_calibration_is_never_a_test_and_a_missing_one_is_named(logged):
    assert "calibration" in link(logged / "2.bor").rejected[0].reason
    (logged / "2.bor").rename(logged / "other.bor")
    found = link(logged)
    assert found.tests.empty and "2.bor is missing" in found.rejected[-1].reason
    corrections = read_membrane(logged / "other.bor", CurveOptions())
    found = link(logged, probe=Probe(volume=CELL), corrections=corrections)
    assert_steps(found, P - GAUGE / 1000, READ)


def test_a_damaged_loggers_file_stops_nothing_else(logged):
    random, whole = np.random.default_rng(2), (logged / "1.bor").read_bytes()
    with zipfile.ZipFile(logged / "1.bor") as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    (logged / "cut.bor").write_bytes(whole[:300])
    for trial in range(30):
        with zipfile.ZipFile(logged / f"bad{trial}.bor", "w") as archive:
            archive.writestr("description.xml", members["description.xml"])
            archive.writestr("data.nc", members["data.nc"][: random.integers(len(members["data.nc"]) - 1)])
    found = link(logged)
    assert_steps(found)
    assert ["damaged" in item.reason for item in found.rejected] == [True] * 31


@pytest.mark.parametrize(
    "headings",
    [
        ["P60 (MPa)", "V30 (cm3)", "V60 (cm3)"],
        ["Pressure (MPa)", "Volume 30 s (cm³)", "Volume 60 s (cm³)"],
        ["Pr (MPa)", "V 30 s", "V 60 s"],
        ["Pression (MPa)", "Volume à 30 s [cm3]", "Volume à 1 min [cm3]"],
        ["圧力(MPa)", "30秒(cm3)", "60秒(cm3)"],
        ["P (MPa)", "V (30s)", "V (60s)"],
        ["P (MPa)", "V60-V30 (cm3)", "V60 (cm3)"],
        ["P (MPa)", "Creep (cc)", "Volume (cc)"],
    ],
)
def test_a_table_keeps_its_creep(tmp_path, headings):
    middle = CREEP if headings[1].startswith(("V60-", "Creep")) else V - CREEP
    (tmp_path / "BH-1_4m.csv").write_text(delimited([headings, *zip(P, middle, V)]), encoding="utf-8")
    assert "not corrected" in assert_steps(link(tmp_path, probe=Probe(volume=CELL), volume_unit="cm3"))
    assert "PROBE_VOLUME" in link(tmp_path, volume_unit="cm3").rejected[0].reason


def test_corrected_columns_are_not_corrected_again(tmp_path):
    headings = ["P60 (MPa)", "V30 (cm3)", "V60 (cm3)", "Pression corrigée (MPa)", "Volume corrigé (cm3)"]
    rows = [["Gauge height (m)", 1], headings, *zip(GAUGE, READ - CREEP, READ, P, V)]
    (tmp_path / "BH-1_4m.csv").write_text(delimited(rows), encoding="utf-8")
    (tmp_path / "calibration.csv").write_text(delimited([["P (MPa)", "V (cm3)"], *zip(AIR / 2000, AIR)]))
    assert_steps(link(tmp_path, probe=Probe(volume=CELL)))


def test_a_workbook_is_corrected_by_the_sheets_that_its_test_names(tmp_path):
    def sheet(entries, pressure, volume, creep=0):
        rows = [
            ["Essai pressiométrique", "-", ".", "_"],
            *([key, str(value), "", ""] for key, value in entries.items()),
        ]
        steps = enumerate(zip(volume - creep, pressure, volume))
        headings = ["Numéro du palier", "V30 (cm3)", "P60 (MPa)", "V60 (cm3)"]
        return [*rows, headings, *([str(step), *map(str, row)] for step, row in steps), ["20", "", "", ""]]

    entries = {"Ref Sondage :": "BH-1", "Prof. de l'essai (m) :": 4, "Ref étalonnage :": "E2", "Hauteur CPV (m)": 1}
    sheets = {
        "SP 4m": sheet(entries, GAUGE, READ, CREEP),
        "Etalonnage 1": sheet({"Ref étalonnage :": "E1"}, AIR / 1500, AIR),
        "Etalonnage 2": sheet({"Ref étalonnage :": "E2"}, AIR / 2000, AIR),
        "Calibrage": sheet({}, PIPE, IN_PIPE),
    }
    save_book(tmp_path / "site.xlsx", sheets)
    found = link(tmp_path, probe=Probe(volume=CELL))
    assert_steps(found)
    assert [item.source for item in found.rejected] == ["site.xlsx [Etalonnage 1]"]


@pytest.mark.parametrize(
    ("name", "title"), [("BH-1_4m", ""), ("BH-1_4m", "Membrane calibration in air"), ("BH-1_air_calibration", "")]
)
def test_a_table_of_a_probe_in_air_is_no_test(tmp_path, name, title):
    rows = [[title], ["P (MPa)", "V30 (cm3)", "V60 (cm3)"], *zip(AIR / 2000, AIR - 9, AIR)]
    (tmp_path / f"{name}.csv").write_text(delimited(rows))
    found = link(tmp_path, probe=Probe(volume=CELL))
    assert found.tests.empty and "calibration" in found.rejected[0].reason


def test_the_real_folder_is_one_test_that_agrees_with_an_independent_reduction():
    linked = link(real("menard"), holes=["SP1"])
    [test], [export] = linked.tests.to_dict("records"), linked.rejected
    assert test["test_id"] == "SP1@2.00" and export.source.endswith(".csv") and "export" in export.reason
    steps = (linked.readings[name] for name in ("pressure_mpa", "volume_cm3", "creep_cm3"))
    found = interpret_menard(*steps, test["probe_volume_cm3"])
    assert (round(found.probe_volume), round(found.em, 1)) == (462, 21.9)
    assert (found.p1, found.p2) == pytest.approx((0.42, 1.86), abs=0.005)
    assert (found.p_creep, found.plm_reciprocal) == pytest.approx((2.2, 3.5), abs=0.05)
    assert found.status == "yielded" and 3.2 < found.plm <= found.plm_reciprocal
