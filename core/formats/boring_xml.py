"""Japanese borehole exchange files (ボーリング交換用データ), DTD 2.10 to 4.00: holes, strata and reported tests."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, silent
from ..tables.schema import X, Y
from ..tables.site import BOREHOLES, READINGS, STRATA, TESTS
from .gathering import Source
from .ids import loose
from .numbers import parse_number
from .placing import VERTICAL, join_notes
from .probes import Imported
from .records import name_test, unique_names
from .reported import Meaning, Reported, settle
from .sheet import Rejection
from .xml_tree import Element, read_xml

#: The column of the boreholes that holds each one's datum, and the datum of each code 測地系.
DATUM = "datum"
TOKYO, JGD2000, JGD2011 = "Tokyo", "JGD2000", "JGD2011"
_DATUMS: dict[float, str] = {0: TOKYO, 1: JGD2000, 2: JGD2011}
#: The element of a stratum and the end of its name's tag, in DTD 4.00, 3.00 and 2.10.
_STRATA = (
    ("工学的地質区分名現場土質名", "工学的地質区分名現場土質名", "工学的地質区分名現場土質名記号"),
    ("岩石土区分", "岩石土名", "岩石土記号"),
    ("土質岩種区分", "土質岩種区分1", "土質岩種記号1"),
)
_TESTS = ("孔内載荷試験", "孔内水平載荷試験")
_ROCK = re.compile("岩|チャート")
_PRESSUREMETER = re.compile("載荷|エラスト|プレシオ|プレッシャ|LLT|KKT")
#: Japan lies well inside these longitudes and latitudes.
_EAST, _NORTH = (120, 156), (18, 48)


@dataclass(frozen=True)
class Borings:
    """The boreholes' X and Y are degrees on the datum in their column DATUM."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    found: Imported


@dataclass
class _Boring:
    source: Source
    hole: dict[str, Any]
    strata: list[dict[str, Any]] = field(default_factory=list)
    tests: list[dict[str, Any]] = field(default_factory=list)
    rejected: list[Rejection] = field(default_factory=list)


def read_borings(
    sources: Sequence[Source], meaning: Meaning | None = None, datum: str = "", progress: Progress = silent
) -> Borings:
    """One hole from each file. ``datum`` serves for files that state none."""
    borings: dict[str, _Boring] = {}
    rejected: list[Rejection] = []
    for count, source in enumerate(sources):
        progress(count / len(sources))
        try:
            boring = _read(source, meaning or Meaning(), datum)
            key = repr((boring.hole, boring.strata, boring.tests))
            if borings.setdefault(key, boring) is not boring:
                raise InputError(tr("This is a copy of the hole in {source}.").format(source=borings[key].source.name))
            rejected += boring.rejected
        except InputError as error:
            rejected.append(Rejection(source.name, None, str(error)))
    holes, strata, tests = [], [], []
    for boring, name in zip(borings.values(), _names(list(borings.values()))):
        holes.append({**boring.hole, "hole_id": name})
        strata += [{**stratum, "hole_id": name} for stratum in boring.strata]
        tests += [{**test, "hole_id": name, "source": boring.source.name} for test in boring.tests]
    ids = unique_names([name_test(test["hole_id"], test["depth_m"]) for test in tests])
    found = Imported(
        TESTS.frame({**test, "test_id": name} for test, name in zip(tests, ids)), READINGS.frame(), rejected
    )
    return Borings(BOREHOLES.frame(holes).reindex(columns=[*BOREHOLES.names, X, Y, DATUM]), STRATA.frame(strata), found)


def _names(borings: list[_Boring]) -> list[str]:
    """Every survey has its No.1, so a name that several files share gets the file's name too."""
    counts = Counter(loose(boring.hole["hole_id"]) for boring in borings)
    names = []
    for boring in borings:
        name, file = boring.hole["hole_id"], boring.source.name.rpartition(".")[0]
        names.append(file if not name else name if counts[loose(name)] == 1 else f"{name} ({file})")
    return unique_names(names)


def _read(source: Source, meaning: Meaning, datum: str) -> _Boring:
    root = read_xml(source.path)
    if root.tag != "ボーリング情報":
        text = tr("This is not a borehole exchange file: its root is <{root}>, not <ボーリング情報>.")
        raise InputError(text.format(root=root.tag))
    boring = _Boring(source, _hole(root, datum))
    _add_strata(boring, root)
    _add_tests(boring, root, meaning)
    return boring


def _hole(root: Element, assumed_datum: str) -> dict[str, Any]:
    x, y = (_degrees(root, axis) for axis in ("経度", "緯度"))
    datum = _DATUMS.get(parse_number(root.value("測地系")), assumed_datum)
    notes = []
    if not (_EAST[0] < x < _EAST[1] and _NORTH[0] < y < _NORTH[1]):
        notes.append(tr("The hole has no longitude and latitude in Japan, so it is not on the map."))
    elif not datum:
        notes.append(tr("The file states no datum, so the hole is not on the map. Choose the datum to assume."))
    if notes:
        x = y = math.nan
    basics = next(root.all("ボーリング基本情報"), root)
    level, angle = parse_number(basics.value("孔口標高")), parse_number(basics.value("角度", "掘進角度"))
    # No ground in Japan is so high or so low: 9999.99 and its like stand for unknown.
    if not -900 < level < 4000:
        level = math.nan
    if angle < 0 or angle > VERTICAL:
        notes.append(
            tr("The angle of {angle:g}° from the vertical is not that of a downward hole.").format(angle=angle)
        )
    return {
        "hole_id": root.value("ボーリング名"),
        "ground_level_m": level,
        "final_depth_m": parse_number(basics.value("総削孔長", "総掘進長")),
        "azimuth_deg": parse_number(basics.value("方位", "掘進方向", "掘進方位")) if angle else math.nan,
        # An angle beyond the horizontal stays out of range, so that its tests get no elevation.
        "inclination_deg": angle if angle > VERTICAL else VERTICAL - angle,
        "note": join_notes(*notes),
        X: x,
        Y: y,
        DATUM: datum,
    }


def _degrees(root: Element, axis: str) -> float:
    whole, minutes, seconds = (parse_number(root.value(f"{axis}_{part}")) for part in "度分秒")
    return whole + minutes / 60 + seconds / 3600 if 0 <= minutes <= 60 and 0 <= seconds <= 60 else math.nan


def _add_strata(boring: _Boring, root: Element) -> None:
    layers = []
    for tag, name, symbol in _STRATA:
        for element in root.all(tag):
            base = parse_number(element.value(f"{tag}_下端深度"))
            if base > 0:
                layers.append((base, element.value(f"{tag}_{name}"), element.value(f"{tag}_{symbol}")))
            else:
                reason = tr("The stratum has no depth for its base.")
                boring.rejected.append(Rejection(boring.source.name, element.line, reason))
    top = 0.0
    for base, name, symbol in sorted(layers):
        description = f"{name} ({symbol})" if name and symbol else name or symbol or None
        boring.strata.append({"top_m": top, "base_m": base, "unit": name or symbol or None, "description": description})
        top = base


def _add_tests(boring: _Boring, root: Element, meaning: Meaning) -> None:
    reports = []
    for element in root.all(*_TESTS):
        depth, start, yielding, modulus = (
            parse_number(element.value(f"{element.tag}_{part}"))
            for part in ("試験深度", "初期圧", "降伏圧", "変形係数")
        )
        if not depth > 0:
            reason = tr("The test record has no depth, so it cannot be placed.")
            boring.rejected.append(Rejection(boring.source.name, element.line, reason))
            continue
        unit = next((layer["unit"] for layer in boring.strata if layer["top_m"] <= depth < layer["base_m"]), None)
        # Zero stands for a value that was not reported.
        start, yielding, modulus = (value if value > 0 else math.nan for value in (start, yielding, modulus))
        reports.append(Reported(depth, start, yielding, modulus, in_rock=bool(_ROCK.search(unit or ""))))
        method, code = (element.value(f"{element.tag}_{part}") for part in ("試験方法", "試験方法コード"))
        probe = method or (f"試験方法コード {code}" if code else None)
        boring.tests.append({"depth_m": depth, "probe": probe, "note": _unread(element)})
    for test, values_found in zip(boring.tests, settle(reports, meaning)):
        test.update(values_found, note=join_notes(test["note"], values_found["note"]))
    for element in root.all("その他原位置試験"):
        name, top, base = (element.value(f"{element.tag}_{part}") for part in ("試験名", "上端深度", "下端深度"))
        repeated = any(parse_number(top) <= report.depth <= parse_number(base) for report in reports)
        if _PRESSUREMETER.search(name) and not repeated:
            text = tr("The test '{name}' is free text among the other tests, and is not read. Enter it by hand.")
            boring.rejected.append(Rejection(boring.source.name, element.line, text.format(name=name)))


def _unread(element: Element) -> str | None:
    written = (element.value(f"{element.tag}_{part}") for part in ("初期圧", "降伏圧", "変形係数"))
    text = tr("The reported value '{value}' is not a plain number, and is left out.")
    return join_notes(*(text.format(value=value) for value in written if value and not parse_number(value) >= 0))
