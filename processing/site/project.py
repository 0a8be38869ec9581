"""A site's layers in the project. Only ``load_on_completion`` may be called off the main thread."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsLayerTreeLayer,
    QgsMapLayerUtils,
    QgsProcessingContext,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QTimer

from ...core.i18n import mark, tr
from ...core.tables.tunnel import SEGMENTS
from ..framework import compat
from ..framework.output import Output
from ..framework.outputs import AfterLoading
from ..layers import geopackage
from ..layers.destinations import Place, source_place
from .steps import TABLES

_SECTION, _TABLES = mark("Long section"), mark("Tables")
#: The layers of the map, from the top down, and whether each is drawn at first. Of those, the class is on top.
_MAP_ORDER = {
    "problems": False,
    "left_out": False,
    "results": False,
    "tests": False,
    "core_values": False,
    "rock_tests": False,
    "checks": False,
    "monitoring": False,
    "stations": False,
    "segments": True,
    "boreholes": True,
    "profiles": True,
    "support_reaches": False,
    "gaps": True,
    "reaches": False,
    "alignments": False,
    "units": True,
}
_SECTION_ORDER = ("section_points", "section_lines", "section_areas")
#: The two groups come below any layer.
_SECTION_RANK, _TABLES_RANK = 1001, 1002
#: The layer tree's property that marks the group of a site, and the one that holds a node's place in its group.
_SITE, _RANK = "rockstrain/site", "rockstrain/rank"
#: The project's entry that holds the full extent as we last set it.
_FULL_EXTENT = ("rockstrain", "full_extent")
#: QGIS moves the view when it is next idle after a project's first layers, so ours waits this many milliseconds.
_ZOOM_DELAY_MS = 100
#: The room around an extent, as a share of its longer side, for the profiles beside a tunnel.
_ZOOM_ROOM = 0.1


def site_layers(project: QgsProject | None, path: str | Path) -> dict[str, list[QgsVectorLayer]]:
    """The project's layers that show tables of this GeoPackage, by table."""
    found: dict[str, list[QgsVectorLayer]] = {}
    for layer in project.mapLayers().values() if project is not None else ():
        place = source_place(layer) if isinstance(layer, QgsVectorLayer) and layer.providerType() == "ogr" else None
        if place is not None and place.table and place.same_file(Place(Path(path))):
            found.setdefault(place.table, []).append(layer)
    return found


def unsaved_edits(project: QgsProject | None, path: str | Path) -> str:
    """Why the site cannot be made again just now; empty if it can."""
    layers = [layer for table, shown in site_layers(project, path).items() if table in TABLES for layer in shown]
    names = [layer.name() for layer in layers if layer.isModified()]
    text = tr("These layers of the site have unsaved edits: {names}. Save or discard them first.")
    return text.format(names=", ".join(names)) if names else ""


def reload_site(project: QgsProject | None, path: str | Path) -> None:
    """Make the site's open layers show what is in the file now."""
    for layers in site_layers(project, path).values():
        for layer in layers:
            _reload(layer)


def show_site(project: QgsProject, path: str | Path, looks: Mapping[str, Output] = TABLES) -> QgsLayerTreeGroup:
    """Add the site's layers to the project, in a group, or reload those that it has."""
    path = Path(path).absolute()
    for table in geopackage.row_counts(path):
        if table in looks:
            layer = geopackage.open_layer(Place(path, table).uri, tr(looks[table].table.title))
            layer.setCrs(compat.known_crs(layer.crs()))
            _settle(project, path, table, project.addMapLayer(layer, False))
    _bound_full_extent(project)
    return _site_group(project, path)


def load_on_completion(context: QgsProcessingContext, path: Path, tables: Sequence[str]) -> None:
    """Have QGIS do as ``show_site`` does, if it loads the run's results."""
    project = context.project()
    for table in tables if project is not None else ():
        details = QgsProcessingContext.LayerDetails(tr(TABLES[table].table.title), project, "OUTPUT")
        details.forceName = True
        uri = Place(path, table).uri
        context.addLayerToLoadOnCompletion(uri, details)
        context.layerToLoadOnCompletionDetails(uri).setPostProcessor(
            AfterLoading(partial(_arrive, project, path, table))
        )


def zoom_to(canvas: Any, project: QgsProject, path: Path) -> None:
    """Soon, bring the site's tunnel into view."""

    def zoom() -> None:
        _bound_full_extent(project)
        for layer in site_layers(project, path).get(SEGMENTS.name, [])[:1]:
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(layer, _with_room(layer.extent())))
            canvas.refresh()

    QTimer.singleShot(_ZOOM_DELAY_MS, zoom)


def _with_room(extent: QgsRectangle) -> QgsRectangle:
    """Scaling would not do: a tunnel due east has an extent of no height, to which QGIS does not zoom."""
    return extent.buffered(_ZOOM_ROOM * max(extent.width(), extent.height()))


def _bound_full_extent(project: QgsProject) -> None:
    """Keep Zoom Full on the map: it would take in the section, which lies at the CRS's origin, even while hidden.

    A full extent that the user has set stays.
    """
    view, (ours, _) = project.viewSettings(), project.readEntry(*_FULL_EXTENT)
    if not project.crs().isValid() or not (
        view.presetFullExtent().isNull() or view.presetFullExtent().toString(4) == ours
    ):
        return
    sections = tuple(f"|layername={table}" for table in _SECTION_ORDER)
    layers = [layer for layer in project.mapLayers().values() if not layer.source().endswith(sections)]
    extent = QgsMapLayerUtils.combinedExtent(layers, project.crs(), project.transformContext())
    if not extent.isNull():
        view.setPresetFullExtent(QgsReferencedRectangle(_with_room(extent), project.crs()))
        project.writeEntry(*_FULL_EXTENT, view.presetFullExtent().toString(4))


def _arrive(project: QgsProject, path: Path, table: str, layer: QgsVectorLayer) -> None:
    """Settle a result that Processing has loaded. A new site comes into view; a second run leaves the view alone."""
    from qgis.utils import iface

    if iface is not None and table == SEGMENTS.name and len(site_layers(project, path).get(table, ())) == 1:
        zoom_to(iface.mapCanvas(), project, path)
    _settle(project, path, table, layer)


def _reload(layer: QgsVectorLayer) -> None:
    layer.reload()
    layer.updateFields()
    layer.updateExtents(True)
    layer.triggerRepaint()


def _settle(project: QgsProject, path: Path, table: str, layer: QgsVectorLayer) -> None:
    """Style a new layer and move it to its place, or drop it for the one that the project has of the same table."""
    if twins := [other for other in site_layers(project, path).get(table, ()) if other.id() != layer.id()]:
        project.removeMapLayer(layer.id())
        for twin in twins:
            _reload(twin)
        return
    # Processing opens its results without their stored styles.
    layer.loadDefaultStyle()
    group, order = _site_group(project, path), [*_MAP_ORDER, *TABLES]
    rank = order.index(table) if table in order else len(order)
    if table in _SECTION_ORDER:
        group, rank = _subgroup(group, tr(_SECTION), _SECTION_RANK), _SECTION_ORDER.index(table)
    elif not layer.isSpatial():
        group = _subgroup(group, tr(_TABLES), _TABLES_RANK)
    elif table not in _MAP_ORDER:
        rank = order.index("reaches")
    old, node = project.layerTreeRoot().findLayer(layer.id()), QgsLayerTreeLayer(layer)
    node.setItemVisibilityChecked(_MAP_ORDER.get(table, table in _SECTION_ORDER))
    node.setExpanded(table in ("segments", "boreholes"))
    _insert(group, node, rank)
    if old is not None:
        old.parent().removeChildNode(old)


def _site_group(project: QgsProject, path: Path) -> QgsLayerTreeGroup:
    root = project.layerTreeRoot()
    group = next((group for group in root.findGroups() if group.customProperty(_SITE) == str(path)), None)
    if group is None:
        group = root.insertGroup(0, path.stem)
        group.setCustomProperty(_SITE, str(path))
    return group


def _subgroup(parent: QgsLayerTreeGroup, name: str, rank: int) -> QgsLayerTreeGroup:
    """The section is drawn in chainage and level, and the tables not at all, so both start unticked."""
    group = next((group for group in parent.findGroups() if int(group.customProperty(_RANK, -1)) == rank), None)
    if group is None:
        group = QgsLayerTreeGroup(name, False)
        group.setExpanded(False)
        _insert(parent, group, rank)
    return group


def _insert(group: QgsLayerTreeGroup, node: QgsLayerTreeLayer, rank: int) -> None:
    node.setCustomProperty(_RANK, rank)
    group.insertChildNode(sum(int(child.customProperty(_RANK, -1)) <= rank for child in group.children()), node)
