"""The plugin's menu."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject, QgsTask
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction

from ..core.errors import Cancelled, RockStrainError
from ..core.i18n import tr
from ..processing.framework.base import ICONS, require_libraries
from .dock_action import DockAction
from .layout_action import open_layout

TITLE = "&RockStrain"


class ExampleTask(QgsTask):
    """Generates and screens the example in the background, and then shows it."""

    def __init__(self, iface: Any, folder: Path) -> None:
        super().__init__(tr("Making RockStrain's example site"))
        self.iface, self.folder, self.feedback = iface, folder, QgsProcessingFeedback()
        self.feedback.progressChanged.connect(self.setProgress)
        self.package: Path | None = None
        self.problem = ""

    def cancel(self) -> None:
        self.feedback.cancel()
        super().cancel()

    def run(self) -> bool:
        from ..processing.site.example import build_example

        try:
            self.package = build_example(self.folder, self.feedback)
        except Cancelled:
            pass
        except RockStrainError as error:
            self.problem = str(error)
        return self.package is not None

    def finished(self, succeeded: bool) -> None:
        from ..processing.site.example import show_example
        from ..processing.site.project import zoom_to

        if self.problem:
            self.iface.messageBar().pushCritical("RockStrain", self.problem)
        if self.package is None or self.isCanceled():
            return
        show_example(QgsProject.instance(), self.package)
        zoom_to(self.iface.mapCanvas(), QgsProject.instance(), self.package)
        text = tr("This site is generated, not measured. Its files are in {folder}.")
        self.iface.messageBar().pushInfo("RockStrain", text.format(folder=self.folder))


class Menu:
    """The entries under Vector > RockStrain."""

    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.actions: list[QAction] = []
        self.task: ExampleTask | None = None
        self.add("site.svg", tr("Screen a site…"), self.screen_site)
        self.review = DockAction(iface, self)
        self.add("tunnel.svg", tr("Print layout of plan and section"), lambda: open_layout(iface))
        self.add("data.svg", tr("Open the example site"), self.open_example)

    def add(self, icon: str, text: str, act: Callable[[], None]) -> QAction:
        action = QAction(QIcon(str(ICONS / icon)), text, self.iface.mainWindow())
        action.triggered.connect(lambda: act())
        self.iface.addPluginToVectorMenu(TITLE, action)
        self.actions.append(action)
        return action

    def remove(self) -> None:
        self.review.unload()
        if self.task is not None:
            self.task.cancel()
        for action in self.actions:
            self.iface.removePluginVectorMenu(TITLE, action)
            action.deleteLater()
        self.actions.clear()

    def screen_site(self) -> None:
        from qgis import processing, utils

        if "processing" in utils.plugins:
            processing.execAlgorithmDialog("rockstrain:screen_site", {})
        else:
            text = tr("Turn on the plugin Processing under Plugins > Manage and Install Plugins.")
            self.iface.messageBar().pushWarning("RockStrain", text)

    def open_example(self) -> None:
        if self.task is not None:
            return
        try:
            require_libraries()
        except RockStrainError as error:
            self.iface.messageBar().pushCritical("RockStrain", str(error))
            return
        self.task = ExampleTask(self.iface, Path(QgsApplication.qgisSettingsDirPath()) / "rockstrain_example")
        for ended in (self.task.taskCompleted, self.task.taskTerminated):
            ended.connect(self._forget_task)
        QgsApplication.taskManager().addTask(self.task)

    def _forget_task(self) -> None:
        self.task = None
