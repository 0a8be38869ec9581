"""The report of the site in the dock, and its drawing sheet. It asks only for the file and the title block."""

from __future__ import annotations

from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QProgressBar, QWidget
from qgis.utils import OverrideCursor

from ..core.i18n import tr
from ..core.report import TITLE_BLOCK
from ..processing.algorithms.report import Report
from ..processing.site.survey import write_report, write_sheet
from ..processing.site.title_block import keep_entries, known_entries
from . import forms
from .jobs import Job, explain
from .sites import ShownSite
from .wording import paragraphs, warning

_SUFFIXES = (".pdf", ".html", ".htm")


class ReportDialog(QDialog):
    def __init__(self, site: ShownSite, project: QgsProject, parent: QWidget | None = None) -> None:
        super().__init__(parent, windowTitle=tr("Write the report"))
        self.site, self.project = site, project
        self.job: Job | None = None
        self.output, self.status = forms.save_field("PDF (*.pdf);;HTML (*.html)"), forms.rich_label()
        self.entries, self.progress = {name: QLineEdit() for name in TITLE_BLOCK}, QProgressBar(visible=False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.write = buttons.addButton(tr("Write and open"), QDialogButtonBox.ButtonRole.AcceptRole)
        self.write.setDefault(True)
        form, known = QFormLayout(self), known_entries(project, site.package or site.key)
        form.addRow(tr("File"), self.output)
        for name, field in self.entries.items():
            form.addRow(tr(TITLE_BLOCK[name]), field)
            field.setText(known[name])
            field.setCursorPosition(0)
        for widget in (self.status, self.progress, buttons):
            form.addRow(widget)
        buttons.accepted.connect(self._start)
        buttons.rejected.connect(self.reject)
        self.output.lineEdit().textChanged.connect(self._update)
        folder = site.package.parent if site.package else Path(project.homePath() or forms.last_folder())
        self.output.setFilePath(str(folder / f"{site.name}.pdf"))
        self.resize(36 * self.fontMetrics().height(), 0)
        self.entries["AUTHOR"].setFocus()
        self._update()

    def _sheet(self) -> Path | None:
        """Where the drawing sheet goes. A PDF has one beside it, if the site is a GeoPackage with something to draw."""
        path = forms.typed_path(self.output, _SUFFIXES)
        drawn = self.site.package is not None and (self.site.has("boreholes") or self.site.has("segments"))
        return path.with_name(f"{path.stem}_sheet.pdf") if drawn and path.suffix.lower() == ".pdf" else None

    def _update(self, *_: Any, problem: str = "") -> None:
        sheet = self._sheet()
        paths = [forms.typed_path(self.output, _SUFFIXES), *([sheet] if sheet else [])]
        obstacle = next(filter(None, map(forms.why_unwritable, paths)), "")
        text = tr("{path} exists, and will be replaced.")
        warned = problem or obstacle or " ".join(text.format(path=path.name) for path in paths if path.exists())
        lines = [warning(warned)] * bool(warned)
        if sheet and not obstacle:
            lines.insert(0, escape(tr("An A3 drawing sheet is written beside it, as {path}.").format(path=sheet.name)))
        self.status.setText(paragraphs(lines))
        self.status.setVisible(bool(lines))
        self.progress.setVisible(self.job is not None)
        self.write.setEnabled(not obstacle and self.job is None)

    def values(self) -> dict[str, Any]:
        """The report's parameters, with layers that another thread may read."""
        site = self.site
        values: dict[str, Any] = {name: field.text().strip() for name, field in self.entries.items()}
        for name in (parameter.name() for parameter in Report().inputs() if parameter.type() == "source"):
            if site.has(name.lower()):
                shown = self.project.mapLayer(site.layers.get(name.lower(), ""))
                values[name] = site.source(name.lower()) if shown is None else shown.clone()
        return values

    def _start(self) -> None:
        path, values = forms.typed_path(self.output, _SUFFIXES), self.values()
        keep_entries(self.project, self.site.package or self.site.key, values)
        entries = {name: values[name] for name in TITLE_BLOCK}
        work = partial(write_report, values, path, transforms=self.project.transformContext())
        self.job = Job(tr("Write the report"), work, partial(self._written, self._sheet(), entries))
        self.job.progressChanged.connect(self._show_progress)
        self._update()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _written(self, sheet: Path | None, entries: dict[str, str], path: Path | None, problem: str) -> None:
        self.job = None
        if path is None:
            self._update(problem=problem or tr("Cancelled. Nothing was changed."))
            return
        problem = self._draw_sheet(sheet, entries) if sheet else ""
        problem = problem and tr("The report is written, but not the sheet. {cause}").format(cause=problem)
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(str(path))):
            problem = problem or tr("{path} is written, but no program here opens it.").format(path=path)
        if problem:
            self._update(problem=problem)
        else:
            self.accept()

    def _draw_sheet(self, path: Path, entries: dict[str, str]) -> str:
        """Gives what went wrong, if anything did."""
        self.progress.setFormat(tr("Drawing the sheet"))
        self.progress.repaint()
        try:
            with OverrideCursor(Qt.CursorShape.WaitCursor):
                write_sheet(Path(self.site.package or ""), entries, path, self.project.transformContext())
        except Exception as error:
            return explain(error)
        finally:
            self.progress.resetFormat()
        return ""

    def done(self, result: int) -> None:
        job, self.job = self.job, None
        if job is not None:
            job.abandon(wait=True)
        super().done(result)
