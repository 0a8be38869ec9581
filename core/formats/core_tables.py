"""A user's own tables of tests on cores, core runs and water levels, held to what is possible as AGS rows are."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..i18n import tr
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import Table
from .cores import IMPOSSIBLE, LIMITS, RESCALED, is_water_reading, unit_scales
from .field_names import SHARES


def settle_cores(table: Table, frame: pd.DataFrame, from_text: bool) -> list[str]:
    """Mend the frame of one of these three tables in place, and say what was done. Any other table stays as it is."""
    steps = {ROCK_TESTS.name: _strengths, CORE.name: _shares, WATER.name: _water}
    if table.name not in steps or frame.empty:
        return []
    return [*(_holes_filled_down(frame) if from_text else ()), *steps[table.name](frame)]


def _counted(text: str, rows: Sequence[bool] | np.ndarray) -> str:
    return tr("{reason} Rows affected: {count}.").format(reason=text, count=int(np.sum(rows)))


def _holes_filled_down(frame: pd.DataFrame) -> list[str]:
    """A spreadsheet's merged cells name each hole once, on the first of its rows."""
    names = frame["hole_id"]
    if names.notna().all() or pd.isna(names.iloc[0]) or names.dropna().duplicated().any():
        return []
    frame["hole_id"] = names.ffill()
    return [_counted(tr("Rows that name no hole are taken to be in the hole above them."), names.isna())]


def _strengths(frame: pd.DataFrame) -> list[str]:
    notes, given = [], {key: frame[key].to_numpy(float) for key in LIMITS}
    for key, scale in unit_scales(given).items():
        (name, most), values = LIMITS[key], given[key] * scale
        scaled, impossible = (scale != 1) & (values > 0), values > most
        if scaled.any():
            notes.append(_counted(tr(RESCALED).format(name=name, factor=scale[scaled][0]), scaled))
        if impossible.any():
            notes.append(_counted(tr(IMPOSSIBLE).format(name=name, value=f"{given[key][impossible][0]:g}"), impossible))
        frame[key] = np.where(impossible, np.nan, values)
    return notes


def _shares(frame: pd.DataFrame) -> list[str]:
    """A spreadsheet shows 60 % and stores 0.6."""
    values = frame[list(SHARES)].to_numpy(float)
    if (values > 1.5).any() or not (values % 1 > 0).any():
        return []
    frame[list(SHARES)] = 100 * values
    return [tr("Recovery and RQD are written as fractions, and are multiplied by 100. Write them in per cent.")]


def _water(frame: pd.DataFrame) -> list[str]:
    dry = frame["depth_m"].notna() & ~frame["depth_m"].map(is_water_reading)
    if not dry.any():
        return []
    text = tr("A depth of {depth:g} m stands for no reading, and is left out.").format(
        depth=frame["depth_m"][dry].iloc[0]
    )
    frame["depth_m"] = frame["depth_m"].mask(dry)
    return [_counted(text, dry)]
