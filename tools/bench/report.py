"""The cost of the report: CPU time against that of interpreting the same tests, and the size of its files."""

from __future__ import annotations

import os
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
from qgis.core import QgsApplication

from rockstrain.core.example.curves import Procedure, frictional_ground, generate_record
from rockstrain.core.pressuremeter.batch import interpret_site
from rockstrain.core.report.compose import compose
from rockstrain.core.report.parts import SiteToReport
from rockstrain.core.report.web_page import to_html
from rockstrain.processing.printing.pdf import write_pdf

TESTS, MANY = 60, 5000


def generated() -> tuple[pd.DataFrame, pd.DataFrame]:
    rng, tests, readings = np.random.default_rng(1), [], []
    for number in range(TESTS):
        name, depth = f"T{number}", 20.0 + 10 * (number % 6)
        tests.append({"test_id": name, "hole_id": f"BH-{number // 6}", "depth_m": depth})
        record = generate_record(400, frictional_ground(1.5, 25, 0.0107 * depth), Procedure(6, 0.3, [3.5, 4.5]), rng)
        readings.append(pd.DataFrame({"test_id": name, "pressure_mpa": record.pressure, "radius_mm": record.radius}))
    return pd.DataFrame(tests), pd.concat(readings)


def measure(what: str, site: SiteToReport, folder: Path, baseline: float) -> None:
    start = time.process_time()
    document = compose(site)
    composed = time.process_time() - start
    for name in ("report.html", "report.pdf"):
        path, start = folder / name, time.process_time()
        if path.suffix == ".pdf":
            write_pdf(document, str(path))
        else:
            path.write_text(to_html(document), encoding="utf-8")
        seconds, size = composed + time.process_time() - start, path.stat().st_size / 1e6
        print(f"{what}, {name}: {seconds:.1f} s, {seconds / baseline:.1f} times the interpretation, {size:.1f} MB")


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    app = QgsApplication([], False)
    tests, readings = generated()
    start = time.process_time()
    found = interpret_site(tests, readings)
    baseline = time.process_time() - start
    print(f"Interpreting {TESTS} generated tests: {baseline:.1f} s")
    many = found.results.sample(MANY, replace=True, random_state=1).assign(test_id=[f"T{at}" for at in range(MANY)])
    with tempfile.TemporaryDirectory() as folder:
        tables = {"results": found.results, "readings": readings, "loops": found.loops}
        measure(f"{TESTS} tests with curves", SiteToReport(tables), Path(folder), baseline)
        measure(f"{MANY} tests without curves", SiteToReport({"results": many}), Path(folder), baseline)
    del app


if __name__ == "__main__":
    main()
