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
