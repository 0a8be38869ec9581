"""A logger's channels: their readings, and the arms or gauges that were not in use."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..i18n import tr
from ..sentinels import without_sentinels
from .sheet import Column
from .units import factor

#: An open input flickers in its last digit: it has few values, and a tiny share of a working channel's travel.
#: An arm that rests on the wall moves little too, but it takes many values, and it belongs in the mean.
_FLICKER_VALUES, _FLICKER_SHARE = 3, 0.01
#: A gauge that has this share of its travel behind it cannot be back at zero unless the others have fallen too.
_WELL_OUT = 0.2
#: A file's mean and ours differ by less than this share through rounding.
_MEAN_SLACK = 0.08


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


def counts_idle_gauges(stated: Column, gauges: Sequence[Column]) -> bool:
    """Whether a file's own mean was taken over gauges of which some never moved."""
    if len(gauges) < 2 or any(gauge.unit != stated.unit for gauge in gauges):
        return False
    mean = without_sentinels(stated.numbers())
    readings = without_sentinels(np.column_stack([gauge.numbers() for gauge in gauges]))
    live = live_channels(readings)
    rows = np.isfinite(mean) & np.isfinite(readings[:, live]).all(axis=1)
    if live.all() or not live.any() or not rows.any():
        return False
    travel = np.ptp(readings[rows][:, live].mean(axis=1))
    # One idle arm of six takes a sixth off the mean.
    return bool(live.mean() - _MEAN_SLACK < np.ptp(mean[rows]) / (travel or np.nan) < 1 - _MEAN_SLACK)


def _dropouts(readings: np.ndarray) -> np.ndarray:
    """Where a gauge falls to exactly zero from well out, while the others stay out: it has lost its signal."""
    lost, size = np.zeros(readings.shape, dtype=bool), np.nan_to_num(np.abs(readings))
    for channel in np.flatnonzero((readings == 0).any(axis=0)):
        own, others = size[:, channel], np.delete(size, channel, axis=1).sum(axis=1)
        last = np.maximum.accumulate(np.where(own > 0, np.arange(len(own)), 0))
        fell = (readings[:, channel] == 0) & (own[last] > _WELL_OUT * own.max())
        lost[:, channel] = fell & (others > (1 - _WELL_OUT) * others[last]) & (others[last] > 0)
    return lost
