"""What a layer that builds on a site was made with, kept in the site's GeoPackage so that it can be made again."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsProcessingFeatureSourceDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.schema import Field, Table
from ..framework import compat
from ..framework.chain import copy_layer, frame_layer
from ..framework.run import Run
from ..layers import geopackage
from ..layers.destinations import Place, source_place
from ..layers.metres import alive
from .package import SiteRecord, open_table, read_record, write_tables

#: It is apart from ``rockstrain_info``, from which an older RockStrain would drop what it does not know.
RECIPES = Table(
    "rockstrain_recipes",
    mark("How further layers were made"),
    None,
    (Field("layer", str, "Table"), Field("recipe", str, "JSON value")),
)
#: How the name of a copy of an input begins.
_COPY = "rockstrain_input_"
#: A refresh changes these, so a copy of one would keep the earlier results.
_RENEWED = ("STATIONS", "RESULTS")


@dataclass(frozen=True)
class Recipe:
    """One run of an algorithm. One that is not ``whole`` rests on a selection, or on results from elsewhere."""

    algorithm: str
    #: The parameters. Of those that it shares with the main job, only the ones that differed.
    values: dict[str, Any] = field(default_factory=dict)
    #: By input, its table in the GeoPackage, and the filter on that table.
    layers: dict[str, str] = field(default_factory=dict)
    filters: dict[str, str] = field(default_factory=dict)
    #: The site's tables that had rows and were not given.
    without: list[str] = field(default_factory=list)
    #: The terrain model, if it was not the site's.
    terrain: dict[str, str] = field(default_factory=dict)
    whole: bool = True

    @property
    def copies(self) -> list[str]:
        return [table for table in self.layers.values() if table.startswith(_COPY)]


def copy_name(table: str, parameter: str) -> str:
    """The table that keeps a copy of an input of the layer in ``table``."""
    return f"{_COPY}{table}_{parameter}".lower()


def read_recipes(path: Path) -> dict[str, Recipe]:
    """By table. A recipe that is damaged, or from a later version, counts as none."""
    recipes, usual = {}, vars(Recipe(""))
    for row in open_table(path, RECIPES.name).getFeatures() if RECIPES.name in geopackage.row_counts(path) else ():
        with suppress(KeyError, TypeError, ValueError):
            recipe = Recipe(**json.loads(row["recipe"]))
            if all(isinstance(value, type(usual[name])) for name, value in vars(recipe).items()):
                recipes[str(row["layer"])] = recipe
    return recipes


def recipe_table(recipes: Mapping[str, Recipe]) -> dict[str, QgsVectorLayer]:
    rows = [{"layer": name, "recipe": json.dumps(asdict(own), ensure_ascii=False)} for name, own in recipes.items()]
    return {RECIPES.name: frame_layer(RECIPES, RECIPES.frame(rows), Crs())}


def remember(run: Run, output: str, shared: bool = False, instead: Mapping[str, QgsVectorLayer] | None = None) -> None:
    """If the output goes into a site's GeoPackage, have its recipe written with it. Call this before writing it.

    A ``shared`` algorithm has the main job's parameters. ``instead`` are layers that stand for what files gave.
    """
    place, record = run.places.get(output), None
    with suppress(InputError):
        record = read_record(place.path) if place and place.is_database else None
    if place is None or place.table is None or record is None or place.table.lower() in record.tables:
        return
    counts, kinds = geopackage.row_counts(place.path), _kinds(run)
    layers, filters, copies = {}, {}, dict(instead or {})
    for name in (name for name, kind in kinds.items() if kind == "source" and run.given(name)):
        table, subset = _stored_as(run, name, place.path, record, counts)
        if table is None and name not in _RENEWED:
            copies[name] = copy_layer(run.source(name))
        else:
            layers[name], filters[name] = table or "", subset
    values = {name: value for name, value in plain_values(run).items() if kinds[name] not in ("source", "file")}
    terrain = describe_terrain(run.layer("DEM") if run.takes("DEM") else None, place.path)
    if shared:
        values = {name: values.get(name) for name in kinds if values.get(name) != record.parameters.get(name)}
        same = any(terrain.get(key) == record.terrain.get(key, "") for key in ("source", "relative"))
        terrain = {} if same else terrain
    recipe = Recipe(
        run.algorithm.name(),
        values,
        {**layers, **{name: copy_name(place.table, name) for name in copies}},
        {name: subset for name, subset in filters.items() if subset},
        [table for table in record.tables if shared and counts.get(table) and table not in layers.values()],
        terrain,
        all(layers[name] in record.tables for name in _RENEWED if name in layers),
    )
    recipes = read_recipes(place.path)
    old = [recipes.pop(name) for name in list(recipes) if name.lower() == place.table.lower()]
    tables = {recipe.layers[name]: layer for name, layer in copies.items()}
    tables.update(recipe_table({**recipes, place.table: recipe}))
    unwanted = [table for own in old for table in own.copies if table not in recipe.copies]
    run.write_file(output, lambda draft: write_tables(Path(draft), place.path, tables, {}), unwanted)


def _kinds(run: Run) -> dict[str, str]:
    return {item.name(): item.type() for item in run.algorithm.parameterDefinitions()}


def _stored_as(
    run: Run, name: str, path: Path, record: SiteRecord, counts: Mapping[str, int]
) -> tuple[str | None, str]:
    """The table of the GeoPackage that an input is, or is the very like of, and the filter on it."""
    layer, value = run.layer(name), run.parameters.get(name)
    place = source_place(layer) if layer is not None else None
    partial = isinstance(value, QgsProcessingFeatureSourceDefinition) and (
        value.selectedFeaturesOnly or value.featureLimit >= 0 or getattr(value, "filterExpression", "")
    )
    if place and place.table and place.same_file(Place(path)) and not partial:
        return place.table, layer.subsetString()
    names, rows = _contents(copy_layer(run.source(name)))
    alike = (table for table in record.tables if counts.get(table) == len(rows))
    return next((table for table in alike if _contents(open_table(path, table)) == (names, rows)), None), ""


def _contents(layer: QgsVectorLayer) -> tuple[list[str], list[tuple]]:
    names = [name for name in layer.fields().names() if name != "fid"]
    rows = [(row.geometry().asWkt(), *(compat.from_qt(row[name]) for name in names)) for row in layer.getFeatures()]
    return names, rows


def plain_values(run: Run) -> dict[str, Any]:
    """The parameters that have a value, defaults included, as JSON can hold them."""
    values: dict[str, Any] = {}
    for definition in run.algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        unset = not run.given(name) and compat.from_qt(definition.defaultValue()) in (None, "")
        if unset or definition.isDestination() or kind == "raster":
            continue
        if kind == "source":
            values[name] = run.source(name).sourceName()
        elif kind == "crs":
            values[name] = run.crs(name).authid() or run.crs(name).toWkt()
        else:
            values[name] = {"number": run.number, "boolean": run.flag, "enum": run.choice}.get(kind, run.text)(name)
    return values


def describe_terrain(dem: QgsRasterLayer | None, package: Path) -> dict[str, str]:
    """What ``open_terrain`` needs to find a terrain model again."""
    if dem is None:
        return {}
    terrain = {"source": dem.publicSource(), "provider": dem.providerType(), "crs": alive(dem.crs()).toWkt()}
    if Path(dem.source()).is_file():
        terrain["source"] = os.path.abspath(dem.source())
        # On Windows there is no way from one drive to another.
        with suppress(ValueError):
            terrain["relative"] = Path(os.path.relpath(dem.source(), package.parent)).as_posix()
    return terrain


def open_terrain(terrain: Mapping[str, str], package: Path) -> QgsRasterLayer | None:
    """The terrain model of a site, which may have moved along with its GeoPackage."""
    if not terrain:
        return None
    beside = package.parent / terrain.get("relative", "")
    options = QgsRasterLayer.LayerOptions(False)
    options.skipCrsValidation = True
    source = str(beside) if beside.is_file() else terrain.get("source", "")
    layer = QgsRasterLayer(source, Path(source).stem, terrain.get("provider", "gdal"), options)
    if not layer.isValid():
        text = tr("The terrain model {source} is gone. Put it back, or choose it in Refresh a site.")
        raise InputError(text.format(source=source))
    layer.setCrs(Crs.fromWkt(terrain.get("crs", "")))
    return layer
