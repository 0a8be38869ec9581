"""Putting new files in place of old ones, all or nothing, under Windows's rules as well as the others'.

Windows lets a file that GDAL has open be written to, but not be renamed, renamed over or deleted.
"""

from __future__ import annotations

import os
import shutil
import time
from contextlib import suppress
from pathlib import Path
from typing import Callable

from ...core.errors import RockStrainError
from ...core.i18n import tr

#: A virus scanner or an indexer holds a new file for a moment. These are the waits between attempts, in seconds.
PATIENCE_S = (0.05, 0.15, 0.4)


class NotRestored(RockStrainError):
    """A change failed, and so did taking it back. The text says where the old data is."""


def patiently(action: Callable[..., object], *paths: Path) -> None:
    for wait in PATIENCE_S:
        with suppress(PermissionError):
            action(*paths)
            return
        time.sleep(wait)
    action(*paths)


def in_use(path: Path) -> RockStrainError:
    text = tr(
        "{path} cannot be replaced, because it is open in QGIS or another program, or is protected. Remove its layer "
        "from the project or close it there, or choose another name for the output."
    )
    return RockStrainError(text.format(path=path))


def require_closed(path: Path) -> None:
    """Refuse a file that could not be replaced just now. It is not changed."""
    try:
        if path.is_file():
            patiently(lambda: path.open("r+b").close())
        # Windows refuses even this for an open file. Elsewhere it does nothing.
        patiently(os.rename, path, path)
    except PermissionError as error:
        raise in_use(path) from error
    except OSError:
        # It is not there, or its file system has no such renaming; the real change will tell.
        pass


class Swaps:
    """Changes to files, which are taken back if the ``with`` block fails.

    Each old file waits at a ``spare`` path on the same disk, which the caller removes afterwards.
    """

    def __init__(self) -> None:
        #: Each changed path, with where its old file is, if it had one.
        self._done: list[tuple[Path, Path | None]] = []

    def __enter__(self) -> Swaps:
        return self

    def __exit__(self, kind: object, failure: BaseException | None, trace: object) -> None:
        if failure is None:
            return
        stuck = []
        for target, spare in reversed(self._done):
            try:
                if spare is not None:
                    patiently(os.replace, spare, target)
                else:
                    patiently(shutil.rmtree if target.is_dir() else os.unlink, target)
            except OSError:
                stuck.append(f"{target} ← {spare}" if spare else str(target))
        if stuck:
            text = tr(
                "{cause} These files could not be put back as they were: {files}. Close them, then copy the old file "
                "after each arrow over the one before it, and delete those without an arrow."
            )
            raise NotRestored(text.format(cause=failure, files="; ".join(stuck)).strip()) from failure

    def remove(self, target: Path, spare: Path) -> None:
        patiently(os.replace, target, spare)
        self._done.append((target, spare))

    def replace(self, new: Path, target: Path, spare: Path) -> None:
        """At every moment ``target`` is the old file or the new one, so a killed process loses neither."""
        if target.exists():
            with suppress(OSError):
                shutil.copymode(target, new)
        if new.is_dir() and target.is_dir():
            self.remove(target, spare)
        existed = target.exists()
        if existed:
            try:
                os.link(target, spare)
            except OSError:
                # Memory sticks and many shared drives have no hard links.
                shutil.copy2(target, spare)
        patiently(os.replace, new, target)
        self._done.append((target, spare if existed else None))


def rewrite(path: Path, change: Callable[[bytes], bytes], ready: Callable[[], None]) -> None:
    """Change the bytes of a file that QGIS has open. ``ready`` is called last before the change, and may stop it."""
    draft, spare = (path.with_name(path.name + ending) for ending in (".unfinished", ".before"))
    if spare.exists():
        text = tr(
            "An earlier write was cut off, and {spare} holds the file as it was before. If the layer's attributes "
            "look wrong, close QGIS and copy it over {path}. Then delete it."
        )
        raise RockStrainError(text.format(spare=spare, path=path.name))
    old = path.read_bytes()
    new = change(old)
    try:
        _store(draft, new, "wb")
        shutil.copymode(path, draft)
        ready()
        with suppress(PermissionError):
            os.replace(draft, path)
            return
        # It is open, on Windows. It has to be written over, with a whole copy beside it for as long as that takes.
        _store(draft, old, "wb")
        patiently(os.replace, draft, spare)
        _write_over(path, old, new, spare)
    finally:
        with suppress(OSError):
            draft.unlink()


def _write_over(path: Path, old: bytes, new: bytes, spare: Path) -> None:
    whole = True
    try:
        # The room is taken first, so that a full disk is met while every old byte is in its place.
        _store(path, new[len(old) :], "ab")
        _store(path, new, "r+b")
    except BaseException as failure:
        try:
            if path.read_bytes() != old:
                _store(path, old, "r+b")
        except OSError:
            whole = False
            text = tr("Writing to {path} failed halfway ({cause}). Close QGIS, and copy {spare} over it.")
            raise NotRestored(text.format(path=path, cause=failure, spare=spare)) from failure
        raise
    finally:
        if whole:
            with suppress(OSError):
                patiently(os.unlink, spare)


def _store(path: Path, data: bytes, mode: str) -> None:
    with path.open(mode) as stream:
        stream.write(data)
        stream.flush()
        stream.truncate()
        os.fsync(stream.fileno())
