"""A site's GeoPackage: its tables with their styles, and the record of how they were made."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsVectorLayer
from qgis.PyQt.QtGui import QFont, QFontInfo
from qgis.PyQt.QtXml import QDomDocument

from ... import __version__
from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.progress import Progress, silent
from ...core.tables.schema import Field, Table
from ..framework.chain import frame_layer
from ..framework.output import Output
from ..layers import geopackage, writing
from ..layers.destinations import Place

#: Raised when a GeoPackage changes so that an older RockStrain would misread it.
FORMAT = 1
INFO = Table(
    "rockstrain_info",
    mark("How the site was made"),
    None,
    (Field("key", str, "Key"), Field("value", str, "JSON value")),
)


@dataclass(frozen=True)
class SiteRecord:
    """What the table ``rockstrain_info`` holds, one row for each of these."""

    format: int = FORMAT
    version: str = __version__
    #: The parameters of the steps after the import, which a refresh uses again.
    parameters: dict[str, Any] = field(default_factory=dict)
    #: The parameters of the import, and the names of the input layers.
    inputs: dict[str, Any] = field(default_factory=dict)
    #: The terrain model: ``source``, ``provider``, ``crs``, and for a file its path ``relative`` to the GeoPackage.
    terrain: dict[str, str] = field(default_factory=dict)
    #: The tables that are ours to replace.
    tables: list[str] = field(default_factory=list)
    #: Those of them that an earlier run was given and the last one was not.
    unused: list[str] = field(default_factory=list)
    #: By test, what its editable fields held as it was imported. Whatever differs now is the engineer's.
    imported: dict[str, dict[str, Any]] = field(default_factory=dict)
    #: By test, the engineer's edits to tests that the last run did not have.
    waiting: dict[str, dict[str, Any]] = field(default_factory=dict)


def open_table(path: Path, table: str) -> QgsVectorLayer:
    """A table as a layer of this thread, without its style."""
    layer = geopackage.open_layer(Place(path, table).uri, table)
    if not layer.isValid():
        text = tr("The table {table} of {path} cannot be read. Check that no other program has it locked.")
        raise InputError(text.format(table=table, path=path))
    return layer


def read_record(path: str | Path) -> SiteRecord | None:
    """The record of a site's GeoPackage; None for any other file."""
    path = Path(path)
    if not geopackage.is_database(path) or INFO.name not in geopackage.row_counts(path):
        return None
    usual = SiteRecord()
    try:
        stored = {row["key"]: json.loads(row["value"]) for row in open_table(path, INFO.name).getFeatures()}
        if stored["format"] > FORMAT:
            text = tr("{path} was made by RockStrain {version}. Update the plugin to work on it.")
            raise InputError(text.format(path=path, version=stored.get("version")))
        known = {item.name: stored[item.name] for item in fields(usual) if item.name in stored}
        if not all(isinstance(value, type(getattr(usual, name))) for name, value in known.items()):
            raise TypeError
    except (KeyError, TypeError, json.JSONDecodeError):
        text = tr("The table {table} of {path} is damaged. Screen the site again, into a new file.")
        raise InputError(text.format(table=INFO.name, path=path)) from None
    return SiteRecord(**known)


def write_tables(
    draft: Path,
    shown_as: Path,
    layers: Mapping[str, QgsVectorLayer],
    looks: Mapping[str, Output],
    record: SiteRecord | None = None,
    progress: Progress = silent,
) -> None:
    """Write layers to a new GeoPackage, with the aliases and styles of their ``looks`` stored inside."""
    layers = dict(layers)
    styles = {name: _style(layer, looks[name]) for name, layer in layers.items() if name in looks}
    if record is not None:
        rows = [{"key": key, "value": json.dumps(value, ensure_ascii=False)} for key, value in asdict(record).items()]
        layers[INFO.name] = frame_layer(INFO, INFO.frame(rows), Crs())
    for done, (name, layer) in enumerate(layers.items()):
        progress(done / len(layers))
        features = layer.getFeatures()
        writing.write_layer(Place(draft, name), shown_as, features, layer.fields(), layer.wkbType(), layer.crs())
    if styles:
        geopackage.store_styles(draft, shown_as, styles)


def _style(layer: QgsVectorLayer, look: Output) -> str:
    look.dress(layer)
    document = QDomDocument()
    layer.exportNamedStyle(document)
    texts = document.elementsByTagName("text-style")
    for text in (texts.at(index).toElement() for index in range(texts.count())):
        # Without a screen, Qt's default is a font that is not installed, and the desktop would warn of it.
        text.setAttribute("fontFamily", QFontInfo(QFont(text.attribute("fontFamily"))).family())
    return document.toString()
