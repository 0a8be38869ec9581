"""Reading the logs, cores and water levels of ``investigation_parameters``."""

from __future__ import annotations

import pandas as pd

from ...core.boreholes.values import listed, match_holes
from ...core.errors import InputError
from ...core.i18n import tr
from ...core.tables.cores import CORE, ROCK_TESTS, WATER
from ...core.tables.results import RESULTS
from ...core.tunnel.investigation import Investigation
from ..framework.run import Run
from ..layers.reading import Layer, has_geometry
from .hole_reading import read_boreholes, read_strata
from .route_reading import Placed, read_results


def read_investigation(placed: Placed) -> tuple[pd.DataFrame, Investigation]:
    """The results, which may be none where there are tests on cores, and the rest, in the route's CRS."""
    run, boreholes = placed.run, read_boreholes(placed.run)
    if not (run.given("RESULTS") or run.given("ROCK_TESTS")):
        raise InputError(tr("Give the results of pressuremeter tests, tests on cores, or both."))
    tables = {"boreholes": boreholes and placed.bring(boreholes), "strata": read_strata(run)}
    needs = (
        (ROCK_TESTS, _placing(run), "ucs_mpa is50_mpa"),
        (CORE, ("hole_id", "top_m", "base_m"), "rqd_pct gsi tcr_pct"),
    )
    for table, required, values in (*needs, (WATER, ("hole_id",), "depth_m level_m")):
        if run.given(table.name.upper()):
            layer = run.read(table.name.upper(), table, required)
            if not layer.present & set(values.split()):
                text = tr("The layer '{layer}' has none of the fields {fields}. Add or rename one.")
                raise InputError(text.format(layer=layer.name, fields=", ".join(values.split())))
            if table is ROCK_TESTS:
                _check_modulus(run, layer)
            tables[table.name] = placed.bring(layer)
    results = read_results(placed) if run.given("RESULTS") else RESULTS.frame()
    if (water := tables.get(WATER.name)) is not None:
        _check_water(run, water, [tables["boreholes"], results, tables.get(ROCK_TESTS.name)])
    return results, Investigation(**{name: frame for name, frame in tables.items() if frame is not None})


def _placing(run: Run) -> tuple[str, ...]:
    """Tests that are not points need their hole and depth."""
    bare = run.given("ROCK_TESTS") and not has_geometry(run.source("ROCK_TESTS", ROCK_TESTS))
    return ("hole_id", "depth_m") if bare else ()


def _check_modulus(run: Run, tests: Layer) -> None:
    others = {field.name().strip().upper() for field in tests.extra}
    # Beside an N, it is the easting.
    if "e_mpa" not in tests.present and "E" in others and "N" not in others:
        text = tr("Layer '{layer}': '{field}' has no unit. Write it in the heading, as in '{field} ({unit})'.")
        run.warn(text.format(layer=tests.name, field="E", unit="MPa"))


def _check_water(run: Run, water: pd.DataFrame, placed: list[pd.DataFrame | None]) -> None:
    holes = {name for frame in placed if frame is not None for name in frame["hole_id"].dropna()}
    names = water["hole_id"].dropna().drop_duplicates()
    if len(unknown := names[match_holes(names, holes).isna()]):
        text = tr("The water levels of {holes} are not used, as there are no such boreholes. Correct the names.")
        run.warn(text.format(holes=listed(unknown)))
