"""The scale effect of plate loading on jointed rock."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.tables.plates import SCALE_EFFECT, SETTLEMENT_PROFILES
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..inputs import fe_parameters

if TYPE_CHECKING:
    from ...core.rockmass.plate_model import PlateModel
    from ..framework.run import Run


class ScaleEffect(Algorithm):
    ID = "scale_effect"
    GROUP = "rockmass"
    TITLE = mark("Scale effect of plate loading")
    HELP = mark(
        "Loads plates of several widths on jointed rock, by Iwata, Sasaki and Yoshinaka's multiple yield model in "
        "plane-strain finite elements. The joints stiffen under stress, slip and open, and the plate can slide and "
        "lift. The apparent modulus puts a strip's settlement into the formula for a round plate, so it is not the "
        "rock's modulus: read it beside the run without joints. A run that does not converge has no settlement and "
        "no modulus, and its message says how far it got. The defaults are those of Iwata's study."
    )
    OUTPUTS = (
        Output("OUTPUT", SCALE_EFFECT, mark("A row for each width, with and without joints.")),
        Output("PROFILES", SETTLEMENT_PROFILES, mark("The settlement across the surface."), by_default=False),
    )

    def inputs(self) -> list[Parameter]:
        number = parameters.number
        widths_help = tr("Widths of the plate or foundation, with commas between them.")
        spacing_help = tr("Spacing of both joint sets. 0 gives rock without joints.")
        sets_help = tr(
            "Any number of sets, in place of the spacing and dip above: dip/spacing for each, as in "
            "'10/0.5; 70/1.2; 130/2'. Add /Kni/Ksi in GN/m³ to give a set its own stiffness. 'none' gives no joints."
        )
        plate_help = tr("Iwata's plate is steel. 0 leaves the plate out and puts the pressure on the rock itself.")
        steps_help = tr("The steps grow with the load, so 16 do as well as Iwata's 150 even ones.")
        contact_help = tr("The plate slides on the rock at this angle, and lifts under any tension.")
        return [
            parameters.text("WIDTHS", tr("Widths (m)"), widths_help, "0.6,6,30"),
            number("SPACING", tr("Joint spacing (m)"), spacing_help, 1.2, 0, 1e6),
            fe_parameters.dip_parameter(),
            number("PRESSURE", tr("Pressure (MPa)"), tr("The even pressure on top of the plate."), 2, 0, 1e4),
            fe_parameters.rock_modulus_parameter(),
            parameters.text("JOINT_SETS", tr("Other joint sets"), sets_help, optional=True),
            *parameters.advanced(
                *fe_parameters.ground_parameters(divisions=48),
                number("STEPS", tr("Load steps"), steps_help, 16, 1, whole=True),
                number("PLATE_MODULUS", tr("Modulus of the plate (MPa)"), plate_help, 200_000, 0, 1e9),
                number("PLATE_POISSON", tr("Poisson's ratio of the plate"), tr("Steel has 0.3."), 0.3, 0, 0.499),
                number("PLATE_THICKNESS", tr("Thickness of the plate / width"), tr("Iwata's is 1/6."), 1 / 6, 0.001, 2),
                number("CONTACT_FRICTION", tr("Friction angle under the plate (°)"), contact_help, 30, 1, 89),
            ),
            parameters.figure_output(
                "PLOT", tr("Plot"), tr("Modulus and settlement against width, and the settlement profiles.")
            ),
            parameters.figure_output(
                "STRESS_PLOT", tr("Stress field"), tr("The major principal stress, with and without joints.")
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.plots.scale_effect import scale_figure, stress_figure
        from ...core.rockmass.scale_effect import parse_widths, profiles, run_widths, summary

        widths, model = parse_widths(run.text("WIDTHS")), _model(run)
        runs = run_widths(model, widths, run.number("PRESSURE"), round(run.number("STEPS")), run.progress)
        table, surface = summary(runs), profiles(runs)
        for row in table.dropna(subset=["e_apparent_mpa"]).itertuples():
            text = tr(
                "B = {width:g} m settles {mm:.3g} mm: apparent E {jointed:.0f} MPa, {elastic:.0f} without joints."
            )
            run.info(
                text.format(
                    width=row.width_m, mm=row.settlement_mm, jointed=row.e_apparent_mpa, elastic=row.e_elastic_mpa
                )
            )
        for row in table.dropna(subset=["message"]).itertuples():
            run.warn(f"B = {row.width_m:g} m: {row.message}")
        run.write("OUTPUT", table)
        run.write("PROFILES", surface)
        run.write_figure("PLOT", lambda: scale_figure(table, surface))
        run.write_figure("STRESS_PLOT", lambda: stress_figure(runs))


def _model(run: Run) -> PlateModel:
    from ...core.rockmass.fe_materials import Solid
    from ...core.rockmass.joint_law import orthogonal_sets
    from ...core.rockmass.plate_model import Plate, PlateModel
    from ...core.rockmass.scale_effect import parse_sets

    law, spacing = fe_parameters.read_joint_law(run), run.number("SPACING")
    if run.given("JOINT_SETS"):
        sets = parse_sets(run.text("JOINT_SETS"), law)
    else:
        sets = orthogonal_sets(run.number("DIP"), spacing, law) if spacing else ()
    plate = Plate(*map(run.number, ("PLATE_MODULUS", "PLATE_POISSON", "PLATE_THICKNESS", "CONTACT_FRICTION")))
    rock = Solid(run.number("ROCK_MODULUS"), run.number("POISSON"), sets)
    return PlateModel(rock, plate if plate.modulus else None, *fe_parameters.read_ground(run))
