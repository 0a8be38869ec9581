"""Gaps in the investigation along a tunnel."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.tables.section import BELOW_INVERT, GAP_LABELS, GAPS, MAX_SPACING
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.investigation_parameters import investigation_parameters
from ..inputs.route_parameters import reach_parameters, results_parameter, route_parameters
from ..styles.section import style_gaps

if TYPE_CHECKING:
    from ..framework.run import Run


class Coverage(Algorithm):
    ID, GROUP = "coverage", "tunnel"
    TITLE = mark("Find gaps in the investigation")
    HELP = mark(
        "Finds the stretches of a tunnel that have no usable test near its level, that rest on cores, lower "
        "bounds or disturbed tests alone, that run in a unit which nobody tested, or whose holes are too far apart "
        "or too short. Each gap has its chainages and its reason, and gaps of different reasons may overlap. "
        "A test is in "
        "reach by the same rule as in the stability map. The defaults for holes follow EN 1997-2, annex B.3. The "
        "terrain model only gives levels to holes and tests that have none."
    )
    OUTPUTS = (Output("GAPS", GAPS, mark("One line along the tunnel for each gap."), style_gaps),)

    def inputs(self) -> list[parameters.Parameter]:
        return [
            *route_parameters(),
            results_parameter(),
            *investigation_parameters(),
            *reach_parameters(),
            parameters.number(
                "MAX_SPACING",
                tr("Widest spacing of holes (m)"),
                tr("Measured along the tunnel, between holes that are in reach of it."),
                MAX_SPACING,
                1,
            ),
            parameters.number(
                "BELOW_INVERT",
                tr("Depth of holes below the invert (diameters)"),
                tr("A hole that passes the invert by less than this is reported as shallow."),
                BELOW_INVERT,
                0,
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.tunnel.coverage import Standard, find_gaps
        from ...core.tunnel.investigation import Survey
        from ...core.tunnel.screening import gather_evidence
        from ..inputs.investigation_reading import read_investigation
        from ..inputs.route_reading import read_options, read_route

        placed, options = read_route(run, need_levels=False, need_ground=False), read_options(run)
        route, (results, given) = placed.route, read_investigation(placed)
        # A table of positions and statuses is judged on those; one with values must have them, as on the map.
        values = ["e_mpa", "g_mpa"], ["eps0_pct", "eps0_lo_pct", "py_mpa", "py_lo_mpa"]
        has_values = all(results[names].notna().any(axis=None) for names in values)
        survey = Survey.of(given, results, options.reach, route.terrain)
        tests = gather_evidence(route, results, replace(options, include_disturbed=True), run, has_values, survey).tests
        if options.include_disturbed:
            tests = tests.assign(disturbed=False)
        standard = Standard(options.reach, run.number("MAX_SPACING"), run.number("BELOW_INVERT"))
        geology = survey.geology if survey.logs else None
        found = find_gaps(route, tests, survey.holes, standard, given.strata, run.progress, geology)

        for note in found.notes:
            run.warn(note)
        for reason, gaps in found.gaps.groupby("reason"):
            text = tr("{reason}: {count} gap(s), {length:.0f} m in all.")
            run.info(text.format(reason=tr(GAP_LABELS[reason]), count=len(gaps), length=gaps["length_m"].sum()))
        if found.gaps.empty:
            run.info(tr("No gap was found."))
        placed.write("GAPS", found.gaps)
