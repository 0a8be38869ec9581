"""A set of files of pressuremeter curves, in which Ménard tests find their calibrations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import PurePath, PureWindowsPath

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..menard.calibration import cell_volume, pipe_line
from ..progress import Progress, silent
from . import curve_names as names
from .bor import is_bor, read_bor
from .curve_entries import size_of
from .curves import CurveOptions, is_calibration, read_curve, refuse_calibration
from .gathering import Gathered, Source, convert_record, gather
from .ids import loose
from .menard_tables import Calibration, Steps, is_menard, read_menard, read_steps
from .probes import Curve, Probe, first_inflation
from .records import Reading, Record
from .sheet import Sheet

#: In MPa. A probe in air would burst below this, and one in a pipe is taken far above it.
_AIR_OR_PIPE = 1.0


def gather_curves(
    sources: Sequence[Source | Sheet],
    boreholes: pd.DataFrame,
    options: CurveOptions | None = None,
    reading: Reading | None = None,
    progress: Progress = silent,
) -> Gathered[Curve]:
    """The curves of files, or of sheets already read, on these boreholes. ``curves.curve_tables`` takes the result."""
    options = options or CurveOptions()
    loggers = [source for source in sources if isinstance(source, Source) and is_bor(source.path)]
    others = [source for source in sources if not (isinstance(source, Source) and is_bor(source.path))]
    shelf = _Shelf(options, loggers)

    def read(record: Record) -> Curve | None:
        return None if is_menard(record.sheet, options) else read_curve(record.sheet, options)

    def correct(record: Record) -> Curve:
        return read_menard(record.sheet, record.depth, options, shelf.calibration(record.sheet))

    # Loggers' files go first, so that their exports are recognised. Ménard tests wait for every calibration.
    first = gather([*loggers, *others], boreholes, read, reading, progress, shelf.screen)
    found: Gathered[Curve] = Gathered([], first.rejected, first.notes)
    for record, curve in first.tests:
        if curve is None:
            convert_record(record, correct, found)
        else:
            found.tests.append((record, curve))
    found.rejected = [item for item in found.rejected if item.source not in shelf.used or item.line is not None]
    found.notes += [tr("{source} is a calibration, and is used as one.").format(source=name) for name in shelf.used]
    return found


class _Shelf:
    """The calibrations that were met, and the readings of each logger's file."""

    def __init__(self, options: CurveOptions, loggers: Sequence[Source]) -> None:
        self._options = options
        self._folders = {source.name: source.path.parent for source in loggers}
        self._calibrations: list[tuple[Sheet, Steps]] = []
        self._logged: dict[bytes, str] = {}
        self.used: dict[str, None] = {}

    def screen(self, sheet: Sheet) -> None:
        """Refuse a calibration, and a table that repeats a logger's file."""
        calibration, steps = is_calibration(sheet), None
        if calibration or is_bor(sheet.file) or (self._logged and is_menard(sheet, self._options)):
            with suppress(InputError):
                steps = read_steps(sheet, self._options)
        if steps is not None:
            key = np.round([steps.pressure, steps.volume], 3).tobytes()
            if is_bor(sheet.file):
                self._logged.setdefault(key, sheet.source)
            elif key in self._logged:
                text = tr("This is an export of {source}, which is read in its place.")
                raise InputError(text.format(source=self._logged[key]))
            if calibration:
                self._calibrations.append((sheet, steps))
        refuse_calibration(sheet)

    def calibration(self, test: Sheet) -> Calibration:
        """A logger's test names its calibration in air, and that names the pipe's."""
        air = self._find(test, in_air=True)
        naming = air[0] if air is not None and is_bor(test.file) and not _references(test, False) else test
        pipe = self._find(naming, in_air=False)
        lacking = [*(_references(test, True) if air is None else ()), *(() if pipe else _references(naming, False))]
        used = [own[0].source for own in (air, pipe) if own is not None]
        found = Calibration(used=tuple(used), missing=tuple(lacking) if is_bor(test.file) else ())
        if air is not None:
            found = replace(found, in_air=first_inflation(air[1].volume, air[1].pressure))
        if pipe is not None:
            compliance, contact = pipe_line(pipe[1].pressure, pipe[1].volume)
            sizes = (names.PIPE, names.PROBE_LENGTH)
            diameter, length = (size_of(pipe[0], size, "mm", self._options.length_unit) for size in sizes)
            probe = Probe(math.nan, length, cell_volume(diameter, length, contact))
            found = replace(found, volume_compliance=compliance, probe=probe)
        self.used.update(dict.fromkeys(used))
        return found

    def _find(self, test: Sheet, in_air: bool) -> tuple[Sheet, Steps] | None:
        """The one that a test names. For a table, else the only one in its workbook, else in its folder."""
        named = _references(test, in_air) if is_bor(test.file) else _references(test, True) + _references(test, False)
        wanted, folder = {loose(name) for name in named}, PurePath(test.file).parent
        own = [item for item in self._calibrations if (np.nanmax(item[1].pressure, initial=0) < _AIR_OR_PIPE) == in_air]
        tables = [item for item in own if not is_bor(item[0].file) and not is_bor(test.file)]
        called = [item for item in own if wanted & _names(item[0])]
        choices = (
            [item for item in called if item[0].file == test.file],
            [item for item in called if PurePath(item[0].file).parent == folder],
            called[:1] if is_bor(test.file) else [item for item in called if not item[0].name],
            [item for item in tables if item[0].file == test.file],
            [item for item in tables if PurePath(item[0].file).parent == folder and not item[0].name],
        )
        best = next((items for items in choices if items), [])
        if not best and named and test.file in self._folders:
            return self._beside(test, named[0])
        return best[0] if len(best) == 1 else None

    def _beside(self, test: Sheet, name: str) -> tuple[Sheet, Steps] | None:
        """A calibration that lies beside a logger's file which was given by itself."""
        try:
            sheet = read_bor(self._folders[test.file] / name)
            found = sheet, read_steps(sheet, self._options)
        except InputError:
            return None
        self._folders[sheet.file] = self._folders[test.file]
        return found if is_calibration(sheet) else None


def _references(sheet: Sheet, in_air: bool) -> list[str]:
    entry = sheet.entry(names.AIR_CALIBRATION if in_air else names.PIPE_CALIBRATION)
    return [] if entry is None else [PureWindowsPath(entry.cells[0]).name]


def _names(sheet: Sheet) -> set[str]:
    """What a test may call a calibration. A table may bear the same reference as its tests."""
    path = PurePath(sheet.file)
    own = [] if is_bor(sheet.file) else _references(sheet, True) + _references(sheet, False)
    return {loose(name) for name in (sheet.name, path.name, path.stem, *own)}
