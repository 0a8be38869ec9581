"""A matplotlib figure on a plain widget, so that matplotlib need not know QGIS's version of Qt."""

from __future__ import annotations

import html
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from qgis.PyQt.QtCore import QPointF, QRectF, Qt, QTimer, pyqtSignal
from qgis.PyQt.QtGui import QFont, QFontInfo, QFontMetrics, QImage, QPainter, QPen
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ..core.colours import INK, VERMILION
from ..core.plots.canvas import new_figure
from .legend import Entry, legend_rows, lift_legends, paint_legend
from .theme import darken, is_dark, themed

#: A click this many pixels from a thing hits it.
REACH = 12
#: The room around the axes, in heights of the text: left, right, top and bottom.
_MARGINS = (5.4, 1.2, 0.7, 3.4)
_PADDING = 6


@dataclass(frozen=True)
class Spot:
    """Where a test is drawn. Without an ``x`` it spans the plot."""

    key: str
    axes: Axes
    x: float | None
    y: float


def position(event: Any) -> QPointF:
    """Where a mouse or wheel event happened, under Qt 5 and 6."""
    if hasattr(event, "position"):
        return event.position()
    return event.localPos() if hasattr(event, "localPos") else event.posF()


class PlotView(QWidget):
    """Call ``begin`` or ``single``, draw, and call ``present``. What follows the mouse is painted over the picture."""

    #: The picture has to be drawn again, at another size.
    resized = pyqtSignal()
    #: The key of a test that was clicked, and whether it was a double click.
    picked = pyqtSignal(str, bool)
    #: A click on no test.
    clicked = pyqtSignal(QPointF)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.figure = new_figure(arranged=False)
        #: Shown in place of the picture.
        self.message = ""
        self.spots: list[Spot] = []
        #: The keys of the spots to ring.
        self.ringed: Sequence[str | None] = ()
        #: Axes and an x at which to rule a line down them.
        self.rules: list[tuple[Axes, float]] = []
        self._entries: Sequence[Entry] = ()
        self._pixels: np.ndarray | None = None
        self._image: tuple[bool, QImage] | None = None
        self._single: Axes | None = None
        self._automatic, self._rows = False, 0
        self._settled = QTimer(self, singleShot=True, interval=80)
        self._settled.timeout.connect(self.resized)
        self.setMinimumSize(220, 180)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setMouseTracking(True)

    def begin(self, automatic: bool = False) -> Any:
        """The figure, empty and at its size. An ``automatic`` layout fits any labels, but triples the time."""
        self._start(automatic)
        # Left in, each pair of axes would be rebuilt before it is thrown away.
        for axes in list(self.figure.axes):
            self.figure.delaxes(axes)
        self.figure.clear()
        # Matplotlib remembers an automatic layout, and would refuse margins of our own.
        if hasattr(self.figure, "set_layout_engine"):
            self.figure.set_layout_engine(None)
        self._single = None
        return self.figure

    def again(self) -> Any:
        """The figure at its size, with what it last showed, for a drawing that uses its own axes again."""
        self._start(False)
        return self.figure

    def single(self) -> Axes:
        """One empty pair of axes. Making axes and their ticks takes most of a redraw, so the last are used again."""
        axes = self._single
        if axes is None:
            self._single = self.begin().add_subplot()
            return self._single
        self._start(False)
        for artist in [*axes.lines, *axes.patches, *axes.collections, *axes.texts]:
            artist.remove()
        axes.set_axis_on()
        axes.relim()
        axes.set_autoscale_on(True)
        return axes

    def _start(self, automatic: bool) -> None:
        self.message, self.spots, self.rules, self._automatic = "", [], [], automatic
        self._fit(0)

    def _fit(self, legend_height: int) -> None:
        # Matplotlib's usual text of 10 points comes out a little smaller than the widget's.
        dots = 6.8 * QFontInfo(self.font()).pixelSize()
        self.figure.set_dpi(dots * self.devicePixelRatioF())
        self.figure.set_size_inches(self.width() / dots, max(self.height() - legend_height, 120) / dots)

    def present(self, entries: Sequence[Entry] | None = None, top: float = 0, hold: bool = False) -> None:
        """Render the figure. ``top`` is room for a title, in heights of the text; ``hold`` keeps the plot's height."""
        self._entries = lift_legends(self.figure) if entries is None else entries
        metrics = QFontMetrics(self._small())
        if not hold:
            self._rows = legend_rows(self._entries, metrics, self.width() - 2 * _PADDING)
        self._fit(self._rows * metrics.height() + _PADDING // 2)
        if self._automatic:
            self.figure.tight_layout(pad=0.5, h_pad=0.2)
        else:
            wide, high = self.figure.get_size_inches() * 7.2
            left, right, above, below = _MARGINS
            self.figure.subplots_adjust(left / wide, below / high, 1 - right / wide, 1 - (above + top) / high, 0.18)
        self.render_figure()

    def render_figure(self) -> None:
        self.figure.canvas.draw()
        self._pixels, self._image = np.asarray(self.figure.canvas.buffer_rgba())[..., :3].copy(), None
        self.update()

    def say(self, message: str) -> None:
        self.message, self.spots, self.rules, self._pixels = message, [], [], None
        self.update()

    def to_widget(self, axes: Axes, points: Any) -> np.ndarray:
        """The widget's pixels for rows of x and y."""
        shown = axes.transData.transform(np.asarray(points, dtype=float).reshape(-1, 2))
        return ((0, self.figure.bbox.height) + shown * (1, -1)) / self.devicePixelRatioF()

    def to_data(self, axes: Axes, point: QPointF) -> tuple[float, float]:
        ratio = self.devicePixelRatioF()
        x, y = axes.transData.inverted().transform((point.x() * ratio, self.figure.bbox.height - point.y() * ratio))
        return float(x), float(y)

    def frame_of(self, axes: Axes) -> QRectF:
        box, ratio = axes.bbox, self.devicePixelRatioF()
        return QRectF(box.x0 / ratio, (self.figure.bbox.height - box.y1) / ratio, box.width / ratio, box.height / ratio)

    def _small(self) -> QFont:
        font = QFont(self.font())
        font.setPixelSize(max(round(0.87 * QFontInfo(font).pixelSize()), 10))
        return font

    def _picture(self, pixels: np.ndarray) -> QImage:
        dark = is_dark()
        if self._image is None or self._image[0] != dark:
            data, (height, width, _) = (darken(pixels) if dark else pixels).tobytes(), pixels.shape
            image = QImage(data, width, height, 3 * width, QImage.Format.Format_RGB888).copy()
            image.setDevicePixelRatio(self.devicePixelRatioF())
            self._image = dark, image
        return self._image[1]

    def paintEvent(self, event: Any) -> None:
        painter = QPainter(self)
        try:
            painter.fillRect(self.rect(), themed("white"))
            if self._pixels is None:
                painter.setPen(themed(INK))
                centred = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(24, 0, -24, 0), int(centred), self.message)
                return
            painter.drawImage(0, 0, self._picture(self._pixels))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setFont(self._small())
            below = len(self._pixels) / self.devicePixelRatioF()
            paint_legend(painter, self._entries, QRectF(_PADDING, below, self.width() - 2 * _PADDING, 0))
            self.paint_over(painter)
        finally:
            painter.end()

    def paint_over(self, painter: QPainter) -> None:
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(themed(VERMILION), 2))
        for spot in self.spots:
            if spot.key in self.ringed:
                x, y = self.to_widget(spot.axes, (spot.x or 0, spot.y))[0]
                if spot.x is None:
                    span = self.frame_of(self.figure.axes[0]).united(self.frame_of(self.figure.axes[-1]))
                    painter.drawRoundedRect(QRectF(span.left(), y - 6, span.width(), 12), 4, 4)
                else:
                    painter.drawEllipse(QPointF(x, y), 7, 7)
        painter.setPen(QPen(themed(VERMILION), 1.2, Qt.PenStyle.DashLine))
        for axes, at in self.rules:
            x, frame = self.to_widget(axes, (at, 1))[0, 0], self.frame_of(axes)
            painter.drawLine(QPointF(x, frame.top()), QPointF(x, frame.bottom()))

    def spot_at(self, point: QPointF) -> Spot | None:
        if not self.spots:
            return None
        away = self.to_widget(self.spots[0].axes, [(spot.x or 0, spot.y) for spot in self.spots])
        away -= (point.x(), point.y())
        away[[spot.x is None for spot in self.spots], 0] = 0
        distance = np.nan_to_num(np.hypot(*away.T), nan=np.inf)
        return self.spots[distance.argmin()] if distance.min() <= REACH else None

    def mouseMoveEvent(self, event: Any) -> None:
        spot = self.spot_at(position(event))
        self.setCursor(Qt.CursorShape.PointingHandCursor if spot else Qt.CursorShape.ArrowCursor)
        # A tooltip that looks like markup would be shown as markup.
        self.setToolTip(f"<nobr>{html.escape(spot.key)}</nobr>" if spot else "")

    def mousePressEvent(self, event: Any) -> None:
        if (spot := self.spot_at(position(event))) is not None:
            self.picked.emit(spot.key, False)
        elif self._pixels is not None:
            self.clicked.emit(position(event))

    def mouseDoubleClickEvent(self, event: Any) -> None:
        if (spot := self.spot_at(position(event))) is not None:
            self.picked.emit(spot.key, True)

    def resizeEvent(self, event: Any) -> None:
        self._settled.start()
