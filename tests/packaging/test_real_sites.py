"""The main job on real measurements, through qgis_process, with the plugin installed from its ZIP."""

import csv
import json
import re
import sqlite3
import zipfile
from contextlib import closing

import numpy as np
import pytest
from installs import Profile, build_zip
from real_data import real

from rockstrain.core.formats.ags import read_ags
from rockstrain.core.formats.ags_site import read_site
from rockstrain.core.formats.ags_tests import read_tests
from rockstrain.core.tables.schema import X, Y


@pytest.fixture(scope="module")
def profile(tmp_path_factory):
    made = Profile(tmp_path_factory.mktemp("profile"))
    with zipfile.ZipFile(build_zip(tmp_path_factory.mktemp("zip"))) as archive:
        archive.extractall(made.plugins)
    made.enable()
    return made


def geojson(path, kind, rows):
    features = [
        {"type": "Feature", "properties": values, "geometry": {"type": kind, "coordinates": points}}
        for values, points in rows
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:27700"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))
    return path


def tunnel(folder, points, ground, axis_level):
    """A level tunnel along the line that the holes lie on, under ground that runs straight from collar to collar."""
    centre = points.mean(axis=0)
    direction = np.linalg.svd(points - centre)[2][0]
    along = (points - centre) @ direction
    ends = [[*(centre + reach * direction), axis_level] for reach in (along.min(), along.max())]
    with (folder / "ground.csv").open("w", newline="") as stream:
        csv.writer(stream).writerows([("chainage_m", "ground_level_m"), *sorted(zip(along - along.min(), ground))])
    line = geojson(folder / "alignment.geojson", "LineString", [({}, ends)])
    return {"ALIGNMENT": line, "GROUND_TABLE": folder / "ground.csv", "DIAMETER": 4, "OUTPUT": folder / "site.gpkg"}


def query(path, sql):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(sql).fetchall()


def outcomes(path):
    """The number of tests, once each is seen to have a result or a reason."""
    results = query(path, "SELECT status, eps0_pct, eps0_lo_pct, message FROM results")
    for status, value, bound, message in results:
        assert {"yielded": value, "no_yield": value is None and bound, "unusable": message}[status]
    assert query(path, "SELECT count(*) FROM tests") == [(len(results),)]
    return len(results)


@pytest.mark.parametrize(("name", "count"), [("DB9E33D5.ags", 52), ("A1031.ags", 7)])
def test_ags_file(profile, tmp_path, name, count):
    path = real(f"ags/{name}")
    ags = read_ags(path)
    holes = read_site(ags).boreholes
    tests = read_tests(ags, holes).tests[["hole_id", "depth_m"]].merge(holes, on="hole_id")
    tested = tests.drop_duplicates("hole_id")
    level = float((tests["ground_level_m"] - tests["depth_m"]).median())
    given = tunnel(tmp_path, tested[[X, Y]].to_numpy(float), tested["ground_level_m"], level)
    made = profile.run("screen_site", INPUT=path, CRS="EPSG:27700", **given)
    assert outcomes(made["OUTPUT"]) == count
    assert query(made["OUTPUT"], "SELECT 1 FROM stations WHERE class IN ('stable', 'caution', 'critical')")


def test_elastometer_files(profile, tmp_path):
    folder = real("elastometer")
    files = [path for path in folder.iterdir() if path.suffix.lower() == ".csv"]
    headers = [re.search(r"(?im)^hole[^,]*,\s*([^,\s]+)", path.read_text(errors="replace")) for path in files]
    names = sorted({header[1] for header in headers if header})
    # The files give no positions, so the holes are put in a row.
    points = np.array([(400_000.0 + 40 * at, 300_000.0) for at in range(len(names) + 1)])
    holes = [({"hole_id": name, "ground_level_m": 50.0}, list(point)) for name, point in zip(names, points)]
    layer = geojson(tmp_path / "holes.geojson", "Point", holes)
    given = tunnel(tmp_path, points, [50.0] * len(points), 35.0)
    made = profile.run("screen_site", BOREHOLES=layer, HOLE_FIELD="hole_id", CURVES=folder, **given)
    [(rejected,)] = query(made["OUTPUT"], "SELECT count(DISTINCT source) FROM rejected WHERE source LIKE '%.csv'")
    assert outcomes(made["OUTPUT"]) == len(files) - 1 and rejected == 1
    # No log describes this ground, and it is as soft as soil.
    assert query(made["OUTPUT"], "SELECT DISTINCT class, flags LIKE '%soft_ground%' FROM stations") == [("unknown", 1)]
