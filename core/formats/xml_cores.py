"""Core recovery, RQD and water levels in a Japanese borehole exchange file, DTD 2.10 to 4.00.

Laboratory tests are delivered in other files, so there are no tests on cores here.
"""

from __future__ import annotations

import bisect
import math
import re
from typing import Any

from ..i18n import tr
from ..tables.cores import CORE, STANDING, STRIKE, WATER
from .cores import Cores, core_share, is_blank, is_water_reading, iso_date, water_problem
from .numbers import parse_number
from .sheet import Rejection
from .xml_tree import Element

#: Each field of a run, with its element and the end of its value's tag.
_SHARES = {"tcr_pct": ("コア採取率", "採取率"), "rqd_pct": ("RQD", "RQD")}
#: A run is about a metre long. A record far below the one before it speaks for no more than this, in m.
_LONGEST_RUN = 5.0
#: The codes of 掘削状況 for a level read during work and at its end, when drilling water still fills the hole.
_UNSETTLED = (2, 3)
_UNSETTLED_WORDS = re.compile("作業中|作業終了|掘進中|削孔中|泥水")
#: The codes of 水位種別 for a level in drilling mud, and for a hole with no water.
_MUD, _NO_WATER = (21, 22, 23), 91
_DRY = re.compile("水位[なナ無]|無水位|認め|確認されず|dry", re.IGNORECASE)

#: The top, base and value of a length of core.
_Run = tuple[float, float, float]


def read_xml_cores(root: Element, source_name: str) -> Cores:
    """The rows have no ``hole_id``, as a hole's name depends on the other files of its delivery."""
    rejected: list[Rejection] = []
    runs = {name: _runs(root, *tags, source_name, rejected) for name, tags in _SHARES.items()}
    water = _water(root, source_name, rejected)
    return Cores(core=CORE.frame(_side_by_side(runs)), water=WATER.frame(water), rejected=rejected)


def _runs(root: Element, tag: str, part: str, source: str, rejected: list[Rejection]) -> list[_Run]:
    """Each record gives only its base. One without a value marks the end of a length that was not cored."""
    records = {}
    for element in root.all(tag):
        base, cell = parse_number(element.value(f"{tag}_下端深度")), element.value(f"{tag}_{part}")
        # -1 is the format's own way to leave a number out.
        cell = "" if parse_number(cell) == -1 else cell
        value, problem = core_share(tag, cell, parse_number(cell.rstrip("%％")), recovery=tag != "RQD")
        if base > 0:
            records[base] = value
        elif value > 0:
            problem = tr("The core run has no top, or its base is not below its top. Correct its depths.")
        if problem:
            rejected.append(Rejection(source, element.line, problem))
    bases = sorted(records)
    tops = [max(top, base - _LONGEST_RUN) for top, base in zip([0.0, *bases], bases)]
    # Recovery is often written once for a long length of the same value.
    tops = tops if tag == "RQD" else [0.0, *bases]
    return [(top, base, records[base]) for top, base in zip(tops, bases) if not math.isnan(records[base])]


def _side_by_side(runs: dict[str, list[_Run]]) -> list[dict[str, float]]:
    """One row for each length over which no value changes, as each quantity has its own depths."""
    cuts = sorted({depth for found in runs.values() for run in found for depth in run[:2]})
    rows = [{"top_m": top, "base_m": base} for top, base in zip(cuts, cuts[1:])]
    for name, found in runs.items():
        for top, base, value in found:
            for row in rows[bisect.bisect_left(cuts, top) : bisect.bisect_left(cuts, base)]:
                row[name] = value
    return [row for row in rows if row.keys() & runs.keys()]


def _water(root: Element, source: str, rejected: list[Rejection]) -> list[dict[str, Any]]:
    length, rows = parse_number(root.value("総削孔長", "総掘進長")), []
    for element in root.all("孔内水位"):
        cell = element.value("孔内水位_孔内水位")
        depth, kind = parse_number(cell), parse_number(element.value("孔内水位_水位種別コード"))
        words = element.value("孔内水位_削孔状況", "孔内水位_掘削状況") + element.value("孔内水位_水位種別備考")
        if is_blank(cell) or kind == _NO_WATER or _DRY.search(cell + words):
            continue
        if math.isnan(depth):
            problem = tr("The water level '{value}' is not a number, and is left out. Correct it.").format(value=cell)
            rejected.append(Rejection(source, element.line, problem))
        elif not is_water_reading(depth):
            continue
        elif problem := water_problem(depth, length):
            rejected.append(Rejection(source, element.line, problem))
        else:
            stage = parse_number(element.value("孔内水位_削孔状況コード", "孔内水位_掘削状況コード"))
            unsettled = stage in _UNSETTLED or kind in _MUD or _UNSETTLED_WORDS.search(words)
            date = iso_date(element.value("孔内水位_測定年月日"))
            rows.append({"depth_m": depth, "kind": STRIKE if unsettled else STANDING, "date": date})
    return rows
