"""Whatever a contractor delivers in one folder: AGS files, borehole XML, and curves for the holes in them."""

from __future__ import annotations

from ...core.errors import InputError
from ...core.formats.folders import sort_files
from ...core.i18n import tr
from ...core.progress import Progress
from ..framework.run import Run
from ..inputs.curve_reading import import_with_curves, link_site
from ..inputs.importing import ImportedSite


def lists_holes(run: Run) -> bool:
    """Whether FOLDER has files that list boreholes. If not, the layer BOREHOLES must."""
    return any(sort_files(run.text("FOLDER"))[:2])


def read_delivered(run: Run, progress: Progress) -> ImportedSite:
    folder = run.text("FOLDER")
    if not lists_holes(run):
        if not run.given("BOREHOLES"):
            text = tr("There is no AGS or XML file in {folder}. If it holds curves, give their boreholes too.")
            raise InputError(text.format(folder=folder))
        return link_site(Run(run.algorithm, {**run.parameters, "CURVES": folder}, run.context, run.feedback), progress)
    return import_with_curves(run, folder, progress)
