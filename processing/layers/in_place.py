"""Setting fields of the user's own layer, all or nothing.

QGIS's edit buffer commits new fields and their values in separate steps, so a failure between them would leave half
the change. Here a database gets one transaction, and a Shapefile gets a finished table in place of its own.
"""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsException,
    QgsFeatureRequest,
    QgsProject,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...core.errors import RockStrainError
from ...core.formats.dbf import with_columns
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.tables.schema import SHORT_NAME
from ..framework import compat
from .geopackage import ROLL_BACK
from .swapping import NotRestored, rewrite

#: How long to wait for another user's lock on a PostgreSQL table; GDAL waits as long for a GeoPackage.
LOCK_WAIT_S = 5
_SQLITE_TYPES = {int: "MEDIUMINT", float: "REAL", str: "TEXT"}
_POSTGRES_TYPES = {int: "integer", float: "double precision", str: "text"}


@dataclass(frozen=True)
class Change:
    """Fields by name and type, which are added where absent, and their values for each feature id."""

    kinds: Mapping[str, type]
    rows: Mapping[int, Sequence[Any]]


def apply(layer: QgsVectorLayer, change: Change, project: QgsProject | None, progress: Progress) -> None:
    """Make the whole change and show it in every layer of the project on the same table, or raise and make none."""
    try:
        if layer.thread() != QThread.currentThread():
            raise RockStrainError(tr("It is open in QGIS, and a background task may not change it."))
        opened = project.mapLayers().values() if project else ()
        twins = [other for other in opened if other is not layer and _same_table(other, layer)]

        def guarded(fraction: float) -> None:
            progress(fraction)
            # Reporting progress lets QGIS handle clicks, so ask every time.
            if any(other.isEditable() for other in (layer, *twins)):
                raise RockStrainError(tr("It is being edited: save or discard the edits and stop editing."))

        guarded(0)
        _writer(layer)(layer, change, guarded)
    except NotRestored:
        raise
    except (RockStrainError, OSError) as error:
        text = tr(
            "Could not write into the layer '{layer}', which is unchanged. {cause} Mend that, or write to a copy."
        )
        cause = f"{error.strerror}." if isinstance(error, OSError) else str(error).strip()
        raise RockStrainError(text.format(layer=layer.name(), cause=cause)) from error
    for shown in (layer, *twins):
        _refresh(shown)


def _writer(layer: QgsVectorLayer) -> Callable[[QgsVectorLayer, Change, Progress], None]:
    provider, storage = layer.providerType(), layer.storageType()
    if layer.readOnly():
        raise RockStrainError(tr("It is marked read-only in the project."))
    if provider == "memory":
        return _write_memory
    if provider == "postgres":
        return _write_postgres
    # The feature ids of a query are not those of its table.
    if not layer.subsetString().lstrip().upper().startswith("SELECT"):
        if provider == "ogr" and storage in ("GPKG", "SQLite"):
            return _write_sqlite
        if provider == "ogr" and storage == "ESRI Shapefile" and _path(layer).suffix.lower() in (".shp", ".dbf"):
            return _write_shapefile
    raise RockStrainError(tr("Only GeoPackage, Shapefile, PostGIS and scratch layers can be changed all or nothing."))


def _uri(layer: QgsVectorLayer) -> dict[str, Any]:
    return QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def _path(layer: QgsVectorLayer) -> Path:
    return Path(_uri(layer)["path"]).resolve()


def _same_table(other: Any, layer: QgsVectorLayer) -> bool:
    if not isinstance(other, QgsVectorLayer) or other.providerType() != layer.providerType():
        return False
    if layer.providerType() == "ogr":
        names = {compat.from_qt(_uri(each).get("layerName")) for each in (other, layer)} - {None, ""}
        return _path(other) == _path(layer) and len(names) <= 1
    if layer.providerType() == "postgres":
        first, second = (QgsDataSourceUri(each.source()) for each in (other, layer))
        return (first.database(), first.quotedTablename()) == (second.database(), second.quotedTablename())
    return False


def _refresh(layer: QgsVectorLayer) -> None:
    if layer.providerType() == "postgres":
        # This provider reads a table's fields only when it connects.
        layer.setDataSource(layer.source(), layer.name(), "postgres", QgsDataProvider.ProviderOptions())
    else:
        layer.reload()
    layer.updateFields()
    layer.triggerRepaint()


def _require_writable(path: Path) -> None:
    if not (path.stat().st_mode & 0o222 and os.access(path, os.W_OK)):
        raise RockStrainError(tr("The file {path} is read-only.").format(path=path))


def _write_memory(layer: QgsVectorLayer, change: Change, progress: Progress) -> None:
    provider = layer.dataProvider()
    absent = [name for name in change.kinds if provider.fields().lookupField(name) < 0]
    progress(1)
    stored = not absent or provider.addAttributes([compat.new_field(name, change.kinds[name]) for name in absent])
    where = [provider.fields().lookupField(name) for name in change.kinds]
    values = {key: dict(zip(where, row)) for key, row in change.rows.items()}
    if not (stored and provider.changeAttributeValues(values)):
        provider.deleteAttributes([provider.fields().lookupField(name) for name in absent])
        raise RockStrainError(tr("It refused the values."))


def _write_shapefile(layer: QgsVectorLayer, change: Change, progress: Progress) -> None:
    shapes = Path(_uri(layer)["path"])
    spellings = [shapes.with_suffix(suffix) for suffix in (".dbf", ".DBF")]
    table = next((path for path in spellings if path.exists()), spellings[0]).resolve()
    _require_writable(table)
    kinds = {name.lower()[:SHORT_NAME]: kind for name, kind in change.kinds.items()}
    rewrite(table, lambda old: with_columns(old, kinds, change.rows), lambda: progress(1))


def _write_sqlite(layer: QgsVectorLayer, change: Change, progress: Progress) -> None:
    _require_writable(_path(layer))
    uri, flags = _uri(layer), gdal.OF_VECTOR | gdal.OF_UPDATE
    database = _checked(gdal.OpenEx, str(_path(layer)), flags)
    if database is None:
        raise RockStrainError(tr("Its file cannot be opened for writing."))
    try:
        table = database.GetLayer(compat.from_qt(uri.get("layerName")) or compat.from_qt(uri.get("layerId")) or 0)
        name, key = table.GetName(), _name(table.GetFIDColumn() or "rowid")
        # Without this a large change reaches the file before the commit, and a killed process leaves it to be repaired.
        _checked(database.ExecuteSQL, "PRAGMA cache_spill = OFF")
        _checked(database.StartTransaction)
        conditions = {feature: f"{key} = {feature}" for feature in change.rows}
        for statement in _statements(layer, _name(name), change, conditions, _SQLITE_TYPES, progress):
            _checked(database.ExecuteSQL, statement)
        if layer.storageType() == "GPKG":
            stamp = "UPDATE gpkg_contents SET last_change = strftime('%Y-%m-%dT%H:%M:%fZ') WHERE table_name = "
            _checked(database.ExecuteSQL, stamp + _literal(name))
        _checked(database.CommitTransaction)
    except BaseException:
        _quietly(database.RollbackTransaction)
        _quietly(database.ExecuteSQL, ROLL_BACK)
        raise


def _write_postgres(layer: QgsVectorLayer, change: Change, progress: Progress) -> None:
    provider, uri = layer.dataProvider(), QgsDataSourceUri(layer.source())
    keys = [provider.fields()[index].name() for index in provider.pkAttributeIndexes()]
    if not keys:
        raise RockStrainError(tr("Its table has no primary key."))
    conditions = {
        feature.id(): " AND ".join(f"{_name(key)} = {_postgres_text(feature[key])}" for key in keys)
        for feature in provider.getFeatures(QgsFeatureRequest().setFilterFids(list(change.rows)))
    }
    if len(conditions) != len(change.rows):
        raise RockStrainError(tr("Someone else has just changed its rows."))
    statements = _statements(layer, uri.quotedTablename(), change, conditions, _POSTGRES_TYPES, progress)
    # PostgreSQL runs the statements of one message as one transaction.
    script = ";\n".join([f"SET LOCAL lock_timeout = '{LOCK_WAIT_S}s'", *statements])
    metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
    try:
        metadata.createConnection(uri.connectionInfo(False), {}).executeSql(script)
    except (QgsException, QgsProviderConnectionException) as error:
        # QGIS repeats the whole script before the server's answer.
        answer = str(error).rpartition(script)[2].strip().splitlines()[0].split("ERROR:")[-1].strip()
        raise RockStrainError(tr("The database says: {cause}.").format(cause=answer)) from error


def _statements(
    layer: QgsVectorLayer,
    table: str,
    change: Change,
    conditions: Mapping[int, str],
    types: Mapping[type, str],
    progress: Progress,
) -> Iterator[str]:
    """The SQL of a change. Names and values are quoted, so users' text stays text."""
    for name, kind in change.kinds.items():
        if name not in layer.dataProvider().fields().names():
            yield f"ALTER TABLE {table} ADD COLUMN {_name(name)} {types[kind]}"
    for done, (feature, row) in enumerate(change.rows.items()):
        progress(done / len(change.rows))
        values = ", ".join(f"{_name(name)} = {_literal(value)}" for name, value in zip(change.kinds, row))
        yield f"UPDATE {table} SET {values} WHERE {conditions[feature]}"  # nosec B608
    progress(1)


def _name(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _literal(value: Any) -> str:
    if isinstance(value, str):
        return "'" + value.replace("'", "''") + "'"
    return "NULL" if value is None else repr(value)


def _postgres_text(value: Any) -> str:
    """A key as text, which the server reads as the key's own type, whatever it is set to make of a backslash."""
    return "E" + _literal(str(value).replace("\\", "\\\\"))


def _quietly(call: Callable[..., Any], *arguments: Any) -> tuple[Any, str]:
    """What a GDAL call returns and its error, whether or not another plugin has told GDAL to raise errors."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    gdal.ErrorReset()
    try:
        return call(*arguments), gdal.GetLastErrorMsg() if gdal.GetLastErrorType() >= gdal.CE_Failure else ""
    except RuntimeError as error:
        return None, str(error)
    finally:
        gdal.PopErrorHandler()


def _checked(call: Callable[..., Any], *arguments: Any) -> Any:
    result, error = _quietly(call, *arguments)
    if error:
        text = tr("The database says: {cause}. Check that no other program has it open and that the disk has room.")
        # GDAL repeats the whole statement before the cause.
        raise RockStrainError(text.format(cause=error.rsplit(":", 1)[-1].strip()))
    return result
