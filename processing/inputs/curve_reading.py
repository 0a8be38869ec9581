"""Linking pressuremeter curves to a layer of boreholes."""

from __future__ import annotations

from dataclasses import replace

from ...core.formats.curve_sets import gather_curves
from ...core.formats.curves import CurveOptions, curve_tables, read_membrane
from ...core.formats.folder_curves import curve_files, with_curves
from ...core.formats.probes import Corrections
from ...core.formats.reported import KGF_WHERE_DOUBTFUL
from ...core.progress import Progress, portion
from ..framework.run import Run
from .importing import ImportedSite, finish_delivery, finish_site, folder_delivery, read_probe
from .link_parameters import DECIMAL_MARKS
from .linking import chosen_unit, gather_with, read_holes, read_reading


def link_site(run: Run, progress: Progress) -> ImportedSite:
    """Link curves as ``source_parameters``, ``curve_parameters`` and ``shared_parameters`` say."""
    holes, options = read_holes(run), _options(run)
    gathered = gather_with(run, holes, lambda files, how: gather_curves(files, holes.frame, options, how, progress))
    return finish_site(run, holes, curve_tables(gathered))


def import_with_curves(run: Run, folder: str, progress: Progress) -> ImportedSite:
    """A folder's AGS files and borehole XML, and the curves in it on their holes."""
    curves = curve_files(folder, run)
    share = 0.5 if curves else 1
    files, crs = folder_delivery(run, folder, portion(progress, 0, share))
    files = with_curves(files, folder, curves, _options(run), read_reading(run), run, portion(progress, share, 1))
    return finish_delivery(run, files, crs)


def _options(run: Run) -> CurveOptions:
    corrections = Corrections(
        lift_off=run.number("MEMBRANE_PRESSURE"),
        stiffness=run.number("MEMBRANE_STIFFNESS"),
        compliance=run.number("COMPLIANCE"),
        volume_compliance=run.number("VOLUME_COMPLIANCE"),
    )
    choices = ("MEASURE", "PRESSURE_UNIT", "LENGTH_UNIT", "STRAIN_UNIT", "VOLUME_UNIT", "TIME_UNIT")
    chosen = {name.lower(): chosen_unit(run, name).replace(KGF_WHERE_DOUBTFUL, "") for name in choices}
    chosen |= {name.lower(): run.text(name).strip() for name in ("PRESSURE_COLUMN", "EXPANSION_COLUMN", "TIME_COLUMN")}
    options = CurveOptions(**chosen, probe=read_probe(run), corrections=corrections)
    if run.given("MEMBRANE_FILE"):
        written = chosen_unit(run, "ENCODING"), DECIMAL_MARKS[run.choice("DECIMAL")]
        options = replace(options, corrections=read_membrane(run.text("MEMBRANE_FILE"), options, *written))
    return options
