"""The manual as web pages for the ZIP: each page of docs/, and one for each algorithm's Help button.

It knows as much Markdown as docs/ uses, and needs only the standard library, like the rest of the ZIP's build.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape
from pathlib import Path

DOCS = Path(__file__).resolve().parents[1] / "docs"
#: The pages for users, in the order of the menu.
PAGES = ("tutorial", "algorithms", "formats", "methods", "outputs", "fields", "python", "validation", "performance")
STYLE = (
    "body{font:16px/1.5 sans-serif;max-width:56em;margin:1em auto;padding:0 1em;color:#222;background:#fff}"
    "nav{border-bottom:1px solid #ccc;padding-bottom:.5em}nav a{margin-right:1em}img{max-width:100%}"
    "table{border-collapse:collapse;margin:1em 0}td,th{border:1px solid #ccc;padding:.3em .6em;text-align:left;"
    "vertical-align:top}code,pre{background:#f3f3f3}pre{padding:.6em;overflow-x:auto}"
)
_INLINE = re.compile(
    r"`(?P<code>[^`]+)`|(?P<tag><img [^>]*>)|(?P<image>!?)\[(?P<text>[^\]]*)\]\((?P<target>[^)\s]+)\)"
    r"|\*\*(?P<bold>.+?)\*\*|(?<![\w*/])\*(?P<slanted>[^\W\d][^*]*?)(?<!\s)\*(?![\w*])"
)
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)


def manual_files(docs: Path = DOCS) -> dict[str, bytes]:
    """By their path in the manual's folder."""
    texts = {name: (docs / f"{name}.md").read_text(encoding="utf-8") for name in PAGES}
    # Windows drops the part of a file's address after '#', so each algorithm needs a page.
    for section in texts["algorithms"].split("\n## ")[1:]:
        texts[section.partition("\n")[0]] = "# " + section.replace("](#", "](algorithms.md#")
    files = {f"{name}.html": page(name, text).encode() for name, text in texts.items()}
    shown = {path for text in texts.values() for path in re.findall(r"images/[\w-]+\.png", text)}
    return {**files, **{path: (docs / path).read_bytes() for path in shown}}


def page(name: str, text: str) -> str:
    menu = "".join(f'<a href="{other}.html">{other.capitalize()}</a> ' for other in PAGES)
    head = f'<meta charset="utf-8"><title>RockStrain: {name}</title><style>{STYLE}</style>'
    body = "\n".join(_blocks(text))
    return f'<!DOCTYPE html>\n<html lang="en"><head>{head}</head><body><nav>{menu}</nav>\n{body}\n</body></html>\n'


def _blocks(text: str) -> Iterator[str]:
    for fenced, part in enumerate(re.split(r"^```.*\n?", text, flags=re.MULTILINE)):
        if fenced % 2:
            yield f"<pre>{escape(part)}</pre>"
        else:
            part = re.sub(r"^(#+ .*)$", r"\n\1\n", part, flags=re.MULTILINE)
            yield from (_block(block.strip("\n")) for block in re.split(r"\n\s*\n", part) if block.strip())


def _block(text: str) -> str:
    if text.startswith("    "):
        return f"<pre>{escape(re.sub('(?m)^    ', '', text))}</pre>"
    if heading := re.fullmatch(r"(#+) (.*)", text):
        level, anchor = len(heading[1]), re.sub(r"[^\w -]", "", heading[2].lower()).replace(" ", "-")
        return f'<h{level} id="{anchor}">{_inline(heading[2])}</h{level}>'
    if text.startswith("|"):
        head, _, *rows = text.split("\n")
        return f"<table>{_row(head, 'th')}{''.join(_row(row, 'td') for row in rows)}</table>"
    opening, *items = _ITEM.split(text)
    kind = "ul" if text[len(opening) :].startswith("-") else "ol"
    listed = f"<{kind}>{''.join(f'<li>{_inline(item)}</li>' for item in items)}</{kind}>"
    return f"<p>{_inline(opening)}</p>" * bool(opening) + listed * bool(items)


def _row(line: str, tag: str) -> str:
    cells = [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1]]
    return f"<tr>{''.join(f'<{tag}>{_inline(cell)}</{tag}>' for cell in cells)}</tr>\n"


def _inline(text: str) -> str:
    parts, done = [], 0
    for match in _INLINE.finditer(text):
        parts += [escape(text[done : match.start()]), _marked(match)]
        done = match.end()
    return "".join([*parts, escape(text[done:])])


def _marked(match: re.Match[str]) -> str:
    if match["code"]:
        return f"<code>{escape(match['code'])}</code>"
    if match["tag"]:
        return match["tag"]
    if match["bold"] or match["slanted"]:
        return f"<b>{_inline(match['bold'])}</b>" if match["bold"] else f"<i>{_inline(match['slanted'])}</i>"
    if match["image"]:
        return f'<img src="{escape(match["target"])}" alt="{escape(match["text"])}">'
    target = re.sub(rf"^({'|'.join(PAGES)})\.md", r"\1.html", match["target"])
    # The files for developers are not in the ZIP.
    if not re.match(r"#|https?:|\w+\.html", target):
        return _inline(match["text"])
    return f'<a href="{escape(target)}">{_inline(match["text"])}</a>'
