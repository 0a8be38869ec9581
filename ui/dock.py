"""The engineer's desk: every test on its curve, linked to the map."""

from __future__ import annotations

from functools import partial
from html import escape
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.gui import QgsDockWidget, QgsMapCanvas
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import (
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QTabBar,
    QVBoxLayout,
    QWidget,
)

from ..core.i18n import tr
from ..core.status import verdict
from ..core.tables.results import ACCEPTED, REJECTED_BY_ENGINEER
from .curve_page import CurvePage
from .desk import HOLE, STATION, TEST, Desk
from .hole_pages import BoreholePage, RockPage
from .keys import Keys
from .map_link import MapLink
from .notices import Welcome, standing_notices
from .page import Page
from .pick_store import why_locked
from .review_list import ReviewList, sign
from .site_bar import SiteBar
from .trend_pages import DepthPage, FitsPage, StiffnessPage, StrainPage
from .tunnel_pages import SectionPage, StationPage
from .tunnel_panel import TunnelPanel
from .wording import paragraphs, warning

_PAGES = (CurvePage, FitsPage, BoreholePage, StationPage, SectionPage, StiffnessPage, DepthPage, StrainPage, RockPage)
#: The tab that shows each kind of selection, and the others that show it too.
_HOMES = {TEST: (CurvePage,), HOLE: (BoreholePage, RockPage), STATION: (StationPage, SectionPage)}


class Dock(QgsDockWidget):
    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, parent: QWidget | None = None) -> None:
        super().__init__(tr("RockStrain review"), parent)
        self.setObjectName("RockStrainDock")
        self.desk = desk = Desk(project, self)
        self.map = MapLink(desk, canvas)
        self.bar, self.list, self.welcome = SiteBar(desk), ReviewList(desk), Welcome()
        self.tunnel = TunnelPanel(desk, canvas, self.bar)
        self.pages: dict[type[Page], Any] = {kind: kind(desk) for kind in _PAGES}
        self.tabs, self.stack = QTabBar(expanding=False, usesScrollButtons=True), QStackedWidget()
        for number, page in enumerate(self.pages.values(), 1):
            self.tabs.setTabToolTip(self.tabs.addTab(tr(page.TITLE)), f"{tr(page.HINT)} ({number})")
            self.stack.addWidget(page)
        self.tabs.setStyleSheet("QTabBar::tab { padding: 4px 7px; min-width: 0 }")
        self.notice = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText, visible=False)
        self.accept = self._verdict_button(ACCEPTED, tr("Accept"), tr("Accept the test and go to the next (A)"))
        hint = tr("Leave the test out of all maps and trends, and go to the next (R)")
        self.reject = self._verdict_button(REJECTED_BY_ENGINEER, tr("Reject"), hint)
        self.comment = QLineEdit(placeholderText=tr("Comment (C). Up and Down step through the tests."))
        self.body = QStackedWidget()
        self.body.addWidget(self.welcome)
        self.body.addWidget(self._arrange())
        self.setWidget(self.body)
        self._problem = ""
        self._greeted: str | None = None
        # Keys that repeat faster than a plot is drawn skip the tests between.
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._draw)
        self._connect()
        Keys(self.body, self._keys())

    def _verdict_button(self, code: str, text: str, hint: str) -> QPushButton:
        button = QPushButton(sign(code), text, checkable=True, toolTip=hint)
        button.clicked.connect(lambda: self._judge(code))
        return button

    def _arrange(self) -> QWidget:
        middle, verdicts, whole = QSplitter(), QHBoxLayout(), QWidget()
        middle.addWidget(self.list)
        middle.addWidget(self.stack)
        middle.setStretchFactor(1, 1)
        middle.setCollapsible(1, False)
        self.list.setMinimumWidth(self.fontMetrics().horizontalAdvance("0" * 26))
        middle.setSizes([self.list.minimumWidth(), 1])
        for widget in (self.accept, self.reject, self.comment):
            verdicts.addWidget(widget)
        layout = QVBoxLayout(whole)
        layout.setContentsMargins(3, 0, 3, 2)
        layout.setSpacing(3)
        layout.addWidget(self.bar)
        layout.addWidget(self.tabs)
        layout.addWidget(middle, 1)
        layout.addWidget(self.tunnel, 1)
        self.tunnel.hide()
        self._middle = middle
        layout.addWidget(self.notice)
        layout.addLayout(verdicts)
        return whole

    def _connect(self) -> None:
        desk, tool = self.desk, self.map.tool
        for signal in (desk.loaded, desk.moved, desk.edited):
            signal.connect(self._update)
        for signal in (desk.moved, desk.edited, self.bar.changed):
            signal.connect(self._forget_problem)
        desk.loaded.connect(self._greet)
        self.bar.tunnel.toggled.connect(self._show_tunnel)
        desk.opened.connect(self._bring)
        desk.failed.connect(self._tell)
        self.tabs.currentChanged.connect(self._turn)
        self.comment.textEdited.connect(desk.type_comment)
        self.comment.editingFinished.connect(desk.flush)
        self.comment.returnPressed.connect(self.take_keys)
        self.bar.inspect.clicked.connect(self.map.use_tool)
        tool.activated.connect(partial(self.bar.inspect.setChecked, True))
        tool.deactivated.connect(partial(self.bar.inspect.setChecked, False))

    def _keys(self) -> dict[str, Callable[[], Any]]:
        curve, desk = self.pages[CurvePage], self.desk

        def on_curve(button: Any) -> None:
            self.show_page(CurvePage)
            button.click()

        return {
            **{
                key: partial(self._step, by) for key, by in (("Up", -1), ("Down", 1), ("PageUp", -10), ("PageDown", 10))
            },
            **{str(number + 1): partial(self.tabs.setCurrentIndex, number) for number in range(len(_PAGES))},
            "A": self.accept.click,
            "R": self.reject.click,
            "C": self.comment.setFocus,
            "X": partial(on_curve, curve.exclude),
            "W": partial(on_curve, curve.whole),
            "Delete": partial(on_curve, curve.clear),
            "Escape": self._escape,
            "F5": self.bar.refresh.click,
            "Ctrl+Z": desk.undo,
            "Ctrl+Shift+Z": partial(desk.undo, redo=True),
            "Ctrl+Y": partial(desk.undo, redo=True),
        }

    def _step(self, count: int) -> None:
        if self.tunnel.isHidden():
            # Leaving a field stores what was typed in it, while its test is still the selected one.
            self.take_keys()
            self.desk.step(count)

    def _judge(self, code: str) -> None:
        self.desk.judge(code)
        self._update()

    def _escape(self) -> None:
        curve = self.pages[CurvePage]
        curve.view.cancel_drag()
        if curve.exclude.isChecked():
            curve.exclude.click()
        curve.refresh()
        self.take_keys()

    def take_keys(self) -> None:
        (self.list.tree if self.list.isVisible() else self.tabs).setFocus()

    def show_page(self, kind: type[Page]) -> Any:
        self.tabs.setCurrentIndex(_PAGES.index(kind))
        return self.pages[kind]

    def _show_tunnel(self, shown: bool) -> None:
        """The tunnel's settings take the place of the review."""
        for widget in (self.tabs, self._middle):
            widget.setVisible(not shown)
        self.tunnel.setVisible(shown)
        self._update()

    def _turn(self, index: int) -> None:
        self.stack.setCurrentIndex(index)
        self._update()

    def _greet(self) -> None:
        """A site with no pressuremeter test has no curve to open on."""
        desk = self.desk
        if desk.site is None or not desk.data.layers or desk.site.key == self._greeted:
            return
        self._greeted = desk.site.key
        if not desk.order and isinstance(self.stack.currentWidget(), CurvePage):
            if len(desk.data.frame("stations")):
                self.show_page(SectionPage)
            elif len(desk.data.frame("boreholes")):
                self.show_page(BoreholePage)

    def _bring(self) -> None:
        self.bar.tunnel.setChecked(False)
        homes = _HOMES[self.desk.focus]
        if not isinstance(self.stack.currentWidget(), homes):
            self.show_page(homes[0])
        if self.map.canvas.mapTool() is self.map.tool:
            self.take_keys()

    def _tell(self, problem: str) -> None:
        self._problem = problem
        self._show_notices()

    def _forget_problem(self, *_: Any) -> None:
        if self._problem:
            self._tell("")

    def _show_notices(self) -> None:
        lines = [warning(self._problem)] * bool(self._problem) + [escape(text) for text in standing_notices(self.desk)]
        self.notice.setText(paragraphs(lines))
        self.notice.setVisible(bool(lines))

    def _update(self, *_: Any) -> None:
        desk, layer = self.desk, self.desk.tests_layer()
        test = {} if desk.test is None else desk.review.test(desk.test)
        self.welcome.reading(desk.site.name if desk.site else None)
        self.body.setCurrentIndex(int(bool(desk.data.layers) or (desk.site is not None and not desk.busy)))
        self.list.setVisible(bool(desk.order) and not self.stack.currentWidget().WIDE)
        for widget in (self.accept, self.reject, self.comment):
            widget.setVisible(bool(desk.order) and self.tunnel.isHidden())
            widget.setEnabled(
                bool(test)
                and self.tunnel.isHidden()
                and self.stack.currentWidget().shows_test()
                and layer is not None
                and not why_locked(layer)
            )
        self.accept.setChecked(verdict(test) == ACCEPTED)
        self.reject.setChecked(verdict(test) == REJECTED_BY_ENGINEER)
        if not desk.typing and self.comment.text().strip() != (test.get("comment") or ""):
            self.comment.setText(test.get("comment") or "")
        self._show_notices()
        self._soon.start()

    def _draw(self) -> None:
        self.stack.currentWidget().refresh()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self.map.show(True)
        self.desk.wake(True)

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        self.desk.wake(False)
        # Minimising QGIS's window does not close the dock.
        if not event.spontaneous():
            self.map.show(False)

    def close_down(self) -> None:
        """Store what was typed, stop the background work, and leave nothing on the map."""
        self.hide()
        self._soon.stop()
        self.bar.close_down()
        self.tunnel.close_down()
        self.desk.close()
        self.map.close()
