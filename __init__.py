"""RockStrain: from pressuremeter curves to tunnel stability maps in QGIS."""

import sys
from importlib import import_module
from typing import Any

__version__ = "0.2.0"

# To reload or upgrade a plugin, QGIS forgets only the modules that an import statement named. The others, the
# algorithms among them, would stay as they were and not fit their new base class.
for _name in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_name]
import_module(".moved", __name__).serve_old_places()


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. The import waits, so that ``rockstrain.core`` works without QGIS."""
    from .plugin import RockStrainPlugin

    return RockStrainPlugin(iface)
