"""From the parameters in ``route_parameters`` to a route and its tests, in true metres."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs
from shapely import wkb

from ...core.defaults import POISSON
from ...core.errors import InputError
from ...core.formats.ids import id_text
from ...core.geology.collars import CollarTerrain
from ...core.i18n import tr
from ...core.levels import AXIS, GROUND, Slopes, Terrain
from ...core.progress import Progress
from ...core.sentinels import never_levels
from ...core.tables.results import RESULTS
from ...core.tables.schema import FEATURE_ID, WKB, Table
from ...core.tables.tunnel import ALIGNMENTS, AXIS_LEVELS, GROUND_LEVELS, UNITS
from ...core.tunnel.alignment import Alignment, Profile
from ...core.tunnel.evidence import Evidence, Reach
from ...core.tunnel.ground import Ground
from ...core.tunnel.pieces import Piece, assemble
from ...core.tunnel.route import Route, profile_from, rows_by_alignment
from ...core.tunnel.screening import Options, gather_evidence, model_ground
from ...core.tunnel.stability import Loading
from ..framework.run import Run
from ..layers.grids import Grid
from ..layers.metres import geometry, in_feet, in_plan, level_unit
from ..layers.reading import Layer
from .hole_reading import read_borehole_layer

#: A table of levels that reaches over less than this share of its tunnel may be in another unit or from another start.
_LEAST_COVERED = 0.02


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
    if level_unit(grid.layer_crs) not in (None, 1):
        grid = replace(grid, layer_crs=in_plan(grid.layer_crs))
    tables = _read_tables(run)
    alignments, depth = _alignments(run, layer, grid, tables), run.optional_number("AXIS_DEPTH")
    if depth is None:
        alignments = _with_levels(run, alignments, tables, need_levels)
    elif _has_typed_levels(run) or run.given("END_LEVEL"):
        raise InputError(tr("Give the depth of the axis or its levels, not both."))
    if in_feet(grid.layer_crs) and _has_typed_levels(run):
        axes = [part.cut(part.start, part.end) for line in alignments for part in line.parts]
        run.heights.check_typed_levels(np.vstack(axes), grid.crs)
    terrain = read_terrain(run, grid.crs) if run.given("DEM") or run.given("GROUND_TABLE") else _collars(run, grid)
    if need_ground and terrain is None and not run.given("GROUND_TABLE"):
        text = tr("The cover needs ground levels. Give a terrain model, a table of them, or boreholes that have them.")
        raise InputError(text)
    ground = _profiles(run, tables.get("GROUND_TABLE"), "ground_level_m", alignments, GROUND)
    areas, reaches = _units(run, tables.get("UNITS"), [line.name for line in alignments], grid)
    route = Route(tuple(alignments), run.number("DIAMETER"), terrain, ground, areas, reaches)
    route = route if depth is None else route.at_depth(depth)
    for note in route.notes:
        run.warn(note)
    return Placed(route, grid.crs, grid.layer_crs, run)


def _collars(run: Run, grid: Grid) -> Terrain | None:
    if not (run.takes("BOREHOLES") and len(terrain := CollarTerrain(grid.bring(read_borehole_layer(run))))):
        return None
    run.warn_once(terrain.describe())
    return terrain


def read_terrain(run: Run, crs: Crs) -> Terrain | None:
    """The DEM parameter in metres, for points in ``crs``."""
    return run.heights.terrain(crs, lambda _: run.progress(run.feedback.progress() / 100))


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


def _read_tables(run: Run) -> dict[str, Layer]:
    """Those of the tables by chainage that are given, by parameter."""
    wanted: dict[str, tuple[Table, list[str], dict[str, str]]] = {
        "LEVEL_TABLE": (AXIS_LEVELS, ["chainage_m", "level_m"], {}),
        "GROUND_TABLE": (GROUND_LEVELS, ["chainage_m", "ground_level_m"], {}),
        "UNITS": (UNITS, ["unit"], {"unit": run.text("UNIT_FIELD")}),
    }
    return {name: run.read(name, *how) for name, how in wanted.items() if run.given(name)}


def _has_typed_levels(run: Run) -> bool:
    return run.given("START_LEVEL") or run.given("LEVEL_TABLE")


def _alignments(run: Run, layer: Layer, grid: Grid, tables: Mapping[str, Layer]) -> list[Alignment]:
    # A selection comes in any order.
    frame = grid.bring(layer).sort_values(FEATURE_ID, kind="stable")
    drawing = frame.get(next((name for name in frame if name.lower() == "layer"), ""), [None] * len(frame))
    columns = zip(frame["alignment"], frame["name"], frame["start_m"], drawing, frame[WKB])
    pieces = [Piece(own or other, _lines(shape), start, id_text(on)) for own, other, start, on, shape in columns]
    # A table may have levels for some of the tunnels only, so a declared unit always counts.
    if (
        (level_unit(layer.crs) or not _has_typed_levels(run))
        and not run.given("AXIS_DEPTH")
        and (lines := [each for p in pieces for each in p.lines])
    ):
        unit = run.heights.axis_unit(layer, np.vstack(lines), grid.crs)
        pieces = [replace(piece, lines=[line * (1, 1, unit) for line in piece.lines]) for piece in pieces]
    named = {name for table in tables.values() for name in table.frame["alignment"].dropna()}
    return assemble(pieces, run.number("START_CHAINAGE"), run, named)


def _with_levels(run: Run, alignments: list[Alignment], given: Mapping[str, Layer], needed: bool) -> list[Alignment]:
    portals = [level for name in ("START_LEVEL", "END_LEVEL") if (level := run.optional_number(name)) is not None]
    if len(portals) == 1:
        raise InputError(tr("Give the axis level at both portals, or at neither."))
    if (marks := never_levels(portals)).any():
        text = tr("The portal level {value:.10g} is a mark for no value. Give the true level, or neither portal's.")
        raise InputError(text.format(value=portals[marks.argmax()]))
    tables = _profiles(run, given.get("LEVEL_TABLE"), "level_m", alignments, AXIS)
    if portals and len(alignments) - len(tables) > 1:
        text = tr("The lines make {count} tunnels, and each gets both portal levels. If they are one, join them.")
        run.warn(text.format(count=len(alignments) - len(tables)))
    levelled = []
    for line in alignments:
        if line.name in tables:
            line = line.with_levels(tables[line.name])
        elif portals:
            line = line.with_levels(Profile(np.array([line.start, line.end]), np.array(portals), None))
        elif line.has_levels and not any(part.levels.level.any() for part in line.parts):
            text = tr("The alignment '{name}' has Z = 0 throughout. If that is not its level, give the portal levels.")
            run.warn(text.format(name=line.name))
        levelled.append(line)
    text = tr(
        "The alignment '{name}' has no levels. Give it Z values, a depth, both portal levels or a table of axis levels."
    )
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


def _profiles(
    run: Run, layer: Layer | None, column: str, alignments: Sequence[Alignment], slopes: Slopes
) -> dict[str, Profile]:
    if layer is None:
        return {}
    lines = {line.name: line for line in alignments}
    shared = _shared_out(run, layer, ["chainage_m"], list(lines))
    profiles = {name: profile_from(rows, column, slopes) for name, rows in shared.items()}
    for name, profile in profiles.items():
        line, first, last = lines[name], profile.chainage[0], profile.chainage[-1]
        if min(last, line.end) - max(first, line.start) < _LEAST_COVERED * (line.end - line.start):
            text = tr(
                "Layer '{layer}' runs from chainage {first:g} to {last:g} m, and '{name}' from {start:.0f} to "
                "{end:.0f} m. Check the table's unit and the start chainage."
            )
            run.warn(text.format(layer=layer.name, first=first, last=last, name=name, start=line.start, end=line.end))
    return profiles


def _units(run: Run, layer: Layer | None, names: Sequence[str], grid: Grid) -> tuple[list, dict]:
    if layer is None:
        return [], {}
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
