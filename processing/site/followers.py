"""Making again the layers that build on a site's results, from their recipes."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ..algorithms.propose_boreholes import ProposeBoreholes
from ..framework.base import Algorithm
from ..framework.chain import run_child
from ..framework.output import Output
from ..layers import geopackage
from .package import open_table
from .recipes import Recipe, open_terrain, read_recipes, recipe_table
from .recovery import recover
from .steps import FOLLOWERS, left_behind, table_for

#: A table is the output of one of these algorithms for as long as it has these fields.
_MARKS = {
    "rock_mass_strength": {"chainage_m", "strength_class", "fs_res", "rock_unit"},
    "compare_lab_field": {"test_id", "verdict", "c_lab_mpa", "phi_lab_deg"},
    "propose_boreholes": {"rank", "test_depths", "gain_m", "remaining_m"},
}


@dataclass(frozen=True)
class Site:
    """A GeoPackage whose ``own`` tables are about to give way to ``layers``, made with these settings."""

    path: Path
    own: Collection[str]
    layers: Mapping[str, QgsVectorLayer]
    settings: Mapping[str, Any]
    dem: QgsRasterLayer | None


@dataclass(frozen=True)
class Remade:
    """The ``layers`` made again and their ``looks``, the ``records`` that go with them, and tables that can go."""

    layers: dict[str, QgsVectorLayer] = field(default_factory=dict)
    looks: dict[str, Output] = field(default_factory=dict)
    records: dict[str, QgsVectorLayer] = field(default_factory=dict)
    unwanted: list[str] = field(default_factory=list)

    @property
    def tables(self) -> dict[str, QgsVectorLayer]:
        return {**self.layers, **self.records}


def remake(site: Site, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> Remade:
    """Nothing is written. A layer that cannot be made again is left as it is, and the log says why."""
    present, stored, found = geopackage.row_counts(site.path), read_recipes(site.path), Remade()
    kinds = {kind.OUTPUTS[0].table.name: kind for kind in FOLLOWERS}
    kinds.update({name: kind for name, own in stored.items() for kind in FOLLOWERS if own.algorithm == kind.ID})
    kinds = {
        name: kind
        for name, kind in kinds.items()
        if name in present and _MARKS[kind.ID] <= set(open_table(site.path, name).fields().names())
    }
    recipes = {name: own for name, own in stored.items() if name in kinds}
    stages, stale = QgsProcessingMultiStepFeedback(max(len(kinds), 1), feedback), []
    for number, (name, kind) in enumerate(kinds.items()):
        stages.setCurrentStep(number)
        feedback.setProgressText(tr(kind.TITLE))
        try:
            recipe, copies = (recipes[name], {}) if name in recipes else recover(kind, site.path, context, feedback)
            values = _values(kind, recipe, site, {**site.layers, **copies}, present)
            found.layers[name] = run_child(kind, values, context, stages)[kind.OUTPUTS[0].name]
        except InputError as error:
            feedback.pushWarning(tr("The table {table} was not made again: {cause}").format(table=name, cause=error))
            stale.append(kind.OUTPUTS[0].table.name)
            continue
        found.looks[name], recipes[name] = kind.OUTPUTS[0], recipe
        found.records.update(copies)
    if recipes != stored:
        found.records.update(recipe_table(recipes))
    wanted = {table for own in recipes.values() for table in own.copies}
    found.unwanted.extend(table for own in stored.values() for table in own.copies if table not in wanted)
    if stale:
        feedback.pushWarning(left_behind(stale))
    return found


def _values(
    kind: type[Algorithm], recipe: Recipe, site: Site, layers: Mapping[str, QgsVectorLayer], present: Collection[str]
) -> dict[str, Any]:
    """The parameters of a recipe. Where a proposal of holes had the site's own, it has the site's new ones."""
    if not recipe.whole:
        raise InputError(tr("It was made from a selection, or from results that are not this site's own."))
    values: dict[str, Any] = {}
    for parameter in kind().inputs() if kind is ProposeBoreholes else ():
        name = parameter.name()
        if parameter.type() != "source":
            values[name] = site.settings.get(name)
        elif table_for(name) not in recipe.without:
            values[name] = layers.get(table_for(name))
    if kind is ProposeBoreholes:
        values["DEM"] = open_terrain(recipe.terrain, site.path) or site.dem
    for name, table in recipe.layers.items():
        layer = layers.get(table)
        if layer is None and table not in site.own:
            if table not in present:
                raise InputError(tr("Its input {table} is no longer in the GeoPackage.").format(table=table))
            layer = open_table(site.path, table)
        if layer is not None and name in recipe.filters:
            layer = layer.materialize(QgsFeatureRequest())
            if not layer.setSubsetString(recipe.filters[name]) or not layer.featureCount():
                raise InputError(tr("Its filter on {table} finds no row now.").format(table=table))
        values[name] = layer
    return {name: value for name, value in {**values, **recipe.values}.items() if value is not None}
