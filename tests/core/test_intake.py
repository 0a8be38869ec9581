"""What a delivery holds, and the marks that make an unknown table readable."""

import numpy as np
import pytest
from deliveries import write_ags, write_curve
from real_data import real

from rockstrain.core import workflow
from rockstrain.core.formats.gathering import folder_sources
from rockstrain.core.formats.grid_guess import likely_grids
from rockstrain.core.formats.table_roles import column_answers, guess_roles, sort_tables, try_answers, with_role
from rockstrain.core.intake import delivery_facts, free_name, one_source, take_in


@pytest.mark.parametrize(
    ("name", "grids", "client"),
    [
        ("rock-sites/20-0183.ags", ["EPSG:27700", "EPSG:29903"], "Newry Mourne and Down District Council"),
        ("ags/GE201304.18A.ags", ["EPSG:2326"], "Civil Engineering and Development Department, Geotechnical"),
    ],
)
def test_real_files_give_their_client_and_the_grids_that_fit(name, grids, client):
    intake = take_in(real(name), workflow.load(real(name)))
    assert intake.grids() == grids and intake.facts.client.startswith(client) and "CRS" in intake.questions()


def test_a_local_grid_gets_no_suggestion():
    assert likely_grids(np.array([[1000.0, 2000], [np.nan, np.nan]])) == likely_grids(np.empty((0, 2))) == []


def test_files_of_one_name_are_both_gathered_and_no_file_is_overwritten(tmp_path):
    for folder in "ab":
        (tmp_path / folder).mkdir()
    files = [write_ags(tmp_path / "a" / "site.ags"), write_ags(tmp_path / "b" / "site.ags", cores=False)]
    gathered = one_source(files, tmp_path / "scratch")
    assert sorted(each.path.read_text() for each in folder_sources(gathered)) == sorted(f.read_text() for f in files)
    assert delivery_facts(gathered).name == "Hill bypass" and one_source(files[:1], tmp_path / "unused") == files[0]
    free_name(files).touch()
    assert free_name(files) == tmp_path / "a" / "site_2.gpkg"


def test_marks_read_an_unknown_table_and_keep_the_known_ones_readable(tmp_path):
    holes = workflow.load(write_ags(tmp_path / "site.ags")).boreholes
    write_curve(tmp_path / "BH1_10m.csv")
    write_curve(tmp_path / "BH2_20m.csv", "Kanal1,Kanal2")
    (tmp_path / "index.csv").write_text("file,pages\nreport,12\n")
    [known], [sheet] = sort_tables(folder_sources(tmp_path), {"BH1_10m.csv"})
    roles = with_role(with_role(guess_roles(sheet), "Kanal1", "pressure"), "Kanal2", "radius")
    answers = column_answers(sheet, roles, [known], {})
    works, why = try_answers(sheet, roles, holes, answers)
    assert not works and "no unit" in why
    answers |= {"PRESSURE_UNIT": "kPa", "LENGTH_UNIT": "mm"}
    for table in (sheet, known):
        works, said = try_answers(table, roles, holes, answers)
        assert works and "3 MPa" in said and "37.0 to 40.0 mm" in said
