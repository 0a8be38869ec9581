"""The map and the dock follow each other."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapTool, QgsRubberBand, QgsVertexMarker
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QObject, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ..core.colours import VERMILION
from ..core.tables.schema import FEATURE_ID, X, Y
from ..core.tables.tunnel import split_ids
from ..processing.layers.metres import reproject
from .desk import HOLE, STATION, TEST, Desk

#: A click this many pixels from a point hits it.
_REACH = 12
#: The map moves when the selection is outside this share of it.
_IN_VIEW = 0.9
#: Lengths of core have points, to tie a station to, and cannot be selected.
_CORE = "core"
_KINDS = {"boreholes": HOLE, "tests": TEST, "results": TEST, "stations": STATION}


class InspectTool(QgsMapTool):
    """A click inspects, whichever layer is active, and a drag pans."""

    clicked = pyqtSignal(QgsPointXY)

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self._pressed: Any = None
        self._panning = False
        self.setCursor(Qt.CursorShape.PointingHandCursor)

    def canvasPressEvent(self, event: Any) -> None:
        self._pressed = event.pixelPoint() if event.button() == Qt.MouseButton.LeftButton else None

    def canvasMoveEvent(self, event: Any) -> None:
        if self._pressed is not None and (self._panning or (event.pixelPoint() - self._pressed).manhattanLength() > 4):
            self._panning = True
            self.canvas().panAction(event)

    def canvasReleaseEvent(self, event: Any) -> None:
        pressed, panning, self._pressed, self._panning = self._pressed, self._panning, None, False
        if panning:
            self.canvas().panActionEnd(event.pixelPoint())
        elif pressed is not None:
            self.clicked.emit(event.mapPoint())


class MapLink(QObject):
    """Rings the selection on the map, and ties a station to its tests. The layers' own selections stay the user's."""

    def __init__(self, desk: Desk, canvas: QgsMapCanvas) -> None:
        super().__init__(desk)
        self.desk, self.canvas = desk, canvas
        self.tool = InspectTool(canvas)
        self.marker = QgsVertexMarker(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setIconSize(22)
        self.marker.setPenWidth(3)
        self.marker.setColor(QColor(VERMILION))
        self.marker.hide()
        self.ties = QgsRubberBand(canvas)
        self.ties.setColor(QColor(VERMILION))
        self.ties.setWidth(2)
        self._shown = False
        self._earlier: QgsMapTool | None = None
        self._points: dict[str, pd.DataFrame] = {}
        self._watched: list[Any] = []
        self.tool.clicked.connect(self.inspect)
        desk.loaded.connect(self._renew)
        desk.moved.connect(self._follow)
        canvas.destinationCrsChanged.connect(self._renew)

    def show(self, shown: bool) -> None:
        self._shown = shown
        if not shown:
            self.use_tool(False)
        self._mark()

    def use_tool(self, wanted: bool = True) -> None:
        """Have clicks on the map come to the dock, or give them back to the tool that had them."""
        current = self.canvas.mapTool()
        if wanted and current is not self.tool:
            self._earlier = current
            self.canvas.setMapTool(self.tool)
        elif not wanted and current is self.tool:
            self.canvas.unsetMapTool(self.tool)
            if self._earlier is not None and not sip.isdeleted(self._earlier):
                self.canvas.setMapTool(self._earlier)

    def close(self) -> None:
        self._unwatch()
        if not sip.isdeleted(self.canvas):
            self.canvas.destinationCrsChanged.disconnect(self._renew)
            self.use_tool(False)
            for item in (self.marker, self.ties):
                self.canvas.scene().removeItem(item)
            self.tool.deleteLater()

    def _unwatch(self) -> None:
        for connection in self._watched:
            with suppress(RuntimeError, TypeError):
                QObject.disconnect(connection)
        self._watched = []

    def _renew(self) -> None:
        self._unwatch()
        self._points, desk = {}, self.desk
        for table in _KINDS:
            layer = desk.project.mapLayer(desk.site.layers.get(table, "")) if desk.site else None
            if layer is not None:
                self._watched.append(layer.selectionChanged.connect(partial(self._selected, table)))
        self._mark()

    def points(self, kind: str) -> pd.DataFrame:
        """Where the tests, holes or stations are on the map, indexed by what ``Desk.select`` takes."""
        if kind not in self._points:
            data = self.desk.data
            tables = {TEST: data.tests_table, HOLE: "boreholes", STATION: "stations", _CORE: "core_values"}
            layer = data.layers.get(tables[kind])
            frame = pd.DataFrame({X: [], Y: []}, dtype=float)
            if layer is not None:
                frame = layer.frame[[X, Y]].copy()
                if kind != STATION:
                    names = layer.frame["hole_id" if kind == HOLE else "test_id"]
                    frame.index = list(data.review.rows) if kind == TEST else names
                target = self.canvas.mapSettings().destinationCrs()
                frame = reproject(frame, layer.crs, target, self.desk.project.transformContext()).dropna()
            self._points[kind] = frame[frame.index.notna() & ~frame.index.duplicated()]
        return self._points[kind]

    def _point(self, kind: str, which: Any) -> QgsPointXY | None:
        points = self.points(kind)
        return QgsPointXY(points.at[which, X], points.at[which, Y]) if which in points.index else None

    def inspect(self, point: QgsPointXY) -> None:
        """Select what is nearest to a click. A hole wins over the tests beneath it and the stations that pass it."""
        pixel, hits = self.canvas.mapUnitsPerPixel(), []
        for kind, favour in ((HOLE, _REACH / 2), (TEST, _REACH / 4), (STATION, 0)):
            points = self.points(kind)
            if len(points):
                distance = np.hypot(points[X] - point.x(), points[Y] - point.y()) / pixel
                # On a map zoomed far in, a click on the tunnel between two stations still means one of them.
                spacing = np.hypot(points[X].diff(), points[Y].diff()).median() / pixel if kind == STATION else 0
                if distance.min() <= np.fmax(_REACH, 0.6 * spacing):
                    hits.append((distance.min() - favour, kind, distance.idxmin()))
        if hits:
            _, kind, which = min(hits)
            self.desk.select(kind, int(which) if kind == STATION else which, bring=True)

    def _selected(self, table: str, chosen: list[int], *_: Any) -> None:
        """A feature selected with QGIS's own tools, or in an attribute table."""
        data, kind = self.desk.data, _KINDS[table]
        if not self._shown or table not in data.layers:
            return
        rows = data.frame(table)
        rows = rows[rows[FEATURE_ID].isin(chosen)]
        if len(rows):
            name = rows["hole_id" if kind == HOLE else "test_id"].iloc[0] if kind != STATION else None
            self.desk.select(kind, int(rows.index[0]) if kind == STATION else name, bring=True)

    def _mark(self) -> QgsPointXY | None:
        desk, point = self.desk, None
        if self._shown:
            point = self._point(desk.focus, {TEST: desk.test, HOLE: desk.hole, STATION: desk.station}[desk.focus])
            if point is None and desk.focus != STATION:
                point = self._point(HOLE, desk.hole)
        self.marker.setVisible(point is not None)
        self.ties.reset()
        if point is not None:
            self.marker.setCenter(point)
        if point is not None and desk.focus == STATION:
            keys = split_ids(desk.data.frame("stations")["tests"].iloc[desk.station])
            ends = [self._point(TEST, key) or self._point(_CORE, key) for key in keys]
            self.ties.setToGeometry(QgsGeometry.fromMultiPolylineXY([[point, end] for end in ends if end]), None)
        return point

    def _follow(self) -> None:
        point, view = self._mark(), self.canvas.extent()
        view.scale(_IN_VIEW)
        if point is not None and not view.contains(point):
            self.canvas.setCenter(point)
            self.canvas.refresh()
