"""What the drawings mark on the tunnel beside its class."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..status import as_codes
from ..tables.closure import LIKELY
from ..tables.section import DOUBTFUL, IN_SOIL, SQUEEZING
from ..tables.site import MIXED, SOIL
from ..tables.tunnel import DOUBT, NO_COVER, STABLE
from .stretches import runs, trace


def in_soil(places: pd.DataFrame) -> pd.Series:
    return as_codes(places["ground"], (SOIL, MIXED)).notna() & (places["class"] != NO_COVER)


def station_marks(stations: pd.DataFrame) -> dict[str, pd.Series]:
    """Where each of the MARK_LABELS holds, for stations as ``in_order`` leaves them."""
    return {
        DOUBTFUL: (stations["class"] == STABLE) & (stations["p_critical"] >= DOUBT),
        IN_SOIL: in_soil(stations),
        SQUEEZING: stations["p_squeeze"] >= LIKELY,
    }


def stretches(
    stations: pd.DataFrame, keys: Sequence | pd.Series, columns: Sequence[str]
) -> Iterator[tuple[Any, np.ndarray]]:
    """Each unbroken run of stations with one key, and rows of these columns from its start to its end."""
    keys, pieces = list(keys), dict(list(stations.groupby("piece")))
    numbers, starts, ends = (stations[column].to_numpy() for column in ("piece", "from_m", "to_m"))
    for first, last in runs(list(zip(numbers, keys))):
        yield keys[first], trace(pieces[numbers[first]], starts[first], ends[last], columns)
