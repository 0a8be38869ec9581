"""Bringing a site's pressuremeter tests in, from an AGS file or from curves beside a borehole layer."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs

from ..core.formats.ags import read_ags
from ..core.formats.ags_tests import AgsOptions, read_tests
from ..core.formats.curves import CurveOptions, curve_tables, read_curve, read_membrane, refuse_calibration
from ..core.formats.probes import Corrections, Imported, Probe
from ..core.i18n import tr
from ..core.progress import Progress, portion
from ..core.tables.site import STRATA
from .link_parameters import DECIMAL_MARKS
from .linking import Holes, ags_holes, chosen_unit, gather_tests, log_notes, log_rejected, place, read_holes
from .run import Run


@dataclass(frozen=True)
class Site:
    """The frames of an import, in ``crs``."""

    crs: Crs
    boreholes: pd.DataFrame
    strata: pd.DataFrame
    tests: pd.DataFrame
    readings: pd.DataFrame
    rejected: pd.DataFrame

    def write(self, run: Run) -> None:
        """Write each frame for which the algorithm has an output of the same name."""
        for output in run.algorithm.OUTPUTS:
            run.write(output.name, getattr(self, output.name.lower()), self.crs)


def import_site(run: Run, path: str, progress: Progress) -> Site:
    """Read an AGS file as ``ags_parameters`` and ``shared_parameters`` say."""
    ags = read_ags(path, chosen_unit(run, "ENCODING"), portion(progress, 0, 0.5))
    holes, rejected = ags_holes(run, ags, chosen_unit(run, "UNIT_HEADING"))
    options = AgsOptions(chosen_unit(run, "PRESSURE_UNIT"), chosen_unit(run, "LENGTH_UNIT"), _probe(run))
    found = read_tests(ags, holes.frame, options, portion(progress, 0.5, 1))
    in_order = sorted([*rejected, *found.rejected], key=lambda item: item.line or 0)
    return finish_site(run, holes, replace(found, rejected=in_order))


def link_site(run: Run, progress: Progress) -> Site:
    """Link curves as ``source_parameters``, ``curve_parameters`` and ``shared_parameters`` say."""
    holes = read_holes(run)
    corrections = Corrections(
        lift_off=run.number("MEMBRANE_PRESSURE"),
        stiffness=run.number("MEMBRANE_STIFFNESS"),
        compliance=run.number("COMPLIANCE"),
        volume_compliance=run.number("VOLUME_COMPLIANCE"),
    )
    choices = ("MEASURE", "PRESSURE_UNIT", "LENGTH_UNIT", "STRAIN_UNIT", "VOLUME_UNIT", "TIME_UNIT")
    chosen = {name.lower(): chosen_unit(run, name) for name in choices}
    options = CurveOptions(**chosen, probe=_probe(run), corrections=corrections)
    if run.given("MEMBRANE_FILE"):
        written = chosen_unit(run, "ENCODING"), DECIMAL_MARKS[run.choice("DECIMAL")]
        options = replace(options, corrections=read_membrane(run.text("MEMBRANE_FILE"), options, *written))
    gathered = gather_tests(run, holes, lambda record: read_curve(record.sheet, options), progress, refuse_calibration)
    return finish_site(run, holes, curve_tables(gathered))


def finish_site(run: Run, holes: Holes, found: Imported) -> Site:
    """Place the tests, and tell the log what came in and what did not."""
    tests = place(found.tests, holes, run.context.transformContext())
    text = tr("Boreholes: {holes}. Tests: {tests}. Readings: {readings}. Rejected: {rejected}.")
    counts = {"tests": len(tests), "readings": len(found.readings), "rejected": len(found.rejected)}
    run.info(text.format(holes=len(holes.frame), **counts))
    if tests.empty:
        run.warn(tr("No pressuremeter test was found."))
    log_notes(run, tests)
    strata = STRATA.frame() if holes.strata is None else holes.strata
    return Site(holes.crs, holes.frame, strata, tests, found.readings, log_rejected(run, found.rejected))


def _probe(run: Run) -> Probe:
    return Probe(*(run.optional_number(f"PROBE_{size}") or math.nan for size in ("DIAMETER", "LENGTH", "VOLUME")))
