"""Water levels in an AGS file: from instruments, from the start of a shift, and from strikes."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from ..i18n import tr
from ..tables.cores import MONITORED, STANDING, STRIKE, WATER
from .ags_rows import HoleRows
from .cores import is_blank, is_water_reading, iso_date, water_problem
from .ids import loose
from .sheet import Column, Sheet
from .units import factor

#: kPa for each metre of water.
_WATER_WEIGHT = 9.81
_DRY = re.compile(r"\bdry\b|\bno (ground ?)?water|\bnot (encountered|struck)", re.IGNORECASE)
_START, _END = re.compile(r"start|begin|morning|overnight|\bSOS\b", re.I), re.compile(r"\bend\b|\bEOS\b|complet", re.I)
#: A reading before this hour is the first of the day, where no remark says so.
_MORNING = 10
_PIEZOMETER = re.compile(r"PIE|PZ|VW|^SP", re.IGNORECASE)
#: Methods that fill the hole with flush: rotary, sonic and wash boring.
_FLUSHED = re.compile(r"\b(R[CO]\w*|SNC|SONIC|WB|W)\b", re.IGNORECASE)
#: A dip within this distance of the bottom, in m, that is remarked as dry found the bottom and no water.
_AT_BOTTOM = 0.1


@dataclass(frozen=True)
class _Readings:
    """One candidate for each row of a group. A row whose kind is "" holds no level."""

    group: Sheet
    cells: Sequence[str]
    depths: np.ndarray
    kinds: Sequence[str]
    dates: Sequence[str]
    #: The depth that the tape reaches where there is no water.
    bottoms: np.ndarray | None = None
    levels: np.ndarray | None = None


def read_water(reader: HoleRows, boreholes: pd.DataFrame, core: pd.DataFrame) -> pd.DataFrame:
    """The WATER table. A dry hole gives no row, and nor does the flush that a shift of rotary drilling leaves."""
    lengths = dict(zip(boreholes["hole_id"], boreholes.reindex(columns=["final_depth_m"])["final_depth_m"]))
    rows = []
    for found in (*_instruments(reader), *_strikes(reader), _shifts(reader, core), _over_water(reader)):
        group, remarks = found.group, found.group.texts(f"{found.group.name}_REM")
        for row, name in enumerate(reader.names(group)):
            cell, depth = found.cells[row], found.depths[row]
            level = math.nan if found.levels is None else found.levels[row]
            bottom = math.nan if found.bottoms is None else found.bottoms[row]
            if not found.kinds[row] or _DRY.search(cell):
                continue
            if _DRY.search(remarks[row]) and (depth == 0 or depth >= bottom - _AT_BOTTOM):
                continue
            if math.isnan(depth) and math.isnan(level):
                # Words such as "damp" and "trace" say that there was no level to measure.
                if not is_blank(cell) and any(map(str.isdigit, cell)):
                    text = tr("The water level '{value}' is not a number, and is left out. Correct it.")
                    reader.reject(group, row, text.format(value=cell))
            elif (is_water_reading(depth) or is_water_reading(level)) and (hole := reader.hole(group, row, name)):
                if problem := water_problem(depth, lengths[hole]):
                    reader.reject(group, row, problem)
                else:
                    rows.append((hole, depth, level, found.kinds[row], iso_date(found.dates[row])))
    return WATER.complete(pd.DataFrame(rows, columns=["hole_id", "depth_m", "level_m", "kind", "date"]))


def _instruments(reader: HoleRows) -> Iterator[_Readings]:
    """Standpipes and piezometers. A head or a pressure counts up from the tip."""
    for name, dip, head, tip in (("POBS", "DEP", "HEAD", "PREF_TDEP"), ("MONR", "WDEP", "WHD", "MONP_DIS")):
        group = reader.ags.group(name)
        (cells, depths), tips = reader.values(group, "m", f"{name}_{dip}"), reader.metres(group, tip)
        pressures = reader.values(group, "kPa", f"{name}_PRES")[1] / _WATER_WEIGHT
        heads = reader.metres(group, f"{name}_{head}")
        heads = np.where(np.isnan(heads) & _at_piezometer(reader, group, "MONP"), pressures, heads)
        depths = np.where(np.isnan(depths) & (heads > 0) & (tips > 0), tips - heads, depths)
        yield _Readings(group, cells, depths, [MONITORED] * len(group), group.texts(f"{name}_DATE"), tips)
    group = reader.ags.group("MOND")
    kinds, tips = np.array([kind.upper() for kind in group.texts("MOND_TYPE")], str), reader.metres(group, "MONG_DIS")
    lengths, pressures = _in_own_units(reader, group, "m"), _in_own_units(reader, group, "kPa")
    is_pressure = np.isin(kinds, ("PRES", "PWP")) & _at_piezometer(reader, group, "MONG")
    heads = np.select([np.isin(kinds, ("WHD", "HEAD")), is_pressure], [lengths, pressures / _WATER_WEIGHT], math.nan)
    depths = np.select([kinds == "WDEP", (heads > 0) & (tips > 0)], [lengths, tips - heads], math.nan)
    levels = np.where(kinds == "WLEV", lengths, math.nan)
    used = [MONITORED if use else "" for use in np.isin(kinds, ("WDEP", "WLEV")) | np.isfinite(depths)]
    yield _Readings(group, group.texts("MOND_RDNG"), depths, used, group.texts("MOND_DTIM"), tips, levels)


def _in_own_units(reader: HoleRows, group: Sheet, target: str) -> np.ndarray:
    """MOND's readings, each of which has its own unit. NaN where that measures something else."""
    units, column = group.texts("MOND_UNIT"), group.column("MOND_RDNG")
    # Depths are written "m bgl", "m btoc" and so on, or with no unit.
    metres = {unit for unit in set(units) if target == "m" and re.fullmatch(r"|m ?[abo][a-z. ]{1,5}", unit, re.I)}
    sizes = {unit: factor(unit, target) or (1.0 if unit in metres else math.nan) for unit in set(units)}
    scale = np.array([sizes[unit] for unit in units], float)
    if column is None:
        return scale * math.nan
    cells = [cell if size > 0 else "" for cell, size in zip(column.cells, scale)]
    own = Column(column.heading, column.name, target, cells, column.mark, column.mark_stated)
    return reader.values(replace(group, columns=(own,)), target, column.name)[1] * scale


def _at_piezometer(reader: HoleRows, readings: Sheet, name: str) -> np.ndarray:
    """Which readings are of an instrument that measures the pressure of water, as others measure that of earth."""
    points = reader.ags.group(name)

    def keys(group: Sheet) -> Iterator[tuple[str, str]]:
        return zip(reader.names(group), group.texts(f"{name}_ID"))

    wanted = {key for key, kind in zip(keys(points), points.texts(f"{name}_TYPE")) if _PIEZOMETER.search(kind)}
    return np.array([key in wanted for key in keys(readings)], bool)


def _strikes(reader: HoleRows) -> Iterator[_Readings]:
    """Where water was met, and the level to which it had risen while the drilling paused."""
    for name, heading, kind, date in (
        ("WSTK", "WSTK_DEP", STRIKE, "WSTK_DATE"),
        ("WSTK", "WSTK_POST", STANDING, "WSTK_DATE"),
        ("WSTG", "WSTG_DPTH", STRIKE, "WSTG_DTIM"),
        ("WSTD", "WSTD_POST", STANDING, "WSTG_DTIM"),
    ):
        group = reader.ags.group(name)
        yield _Readings(group, *reader.values(group, "m", heading), [kind] * len(group), group.texts(date))


def _shifts(reader: HoleRows, core: pd.DataFrame) -> _Readings:
    """A level has settled by the start of a shift. At its end it is as loose as a strike, or it is the flush."""
    group, flushed = reader.ags.group("PTIM"), _flushed_from(reader, core)
    bottoms, kinds = reader.metres(group, "PTIM_DEP", "PTIM_DPTH"), []
    times = [stamp.partition("T")[2] for stamp in group.texts("PTIM_DTIM")]
    for name, bottom, remark, time, clock in zip(
        reader.names(group), bottoms, group.texts("PTIM_REM"), times, group.texts("PTIM_TIME")
    ):
        hour = re.fullmatch(r"(\d\d?):?\d\d(:?\d\d.*)?Z?", time or clock)
        if _START.search(remark) or (hour and 0 < int(hour[1]) < _MORNING and not _END.search(remark)):
            kinds.append(STANDING)
        else:
            kinds.append("" if loose(name) in flushed and not bottom <= flushed[loose(name)] else STRIKE)
    dates = group.texts("PTIM_DATE", "PTIM_DTIM")
    return _Readings(group, *reader.values(group, "m", "PTIM_WAT"), kinds, dates, bottoms)


def _flushed_from(reader: HoleRows, core: pd.DataFrame) -> dict[str, float]:
    """The depth from which each hole was drilled with flush."""
    methods, flush = reader.ags.group("HDPH"), reader.ags.group("FLSH")
    starts = [
        *zip(core["hole_id"], core["top_m"]),
        *zip(reader.names(flush), reader.metres(flush, "FLSH_TOP", "FLSH_FROM")),
    ]
    rows = zip(reader.names(methods), reader.metres(methods, "HDPH_TOP"), methods.texts("HDPH_TYPE", "HOLE_TYPE"))
    starts += [(name, top) for name, top, method in rows if _FLUSHED.search(method)]
    known = sorted(((top, name) for name, top in starts if top >= 0), reverse=True)
    return {loose(name): top for top, name in known}


def _over_water(reader: HoleRows) -> _Readings:
    """The depth of the sea or river over a hole."""
    group = reader.ags.group("LOCA", "HOLE")
    cells, depths = reader.values(group, "m", "LOCA_WDEP", "HOLE_WDEP")
    kinds = [STANDING if depth > 0 else "" for depth in depths]
    return _Readings(group, cells, -depths, kinds, group.texts("LOCA_STAR", "HOLE_STAR"))
