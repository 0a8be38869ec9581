"""The alignment, classed by critical strain over tunnel strain."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputNumber

from ...core.i18n import mark, tr
from ...core.progress import portion
from ...core.tables.closure import LEVELS, ROUTES, SUPPORT_CLASSES, SUPPORT_REACHES
from ...core.tables.tunnel import CHECKS, CORE_VALUES, LEFT_OUT, SEGMENTS, STATIONS, UNIT_STRENGTHS
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter, advanced, source
from ..inputs.route_parameters import screening_parameters
from ..inputs.support_parameters import support_parameters
from ..styles.site import style_core_values
from ..styles.tunnel import style_checks, style_left_out, style_segments, style_stations, style_support_reaches

if TYPE_CHECKING:
    from ..framework.run import Run

_FIGURES = {
    "LOO_COUNT": mark("Tests checked by leaving their borehole out"),
    "LOO_RMSE": mark("RMS error in ln ratio"),
    "LOO_BIAS": mark("Mean error in ln ratio"),
    "LOO_COVERAGE": mark("Share of the checked tests inside their 90 % interval"),
    "USED_RANGE_HORIZONTAL": mark("Kriging range in plan (m)"),
    "USED_RANGE_VERTICAL": mark("Kriging range in level (m)"),
}


class TunnelStability(Algorithm):
    ID, GROUP, TITLE = "tunnel_stability", "tunnel", mark("Tunnel stability")
    HELP = mark(
        "Compares the ground's critical strain ε0 with the elastic strain εr of an unlined tunnel, at stations along "
        "the alignment (Kohmura). A ratio ε0/εr below 1 is critical, from 1 to 2 calls for caution, and from 2 is "
        "stable. The larger of the crown's and the wall's strain counts.\n"
        "E and ε0 are kriged from the tests in reach, which gives a 90 % interval and the chance that the ratio is "
        "below 1. Tests that never yielded are lower bounds: alone, they can prove a station stable and nothing "
        "worse. Where no test is in reach, or a level is missing, the class is unknown.\n"
        "Given logs, a test speaks only for its own kind of ground, and a tunnel in soil is never stable. Tests on "
        "cores join the estimate with a wide error, and field tests correct their bias.\n"
        "Where the strength is known, stations also get their closure with its interval, the chance of squeezing, and "
        "the support that holds them. The log says how well each borehole is foretold by the others. This is screening "
        "for a deep circular tunnel, not a design."
    )
    OUTPUTS = (
        Output("STATIONS", STATIONS, mark("Every value at each station, with the tests it rests on."), style_stations),
        Output("SEGMENTS", SEGMENTS, mark("The alignment in stretches of one class."), style_segments),
        Output("CHECKS", CHECKS, mark("Each test beside what the other boreholes foretell."), style_checks, False),
        Output(
            "LEFT_OUT", LEFT_OUT, mark("Each test that no station rests on, with the reason."), style_left_out, False
        ),
        Output(
            "CORE_VALUES",
            CORE_VALUES,
            mark("ε0, E, c and φ of each 5 m of core that counts."),
            style_core_values,
            False,
        ),
        Output(
            "SUPPORT_REACHES",
            SUPPORT_REACHES,
            mark("The stretches of each support class."),
            style_support_reaches,
            False,
        ),
        Output("ROUTES", ROUTES, mark("The alignments side by side, the least troubled first."), None, False),
        Output("LEVELS", LEVELS, mark("The class at every chainage and level, for the long section."), None, False),
    )

    def inputs(self) -> list[Parameter]:
        strength_help = tr("Fields unit, c_mpa and phi_deg, for second opinions where no test in reach has c and φ.")
        strength = source("STRENGTH", tr("Strength of the units"), strength_help, optional=True)
        return [*screening_parameters(), *advanced(strength), *support_parameters()]

    def initAlgorithm(self, configuration: Any = None) -> None:
        super().initAlgorithm(configuration)
        for name, label in _FIGURES.items():
            self.addOutput(QgsProcessingOutputNumber(name, tr(label)))

    def execute(self, run: Run) -> None:
        from ...core.tunnel.ground import CheckSummary
        from ...core.workflow import screen_route
        from ..inputs.investigation_reading import read_investigation
        from ..inputs.route_reading import read_options, read_route

        placed = read_route(run)
        strength = run.read("STRENGTH", UNIT_STRENGTHS, ["c_mpa", "phi_deg"]).frame if run.given("STRENGTH") else None
        results, given = read_investigation(placed)
        classes = run.read("SUPPORT_CLASSES", SUPPORT_CLASSES).frame if run.given("SUPPORT_CLASSES") else None

        progress = portion(run.progress, 0, 0.6 if run.given("LEVELS") else 1)
        found = screen_route(placed.route, results, read_options(run), run, strength, progress, given, classes)

        summary, covariance = CheckSummary.of(found.checks), found.ground.covariance
        figures = (
            summary.count,
            summary.rmse,
            summary.bias,
            summary.coverage,
            covariance.horizontal,
            covariance.vertical,
        )
        run.results.update({name: None if math.isnan(value) else value for name, value in zip(_FIGURES, figures)})
        placed.write("STATIONS", found.stations)
        placed.write("SEGMENTS", found.segments)
        placed.write("CHECKS", found.checks)
        placed.write("LEFT_OUT", found.left_out)
        placed.write("CORE_VALUES", found.core_values)
        placed.write("SUPPORT_REACHES", found.support_reaches)
        run.write("ROUTES", found.routes)
        if run.given("LEVELS"):
            run.write("LEVELS", found.levels(portion(run.progress, 0.6, 1)))
