"""The settings that a site's layers were made with, for whatever shows those layers again."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from pathlib import PureWindowsPath
from typing import Any

import pandas as pd
from qgis.core import QgsVectorLayer

from ...core.formats.ids import id_text
from ...core.i18n import tr
from ...core.report import ASSUMED
from ...core.tables.results import RESULTS
from ..layers.destinations import source_place
from ..layers.reading import match_fields
from .package import SiteRecord, read_record

#: By table, the parameters of ``screen_site`` that showing it needs, and that its own rows do not record.
SETTINGS = {"results": ("GROUP_FIELD", "TITLE"), "stations": ("DOUBT", "MAX_OFFSET", *ASSUMED, "LEVELS_FROM")}


def recorded_settings(layers: Mapping[str, QgsVectorLayer | None]) -> dict[str, Any]:
    """The ``SETTINGS`` of those layers, given by table, that are a site's own. Each follows its own GeoPackage."""
    found, record_of = {}, cache(read_record)
    for table, names in SETTINGS.items():
        layer = layers.get(table)
        if layer is None or layer.providerType() != "ogr" or (place := source_place(layer)) is None:
            continue
        if (record := record_of(place.path)) is None or place.table not in record.tables:
            continue
        values = settings_to_show(record)
        for name in set(names) & set(values):
            if not name.endswith("_FIELD") or layer.fields().lookupField(values[name]) >= 0:
                found[name] = values[name]
    return found


def settings_to_show(record: SiteRecord) -> dict[str, Any]:
    """A site's parameters, and under LEVELS_FROM where its levels came from, in words."""
    given, axis, ground = {**record.inputs, **record.parameters}, [], []
    if "AXIS_DEPTH" in given:
        axis.append(tr("{depth} m below the ground").format(depth=given["AXIS_DEPTH"]))
    if "LEVEL_TABLE" in given:
        axis.append(tr("the table '{name}'").format(name=given["LEVEL_TABLE"]))
    if "START_LEVEL" in given and "END_LEVEL" in given:
        text = tr("a straight grade between portal levels of {start} and {end} m")
        axis.append(text.format(start=given["START_LEVEL"], end=given["END_LEVEL"]))
    if "GROUND_TABLE" in given:
        ground.append(tr("the table '{name}'").format(name=given["GROUND_TABLE"]))
    if source := record.terrain.get("source"):
        # A service's address may hold a key, which a client should not be sent.
        name = PureWindowsPath(source).name if "relative" in record.terrain else ""
        ground.append(tr("the terrain model '{name}'").format(name=name) if name else tr("a terrain model"))
    lines = [tr("Axis: {source}.").format(source=", ".join(axis) or tr("the levels of the drawn line"))]
    collars = tr("estimated between the boreholes' collars, so that hills and valleys between them are not seen")
    lines.append(tr("Ground: {source}.").format(source=", ".join(ground) or collars))
    return {**record.parameters, "LEVELS_FROM": " ".join(lines)}


def strength_groups(results: pd.DataFrame, field: str | None) -> pd.Series | None:
    """Each test's group under this GROUP_FIELD; None where the groups are the units."""
    column = match_fields(list(results.columns), RESULTS, {"unit": field or "unit"}).get("unit")
    return None if column is None or results.columns[column] == "unit" else results.iloc[:, column].map(id_text)
