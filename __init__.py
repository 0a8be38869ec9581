"""RockStrain: from pressuremeter curves to tunnel stability maps in QGIS."""

from typing import Any

__version__ = "0.1.0"


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits, so that ``rockstrain.core`` works without QGIS."""
    from .plugin import RockStrainPlugin

    return RockStrainPlugin(iface)
