"""Finding the table in a file: the header block above it, its headings, their units and its rows."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

from ..i18n import tr
from .grids import Grid, Row, is_data, is_number, read_grids
from .numbers import decimal_marks, split_number
from .records import DEPTH_NAMES
from .sheet import Column, Rejection, Sheet
from .units import quantity_of, split_unit

#: This many rows of numbers in a run are the table, and no part of its header block.
_CERTAIN_RUN = 30
#: What the first cell of a row that sums up a table says.
_SUMMARIES = frozenset(
    {"total", "totals", "sum", "mean", "average", "max", "min", "moyenne", "合計", "平均", "最大", "最小"}
)
#: A file's decimal mark is read from about this many rows, spread over it.
_MARK_SAMPLE = 200


def read_sheets(path: str | Path, encoding: str = "", decimal: str = "", name: str = "") -> list[Sheet]:
    """Every table in a text file or a spreadsheet. A sheet that has text but no table comes back without columns.

    ``decimal`` is "." or "," where the user has said which it is. ``name`` is what messages call the file.
    """
    file = name or Path(path).name
    return [settle_mark(sheet, decimal) for grid in read_grids(path, encoding) for sheet in _sheets(file, grid)]


def settle_mark(sheet: Sheet, decimal: str = "") -> Sheet:
    """Tell each column the decimal mark that the user stated, or that the numbers of the table show."""
    step = max(len(sheet) // _MARK_SAMPLE, 1)
    cells = [cell for column in sheet.columns for cell in (*column.cells[:5], *column.cells[::step])]
    marks = decimal_marks(number for number, suffix in map(split_number, cells) if not suffix)
    mark = decimal or "".join(sorted(marks))
    columns, header = (
        tuple(replace(column, mark=mark, mark_stated=bool(decimal)) for column in group)
        for group in (sheet.columns, sheet.header)
    )
    return replace(sheet, columns=columns, header=header)


def _sheets(file: str, grid: Grid) -> Iterator[Sheet]:
    """A grid's tables. Headings that come again below a new header block start another one."""
    rows = grid.rows
    top = heading_row(rows)
    if top is None:
        if rows:
            yield Sheet(file, grid.name, (), (), note=grid.note)
        return
    starts, headings = [(0, top)], rows[top][1]
    repeats = set()
    first = next(place for place, heading in enumerate(headings) if heading)
    for index in range(top + 1, len(rows)):
        if rows[index][1][first : first + 1] == [headings[first]] and _names(rows[index][1]) == _names(headings):
            begin = index
            while begin - 1 > starts[-1][1] and not _is_reading(rows[begin - 1][1], headings):
                begin -= 1
            if begin < index or rows[index][1] != headings:
                starts.append((begin, index))
            else:
                repeats.add(index)
    common: tuple[Column, ...] = ()
    for (begin, heading), (end, _) in zip(starts, [*starts[1:], (len(rows), 0)]):
        own = [rows[index] for index in range(heading, end) if index not in repeats]
        sheet = sheet_of(file, grid, rows[begin:heading], own)
        # A hole that is named once, at the top, holds for every table. A depth does not.
        yield replace(sheet, header=sheet.header + common)
        common = common or tuple(entry for entry in sheet.header if not _is_depth(entry.name))


def _names(cells: list[str]) -> list[str]:
    return [split_unit(cell)[0] for cell in cells if cell]


def _is_reading(cells: list[str], headings: list[str]) -> bool:
    """A row of the table, as against "Hole, 12, Depth, 3.5", which has numbers too."""
    filled = [cell for cell in cells if cell]
    pairs = len(filled) % 2 == 0 and not any(map(is_number, filled[::2]))
    return is_data(cells) and not (pairs and len(filled) != sum(map(bool, headings)))


def _is_units(cells: Sequence[str]) -> bool:
    """A row of units: at least half of what it holds are units, or stand in brackets."""
    filled = [unicodedata.normalize("NFKC", cell) for cell in cells if cell]
    units = [cell for cell in filled if (quantity_of(cell) and cell != "1") or cell[0] + cell[-1] in ("()", "[]")]
    plain_numbers = [cell for cell in filled if is_number(cell) and not quantity_of(cell)]
    return any(cell != "-" for cell in units) and 2 * len(units) >= len(filled) and not plain_numbers


def heading_row(rows: list[Row]) -> int | None:
    """The row of words above the longest run of numbers, or an earlier row of the same words."""
    runs: dict[int, int] = {}
    top = None
    for index, (_, cells) in enumerate(rows):
        if top is not None and _is_reading(cells, rows[top][1]):
            runs[top] = runs.get(top, 0) + 1
            if runs[top] >= _CERTAIN_RUN:
                break
        elif _is_headings(rows, index, top):
            top = index
    best = max(reversed(runs), key=runs.__getitem__, default=None)
    return None if best is None else next(top for top in runs if _names(rows[top][1]) == _names(rows[best][1]))


def _is_headings(rows: list[Row], index: int, top: int | None) -> bool:
    """Whether a row holds headings, and not the units, a rule or a remark under the headings in row ``top``."""
    filled = {cell for cell in rows[index][1] if any(map(str.isalpha, cell))}
    if len(filled) < 2 or any(map(is_number, rows[index][1])):
        return False
    if top is None:
        return True
    if index - top <= 2 and _is_units(rows[index][1]):
        return False
    return _count_units(rows, index) >= 2 or _count_units(rows, top) < 2


def _count_units(rows: list[Row], index: int) -> int:
    below = [cell for _, cells in rows[index + 1 : index + 2] if _is_units(cells) for cell in cells]
    return sum(quantity_of(unit) is not None for unit in [*(split_unit(cell)[1] for cell in rows[index][1]), *below])


def sheet_of(file: str, grid: Grid, above: list[Row], rows: list[Row]) -> Sheet:
    """The table whose headings are the first of ``rows``, under the header block ``above``."""
    headings, body = rows[0][1], rows[1:]
    units: list[str] = []
    if body and _is_units(body[0][1]):
        units, body = body[0][1], body[1:]
    sheet = Sheet(file, grid.name, (), (), note=grid.note)
    if grid.delimiter == " " and len(units) != len(headings):
        units = []  # Nothing says which columns they belong to.
    kept, rejected = [], []
    for line, cells in body:
        if len(cells) != len(headings) and _misaligned(cells, len(headings), grid.delimiter):
            text = tr(
                "The row has {cells} values under {headings} headings, so they cannot be told apart. "
                "Give every column a heading, and use semicolons between numbers that have decimal commas."
            )
            rejected.append(Rejection(sheet.source, line, text.format(cells=len(cells), headings=len(headings))))
        elif next(filter(None, cells)).casefold() in _SUMMARIES:
            rejected.append(Rejection(sheet.source, line, tr("The row sums up the table, and is not a reading.")))
        else:
            kept.append((line, cells))
    columns = []
    cells_by_column = list(zip_longest(*(cells for _, cells in kept), fillvalue=""))
    for index, heading in enumerate(headings):
        column = Column.headed(heading, cells_by_column[index] if index < len(cells_by_column) else [""] * len(kept))
        unit = unicodedata.normalize("NFKC", units[index]).strip("()[] ") if index < len(units) else ""
        columns.append(replace(column, unit=unit) if unit and not quantity_of(column.unit) else column)
    return replace(
        sheet,
        columns=tuple(columns),
        lines=[line for line, _ in kept],
        header=tuple(_entries([cells for _, cells in above], grid.delimiter)),
        preamble="\n".join(" ".join(filter(None, cells)) for _, cells in above),
        rejected=tuple(rejected),
    )


def _misaligned(cells: list[str], width: int, delimiter: str) -> bool:
    if delimiter == " ":
        return len(cells) < width or any(map(is_number, cells[width:]))
    return delimiter == "," and any(map(is_number, cells[width:]))


def _entries(rows: list[list[str]], delimiter: str) -> Iterator[Column]:
    """Each way to read the header block: "key: value" in a cell, a value beside its key, or a value below it."""
    for cells, below in zip(rows, [*rows[1:], []]):
        filled = [cell for cell in cells if cell]
        if delimiter == "," and len(filled) == 2 and re.search(r"\d$", filled[0]) and re.match(r"\d", filled[1]):
            filled = [",".join(filled)]  # "Depth: 12,5 m" was cut at its decimal comma.
        elif delimiter == "," and len(filled) == 3 and filled[1].isdigit() and filled[2].isdigit():
            filled = [filled[0], ",".join(filled[1:])]
        if delimiter == " " and re.search("[:：=]", " ".join(filled)):
            filled = [" ".join(filled)]
        if len(filled) > 2:
            # A form prints GL- before the box for a depth.
            filled = [
                cell for cell in filled if not re.fullmatch(r"G\.?L\.? ?[-−]", unicodedata.normalize("NFKC", cell))
            ]
        for cell in (part for whole in filled for part in _labelled_parts(whole)):
            pair = re.fullmatch(r"([^\d:：=][^:：=]*)[:：=]\s*(\S.*)", cell)
            if pair:
                yield Column.headed(pair[1].strip("# "), [pair[2]])
        keys_over_values = (
            len(filled) > 1
            and [bool(cell) for cell in cells] == [bool(cell) for cell in below]
            and not any(character.isdigit() for cell in filled for character in split_unit(cell)[0])
            and any(quantity_of(split_unit(cell)[1]) or _is_depth(cell) for cell in filled[1::2])
        )
        if keys_over_values:
            yield from (Column.headed(key, [value]) for key, value in zip(cells, below) if key)
            continue
        for key, value, after in zip(filled, filled[1:], [*filled[2:], ""]):
            if value.endswith((":", "：")):
                continue  # The key was left empty, and this is the next one.
            entry = Column.headed(key.strip("#:：= "), [value])
            yield replace(entry, unit=after) if not entry.unit and quantity_of(after) else entry


def _labelled_parts(cell: str) -> list[str]:
    """A line with several entries, each by itself. A value ends at a wide gap, else after its number and unit.

    >>> _labelled_parts("Hole: BH 1 Test depth: 12.5 m Time: 10:30")
    ['Hole: BH 1', 'Test depth: 12.5 m', 'Time: 10:30']
    """
    first, *rest = re.split(r"(?<!\d)[:：]|[:：](?!\d)", cell)
    parts = [first]
    for piece in rest[:-1]:
        found = re.fullmatch(r"(.*\S)(?:\s{2,}|\u3000)(\S.*)", piece.strip()) or re.fullmatch(
            r"(.*?\d\S*(?: (?:m|ft|mm|cm3?))?)\s+([^\W\d].*)", piece.strip()
        )
        parts[-1] += f": {found[1]}" if found else f":{piece}"
        parts += [found[2]] if found else []
    return [*parts[:-1], ":".join([parts[-1], *rest[-1:]])]


def _is_depth(cell: str) -> bool:
    return Sheet("", "", (Column.headed(cell, ["1"]),), [1]).find(DEPTH_NAMES) is not None
