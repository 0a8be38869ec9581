"""The main soil or rock in one text of a log."""

from __future__ import annotations

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from ..tables.site import ROCK, SOIL
from .materials import MADE_GROUND, ROCKS, WORDS


class Kind(NamedTuple):
    """A rock that has rotted to soil keeps its name."""

    material: str
    ground: str


@cache
def kind_of(material: str) -> Kind:
    return Kind(material, ROCK if material in ROCKS else SOIL)


_BRACKETS = re.compile(r"\([^()]*\)?|\[[^\[\]]*\]")
_SENTENCE = re.compile(r"(?:[^.;:\n^]+|\.(?=\d))+")
_TOKEN = re.compile(r"[A-Za-z]+|[,/&]")
_MADE = re.compile(r"\bmade[ -]?grou", re.IGNORECASE)
#: What follows these words is a minor part of the stratum, or no part of it.
_ASIDE = frozenset(
    {"with", "containing", "including", "due", "by", "recovered", "composed", "locally", "occasional", "rare", "over"}
)
#: A name before one of these is that of a minor part.
_MINOR = frozenset({"bands", "partings", "lenses", "laminae", "veins", "infill", "infilled", "filled", "matrix"})
_MINOR |= {"size", "sized", "rich", "bearing", "pockets", "nodules", "grade"}
#: A rock before one of these is loose.
_LOOSE = {"fragments": "gravel", "clasts": "gravel", "debris": "talus", "head": "talus", "blocks": "boulders"}
#: Beds whose names are often all that a log gives for lost core.
_BEDS = {"thanet": "sand", "lambeth": "soil", "harwich": "soil", "upnor": "soil", "deposits": "soil", "head": "soil"}
_NO_SOIL = re.compile(r"\brock ?head\b|\bcoal measures\b", re.IGNORECASE)
_PARTLY = r"(?:locally|occasionally|partly|partially|rarely|in places|to|with|of|along|and)"
_ROTTEN = re.compile(
    rf"(\b{_PARTLY} )?\b(?:structureless|(?:completely|totally|fully|extremely)[ -](?:weathered|decomposed)"
    r"|highly decomposed|residual soil|saproliti?[ec]|grade (?:d[mc]|vi?)\b|unlithified|uncemented)",
    re.IGNORECASE,
)
#: Every phrase for rotten rock has one of these, and looking for them first is far quicker.
_ROTTEN_STEMS: tuple[str, ...] = (
    "structureless",
    "completely",
    "totally",
    "fully",
    "extremely weath",
    "extremely-",
    "decomposed",
)
_ROTTEN_STEMS += ("residual", "saprol", "grade", "unlithified", "uncemented", "soft", "firm", "stiff")
_ROTTEN_IN_PART = re.compile(r"(?:highly to completely|completely to highly) (?:weathered|decomposed)", re.IGNORECASE)
_ALONG = re.compile(r"discontinuit|\bjoints?\b|\bfractures?\b|\bfrom \d|\bat \d|\bbetween \d", re.IGNORECASE)
_STRENGTH = re.compile(r"(?<!extremely )(?<!very )\bweak\b|\bstrong\b", re.IGNORECASE)
#: Only a rock is called weak or strong, so a name in capitals after those words is a rock's.
_ROCK_STRENGTH = re.compile(r"\s*(?:(?:very|extremely|moderately|medium) )?(?:weak|strong)\b", re.IGNORECASE)
_UNLISTED_ROCK = re.compile(f"(?i:{_ROCK_STRENGTH.pattern})[^.]*\\b[A-Z]{{4}}")
_MINOR_BEDS = re.compile(r"\b(?:interbeds|beds|bands|laminae|seams|zones|pockets) of\b", re.IGNORECASE)
_AS_CLAY = re.compile(r"(?:recovered as|weathered to) (?:an? )?(?:very )?(?:soft|firm|stiff)\b", re.IGNORECASE)

_KANJI = re.compile("[ぁ-鿿]")
_JAPANESE_WORDS = "|".join(sorted((word for word in WORDS if _KANJI.search(word)), key=len, reverse=True))
_JAPANESE = re.compile(f"({_JAPANESE_WORDS})(質|混|まじ|交じ|状|化|分|を[含挟伴]|の薄層|が[混点介])?")
_JAPANESE_ROTTEN = re.compile("強風化|完全風化|極風化|土砂[状化]|粘土[状化]|[マま][サさ][状化]|真砂[状化]|未固結")
_JAPANESE_PARTLY = re.compile("一部|部分的|所々|局所|亀裂|割れ目|沿い")


def read_kind(text: str) -> Kind | None:
    """What a description or a name says outside its brackets, or None.

    >>> read_kind("Dense GRAVEL of sandstone"), read_kind("Weak SANDSTONE recovered as gravel").ground
    (Kind(material='gravel', ground='soil'), 'rock')
    >>> read_kind("Structureless CHALK"), read_kind("礫混じり砂岩").material
    (Kind(material='chalk', ground='soil'), 'sandstone')
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text)
        if _KANJI.search(text) and (found := _japanese(text)):
            return found
    # Patterns that ignore case are slow on long descriptions, so each waits for a plain search.
    lower, plain = text.lower(), _BRACKETS.sub(" ", text) if "(" in text or "[" in text else text
    if "made" in lower and _MADE.search(text):
        return kind_of(MADE_GROUND)
    material = _english(_NO_SOIL.sub("ROCK", plain) if "head" in lower or "measures" in lower else plain)
    if material is None:
        return None
    return Kind(material, SOIL) if material in ROCKS and is_rotten(text) else kind_of(material)


def read_brackets(text: str) -> Kind | None:
    """What the first bracket that names a material says: the driller's words, or the formation."""
    if "(" not in text and "[" not in text and text.isascii():
        return None
    inner = (match[0][1:].rstrip(")]") for match in _BRACKETS.finditer(unicodedata.normalize("NFKC", text)))
    return next(filter(None, map(read_kind, inner)), None)


def is_rotten(text: str) -> bool:
    """Whether an English text says that the whole of a rock, and not only its joints, behaves as soil."""
    lower = text.lower()
    if not any(stem in lower for stem in _ROTTEN_STEMS):
        return False
    text = _ALONG.split(text, maxsplit=1)[0]
    # Beside a strong rock, what has rotted is one of its minor beds.
    whole = _MINOR_BEDS.split(text)[0] if _STRENGTH.search(text) else text
    if any(match[1] is None for match in _ROTTEN.finditer(whole)):
        return True
    return bool(_ROTTEN_IN_PART.search(text) or _AS_CLAY.search(text)) and not _STRENGTH.search(text)


def _material(word: str) -> str | None:
    word = word.lower()
    return WORDS.get(word) or (WORDS.get(word[:-1]) if word[-1] == "s" else None)


def _english(text: str) -> str | None:
    """BS 5930 writes the main material in capitals. Without them, it ends the first phrase that names any."""
    if not text.isupper():
        for sentence in (match[0] for match in _SENTENCE.finditer(text)):
            words = _TOKEN.findall(sentence)
            for start, word in enumerate(words):
                if word == "ASH" and _ROCK_STRENGTH.match(sentence):
                    return "tuff"
                if word.isupper() and (own := _material(word)):
                    # "gravel of SANDSTONE" is gravel, whichever word has the capitals.
                    holder = _phrase(words[:start]) if own in ROCKS and "of" in words[:start] else None
                    return holder if holder in ("gravel", "cobbles", "boulders") else _phrase(words[start:]) or own
        if _UNLISTED_ROCK.match(text):
            return "rock"
    phrases = [_TOKEN.findall(sentence) for sentence in _SENTENCE.findall(_ALONG.split(text, maxsplit=1)[0] or text)]
    named = next(filter(None, map(_phrase, phrases)), None)
    return named or next((_BEDS[word.lower()] for words in phrases for word in words if word.lower() in _BEDS), None)


def _phrase(words: list[str]) -> str | None:
    """The last of the first nouns, as in "sandstone boulders". Of a soil and a rock side by side, the soil."""
    found, joined = None, False
    for word, following in zip(words, [*words[1:], ""]):
        low = word.lower()
        material = None if following.lower() in _MINOR and not word.isupper() else _material(word)
        if found is None:
            if low in _ASIDE and not (low == "recovered" and word is words[0]):
                return None
            found = material
        elif low in ("and", "or", "/", "&"):
            joined = True
        elif material is None:
            return _LOOSE.get(low, found) if found in ROCKS and not joined else found
        elif joined:
            found = material if found in ROCKS and material not in ROCKS else found
        elif material not in ("soil", "rock") or (material == "soil" and found in ROCKS):
            found = material
    return found


def _japanese(text: str) -> Kind | None:
    """The main material ends the first clause that names any: 砂質泥岩 is a mudstone, and 泥岩礫 a gravel."""
    for clause in re.split(r"[。、,\n]", _BRACKETS.sub(" ", text)):
        matches = list(_JAPANESE.finditer(clause))
        named = [WORDS[match[1]] for match in matches if not match[2]]
        if not named:
            continue
        if cover := next((name for name in named if name in (MADE_GROUND, "talus")), None):
            # 岩片混じり粘土 is a clay, but 崖錐堆積物 and 盛土・砂 are what they start with.
            return kind_of(cover if cover == MADE_GROUND or named[-1] in ("soil", cover, *ROCKS) else named[-1])
        last = kind_of(named[-1])
        # Of a soil and a rock in alternate beds, the soil governs.
        soils = [name for name in named if name not in ROCKS]
        if last.ground == ROCK and soils and re.search("互層|[・/~〜]", clause):
            return kind_of(soils[-1])
        specific = [name for name in named if name not in ("soil", "rock") and kind_of(name).ground == last.ground]
        parts = re.split(r"[。\n]", text)
        rotten = any(_JAPANESE_ROTTEN.search(part) and not _JAPANESE_PARTLY.search(part) for part in parts)
        return Kind(specific[-1] if specific else last.material, SOIL if rotten else last.ground)
    return None
