"""How tunnel_stability scales: 50 km over 10,000 tests against 5 km over 1,000, at 5 m steps, on generated ground.

Each size runs the whole algorithm in QGIS in a process of its own, with half the tests bounds, a 10 m terrain model
and all three outputs. Exits with 1 if the CPU time grows more than 12 times or the process passes 1 GB.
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

from rockstrain.core.example.random_ground import COVER, DIAMETER, RandomGround
from rockstrain.core.tables.schema import X, Y, Z

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests" / "support"))
from qgis_support import make_layer, run, start_qgis

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
EAST, NORTH = 400_000, 300_000
MAX_RATIO, MAX_MEGABYTES = 12, 1000


def inputs(length, folder):
    frame = RandomGround(0, length=length).investigate(length // 25, 5, bounds=0.5)
    frame["wkt"] = [f"PointZ ({EAST + x} {NORTH + y} {z})" for x, y, z in frame[[X, Y, Z]].to_numpy()]
    records = frame.drop(columns=[X, Y, Z]).astype(object).where(frame.notna(), None).to_dict("records")
    path = f"{folder}/dem_{length}.tif"
    raster = gdal.GetDriverByName("GTiff").Create(path, length // 10 + 20, 20, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((EAST - 100, 10, 0, NORTH + 100, 0, -10))
    raster.GetRasterBand(1).WriteArray(np.full((20, length // 10 + 20), COVER + DIAMETER / 2))
    raster.FlushCache()
    line = make_layer([{"wkt": f"LineStringZ ({EAST} {NORTH} 0, {EAST + length} {NORTH} 0)"}], "LineStringZ")
    return {"ALIGNMENT": line, "RESULTS": make_layer(records, "PointZ"), "DEM": path, "DIAMETER": DIAMETER, "STEP": 5}


def measure(length):
    with tempfile.TemporaryDirectory() as folder:
        start_qgis(folder)
        # A small run first, so that importing the libraries does not flatter the ratio.
        run("tunnel_stability", **inputs(250, folder))
        given = inputs(length, folder)
        start = time.process_time()
        stations = run("tunnel_stability", **given)["STATIONS"]
        seconds = time.process_time() - start
        assert stations.featureCount() == length // 5 + 1
        print(seconds, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024, flush=True)


def main():
    found = []
    for length in (5_000, 50_000):
        done = subprocess.run([sys.executable, __file__, str(length)], stdout=subprocess.PIPE, text=True, check=True)
        found.append([float(word) for word in done.stdout.split()])
        print(f"{length // 1000} km, {length // 5} tests: {found[-1][0]:.1f} s of CPU, peak {found[-1][1]:.0f} MB")
    ratio = found[1][0] / found[0][0]
    print(f"Ten times the work takes {ratio:.1f} times as long (limit {MAX_RATIO})")
    return int(ratio > MAX_RATIO or found[1][1] > MAX_MEGABYTES)


if __name__ == "__main__":
    sys.exit(measure(int(sys.argv[1])) if len(sys.argv) > 1 else main())
