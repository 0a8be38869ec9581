"""Linking files of readings to boreholes and placing the tests, for every kind of test."""

from __future__ import annotations

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Callable, TypeVar

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProviderRegistry,
)
from qgis.PyQt.QtCore import QDateTime, Qt, QTime, QUrl

from ..core.errors import InputError
from ..core.formats.ags import AgsFile
from ..core.formats.ags_site import read_site
from ..core.formats.gathering import Gathered, Source, attached_sources, folder_sources, gather
from ..core.formats.grids import SPREADSHEET_SUFFIXES, TEXT_SUFFIXES
from ..core.formats.ids import id_text
from ..core.formats.placing import EAST, NORTH, VERTICAL, locate
from ..core.formats.records import Reading, Record
from ..core.formats.sheet import Column, Rejection, Sheet, rejected_frame
from ..core.formats.tables import read_sheets, settle_mark
from ..core.i18n import tr
from ..core.progress import Progress
from ..core.tables.schema import FEATURE_ID, Table, X, Y, Z
from ..core.tables.site import BOREHOLES, STRATA
from . import compat
from .link_parameters import AUTOMATIC, DECIMAL_MARKS, FROM_HEADER
from .metres import metric_crs, reproject
from .reading import read_layer
from .run import Run

#: The log shows this many rejections or notes; the tables have them all.
LOGGED_LINES = 20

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
    fields = {
        "hole_id": "HOLE_FIELD",
        "ground_level_m": "LEVEL_FIELD",
        "azimuth_deg": "AZIMUTH_FIELD",
        "inclination_deg": "INCLINATION_FIELD",
    }
    layer = run.read("BOREHOLES", BOREHOLES, ["hole_id"], {key: run.text(name) for key, name in fields.items()})
    frame = layer.frame
    if not run.given("LEVEL_FIELD"):
        # QGIS gives a Z of 0 to a point that is drawn in plan, so that is no level.
        frame["ground_level_m"] = frame["ground_level_m"].fillna(frame[Z].where(frame[Z] != 0))
    if run.choice("INCLINATION_FROM") == "vertical":
        frame["inclination_deg"] = VERTICAL - frame["inclination_deg"]
    if frame["hole_id"].isna().any():
        text = tr("{count} borehole(s) have no name, so nothing can be linked to them.")
        run.warn(text.format(count=frame["hole_id"].isna().sum()))
    strata = None
    if run.given("STRATA"):
        names = [name.lower() for name in run.source("STRATA").fields().names()]
        rename = {} if "hole_id" in names else {"hole_id": run.text("HOLE_FIELD")}
        strata = run.read("STRATA", STRATA, ["hole_id", "top_m", "base_m", "unit"], rename).frame
    return Holes(frame, layer.crs, strata)


def ags_holes(run: Run, ags: AgsFile, unit_heading: str = "") -> tuple[Holes, list[Rejection]]:
    """An AGS file's boreholes, in the CRS of the parameter CRS or else the file's, and all its rows rejected so far."""
    if ags.note:
        run.info(ags.note)
    given = run.crs("CRS") if run.given("CRS") else Crs()
    if run.given("CRS") and isinstance(run.parameters["CRS"], str) and not given.isValid():
        raise InputError(tr("QGIS does not know the CRS '{crs}'. Choose another.").format(crs=run.parameters["CRS"]))
    site = read_site(ags, unit_heading, prefer_degrees=given.isGeographic())
    stated = Crs(site.crs)
    crs = given if given.isValid() else stated
    if site.in_degrees and given.isValid() and not given.isGeographic():
        if not stated.isValid():
            raise InputError(tr("The file gives latitudes and longitudes. Choose a geographic CRS for them."))
        crs = stated
    if crs.isGeographic() and ((site.boreholes[X].abs() > 360) | (site.boreholes[Y].abs() > 90)).any():
        raise InputError(
            tr("The coordinates are not degrees, as {crs} needs. Choose their grid.").format(crs=crs.authid())
        )
    if not crs.isValid():
        run.warn(tr("The file states no CRS and none was chosen, so the layers have no CRS. Set it before mapping."))
    elif stated.isValid() and given.isValid() and stated != given:
        text = tr("The file states {stated} and {given} was chosen. The coordinates are taken to be in {crs}.")
        run.warn(text.format(stated=stated.authid(), given=given.authid(), crs=crs.authid()))
    return Holes(site.boreholes, crs, site.strata), [*ags.rejected, *site.rejected]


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
    given = [name for name in ("CURVES", "ATTACHMENT_FIELD", "TABLE") if run.given(name)]
    if len(given) != 1:
        raise InputError(tr("Give exactly one of: a folder of curves, an attachment field, or one long table."))
    decimal = DECIMAL_MARKS[run.choice("DECIMAL")]
    encoding, depth_unit = chosen_unit(run, "ENCODING"), run.choice("DEPTH_UNIT")
    reading = Reading(encoding, decimal, depth_unit, need_depth, need_hole, run.text("HOLE_FIELD"))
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
    gathered = gather(sources, holes.frame, convert, reading, progress, screen)
    gathered.rejected[:0] = missing
    for note in gathered.notes[:LOGGED_LINES]:
        run.info(note)
    return gathered


def place(tests: pd.DataFrame, holes: Holes, context: QgsCoordinateTransformContext) -> pd.DataFrame:
    """Tests of any kind as 3D points in the boreholes' CRS; see ``core.formats.placing.locate``."""
    placed = locate(tests, holes.frame, holes.strata).reset_index(drop=True)
    aside = placed[((placed[EAST].abs() + placed[NORTH].abs()) > 0) & placed[X].notna()]
    for (x, y), group in aside.groupby([X, Y]):
        metric = metric_crs(holes.crs, x, y, context)
        moved = reproject(group, holes.crs, metric, context)
        moved = moved.assign(**{X: moved[X] + moved[EAST], Y: moved[Y] + moved[NORTH]})
        placed.loc[group.index, [X, Y]] = reproject(moved, metric, holes.crs, context)[[X, Y]]
    return placed.drop(columns=[EAST, NORTH]).set_axis(tests.index)


def log_rejected(run: Run, rejected: list[Rejection]) -> pd.DataFrame:
    """Tell the log what was not used, and return the REJECTED frame."""
    firsts: dict[tuple[str, str], Rejection] = {}
    for item in rejected:
        firsts.setdefault((item.source, item.reason), item)
    shown = list(firsts.values())[:LOGGED_LINES]
    for item in shown:
        text = tr("{source}: {reason}") if item.line is None else tr("{source}, line {line}: {reason}")
        run.warn(text.format(source=item.source, line=item.line, reason=item.reason))
    if len(rejected) > len(shown):
        run.warn(
            tr("{count} more rejections are in the table of rejected input.").format(count=len(rejected) - len(shown))
        )
    return rejected_frame(rejected)


def log_notes(run: Run, tests: pd.DataFrame) -> None:
    """Tell the log each different ``note``, with the first test that has it."""
    for test in tests.dropna(subset=["note"]).drop_duplicates("note").head(LOGGED_LINES).itertuples():
        run.info(tr("{source}: {reason}").format(source=test.test_id, reason=test.note))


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
    if isinstance(given, str) and os.path.isfile(given) and _is_table_file(given):
        return [*folder_sources(given)], []
    source, (layer, address) = run.source("TABLE"), _layer_file(run, "TABLE")
    path = address.get("path") or ""
    whole = layer is not None and not (layer.subsetString() or layer.isModified() or layer.vectorJoins())
    if whole and _is_table_file(path) and os.path.isfile(path) and source.featureCount() == layer.featureCount():
        sheets = read_sheets(path, reading.encoding, reading.decimal)
        sheets = [sheet for sheet in sheets if not sheet.name or address.get("layerName") in (None, "", sheet.name)]
        # Fields that the user has added in QGIS are not in the file.
        if sheets and all(len(sheet.columns) >= len(source.fields()) or sheet.preamble for sheet in sheets):
            return [*sheets], [item for sheet in sheets for item in sheet.rejected]
    return [settle_mark(_layer_sheet(run, source), reading.decimal)], []


def _is_table_file(path: str) -> bool:
    return path.lower().endswith((*TEXT_SUFFIXES, *SPREADSHEET_SUFFIXES))


def _layer_sheet(run: Run, source: Any) -> Sheet:
    rows: list[list[str]] = []
    for feature in source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS):
        if len(rows) % 5000 == 0:
            run.progress(0)
        rows.append([_cell(value) for value in feature.attributes()])
    columns = (Column.headed(name, cells) for name, cells in zip(source.fields().names(), zip(*rows)))
    empty = tuple(Column.headed(name, ()) for name in source.fields().names())
    return Sheet(source.sourceName(), "", tuple(columns) or empty, range(1, len(rows) + 1))


def _cell(value: Any) -> str:
    if isinstance(value, (QTime, QDateTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return id_text(compat.from_qt(value)) or ""
