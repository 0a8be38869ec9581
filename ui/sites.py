"""Finding a project's sites: a GeoPackage made by Screen a site, or loose layers recognised by their fields."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsProject, QgsVectorLayer

from ..core.errors import RockStrainError
from ..core.formats.ids import id_text, loose
from ..core.tables import closure, cores, plates, results, section, site, triaxial, tunnel
from ..core.tables.schema import SHORT_NAME, Table
from ..processing.framework import compat
from ..processing.layers.destinations import Place, source_place
from ..processing.layers.reading import match_fields
from ..processing.site.package import open_table, read_record


@dataclass(frozen=True)
class _Kind:
    """A table, with the fields that give it away and those that mark a different one."""

    table: Table
    has: str
    lacks: str = ""
    #: The field that ties it to a site's tests or holes.
    link: str = ""


#: The first that fits a layer counts.
_KINDS = (
    _Kind(site.READINGS, "test_id pressure_mpa radius_mm", link="test_id"),
    _Kind(triaxial.TRIAXIAL_READINGS, "test_id axial_pct q_mpa"),
    _Kind(plates.STRUCTURE_MODULI, "test_id e_structure_mpa", link="hole_id"),
    _Kind(plates.PLATE_TESTS, "test_id e_deform_mpa", link="hole_id"),
    _Kind(plates.PLATE_READINGS, "test_id pressure_mpa settlement_mm"),
    _Kind(triaxial.TRIAXIAL, "sigma3_mpa q_peak_mpa", link="hole_id"),
    _Kind(triaxial.ENVELOPE, "joint_deg beta_peak"),
    _Kind(triaxial.LAB_FIELD, "test_id c_lab_mpa phi_lab_deg", link="test_id"),
    _Kind(triaxial.ROCK_MASS, "chainage_m strength_class", link="tests"),
    _Kind(tunnel.MONITORING, "chainage_m settlement_mm over_predicted"),
    _Kind(tunnel.CORE_VALUES, "test_id ucs_mpa gsi error_ln", link="hole_id"),
    _Kind(tunnel.CHECKS, "test_id verdict error_ln", link="test_id"),
    _Kind(tunnel.LEFT_OUT, "test_id evidence reason", link="test_id"),
    _Kind(closure.LEVELS, "from_m low_m high_m class"),
    _Kind(closure.ROUTES, "alignment trouble_m"),
    _Kind(closure.SUPPORT_REACHES, "from_m to_m support_class", "chainage_m"),
    _Kind(tunnel.STATIONS, "chainage_m class ratio", "settlement_mm", link="tests"),
    _Kind(results.LOOPS, "test_id loop g_mpa strain_pct", link="test_id"),
    _Kind(results.RESULTS, "test_id hole_id status", "kind", link="test_id"),
    _Kind(cores.ROCK_TESTS, "hole_id depth_m ucs_mpa is50_mpa", link="hole_id"),
    _Kind(cores.CORE, "hole_id top_m base_m rqd_pct", "unit description", link="hole_id"),
    _Kind(cores.WATER, "hole_id depth_m level_m kind date", link="hole_id"),
    _Kind(site.TESTS, "test_id hole_id depth_m", "kind verdict c_0_mpa problem reason severity", link="test_id"),
    _Kind(site.STRATA, "hole_id top_m base_m", link="hole_id"),
    _Kind(section.REACHES, "from_m to_m concern", link="tests"),
    _Kind(section.GAPS, "from_m to_m reason"),
    _Kind(site.BOREHOLES, "hole_id", "test_id depth_m kind chainage_m", link="hole_id"),
)
#: The tables that the dock reads, by name.
TABLES = {kind.table.name: kind.table for kind in _KINDS}
_LINKS = {kind.table.name: kind.link for kind in _KINDS}
#: These come with the tests, so of two alike the nearer in the layer tree is taken. Of the rest, the newer is.
_IMPORTED = ("readings", "strata", "boreholes", "rock_tests", "core", "water")
#: Without tests, the first of these that a project has makes a site.
_ANCHORS = ("tests", "results", "stations", "rock_tests", "triaxial", "plate_tests")
#: So many names of a layer are enough to tell whose it is.
_SAMPLE = 200


@dataclass(frozen=True)
class ShownSite:
    """``layers`` holds ids of the project's layers, by table. A site's GeoPackage supplies its other ``tables``."""

    key: str
    name: str
    layers: Mapping[str, str]
    package: Path | None = None
    tables: tuple[str, ...] = ()
    #: For each loose table, the ids of all the layers that could be it.
    choices: Mapping[str, tuple[str, ...]] = field(default_factory=dict, compare=False)
    #: The tables for which several layers fit equally well.
    unsure: tuple[str, ...] = field(default=(), compare=False)

    def has(self, table: str) -> bool:
        return table in self.layers or table in self.tables

    def source(self, table: str) -> str | None:
        """The table as the value of an algorithm's parameter."""
        packed = self.package is not None and table in self.tables
        return self.layers.get(table) or (Place(self.package, table).uri if packed and self.package else None)

    def layer(self, project: QgsProject, table: str) -> QgsVectorLayer | None:
        shown = project.mapLayer(self.layers.get(table, ""))
        if shown is None and self.package is not None and table in self.tables:
            return open_table(self.package, table)
        return shown


def find_sites(project: QgsProject, chosen: Mapping[tuple[str, str], str] | None = None) -> list[ShownSite]:
    """The sites, from the top of the layer tree down. ``chosen`` is the user's layer for a site's key and a table."""
    ranked = [node.layer() for node in project.layerTreeRoot().findLayers()] + list(project.mapLayers().values())
    layers = [layer for layer in dict.fromkeys(ranked) if isinstance(layer, QgsVectorLayer) and layer.isValid()]
    packages: dict[Path, tuple[str, ...]] = {}
    packed: dict[Path, dict[str, str]] = {}
    free: dict[str, list[QgsVectorLayer]] = {}
    for layer in layers:
        place = source_place(layer) if layer.providerType() == "ogr" else None
        if place is not None and place.is_database:
            path = place.path.resolve()
            if path not in packages:
                packages[path] = _own_tables(path)
            if place.table in packages[path]:
                packed.setdefault(path, {}).setdefault(place.table, layer.id())
                continue
        if table := _table_of(layer):
            free.setdefault(table, []).append(layer)

    seeds = []
    for path, shown in packed.items():
        tables = packages[path]
        seeds.append(
            ShownSite(str(path), path.stem, {name: shown[name] for name in TABLES if name in shown}, path, tables)
        )
    sites = [_Gatherer(project, layers, seed).gather(free, chosen or {}) for seed in seeds]
    for table in _ANCHORS:
        for layer in free.get(table, ()):
            claimed = any(layer.id() in other.choices.get(table, ()) for other in sites)
            if not claimed and (table in _ANCHORS[:2] or not sites):
                seed = ShownSite(layer.id(), layer.name(), {table: layer.id()})
                sites.append(_Gatherer(project, layers, seed).gather(free, chosen or {}))
    return sites


def _own_tables(path: Path) -> tuple[str, ...]:
    try:
        record = read_record(path)
    except RockStrainError:
        # Its layers can still be shown as loose ones, and a refresh says what is wrong with the file.
        return ()
    return () if record is None else tuple(record.tables)


def _table_of(layer: QgsVectorLayer) -> str | None:
    names = {name.strip().lower() for name in layer.fields().names()}

    def present(wanted: str) -> list[bool]:
        return [name in names or name[:SHORT_NAME] in names for name in wanted.split()]

    table = next((kind.table for kind in _KINDS if all(present(kind.has)) and not any(present(kind.lacks))), None)
    points = layer.geometryType() == compat.POINT_GEOMETRY
    if table in (site.TESTS, site.BOREHOLES, results.RESULTS) and layer.isSpatial() and not points:
        return None
    return None if table is None or (table is site.BOREHOLES and not points) else table.name


def _names(layer: QgsVectorLayer, table: str, link: str, most: int = -1) -> set[str]:
    index = match_fields(layer.fields().names(), TABLES[table]).get(link)
    if index is None:
        return set()
    if link == "tests":
        rows = layer.getFeatures(QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setLimit(most))
        values = [name for row in rows for name in tunnel.split_ids(row[index])]
    else:
        values = list(layer.uniqueValues(index, most))
    return {loose(text) for value in values if (text := id_text(compat.from_qt(value)))}


class _Gatherer:
    """Finds the loose layers that belong with a site's tests."""

    def __init__(self, project: QgsProject, ranked: list[QgsVectorLayer], seed: ShownSite) -> None:
        self._project, self._seed = project, seed
        self._rank = {layer.id(): rank for rank, layer in enumerate(ranked)}
        self._table = next((name for name in _ANCHORS if seed.has(name)), "tests")
        self._known: dict[str, set[str]] = {}
        self._cores: set[str] = set()
        try:
            self._anchor = seed.layer(project, self._table)
        except RockStrainError:
            self._anchor = None

    def gather(self, free: Mapping[str, list[QgsVectorLayer]], chosen: Mapping[tuple[str, str], str]) -> ShownSite:
        seed, choices, unsure = self._seed, {}, []
        layers = dict(seed.layers)
        self._cores = {name for own in free.get("core_values", ()) for name in _names(own, "core_values", "test_id")}
        for table, candidates in free.items():
            if table == "tests" or (seed.package and seed.has(table)) or table == self._table:
                continue
            scores = {layer.id(): self._fit(table, layer) for layer in candidates}
            fitting = [name for name, score in scores.items() if score[0] > 0]
            choices[table] = tuple(fitting)
            if chosen.get((seed.key, table)) in fitting:
                layers[table] = chosen[seed.key, table]
            elif fitting:
                top = max(scores[name] for name in fitting)
                best = [name for name in fitting if scores[name] == top]
                home = self._rank.get(seed.layers.get(self._table, ""), 0) if table in _IMPORTED else -1
                layers[table] = min(best, key=lambda name: abs(self._rank[name] - home))
                unsure += [table] * (len(best) > 1)
        return ShownSite(seed.key, seed.name, layers, seed.package, seed.tables, choices, tuple(unsure))

    def _fit(self, table: str, layer: QgsVectorLayer) -> tuple[float, bool, bool]:
        """How well the names agree, from 0 to 1, and whether the file and the group are those of the tests."""
        anchor, link = self._anchor, _LINKS[table]
        if anchor is None:
            return 0, False, False
        own = _names(layer, table, link, _SAMPLE) if link else set()
        key = "hole_id" if link == "hole_id" else "test_id"
        if key not in self._known:
            self._known[key] = _names(anchor, self._table, key)
        known = self._known[key] if self._table in _ANCHORS[:2] else set()
        share = len(own & known) / min(len(own), len(known)) if own and known else 0.01
        if (link == "hole_id" and table not in _IMPORTED[:3]) or own & self._cores or table == "left_out":
            # Cores and plate tests often come from other holes than the site's tests, and the map names both.
            share = max(share, 0.01)
        places = [source_place(each) for each in (layer, anchor)]
        nodes = [self._project.layerTreeRoot().findLayer(each.id()) for each in (layer, anchor)]
        same_file = places[0] is not None and places[1] is not None and places[0].same_file(places[1])
        return share, same_file, None not in nodes and nodes[0].parent() is nodes[1].parent()
