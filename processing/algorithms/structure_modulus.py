"""The modulus at a structure's width, from plate load tests."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.plates import MATCHED, STRUCTURE_MODULI
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..inputs import fe_parameters
from ..styles.plates import style_structure_moduli

if TYPE_CHECKING:
    from ..framework.run import Run

#: The values that may differ from test to test: the parameter for all, and the one that names a field.
PER_TEST = {
    "width_m": ("WIDTH", "WIDTH_FIELD"),
    "spacing_m": ("SPACING", "SPACING_FIELD"),
    "e_rock_mpa": ("ROCK_MODULUS", "ROCK_FIELD"),
}


class StructureModulus(Algorithm):
    ID = "structure_modulus"
    GROUP = "rockmass"
    TITLE = mark("Modulus at the structure's width")
    HELP = mark(
        "Scales the stiffness of two joint sets until the multiple yield model is as much softer than the intact rock "
        "as each plate test found the ground, then loads the same model over the structure's width. Kni and Ksi keep "
        "their ratio, and Vm shrinks as they grow. The result is a deformation modulus for uniform ground. It is "
        "usually above the test's, as a wide load reaches joints that the rock's weight has stiffened; weaker rock "
        "or faults below the test's reach are not in it. A test that is stiffer than the intact rock, as soft as "
        "soil, or narrower than the joint spacing gets no modulus, and its message says why."
    )
    OUTPUTS = (
        Output(
            "OUTPUT",
            STRUCTURE_MODULI,
            mark("Each test with its fitted joints and the structure's modulus, or the reason that it has none."),
            style_structure_moduli,
        ),
    )

    def inputs(self) -> list[Parameter]:
        tests_help = tr(
            "The output of 'Plate load tests', or any table with e_deform_mpa, diameter_m and p_max_mpa. "
            "It may also have p_from_mpa and poisson."
        )
        pressure_help = tr("The pressure under the structure. Without a value, each test's highest.")
        spacing_help = tr("It sets the fitted stiffness and whether the model applies, but hardly the modulus.")
        field_help = tr("A field that gives each test its own value. Where it is empty, the value above is used.")
        labels = (tr("Field of the width"), tr("Field of the joint spacing"), tr("Field of the intact modulus"))
        return [
            parameters.source("TESTS", tr("Plate load tests"), tests_help),
            parameters.number("WIDTH", tr("Width of the structure (m)"), tr("The loaded width."), 10, 0.01, 1e4),
            parameters.number("PRESSURE", tr("Pressure (MPa)"), pressure_help, None, 0, 1e4, optional=True),
            fe_parameters.rock_modulus_parameter(),
            parameters.number("SPACING", tr("Joint spacing (m)"), spacing_help, 0.3, 0.001, 1e6),
            fe_parameters.dip_parameter(),
            *parameters.advanced(
                *(
                    parameters.field(name, label, field_help, "TESTS", optional=True)
                    for (_, name), label in zip(PER_TEST.values(), labels)
                ),
                *fe_parameters.ground_parameters(divisions=24),
            ),
            parameters.figure_output("PLOT", tr("Plot"), tr("Each test's modulus beside the structure's.")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.plots.plates import structure_figure
        from ...core.rockmass.fe_materials import Solid
        from ...core.rockmass.joint_law import orthogonal_sets
        from ...core.rockmass.plate_fit import structure_moduli
        from ...core.rockmass.plate_model import PlateModel

        pressure = run.optional_number("PRESSURE")
        if pressure == 0:
            raise InputError(tr("The pressure must be above zero. Leave it empty to use each test's highest."))
        fields = {key: run.text(name) for key, (_, name) in PER_TEST.items()}
        layer = run.read("TESTS", STRUCTURE_MODULI, ["e_deform_mpa", "diameter_m", "p_max_mpa"], fields)
        tests = layer.frame.assign(pressure_mpa=pressure or float("nan"))
        tests["test_id"] = [name or f"#{row}" for row, name in enumerate(tests["test_id"], 1)]
        for key, (name, _) in PER_TEST.items():
            tests[key] = tests[key].fillna(run.number(name)) if fields[key] else run.number(name)

        sets = orthogonal_sets(run.number("DIP"), run.number("SPACING"), fe_parameters.read_joint_law(run))
        rock = Solid(run.number("ROCK_MODULUS"), run.number("POISSON"), sets)
        moduli = structure_moduli(tests, PlateModel(rock, None, *fe_parameters.read_ground(run)), run.progress)
        for row in moduli[moduli["status"] != MATCHED].itertuples():
            run.warn(f"{row.test_id}: {row.message}")
        text = tr("{matched} of {count} plate test(s) were matched.")
        run.info(text.format(matched=moduli["e_structure_mpa"].count(), count=len(moduli)))
        run.write("OUTPUT", moduli, layer.crs, layer.extra)
        run.write_figure("PLOT", lambda: structure_figure(moduli))
