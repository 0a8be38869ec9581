"""rockstrain:strength_from_depth"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.tables.results import COHESION_RANGE, RESULTS, STRENGTH
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.output import Output
from .interpret import k0_parameter

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..framework.run import Run


class StrengthFromDepth(Algorithm):
    ID, GROUP, TITLE = "strength_from_depth", "tests", mark("Strength from depth")
    HELP = mark(
        "Finds c and φ for each geological unit from the growth of yield pressure with depth, after Takeuchi. "
        "Odd tests are set aside and named. A line outside the valid range gives no answer, with the reason.\n"
        "φ is very sensitive to the slope and to K0: read its interval."
    )
    OUTPUTS = (
        Output("STRENGTH", STRENGTH, mark("One row for each unit.")),
        Output(
            "COHESION_RANGE",
            COHESION_RANGE,
            mark("c over a range of φ, for lone tests, tests set aside, and units without a valid line."),
        ),
    )

    def inputs(self) -> list[p.Parameter]:
        results = tr("Tests with status and py_mpa, and with sigma_h_mpa or a depth.")
        group = tr("One line is fitted for each value of this field. Without the field, all tests form one group.")
        return [
            p.source("RESULTS", tr("Test results"), results),
            p.field("GROUP_FIELD", tr("Group by"), group, "RESULTS", "unit", optional=True),
            *p.advanced(p.include_disturbed(), p.poisson(), p.unit_weight(), k0_parameter()),
            p.figure_output("FIGURE", tr("Plot"), tr("Yield pressure against depth, with each unit's line.")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.pressuremeter.batch import stresses_of
        from ...core.pressuremeter.depth_strength import strength_tables
        from ...core.pressuremeter.settings import Settings

        group = run.text("GROUP_FIELD")
        rename = {"unit": group} if group not in ("", "unit") else None
        results = run.read("RESULTS", RESULTS, ["test_id", "status", "py_mpa"], rename).frame
        settings = Settings(run.number("POISSON"), run.number("UNIT_WEIGHT"), run.optional_number("K0"))
        results["sigma_h_mpa"] = stresses_of(results, settings)
        disturbed = run.flag("INCLUDE_DISTURBED")

        strength, ranges = strength_tables(results, disturbed)

        def draw() -> Figure:
            from ...core.plots.canvas import new_figure
            from ...core.plots.trends import draw_yield_with_depth

            figure = new_figure()
            draw_yield_with_depth(figure.add_subplot(), results, disturbed)
            return figure

        for unit in strength.dropna(subset=["message"]).itertuples():
            run.info(f"{unit.unit}: {unit.message}" if unit.unit else unit.message)
        run.write("STRENGTH", strength)
        run.write("COHESION_RANGE", ranges)
        run.write_figure("FIGURE", draw)
