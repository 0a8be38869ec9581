"""From the parameters in ``route_parameters`` to a route and its tests, in true metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs
from shapely import wkb

from ...core.defaults import POISSON
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.levels import Terrain
from ...core.progress import Progress
from ...core.tables.results import RESULTS
from ...core.tables.schema import WKB, Table
from ...core.tables.tunnel import ALIGNMENTS, AXIS_LEVELS, GROUND_LEVELS, UNITS
from ...core.tunnel.alignment import Alignment, Profile
from ...core.tunnel.evidence import Evidence, Reach
from ...core.tunnel.ground import Ground
from ...core.tunnel.route import Route, profile_from, rows_by_alignment
from ...core.tunnel.screening import Options, gather_evidence, model_ground
from ...core.tunnel.stability import Loading
from ..framework.run import Run
from ..layers.grids import Grid
from ..layers.metres import geometry
from ..layers.reading import Layer
from ..layers.terrain import RasterTerrain


@dataclass(frozen=True)
class Placed:
    """A route in ``crs``, whose units are true metres. Outputs go back to the alignment's own ``layer_crs``."""

    route: Route
    crs: Crs
    layer_crs: Crs
    run: Run

    def bring(self, layer: Layer) -> pd.DataFrame:
        return Grid(self.run, self.crs, self.layer_crs).bring(layer)

    def write(self, name: str, frame: pd.DataFrame) -> None:
        Grid(self.run, self.crs, self.layer_crs).write(name, frame)


def read_route(run: Run, need_levels: bool = True, need_ground: bool = True) -> Placed:
    """Read the parameters of ``route_parameters``."""
    rename = {"alignment": run.text("NAME_FIELD"), "start_m": run.text("START_FIELD")}
    layer = run.read("ALIGNMENT", ALIGNMENTS, rename=rename)
    drawn = [line for shape in layer.frame[WKB] for line in _lines(shape)]
    if not drawn:
        raise InputError(tr("The layer '{layer}' has no line. Draw the alignment in it.").format(layer=layer.name))
    if not run.number("DIAMETER") > 0:
        raise InputError(tr("Give the tunnel's diameter."))
    grid = Grid.around(run, layer)
    alignments = _with_levels(run, _alignments(run, grid.bring(layer)), need_levels)
    names = [line.name for line in alignments]
    if need_ground and not (run.given("DEM") or run.given("GROUND_TABLE")):
        raise InputError(tr("The cover needs ground levels. Give a terrain model or a table of ground levels."))
    ground = _profiles(run, "GROUND_TABLE", GROUND_LEVELS, "ground_level_m", names)
    areas, reaches = _units(run, names, grid)
    route = Route(tuple(alignments), run.number("DIAMETER"), read_terrain(run, grid.crs), ground, areas, reaches)
    return Placed(route, grid.crs, layer.crs, run)


def read_terrain(run: Run, crs: Crs) -> Terrain | None:
    """The DEM parameter, for points in ``crs``."""
    if not run.given("DEM"):
        return None
    layer = run.algorithm.parameterAsRasterLayer(run.parameters, "DEM", run.context)
    if layer is None or not layer.isValid():
        raise InputError(run.algorithm.invalidRasterError(run.parameters, "DEM"))
    return RasterTerrain(
        layer, crs, run.context.transformContext(), lambda _: run.progress(run.feedback.progress() / 100)
    )


def read_options(run: Run) -> Options:
    """Those of the screening's parameters that the algorithm has."""
    given = {item.name: item.name.upper() for item in fields(Options) if run.takes(item.name.upper())}
    flags = {item.name for item in fields(Options) if isinstance(item.default, bool)}
    values: dict[str, Any] = {key: (run.flag if key in flags else run.number)(name) for key, name in given.items()}
    return Options(**values)


def read_results(placed: Placed) -> pd.DataFrame:
    return placed.bring(placed.run.read("RESULTS", RESULTS))


def read_reach(run: Run) -> Reach:
    return read_options(run).reach


def read_loading(run: Run) -> Loading:
    return read_options(run).loading


def read_evidence(placed: Placed, need_values: bool = True, poisson: float = POISSON) -> Evidence:
    options = replace(read_options(placed.run), poisson=poisson)
    return gather_evidence(placed.route, read_results(placed), options, placed.run, need_values)


def read_ground(placed: Placed, progress: Progress) -> Ground:
    return model_ground(placed.route, read_results(placed), read_options(placed.run), placed.run, progress)


def _lines(shape: object) -> list[np.ndarray]:
    if not isinstance(shape, bytes):
        return []
    parts = geometry(shape).asGeometryCollection()
    lines = [np.array([(point.x(), point.y(), point.z()) for point in part.vertices()]) for part in parts]
    return [line for line in lines if len(line) > 1]


def _alignments(run: Run, frame: pd.DataFrame) -> list[Alignment]:
    found: dict[str, Alignment] = {}
    faults = []
    starts = frame["start_m"].fillna(run.number("START_CHAINAGE"))
    for number, (own, other, start, shape) in enumerate(zip(frame["alignment"], frame["name"], starts, frame[WKB]), 1):
        name = own or other or str(number)
        while name in found:
            name = f"{name} ({number})"
        try:
            found[name] = Alignment.from_lines(name, _lines(shape), start)
        except InputError as error:
            faults.append(str(error))
    if not found:
        raise InputError(faults[0])
    for fault in faults:
        run.warn(fault)
    return list(found.values())


def _with_levels(run: Run, alignments: list[Alignment], needed: bool) -> list[Alignment]:
    portals = [level for name in ("START_LEVEL", "END_LEVEL") if (level := run.optional_number(name)) is not None]
    if len(portals) == 1:
        raise InputError(tr("Give the axis level at both portals, or at neither."))
    tables = _profiles(run, "LEVEL_TABLE", AXIS_LEVELS, "level_m", [line.name for line in alignments])
    levelled = []
    for line in alignments:
        if line.name in tables:
            line = line.with_levels(tables[line.name])
        elif portals:
            line = line.with_levels(Profile(np.array([line.start, line.end]), np.array(portals)))
        elif line.has_levels and not any(part.levels.level.any() for part in line.parts):
            text = tr("The alignment '{name}' has Z = 0 throughout. If that is not its level, give the portal levels.")
            run.warn(text.format(name=line.name))
        levelled.append(line)
    text = tr("The alignment '{name}' has no levels. Give it Z values, both portal levels or a table of axis levels.")
    faults = [text.format(name=line.name) for line in levelled if not line.has_levels]
    if needed and len(faults) == len(levelled):
        raise InputError(faults[0])
    for fault in faults:
        run.warn(fault)
    return levelled


def _shared_out(run: Run, layer: Layer, needed: Sequence[str], names: Sequence[str]) -> dict[str, pd.DataFrame]:
    whole = layer.frame.dropna(subset=list(needed))
    if len(whole) < len(layer.frame):
        text = tr("Layer '{layer}': {count} row(s) are left out because one of {fields} is empty.")
        run.warn(text.format(layer=layer.name, count=len(layer.frame) - len(whole), fields=", ".join(needed)))
    rows, strays = rows_by_alignment(whole, names)
    if strays:
        text = tr("Layer '{layer}': rows for {strays} are left out, because the alignments are called {names}.")
        run.warn(text.format(layer=layer.name, strays=", ".join(strays), names=", ".join(names)))
    if not rows:
        text = tr("The layer '{layer}' has no usable row for the alignments {names}. Fill it in, or leave it out.")
        raise InputError(text.format(layer=layer.name, names=", ".join(names)))
    return rows


def _profiles(run: Run, parameter: str, table: Table, column: str, names: Sequence[str]) -> dict[str, Profile]:
    if not run.given(parameter):
        return {}
    layer = run.read(parameter, table, ["chainage_m", column])
    return {name: profile_from(rows, column) for name, rows in _shared_out(run, layer, ["chainage_m"], names).items()}


def _units(run: Run, names: Sequence[str], grid: Grid) -> tuple[list, dict]:
    if not run.given("UNITS"):
        return [], {}
    layer = run.read("UNITS", UNITS, ["unit"], {"unit": run.text("UNIT_FIELD")})
    frame = grid.bring(layer)
    areas = [(unit, area) for unit, shape in zip(frame["unit"], frame[WKB]) if unit and (area := read_area(shape))]
    if areas:
        if len(areas) < len(frame):
            text = tr("Layer '{layer}': {count} row(s) are left out because they have no polygon or no unit.")
            run.warn(text.format(layer=layer.name, count=len(frame) - len(areas)))
        return areas, {}
    if not {"from_m", "to_m"} <= layer.present:
        text = tr("The layer '{layer}' has neither named polygons nor the fields from_m and to_m. Choose another.")
        raise InputError(text.format(layer=layer.name))
    reaches = {
        name: [(min(ends), max(ends), unit) for *ends, unit in zip(rows["from_m"], rows["to_m"], rows["unit"])]
        for name, rows in _shared_out(run, layer, ["from_m", "to_m", "unit"], names).items()
    }
    return [], reaches


def read_area(shape: object) -> object | None:
    """A polygon's WKB as a valid shapely geometry in plan, or None where it encloses nothing."""
    if not isinstance(shape, bytes):
        return None
    flat = geometry(shape)
    flat.get().dropMValue()
    flat.get().dropZValue()
    valid = flat.makeValid()
    return wkb.loads(bytes(valid.asWkb())) if valid.area() > 0 else None
