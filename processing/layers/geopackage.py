"""Changing some tables of a GeoPackage in one transaction, which is safe while QGIS has its layers open."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer

from .destinations import write_failure

#: The table in which QGIS keeps the styles of a GeoPackage's layers.
STYLES = "layer_styles"
#: After a commit that met a lock, GDAL believes the transaction over, and only this makes SQLite let go of the file.
ROLL_BACK = "ROLLBACK TRANSACTION"
_STYLE_NAME = "RockStrain"
_STYLE_FIELDS = (
    *("f_table_catalog", "f_table_schema", "f_table_name", "f_geometry_column", "styleName", "styleQML", "styleSLD"),
    *("useAsDefault", "description", "owner", "ui", "update_time"),
)
#: An index built by another thread would lie outside the transaction.
_OPTIONS = {"OGR_GPKG_ALLOW_THREADED_RTREE": "NO"}
_OPENING = threading.RLock()


@contextmanager
def _gdal_errors() -> Iterator[list[str]]:
    """Collects GDAL's errors in this thread, whether or not some other plugin has turned them into exceptions."""
    errors: list[str] = []

    def keep(level: int, number: int, text: str) -> None:
        if level >= gdal.CE_Failure:
            errors.append(text)

    with ExitStack() as stack:
        if hasattr(gdal, "ExceptionMgr"):
            stack.enter_context(gdal.ExceptionMgr(useExceptions=False))
            stack.enter_context(ogr.ExceptionMgr(useExceptions=False))
        for option, value in _OPTIONS.items():
            stack.callback(gdal.SetThreadLocalConfigOption, option, gdal.GetThreadLocalConfigOption(option, None))
            gdal.SetThreadLocalConfigOption(option, value)
        gdal.PushErrorHandler(keep)
        stack.callback(gdal.PopErrorHandler)
        try:
            yield errors
        except RuntimeError as error:
            errors.append(str(error))


@contextmanager
def _checked(where: Path) -> Iterator[None]:
    with _gdal_errors() as errors:
        yield
    if errors:
        # GDAL quotes the failed statement first, which tells the user nothing.
        raise write_failure(where, errors[0].rpartition("failed:")[2].rpartition("):\n")[2])


def is_database(path: Path) -> bool:
    """Whether a file really is a GeoPackage.

    GDAL is asked because opening and closing the file ourselves would drop the locks that QGIS holds on it.
    """
    driver = None
    with _gdal_errors():
        driver = gdal.IdentifyDriver(str(path)) if path.is_file() else None
    return driver is not None and driver.ShortName == "GPKG"


def row_counts(path: Path) -> dict[str, int]:
    """The number of rows in each table of any vector file; nothing when it cannot be opened."""
    counts = {}
    with _gdal_errors():
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        for layer in _layers(source):
            counts[layer.GetName()] = layer.GetFeatureCount()
    return counts


def store_styles(path: Path, shown_as: Path, styles: Mapping[str, str]) -> None:
    """Give the tables of a new GeoPackage their default styles, as QML."""
    with _checked(shown_as):
        target = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE)
        _require(target is not None)
        stored = target.CreateLayer(STYLES, None, ogr.wkbNone, ["FID=id"])
        _require(stored is not None)
        for name in _STYLE_FIELDS:
            field = ogr.FieldDefn(
                name, {"useAsDefault": ogr.OFTInteger, "update_time": ogr.OFTDateTime}.get(name, ogr.OFTString)
            )
            if name == "useAsDefault":
                field.SetSubType(ogr.OFSTBoolean)
            elif name == "update_time":
                field.SetDefault("CURRENT_TIMESTAMP")
            stored.CreateField(field)
        for table, qml in styles.items():
            row = ogr.Feature(stored.GetLayerDefn())
            column = target.GetLayerByName(table).GetGeometryColumn()
            for name, value in zip(_STYLE_FIELDS, ("", "", table, column, _STYLE_NAME, qml, "", 1)):
                row[name] = value
            _require(stored.CreateFeature(row) == ogr.OGRERR_NONE)
        # The file is closed here, where a failure to finish it is still heard.
        stored = target = None


def open_layer(uri: str, name: str) -> QgsVectorLayer:
    """A layer without its style. One is opened at a time: QGIS can lock up if two threads open one file together."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    with _OPENING:
        return QgsVectorLayer(uri, name, "ogr", options)


def show_changes(path: Path) -> None:
    """Make QGIS forget its list of the file's tables, which it keeps for as long as one of them is open."""
    with _OPENING:
        layer = open_layer(str(path), "")
        if layer.isValid() and layer.dataProvider().enterUpdateMode():
            layer.dataProvider().leaveUpdateMode()


def _layers(source: Any) -> list[Any]:
    return [source.GetLayerByIndex(index) for index in range(source.GetLayerCount())] if source is not None else []


class Transaction:
    """Nothing shows in the file, to this process or another, until ``commit``. ``close`` undoes all else."""

    def __init__(self, path: Path) -> None:
        self.path, self._target, self._open = path, None, False

    def begin(self, exclusive: bool = False) -> None:
        """``exclusive`` shuts other programs out from now on, so that none of them can make the commit fail."""
        with _checked(self.path):
            self._target = gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE)
            _require(self._target is not None and self._target.StartTransaction() == ogr.OGRERR_NONE)
            self._open = True
        if exclusive:
            target: Any = self._target
            with _checked(self.path):
                # GDAL has no call for it, so its transaction, which is still empty, is exchanged for one of that kind.
                target.ExecuteSQL("END")
                target.ExecuteSQL("BEGIN EXCLUSIVE")

    def drop(self, tables: Sequence[str]) -> None:
        target: Any = self._target
        with _checked(self.path):
            for name in tables:
                present = [layer.GetName().lower() for layer in _layers(target)]
                if name.lower() in present:
                    _require(target.DeleteLayer(present.index(name.lower())) == ogr.OGRERR_NONE)

    def copy_from(self, path: Path) -> None:
        """Put every table of another file in place of its namesake. Styles are only added, so the user's stay."""
        target: Any = self._target
        self.drop([name for name in row_counts(path) if name != STYLES])
        with _checked(self.path):
            source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
            _require(source is not None)
            present = {layer.GetName(): layer for layer in _layers(target)}
            for layer in _layers(source):
                if layer.GetName() == STYLES and STYLES in present:
                    _add_styles(layer, present[STYLES])
                else:
                    _copy_table(layer, target)

    def commit(self) -> None:
        target: Any = self._target
        with _checked(self.path):
            _require(target.CommitTransaction() == ogr.OGRERR_NONE)
            self._open = False

    def close(self) -> None:
        with _gdal_errors():
            if self._open and self._target is not None:
                # After a full disk SQLite has undone the transaction already, and GDAL would write on outside it.
                self._target.ExecuteSQL("PRAGMA query_only = ON")
                self._target.RollbackTransaction()
        with _gdal_errors():
            if self._open and self._target is not None:
                self._target.ExecuteSQL(ROLL_BACK)
        with _gdal_errors():
            self._target, self._open = None, False


def _require(succeeded: object) -> None:
    if not succeeded:
        raise RuntimeError(gdal.GetLastErrorMsg() or "GDAL")


def _copy_table(table: Any, target: Any) -> None:
    """Row by row, because GDAL's own copying commits as it goes."""
    options = [f"FID={table.GetFIDColumn()}", f"GEOMETRY_NAME={table.GetGeometryColumn() or 'geom'}"]
    copy = target.CreateLayer(table.GetName(), table.GetSpatialRef(), table.GetGeomType(), options)
    _require(copy is not None and all(copy.CreateField(field) == ogr.OGRERR_NONE for field in table.schema))
    definition = copy.GetLayerDefn()
    same_order = list(range(definition.GetFieldCount()))
    for row in table:
        new = ogr.Feature(definition)
        new.SetFromWithMap(row, 1, same_order)
        new.SetFID(row.GetFID())
        _require(copy.CreateFeature(new) == ogr.OGRERR_NONE)
    # The spatial index and the row count would otherwise be written after the commit.
    _require(copy.SyncToDisk() == ogr.OGRERR_NONE)


def _add_styles(new: Any, old: Any) -> None:
    """Store each new style in place of the old one of its name. A default of the user's own stays the default."""
    present = list(old)
    for style in new:
        same_table = [row for row in present if row["f_table_name"] == style["f_table_name"]]
        others = [row for row in same_table if row["styleName"] != style["styleName"]]
        for row in same_table:
            if row["styleName"] == style["styleName"]:
                old.DeleteFeature(row.GetFID())
        row = ogr.Feature(old.GetLayerDefn())
        row.SetFrom(style)
        row["useAsDefault"] = int(not any(other["useAsDefault"] for other in others))
        _require(old.CreateFeature(row) == ogr.OGRERR_NONE)
