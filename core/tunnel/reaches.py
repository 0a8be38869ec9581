"""The reaches to watch during excavation, most pressing first."""

from __future__ import annotations

from typing import Any

import numpy as np
import pandas as pd

from ..formats.ids import one_spelling
from ..i18n import mark, tr
from ..progress import Progress, silent
from ..status import has_flag
from ..tables.closure import LIKELY
from ..tables.schema import WKB, X, Y
from ..tables.section import CONCERN_LABELS, DOUBT, REACHES
from ..tables.tunnel import CAUTION, CRITICAL, CRITICAL_BELOW, NO_COVER, STABLE, UNKNOWN, join_ids, split_ids
from .alignment import line_wkb
from .strain import SQUEEZING_LIMITS
from .stretches import in_order, runs, trace

#: Hoek and Marinos expect few support problems below this strain, in per cent.
SQUEEZING_PCT = 100 * SQUEEZING_LIMITS[0]

_ADVICE = {
    "critical": mark(
        "The tunnel's strain is expected to pass the critical strain. Plan early support, and measure closely."
    ),
    "caution": mark("A margin of 2 on the critical strain is not shown. Measure settlement, and keep support ready."),
    "squeezing": mark("The ground's strength is low for its cover. Check the support against squeezing."),
    "soil": mark("The method is for rock. In soil the face, water and settlement govern: design this reach for them."),
    "doubtful": mark("The tests leave a real chance of critical ground. Test here, or probe ahead of the face."),
    "unknown": mark("The ground could not be classed. Investigate it, or probe ahead of the face."),
    "low_cover": mark("The deep-tunnel solution does not hold under so little cover. Design this reach on its own."),
}


def watch_reaches(
    stations: pd.DataFrame, doubt: float = DOUBT, diameter: float | None = None, progress: Progress = silent
) -> pd.DataFrame:
    """The REACHES table for a STATIONS table. Reaches do not overlap: each station counts under its gravest concern.

    They are ranked by concern, then by lowest ratio, then by length. Settlements are strains times the radius.

    >>> found = watch_reaches(pd.DataFrame({"chainage_m": [0, 10, 20, 30], "ratio": [1.5, 0.8, 0.9, 4]}))
    >>> found[["rank", "from_m", "to_m", "concern"]].to_numpy().tolist()
    [[1.0, 5.0, 25.0, 'critical'], [2.0, 0.0, 5.0, 'caution']]
    """
    frame = in_order(stations, diameter)
    concerns = _concerns(frame, doubt)
    frame["concern"] = np.select([concerns[name] for name in CONCERN_LABELS], list(CONCERN_LABELS), "")
    rows = []
    for _, piece in frame.groupby("piece"):
        for first, last in runs(piece["concern"]):
            progress(piece.index[first] / len(frame))
            reach = piece.iloc[first : last + 1]
            if reach["concern"].iloc[0]:
                rows.append(_describe(reach, piece, concerns.loc[reach.index].any()))
    order = list(CONCERN_LABELS)
    rows.sort(key=lambda row: (order.index(row["concern"]), np.nan_to_num(row["ratio"], nan=np.inf), -row["length_m"]))
    return REACHES.frame({**row, "rank": rank} for rank, row in enumerate(rows, 1))


def _concerns(frame: pd.DataFrame, doubt: float) -> pd.DataFrame:
    kind, chance = frame["class"], frame["p_critical"]
    flagged = has_flag(frame, "low_cover")
    # Stations of a hand-made table may have only Hoek and Marinos's estimate.
    squeezes = (frame["p_squeeze"] >= LIKELY) | (frame["p_squeeze"].isna() & (frame["squeeze_pct"] >= SQUEEZING_PCT))
    in_doubt = (chance >= doubt) | (chance.isna() & (frame["ratio_lo"] < CRITICAL_BELOW))
    return pd.DataFrame(
        {
            "critical": kind == CRITICAL,
            "caution": kind == CAUTION,
            "squeezing": (kind != NO_COVER) & squeezes,
            "soil": (kind != NO_COVER) & (has_flag(frame, "soil") | has_flag(frame, "soft_ground")),
            "doubtful": (kind == STABLE) & in_doubt,
            "unknown": (kind == UNKNOWN) | ((kind == NO_COVER) & frame["cover_m"].isna()),
            "low_cover": (kind != NO_COVER) & (flagged | (frame["cover_m"] < frame["diameter_m"])),
        }
    )


def _describe(reach: pd.DataFrame, piece: pd.DataFrame, present: pd.Series) -> dict[str, Any]:
    start, end, concern = reach["from_m"].iloc[0], reach["to_m"].iloc[-1], reach["concern"].iloc[0]
    vertices = trace(piece, start, end, (X, Y, "level_m"))
    millimetres = reach["diameter_m"] / 2 * 1000 / 100
    by_ratio = reach.sort_values("ratio", kind="stable")
    return {
        "alignment": reach["alignment"].iloc[0] or None,
        "part": reach["part"].iloc[0],
        "from_m": start,
        "to_m": end,
        "length_m": end - start,
        "concern": concern,
        "also": ", ".join(name for name in CONCERN_LABELS if present[name] and name != concern) or None,
        "ratio": reach["ratio"].min(),
        "worst_at_m": by_ratio["chainage_m"].iloc[0] if reach["ratio"].notna().any() else np.nan,
        "ratio_lo": reach["ratio_lo"].min(),
        "p_critical": reach["p_critical"].max(),
        "cover_min_m": reach["cover_m"].min(),
        "cover_max_m": reach["cover_m"].max(),
        "expected_mm": (reach["epsr_crown_pct"] * millimetres).max(),
        "alert_mm": (reach["eps0_pct"] * millimetres).min(),
        "units": ", ".join(one_spelling(reach["unit"]).dropna().unique()) or None,
        "tests": join_ids(dict.fromkeys(name for text in by_ratio["tests"] for name in split_ids(text))),
        "conv_pct": reach["conv_pct"].max(),
        "support_mpa": reach["support_mpa"].max(),
        "advice": tr(_ADVICE[concern]),
        WKB: line_wkb(vertices) if np.isfinite(vertices[:, :2]).all() else None,
    }
