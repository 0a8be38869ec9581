import numpy as np
import pytest

from rockstrain.core.errors import InputError
from rockstrain.core.formats.cells import CellReader, marks_shown
from rockstrain.core.formats.declared import read_declared
from rockstrain.core.formats.field_names import match_headings
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.site import STRATA
from rockstrain.core.tables.tunnel import AXIS_LEVEL, CHAINAGE, SETTLEMENT

NAN = np.nan


def read(cells, field, heading="", others=""):
    reader = CellReader("table", range(1, 99), marks_shown([cells.split(";"), others.split(";")]))
    return reader.numbers(np.array(cells.split(";"), object), field, heading or field.name, True).tolist(), reader.notes


@pytest.mark.parametrize("seed", range(5))
def test_chainages_come_back_however_they_are_written(seed):
    metres = np.random.default_rng(seed).uniform(0, 30_000, 20).round(2).tolist()
    for pattern in ("{k:.0f}+{m:06.2f}", "km {k:.0f}+{m:06.2f}", "{k:.0f}k{m:06.2f}m", "CH {at:.2f}", "{at:,.2f} m"):
        text = ";".join(pattern.format(k=at // 1000, m=at % 1000, at=at) for at in metres)
        for cells in (text, text.translate(str.maketrans(".,", ",."))):
            assert read(cells, CHAINAGE) == (pytest.approx(metres), [])


@pytest.mark.parametrize(
    ("cells", "field", "heading", "others", "expected"),
    [
        ("0;500;1.000", CHAINAGE, "", "200,5", [0, 500, 1000]),
        ("0;500;1,000", CHAINAGE, "", "200.5", [0, 500, 1000]),
        ("0.000;1.250", CHAINAGE, "Chainage (km)", "", [0, 1250]),
        ("10+00;12+50", CHAINAGE, "Station (ft)", "", [304.8, 381]),
        ("998;999;9999", CHAINAGE, "", "", [998, 999, 9999]),
        ("200,500;210,250", AXIS_LEVEL, "", "", [200.5, 210.25]),
        ("1.125;2;3", SETTLEMENT, "", "", [1.125, 2, 3]),
        ("1,5 cm;2;-", SETTLEMENT, "", "", [15, 2, NAN]),
        ("100;-999;110", AXIS_LEVEL, "Level (ft)", "", [30.48, NAN, 33.528]),
        ("980;999;1010", AXIS_LEVEL, "", "", [980, 999, 1010]),
        ("-90;-99;-120", AXIS_LEVEL, "", "", [-90, -99, -120]),
        ("800;999;9999;9999.99", RESULTS["e_mpa"], "", "", [800, 999, NAN, NAN]),
        ("999;999", RESULTS["eps0_pct"], "", "", [NAN, NAN]),
        ("999;1200", RESULTS["py_mpa"], "Py (kPa)", "", [0.999, 1.2]),
    ],
)
def test_marks_units_and_missing_values(cells, field, heading, others, expected):
    assert read(cells, field, heading, others)[0] == pytest.approx(expected, nan_ok=True)


def test_a_pressure_needs_its_unit_and_a_length_gets_a_warning():
    with pytest.raises(InputError, match="has no unit"):
        read("1;2", RESULTS["py_mpa"], "Py")
    assert "taken to be in m" in read("1;2", CHAINAGE, "Chainage")[1][0]


def test_the_users_own_columns_are_not_taken_for_ours():
    assert match_headings(["E", "N", "Elevation (m)", "depth", "G (m)"], RESULTS.fields) == {}


def test_a_description_may_run_over_many_lines(tmp_path):
    path = tmp_path / "strata.csv"
    path.write_text('Strata\nhole_id,description\nA,"one\n""two""\n\nthree\nfour\nfive"\nB,clay\n')
    sheet = read_declared(path, STRATA.fields)
    assert (list(sheet.texts("hole_id")), sheet.lines) == (["A", "B"], [3, 9])
