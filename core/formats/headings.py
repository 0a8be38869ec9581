"""Columns that the user names, and the list of headings that a refusal shows."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import InputError
from ..i18n import tr
from .ids import loose
from .sheet import Column, Sheet
from .units import split_unit

#: A message lists this many headings, each cut to this length.
_LISTED, _LONGEST = 30, 60


def listing(columns: Sequence[Column]) -> str:
    """The headings of the columns that hold anything."""
    headings = list(dict.fromkeys(column.heading for column in columns if column.heading and any(column.cells)))
    return ", ".join(f"'{heading[:_LONGEST]}'" for heading in headings[:_LISTED]) + " …" * (len(headings) > _LISTED)


def named_columns(sheet: Sheet, wanted: str, parameter: str, or_entries: bool = False) -> list[Column]:
    """The columns that a parameter names; with ``or_entries``, the header block's entries too. Never none.

    Semicolons part several headings. Each matches as spelt, else apart from case and spaces, else without its unit.
    """
    columns = [column for column in (*sheet.columns, *(sheet.header if or_entries else ())) if any(column.cells)]
    found = _spelt(columns, wanted) or [column for part in wanted.split(";") for column in _spelt(columns, part)]
    if not found:
        text = tr("{parameter} is '{name}', but the headings here are {columns}. Correct it, or add one after a ';'.")
        raise InputError(text.format(parameter=parameter, name=wanted, columns=listing(columns)))
    return found


def _spelt(columns: Sequence[Column], heading: str) -> list[Column]:
    heading = heading.strip().strip("'\"").rstrip(":：= ")
    name, unit = map(loose, split_unit(heading))
    return (
        [column for column in columns if column.heading == heading]
        or [column for column in columns if loose(column.heading) == loose(heading)]
        or [column for column in columns if loose(column.name) == name and unit in ("", loose(column.unit))]
    ) * bool(heading)
