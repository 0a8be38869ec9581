"""Whatever a contractor delivers in one folder: AGS files, borehole XML, and curves for the holes in them."""

from __future__ import annotations

import math
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsProcessingFeedback

from ...core.errors import InputError
from ...core.formats.deliveries import Delivery
from ...core.formats.folders import log_passed_over, sort_files
from ...core.formats.grids import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES
from ...core.formats.merging import merge_deliveries
from ...core.formats.probes import Imported
from ...core.formats.sheet import Rejection
from ...core.i18n import tr
from ...core.progress import Progress, portion
from ...core.tables.site import BOREHOLES, STRATA
from ..framework.chain import frame_layer
from ..framework.run import Run
from ..inputs.curve_reading import link_site
from ..inputs.import_parameters import KGF_WHERE_DOUBTFUL
from ..inputs.importing import ImportedSite, finish_delivery, folder_delivery
from ..inputs.link_parameters import FROM_HEADER

_CURVE_SUFFIXES = (*TEXT_SUFFIXES, *SPREADSHEET_SUFFIXES, ".bor")


def lists_holes(run: Run) -> bool:
    """Whether FOLDER has files that list boreholes. If not, the layer BOREHOLES must."""
    return any(sort_files(run.text("FOLDER"))[:2])


def read_delivered(run: Run, progress: Progress) -> ImportedSite:
    folder = run.text("FOLDER")
    if not lists_holes(run):
        if not run.given("BOREHOLES"):
            text = tr("There is no AGS or XML file in {folder}. If it holds curves, give their boreholes too.")
            raise InputError(text.format(folder=folder))
        return link_site(_with(run, run.feedback, CURVES=folder), progress)
    others = sort_files(folder)[2]
    curves = [file.name for file in others if file.path.suffix.lower() in _CURVE_SUFFIXES]
    log_passed_over(run, [file for file in others if file.path.suffix.lower() not in _CURVE_SUFFIXES])
    share = 0.5 if curves else 1
    files, crs = folder_delivery(run, folder, portion(progress, 0, share))
    if curves:
        linked = _curves(run, files, crs, tuple(curves), portion(progress, share, 1))
        files = merge_deliveries([(folder, files), (folder, linked)], run)
    return finish_delivery(run, files, crs)


def _curves(run: Run, files: Delivery, crs: Crs, names: tuple[str, ...], progress: Progress) -> Delivery:
    """The tests in the files of these names, on the holes of the rest."""
    fields = dict.fromkeys(("STRATA", "LEVEL_FIELD", "LENGTH_FIELD", "AZIMUTH_FIELD", "INCLINATION_FIELD"))
    holes = {"BOREHOLES": frame_layer(BOREHOLES, files.boreholes, crs), "HOLE_FIELD": "hole_id", **fields}
    # The log hears of these tests with all the others.
    quiet = _with(run, QgsProcessingFeedback(False), CURVES=run.text("FOLDER"), INCLINATION_FROM="horizontal", **holes)
    site = link_site(quiet, progress)
    rejected = [
        Rejection(item.source, None if math.isnan(item.line) else int(item.line), item.reason)
        for item in site.rejected.itertuples()
        if item.source.startswith(names)
    ]
    found = Imported(site.tests, site.readings, rejected)
    return Delivery(files.boreholes[:0], STRATA.frame(), found, files.crs, files.in_degrees)


def _with(run: Run, feedback: QgsProcessingFeedback, **changes: Any) -> Run:
    if run.choice("PRESSURE_UNIT") == KGF_WHERE_DOUBTFUL:
        changes["PRESSURE_UNIT"] = FROM_HEADER
    return Run(run.algorithm, {**run.parameters, **changes}, run.context, feedback)
