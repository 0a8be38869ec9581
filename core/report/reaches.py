"""The chapter of the tunnel by class, the reaches to watch and the gaps; and the table that compares routes."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..colours import CLASS_COLOURS, CONCERN_COLOURS, GAP_COLOURS, GREY
from ..formats.ids import one_spelling
from ..geology.naming import material_name
from ..i18n import tr
from ..tables.closure import ROUTES
from ..tables.results import split_flags
from ..tables.section import CONCERN_LABELS, FACE_LABELS, GAP_LABELS, GAPS, REACHES
from ..tables.site import MIXED
from ..tables.tunnel import CAUTION, CLASS_LABELS, STATIONS
from ..tunnel.reaches import watch_reaches
from .document import Block, Bullets, Cell, Heading, Paragraph
from .parts import (
    MISSING,
    Column,
    SiteToReport,
    chainages,
    greatest_closures,
    grid,
    label,
    length_of,
    metres,
    ratio_text,
    shown,
    span,
    stations_in,
    whole,
)

#: A reach is described by at most this many kinds of ground.
_MOST_GROUNDS = 3


def reaches_and_gaps(site: SiteToReport) -> list[Block]:
    stations = site.along()
    blocks = class_table(stations) if stations["alignment"].nunique() > 1 else []
    if len(stations) or site.has(REACHES):
        blocks += [Heading(tr(REACHES.title)), *_reaches(site)]
    if len(stations) or site.has(GAPS):
        blocks += [Heading(tr(GAPS.title)), *_gaps(site)]
    return blocks


def ranked_reaches(site: SiteToReport) -> pd.DataFrame:
    reaches = site[REACHES] if site.has(REACHES) else watch_reaches(site[STATIONS], site.doubt)
    return reaches.sort_values("rank", kind="stable")


def ground_names(site: SiteToReport, reaches: pd.DataFrame) -> list[str]:
    """The ground of each reach: its units where they have names, and what the logs put at the face."""
    found = []
    for reach in reaches.to_dict("records"):
        own = stations_in(site, reach)
        materials = [material_name(name) for name in own["material"].value_counts().index]
        units = list(own["unit"].value_counts().index) or (reach["units"].split(", ") if reach["units"] else [])
        names = [site.names(unit) for unit in units if not (materials and site.names.is_code(unit))]
        text = ", ".join(one_spelling(pd.Series(names + materials, dtype=object)).unique()[:_MOST_GROUNDS])
        # A mixed face has the name of its greater part, which may be rock.
        if (own["ground"] == MIXED).any():
            text = tr("{ground} (mixed face)").format(ground=text) if text else tr(FACE_LABELS[MIXED])
        found.append(text)
    return found


def route_table(routes: pd.DataFrame) -> list[Block]:
    """The length of each support on each route is in the chapter on support."""
    lengths = {
        "length_m": ROUTES["length_m"].alias,
        "critical_m": ROUTES["critical_m"].alias,
        "caution_m": ROUTES["caution_m"].alias,
        "stable_m": ROUTES["stable_m"].alias,
        "unknown_m": ROUTES["unknown_m"].alias,
        "soil_m": tr("In soil (m)"),
        "squeeze_m": tr("Squeezing (m)"),
    }
    return grid(
        [
            (tr("Route"), "l", [shown(name) for name in routes["alignment"]]),
            *((heading, "r", [whole(value) for value in routes[name]]) for name, heading in lengths.items()),
        ]
    )


def class_table(stations: pd.DataFrame) -> list[Block]:
    rows, labels = [], {code: tr(text) for code, text in CLASS_LABELS.items()}
    labels[CAUTION] = tr("Caution: ε0/εr from 1 to 2, or held back from stable")
    for name, own in stations.groupby("alignment", sort=False):
        for kind in (kind for kind in labels if (own["class"] == kind).any()):
            length, total = length_of(own, own["class"] == kind), length_of(own)
            share = whole(100 * length / total) if total else MISSING
            rows.append((name, Cell(labels[kind], CLASS_COLOURS[kind]), whole(length), share))
    headings = (STATIONS["alignment"].alias, STATIONS["class"].alias, REACHES["length_m"].alias, tr("Share (%)"))
    return grid(list(zip(headings, "llrr", zip(*rows)))[stations["alignment"].nunique() < 2 :])


def _reaches(site: SiteToReport) -> list[Block]:
    reaches = ranked_reaches(site)
    if reaches.empty:
        return [Paragraph(tr("The screening marks no reach for special attention."))]
    concerns = [
        Cell(
            "; ".join(label(code, CONCERN_LABELS) for code in [main, *split_flags(also)]),
            CONCERN_COLOURS.get(main, GREY),
        )
        for main, also in zip(reaches["concern"], reaches["also"])
    ]
    covers = [span(*pair) for pair in zip(reaches["cover_min_m"].round(), reaches["cover_max_m"].round())]
    columns: list[Column] = [
        (tr("Rank"), "r", [metres(rank) for rank in reaches["rank"]]),
        *chainages(site, reaches),
        (tr("Concern"), "l", concerns),
        (tr("Lowest ε0/εr"), "r", [ratio_text(ratio) for ratio in reaches["ratio"]]),
        (tr("Chance of critical (%)"), "r", [whole(100 * chance) for chance in reaches["p_critical"]]),
        (tr("Closure (%)"), "r", greatest_closures(site, reaches)),
        (tr("Cover (m)"), "r", covers),
        (tr("Crown settlement at ε0 (mm)"), "r", [shown(value, 2) for value in reaches["alert_mm"]]),
        (tr("Ground"), "l", [names or MISSING for names in ground_names(site, reaches)]),
    ]
    advice = dict.fromkeys((code, text) for code, text in zip(reaches["concern"], reaches["advice"]) if text)
    lines = [tr("{name}: {text}").format(name=label(code, CONCERN_LABELS), text=text) for code, text in advice]
    return [*grid(columns), Bullets(lines)] if lines else grid(columns)


def _gaps(site: SiteToReport) -> list[Block]:
    if not site.has(GAPS):
        return [Paragraph(tr("No check of the investigation's coverage was given to this report."))]
    gaps = site[GAPS].sort_values(["alignment", "from_m"], kind="stable")
    if gaps.empty:
        return [Paragraph(tr("The check of coverage found no gap."))]
    # Thin units give many rows for one stretch.
    stretch = [gaps["alignment"].fillna(""), *(gaps[name].fillna(-1).round() for name in ("from_m", "to_m"))]
    alike = gaps["reason"].eq("untested_unit") & gaps["unit"].notna()
    groups = [own for _, own in gaps.groupby([*stretch, np.where(alike, -1, gaps.index)], sort=False)]
    gaps, details = gaps.loc[[own.index[0] for own in groups]], [_detail(site, own) for own in groups]
    reasons = [Cell(label(reason, GAP_LABELS), GAP_COLOURS.get(reason, GREY)) for reason in gaps["reason"]]
    return grid([*chainages(site, gaps), (tr("Gap"), "l", reasons), (tr("Detail"), "l", details)])


def _detail(site: SiteToReport, gaps: pd.DataFrame) -> str:
    if len(gaps) == 1:
        return site.names.put_in(shown(gaps["message"].iloc[0]), gaps["unit"].iloc[0])
    names = ", ".join(map(site.names.with_code, gaps["unit"].unique()))
    return tr("At tunnel level, with no usable test anywhere on the site: {names}.").format(names=names)
