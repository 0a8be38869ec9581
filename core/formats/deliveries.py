"""A whole delivery, an AGS file or a folder of borehole XML, as holes, logs and tests that are not yet placed."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path

import pandas as pd

from ..errors import InputError
from ..geodesy import from_tokyo
from ..i18n import tr
from ..progress import Log, Progress, portion, silent
from ..tables.schema import X, Y
from .ags import read_ags
from .ags_site import read_site
from .ags_tests import AgsOptions, read_tests
from .boring_xml import DATUM, TOKYO, read_borings
from .gathering import folder_sources
from .placing import join_notes
from .probes import Imported
from .reported import Meaning

#: JGD2011, which lies within 6 m of JGD2000 even where the earthquake of 2011 moved the ground most.
JAPAN = "EPSG:6668"


@dataclass(frozen=True, eq=False)
class Delivery:
    """``crs`` is the one that the files state, or "" if they state none."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    found: Imported
    crs: str
    in_degrees: bool


@dataclass(frozen=True)
class Hints:
    """What the files may leave unsaid. An empty text is worked out from them."""

    encoding: str = ""
    unit_heading: str = ""
    prefer_degrees: bool = False
    ags: AgsOptions = field(default_factory=AgsOptions)
    meaning: Meaning = field(default_factory=Meaning)
    datum: str = ""


def read_ags_delivery(path: str | Path, hints: Hints, log: Log, progress: Progress = silent) -> Delivery:
    ags = read_ags(path, hints.encoding, portion(progress, 0, 0.5))
    if ags.note:
        log.info(ags.note)
    site = read_site(ags, hints.unit_heading, hints.prefer_degrees)
    found = read_tests(ags, site.boreholes, hints.ags, portion(progress, 0.5, 1))
    in_order = sorted([*ags.rejected, *site.rejected, *found.rejected], key=lambda item: item.line or 0)
    return Delivery(site.boreholes, site.strata, replace(found, rejected=in_order), site.crs, site.in_degrees)


def read_xml_delivery(path: str | Path, hints: Hints, log: Log, progress: Progress = silent) -> Delivery:
    files = folder_sources(path)
    sources = [source for source in files if source.path.suffix.lower() == ".xml"]
    if not sources:
        raise InputError(tr("There is no XML file in {folder}. Choose another.").format(folder=path))
    if len(files) > len(sources):
        log.info(tr("{count} files that are not XML are passed over.").format(count=len(files) - len(sources)))
    borings = read_borings(sources, hints.meaning, hints.datum, progress)
    holes = borings.boreholes.drop(columns=DATUM)
    old = (borings.boreholes[DATUM] == TOKYO) & holes[X].notna()
    holes.loc[old, [X, Y]] = from_tokyo(holes.loc[old, [X, Y]].to_numpy(float))
    holes.loc[old, "note"] = [join_notes(note, tr("Moved from the Tokyo datum.")) for note in holes.loc[old, "note"]]
    if doubts := borings.found.tests["doubt"].notna().sum():
        log.warn(tr("The reported values of {count} tests are in doubt: see the field 'doubt'.").format(count=doubts))
    return Delivery(holes, borings.strata, borings.found, JAPAN, True)
