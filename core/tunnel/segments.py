"""Stations merged into stretches of one class and one kind of ground."""

from __future__ import annotations

import pandas as pd

from ..tables.closure import LIKELY
from ..tables.results import split_flags
from ..tables.schema import WKB
from ..tables.tunnel import BOTH, DOUBT, SEGMENTS, STABLE, STATION_FLAGS, STATIONS, join_ids, split_ids
from .alignment import line_wkb
from .route import Route


def merge_stations(stations: pd.DataFrame, route: Route) -> pd.DataFrame:
    """The segments table. Segments meet half-way between stations, and together they are the whole route."""
    stations = STATIONS.complete(stations)
    # The map draws soil, squeezing, and stable ground in doubt in symbols of their own.
    doubted = (stations["class"] == STABLE) & (stations["p_critical"] >= DOUBT)
    keys = stations[["alignment", "part", "class"]].assign(ground=stations["ground"].fillna(""), doubted=doubted)
    keys["squeezes"] = stations["p_squeeze"] >= LIKELY
    runs = stations.groupby((keys != keys.shift()).any(axis=1).cumsum())
    segments = runs.agg(
        **{name: (name, "first") for name in ("alignment", "part", "class", "ground", "from_m")},
        to_m=("to_m", "last"),
        ratio=("ratio", "min"),
        ratio_lo=("ratio_lo", "min"),
        ratio_min=("ratio_min", "min"),
        p_critical=("p_critical", "max"),
        p_squeeze=("p_squeeze", "max"),
        conv_pct=("conv_pct", "max"),
        cover_min_m=("cover_m", "min"),
        cover_max_m=("cover_m", "max"),
        flags=("flags", _all_flags),
        tests=("tests", _all_tests),
        evidence=("evidence", _all_evidence),
    )
    parts = route.parts
    stretches = segments[["alignment", "part", "from_m", "to_m"]].itertuples(index=False)
    segments[WKB] = [line_wkb(parts[name, int(part)].cut(start, end)) for name, part, start, end in stretches]
    return SEGMENTS.complete(segments.assign(length_m=segments["to_m"] - segments["from_m"]).reset_index(drop=True))


def _all_flags(texts: pd.Series) -> str | None:
    raised = {code for text in set(texts) for code in split_flags(text)}
    return ",".join(code for code in STATION_FLAGS if code in raised) or None


def _all_evidence(kinds: pd.Series) -> str | None:
    found = set(kinds.dropna())
    return BOTH if len(found) > 1 else next(iter(found), None)


def _all_tests(texts: pd.Series) -> str | None:
    names = dict.fromkeys(name for text in dict.fromkeys(texts) for name in split_ids(text))
    return join_ids(names) if names else None
