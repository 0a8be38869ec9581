"""The fields and labels that the dialogs and the tunnel's panel share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsSettings
from qgis.gui import QgsFileWidget
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFormLayout, QLabel, QLineEdit, QWidget

from ..core.errors import RockStrainError
from ..core.formats.numbers import parse_number
from ..core.i18n import tr
from ..processing.layers.destinations import Place

_LAST_FOLDER = "rockstrain/folder"


class NumberField(QLineEdit):
    """Unlike a spin box it can be empty, and the mouse's wheel never changes it."""

    def __init__(self, label: str, limits: Sequence[float], empty: str = "") -> None:
        super().__init__(placeholderText=empty, accessibleName=label)
        self.label, self.limits = label, limits

    def value(self) -> float | None:
        """None if it is empty, and NaN if it is no number."""
        return parse_number(self.text().replace(",", ".")) if self.text().strip() else None

    def show_value(self, value: float | None) -> None:
        if value != self.value():
            self.setText("" if value is None else f"{value:.10g}")

    def fault(self, needed: bool = True) -> str:
        value, (low, high) = self.value(), self.limits
        if value is None:
            return tr("Fill in: {label}.").format(label=self.label) * needed
        text = tr("{label}: give a number from {low:g} to {high:g}.").format(label=self.label, low=low, high=high)
        return text * (math.isnan(value) or not low <= value <= high)


def rich_label() -> QLabel:
    return QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)


def show_row(form: QFormLayout, field: QWidget, shown: bool) -> None:
    field.setVisible(shown)
    if (label := form.labelForField(field)) is not None:
        label.setVisible(shown)


def save_field(file_filter: str) -> QgsFileWidget:
    field = QgsFileWidget()
    field.setStorageMode(QgsFileWidget.StorageMode.SaveFile)
    field.setFilter(file_filter)
    return field


def typed_path(field: QgsFileWidget, suffixes: Sequence[str]) -> Path:
    """The field's file, with the first of the suffixes added if it has none of them."""
    text = field.lineEdit().value().strip().strip('"')
    return Path(text if not text or Path(text).suffix.lower() in suffixes else text + suffixes[0])


def why_unwritable(path: Path) -> str:
    if not (path.is_absolute() and path.parent.is_dir()) or path.is_dir():
        return tr("Name a file in a folder that exists.")
    try:
        Place(path).require_writable()
    except RockStrainError as error:
        return str(error)
    return ""


def last_folder() -> str:
    return str(QgsSettings().value(_LAST_FOLDER, str(Path.home())))


def remember_folder(folder: Path) -> None:
    QgsSettings().setValue(_LAST_FOLDER, str(folder))
