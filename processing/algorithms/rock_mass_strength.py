"""Rock mass strength against the wall stress, along a tunnel."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.defaults import LATERAL_RATIO, UNIT_WEIGHT
from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.site import REJECTED
from ...core.tables.triaxial import ENVELOPE, JOINTS, ROCK_MASS, STRENGTH_LABELS, WALL_STRENGTH
from ...core.tables.tunnel import MAX_DISTANCE
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..inputs.link_parameters import encoding_parameter
from ..styles.triaxial import style_joints, style_rock_mass

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ...core.rockmass.wall_strength import Settings
    from ..framework.run import Run


class RockMassStrength(Algorithm):
    ID = "rock_mass_strength"
    GROUP = "rockmass"
    TITLE = mark("Rock mass strength along a tunnel")
    HELP = mark(
        "Adds three strengths to each station, at the crown and at the wall: the residual strength as a lower bound, "
        "the intact peak as an upper bound, and the strength for the weakest of the joints recorded nearby. Each is "
        "set against the elastic stress around a deep circular tunnel. A joint's angle to that stress follows from "
        "its dip and dip direction and the tunnel's heading. A missing direction is never guessed: the wall does not "
        "need it, and the crown gets the worst case as a lower bound."
    )
    OUTPUTS = (
        Output("OUTPUT", ROCK_MASS, mark("The stations, with stresses, strengths and a class."), style_rock_mass),
        Output("JOINTS_USED", JOINTS, mark("The joints that could be used."), style_joints, by_default=False),
        Output("REJECTED", REJECTED, mark("Joints that were not used, each with its reason."), by_default=False),
    )

    def inputs(self) -> list[Parameter]:
        stations_help = tr("The stations of the tunnel screening, or any points with chainage_m and cover_m.")
        joints_help = tr("Points with a dip and a dip direction. A table without geometry holds for the whole tunnel.")
        dip_help = tr("Degrees below the horizontal. Without a choice, the field dip_deg or dip.")
        direction_help = tr("Degrees clockwise from north. Without a choice, dip_dir_deg, dip_dir or dip_direction.")
        ags_help = tr("The joints of its group DISC are placed in the file's own boreholes.")
        crs_help = tr("Needed if the file does not state it and it differs from that of the stations.")
        support_help = tr("Radial pressure on the wall. Without any, broken rock has next to no strength.")
        unit_help = tr("The unit whose envelopes serve stations that have no unit, or one that was not tested.")
        plane_help = tr("For joint angles that were not tested. Without both, the residual envelope gives the joint.")
        stress_help = tr("For stations that do not record the value with which they were screened.")
        reach_help = tr("A station takes the joints of the nearest place within this distance in plan.")
        level_help = tr("Joints further above or below the axis count only where there are no others.")
        return [
            parameters.source("STATIONS", tr("Stations"), stations_help, compat.POINTS),
            parameters.source("ENVELOPE", tr("Strength envelopes"), tr("The envelopes fitted to triaxial tests.")),
            parameters.source("JOINTS", tr("Joints"), joints_help, optional=True),
            parameters.field("DIP_FIELD", tr("Dip field"), dip_help, "JOINTS", optional=True),
            parameters.field("DIRECTION_FIELD", tr("Dip direction field"), direction_help, "JOINTS", optional=True),
            parameters.file("AGS", tr("or: AGS file with joints"), ags_help, "AGS (*.ags *.AGS);;* (*)", optional=True),
            parameters.number("SUPPORT", tr("Support pressure (MPa)"), support_help, 0, 0, 100),
            parameters.text("UNIT", tr("Unit for untested ground"), unit_help, optional=True),
            *parameters.advanced(
                parameters.number("JOINT_COHESION", tr("Joint cohesion (MPa)"), plane_help, None, 0, optional=True),
                parameters.number("JOINT_FRICTION", tr("Joint friction angle (°)"), plane_help, None, 0, 80, True),
                parameters.number("MAX_DISTANCE", tr("Reach of a joint in plan (m)"), reach_help, MAX_DISTANCE, 0),
                parameters.number("LEVEL_RANGE", tr("Reach of a joint in level (m)"), level_help, 20, 0),
                parameters.setting("UNIT_WEIGHT", tr("Unit weight γ (kN/m³)"), stress_help, UNIT_WEIGHT),
                parameters.setting("LATERAL_RATIO", tr("Lateral stress ratio K"), stress_help, LATERAL_RATIO),
                parameters.crs("CRS", tr("CRS of the AGS file"), crs_help),
                encoding_parameter(),
            ),
            parameters.figure_output("PLOT", tr("Plot"), tr("Stress and the three strengths against chainage.")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.rockmass.wall_strength import add_wall_strength
        from ...core.site import log_rejected
        from ..framework.chain import frame_layer
        from ..inputs.joint_reading import read_joints
        from ..layers.grids import Grid
        from ..site.recipes import remember

        settings = _settings(run)
        stations = run.read("STATIONS", ROCK_MASS, ["chainage_m", "cover_m"])
        envelope = run.read("ENVELOPE", ENVELOPE).frame
        joints, joints_crs, rejected = read_joints(run, stations.crs)
        grid = Grid.around(run, stations)
        nearby = grid.bring(replace(stations, frame=joints, crs=joints_crs))
        found = add_wall_strength(grid.bring(stations), envelope, nearby, settings, run.progress)
        result = stations.frame.assign(**{field.name: found[field.name] for field in WALL_STRENGTH})
        for code, count in result["strength_class"].value_counts().items():
            run.info(tr("{count} station(s): {verdict}").format(count=count, verdict=tr(STRENGTH_LABELS[code])))
        if len(joints) and result["n_joints"].max() == 0:
            run.warn(tr("No joint lies within reach of any station. Check their CRS, or raise the reach in plan."))

        def plot() -> Figure:
            from ...core.plots.wall_strength import wall_strength_figure

            return wall_strength_figure(result)

        remember(run, "OUTPUT", instead={"JOINTS": frame_layer(JOINTS, joints, joints_crs)} if run.given("AGS") else {})
        run.write("OUTPUT", result, stations.crs, stations.extra)
        run.write("JOINTS_USED", joints, joints_crs)
        run.write("REJECTED", log_rejected(run, rejected))
        run.write_figure("PLOT", plot)


def _settings(run: Run) -> Settings:
    from ...core.rockmass.rock_strength import JointPlane
    from ...core.rockmass.wall_strength import Settings

    if run.given("JOINT_COHESION") != run.given("JOINT_FRICTION"):
        raise InputError(tr("Give both the cohesion and the friction angle of the joints, or neither."))
    plane = JointPlane(run.number("JOINT_COHESION"), run.number("JOINT_FRICTION"))
    return Settings(
        support=run.number("SUPPORT"),
        unit_weight=run.number("UNIT_WEIGHT"),
        lateral_ratio=run.number("LATERAL_RATIO"),
        max_distance=run.number("MAX_DISTANCE"),
        level_range=run.number("LEVEL_RANGE"),
        unit=run.text("UNIT").strip(),
        plane=plane if run.given("JOINT_FRICTION") else None,
    )
