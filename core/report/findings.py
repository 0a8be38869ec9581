"""The first page, in plain words: where the trouble is, which route is better, how sure we are, and what next."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..boreholes.values import listed
from ..i18n import mark, tr
from ..status import code_is, has_flag
from ..tables.closure import LIKELY, NO_SUPPORT, ROUTES
from ..tables.section import CONCERN_LABELS
from ..tables.site import MIXED, REJECTED, SOIL
from ..tables.tunnel import (
    BOTH,
    CAUTION,
    CHECKS,
    CORE_VALUES,
    CRITICAL,
    FIELD,
    LABORATORY,
    LEFT_OUT,
    MONITORING,
    NO_COVER,
    PROPOSALS,
    STABLE,
    STABLE_FROM,
    STATIONS,
    UNKNOWN,
)
from ..tunnel.ground import CheckSummary
from ..tunnel.reaches import SQUEEZING_PCT
from .document import Block, Bullets, Heading, Paragraph
from .evidence import count_tests, held_back, left_out_reasons
from .parts import SiteToReport, collapses, label, length_of, metres, ratio_text, shown, span, stations_in
from .reaches import class_table, ground_names, ranked_reaches, route_table

#: The first page names this many of anything, and more reaches where no routes are compared.
_MOST_NAMED, _MOST_REACHES = 3, 5
_CLASSED = {
    CRITICAL: mark("{length:.0f} m is critical"),
    CAUTION: mark("{length:.0f} m calls for caution"),
    STABLE: mark("{length:.0f} m is stable"),
    UNKNOWN: mark("{length:.0f} m could not be classed"),
}
_EVIDENCE = {
    FIELD: mark("pressuremeter tests over {length:.0f} m"),
    BOTH: mark("tests and cores together over {length:.0f} m"),
    LABORATORY: mark("cores alone over {length:.0f} m"),
}


def findings(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    stations = site.along()
    if stations.empty:
        text = tr("No tunnel was screened: this report covers the tests alone.")
        if site.has(STATIONS):
            text = tr("No station has a chainage, so this report says nothing about a tunnel.")
        return [Bullets([text, *_cores(site), *count_tests(tests), *_rejected(site)])]
    several = stations["alignment"].nunique() > 1
    parts = (
        (tr("Where is the trouble?"), [Bullets(_trouble(site, stations)), *([] if several else class_table(stations))]),
        (tr("Which route is better?"), _routes(site, stations)),
        (tr("How sure are we?"), [Bullets([*_basis(site, stations), *_checks(site), *_left_out(site)])]),
        (tr("What next?"), [Bullets(_next_steps(site, stations))]),
    )
    return [block for title, own in parts if own for block in (Heading(title), *own)]


def _with_lengths(stations: pd.DataFrame, *cases: tuple[pd.Series, str]) -> list[str]:
    """The texts of those cases that hold anywhere, each with its length."""
    return [text.format(length=length_of(stations, rows)) for rows, text in cases if rows.any()]


def _in_soil(stations: pd.DataFrame) -> pd.Series:
    return (stations["class"] != NO_COVER) & (
        stations["ground"].isin([SOIL, MIXED]) | has_flag(stations, "soft_ground")
    )


def _trouble(site: SiteToReport, stations: pd.DataFrame) -> list[str]:
    kind, several = stations["class"], stations["alignment"].nunique() > 1
    shares = _with_lengths(stations, *((kind == own, tr(text)) for own, text in _CLASSED.items()))
    text = tr("Of {total:.0f} m of tunnel, {shares}.")
    whole = [text.format(total=length_of(stations), shares=", ".join(shares))] * bool(shares)
    whole += _with_lengths(
        stations,
        (kind == NO_COVER, tr("{length:.0f} m has no cover.")),
        (stations["p_squeeze"] >= LIKELY, tr("{length:.0f} m is likely to squeeze: to close by over 1 % unsupported.")),
        (_in_soil(stations), tr("{length:.0f} m is wholly or partly in soil, where the method does not hold.")),
    )
    whole += [tr("These lengths are of all the routes together.")] * several
    return [" ".join(whole), *_worst_reaches(site, several), *_lowest(stations, several), *_measured(site)]


def _worst_reaches(site: SiteToReport, several: bool) -> list[str]:
    reaches, lines = ranked_reaches(site).head(_MOST_NAMED if several else _MOST_REACHES), []
    for reach, ground in zip(reaches.to_dict("records"), ground_names(site, reaches)):
        text = tr("{concern} at {where} m of {name}") if several else tr("{concern} at chainage {where} m")
        where = span(round(reach["from_m"], 0), round(reach["to_m"], 0), metres)
        facts = [text.format(concern=label(reach["concern"], CONCERN_LABELS), where=where, name=reach["alignment"])]
        facts += [tr("ground: {names}").format(names=ground)] * bool(ground)
        if collapses(stations_in(site, reach)):
            facts.append(tr("it would collapse in places"))
        elif reach["conv_pct"] >= SQUEEZING_PCT:
            facts.append(tr("closure up to {closure} %").format(closure=shown(reach["conv_pct"], 2)))
        if reach["concern"] == CAUTION and reach["ratio"] >= STABLE_FROM:
            facts.append(tr("held back from stable, although ε0/εr is 2 or more"))
        lines.append("; ".join(facts) + ".")
    return lines


def _lowest(stations: pd.DataFrame, several: bool) -> list[str]:
    lines = []
    if stations["ratio"].notna().any():
        worst = stations.loc[stations["ratio"].idxmin()]
        text = tr("The lowest ratio of critical strain to tunnel strain, ε0/εr, is {ratio}, at chainage {at} m.")
        if several:
            text = tr(
                "The lowest ratio of critical strain to tunnel strain, ε0/εr, is {ratio}, at chainage {at} m of {name}."
            )
        at = metres(worst["chainage_m"])
        lines.append(text.format(ratio=ratio_text(worst["ratio"]), at=at, name=worst["alignment"]))
    if (bounds := stations["ratio_min"][stations["ratio"].isna()]).notna().any():
        text = tr("Where ε0/εr has only a lower bound, the lowest of these is {ratio}.")
        lines.append(text.format(ratio=ratio_text(bounds.min())))
    return [" ".join(lines)] if lines else []


def _measured(site: SiteToReport) -> list[str]:
    latest = site[MONITORING][site[MONITORING]["latest"].astype(bool)]
    over = latest[code_is(latest["class"], CRITICAL)]
    text = tr("Measured settlement has passed the critical strain at chainage {places} m.")
    return [text.format(places=listed(map(metres, over["chainage_m"])))] if len(over) else []


def _routes(site: SiteToReport, stations: pd.DataFrame) -> list[Block]:
    routes = site[ROUTES].sort_values("rank", kind="stable")
    if stations["alignment"].nunique() < 2:
        return []
    if len(routes) < 2:
        return [Paragraph(tr("No comparison of the routes was given to this report."))]
    return [*(Paragraph(text) for text in routes["message"].dropna()), *route_table(routes)]


def _basis(site: SiteToReport, stations: pd.DataFrame) -> list[str]:
    """What the map rests on, and what kept it from calling ground stable."""
    kinds = _with_lengths(stations, *((code_is(stations["evidence"], code), tr(t)) for code, t in _EVIDENCE.items()))
    first = [tr("The map rests on {evidence}.").format(evidence=", ".join(kinds))] * bool(kinds)
    first += _with_lengths(
        stations,
        (has_flag(stations, "ground_guess"), tr("Over {length:.0f} m, soil or rock at the face is a guess.")),
        (
            (stations["class"] == STABLE) & (stations["p_critical"] >= site.doubt),
            tr("{length:.0f} m of the stable ground has a real chance of being critical."),
        ),
    )
    if stations["ground"].isna().all():
        first.append(tr("No log shows that the tunnel is in rock, which the method is for."))
    reasons = [f"{name} ({length:.0f} m)" for name, length in held_back(stations)]
    held = tr("Held back from stable by: {reasons}.").format(reasons="; ".join(reasons)) if reasons else ""
    return [text for text in (" ".join(first), held) if text]


def _checks(site: SiteToReport) -> list[str]:
    if not site.has(CHECKS):
        return [tr("No check of how well the holes foretell each other was given to this report.")]
    summary = CheckSummary.of(site[CHECKS])
    if not (summary.count and np.isfinite(summary.rmse)):
        return [tr("No hole could be checked against the others, so the map's intervals are unproven on this site.")]
    text = tr(
        "The other holes foretell a hole's strength with a typical error of a factor of {factor}, and {percent:.0f} % "
        "of the {count} values checked lie inside their 90 % interval."
    )
    factor = shown(float(np.exp(summary.rmse)), 2)
    text = text.format(factor=factor, percent=100 * summary.coverage, count=summary.count)
    # Cores have wide intervals, and many of them can hide that the field tests miss theirs.
    field = CheckSummary.of(site[CHECKS][site[CHECKS]["evidence"] == FIELD])
    if field.poor and field.count < summary.count:
        warning = tr("Of the {count} pressuremeter tests only {percent:.0f} % do: the map is less sure than it says.")
        return [f"{text} {warning.format(count=field.count, percent=100 * field.coverage)}"]
    return [" ".join([text, *[tr("That is too few: the map is less sure than it says.")] * summary.poor])]


def _left_out(site: SiteToReport) -> list[str]:
    rejected = _rejected(site)
    if not site.has(LEFT_OUT):
        return [" ".join([tr("No list of the tests that the map did not use was given to this report."), *rejected])]
    reasons = left_out_reasons(site[LEFT_OUT])
    if not reasons:
        return [" ".join([tr("The map left out no test."), *rejected])]
    parts = [f"{_few(names)} ({short})" for short, _, names in reasons[:_MOST_NAMED]]
    text = tr("Tests that the map did not use ({count}): {tests}.")
    if len(reasons) > _MOST_NAMED:
        text = tr("Tests that the map did not use ({count}), among them: {tests}.")
    return [" ".join([text.format(count=len(site[LEFT_OUT]), tests="; ".join(parts)), *rejected])]


def _few(names: list[str]) -> str:
    first, more = ", ".join(names[:_MOST_NAMED]), len(names) - _MOST_NAMED
    return tr("{names} and {count} more").format(names=first, count=more) if more > 0 else first


def _next_steps(site: SiteToReport, stations: pd.DataFrame) -> list[str]:
    kind, soil = stations["class"], _in_soil(stations)
    severe = (kind == CRITICAL) | (stations["p_squeeze"] >= LIKELY)
    design = _with_lengths(
        stations,
        (severe, tr("Design early support for the {length:.0f} m that is critical or squeezing.")),
        (stations["support_class"] == NO_SUPPORT, tr("None of the supports tried suffices over {length:.0f} m.")),
        (soil, tr("Design the {length:.0f} m in soil for its face, water and settlement.")),
    )
    investigate = _with_lengths(
        stations,
        ((kind == UNKNOWN) & ~soil, tr("Investigate the {length:.0f} m that is unknown and not logged as soil.")),
        (
            (stations["evidence"] == LABORATORY) & (kind != STABLE),
            tr("Make pressuremeter tests at tunnel level in the {length:.0f} m that cores alone leave in doubt."),
        ),
        (has_flag(stations, "weaker_left_out"), tr("Settle the weak tests that were left out beside {length:.0f} m.")),
    )
    for hole in site[PROPOSALS].dropna(subset=["chainage_m"]).sort_values("rank").head(1).to_dict("records"):
        text = tr("The next borehole is worth most at chainage {at} m.")
        if hole["alignment"] and stations["alignment"].nunique() > 1:
            text = tr("The next borehole is worth most at chainage {at} m of {name}.")
        investigate.append(text.format(at=f"{hole['chainage_m']:.0f}", name=hole["alignment"]))
    watch = _with_lengths(
        stations, ((kind == CAUTION) & ~severe, tr("Keep extra support ready for {length:.0f} m of caution."))
    )
    watch.append(tr("Measure settlement as the tunnel advances. This is a screening, and does not replace design."))
    return [" ".join(lines) for lines in (design, investigate, watch) if lines]


def _cores(site: SiteToReport) -> list[str]:
    count = len(site[CORE_VALUES])
    return [tr("Lengths of core that give values for the rock mass: {count}.").format(count=count)] * bool(count)


def _rejected(site: SiteToReport) -> list[str]:
    count = len(site[REJECTED])
    return [tr("Items of input that were not used, listed at the end: {count}.").format(count=count)] * bool(count)
