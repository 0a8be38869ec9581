"""A site as it was measured: its holes, logs and tests, placed in space, and the input that was not used."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Callable

import numpy as np
import pandas as pd

from .formats.deliveries import Delivery
from .formats.placing import EAST, NO_STRESS, NORTH, locate
from .formats.probes import Imported
from .formats.sheet import Rejection, rejected_frame
from .geodesy import LocalPlane
from .geology.kinds import describe_strata
from .geology.water import water_at_tests
from .i18n import tr
from .progress import Log
from .tables.cores import CORE, ROCK_TESTS, WATER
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
    rock_tests: pd.DataFrame = field(default_factory=ROCK_TESTS.frame)
    core: pd.DataFrame = field(default_factory=CORE.frame)
    water: pd.DataFrame = field(default_factory=WATER.frame)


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


def with_water(tests: pd.DataFrame, boreholes: pd.DataFrame, water: pd.DataFrame) -> pd.DataFrame:
    """The tests with their holes' water levels, where they have none of their own."""
    if water.empty or tests.empty:
        return tests
    return tests.assign(water_m=tests["water_m"].fillna(water_at_tests(tests, boreholes, water)))


def assemble(
    boreholes: pd.DataFrame, strata: pd.DataFrame | None, found: Imported, log: Log, shift: Shift = np.add
) -> Site:
    """``assemble_delivery`` for a site that has pressuremeter tests alone."""
    return assemble_delivery(
        Delivery(boreholes, STRATA.frame() if strata is None else strata, found, "", False), log, shift
    )


def assemble_delivery(files: Delivery, log: Log, shift: Shift = np.add) -> Site:
    """Place the tests of every kind, and tell the log what came in and what did not."""
    holes, strata, found = files.boreholes, describe_strata(files.strata, files.legend_names), files.found
    tests, rock_tests = (place_tests(frame, holes, strata, shift) for frame in (found.tests, files.rock_tests))
    tests = with_water(tests, holes, files.water)
    text = tr("Boreholes: {holes}. Tests: {tests}. Readings: {readings}. Rejected: {rejected}.")
    counts = {"tests": len(tests), "readings": len(found.readings), "rejected": len(found.rejected)}
    log.info(text.format(holes=len(holes), **counts))
    if len(rock_tests) or len(files.core) or len(files.water):
        text = tr("Tests on cores: {tests}. Core runs: {runs}. Water levels: {levels}.")
        log.info(text.format(tests=len(rock_tests), runs=len(files.core), levels=len(files.water)))
    if tests.empty:
        (log.info if len(rock_tests) or len(files.core) else log.warn)(tr("No pressuremeter test was found."))
    log_notes(log, tests)
    if count := tests["note"].map(lambda note: isinstance(note, str) and tr(NO_STRESS) in note).sum():
        text = tr("{count} test(s) lie in level or rising holes, so their depth gives no σh. Enter it in sigma_h_mpa.")
        log.warn(text.format(count=count))
    rejected = log_rejected(log, found.rejected)
    cores = {"rock_tests": rock_tests, "core": files.core, "water": files.water}
    return Site(holes, strata, tests, found.readings, rejected, files.crs, files.in_degrees, **cores)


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
