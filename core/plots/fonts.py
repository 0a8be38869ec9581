"""Japanese text in plots. Fonts are set text by text, as matplotlib's settings are shared with other plugins."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from pathlib import Path

import matplotlib
from matplotlib import font_manager
from matplotlib.patheffects import Normal
from matplotlib.text import Text

#: Families with kana and kanji, best first: those of Linux, Windows and macOS, then the last resorts.
JAPANESE_FAMILIES = (
    *("Noto Sans CJK JP", "Noto Sans JP", "Source Han Sans JP", "Source Han Sans"),
    *("Meiryo", "Yu Gothic", "BIZ UDPGothic", "BIZ UDGothic", "MS PGothic", "MS Gothic"),
    *("Hiragino Sans", "Hiragino Kaku Gothic ProN", "Hiragino Kaku Gothic Pro", "Hiragino Maru Gothic Pro", "YuGothic"),
    *("IPAexGothic", "IPAPGothic", "IPAGothic", "TakaoPGothic", "TakaoGothic", "VL PGothic", "VL Gothic"),
    *("Arial Unicode MS", "Noto Serif CJK JP", "Noto Sans CJK SC", "WenQuanYi Zen Hei", "Microsoft YaHei"),
)
#: How their files' names start, for a font that was installed after matplotlib made its list.
_FILES = (
    *("notosanscjk-regular", "notosanscjkjp-regular", "notosansjp-regular", "sourcehansans-regular"),
    *("meiryo.", "yugothm.", "yugothr.", "msgothic.", "ヒラギノ角ゴシック w3"),
    *("ipaexg.", "ipagp.", "ipag.", "takaopgothic", "vl-pgothic", "arial unicode"),
)
#: Kanji, kana, their punctuation, circled numbers, and full-width and half-width forms.
_JAPANESE = re.compile("[\u2460-\u24ff\u2e80-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\U00020000-\U0003ffff]")
_MATHEMATICS = re.compile(r"(?<!\\)\$")
_VERSION = tuple(int(part) for part in re.findall(r"\d+", matplotlib.__version__)[:2])
#: From the first, a PDF can hold any font; from the second, a missing glyph is taken from the next family.
_ANY_FONT_IN_PDF, _FALLS_BACK = (3, 4), (3, 6)


def has_japanese(text: str) -> bool:
    """Whether the text needs a Japanese font.

    >>> has_japanese("泥岩"), has_japanese("ε0/εr at 20 °C")
    (True, False)
    """
    return _JAPANESE.search(text) is not None


@lru_cache(maxsize=1)
def _japanese_font() -> tuple[str | None, str | None]:
    """The family of the best Japanese font that matplotlib lists, or else the file of one that it does not."""
    listed = {font.name for font in font_manager.fontManager.ttflist if font.name in JAPANESE_FAMILIES}
    for family in sorted(listed, key=JAPANESE_FAMILIES.index):
        if any(font.name == family and Path(font.fname).is_file() for font in font_manager.fontManager.ttflist):
            return family, None
    names = {unicodedata.normalize("NFC", Path(path).name).lower(): path for path in font_manager.findSystemFonts()}
    return None, next((path for start in _FILES for name, path in names.items() if name.startswith(start)), None)


def fit_font(text: Text) -> None:
    """Give a text that holds Japanese a font for it, if the system has one. Any other text stays as it is."""
    if not has_japanese(text.get_text()):
        return
    family, path = _japanese_font()
    font = text.get_fontproperties().copy()
    if family is not None and family not in font.get_family():
        # Mathematics takes all its letters from the first family.
        last = _VERSION >= _FALLS_BACK and not _MATHEMATICS.search(text.get_text())
        font.set_family([*font.get_family(), family] if last else [family, *font.get_family()])
    elif path is not None and font.get_file() != path:
        font.set_file(path)
    else:
        return
    text.set_fontproperties(font)
    if _VERSION < _ANY_FONT_IN_PDF and not text.get_path_effects():
        # With any effect, letters are drawn as outlines.
        text.set_path_effects([Normal()])
