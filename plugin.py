"""What QGIS loads: the provider everywhere, the menu in the desktop."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from qgis.core import QgsApplication

from .processing.framework.compat import keep_threads
from .processing.framework.language import install_translator, remove_translator
from .processing.provider import Provider

if TYPE_CHECKING:
    from qgis.PyQt.QtCore import QTranslator

    from .ui.menu import Menu


class RockStrainPlugin:
    def __init__(self, iface: Any) -> None:
        self.iface = iface
        self.translator: QTranslator | None = None
        self.provider: Provider | None = None
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            keep_threads()
            # Algorithms translate their parameters as they are made.
            self.translator = install_translator()
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        from .ui.menu import Menu

        self.initProcessing()
        self.menu = Menu(self.iface)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
            self.menu = None
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
        if self.translator is not None:
            remove_translator(self.translator)
            self.translator = None
