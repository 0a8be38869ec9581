"""From stations to the stretches of tunnel that they stand for."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import pandas as pd

from ..boreholes.holes import with_points
from ..levels import level_of
from ..status import as_codes
from ..tables.tunnel import CLASS_LABELS, STATIONS, UNKNOWN
from .strain import classify

#: Our stations are evenly spaced, so a step this many times the usual one means that some were filtered out.
_BREAK = 3


def runs(keys: Sequence | np.ndarray | pd.Series) -> Iterator[tuple[int, int]]:
    """The first and last position of each run of equal keys.

    >>> list(runs(["a", "a", "b"]))
    [(0, 1), (2, 2)]
    """
    values = list(keys)
    starts = [index for index, key in enumerate(values) if index == 0 or key != values[index - 1]]
    return zip(starts, [start - 1 for start in [*starts[1:], len(values)]])


def in_order(stations: pd.DataFrame, diameter: float | None = None) -> pd.DataFrame:
    """The stations that have a chainage, sorted, with what a hand-made table leaves out worked out from the rest.

    ``piece`` numbers each unbroken run, and ``from_m`` and ``to_m`` reach half-way to a station's neighbours in it.
    ``diameter`` serves stations that have none of their own.

    >>> in_order(STATIONS.frame())["piece"].tolist()
    []
    """
    frame = with_points(STATIONS.complete(stations)).dropna(subset=["chainage_m"])
    ours = frame["part"].notna().all()
    frame = frame.assign(alignment=[name or "" for name in frame["alignment"]], part=frame["part"].fillna(1))
    frame = frame.assign(order=pd.factorize(frame["alignment"])[0])
    frame = frame.sort_values(["order", "part", "chainage_m"], kind="stable").reset_index(drop=True)
    step = frame["chainage_m"].diff().where((frame["order"].diff() == 0) & (frame["part"].diff() == 0))
    step = step.mask(ours & (step > _BREAK * frame["order"].map(step.groupby(frame["order"]).median())))
    frame["piece"] = step.isna().cumsum()
    frame["from_m"] = frame["chainage_m"] - step.fillna(0) / 2
    frame["to_m"] = frame["chainage_m"] + step.shift(-1).fillna(0) / 2
    frame["level_m"] = level_of(frame)
    frame["diameter_m"] = frame["diameter_m"].fillna(diameter or np.nan)
    crown = frame["level_m"] + frame["diameter_m"] / 2
    frame["ground_level_m"] = frame["ground_level_m"].fillna(crown + frame["cover_m"])
    written = as_codes(frame["class"], CLASS_LABELS).fillna(UNKNOWN)
    frame["class"] = written.where(frame["class"].notna(), classify(frame["ratio"]))
    return frame


def trace(piece: pd.DataFrame, start: float, end: float, columns: Sequence[str]) -> np.ndarray:
    """Rows of these columns at two chainages and at every station between them, in one unbroken piece."""
    known = piece["chainage_m"].to_numpy()
    at = np.concatenate([[start], known[(known > start) & (known < end)], [end]])
    return np.column_stack([np.interp(at, known, piece[column].to_numpy(float)) for column in columns])
