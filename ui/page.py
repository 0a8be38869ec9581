"""What the dock's tabs share. A tab draws only while it is in front, and only when what it shows has changed."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import Any, ClassVar

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QSplitter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ..core.i18n import tr
from .desk import TEST, Desk
from .jobs import explain
from .plot_view import PlotView
from .theme import icon


class Notes(QScrollArea):
    """Rich text in the theme's colours, which a QTextBrowser would not take."""

    def __init__(self) -> None:
        super().__init__()
        self.label = QLabel(wordWrap=True, margin=3, textFormat=Qt.TextFormat.RichText)
        self.label.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWidget(self.label)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setMinimumHeight(2 * self.fontMetrics().height())


def tool_button(name: str, hint: str, action: Any, checkable: bool = False) -> QToolButton:
    button = QToolButton(icon=icon(name), toolTip=hint, accessibleName=hint, autoRaise=True, checkable=checkable)
    button.clicked.connect(lambda: action())
    return button


def narrow_combo() -> QComboBox:
    """A list whose long entries do not widen the dock."""
    combo = QComboBox(minimumContentsLength=6)
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return combo


def offer(combo: QComboBox, entries: Sequence[tuple[str, Any]], current: Any = None) -> None:
    """Fill a list with texts and their values, keeping its choice where it can."""
    current = combo.currentData() if current is None else current
    if [(combo.itemText(row), combo.itemData(row)) for row in range(combo.count())] != list(entries):
        combo.clear()
        for text, value in entries:
            combo.addItem(text, value)
    combo.setCurrentIndex(max(combo.findData(current), 0))


class Page(QWidget):
    """A row of tools, a plot, and notes. Subclasses say what the plot ``depends`` on, ``draw`` it, and ``follow``."""

    TITLE: ClassVar[str]
    HINT: ClassVar[str]
    #: The lines of text that the notes have room for at first.
    NOTE_LINES: ClassVar[int] = 5
    #: Whether the tab takes the room of the list of tests too.
    WIDE: ClassVar[bool] = False

    def __init__(self, desk: Desk, view: PlotView | None = None) -> None:
        super().__init__()
        self.desk, self.view, self.notes = desk, view or PlotView(), Notes()
        self._drawn: Hashable = None
        self.tools = QHBoxLayout()
        self.tools.setSpacing(3)
        self.splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        self.splitter.addWidget(self.view)
        self.splitter.addWidget(self.notes)
        self.splitter.setStretchFactor(0, 1)
        self.splitter.setSizes([1, self.NOTE_LINES * (self.fontMetrics().height() + 2) + 6])
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self.tools)
        layout.addWidget(self.splitter)
        self.view.resized.connect(self.refresh)
        self.view.picked.connect(self._pick)

    def add_chooser(self) -> QComboBox:
        chooser = narrow_combo()
        chooser.activated.connect(self.refresh)
        self.tools.addWidget(chooser, 1)
        return chooser

    def _pick(self, key: str, twice: bool) -> None:
        self.desk.select(TEST, key, bring=twice)

    def refresh(self, *_: Any) -> None:
        if not self.isVisible():
            return
        try:
            state = self.desk.version, self.depends(), self.view.width(), self.view.height()
            if state != self._drawn:
                self._drawn = None
                self.draw()
                self._drawn = state
            self.view.ringed = (self.desk.test,)
            self.notes.label.setText(self.follow())
        except Exception as error:
            # Hand-made layers hold anything, and one plot that fails must not take the dock with it.
            self.view.say(explain(error))
        self.view.update()

    def redraw(self) -> None:
        self._drawn = None
        self.refresh()

    def shows_test(self) -> bool:
        """Whether the selected test is what the user sees here, and so can be given a verdict."""
        return True

    def depends(self) -> Hashable:
        """Bring the tools up to date, and give whatever the picture depends on besides the data."""
        return None

    def draw(self) -> None:
        raise NotImplementedError

    def follow(self) -> str:
        """Mark the selection on the picture, and give the notes."""
        raise NotImplementedError

    def no_test(self) -> None:
        self.view.say(tr("This site has no pressuremeter tests. Import them, or add their layer to the project."))
