"""Reading a site's layers in the background."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsProcessingFeedback,
    QgsVectorLayer,
    QgsVectorLayerFeatureSource,
)

from ..core.errors import Cancelled
from ..core.geology.naming import UnitNames
from ..core.progress import portion
from ..core.review import FIT_PICKS, Review
from ..core.tables.results import RESULTS
from ..core.tables.site import TESTS
from ..core.tables.tunnel import MAX_DISTANCE
from ..core.tunnel.section import Section, build_sections
from ..processing.layers.grids import in_grid, working_crs
from ..processing.layers.reading import Layer, read_layer
from ..processing.site.recorded import strength_groups
from .sites import TABLES


class Snapshot:
    """As much of a layer as ``read_layer`` needs, safe in another thread even if the layer is removed meanwhile."""

    def __init__(self, layer: QgsVectorLayer) -> None:
        self._source = QgsVectorLayerFeatureSource(layer)
        self._facts = layer.fields(), layer.name(), layer.featureCount(), layer.crs(), layer.wkbType()

    def fields(self) -> Any:
        return self._facts[0]

    def sourceName(self) -> str:
        return self._facts[1]

    def featureCount(self) -> int:
        return self._facts[2]

    def sourceCrs(self) -> Crs:
        return self._facts[3]

    def wkbType(self) -> Any:
        return self._facts[4]

    def getFeatures(self, request: QgsFeatureRequest) -> Any:
        return self._source.getFeatures(request)


@dataclass(frozen=True, eq=False)
class SiteData:
    """What a site's layers held when they were read, by table, and the review that has gone on since."""

    layers: Mapping[str, Layer]
    review: Review
    #: What ``recorded_settings`` gives for them.
    settings: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def empty(cls) -> SiteData:
        return cls({}, Review(TESTS.frame()))

    def frame(self, table: str) -> pd.DataFrame:
        """A table's rows; none where the site lacks it."""
        return self.layers[table].frame if table in self.layers else TABLES[table].frame()

    @property
    def tests_table(self) -> str:
        """Results stand in for tests that the project does not have."""
        return "results" if "tests" not in self.layers and "results" in self.layers else "tests"

    def as_grouped(self) -> pd.DataFrame:
        """The results as they stand now, with the groups that c and φ were fitted to in place of their units."""
        results, stored = self.review.results(), self.frame("results").drop_duplicates("test_id")
        groups = strength_groups(stored.set_index("test_id", drop=False), self.settings.get("GROUP_FIELD"))
        if groups is None:
            return self.named(results)
        return results.assign(unit=[groups.get(name) for name in results["test_id"]])

    @cached_property
    def _names(self) -> dict[str, str]:
        units = self.review.results()["unit"].dropna().drop_duplicates()
        return dict(zip(units, UnitNames(self.frame("strata")).spelt_out(units)))

    def named(self, rows: pd.DataFrame) -> pd.DataFrame:
        """Results or loops to show: a unit that is only a code has its name too."""
        return rows.assign(unit=[self._names.get(unit, unit) for unit in rows["unit"]])

    def shown(self, key: str) -> dict[str, Any]:
        """A test's row to show, with its unit named likewise."""
        row = self.review.rows[key]
        return {**row, "unit": self._names.get(row["unit"], row["unit"])}

    def sections(self, context: QgsCoordinateTransformContext) -> list[Section]:
        if "stations" not in self.layers:
            return []
        frames, reach = self.in_metres(context), self.settings.get("MAX_OFFSET", MAX_DISTANCE)
        others = frames.get("results"), frames.get("boreholes"), self.frame("strata")
        cores = frames.get("core_values")
        return build_sections(frames["stations"], *others, reach, levels=self.frame("levels"), core_values=cores)

    def in_metres(self, context: QgsCoordinateTransformContext) -> dict[str, pd.DataFrame]:
        """The stations, the boreholes, the cores and the results as they stand now, in one grid of true metres."""
        stations = self.layers["stations"]
        placed = {name: self.layers[name] for name in ("stations", "boreholes", "core_values") if name in self.layers}
        if self.review.rows:
            placed["results"] = replace(
                self.layers[self.tests_table], frame=self.review.results().reset_index(drop=True)
            )
        others = [placed[name].crs for name in ("results", "boreholes") if name in placed]
        grid = working_crs(stations, others, context)
        return {name: in_grid(layer, grid, stations.crs, context) for name, layer in placed.items()}


def read_site(
    snapshots: Mapping[str, Snapshot], feedback: QgsProcessingFeedback, settings: Mapping[str, Any] | None = None
) -> SiteData:
    def progress(fraction: float) -> None:
        if feedback.isCanceled():
            raise Cancelled
        feedback.setProgress(100 * fraction)

    layers = {}
    for done, (table, snapshot) in enumerate(snapshots.items()):
        part = portion(progress, 0.7 * done / len(snapshots), 0.7 * (done + 1) / len(snapshots))
        layers[table] = read_layer(snapshot, TABLES[table], progress=part)
    frames = {table: layer.frame for table, layer in layers.items()}
    results = frames.get("results")
    tests = frames.get("tests", TESTS.frame() if results is None else results)
    if tests is results and results is not None:
        # The picks in such a layer may be newer than its values.
        results = RESULTS.complete(results.drop(columns=[*FIT_PICKS, "review", "comment"]))
    recorded = layers["results"].present if "results" in layers else ()
    readings, loops = frames.pop("readings", None), frames.get("loops")
    return SiteData(
        layers, Review(tests, results, readings, loops, recorded, portion(progress, 0.7, 1)), settings or {}
    )
