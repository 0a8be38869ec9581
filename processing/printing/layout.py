"""A site's print layout: plan over long section on an A3 sheet. Main thread only. Lengths on paper are in mm."""

from __future__ import annotations

import base64
import math
from collections.abc import Mapping, Sequence
from datetime import date
from itertools import count
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsFeatureRequest,
    QgsGeometry,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPointXY,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)

from ...core.colours import INK
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.report import GENERATED, TITLE_BLOCK
from ..framework import compat
from ..layers.metres import metric_crs, transformer
from ..site.package import read_record
from ..site.project import site_layers
from ..site.recorded import settings_to_show
from ..site.title_block import known_entries
from .items import Box, add_label, place
from .legends import fill_legend, fit_legends
from .lettering import text_format

_PAGE, _MARGIN, _MAP_WIDTH, _GUTTER = (420.0, 297.0), 12.0, 336.0, 5.0
#: Where the maps start and end down the sheet, and the least and greatest height of the section.
_TOP, _BOTTOM, _LOWEST, _TALLEST = 12.0, 262.0, 80.0, 165.0
#: The title block along the foot: the cells of the note, the title and the entries.
_NOTE, _TITLE = (12.0, 265.0, 150.0, 22.0), (162.0, 265.0, 80.0, 22.0)
_CELLS = {
    "PROJECT": (242.0, 265.0, 96.0, 11.0),
    "CLIENT": (242.0, 276.0, 96.0, 11.0),
    "AUTHOR": (338.0, 265.0, 44.0, 11.0),
    "CHECKER": (338.0, 276.0, 44.0, 11.0),
    "REVISION": (382.0, 265.0, 26.0, 11.0),
    "DATE": (382.0, 276.0, 26.0, 11.0),
}
_LEGENDS = (_MARGIN + _MAP_WIDTH + 2, _TOP, _PAGE[0] - 2 * _MARGIN - _MAP_WIDTH, _BOTTOM - _TOP)
#: Room in the section's frame for the labels to its left, above, right and below.
_LABELS = (14.0, 26.0, 12.0, 9.0)
_PLAN, _SECTION = ("boreholes", "segments", "gaps"), ("section_points", "section_lines", "section_areas")
#: Scales that a rule can be found for, times a power of ten.
_SCALES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 10)
_NORTH_ARROW = (
    f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 40" stroke="{INK}" stroke-linejoin="round">'
    f'<path d="M20 13 27 38 20 32 13 38Z" fill="white"/><path d="M20 13 27 38 20 32Z" fill="{INK}"/>'
    '<path d="M17 10V2L23 10V2" fill="none" stroke-width="1.3"/></svg>'
)


def add_site_layout(
    project: QgsProject, path: str | Path, title: str = "", title_block: Mapping[str, str] | None = None
) -> QgsPrintLayout:
    """Add a layout of a site whose layers are in the project. Earlier layouts stay, as they may have been edited.

    The plan shows what the project shows, turned so that chainage runs from left to right, as in the section.
    Each alignment has a sheet of its own. ``title_block`` has texts by the keys of TITLE_BLOCK, in place of the known.
    """
    tables = {name: layers[0] for name, layers in site_layers(project, path).items()}
    if not any(name in tables and tables[name].featureCount() for name in _PLAN):
        text = tr("The project has neither the boreholes nor the tunnel of {path}. Add the site's layers first.")
        raise InputError(text.format(path=path))
    title = title.strip() or Path(path).stem
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE))
    name = tr("{title}: plan and section").format(title=title)
    names = (name if number == 1 else f"{name} ({number})" for number in count(1))
    layout.setName(next(free for free in names if project.layoutManager().layoutByName(free) is None))

    section = [tables[name] for name in _SECTION if name in tables and tables[name].featureCount()]
    entries = {**known_entries(project, Path(path)), **(title_block or {}), "DATE": date.today().isoformat()}
    extents = _section_extents(section)
    for number, (route, extent) in enumerate(extents.items() or [("", None)]):
        if number:
            layout.pageCollection().extendByNewPage()
        _add_sheet(layout, tables, section, extent)
        heading = f"{name} ({route})" if len(extents) > 1 else name
        _add_title_block(layout, heading, _note(layout, path, tables, bool(section)), entries)
    layout.setReferenceMap(layout.itemById("plan"))
    project.layoutManager().addLayout(layout)
    return layout


def _note(layout: QgsPrintLayout, path: str | Path, tables: dict[str, QgsVectorLayer], section: bool) -> str:
    lines = [tr("This site is generated, as an example. Nothing on this sheet was measured.")]
    lines *= _is_generated(tables.get("boreholes"))
    lines.append(tr("Screening by critical strain, made with RockStrain. It does not replace design."))
    if section:
        lines.append(tr("Figures in the section are ε0 in per cent beside tests, and σci in MPa beside cores."))
        lines.append(tr("Crowded holes are moved apart, or drawn thin."))
        if (record := read_record(Path(path))) is not None:
            lines.append(settings_to_show(record)["LEVELS_FROM"])
    plan = layout.itemById("plan")
    if plan.crs().authid():
        lines.append(tr("Grid: {name}.").format(name=f"{plan.crs().authid()} {plan.crs().description()}"))
    return " ".join(lines)


def _add_title_block(layout: QgsPrintLayout, title: str, note: str, entries: Mapping[str, str]) -> None:
    add_label(layout, "note", note, _NOTE, 8, framed=True)
    add_label(layout, "title", title, _TITLE, 16, bold=True, framed=True)
    captions = {**{name: tr(text) for name, text in TITLE_BLOCK.items()}, "DATE": tr("Date")}
    for name, (left, top, width, height) in _CELLS.items():
        add_label(layout, f"{name.lower()} cell", captions[name], (left, top, width, height), 6, framed=True)
        add_label(layout, name.lower(), entries[name], (left, top + 3.6, width, height - 3.6), 9)


def _section_extents(layers: Sequence[QgsVectorLayer]) -> dict[str, QgsRectangle]:
    """Where each alignment's section lies, from the top down."""
    extents: dict[str, QgsRectangle] = {}
    for feature in (feature for layer in layers for feature in layer.getFeatures() if feature.hasGeometry()):
        box = feature.geometry().boundingBox()
        extents.setdefault(compat.from_qt(feature["alignment"]) or "", box).combineExtentWith(box)
    return dict(sorted(extents.items(), key=lambda item: -item[1].yMaximum()))


def _add_sheet(
    layout: QgsPrintLayout,
    tables: dict[str, QgsVectorLayer],
    section: list[QgsVectorLayer],
    extent: QgsRectangle | None,
) -> None:
    """Fill the last page with the plan, the section in this extent if there is one, and their legends."""
    below = None if extent is None else _add_section(layout, section, extent)
    top = _BOTTOM + _GUTTER if below is None else _BOTTOM - below.rect().height()
    plan = _add_plan(layout, tables, top - _GUTTER)
    keyed = [layer for layer in plan.layers() if layer in tables.values() and layer.isSpatial()]
    legends = [_add_legend(layout, "plan legend", tr("Plan"), plan, keyed)]
    if below is not None:
        legends.append(_add_legend(layout, "section legend", tr("Long section"), below, section[::-1], headings=False))
    fit_legends(legends, _LEGENDS, top)


def _is_generated(boreholes: QgsVectorLayer | None) -> bool:
    if boreholes is None or boreholes.fields().lookupField("note") < 0:
        return False
    return any(GENERATED in str(note) for note in boreholes.uniqueValues(boreholes.fields().lookupField("note")))


def _add_map(layout: QgsPrintLayout, name: str, box: Box, layers: Sequence[QgsMapLayer]) -> QgsLayoutItemMap:
    item = place(layout, QgsLayoutItemMap(layout), name, box, framed=True)
    item.setLayers(list(layers))
    item.setKeepLayerSet(True)
    return item


def _show(item: QgsLayoutItemMap, middle: QgsPointXY, per_mm: float) -> None:
    across, up = (per_mm * side / 2 for side in (item.rect().width(), item.rect().height()))
    item.zoomToExtent(QgsRectangle(middle.x() - across, middle.y() - up, middle.x() + across, middle.y() + up))


def _add_section(layout: QgsPrintLayout, layers: Sequence[QgsVectorLayer], extent: QgsRectangle) -> QgsLayoutItemMap:
    """Put the section at the foot of the sheet, as tall as its shape asks for."""
    left, above, right, below = _LABELS
    per_mm = max(extent.width() / (_MAP_WIDTH - left - right), extent.height() / (_TALLEST - above - below), 1e-3)
    height = max(extent.height() / per_mm + above + below, _LOWEST)
    top = _BOTTOM - height
    item = _add_map(layout, "section", (_MARGIN, top, _MAP_WIDTH, height), layers)
    middle = extent.center()
    _show(item, QgsPointXY(middle.x() + per_mm * (right - left) / 2, middle.y() + per_mm * (above - below) / 2), per_mm)
    return item


def _add_plan(layout: QgsPrintLayout, tables: dict[str, QgsVectorLayer], bottom: float) -> QgsLayoutItemMap:
    project, own = layout.project(), [tables[name] for name in _PLAN if name in tables]
    root = project.layerTreeRoot()
    # Logs and sections would hide the tunnel, whichever site they belong to.
    apart = tuple(f"layername={name}" for name in (*_SECTION, "profiles"))
    ticked = [layer for layer in root.checkedLayers() if not layer.source().endswith(apart)]
    layers = [layer for layer in root.layerOrder() if layer in own or layer in ticked]
    layers = [*(layer for layer in own if layer not in layers), *layers]
    item = _add_map(layout, "plan", (_MARGIN, _TOP, _MAP_WIDTH, bottom - _TOP), layers)

    first = next(layer for layer in reversed(own) if layer.featureCount())
    centre = first.extent().center()
    crs = metric_crs(first.crs(), centre.x(), centre.y(), project.transformContext())
    item.setCrs(crs)
    turn = _turn(_shapes(tables.get("segments"), crs, project))
    # Holes far from the tunnel must not shrink it, so it sets the frame where there is one.
    shapes = _shapes(tables.get("segments"), crs, project) or _shapes(tables.get("boreholes"), crs, project)
    whole, origin = QgsGeometry.collectGeometry(shapes), QgsPointXY(0, 0)
    whole.rotate(turn, origin)
    extent = whole.boundingBox()
    middle = QgsGeometry.fromPointXY(extent.center())
    middle.rotate(-turn, origin)
    per_mm = max(extent.width() / (_MAP_WIDTH - 30), extent.height() / (bottom - _TOP - 36), 0.25)
    power = 10 ** math.floor(math.log10(per_mm))
    per_mm = min(step * power for step in _SCALES if step * power >= per_mm)
    _show(item, middle.asPoint(), per_mm)
    item.setMapRotation(turn)

    _add_scale_bar(layout, item, per_mm, bottom)
    arrow = place(layout, QgsLayoutItemPicture(layout), "north arrow", (_MARGIN + _MAP_WIDTH - 21, _TOP + 3, 18, 18))
    arrow.setPicturePath("base64:" + base64.b64encode(_NORTH_ARROW.encode()).decode(), compat.SVG_PICTURE)
    arrow.setLinkedMap(item)
    if crs.isValid() and crs.ellipsoidAcronym():
        arrow.setNorthMode(QgsLayoutItemPicture.NorthMode.TrueNorth)
    return item


def _shapes(layer: QgsVectorLayer | None, crs: Crs, project: QgsProject) -> list[QgsGeometry]:
    """A layer's geometries in the map's CRS, in the order of its rows."""
    if layer is None:
        return []
    request = QgsFeatureRequest().setNoAttributes()
    if transformer(layer.crs(), crs, project.transformContext()).isValid():
        request.setDestinationCrs(crs, project.transformContext())
    return [feature.geometry() for feature in layer.getFeatures(request) if feature.hasGeometry()]


def _turn(segments: list[QgsGeometry]) -> float:
    """The turn, in degrees clockwise, that lays the tunnel from left to right. A slight one is not worth making."""
    if not segments:
        return 0.0
    start, end = segments[0].vertexAt(0), list(segments[-1].vertices())[-1]
    turn = round(math.degrees(math.atan2(end.y() - start.y(), end.x() - start.x())))
    return float(turn) if abs(turn) > 10 else 0.0


def _add_scale_bar(layout: QgsPrintLayout, plan: QgsLayoutItemMap, per_mm: float, bottom: float) -> None:
    bar = QgsLayoutItemScaleBar(layout)
    bar.setLinkedMap(plan)
    bar.setStyle("Single Box")
    power = 10 ** math.floor(math.log10(25 * per_mm))
    bar.setUnitsPerSegment(max(step * power for step in (1, 2, 5) if step * power <= 25 * per_mm))
    # Without a CRS the bar must not convert, and the grid's units are taken to be metres.
    bar.setUnits(compat.METRES if plan.crs().isValid() else compat.UNKNOWN_DISTANCE)
    bar.setUnitLabel("m")
    bar.setNumberOfSegments(4)
    bar.setNumberOfSegmentsLeft(0)
    bar.setHeight(1.6)
    bar.setLabelBarSpace(1.2)
    bar.setTextFormat(text_format(8))
    bar.setBackgroundEnabled(True)
    place(layout, bar, "scale bar", (_MARGIN + 3, bottom - 12, 10, 8))
    bar.resizeToMinimumWidth()


def _add_legend(
    layout: QgsPrintLayout,
    name: str,
    title: str,
    item: QgsLayoutItemMap,
    layers: Sequence[QgsVectorLayer],
    headings: bool = True,
) -> QgsLayoutItemLegend:
    legend = place(layout, QgsLayoutItemLegend(layout), name, (*_LEGENDS[:3], 20))
    legend.setTitle(title)
    legend.setLinkedMap(item)
    fill_legend(legend, layers, headings)
    return legend
