"""Linking files of readings to boreholes and placing the tests, for every kind of test."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Callable, TypeVar

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransformContext,
    QgsProviderRegistry,
)
from qgis.PyQt.QtCore import QUrl

from ...core.errors import InputError
from ...core.formats.gathering import Gathered, Source, attached_sources, folder_sources, gather
from ...core.formats.records import Reading, Record
from ...core.formats.sheet import Rejection, Sheet
from ...core.i18n import tr
from ...core.progress import Progress
from ...core.site import LOGGED_LINES, place_tests
from ...core.tables.schema import FEATURE_ID, Table
from ...core.tables.site import BOREHOLES
from ..framework.run import Run
from ..layers.metres import shift_in
from ..layers.reading import read_layer
from ..layers.table_files import table_file
from .hole_reading import read_borehole_layer, read_strata
from .link_parameters import AUTOMATIC, DECIMAL_MARKS, FROM_HEADER

T = TypeVar("T")


@dataclass(frozen=True)
class Holes:
    """A BOREHOLES frame in its CRS, with a STRATA frame if there is one."""

    frame: pd.DataFrame
    crs: Crs
    strata: pd.DataFrame | None = None


def chosen_unit(run: Run, name: str) -> str:
    """The value of a ``unit_parameter`` or of ENCODING; "" where the files are to say."""
    value = run.choice(name)
    return "" if value in (FROM_HEADER, AUTOMATIC) else value


def read_holes(run: Run) -> Holes:
    """The boreholes and strata that ``source_parameters`` and ``placing_parameters`` describe."""
    layer = read_borehole_layer(run, ["hole_id"])
    frame = layer.frame
    if frame["hole_id"].isna().any():
        text = tr("{count} borehole(s) have no name, so nothing can be linked to them.")
        run.warn(text.format(count=frame["hole_id"].isna().sum()))
    return Holes(frame, layer.crs, read_strata(run, ["unit"]))


def read_reading(run: Run) -> Reading:
    decimal = DECIMAL_MARKS[run.choice("DECIMAL")]
    encoding, depth_unit = chosen_unit(run, "ENCODING"), run.choice("DEPTH_UNIT")
    hole, depth = (run.text(name).strip() for name in ("HOLE_COLUMN", "DEPTH_COLUMN"))
    return Reading(
        encoding, decimal, depth_unit, hole_field=run.text("HOLE_FIELD"), hole_column=hole, depth_column=depth
    )


def gather_tests(
    run: Run,
    holes: Holes,
    convert: Callable[[Record], T],
    progress: Progress,
    screen: Callable[[Sheet], None] | None = None,
    need_depth: bool = True,
    need_hole: bool = True,
) -> Gathered[T]:
    """Read CURVES, ATTACHMENT_FIELD or TABLE as ``file_parameters`` say; see ``core.formats.gathering.gather``."""

    def read(sources: list[Source | Sheet], reading: Reading) -> Gathered[T]:
        reading = replace(reading, need_depth=need_depth, need_hole=need_hole)
        return gather(sources, holes.frame, convert, reading, progress, screen)

    return gather_with(run, holes, read)


def gather_with(run: Run, holes: Holes, read: Callable[[list[Source | Sheet], Reading], Gathered[T]]) -> Gathered[T]:
    """As ``gather_tests``, where ``read`` must see the files together."""
    given = [name for name in ("CURVES", "ATTACHMENT_FIELD", "TABLE") if run.given(name)]
    if len(given) != 1:
        raise InputError(tr("Give exactly one of: a folder of curves, an attachment field, or one long table."))
    reading = read_reading(run)
    sources: list[Source | Sheet]
    missing: list[Rejection] = []
    if given == ["CURVES"]:
        sources = [*folder_sources(run.text("CURVES"))]
    elif given == ["TABLE"]:
        sources, missing = _table(run, reading)
    else:
        files, missing = attached_sources(_attachments(run, holes), _bases(run))
        sources = [*files]
    if not sources and not missing:
        run.warn(tr("There are no files to read. Check the folder or the attachment field."))
    gathered = read(sources, reading)
    gathered.rejected[:0] = missing
    for note in gathered.notes[:LOGGED_LINES]:
        run.info(note)
    return gathered


def place(tests: pd.DataFrame, holes: Holes, context: QgsCoordinateTransformContext) -> pd.DataFrame:
    """Tests of any kind as 3D points in the boreholes' CRS."""
    return place_tests(tests, holes.frame, holes.strata, shift_in(holes.crs, context))


def _layer_file(run: Run, name: str) -> tuple[Any, dict[str, Any]]:
    """A parameter's layer, if it is one, and the parts of its address."""
    layer = run.algorithm.parameterAsVectorLayer(run.parameters, name, run.context)
    if layer is None:
        return None, {}
    return layer, QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())


def _bases(run: Run) -> list[Path]:
    """Where a relative attachment may start: the project's folder, then the layer's."""
    project, path = run.context.project(), _layer_file(run, "BOREHOLES")[1].get("path")
    folders = [project.homePath() if project else "", os.path.dirname(path or "")]
    return [Path(folder) for folder in folders if folder] or [Path()]


def _attachments(run: Run, holes: Holes) -> list[tuple[str, str]]:
    table = Table("attachments", "", None, (BOREHOLES["note"],))
    cells = read_layer(run.source("BOREHOLES"), table, rename={"note": run.text("ATTACHMENT_FIELD")}).frame
    names = dict(zip(holes.frame[FEATURE_ID], holes.frame["hole_id"]))
    return [
        (names[key], QUrl(cell).toLocalFile() if cell.startswith("file:") else cell)
        for key, cell in zip(cells[FEATURE_ID], cells["note"])
        if isinstance(cell, str) and isinstance(names[key], str)
    ]


def _table(run: Run, reading: Reading) -> tuple[list[Source | Sheet], list[Rejection]]:
    """A text file or a spreadsheet is read by us, as QGIS knows nothing of titles, unit rows and hole 001."""
    given = run.parameters["TABLE"]
    if isinstance(given, str) and os.path.isfile(given) and table_file(given):
        return [*folder_sources(given)], []
    sheets = run.sheets("TABLE", reading.encoding, reading.decimal)
    return [*sheets], [item for sheet in sheets for item in sheet.rejected]
