"""Whatever stops a write in place, the user's layer is as it was."""

import os
import resource
import signal
import sqlite3
import subprocess
import sys
import threading
from contextlib import closing
from pathlib import Path

import hole_layers
import pytest
from hole_layers import boreholes, contents, results, saved
from postgis import postgis_server
from qgis.core import QgsProcessingException, QgsVectorLayer
from qgis_support import Log, rows, run

from rockstrain.core.errors import RockStrainError
from rockstrain.core.progress import silent
from rockstrain.processing.layers import in_place

FILES = pytest.mark.parametrize("name", ["holes.gpkg", "holes.shp"])
DYING = """
import os, signal, sys
from hole_layers import results
from qgis_support import Log, run, start_qgis
start_qgis(sys.argv[1])
log = Log()
log.progressChanged.connect(lambda percent: percent >= 90 and os.kill(os.getpid(), signal.SIGKILL))
run("write_back", log, BOREHOLES=sys.argv[2], HOLE_FIELD="Name", RESULTS=results(), IN_PLACE=True, OUTPUT=None)
"""


def write(layer, tests=None, log=None):
    given = {"BOREHOLES": layer, "HOLE_FIELD": "Name", "RESULTS": tests or results()}
    return run("write_back", log, **given, IN_PLACE=True, OUTPUT=None)


def assert_whole(path, before):
    """The file holds what it held, and the write can be repeated with success."""
    layer = QgsVectorLayer(str(path))
    assert contents(layer) == before
    write(layer)
    assert rows(layer)[0]["rs_tests"] == 3
    assert not list(path.parent.glob("*.unfinished"))


@pytest.mark.parametrize("name", ["memory", "holes.gpkg", "holes.shp"])
def test_cancel_keeps_the_earlier_summary(tmp_path, name):
    layer = boreholes(20) if name == "memory" else saved(boreholes(20), tmp_path / name)
    for _ in ("first run", "second run"):
        before = contents(layer)
        with pytest.raises(QgsProcessingException, match="Cancelled"):
            write(layer, results(2), Log(cancel_at=50))
        assert contents(layer if name == "memory" else QgsVectorLayer(layer.source())) == before
        write(layer)


@FILES
def test_read_only_file(tmp_path, name):
    before = contents(saved(boreholes(), tmp_path / name))
    files = list(tmp_path.iterdir())
    for file in files:
        file.chmod(0o444)
    with pytest.raises(QgsProcessingException, match="read-only"):
        write(tmp_path / name)
    for file in tmp_path.iterdir():
        file.chmod(0o644)
    assert_whole(tmp_path / name, before)


def test_locked_geopackage(tmp_path, monkeypatch):
    monkeypatch.setenv("SQLITE_BUSY_TIMEOUT", "50")
    layer = saved(boreholes(), tmp_path / "holes.gpkg")
    before = contents(layer)
    with closing(sqlite3.connect(tmp_path / "holes.gpkg", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        with pytest.raises(QgsProcessingException, match=r"unchanged.*locked"):
            write(layer)
    assert_whole(tmp_path / "holes.gpkg", before)


@FILES
def test_full_disk(tmp_path, name):
    """No file may grow, which is what a full disk looks like to a writer."""
    before = contents(saved(boreholes(600), tmp_path / name))
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (max(file.stat().st_size for file in tmp_path.iterdir()), limits[1]))
    try:
        with pytest.raises(QgsProcessingException, match="unchanged"):
            write(tmp_path / name)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert_whole(tmp_path / name, before)


@FILES
def test_killed_process(tmp_path, name):
    before = contents(saved(boreholes(300), tmp_path / name))
    command = [sys.executable, "-c", DYING, str(tmp_path / "profile"), str(tmp_path / name)]
    environment = {**os.environ, "PYTHONPATH": str(Path(hole_layers.__file__).parent)}
    assert subprocess.run(command, cwd=tmp_path, env=environment).returncode == -signal.SIGKILL
    assert_whole(tmp_path / name, before)


def test_another_thread_may_not_change_the_layer():
    layer, refusals = boreholes(), []

    def attempt():
        with pytest.raises(RockStrainError, match="background") as refusal:
            in_place.apply(layer, in_place.Change({"new": int}, {1: [1]}), None, silent)
        refusals.append(refusal)

    thread = threading.Thread(target=attempt)
    thread.start()
    thread.join()
    assert refusals and "new" not in layer.fields().names()


@pytest.fixture(scope="module")
def server():
    with postgis_server() as started:
        yield started


@pytest.fixture
def table(server):
    server.sql(
        """
        DROP TABLE IF EXISTS "Site's holes";
        CREATE TABLE "Site's holes" (id text PRIMARY KEY, "Name" text, rs_used text, geom geometry(Point, 27700));
        INSERT INTO "Site's holes" SELECT 'it''s \\ ' || n, 'BH-' || n, 'mine', ST_Point(n, 9)
        FROM generate_series(1, 3) n
        """
    )
    return QgsVectorLayer(server.uri("Site's holes"), "holes", "postgres")


def stored(server):
    return server.sql("""SELECT * FROM "Site's holes" ORDER BY id""")


def test_postgis_gives_what_a_geopackage_gives(server, table, tmp_path):
    package = saved(table, tmp_path / "holes.gpkg")
    for factor in (1, 2):
        write(table, results(factor))
        write(package, results(factor))
        found = sorted(contents(table), key=lambda row: row["id"])
        assert found == [{key: value for key, value in row.items() if key != "fid"} for row in contents(package)]
    assert server.sql("""SELECT rs_used, r2_e_med_mpa FROM "Site's holes" WHERE "Name" = 'BH-1'""") == "mine|600"


def test_postgis_keeps_nothing_of_a_failed_or_cancelled_write(server, table):
    server.sql("""ALTER TABLE "Site's holes" ADD CONSTRAINT last_row CHECK ("Name" <> 'BH-3') NOT VALID""")
    before = stored(server)
    with pytest.raises(QgsProcessingException, match="last_row") as failure:
        write(table)
    assert len(str(failure.value)) < 500
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        write(table, log=Log(cancel_at=50))
    assert stored(server) == before


def test_postgis_read_only_and_locked(server, table, monkeypatch):
    server.sql("""CREATE ROLE reader LOGIN; GRANT SELECT ON "Site's holes" TO reader""")
    before = stored(server)
    with pytest.raises(QgsProcessingException, match="must be owner"):
        write(QgsVectorLayer(server.uri("Site's holes", user="reader"), "holes", "postgres"))
    monkeypatch.setattr(in_place, "LOCK_WAIT_S", 0.1)
    with subprocess.Popen(server.client, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as other:
        print("""BEGIN; LOCK "Site's holes" IN SHARE MODE; SELECT 'locked';""", file=other.stdin, flush=True)
        assert other.stdout.readline() == "locked\n"
        with pytest.raises(QgsProcessingException, match="lock timeout"):
            write(table)
    assert stored(server) == before
