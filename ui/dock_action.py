"""The menu entry and toolbar button of the dock, which is imported and built only when it is first opened."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable, Protocol

from qgis.core import QgsProject
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QMenu

from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..processing.framework.libraries import COMPILED_PARTS, using_libraries
from .dropping import Dropping

if TYPE_CHECKING:
    from .dock import Dock

#: The dock's first width, in heights of its text.
_LINES_WIDE = 50
#: Processing's panels, which would halve the dock's height if they did not share it as tabs.
_NEIGHBOURS = ("ProcessingToolbox", "ResultsViewer")


class Entries(Protocol):
    """What the dock needs of the plugin's menu."""

    def add(self, icon: str, text: str, act: Callable[[], None]) -> QAction: ...

    def open_example(self) -> None: ...

    def new_site(self, paths: Sequence[Path] = ()) -> None: ...


class DockAction:
    def __init__(self, iface: Any, menu: Entries) -> None:
        self.iface, self.menu = iface, menu
        self.dock: Dock | None = None
        self.action = menu.add("rockstrain.svg", tr("Review the tests"), self.show)
        iface.addToolBarIcon(self.action)

    def show(self) -> None:
        try:
            with using_libraries(COMPILED_PARTS):
                from .dock import Dock
        except RockStrainError as error:
            self.iface.messageBar().pushCritical("RockStrain", str(error))
            return
        if self.dock is None:
            self.dock = Dock(self.iface.mapCanvas(), QgsProject.instance(), self.iface.mainWindow())
            self.dock.welcome.example.clicked.connect(lambda: self.menu.open_example())
            self.dock.welcome.new_site.clicked.connect(lambda: self.menu.new_site())
            Dropping(self.dock, self.menu.new_site)
            self._place(self.dock)
        self.dock.setUserVisible(True)
        self.dock.map.use_tool()
        self.dock.take_keys()

    def _place(self, dock: Dock) -> None:
        window, right = self.iface.mainWindow(), Qt.DockWidgetArea.RightDockWidgetArea
        # While hidden it asks for no height of its own, which would make a small window grow.
        dock.hide()
        window.addDockWidget(right, dock)
        for name in _NEIGHBOURS:
            other = window.findChild(QDockWidget, name)
            if other is not None and not other.isFloating() and window.dockWidgetArea(other) == right:
                window.tabifyDockWidget(dock, other)
        dock.show()
        if (panels := window.findChild(QMenu, "mPanelMenu")) is not None:
            panels.addAction(dock.toggleViewAction())
        wide = min(_LINES_WIDE * dock.fontMetrics().height(), window.width() // 2)
        window.resizeDocks([dock], [wide], Qt.Orientation.Horizontal)

    def unload(self) -> None:
        self.iface.removeToolBarIcon(self.action)
        dock, self.dock = self.dock, None
        if dock is not None:
            dock.close_down()
            self.iface.removeDockWidget(dock)
            # At once, so that a reloaded plugin never meets a dock of the same name.
            sip.delete(dock)
