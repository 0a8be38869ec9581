"""Windows's rules for files, laid over Python's own file operations by an audit hook.

- A file that this process holds open, through GDAL too, may be written to, but not renamed, renamed over or deleted.
  Nor may a folder with such a file in it.
- A folder made with mode 0o700, as mkdtemp makes them, admits only its owner. So does a file renamed out of it.
- A read-only folder refuses new entries although os.access allows them, and mkdtemp then tries name after name.

What GDAL renames or deletes in its own code is beyond the hook.
"""

import errno
import os
import sys
import tempfile
from contextlib import contextmanager, suppress
from pathlib import Path
from types import SimpleNamespace
from unittest import mock

#: More refusals than this in one test would be hours of them on Windows.
_MOST_REFUSALS = 100
_active = []


class Windows:
    def __init__(self):
        self.read_only, self.owner_only, self.refusals = set(), set(), 0
        #: Many shared drives have none.
        self.hard_links = True
        #: Called with the source and the target before each renaming, to let something happen at that moment.
        self.before_rename = lambda source, target: None

    def hear(self, event, arguments):
        if event == "os.rename":
            source, target = _path(arguments[0], arguments[2]), _path(arguments[1], arguments[3])
            self.before_rename(source, target)
            self._require_closed(source, target)
            if self.owner_only & {source, *source.parents}:
                self.owner_only.add(target)
        elif event in ("os.remove", "os.rmdir"):
            self._require_closed(_path(*arguments))
        elif event == "os.mkdir":
            self._require_writable(path := _path(arguments[0], arguments[2]))
            if arguments[1] == 0o700:
                self.owner_only.add(path)
        elif event == "os.link" and not self.hard_links:
            raise OSError(errno.EINVAL, "Incorrect function")
        elif event == "open" and not isinstance(arguments[0], int) and arguments[2] & os.O_CREAT:
            self._require_writable(_path(arguments[0]))

    def _require_closed(self, *paths):
        held = set()
        for number in os.listdir("/proc/self/fd"):
            with suppress(OSError):
                held.add(_identity(f"/proc/self/fd/{number}"))
        for path in paths:
            if any(file.is_file() and _identity(file) in held for file in (path, *path.rglob("*"))):
                self._refuse("The process cannot access the file because it is being used by another process", path)

    def _require_writable(self, path):
        if path.parent in self.read_only and not path.exists():
            self._refuse("Access is denied", path)

    def _refuse(self, text, path):
        self.refusals += 1
        assert self.refusals < _MOST_REFUSALS, "On Windows this would hang."
        raise PermissionError(errno.EACCES, text, str(path))


def _identity(path):
    found = os.stat(path)
    return found.st_dev, found.st_ino


def _path(name, folder=-1):
    base = os.getcwd() if folder in (-1, None) else os.readlink(f"/proc/self/fd/{folder}")
    return Path(base, os.fsdecode(name))


sys.addaudithook(lambda event, arguments: _active and _active[0].hear(event, arguments))


@contextmanager
def windows_rules():
    _active.append(Windows())
    try:
        with mock.patch.object(tempfile, "_os", SimpleNamespace(**{**vars(os), "name": "nt"})):
            yield _active[0]
    finally:
        _active.clear()
