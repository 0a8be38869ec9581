"""What the dialog New site asks about a delivery. A question stays once it is asked, so that its answer can change."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsProject, QgsVectorLayer
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QComboBox, QPushButton, QVBoxLayout, QWidget

from ..core.formats.field_names import match_headings
from ..core.formats.reported import KGF_WHERE_DOUBTFUL, NET_WHERE_DOUBTFUL
from ..core.i18n import tr
from ..core.intake import Intake
from ..core.tables.site import BOREHOLES
from ..processing.framework import compat
from ..processing.site.survey import crs_text
from .forms import rich_label
from .page import narrow_combo, offer
from .wording import warning

HOLES, NAMES, COLUMNS = "BOREHOLES", "HOLE_FIELD", "columns"
#: The entries of the list of CRSs that are no answer.
_OPEN, _OTHER = "open", "other"


class Questions(QWidget):
    answered = pyqtSignal()

    def __init__(self, project: QgsProject) -> None:
        super().__init__()
        self.project = project
        self.crs = narrow_combo()
        self.crs.activated.connect(self._choose_crs)
        self.choices = {name: narrow_combo() for name in ("PRESSURE_UNIT", "YIELD_PRESSURE", "DATUM")}
        self.holes, self.names = narrow_combo(), narrow_combo()
        self.columns = QPushButton(tr("Show the table and mark its columns…"), autoDefault=False)
        self.fields = {HOLES: self.holes, NAMES: self.names, "CRS": self.crs, **self.choices, COLUMNS: self.columns}
        self.labels = {name: rich_label() for name in self.fields}
        self._layers: list[QgsVectorLayer] = []
        self._crs_row = 0
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        for name, field in self.fields.items():
            layout.addWidget(self.labels[name])
            layout.addWidget(field)
        self.holes.activated.connect(self._list_fields)
        for combo in (self.holes, self.names, *self.choices.values()):
            combo.activated.connect(lambda _: self.answered.emit())
        self.forget()

    def forget(self) -> None:
        for name, field in self.fields.items():
            self._ask(name, "")
            if isinstance(field, QComboBox):
                field.clear()

    def asked(self, name: str) -> bool:
        return not self.fields[name].isHidden()

    def _ask(self, name: str, text: str) -> None:
        self.labels[name].setText(text)
        for widget in (self.labels[name], self.fields[name]):
            widget.setVisible(bool(text))

    def ask_for_holes(self, files: list[Path]) -> None:
        """Offer the layers of points among these files and in the project, those that name their holes first."""
        layers = [*(QgsVectorLayer(str(file), file.name) for file in files), *self.project.mapLayers().values()]
        points = [each for each in layers if isinstance(each, QgsVectorLayer) and each.isValid()]
        points = [each.clone() for each in points if each.geometryType() == compat.POINT_GEOMETRY]
        self._layers = sorted(points, key=lambda layer: _name_field(layer) is None)
        offer(self.holes, [(layer.name(), number) for number, layer in enumerate(self._layers)])
        if self._layers:
            self._ask(HOLES, escape(tr("No file is AGS or borehole XML, so the boreholes come from this layer:")))
            self._ask(NAMES, escape(tr("Hole name field")))
            self._list_fields()

    def _list_fields(self, *_: Any) -> None:
        layer = self._layers[self.holes.currentData()]
        offer(self.names, [(name, name) for name in layer.fields().names()], _name_field(layer))

    def pose(self, intake: Intake) -> bool:
        """Show the delivery's open questions. Says whether one got a suggested answer, which must then be tried."""
        suggested = False
        for name, text in intake.questions().items():
            if name == "CRS" and not self.asked(name):
                suggested = self._suggest_crs(intake, text)
            elif not self.asked(name):
                offer(self.choices[name], _choices(name, bool(intake.unknown)))
                self._ask(name, warning(text))
        text = tr("The table {source} gave no test.")
        self._ask(COLUMNS, warning(text.format(source=intake.unknown[0].source)) if intake.unknown else "")
        return suggested

    def _suggest_crs(self, intake: Intake, question: str) -> bool:
        """A grid is filled in only if it alone fits."""
        grids = [crs for crs in map(Crs, intake.grids()) if crs.isValid()]
        advice = tr("They fit the one below. Check that against the report.") if len(grids) == 1 else tr("Choose it.")
        entries = [(tr("Choose…"), _OPEN)] * (len(grids) != 1)
        own = [self.project.crs()] * (self.project.crs().isValid() and not self.project.crs().isGeographic())
        entries += dict.fromkeys(map(_crs_entry, (*grids, *own)))
        offer(self.crs, [*entries, (tr("None: the site's own grid"), ""), (tr("Another CRS…"), _OTHER)])
        self._ask("CRS", warning(f"{question} {advice}"))
        self._crs_row = 0
        return len(grids) == 1

    def _choose_crs(self, row: int) -> None:
        if self.crs.itemData(row) == _OTHER:
            dialog = QgsProjectionSelectionDialog(self)
            if not (dialog.exec() and dialog.crs().isValid()):
                self.crs.setCurrentIndex(self._crs_row)
                return
            self.crs.insertItem(row, *_crs_entry(dialog.crs()))
            self.crs.setCurrentIndex(row)
        self._crs_row = row
        self.answered.emit()

    def lacks_crs(self) -> bool:
        return self.crs.currentData() == _OPEN

    def answers(self) -> dict[str, Any]:
        """As parameters of ``screen_site``, which another thread may use."""
        values = {name: combo.currentData() for name, combo in self.choices.items()}
        values |= {"CRS": None if self.lacks_crs() else self.crs.currentData(), NAMES: self.names.currentData()}
        found = {name: value for name, value in values.items() if value}
        return {**found, HOLES: self._layers[self.holes.currentData()].clone()} if self.asked(HOLES) else found


def _crs_entry(crs: Crs) -> tuple[str, str]:
    return f"{crs.description()} ({crs.authid()})" if crs.authid() else crs.toProj(), crs_text(crs)


def _name_field(layer: QgsVectorLayer) -> str | None:
    names = layer.fields().names()
    return next((name for name in names if match_headings([name], [BOREHOLES["hole_id"]], None, ["hole_id"])), None)


def _choices(name: str, unread_tables: bool) -> list[tuple[str, str]]:
    undecided = (tr("I cannot say: keep them marked as doubtful"), "")
    if name == "DATUM":
        return [
            (tr("I cannot say: leave them off the map"), ""),
            *((own, own) for own in ("Tokyo", "JGD2000", "JGD2011")),
        ]
    if name == "YIELD_PRESSURE":
        return [undecided, (tr("Net: add Ps"), NET_WHERE_DOUBTFUL), (tr("Gross: keep them"), "gross")]
    # That unit would also go, unseen, to the tables that state none.
    keep = [(tr("They are kN/m²: keep them"), "kN/m2")] * (not unread_tables)
    return [undecided, (tr("They are kgf/cm²: convert them"), KGF_WHERE_DOUBTFUL), *keep]
