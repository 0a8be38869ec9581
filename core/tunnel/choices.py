"""Choosing the route: the class at every level along a line, and the lines side by side."""

from __future__ import annotations

import json

import numpy as np
import pandas as pd

from ..i18n import tr
from ..progress import Progress, silent
from ..status import has_flag
from ..tables.closure import LEVELS, LIKELY, ROUTES, SUPPORT_REACHES
from ..tables.schema import WKB, Z
from ..tables.site import MIXED, SOIL
from ..tables.tunnel import CAUTION, CRITICAL, NO_COVER, STABLE, UNKNOWN
from .alignment import line_wkb
from .ground import Ground
from .investigation import Survey
from .places import describe_places
from .route import Route
from .stability import Loading, judge

#: The picture of levels has at most this many cells along each line and down it.
_COLUMNS, _ROWS = 80, 32
#: What a metre counts against a route: in ground that calls for caution, and in the worst.
_CAUTION_COST, _WORST_COST = 1.0, 3.0
#: A route is called the better only with this share of it classed, and by this share of the other's trouble.
_LEAST_CLASSED, _LEAST_LEAD = 0.5, 0.05


def class_by_level(
    stations: pd.DataFrame,
    ground: Ground,
    survey: Survey,
    loading: Loading,
    open_water: float | None = None,
    progress: Progress = silent,
) -> pd.DataFrame:
    """The LEVELS table: the class that the tunnel would have with its axis in each cell. Unknown rock has no row."""
    cells = []
    for _, line in stations.groupby("alignment", sort=False):
        radius, levels = line["diameter_m"].iloc[0] / 2, np.append(ground.samples.points[:, 2], line["level_m"])
        if np.isnan(levels).all() or line["ground_level_m"].isna().all():
            continue
        # Some way below the lowest test, but not as far as a deep hole elsewhere on the site.
        lowest = np.fmax(np.nanmin(levels), line["level_m"].min() - ground.reach.distance / 2) - 2 * radius
        edges = np.linspace(lowest, line["ground_level_m"].max() - radius, _ROWS + 1)
        for _, part in line.groupby("part"):
            runs = part.groupby(np.arange(len(part)) // -(-len(line) // _COLUMNS))
            middles = part.loc[[run.index[len(run) // 2] for _, run in runs]]
            middles = middles.assign(from_m=runs["from_m"].min().to_numpy(), to_m=runs["to_m"].max().to_numpy())
            cells += [middles.assign(low_m=low, high_m=high) for low, high in zip(edges, edges[1:]) if high > low]
    if not cells:
        return LEVELS.frame()
    places = pd.concat(cells, ignore_index=True)
    places[Z] = places["level_m"] = (places["low_m"] + places["high_m"]) / 2
    places["cover_m"] = places["ground_level_m"] - places["level_m"] - places["diameter_m"] / 2
    places = places[places["cover_m"] > 0]
    if places.empty:
        return LEVELS.frame()
    found = judge(describe_places(places, survey.geology, survey.logs, open_water), ground, loading, progress)
    known = (found["class"] != UNKNOWN) | found["ground"].isin([SOIL, MIXED])
    return LEVELS.complete(found.loc[known, list(LEVELS.names)])


def support_reaches(stations: pd.DataFrame, route: Route) -> pd.DataFrame:
    """The SUPPORT_REACHES table: the stations merged into stretches of one support class."""
    keys = stations[["alignment", "part"]].assign(support_class=stations["support_class"].fillna(""))
    rows = []
    for _, run in stations.groupby((keys != keys.shift()).any(axis=1).cumsum()):
        first, start, end = run.iloc[0], run["from_m"].iloc[0], run["to_m"].iloc[-1]
        if first["support_class"]:
            place = {"alignment": first["alignment"], "from_m": start, "to_m": end, "length_m": end - start}
            values = {"safety": run["safety"].min(), **run[["load_mpa", "closure_pct"]].max()}
            shape = line_wkb(route.parts[first["alignment"], int(first["part"])].cut(start, end))
            rows.append({**place, "support_class": first["support_class"], **values, WKB: shape})
    return SUPPORT_REACHES.frame(rows)


def compare_routes(stations: pd.DataFrame) -> pd.DataFrame:
    """The ROUTES table, best first. What is untested counts as the worst, so that no route wins by it."""
    rows = [_route(name, line) for name, line in stations.groupby("alignment", sort=False)]
    rows.sort(key=lambda row: (row["untested_m"] > (1 - _LEAST_CLASSED) * row["length_m"], row["trouble_m"]))
    for rank, row in enumerate(rows, 1):
        row["rank"] = rank
    if len(rows) > 1:
        rows[0]["better"], rows[0]["message"] = _verdict(
            rows[0], min(rows[1:], key=lambda row: row["trouble_lo_m"]), min(row["trouble_m"] for row in rows[1:])
        )
    return ROUTES.frame(rows)


def _route(name: str, line: pd.DataFrame) -> dict:
    length, kind = line["to_m"] - line["from_m"], line["class"]
    soil = (kind != NO_COVER) & (line["ground"].isin([SOIL, MIXED]) | has_flag(line, "soft_ground"))
    squeezes = line["p_squeeze"] >= LIKELY
    bad, untested = soil | squeezes | (kind == CRITICAL), (kind == UNKNOWN) & ~soil
    least = np.select([bad, kind == CAUTION], [_WORST_COST, _CAUTION_COST], 0)
    # Ground that calls for caution may squeeze, unless its strength says that it will not.
    most = np.where(untested | ((kind == CAUTION) & line["p_squeeze"].isna()), _WORST_COST, least)
    supports = length.groupby(line["support_class"]).sum().round(1).to_dict()
    return {
        "alignment": name,
        "length_m": length.sum(),
        **{f"{own}_m": length[kind == own].sum() for own in (CRITICAL, CAUTION, STABLE, UNKNOWN, NO_COVER)},
        "soil_m": length[soil].sum(),
        "untested_m": length[untested].sum(),
        "squeeze_m": length[squeezes].sum(),
        "supports": json.dumps(supports, ensure_ascii=False) if supports else None,
        "trouble_m": float(length @ most),
        "trouble_lo_m": float(length @ least),
        "better": False,
    }


def _verdict(best: dict, rival: dict, next_trouble: float) -> tuple[bool, str]:
    """Whether the first route is the better, and why. ``rival`` is the one that could come nearest to it."""
    if best["untested_m"] > (1 - _LEAST_CLASSED) * best["length_m"]:
        return False, tr("No route can be called the better: over half of each is untested.")
    facts = tr(
        "{name} has {critical_m:.0f} m critical, {squeeze_m:.0f} m likely to squeeze, {soil_m:.0f} m in soil, "
        "{caution_m:.0f} m calling for caution and {untested_m:.0f} m untested."
    )
    both = " ".join(facts.format(name=row["alignment"], **row) for row in (best, rival))
    if best["trouble_m"] < (1 - _LEAST_LEAD) * rival["trouble_lo_m"]:
        better, text = True, tr("{best} is the better route, even if all that is untested on it is bad.")
    elif best["trouble_m"] < (1 - _LEAST_LEAD) * next_trouble:
        better, text = True, tr("{best} is the safer route on what is known. More tests on {rival} could change that.")
    else:
        better, text = False, tr("{best} and {rival} are too close to choose between on what is known.")
    return better, f"{text.format(best=best['alignment'], rival=rival['alignment'])} {both}"
