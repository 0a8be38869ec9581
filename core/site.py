"""A site as it was measured: its holes, logs and tests, placed in space, and the input that was not used."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np
import pandas as pd

from .formats.placing import EAST, NORTH, locate
from .formats.probes import Imported
from .formats.sheet import Rejection, rejected_frame
from .geodesy import LocalPlane
from .i18n import tr
from .progress import Log
from .tables.schema import X, Y
from .tables.site import STRATA

#: Given a collar's (x, y) and rows of true metres east and north of it, those points in the holes' own coordinates.
Shift = Callable[[np.ndarray, np.ndarray], np.ndarray]


@dataclass(frozen=True, eq=False)
class Site:
    """The tables of these names. Coordinates are degrees if ``in_degrees``, and ``crs`` is "" where none is known."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    tests: pd.DataFrame
    readings: pd.DataFrame
    rejected: pd.DataFrame
    crs: str = ""
    in_degrees: bool = False


def shift_in_degrees(collar: np.ndarray, metres: np.ndarray) -> np.ndarray:
    return LocalPlane(*collar).to_degrees(metres)


def place_tests(
    tests: pd.DataFrame, boreholes: pd.DataFrame, strata: pd.DataFrame | None = None, shift: Shift = np.add
) -> pd.DataFrame:
    """Tests of any kind as 3D points on their holes, upright or inclined; see ``formats.placing.locate``."""
    placed = locate(tests, boreholes, strata).reset_index(drop=True)
    aside = placed[((placed[EAST].abs() + placed[NORTH].abs()) > 0) & placed[X].notna()]
    for collar, group in aside.groupby([X, Y]):
        placed.loc[group.index, [X, Y]] = shift(np.array(collar), group[[EAST, NORTH]].to_numpy(float))
    return placed.drop(columns=[EAST, NORTH]).set_axis(tests.index)


def assemble(
    boreholes: pd.DataFrame, strata: pd.DataFrame | None, found: Imported, log: Log, shift: Shift = np.add
) -> Site:
    """Place the tests, and tell the log what came in and what did not."""
    tests = place_tests(found.tests, boreholes, strata, shift)
    text = tr("Boreholes: {holes}. Tests: {tests}. Readings: {readings}. Rejected: {rejected}.")
    counts = {"tests": len(tests), "readings": len(found.readings), "rejected": len(found.rejected)}
    log.info(text.format(holes=len(boreholes), **counts))
    if tests.empty:
        log.warn(tr("No pressuremeter test was found."))
    log_notes(log, tests)
    strata = STRATA.frame() if strata is None else strata
    return Site(boreholes, strata, tests, found.readings, log_rejected(log, found.rejected))


#: The log shows this many rejections or notes; the tables have them all.
LOGGED_LINES = 20


def log_rejected(run: Log, rejected: list[Rejection]) -> pd.DataFrame:
    """Tell the log what was not used, and return the REJECTED frame."""
    firsts: dict[tuple[str, str], Rejection] = {}
    for item in rejected:
        firsts.setdefault((item.source, item.reason), item)
    shown = list(firsts.values())[:LOGGED_LINES]
    for item in shown:
        text = tr("{source}: {reason}") if item.line is None else tr("{source}, line {line}: {reason}")
        run.warn(text.format(source=item.source, line=item.line, reason=item.reason))
    if len(rejected) > len(shown):
        run.warn(
            tr("{count} more rejections are in the table of rejected input.").format(count=len(rejected) - len(shown))
        )
    return rejected_frame(rejected)


def log_notes(run: Log, tests: pd.DataFrame) -> None:
    """Tell the log each different ``note``, with the first test that has it."""
    for test in tests.dropna(subset=["note"]).drop_duplicates("note").head(LOGGED_LINES).itertuples():
        run.info(tr("{source}: {reason}").format(source=test.test_id, reason=test.note))
