"""Along the tunnel: gaps in the investigation, reaches to watch, and the long section's layers."""

from ..i18n import mark
from .schema import Field, Table
from .site import DEPTH, GROUND_LABELS, HOLE_ID, MESSAGE, MIXED, ROCK, SOIL, TEST_ID, UNIT
from .tunnel import (
    ALIGNMENT_NAME,
    CAUTION,
    CHAINAGE,
    CLASS,
    CLASS_LABELS,
    CRITICAL,
    DOUBT as DOUBT,
    FROM,
    GROUND,
    LENGTH,
    PART,
    STABLE,
    TO,
)

#: The widest and closest spacing of holes in metres, and their least depth below the invert in tunnel diameters,
#: after EN 1997-2, annex B.3.
MAX_SPACING, CLOSE_SPACING, BELOW_INVERT = 200.0, 20.0, 1.0

GAP_LABELS = {
    "no_test": mark("No usable test in reach"),
    "untested_unit": mark("Untested unit"),
    "disturbed_only": mark("Disturbed tests only"),
    "bounds_only": mark("Lower bounds only"),
    "wide_spacing": mark("Holes too far apart"),
    "short_hole": mark("Holes stop above the invert"),
    "shallow_hole": mark("Holes stop just below the invert"),
    "no_level": mark("Tunnel level not given"),
    "cores_only": mark("Cores only"),
    "other_ground": mark("Tests in other ground only"),
}
GAPS = Table(
    "gaps",
    mark("Gaps in the investigation"),
    "LineStringZ",
    (
        ALIGNMENT_NAME,
        PART,
        FROM,
        TO,
        LENGTH,
        Field(
            "reason",
            str,
            "Reason: no_test, untested_unit, disturbed_only, bounds_only, wide_spacing, short_hole, shallow_hole, "
            "no_level, cores_only or other_ground",
        ),
        MESSAGE,
        UNIT,
        Field("holes", str, "Boreholes concerned, as a JSON list"),
    ),
)

#: In order of priority.
CONCERN_LABELS = {
    "squeezing": mark("Squeezing"),
    "critical": mark("Critical"),
    "caution": mark("Caution"),
    "soil": mark("Soil"),
    "doubtful": mark("Stable, but in doubt"),
    "unknown": mark("Unknown ground"),
    "low_cover": mark("Low cover"),
}
REACHES = Table(
    "reaches",
    mark("Reaches to watch"),
    "LineStringZ",
    (
        Field("rank", int, "Rank, 1 for the most pressing"),
        ALIGNMENT_NAME,
        PART,
        FROM,
        TO,
        LENGTH,
        Field("concern", str, "Main concern: squeezing, critical, caution, soil, doubtful, unknown or low_cover"),
        Field("also", str, "Other concerns in the reach"),
        Field("ratio", float, "Lowest ratio ε0/εr"),
        Field("worst_at_m", float, "Chainage of the lowest ratio", "m"),
        Field("ratio_lo", float, "Lowest low end of the 90 % interval"),
        Field("p_critical", float, "Highest chance that the ratio is below 1"),
        Field("cover_min_m", float, "Least cover", "m"),
        Field("cover_max_m", float, "Greatest cover", "m"),
        Field("expected_mm", float, "Greatest elastic crown settlement, unsupported", "mm"),
        Field("alert_mm", float, "Least crown settlement that reaches ε0", "mm"),
        Field("units", str, "Geological units"),
        Field("tests", str, "Tests it rests on, as a JSON list"),
        Field("conv_pct", float, "Greatest median closure", "%"),
        Field("support_mpa", float, "Greatest pressure that holds the closure to its limit", "MPa"),
        Field("advice", str, "What to do"),
    ),
)

#: The classes as a legend gives them: some stations are held back to caution whatever their ratio.
LEGEND_LABELS = {**CLASS_LABELS, CAUTION: mark("Caution: ε0/εr 1 to 2, or held back")}
#: What the drawings mark on top of the class.
DOUBTFUL, IN_SOIL, SQUEEZING = "doubtful", "soil", "squeezing"
MARK_LABELS = {
    DOUBTFUL: mark("Stable, but may be critical"),
    IN_SOIL: mark("In soil, wholly or partly"),
    SQUEEZING: mark("Likely to squeeze"),
}
#: What the tunnel would be with its axis at another level.
LEVEL_LABELS = {
    CRITICAL: mark("Axis here: critical"),
    CAUTION: mark("Axis here: caution"),
    STABLE: mark("Axis here: stable"),
    IN_SOIL: mark("Axis here: in soil"),
}
FACE_LABELS = {SOIL: mark("Face in soil"), MIXED: GROUND_LABELS[MIXED], ROCK: mark("Face in rock")}
#: The surfaces that the logs give: each one's name in a station's ``guessed``, its field, and its label.
SURFACES = {"rockhead": ("rockhead_m", mark("Rockhead")), "water": ("water_level_m", mark("Water level"))}

_GUESS = Field("guess", int, "1 where it is a guess")
_LABEL = Field("label", str, "Text")
SECTION_AREAS = Table(
    "section_areas",
    mark("Section: tunnel, strata and band"),
    "Polygon",
    (
        ALIGNMENT_NAME,
        Field("kind", str, "Kind: ground, level, level_soil, stratum, tunnel, doubtful, soil, face or band"),
        CLASS,
        HOLE_ID,
        UNIT,
        Field("unit_rank", int, "Place of the unit by thickness"),
        Field("name", str, "Name of the stratum in the legend"),
        Field("colour", str, "Colour of the stratum"),
        Field("place", int, "Place of the stratum in the legend"),
        GROUND,
        _GUESS,
    ),
)
SECTION_LINES = Table(
    "section_lines",
    mark("Section: ground, holes and ratio"),
    "LineString",
    (
        ALIGNMENT_NAME,
        Field(
            "kind",
            str,
            "Kind: grid, limit, ground, rockhead, water, axis, rim, squeezing, hole, leader, ratio or ratio_min",
        ),
        HOLE_ID,
        Field("class", str, "Class of the tunnel's rim, or doubtful"),
        _GUESS,
    ),
)
SECTION_POINTS = Table(
    "section_points",
    mark("Section: tests and text"),
    "Point",
    (
        ALIGNMENT_NAME,
        Field("kind", str, "Kind: yielded, no_yield, unusable, core, hole, chainage, scale, caption or title"),
        HOLE_ID,
        TEST_ID,
        CHAINAGE,
        Field("level_m", float, "Elevation", "m"),
        Field("offset_m", float, "Offset to the right of the axis", "m"),
        DEPTH,
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("eps0_pct", float, "Critical strain ε0", "%"),
        Field("eps0_lo_pct", float, "Lower bound on ε0, where the test did not yield", "%"),
        Field("disturbed", int, "1 where the wall was disturbed"),
        _LABEL,
        Field("shown", int, "0 where the text would hide the tunnel or another hole"),
    ),
    working=("hole",),
)
