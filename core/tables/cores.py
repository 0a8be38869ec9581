"""What the cores and the water in the holes say."""

from ..i18n import mark
from .schema import Field, Table
from .site import DEPTH, HOLE_ID, STRATA, TEST_ID, TESTS, UNIT

GSI = Field("gsi", float, "Geological strength index GSI")

ROCK_TESTS = Table(
    "rock_tests",
    mark("Tests on cores"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        TESTS["vertical_m"],
        TESTS["level_m"],
        UNIT,
        Field("ucs_mpa", float, "Uniaxial compressive strength σci", "MPa"),
        Field("e_mpa", float, "Modulus of the intact rock Ei", "MPa"),
        Field("is50_mpa", float, "Point load index Is50", "MPa"),
        Field("direction", str, "Point load: axial, diametral or lump"),
        GSI,
        Field("mi", float, "Hoek and Brown's constant mi"),
        TESTS["source"],
        TESTS["note"],
        TESTS["review"],
    ),
)

CORE = Table(
    "core",
    mark("Core runs"),
    None,
    (
        HOLE_ID,
        STRATA["top_m"],
        STRATA["base_m"],
        Field("tcr_pct", float, "Total core recovery", "%"),
        Field("scr_pct", float, "Solid core recovery", "%"),
        Field("rqd_pct", float, "Rock quality designation RQD", "%"),
        GSI,
    ),
)

#: The kinds of water level, the most telling first.
MONITORED, STANDING, STRIKE = "monitored", "standing", "strike"
WATER = Table(
    "water",
    mark("Water levels"),
    None,
    (
        HOLE_ID,
        Field("depth_m", float, "Depth of the water along the hole, negative above the ground", "m"),
        Field("level_m", float, "Level of the water", "m"),
        Field("kind", str, "Kind: monitored, standing or strike"),
        Field("date", str, "Date"),
    ),
)
