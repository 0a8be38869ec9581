"""The Processing provider."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from . import algorithms
from .framework.base import ICONS, Algorithm


def algorithm_classes() -> list[type[Algorithm]]:
    """The algorithm that each module in ``algorithms`` defines."""
    found = []
    for entry in pkgutil.iter_modules(algorithms.__path__):
        module = importlib.import_module(f"{algorithms.__name__}.{entry.name}")
        own = [item for item in vars(module).values() if getattr(item, "__module__", None) == module.__name__]
        found += [item for item in own if isinstance(item, type) and issubclass(item, Algorithm)]
    return found


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "rockstrain"

    def name(self) -> str:
        return "RockStrain"

    def versionInfo(self) -> str:
        return __version__

    def svgIconPath(self) -> str:
        return str(ICONS / "rockstrain.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in algorithm_classes():
            self.addAlgorithm(algorithm())
