"""The first chapter: what the screening found, the reaches to watch, and the gaps."""

from __future__ import annotations

import pandas as pd

from ..boreholes.values import listed
from ..colours import CLASS_COLOURS, CONCERN_COLOURS, GAP_COLOURS, GREY
from ..i18n import tr
from ..status import is_disturbed, is_usable
from ..tables.results import NO_YIELD, UNUSABLE, YIELDED, split_flags
from ..tables.section import CONCERN_LABELS, GAP_LABELS, GAPS, REACHES
from ..tables.site import REJECTED
from ..tables.tunnel import CAUTION, CLASS_LABELS, CRITICAL, STATIONS, UNKNOWN
from ..tunnel.reaches import watch_reaches
from .document import Block, Bullets, Cell, Heading, Paragraph
from .parts import MISSING, Column, SiteToReport, declared, grid, label, metres, shown, span


def findings(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    stations = site.along()
    blocks: list[Block] = [Bullets([*_tunnel_summary(site, stations), *_test_summary(site, tests)])]
    if len(stations):
        blocks += _classes(stations)
    if len(stations) or site.has(REACHES):
        blocks += [Heading(tr(REACHES.title)), *_reaches(site)]
    if len(stations) or site.has(GAPS):
        blocks += [Heading(tr(GAPS.title)), *_gaps(site)]
    return blocks


def _lengths(stations: pd.DataFrame) -> pd.Series:
    return (stations["to_m"] - stations["from_m"]).groupby(stations["class"]).sum()


def _tunnel_summary(site: SiteToReport, stations: pd.DataFrame) -> list[str]:
    if stations.empty:
        if site.has(STATIONS):
            return [tr("No station has a chainage, so this report says nothing about a tunnel.")]
        return [tr("No tunnel was screened: this report covers the tests alone.")]
    lengths = _lengths(stations)
    text = tr(
        "Of {total:.0f} m of tunnel, {critical:.0f} m is critical, {caution:.0f} m calls for caution, "
        "and {unknown:.0f} m could not be classed."
    )
    lines = [text.format(total=lengths.sum(), **{kind: lengths.get(kind, 0) for kind in (CRITICAL, CAUTION, UNKNOWN)})]
    if stations["ratio"].notna().any():
        worst = stations.loc[stations["ratio"].idxmin()]
        text = tr("The lowest ratio of critical strain to tunnel strain, ε0/εr, is {ratio}, at chainage {at} m.")
        if stations["alignment"].nunique() > 1:
            text = tr(
                "The lowest ratio of critical strain to tunnel strain, ε0/εr, is {ratio}, at chainage {at} m of {name}."
            )
        lines.append(text.format(ratio=_ratio(worst["ratio"]), at=metres(worst["chainage_m"]), name=worst["alignment"]))
    if (bounds := stations["ratio_min"][stations["ratio"].isna()]).notna().any():
        text = tr("Where the tests never yielded, ε0/εr has only a lower bound. The lowest of these is {ratio}.")
        lines.append(text.format(ratio=_ratio(bounds.min())))
    return lines


def _test_summary(site: SiteToReport, tests: pd.DataFrame) -> list[str]:
    if tests.empty:
        lines = [tr("There are no test results.")]
    else:
        counts = {kind: int((tests["status"] == kind).sum()) for kind in (YIELDED, NO_YIELD, UNUSABLE)}
        text = tr(
            "Tests: {count} in all, of which {yielded} yielded, {no_yield} gave lower bounds only, "
            "and {unusable} gave no critical strain."
        )
        lines = [text.format(count=len(tests), **counts)]
    usable = is_usable(tests)
    groups = (
        (~tests["status"].isin([YIELDED, NO_YIELD, UNUSABLE]), tr("Tests with no known status ({count}): {names}.")),
        (usable & is_disturbed(tests), tr("Tests in a disturbed wall ({count}): {names}.")),
        (tests["manual"], tr("Tests with the engineer's own picks ({count}): {names}.")),
    )
    lines += [text.format(count=own.sum(), names=listed(tests["test_id"][own])) for own, text in groups if own.any()]
    if rejected := len(site[REJECTED]):
        lines.append(tr("Items of input that were not used, listed at the end: {count}.").format(count=rejected))
    return lines


def _classes(stations: pd.DataFrame) -> list[Block]:
    rows = []
    for name, own in stations.groupby("alignment", sort=False):
        lengths = _lengths(own)
        for kind in (kind for kind in CLASS_LABELS if kind in lengths):
            share = f"{100 * lengths[kind] / lengths.sum():.0f}" if lengths.sum() else MISSING
            rows.append((name, Cell(tr(CLASS_LABELS[kind]), CLASS_COLOURS[kind]), f"{lengths[kind]:.0f}", share))
    headings = (STATIONS["alignment"].alias, STATIONS["class"].alias, REACHES["length_m"].alias, tr("Share (%)"))
    return grid(list(zip(headings, "llrr", zip(*rows)))[stations["alignment"].nunique() < 2 :])


def _ratio(value: float) -> str:
    """To three figures, but never rounded up across the limit of a class.

    >>> _ratio(0.9999), _ratio(1.5), _ratio(1.9996)
    ('0.999', '1.5', '1.99')
    """
    return {"1": "0.999", "2": "1.99"}.get(shown(value), shown(value)) if value < round(value, 0) else shown(value)


def _chainages(site: SiteToReport, frame: pd.DataFrame) -> list[Column]:
    several = max(frame["alignment"].nunique(), site[STATIONS]["alignment"].nunique()) > 1
    ends = [span(*pair, metres) for pair in zip(frame["from_m"].round(), frame["to_m"].round())]
    return [*declared(GAPS, frame, *["alignment"] * several), (STATIONS["chainage_m"].alias, "r", ends)]


def _reaches(site: SiteToReport) -> list[Block]:
    reaches = site[REACHES] if site.has(REACHES) else watch_reaches(site[STATIONS], site.doubt)
    reaches = reaches.sort_values("rank", kind="stable")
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
        *_chainages(site, reaches),
        (tr("Concern"), "l", concerns),
        (tr("Lowest ε0/εr"), "r", [_ratio(ratio) for ratio in reaches["ratio"]]),
        (tr("Chance of critical (%)"), "r", [shown(round(100 * chance, 0)) for chance in reaches["p_critical"]]),
        (tr("Cover (m)"), "r", covers),
        (tr("Crown settlement at ε0 (mm)"), "r", [shown(value, 2) for value in reaches["alert_mm"]]),
        (REACHES["units"].alias, "l", [shown(units) for units in reaches["units"]]),
    ]
    advice = {code: text for code, text in zip(reaches["concern"], reaches["advice"]) if text}
    lines = [tr("{name}: {text}").format(name=label(code, CONCERN_LABELS), text=text) for code, text in advice.items()]
    return [*grid(columns), Bullets(lines)] if lines else grid(columns)


def _gaps(site: SiteToReport) -> list[Block]:
    if not site.has(GAPS):
        return [Paragraph(tr("No check of the investigation's coverage was given to this report."))]
    gaps = site[GAPS].sort_values(["alignment", "from_m"], kind="stable")
    if gaps.empty:
        return [Paragraph(tr("The check of coverage found no gap."))]
    reasons = [Cell(label(reason, GAP_LABELS), GAP_COLOURS.get(reason, GREY)) for reason in gaps["reason"]]
    where = _chainages(site, gaps)
    return grid([*where, (tr("Gap"), "l", reasons), (tr("Detail"), "l", [shown(text) for text in gaps["message"]])])
