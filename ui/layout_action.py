"""The menu's print layout: one click where the project shows one site."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..processing.framework.libraries import COMPILED_PARTS, using_libraries


def open_layout(iface: Any) -> None:
    """Lay out the site of the active layer, or else the project's only site, and open the layout."""
    try:
        with using_libraries(COMPILED_PARTS):
            from ..processing.printing.layout import add_site_layout

            iface.openLayoutDesigner(add_site_layout(QgsProject.instance(), _site(iface.activeLayer())))
    except RockStrainError as error:
        iface.messageBar().pushWarning("RockStrain", str(error))


def _site(active: Any) -> Path:
    from ..processing.layers.destinations import source_place
    from ..processing.site.package import read_record

    layers = [layer for layer in QgsProject.instance().mapLayers().values() if isinstance(layer, QgsVectorLayer)]
    places = {layer.id(): place for layer in layers if (place := source_place(layer)) is not None}
    sites = {place.path for place in places.values() if place.table == "segments"}
    # A site without a tunnel has a plan of its holes.
    sites |= {place.path for place in places.values() if place.table == "boreholes" and read_record(place.path)}
    chosen = places.get(active.id()) if active is not None else None
    if chosen is not None and chosen.path in sites:
        return chosen.path
    if not sites:
        raise RockStrainError(tr("The project shows no site. Make a new site, or open the example, first."))
    if len(sites) > 1:
        raise RockStrainError(tr("The project shows several sites. Click a layer of the one to print, and try again."))
    return sites.pop()
