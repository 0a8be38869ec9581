"""The tests in the order of their review."""

from __future__ import annotations

from html import escape

from qgis.PyQt.QtCore import QPoint, Qt
from qgis.PyQt.QtGui import QIcon, QPainter, QPen, QPixmap, QPolygon
from qgis.PyQt.QtWidgets import QHeaderView, QLabel, QProgressBar, QTreeWidget, QTreeWidgetItem, QVBoxLayout, QWidget

from ..core.colours import GREEN, ORANGE, VERMILION
from ..core.i18n import tr
from ..core.pressuremeter.flags import describe
from ..core.status import verdict
from ..core.tables.results import ACCEPTED, REJECTED_BY_ENGINEER, split_flags
from .desk import TEST, Desk
from .page import narrow_combo
from .theme import themed
from .wording import paragraphs, value_or_bound

_DOUBTFUL = "doubtful"
#: The colour of each sign, and its strokes on a square of 32.
_SIGNS = {
    ACCEPTED: (GREEN, ([5, 17, 13, 25, 27, 7],)),
    REJECTED_BY_ENGINEER: (VERMILION, ([7, 7, 25, 25], [25, 7, 7, 25])),
    _DOUBTFUL: (ORANGE, ([16, 9, 24, 23, 8, 23, 16, 9], [16, 14, 19, 20, 13, 20])),
    None: (GREEN, ()),
}


def sign(code: str | None) -> QIcon:
    """Signs differ in shape as well as colour, and need no font."""
    colour, strokes = _SIGNS[code]
    picture = QPixmap(32, 32)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(themed(colour), 5, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin))
    for stroke in strokes:
        painter.drawPolyline(QPolygon([QPoint(*at) for at in zip(stroke[::2], stroke[1::2])]))
    painter.end()
    return QIcon(picture)


class ReviewList(QWidget):
    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self._items: dict[str, QTreeWidgetItem] = {}
        self._signs = {code: sign(code) for code in _SIGNS}
        self.sorting = narrow_combo()
        self.sorting.addItems([tr("Doubtful first"), tr("By borehole")])
        self.sorting.activated.connect(lambda row: desk.sort(row == 0))
        self.tree = QTreeWidget(rootIsDecorated=False, uniformRowHeights=True, allColumnsShowFocus=True)
        self.tree.setHeaderLabels([tr("Test"), "Py"])
        self.tree.headerItem().setToolTip(1, tr("Yield pressure in MPa. A star marks a test with manual picks."))
        self.tree.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        header = self.tree.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        header.setMinimumSectionSize(20)
        header.resizeSection(1, self.fontMetrics().horizontalAdvance(">0.000") + 10)
        self.tree.currentItemChanged.connect(self._choose)
        self.tree.itemClicked.connect(self._choose)
        self.tree.itemDoubleClicked.connect(lambda item: desk.select(TEST, item.text(0), bring=True))
        self.progress, self.tally = QProgressBar(textVisible=False), QLabel(alignment=Qt.AlignmentFlag.AlignCenter)
        self.progress.setFixedHeight(7)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for widget in (self.sorting, self.tree, self.progress, self.tally):
            layout.addWidget(widget)
        desk.loaded.connect(self._fill)
        desk.moved.connect(self._follow)
        desk.edited.connect(self._update)

    def _choose(self, item: QTreeWidgetItem | None, *_: object) -> None:
        if item is not None and (self.desk.focus, self.desk.test) != (TEST, item.text(0)):
            self.desk.select(TEST, item.text(0))

    def _fill(self) -> None:
        if list(self._items) != self.desk.order:
            self.tree.blockSignals(True)
            self.tree.clear()
            self._items = {key: QTreeWidgetItem([key]) for key in self.desk.order}
            self.tree.addTopLevelItems(list(self._items.values()))
            self.tree.blockSignals(False)
        for key in self._items:
            self._describe(key)
        self._count()
        self._follow()

    def _update(self, key: str) -> None:
        self._describe(key)
        self._count()

    def _describe(self, key: str) -> None:
        item, row = self._items[key], self.desk.review.rows[key]
        flags = split_flags(row["flags"])
        item.setIcon(0, self._signs[verdict(row) or (_DOUBTFUL if self.desk.review.doubt(key) else None)])
        item.setText(1, value_or_bound(row["py_mpa"], row["py_lo_mpa"]) + "*" * ("manual" in flags))
        item.setToolTip(0, paragraphs(map(escape, [key, *describe(flags), row["comment"] or ""])))

    def _count(self) -> None:
        done, count = self.desk.review.reviewed(), len(self._items)
        self.progress.setRange(0, max(count, 1))
        self.progress.setValue(done)
        self.tally.setText(tr("{done} of {count} reviewed").format(done=done, count=count))

    def _follow(self) -> None:
        if self.desk.test in self._items:
            self.tree.blockSignals(True)
            self.tree.setCurrentItem(self._items[self.desk.test])
            self.tree.blockSignals(False)
