"""A whole delivery, an AGS file or a folder of borehole XML, as holes, logs and tests that are not yet placed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from ..errors import InputError
from ..geodesy import from_tokyo
from ..i18n import tr
from ..progress import Log, Progress, portion, silent
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import X, Y
from .ags import AgsFile, read_ags
from .ags_cells import abbreviations
from .ags_cores import read_ags_cores
from .ags_positions import Maps
from .ags_site import linkable, read_site
from .ags_tests import AgsOptions, read_tests
from .boring_xml import DATUM, TOKYO, read_borings
from .empty_rows import in_runs, worth_telling
from .gathering import Source, folder_sources
from .placing import join_notes
from .probes import Imported
from .reported import Meaning
from .sheet import Rejection

#: JGD2011, which lies within 6 m of JGD2000 even where the earthquake of 2011 moved the ground most.
JAPAN = "EPSG:6668"
#: This many rows of cores with one fault are listed as one.
_LONG_RUN = 10


@dataclass(frozen=True, eq=False)
class Delivery:
    """``crs`` is the one that the files state, or "" if they state none."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    found: Imported
    crs: str
    in_degrees: bool
    rock_tests: pd.DataFrame = field(default_factory=ROCK_TESTS.frame)
    core: pd.DataFrame = field(default_factory=CORE.frame)
    water: pd.DataFrame = field(default_factory=WATER.frame)
    #: What the codes in the strata's ``legend`` stand for.
    legend_names: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Hints:
    """What the files may leave unsaid. An empty text is worked out from them."""

    encoding: str = ""
    unit_heading: str = ""
    prefer_degrees: bool = False
    ags: AgsOptions = field(default_factory=AgsOptions)
    meaning: Meaning = field(default_factory=Meaning)
    datum: str = ""
    maps: Maps = field(default_factory=Maps)


def read_ags_delivery(path: str | Path, hints: Hints, log: Log, progress: Progress = silent) -> Delivery:
    ags = read_ags(path, hints.encoding, portion(progress, 0, 0.5))
    return ags_delivery(ags, hints, log, portion(progress, 0.5, 1))


def ags_delivery(
    ags: AgsFile, hints: Hints, log: Log, progress: Progress = silent, elsewhere: pd.DataFrame | None = None
) -> Delivery:
    """The file's rows may also belong to the boreholes that the site's other files list, ``elsewhere``."""
    if ags.note:
        log.info(ags.note)
    others = [] if elsewhere is None else elsewhere["hole_id"]
    site = read_site(ags, hints.unit_heading, hints.prefer_degrees, hints.maps, others)
    for warning in site.warnings:
        log.warn(warning)
    holes = site.boreholes
    if elsewhere is not None:
        holes = pd.concat([holes, elsewhere], ignore_index=True).drop_duplicates("hole_id")
        holes = holes[holes["hole_id"].isin(linkable(site.boreholes["hole_id"], others))]
    found = read_tests(ags, holes, hints.ags, progress)
    cores = read_ags_cores(ags, holes)
    rejected = [*ags.rejected, *site.rejected, *found.rejected, *in_runs(cores.rejected, _LONG_RUN)]
    found = _told(found, sorted(rejected, key=lambda item: item.line or 0), log)
    tables = cores.rock_tests, cores.core, cores.water
    return Delivery(
        site.boreholes, site.strata, found, site.crs, site.in_degrees, *tables, abbreviations(ags, "GEOL_LEG")
    )


def read_xml_delivery(path: str | Path, hints: Hints, log: Log, progress: Progress = silent) -> Delivery:
    files = folder_sources(path)
    sources = [source for source in files if source.path.suffix.lower() == ".xml"]
    if not sources:
        raise InputError(tr("There is no XML file in {folder}. Choose another.").format(folder=path))
    if len(files) > len(sources):
        log.info(tr("{count} files that are not XML are passed over.").format(count=len(files) - len(sources)))
    return xml_delivery(sources, hints, log, progress)


def xml_delivery(sources: list[Source], hints: Hints, log: Log, progress: Progress = silent) -> Delivery:
    borings = read_borings(sources, hints.meaning, hints.datum, progress)
    holes = borings.boreholes.drop(columns=DATUM)
    old = (borings.boreholes[DATUM] == TOKYO) & holes[X].notna()
    holes.loc[old, [X, Y]] = from_tokyo(holes.loc[old, [X, Y]].to_numpy(float))
    holes.loc[old, "note"] = [join_notes(note, tr("Moved from the Tokyo datum.")) for note in holes.loc[old, "note"]]
    found, cores = _told(borings.found, borings.found.rejected, log), borings.cores
    return Delivery(holes, borings.strata, found, JAPAN, True, cores.rock_tests, cores.core, cores.water)


def _told(found: Imported, rejected: list[Rejection], log: Log) -> Imported:
    """The tests with the rejections that matter, once the log has heard of their doubts."""
    if doubts := found.tests["doubt"].notna().sum():
        log.warn(tr("The reported values of {count} tests are in doubt: see the field 'doubt'.").format(count=doubts))
    return replace(found, rejected=worth_telling(rejected, log))
