"""Setting columns of a Shapefile's dBASE table while every other cell keeps its bytes.

GDAL rewrites a whole record to change one cell, in the file itself, and does not report a full disk.
"""

from __future__ import annotations

import struct
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..errors import InputError
from ..i18n import tr

#: Other programs read no more fields than this.
MOST_FIELDS = 255
_BLOCK, _END_OF_FIELDS, _END_OF_FILE = 32, b"\r", b"\x1a"
_DESCRIPTOR = struct.Struct("<11sc4xBB14x")
#: Type, width and decimals of a new column.
_NEW = {int: (b"N", 9, 0), float: (b"N", 20, 9), str: (b"C", 40, 0)}


class _Column(NamedTuple):
    start: int
    width: int
    decimals: int


def with_columns(table: bytes, kinds: Mapping[str, type], rows: Mapping[int, Sequence[Any]]) -> bytes:
    """The table with these ASCII-named columns set in these records (from 0). Absent columns are added."""
    count, header_size, record_size = struct.unpack_from("<IHH", table, 4)
    columns: dict[bytes, _Column] = {}
    end, size = _BLOCK, 1
    while end + _BLOCK <= header_size and table[end : end + 1] != _END_OF_FIELDS:
        name, _, width, decimals = _DESCRIPTOR.unpack_from(table, end)
        columns[name.split(b"\0")[0].strip().lower()] = _Column(size, width, decimals)
        end, size = end + _BLOCK, size + width
    if size != record_size or len(table) < header_size + count * record_size or max(rows, default=-1) >= count:
        raise InputError(tr("Its .dbf file is damaged, or has changed since the layer was opened."))

    added = b""
    for name, kind in kinds.items():
        if name.encode() not in columns:
            code, width, decimals = _NEW[kind]
            added += _DESCRIPTOR.pack(name.encode(), code, width, decimals)
            columns[name.encode()] = _Column(size, width, decimals)
            size += width
    if added and len(columns) > MOST_FIELDS:
        raise InputError(tr("A Shapefile holds at most {count} fields.").format(count=MOST_FIELDS))

    sizes = struct.pack("<HH", header_size + len(added), size)
    parts = [table[:8], sizes, table[12:end], added, table[end:header_size]]
    targets = [columns[name.encode()] for name in kinds]
    for number in range(count):
        start = header_size + number * record_size
        record = bytearray(table[start : start + record_size].ljust(size))
        for column, value in zip(targets, rows.get(number, ())):
            record[column.start : column.start + column.width] = _cell(value, column)
        parts.append(bytes(record))
    return b"".join([*parts, _END_OF_FILE])


def _cell(value: Any, column: _Column) -> bytes:
    if value is None or isinstance(value, str):
        return (value or "").encode("ascii").ljust(column.width)[: column.width]
    for decimals in range(column.decimals, -1, -1):
        text = f"{value:{column.width}.{decimals}f}"
        if len(text) == column.width:
            return text.encode()
    raise InputError(tr("The value {value:g} is too long for a Shapefile's field.").format(value=value))
