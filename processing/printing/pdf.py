"""A document as a PDF of A4 pages. It uses Qt's painter and no widget, so any thread may call it.

QTextDocument does not serve, as it has one page size for a whole document and cannot keep a block with the next, while
the report turns its long sections on their side and keeps each test's sheet together.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

from qgis.PyQt.QtCore import QBuffer, QIODevice, QMarginsF
from qgis.PyQt.QtGui import QImage, QPageLayout, QPageSize, QPainter, QPdfWriter

from ... import __version__
from ...core.errors import RockStrainError
from ...core.i18n import tr
from ...core.progress import Progress, silent
from ...core.report.document import TEXT_WIDTH, Document, Paragraph
from .pictures import Pictures
from .searchable import searchable
from .strips import ASIDE, CELL, DOTS, TITLE, Box, Mark, Strip, Typesetter, Words

#: In points: the short and long side of the page, and the margins.
_SHORT, _LONG, _TOP, _BOTTOM = 595.0, 842.0, 48.0, 56.0
_WIDTH = 72 * TEXT_WIDTH
_LEFT = (_SHORT - _WIDTH) / 2
#: The contents stand in this many columns, this far apart.
_COLUMNS, _GUTTER = 3, 20.0
#: A picture may shrink to this share of its size, so as not to leave the end of a page empty.
_SMALLEST = 0.7


@dataclass
class _Page:
    wide: bool = False
    used: float = 0.0
    strips: list[tuple[float, Strip]] = field(default_factory=list)

    @property
    def size(self) -> tuple[float, float]:
        return (_LONG, _SHORT) if self.wide else (_SHORT, _LONG)

    def lacks(self, strips: list[Strip]) -> float:
        """How much too tall these strips are for what is left of the page."""
        return self.used + sum(strip.before + strip.height for strip in strips) - (self.size[1] - _TOP - _BOTTOM)

    def has_room(self, strips: list[Strip]) -> bool:
        return self.lacks(strips) <= 0

    def add(self, strip: Strip) -> None:
        if not self.strips and strip.header is not None:
            self.add(strip.header)
            strip = replace(strip, marks=[*strip.marks, *strip.resumed])
        if self.wide and not strip.wide:
            # A chapter's rule runs across the page.
            marks = [replace(mark, width=_LONG - 2 * _LEFT) if isinstance(mark, Box) else mark for mark in strip.marks]
            strip = replace(strip, marks=marks)
        top = self.used + (strip.before if self.strips else 0)
        self.strips.append((top, strip))
        self.used = top + strip.height


def write_pdf(document: Document, path: str, progress: Progress = silent) -> None:
    pictures = Pictures()
    pdf = pictures.put_into(_set(document, pictures.image, progress)) or _set(document, QImage.fromData, progress)
    # Qt says nothing when a disk is full, so Python writes the file.
    Path(path).write_bytes(pdf)


def _set(document: Document, image: Callable[[bytes], QImage], progress: Progress) -> bytes:
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(72 * DOTS)
    writer.setTitle(document.title)
    writer.setCreator(f"RockStrain {__version__}")
    setter = Typesetter(writer, _WIDTH)
    setter.image = image

    strips = [*setter.text(document.title, TITLE), *setter.text(document.subtitle, ASIDE)]
    strips += setter.title_block(document.title_block) if document.title_block else []
    strips += [strip for notice in document.notices for strip in setter.strips(Paragraph(notice, "notice"))]
    contents = Strip(12 * -(-len(document.chapters) // _COLUMNS), before=18)
    for done, block in enumerate(document.blocks):
        progress(0.2 * done / len(document.blocks))
        # The first chapter has the first page, so the contents follow it.
        strips += [contents] * (block in document.chapters[1:2]) + setter.strips(block)
    pages = _paginate(strips)
    contents.marks = _contents(setter, document, pages)

    painter = QPainter()
    try:
        for number, page in enumerate(pages, 1):
            progress(0.2 + 0.8 * number / len(pages))
            turn = QPageLayout.Orientation.Landscape if page.wide else QPageLayout.Orientation.Portrait
            writer.setPageLayout(QPageLayout(QPageSize(QPageSize.PageSizeId.A4), turn, QMarginsF()))
            if not (writer.newPage() if painter.isActive() else painter.begin(writer)):
                raise RockStrainError(tr("Qt could not start the PDF. Write the report as HTML instead."))
            painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
            for top, strip in page.strips:
                setter.paint(painter, strip.marks, _LEFT, _TOP + top)
            count = tr("Page {page} of {count}").format(page=number, count=len(pages))
            setter.paint(painter, _footer(setter, document.footer, count, page), _LEFT, page.size[1] - _BOTTOM + 14)
    finally:
        if painter.isActive():
            painter.end()
    return searchable(bytes(buffer.data()))


def _groups(strips: list[Strip], clinging: bool = True) -> Iterator[list[Strip]]:
    """Runs of strips that should share a page or, without those that only cling, that must."""
    start = 0
    for end, strip in enumerate(strips, 1):
        if not (strip.keep or (clinging and strip.clings)) or end == len(strips):
            yield strips[start:end]
            start = end


def _paginate(strips: list[Strip]) -> list[_Page]:
    """Pages on their side wait until the upright page before them is full."""
    pages: list[_Page] = [_Page()]
    waiting: list[_Page] = []
    after_wide = False

    def turn_page() -> None:
        pages.extend([*waiting, _Page()])
        waiting.clear()

    groups = deque(_groups(strips))
    while groups:
        group = groups.popleft()
        # Small print belongs to the picture before it.
        small = all(isinstance(mark, Words) and mark.style == ASIDE for strip in group for mark in strip.marks)
        wide = any(strip.wide for strip in group)
        waiting += [_Page(wide=True)] * wide
        after_wide = wide or (after_wide and small and waiting[-1].has_room(group))
        if not after_wide:
            if pages[-1].strips and not pages[-1].has_room(_shrunk(group, pages[-1].lacks(group))):
                if pages[-1].used < _LONG / 2 - _TOP and len(parts := list(_groups(group, clinging=False))) > 1:
                    groups.extendleft(reversed(parts))
                    continue
                turn_page()
            group = _shrunk(group, pages[-1].lacks(group))
        for strip in group:
            if not after_wide and pages[-1].strips and not pages[-1].has_room([strip]):
                turn_page()
            (waiting if after_wide else pages)[-1].add(strip)
    return pages + waiting


def _shrunk(group: list[Strip], excess: float) -> list[Strip]:
    """The strips with their pictures made smaller by this height, if that leaves them readable."""
    pictures = [strip for strip in group if strip.picture]
    scale = 1 - (excess + 0.01) / sum(strip.height for strip in pictures) if pictures else 0
    if not _SMALLEST <= scale < 1:
        return group

    def smaller(strip: Strip) -> Strip:
        boxes = [box for box in strip.marks if isinstance(box, Box)]
        marks: list[Mark] = [
            replace(box, x=(1 - scale) * box.width / 2, width=scale * box.width, height=scale * box.height)
            for box in boxes
        ]
        return replace(strip, height=scale * strip.height, marks=marks)

    return [smaller(strip) if strip.picture else strip for strip in group]


def _contents(setter: Typesetter, document: Document, pages: list[_Page]) -> list[Mark]:
    numbers = {strip.anchor: str(number) for number, page in enumerate(pages, 1) for _, strip in page.strips}
    rows, width = -(-len(document.chapters) // _COLUMNS), (_WIDTH + _GUTTER) / _COLUMNS - _GUTTER
    marks: list[Mark] = []
    for place, chapter in enumerate(document.chapters):
        x, y, number = place // rows * (width + _GUTTER), place % rows * 12, numbers[chapter.anchor]
        marks += [Words(x, y, chapter.text, CELL), Words(x + width - setter.measure(number, CELL), y, number, CELL)]
        marks.append(Box(x, y + 11.4, width, 0.3, "#e2e2e2"))
    return marks


def _footer(setter: Typesetter, text: str, count: str, page: _Page) -> list[Mark]:
    width = page.size[0] - 2 * _LEFT
    number = Words(width - setter.measure(count, ASIDE), 3, count, ASIDE)
    first, *rest = setter.wrap(text, ASIDE, number.x - 30)
    return [Box(0, 0, width, 0.4, "#bbbbbb"), replace(number, x=0, text=first + "…" * bool(rest)), number]
