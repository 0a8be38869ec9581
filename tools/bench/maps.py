"""How the summaries, logs, gaps, reaches and section grow from 5 km with 1,000 tests to 50 km with 10,000.

The site is generated: a hole every 50 m with ten tests, and stations 5 m apart. Times are CPU time.
"""

import time

import numpy as np
import pandas as pd

from rockstrain.core.boreholes.checks import SiteToCheck, check_site
from rockstrain.core.boreholes.holes import gather_holes
from rockstrain.core.boreholes.logs import draw_logs
from rockstrain.core.boreholes.summary import summarise
from rockstrain.core.plots.section import section_figure
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.alignment import Alignment
from rockstrain.core.tunnel.coverage import Standard, find_gaps
from rockstrain.core.tunnel.evidence import usable_tests
from rockstrain.core.tunnel.reaches import watch_reaches
from rockstrain.core.tunnel.route import Route
from rockstrain.core.tunnel.section import build_sections
from rockstrain.core.tunnel.section_layers import section_layers


def timings(length):
    rng = np.random.default_rng(0)
    count = length // 50
    hole, depth = np.repeat(np.arange(count), 10), np.tile(np.arange(10.0, 110, 10), count)
    results = pd.DataFrame(
        {
            "test_id": [f"T{number}" for number in range(len(hole))],
            "hole_id": [f"H{number}" for number in hole],
            "depth_m": depth,
            "status": rng.choice(["yielded", "no_yield"], len(hole)),
            "e_mpa": rng.lognormal(6, 0.5, len(hole)),
            "eps0_pct": rng.lognormal(-1, 0.3, len(hole)),
            X: 25.0 + 50 * hole,
            Y: rng.uniform(-30, 30, count)[hole],
            Z: 100 - depth,
        }
    )
    route = Route((Alignment.from_lines("A", [[(0, 0, 20), (length, 0, 20)]]),), 10.0)
    stations = route.stations(5).assign(ground_level_m=100.0)
    stations["ratio"] = 2 * np.exp(np.sin(stations["chainage_m"] / 150))
    holes = gather_holes(None, results)
    jobs = {
        "summaries": lambda: summarise(list(holes["hole_id"]), results),
        "data check": lambda: check_site(SiteToCheck(holes, results)),
        "depth profiles": lambda: draw_logs(results, "e_mpa"),
        "gaps": lambda: find_gaps(route, usable_tests(results).tests, holes, Standard()),
        "reaches": lambda: watch_reaches(stations),
        "section layers": lambda: section_layers(build_sections(stations, results)),
        "section figure": lambda: section_figure(build_sections(stations, results)).canvas.draw(),
    }
    seconds = {}
    for name, job in jobs.items():
        start = time.process_time()
        job()
        seconds[name] = time.process_time() - start
    return seconds


if __name__ == "__main__":
    timings(500)
    small, large = timings(5_000), timings(50_000)
    for name, seconds in large.items():
        print(f"{name:15} {seconds:5.2f} s for 10,000 tests, {seconds / small[name]:4.1f} times as long as for 1,000")
