"""A site needs no tunnel, and can be given one later without its files."""

import pytest
from deliveries import write_ags
from qgis.core import QgsProcessingException
from qgis_support import make_layer, rows, run
from real_data import real

from rockstrain.processing.algorithms.screen_site import ScreenSite
from rockstrain.processing.framework import compat
from rockstrain.processing.site.package import open_table, read_record

SITE = {"CRS": "EPSG:27700", "STEP": 100, "LOAD": False}


def flat_line(north=250_010):
    return make_layer([{"name": "A", "wkt": f"LineString (450000 {north}, 450200 {north})"}], "LineString")


def column(package, field, table="stations"):
    return [row[field] for row in rows(open_table(package, table))]


def test_a_tunnel_added_later_is_the_one_given_at_once_and_its_settings_stay(tmp_path):
    ags, late, at_once = write_ags(tmp_path / "site.ags"), tmp_path / "late.gpkg", tmp_path / "at_once.gpkg"
    tunnel = {"ALIGNMENT": flat_line(), "DIAMETER": 8, "AXIS_DEPTH": 30, "LATERAL_RATIO": 1.5, "LINING_THICKNESS": 0.2}
    run("screen_site", INPUT=ags, OUTPUT=at_once, **SITE, **tunnel)
    run("screen_site", INPUT=ags, OUTPUT=late, **SITE)
    record = read_record(late)
    assert "stations" not in record.tables and column(late, "hole_id", "boreholes") == ["BH1", "BH2", "BH3"]
    assert (record.parameters["PROJECT"], record.parameters["CLIENT"]) == ("Hill bypass", "County Roads")
    alone, mapped = (column(package, "eps0_pct", "core_values") for package in (late, at_once))
    assert len(alone) == 9 and alone == pytest.approx(mapped) and "profiles" in record.tables
    ags.unlink()
    run("refresh_site", INPUT=late)
    with pytest.raises(QgsProcessingException, match="no tunnel to change"):
        run("refresh_site", INPUT=late, DIAMETER=8)
    with pytest.raises(QgsProcessingException, match="diameter"):
        run("refresh_site", INPUT=late, ALIGNMENT=flat_line(), AXIS_DEPTH=30)

    run("refresh_site", INPUT=late, **tunnel)
    run("refresh_site", INPUT=late)
    assert column(late, "cover_m") == pytest.approx([26] * 3, abs=0.5) and None not in column(late, "ratio")
    for field in ("ratio", "class", "safety"):
        assert column(late, field) == column(at_once, field)
    assert set(read_record(late).tables) == set(read_record(at_once).tables)

    run("refresh_site", INPUT=late, START_LEVEL=70, END_LEVEL=70, ALIGNMENT=flat_line(250_005))
    settings = read_record(late).parameters
    assert "AXIS_DEPTH" not in settings and (settings["DIAMETER"], settings["LATERAL_RATIO"]) == (8, 1.5)
    assert column(late, "cover_m") == pytest.approx([26, 36, 46], abs=1.5)


def test_logs_alone_make_a_site_and_a_tunnel_in_it_is_unknown(tmp_path):
    write_ags(tmp_path / "logs.ags", cores=False)
    package = tmp_path / "site.gpkg"
    run("screen_site", FOLDER=tmp_path, OUTPUT=package, REPORT=tmp_path / "r.html", **SITE)
    assert len(column(package, "hole_id", "strata")) == 3 and "Hill bypass" in (tmp_path / "r.html").read_text()
    run("refresh_site", INPUT=package, ALIGNMENT=flat_line(), DIAMETER=8, AXIS_DEPTH=30)
    assert set(column(package, "class")) == {"unknown"}
    with pytest.raises(QgsProcessingException, match="needs a tunnel"):
        run("screen_site", FOLDER=tmp_path, OUTPUT=package, FIGURE=tmp_path / "a.png", **SITE)


def test_a_tunnel_is_refused_where_not_even_the_collars_have_levels(tmp_path):
    ags = write_ags(tmp_path / "site.ags", holes={"BH1": (450_000, 250_000, "")})
    with pytest.raises(QgsProcessingException, match="needs ground levels"):
        run(
            "screen_site",
            INPUT=ags,
            OUTPUT=tmp_path / "a.gpkg",
            ALIGNMENT=flat_line(),
            DIAMETER=8,
            AXIS_DEPTH=9,
            **SITE,
        )
    assert list(tmp_path.iterdir()) == [ags]


def test_a_real_folder_of_xml_alone_makes_a_site_with_profiles(tmp_path):
    package, unit = tmp_path / "site.gpkg", "kgf/cm2 where doubtful"
    run("screen_site", FOLDER=real("rock-sites/sada-tunnel"), PRESSURE_UNIT=unit, OUTPUT=package, LOAD=False)
    assert (len(column(package, "hole_id", "boreholes")), len(column(package, "status", "results"))) == (8, 2)
    assert "profiles" in read_record(package).tables


def test_the_dialog_shows_seven_inputs_and_names_the_subject_of_every_other():
    inputs = [parameter for parameter in ScreenSite().inputs() if not parameter.isDestination()]
    folded = [parameter.description() for parameter in inputs if parameter.flags() & compat.ADVANCED]
    assert len(inputs) - len(folded) == 7
    assert [label for label in folded if " › " not in label] == []


def test_a_real_hole_of_impossible_inclination_does_not_stop_the_tunnel(tmp_path):
    package = tmp_path / "site.gpkg"
    line = make_layer(
        [{"name": "A", "wkt": "LineString (135.9935 35.6262, 135.9985 35.6302)"}], "LineString", "EPSG:6668"
    )
    tunnel = {"ALIGNMENT": line, "DIAMETER": 10, "AXIS_DEPTH": 15, "STEP": 50}
    run("screen_site", FOLDER=real("rock-sites/sada-tunnel"), OUTPUT=package, LOAD=False, **tunnel)
    assert len(set(column(package, "hole_id", "section_areas")) - {None}) == 7
