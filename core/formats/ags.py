"""The syntax of AGS 3.1 and AGS 4.0 to 4.2 files: groups, headings, units and rows."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, portion, silent
from .empty_rows import EmptyRow
from .grids import split_line
from .sheet import Column, Rejection, Sheet
from .tables import settle_mark
from .text import read_text

_PROGRESS_EVERY = 20_000
#: The numbered headings of arms and gauges, and how many there may be of each.
_CHANNELS = {"PMTD_SA": 6, "PMTD_AX": 3, "PMTD_ARM": 3, "PRTD_ARM": 6, "PRTD_TPC": 6, "PLTT_SET": 4}
_CHANNEL = re.compile(rf"({'|'.join(_CHANNELS)})\d")
_HEADINGS = re.compile(r'^[ \t]*"?(?:HEADING|\*\??\w+)"? *([,;\t|])', re.MULTILINE | re.IGNORECASE)
_AGS4_GROUP = re.compile(r'^[ \t]*"?GROUP"? *[,;\t|]', re.MULTILINE | re.IGNORECASE)
_NEXT_ROW = '"\n"DATA'
_BEFORE_DATA = re.compile(r'\n"TYPE","[^\n]*\n(?="DATA",")')


@dataclass(frozen=True)
class AgsFile:
    """``edition`` is 3 or 4. Groups and headings are in upper case, without AGS 3's asterisks and question marks."""

    name: str
    edition: int
    groups: dict[str, Sheet]
    rejected: tuple[Rejection, ...]
    note: str = ""

    def group(self, *names: str) -> Sheet:
        """The first of these groups that the file has, or an empty one."""
        return next((self.groups[name] for name in names if name in self.groups), Sheet(self.name, names[0], (), ()))


@dataclass
class _Block:
    """One appearance of a group, as it is being read."""

    name: str
    #: The line on which its headings start.
    line: int | None = None
    headings: list[str] = field(default_factory=list)
    units: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    lines: list[int] = field(default_factory=list)
    #: In place of ``rows``, where all of them were read at once.
    columns: list[list[str]] = field(default_factory=list)


def read_ags(path: str | Path, encoding: str = "", progress: Progress = silent, name: str = "") -> AgsFile:
    """``name`` is what messages call the file, if not its own name."""
    text = read_text(path, encoding)
    return replace(parse_ags(text.text, name or Path(path).name, progress), note=text.note)


def parse_ags(text: str, name: str, progress: Progress = silent) -> AgsFile:
    """Every group of a file. A row that does not fit its headings is rejected, and the rest are kept.

    >>> ags = parse_ags('"GROUP","LOCA"\\n"HEADING","LOCA_ID","LOCA_GL"\\n"UNIT","","m"\\n"DATA","001","9.5"', "a.ags")
    >>> holes = ags.group("LOCA", "HOLE")
    >>> holes.texts("LOCA_ID"), holes.column("LOCA_GL").values("m").tolist(), holes.lines
    (['001'], [9.5], [4])
    """
    headings = _HEADINGS.search(text)
    parser = _Parser(name, headings[1] if headings else ",")
    edition = 4 if headings and "*" not in headings[0] and _AGS4_GROUP.search(text) else 3
    if edition == 4:
        parser.read_groups(text, progress)
    else:
        parser.read_3(parser.split(text, progress))
    blocks: dict[str, list[_Block]] = {}
    for block in parser.blocks:
        parser.settle_repeats(block)
        blocks.setdefault(block.name, []).append(block)
    if not any(block.headings for block in parser.blocks):
        problem = tr("{file} is not an AGS file: it has no group with headings. Choose an AGS 3.1 or AGS 4 file.")
        raise InputError(problem.format(file=name))
    groups = {key: _group(name, parts, parser.delimiter) for key, parts in blocks.items()}
    return AgsFile(name, edition, groups, tuple(parser.rejected))


class _Parser:
    def __init__(self, name: str, delimiter: str) -> None:
        self.name, self.delimiter = name, delimiter
        self.blocks: list[_Block] = []
        self.rejected: list[Rejection] = []

    def split(self, text: str, progress: Progress, first: int = 1) -> Iterator[tuple[int, list[str], bool]]:
        """Each line's number, its cells, and whether it ends in a comma, by which AGS 3 wraps a long line."""
        lines, gap = text.split("\n"), f'"{self.delimiter}"'
        for index, line in enumerate(lines):
            if index % _PROGRESS_EVERY == 0:
                progress(index / len(lines))
            cells = line[1:-1].split(gap)
            if line[:1] == line[-1:] == '"' and line.count('"') == 2 * len(cells):
                yield index + first, cells, False
                continue
            line = _whole_line(lines, index)
            wraps = line.endswith('"' + self.delimiter)
            cells = _cells(line[:-1] if wraps else line, self.delimiter)
            if any(cells) or '"' in line:
                yield index + first, cells, wraps

    def read_groups(self, text: str, progress: Progress) -> None:
        """AGS 4. The rows of a group are taken at once where they are faultless, and all else line by line."""
        start, line = 0, 1
        for found in _BEFORE_DATA.finditer(text) if self.delimiter == "," else ():
            share = portion(progress, start / len(text), found.end() / len(text))
            self.read_4(self.split(text[start : found.end()], share, line))
            start, line = found.end(), line + text.count("\n", start, found.end())
            end = text.find('\n"GROUP"', start)
            body = text[start : end if end > 0 else None].rstrip("\n")
            if self.blocks and _take_whole(self.blocks[-1], body, line):
                start, line = start + len(body), self.blocks[-1].lines[-1]
        self.read_4(self.split(text[start:], portion(progress, start / len(text), 1), line))

    def read_4(self, rows: Iterator[tuple[int, list[str], bool]]) -> None:
        block = self.blocks[-1] if self.blocks else _Block("")
        for line, cells, _ in rows:
            kind = cells.pop(0).strip().upper()
            if kind == "DATA":
                self._add(block, line, cells)
            elif kind == "GROUP" and cells:
                block = self._open(cells[0])
            elif kind == "HEADING" and block.name:
                block = self._open(block.name) if block.headings else block
                block.headings, block.line = _headings(cells), line
            elif kind == "UNIT":
                block.units = cells
            elif kind != "TYPE" and (kind or any(cells)):
                self._reject(line, tr("The line does not start with GROUP, HEADING, UNIT, TYPE or DATA."))

    def read_3(self, rows: Iterator[tuple[int, list[str], bool]]) -> None:
        block, last = _Block(""), None
        wrapped: tuple[int, list[str]] | None = None
        for line, cells, wraps in rows:
            first = cells[0].strip().upper()
            if wrapped is not None:
                if first.startswith("**") or len(wrapped[1]) + len(cells) > len(block.headings):
                    last = self._row_3(block, *wrapped, last)
                else:
                    line, cells, first = wrapped[0], wrapped[1] + cells, ""
                wrapped = None
            if first.startswith("**"):
                block, last = self._open(first), None
            elif first.startswith("*") and block.name and not block.rows and not block.units:
                block.headings, block.line = block.headings + _headings(cells), block.line or line
            elif len(cells) < len(block.headings) and (wraps or cells[0].upper() == "<UNITS>"):
                wrapped = line, cells
            elif any(cells):
                last = self._row_3(block, line, cells, last)
        if wrapped is not None:
            self._row_3(block, *wrapped, last)

    def _row_3(self, block: _Block, line: int, cells: list[str], last: list[str] | None) -> list[str] | None:
        """Take one whole row, and return the row that a <CONT> would continue."""
        first = cells[0].strip().upper()
        if first == "<UNITS>":
            block.units = ["", *cells[1:]]
        elif first != "<CONT>":
            return self._add(block, line, cells)
        elif last is None or any(cells[len(last) :]):
            self._reject(line, tr("This <CONT> line does not fit a row above it."))
        else:
            for index, cell in enumerate(cells[1 : len(last)], 1):
                last[index] += cell
        return last

    def settle_repeats(self, block: _Block) -> None:
        """A heading that is written twice fills the gaps in its first column, or is the next arm, or is left out."""
        for place, heading in enumerate(block.headings if block.rows else ()):
            first = block.headings.index(heading)
            if first == place or not any(row[place].strip() for row in block.rows):
                continue
            pairs = [(row[first].strip(), row[place].strip()) for row in block.rows]
            units = [*block.units, *[""] * len(block.headings)]
            if not any(own for own, _ in pairs):
                block.headings[first] = ""
            elif units[first] == units[place] and all(own == again or not (own and again) for own, again in pairs):
                for row, (own, again) in zip(block.rows, pairs):
                    row[first] = own or again
            elif free := _next_channel(heading, block.headings):
                block.headings[place] = free
                text = tr("The heading {heading} is written twice, and the second is read as {other}. Check it.")
                self._reject(block.line, text.format(heading=heading, other=free))
            else:
                text = tr("The heading {heading} is written twice, and its second column is left out. Correct it.")
                self._reject(block.line, text.format(heading=heading or "''"))

    def _open(self, name: str) -> _Block:
        self.blocks.append(_Block(name.strip("*? ").upper()))
        return self.blocks[-1]

    def _add(self, block: _Block, line: int, cells: list[str]) -> list[str] | None:
        width = len(block.headings)
        if not any(map(str.strip, cells)):
            self.rejected.append(EmptyRow(self.name, line))
            return None
        if not width:
            self._reject(line, tr("The line stands outside a group with headings."))
            return None
        if len(cells) != width:
            if len(cells) < width or any(cells[width:]):
                text = tr("The row has {cells} values, but group {group} has {width} headings. Check its quotes.")
                self._reject(line, text.format(cells=len(cells), group=block.name, width=width))
                return None
            cells = cells[:width]
        block.rows.append(cells)
        block.lines.append(line)
        return cells

    def _reject(self, line: int | None, reason: str) -> None:
        self.rejected.append(Rejection(self.name, line, reason))


def _take_whole(block: _Block, body: str, line: int) -> bool:
    """Fill a new block from these DATA lines, unless one of them or a repeated heading needs a closer look."""
    width, count = len(block.headings), body.count("\n") + 1
    if block.rows or not 0 < width == len(set(block.headings)) or not body.endswith('"'):
        return False
    # A row's last cell comes with the start of the next row, so each line break must be found at its place.
    cells = body.split('","')
    cells[-1] += _NEXT_ROW[1:]
    if len(cells) != count * width + 1 or body.count('"') != 2 * count * (width + 1):
        return False
    columns = [cells[place + 1 :: width] for place in range(width)]
    columns[-1] = '","'.join([*columns[-1], ""]).split(_NEXT_ROW + '","')[:-1]
    if len(columns[-1]) != count or not all(map(str.strip, columns[0])):
        return False
    block.columns = columns
    block.lines = list(range(line, line + count))
    return True


def _next_channel(heading: str, taken: list[str]) -> str:
    """The first heading of the same numbered arms or gauges that is not taken; "" if it is not one of those."""
    channel = _CHANNEL.fullmatch(heading)
    names = (f"{channel[1]}{number}" for number in range(1, _CHANNELS[channel[1]] + 1)) if channel else ()
    return next((name for name in names if name not in taken), "")


def _cells(line: str, delimiter: str) -> list[str]:
    """A line's values. A quote that is not doubled, such as an inch mark, stays where it is written.

    >>> _cells('"1","2" bands","a ""b"", c"', ","), _cells('1,"6" casing",', ",")
    (['1', '2" bands', 'a "b", c'], ['1', '6" casing', ''])
    """
    gap = re.escape(delimiter)
    cell = rf'(?: *"(?:[^"]|"")*" *|[^"{gap}]*)'
    if re.fullmatch(rf"{cell}(?:{gap}{cell})*", line):
        return split_line(line, delimiter)
    # A value ends at a quote before a delimiter only if another value follows: quoted, empty or a number.
    end = rf'(?= *$| *{gap} *(?:"|{gap}|$|[-\d.]+(?:{gap}|$)))'
    for closing in (end, rf"(?= *$| *{gap})"):
        found = re.findall(rf'(?:^|{gap}) *(?:"(.*?)"{closing} *|([^{gap}]*))', line)
        if not any(plain.startswith('"') for _, plain in found):
            break
    return [quoted.replace('""', '"') or plain for quoted, plain in found]


def _whole_line(lines: list[str], index: int) -> str:
    """A line, joined to those that a line break inside one of its values has cut off. They are left empty."""
    line = lines[index].strip(" \r")
    if line.count('"') % 2:
        for end in range(index + 1, min(index + 20, len(lines))):
            if re.match(r'"[^,;\t]', lines[end]):
                break
            if lines[end].count('"') % 2:
                line = " ".join([line, *lines[index + 1 : end + 1]])
                lines[index + 1 : end + 1] = [""] * (end - index)
                break
    return line


def _headings(cells: list[str]) -> list[str]:
    names = [cell.strip("*? ").upper() for cell in cells]
    while names and not names[-1]:
        names.pop()
    return names


def _stripped(column: list[str]) -> list[str]:
    """Most columns hold no space of any kind, which is quicker to see than to strip each cell."""
    whole = "".join(column)
    return column if " " not in whole and whole.isprintable() else list(map(str.strip, column))


def _group(file: str, blocks: list[_Block], delimiter: str) -> Sheet:
    """A group's appearances, one below the other. A value in another unit than the first carries its own."""
    cells: dict[str, list[str]] = {}
    units: dict[str, str] = {}
    lines: list[int] = []
    for block in blocks:
        given = [unit.strip() for unit in block.units] + [""] * len(block.headings)
        columns = block.columns or [list(column) for column in zip(*block.rows)] or [[] for _ in given]
        for heading, unit, column in zip(block.headings, given, columns):
            stored = cells.setdefault(heading, [])
            if len(stored) > len(lines):
                continue  # A heading that is written twice keeps its first column.
            stored += [""] * (len(lines) - len(stored))
            if unit != units.setdefault(heading, unit) and unit:
                stored += [f"{cell} {unit}" if cell[-1:].isdigit() else cell for cell in column]
            elif stored:
                stored += _stripped(column)
            else:
                cells[heading] = _stripped(column)
        lines += block.lines
    for stored in cells.values():
        stored += [""] * (len(lines) - len(stored))
    found = (Column(heading, heading, units[heading], stored) for heading, stored in cells.items())
    sheet = Sheet(file, blocks[0].name, tuple(found), lines)
    # Semicolons show that a spreadsheet saved the file, perhaps with decimal commas.
    return sheet if delimiter == "," else settle_mark(sheet)
