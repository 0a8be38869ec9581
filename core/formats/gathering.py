"""Reading many files into the records of tests, so that one bad file never stops the rest."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable, Generic, TypeVar

import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, portion, silent
from ..tables.schema import X, Y
from .bor import read_tables
from .empty_rows import EmptyRow
from .grids import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES
from .ids import IdIndex
from .records import BOR_SUFFIX, Reading, Record, split_records
from .sheet import Rejection, Sheet

#: A folder with more files than this is a whole disk chosen by mistake.
MAX_FILES = 100_000
#: The files that are read.
SUFFIXES = (*TEXT_SUFFIXES, *SPREADSHEET_SUFFIXES, BOR_SUFFIX)

T = TypeVar("T")


@dataclass(frozen=True)
class Source:
    """A file, what messages call it, and the holes whose attachment field names it."""

    path: Path
    name: str
    attached: tuple[str, ...] = ()


@dataclass
class Gathered(Generic[T]):
    """Each record with what was made of it, the input that was not used, and remarks for the log."""

    tests: list[tuple[Record, T]] = field(default_factory=list)
    rejected: list[Rejection] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def folder_sources(folder: str | Path, attached: tuple[str, ...] = ()) -> list[Source]:
    """The files in a folder and below it, in order of name, without hidden files and spreadsheets' lock files."""
    folder = Path(folder)
    if os.path.isfile(folder):
        return [Source(folder, folder.name, attached)]
    if not os.path.isdir(folder):
        raise InputError(tr("There is no file or folder {path}. Check the path.").format(path=folder))
    paths: list[Path] = []
    for parent, folders, files in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith((".", "__MACOSX"))]
        paths += [Path(parent, name) for name in files if not name.startswith((".", "~$"))]
        if len(paths) > MAX_FILES:
            text = tr("{folder} holds more than {limit:,} files. Choose the folder that has the data alone.")
            raise InputError(text.format(folder=folder, limit=MAX_FILES))
    return [Source(path, _printable(path.relative_to(folder).as_posix()), attached) for path in sorted(paths)]


def _printable(name: str) -> str:
    """A file's name without the bytes that the system could not decode."""
    return name.encode("utf-8", "replace").decode("utf-8")


def attached_sources(
    attachments: Iterable[tuple[str, str]], bases: Sequence[Path]
) -> tuple[list[Source], list[Rejection]]:
    """The files that (hole, attachment) pairs name. A relative path is tried under each of ``bases``.

    An attachment is a file or a folder, or several with semicolons or line breaks between them.
    """
    found: dict[Path, Source] = {}
    rejected = []
    for hole, attachment in attachments:
        for written in filter(None, (part.strip(' "\r') for part in attachment.replace("\n", ";").split(";"))):
            paths = [base / spelling for spelling in (written, written.replace("\\", "/")) for base in bases]
            path = next((path for path in paths if os.path.exists(path)), None)
            if path is None:
                text = tr("The attachment of hole '{hole}' was not found. Correct its path.")
                rejected.append(Rejection(written, None, text.format(hole=hole)))
                continue
            for source in folder_sources(path):
                key = source.path.resolve()
                holes = found[key].attached if key in found else ()
                found[key] = Source(source.path, source.name, tuple(dict.fromkeys((*holes, hole))))
    return list(found.values()), rejected


def gather(
    sources: Sequence[Source | Sheet],
    boreholes: pd.DataFrame,
    convert: Callable[[Record], T],
    reading: Reading | None = None,
    progress: Progress = silent,
    screen: Callable[[Sheet], None] | None = None,
) -> Gathered[T]:
    """Split files, or sheets already read, into tests on these boreholes, and ``convert`` each.

    ``convert`` rejects a test, and ``screen`` a whole sheet before its hole is looked up, by an ``InputError``.
    """
    reading = reading or Reading()
    holes, twins = IdIndex(boreholes["hole_id"].dropna()), _twins(boreholes)
    result: Gathered[T] = Gathered()
    for count, source in enumerate(sources):
        step = portion(progress, count / len(sources), (count + 1) / len(sources))
        step(0)
        attached = source.attached if isinstance(source, Source) else ()
        for sheet in _sheets(source, reading, result):
            try:
                _check(sheet, screen)
                done = 0
                for record in split_records(sheet, holes, reading, attached):
                    step(done / len(sheet))
                    if isinstance(record, EmptyRow):
                        result.notes.append(tr("{source}: {reason}").format(source=record.source, reason=record.reason))
                    elif isinstance(record, Rejection):
                        result.rejected.append(record)
                    else:
                        done += len(record.sheet)
                        convert_record(record, convert, result, twins.get(record.hole, 1))
            except InputError as error:
                result.rejected.append(Rejection(sheet.source, None, str(error)))
    return result


def _twins(boreholes: pd.DataFrame) -> Mapping[str, int]:
    """The names that several different boreholes bear, with their number."""
    counts = boreholes.reindex(columns=["hole_id", X, Y, "ground_level_m"]).drop_duplicates()["hole_id"].value_counts()
    return counts[counts > 1].to_dict()


def _sheets(source: Source | Sheet, reading: Reading, result: Gathered[T]) -> Iterator[Sheet]:
    if isinstance(source, Sheet):
        yield source
        return
    try:
        if source.path.suffix.lower() not in SUFFIXES:
            text = tr("This is not a text table or a spreadsheet. Files are read if they end in {suffixes}.")
            raise InputError(text.format(suffixes=", ".join(SUFFIXES)))
        sheets = read_tables(source.path, reading.encoding, reading.decimal, source.name)
        if not sheets:
            raise InputError(tr("The file is empty."))
    except InputError as error:
        result.rejected.append(Rejection(source.name, None, str(error)))
        return
    result.notes += {sheet.note for sheet in sheets if sheet.note}
    for sheet in sheets:
        result.rejected += sheet.rejected
        yield sheet


def _check(sheet: Sheet, screen: Callable[[Sheet], None] | None) -> None:
    if not sheet.columns:
        raise InputError(tr("No table was found. It needs a row of headings with rows of numbers below it."))
    if not len(sheet):
        raise InputError(tr("The table has no rows that can be read."))
    if screen is not None:
        screen(sheet)


def convert_record(record: Record, convert: Callable[[Record], T], result: Gathered[T], namesakes: int = 1) -> None:
    """Add a record to the tests, or to the rejected. ``namesakes`` is the number of boreholes with its hole's name."""
    try:
        if namesakes > 1:
            text = tr("{count} different boreholes are called '{hole}'. Give each its own name.")
            raise InputError(text.format(count=namesakes, hole=record.hole))
        result.tests.append((record, convert(record)))
    except InputError as error:
        text = tr("{hole} at {depth:g} m: {reason}") if record.depth >= 0 else tr("{hole}: {reason}")
        reason = text.format(hole=record.hole, depth=record.depth, reason=error)
        result.rejected.append(
            Rejection(record.sheet.source, record.sheet.lines[0], reason if record.hole else str(error))
        )
