"""The settings that a site's layers were made with, for whatever shows those layers again."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

import pandas as pd
from qgis.core import QgsVectorLayer

from ...core.formats.ids import id_text
from ...core.tables.results import RESULTS
from ..layers.destinations import source_place
from ..layers.reading import match_fields
from .package import read_record

#: By table, the parameters of ``screen_site`` that showing it needs, and that its own rows do not record.
SETTINGS = {"results": ("GROUP_FIELD", "TITLE"), "stations": ("DOUBT", "MAX_OFFSET")}


def recorded_settings(layers: Mapping[str, QgsVectorLayer | None]) -> dict[str, Any]:
    """The ``SETTINGS`` of those layers, given by table, that are a site's own. Each follows its own GeoPackage."""
    found, record_of = {}, cache(read_record)
    for table, names in SETTINGS.items():
        layer = layers.get(table)
        if layer is None or layer.providerType() != "ogr" or (place := source_place(layer)) is None:
            continue
        if (record := record_of(place.path)) is None or place.table not in record.tables:
            continue
        for name in set(names) & set(record.parameters):
            if not name.endswith("_FIELD") or layer.fields().lookupField(record.parameters[name]) >= 0:
                found[name] = record.parameters[name]
    return found


def strength_groups(results: pd.DataFrame, field: str | None) -> pd.Series | None:
    """Each test's group under this GROUP_FIELD; None where the groups are the units."""
    column = match_fields(list(results.columns), RESULTS, {"unit": field or "unit"}).get("unit")
    return None if column is None or results.columns[column] == "unit" else results.iloc[:, column].map(id_text)
