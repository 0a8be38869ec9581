"""A document's blocks as strips: pieces of the page's width that no page break may cut. Lengths are in points.

QTextLayout breaks the lines, but QTextDocument cannot make the pages, as it has no way to keep a block with the next.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Union

from qgis.PyQt.QtCore import QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QFontMetricsF, QImage, QPaintDevice, QPainter, QTextLayout, QTextOption

from ...core.colours import BLUE, INK, ORANGE
from ...core.i18n import tr
from ...core.plots.fonts import JAPANESE_FAMILIES
from ...core.report.document import Block, Bullets, Cell, Grid, Heading, Paragraph, Picture, Sheet, printable

#: The device's dots to a point. Fonts have whole sizes in dots, so there must be several.
DOTS = 10
_FAMILIES = ("Noto Sans", "Segoe UI", "Helvetica Neue", "Arial", "Liberation Sans", "DejaVu Sans")
#: Line spacing as a share of the size, the space around a cell's text, and the room for its patch of colour.
_LEADING, _PAD_X, _PAD_Y, _PATCH = 1.38, 4.0, 1.8, 9.0
#: A table's row of more lines than this may be cut between them.
_TALLEST_ROW = 20
#: A table of up to this height stays on one page. A longer one never leaves a single row on a page.
_SHORT_TABLE = 110.0
#: A column is not narrowed below its longest word, unless that is longer than this.
_LONGEST_WORD = 85.0


@dataclass(frozen=True)
class Style:
    size: float
    bold: bool = False
    colour: str = INK


TITLE, CHAPTER, SECTION = Style(20, True), Style(14, True, BLUE), Style(10.5, True)
BODY, ASIDE, CELL, HEAD = Style(9), Style(8, colour="#666666"), Style(8), Style(8, True)
LABEL, _RULE = Style(7, colour="#666666"), "#d5d5d5"


@dataclass(frozen=True)
class Words:
    """One line of text, from the top left of its box."""

    x: float
    y: float
    text: str
    style: Style


@dataclass(frozen=True)
class Box:
    """A rectangle, filled with a colour or with a PNG file's picture."""

    x: float
    y: float
    width: float
    height: float
    fill: str | bytes


Mark = Union[Words, Box]


@dataclass
class Strip:
    height: float
    marks: list[Mark] = field(default_factory=list)
    #: Space above it, except at the top of a page.
    before: float = 0.0
    #: Whether it stays on the page of the next strip, and whether it needs a page on its side.
    keep: bool = False
    wide: bool = False
    #: What goes above it if it opens a page, such as its table's headings.
    header: Strip | None = None
    anchor: str = ""
    #: Whether it stays with the next unless that would leave half a page empty.
    clings: bool = False
    #: What it shows besides if it opens a page.
    resumed: list[Mark] = field(default_factory=list)

    @property
    def picture(self) -> bool:
        return any(isinstance(mark, Box) and isinstance(mark.fill, bytes) for mark in self.marks)


class Typesetter:
    """Measures and draws text for one device, in the thread that made it."""

    def __init__(self, device: QPaintDevice, width: float) -> None:
        self.device, self.width = device, width
        #: Gives what is painted for a PNG file.
        self.image: Callable[[bytes], QImage] = QImage.fromData
        self._fonts: dict[Style, tuple[QFont, QFontMetricsF]] = {}

    def _font(self, style: Style) -> tuple[QFont, QFontMetricsF]:
        if style not in self._fonts:
            font = QFont(_FAMILIES[0])
            font.setFamilies([*_FAMILIES, *JAPANESE_FAMILIES])
            font.setStyleHint(QFont.StyleHint.SansSerif)
            font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
            font.setPixelSize(round(DOTS * style.size))
            font.setBold(style.bold)
            # Any spacing turns ligatures off, which would keep a search from finding "fit".
            font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, 0.05)
            self._fonts[style] = font, QFontMetricsF(font, self.device)
        return self._fonts[style]

    def measure(self, text: str, style: Style) -> float:
        return self._font(style)[1].horizontalAdvance(text) / DOTS

    def wrap(self, text: str, style: Style, width: float) -> list[str]:
        """The lines of a text, broken by Unicode's rules, or anywhere if a word is too long."""
        lines = []
        for paragraph in printable(text).split("\n"):
            if self.measure(paragraph, style) <= width:
                lines.append(paragraph)
                continue
            # A word joiner keeps ε0/εr and kN/m³ on one line.
            paragraph = paragraph.replace("/", "/\u2060")
            layout, option = QTextLayout(paragraph, self._font(style)[0], self.device), QTextOption()
            option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
            layout.setTextOption(option)
            layout.setCacheEnabled(True)
            # Qt counts in UTF-16, where a rare kanji takes two places.
            units = paragraph.encode("utf-16-le")
            layout.beginLayout()
            while (line := layout.createLine()).isValid():
                line.setLineWidth(DOTS * width)
                own = units[2 * line.textStart() : 2 * (line.textStart() + line.textLength())]
                lines.append(own.decode("utf-16-le", "ignore").replace("\u2060", "").rstrip())
            layout.endLayout()
        return lines

    def paint(self, painter: QPainter, marks: Sequence[Mark], left: float, top: float) -> None:
        for mark in marks:
            x, y = DOTS * (left + mark.x), DOTS * (top + mark.y)
            if isinstance(mark, Words):
                painter.setFont(self._font(mark.style)[0])
                painter.setPen(QColor(mark.style.colour))
                painter.drawText(QPointF(x, y + DOTS * 1.04 * mark.style.size), mark.text)
            elif isinstance(mark.fill, bytes):
                painter.drawImage(QRectF(x, y, DOTS * mark.width, DOTS * mark.height), self.image(mark.fill))
            else:
                painter.fillRect(QRectF(x, y, DOTS * mark.width, DOTS * mark.height), QColor(mark.fill))

    def text(self, text: str, style: Style, before: float = 4.0, indent: float = 0.0, width: float = 0) -> list[Strip]:
        """A strip for each line. The first and the last line are never alone on a page."""
        lines = self.wrap(text, style, max(width, self.width) - 1.5 * indent)
        strips = [Strip(_LEADING * style.size, [Words(indent, 0, line, style)]) for line in lines]
        strips[0].before = before
        if len(strips) > 1:
            strips[0].keep = strips[-2].keep = True
        return strips

    def strips(self, block: Block) -> list[Strip]:
        if isinstance(block, Heading):
            return self._heading(block)
        if isinstance(block, Paragraph):
            if block.tone == "notice":
                return self._notice(block.text)
            strips = self.text(block.text, ASIDE if block.tone == "aside" else BODY)
            strips[-1].keep = block.tone == "lead"
            return strips
        if isinstance(block, Bullets):
            items = [self.text(item, BODY, 2.0 if place else 6.0, 11) for place, item in enumerate(block.items)]
            for item in items:
                item[0].marks.insert(0, Words(2, 0, "•", BODY))
            return [strip for item in items for strip in item]
        if isinstance(block, Grid):
            return self._grid(block)
        if isinstance(block, Picture):
            image = Box(0, 0, 72 * block.width, 72 * block.height, block.png)
            caption = self.text(block.caption, ASIDE, 1, width=image.width)
            return [Strip(image.height, [image], 7, True, block.wide), *caption]
        return self._sheet(block)

    def _sheet(self, sheet: Sheet) -> list[Strip]:
        """If it has to be broken, that is after its picture, and its name is repeated."""
        strips = [strip for part in sheet.blocks for strip in self.strips(part)]
        picture = next((at for at, strip in enumerate(strips) if strip.picture), len(strips))
        for at, strip in enumerate(strips[:-1]):
            strip.clings, strip.keep = True, strip.keep or at < picture
        if sheet.blocks and isinstance(name := sheet.blocks[0], Heading):
            again = self.text(tr("{name}, continued").format(name=name.text), SECTION)[0]
            for strip in strips[1:]:
                strip.header = strip.header or again
        return strips

    def title_block(self, grid: Grid) -> list[Strip]:
        """Framed cells, each under its heading. The first two are the widest."""
        shares = [2 if column < 2 else 1 for column in range(len(grid.headings))]
        widths = [self.width * share / sum(shares) for share in shares]
        [head] = self._row([Cell(text) for text in grid.headings], widths, grid.align, LABEL)
        head.marks.pop()
        head.before, head.height = 6, head.height - 2 * _PAD_Y
        strips = [head, *(strip for row in grid.cells() for strip in self._row(row, widths, grid.align, BODY))]
        head.marks.append(Box(0, 0, self.width, 0.4, _RULE))
        for strip in strips:
            strip.marks += [Box(sum(widths[:at]), 0, 0.4, strip.height, _RULE) for at in range(len(widths) + 1)]
        return strips

    def _heading(self, heading: Heading) -> list[Strip]:
        if heading.level == 1:
            strips = [*self.text(heading.text, CHAPTER, 20), Strip(3, [Box(0, 0, self.width, 1, BLUE)])]
        else:
            strips = self.text(heading.text, SECTION, 14)
        for strip in strips:
            strip.keep = True
        strips[0].anchor = heading.anchor
        return strips

    def _notice(self, text: str) -> list[Strip]:
        strips = [Strip(4, before=7, keep=True), *self.text(text, BODY, 0, 10), Strip(4)]
        strips[-2].keep = True
        for strip in strips:
            # The strips overlap a little, or a viewer shows hairlines between them.
            height = strip.height + 0.5
            strip.marks[:0] = [Box(0, 0, self.width, height, "#fdf5e2"), Box(0, 0, 2.5, height, ORANGE)]
        return strips

    def _grid(self, grid: Grid) -> list[Strip]:
        rows = grid.cells()
        widths = self._widths(grid, rows)
        header = self._row([Cell(text) for text in grid.headings], widths, grid.align, HEAD)[0]
        header.marks.insert(0, Box(0, 0, self.width, header.height, "#eef3f7"))
        header.before, header.keep = 7, True
        body: list[Strip] = []
        named: list[Mark] = []
        for row in rows:
            body += (own := self._row(row, widths, grid.align, CELL))
            # An empty first cell stands for the one above it.
            if row[0].text:
                named = self._row(row[:1], widths, grid.align, CELL)[0].marks[:1]
            else:
                own[0].resumed = named
        for strip in body:
            strip.header = header
        short = len(body) < 3 or sum(strip.height for strip in body) <= _SHORT_TABLE
        for strip in body[:-1] if short else (body[0], body[-2]):
            strip.keep = True
        return [header, *body]

    def _widths(self, grid: Grid, rows: list[list[Cell]]) -> list[float]:
        """Columns get room for their longest word, then for their heading in a few lines, then for their longest
        cell, then for their whole heading. The most modest are served first."""
        least, tidy, wanted, whole = [], [], [], []
        for heading, side, gap, cells in zip(grid.headings, grid.align, _gaps(grid.align), zip(*rows)):
            texts = {line for cell in cells for line in printable(cell.text).split("\n")}
            words = texts if side == "r" else {word for text in texts for word in text.split()}
            extra = 2 * _PAD_X + gap + 1 + _PATCH * any(cell.colour for cell in cells)
            longest = [*(self.measure(word, CELL) for word in words), *(self.measure(w, HEAD) for w in heading.split())]
            least.append(min(max(longest, default=0), _LONGEST_WORD) + extra)
            tidy.append(max(least[-1], self.measure(heading, HEAD) / 2 + extra))
            wanted.append(max(tidy[-1], max(self.measure(text, CELL) for text in texts) + extra))
            whole.append(max(wanted[-1], self.measure(heading, HEAD) + extra))
        widths = [0.0] * len(least)
        for goals in (least, tidy, wanted, whole):
            order = sorted(range(len(widths)), key=lambda column: goals[column] - widths[column])
            for served, column in enumerate(order):
                share = max(self.width - sum(widths), 0) / (len(order) - served)
                widths[column] += min(goals[column] - widths[column], share)
        return [width * self.width / sum(widths) for width in widths]

    def _row(self, cells: list[Cell], widths: list[float], align: str, style: Style) -> list[Strip]:
        gaps = _gaps(align)
        starts = [sum(widths[:column]) + _PAD_X + gap for column, gap in enumerate(gaps)]
        indents = [_PATCH * bool(cell.colour) for cell in cells]
        rooms = [width - 2 * _PAD_X - gap - indent for width, gap, indent in zip(widths, gaps, indents)]
        columns = [self.wrap(cell.text, style, room) for cell, room in zip(cells, rooms)]
        count, pitch = max(map(len, columns)), _LEADING * style.size
        strips = []
        for first in range(0, count, _TALLEST_ROW):
            strip = Strip(min(count - first, _TALLEST_ROW) * pitch + 2 * _PAD_Y)
            for lines, start, indent, room, side in zip(columns, starts, indents, rooms, align):
                for place, line in enumerate(lines[first : first + _TALLEST_ROW]):
                    x = start + indent + (room - self.measure(line, style) if side == "r" else 0)
                    strip.marks.append(Words(x, _PAD_Y + place * pitch, line, style))
            strips.append(strip)
        strips[0].marks += [
            Box(x, _PAD_Y + 2.7, 5.6, 5.6, cell.colour) for x, cell in zip(starts, cells) if cell.colour
        ]
        strips[-1].marks.append(Box(0, strips[-1].height - 0.4, self.width, 0.4, _RULE))
        return strips


def _gaps(align: str) -> list[float]:
    """More room before a column of text that follows one of numbers, as the two meet in the middle."""
    return [1.5 * _PAD_X * (pair == ("r", "l")) for pair in zip("l" + align, align)]
