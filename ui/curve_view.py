"""A test's curve under the mouse: handles to drag, readings to exclude, and zooming."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QPainter, QPen
from qgis.PyQt.QtWidgets import QWidget

from ..core.colours import BLUE, VERMILION
from ..core.pressuremeter.interpret import Interpretation
from .plot_view import REACH, PlotView, position
from .theme import themed

FROM, TO, PY = "pick_from_mpa", "pick_to_mpa", "pick_py_mpa"
#: The mouse must move this many pixels for a press to be a drag, so that a click never makes a pick.
_SLACK = 3
#: Handles stay this share of the highest pressure apart.
_APART = 0.01
_ZOOM_STEP = 1.25


@dataclass(frozen=True)
class _Drag:
    """``what`` is a handle's field, ``box`` or ``pan``."""

    what: str
    start: QPointF
    now: QPointF
    moved: bool = False


class CurveView(PlotView):
    #: Picks while a handle is held, and when it is let go. Empty picks end a drag that changed nothing.
    tried, dropped = pyqtSignal(dict), pyqtSignal(dict)
    #: The positions in the record of the readings that were clicked or boxed.
    boxed = pyqtSignal(object)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.axes: Axes | None = None
        self.found: Interpretation | None = None
        #: The ranges of the axes, which stay while one test is worked on.
        self.limits: tuple[Any, Any] | None = None
        self.excluding = False
        #: The pressure of each handle, by its field.
        self.handles: dict[str, float] = {}
        self._drag: _Drag | None = None
        self._grabbed: dict[str, float] = {}
        #: Whether the curve had a straight part when the drag began.
        self._lined = False
        self._hover: str | None = None
        # The handle follows every move of the mouse, and the fit as often as it can be drawn.
        self._follow = QTimer(self, singleShot=True, interval=15)
        self._follow.timeout.connect(self._catch_up)

    def take(self, axes: Axes | None, found: Interpretation | None, editable: bool) -> None:
        """Put the handles on a curve that has just been drawn."""
        self.axes, self.found = axes, found
        handles = _handles(found) if editable and found is not None else {}
        if self._drag is not None and self._drag.what in self.handles:
            # The other handles follow the trial fit, unless the drag itself is to set them or the trial has no line.
            fitted = handles if self._lined and found is not None and _straight(found) else {}
            handles = {**self.handles, **fitted, self._drag.what: self.handles[self._drag.what]}
        self.handles = handles

    def cancel_drag(self) -> None:
        drag, self._drag = self._drag, None
        self._follow.stop()
        if drag is not None:
            self.dropped.emit({})

    def handle_point(self, field: str) -> QPointF:
        """The ends of the straight part sit on the curve, and Py on its line at the right-hand edge."""
        if self.axes is None or self.found is None or not len((loading := _first_loading(self.found))[0]):
            return QPointF()
        pressure, frame = self.handles[field], self.frame_of(self.axes)
        x, y = self.to_widget(self.axes, (np.interp(pressure, *loading), pressure))[0]
        x = frame.right() - 16 if field == PY else min(max(x, frame.left()), frame.right())
        return QPointF(x, min(max(y, frame.top()), frame.bottom()))

    def _handle_at(self, point: QPointF) -> str | None:
        if self.excluding or self.axes is None:
            return None
        away = {field: self.handle_point(field) - point for field in self.handles}
        distance = {field: math.hypot(offset.x(), offset.y()) for field, offset in away.items()}
        nearest = min(distance, key=distance.__getitem__, default=None)
        if nearest is not None and distance[nearest] <= REACH + 4:
            return nearest
        return PY if PY in away and abs(away[PY].y()) <= REACH / 2 and away[PY].x() > -2 * REACH else None

    def paint_over(self, painter: QPainter) -> None:
        drag = self._drag
        if drag is not None and drag.what == "box":
            shade = themed(VERMILION)
            painter.setPen(QPen(shade, 1, Qt.PenStyle.DashLine))
            shade.setAlpha(40)
            painter.setBrush(shade)
            painter.drawRect(QRectF(drag.start, drag.now).normalized())
        for field in () if self.excluding else self.handles:
            self._paint_handle(painter, field, field == (drag.what if drag else self._hover))

    def _paint_handle(self, painter: QPainter, field: str, active: bool) -> None:
        if self.axes is None or self.found is None:
            return
        colour, centre = themed(VERMILION if field == PY else BLUE), self.handle_point(field)
        if active:
            frame = self.frame_of(self.axes)
            painter.setPen(QPen(colour, 1.2))
            painter.drawLine(QPointF(frame.left(), centre.y()), QPointF(frame.right(), centre.y()))
        # A hollow Py has no value yet.
        filled = active or (field == PY and self.found.yield_point is not None)
        paper = themed("white")
        paper.setAlpha(190)
        painter.setPen(QPen(colour, 2))
        painter.setBrush(colour if filled else paper)
        if field != PY:
            painter.drawEllipse(centre, 6, 6)
            return
        tag = QRectF(centre.x() - 15, centre.y() - 8, 30, 16)
        painter.drawRoundedRect(tag, 8, 8)
        painter.setPen(themed("white") if filled else colour)
        painter.drawText(tag, int(Qt.AlignmentFlag.AlignCenter), "Py")

    def mousePressEvent(self, event: Any) -> None:
        if self.axes is None or self._drag is not None:
            self.cancel_drag()
            return
        point, what = position(event), "pan"
        if event.button() == Qt.MouseButton.LeftButton:
            boxing = self.excluding or event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            what = "box" if boxing else self._handle_at(point) or "pan"
        self._drag, self._grabbed = _Drag(what, point, point), dict(self.handles)
        self._lined = self.found is not None and bool(_straight(self.found))

    def mouseMoveEvent(self, event: Any) -> None:
        point, drag = position(event), self._drag
        if drag is None:
            self._hover = self._handle_at(point)
            idle = Qt.CursorShape.CrossCursor if self.excluding else Qt.CursorShape.ArrowCursor
            self.setCursor(Qt.CursorShape.SizeVerCursor if self._hover else idle)
        elif self.axes is not None and (drag.moved or (point - drag.start).manhattanLength() > _SLACK):
            self._drag = replace(drag, now=point, moved=True)
            if drag.what == "pan":
                shift = np.subtract(self.to_data(self.axes, drag.now), self.to_data(self.axes, point))
                self._look(*(np.add(ends, by) for ends, by in zip(self._view(), shift)))
            elif drag.what != "box":
                self._move_handle(drag.what, self.to_data(self.axes, point)[1] - self.to_data(self.axes, drag.start)[1])
        self.update()

    def _move_handle(self, field: str, by: float) -> None:
        if self.found is None:
            return
        was, top = self._grabbed, self.found.p_max
        gap = _APART * top
        lowest = {FROM: 0.0, TO: was[FROM] + gap, PY: np.fmax(self.found.p_start, 0) + gap}[field]
        highest = was[TO] - gap if field == FROM else top
        self.handles[field] = float(min(float(f"{max(was[field] + by, lowest):.4g}"), highest))
        if not self._follow.isActive():
            self._follow.start()

    def _picks(self, field: str) -> dict[str, float]:
        """Without an automatic straight part, one end alone would not say where the other is."""
        return {name: self.handles[name] for name in ((field,) if self._lined else (FROM, TO))}

    def mouseReleaseEvent(self, event: Any) -> None:
        self.mouseMoveEvent(event)
        drag, self._drag = self._drag, None
        if drag is None or self.axes is None or self.found is None:
            return
        if drag.what == "box":
            self._choose_readings(drag, self.axes, self.found)
        elif drag.what != "pan" and drag.moved:
            self._follow.stop()
            self.dropped.emit(self._picks(drag.what))

    def _choose_readings(self, drag: _Drag, axes: Axes, found: Interpretation) -> None:
        across = found.record.radius if found.menard is None else found.menard.volume
        x, y = self.to_widget(axes, np.column_stack([across, found.record.pressure])).T
        if drag.moved:
            box = QRectF(drag.start, drag.now).normalized().intersected(self.frame_of(axes))
            chosen = np.flatnonzero((box.left() <= x) & (x <= box.right()) & (box.top() <= y) & (y <= box.bottom()))
        else:
            distance = np.nan_to_num(np.hypot(x - drag.start.x(), y - drag.start.y()), nan=np.inf)
            chosen = np.flatnonzero(distance <= min(distance.min(), REACH))
        if len(chosen):
            self.boxed.emit(chosen)

    def mouseDoubleClickEvent(self, event: Any) -> None:
        if self.excluding or self._handle_at(position(event)):
            self.mousePressEvent(event)
        else:
            self.limits = None
            self.dropped.emit({})

    def wheelEvent(self, event: Any) -> None:
        if self.axes is not None and self._drag is None:
            factor = _ZOOM_STEP ** (-event.angleDelta().y() / 120)
            about = self.to_data(self.axes, position(event))
            self._look(*(at + factor * np.subtract(ends, at) for ends, at in zip(self._view(), about)))

    def _view(self) -> tuple[Any, Any]:
        return ((0, 1), (0, 1)) if self.axes is None else (self.axes.get_xlim(), self.axes.get_ylim())

    def _look(self, radii: Any, pressures: Any) -> None:
        if self.axes is None:
            return
        self.axes.set(xlim=radii, ylim=pressures)
        self.limits = self._view()
        if not self._follow.isActive():
            self._follow.start()

    def _catch_up(self) -> None:
        if self._drag is not None and self._drag.what in self.handles:
            self.tried.emit(self._picks(self._drag.what))
        elif self.axes is not None:
            self.render_figure()


def _first_loading(found: Interpretation) -> tuple[np.ndarray, np.ndarray]:
    """The pressures, and the radii or for a Ménard test the volumes at which they are drawn."""
    steps, course = found.menard, found.course
    if steps is not None:
        return steps.pressure[steps.used], steps.volume[steps.used]
    return (np.empty(0), np.empty(0)) if course is None else (course.pressure, course.radius + course.creep)


def _straight(found: Interpretation) -> dict[str, float]:
    """The ends of the straight part, if there is one."""
    if found.menard is not None:
        return {FROM: found.menard.p1, TO: found.menard.p2} if math.isfinite(found.menard.p1) else {}
    return {} if found.line is None else {FROM: float(found.line.start), TO: float(found.line.end)}


def _handles(found: Interpretation) -> dict[str, float]:
    pressure, ends = _first_loading(found)[0], _straight(found)
    if len(pressure) < 2:
        return {}
    if not ends:
        return dict(zip((FROM, TO), np.quantile(pressure, (0.2, 0.6)).tolist()))
    if "jack" in found.flags:
        return ends
    return {**ends, PY: float(next(py for py in (found.py, found.lower_bound, found.p_max) if math.isfinite(py)))}
