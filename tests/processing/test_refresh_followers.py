"""Layers that build on a site's results are made again with it, and the user's own tables are left alone."""

import lzma
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorFileWriter
from qgis_support import Log, make_layer, rows, run
from small_site import EAST, NORTH, edit, site_layers, table

from rockstrain.processing.layers.geopackage import row_counts
from rockstrain.processing.site.job import refresh_site
from rockstrain.processing.site.package import read_record

NAMES = ("rock_mass", "laboratory", "proposals")


@pytest.fixture(scope="module")
def screened(qgis_app, tmp_path_factory):
    path = tmp_path_factory.mktemp("screened") / "site.gpkg"
    run("screen_site", **site_layers(), OUTPUT=path)
    return path


@pytest.fixture
def site(screened, tmp_path):
    return Path(shutil.copy(screened, tmp_path))


@pytest.fixture
def old_site(qgis_app, tmp_path):
    path = tmp_path / "old.gpkg"
    path.write_bytes(lzma.decompress((Path(__file__).parent / "site_format_1.gpkg.xz").read_bytes()))
    return path


def into(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def store(path, name, layer):
    """Write a layer into the file as a user does, or as the first release did, with no recipe."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName, options.actionOnExistingFile = (
        name,
        QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer,
    )
    QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), QgsProject.instance().transformContext(), options)


def envelope():
    records = [
        {
            "unit": "Marl",
            "joint_deg": angle,
            "sigma3_mpa": s3,
            "q_peak_mpa": share * (5 + 3 * s3),
            "q_res_mpa": 1 + 2 * s3,
        }
        for angle, share in ((None, 1), (60.0, 0.7))
        for s3 in (0.2, 0.5, 1.0, 2.0)
    ]
    return run("strength_envelope", INPUT=make_layer(records))["OUTPUT"]


def joints():
    return make_layer([{"dip_deg": 60.0, "dip_dir_deg": 0.0}])


def area():
    corners = ((-50, -32), (650, -32), (650, 32), (-50, 32), (-50, -32))
    return make_layer([{"wkt": f"Polygon (({', '.join(f'{EAST + x} {NORTH + y}' for x, y in corners)}))"}], "Polygon")


def follow(path, diameter=10, **outputs):
    """The three layers from the file's present tables, by name."""
    own = {name: table(path, name.lower()) for name in ("STATIONS", "RESULTS", "READINGS")}
    given = site_layers()
    route = {"ALIGNMENT": given["ALIGNMENT"], "GROUND_TABLE": table(path, "ground_levels"), "DIAMETER": diameter}
    runs = {
        "rock_mass_strength": {"STATIONS": own["STATIONS"], "ENVELOPE": envelope(), "JOINTS": joints(), "SUPPORT": 0.3},
        "compare_lab_field": {"RESULTS": own["RESULTS"], "COHESION": 2, "FRICTION": 25, "TOLERANCE": 35},
        "propose_boreholes": {"RESULTS": own["RESULTS"], **route, "STEP": 50, "BUDGET": 2, "NO_DRILL": area()},
    }
    made = {}
    for (algorithm, values), name, output in zip(runs.items(), NAMES, ("OUTPUT", "OUTPUT", "PROPOSALS")):
        made[name] = contents(run(algorithm, **values, **{output: outputs.get(name, "memory:")})[output])
    return made


def contents(layer):
    return [{name: value for name, value in row.items() if name not in ("fid", "geometry")} for row in rows(layer)]


def test_refresh_and_a_second_run_give_what_running_each_again_gives(site):
    before = follow(site, **{name: into(site, name) for name in NAMES})
    assert abs(before["proposals"][0]["offset_m"]) > 30
    for name in ("A@95", "A@105"):
        edit(table(site, "tests"), name, pick_py_mpa=2.0)
    log = Log()
    assert set(NAMES) <= set(refresh_site(site, log)) and "earlier results" not in log.text
    for name, expected in follow(site).items():
        assert contents(table(site, name)) == expected != before[name]
    assert table(site, "rock_mass").renderer().classAttribute() == "strength_class"

    run("screen_site", **{**site_layers(), "DIAMETER": 14}, OUTPUT=site)
    for name, expected in follow(site, 14).items():
        assert contents(table(site, name)) == expected
    # The first release drops whatever this list names and it cannot make.
    assert read_record(site).format == 1 and not set(NAMES) & set(read_record(site).tables)


def test_filter_is_kept_and_what_cannot_be_made_again_is_named(site):
    some = table(site, "results")
    some.setSubsetString("hole_id = 'A'")
    typed = {"COHESION": 2, "FRICTION": 25}
    run("compare_lab_field", RESULTS=some, **typed, OUTPUT=into(site, "hole a"))
    other = run("interpret", TESTS=table(site, "tests"), READINGS=table(site, "readings"), POISSON=0.2)["RESULTS"]
    run("compare_lab_field", RESULTS=other, **typed, OUTPUT=into(site, "lab_field"))
    given = {"STATIONS": table(site, "stations"), "ENVELOPE": envelope()}
    run("rock_mass_strength", **given, OUTPUT=into(site, "rock_mass"))
    store(site, "rock_mass", make_layer([{"what": "mine"}]))
    edit(table(site, "tests"), "A@95", pick_py_mpa=2.0)
    before, log = contents(table(site, "lab_field")), Log()
    refresh_site(site, log)
    assert [(row["test_id"], row["py_mpa"] == 2) for row in rows(table(site, "hole a"))] == [("A@95", 1), ("A@105", 0)]
    assert contents(table(site, "lab_field")) == before and "not this site's own" in log.text
    assert "run them again: Compare laboratory and field strength." in log.text
    assert contents(table(site, "rock_mass")) == [{"what": "mine"}]
    assert not [name for name in row_counts(site) if name.startswith("rockstrain_input")]


def test_damaged_recipe_does_not_stop_a_refresh(site):
    run("compare_lab_field", RESULTS=table(site, "results"), COHESION=2, FRICTION=25, OUTPUT=into(site, "lab_field"))
    with closing(sqlite3.connect(site)) as database, database:
        database.execute("""UPDATE rockstrain_recipes SET recipe = '{"algorithm": "compare_lab_field", "values": 3}'""")
    assert "lab_field" in refresh_site(site)
    assert {row["c_lab_mpa"] for row in rows(table(site, "lab_field"))} == {2}


def old_layers(path, lab=(), holes=()):
    laws = {"ENVELOPE": envelope(), "JOINTS": joints(), "SUPPORT": 0.3}
    strength = run("rock_mass_strength", STATIONS=table(path, "stations"), **laws)
    given = {"RESULTS": table(path, "results"), "READINGS": table(path, "readings"), "COHESION": 2, "FRICTION": 25}
    route = {"ALIGNMENT": table(path, "alignments"), "GROUND_TABLE": table(path, "ground_levels"), "DIAMETER": 10}
    plan = {"RESULTS": given["RESULTS"], "STEP": 50, "BUDGET": 2, "TESTS_PER_HOLE": 2, **dict(holes)}
    return {
        "envelope": laws["ENVELOPE"],
        "joints": strength["JOINTS_USED"],
        "rock_mass": strength["OUTPUT"],
        "lab_field": run("compare_lab_field", **{**given, **dict(lab)})["OUTPUT"],
        "proposals": run("propose_boreholes", **route, **plan)["PROPOSALS"],
    }


def test_layers_of_the_first_release_are_made_again_from_what_they_record(old_site):
    for name, layer in old_layers(old_site).items():
        store(old_site, name, layer)
    before, log = contents(table(old_site, "rock_mass")), Log()
    refresh_site(old_site, log)
    assert "earlier results" not in log.text and "no sign of no-drill areas" in log.text
    for name, layer in old_layers(old_site).items():
        assert contents(table(old_site, name)) == contents(layer)
    assert contents(table(old_site, "rock_mass")) != before and row_counts(old_site)["rockstrain_recipes"] == 3


def test_layers_of_the_first_release_that_record_too_little_stay_and_are_named(old_site):
    made = old_layers(old_site, lab={"TOLERANCE": 90, "COHESION": 8}, holes={"NO_DRILL": area()})
    made["joints"] = make_layer([{"dip_deg": 5.0, "dip_dir_deg": 0.0}])
    for name, layer in made.items():
        store(old_site, name, layer)
    log = Log()
    assert not set(made) & set(refresh_site(old_site, log))
    assert all(contents(table(old_site, name)) == contents(layer) for name, layer in made.items())
    assert all(cause in log.text for cause in ("Tolerance", "No-drill areas", "the joints", "earlier results"))


def test_own_tables_with_our_new_names_stop_nothing_and_stay(old_site):
    names = ("core", "Water", "levels", "Routes", "rock_tests", "left_out", "support_classes", "proposals")
    for name in names:
        store(old_site, name, make_layer([{"what": "mine"}]))
    log = Log()
    assert "stations" in refresh_site(old_site, log) and "Routes, levels stay" in log.text
    run("screen_site", **site_layers(), OUTPUT=old_site)
    water = make_layer([{"hole_id": "A", "depth_m": 5.0}])
    with pytest.raises(QgsProcessingException, match="would replace: Water"):
        run("screen_site", **site_layers(), WATER=water, OUTPUT=old_site)
    assert all(contents(table(old_site, name)) == [{"what": "mine"}] for name in names)
    assert not {name.lower() for name in names} & set(read_record(old_site).tables)
