"""The first step of the main job: the site's measurements, from any of their sources, with earlier edits kept."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsField, QgsVectorLayer

from ...core.boreholes.holes import gather_holes, with_points
from ...core.boreholes.values import match_holes
from ...core.edits import Values, carry_edits, editable_values
from ...core.errors import InputError
from ...core.formats.records import name_test, unique_names
from ...core.geology.kinds import describe_strata
from ...core.i18n import tr
from ...core.intake import is_empty
from ...core.progress import Progress
from ...core.site import with_water
from ...core.tables.cores import CORE, ROCK_TESTS, WATER
from ...core.tables.results import RESULTS
from ...core.tables.schema import Table, X
from ...core.tables.site import BOREHOLES, READINGS, REJECTED, STRATA, TESTS
from ..framework.chain import frame_layer
from ..framework.run import Run
from ..inputs.ags_reading import chosen_crs
from ..inputs.curve_reading import link_site
from ..inputs.hole_reading import read_strata
from ..inputs.importing import import_site
from ..inputs.linking import Holes, place, read_holes
from ..layers.reading import read_layer
from .delivered import lists_holes, read_delivered
from .package import SiteRecord, open_table

_CURVE_SOURCES = ("CURVES", "ATTACHMENT_FIELD", "TABLE")
#: The tables of cores and water, and the fields that a layer of each must have.
_CORE_FIELDS = {ROCK_TESTS: ("hole_id", "depth_m"), CORE: ("hole_id", "top_m", "base_m"), WATER: ("hole_id",)}
#: A warning names this many tests.
_MOST_NAMED = 10


@dataclass(frozen=True)
class Part:
    """One table on its way into the GeoPackage."""

    table: Table
    frame: pd.DataFrame
    crs: Crs
    extra: tuple[QgsField, ...] = ()

    def layer(self) -> QgsVectorLayer:
        return frame_layer(self.table, self.frame, self.crs, self.extra)


def read_measurements(run: Run, progress: Progress) -> dict[str, Part]:
    """Boreholes, strata, tests of both kinds, readings, core runs, water levels and rejected rows, by table name."""
    found = read_parts(run, progress)
    # Logs alone make a site, but not for someone who gave tests and would not get them.
    logs_count = not any(map(run.given, (*_CURVE_SOURCES, "TESTS", "ROCK_TESTS")))
    if is_empty({name: part.frame for name, part in found.items()}, logs_count):
        raise InputError(tr("There is no test to screen the site with. The log says what was rejected, and why."))
    return found


def read_parts(run: Run, progress: Progress) -> dict[str, Part]:
    """``read_measurements``, however little there is."""
    curves = any(map(run.given, _CURVE_SOURCES))
    ways = sum(map(run.given, ("INPUT", "FOLDER", "TESTS"))) + curves
    only_cores = not ways and run.given("ROCK_TESTS")
    if (ways != 1 and not only_cores) or (curves and not run.given("BOREHOLES")):
        raise InputError(
            tr("Give the tests in one way: an AGS file, or a folder, or boreholes with their curves, or a tests layer.")
        )
    own_holes = run.given("INPUT") or (run.given("FOLDER") and lists_holes(run))
    others = ("BOREHOLES", "STRATA", "READINGS") if own_holes else () if run.given("TESTS") else ("READINGS",)
    if unused := [name for name in others if run.given(name)]:
        run.warn(tr("These inputs are not used with this source of tests: {names}.").format(names=", ".join(unused)))
    if run.given("TESTS") or only_cores:
        parts = _ready_layers(run, progress)
    else:
        if run.given("INPUT"):
            site = import_site(run, run.text("INPUT"), progress)
        else:
            site = (link_site if curves else read_delivered)(run, progress)
        tables = (BOREHOLES, STRATA, TESTS, READINGS, REJECTED, *_CORE_FIELDS)
        parts = [Part(table, getattr(site, table.name), site.crs) for table in tables]
    found = {part.table.name: part for part in parts}
    if (crs := chosen_crs(run)).isValid():
        # The user's own layers may state none, as a file may.
        found = {name: part if part.crs.isValid() else replace(part, crs=crs) for name, part in found.items()}
    _add_core_layers(run, found)
    if run.given("BOREHOLES") and not own_holes:
        holes = found[BOREHOLES.name]
        own = tuple(field for field in run.source("BOREHOLES").fields() if field.name() in holes.frame)
        found[BOREHOLES.name] = replace(holes, extra=own)
    return found


def _add_core_layers(run: Run, found: dict[str, Part]) -> None:
    """The layers ROCK_TESTS, CORE and WATER take the place of what the files have."""
    for table, required in _CORE_FIELDS.items():
        name, imported = (
            table.name.upper(),
            found.setdefault(table.name, Part(table, table.frame(), found[TESTS.name].crs)),
        )
        if not run.given(name):
            continue
        if len(imported.frame):
            text = tr("The layer {name} is used in place of the {count} row(s) that the files have.")
            run.warn(text.format(name=name, count=len(imported.frame)))
        layer = run.read(name, table, required)
        found[table.name] = Part(table, layer.frame, layer.crs, layer.extra)
    holes, tests = found[BOREHOLES.name], found[TESTS.name]
    if run.given("ROCK_TESTS"):
        found[ROCK_TESTS.name] = _placed(run, found[ROCK_TESTS.name], holes, found[STRATA.name].frame)
    found[TESTS.name] = replace(tests, frame=with_water(tests.frame, holes.frame, found[WATER.name].frame))


def _placed(run: Run, tests: Part, holes: Part, strata: pd.DataFrame) -> Part:
    """Tests on cores with ids. A table without points is placed on its holes."""
    frame = with_points(tests.frame)
    names = zip(frame["test_id"], frame["hole_id"], frame["depth_m"])
    frame["test_id"] = pd.Series(
        unique_names([own or name_test(hole or "", depth) for own, hole, depth in names]), dtype=object
    )
    if frame[X].notna().any() or frame.empty:
        return replace(tests, frame=frame)
    frame["hole_id"] = match_holes(frame["hole_id"], holes.frame["hole_id"]).fillna(frame["hole_id"])
    placed = place(frame, Holes(holes.frame, holes.crs, strata), run.context.transformContext())
    return replace(tests, frame=placed, crs=holes.crs)


def _ready_layers(run: Run, progress: Progress) -> list[Part]:
    given = "TESTS" if run.given("TESTS") else "ROCK_TESTS"
    tests = run.read(given, TESTS, ["test_id"] if run.given("TESTS") else _CORE_FIELDS[ROCK_TESTS])
    readings, strata = READINGS.frame(), STRATA.frame()
    if run.given("READINGS") and run.given("TESTS"):
        readings = run.read("READINGS", READINGS, ["test_id", "pressure_mpa", "radius_mm"], progress=progress).frame
    if run.given("BOREHOLES"):
        holes = read_holes(run)
        boreholes = Part(BOREHOLES, holes.frame, holes.crs)
        strata = strata if holes.strata is None else holes.strata
    else:
        frame = gather_holes(None, tests.frame).assign(note=tr("Placed at its shallowest test."))
        boreholes = Part(BOREHOLES, BOREHOLES.complete(frame.drop(columns="deepest_m")), tests.crs)
        strata = read_strata(run) if run.given("STRATA") else strata
    plain = [(STRATA, describe_strata(strata)), (READINGS, readings), (REJECTED, REJECTED.frame())]
    own = (
        Part(TESTS, tests.frame, tests.crs, tests.extra)
        if run.given("TESTS")
        else Part(TESTS, TESTS.frame(), boreholes.crs)
    )
    return [boreholes, own, *(Part(*pair, Crs()) for pair in plain)]


def keep_edits(
    run: Run, parts: dict[str, Part], path: Path, record: SiteRecord | None, present: set[str]
) -> tuple[Values, Values]:
    """Carry the engineer's work in an earlier GeoPackage into ``parts``. Gives the record's imported and waiting."""
    imported = editable_values(parts[TESTS.name].frame)
    if record is None:
        return imported, {}
    old = {
        table.name: read_layer(open_table(path, table.name), table)
        for table in (BOREHOLES, TESTS)
        if table.name in present
    }
    for name, key in ((BOREHOLES.name, "hole_id"), (TESTS.name, "test_id")):
        if name in old:
            parts[name] = _with_own_fields(parts[name], old[name].frame, old[name].extra, key)
    tests = parts[TESTS.name]
    earlier = old[TESTS.name].frame if TESTS.name in old else TESTS.frame()
    carried = carry_edits(tests.frame, earlier, record.imported, record.waiting)
    parts[TESTS.name] = replace(tests, frame=carried.tests)
    if carried.applied:
        run.info(tr("Your picks and edits to {count} test(s) were kept.").format(count=len(carried.applied)))
    if carried.waiting:
        text = tr(
            "{count} test(s) that you had edited are not in this input: {names}. The GeoPackage keeps the edits for "
            "when they are back."
        )
        run.warn(text.format(count=len(carried.waiting), names=", ".join(list(carried.waiting)[:_MOST_NAMED])))
    # An edit that comes in again with the input is still an edit.
    for test, edits in carried.applied.items():
        for name in edits:
            imported[test].pop(name, None)
            if name in record.imported.get(test, {}):
                imported[test][name] = record.imported[test][name]
    return imported, carried.waiting


def _with_own_fields(part: Part, old: pd.DataFrame, extra: tuple[QgsField, ...], key: str) -> Part:
    """The part with the fields that only the old table has, which the user must have added."""
    taken = {field.name().lower() for field in part.extra} | set(RESULTS.names if part.table is TESTS else ())
    added = tuple(field for field in extra if field.name().lower() not in taken)
    frame = part.frame.copy()
    for field in added:
        values = dict(zip(old[key], old[field.name()]))
        frame[field.name()] = pd.Series([values.get(name) for name in frame[key]], index=frame.index, dtype=object)
    return replace(part, frame=frame, extra=(*part.extra, *added))
