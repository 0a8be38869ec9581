"""The parameters of the jointed rock and its mesh, which the scale effect and the fit to a plate test share."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import tr
from ..framework import parameters
from ..framework.parameters import Parameter

if TYPE_CHECKING:
    from ...core.rockmass.joint_law import JointLaw
    from ..framework.run import Run


def dip_parameter() -> Parameter:
    help_text = tr("Dip of the first joint set in the plane of the section. The second set is at right angles to it.")
    return parameters.number("DIP", tr("Dip of the joints (°)"), help_text, 0, -180, 180)


def rock_modulus_parameter() -> Parameter:
    help_text = tr("Young's modulus of the rock between the joints, as a laboratory test on core gives it.")
    return parameters.number("ROCK_MODULUS", tr("Modulus of the intact rock (MPa)"), help_text, 20_000, 1, 1e6)


def ground_parameters(divisions: int) -> list[Parameter]:
    """The joints' laws, the rock's weight and the mesh. The defaults are those of Iwata's study."""
    number = parameters.number
    kni_help = tr("Normal stiffness of a joint under no stress.")
    ksi_help = tr("Shear stiffness of a joint under no shear and the reference normal stress.")
    exponent_help = tr("The shear stiffness grows with the normal stress to this power.")
    ratio_help = tr("At slip the shear stiffness has fallen to (1 − Rf)² of its first value. Usually 0.7 to 0.9.")
    reference_help = tr("The normal stress at which the shear stiffness is Ksi. Iwata does not state it.")
    floor_help = tr("The least normal stress that the shear laws use. Iwata does not state it.")
    extent_help = tr(
        "How far the rock reaches beside and below the plate. In plane strain the settlement grows with it."
    )
    mesh_help = tr("Iwata has 48. Twice as many halve every element and take about seven times as long.")
    return [
        number("POISSON", tr("Poisson's ratio of the intact rock"), tr("Iwata takes 0.2."), 0.2, 0, 0.499),
        number("UNIT_WEIGHT", tr("Unit weight γ (kN/m³)"), tr("The rock's weight stiffens deep joints."), 25, 0, 60),
        number("KNI", tr("Initial normal stiffness Kni (GN/m³)"), kni_help, 10, 0, 1e6),
        number("KSI", tr("Initial shear stiffness Ksi (GN/m³)"), ksi_help, 1, 0, 1e6),
        number("MAX_CLOSURE", tr("Largest closure Vm (mm)"), tr("How far a joint can close."), 0.5, 0, 1e6),
        number("COHESION", tr("Joint cohesion c (MPa)"), tr("Shear strength under no normal stress."), 1, 0, 1e6),
        number("FRICTION", tr("Joint friction angle φ (°)"), tr("Joints slip at τ = c + σn tan φ."), 30, 0, 89),
        number("EXPONENT", tr("Stiffness exponent nj"), exponent_help, 1, 0, 2),
        number("FAILURE_RATIO", tr("Failure ratio Rf"), ratio_help, 0.8, 0, 0.99),
        number("REFERENCE_STRESS", tr("Reference stress σref (MPa)"), reference_help, 0.1, 0, 1000),
        number("STRESS_FLOOR", tr("Floor on the normal stress (MPa)"), floor_help, 0.001, 0, 1000),
        number("EXTENT", tr("Size of the domain (plate widths)"), extent_help, 5, 0.5, 1000),
        number("DIVISIONS", tr("Elements across the plate"), mesh_help, divisions, 4, whole=True),
    ]


def read_joint_law(run: Run) -> JointLaw:
    from ...core.rockmass.joint_law import GN_M3, JointLaw

    return JointLaw(
        kni=run.number("KNI") * GN_M3,
        ksi=run.number("KSI") * GN_M3,
        max_closure=run.number("MAX_CLOSURE") / 1000,
        cohesion=run.number("COHESION"),
        friction_deg=run.number("FRICTION"),
        exponent=run.number("EXPONENT"),
        failure_ratio=run.number("FAILURE_RATIO"),
        reference=run.number("REFERENCE_STRESS"),
        floor=run.number("STRESS_FLOOR"),
    )


def read_ground(run: Run) -> tuple[float, float, int]:
    """Unit weight, extent and divisions, as ``PlateModel`` takes them."""
    return run.number("UNIT_WEIGHT") / 1000, run.number("EXTENT"), round(run.number("DIVISIONS"))
