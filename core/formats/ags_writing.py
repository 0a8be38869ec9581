"""The syntax of an AGS 4 file, with the groups that must define its units, types, codes and own headings."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from .ags_text import escape

_TYPES = {
    "ID": "Unique identifier",
    "X": "Text",
    "PA": "Text listed in ABBR Group",
    "PT": "Text listed in TYPE Group",
    "PU": "Text listed in UNIT Group",
    "DT": "Date time in international format",
    "DMS": "Degrees:Minutes:Seconds",
}
#: The standard's own descriptions, which a checker compares. A user's code is described by itself.
_CODES = {
    "KEY": "Key field",
    "OTHER": "Other field",
    "GROUP": "Flag to indicate definition is a GROUP",
    "HEADING": "Flag to indicate definition is a HEADING",
    "OSGB": "Ordnance Survey Great Britain National Grid",
    "ITM": "Ordnance Survey Ireland Irish Transverse Mercator",
    "OSI": "Ordnance Survey Ireland Irish Grid",
    "HPD": "High pressure dilatometer",
    "MPM": "Menard type pressuremeter",
    "PIP": "Push-in pressuremeter",
    "SBP": "Self boring pressuremeter",
    "WRSBP": "Weak rock self boring pressuremeter",
}
_UNITS = {
    "m": "metre",
    "mm": "millimetre",
    "cm3": "cubic centimetre",
    "ft": "foot",
    "kPa": "kilopascal",
    "MPa": "megapascal",
    "kN/m3": "kilonewtons per cubic metre",
    "deg": "degree",
    "%": "percent",
    "s": "second",
    "yyyy-mm-dd": "year, month and day",
}


@dataclass(frozen=True)
class Heading:
    """A column, ready to write. One with a ``description`` is our own, and is defined in DICT."""

    name: str
    cells: Sequence[str]
    kind: str = "X"
    unit: str = ""
    description: str = ""
    #: Kept even when it is empty.
    key: bool = False
    #: What the codes in its cells stand for.
    meanings: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Group:
    """One with a ``parent`` is our own, and is defined in DICT."""

    name: str
    headings: Sequence[Heading]
    parent: str = ""
    description: str = ""


def words(name: str, values: Sequence[Any], kind: str = "X", **more: Any) -> Heading:
    cells = [escape(value) if isinstance(value, str) else "" for value in values]
    if kind == "PA":  # A plus sign joins codes.
        cells = [cell if re.fullmatch(r"\w+(\+\w+)*", cell) else cell.replace("+", escape("+")) for cell in cells]
    return Heading(name, cells, kind, **more)


def named_codes(name: str, codes: Sequence[Any], names: Sequence[Any]) -> Heading:
    """Codes, with the name that ABBR is to give each."""
    cells = words(name, codes, "PA").cells
    return Heading(
        name, cells, "PA", meanings={code: text for code, text in zip(cells, words("", names).cells) if text}
    )


def figures(name: str, values: Any, unit: str, fewest: int, most: int, **more: Any) -> Heading:
    """Numbers with the standard's ``fewest`` decimal places, or as many more, up to ``most``, as keep them whole.

    >>> figures("PMTG_DPTH", [12.5, 7.125], "m", 2, 6).cells
    ['12.500', '7.125']
    """
    numbers = np.asarray(values, dtype=float)
    known = numbers[np.abs(numbers) < 1e15]
    places = next((n for n in range(fewest, most) if np.all(np.abs(known.round(n) - known) < 0.5 / 10**most)), most)
    cells = [f"{round(value, places) + 0.0:.{places}f}" if math.isfinite(value) else "" for value in numbers.tolist()]
    return Heading(name, cells, f"{places}DP", unit, **more)


def sexagesimal(name: str, values: Sequence[float]) -> Heading:
    """
    >>> sexagesimal("LOCA_LON", [-0.51]).cells
    ['-0:30:36.00000']
    """

    def cell(angle: float) -> str:
        minutes, seconds = divmod(round(abs(angle) * 3600, 5), 60)
        return f"{'-' * (angle < 0)}{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:08.5f}"

    return Heading(name, [cell(angle) if math.isfinite(angle) else "" for angle in values], "DMS")


def ags_lines(groups: Sequence[Group]) -> Iterator[str]:
    """The lines of a file of these groups, without empty groups and headings, and with all their definitions."""
    kept = [
        Group(group.name, [h for h in group.headings if h.key or any(h.cells)], group.parent, group.description)
        for group in groups
        if len(group.headings[0].cells)
    ]
    kept += _dictionary(kept)
    headings = [heading for group in kept for heading in group.headings]
    codes = sorted({(h.name, code) for h in headings if h.kind == "PA" for cell in h.cells for code in cell.split("+")})
    units = sorted({heading.unit for heading in headings} - {""})
    kinds = sorted({heading.kind for heading in headings} | {"X"})
    meanings = {(h.name, code): text for h in headings for code, text in h.meanings.items()}
    described = [(name, code, meanings.get((name, code), _CODES.get(code, code))) for name, code in codes if code]
    kept += _listing("ABBR", ("HDNG", "CODE", "DESC"), described)
    kept += _listing("UNIT", ("UNIT", "DESC"), [(unit, _UNITS.get(unit, unit)) for unit in units])
    kept += _listing("TYPE", ("TYPE", "DESC"), [(k, _TYPES.get(k, f"Value; {k[:-2]} decimal places")) for k in kinds])
    for group in kept:
        yield _line("GROUP", [group.name])
        yield _line("HEADING", [heading.name for heading in group.headings])
        yield _line("UNIT", [heading.unit for heading in group.headings])
        yield _line("TYPE", [heading.kind for heading in group.headings])
        for row in zip(*(heading.cells for heading in group.headings)):
            yield _line("DATA", row)
        yield "\r\n"


def _line(kind: str, cells: Sequence[str]) -> str:
    return '"' + '","'.join([kind, *(cell.replace('"', '""') for cell in cells)]) + '"\r\n'


def _listing(name: str, ends: Sequence[str], rows: Sequence[Sequence[str]], kinds: Sequence[str] = ()) -> list[Group]:
    columns = zip(ends, zip(*rows), kinds or ["X"] * len(ends))
    return [Group(name, [Heading(f"{name}_{end}", cells, kind) for end, cells, kind in columns])] if rows else []


def _dictionary(groups: Sequence[Group]) -> list[Group]:
    rows = []
    for group in groups:
        if group.parent:
            rows.append(("GROUP", group.name, "", "", "", group.description, "", group.parent))
        rows += [
            ("HEADING", group.name, h.name, "KEY" if h.key else "OTHER", h.kind, h.description or h.name, h.unit, "")
            for h in group.headings
            if h.description or group.parent
        ]
    ends = ("TYPE", "GRP", "HDNG", "STAT", "DTYP", "DESC", "UNIT", "PGRP")
    return _listing("DICT", ends, rows, ("PA", "X", "X", "PA", "PT", "X", "PU", "X"))
