"""A plot's legend in rows beneath it. It leaves a narrow panel's width to the plot, and is far quicker to draw."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QFontMetrics, QPainter, QPen, QPolygonF

from ..core.colours import INK
from .theme import themed

#: An artist that shows the look, and its text.
Entry = tuple[Any, str]
#: The width of a sample, and the space after an entry, in pixels.
_SAMPLE, _GAP = 20, 9
_POLYGONS = {
    "^": ((0, -1), (1, 1), (-1, 1)),
    "v": ((0, 1), (1, -1), (-1, -1)),
    ">": ((1, 0), (-1, 1), (-1, -1)),
    "<": ((-1, 0), (1, 1), (1, -1)),
    "s": ((-1, -1), (1, -1), (1, 1), (-1, 1)),
    "D": ((0, -1), (1, 0), (0, 1), (-1, 0)),
}
_DASHES = {"--": Qt.PenStyle.DashLine, ":": Qt.PenStyle.DotLine, "-.": Qt.PenStyle.DashDotLine}


def lift_legends(figure: Figure) -> list[Entry]:
    """Take the legends out of a figure, and give their entries."""
    entries: list[Entry] = []
    for axes in figure.axes:
        legend = axes.get_legend()
        if legend is not None:
            handles = legend.legend_handles if hasattr(legend, "legend_handles") else legend.legendHandles
            entries += zip(handles, (text.get_text() for text in legend.get_texts()))
            legend.remove()
    return entries


def _plain(label: str) -> str:
    """Matplotlib's text on one line and without its markup."""
    label = re.sub(r"(?<!\\)\$\^\{([-.\d]+)\}\$", r"^\1", label)
    return label.replace(r"\$", "$").replace("\n(", " (").replace("\n", ": ").strip()


def _places(entries: Sequence[Entry], metrics: QFontMetrics, width: int) -> Iterator[tuple[int, int, Any, str]]:
    x = row = 0
    for artist, label in entries:
        text = metrics.elidedText(_plain(label), Qt.TextElideMode.ElideRight, width - _SAMPLE)
        length = _SAMPLE + metrics.horizontalAdvance(text)
        if x and x + length > width:
            x, row = 0, row + 1
        yield x, row, artist, text
        x += length + _GAP


def legend_rows(entries: Sequence[Entry], metrics: QFontMetrics, width: int) -> int:
    return max((row + 1 for _, row, _, _ in _places(entries, metrics, width)), default=0)


def paint_legend(painter: QPainter, entries: Sequence[Entry], area: QRectF) -> None:
    metrics = painter.fontMetrics()
    for x, row, artist, text in _places(entries, metrics, int(area.width())):
        left, top = area.left() + x, area.top() + row * metrics.height()
        _paint_sample(painter, artist, QPointF(left + _SAMPLE / 2 - 2, top + metrics.height() / 2))
        painter.setPen(themed(INK))
        painter.drawText(QPointF(left + _SAMPLE, top + metrics.ascent()), text)


def _colour(colour: Any, alpha: float | None) -> QColor:
    return themed(QColor.fromRgbF(*to_rgba(colour, alpha)))


def _paint_sample(painter: QPainter, artist: Any, centre: QPointF) -> None:
    alpha, reach = artist.get_alpha(), QPointF(7, 0)
    if not isinstance(artist, Line2D):
        painter.fillRect(QRectF(centre.x() - 7, centre.y() - 4, 14, 8), _colour(artist.get_facecolor(), alpha))
        return
    if artist.get_linestyle() != "None":
        style = _DASHES.get(artist.get_linestyle(), Qt.PenStyle.SolidLine)
        painter.setPen(QPen(_colour(artist.get_color(), alpha), 1.2 * artist.get_linewidth(), style))
        painter.drawLine(centre - reach, centre + reach)
    marker = artist.get_marker()
    if marker in (None, "None", ""):
        return
    painter.setPen(QPen(_colour(artist.get_markeredgecolor(), alpha), max(artist.get_markeredgewidth(), 0.5)))
    painter.setBrush(_colour(artist.get_markerfacecolor(), alpha))
    if marker == "x":
        for corner in (QPointF(3, 3), QPointF(3, -3)):
            painter.drawLine(centre - corner, centre + corner)
    elif marker in _POLYGONS:
        painter.drawPolygon(QPolygonF([centre + 3 * QPointF(*corner) for corner in _POLYGONS[marker]]))
    else:
        radius = 5 if artist.get_markersize() > 8 else 3
        painter.drawEllipse(centre, radius, radius)
