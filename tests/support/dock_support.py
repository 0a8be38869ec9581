"""The real dock beside a real map canvas, driven by mouse and keyboard events, and a small generated site for it."""

import time

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEvent, QPointF, Qt
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QMainWindow
from qgis_support import make_layer
from tunnel_layers import EAST, NORTH

from rockstrain.core.example.curves import Procedure, constant_strength_ground, generate_record
from rockstrain.ui.dock import Dock

LEFT, NO_KEY = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
#: The easting and the true Py of each hole's test, at the tunnel's level. The wall of the last is disturbed.
HOLES = {"A": (100, 6.0), "B": (500, 4.0), "C": (900, 5.0)}


def site_layers():
    """Hand-made tests, without any field for picks, and their readings."""
    tests, readings = [], []
    for number, (hole, (x, py)) in enumerate(HOLES.items()):
        place = f"PointZ ({EAST + x} {NORTH + 30} 95)"
        tests.append({"test_id": f"{hole}1", "hole_id": hole, "depth_m": 105.0, "wkt": place})
        procedure = Procedure(top=2.2 * py, seated=(0.55 if hole == "C" else 0.15) * py, loops=[1.4 * py])
        record = generate_record(400, constant_strength_ground(py, 1.125), procedure, np.random.default_rng(number))
        for seq, pressure, radius in zip(record.seq, record.pressure, record.radius):
            readings.append({"test_id": f"{hole}1", "seq": int(seq), "pressure_mpa": pressure, "radius_mm": radius})
    return make_layer(tests, "PointZ", name="my tests"), make_layer(readings, name="my readings")


class Desktop:
    """A window of a laptop's size with the canvas and the dock."""

    def __init__(self):
        self.project, self.window, self.canvas = QgsProject.instance(), QMainWindow(), QgsMapCanvas()
        self.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:27700"))
        self.window.setCentralWidget(self.canvas)
        self.dock = Dock(self.canvas, self.project, self.window)
        self.desk, self.curve = self.dock.desk, self.dock.stack.widget(0)
        self.window.addDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, self.dock)
        self.window.resize(1366, 640)
        self.window.resizeDocks([self.dock], [680], Qt.Orientation.Horizontal)
        self.window.show()
        self.window.activateWindow()
        self.settle()

    def close(self):
        self.dock.close_down()
        self.project.clear()
        sip.delete(self.window)

    def settle(self):
        """Wait for the work in the background, and for the drawing."""
        deadline = time.monotonic() + 300
        QApplication.processEvents()
        while self.desk.busy or self.dock.bar.job is not None:
            assert time.monotonic() < deadline, "the dock never came to rest"
            time.sleep(0.02)
            QApplication.processEvents()
        for _ in range(3):
            QApplication.processEvents()

    def key(self, key, modifiers=NO_KEY):
        if not self.dock.isAncestorOf(QApplication.focusWidget()):
            self.dock.take_keys()
        QTest.keyClick(QApplication.focusWidget(), key, modifiers)
        self.settle()

    def choose(self, test):
        tree = self.dock.list.tree
        [item] = tree.findItems(test, Qt.MatchFlag.MatchExactly)
        QTest.mouseClick(tree.viewport(), LEFT, NO_KEY, tree.visualItemRect(item).center())
        self.settle()

    def tab(self, number):
        self.dock.tabs.setCurrentIndex(number)
        self.settle()
        return self.dock.stack.currentWidget()

    def drag(self, start, end, modifiers=NO_KEY, release=True):
        steps = [(QEvent.Type.MouseButtonPress, start), (QEvent.Type.MouseMove, (start + end) / 2)]
        steps += [(QEvent.Type.MouseMove, end)] + [(QEvent.Type.MouseButtonRelease, end)] * release
        for kind, point in steps:
            QApplication.sendEvent(self.curve.view, QMouseEvent(kind, point, point, LEFT, LEFT, modifiers))
        self.settle()

    def point(self, radius, pressure):
        return QPointF(*self.curve.view.to_widget(self.curve.view.axes, (radius, pressure))[0])

    def drag_handle(self, field, pressure, **options):
        start = self.curve.view.handle_point(field)
        rise = self.point(0, pressure).y() - self.point(0, self.curve.view.handles[field]).y()
        self.drag(start, start + QPointF(0, rise), **options)

    @property
    def notes(self):
        return self.dock.stack.currentWidget().notes.label.text()

    @property
    def notice(self):
        return self.dock.notice.text()
