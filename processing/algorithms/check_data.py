"""Mistakes in the boreholes, tests, strata, readings, cores and water levels."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.boreholes import ERROR, LEVEL_TOLERANCE, PROBLEMS
from ...core.tables.cores import CORE, ROCK_TESTS, WATER
from ...core.tables.schema import X, Y
from ...core.tables.site import READINGS, TESTS
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.hole_parameters import borehole_parameters, strata_parameter
from ..inputs.investigation_parameters import core_parameters
from ..styles.boreholes import style_problems

if TYPE_CHECKING:
    import pandas as pd

    from ..framework.run import Run
    from ..layers.grids import Grid
    from ..layers.reading import Layer

#: The log shows this many problems; the layer has them all.
_LOGGED = 30


class CheckData(Algorithm):
    ID, GROUP = "check_data", "data"
    TITLE = mark("Check the data")
    HELP = mark(
        "Looks for mistakes that would quietly spoil a map: missing, duplicate and orphan names; missing, zero, "
        "far-off and exchanged coordinates; tests below the base of their hole or away from it; overlapping strata; "
        "impossible values in tests on cores, core runs and water levels; and collars that disagree with the terrain "
        "model. Give whichever layers you have. It changes none of them."
    )
    OUTPUTS = (Output("PROBLEMS", PROBLEMS, mark("One point for each problem, with its cure."), style_problems),)

    def inputs(self) -> list[parameters.Parameter]:
        return [
            *borehole_parameters(tr("The holes, against which the other layers are checked.")),
            parameters.source("TESTS", tr("Tests or results"), tr("With test_id, hole_id and depth_m."), optional=True),
            strata_parameter(),
            parameters.source("READINGS", tr("Readings"), tr("Checked for tests that do not exist."), optional=True),
            *core_parameters(),
            parameters.raster("DEM", tr("Terrain model"), tr("The collars are compared with it."), optional=True),
            parameters.number(
                "TOLERANCE",
                tr("Tolerance on levels (m)"),
                tr("How far a collar may be from the terrain model. Allow more for a coarse model on steep ground."),
                LEVEL_TOLERANCE,
                0,
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.boreholes.checks import EAST, NORTH, TERRAIN, SiteToCheck, check_site
        from ..inputs.hole_reading import read_boreholes, read_strata
        from ..inputs.route_reading import read_terrain
        from ..layers.grids import Grid

        boreholes = read_boreholes(run, ["hole_id"])
        tests = run.read("TESTS", TESTS, ["test_id", "hole_id", "depth_m"]) if run.given("TESTS") else None
        cores = run.read("ROCK_TESTS", ROCK_TESTS, mend=False) if run.given("ROCK_TESTS") else None
        first = boreholes or tests or cores
        if first is None:
            raise InputError(tr("There is nothing to check. Give the boreholes, the tests, or both."))
        grid = Grid.around(run, first)
        holes = _in_both_grids(grid, boreholes) if boreholes else None
        if holes is not None and (terrain := read_terrain(run, grid.crs)):
            holes[TERRAIN] = terrain(holes[[EAST, NORTH]].to_numpy(float))
        readings = run.read("READINGS", READINGS, ["test_id"]).frame if run.given("READINGS") else None
        if (run.given("DEM") and holes is None) or (readings is not None and tests is None):
            run.warn(tr("The terrain model is checked only against boreholes, and the readings only against tests."))
        core, water = (
            run.read(table.name.upper(), table, ["hole_id"], mend=False).frame
            if run.given(table.name.upper())
            else None
            for table in (CORE, WATER)
        )
        field, laboratory = (_in_both_grids(grid, layer) if layer else None for layer in (tests, cores))
        site = SiteToCheck(holes, field, read_strata(run), readings, laboratory, core, water)
        problems = check_site(site, run.number("TOLERANCE"), run.progress)

        for message in problems["message"].drop_duplicates()[:_LOGGED]:
            run.warn(message)
        errors = int((problems["severity"] == ERROR).sum())
        run.results.update(ERRORS=errors, WARNINGS=len(problems) - errors)
        run.info(
            tr("{errors} error(s) and {warnings} warning(s).").format(errors=errors, warnings=len(problems) - errors)
        )
        run.write("PROBLEMS", problems, first.crs)


def _in_both_grids(grid: Grid, layer: Layer) -> pd.DataFrame:
    """Zero and exchanged coordinates show in the first layer's own CRS, and distances in true metres."""
    from ...core.boreholes.checks import EAST, NORTH

    metres = grid.bring(layer)
    return replace(grid, crs=grid.layer_crs).bring(layer).assign(**{EAST: metres[X], NORTH: metres[Y]})
