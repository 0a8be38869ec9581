"""The site's tunnel: its line, size, levels and support. The map follows each change."""

from __future__ import annotations

from html import escape
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QFormLayout, QHBoxLayout, QPushButton, QTabWidget, QVBoxLayout, QWidget

from ..core.defaults import LATERAL_RATIO, LIMITS
from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..core.tables.closure import FACE_DISTANCE, LINING_STRENGTH, STRAIN_LIMIT
from ..core.tables.section import LEGEND_LABELS
from ..core.tables.tunnel import ALIGNMENTS, AXIS_LEVELS, GROUND_LEVELS
from ..processing.layers.destinations import source_place
from ..processing.layers.metres import on_earth, transformer
from ..processing.site.package import SiteRecord, read_record
from .desk import Desk
from .forms import NumberField, show_row
from .line_tool import LineTool
from .page import Notes, narrow_combo, offer
from .site_bar import SiteBar
from .wording import warning

#: The site's own line or terrain, the line just drawn, and no terrain model. Any other choice is a layer's id.
KEPT, DRAWN, NONE = "kept", "drawn", "none"
#: How the axis gets its levels, and the fields that each way needs.
DEPTH, PORTALS, OWN = "depth", "portals", "own"
_NEEDS = {DEPTH: ("AXIS_DEPTH",), PORTALS: ("START_LEVEL", "END_LEVEL"), OWN: ()}
#: The settings of the later tabs, and what an empty field stands for.
_USUAL = {
    "LATERAL_RATIO": LATERAL_RATIO,
    "LINING_THICKNESS": None,
    "LINING_STRENGTH": LINING_STRENGTH,
    "FACE_DISTANCE": FACE_DISTANCE,
    "SUPPORT_PRESSURE": 0,
    "STRAIN_LIMIT": STRAIN_LIMIT,
}
#: In metres: no tunnel lies lower or higher.
_LEVELS = (-9000, 9000)
#: So many milliseconds without a key mark the end of typing.
_PAUSE_MS = 1200


def _number_fields() -> dict[str, NumberField]:
    labels = {
        "DIAMETER": tr("Tunnel diameter (m)"),
        "AXIS_DEPTH": tr("Depth of the axis below ground (m)"),
        "START_LEVEL": tr("Axis level at the first portal (m)"),
        "END_LEVEL": tr("Axis level at the last portal (m)"),
        "LATERAL_RATIO": tr("Lateral stress ratio K"),
        "LINING_THICKNESS": tr("Thickness of sprayed concrete (m)"),
        "LINING_STRENGTH": tr("Strength of the concrete (MPa)"),
        "FACE_DISTANCE": tr("Distance behind the face (m)"),
        "SUPPORT_PRESSURE": tr("Support pressure (MPa)"),
        "STRAIN_LIMIT": tr("Limit of closure (%)"),
    }
    empty = {name: tr("none") if usual is None else f"{usual:g}" for name, usual in _USUAL.items()}
    return {
        name: NumberField(text, LIMITS.get(name.lower(), _LEVELS), empty.get(name, "")) for name, text in labels.items()
    }


class TunnelPanel(QWidget):
    def __init__(self, desk: Desk, canvas: QgsMapCanvas, bar: SiteBar) -> None:
        super().__init__()
        self.desk, self.canvas, self.bar, self.tool = desk, canvas, bar, LineTool(canvas)
        self.line, self.levels, self.terrain = narrow_combo(), narrow_combo(), narrow_combo()
        self.draw = QPushButton(tr("Draw on the map"), checkable=True)
        self.numbers, self.notes, self.form = _number_fields(), Notes(), QFormLayout()
        self._site: str | None = None
        self._record = SiteRecord()
        self._drawn: QgsVectorLayer | None = None
        #: The number of changes that the user has made, and of those that are in the site.
        self._edits = self._applied = 0
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.apply)
        self._arrange()
        for field in self.numbers.values():
            field.textEdited.connect(self._edit)
            field.returnPressed.connect(self.apply)
        for combo in (self.line, self.levels, self.terrain):
            combo.activated.connect(self._edit)
        self.draw.clicked.connect(lambda on: self.tool.begin() if on else self.tool.end())
        self.tool.drawn.connect(self._take_line)
        for signal in (self.tool.activated, self.tool.deactivated, bar.changed):
            signal.connect(self._update)
        desk.loaded.connect(self._fill)

    @property
    def waiting(self) -> bool:
        """Whether a change is about to be applied."""
        return self._pause.isActive()

    def _arrange(self) -> None:
        line, ground, support, self.tabs = QHBoxLayout(), QFormLayout(), QFormLayout(), QTabWidget()
        line.addWidget(self.line, 1)
        line.addWidget(self.draw)
        self.form.addRow(tr("Alignment"), line)
        self.form.addRow(self.numbers["DIAMETER"].label, self.numbers["DIAMETER"])
        self.form.addRow(tr("Levels of the axis"), self.levels)
        for name in (*_NEEDS[DEPTH], *_NEEDS[PORTALS]):
            self.form.addRow(self.numbers[name].label, self.numbers[name])
        ground.addRow(tr("Ground levels"), self.terrain)
        for name in _USUAL:
            (ground if name == "LATERAL_RATIO" else support).addRow(self.numbers[name].label, self.numbers[name])
        for title, form in ((tr("Route"), self.form), (tr("Terrain and stress"), ground), (tr("Support"), support)):
            page = QWidget()
            page.setLayout(form)
            self.tabs.addTab(page, title)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self.tabs)
        layout.addWidget(self.notes, 1)

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._fill()

    def hideEvent(self, event: Any) -> None:
        super().hideEvent(event)
        if not (event.spontaneous() or sip.isdeleted(self.canvas)):
            self.tool.end()

    def _has(self, table: str) -> bool:
        return table in self._record.tables and table not in self._record.unused

    def _fill(self) -> None:
        """Offer the project's layers, and show what the site records unless the user has changed it since."""
        site = self.desk.site
        if (key := site.key if site else None) != self._site:
            self._site, self._applied = key, self._edits
            self._pause.stop()
        try:
            self._record = (read_record(site.package) if site and site.package else None) or SiteRecord()
        except RockStrainError as error:
            self.desk.failed.emit(str(error))
        fresh, values = self._applied == self._edits, self._record.parameters
        if fresh:
            self._drawn = None
            for name, field in self.numbers.items():
                field.show_value(values.get(name))
            if self.canvas.mapTool() is not self.tool:
                self.tool.band.reset()
        layers = sorted(self.desk.project.mapLayers().values(), key=lambda layer: layer.name())
        own = [(tr("The site's line") if self._has(ALIGNMENTS.name) else tr("Choose a layer, or draw"), KEPT)]
        own += [(tr("The line just drawn"), DRAWN)] * (self._drawn is not None)
        offer(
            self.line,
            own + [(each.name(), each.id()) for each in layers if self._is_line(each)],
            KEPT if fresh else None,
        )
        table = self._has(GROUND_LEVELS.name)
        ground = [(tr("The site's terrain model"), KEPT)] * bool(self._record.terrain)
        ground += [(tr("The site's table of levels") if table else tr("From the boreholes' collars"), NONE)]
        ground += [
            (each.name(), each.id()) for each in layers if isinstance(each, QgsRasterLayer) and _has_levels(each)
        ]
        offer(self.terrain, ground, ground[0][1] if fresh else None)
        way = OWN if self._has(ALIGNMENTS.name) else DEPTH
        self._offer_levels(next((key for key in (DEPTH, PORTALS) if _NEEDS[key][0] in values), way) if fresh else None)
        self._update()

    def _is_line(self, layer: Any) -> bool:
        if not (
            isinstance(layer, QgsVectorLayer) and QgsWkbTypes.geometryDisplayString(layer.geometryType()) == "Line"
        ):
            return False
        place = source_place(layer)
        made = (site for site in self.desk.sites if site.package and place and site.package == place.path.resolve())
        return not any(place and place.table in site.tables for site in made)

    def _chosen_line(self) -> QgsVectorLayer | None:
        choice, site = self.line.currentData(), self.desk.site
        if choice == KEPT:
            return site.layer(self.desk.project, ALIGNMENTS.name) if site and self._has(ALIGNMENTS.name) else None
        return self._drawn if choice == DRAWN else self.desk.project.mapLayer(choice or "")

    def _offer_levels(self, way: str | None = None) -> None:
        line, ways = self._chosen_line(), [(tr("A depth below ground"), DEPTH), (tr("Levels at the portals"), PORTALS)]
        if self._has(AXIS_LEVELS.name):
            ways.append((tr("The site's table of levels"), OWN))
        elif line is not None and QgsWkbTypes.hasZ(line.wkbType()):
            ways.append((tr("The line's own Z"), OWN))
        offer(self.levels, ways, way)

    def _take_line(self, line: QgsGeometry) -> None:
        """The line is kept in the boreholes' CRS, whatever the map shows."""
        holes, shown = self.desk.data.layers.get("boreholes"), self.canvas.mapSettings().destinationCrs()
        crs = shown if holes is None else Crs(holes.crs)
        if on_earth(crs) and on_earth(shown) and crs != shown:
            line.transform(transformer(shown, crs, self.desk.project.transformContext()))
        self._drawn, feature = QgsVectorLayer("LineString", tr("drawn on the map"), "memory"), QgsFeature()
        self._drawn.setCrs(crs)
        feature.setGeometry(line)
        self._drawn.dataProvider().addFeature(feature)
        self._edits += 1
        self._fill()
        self.line.setCurrentIndex(self.line.findData(DRAWN))
        self._edit()
        next((self.numbers[name] for name in self._needed() if not self.numbers[name].text()), self.draw).setFocus()

    def _needed(self) -> tuple[str, ...]:
        return ("DIAMETER", *_NEEDS[self.levels.currentData() or DEPTH])

    def _edit(self, *_: Any) -> None:
        self._edits += 1
        self._offer_levels()
        self._pause.start()
        self._update()

    def _obstacle(self) -> str:
        if self.draw.isChecked():
            return tr(
                "Click along the tunnel from its first portal. End with a right click; Backspace takes a point back."
            )
        if (line := self._chosen_line()) is None:
            return tr("This site has no tunnel. To add one, choose a layer of lines, or draw it on the map.")
        if not line.featureCount():
            return tr("The layer '{layer}' has no line. Draw the alignment in it.").format(layer=line.name())
        names = (*self._needed(), *_USUAL)
        return next(filter(None, (self.numbers[name].fault(name not in _USUAL) for name in names)), "")

    def _changes(self) -> dict[str, Any]:
        changes: dict[str, Any] = dict.fromkeys((*_NEEDS[DEPTH], *_NEEDS[PORTALS]))
        changes |= {name: self.numbers[name].value() for name in (*self._needed(), *_USUAL)}
        changes |= {name: usual for name, usual in _USUAL.items() if changes[name] is None}
        if self.line.currentData() != KEPT and (line := self._chosen_line()) is not None:
            chosen = line.selectedFeatureIds()
            copy = line.materialize(QgsFeatureRequest().setFilterFids(chosen) if chosen else QgsFeatureRequest())
            copy.setCrs(line.crs())
            changes["ALIGNMENT"] = copy
        if self.terrain.currentData() != KEPT:
            dem = self.desk.project.mapLayer(self.terrain.currentData())
            changes["DEM"] = None if dem is None else dem.clone()
        return changes

    def apply(self) -> None:
        """Make the map again, once the tunnel is described in full."""
        self._pause.stop()
        if self._applied == self._edits or self._obstacle():
            self._update()
        elif self.bar.job is not None:
            self.bar.job.cancel()
            self._pause.start()
        else:
            edits = self._edits
            self.bar.start_refresh(self._changes(), lambda: self._settle(edits))

    def _settle(self, edits: int) -> None:
        self._applied = max(self._applied, edits)
        self._fill()

    def _update(self) -> None:
        self.draw.setChecked(self.canvas.mapTool() is self.tool and self.tool.isActive())
        for name in (*_NEEDS[DEPTH], *_NEEDS[PORTALS]):
            show_row(self.form, self.numbers[name], name in self._needed())
        if obstacle := self._obstacle():
            lines = [f"<b>{escape(obstacle)}</b>"]
        elif self.bar.job is not None or self.waiting or self.desk.busy:
            lines = [f"<b>{escape(tr('Making the map'))}…</b>"]
        elif self._applied != self._edits:
            lines = [warning(tr("The map does not show these values yet. Press Enter in a field to try again."))]
        else:
            lines = _verdict(self.desk.data.frame("routes"))
        if self.terrain.currentData() == NONE and not self._has(GROUND_LEVELS.name):
            text = tr(
                "The ground comes from the collars, which miss hills and valleys between the holes. If you have a "
                "terrain model, choose it under Terrain and stress."
            )
            lines.append(escape(text))
        self.notes.label.setText("".join(f"<p>{line}</p>" for line in lines))

    def close_down(self) -> None:
        self._pause.stop()
        if not sip.isdeleted(self.canvas):
            self.tool.close()


def _verdict(routes: pd.DataFrame) -> list[str]:
    """The length of each class over all routes, and which of several routes is better."""
    text = tr("{label}, over {length:.0f} m")
    lengths = {label: routes[f"{name}_m"].sum() for name, label in LEGEND_LABELS.items()}
    lines = [text.format(label=tr(label), length=length) for label, length in lengths.items() if length]
    return ["<br>".join(map(escape, lines)), *map(escape, routes["message"].dropna()[:1])]


def _has_levels(layer: QgsRasterLayer) -> bool:
    """A picture has three bands, or comes from a map service."""
    return layer.isValid() and layer.bandCount() == 1 and layer.providerType() != "wms"
