"""Coverage of a site in plan, before there is an alignment."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.boreholes import PLAN_COVERAGE, SITES
from ...core.tables.cores import ROCK_TESTS
from ...core.tables.results import RESULTS
from ...core.tables.schema import WKB
from ...core.tables.section import MAX_SPACING
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.hole_parameters import borehole_parameters
from ..inputs.investigation_parameters import core_parameters
from ..styles.boreholes import style_plan_coverage

if TYPE_CHECKING:
    from ..framework.run import Run


class PlanCoverage(Algorithm):
    ID, GROUP = "plan_coverage", "tunnel"
    TITLE = mark("Map the coverage of a site in plan")
    HELP = mark(
        "Divides a site by the best evidence in reach: a test that yielded, lower bounds only, cores only, "
        "disturbed tests only, holes with no usable test, or nothing. It needs no alignment. To see the coverage of "
        "one horizon, give the levels between which tests count."
    )
    OUTPUTS = (
        Output("OUTPUT", PLAN_COVERAGE, mark("The site's parts, with their area and share."), style_plan_coverage),
    )

    def inputs(self) -> list[parameters.Parameter]:
        level_help = tr("Tests outside these levels, or with no level, do not count. Empty means no limit.")
        return [
            parameters.source("SITE", tr("Site"), tr("One or more polygons."), compat.POLYGONS),
            parameters.source("RESULTS", tr("Test results"), tr("Points with a status."), compat.POINTS, optional=True),
            core_parameters()[0],
            *borehole_parameters(tr("Adds the holes that have no test.")),
            parameters.number(
                "MAX_DISTANCE",
                tr("Reach of a hole in plan (m)"),
                tr("The default is half the widest spacing of holes in EN 1997-2, annex B.3."),
                MAX_SPACING / 2,
                0.1,
            ),
            parameters.number("TOP_LEVEL", tr("Highest level of interest (m)"), level_help, optional=True),
            parameters.number("BASE_LEVEL", tr("Lowest level of interest (m)"), level_help, optional=True),
        ]

    def execute(self, run: Run) -> None:
        import pandas as pd

        from ...core.boreholes.holes import gather_holes
        from ...core.boreholes.plan import core_points, cover_sites, tests_that_count
        from ..inputs.hole_reading import read_boreholes
        from ..inputs.route_reading import read_area
        from ..layers.grids import Grid

        if not (run.given("RESULTS") or run.given("ROCK_TESTS")):
            raise InputError(tr("Give the results of pressuremeter tests, tests on cores, or both."))
        layer = run.read("SITE", SITES)
        grid = Grid.around(run, layer)
        sites = [read_area(shape) for shape in grid.bring(layer)[WKB]]
        empty = sum(site is None for site in sites)
        if empty == len(sites):
            raise InputError(tr("The layer '{layer}' has no polygon. Draw the site in it.").format(layer=layer.name))
        if empty:
            run.warn(tr("{count} feature(s) of '{layer}' enclose no area.").format(count=empty, layer=layer.name))
        results, rock_tests = (
            grid.bring(run.read(table.name.upper(), table)) if run.given(table.name.upper()) else table.frame()
            for table in (RESULTS, ROCK_TESTS)
        )
        boreholes, every = read_boreholes(run), [table for table in (results, rock_tests) if len(table)]
        holes = gather_holes(boreholes and grid.bring(boreholes), pd.concat(every or [results], ignore_index=True))
        levels = run.optional_number("BASE_LEVEL"), run.optional_number("TOP_LEVEL")
        tests, notes = tests_that_count(results, *levels)
        cores, core_notes = tests_that_count(core_points(rock_tests, holes), *levels)
        for note in (*notes, *core_notes):
            run.warn(note)
        parts = cover_sites(sites, tests, holes, run.number("MAX_DISTANCE"), run.progress, cores)
        for label, area in parts.groupby("message", sort=False)["area_m2"].sum().items():
            run.info(tr("{cover}: {share:.1f} %").format(cover=label, share=100 * area / parts["area_m2"].sum()))
        grid.write("OUTPUT", parts)
