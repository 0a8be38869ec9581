"""From a file's bytes to text: the one place that knows about encodings."""

from __future__ import annotations

import codecs
import re
from dataclasses import dataclass
from pathlib import Path

from ..errors import InputError
from ..i18n import tr

#: About 50 times the AGS file of a large investigation, and still within a laptop's memory once it is parsed.
MAX_FILE_BYTES = 200_000_000
#: Exports of fixed width leave an empty byte here and there. A binary file has more than this share of them.
_MOST_NULS = 0.02
#: UTF-32's marks come first, as one of them starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
#: What Western text hardly holds, and Japanese misread as Western is full of.
_ODD_IN_WESTERN = re.compile(r"[^\x00-\x7fÀ-ÿœŒ°²³µ±½¼¾£€§©®«»‘’“”–—…·\xa0]|[‘’“”–—][^\x00-\x7f]")
#: The reverse: a lone half-width kana, a private character, or a lone kanji that touches a Latin letter.
_ODD_IN_JAPANESE = re.compile(
    r"(?<![｡-ﾟ])[｡-ﾟ](?![｡-ﾟ])|[\x80\ue000-\uf8ff]|(?<=[A-Za-z])[一-鿿]|(?<![^\x00-\x7f])[一-鿿](?![^\x00-\x7f])"
)


@dataclass(frozen=True)
class Text:
    """A file's text with ``\\n`` line ends. ``note`` is for the user when the encoding had to be inferred."""

    text: str
    encoding: str
    note: str = ""


def check_size(name: str, size: int) -> None:
    if size > MAX_FILE_BYTES:
        text = tr("{file} holds {size:.0f} MB, and the limit is {limit:.0f} MB. Split it into smaller files.")
        raise InputError(text.format(file=name, size=size / 1e6, limit=MAX_FILE_BYTES / 1e6))


def read_bytes(path: str | Path) -> bytes:
    """A whole file, or an ``InputError`` if it is missing, unreadable or too large."""
    path = Path(path)
    try:
        if not path.is_file():
            raise InputError(tr("There is no file {file}. Check the path.").format(file=path))
        check_size(path.name, path.stat().st_size)
        return path.read_bytes()
    except OSError as error:
        text = tr("{file} cannot be read: {cause}. Check that you may read it and that no other program holds it.")
        raise InputError(text.format(file=path.name, cause=error.strerror)) from None


def read_text(path: str | Path, encoding: str = "") -> Text:
    return decode(read_bytes(path), Path(path).name, encoding)


def decode(data: bytes, name: str, encoding: str = "") -> Text:
    """Decode by the byte-order mark, else as UTF-8, else as ``encoding`` or the likelier of cp932 and cp1252.

    Text that is valid UTF-8 is almost never anything else, so it outranks a declared encoding.

    >>> [decode(word.encode(page), "a.csv").text for word, page in [("圧力", "cp932"), ("Déplacé", "cp1252")]]
    ['圧力', 'Déplacé']
    """
    chosen = next((codec for mark, codec in _MARKS if data.startswith(mark)), "") or _unmarked_utf16(data)
    text, note = _try(data, chosen or "utf-8"), ""
    if text is None and encoding and not chosen:
        chosen = encoding
        text = _try(data, encoding)
    elif text is None and chosen in ("", "utf-8-sig"):
        chosen, text = _code_page(data.removeprefix(codecs.BOM_UTF8))
        note = tr("{file} is not UTF-8 and was read as {encoding}. If names look wrong, choose its encoding.")
    if text is None:
        problem = tr("{file} is not valid {encoding} text. Choose its encoding, or save it as UTF-8.")
        raise InputError(problem.format(file=name, encoding=chosen))
    text = text.rstrip("\x00\x1a")
    if "\x00" in text and text.count("\x00") > _MOST_NULS * len(text):
        raise InputError(tr("{file} is not a text file. Save it as CSV or as a spreadsheet.").format(file=name))
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\ufeff", "").replace("\x00", "")
    return Text(text, chosen or "utf-8", note.format(file=name, encoding=chosen))


def _try(data: bytes, encoding: str) -> str | None:
    try:
        return data.decode(encoding)
    except (ValueError, LookupError):
        return None


def _unmarked_utf16(data: bytes) -> str:
    """Digits and commas leave every other byte of UTF-16 empty."""
    start = data[:4000]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 and min(even, odd) < max(even, odd) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _code_page(data: bytes) -> tuple[str, str]:
    parts = re.split("([\udc80-\udcff])", data.decode("utf-8", errors="surrogateescape"))
    # A few letters pasted into UTF-8 from another program. No code page makes so much valid UTF-8 by chance.
    if sum(len(re.findall(r"[^\x00-\x7f]", part)) for part in parts[::2]) >= 4 * len(parts[1::2]):
        parts[1::2] = [bytes([ord(stray) - 0xDC00]).decode("cp1252", errors="replace") for stray in parts[1::2]]
        return "utf-8 + cp1252", "".join(parts)
    western, japanese = data.decode("cp1252", errors="replace"), _try(data, "cp932")
    if japanese is None:
        return "cp1252", western
    # cp1252 leaves five bytes without a meaning.
    if "\ufffd" in western or len(_ODD_IN_JAPANESE.findall(japanese)) < len(_ODD_IN_WESTERN.findall(western)):
        return "cp932", japanese
    return "cp1252", western
