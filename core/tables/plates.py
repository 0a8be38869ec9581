"""Plate load tests, the scale effect, and the modulus at a structure's width."""

from ..i18n import mark
from .schema import Field, Table
from .site import FLAGS, MESSAGE, TEST_ID, UNIT

#: Status of a plate test.
REDUCED, UNUSABLE = "reduced", "unusable"
#: Status of a finite element run.
CONVERGED, NOT_CONVERGED = "converged", "not_converged"
#: Status of a fit, which may also be NOT_CONVERGED.
MATCHED, NOT_MATCHED, NOT_APPLICABLE = "matched", "not_matched", "not_applicable"

STATUS_LABELS = {
    REDUCED: mark("Moduli found"),
    UNUSABLE: mark("Unusable"),
    CONVERGED: mark("Converged"),
    NOT_CONVERGED: mark("Did not converge"),
    MATCHED: mark("Matched"),
    NOT_MATCHED: mark("Cannot be matched"),
    NOT_APPLICABLE: mark("The model does not apply"),
}

NO_RELOADING, TILTED = "no_reloading", "tilted"
FEW_JOINTS, NEAR_FAILURE, BEYOND_TEST = "few_joints", "near_failure", "beyond_test"

FLAG_LABELS = {
    NO_RELOADING: mark("Tangent and secant moduli are of the first loading"),
    TILTED: mark("The gauges disagree, so the plate tilted"),
    FEW_JOINTS: mark("Too few joints under the plate for a continuum"),
    NEAR_FAILURE: mark("The joints slip widely, so the real settlement may be greater"),
    BEYOND_TEST: mark("The structure's pressure is above the test's"),
}

_STATUS = Field("status", str, "Status")
_WIDTH = Field("width_m", float, "Width B", "m")
_PRESSURE = Field("pressure_mpa", float, "Pressure", "MPa")
_SETTLEMENT = Field("settlement_mm", float, "Settlement", "mm")
_ELASTIC = Field("elastic_mm", float, "Settlement without joints", "mm")
_SPACING = Field("spacing_m", float, "Joint spacing", "m")
_ROCK = Field("e_rock_mpa", float, "Modulus of the intact rock", "MPa")

#: What a fit needs of a test, and passes on.
_MEASURED = (
    TEST_ID,
    Field("hole_id", str, "Location"),
    Field("depth_m", float, "Depth of the plate", "m"),
    UNIT,
    Field("diameter_m", float, "Diameter of the plate", "m"),
    Field("e_deform_mpa", float, "Deformation modulus D", "MPa"),
    Field("p_from_mpa", float, "Lowest pressure that D is taken over", "MPa"),
    Field("p_max_mpa", float, "Highest pressure", "MPa"),
    Field("poisson", float, "Poisson's ratio ν of the plate formula"),
)

PLATE_TESTS = Table(
    "plate_tests",
    mark("Plate load tests"),
    "Point",
    (
        *_MEASURED,
        Field("e_tangent_mpa", float, "Tangent modulus Et", "MPa"),
        Field("e_secant_mpa", float, "Secant modulus Es", "MPa"),
        Field("e_unload_mpa", float, "Unloading modulus", "MPa"),
        Field("settlement_mm", float, "Greatest settlement", "mm"),
        Field("loadings", int, "Number of loadings"),
        Field("rep_e_mpa", float, "Reported modulus E", "MPa"),
        _STATUS,
        FLAGS,
        MESSAGE,
        Field("source", str, "Source file"),
    ),
    working=("level_m", "note", "vertical_m"),
)

PLATE_READINGS = Table(
    "plate_readings",
    mark("Plate readings"),
    None,
    (
        TEST_ID,
        Field("seq", int, "Reading number"),
        _PRESSURE,
        _SETTLEMENT,
        Field("spread_mm", float, "Difference between the gauges", "mm"),
    ),
)

SCALE_EFFECT = Table(
    "scale_effect",
    mark("Scale effect"),
    None,
    (
        _WIDTH,
        _SETTLEMENT,
        Field("e_apparent_mpa", float, "Apparent modulus", "MPa"),
        Field("e_elastic_mpa", float, "Apparent modulus without joints", "MPa"),
        _ELASTIC,
        Field("e_ratio", float, "Apparent modulus over that without joints"),
        Field("edge_ratio", float, "Edge stress over that without joints"),
        _PRESSURE,
        Field("spacing_m", float, "Widest joint spacing", "m"),
        Field("joint_sets", str, "Joint sets, as dip/spacing"),
        _ROCK,
        _STATUS,
        FLAGS,
        MESSAGE,
    ),
)

SETTLEMENT_PROFILES = Table(
    "settlement_profiles",
    mark("Settlement profiles"),
    None,
    (_WIDTH, Field("x_m", float, "Distance from the plate's centre", "m"), _SETTLEMENT, _ELASTIC),
)

STRUCTURE_MODULI = Table(
    "structure_moduli",
    mark("Modulus at the structure's width"),
    "Point",
    (
        *_MEASURED,
        Field("width_m", float, "Width of the structure", "m"),
        Field("e_structure_mpa", float, "Modulus at the structure's width", "MPa"),
        Field("scale_factor", float, "That modulus over the measured one"),
        Field("pressure_mpa", float, "Pressure under the structure", "MPa"),
        Field("kni_gn_m3", float, "Fitted initial normal stiffness Kni", "GN/m³"),
        Field("ksi_gn_m3", float, "Fitted initial shear stiffness Ksi", "GN/m³"),
        Field("vm_mm", float, "Fitted largest closure Vm", "mm"),
        _SPACING,
        Field("dip_deg", float, "Dip of the joints", "°"),
        _ROCK,
        _STATUS,
        FLAGS,
        MESSAGE,
    ),
)
