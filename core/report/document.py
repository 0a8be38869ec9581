"""What a report is made of. All text is plain text: nothing in it is ever read as markup."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Union

#: The width of the text in inches, on upright A4, and the room for a picture on a page turned on its side.
TEXT_WIDTH, WIDE_WIDTH, WIDE_HEIGHT = 6.9, 10.3, 5.9
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Heading:
    """Level 1 is a chapter, which the contents list. An ``anchor`` is ours, never a user's text."""

    text: str
    level: int = 2
    anchor: str = ""


@dataclass(frozen=True)
class Paragraph:
    """``tone`` is ``plain``, ``lead`` before a table, ``aside`` for small print, or ``notice`` to stand out."""

    text: str
    tone: str = "plain"


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Cell:
    """A table's cell with a patch of colour before its text, or with a link to a heading's anchor."""

    text: str
    colour: str = ""
    link: str = ""


@dataclass(frozen=True)
class Grid:
    """A table. ``align`` has a letter for each column: ``l`` for left, ``r`` for right."""

    headings: Sequence[str]
    rows: Sequence[Sequence[str | Cell]]
    align: str

    def cells(self) -> list[list[Cell]]:
        return [[cell if isinstance(cell, Cell) else Cell(cell) for cell in row] for row in self.rows]


@dataclass(frozen=True)
class Picture:
    """A PNG file's bytes, and its size on paper in inches."""

    png: bytes
    width: float
    height: float
    caption: str

    @property
    def wide(self) -> bool:
        """Whether it needs a page on its side."""
        return self.width > TEXT_WIDTH


@dataclass(frozen=True)
class Sheet:
    """Blocks that belong together on one page."""

    blocks: Sequence[Block]


Block = Union[Heading, Paragraph, Bullets, Grid, Picture, Sheet]


@dataclass(frozen=True)
class Document:
    """``notices`` stand under the title. ``footer`` is on every page. ``language`` is a tag such as ``en``."""

    title: str
    subtitle: str
    notices: Sequence[str]
    blocks: Sequence[Block]
    footer: str
    language: str = "en"
    title_block: Grid | None = None

    @property
    def chapters(self) -> list[Heading]:
        return [block for block in self.blocks if isinstance(block, Heading) and block.level == 1]


def printable(text: str) -> str:
    r"""The text with one kind of line break, and a space for each character that no page can show.

    >>> printable("a\r\nb\x00c")
    'a\nb c'
    """
    return _CONTROL.sub(" ", text.replace("\r\n", "\n").replace("\r", "\n").replace("\t", " "))
