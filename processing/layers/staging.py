"""Outputs are written beside their destinations and checked, and only then take the place of what was there.

A file is renamed into place. The tables of an existing GeoPackage change in one transaction. If any of this fails,
all of it is taken back.
"""

from __future__ import annotations

import os
import shutil
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Callable

from . import geopackage
from .destinations import DRAFTS, Place, draft_folder, write_failure
from .swapping import NotRestored, Swaps, in_use, require_closed

#: No run takes this long, so an older staging folder was left by a process that was killed.
ABANDONED_AFTER_S = 24 * 3600
#: Larger than a disk block, so that the space left in a file's last block cannot hide a full disk.
_PROBE_BYTES = 8192
#: Files that describe an older output of the same name, and would be wrong for the new one.
_COMPANIONS = {".shp": (".shp", ".shx", ".dbf", ".prj", ".qpj", ".cpg", ".qix", ".sbn", ".sbx"), ".csv": (".csvt",)}
_JOURNALS = ("-wal", "-shm", "-journal")
#: The folder, among the drafts, where old files wait until the run has succeeded.
_OLD = ".old"
#: A file among the drafts that says that the old files are still needed.
_KEEP = ".keep"


@contextmanager
def writing_to(where: object) -> Iterator[None]:
    """Turns the system's refusals into our own message."""
    try:
        yield
    except OSError as error:
        raise write_failure(where, error.strerror or str(error)) from error


def require_replaceable(place: Place) -> None:
    """Refuse an output whose old files are open and cannot be replaced. A GeoPackage may be open."""
    if not (place.is_database and geopackage.is_database(place.path)):
        for path in dict.fromkeys([place.path, *_companions(place.path)]):
            require_closed(path)


@dataclass
class _Staged:
    place: Place
    target: Path
    draft: Path
    #: Whether the draft's tables go into the existing file, rather than the draft in place of it.
    merge: bool
    drop: list[str] = field(default_factory=list)

    def spare(self, path: Path) -> Path:
        """Where an old file waits."""
        folder = self.draft.with_name(_OLD)
        folder.mkdir(exist_ok=True)
        return folder / path.name


class Staging:
    """The files of one run. Use it in a ``with`` block, which removes whatever was not committed."""

    def __init__(self) -> None:
        self._staged: list[_Staged] = []

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, *failure: object) -> None:
        for staged in self._staged:
            if isinstance(failure[1], NotRestored) and any(staged.draft.with_name(_OLD).glob("*")):
                with suppress(OSError):
                    staged.draft.with_name(_KEEP).touch()
            else:
                shutil.rmtree(staged.draft.parent, ignore_errors=True)

    def draft(self, place: Place, drop: Sequence[str] = ()) -> Path:
        """The path to write instead of ``place``. ``drop`` names tables of an existing GeoPackage that must go."""
        staged = next((staged for staged in self._staged if place.same_file(Place(staged.target))), None)
        if staged is None:
            place.require_writable()
            target = place.path.resolve()
            with writing_to(place.path):
                _remove_abandoned(target.parent)
                merge = place.is_database and geopackage.is_database(target)
                staged = _Staged(place, target, draft_folder(target.parent) / target.name, merge)
                self._staged.append(staged)
                if place.table and not place.is_database and target.exists():
                    (shutil.copytree if target.is_dir() else shutil.copy)(target, staged.draft)
        staged.drop += drop
        return staged.draft

    def commit(self, last: Callable[[], None] | None = None) -> None:
        """Put every draft in place, or none. ``last`` is a further change, whose failure undoes these as well."""
        # Each file to change, with its draft, or with None if it only has to go.
        changes: list[tuple[_Staged, Path, Path | None]] = []
        for staged in self._staged:
            changes += [(staged, path, None) for path in _outdated(staged)]
            changes += [(staged, staged.target.with_name(part.name), part) for part in _parts(staged)]
        for _, target, part in changes:
            with writing_to(target):
                if part is not None:
                    _flush(part)
                    Place(target).require_writable()
                require_closed(target)
        merged = [staged for staged in self._staged if staged.merge]
        with ExitStack() as stack:
            transactions = []
            for staged in merged:
                transaction = geopackage.Transaction(staged.target)
                stack.callback(transaction.close)
                # A commit cannot be taken back, so one that follows another such step must not meet a lock.
                transaction.begin(exclusive=len(merged) > 1 or last is not None)
                transaction.drop(staged.drop)
                transaction.copy_from(staged.draft)
                transactions.append(transaction)
            with Swaps() as swaps:
                for staged, target, part in changes:
                    with writing_to(target):
                        _swap(swaps, part, target, staged.spare(target))
                if last is not None:
                    last()
                for transaction in transactions:
                    transaction.commit()
        for staged in merged:
            geopackage.show_changes(staged.place.path)


def _swap(swaps: Swaps, part: Path | None, target: Path, spare: Path) -> None:
    try:
        if part is None:
            swaps.remove(target, spare)
        else:
            swaps.replace(part, target, spare)
    except PermissionError as error:
        raise in_use(target) from error


def _parts(staged: _Staged) -> list[Path]:
    # A step that wrote this draft may have been unable to remove a folder of its own beside it.
    return [] if staged.merge else sorted(p for p in staged.draft.parent.iterdir() if not p.name.startswith(DRAFTS))


def _companions(target: Path) -> list[Path]:
    paths = [target.with_suffix(suffix) for suffix in _COMPANIONS.get(target.suffix.lower(), ())]
    if Place(target).is_database:
        paths += [target.with_name(target.name + ending) for ending in _JOURNALS]
    return [path for path in paths if path.exists()]


def _outdated(staged: _Staged) -> list[Path]:
    paths = [] if staged.merge else _companions(staged.target)
    return [path for path in paths if not staged.draft.with_name(path.name).exists()]


def _flush(part: Path) -> None:
    """Get a draft onto the disk, and fail if it cannot grow: some of GDAL's writers stop short without a word."""
    if part.is_file():
        size = part.stat().st_size
        with part.open("ab") as stream:
            stream.write(bytes(_PROBE_BYTES))
            stream.flush()
            stream.truncate(size)
            os.fsync(stream.fileno())


def _remove_abandoned(folder: Path) -> None:
    for path in folder.glob(f"{DRAFTS}*"):
        with suppress(OSError):
            if time.time() - path.stat().st_mtime > ABANDONED_AFTER_S and not (path / _KEEP).exists():
                shutil.rmtree(path)
