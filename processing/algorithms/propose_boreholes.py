"""Where to drill next."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.i18n import mark, tr
from ...core.progress import portion
from ...core.tables.schema import WKB, Table
from ...core.tables.tunnel import PROPOSALS
from ..framework import compat
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter, advanced, number, source
from ..inputs.route_parameters import screening_parameters
from ..styles.tunnel import style_proposals

if TYPE_CHECKING:
    from ..framework.run import Run
    from ..inputs.route_reading import Placed

#: Far more holes than one round of drilling has.
MAX_BUDGET = 500
#: A hole that settles less tunnel than this, in metres, is not worth its rig.
_WORTHLESS = 1.0
_AREAS = Table("no_drill", mark("No-drill areas"), "MultiPolygon", ())


class ProposeBoreholes(Algorithm):
    ID, GROUP, TITLE = "propose_boreholes", "tunnel", mark("Where to drill next")
    HELP = mark(
        "Proposes vertical boreholes, with test depths, that most reduce the doubt about the tunnel's class. Give it "
        "the same inputs as Tunnel stability.\n"
        "Doubt is the length of tunnel expected to be in a wrong class or in none. Holes are chosen one at a time, and "
        "each says how many metres it is expected to settle, so the list can be cut short anywhere. The new tests are "
        "taken to reach yield; each hole also gives the pressure that proves the tunnel stable if they do not.\n"
        "Holes stand over the axis, or at the nearest place beside it that is outside the no-drill areas. To keep "
        "holes off the tunnel itself, add a buffer of the alignment to those areas."
    )
    OUTPUTS = (Output("PROPOSALS", PROPOSALS, mark("The holes, best first, with what each buys."), style_proposals),)

    def inputs(self) -> list[Parameter]:
        areas_help = tr("Polygons in which no hole may stand.")
        tests_help = tr("Spread evenly from the crown to the invert. A single test is at the axis.")
        return [
            *screening_parameters(),
            number("BUDGET", tr("Number of holes"), tr("How many holes to propose."), 3, 1, MAX_BUDGET, whole=True),
            source("NO_DRILL", tr("No-drill areas"), areas_help, compat.POLYGONS, optional=True),
            *advanced(number("TESTS_PER_HOLE", tr("Tests in each hole"), tests_help, 3, 1, 6, whole=True)),
        ]

    def execute(self, run: Run) -> None:
        from ...core.tunnel.drill_sites import drill_sites
        from ...core.tunnel.drilling import propose_holes
        from ...core.tunnel.screening import model_ground, survey_route
        from ..inputs.investigation_reading import read_investigation
        from ..inputs.route_reading import read_options, read_route
        from ..site.recipes import remember

        placed, options, budget = read_route(run), read_options(run), int(run.number("BUDGET"))
        results, given = read_investigation(placed)
        survey, stations = survey_route(placed.route, results, given, options)
        ground = model_ground(placed.route, results, options, run, portion(run.progress, 0, 0.1), survey)
        areas, tests = _forbidden(placed), int(run.number("TESTS_PER_HOLE"))

        sites = drill_sites(placed.route, stations, ground.reach, areas, tests, portion(run.progress, 0.1, 0.15))
        plan = propose_holes(stations, sites, ground, options.loading, budget, portion(run.progress, 0.15, 1))

        gains = plan.holes["gain_m"]
        text = tr("Tunnel expected in a wrong class or none: {before:.0f} m now, {after:.0f} m after {count} hole(s).")
        run.info(text.format(before=plan.doubt, after=plan.doubt - gains.sum(), count=len(gains)))
        if len(gains) < budget:
            text = tr(
                "Only {count} place(s) in reach have known ground above the crown and lie outside no-drill areas."
            )
            run.warn(text.format(count=len(gains)))
        if idle := plan.holes.loc[gains < _WORTHLESS, "hole_id"].tolist():
            run.warn(tr("These holes are not expected to change any class: {names}.").format(names=", ".join(idle)))
        remember(run, "PROPOSALS", shared=True)
        placed.write("PROPOSALS", plan.holes)


def _forbidden(placed: Placed) -> list[Any]:
    from ..inputs.route_reading import read_area

    if not placed.run.given("NO_DRILL"):
        return []
    layer = placed.run.read("NO_DRILL", _AREAS)
    areas = [area for shape in placed.bring(layer)[WKB] if (area := read_area(shape))]
    if len(areas) < len(layer.frame):
        text = tr("Layer '{layer}': {count} row(s) are left out because they have no polygon.")
        placed.run.warn(text.format(layer=layer.name, count=len(layer.frame) - len(areas)))
    return areas
