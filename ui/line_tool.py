"""Drawing a tunnel's line on the map, with no layer and no editing mode."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..core.colours import VERMILION


class LineTool(QgsMapTool):
    """A click adds a point. A right click, a double click or Enter ends the line, and Backspace takes a point back."""

    #: The line, in the map's CRS.
    drawn = pyqtSignal(QgsGeometry)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self.band = QgsRubberBand(canvas)
        self.band.setColor(QColor(VERMILION))
        self.band.setWidth(3)
        self._points: list[QgsPointXY] = []
        self._earlier: QgsMapTool | None = None

    def begin(self) -> None:
        self._earlier, self._points = self.canvas().mapTool(), []
        self.band.reset()
        self.canvas().setMapTool(self)
        self.canvas().setFocus()

    def end(self) -> None:
        """Give the map back to the tool that had it."""
        if self.canvas().mapTool() is self:
            self.canvas().unsetMapTool(self)
            if self._earlier is not None and not sip.isdeleted(self._earlier):
                self.canvas().setMapTool(self._earlier)

    def deactivate(self) -> None:
        if self._points:
            self._points = []
            self.band.reset()
        super().deactivate()

    def canvasMoveEvent(self, event: Any) -> None:
        if self._points:
            self._show(event.mapPoint())

    def canvasReleaseEvent(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._finish()
        elif event.button() == Qt.MouseButton.LeftButton and event.mapPoint() not in self._points[-1:]:
            self._points.append(event.mapPoint())
            self._show()

    def canvasDoubleClickEvent(self, event: Any) -> None:
        self._finish()

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._finish()
        elif event.key() == Qt.Key.Key_Escape:
            self.end()
        elif event.key() in (Qt.Key.Key_Backspace, Qt.Key.Key_Delete):
            del self._points[-1:]
            self._show()
            # So QGIS does not take the key as 'delete the selected features'.
            event.ignore()

    def _show(self, *more: QgsPointXY) -> None:
        self.band.setToGeometry(QgsGeometry.fromPolylineXY([*self._points, *more]), None)

    def _finish(self) -> None:
        if len(self._points) > 1:
            self._show()
            line, self._points = QgsGeometry.fromPolylineXY(self._points), []
            self.end()
            self.drawn.emit(line)

    def close(self) -> None:
        self.end()
        self.canvas().scene().removeItem(self.band)
        self.deleteLater()
