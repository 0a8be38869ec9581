"""Our closure beside 14 monitored sections of a tunnel in flysch (Terron-Almenara and Panthi, 2025).

Each section is screened from its GSI and σci alone, with every default. Nothing is tuned, and there is no target.
"""

import logging
import sys
from pathlib import Path

import numpy as np
import pandas as pd

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests" / "support"))

from real_data import DATA

from rockstrain.core.progress import PythonLog
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.alignment import Alignment
from rockstrain.core.tunnel.investigation import Investigation
from rockstrain.core.tunnel.route import Route
from rockstrain.core.tunnel.screening import Options, screen_route

#: The table does not give the support, so take a usual ring, in metres, placed where the measurements began.
RING = 0.2


def predicted(section):
    """Millimetres from wall to wall after the first measurement: unsupported, and with the ring."""
    line = Alignment.from_lines("A", [[(0, 0, 1), (10, 0, 1)]])
    route = Route((line,), 2 * section.radius_m, lambda xy: np.full(len(xy), 1 + section.cover_m + section.radius_m))
    core = {"hole_id": "A", "depth_m": section.cover_m, "ucs_mpa": section.sigma_ci_mpa, "gsi": section.gsi}
    given = Investigation(rock_tests=pd.DataFrame([{**core, X: 0, Y: 0, Z: 1}]))
    options = Options(lining_thickness=RING, face_distance=section.face_distance_m)
    station = screen_route(route, RESULTS.frame(), options, PythonLog(), given=given).stations.iloc[0]
    return [
        20 * section.radius_m * (station[name] - station["placed_pct"]) for name in ("conv_pct", "closure_pct")
    ], station


def main():
    path = DATA / "rock-sites" / "albania-flysch.csv"
    if not path.exists():
        print("The monitored sections are not here; set ROCKSTRAIN_DATA.")
        return
    logging.disable()
    print(
        "| Chainage | GSI | σci MPa | Measured mm | Unsupported mm | With the ring mm | E MPa: ours / back-calculated |"
    )
    print("|---" * 7 + "|")
    ratios = []
    for row in pd.read_csv(path).itertuples():
        (free, held), station = predicted(row)
        ratios.append((free / row.convergence_mm, held / row.convergence_mm, station["e_mpa"] / row.erm_mpa))
        given = f"{row.chainage_m} | {row.gsi} | {row.sigma_ci_mpa} | {row.convergence_mm}"
        print(f"| {given} | {free:.0f} | {held:.0f} | {station['e_mpa']:.0f} / {row.erm_mpa} |")
    print(
        "Ours over theirs, median: unsupported {:.2f}, with the ring {:.2f}, E {:.2f}".format(*np.nanmedian(ratios, 0))
    )


if __name__ == "__main__":
    main()
