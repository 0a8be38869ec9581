"""The long section, as a figure and as layers."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.tables.closure import LEVELS
from ...core.tables.results import RESULTS
from ...core.tables.section import GAPS, SECTION_AREAS, SECTION_LINES, SECTION_POINTS
from ...core.tables.tunnel import CORE_VALUES, MAX_DISTANCE
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.hole_parameters import borehole_parameters, stations_parameters, strata_parameter
from ..styles.section import style_section_areas, style_section_lines, style_section_points

if TYPE_CHECKING:
    from ..framework.run import Run

_CELL = ["from_m", "to_m", "low_m", "high_m", "class"]


class LongSection(Algorithm):
    ID, GROUP = "long_section", "tunnel"
    TITLE = mark("Draw the long section")
    HELP = mark(
        "Draws the ground with rockhead and the water level, the tunnel in its classes, the boreholes with their logs, "
        "tests and cores, and the ratio ε0/εr with its 90 % band, against chainage. Behind them is the class that the "
        "tunnel would have at other levels. It gives a figure, and the same drawing as layers whose x is chainage "
        "and whose y is elevation. Those layers have no CRS: show them in a map view or layout map of their own. "
        "Further alignments are drawn below the first, each with its own axes."
    )
    OUTPUTS = (
        Output(
            "AREAS", SECTION_AREAS, mark("The tunnel by class, the strata and the ratio's band."), style_section_areas
        ),
        Output("LINES", SECTION_LINES, mark("Ground, axis, holes, ratio and grid."), style_section_lines),
        Output("POINTS", SECTION_POINTS, mark("The tests, and the section's text."), style_section_points),
    )

    def inputs(self) -> list[parameters.Parameter]:
        return [
            *stations_parameters(),
            parameters.source("RESULTS", tr("Test results"), tr("The tests to draw."), compat.POINTS, optional=True),
            *borehole_parameters(tr("Adds the holes that have no test, and the length of every hole.")),
            strata_parameter(),
            parameters.source("GAPS", tr("Gaps"), tr("Gaps in the investigation, for the figure."), optional=True),
            parameters.source(
                "LEVELS",
                tr("Class by level"),
                tr("The class that the tunnel would have at other levels, to draw behind the section."),
                optional=True,
            ),
            parameters.source(
                "CORE_VALUES",
                tr("Rock mass from cores"),
                tr("The lengths of core, to draw beside the tests."),
                compat.POINTS,
                optional=True,
            ),
            parameters.number(
                "MAX_OFFSET",
                tr("Greatest distance from the axis (m)"),
                tr("Holes and tests farther from the axis in plan are not projected."),
                MAX_DISTANCE,
                0,
            ),
            parameters.number(
                "EXAGGERATION",
                tr("Vertical exaggeration of the layers"),
                tr("Their y is the elevation times this. Left empty, it is chosen to fit a sheet."),
                None,
                0.1,
                1000,
                optional=True,
            ),
            parameters.figure_output("FIGURE", tr("Figure"), tr("The section as a picture that fits an A3 sheet.")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.plots.section import section_figure
        from ...core.tunnel.section import build_sections
        from ...core.tunnel.section_layers import section_layers
        from ..inputs.hole_reading import read_boreholes, read_stations, read_strata
        from ..layers.grids import Grid

        stations, boreholes = read_stations(run), read_boreholes(run)
        grid = Grid.around(run, stations)
        results = grid.bring(run.read("RESULTS", RESULTS)) if run.given("RESULTS") else None
        gaps = run.read("GAPS", GAPS, ["from_m", "to_m", "reason"]).frame if run.given("GAPS") else None
        levels = run.read("LEVELS", LEVELS, _CELL).frame if run.given("LEVELS") else None
        cores = grid.bring(run.read("CORE_VALUES", CORE_VALUES)) if run.given("CORE_VALUES") else None
        run.progress(0.2)
        sections = build_sections(
            grid.bring(stations),
            results,
            boreholes and grid.bring(boreholes),
            read_strata(run),
            run.number("MAX_OFFSET"),
            run.optional_number("DIAMETER"),
            levels,
            cores,
        )
        for note in dict.fromkeys(note for section in sections for note in section.notes):
            run.warn(note)
        run.progress(0.4)
        layers = section_layers(sections, run.optional_number("EXAGGERATION"))
        for name, frame in (("AREAS", layers.areas), ("LINES", layers.lines), ("POINTS", layers.points)):
            run.write(name, frame)
        run.progress(0.6)
        run.write_figure("FIGURE", lambda: section_figure(sections, gaps))
