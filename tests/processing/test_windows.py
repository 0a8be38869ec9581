"""Outputs and writes in place under an imitation of Windows's rules for files."""

import errno
import os
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

import copy_algorithm
import pytest
from copy_algorithm import copy, some_tests
from hole_layers import boreholes, contents, results, saved
from qgis.core import QgsApplication, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis_support import Log, rows, run
from small_site import site_layers, table
from windows_rules import windows_rules

from rockstrain.processing.layers import swapping
from rockstrain.processing.site.job import refresh_site


@pytest.fixture(scope="module", autouse=True)
def _registered(qgis_app):
    copy_algorithm.register()
    yield
    QgsApplication.processingRegistry().providerById("rockstrain").refreshAlgorithms()


@pytest.fixture(autouse=True)
def windows(tmp_path, monkeypatch):
    """The test's own folder is made first, as pytest makes it private."""
    monkeypatch.setattr(swapping, "PATIENCE_S", (0, 0))
    with windows_rules() as rules:
        yield rules
    QgsProject.instance().clear()


def state(folder):
    """Every entry of a folder: a file's bytes, or a GeoPackage's SQL."""
    found = {}
    for path in folder.iterdir():
        if path.suffix == ".gpkg":
            with closing(sqlite3.connect(path)) as database:
                found[path.name] = list(database.iterdump())
        elif ".gpkg-" not in path.name:
            found[path.name] = path.is_file() and path.read_bytes()
    return found


def names(path):
    return [row["test_id"] for row in rows(QgsVectorLayer(str(path)))]


def write(folder, name, first="a.shp", second="b.csv", log=None):
    """Three outputs. The layers that come back are dropped, which closes their files."""
    copy(INPUT=some_tests(2, name), OUTPUT=folder / first, SECOND=folder / second, FILE=folder / "c.txt", log=log)


@contextmanager
def being_read(path):
    """Another program is in the middle of reading a GeoPackage, which lets a transaction begin but not commit."""
    script = (
        f"import sqlite3; held = sqlite3.connect({str(path)!r}); held.execute('BEGIN');"
        "held.execute('SELECT * FROM gpkg_contents').fetchall(); print(); input()"
    )
    with subprocess.Popen([sys.executable, "-uc", script], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as reader:
        reader.stdout.readline()
        try:
            yield
        finally:
            reader.communicate(b"\n")


def test_the_imitation_has_the_faults_of_windows(tmp_path, windows):
    layer = saved(boreholes(), tmp_path / "holes.shp")
    (tmp_path / "new").touch()
    for act in (os.unlink, lambda path: os.rename(path, tmp_path / "x"), (tmp_path / "new").replace):
        with pytest.raises(PermissionError):
            act(tmp_path / "holes.dbf")
    (tmp_path / "holes.dbf").open("r+b").close()
    del layer
    (tmp_path / "holes.dbf").unlink()

    draft = Path(tempfile.mkdtemp(dir=tmp_path), "draft")
    draft.touch()
    assert draft.rename(tmp_path / "out") in windows.owner_only
    windows.read_only.add(tmp_path)
    with pytest.raises(AssertionError, match="would hang"):
        tempfile.mkdtemp(dir=tmp_path)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv", "geojson", "xlsx", "ods"])
def test_outputs_are_written_twice_with_the_rights_of_their_folder(tmp_path, windows, suffix):
    for name in ("old", "new"):
        write(tmp_path, name, f"a.{suffix}")
    assert names(tmp_path / "b.csv") == ["new0", "new1"] and "new1" in str(
        rows(QgsVectorLayer(f"{tmp_path}/a.{suffix}"))
    )
    assert not windows.owner_only & set(tmp_path.iterdir())
    assert not list(tmp_path.glob(".*")) and windows.refusals == 0


def test_read_only_folder_is_named_before_any_work(tmp_path, windows):
    windows.read_only.add(tmp_path)
    log = Log()
    with pytest.raises(QgsProcessingException, match=f"^{tmp_path} is read-only"):
        write(tmp_path, "new", log=log)
    assert (windows.refusals, log.progress(), state(tmp_path)) == (1, 0, {})


@pytest.mark.parametrize("shown", ["a.shp", "a.dbf", "b.csv"])
def test_file_open_in_qgis_is_named_before_any_work(tmp_path, shown):
    write(tmp_path, "old")
    before, log = state(tmp_path), Log()
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(tmp_path / shown)))
    with pytest.raises(QgsProcessingException, match=rf"{shown[:2]}\w+ cannot be replaced.*Remove its layer"):
        write(tmp_path, "new", log=log)
    assert (log.progress(), state(tmp_path)) == (0, before)
    QgsProject.instance().removeMapLayer(layer)
    write(tmp_path, "new")
    assert names(tmp_path / shown) == ["new0", "new1"]


@pytest.mark.parametrize("hard_links", [True, False])
@pytest.mark.parametrize("second", ["b.csv", "b.gpkg"])
@pytest.mark.parametrize("late", ["a.qix", "a.shx", "c.txt"])
def test_file_opened_at_the_last_moment_undoes_every_output(tmp_path, windows, late, second, hard_links):
    write(tmp_path, "old", second=second)
    # One file that the run has to remove, and one that it adds.
    (tmp_path / "a.qix").write_bytes(b"index")
    (tmp_path / "a.cpg").unlink()
    before, windows.hard_links = state(tmp_path), hard_links
    with ExitStack() as held:
        windows.before_rename = lambda source, target: source == target or held.enter_context((tmp_path / late).open())
        with pytest.raises(QgsProcessingException, match=f"{late} cannot be replaced"):
            write(tmp_path, "new", second=second)
    after = state(tmp_path)
    # A second name of the open file cannot be deleted either; a later run clears it.
    assert {name: data for name, data in after.items() if not (hard_links and name.startswith("."))} == before


def test_a_scanner_that_holds_a_file_for_a_moment_is_waited_for(tmp_path, windows):
    write(tmp_path, "old")
    scanner = (tmp_path / "c.txt").open()
    windows.before_rename = lambda source, target: windows.refusals == 2 and scanner.close()
    write(tmp_path, "new")
    assert (tmp_path / "c.txt").read_text() == "new0 new1"


def test_old_file_that_cannot_be_put_back_is_kept_and_named(tmp_path, windows):
    write(tmp_path, "old", "a.csv")
    old = (tmp_path / "a.csv").read_bytes()
    with ExitStack() as held:

        def open_all(source, target):
            if source != target == tmp_path / "c.txt":
                held.enter_context((tmp_path / "a.csv").open()), held.enter_context(target.open())

        windows.before_rename = open_all
        with pytest.raises(QgsProcessingException, match="could not be put back") as failure:
            write(tmp_path, "new", "a.csv")
    windows.before_rename = lambda source, target: None
    for folder in tmp_path.glob(".*"):
        os.utime(folder, (0, 0))
    write(tmp_path, "later", "a.csv")
    [spare] = tmp_path.glob(".*/*/a.csv")
    assert spare.read_bytes() == old and str(spare) in str(failure.value)


@pytest.mark.parametrize("first", ["a.shp", "a.gpkg"])
def test_geopackage_that_cannot_commit_undoes_the_other_outputs(tmp_path, monkeypatch, first):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    write(tmp_path, "old", first, "b.gpkg")
    before = state(tmp_path)
    with being_read(tmp_path / "b.gpkg"), pytest.raises(QgsProcessingException, match=r"b\.gpkg.*locked"):
        write(tmp_path, "new", first, "b.gpkg")
    assert state(tmp_path) == before
    shown = QgsVectorLayer(str(tmp_path / "b.gpkg"))
    write(tmp_path, "new", first, "b.gpkg")
    shown.reload()
    assert names(tmp_path / first) == [row["test_id"] for row in rows(shown)] == ["new0", "new1"]


def test_site_is_screened_and_refreshed_while_it_is_open(tmp_path, windows):
    path = tmp_path / "site.gpkg"
    run("screen_site", **site_layers(), OUTPUT=path, LOAD=False)
    shown = table(path, "stations")
    assert "stations" in refresh_site(path)
    shown.reload()
    assert len(rows(shown)) == 13 and windows.refusals == 0 and path not in windows.owner_only


def write_back(layer, factor=1, output=None, log=None):
    given = {"BOREHOLES": layer, "HOLE_FIELD": "Name", "RESULTS": results(factor)}
    return run("write_back", log, **given, IN_PLACE=True, OUTPUT=output)


@pytest.mark.parametrize("name", ["holes.shp", "holes.gpkg"])
def test_open_layer_is_written_in_place(tmp_path, name):
    layer = QgsProject.instance().addMapLayer(saved(boreholes(), tmp_path / name))
    twin = QgsProject.instance().addMapLayer(QgsVectorLayer(layer.source()))
    before, files = contents(twin), set(state(tmp_path))
    for factor, given in ((1, layer), (2, tmp_path / name)):
        write_back(given, factor)
        for shown in (layer, twin, QgsVectorLayer(layer.source())):
            found = contents(shown)
            assert [{key: row[key] for key in before[0]} for row in found] == before
            assert next(value for key, value in found[0].items() if key.startswith("rs_e_med")) == 300 * factor
    assert set(state(tmp_path)) == files


def fail_to_store(monkeypatch, *turns):
    """Make these writes to the .dbf itself, counted from 1, store half of their bytes and fail."""
    store, seen = swapping._store, []

    def failing(path, data, mode):
        seen.extend([path] * (path.suffix == ".dbf"))
        if path.suffix == ".dbf" and len(seen) in turns:
            store(path, data[: len(data) // 2], mode)
            raise OSError(errno.EIO, "The network name is no longer available")
        store(path, data, mode)

    monkeypatch.setattr(swapping, "_store", failing)


@pytest.mark.parametrize("turn", [1, 2])
def test_shapefile_is_put_back_when_writing_over_it_fails(tmp_path, monkeypatch, turn):
    layer = saved(boreholes(), tmp_path / "holes.shp")
    before = state(tmp_path)
    fail_to_store(monkeypatch, turn)
    with pytest.raises(QgsProcessingException, match=r"unchanged.*network name"):
        write_back(layer)
    assert state(tmp_path) == before


def test_shapefile_that_is_left_half_written_has_its_old_table_beside_it(tmp_path, monkeypatch):
    layer = saved(boreholes(), tmp_path / "holes.shp")
    old = (tmp_path / "holes.dbf").read_bytes()
    fail_to_store(monkeypatch, 2, 3)
    with pytest.raises(QgsProcessingException, match=r"^Writing to .* failed halfway.*holes\.dbf\.before"):
        write_back(layer)
    with pytest.raises(QgsProcessingException, match="earlier write was cut off"):
        write_back(layer)
    assert (tmp_path / "holes.dbf.before").read_bytes() == old


@pytest.mark.parametrize("name", ["copy.csv", "copy.gpkg"])
def test_write_in_place_and_its_copy_are_made_together_or_not_at_all(tmp_path, windows, monkeypatch, name):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    layer, output = saved(boreholes(), tmp_path / "holes.shp"), tmp_path / name
    assert write_back(layer, 1, output)["OUTPUT"].source().startswith(str(output))
    before = state(tmp_path)
    with (
        being_read(output) if name == "copy.gpkg" else output.open(),
        pytest.raises(QgsProcessingException, match=name),
    ):
        write_back(layer, 2, output)
    assert state(tmp_path) == before
    layer.setReadOnly(True)
    with pytest.raises(QgsProcessingException, match="read-only"):
        write_back(layer, 2, output)
    assert state(tmp_path) == before


def test_write_in_place_that_cannot_commit_leaves_the_geopackage_free(tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    layer = saved(boreholes(), tmp_path / "holes.gpkg")
    before = state(tmp_path)
    with being_read(tmp_path / "holes.gpkg"), pytest.raises(QgsProcessingException, match=r"unchanged.*locked"):
        write_back(layer)
    assert state(tmp_path) == before


def test_copy_may_join_the_layer_that_is_written_in_place(tmp_path):
    layer = saved(boreholes(), tmp_path / "holes.gpkg")
    made = write_back(layer, 1, f"{tmp_path}/holes.gpkg|layername=copy")["OUTPUT"]
    assert "copy" in made.source() and rows(made)[0]["rs_tests"] == rows(layer)[0]["rs_tests"] == 3
