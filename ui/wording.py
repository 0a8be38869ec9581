"""Results in words, as the rich text of the dock's notes. Users' text is escaped, so that it stays text."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from typing import Any

import pandas as pd

from ..core.boreholes.values import number_text
from ..core.colours import VERMILION
from ..core.geology.naming import material_name
from ..core.i18n import tr
from ..core.pressuremeter.flags import FAILURES, WARNINGS, describe
from ..core.report.parts import safety_text, support_name
from ..core.status import as_code, status_of
from ..core.tables.closure import NO_SUPPORT
from ..core.tables.results import STATUS_LABELS, split_flags
from ..core.tables.section import CONCERN_LABELS
from ..core.tables.site import GROUND_LABELS
from ..core.tables.tunnel import CAUTION, CLASS_LABELS, EVIDENCE_LABELS, HELD_BACK, STATION_FLAGS, UNKNOWN
from .theme import themed

Row = Mapping[str, Any]


def figure(value: Any) -> str:
    return "–" if pd.isna(value) else number_text(value)


def value_or_bound(value: Any, bound: Any) -> str:
    return f">{figure(bound)}" if pd.isna(value) and pd.notna(bound) else figure(value)


def label_of(code: str | None, labels: Mapping[str, str]) -> str:
    """The words for a stored code; an unknown one is given as it is."""
    return tr(labels[known]) if (known := as_code(code, labels)) else code or ""


def quantities(*items: tuple[str, str, str]) -> str:
    """Symbols with their values and units, leaving out those without a value."""
    shown = [f"{symbol} <b>{escape(value)}</b> {unit}".strip() for symbol, value, unit in items if value != "–"]
    return " · ".join(f"<nobr>{text}</nobr>" for text in shown)


def paragraphs(lines: Iterable[str]) -> str:
    return "".join(f'<p style="margin: 0 0 2px 0">{line}</p>' for line in lines if line)


def warning(text: str) -> str:
    return f'<span style="color: {themed(VERMILION).name()}">▲</span> {escape(text)}'


def _interval(low: Any, high: Any) -> str:
    return f" ({figure(low)}–{figure(high)})" if pd.notna(low) and pd.notna(high) else ""


def describe_test(key: str, row: Row) -> str:
    manual, now = row["basis"] == "manual", status_of(pd.DataFrame([row])).iloc[0]
    facts = [f"<b>{escape(key)}</b>", escape(row["unit"] or ""), escape(label_of(now, STATUS_LABELS))]
    values = quantities(
        ("E", figure(row["e_mpa"]), "MPa"),
        ("Py", value_or_bound(row["py_mpa"], row["py_lo_mpa"]), "MPa" + _interval(row["py_lo_mpa"], row["py_hi_mpa"])),
        ("ε0", value_or_bound(row["eps0_pct"], row["eps0_lo_pct"]), "%"),
        ("G", figure(row["g_mpa"]) if manual else "–", "MPa"),
    )
    lines = [" · ".join(filter(None, facts)), _named(tr("Manual") if manual else "", values)]
    if manual:
        status = escape(label_of(row["auto_status"], STATUS_LABELS)) if row["auto_status"] != now else ""
        before = quantities(*_picked(row, ("Py", "auto_py_mpa"), ("ε0", "auto_eps0_pct"), ("G", "auto_g_mpa")))
        lines.append(_named(tr("Automatic"), " · ".join(filter(None, (status, before)))))
    flags = [flag for flag in split_flags(row["flags"]) if flag != "manual"]
    doubts = [flag for flag in flags if flag in FAILURES or flag in WARNINGS]
    lines += map(warning, describe(doubts))
    lines += map(escape, describe(flag for flag in flags if flag not in doubts))
    reported = _picked(row, ("E", "rep_e_mpa"), ("G", "rep_g_mpa"), ("Ps", "rep_ps_mpa"), ("Py", "rep_py_mpa"))
    lines.append(_named(tr("Reported"), quantities(*reported)))
    if "bad_pick" in flags or not flags:
        lines.append(escape(row["message"] or "") if "manual" not in split_flags(row["flags"]) else "")
    return paragraphs([*lines, *(escape(row[name] or "") for name in ("doubt", "note", "advice"))])


def _picked(row: Row, *fields: tuple[str, str]) -> list[tuple[str, str, str]]:
    return [(symbol, figure(row[name]), "%" if name.endswith("_pct") else "MPa") for symbol, name in fields]


def _named(name: str, text: str) -> str:
    return f"<i>{escape(name)}:</i> {text}" if name and text else text


def describe_station(row: Row) -> list[str]:
    """A station's class and values, its ground and water, what held it back, its closure and its support."""
    place = escape(tr("Chainage {chainage} m").format(chainage=f"{row['chainage_m']:.1f}".removesuffix(".0")))
    flags = split_flags(row["flags"])
    held = [flag for flag in flags if flag in HELD_BACK and row["class"] in (CAUTION, UNKNOWN)]
    # The usual words for caution would misstate a ratio of 2 or more.
    kind = label_of(row["class"], CONCERN_LABELS if held and row["class"] == CAUTION else CLASS_LABELS)
    facts = [f"<b>{place}</b>", escape(row["alignment"] or ""), escape(kind)]
    values = quantities(
        ("ε0/εr", value_or_bound(row["ratio"], row["ratio_min"]), _interval(row["ratio_lo"], row["ratio_hi"]).strip()),
        ("ε0", value_or_bound(row["eps0_pct"], row["eps0_lo_pct"]), "%"),
        ("εr", figure(row["epsr_pct"]), "%"),
        ("E", figure(row["e_mpa"]), "MPa"),
        (escape(tr("Cover")), figure(row["cover_m"]), "m"),
        (escape(tr("Chance of critical")), figure(round(100 * row["p_critical"], 0)), "%"),
    )
    return [
        " · ".join(filter(None, facts)),
        values,
        _named(tr("Rests on"), escape(label_of(row["evidence"], EVIDENCE_LABELS))),
        _named(tr("Ground"), _ground(row)),
        _named(tr("Water"), _water(row)),
        *(_named(tr("Held back"), warning(label_of(flag, STATION_FLAGS))) for flag in held),
        _named(tr("Closure"), _closure(row)),
        _named(tr("Support"), _support(row)),
        *(warning(label_of(flag, STATION_FLAGS)) for flag in flags if flag not in held),
    ]


def _guess(row: Row, what: str) -> str:
    return escape(tr("(a guess)")) if what in split_flags(row["guessed"]) else ""


def _level(value: float) -> str:
    return "–" if pd.isna(value) else f"{value:.1f}"


def _ground(row: Row) -> str:
    names = [label_of(row["ground"], GROUND_LABELS), material_name(row["material"] or "")]
    face = escape(", ".join(dict.fromkeys(filter(None, names))))
    rockhead = quantities((escape(tr("Rockhead at")), _level(row["rockhead_m"]), f"m {_guess(row, 'rockhead')}"))
    return " · ".join(filter(None, (face and f"{face} {_guess(row, 'ground')}".strip(), rockhead)))


def _water(row: Row) -> str:
    return quantities(
        (escape(tr("Level")), _level(row["water_level_m"]), f"m {_guess(row, 'water')}"),
        (escape(tr("Head over the axis")), _level(row["water_head_m"]), "m"),
    )


def _closure(row: Row) -> str:
    if pd.isna(row["p_squeeze"]):
        return ""
    under = (
        tr("Under {pressure} MPa").format(pressure=figure(row["pi_mpa"])) if row["pi_mpa"] > 0 else tr("Unsupported")
    )
    interval = _interval(row["conv_lo_pct"], row["conv_hi_pct"])
    if pd.notna(row["conv_lo_pct"]) and not interval:
        interval = " (" + escape(tr("{low} to collapse").format(low=figure(row["conv_lo_pct"]))) + ")"
    closure = (tr("collapses"), "") if pd.isna(row["conv_pct"]) else (figure(row["conv_pct"]), "%" + interval)
    return quantities(
        (escape(under), *closure),
        (escape(tr("Chance of squeezing")), figure(round(100 * row["p_squeeze"], 0)), "%"),
        (escape(tr("Pressure for the limit")), figure(row["support_mpa"]), "MPa"),
    )


def _support(row: Row) -> str:
    if not row["support_class"]:
        return ""
    values = quantities(
        (escape(tr("Load")), figure(row["load_mpa"]), "MPa"),
        (escape(tr("Closure")), figure(row["closure_pct"]), "%"),
        (escape(tr("Factor of safety")), safety_text(row["safety"]), ""),
        (escape(tr("its low end")), safety_text(row["safety_lo"]), ""),
    )
    heaviest = tr("Heaviest support") if values and row["support_class"] == NO_SUPPORT else ""
    return " · ".join(filter(None, (f"<b>{escape(support_name(row['support_class']))}</b>", _named(heaviest, values))))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    head = "".join(f'<th align="left">{escape(text)}&nbsp;&nbsp;</th>' for text in headings)
    body = "".join("<tr>" + "".join(f"<td>{escape(text)}&nbsp;&nbsp;</td>" for text in row) + "</tr>" for row in rows)
    return f"<table><tr>{head}</tr>{body}</table>"
