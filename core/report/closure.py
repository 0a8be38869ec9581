"""The chapter of closure and support."""

from __future__ import annotations

from functools import partial

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from ..i18n import mark, tr
from ..plots.ground_curve import draw_ground_curve, has_ground_curve
from ..status import has_flag
from ..tables.closure import LIKELY, NO_SUPPORT, SUPPORT_REACHES
from ..tables.tunnel import NO_COVER, STATIONS
from .document import Block, Bullets, Heading, Paragraph
from .parts import (
    MISSING,
    Column,
    Row,
    SiteToReport,
    chainages,
    greatest_closures,
    grid,
    label,
    length_of,
    metres,
    picture,
    safety_text,
    shown,
    span,
    support_name,
    whole,
)

#: This many governing stations are drawn, two abreast.
_MOST_DRAWN, _PANEL_HEIGHT = 4, 2.5
_SOURCES = {"curves": mark("Curves"), "cores": mark("Cores"), "table": mark("Table"), "elastic": mark("Stays elastic")}


def closure_and_support(site: SiteToReport) -> list[Block]:
    stations = site.along()
    if stations["p_squeeze"].isna().all() and site[SUPPORT_REACHES].empty:
        return []
    limits = tr(
        "This is a screening, not a design. It is for a deep, circular tunnel under equal stress all round, in ground "
        "that behaves as one mass. It leaves out the face, water pressure, creep, swelling and falling blocks, and "
        "does not hold in soil or under less than one diameter of cover."
    )
    lines = _summary(stations)
    if site[SUPPORT_REACHES].empty:
        text = tr("No table of support by reach was given to this report.")
        lines.append(
            text if stations["support_class"].notna().any() else tr("No support was given, so none was chosen.")
        )
    return [Paragraph(limits, "notice"), Bullets(lines), *_governing(stations), *_supports(site)]


def _summary(stations: pd.DataFrame) -> list[str]:
    known = stations["p_squeeze"].notna()
    text = tr(
        "Closure is the wall's movement over the radius. It is known over {known:.0f} m, of which {likely:.0f} m is "
        "likely to close by over 1 % unsupported."
    )
    lines = [text.format(known=length_of(stations, known), likely=length_of(stations, stations["p_squeeze"] >= LIKELY))]
    cases = (
        (has_flag(stations, "cannot_stand"), tr("Over {length:.0f} m the ground cannot stand unsupported.")),
        (
            ~known & (stations["class"] != NO_COVER),
            tr("Over {length:.0f} m no strength is known, so nothing is said of closure or support."),
        ),
    )
    return lines + [line.format(length=length_of(stations, rows)) for rows, line in cases if rows.any()]


def governing_stations(stations: pd.DataFrame) -> pd.DataFrame:
    """The station that closes most under each support of each route, or else in each class. The worst come first."""
    own = stations[stations["p_squeeze"].notna()]
    own = own.assign(worst=own["conv_pct"].fillna(np.inf), group=own["support_class"].fillna(own["class"]))
    own = own.sort_values(["worst", "support_mpa"], ascending=False, kind="stable")
    own = own.drop_duplicates(["alignment", "group"])
    # Every route has its worst station before any has a second.
    own = own.assign(turn=own.groupby("alignment").cumcount())
    return own.sort_values("turn", kind="stable").head(_MOST_DRAWN).sort_values("worst", ascending=False, kind="stable")


def _closure(row: Row) -> str:
    if pd.isna(row["conv_pct"]):
        return tr("collapses")
    low, high = shown(row["conv_lo_pct"], 2), shown(row["conv_hi_pct"], 2)
    interval = tr("{low} to collapse").format(low=low) if high == MISSING else f"{low}–{high}"
    return f"{shown(row['conv_pct'], 2)} ({interval})"


def _governing(stations: pd.DataFrame) -> list[Block]:
    chosen, several = governing_stations(stations), stations["alignment"].nunique() > 1
    rows = chosen.to_dict("records")
    if not rows:
        return []
    columns: list[Column] = [
        *[(tr("Route"), "l", list(chosen["alignment"]))] * several,
        (STATIONS["chainage_m"].alias, "r", [metres(row["chainage_m"]) for row in rows]),
        (tr("Strength from"), "l", [label(row["strength_from"], _SOURCES) for row in rows]),
        (tr("Closure (%)"), "r", [_closure(row) for row in rows]),
        (tr("Chance of squeezing (%)"), "r", [whole(100 * row["p_squeeze"]) for row in rows]),
        (tr("Pressure for the limit (MPa)"), "r", [shown(row["support_mpa"], 2) for row in rows]),
        (tr("Support"), "l", [support_name(row["support_class"]) for row in rows]),
        (tr("Factor of safety"), "r", [_safety(row) for row in rows]),
    ]
    text = tr(
        "The stations that close most. Closure is the median, with its 90 % interval, under a support pressure of "
        "{pressure} MPa."
    ).format(pressure=span(chosen["pi_mpa"].min(), chosen["pi_mpa"].max()))
    if chosen["safety"].notna().any():
        text += " " + tr("The factor of safety has the low end of its interval in brackets.")
    blocks = [Heading(tr("Governing stations")), Paragraph(text, "lead"), *grid(columns)]
    drawn = [row for row in rows if has_ground_curve(row)]
    caption = tr("The ground's curve with its band, and the line of any support. The tunnel rests where they cross.")
    pairs = [drawn[first : first + 2] for first in range(0, len(drawn), 2)]
    return blocks + [picture(partial(_draw, pair, several), caption, _PANEL_HEIGHT) for pair in pairs]


def _safety(row: Row) -> str:
    return MISSING if pd.isna(row["safety"]) else f"{safety_text(row['safety'])} ({safety_text(row['safety_lo'])})"


def _draw(rows: list[Row], several: bool, figure: Figure) -> None:
    for axes, row in zip(figure.subplots(1, len(rows), squeeze=False)[0], rows):
        title = tr("Chainage {chainage} m").format(chainage=metres(row["chainage_m"]))
        draw_ground_curve(axes, row, f"{title}, {row['alignment']}" if several else title)


def _supports(site: SiteToReport) -> list[Block]:
    reaches = site[SUPPORT_REACHES]
    if reaches.empty:
        return []
    text = tr(
        "Each reach has the lightest support that suffices: its median factor of safety and closure are within the "
        "limits under Assumptions, and it has at most one chance in ten of being overloaded."
    )
    if (reaches["support_class"] == NO_SUPPORT).any():
        text += " " + tr("Where none suffices, the figures are those of the heaviest, which fails one of these three.")
    columns: list[Column] = [
        *chainages(site, reaches),
        (tr("Length (m)"), "r", [whole(length) for length in reaches["to_m"] - reaches["from_m"]]),
        (tr("Support"), "l", [support_name(name) for name in reaches["support_class"]]),
        (SUPPORT_REACHES["load_mpa"].alias, "r", [shown(value, 2) for value in reaches["load_mpa"]]),
        (SUPPORT_REACHES["closure_pct"].alias, "r", greatest_closures(site, reaches, "closure_pct")),
        (SUPPORT_REACHES["safety"].alias, "r", [safety_text(value) for value in reaches["safety"]]),
    ]
    return [Heading(tr(SUPPORT_REACHES.title)), Paragraph(text, "lead"), *_totals(site, reaches), *grid(columns)]


def _totals(site: SiteToReport, reaches: pd.DataFrame) -> list[Block]:
    """Each support's length on each route, the lightest first."""
    lengths = (reaches["to_m"] - reaches["from_m"]).groupby([reaches["support_class"], reaches["alignment"].fillna("")])
    totals = lengths.sum().unstack(fill_value=0)
    own = site[STATIONS].groupby("support_class")[["stiffness_mpa", "capacity_mpa"]].first()
    own = own.drop(NO_SUPPORT, errors="ignore").reindex(totals.index).sort_values("capacity_mpa", kind="stable")
    heading = tr("Total on {name} (m)") if len(totals.columns) > 1 else tr("Total length (m)")
    columns: list[Column] = [
        (tr("Support"), "l", [support_name(name) for name in own.index]),
        (tr("Stiffness (MPa)"), "r", [shown(value) for value in own["stiffness_mpa"]]),
        (tr("Capacity (MPa)"), "r", [shown(value) for value in own["capacity_mpa"]]),
        *((heading.format(name=name), "r", [whole(value) for value in totals[name][own.index]]) for name in totals),
    ]
    return grid(columns)
