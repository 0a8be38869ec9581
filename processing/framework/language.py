"""Puts the plugin into QGIS's language, with the Qt catalogues in ``i18n``."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ...core.i18n import set_translator

_CATALOGUES = Path(__file__).parents[2] / "i18n"
#: The one context of the catalogues, so that a term reads the same wherever it is shown.
_CONTEXT = "RockStrain"


def _language() -> str:
    """What the desktop speaks, which ``--lang`` can set. Headless: the override in the settings, else the system's."""
    return QgsApplication.instance().translation() or QgsApplication.locale()


def _translate(text: str) -> str:
    # QTranslator.translate would refuse a text that is not ASCII, such as "ε0". This one encodes it as UTF-8.
    return QCoreApplication.translate(_CONTEXT, text)


def install_translator() -> QTranslator | None:
    """Translate every text from now on. None where there is no catalogue for the language: texts stay English."""
    translator = QTranslator()
    # Qt shortens the name until it finds a file, so ja_JP gets rockstrain_ja.qm.
    if not translator.load(f"rockstrain_{_language()}", str(_CATALOGUES)):
        return None
    QCoreApplication.installTranslator(translator)
    set_translator(_translate)
    return translator


def remove_translator(translator: QTranslator) -> None:
    set_translator(str)
    QCoreApplication.removeTranslator(translator)
