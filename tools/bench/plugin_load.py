"""How much loading the plugin adds to the start of QGIS. Each figure is the median of several new processes."""

from __future__ import annotations

import os
import statistics
import subprocess
import sys
import tempfile
import time

STARTS = 7
LIMIT_S = 0.1


def start_once() -> None:
    """Print the CPU time of starting QGIS, and of loading the plugin as the desktop does."""
    from qgis.core import QgsApplication
    from qgis.gui import QgisInterface  # noqa: F401 (the desktop has loaded this before any plugin)
    from qgis.PyQt.QtWidgets import QMainWindow, QMenu

    app = QgsApplication([], True)
    app.initQgis()
    window, menu = QMainWindow(), QMenu()

    class Desktop:
        def mainWindow(self) -> QMainWindow:
            return window

        def addPluginToVectorMenu(self, title: str, action: object) -> None:
            menu.addAction(action)

        def __getattr__(self, name: str) -> object:
            return lambda *arguments: None

    started = time.process_time()
    import rockstrain

    plugin = rockstrain.classFactory(Desktop())
    plugin.initGui()
    print(started, time.process_time() - started, len(plugin.provider.algorithms()), flush=True)
    os._exit(0)


def main() -> int:
    with tempfile.TemporaryDirectory() as profile:
        environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": profile, "QT_QPA_PLATFORM": "offscreen"}
        # An installed plugin is compiled once, at its first start, which is left out.
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        command = [sys.executable, __file__, "--once"]
        lines = [subprocess.run(command, env=environment, capture_output=True, check=True) for _ in range(STARTS + 1)]
    qgis, plugin, count = map(statistics.median, zip(*(map(float, line.stdout.split()) for line in lines[1:])))
    print(f"Starting QGIS's libraries, without the desktop: {qgis:.2f} s")
    print(f"Loading the plugin and its {count:.0f} algorithms: {plugin:.3f} s (limit {LIMIT_S} s)")
    print(f"Ratio: {plugin / qgis:.2f}")
    return int(plugin > LIMIT_S)


if __name__ == "__main__":
    sys.exit(start_once() if "--once" in sys.argv else main())
