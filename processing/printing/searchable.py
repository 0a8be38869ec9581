"""Making the text of Qt's PDFs come out as it went in, when it is searched or copied.

Where characters share a glyph, Qt records the lowest code. That turns common kanji such as 山 and 土 into the
dictionary radicals that look like them, and spaces into tabs.
"""

from __future__ import annotations

import re
import unicodedata

_KANGXI = {code: unicodedata.normalize("NFKC", chr(code)) for code in range(0x2F00, 0x2FD6)}
#: Further radicals and marks that share a glyph with a Japanese character, and that Unicode does not equate with it.
_OTHERS = dict(zip(map(ord, "\t‧⺎⺐⺒⺓⺔⺙⺛⺠⻄⻑⻘⻨⻩⻫⻭⻯⻲⼾"), " ・兀尢巳幺彑攵旡民西長青麦黄斉歯竜亀戸"))
_MEANT = {b"<%04X>" % code: b"<%04X>" % ord(meant) for code, meant in {**_KANGXI, **_OTHERS}.items()}
#: A line of a font's table from glyphs to characters, which Qt does not compress.
_CHARACTERS = re.compile(rb"(?<=\n<[0-9A-F]{4}> <[0-9A-F]{4}> )\[[<>0-9A-F ]+\]")


def searchable(pdf: bytes) -> bytes:
    """The file with those codes put right. Its length, and so every offset in it, stays the same."""

    def mend(line: re.Match[bytes]) -> bytes:
        return re.sub(rb"<[0-9A-F]{4}>", lambda code: _MEANT.get(code[0], code[0]), line[0])

    return _CHARACTERS.sub(mend, pdf)
