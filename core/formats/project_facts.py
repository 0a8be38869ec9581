"""What a site's files say of the job: its name, its client and where it is."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import astuple, dataclass
from pathlib import Path

from ..errors import InputError
from .ags import parse_ags
from .text import read_text
from .xml_tree import read_xml

_GROUP = re.compile(r'^[ \t]*"?(?:\*\*\??|GROUP"? *[,;\t|] *"?)(\w+)', re.MULTILINE | re.IGNORECASE)
#: So many files of each kind are asked.
_SAMPLE = 20


@dataclass(frozen=True)
class ProjectFacts:
    """Each is empty where no file states it."""

    name: str = ""
    client: str = ""
    place: str = ""


def read_facts(ags: Sequence[Path], xml: Sequence[Path] = (), encoding: str = "") -> ProjectFacts:
    """What most of the files state, and of two that tie the shorter. The import reports a file that cannot be read."""
    found = []
    for path in (*ags[:_SAMPLE], *xml[:_SAMPLE]):
        with suppress(InputError):
            found.append(_from_xml(path) if path in xml else ags_facts(read_text(path, encoding).text))
    votes = [Counter(filter(None, texts)) for texts in zip(*map(astuple, found))]
    return ProjectFacts(*(max(own, key=lambda text: (own[text], -len(text)), default="") for own in votes))


def ags_facts(text: str) -> ProjectFacts:
    """Only the group PROJ is parsed.

    >>> ags_facts('"**PROJ"\\n"*PROJ_ID","*PROJ_CLNT"\\n"J7"," Roads Ltd"\\n\\n"**HOLE"')
    ProjectFacts(name='J7', client='Roads Ltd', place='')
    """
    groups = _GROUP.finditer(text)
    start = next((group.start() for group in groups if group[1].upper() == "PROJ"), None)
    if start is None:
        return ProjectFacts()
    end = next((group.start() for group in groups), len(text))
    group = parse_ags(text[start:end], "PROJ").group("PROJ")
    headings = (("PROJ_NAME", "PROJ_ID"), ("PROJ_CLNT",), ("PROJ_LOC",))
    return ProjectFacts(*(" ".join(next(filter(None, group.texts(*own)), "").split()) for own in headings))


def _from_xml(path: Path) -> ProjectFacts:
    root = read_xml(path)
    name = root.value("事業工事名") or root.value("調査名")
    return ProjectFacts(name, root.value("発注機関名称"), root.value("調査位置住所"))
