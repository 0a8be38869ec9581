"""How tunnel_stability scales from 5 km to 50 km, at 5 m steps, on generated ground.

Once with 1,000 and 10,000 pressuremeter tests, half of them bounds; and once with 10,000 and 100,000 tests on cores,
their logs and core runs, and a tenth as many pressuremeter tests. Each runs the whole algorithm in QGIS in a process of
its own, with a 10 m terrain model and every output. Exits with 1 if the CPU time grows more than 12 times or the
process passes 1 GB, or 1.5 GB with cores.
"""

import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
from osgeo import gdal

from rockstrain.core.example.random_cores import drill_cores
from rockstrain.core.example.random_ground import COVER, DIAMETER, RandomGround
from rockstrain.core.tables.schema import X, Y, Z

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests" / "support"))
from qgis_support import make_layer, run, start_qgis

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
EAST, NORTH = 400_000, 300_000
MAX_RATIO, MAX_MEGABYTES = 12, (1000, 1500)


def layer(frame, geometry="None"):
    if geometry != "None":
        points = frame.reindex(columns=[X, Y, Z]).fillna(0).to_numpy()
        frame = frame.assign(wkt=[f"PointZ ({EAST + x} {NORTH + y} {z})" for x, y, z in points])
    frame = frame.drop(columns=[X, Y, Z], errors="ignore")
    return make_layer(frame.astype(object).where(frame.notna(), None).to_dict("records"), geometry)


def inputs(length, cores, folder):
    truth = RandomGround(0, length=length)
    given = {"RESULTS": layer(truth.investigate(length // (250 if cores else 25), 5, bounds=0.5), "PointZ")}
    if cores:
        found = drill_cores(truth, length // 25, 2.0, per_run=3)
        given |= {
            "BOREHOLES": layer(found.boreholes, "PointZ"),
            "STRATA": layer(found.strata),
            "CORE": layer(found.core),
        }
        given["ROCK_TESTS"] = layer(found.rock_tests.sample(2 * length, random_state=0))
    path = f"{folder}/dem_{length}.tif"
    raster = gdal.GetDriverByName("GTiff").Create(path, length // 10 + 20, 20, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((EAST - 100, 10, 0, NORTH + 100, 0, -10))
    raster.GetRasterBand(1).WriteArray(np.full((20, length // 10 + 20), COVER + DIAMETER / 2))
    raster.FlushCache()
    line = make_layer([{"wkt": f"LineStringZ ({EAST} {NORTH} 0, {EAST + length} {NORTH} 0)"}], "LineStringZ")
    return {"ALIGNMENT": line, **given, "DEM": path, "DIAMETER": DIAMETER, "STEP": 5}


def measure(length, cores):
    with tempfile.TemporaryDirectory() as folder:
        start_qgis(folder)
        # A small run first, so that importing the libraries does not flatter the ratio.
        run("tunnel_stability", **inputs(500, cores, folder))
        given = inputs(length, cores, folder)
        start = time.process_time()
        stations = run("tunnel_stability", **given)["STATIONS"]
        seconds = time.process_time() - start
        assert stations.featureCount() == length // 5 + 1
        print(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, flush=True)


def compare(cores):
    found = []
    for length in (5_000, 50_000):
        done = subprocess.run(
            [sys.executable, __file__, str(length), str(cores)], stdout=subprocess.PIPE, text=True, check=True
        )
        found.append([float(word) for word in done.stdout.split()])
        count = 2 * length if cores else length // 5
        print(f"{length // 1000} km, {count} tests: {found[-1][0]:.1f} s of CPU, peak {found[-1][1]:.0f} MB")
    ratio = found[1][0] / found[0][0]
    print(f"Ten times the work takes {ratio:.1f} times as long (limit {MAX_RATIO})")
    return int(ratio > MAX_RATIO or found[1][1] > MAX_MEGABYTES[cores])


if __name__ == "__main__":
    sys.exit(measure(*map(int, sys.argv[1:])) if len(sys.argv) > 1 else max(map(compare, (0, 1))))
