"""The plugin's menu."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..processing.framework.base import ICONS, require_libraries
from ..processing.framework.libraries import missing_libraries, using_libraries
from .dock_action import DockAction
from .jobs import Job, open_dialog
from .layout_action import open_layout

if TYPE_CHECKING:
    from .new_site import NewSiteDialog

TITLE = "&RockStrain"


class ExampleTask(Job):
    """Once started, generates and screens the example in the background, and then shows it."""

    def __init__(self, iface: Any, folder: Path) -> None:
        super().__init__(tr("Making RockStrain's example site"), self._build, self._show, start=False)
        self.iface, self.folder = iface, folder

    def _build(self, feedback: QgsProcessingFeedback) -> Path:
        with using_libraries():
            from ..processing.site.example import build_example

            return build_example(self.folder, feedback)

    def _show(self, package: Path | None, problem: str) -> None:
        if problem:
            self.iface.messageBar().pushCritical("RockStrain", problem)
        if package is None or self.isCanceled():
            return
        from ..processing.site.example import show_example
        from ..processing.site.project import zoom_to

        show_example(QgsProject.instance(), package)
        zoom_to(self.iface.mapCanvas(), QgsProject.instance(), package)
        text = tr("This site is generated, not measured. Its files are in {folder}.")
        self.iface.messageBar().pushInfo("RockStrain", text.format(folder=self.folder))


class Menu:
    """The entries under Vector > RockStrain."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.actions: list[QAction] = []
        self.task: ExampleTask | None = None
        self.dialog: NewSiteDialog | None = None
        self.add("site.svg", tr("New site…"), self.new_site)
        self.review = DockAction(iface, self)
        self.add("tunnel.svg", tr("Print layout of plan and section"), lambda: open_layout(iface))
        self.add("site.svg", tr("Screen a site…"), self.screen_site)
        self.add("data.svg", tr("Open the example site"), self.open_example)
        # A library that is there but broken shows only on first use: loading them all would slow QGIS's start.
        if problem := missing_libraries():
            iface.messageBar().pushWarning("RockStrain", problem)

    def add(self, icon: str, text: str, act: Callable[[], None]) -> QAction:
        action = QAction(QIcon(str(ICONS / icon)), text, self.iface.mainWindow())
        action.triggered.connect(lambda: act())
        self.iface.addPluginToVectorMenu(TITLE, action)
        self.actions.append(action)
        return action

    def remove(self) -> None:
        if self.dialog is not None:
            self.dialog.reject()
        self.review.unload()
        if self.task is not None:
            self.task.abandon()
        for action in self.actions:
            self.iface.removePluginVectorMenu(TITLE, action)
            action.deleteLater()
        self.actions.clear()

    def new_site(self, paths: Sequence[Path] = ()) -> None:
        if not self._ready():
            return
        from .new_site import NewSiteDialog

        if self.dialog is None:
            project, canvas, window = QgsProject.instance(), self.iface.mapCanvas(), self.iface.mainWindow()
            if not (canvas.isVisible() or project.count() or project.fileName() or project.isDirty()):
                # QGIS's page of recent projects hides the map until there is one.
                self.iface.newProject(False)
            self.dialog = NewSiteDialog(canvas, project, window)
            # In the middle it would hide the holes.
            self.dialog.move(window.x(), window.y() + window.height() // 5)
            self.dialog.made.connect(self.review.show)
            self.dialog.finished.connect(self._forget_dialog)
        self.dialog.show()
        self.dialog.activateWindow()
        if paths:
            self.dialog.take(paths)

    def _forget_dialog(self, *_: Any) -> None:
        dialog, self.dialog = self.dialog, None
        if dialog is not None:
            dialog.deleteLater()

    def screen_site(self) -> None:
        if self._ready():
            open_dialog("rockstrain:screen_site", {}, partial(self.iface.messageBar().pushWarning, "RockStrain"))

    def open_example(self) -> None:
        if self.task is not None or not self._ready():
            return
        self.task = ExampleTask(self.iface, Path(QgsApplication.qgisSettingsDirPath()) / "rockstrain_example")
        for ended in (self.task.taskCompleted, self.task.taskTerminated):
            ended.connect(self._forget_task)
        self.task.start()

    def _ready(self) -> bool:
        """Whether the libraries load. If not, the user is told why."""
        try:
            require_libraries()
        except RockStrainError as error:
            self.iface.messageBar().pushCritical("RockStrain", str(error))
            return False
        return True

    def _forget_task(self) -> None:
        self.task = None
