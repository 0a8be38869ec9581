"""Bringing a site's pressuremeter tests in, from AGS or borehole XML."""

from __future__ import annotations

import math
from dataclasses import dataclass

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs

from ...core.formats.ags_tests import AgsOptions
from ...core.formats.deliveries import Hints, read_ags_delivery, read_xml_delivery
from ...core.formats.probes import Imported, Probe
from ...core.formats.reported import Meaning
from ...core.progress import Progress
from ...core.site import assemble
from ..framework.run import Run
from ..layers.metres import reproject, shift_in
from .ags_reading import chosen_crs, settle_crs
from .linking import Holes, chosen_unit


@dataclass(frozen=True)
class ImportedSite:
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


def import_site(run: Run, path: str, progress: Progress) -> ImportedSite:
    """Read an AGS file as ``ags_parameters`` and ``shared_parameters`` say."""
    options = AgsOptions(chosen_unit(run, "PRESSURE_UNIT"), chosen_unit(run, "LENGTH_UNIT"), read_probe(run))
    written = chosen_unit(run, "ENCODING"), chosen_unit(run, "UNIT_HEADING")
    files = read_ags_delivery(path, Hints(*written, chosen_crs(run).isGeographic(), options), run, progress)
    crs = settle_crs(run, files.boreholes, Crs(files.crs), files.in_degrees)
    return finish_site(run, Holes(files.boreholes, crs, files.strata), files.found)


def import_borings(run: Run, folder: str, progress: Progress) -> ImportedSite:
    """Read a folder of borehole XML as the parameters of ``import_boring_xml`` say."""
    meaning = Meaning(run.choice("PRESSURE_UNIT"), run.choice("YIELD_PRESSURE"))
    hints = Hints(meaning=meaning, datum=run.choice("DATUM").replace("unknown", ""))
    files = read_xml_delivery(folder, hints, run, progress)
    crs = chosen_crs(run) if chosen_crs(run).isValid() else Crs(files.crs)
    holes = reproject(files.boreholes, Crs(files.crs), crs, run.context.transformContext())
    return finish_site(run, Holes(holes, crs, files.strata), files.found)


def finish_site(run: Run, holes: Holes, found: Imported) -> ImportedSite:
    """``core.site.assemble`` in the holes' CRS."""
    site = assemble(holes.frame, holes.strata, found, run, shift_in(holes.crs, run.context.transformContext()))
    return ImportedSite(holes.crs, site.boreholes, site.strata, site.tests, site.readings, site.rejected)


def read_probe(run: Run) -> Probe:
    return Probe(*(run.optional_number(f"PROBE_{size}") or math.nan for size in ("DIAMETER", "LENGTH", "VOLUME")))
