"""Which test a table belongs to: its hole and depth, from columns, the header block, or a sheet's or file's name."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import PurePath

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..sentinels import never_levels
from .depth_labels import best_depth_label, depth_label_near
from .empty_rows import EmptyRow, empty_rows_note, is_nothing
from .headings import listing, named_columns
from .ids import IdIndex
from .numbers import mid_depth
from .placing import join_notes
from .sheet import Column, Rejection, Sheet, words
from .units import factor

#: A Ménard logger's files end in this.
BOR_SUFFIX = ".bor"
HOLE_NAMES = (
    *("hole id", "hole", "hole no", "hole name", "hole number", "borehole", "borehole id", "borehole no"),
    *("borehole name", "borehole number", "bh", "bh id", "bh no", "boring", "boring no", "boring id", "loca id"),
    *("location id", "sondage", "n sondage", "no sondage", "numero sondage", "nom sondage", "forage", "n forage"),
    *("孔番", "孔番号", "孔名", "孔 no", "孔", "ボーリング名", "ボーリング番号", "ボーリング no", "ボーリング孔"),
    *("ボーリング孔名", "ボーリング孔番号", "ボーリング", "調査孔", "試験孔", "地点名", "地点番号", "location"),
    *("borehole ref", "hole ref", "ref sondage", "reference sondage", "ref forage", "sounding", "sounding id"),
    *("forage n", "sondage n", "forage no", "sondage no", "bohrung", "sondeo", "sondaggio", "sondagem"),
)
DEPTH_NAMES = (
    *("test depth", "depth", "depth bgl", "depth test", "dpth", "profondeur", "profondeur essai"),
    *("profondeur d essai", "profondeur de l essai", "prof", "試験深度", "測定深度", "深度", "深さ", "試験深さ"),
    *("tiefe", "teufe", "profundidad", "profondità", "profundidade"),
)
TEST_NAMES = (
    *("test id", "test", "test no", "test ref", "test number", "test name", "specimen", "specimen id"),
    *("essai", "n essai", "no essai", "試験番号", "試験名", "試験 no", "供試体", "供試体番号"),
)
#: A test's number between the hole and the depth, as in BH-1_T2_12.5m.
_TEST_NUMBER = re.compile(r"[_ ]+(?:T|test|PMT|essai)[-_ ]?\d{1,3}$|[_ ]+PMT$", re.IGNORECASE)
_WITH_LEVEL = re.compile(r"[(（][^()（）]*\d ?[mｍ][)）]$")
_DEPTH = r"(?:GL-?|D=?|depth[-_ =]?|深度)?(\d{1,4}(?:[.,p]\d+)?)"
#: "BH-1_12.5m", with anything after it; else "BH-1_12.5" and nothing more.
_NAME_PATTERNS = (
    re.compile(rf"(.*?)(?:^|[-_ @(]+){_DEPTH} ?(m|ft)(?![a-z0-9]).*", re.IGNORECASE),
    re.compile(rf"(.+?)[_ @]+{_DEPTH}()", re.IGNORECASE),
)


@dataclass(frozen=True)
class Record:
    """The rows of one test. ``hole`` is spelt as the borehole layer spells it, and ``depth`` is in metres."""

    hole: str
    depth: float
    #: The test's own name or number, where the file gives one.
    label: str
    sheet: Sheet
    note: str | None = None


@dataclass(frozen=True)
class Reading:
    """How to read files. An empty ``encoding`` or ``decimal`` is worked out from each file."""

    encoding: str = ""
    decimal: str = ""
    depth_unit: str = "m"
    need_depth: bool = True
    #: Without this need, a table may name no hole, and where there are no boreholes its hole stays as written.
    need_hole: bool = True
    #: The name of the borehole layer's own field for the hole, which a table may use too.
    hole_field: str = ""
    #: The heading of a column or the label of a header entry, with semicolons between several. Empty for a guess.
    hole_column: str = ""
    depth_column: str = ""


def name_test(hole: str, depth: float) -> str:
    """The id of a test that has none of its own.

    >>> name_test("BH-1", 12.5)
    'BH-1@12.50'
    """
    return hole if math.isnan(depth) else f"{hole}@{depth:.2f}"


def unique_names(names: Sequence[str]) -> list[str]:
    """The names, with a number added to each that comes again.

    >>> unique_names(["a", "b", "a"])
    ['a', 'b', 'a#2']
    """
    taken, counts, unique = set(names), dict.fromkeys(names, 0), []
    for name in names:
        counts[name] += 1
        while counts[name] > 1 and f"{name}#{counts[name]}" in taken:
            counts[name] += 1
        unique.append(name if counts[name] == 1 else f"{name}#{counts[name]}")
    return unique


def match_hole(name: str, holes: IdIndex) -> tuple[str, str]:
    """The borehole that a name means, and a note if it is spelt otherwise. An ``InputError`` if none or several."""
    matches = _candidates(name, holes)
    if not matches:
        text = tr("There is no borehole '{hole}'. Add it to the boreholes, or correct the name.")
        raise InputError(text.format(hole=name))
    if len(matches) > 1:
        text = tr("Hole '{hole}' could be any of {holes}. Spell it exactly as one of them.")
        raise InputError(text.format(hole=name, holes=", ".join(f"'{match}'" for match in matches)))
    note = tr("Hole '{written}' is taken to be '{hole}'.").format(written=name, hole=matches[0])
    return matches[0], "" if matches[0] == name else note


def split_records(
    sheet: Sheet, holes: IdIndex, reading: Reading, attached: Sequence[str] = ()
) -> Iterator[Record | Rejection]:
    """A sheet's tests. ``attached`` are the holes whose attachment field names this file."""
    hole_column = _named(sheet, reading.hole_column, "HOLE_COLUMN")
    hole_column = hole_column or _key(sheet, HOLE_NAMES) or _own_column(sheet, reading, holes)
    depth_column = _named(sheet, reading.depth_column, "DEPTH_COLUMN") or _depth_key(sheet)
    in_header = [not any(key is column for column in sheet.columns) for key in (hole_column, depth_column)]
    hole_cells = _filled_down(hole_column, [""] * len(sheet))
    depth_cells = _filled_down(depth_column, hole_cells)
    labels = _filled_down(_key(sheet, TEST_NAMES), list(zip(hole_cells, depth_cells)))
    depths = _depths(depth_column, depth_cells, reading.depth_unit)
    groups: dict[tuple[str, float | str, str], list[int]] = {}
    spelling = {cell: _spelling(cell, holes) for cell in set(hole_cells)}
    for row, (hole, cell, depth, label) in enumerate(zip(hole_cells, depth_cells, depths, labels)):
        groups.setdefault((spelling[hole], cell if math.isnan(depth) else depth, label), []).append(row)
    if len({hole for hole, _, _ in groups}) > 1:
        attached = ()
    keys = hole_column, depth_column, _key(sheet, TEST_NAMES)
    valued = [column for column in sheet.columns if not any(column is key for key in keys) and not _counts(column)]
    unused = [key for key, rows in groups.items() if all(is_nothing(c.cells[row]) for row in rows for c in valued)]
    several = len(groups) > 1
    if 0 < len(unused) < len(groups):
        yield EmptyRow(sheet.source, None, empty_rows_note(sum(len(groups.pop(key)) for key in unused)))
    for (_, given, label), rows in groups.items():
        try:
            if isinstance(given, str) and given:
                raise InputError(tr("The depth '{value}' is not a number. Correct it.").format(value=given))
            written = next((hole_cells[row] for row in rows if hole_cells[row] != spelling[hole_cells[row]]), None)
            stated = written or hole_cells[rows[0]], depths[rows[0]]
            hole, depth, note = _identify(sheet, stated, label, holes, attached, reading, in_header)
            if math.isnan(depth) and reading.need_depth:
                text = tr(
                    "No depth is given. Name the file as in BH-1_12.5m.csv, or name one of {columns} in DEPTH_COLUMN."
                )
                raise InputError(text.format(columns=_labels(sheet)))
            if depth < 0:
                text = tr("The depth {depth:g} m is negative. Give it as a positive length along the hole.")
                raise InputError(text.format(depth=depth))
            yield Record(hole, depth, label, sheet.take(rows) if several else sheet, note)
        except InputError as error:
            text = tr("{reason} Rows affected: {count}.").format(reason=error, count=len(rows))
            yield Rejection(sheet.source, sheet.lines[rows[0]], text)


def _counts(column: Column) -> bool:
    """Whether a column numbers the rows."""
    return all(cell == str(row) for row, cell in enumerate(column.cells, 1))


def states_depth(sheet: Sheet) -> bool:
    """Whether a table, or its name, gives a depth below the ground."""
    column = _depth_key(sheet)
    if column is not None:
        return any(re.search("[1-9]", cell) for cell in column.cells)
    return _named_depth(sheet) > 0


def _named_depth(sheet: Sheet) -> float:
    return _from_name(sheet.name or PurePath(sheet.file).stem, IdIndex(()), "m")[1]


def _named(sheet: Sheet, wanted: str, parameter: str) -> Column | None:
    """A logger's file has labels of its own, whatever the tables beside it have."""
    own = not wanted or sheet.file.lower().endswith(BOR_SUFFIX)
    return None if own else named_columns(sheet, wanted, parameter, or_entries=True)[0]


def _labels(sheet: Sheet) -> str:
    return listing([*sheet.columns, *(entry for entry in sheet.header if any(map(str.isalpha, entry.name)))])


def _depth_key(sheet: Sheet) -> Column | None:
    """The test's depth, which is neither the hole's total depth nor that of the water or the casing."""
    columns, header = (tuple(c for c in own if "total" not in words(c.name)) for own in (sheet.columns, sheet.header))
    known = _key(replace(sheet, columns=columns, header=header), DEPTH_NAMES)
    return known or best_depth_label([*columns, *header]) or depth_label_near(header, _named_depth(sheet))


def _key(sheet: Sheet, names: Sequence[str]) -> Column | None:
    column = sheet.find(names)
    return sheet.entry(names) if column is None else column


def _own_column(sheet: Sheet, reading: Reading, holes: IdIndex) -> Column | None:
    """A column named as the layer's field is, unless it counts the readings, as one called "No" may."""
    column = sheet.find([reading.hole_field])
    names = set() if column is None else set(column.cells)
    return column if 2 * len(names) <= len(sheet) and any(_known(name, holes) for name in names) else None


def _filled_down(column: Column | None, within: Sequence[object]) -> list[str]:
    """People write a hole or a depth once and leave the cells below it empty, for as long as ``within`` is the same.

    In a column that is written on most rows, an empty cell is a gap, and is filled only between equal neighbours.
    """
    count = len(within)
    cells = [*([] if column is None else column.cells), *[""] * count][: count + 1]
    written_once = 2 * cells.count("") > count
    for row in range(1, count):
        if not cells[row] and within[row] == within[row - 1] and (written_once or cells[row + 1] == cells[row - 1]):
            cells[row] = cells[row - 1]
    return cells[:count]


def _depths(column: Column | None, cells: list[str], unit: str) -> list[float]:
    if column is None:
        return [math.nan] * len(cells)
    distinct = list(dict.fromkeys(cells))
    # Japanese logs write a depth as GL-12.5 m.
    bare = [re.sub(r"^G\.?L\.? ?[-−] ?", "", unicodedata.normalize("NFKC", cell)) for cell in distinct]
    bare = list(map(mid_depth, bare))
    values = Column(column.heading, column.name, column.unit, bare, column.mark, column.mark_stated).values("m", unit)
    lookup = dict(zip(distinct, (round(value, 6) for value in np.asarray(values).tolist())))
    return [lookup[cell] for cell in cells]


def _spelling(name: str, holes: IdIndex) -> str:
    matches = holes.candidates(name) if name else []
    return matches[0] if len(matches) == 1 else name


def _identify(
    sheet: Sheet,
    stated: tuple[str, float],
    label: str,
    holes: IdIndex,
    attached: Sequence[str],
    reading: Reading,
    in_header: Sequence[bool],
) -> tuple[str, float, str | None]:
    """What the table states outranks its name, and the sheet's name outranks the file's and the folder's."""
    path = PurePath(sheet.file)
    names = [label, sheet.name, path.stem, *reversed(path.parent.parts), *sheet.preamble.split("\n")[:1]]
    named = [_from_name(name, holes, reading.depth_unit) for name in names if name]
    named_depth = next((depth for _, depth in named if not math.isnan(depth)), math.nan)
    named_hole = next((hole for hole, depth in named if _known(hole, holes) or (hole and depth >= 0)), "")
    written, depth = stated[0] or ("" if len(attached) == 1 else named_hole), stated[1]
    notes = []
    if never_levels(depth) or (depth == 0 < named_depth and in_header[1]):
        notes.append(tr("A depth of {depth:g} m stands for no reading, and is left out.").format(depth=depth))
        depth = math.nan
    if math.isnan(depth):
        depth = named_depth
    elif abs(depth - named_depth) > 0.05 and in_header[1]:
        text = tr("The name says {named:g} m, but the header's {depth:g} m is used.")
        notes.append(text.format(named=named_depth, depth=depth))
    if len(attached) == 1 and not _known(written, holes):
        if written:
            notes.append(tr("The file calls the hole '{written}'.").format(written=written))
        return attached[0], depth, join_notes(*notes)
    if not reading.need_hole and not (written and holes):
        return written, depth, join_notes(*notes)
    if not written:
        text = tr("No hole is named. Name the file as in BH-1_12.5m.csv, or name one of {columns} in HOLE_COLUMN.")
        raise InputError(text.format(columns=_labels(sheet)))
    hole, note = match_hole(written, holes)
    if attached and hole not in attached:
        text = tr("The file is attached to '{attached}' but belongs to hole '{hole}'. Correct one of the two.")
        raise InputError(text.format(attached=attached[0], hole=hole))
    if _known(named_hole, holes) and _spelling(named_hole, holes) != hole and in_header[0]:
        notes.append(tr("The name says hole '{named}', but the header's is used.").format(named=named_hole))
    return hole, depth, join_notes(note, *notes)


def _known(name: str, holes: IdIndex) -> bool:
    return bool(name and _candidates(name, holes))


def _candidates(name: str, holes: IdIndex) -> list[str]:
    """Loggers pad a hole's name with underscores, and Japanese forms add its ground level in brackets."""
    return holes.candidates(name) or holes.candidates(_WITH_LEVEL.sub("", name).strip("_ "))


def _from_name(name: str, holes: IdIndex, unit: str) -> tuple[str, float]:
    """The hole and the depth in a name such as PMT_BH-1_12.5m; "" and NaN for what it lacks."""
    if holes.candidates(name):
        return name, math.nan
    name = unicodedata.normalize("NFKC", name[:200]).strip()
    for pattern in _NAME_PATTERNS:
        match = pattern.fullmatch(name)
        if match is None:
            continue
        # Words before the hole are a prefix. A bare number is never one of the tails, as it may be half a name.
        choices = []
        for stem in (match[1], _TEST_NUMBER.sub("", match[1])):
            tails = [stem[gap.end() :] for gap in re.finditer("[_ ]+", stem)]
            choices += [stem, *(tail for tail in tails if any(map(str.isalpha, tail)))]
        hole = next((choice for choice in sorted(choices, key=len, reverse=True) if holes.candidates(choice)), "")
        # Without a unit, a whole number is as likely to count the tests as to give a depth.
        if match[3] or (hole and not match[2].isdigit()):
            depth = float(re.sub("[,pP]", ".", match[2])) * (factor(match[3] or unit, "m") or math.nan)
            return hole or (match[1] if any(map(str.isdigit, match[1])) else ""), round(depth, 6)
        return hole, math.nan
    return "", math.nan
