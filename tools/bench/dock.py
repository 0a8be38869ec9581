"""How long the dock takes to show the next test, and to redraw after a drag, on the Forth Replacement Crossing.

Each figure is the CPU time from a key or the mouse to the painted widget, storing the pick included.
The run fails if the median of any action is over the limit. Single actions over it are counted.
"""

from __future__ import annotations

import os
import statistics
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, Callable

sys.path.insert(0, str(Path(__file__).resolve().parents[2] / "tests" / "support"))
os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

LIMIT_S = 0.2
TABS = {"Curve": 0, "Fits": 1, "Borehole": 2, "Section": 4, "Stiffness": 5, "Py–depth": 6, "ε0–E": 7}


def screen_forth(source: Path, package: Path) -> None:
    """The crossing is a bridge, so the tunnel is a trial line 35 m below its holes."""
    from qgis_support import make_layer, run

    line = make_layer([{"wkt": "LineStringZ (311590 678830 -35, 312020 680000 -35, 312340 680850 -35)"}], "LineStringZ")
    ground = make_layer([{"chainage_m": at, "ground_level_m": 0.0} for at in (0.0, 2200.0)])
    given = {"ALIGNMENT": line, "GROUND_TABLE": ground, "DIAMETER": 10}
    run("screen_site", INPUT=source, CRS="EPSG:27700", **given, OUTPUT=package, LOAD=False)


def cost(action: Callable[..., Any], *arguments: Any) -> float:
    started = time.process_time()
    action(*arguments)
    return time.process_time() - started


def show(name: str, times: list[float]) -> float:
    """Prints a row, and returns its median."""
    middle, worst = statistics.median(times), max(times)
    over = sum(spent > LIMIT_S for spent in times)
    print(f"{name:<28} median {middle:.3f} s ({middle / LIMIT_S:.2f} of the limit), worst {worst:.3f} s, ", end="")
    print(f"{over} of {len(times)} over {LIMIT_S} s", flush=True)
    return middle


def measure(package: Path) -> float:
    """The median of the slowest action."""
    from dock_support import Desktop
    from qgis.PyQt.QtCore import Qt

    from rockstrain.processing.site.project import show_site

    app = Desktop()
    show_site(app.project, package)
    print(f"Reading the site, in the background: {cost(app.settle):.2f} s")
    order, medians = app.desk.order, []
    for name, tab in TABS.items():
        app.desk.select("test", order[0])
        app.tab(tab)
        medians.append(show(f"Next test, tab {name}", [cost(app.key, Qt.Key.Key_Down) for _ in order[1:]]))
    app.tab(0)
    drags: dict[str, list[float]] = {"pick_py_mpa": [], "pick_to_mpa": []}
    for test in order:
        app.desk.select("test", test)
        app.settle()
        for field in (field for field in drags if field in app.curve.view.handles):
            drags[field].append(cost(app.drag_handle, field, 0.85 * app.curve.view.handles[field]))
    medians.append(show("Drag of Py", drags["pick_py_mpa"]))
    medians.append(show("Drag of the straight part", drags["pick_to_mpa"]))
    app.desk.select("test", order[0])
    medians.append(show("Accept and go on", [cost(app.key, Qt.Key.Key_A) for _ in order]))
    app.close()
    return max(medians)


def main() -> None:
    from qgis_support import start_qgis
    from real_data import DATA

    source = DATA / "ags" / "DB9E33D5.ags"
    if not source.exists():
        print("Skipped: set ROCKSTRAIN_DATA to the folder that holds ags/DB9E33D5.ags.")
        return
    with tempfile.TemporaryDirectory() as folder:
        start_qgis(folder)
        screen_forth(source, Path(folder) / "forth.gpkg")
        slowest = measure(Path(folder) / "forth.gpkg")
    sys.stdout.flush()
    # QGIS 3.22 crashes if Python takes it apart on the way out.
    os._exit(int(slowest > LIMIT_S))


if __name__ == "__main__":
    main()
