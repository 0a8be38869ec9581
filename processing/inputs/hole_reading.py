"""Reading the boreholes, strata and stations of ``hole_parameters``."""

from __future__ import annotations

from collections.abc import Sequence

import pandas as pd

from ...core.formats.placing import from_vertical
from ...core.i18n import tr
from ...core.levels import collar_level
from ...core.tables.site import BOREHOLES, STRATA
from ...core.tables.tunnel import STATIONS
from ..framework.run import Run
from ..layers.reading import Layer, match_fields

#: The parameter that names each field of the boreholes, in the algorithms that have it.
_FIELDS = {
    "hole_id": "HOLE_FIELD",
    "ground_level_m": "LEVEL_FIELD",
    "final_depth_m": "LENGTH_FIELD",
    "azimuth_deg": "AZIMUTH_FIELD",
    "inclination_deg": "INCLINATION_FIELD",
}


def read_borehole_layer(run: Run, required: Sequence[str] = ()) -> Layer:
    """BOREHOLES, with each ground level and with inclinations from the horizontal."""
    layer = run.read("BOREHOLES", BOREHOLES, required, {field: run.text(name) for field, name in _FIELDS.items()})
    if not run.given("LEVEL_FIELD"):
        layer.frame["ground_level_m"] = collar_level(layer.frame)
    if run.given("INCLINATION_FROM") and run.choice("INCLINATION_FROM") == "vertical":
        layer.frame["inclination_deg"] = layer.frame["inclination_deg"].map(from_vertical)
    return layer


def read_boreholes(run: Run, required: Sequence[str] = ()) -> Layer | None:
    """The boreholes where they are optional, and need no names."""
    if not run.given("BOREHOLES"):
        return None
    layer = read_borehole_layer(run, required)
    if "hole_id" not in layer.present:
        text = tr("The layer '{layer}' has no field hole_id, so no test is tied to its holes. Choose the name field.")
        run.warn(text.format(layer=layer.name))
    return layer


def read_strata(run: Run, required: Sequence[str] = ()) -> pd.DataFrame | None:
    """STRATA, which may name its holes in a field called as the boreholes' is."""
    if not run.given("STRATA"):
        return None
    names, chosen = run.source("STRATA", STRATA).fields().names(), {"hole_id": run.text("HOLE_FIELD")}
    own = "hole_id" in match_fields(names, STRATA) or "hole_id" not in match_fields(names, STRATA, chosen)
    rename = {} if own else chosen
    return run.read("STRATA", STRATA, ["hole_id", "top_m", "base_m", *required], rename).frame


def read_stations(run: Run) -> Layer:
    layer = run.read("STATIONS", STATIONS, ["chainage_m"])
    if not layer.present & {"class", "ratio"}:
        text = tr("The layer '{layer}' has neither a class nor a ratio, so the whole tunnel counts as unknown.")
        run.warn(text.format(layer=layer.name))
    unplaced = layer.frame["chainage_m"].isna().sum()
    if unplaced:
        run.warn(tr("{count} station(s) have no chainage, and are left out.").format(count=unplaced))
    return layer
