"""The report of the site in the dock. It asks only for the file and the title block."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsSettings
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QLineEdit, QProgressBar, QWidget

from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..core.report import TITLE_BLOCK
from ..processing.algorithms.report import Report
from ..processing.site.package import read_record
from ..processing.site.survey import write_report
from . import forms
from .jobs import Job
from .sites import ShownSite
from .wording import warning

_SUFFIXES = (".pdf", ".html", ".htm")
#: The user's own name serves every site. The other entries are kept in the project, by site.
_AUTHOR, _ENTRIES = "rockstrain/author", "rockstrain_title_block"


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
        form, known = QFormLayout(self), self._known()
        form.addRow(tr("File"), self.output)
        for name, field in self.entries.items():
            form.addRow(tr(TITLE_BLOCK[name]), field)
            field.setText(str(known.get(name, "")))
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

    def _known(self) -> dict[str, Any]:
        """What the site's files state, unless the user wrote something else last time."""
        try:
            record = read_record(self.site.package) if self.site.package else None
        except RockStrainError:
            record = None
        known = {"AUTHOR": QgsSettings().value(_AUTHOR, ""), **(record.parameters if record else {})}
        earlier, _ = self.project.readListEntry(_ENTRIES, self._key())
        return {**known, **dict(zip(TITLE_BLOCK, earlier))}

    def _key(self) -> str:
        """A project's keys must be names that XML allows."""
        return f"site_{self.site.key.encode(errors='replace').hex()}"

    def _update(self, *_: Any, problem: str = "") -> None:
        path = forms.typed_path(self.output, _SUFFIXES)
        obstacle = forms.why_unwritable(path)
        replaced = not obstacle and path.exists()
        text = problem or obstacle or tr("{path} exists, and will be replaced.").format(path=path.name) * replaced
        self.status.setText(warning(text) if text else "")
        self.status.setVisible(bool(text))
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
        QgsSettings().setValue(_AUTHOR, values["AUTHOR"])
        self.project.writeEntry(_ENTRIES, self._key(), [values[name] for name in TITLE_BLOCK])
        work = partial(write_report, values, path, transforms=self.project.transformContext())
        self.job = Job(tr("Write the report"), work, self._written)
        self.job.progressChanged.connect(self._show_progress)
        self._update()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _written(self, path: Path | None, problem: str) -> None:
        self.job = None
        if path is None:
            self._update(problem=problem or tr("Cancelled. Nothing was changed."))
            return
        self.accept()
        QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))

    def done(self, result: int) -> None:
        job, self.job = self.job, None
        if job is not None:
            job.abandon(wait=True)
        super().done(result)
