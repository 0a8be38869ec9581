"""A folder of AGS files and borehole XML as one site."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..progress import Log, Progress, portion, silent
from ..tables.schema import X, Y
from .ags import AgsFile, read_ags
from .ags_positions import OSGB36
from .ags_site import read_site
from .deliveries import Delivery, Hints, ags_delivery, xml_delivery
from .gathering import Source, folder_sources
from .merging import merge_deliveries
from .placing import join_notes
from .sheet import Rejection

AGS_SUFFIXES, XML_SUFFIXES = (".ags", ".ags3", ".ags4"), (".xml",)
#: The log names this many of the files that are passed over.
_MOST_NAMED = 10


@dataclass(frozen=True)
class _FileLog:
    """A log whose every line names the file."""

    log: Log
    source: str

    def info(self, text: str) -> None:
        self.log.info(self._named(text))

    def warn(self, text: str) -> None:
        self.log.warn(self._named(text))

    def _named(self, text: str) -> str:
        return text if self.source in text else tr("{source}: {reason}").format(source=self.source, reason=text)


def sort_files(folder: str | Path) -> tuple[list[Source], list[Source], list[Source]]:
    """The AGS files, the XML files and all the others, in a folder and below it."""
    files = folder_sources(folder)
    ags, xml = ([file for file in files if file.path.suffix.lower() in ends] for ends in (AGS_SUFFIXES, XML_SUFFIXES))
    return ags, xml, [file for file in files if file.path.suffix.lower() not in AGS_SUFFIXES + XML_SUFFIXES]


def log_passed_over(log: Log, files: list[Source]) -> None:
    if files:
        names = ", ".join(file.name for file in files[:_MOST_NAMED]) + ", …" * (len(files) > _MOST_NAMED)
        text = tr("{count} file(s) of other kinds are passed over: {names}.")
        log.info(text.format(count=len(files), names=names))


def read_folder(folder: str | Path, hints: Hints, log: Log, progress: Progress = silent) -> Delivery:
    """A file that cannot be read is rejected. Where files disagree, those with pressuremeter tests count first."""
    ags, xml, _ = sort_files(folder)
    if not (ags or xml):
        raise InputError(tr("There is no AGS or XML file in {folder}. Choose another.").format(folder=folder))
    rejected: list[Rejection] = []
    share = len(ags) / (len(ags) + bool(xml))
    files = _read_ags_files(ags, hints, log, portion(progress, 0, share), rejected)
    if xml:
        borings = xml_delivery(xml, hints, log, portion(progress, share, 1))
        if len(borings.boreholes) or not files:
            files.append(("XML", borings))
        else:
            rejected += borings.found.rejected
    if not files:
        raise InputError(rejected[0].reason)
    files.sort(key=lambda file: file[1].found.tests.empty)
    site = files[0][1] if len(files) == 1 else merge_deliveries(_in_one_crs(files, hints, log), log)
    return replace(site, found=replace(site.found, rejected=[*rejected, *site.found.rejected]))


def _read_ags_files(
    sources: list[Source], hints: Hints, log: Log, progress: Progress, rejected: list[Rejection]
) -> list[tuple[str, Delivery]]:
    def step(number: int, start: float) -> Progress:
        return portion(progress, start + number / len(sources) / 2, start + (number + 1) / len(sources) / 2)

    parsed: list[tuple[AgsFile, pd.DataFrame]] = []
    for number, source in enumerate(sources):
        try:
            ags = read_ags(source.path, hints.encoding, step(number, 0), source.name)
            only_holes = replace(ags, groups={name: group for name, group in ags.groups.items() if name != "GEOL"})
            parsed.append((ags, read_site(only_holes).boreholes))
        except InputError as error:
            rejected.append(Rejection(source.name, None, str(error)))
    if not parsed:
        return []
    every_hole = pd.concat([holes for _, holes in parsed], ignore_index=True)
    # A file that names no codes is read with the list of another.
    named = next(({"ABBR": ags.groups["ABBR"]} for ags, _ in parsed if len(ags.group("ABBR"))), {})
    files = []
    for number, (own, _) in enumerate(parsed):
        ags = replace(own, groups={**named, **own.groups})
        try:
            files.append((ags.name, ags_delivery(ags, hints, _FileLog(log, ags.name), step(number, 0.5), every_hole)))
        except InputError as error:
            rejected.append(Rejection(ags.name, None, str(error)))
    return files


def _in_one_crs(files: list[tuple[str, Delivery]], hints: Hints, log: Log) -> list[tuple[str, Delivery]]:
    """The files on the grid that most holes state, or in degrees if none has a grid. One that states none joins it."""
    placed = [each for _, each in files if each.boreholes[X].notna().any()]
    in_degrees = all(each.in_degrees for each in placed) and bool(placed)
    votes: Counter[str] = Counter()
    for each in placed:
        if each.crs and each.in_degrees == in_degrees:
            votes[each.crs] += int(each.boreholes[X].count())
    crs = max(votes, key=lambda name: votes[name], default="")
    # The user's choice overrules what the files state, unless they state several.
    if len(votes) > 1 and hints.maps.chosen and hints.prefer_degrees == in_degrees:
        crs = hints.maps.chosen
    target = crs if hints.prefer_degrees != in_degrees else hints.maps.chosen or crs
    moved = []
    for source, each in files:
        holes, own = each.boreholes.copy(), each.crs
        known = holes[X].notna()
        if each.in_degrees == in_degrees and own in ("", crs):
            if known.any() and crs and not (own or hints.maps.chosen):
                text = tr("{source} states no CRS, and is taken to be in {crs}, as the other files are.")
                log.warn(text.format(source=source, crs=crs))
        elif (own or each.in_degrees) and target and hints.maps.convert:
            points = holes.loc[known, [X, Y]].to_numpy(float)
            holes.loc[known, [X, Y]] = hints.maps.convert(points, own or hints.maps.chosen, target)
        # All other datums of degrees that we name lie within metres of each other.
        elif known.any() and not (in_degrees and OSGB36 not in (own, crs)):
            text = tr(
                "{source} has its coordinates in another system than the other files, so they are not used. "
                "Import the folder in QGIS, and choose the site's grid as the CRS."
            ).format(source=source)
            log.warn(text)
            holes.loc[known, [X, Y]] = np.nan
            holes["note"] = [join_notes(note, text) for note in holes["note"]]
        moved.append((source, replace(each, boreholes=holes, crs=crs, in_degrees=in_degrees)))
    return moved
