"""Reading the logs, cores and water levels of ``investigation_parameters``."""

from __future__ import annotations

import pandas as pd

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.tables.cores import CORE, ROCK_TESTS, WATER
from ...core.tables.results import RESULTS
from ...core.tunnel.investigation import Investigation
from .hole_reading import read_boreholes, read_strata
from .route_reading import Placed, read_results


def read_investigation(placed: Placed) -> tuple[pd.DataFrame, Investigation]:
    """The results, which may be none where there are tests on cores, and the rest, in the route's CRS."""
    run, boreholes = placed.run, read_boreholes(placed.run)
    if not (run.given("RESULTS") or run.given("ROCK_TESTS")):
        raise InputError(tr("Give the results of pressuremeter tests, tests on cores, or both."))
    tables = {"boreholes": boreholes and placed.bring(boreholes), "strata": read_strata(run)}
    needs = ((ROCK_TESTS, (), "ucs_mpa is50_mpa"), (CORE, ("hole_id", "top_m", "base_m"), "rqd_pct gsi tcr_pct"))
    for table, required, values in (*needs, (WATER, ("hole_id",), "depth_m level_m")):
        if run.given(table.name.upper()):
            layer = run.read(table.name.upper(), table, required)
            if not layer.present & set(values.split()):
                text = tr("The layer '{layer}' has none of the fields {fields}. Add or rename one.")
                raise InputError(text.format(layer=layer.name, fields=", ".join(values.split())))
            tables[table.name] = placed.bring(layer)
    results = read_results(placed) if run.given("RESULTS") else RESULTS.frame()
    return results, Investigation(**{name: frame for name, frame in tables.items() if frame is not None})
