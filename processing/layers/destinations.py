"""Where an output goes, and whether it may go there."""

from __future__ import annotations

import os
import re
import stat
import uuid
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsProviderRegistry,
    QgsVectorFileWriter,
)

from ...core.errors import RockStrainError
from ...core.i18n import tr
from ..framework import compat

TEMPORARY = "TEMPORARY_OUTPUT"
#: How QGIS tells 'memory:' or 'postgres://' from a path. A drive letter is too short to match.
_PROVIDER = re.compile(r"[A-Za-z]\w{2,}:")
#: How the name of a folder of drafts begins.
DRAFTS = ".rockstrain-partial-"


def write_failure(where: object, cause: str) -> RockStrainError:
    text = tr("Could not write to {where}: {cause} Check that it is not locked and that the disk has room.")
    return RockStrainError(text.format(where=where, cause=cause.strip().rstrip(".") + "."))


def _read_only(path: Path) -> RockStrainError:
    text = tr("{path} is read-only. Allow writing to it, or choose another place for the output.")
    return RockStrainError(text.format(path=path))


def draft_folder(parent: Path) -> Path:
    """A new folder with the rights of its parent, which the files made in it then have too.

    Not ``mkdtemp``: on Windows its files stay their owner's alone, and where it may not write it tries for hours.
    """
    folder = parent / f"{DRAFTS}{uuid.uuid4().hex[:8]}"
    try:
        folder.mkdir()
    except PermissionError as error:
        raise _read_only(parent) from error
    except OSError as error:
        raise write_failure(parent, error.strerror or str(error)) from error
    return folder


@dataclass(frozen=True)
class Place:
    """A file, or a named table in it."""

    path: Path
    table: str | None = None

    @property
    def is_database(self) -> bool:
        """Whether the file holds several tables and can change some of them in one transaction."""
        return self.path.suffix.lower() == ".gpkg"

    @property
    def uri(self) -> str:
        return f"{self.path}|layername={self.table}" if self.table else str(self.path)

    def same_file(self, other: Place) -> bool:
        if self.path.exists() and other.path.exists():
            return self.path.samefile(other.path)
        return os.path.normcase(self.path.resolve()) == os.path.normcase(other.path.resolve())

    def overlaps(self, other: Place) -> bool:
        """Whether writing here would change what is there."""
        apart = self.is_database and self.table and other.table and self.table.lower() != other.table.lower()
        return self.same_file(other) and not apart

    def require_writable(self) -> None:
        """Refuse what the user has protected. The system alone would let a new file be renamed over it."""
        path = self.path.resolve()
        if not path.parent.is_dir():
            text = tr("The folder {folder} does not exist. Make it, or choose another place for the output.")
            raise RockStrainError(text.format(folder=path.parent))
        for part in (path, path.parent):
            if part.exists() and not (
                os.access(part, os.W_OK) and (part.is_dir() or part.stat().st_mode & stat.S_IWUSR)
            ):
                raise _read_only(part)
        # On Windows only trying shows whether a folder may be written to.
        trial = draft_folder(path.parent)
        with suppress(OSError):
            trial.rmdir()


def destination_text(value: Any, context: QgsProcessingContext) -> str:
    """The destination in an output parameter's value; empty when the output is not wanted."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    return str(compat.from_qt(value) or "")


def layer_place(value: Any, context: QgsProcessingContext) -> Place | None:
    """The file that a layer output goes to. None for memory, a database server, or appending, which QGIS writes."""
    text = destination_text(value, context)
    appending = isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()
    if appending or not text.strip() or text == TEMPORARY or text.startswith("/vsi"):
        return None
    if text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[len("ogr:") :])
        return Place(Path(uri.database() or text[len("ogr:") :]), uri.table() or None)
    if _PROVIDER.match(text):
        return None
    path, _, table = text.partition("|layername=")
    if not QgsVectorFileWriter.driverForExtension(Path(path).suffix):
        path += ".gpkg"
    return Place(Path(path), table or None)


def server_table(uri: str) -> tuple[str, ...]:
    """What tells one table of a database server from another."""
    parts = QgsDataSourceUri(uri)
    return (
        parts.service(),
        parts.host(),
        parts.port() or "5432",
        parts.database(),
        parts.schema() or "public",
        parts.table(),
    )


def source_place(layer: Any) -> Place | None:
    """The file that a layer is read from, if any."""
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    if not parts.get("path"):
        return None
    table = compat.from_qt(parts.get("layerName"))
    if not table and layer.providerType() == "ogr":
        # A bare path opens the first table of the file.
        described = layer.dataProvider().subLayers()
        table = described[0].split(layer.dataProvider().sublayerSeparator())[1] if described else None
    return Place(Path(parts["path"]), table or None)
