"""What the site investigation measured."""

from ..i18n import mark
from .schema import Field, Table

HOLE_ID = Field("hole_id", str, "Borehole")
TEST_ID = Field("test_id", str, "Test")
DEPTH = Field("depth_m", float, "Depth along the hole", "m")
UNIT = Field("unit", str, "Geological unit")
MESSAGE = Field("message", str, "Message")
FLAGS = Field("flags", str, "Flags")
#: The kinds of ground. Only a tunnel's face can be mixed.
SOIL, ROCK, MIXED = "soil", "rock", "mixed"
GROUND_LABELS = {SOIL: mark("Soil"), ROCK: mark("Rock"), MIXED: mark("Mixed face")}
#: The codes in ``doubt_kind``: the unit may be wrong, no ground allows it, Py may be net, the probe may be a jack.
WRONG_UNIT, IMPOSSIBLE, NET_YIELD, UNKNOWN_PROBE = "unit", "impossible", "net", "probe"

BOREHOLES = Table(
    "boreholes",
    mark("Boreholes"),
    "Point",
    (
        HOLE_ID,
        Field("ground_level_m", float, "Ground level", "m"),
        Field("final_depth_m", float, "Length of the hole", "m"),
        Field("azimuth_deg", float, "Azimuth, clockwise from north", "°"),
        Field("inclination_deg", float, "Inclination below the horizontal", "°"),
        Field("hole_type", str, "Type of hole"),
        Field("note", str, "Note from the import"),
    ),
)

STRATA = Table(
    "strata",
    mark("Strata"),
    None,
    (
        HOLE_ID,
        Field("top_m", float, "Depth of the top", "m"),
        Field("base_m", float, "Depth of the base", "m"),
        UNIT,
        Field("description", str, "Description"),
        Field("unit_name", str, "Name of the unit"),
        Field("legend", str, "Legend code"),
        Field("material", str, "Main soil or rock"),
        Field("ground", str, "Ground: soil or rock"),
    ),
)

#: The contractor's answers, which are never mixed with ours.
REPORTED = (
    Field("rep_g_mpa", float, "Reported shear modulus G", "MPa"),
    Field("rep_e_mpa", float, "Reported modulus E", "MPa"),
    Field("rep_ps_mpa", float, "Reported start pressure Ps", "MPa"),
    Field("rep_py_mpa", float, "Reported gross yield pressure Py", "MPa"),
    Field("rep_sigma_h_mpa", float, "Reported horizontal stress", "MPa"),
    Field("rep_limit_mpa", float, "Reported limit pressure", "MPa"),
    Field("rep_cu_mpa", float, "Reported undrained strength", "MPa"),
    Field("rep_phi_deg", float, "Reported friction angle", "°"),
    Field("rep_psi_deg", float, "Reported dilation angle", "°"),
    Field("rep_phi_res_deg", float, "Reported residual friction angle", "°"),
)

#: The engineer's corrections, which every run honours.
PICKS = (
    Field("pick_from_mpa", float, "Picked start of the straight part", "MPa"),
    Field("pick_to_mpa", float, "Picked end of the straight part", "MPa"),
    Field("pick_py_mpa", float, "Picked yield pressure", "MPa"),
    Field("pick_exclude", str, "Excluded readings, by number, as in 3,10-14"),
    Field("review", str, "Review: accepted or rejected"),
    Field("comment", str, "Engineer's comment"),
)

TESTS = Table(
    "tests",
    mark("Tests"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        Field("vertical_m", float, "Vertical depth", "m"),
        Field("level_m", float, "Elevation", "m"),
        UNIT,
        Field("probe", str, "Type of probe"),
        Field("sigma_h_mpa", float, "Horizontal stress σh", "MPa"),
        Field("source", str, "Source file"),
        Field("note", str, "Note from the import"),
        Field("doubt", str, "Why the reported values are in doubt"),
        *REPORTED,
        *PICKS,
        Field("rep_g_loops", str, "Reported G of each loop, as a JSON list", "MPa"),
        Field("doubt_kind", str, "Kinds of doubt: unit, impossible, net or probe"),
        Field("ground", str, "Ground, in place of the log's: soil or rock"),
        Field("water_m", float, "Vertical depth of the water level, negative above the ground", "m"),
        Field("probe_volume_cm3", float, "Volume of a Ménard probe's cell at rest", "cm³"),
    ),
)

READINGS = Table(
    "readings",
    mark("Readings"),
    None,
    (
        TEST_ID,
        Field("seq", int, "Reading number"),
        Field("pressure_mpa", float, "Pressure", "MPa"),
        Field("radius_mm", float, "Radius", "mm"),
        Field("time_s", float, "Time", "s"),
        Field("volume_cm3", float, "Corrected volume at 60 s, in a Ménard test", "cm³"),
        Field("creep_cm3", float, "Volume gained from 30 to 60 s, in a Ménard test", "cm³"),
    ),
)

REJECTED = Table(
    "rejected",
    mark("Rejected input"),
    None,
    (Field("source", str, "Source file"), Field("line", int, "Line"), Field("reason", str, "Reason")),
)
