"""A tunnel that is added to a site, or changed: what the site then records, and what the project then shows."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer

from ...core.defaults import require_possible
from ...core.tables.tunnel import ALIGNMENTS, AXIS_LEVELS
from ..layers.geopackage import row_counts
from .package import SiteRecord
from .project import reload_site, show_site, site_layers
from .steps import TABLES

_DEPTH, _PORTALS = ("AXIS_DEPTH",), ("START_LEVEL", "END_LEVEL")
#: These name fields of the earlier line.
_LINE_FIELDS = ("NAME_FIELD", "START_FIELD")


def with_changes(record: SiteRecord, changes: Mapping[str, Any], line: QgsVectorLayer | None) -> SiteRecord:
    """A depth replaces portal levels, portal levels replace a depth, and either puts a table of levels out of use."""
    require_possible(**{name.lower(): value for name, value in changes.items()})
    parameters, inputs, unused = dict(record.parameters), dict(record.inputs), list(record.unused)
    for way, other in ((_DEPTH, _PORTALS), (_PORTALS, _DEPTH)):
        if any(changes.get(name) is not None for name in way):
            parameters.update(dict.fromkeys(other))
            inputs.pop("LEVEL_TABLE", None)
            if AXIS_LEVELS.name in record.tables and AXIS_LEVELS.name not in unused:
                unused.append(AXIS_LEVELS.name)
    if line is not None:
        parameters.update(
            {name: None for name in _LINE_FIELDS if line.fields().lookupField(parameters.get(name, "")) < 0}
        )
        inputs["ALIGNMENT"], unused = line.name(), [name for name in unused if name != ALIGNMENTS.name]
    parameters = {name: value for name, value in {**parameters, **changes}.items() if value is not None}
    return replace(record, parameters=parameters, inputs=inputs, unused=unused)


def show_changes(project: QgsProject | None, path: str | Path, earlier: Collection[str]) -> None:
    """Reload a site's open layers. If it has any, add those of the tables that it did not have ``earlier``."""
    reload_site(project, path)
    new = {name: TABLES[name] for name in row_counts(Path(path)) if name in TABLES and name not in earlier}
    if project is not None and new and site_layers(project, path):
        show_site(project, path, new)
