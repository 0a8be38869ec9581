"""Translation without Qt: the plugin hands in Qt's translator, and notebooks stay in English.

Pass ``tr`` and ``mark`` a literal, and fill named places afterwards: ``tr("Hole {hole}").format(hole=name)``.
"""

from typing import Callable

_translate: Callable[[str], str] = str


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def tr(text: str) -> str:
    """The text in the user's language."""
    return _translate(text)


def mark(text: str) -> str:
    """Mark a constant for the translation catalogue; ``tr`` translates it where it is shown."""
    return text


def translation_note() -> str:
    """Who made the translation in use, for the reader of a help text or a report. Empty in English."""
    note = mark("This text was translated from English by a language model, and no engineer has checked the wording.")
    return "" if tr(note) == note else tr(note)
