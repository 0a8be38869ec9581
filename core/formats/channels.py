"""A logger's channels: the numbers that stand for no reading, and the arms or gauges that were not in use."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..i18n import tr
from .sheet import Column
from .units import factor

#: The ends of the integers that loggers count in, and short codes for a missing value.
_CODES = (-32768.0, -32767.0, 32767.0, 65535.0, -2147483648.0, 2147483647.0, -99.0, -999.25, -8888.0, 8888.0)
#: Instruments write 9.9E+37 for an overload. Nothing that is measured comes near this, in any unit.
_OVERLOAD = 1e15
#: A code is a reading after all if it lies within this many of the channel's larger steps of a neighbour.
_STEPS = 3.0
#: An open input flickers in its last digit: it has few values, and a tiny share of a working channel's travel.
#: An arm that rests on the wall moves little too, but it takes many values, and it belongs in the mean.
_FLICKER_VALUES, _FLICKER_SHARE = 3, 0.01
#: A gauge that has this share of its travel behind it cannot be back at zero unless the others have fallen too.
_WELL_OUT = 0.2


def without_sentinels(readings: np.ndarray) -> np.ndarray:
    """One channel, or readings × channels, with NaN for each code of a missing value, such as -999 or 9999.

    A code that lies in the run of its neighbours is a reading.

    >>> without_sentinels(np.array([800.0, 900, 999, 1100, -999, 1300, 9999])).tolist()
    [800.0, 900.0, 999.0, 1100.0, nan, 1300.0, nan]
    """
    values = np.array(readings, dtype=float)
    values[~(np.abs(values) < _OVERLOAD)] = np.nan
    for channel in values.T if values.ndim > 1 else [values]:
        channel[_sentinels(channel)] = np.nan
    return values


def live_channels(readings: np.ndarray) -> np.ndarray:
    """Which columns of one test's readings × channels really moved. It may be none of them.

    >>> live_channels(np.array([[0.0, 0, -999, 0.1], [0.4, 0, -999, 0.2], [0.9, 0, -999, 0.7]])).tolist()
    [True, False, False, True]
    """
    levels = [np.unique(channel[np.isfinite(channel)]) for channel in without_sentinels(readings).T]
    travel = np.array([found[-1] - found[0] if len(found) else 0.0 for found in levels])
    few = np.array([len(found) <= _FLICKER_VALUES for found in levels], dtype=bool)
    return (travel > 0) & ~(few & (travel < _FLICKER_SHARE * travel.max(initial=0.0)))


def channel_values(column: Column, target: str, default_unit: str = "") -> np.ndarray:
    """As ``Column.values``, with NaN for the codes of a missing value."""
    values = column.values(target, default_unit)
    size = factor(column.unit, target) or factor(default_unit, target) or 1.0
    with np.errstate(all="ignore"):
        return np.where(np.isnan(without_sentinels(np.round(values / size, 9))), np.nan, values)


def working_gauges(columns: Sequence[Column], readings: np.ndarray) -> tuple[np.ndarray, list[str]]:
    """Readings × gauges without the gauges that cannot be averaged, and a sentence for each of those.

    A mean over gauges that come and go would jump, so a gauge counts either throughout or not at all.
    """
    if len(columns) < 2:
        return readings, []
    live = live_channels(readings)
    live = live if live.any() else ~live
    readings = np.where(_dropouts(np.where(live, readings, np.nan)), np.nan, readings)
    counts = np.isfinite(readings).sum(axis=0)
    whole = counts > counts[live].max() / 2
    notes = []
    for column, moved, read in zip(columns, live, whole):
        if not read:
            notes.append(tr("'{heading}' lacks most of its readings and is left out.").format(heading=column.heading))
        elif not moved:
            notes.append(tr("'{heading}' never moved and is left out.").format(heading=column.heading))
    return readings[:, live & whole], notes


def _dropouts(readings: np.ndarray) -> np.ndarray:
    """Where a gauge falls to exactly zero from well out, while the others stay out: it has lost its signal."""
    lost, size = np.zeros(readings.shape, dtype=bool), np.nan_to_num(np.abs(readings))
    for channel in np.flatnonzero((readings == 0).any(axis=0)):
        own, others = size[:, channel], np.delete(size, channel, axis=1).sum(axis=1)
        last = np.maximum.accumulate(np.where(own > 0, np.arange(len(own)), 0))
        fell = (readings[:, channel] == 0) & (own[last] > _WELL_OUT * own.max())
        lost[:, channel] = fell & (others > (1 - _WELL_OUT) * others[last]) & (others[last] > 0)
    return lost


def _sentinels(channel: np.ndarray) -> np.ndarray:
    coded = np.isin(channel, _CODES) | _all_nines(channel)
    ordinary = np.flatnonzero(np.isfinite(channel) & ~coded)
    if not coded.any() or not len(ordinary):
        # With nothing to compare, 99.9 or 999 may be a size or a stress that was held.
        return coded & ((channel <= -99) | (channel >= 9999))
    values, rows = channel[ordinary], np.flatnonzero(coded)
    step = float(np.quantile(np.abs(np.diff(values)), 0.9)) if len(values) > 1 else abs(values[0])
    after = np.searchsorted(ordinary, rows)
    neighbours = values[np.clip([after - 1, after], 0, len(values) - 1)]
    apart = np.abs(neighbours - channel[rows]).min(axis=0) > _STEPS * step
    between = (neighbours.min(axis=0) <= channel[rows]) & (channel[rows] <= neighbours.max(axis=0))
    far_below = channel[rows] < min(2 * values.min(), -0.02 * values.max(), 0.0)
    coded[rows] = (apart & ~between) | far_below
    return coded


def _all_nines(values: np.ndarray) -> np.ndarray:
    """Three to eight nines with the decimal mark anywhere, since the unit may have been converted."""
    with np.errstate(all="ignore"):
        short = 1 - np.abs(values) / 10 ** np.ceil(np.log10(np.abs(values)))
        nines = -np.log10(short)
        return (np.abs(nines - np.round(nines)) < 1e-5) & (nines > 2.5) & (nines < 8.5)
