"""The top of the dock: the site and its layers, undo, and the buttons that bring the map up to date and report."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHBoxLayout, QLabel, QMenu, QSizePolicy, QToolButton, QWidget

from ..core.i18n import tr
from ..core.report import SUBJECTS
from ..processing.site.changes import show_changes
from ..processing.site.job import refresh_site
from ..processing.site.project import unsaved_edits
from ..processing.site.steps import STEPS, left_behind
from .desk import Desk
from .jobs import Job, open_dialog
from .page import narrow_combo, offer, tool_button
from .report_dialog import ReportDialog
from .sites import TABLES, ShownSite

_MEASURED = ("tests", "readings", "boreholes", "strata", "rock_tests", "core", "water")
_MADE = {step.table(output) for step in STEPS for output in step.algorithm.OUTPUTS}


class SiteBar(QWidget):
    #: A refresh has begun or ended.
    changed = pyqtSignal()

    def __init__(self, desk: Desk) -> None:
        super().__init__()
        self.desk = desk
        self.job: Job | None = None
        self.sites, self.name = narrow_combo(), QLabel(textFormat=Qt.TextFormat.PlainText, margin=3)
        self.name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.sites.activated.connect(lambda: desk.choose_site(self.sites.currentData()))
        self.layers = tool_button("mActionOptions", tr("Choose the site's layers"), lambda: None)
        self.layers.setMenu(QMenu(self))
        self.layers.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
        self.layers.menu().aboutToShow.connect(self._list_layers)
        hint = tr("Click a borehole, a test or the tunnel on the map")
        self.inspect = tool_button("mActionIdentify", hint, lambda: None, checkable=True)
        self.undo = tool_button("mActionUndo", tr("Undo (Ctrl+Z)"), desk.undo)
        self.redo = tool_button("mActionRedo", tr("Redo (Ctrl+Shift+Z)"), partial(desk.undo, redo=True))
        hint = tr("Make the results, the boreholes' attributes, the profiles and the tunnel map again (F5)")
        self.refresh = tool_button("mActionRefresh", hint, self._refresh)
        self.report = tool_button("mActionSaveAsPDF", tr("Write the report of this site"), self._report)
        self.report.setText(tr("Report…"))
        hint = tr("Add a tunnel to this site, or change its line, size, levels or support")
        self.tunnel = tool_button("mIconLineLayer", hint, self._leave_loose, checkable=True)
        self.tunnel.setText(tr("Tunnel"))
        self.dialog: ReportDialog | None = None
        for button in (self.tunnel, self.refresh, self.report):
            button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addWidget(self.sites, 1)
        layout.addWidget(self.name, 1)
        for button in (self.layers, self.inspect, self.undo, self.redo, self.refresh, self.tunnel, self.report):
            layout.addWidget(button)
        for signal in (desk.loaded, desk.edited, self.changed, self.tunnel.toggled):
            signal.connect(self._update)

    def _update(self, *_: Any) -> None:
        desk = self.desk
        offer(self.sites, [(site.name, site.key) for site in desk.sites], desk.site and desk.site.key)
        if desk.site is None or desk.site.package is None:
            self.tunnel.setChecked(False)
        # Only what there is a use for is shown: a list of one site is just its name.
        reviewing = not self.tunnel.isChecked()
        self.name.setText(desk.site.name if desk.site else "")
        self.name.setVisible(len(desk.sites) < 2)
        self.sites.setVisible(len(desk.sites) > 1)
        self.layers.setVisible(
            reviewing and bool(desk.site and any(len(ids) > 1 for ids in desk.site.choices.values()))
        )
        self.inspect.setVisible(reviewing)
        for button in (self.undo, self.redo):
            button.setVisible(bool(desk.order) and reviewing)
        self.undo.setEnabled(desk.can_undo())
        self.redo.setEnabled(desk.can_undo(redo=True))
        stale = desk.review.stale()
        waiting = tr("Refresh ({count})").format(count=stale) if stale else tr("Refresh")
        self.refresh.setText(tr("Cancel") if self.job else waiting)
        self.refresh.setVisible(reviewing or bool(stale or self.job))
        self.refresh.setAutoRaise(not (stale or self.job))
        self.report.setEnabled(bool(desk.site and any(map(desk.site.has, SUBJECTS))) and self.job is None)

    def _list_layers(self) -> None:
        menu, site = self.layers.menu(), self.desk.site
        menu.clear()
        for table, ids in site.choices.items() if site else ():
            layers = [layer for layer in map(self.desk.project.mapLayer, ids) if layer is not None]
            if len(layers) < 2:
                continue
            inner = menu.addMenu(tr(TABLES[table].title))
            for number, layer in enumerate(layers, 1):
                action = inner.addAction(f"{number}. {layer.name()}".replace("&", "&&"))
                action.setCheckable(True)
                action.setChecked(site is not None and site.layers.get(table) == layer.id())
                action.triggered.connect(partial(self._choose_layer, table, layer.id()))

    def _choose_layer(self, table: str, layer_id: str, *_: Any) -> None:
        self.desk.choose_layer(table, layer_id)

    def _refresh(self) -> None:
        if self.job is not None:
            self.job.cancel()
        elif not self._leave_loose():
            self.start_refresh()

    def _leave_loose(self) -> bool:
        """Loose layers do not record how the tunnel was screened, so the user gives that once. Says if they are."""
        self.desk.flush()
        if loose := self.desk.site is not None and self.desk.site.package is None:
            self._gather_layers()
        return loose

    def start_refresh(self, changes: Mapping[str, Any] | None = None, then: Callable[[], None] | None = None) -> None:
        """Refresh a site's GeoPackage with the ``changes`` of ``refresh_site``. ``then`` is called if that succeeds."""
        desk, site = self.desk, self.desk.site
        desk.flush()
        if site is None or site.package is None:
            return
        if problem := unsaved_edits(desk.project, site.package):
            desk.failed.emit(problem)
            return
        work = partial(refresh_site, site.package, transforms=desk.project.transformContext(), changes=changes)
        self.job = Job(tr("Refreshing {site}").format(site=site.name), work, partial(self._refreshed, site, then))
        self.job.progressChanged.connect(self._advance)
        self.changed.emit()

    def _advance(self, percent: float) -> None:
        if self.job is not None:
            self.refresh.setText(tr("Cancel ({percent:.0f} %)").format(percent=percent))

    def _refreshed(
        self, site: ShownSite, then: Callable[[], None] | None, tables: list[str] | None, problem: str
    ) -> None:
        self.job = None
        if tables is not None and site.package is not None:
            show_changes(self.desk.project, site.package, site.tables)
            self.desk.reload()
            if then is not None:
                then()
        self.changed.emit()
        if tables is None:
            self.desk.failed.emit(problem or tr("Cancelled. Nothing was changed."))
            return
        warnings = [left_behind([name for name in site.layers if name not in tables])]
        if lost := [table for table in site.tables if table not in tables and table in _MADE]:
            text = tr("These tables could not be made again: {names}. The log's tab Processing says why.")
            warnings.insert(0, text.format(names=", ".join(lost)))
        if any(warnings):
            self.desk.failed.emit(" ".join(filter(None, warnings)))

    def _report(self) -> None:
        desk = self.desk
        desk.flush()
        if desk.review.stale() and desk.data.tests_table == "tests":
            self.desk.failed.emit(tr("Refresh first: the report shows the stored results, without your last changes."))
        elif desk.site is not None:
            self._close_dialog()
            self.dialog = ReportDialog(desk.site, desk.project, self)
            self.dialog.open()

    def _close_dialog(self) -> None:
        if self.dialog is not None:
            self.dialog.reject()
            self.dialog.deleteLater()
        self.dialog = None

    def _gather_layers(self) -> None:
        site, settings = self.desk.site, self.desk.review.settings
        if site is None:
            return
        values: dict[str, Any] = {table.upper(): site.source(table) for table in _MEASURED if site.has(table)}
        values["TESTS"] = site.source(self.desk.data.tests_table)
        values |= {key.upper(): value for key, value in asdict(settings).items()}
        values |= {"YIELD_METHOD": settings.method, "HOLE_FIELD": "hole_id" if site.has("boreholes") else None}
        values["SIGMA_H_UNCERTAINTY"] = 100 * settings.sigma_h_uncertainty
        values["SAKURAI_LEVELS"] = ", ".join(map(str, settings.sakurai))
        algorithm = QgsApplication.processingRegistry().createAlgorithmById("rockstrain:screen_site")
        self.show_dialog(algorithm, {key: value for key, value in values.items() if algorithm.parameterDefinition(key)})

    def show_dialog(self, algorithm: Any, values: dict[str, Any]) -> None:
        open_dialog(algorithm, values, self.desk.failed.emit)

    def close_down(self) -> None:
        self._close_dialog()
        if self.job is not None:
            self.job.abandon(wait=True)
