"""Bringing a site's holes, logs and tests in, from AGS or borehole XML."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, fields, replace

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs

from ...core.formats.ags_tests import AgsOptions
from ...core.formats.deliveries import Delivery, Hints, read_ags_delivery, read_xml_delivery
from ...core.formats.folders import log_passed_over, read_folder, sort_files
from ...core.formats.probes import Imported, Probe
from ...core.formats.reported import AUTOMATIC, KGF_WHERE_DOUBTFUL, Meaning
from ...core.progress import Progress
from ...core.site import assemble_delivery
from ...core.tables.cores import CORE, ROCK_TESTS, WATER
from ...core.tables.site import STRATA
from ..framework.run import Run
from ..layers.metres import shift_in
from .ags_reading import chosen_crs, qgis_maps, settle_holes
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
    rock_tests: pd.DataFrame = field(default_factory=ROCK_TESTS.frame)
    core: pd.DataFrame = field(default_factory=CORE.frame)
    water: pd.DataFrame = field(default_factory=WATER.frame)

    def write(self, run: Run) -> None:
        """Write each frame for which the algorithm has an output of the same name."""
        for output in run.algorithm.OUTPUTS:
            run.write(output.name, getattr(self, output.name.lower()), self.crs)


def import_site(run: Run, path: str, progress: Progress) -> ImportedSite:
    """Read an AGS file as ``ags_parameters`` and ``shared_parameters`` say."""
    return finish_delivery(run, *_in_crs(run, read_ags_delivery(path, _hints(run), run, progress)))


def import_folder(run: Run, folder: str, progress: Progress) -> ImportedSite:
    """Read a folder of AGS files and borehole XML as one site, with the parameters of ``import_site``."""
    log_passed_over(run, sort_files(folder)[2])
    return finish_delivery(run, *folder_delivery(run, folder, progress))


def folder_delivery(run: Run, folder: str, progress: Progress) -> tuple[Delivery, Crs]:
    return _in_crs(run, read_folder(folder, _hints(run), run, progress))


def import_borings(run: Run, folder: str, progress: Progress) -> ImportedSite:
    """Read a folder of borehole XML as the parameters of ``import_boring_xml`` say."""
    return finish_delivery(run, *_in_crs(run, read_xml_delivery(folder, _xml_hints(run), run, progress)))


def finish_site(run: Run, holes: Holes, found: Imported) -> ImportedSite:
    """``core.site.assemble`` in the holes' CRS."""
    strata = STRATA.frame() if holes.strata is None else holes.strata
    return finish_delivery(run, Delivery(holes.frame, strata, found, "", False), holes.crs)


def _xml_hints(run: Run) -> Hints:
    meaning = Meaning(chosen_unit(run, "PRESSURE_UNIT") or AUTOMATIC, run.choice("YIELD_PRESSURE"))
    return Hints(meaning=meaning, datum=run.choice("DATUM").replace("unknown", ""))


def _hints(run: Run) -> Hints:
    pressure_unit = chosen_unit(run, "PRESSURE_UNIT").replace(KGF_WHERE_DOUBTFUL, "")
    return replace(
        _xml_hints(run),
        encoding=chosen_unit(run, "ENCODING"),
        unit_heading=chosen_unit(run, "UNIT_HEADING"),
        prefer_degrees=chosen_crs(run).isGeographic(),
        ags=AgsOptions(pressure_unit, chosen_unit(run, "LENGTH_UNIT"), read_probe(run)),
        maps=qgis_maps(run),
    )


def _in_crs(run: Run, files: Delivery) -> tuple[Delivery, Crs]:
    holes, crs = settle_holes(run, files.boreholes, files.crs, files.in_degrees)
    return replace(files, boreholes=holes, in_degrees=crs.isGeographic()), crs


def finish_delivery(run: Run, files: Delivery, crs: Crs) -> ImportedSite:
    """``core.site.assemble_delivery`` for holes in this CRS."""
    site = assemble_delivery(files, run, shift_in(crs, run.context.transformContext()))
    return ImportedSite(crs, **{table.name: getattr(site, table.name) for table in fields(ImportedSite)[1:]})


def read_probe(run: Run) -> Probe:
    return Probe(*(run.optional_number(f"PROBE_{size}") or math.nan for size in ("DIAMETER", "LENGTH", "VOLUME")))
