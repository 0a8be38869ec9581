"""Inputs that are text files or spreadsheets. This loads when QGIS starts, so it imports nothing heavy."""

from __future__ import annotations

import codecs
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import parse_qs, urlsplit

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSourceDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ...core.formats.grids import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES


@dataclass(frozen=True)
class TableFile:
    """A file, with what its layer says of it: the sheet, the encoding and the decimal mark, or "" for each."""

    path: str
    sheet: str = ""
    encoding: str = ""
    decimal: str = ""


def table_file(value: Any, layer: Any = None) -> TableFile | None:
    """The text file or spreadsheet behind a parameter's value and its ``layer``, whether or not QGIS can open it."""
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        value = value.source
    if isinstance(value, QgsProperty):
        value = value.staticValue()
    layer = value if isinstance(value, QgsVectorLayer) else layer
    provider, address = (layer.providerType(), layer.source()) if isinstance(layer, QgsVectorLayer) else ("ogr", value)
    if provider not in ("ogr", "delimitedtext") or not isinstance(address, str):
        return None
    parts = QgsProviderRegistry.instance().decodeUri(provider, address)
    path = parts.get("path") or ""
    if not (path.lower().endswith((*TEXT_SUFFIXES, *SPREADSHEET_SUFFIXES)) and os.path.isfile(path)):
        return None
    if provider == "delimitedtext":
        options = {key: values[0] for key, values in parse_qs(urlsplit(address).query).items()}
        decimal = "," if options.get("decimalPoint") == "," else ""
        return TableFile(path, "", _codec(options.get("encoding", "")), decimal)
    opened = isinstance(layer, QgsVectorLayer) and layer.isValid()
    sheet = parts.get("layerName") or ""
    if opened and not sheet and parts.get("layerId"):
        sheet = next(iter(layer.dataProvider().subLayers()), "!!::!!").split("!!::!!")[1]
    return TableFile(path, sheet, _codec(layer.dataProvider().encoding()) if opened else "")


def _codec(name: str) -> str:
    """Python's name for an encoding that the user chose. UTF-8 and the system's own are what QGIS assumes."""
    try:
        codec = codecs.lookup(name).name
    except LookupError:
        return ""
    return {"utf-8": "", "shift_jis": "cp932", "iso8859-1": "cp1252"}.get(codec, codec)


def for_checking(algorithm: QgsProcessingAlgorithm, parameters: Mapping[str, Any]) -> dict[str, Any]:
    """The values for QGIS to check, with an empty layer in place of each file that we read ourselves.

    QGIS says of a table in UTF-16, or with a title, that it was not found.
    """
    inputs = [item.name() for item in algorithm.parameterDefinitions() if item.type() == "source"]
    files = [name for name in inputs if table_file(parameters.get(name))]
    return {**parameters, **{name: QgsVectorLayer("None", name, "memory") for name in files}}
