"""From delimited text and spreadsheets to rows of cells."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from ..errors import InputError
from ..i18n import tr
from .numbers import split_number
from .text import check_size, decode, read_bytes
from .units import quantity_of

TEXT_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".prn", ".asc")
SPREADSHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
#: A record has some hundreds of readings, so this is a long table of several thousand tests.
MAX_ROWS = 5_000_000
#: Far more than a logger has channels.
MAX_COLUMNS = 1000
#: In order of trust: a comma may be a decimal mark, and a space may be part of a name.
_DELIMITERS = ("\t", ";", "|", "；", "，", ",", " ")
#: The delimiter is chosen from this many lines.
_SAMPLE = 300
_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"

#: A line's number, from 1, and its cells.
Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty. ``delimiter`` is "" for a spreadsheet."""

    name: str
    rows: list[Row]
    delimiter: str = ""
    note: str = ""


def is_number(cell: str) -> bool:
    number, suffix = split_number(cell)
    return bool(number) and (not suffix or quantity_of(suffix) is not None)


def is_data(cells: list[str]) -> bool:
    """Whether a row has the two numbers that a point of a curve needs."""
    numbers = (cell for cell in cells if is_number(cell))
    return next(numbers, None) is not None and next(numbers, None) is not None


def read_grids(path: str | Path, encoding: str = "", fit: Callable[[list[Row]], int] | None = None) -> list[Grid]:
    """One grid for a text file, and one for each sheet of a spreadsheet, whatever the file's suffix claims.

    Where the headings are known, ``fit`` scores the first rows as each delimiter parts them.
    """
    path = Path(path)
    data = read_bytes(path)
    if data.startswith((_ZIP, _OLD_EXCEL)):
        return _spreadsheet(path, zipped=data.startswith(_ZIP))
    text = decode(data, path.name, encoding)
    _check_shape(path.name, text.text.count("\n"), 0)
    lines = [(number, line) for number, line in enumerate(text.text.split("\n"), 1) if line.strip()]
    delimiter = _delimiter([line for _, line in lines[:_SAMPLE]])
    rows = None
    if fit is not None:
        start = list(_mend_quotes(lines[:_SAMPLE]))
        fits = {each: fit(_split(start, each)) for each in _DELIMITERS if any(each in line for _, line in start)}
        if any(score and each != " " and each in start[-1][1] for each, score in fits.items()):
            fits.pop(" ", None)  # The spaces are within the headings.
        if any(fits.values()):
            delimiter = max(fits, key=fits.__getitem__)
        if delimiter != " " and any(line.count('"') % 2 for _, line in lines):
            rows = _records(text.text, delimiter)
    rows = rows or _split(_mend_quotes(lines), delimiter)
    _check_shape(path.name, 0, max((len(cells) for _, cells in rows), default=0))
    return [Grid("", rows, delimiter, text.note)]


def _split(lines: Iterable[tuple[int, str]], delimiter: str) -> list[Row]:
    return [(number, cells) for number, line in lines if any(cells := split_line(line, delimiter))]


def _records(text: str, delimiter: str) -> list[Row] | None:
    """The rows of well-formed CSV, in which a description may run over many lines. None for any other text."""
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows, line = [], 1
    try:
        for record in reader:
            if any(cells := [cell.strip() for cell in record]):
                rows.append((line, cells))
            line = reader.line_num + 1
    except csv.Error:
        return None
    return rows


def split_line(line: str, delimiter: str) -> list[str]:
    """One line's cells, trimmed. An open quote ends with the line."""
    if delimiter == " ":
        return re.findall(r'(?:"[^"]*"|\S)+(?:\s+[(\[][^)\]]{0,20}[)\]])?', line.strip().lstrip("#"))
    if '"' in line:
        # A spreadsheet writes ="001" to keep text from turning into a number.
        line = re.sub(rf'(^|{re.escape(delimiter)})="', r'\1"', line)
        try:
            return [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))]
        except csv.Error:
            pass
    return [cell.strip() for cell in line.split(delimiter)]


def _mend_quotes(lines: list[tuple[int, str]]) -> Iterator[tuple[int, str]]:
    """Join the lines of a quoted cell that holds line breaks, such as a heading with its unit below."""
    index = 0
    while index < len(lines):
        number, line = lines[index]
        index += 1
        while line.count('"') % 2 and re.search(r'(?:^|[,;\t])"[^"]*$', line):
            close = next((k for k, (_, later) in enumerate(lines[index : index + 3], 1) if '"' in later), 0)
            if not close or not re.match(r'[^"]*"(?:$|[,;\t])', lines[index + close - 1][1]):
                break
            line = " ".join([line, *(later for _, later in lines[index : index + close])])
            index += close
        yield number, line


def _delimiter(lines: list[str]) -> str:
    scores = {}
    for delimiter in _DELIMITERS:
        rows = [split_line(line, delimiter) for line in lines if delimiter in line]
        data = sum(map(is_data, rows))
        # Commas that part numbers but no headings are decimal marks.
        scores[delimiter] = data if data < len(rows) or delimiter != "," else data / 3
    return next(delimiter for delimiter in _DELIMITERS if scores[delimiter] >= max(scores.values()) / 2)


def _check_shape(name: str, rows: int, columns: int) -> None:
    if rows > MAX_ROWS or columns > MAX_COLUMNS:
        text = tr("{file} is beyond the limit of {rows:,} rows and {columns:,} columns. Split it into smaller files.")
        raise InputError(text.format(file=name, rows=MAX_ROWS, columns=MAX_COLUMNS))


def _spreadsheet(path: Path, zipped: bool) -> list[Grid]:
    try:
        from osgeo import gdal
    except ImportError:
        text = tr("Reading {file} needs GDAL's Python package, which comes with QGIS. Install it, or save as CSV.")
        raise InputError(text.format(file=path.name)) from None
    try:
        if zipped:
            with zipfile.ZipFile(path) as archive:
                check_size(path.name, sum(member.file_size for member in archive.infolist()))
        with _cells_as_text(gdal):
            book = gdal.OpenEx(str(path), gdal.OF_VECTOR, allowed_drivers=["XLSX", "ODS", "XLS"])
            if book is not None:
                return [_sheet(path.name, book.GetLayer(index)) for index in range(book.GetLayerCount())]
    except InputError:
        raise
    except (RuntimeError, OSError, ValueError, zipfile.BadZipFile):
        pass
    text = tr("{file} cannot be opened as a spreadsheet. Save it again as .xlsx, .ods or CSV, without a password.")
    raise InputError(text.format(file=path.name))


@contextmanager
def _cells_as_text(gdal: Any) -> Iterator[None]:
    """Keep OGR from taking the first row for headings and from turning hole 001 into 1, in this thread alone."""
    options = {f"OGR_{driver}_HEADERS": "DISABLE" for driver in ("XLSX", "ODS", "XLS")}
    options.update({f"OGR_{driver}_FIELD_TYPES": "STRING" for driver in ("XLSX", "ODS", "XLS")})
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
        gdal.PopErrorHandler()


def _sheet(file: str, layer: Any) -> Grid:
    width = layer.GetLayerDefn().GetFieldCount()
    _check_shape(file, layer.GetFeatureCount(), width)
    rows = [(row.GetFID(), [row.GetFieldAsString(index).strip() for index in range(width)]) for row in layer]
    return Grid(layer.GetName(), [row for row in rows if any(row[1])])
