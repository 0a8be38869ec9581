"""Outputs are written beside their destinations and checked, and only then take the place of what was there.

A file is renamed into place. The tables of an existing GeoPackage change in one transaction.
"""

from __future__ import annotations

import os
import shutil
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path

from . import geopackage
from .destinations import Place, write_failure

_PREFIX = ".rockstrain-partial-"
#: No run takes this long, so an older staging folder was left by a process that was killed.
ABANDONED_AFTER_S = 24 * 3600
#: Larger than a disk block, so that the space left in a file's last block cannot hide a full disk.
_PROBE_BYTES = 8192
#: Files that describe an older output of the same name, and would be wrong for the new one.
_COMPANIONS = {".shp": (".shp", ".shx", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"), ".csv": (".csvt",)}
_JOURNALS = ("-wal", "-shm", "-journal")


@contextmanager
def writing_to(where: object) -> Iterator[None]:
    """Turns the system's refusals into our own message."""
    try:
        yield
    except OSError as error:
        raise write_failure(where, error.strerror or str(error)) from error


@dataclass
class _Staged:
    place: Place
    target: Path
    draft: Path
    #: Whether the draft's tables go into the existing file, rather than the draft in place of it.
    merge: bool
    drop: list[str] = field(default_factory=list)


class Staging:
    """The files of one run. Use it in a ``with`` block, which removes whatever was not committed."""

    def __init__(self) -> None:
        self._staged: list[_Staged] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *failure: object) -> None:
        for staged in self._staged:
            shutil.rmtree(staged.draft.parent, ignore_errors=True)

    def draft(self, place: Place, drop: Sequence[str] = ()) -> Path:
        """The path to write instead of ``place``. ``drop`` names tables of an existing GeoPackage that must go."""
        staged = next((staged for staged in self._staged if place.same_file(Place(staged.target))), None)
        if staged is None:
            place.require_writable()
            target = place.path.resolve()
            with writing_to(place.path):
                _remove_abandoned(target.parent)
                folder = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=target.parent))
                merge = place.is_database and geopackage.is_database(target)
                staged = _Staged(place, target, folder / target.name, merge)
                self._staged.append(staged)
                if place.table and not place.is_database and target.exists():
                    (shutil.copytree if target.is_dir() else shutil.copy)(target, staged.draft)
        staged.drop += drop
        return staged.draft

    def commit(self) -> None:
        """Put every draft in place. All that can fail for want of room or permission comes before the first change."""
        moves = [(part, staged.target.with_name(part.name)) for staged in self._staged for part in _parts(staged)]
        for part, target in moves:
            with writing_to(target):
                _flush(part)
                _require_replaceable(target)
        with ExitStack() as stack:
            transactions = []
            for staged in self._staged:
                if staged.merge:
                    transaction = geopackage.Transaction(staged.target)
                    stack.callback(transaction.close)
                    transaction.begin()
                    transaction.drop(staged.drop)
                    transaction.copy_from(staged.draft)
                    transactions.append(transaction)
            for transaction in transactions:
                transaction.commit()
        for staged in self._staged:
            if staged.merge:
                geopackage.show_changes(staged.place.path)
        outdated = [path for staged in self._staged for path in _outdated(staged)]
        for path in outdated:
            with writing_to(path):
                path.unlink()
        for part, target in moves:
            with writing_to(target):
                _replace(part, target)


def _parts(staged: _Staged) -> list[Path]:
    return [] if staged.merge else sorted(staged.draft.parent.iterdir())


def _outdated(staged: _Staged) -> list[Path]:
    if staged.merge:
        return []
    target = staged.target
    paths = [target.with_suffix(suffix) for suffix in _COMPANIONS.get(target.suffix.lower(), ())]
    if Place(target).is_database:
        paths += [target.with_name(target.name + ending) for ending in _JOURNALS]
    return [path for path in paths if path.exists() and not staged.draft.with_name(path.name).exists()]


def _flush(part: Path) -> None:
    """Get a draft onto the disk, and fail if it cannot grow: some of GDAL's writers stop short without a word."""
    if part.is_file():
        size = part.stat().st_size
        with part.open("ab") as stream:
            stream.write(bytes(_PROBE_BYTES))
            stream.flush()
            stream.truncate(size)
            os.fsync(stream.fileno())


def _require_replaceable(target: Path) -> None:
    Place(target).require_writable()
    if target.is_file():
        # On Windows this fails for a file that is open in another program, as renaming would later.
        target.open("r+b").close()


def _replace(part: Path, target: Path) -> None:
    if target.exists():
        with suppress(OSError):
            shutil.copymode(target, part)
        if part.is_dir() and target.is_dir():
            target.rename(part.with_name(f"{part.name}.old"))
    part.replace(target)


def _remove_abandoned(folder: Path) -> None:
    for path in folder.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > ABANDONED_AFTER_S:
                shutil.rmtree(path)
