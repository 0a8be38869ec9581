"""Reading a site's layers into one grid of true metres, where there is no alignment to set it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsGeometry

from ..core.i18n import tr
from ..core.tables.schema import WKB, X, Y
from ..core.tables.site import BOREHOLES, STRATA
from ..core.tables.tunnel import STATIONS
from .metres import metric_crs, reproject
from .reading import Layer
from .run import Run


@dataclass(frozen=True)
class Grid:
    """``crs`` is in true metres around a layer, to whose own ``layer_crs`` the outputs go back."""

    run: Run
    crs: Crs
    layer_crs: Crs

    @classmethod
    def around(cls, run: Run, layer: Layer) -> Grid:
        if WKB in layer.frame:
            shape = QgsGeometry()
            for wkb in layer.frame[WKB].dropna()[:1]:
                shape.fromWkb(wkb)
            middle = [] if shape.isNull() else [shape.vertexAt(0).x(), shape.vertexAt(0).y()]
        else:
            points = layer.frame[[X, Y]].dropna()
            # (0, 0) usually stands for no position.
            points = points[(points != 0).any(axis=1)]
            middle = list(points.median()) if len(points) else []
        context = run.context.transformContext()
        return cls(run, metric_crs(layer.crs, middle[0], middle[1], context) if middle else layer.crs, layer.crs)

    def bring(self, layer: Layer) -> pd.DataFrame:
        """A layer's rows in the grid. One without a CRS is taken to share the first layer's."""
        source = layer.crs if layer.crs.isValid() else self.layer_crs
        return reproject(layer.frame, source, self.crs, self.run.context.transformContext())

    def write(self, name: str, frame: pd.DataFrame) -> None:
        back = reproject(frame, self.crs, self.layer_crs, self.run.context.transformContext())
        self.run.write(name, back, self.layer_crs)


def read_boreholes(run: Run, required: Sequence[str] = ()) -> Layer | None:
    """The parameters of ``borehole_parameters``."""
    if not run.given("BOREHOLES"):
        return None
    chosen = {"hole_id": "HOLE_FIELD", "ground_level_m": "LEVEL_FIELD", "final_depth_m": "LENGTH_FIELD"}
    layer = run.read("BOREHOLES", BOREHOLES, required, {field: run.text(name) for field, name in chosen.items()})
    if "hole_id" not in layer.present:
        text = tr("The layer '{layer}' has no field hole_id, so no test is tied to its holes. Choose the name field.")
        run.warn(text.format(layer=layer.name))
    return layer


def read_strata(run: Run) -> pd.DataFrame | None:
    return run.read("STRATA", STRATA, ["hole_id", "top_m", "base_m"]).frame if run.given("STRATA") else None


def read_stations(run: Run) -> Layer:
    layer = run.read("STATIONS", STATIONS, ["chainage_m"])
    if not layer.present & {"class", "ratio"}:
        text = tr("The layer '{layer}' has neither a class nor a ratio, so the whole tunnel counts as unknown.")
        run.warn(text.format(layer=layer.name))
    unplaced = layer.frame["chainage_m"].isna().sum()
    if unplaced:
        run.warn(tr("{count} station(s) have no chainage, and are left out.").format(count=unplaced))
    return layer
