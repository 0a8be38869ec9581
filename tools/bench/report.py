"""The report's CPU time against that of an earlier version, in one run: report.py [COMMIT]

Each version imports, interprets and reports the same input in its own process, by turns, and its best round counts.
The target is a third of the time. The earlier version comes from this repository's history.
"""

import csv
import json
import os
import subprocess
import sys
import tempfile
import time
from importlib import util
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
REAL = Path(os.environ.get("ROCKSTRAIN_DATA") or ROOT.parent / "shared" / "data") / "ags" / "DB9E33D5.ags"
#: The last release whose plots were drawn by matplotlib's own axes.
EARLIER = "abafeaf"
TESTS, ROUNDS, TARGET = 60, 5, 3


def generate(folder):
    import numpy as np

    from rockstrain.core.example.curves import Procedure, frictional_ground, generate_record

    rng = np.random.default_rng(1)
    tables = {"tests": [("test_id", "hole_id", "depth_m")], "readings": [("test_id", "pressure_mpa", "radius_mm")]}
    for number in range(TESTS):
        name, depth = f"T{number}", 20.0 + 10 * (number % 6)
        tables["tests"].append((name, f"BH-{number // 6}", depth))
        record = generate_record(400, frictional_ground(1.5, 25, 0.0107 * depth), Procedure(6, 0.3, [3.5, 4.5]), rng)
        tables["readings"] += [(name, *reading) for reading in zip(record.pressure, record.radius)]
    for name, rows in tables.items():
        with (folder / f"{name}.csv").open("w", newline="") as file:
            csv.writer(file).writerows(rows)


def measure(tree, folder):
    """Prints the seconds and the megabytes of each report that the version in this tree makes."""
    spec = util.spec_from_file_location("rockstrain", tree / "__init__.py")
    sys.modules["rockstrain"] = util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["rockstrain"])
    sys.path.append(str(tree / "tests" / "support"))
    from qgis_support import run, start_qgis

    start_qgis(folder / "profile")
    sites = {f"{TESTS} generated tests": {name.upper(): folder / f"{name}.csv" for name in ("tests", "readings")}}
    if REAL.exists():
        sites[REAL.name] = run("import_ags", INPUT=REAL, CRS="EPSG:27700")
    found = {}
    for name, site in sites.items():
        made = run("interpret", TESTS=site["TESTS"], READINGS=site["READINGS"])
        given = {"RESULTS": made["RESULTS"], "LOOPS": made["LOOPS"], "READINGS": site["READINGS"]}
        if not found:
            # The libraries and the fonts load once, whatever the version.
            run("report", OUTPUT=folder / "report.pdf", MAX_SHEETS=1, **given)
        for path in (folder / "report.html", folder / "report.pdf"):
            start = time.process_time()
            run("report", OUTPUT=path, **given)
            found[f"{name} | {path.suffix[1:].upper()}"] = time.process_time() - start, path.stat().st_size / 1e6
    print(json.dumps(found), flush=True)
    os._exit(0)


def main(commit=EARLIER):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (earlier := folder / "rockstrain").mkdir()
        archive = subprocess.run(["git", "-C", ROOT, "archive", commit], stdout=subprocess.PIPE, check=False)
        if archive.returncode:
            print(f"This needs a clone with the commit {commit}.")
            return 1
        subprocess.run(["tar", "-x", "-C", earlier], input=archive.stdout, check=True)
        generate(folder)
        rounds = {earlier: [], ROOT: []}
        for tree in [*rounds] * ROUNDS:
            output = subprocess.check_output([sys.executable, __file__, "--measure", tree, folder], text=True)
            rounds[tree].append(json.loads(output.splitlines()[-1]))
    print(f"| Input | Report | {commit} | Now | Times as fast |")
    gains = []
    for case in rounds[ROOT][0]:
        before, now = (min(own[case] for own in found) for found in rounds.values())
        gains.append(before[0] / now[0])
        print(
            "", case, *("{:.1f} s, {:.1f} MB".format(*own) for own in (before, now)), f"{gains[-1]:.1f}", "", sep=" | "
        )
    return int(min(gains) < TARGET)


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    sys.exit(measure(*map(Path, sys.argv[2:])) if sys.argv[1:2] == ["--measure"] else main(*sys.argv[1:]))
