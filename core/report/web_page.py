"""A document as one HTML file, with no script and nothing to fetch."""

from __future__ import annotations

import base64
import html

from ..colours import BLUE, INK, ORANGE
from .document import Block, Bullets, Cell, Document, Grid, Heading, Paragraph, Picture, printable

_POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'"
_STYLE = f"""
body {{ max-width: 60rem; margin: 2.5rem auto; padding: 0 1.2rem; color: {INK}; background: white;
  font: 15px/1.5 "Segoe UI", "Helvetica Neue", "Noto Sans", Arial, "Noto Sans CJK JP", "Hiragino Sans", Meiryo,
  sans-serif; overflow-wrap: break-word }}
h1 {{ font-size: 1.9rem; line-height: 1.2; margin: 0 0 .3rem }}
h2 {{ color: {BLUE}; border-bottom: 2px solid; margin: 2.4rem 0 .8rem; font-size: 1.4rem }}
h3 {{ margin: 1.6rem 0 .5rem; font-size: 1.08rem }}
h2, h3 {{ break-after: avoid }}
p, li, td {{ white-space: pre-line }}
p, ul {{ margin: .55rem 0 }}
a {{ color: {BLUE}; text-decoration: none }}
nav a {{ margin-right: 1.2rem; display: inline-block }}
.aside, figcaption, footer {{ color: #666; font-size: .87rem }}
.notice {{ background: #fdf5e2; border-left: 4px solid {ORANGE}; padding: .5rem .8rem }}
.grid {{ overflow-x: auto; margin: .7rem 0 }}
table {{ border-collapse: collapse; width: 100%; font-size: .87rem; font-variant-numeric: tabular-nums }}
th, td {{ padding: .25rem .5rem; text-align: left; vertical-align: top; border-bottom: 1px solid #ddd }}
th {{ background: #eef3f7; vertical-align: bottom; word-break: keep-all }}
tr, figure, section {{ break-inside: avoid }}
.r {{ text-align: right }}
td.r {{ white-space: pre }}
td:empty::after {{ content: "\\a0" }}
td i {{ display: inline-block; width: .7em; height: .7em; margin-right: .45em; print-color-adjust: exact }}
figure {{ margin: 1rem 0 }}
img {{ display: block; width: 100%; max-width: 50rem; height: auto }}
img.wide {{ max-width: none }}
section, footer {{ border-top: 1px solid #bbb; margin-top: 2rem }}
@page {{ size: A4; margin: 18mm }}
@media print {{ body {{ font-size: 10pt; margin: 0 }} table {{ font-size: 8pt }} nav {{ display: none }} }}
"""


def to_html(document: Document) -> str:
    contents = "".join(f'<a href="#{item.anchor}">{_text(item.text)}</a>' for item in document.chapters)
    lines = [
        f'<!DOCTYPE html>\n<html lang="{document.language}">\n<head>\n<meta charset="utf-8">',
        f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        f"<title>{_text(document.title)}</title>\n<style>{_STYLE}</style>\n</head>\n<body>",
        f"<h1>{_text(document.title)}</h1>",
        _block(Paragraph(document.subtitle, "aside")),
        *([_block(document.title_block)] if document.title_block else []),
        *(_block(Paragraph(notice, "notice")) for notice in document.notices),
        f"<nav>{contents}</nav>",
        *map(_block, document.blocks),
        f"<footer><p>{_text(document.footer)}</p></footer>\n</body>\n</html>\n",
    ]
    return "\n".join(lines)


def _text(text: str) -> str:
    return html.escape(printable(text))


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        anchor = f' id="{block.anchor}"' if block.anchor else ""
        return f"<h{block.level + 1}{anchor}>{_text(block.text)}</h{block.level + 1}>"
    if isinstance(block, Paragraph):
        return f'<p class="{block.tone}">{_text(block.text)}</p>'
    if isinstance(block, Bullets):
        return "<ul>" + "".join(f"<li>{_text(item)}</li>" for item in block.items) + "</ul>"
    if isinstance(block, Grid):
        return _grid(block)
    if isinstance(block, Picture):
        size = f'width="{96 * block.width:.0f}" height="{96 * block.height:.0f}"' + ' class="wide"' * block.wide
        data, caption = base64.b64encode(block.png).decode("ascii"), _text(block.caption)
        image = f'<img alt="{caption}" {size} src="data:image/png;base64,{data}">'
        return f"<figure>{image}<figcaption>{caption}</figcaption></figure>"
    return "\n".join(["<section>", *map(_block, block.blocks), "</section>"])


def _grid(grid: Grid) -> str:
    def row(tag: str, cells: list[Cell]) -> str:
        starts = [f'<{tag} class="r">' if side == "r" else f"<{tag}>" for side in grid.align]
        return "<tr>" + "".join(f"{start}{_cell(cell)}</{tag}>" for start, cell in zip(starts, cells)) + "</tr>\n"

    head = row("th", [Cell(text) for text in grid.headings])
    body = "".join(row("td", cells) for cells in grid.cells())
    return f'<div class="grid"><table><thead>{head}</thead><tbody>\n{body}</tbody></table></div>'


def _cell(cell: Cell) -> str:
    text = f'<a href="#{cell.link}">{_text(cell.text)}</a>' if cell.link else _text(cell.text)
    return f'<i style="background:{cell.colour}"></i>{text}' if cell.colour else text
