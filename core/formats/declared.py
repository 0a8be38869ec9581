"""Finding a table whose fields are declared, such as ground levels or strata, in a text file or a spreadsheet.

Unlike a curve, it may hold few numbers or none, so it is known by its headings.
"""

from __future__ import annotations

import unicodedata
from collections.abc import Collection, Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..tables.schema import Field
from .field_names import match_headings, name_and_unit
from .grids import Grid, Row, is_number, read_grids
from .sheet import Column, Sheet
from .tables import heading_row, sheet_of

#: The headings are among this many rows at the top.
_TOP = 60


def read_declared(
    path: str | Path, fields: Sequence[Field], chosen: Collection[str] = (), encoding: str = "", sheet: str = ""
) -> Sheet | None:
    """The table that has most of these fields and ``chosen`` headings; None if the file has no headings.

    In a workbook it is on ``sheet``, or else on the sheet that fits best. A unit from a row of units joins its heading.
    """
    wanted = [*fields, *(Field(name, str, name) for name in chosen)]
    grids = read_grids(path, encoding, lambda rows: _best_row(rows, wanted)[0])
    grids = [grid for grid in grids if grid.rows and (not sheet or grid.name in ("", sheet))]
    if not grids:
        return None
    fits = [_best_row(grid.rows, wanted) for grid in grids]
    best = max(range(len(grids)), key=lambda index: fits[index][0])
    grid, (score, row) = grids[best], fits[best]
    top = row if score else heading_row(grid.rows)
    if top is None:
        return None
    found = _table(Path(path).name, grid, top)
    if others := [other.name for other, fit in zip(grids, fits) if other is not grid and fit[0] == score > 0]:
        text = tr("{source} was read, and the sheets {others} were not. To use another, add it to QGIS as a layer.")
        found = replace(found, note=text.format(source=found.source, others=", ".join(others)))
    return found


def _best_row(rows: Sequence[Row], fields: Sequence[Field]) -> tuple[int, int]:
    """How well the likeliest row of headings fits, and which it is. A field's own name counts double."""
    names = [field.name for field in fields]
    best = (0, 0, 0)
    for index, (_, cells) in enumerate(rows[:_TOP]):
        filled = [cell for cell in cells if cell]
        # A number shows a row of data or "Chainage, 500" in a title, unless it is one heading among many.
        if 2 * sum(map(is_number, filled)) >= len(filled):
            continue
        score = len(match_headings(filled, fields))
        try:
            score += len(match_headings(filled, fields, required=names))
        except InputError:
            score += 2
        # A title such as "Ground level" has a field's name too, but stands alone over a wider table.
        if len(filled) > 1 or all(sum(map(bool, later)) == 1 for _, later in rows[index:_TOP]):
            best = max(best, (score, len(filled), -index))
    return best[0], -best[2]


def _table(file: str, grid: Grid, top: int) -> Sheet:
    (line, headings), body = grid.rows[top], grid.rows[top + 1 :]
    repeats = {index for index, (_, cells) in enumerate(body) if cells == headings}
    sheet = sheet_of(file, grid, grid.rows[:top], [(line, headings), *body[:1]])
    if repeats and not len(sheet):
        repeats |= {index + 1 for index in repeats if body[index + 1 : index + 2] and body[index + 1][1] == body[0][1]}
    rows = [row for index, row in enumerate(body) if index not in repeats and not _is_comment(row[1])]
    sheet = sheet_of(file, grid, grid.rows[:top], [(line, headings), *rows])
    units = body[0][1] if body and body[0][0] not in (*sheet.lines[:1], *(r.line for r in sheet.rejected)) else []
    units = [] if _is_comment(units) or (grid.delimiter == " " and len(units) != len(headings)) else units
    columns = [_with_unit(column, unit) for column, unit in zip(sheet.columns, [*units, *[""] * len(headings)])]
    return replace(sheet, columns=tuple(columns))


def _is_comment(cells: Sequence[str]) -> bool:
    return len(cells) == 1 and cells[0].startswith("#")


def _with_unit(column: Column, unit: str) -> Column:
    unit = unicodedata.normalize("NFKC", unit).strip("()[] ")
    if not column.heading or unit in ("", "-", name_and_unit(column.heading)[1]):
        return column
    return replace(column, heading=f"{column.heading} ({unit})", unit=unit)
