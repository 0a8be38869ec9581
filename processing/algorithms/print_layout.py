"""The print layout of plan and section."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication, QgsLayoutExporter, QgsProcessingContext, QgsProject
from qgis.PyQt.QtCore import QThread

from ...core.errors import InputError, RockStrainError
from ...core.i18n import mark, tr
from ...core.report import TITLE_BLOCK
from ..framework import compat, parameters as p
from ..framework.base import Algorithm

if TYPE_CHECKING:
    from ..framework.run import Run


class PrintLayout(Algorithm):
    ID, GROUP, TITLE = "print_layout", "site", mark("Make a print layout")
    HELP = mark(
        "Adds an A3 print layout of a screened site to the project: the plan over the long section, with title "
        "block, legends, scale bar and north arrow. Open it under Project > Layouts, and change it as you like. "
        "Each alignment has a sheet. Layouts that are there already stay."
    )

    def flags(self) -> Any:
        # Layouts live on the main thread.
        return super().flags() | compat.NO_THREADING

    def inputs(self) -> list[p.Parameter]:
        sheet = tr("The sheet at once, with the site's own layers and stored styles only.")
        entry = tr("For the title block. Left empty, it is as in the site's last report, or as the site's files state.")
        return [
            p.file("INPUT", tr("Site GeoPackage"), tr("A file that Screen a site made."), "GeoPackage (*.gpkg)"),
            p.text("TITLE", tr("Title of the sheet"), tr("By default the name of the file."), optional=True),
            *p.advanced(*(p.text(name, tr(text), entry, optional=True) for name, text in TITLE_BLOCK.items())),
            p.file_output("OUTPUT", tr("Sheet as PDF"), sheet, "PDF (*.pdf)"),
        ]

    def execute(self, run: Run) -> None:
        from ..printing.layout import add_site_layout
        from ..site.package import read_record
        from ..site.project import show_site
        from ..site.title_block import known_entries

        if QThread.currentThread() != QgsApplication.instance().thread():
            raise RockStrainError(tr("A print layout cannot be made in the background. Run this algorithm by itself."))
        path = Path(run.text("INPUT")).absolute()
        if read_record(path) is None:
            raise InputError(tr("{path} is not a site's GeoPackage. Make one with Screen a site.").format(path=path))
        if run.given("OUTPUT") and run.file_place("OUTPUT").path.suffix.lower() != ".pdf":
            text = tr("{path} is not the name of a PDF. End it in .pdf.")
            raise InputError(text.format(path=run.file_place("OUTPUT").path))
        # A project of its own finds any fault before the user's project is touched.
        trial = QgsProject()
        trial.setTransformContext(run.context.transformContext())
        show_site(trial, path)
        entries = known_entries(run.context.project(), path)
        entries |= {name: run.text(name) for name in TITLE_BLOCK if run.given(name)}
        layout = add_site_layout(trial, path, run.text("TITLE"), entries)

        def save(draft: str, keep_alive: QgsProject = trial) -> None:
            settings = QgsLayoutExporter.PdfExportSettings()
            settings.appendGeoreference = settings.exportMetadata = False
            if QgsLayoutExporter(layout).exportToPdf(draft, settings) != QgsLayoutExporter.ExportResult.Success:
                raise OSError(tr("QGIS could not export the layout."))

        run.write_file("OUTPUT", save)
        self._made = path, run.text("TITLE"), entries, run.results

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: Any) -> dict[str, Any]:
        from ..printing.layout import add_site_layout
        from ..site.project import show_site

        path, title, entries, results = self._made
        if context.project() is not None:
            show_site(context.project(), path)
            name = add_site_layout(context.project(), path, title, entries).name()
            if feedback is not None:
                feedback.pushInfo(tr("The layout '{name}' is under Project > Layouts.").format(name=name))
        return results
