"""Support, and the choice of route and level."""

from ..i18n import mark
from .schema import Field, Table
from .site import MESSAGE
from .tunnel import ALIGNMENT_NAME, CLASS, FROM, GROUND, LENGTH, STATIONS, TO

#: The closure allowed, in per cent, and the factor of safety that a support needs.
STRAIN_LIMIT, SAFETY_FACTOR = 1.0, 1.5
#: Sprayed concrete's modulus and strength in MPa, and the metres behind the face at which a support takes load.
LINING_MODULUS, LINING_STRENGTH, FACE_DISTANCE = 20_000.0, 30.0, 2.0
#: Squeezing is likely from this chance.
LIKELY = 0.5
#: The ``support_class`` of a station that none of the classes holds.
NO_SUPPORT = "none_suffices"
#: The support pressures of a station's ``ground_curve``, as shares of the stress all round.
CURVE_SHARES = (0, 0.01, 0.03, 0.07, 0.15, 0.3, 0.55, 1)

SUPPORT_CLASSES = Table(
    "support_classes",
    mark("Support classes"),
    None,
    (
        Field("name", str, "Name"),
        Field("thickness_m", float, "Thickness of a sprayed concrete ring", "m"),
        Field("modulus_mpa", float, "Modulus of the concrete", "MPa"),
        Field("strength_mpa", float, "Strength of the concrete", "MPa"),
        STATIONS["stiffness_mpa"],
        STATIONS["capacity_mpa"],
        Field("distance_m", float, "Distance behind the face", "m"),
    ),
)

SUPPORT_REACHES = Table(
    "support_reaches",
    mark("Support by reach"),
    "LineStringZ",
    (
        ALIGNMENT_NAME,
        FROM,
        TO,
        LENGTH,
        STATIONS["support_class"],
        Field("load_mpa", float, "Greatest load on the support", "MPa"),
        Field("closure_pct", float, "Greatest closure with the support", "%"),
        Field("safety", float, "Lowest factor of safety"),
    ),
)

LEVELS = Table(
    "levels",
    mark("Class by level"),
    None,
    (
        ALIGNMENT_NAME,
        FROM,
        TO,
        Field("low_m", float, "Lowest level of the axis", "m"),
        Field("high_m", float, "Highest level of the axis", "m"),
        CLASS,
        GROUND,
        STATIONS["ratio"],
    ),
)

ROUTES = Table(
    "routes",
    mark("Routes compared"),
    None,
    (
        Field("rank", int, "Rank, 1 for the least trouble"),
        ALIGNMENT_NAME,
        Field("better", bool, "It can be called the better route"),
        LENGTH,
        Field("critical_m", float, "Critical", "m"),
        Field("caution_m", float, "Caution", "m"),
        Field("stable_m", float, "Stable", "m"),
        Field("unknown_m", float, "Unknown", "m"),
        Field("no_cover_m", float, "No cover", "m"),
        Field("soil_m", float, "In soil, wholly or partly", "m"),
        Field("untested_m", float, "Unknown, and not in soil", "m"),
        Field("squeeze_m", float, "Likely to squeeze", "m"),
        Field("supports", str, "Length of each support class, as JSON", "m"),
        Field("trouble_m", float, "Trouble, if all that is untested is bad", "m"),
        Field("trouble_lo_m", float, "Trouble, if all that is untested is sound", "m"),
        MESSAGE,
    ),
)
