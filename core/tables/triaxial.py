"""Triaxial tests, and the strength of jointed rock that follows from them."""

from __future__ import annotations

from ..i18n import mark
from .schema import Field, Table
from .site import DEPTH, FLAGS, HOLE_ID, MESSAGE, TEST_ID, UNIT
from .tunnel import NO_COVER, STATIONS, UNKNOWN

LEVEL = Field("level_m", float, "Elevation", "m")
JOINT_ANGLE = Field("joint_deg", float, "Angle α of the joint to the plane on which σ1 acts; empty if intact", "°")

TRIAXIAL = Table(
    "triaxial",
    mark("Triaxial tests"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        LEVEL,
        UNIT,
        JOINT_ANGLE,
        Field("sigma3_mpa", float, "Effective confining stress σ3", "MPa"),
        Field("sigma2_mpa", float, "Intermediate stress σ2, if it was measured", "MPa"),
        Field("q_peak_mpa", float, "Peak strength q = σ1 − σ3", "MPa"),
        Field("q_res_mpa", float, "Residual strength q", "MPa"),
        Field("q_max_mpa", float, "Highest q reached", "MPa"),
        Field("ea_peak_pct", float, "Axial strain at the peak", "%"),
        Field("v_peak_pct", float, "Volumetric strain at the peak", "%"),
        Field("v_res_pct", float, "Volumetric strain at the residual state", "%"),
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("g_mpa", float, "Shear modulus G", "MPa"),
        Field("k_mpa", float, "Bulk modulus K", "MPa"),
        Field("poisson", float, "Poisson's ratio ν"),
        Field("eps0_pct", float, "Critical strain σc/E of an unconfined test", "%"),
        Field("slip_deg", float, "Angle of the slip plane in the area correction", "°"),
        Field("area", str, "Area: corrected here, or stresses as given"),
        FLAGS,
        MESSAGE,
        Field("source", str, "Source file"),
    ),
    working=("note", "vertical_m"),
)

TRIAXIAL_READINGS = Table(
    "triaxial_readings",
    mark("Triaxial readings"),
    None,
    (
        TEST_ID,
        Field("seq", int, "Reading number"),
        Field("axial_pct", float, "Axial strain since shearing began", "%"),
        Field("volume_pct", float, "Volumetric strain", "%"),
        Field("q_mpa", float, "Deviator stress q", "MPa"),
        Field("p_mpa", float, "Mean stress p", "MPa"),
    ),
)

ENVELOPE = Table(
    "envelope",
    mark("Strength envelopes"),
    None,
    (
        UNIT,
        JOINT_ANGLE,
        Field("n_peak", int, "Tests in the peak fit"),
        Field("a_peak", float, "Peak a in q/p0 = a (p/p0)^β"),
        Field("beta_peak", float, "Peak β in q/p0 = a (p/p0)^β"),
        Field("beta_lo_peak", float, "Peak β, low end of the 90 % interval"),
        Field("beta_hi_peak", float, "Peak β, high end of the 90 % interval"),
        Field("r2_peak", float, "R² of the peak fit"),
        Field("a_star_peak", float, "Peak a* in q/2p0 = a* (σn/p0)^β*"),
        Field("b_star_peak", float, "Peak β* in q/2p0 = a* (σn/p0)^β*"),
        Field("n_res", int, "Tests in the residual fit"),
        Field("a_res", float, "Residual a in q/p0 = a (p/p0)^β"),
        Field("beta_res", float, "Residual β in q/p0 = a (p/p0)^β"),
        Field("beta_lo_res", float, "Residual β, low end of the 90 % interval"),
        Field("beta_hi_res", float, "Residual β, high end of the 90 % interval"),
        Field("r2_res", float, "R² of the residual fit"),
        Field("a_star_res", float, "Residual a* in q/2p0 = a* (σn/p0)^β*"),
        Field("b_star_res", float, "Residual β* in q/2p0 = a* (σn/p0)^β*"),
        Field("p0_mpa", float, "Unit pressure p0", "MPa"),
        Field("prehistory_mpa", float, "Pre-history stress: p where peak meets residual", "MPa"),
        Field("vc_peak_pct", float, "Peak C in v = C log10(p/p0) − v0", "%"),
        Field("v0_peak_pct", float, "Peak v0 in v = C log10(p/p0) − v0", "%"),
        Field("vc_res_pct", float, "Residual C in v = C log10(p/p0) − v0", "%"),
        Field("v0_res_pct", float, "Residual v0 in v = C log10(p/p0) − v0", "%"),
        Field("c_mpa", float, "Equivalent peak cohesion c", "MPa"),
        Field("phi_deg", float, "Equivalent peak friction angle φ", "°"),
        Field("c_res_mpa", float, "Equivalent residual cohesion", "MPa"),
        Field("phi_res_deg", float, "Equivalent residual friction angle", "°"),
        Field("from_mpa", float, "Lowest σ3 of the range for c and φ", "MPa"),
        Field("to_mpa", float, "Highest σ3 of the range for c and φ", "MPa"),
        Field("s3_min_mpa", float, "Lowest σ3 tested in the unit", "MPa"),
        Field("s3_max_mpa", float, "Highest σ3 tested in the unit", "MPa"),
        MESSAGE,
    ),
)

JOINTS = Table(
    "joints",
    mark("Joints"),
    "PointZ",
    (
        HOLE_ID,
        DEPTH,
        LEVEL,
        Field("dip_deg", float, "Dip", "°"),
        Field("dip_dir_deg", float, "Dip direction, clockwise from north", "°"),
        Field("joint_set", str, "Joint set"),
    ),
    working=("note", "source_line_", "unit", "vertical_m"),
)

#: What the wall stress does to the rock, from the worst to the best.
OVERSTRESSED, JOINT_SLIP, UNDECIDED, ABOVE_RESIDUAL, BELOW_RESIDUAL = (
    "overstressed",
    "joint_slip",
    "undecided",
    "above_residual",
    "below_residual",
)
STRENGTH_LABELS = {
    OVERSTRESSED: mark("Even intact rock fails"),
    JOINT_SLIP: mark("Fails along joints"),
    UNDECIDED: mark("Depends on joints that are not known"),
    ABOVE_RESIDUAL: mark("Holds with its joints"),
    BELOW_RESIDUAL: mark("Holds even when broken"),
    UNKNOWN: mark("Unknown"),
    NO_COVER: mark("No cover"),
}

#: What ``rock_mass_strength`` adds to the stations. Strengths are σ1 at failure, and a factor is strength over stress.
WALL_STRENGTH = (
    Field("strength_class", str, "Strength against the wall stress"),
    Field("fs_res", float, "Residual strength over stress, the lower of crown and wall"),
    Field("fs_joint", float, "Jointed strength over stress, the lower of crown and wall"),
    Field("fs_joint_lo", float, "Jointed strength over stress if unknown directions are the worst"),
    Field("fs_intact", float, "Intact strength over stress, the lower of crown and wall"),
    Field("stress_crown_mpa", float, "Major stress at the crown", "MPa"),
    Field("alpha_crown_deg", float, "α of the weakest joint at the crown", "°"),
    Field("res_crown_mpa", float, "Residual strength at the crown", "MPa"),
    Field("joint_crown_mpa", float, "Jointed strength at the crown", "MPa"),
    Field("least_crown_mpa", float, "Jointed strength at the crown if unknown directions are the worst", "MPa"),
    Field("intact_crown_mpa", float, "Intact strength at the crown", "MPa"),
    Field("stress_wall_mpa", float, "Major stress at the wall", "MPa"),
    Field("alpha_wall_deg", float, "α of the weakest joint at the wall", "°"),
    Field("res_wall_mpa", float, "Residual strength at the wall", "MPa"),
    Field("joint_wall_mpa", float, "Jointed strength at the wall", "MPa"),
    Field("least_wall_mpa", float, "Jointed strength at the wall if unknown directions are the worst", "MPa"),
    Field("intact_wall_mpa", float, "Intact strength at the wall", "MPa"),
    Field("support_mpa", float, "Support pressure", "MPa"),
    Field("rock_unit", str, "Unit whose envelopes were used"),
    Field("n_joints", int, "Joints considered"),
    Field("joints_at_m", float, "Distance to the nearest of them", "m"),
    Field("rock_flags", str, "Flags on the strengths"),
    Field("rock_message", str, "Message on the strengths"),
)
#: Here ``support_mpa`` is the pressure that was given, not the one that the station needs.
_STATION_FIELDS = (field for field in STATIONS.fields if field.name != "support_mpa")
ROCK_MASS = Table("rock_mass", mark("Rock mass strength"), "PointZ", (*_STATION_FIELDS, *WALL_STRENGTH))

#: What each code in ``rock_flags`` means.
ROCK_FLAGS = {
    "no_stress": mark("The cover is not known here, so neither is the stress."),
    "no_envelope": mark("This unit has no strength envelope. Test it, or name the unit whose envelopes to use."),
    "no_unit": mark("The station has no unit, and the envelopes have several. Name the unit to use."),
    "no_intact": mark("There is no peak envelope of intact rock."),
    "no_residual": mark("There is no residual envelope, so no lower bound."),
    "no_joints": mark("No joint is recorded within reach."),
    "other_level": mark("The joints were recorded well above or below the tunnel."),
    "no_direction": mark("A joint's direction or the heading is unknown and matters here, so its worst case is given."),
    "no_joint_strength": mark("No tests cover this joint angle. Give the joints' cohesion and friction angle."),
    "weak_plane": mark("No tests cover this joint angle, so the joint is taken as a single plane of weakness."),
    "extrapolated": mark("The confining stress at the wall is outside the range that was tested."),
    "tension": mark("The crown or the wall is in tension, which the envelopes do not cover."),
}

AGREES, WEAKER, STRONGER, INCONCLUSIVE, NOT_COMPARED = "agrees", "weaker", "stronger", "inconclusive", "not_compared"
VERDICT_LABELS = {
    WEAKER: mark("Weaker than the laboratory: joints are likely"),
    AGREES: mark("Agrees with the laboratory: uniform rock"),
    STRONGER: mark("Stronger than the laboratory"),
    INCONCLUSIVE: mark("Not loaded far enough to tell"),
    NOT_COMPARED: mark("Not compared"),
}

LAB_FIELD = Table(
    "lab_field",
    mark("Laboratory against field"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        LEVEL,
        UNIT,
        Field("verdict", str, "The field curve against the laboratory's"),
        Field("strength_ratio", float, "Field over laboratory shear strength, Py − σh"),
        Field("ratio_lo", float, "Lower bound of that ratio, where the test did not yield"),
        Field("py_mpa", float, "Yield pressure that matches the field curve", "MPa"),
        Field("py_lab_mpa", float, "Yield pressure from laboratory c and φ", "MPa"),
        Field("p_max_mpa", float, "Highest pressure", "MPa"),
        Field("sigma_h_mpa", float, "Horizontal stress σh", "MPa"),
        Field("c_lab_mpa", float, "Laboratory cohesion c", "MPa"),
        Field("phi_lab_deg", float, "Laboratory friction angle φ", "°"),
        MESSAGE,
    ),
)
