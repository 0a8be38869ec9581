import csv
import json
import os
import re
import signal
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing

import copy_algorithm
import pytest
from copy_algorithm import copy, some_tests
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)
from qgis_support import Log, make_layer, rows

FORMATS = ["gpkg", "shp", "csv", "geojson", "xlsx"]


@pytest.fixture(scope="module", autouse=True)
def _registered(qgis_app):
    copy_algorithm.register()
    yield
    QgsApplication.processingRegistry().providerById("rockstrain").refreshAlgorithms()


def table(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


def names(uri):
    return [row["test_id"] for row in rows(QgsVectorLayer(str(uri)))]


def contents(folder):
    """Every file's bytes, and for a GeoPackage all that SQL can see in it."""
    found = {}
    for path in folder.iterdir():
        if path.suffix == ".gpkg":
            with closing(sqlite3.connect(path)) as database:
                assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
                found[path.name] = list(database.iterdump())
        elif path.is_file() and ".gpkg-" not in path.name:
            found[path.name] = path.read_bytes()
    return found


def existing(folder, suffix, count=3):
    folder.mkdir(exist_ok=True)
    copy(INPUT=some_tests(count, "old"), OUTPUT=folder / f"out.{suffix}")
    return folder / f"out.{suffix}"


def apart(cases):
    done = subprocess.run([sys.executable, copy_algorithm.__file__, json.dumps(cases)], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout.splitlines()[-1])


@pytest.mark.parametrize("suffix", [*FORMATS, "ods"])
def test_output_replaces_the_old_one_and_leaves_no_draft(tmp_path, suffix):
    path = existing(tmp_path, suffix)
    made = copy(INPUT=some_tests(2, "new"), OUTPUT=path, SECOND=tmp_path / f"second.{suffix}")
    for layer in (QgsVectorLayer(str(path)), made["SECOND"]):
        assert re.findall(r"(?:old|new)\d", str(rows(layer))) == ["new0", "new1"]
    assert not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("suffix", FORMATS)
def test_empty_output_is_written(tmp_path, suffix):
    layer = some_tests(1)
    layer.dataProvider().truncate()
    path = existing(tmp_path, suffix)
    copy(INPUT=layer, OUTPUT=path)
    assert b"old0" not in path.read_bytes() or suffix == "gpkg"
    assert QgsVectorLayer(str(path)).featureCount() <= (suffix == "xlsx")


def test_other_tables_of_a_geopackage_stay_and_open_layers_see_the_change(tmp_path):
    path = tmp_path / "site.gpkg"
    copy(INPUT=some_tests(2, "mine"), OUTPUT=table(path, "mine"))
    shown = copy(INPUT=some_tests(2, "old"), OUTPUT=path)["OUTPUT"]
    copy(INPUT=some_tests(3, "new"), OUTPUT=path)
    shown.reload()
    assert [row["test_id"] for row in rows(shown)] == ["new0", "new1", "new2"]
    assert names(f"{path}|layername=mine") == ["mine0", "mine1"]
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT count(*) FROM rtree_site_geom").fetchone() == (3,)


def test_outputs_share_a_geopackage_but_no_other_file(tmp_path):
    copy(INPUT=some_tests(1), OUTPUT=tmp_path / "a.gpkg", SECOND=tmp_path / "a.gpkg")
    assert names(tmp_path / "a.gpkg|layername=tests") == names(tmp_path / "a.gpkg|layername=readings") == ["T0"]
    with pytest.raises(QgsProcessingException, match="would overwrite"):
        copy(INPUT=some_tests(1), OUTPUT=tmp_path / "a.csv", SECOND=tmp_path / "a.csv")


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
def test_output_may_not_overwrite_an_input(tmp_path, suffix):
    path = existing(tmp_path, suffix)
    (tmp_path / "link").symlink_to(tmp_path)
    before = contents(tmp_path)
    for outputs in ({"SECOND": path}, {"OUTPUT": tmp_path / "link" / path.name}, {"FILE": path}):
        with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
            copy(INPUT=path, **outputs)
    assert contents(tmp_path) == before


def test_output_may_not_overwrite_a_table_that_only_we_can_read(tmp_path):
    path = tmp_path / "tests.csv"
    path.write_text("test_id,depth_m\nT1,5\n", encoding="utf-16")
    assert [row["test_id"] for row in rows(copy(INPUT=path)["OUTPUT"])] == ["T1"]
    with pytest.raises(QgsProcessingException, match="would overwrite INPUT"):
        copy(INPUT=path, OUTPUT=path)


def test_output_may_join_its_input_in_a_geopackage(tmp_path):
    path = existing(tmp_path, "gpkg")
    copy(INPUT=path, OUTPUT=table(path, "copy"))
    assert names(f"{path}|layername=copy") == names(f"{path}|layername=out") == ["old0", "old1", "old2"]


@pytest.mark.parametrize("suffix", FORMATS)
def test_cancel_at_the_last_moment_changes_nothing(tmp_path, suffix):
    path = existing(tmp_path, suffix)
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        copy(INPUT=some_tests(2), OUTPUT=path, FILE=tmp_path / "names.txt", log=Log(cancel_at=100))
    assert contents(tmp_path) == before and not list(tmp_path.glob(".*"))


@pytest.mark.parametrize("suffix", FORMATS)
def test_read_only_file_stops_every_output(tmp_path, suffix):
    first, path = existing(tmp_path, "ods"), existing(tmp_path, suffix)
    before = contents(tmp_path)
    path.chmod(0o444)
    with pytest.raises(QgsProcessingException, match="read-only"):
        copy(INPUT=some_tests(2), OUTPUT=first, SECOND=path)
    assert contents(tmp_path) == before


def test_missing_folder_is_named(tmp_path):
    with pytest.raises(QgsProcessingException, match="nowhere does not exist"):
        copy(INPUT=some_tests(1), OUTPUT=tmp_path / "nowhere" / "out.gpkg")


@pytest.mark.parametrize("lock", ["IMMEDIATE", "EXCLUSIVE"])
def test_geopackage_locked_by_another_program_stops_every_output(tmp_path, lock, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    first, path = existing(tmp_path, "csv"), existing(tmp_path, "gpkg")
    before = contents(tmp_path)
    script = f"import sqlite3; held = sqlite3.connect({str(path)!r}); held.execute('BEGIN {lock}'); print(); input()"
    with subprocess.Popen([sys.executable, "-uc", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as holder:
        holder.stdout.readline()
        with pytest.raises(QgsProcessingException, match=r"Could not write to .*out.gpkg"):
            copy(INPUT=some_tests(2), OUTPUT=first, SECOND=path)
        holder.communicate(b"\n")
    assert contents(tmp_path) == before


def test_full_disk_and_killed_process_leave_the_old_data(tmp_path):
    cases, expected = [], []

    def add(status, suffix, old=3, output="OUTPUT", **case):
        path = existing(tmp_path / str(len(cases)), suffix, old)
        cases.append({"outputs": {output: str(path)}, "rows": 1000, **case})
        expected.append((status, contents(path.parent)))

    for suffix in FORMATS:
        add(3, suffix, room=20_000)
        add(-signal.SIGKILL, suffix, kill="drafted")
    add(3, "csv", output="FILE", room=500)
    # There is room for the draft, and not for the journal of the larger table that it replaces.
    add(3, "gpkg", old=2000, rows=10, room=200_000)
    # So many rows that SQLite has begun to change the file itself.
    add(-signal.SIGKILL, "gpkg", rows=3000, kill="copied")
    statuses = apart(cases)
    assert [(status, contents(tmp_path / str(n))) for n, status in enumerate(statuses)] == expected


def test_drafts_of_a_killed_run_are_cleared_later(tmp_path):
    old, recent = tmp_path / ".rockstrain-partial-a", tmp_path / ".rockstrain-partial-b"
    old.mkdir(), recent.mkdir()
    os.utime(old, (0, 0))
    existing(tmp_path, "csv")
    assert list(tmp_path.glob(".*")) == [recent]


def test_text_stays_text_in_spreadsheets(tmp_path):
    texts = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =2", "of:=1+1", "-12.5", "001", "φ"]
    layer, log = make_layer([{"test_id": text, "depth_m": -1.0} for text in texts]), Log()
    copy(INPUT=layer, OUTPUT=tmp_path / "a.csv", SECOND=tmp_path / "a.ods", log=log)
    with (tmp_path / "a.csv").open(encoding="utf-8-sig") as stream:
        written = [row["test_id"] for row in csv.DictReader(stream)]
    assert written == ["'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "'=2", "of:=1+1", "-12.5", "001", "φ"]
    assert "a.csv: 5 text(s) in test_id" in log.text
    assert b"table:formula" not in zipfile.ZipFile(tmp_path / "a.ods").read("content.xml")
    copy(INPUT=layer, OUTPUT=tmp_path / "a.xlsx")
    assert b"<f>" not in zipfile.ZipFile(tmp_path / "a.xlsx").read("xl/worksheets/sheet1.xml")
    assert names(tmp_path / "a.xlsx")[0] == "=1+1"


def test_shapefile_says_what_it_cannot_hold(tmp_path):
    record = {"test_id": "T", "note": "岩" * 100, "comment": "ε" * 127, "laboratory_a": 1, "laboratory_b": 2}
    log = Log()
    made = copy(INPUT=make_layer([record], "Point"), OUTPUT=tmp_path / "a.shp", log=log)
    [row] = rows(made["OUTPUT"])
    assert (row["note"], row["comment"]) == ("岩" * 83 + "...", "ε" * 127)
    assert [value for name, value in row.items() if name.startswith("laborato")] == [1, 2]
    assert "1 text(s) in note are too long" in log.text and "laboratory_b got a number" in log.text


def test_file_chosen_in_the_dialog_is_loaded_under_its_title(tmp_path):
    algorithm, context = copy_algorithm.Copy().create(), QgsProcessingContext()
    chosen = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.gpkg"), QgsProject.instance())
    results, _ = algorithm.run({"INPUT": some_tests(1), "OUTPUT": chosen}, context, Log())
    details = context.layersToLoadOnCompletion()[results["OUTPUT"]]
    layer = QgsVectorLayer(results["OUTPUT"])
    details.postProcessor().postProcessLayer(layer, context, Log())
    assert (details.name, layer.attributeAlias(layer.fields().indexOf("hole_id"))) == ("Tests", "Borehole")


@pytest.mark.parametrize("name", ["memory:", "a.gpkg", "a.shp"])
def test_layer_without_a_crs_is_never_given_one(tmp_path, name):
    layer = some_tests(1)
    layer.setCrs(QgsCoordinateReferenceSystem())
    for _ in range(2):
        stored = copy(INPUT=layer, OUTPUT=name if name == "memory:" else tmp_path / name)["OUTPUT"]
    assert not stored.crs().isGeographic()
    assert not copy(INPUT=stored)["OUTPUT"].crs().isValid()
