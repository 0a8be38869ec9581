"""The chapter of what the map rests on: the tests, those that it did not use, and where it is weak."""

from __future__ import annotations

import pandas as pd

from ..boreholes.values import listed
from ..i18n import mark, tr
from ..status import has_flag, is_disturbed, is_usable
from ..tables.results import NO_YIELD, UNUSABLE, YIELDED
from ..tables.tunnel import CAUTION, CHECKS, EVIDENCE_LABELS, HELD_BACK, LEFT_OUT, STATION_FLAGS, UNKNOWN
from ..tunnel.ground import CheckSummary
from .document import Block, Bullets, Heading, Paragraph
from .parts import MISSING, Column, SiteToReport, grid, label, length_of, shown, whole

#: Each of the HELD_BACK flags, and each reason for leaving a test out, in a few words.
HOLDS = {
    "soil": mark("soil at the face"),
    "soft_ground": mark("ground as soft as soil"),
    "may_be_soil": mark("a real chance of soil"),
    "other_ground": mark("tests in other ground"),
    "weaker_rock": mark("tests in stronger rock"),
    "deeper_test": mark("tests at greater depth"),
    "weaker_left_out": mark("weaker tests left out"),
    "wide_error": mark("the wide error of cores"),
}
OMISSIONS = {
    "rejected": mark("rejected"),
    "unusable": mark("unusable"),
    "bad_status": mark("no known status"),
    "unsettled": mark("values in doubt"),
    "disturbed": mark("disturbed wall"),
    "no_position": mark("no position"),
    "no_level": mark("no elevation"),
    "no_modulus": mark("no modulus"),
    "no_strain": mark("no critical strain"),
    "no_strength": mark("no strength"),
    "in_soil": mark("core from soil"),
    "out_of_reach": mark("too far from the tunnel"),
    "other_ground": mark("in other ground"),
}
#: A row of the tests left out names this many.
_MOST_NAMES = 60


def evidence(site: SiteToReport, tests: pd.DataFrame) -> list[Block]:
    stations = site.along()
    if stations.empty:
        return []
    parts = (
        (tr(LEFT_OUT.title), _left_out(site[LEFT_OUT])),
        (tr("How well the holes foretell each other"), _checks(site[CHECKS])),
        (tr("Where the screening is weak"), _weaknesses(stations)),
    )
    return [Bullets(count_tests(tests)), *(block for title, own in parts if own for block in (Heading(title), *own))]


def count_tests(tests: pd.DataFrame) -> list[str]:
    if tests.empty:
        return [tr("There are no pressuremeter test results.")]
    counts = {kind: int((tests["status"] == kind).sum()) for kind in (YIELDED, NO_YIELD, UNUSABLE)}
    text = tr(
        "Tests: {count} in all, of which {yielded} yielded, {no_yield} gave lower bounds only, "
        "and {unusable} gave no critical strain."
    )
    groups = (
        (~tests["status"].isin(list(counts)), tr("Tests with no known status ({count}): {names}.")),
        (is_usable(tests) & is_disturbed(tests), tr("Tests in a disturbed wall ({count}): {names}.")),
        (tests["manual"], tr("Tests with the engineer's own picks ({count}): {names}.")),
    )
    named = [line.format(count=own.sum(), names=listed(tests["test_id"][own])) for own, line in groups if own.any()]
    return [text.format(count=len(tests), **counts), *named]


def held_back(stations: pd.DataFrame) -> list[tuple[str, float]]:
    """What keeps stations from being stable, each with its length, the longest first. The lengths may overlap."""
    held = stations[stations["class"].isin([CAUTION, UNKNOWN])]
    found = {code: rows for code in HELD_BACK if (rows := has_flag(held, code)).any()}
    return sorted(((label(code, HOLDS), length_of(held, rows)) for code, rows in found.items()), key=lambda p: -p[1])


def left_out_reasons(left_out: pd.DataFrame) -> list[tuple[str, str, list[str]]]:
    """Each reason in a few words and in full, with its tests, the commonest first."""
    groups = left_out.groupby(left_out["reason"].fillna(""), sort=False)
    found = [
        (label(code or None, OMISSIONS), next(iter(own["message"].dropna()), code), list(map(shown, own["test_id"])))
        for code, own in groups
    ]
    return sorted(found, key=lambda reason: -len(reason[2]))


def _left_out(left_out: pd.DataFrame) -> list[Block]:
    rows = []
    for _, text, names in left_out_reasons(left_out):
        first, more = ", ".join(names[:_MOST_NAMES]), len(names) - _MOST_NAMES
        first = tr("{names} and {count} more").format(names=first, count=more) if more > 0 else first
        rows.append((text[:1].upper() + text[1:], str(len(names)), first))
    return grid(list(zip((tr("Reason"), tr("Number"), tr("Tests")), "lrl", zip(*rows))))


def _checks(checks: pd.DataFrame) -> list[Block]:
    found = {code: CheckSummary.of(own) for code, own in checks.groupby(checks["evidence"].fillna(""))}
    found = {code: summary for code, summary in found.items() if summary.count or summary.bounds}
    if not found:
        return []
    text = tr(
        "Each hole was left out in turn, and its strength ε0·E foretold from the others. About 90 % of the values "
        "should lie inside their interval. A bias above 1 means that the other holes promise too much."
    )
    sums = list(found.values())
    if not any(own.count for own in sums):
        text = tr("Each hole was left out in turn. Only lower bounds could be checked against the other holes.")
    factors = pd.DataFrame([(own.rmse, own.bias) for own in sums]).transform("exp")
    columns: list[Column] = [
        (tr("Evidence"), "l", [label(code or None, EVIDENCE_LABELS) for code in found]),
        (tr("Values checked"), "r", [str(own.count or MISSING) for own in sums]),
        (tr("Inside the interval (%)"), "r", [whole(100 * own.coverage) for own in sums]),
        (tr("Typical error (factor)"), "r", [shown(value, 2) for value in factors[0]]),
        (tr("Bias (factor)"), "r", [shown(value, 2) for value in factors[1]]),
        (
            tr("Lower bounds above their interval"),
            "r",
            [tr("{some} of {all}").format(some=o.bounds_missed, all=o.bounds) * bool(o.bounds) for o in sums],
        ),
    ]
    return [Paragraph(text, "lead"), *grid(columns)]


def _weaknesses(stations: pd.DataFrame) -> list[Block]:
    found = {code: rows for code in STATION_FLAGS if (rows := has_flag(stations, code)).any()}
    columns: list[Column] = [
        (tr("What the stations say"), "l", [tr(STATION_FLAGS[code]) for code in found]),
        (tr("Length (m)"), "r", [whole(length_of(stations, rows)) for rows in found.values()]),
    ]
    return grid(columns)
