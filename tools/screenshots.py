"""Takes the tutorial's screenshots: installs the ZIP in an empty profile and drives QGIS desktop on the example site.

    .venv/bin/python tools/screenshots.py docs/images [--language ja] [--dark] [--all]

It needs xvfb-run and pdftoppm. The desktop runs this same file, and finds the folder in its environment.
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import time
import traceback
import zipfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Callable

#: A small laptop's screen.
WIDTH, HEIGHT = 1366, 768
TABS = ("curve", "fits", "borehole", "station", "section", "stiffness", "depth", "strain", "rock")
TUTORIAL = ("tunnel_map", "review", "fits", "borehole", "station", "section", "report")
#: Few colours keep the files small.
COLOURS = 128
LONGEST_RUN_S = 1500
SETTINGS = """[PythonPlugins]
rockstrain=true
processing=true
[locale]
overrideFlag=true
userLocale={language}
[UI]
UITheme={theme}
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""

#: Each step gives what to wait for before the next.
Steps = Iterator[Callable[[], bool]]


def pause(seconds: float = 1.0) -> Callable[[], bool]:
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end


def photograph(widget: Any, path: Path) -> Steps:
    from qgis.utils import iface

    yield pause()
    yield lambda: not iface.mapCanvas().isDrawing()
    iface.messageBar().clearWidgets()
    yield pause()
    yield lambda: not iface.mapCanvas().isDrawing()
    widget.grab().save(str(path))


def drag_py(view: Any, pixels: int) -> None:
    from qgis.PyQt.QtCore import QEvent, QPointF, Qt
    from qgis.PyQt.QtGui import QMouseEvent
    from qgis.PyQt.QtWidgets import QApplication

    start, left = view.handle_point("pick_py_mpa"), Qt.MouseButton.LeftButton
    for kind, point in (
        (QEvent.Type.MouseButtonPress, start),
        (QEvent.Type.MouseButtonRelease, start + QPointF(0, pixels)),
    ):
        QApplication.sendEvent(view, QMouseEvent(kind, point, point, left, left, Qt.KeyboardModifier.NoModifier))


def tour(folder: Path) -> Steps:
    from qgis import processing
    from qgis.core import QgsProject, QgsRectangle
    from qgis.PyQt.QtWidgets import QDockWidget
    from qgis.utils import iface, plugins

    from rockstrain.core.example.terrain import ORIGIN

    def look(west: float, east: float) -> None:
        iface.mapCanvas().setExtent(QgsRectangle(ORIGIN[0] + west, ORIGIN[1] - 250, ORIGIN[0] + east, ORIGIN[1] + 150))
        iface.mapCanvas().refresh()

    window, menu = iface.mainWindow(), plugins["rockstrain"].menu
    window.setGeometry(0, 0, WIDTH, HEIGHT)
    window.findChild(QDockWidget, "Browser").hide()
    menu.open_example()
    yield lambda: menu.task is None and bool(QgsProject.instance().mapLayers())
    yield pause()
    look(-60, 2060)
    yield from photograph(window, folder / "tunnel_map.png")

    window.findChild(QDockWidget, "Layers").hide()
    menu.review.action.trigger()
    dock = menu.review.dock
    desk = dock.desk
    yield lambda: bool(desk.order) and not desk.busy
    look(200, 1300)
    for _ in range(4):
        dock.accept.click()
    desk.select("test", min(name for name in desk.data.frame("results")["test_id"] if name.startswith("BH-06")))
    yield pause(3)
    drag_py(dock.stack.widget(0).view, 5)
    yield from photograph(window, folder / "review.png")
    dock.bar.refresh.click()
    yield lambda: dock.bar.job is None and not desk.busy
    stations = desk.data.frame("stations")
    for number, name in enumerate(TABS):
        at_station = name in ("station", "section")
        desk.select(*(("station", int(stations["ratio"].idxmin())) if at_station else ("test", desk.test)))
        dock.tabs.setCurrentIndex(number)
        yield from photograph(dock, folder / f"{name}.png")
        if "unexpectedly" in dock.stack.currentWidget().view.message:
            raise RuntimeError(dock.stack.currentWidget().view.message)

    tables = ("results", "readings", "stations", "boreholes", "strata", "gaps", "loops", "strength")
    tables += ("routes", "checks", "left_out", "core_values", "support_reaches")
    layers = {table.upper(): desk.site.source(table) for table in tables}
    processing.run("rockstrain:report", {**layers, "MAX_SHEETS": 1, "OUTPUT": str(folder / "report.pdf")})


def run_in_desktop(folder: Path) -> None:
    from qgis.PyQt.QtCore import QTimer

    steps = tour(folder)

    def advance(ready: Callable[[], bool]) -> None:
        try:
            waiting = next(steps) if ready() else ready
        except StopIteration:
            os._exit(0)
        except Exception:
            os.write(2, traceback.format_exc().encode())
            os._exit(1)
        QTimer.singleShot(100, lambda: advance(waiting))

    QTimer.singleShot(0, lambda: advance(pause()))


def start_desktop(scratch: Path, language: str, dark: bool) -> None:
    script, profile = Path(__file__).resolve(), scratch / "profiles" / "default"
    built = subprocess.check_output([sys.executable, script.with_name("make_zip.py"), scratch], text=True)
    with zipfile.ZipFile(built.strip()) as package:
        package.extractall(profile / "python" / "plugins")
    (profile / "QGIS").mkdir()
    settings = SETTINGS.format(language=language, theme="Night Mapping" if dark else "default")
    (profile / "QGIS" / "QGIS3.ini").write_text(settings)
    # QGIS takes its Python from the PATH, and must not find one that knows the checkout.
    environment = {name: value for name, value in os.environ.items() if not name.startswith(("PYTHON", "VIRTUAL"))}
    environment.update(PATH="/usr/bin:/bin", QT_QPA_PLATFORM="xcb", ROCKSTRAIN_SCREENSHOTS=str(scratch))
    # QGIS marks every layer in its temporary folder, so that folder must not hold the profile.
    (scratch / "temporary").mkdir()
    environment.update(TMPDIR=str(scratch / "temporary"))
    screen = ["xvfb-run", "--auto-servernum", f"--server-args=-screen 0 {WIDTH}x{HEIGHT}x24"]
    desktop = [shutil.which("qgis.bin") or "qgis", "--nologo", "--noversioncheck", "--lang", language]
    command = [*screen, "timeout", str(LONGEST_RUN_S), *desktop, "--profiles-path", str(scratch), "--code", str(script)]
    subprocess.run(command, env=environment, cwd=scratch, check=True)


def main() -> None:
    from PIL import Image

    parser = argparse.ArgumentParser(description="Take the tutorial's screenshots in QGIS desktop.")
    parser.add_argument("folder", type=Path)
    parser.add_argument("--language", default="en_US", help="as QGIS names it, such as ja")
    parser.add_argument("--dark", action="store_true", help="use the theme Night Mapping")
    parser.add_argument("--all", action="store_true", help="keep every tab, not only the tutorial's")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        scratch = Path(name)
        start_desktop(scratch, options.language, options.dark)
        subprocess.run(["pdftoppm", "-png", "-r", "75", "-singlefile", "report.pdf", "report"], cwd=scratch, check=True)
        for picture in sorted(scratch.glob("*.png")):
            if options.all or picture.stem in TUTORIAL:
                reduced = Image.open(picture).convert("RGB").quantize(COLOURS, Image.FASTOCTREE, dither=Image.NONE)
                reduced.save(options.folder / picture.name, optimize=True)
                print(options.folder / picture.name)


if "ROCKSTRAIN_SCREENSHOTS" in os.environ:
    run_in_desktop(Path(os.environ["ROCKSTRAIN_SCREENSHOTS"]))
elif __name__ == "__main__":
    main()
