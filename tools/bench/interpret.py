"""Full interpretation of a GeoPackage against the time QGIS takes just to read its readings, and at ten times the size.

Every generated test yields and has three loops, so each gets every analysis.
"""

from __future__ import annotations

import resource
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

import numpy as np
from osgeo import ogr

from rockstrain.core.example.curves import Procedure, constant_strength_ground, frictional_ground, generate_record

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))
TESTS, READINGS, SIGMA_H = 1000, 600, 0.4
MAX_RATIO, MAX_GROWTH, MAX_GIGABYTES = 3, 12, 2
SCHEMA = {
    "tests": {"test_id": ogr.OFTString, "hole_id": ogr.OFTString, "depth_m": ogr.OFTReal, "sigma_h_mpa": ogr.OFTReal},
    "readings": {
        "test_id": ogr.OFTString,
        "seq": ogr.OFTInteger,
        "pressure_mpa": ogr.OFTReal,
        "radius_mm": ogr.OFTReal,
    },
}


def write_site(path: Path, count: int) -> None:
    package = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
    for table, fields in SCHEMA.items():
        layer = package.CreateLayer(table, geom_type=ogr.wkbNone)
        for name, kind in fields.items():
            layer.CreateField(ogr.FieldDefn(name, kind))
    del layer, package
    rng = np.random.default_rng(0)
    with closing(sqlite3.connect(path)) as database, database:
        for number in range(count):
            py, name = rng.uniform(2, 6), f"T{number}"
            ground = frictional_ground(py / 1.3, 30, SIGMA_H) if number % 2 else constant_strength_ground(py, SIGMA_H)
            procedure = Procedure(2.3 * py, 0.2 * py, [1.3 * py, 1.6 * py, 1.9 * py], readings=310)
            record = generate_record(rng.uniform(100, 1500), ground, procedure, rng)
            rows = zip([name] * READINGS, range(READINGS), record.pressure.tolist(), record.radius.tolist())
            database.execute("INSERT INTO tests VALUES (NULL, ?, 'H', 30, ?)", (name, SIGMA_H))
            database.executemany("INSERT INTO readings VALUES (NULL, ?, ?, ?, ?)", rows)


def measure(path: str) -> None:
    """Print the CPU seconds of reading and of interpreting, the tests that yielded, and the peak memory in GB."""
    from qgis.core import QgsVectorLayer
    from qgis_support import run, start_qgis

    import rockstrain.core.pressuremeter.batch  # noqa: F401 (imported once in a session, so not timed)

    start_qgis(Path(path).parent / "profile")
    readings = QgsVectorLayer(f"{path}|layername=readings")
    started = time.process_time()
    for feature in readings.getFeatures():
        feature.attributes()
    read = time.process_time()
    outputs = {name: Path(path).with_suffix(f".{name}.gpkg") for name in ("RESULTS", "LOOPS")}
    made = run("interpret", TESTS=f"{path}|layername=tests", READINGS=readings, **outputs)
    done = time.process_time()
    yielded = sum(feature["status"] == "yielded" for feature in made["RESULTS"].getFeatures())
    print(read - started, done - read, yielded, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**20)


def main(sizes: list[int]) -> int:
    times, missed = [], False
    with tempfile.TemporaryDirectory() as folder:
        for count in sizes:
            path = Path(folder) / f"site{count}.gpkg"
            write_site(path, count)
            command = [sys.executable, __file__, str(path)]
            printed = subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout
            read, interpret, yielded, memory = map(float, printed.split())
            times.append(interpret)
            missed |= interpret / read > MAX_RATIO or memory > MAX_GIGABYTES
            print(
                f"{count:,} tests of {READINGS} readings ({yielded:,.0f} yielded): reading {read:.1f} s, "
                f"interpret {interpret:.1f} s, ratio {interpret / read:.2f} (target {MAX_RATIO}), "
                f"{memory:.2f} GB (target {MAX_GIGABYTES})"
            )
    print(f"Ten times the tests take {times[-1] / times[0]:.1f} times as long (target {MAX_GROWTH})")
    return int(missed or times[-1] / times[0] > MAX_GROWTH)


if __name__ == "__main__":
    sys.exit(measure(sys.argv[1]) if sys.argv[1:] else main([TESTS, 10 * TESTS]))
