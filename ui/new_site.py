"""New site: from a contractor's files to a site on the map, with the questions that the files leave open."""

from __future__ import annotations

import shutil
import uuid
from collections.abc import Sequence
from functools import partial
from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsProcessingFeedback, QgsProcessingUtils, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFileDialog,
    QFormLayout,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from ..core.i18n import tr
from ..core.intake import READ_SUFFIXES, Intake, free_name, hole_layers, is_empty, one_source
from ..processing.site.project import show_site
from ..processing.site.survey import make_site, survey
from . import forms
from .column_dialog import ColumnDialog
from .dropping import Dropping
from .hole_preview import HolePreview, whereabouts
from .jobs import Job, progress_of
from .page import Notes
from .questions import HOLES, Questions
from .wording import paragraphs, warning

#: The summary names this many holes, and this many reasons for rejected input.
_MOST_HOLES, _MOST_REASONS = 8, 5


class NewSiteDialog(QDialog):
    """The files are read again after each answer, and Create waits until they make a site."""

    #: The site's layers are in the project.
    made = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, project: QgsProject, parent: QWidget | None = None) -> None:
        super().__init__(parent, windowTitle=tr("New site"))
        self.canvas, self.project, self.preview = canvas, project, HolePreview(canvas, project)
        self.paths: list[Path] = []
        self.intake: Intake | None = None
        self.job: Job | None = None
        self._scratch = Path(QgsProcessingUtils.tempFolder()) / f"rockstrain-{uuid.uuid4().hex[:8]}"
        self._source, self._problem, self._notice = Path(), "", ""
        #: The parameters that the marked columns gave.
        self._marked: dict[str, Any] = {}
        self.summary, self.questions, self.status = Notes(), Questions(project), forms.rich_label()
        self.output, self.progress = forms.save_field("GeoPackage (*.gpkg)"), QProgressBar()
        self.folder = QPushButton(tr("Choose a folder…"), autoDefault=False)
        self.files = QPushButton(tr("Choose files…"), autoDefault=False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.create_site = buttons.addButton(tr("Create the site"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        self.create_site.setDefault(True)
        self._arrange(buttons)
        buttons.accepted.connect(self._create)
        buttons.rejected.connect(self.reject)
        self.folder.clicked.connect(self._choose_folder)
        self.files.clicked.connect(self._choose_files)
        self.questions.answered.connect(self._read)
        self.questions.columns.clicked.connect(self._show_table)
        self.output.lineEdit().textChanged.connect(self._update)
        Dropping(self, self.take)
        self._update()

    def _arrange(self, buttons: QDialogButtonBox) -> None:
        top, self.form, layout = QHBoxLayout(), QFormLayout(), QVBoxLayout(self)
        top.addWidget(self.folder)
        top.addWidget(self.files)
        top.addStretch()
        self.form.addRow(tr("Save the site as"), self.output)
        layout.addLayout(top)
        layout.addWidget(self.summary, 1)
        layout.addWidget(self.questions)
        layout.addLayout(self.form)
        for widget in (self.status, self.progress, buttons):
            layout.addWidget(widget)
        self.resize(34 * self.fontMetrics().height(), 29 * self.fontMetrics().height())

    def _choose_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, tr("The folder of the site's files"), forms.last_folder()):
            self.take([Path(folder)])

    def _choose_files(self) -> None:
        ends = " ".join(f"*{end} *{end.upper()}" for end in READ_SUFFIXES)
        title = tr("The site's files")
        files, _ = QFileDialog.getOpenFileNames(self, title, forms.last_folder(), f"{title} ({ends})")
        if files:
            self.take([Path(file) for file in files])

    def take(self, paths: Sequence[Path]) -> None:
        """Start afresh with these files and folders."""
        self._stop()
        self.paths, self.intake, self._marked = [path.absolute() for path in paths], None, {}
        self.questions.forget()
        forms.remember_folder(self.paths[0].parent)
        homes = (None, Path(self.project.homePath() or Path.home()))
        names = [free_name(self.paths, home) for home in homes]
        self.output.setFilePath(str(next((name for name in names if not forms.why_unwritable(name)), names[0])))
        paths, scratch = self.paths, self._scratch / uuid.uuid4().hex[:8]

        def gather(feedback: QgsProcessingFeedback) -> tuple[Path, list[Path] | None]:
            source = one_source(paths, scratch, progress_of(feedback))
            return source, hole_layers(source, paths)

        self._start(tr("Reading the site's files"), gather, self._gathered)

    def _gathered(self, found: tuple[Path, list[Path] | None]) -> None:
        self._source, layers = found
        if layers is not None:
            self.questions.ask_for_holes(layers)
        if layers is None or self.questions.asked(HOLES):
            self._read()
        else:
            self._problem = tr(
                "No file is AGS or borehole XML, and the project has no layer of points. For curves, add their "
                "boreholes to the project first, and choose the files again."
            )

    def _answers(self) -> dict[str, Any]:
        return {**self._marked, **self.questions.answers()}

    def _read(self, marked: dict[str, Any] | None = None) -> None:
        work = partial(survey, self._source, {**self._answers(), **(marked or {})})
        work = partial(work, transforms=self.project.transformContext())
        earlier, self.intake = self.intake, None
        self._start(tr("Reading the site's files"), work, partial(self._arrive, earlier, marked))

    def _arrive(self, earlier: Intake | None, marked: dict[str, Any] | None, intake: Intake) -> None:
        if marked and earlier is not None and (altered := intake.altered_since(earlier)):
            text = tr(
                "These marks would also change how {source} is read, so they are not used. Write the names and "
                "units in the table's own headings, as in 'Pressure (kPa)' and 'Radius (mm)'."
            )
            self.intake, self._notice = earlier, text.format(source=altered[0])
            return
        self.intake, self._marked = intake, marked or self._marked
        if self.questions.pose(intake):
            self._read()
        else:
            self.preview.show(intake.site.boreholes, Crs(intake.site.crs))

    def _show_table(self) -> None:
        if self.intake is not None:
            self.table = table = ColumnDialog(self.intake, self.intake.unknown[0], self._marked, self)
            table.accepted.connect(lambda: self._read(table.answers))
            table.open()

    def _create(self) -> None:
        package = forms.typed_path(self.output, [".gpkg"])
        work = partial(make_site, self._source, self._answers(), package, transforms=self.project.transformContext())
        self._start(tr("Making the site {site}").format(site=package.stem), work, self._show)
        self.questions.setEnabled(False)

    def _show(self, package: Path) -> None:
        show_site(self.project, package)
        self.canvas.refresh()
        self.accept()
        self.made.emit()

    def _start(self, title: str, work: Any, then: Any) -> None:
        def done(result: Any, problem: str) -> None:
            self.job = None
            self.questions.setEnabled(True)
            if result is None:
                self._problem = problem or tr("Cancelled. Nothing was changed.")
            else:
                then(result)
            self._update()

        self._stop()
        self.job, self._problem, self._notice = Job(title, work, done), "", ""
        self.job.progressChanged.connect(self._show_progress)
        self.progress.setValue(0)
        self.progress.setFormat(f"{title}: %p%")
        self._update()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(round(percent))

    def _stop(self, wait: bool = False) -> None:
        job, self.job = self.job, None
        self.questions.setEnabled(True)
        if job is not None:
            job.abandon(wait)

    def _obstacle(self) -> str:
        if self.intake is None:
            return ""
        if is_empty(vars(self.intake.site), logs_count=not self.questions.asked(HOLES)):
            return tr("These files hold no test and no log, so they make no site.")
        if self.questions.lacks_crs():
            return tr("Choose the CRS above.")
        package = forms.typed_path(self.output, [".gpkg"])
        if problem := forms.why_unwritable(package):
            return problem
        return tr("{path} exists already. Choose a new name.").format(path=package.name) * package.exists()

    def _update(self, *_: Any) -> None:
        busy, obstacle = self.job is not None, self._obstacle()
        lines = [warning(text) for text in (self._problem, self._notice, obstacle) if text]
        self.status.setText(paragraphs(lines))
        self.status.setVisible(bool(lines))
        self.progress.setVisible(busy)
        self.questions.columns.setEnabled(self.intake is not None)
        forms.show_row(self.form, self.output, bool(self.paths))
        self.create_site.setEnabled(self.intake is not None and not (busy or obstacle))
        self.summary.label.setText(self._describe())

    def _describe(self) -> str:
        if not self.paths:
            steps = (
                tr("Choose what the contractor delivered, or drop it here."),
                tr("AGS files, borehole XML, logger files and tables of curves are read together as one site."),
                tr("A tunnel is not needed. You can add one afterwards."),
            )
            return "".join(f"<p>{escape(line)}</p>" for line in steps)
        names = ", ".join(path.name for path in self.paths[:_MOST_REASONS]) + ", …" * (len(self.paths) > _MOST_REASONS)
        if self.intake is None:
            return f"<h3>{escape(names)}</h3>"
        intake, crs = self.intake, Crs(self.intake.site.crs)
        files = " · ".join(f"{label}: {count}" for label, count in intake.file_counts())
        cells = [
            f'<td align="right"><b>{n}</b></td><td>{escape(label)} &nbsp;</td>' for label, n in intake.row_counts()
        ]
        rows = "".join(f"<tr>{''.join(cells[start : start + 3])}</tr>" for start in (0, 3))
        inside, place = whereabouts(intake.site.boreholes, crs, self.project)
        lines = [escape(f"{crs.authid()} {crs.description()}"), (escape if inside else warning)(place)] * bool(place)
        if unplaced := intake.unplaced():
            listed = ", ".join(unplaced[:_MOST_HOLES]) + ", …" * (len(unplaced) > _MOST_HOLES)
            lines.append(
                warning(tr("{count} hole(s) have no position: {names}.").format(count=len(unplaced), names=listed))
            )
        if reasons := intake.reasons():
            text = tr(
                "{count} row(s) or file(s) are not used. The site keeps the list, as its table of rejected input."
            )
            lines.append(escape(text.format(count=len(intake.site.rejected))))
            lines += [f"<small>{count} × {escape(why)}</small>" for why, count in reasons[:_MOST_REASONS]]
        opening = paragraphs([escape(intake.facts.client), escape(f"{names} ({files})")])
        title = f"<h3>{escape(intake.facts.name or names)}</h3>"
        return f'{title}{opening}<table cellspacing="4" style="margin: 6px 0">{rows}</table>{paragraphs(lines)}'

    def done(self, result: int) -> None:
        self._stop(wait=True)
        self.preview.close()
        shutil.rmtree(self._scratch, ignore_errors=True)
        super().done(result)
