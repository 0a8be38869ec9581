"""A table that the import did not understand, shown so that the user can say what its columns hold."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from html import escape
from typing import Any

from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QMenu,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ..core.formats.probes import MEASURES
from ..core.formats.sheet import Sheet
from ..core.formats.table_roles import PRESSURE, ROLES, column_answers, guess_roles, try_answers, with_role
from ..core.formats.units import quantity_of
from ..core.i18n import tr
from ..core.intake import Intake
from ..processing.inputs.link_parameters import LENGTH_UNITS, PRESSURE_UNITS
from .forms import NumberField, rich_label, show_row
from .page import offer
from .wording import warning

#: The table shows this many rows.
_ROWS = 200
#: By the unit of a measure, the parameter that gives a column's unit, and its choices.
_UNITS = {
    "mm": ("LENGTH_UNIT", LENGTH_UNITS),
    "-": ("STRAIN_UNIT", ("%", "fraction", "microstrain")),
    "cm3": ("VOLUME_UNIT", ("cm3", "mm3", "l")),
}


class ColumnDialog(QDialog):
    """``answers`` are the ``earlier`` parameters with those that the marks give. OK waits until they read the table."""

    def __init__(self, intake: Intake, sheet: Sheet, earlier: Mapping[str, Any], parent: QWidget | None = None) -> None:
        super().__init__(parent, windowTitle=tr("Columns of {source}").format(source=sheet.source))
        self.intake, self.sheet, self.earlier = intake, sheet, earlier
        self.answers: dict[str, Any] = {}
        self.roles = guess_roles(sheet)
        # The hole and the depth often stand above the table, so its entries are shown as columns too.
        self.columns = [column for column in (*sheet.columns, *sheet.header) if any(column.cells)]
        self.table = QTableWidget(min(len(sheet), _ROWS), len(self.columns))
        self.table.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.table.setVerticalHeaderLabels([str(line) for line in sheet.lines[:_ROWS]])
        for number, column in enumerate(self.columns):
            for row, cell in enumerate(column.cells[:_ROWS]):
                self.table.setItem(row, number, QTableWidgetItem(cell))
        self.table.horizontalHeader().sectionClicked.connect(self._ask)
        self.table.cellClicked.connect(lambda _, number: self._ask(number))
        self.pressure_unit, self.expansion_unit = QComboBox(), QComboBox()
        self.diameter = NumberField(tr("Probe diameter (mm)"), (10, 1000), tr("as the file states"))
        self.length = NumberField(tr("Length of the measuring cell (mm)"), (10, 5000), tr("as the file states"))
        self.form, self.outcome, hint = QFormLayout(), rich_label(), rich_label()
        self.form.addRow(tr("Pressure unit"), self.pressure_unit)
        self.form.addRow(tr("Unit of the expansion"), self.expansion_unit)
        for field in (self.diameter, self.length):
            self.form.addRow(field.label, field)
            field.textChanged.connect(self._update)
        for combo in (self.pressure_unit, self.expansion_unit):
            combo.activated.connect(self._update)
        hint.setText(escape(tr("Click a column and say what it holds. This serves every file with these headings.")))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.ok = buttons.button(QDialogButtonBox.StandardButton.Ok)
        layout = QVBoxLayout(self)
        layout.addWidget(hint)
        layout.addWidget(self.table, 1)
        layout.addLayout(self.form)
        layout.addWidget(self.outcome)
        layout.addWidget(buttons)
        self.resize(44 * self.fontMetrics().height(), 30 * self.fontMetrics().height())
        self._update()

    def _ask(self, number: int) -> None:
        self.menu = QMenu(self)
        for role, label in (*((role, tr(label)) for role, label in ROLES.items()), ("", tr("Not used"))):
            action = self.menu.addAction(label)
            action.setCheckable(True)
            action.setChecked(self.roles.get(self.columns[number].heading, "") == role)
            action.triggered.connect(partial(self.mark, number, role))
        self.menu.popup(QCursor.pos())

    def mark(self, number: int, role: str, *_: Any) -> None:
        self.roles = with_role(self.roles, self.columns[number].heading, role)
        self._update()

    def _update(self, *_: Any) -> None:
        for number, column in enumerate(self.columns):
            role = self.roles.get(column.heading)
            item = QTableWidgetItem(f"{column.heading}\n{tr(ROLES[role]) if role else '?'} ▾")
            font = item.font()
            font.setBold(bool(role))
            item.setFont(font)
            self.table.setHorizontalHeaderItem(number, item)
        self.table.resizeColumnsToContents()
        measure = next((role for role in self.roles.values() if role in MEASURES), "")
        answers = {**self.earlier, **column_answers(self.sheet, self.roles, self.intake.known, self.earlier)}
        answers |= self._unit(self.pressure_unit, PRESSURE, "PRESSURE_UNIT", PRESSURE_UNITS)
        answers |= self._unit(self.expansion_unit, measure, *_UNITS[MEASURES.get(measure, "mm")])
        sizes = {"PROBE_DIAMETER": self.diameter, "PROBE_LENGTH": self.length}
        fault = ""
        for (name, field), asked in zip(
            sizes.items(), (measure not in ("", "radius", "diameter"), measure == "volume")
        ):
            show_row(self.form, field, asked)
            if asked and field.value() is not None:
                answers[name], fault = field.value(), fault or field.fault()
        holes = self.intake.site.boreholes
        works, text = (False, fault) if fault else try_answers(self.sheet, self.roles, holes, answers)
        self.answers = answers
        self.outcome.setText(escape(text) if works else warning(text))
        self.ok.setEnabled(works)

    def _unit(self, combo: QComboBox, role: str, name: str, units: tuple[str, ...]) -> dict[str, str]:
        """Ask for a unit where a column of this role states none."""
        asked = any(self.roles.get(each.heading) == role and not quantity_of(each.unit) for each in self.columns)
        offer(combo, [(tr("as the file states"), ""), *((unit, unit) for unit in units)])
        show_row(self.form, combo, asked)
        return {name: combo.currentData()} if asked and combo.currentData() else {}
