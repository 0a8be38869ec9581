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
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import Table, X, Y
from ..tables.site import BOREHOLES, READINGS, STRATA, TESTS
from .cores import Cores
from .empty_rows import EmptyRow
from .gathering import Source
from .ids import loose
from .jacks import probe_doubt
from .numbers import parse_number
from .placing import VERTICAL, from_vertical, hole_dip, join_notes
from .probes import Imported
from .records import name_test, unique_names
from .reported import Meaning, Reported, settle
from .sheet import Rejection
from .xml_cores import read_xml_cores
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
_VALUES = ("初期圧", "降伏圧", "変形係数")
_TESTS = ("孔内載荷試験", "孔内水平載荷試験")
_ROCK = re.compile("岩|チャート")
_PRESSUREMETER = re.compile("載荷|エラスト|プレシオ|プレッシャ|LLT|KKT")
#: A reported value of four nines or more, or a length or an angle of three, stands for none.
_NO_VALUE, _NO_DEPTH = re.compile(r"9{4,}\.[09]+|999\.99+"), re.compile(r"9{3,}\.[09]+")
#: Japan lies well inside these longitudes and latitudes.
_EAST, _NORTH = (120, 156), (18, 48)


@dataclass(frozen=True)
class Borings:
    """The boreholes' X and Y are degrees on the datum in their column DATUM."""

    boreholes: pd.DataFrame
    strata: pd.DataFrame
    found: Imported
    cores: Cores = field(default_factory=Cores)


@dataclass
class _Boring:
    source: Source
    hole: dict[str, Any]
    cores: Cores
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
            rejected += [*boring.rejected, *boring.cores.rejected]
        except InputError as error:
            rejected.append(Rejection(source.name, None, str(error)))
    holes, strata, tests = [], [], []
    named = list(zip(borings.values(), _names(list(borings.values()))))
    for boring, name in named:
        holes.append({**boring.hole, "hole_id": name})
        strata += [{**stratum, "hole_id": name} for stratum in boring.strata]
        tests += [{**test, "hole_id": name, "source": boring.source.name} for test in boring.tests]
    ids = unique_names([name_test(test["hole_id"], test["depth_m"]) for test in tests])
    found = Imported(
        TESTS.frame({**test, "test_id": name} for test, name in zip(tests, ids)), READINGS.frame(), rejected
    )
    cores = Cores(_on_holes(ROCK_TESTS, named), _on_holes(CORE, named), _on_holes(WATER, named))
    boreholes = BOREHOLES.frame(holes).reindex(columns=[*BOREHOLES.names, X, Y, DATUM])
    return Borings(boreholes, STRATA.frame(strata), found, cores)


def _on_holes(table: Table, named: list[tuple[_Boring, str]]) -> pd.DataFrame:
    """One of the tables of cores, from all the files."""
    parts = ((getattr(boring.cores, table.name), name) for boring, name in named)
    return table.frame({**row, "hole_id": name} for rows, name in parts if len(rows) for row in rows.to_dict("records"))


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
    boring = _Boring(source, _hole(root, datum), read_xml_cores(root, source.name))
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
    level = parse_number(basics.value("孔口標高"))
    # No ground in Japan is so high or so low: 9999.99 and its like stand for unknown.
    if not -900 < level < 4000:
        level = math.nan
    written = (_measure(basics.value(*tags)) for tags in (("角度", "掘進角度"), ("方位", "掘進方向", "掘進方位")))
    azimuth, inclination, remark = _direction(*written)
    return {
        "hole_id": root.value("ボーリング名"),
        "ground_level_m": level,
        "final_depth_m": _measure(basics.value("総削孔長", "総掘進長")),
        "azimuth_deg": azimuth,
        "inclination_deg": inclination,
        "note": join_notes(*notes, remark),
        X: x,
        Y: y,
        DATUM: datum,
    }


def _measure(text: str) -> float:
    number = parse_number(text)
    return math.nan if _NO_DEPTH.fullmatch(str(abs(number))) else number


def _reported(text: str) -> float:
    """Zero stands for a value that was not reported."""
    number = parse_number(text)
    return number if number > 0 and not _NO_VALUE.fullmatch(str(number)) else math.nan


def _direction(angle: float, bearing: float) -> tuple[float, float, str]:
    """The azimuth, the inclination and a remark, from the angle with the downward vertical and the bearing.

    Some older files have each in the other's place. That is certain only where the angle is too great for one.
    """
    remark = ""
    if 2 * VERTICAL < angle <= 4 * VERTICAL and 0 <= bearing <= 2 * VERTICAL:
        angle, bearing = bearing, angle
        remark = tr("The hole's angle and bearing stand in each other's place, and are exchanged.")
    elif VERTICAL < angle <= 2 * VERTICAL and 0 <= bearing <= VERTICAL:
        text = tr(
            "The hole may point upward, or its angle of {angle:g}° and its bearing of {bearing:g}° may stand in each "
            "other's place. Check the log, and correct the direction."
        )
        # An inclination out of range gives the tests no elevation.
        return bearing, angle, text.format(angle=angle, bearing=bearing)
    elif angle < 0 or angle > VERTICAL:
        remark = tr("The angle of {angle:g}° from the vertical is not that of a downward hole.").format(angle=angle)
    azimuth, inclination = bearing if angle else math.nan, from_vertical(angle)
    return azimuth, inclination, remark or hole_dip(azimuth, inclination)[1]


def _is_empty(element: Element, *ends: str) -> bool:
    """Whether a template's element has nothing but zeros under these ends of its tags."""
    written = (element.value(f"{element.tag}_{end}") for end in ends)
    return not any(text and parse_number(text) != 0 for text in written)


def _degrees(root: Element, axis: str) -> float:
    whole, minutes, seconds = (parse_number(root.value(f"{axis}_{part}")) for part in "度分秒")
    return whole + minutes / 60 + seconds / 3600 if 0 <= minutes <= 60 and 0 <= seconds <= 60 else math.nan


def _add_strata(boring: _Boring, root: Element) -> None:
    layers = []
    for tag, name, symbol in _STRATA:
        for element in root.all(tag):
            base = _measure(element.value(f"{tag}_下端深度"))
            if base > 0:
                layers.append((base, element.value(f"{tag}_{name}"), element.value(f"{tag}_{symbol}")))
            elif _is_empty(element, "下端深度", name, symbol):
                boring.rejected.append(EmptyRow(boring.source.name, element.line))
            else:
                reason = tr("The stratum has no depth for its base.")
                boring.rejected.append(Rejection(boring.source.name, element.line, reason))
    top = 0.0
    for base, name, symbol in sorted(layers):
        description = f"{name} ({symbol})" if name and symbol else name or symbol or None
        named = {"unit": name or symbol or None, "unit_name": name or None, "legend": symbol or None}
        boring.strata.append({"top_m": top, "base_m": base, "description": description, **named})
        top = base


def _add_tests(boring: _Boring, root: Element, meaning: Meaning) -> None:
    reports = []
    for element in root.all(*_TESTS):
        if _is_empty(element, "試験深度", *_VALUES):
            boring.rejected.append(EmptyRow(boring.source.name, element.line))
            continue
        depth = _measure(element.value(f"{element.tag}_試験深度"))
        if not depth > 0:
            reason = tr("The test record has no depth, so it cannot be placed.")
            boring.rejected.append(Rejection(boring.source.name, element.line, reason))
            continue
        unit = next((layer["unit"] for layer in boring.strata if layer["top_m"] <= depth < layer["base_m"]), None)
        start, yielding, modulus = (_reported(element.value(f"{element.tag}_{part}")) for part in _VALUES)
        method, code = (element.value(f"{element.tag}_{part}") for part in ("試験方法", "試験方法コード"))
        in_rock = bool(_ROCK.search(unit or ""))
        reports.append(Reported(depth, start, yielding, modulus, in_rock, probe_doubt(method, code)))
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
    written = (element.value(f"{element.tag}_{part}") for part in _VALUES)
    text = tr("The reported value '{value}' is not a plain number, and is left out.")
    unread = (value for value in written if value and parse_number(value) != 0 and math.isnan(_reported(value)))
    return join_notes(*(text.format(value=value) for value in unread))
