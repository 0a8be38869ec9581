"""The curves that lie in a site's folder, on the holes of its AGS files and borehole XML."""

from __future__ import annotations

from pathlib import Path

from ..progress import Log, Progress, silent
from ..tables.site import STRATA
from .curve_sets import gather_curves
from .curves import CurveOptions, curve_tables
from .deliveries import Delivery
from .folders import log_passed_over, sort_files
from .gathering import SUFFIXES, Source
from .merging import merge_deliveries
from .records import Reading


def curve_files(folder: str | Path, log: Log) -> list[Source]:
    """The files that may hold curves. The log names those that no reader takes."""
    others = sort_files(folder)[2]
    log_passed_over(log, [file for file in others if file.path.suffix.lower() not in SUFFIXES])
    return [file for file in others if file.path.suffix.lower() in SUFFIXES]


def with_curves(
    files: Delivery,
    folder: str | Path,
    curves: list[Source],
    options: CurveOptions,
    reading: Reading,
    log: Log,
    progress: Progress = silent,
) -> Delivery:
    """The delivery with the tests in the folder's ``curves``. A test that it has already gets their readings."""
    if not curves:
        return files
    found = curve_tables(gather_curves(curves, files.boreholes, options, reading, progress))
    linked = Delivery(files.boreholes[:0], STRATA.frame(), found, files.crs, files.in_degrees)
    return merge_deliveries([(str(folder), files), (str(folder), linked)], log)
