"""Runs the main job from the ZIP, from a git clone and from the wheel, each installed outside the checkout."""

from __future__ import annotations

import json
import os
import sqlite3
import sys
import tempfile
import zipfile
from contextlib import closing
from pathlib import Path

from rockstrain.core.example.site import write_example
from rockstrain.core.example.terrain import DIAMETER

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests" / "support"))
from installs import ROOT, Profile, build_wheel, build_zip, call

_FROM_THE_WHEEL = """
import json, os, sys
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback
import rockstrain
assert rockstrain.__file__.startswith(sys.prefix)
app = QgsApplication([], False)
app.initQgis()
plugin = rockstrain.classFactory(None)
plugin.initProcessing()
algorithm = app.processingRegistry().createAlgorithmById("rockstrain:screen_site")
algorithm.run(json.loads(sys.argv[1]), QgsProcessingContext(), QgsProcessingFeedback(), catchExceptions=False)
os._exit(0)
"""


def from_zip(folder: Path, job: dict[str, str]) -> None:
    profile = Profile(folder / "profile")
    with zipfile.ZipFile(build_zip(folder)) as archive:
        archive.extractall(profile.plugins)
    profile.enable()
    profile.run("screen_site", **job)


def from_clone(folder: Path, job: dict[str, str]) -> None:
    profile = Profile(folder / "profile")
    call("git", "clone", "--quiet", ROOT, profile.plugins / "rockstrain")
    profile.enable()
    profile.run("screen_site", **job)


def from_wheel(folder: Path, job: dict[str, str]) -> None:
    python = folder / "venv" / "bin" / "python"
    call("/usr/bin/python3", "-m", "venv", "--system-site-packages", folder / "venv")
    call(python, "-m", "pip", "install", "--no-index", build_wheel(folder))
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(folder), "QT_QPA_PLATFORM": "offscreen"}
    call(python, "-I", "-c", _FROM_THE_WHEEL, json.dumps(job), cwd=folder, env=environment)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        files = write_example(Path(name) / "input")
        job = {"BOREHOLES": files.boreholes, "CURVES": files.curves, "STRATA": files.strata, "UNITS": files.geology}
        job.update(ALIGNMENT=files.alignment, DEM=files.terrain, DIAMETER=DIAMETER, LATERAL_RATIO=0.5)
        job.update(ROCK_TESTS=files.rock_tests, CORE=files.core, WATER=files.water)
        maps = []
        for title, install in (("ZIP", from_zip), ("git clone", from_clone), ("wheel", from_wheel)):
            folder = Path(name) / install.__name__
            folder.mkdir()
            install(folder, {key: str(value) for key, value in {**job, "OUTPUT": folder / "site.gpkg"}.items()})
            with closing(sqlite3.connect(folder / "site.gpkg")) as database:
                [(tests,)] = database.execute("SELECT count(*) FROM results")
                maps.append(dict(database.execute("SELECT class, round(sum(length_m)) FROM segments GROUP BY class")))
            print(f"{title}: {tests} tests; metres by class: {maps[-1]}", flush=True)
    if "critical" not in maps[0] or any(other != maps[0] for other in maps):
        raise SystemExit("The three installs do not give the same map. A clone holds only what is committed.")


if __name__ == "__main__":
    main()
