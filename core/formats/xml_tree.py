"""XML as a tree with line numbers. No entity is expanded, and nothing outside the file is opened."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from xml.parsers import expat

from ..errors import InputError
from ..i18n import tr
from .text import decode, read_bytes

_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>", re.IGNORECASE)
_ENCODING = re.compile(rb"""encoding\s*=\s*["']([\w-]+)""")
#: Shift_JIS means Windows' wider cp932 in practice. A file that claims UTF and is not has its encoding worked out.
_LOOSELY_NAMED = re.compile("utf|.*jis|windows-31j", re.IGNORECASE)


@dataclass
class Element:
    tag: str
    line: int
    text: list[str] = field(default_factory=list)
    children: list[Element] = field(default_factory=list)

    def all(self, *tags: str) -> Iterator[Element]:
        """The elements with these tags at any depth, in the file's order."""
        waiting = self.children[::-1]
        while waiting:
            element = waiting.pop()
            waiting += element.children[::-1]
            if element.tag in tags:
                yield element

    def value(self, *tags: str) -> str:
        """The text of the first element with one of these tags, or ""."""
        return next(("".join(element.text).strip() for element in self.all(*tags)), "")


def read_xml(path: Path) -> Element:
    """A file's root. Files often declare one encoding and are saved in another, so their bytes decide."""
    data = read_bytes(path)
    declared = _ENCODING.search(data[:200])
    encoding = declared[1].decode() if declared else ""
    if _LOOSELY_NAMED.match(encoding):
        encoding = "" if encoding.lower().startswith("utf") else "cp932"
    text = decode(data, path.name, encoding).text
    return parse_xml(_DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), text, count=1))


def parse_xml(text: str) -> Element:
    """
    >>> parse_xml("<a><b> 1 </b></a>").value("b")
    '1'
    """
    parser, path = expat.ParserCreate(), [Element("", 0)]

    def start(tag: str, attributes: object) -> None:
        path[-1].children.append(Element(tag, parser.CurrentLineNumber))
        path.append(path[-1].children[-1])

    def refuse(*declaration: object) -> None:
        raise InputError(tr("The file declares XML entities, which are never expanded. Remove the ENTITY lines."))

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda tag: path.pop()
    parser.CharacterDataHandler = lambda data: path[-1].text.append(data)
    parser.SkippedEntityHandler = lambda name, is_parameter: path[-1].text.append(f"&{name};")
    parser.EntityDeclHandler = refuse
    try:
        parser.Parse(text, True)
    except expat.ExpatError as error:
        problem = tr("The XML is broken at line {line}: {cause}. Export the file again.")
        raise InputError(problem.format(line=error.lineno, cause=expat.ErrorString(error.code))) from None
    return path[0].children[0]
