"""The tunnel: what describes it, and what the screening finds along it."""

from __future__ import annotations

import json
from collections.abc import Iterable

from ..i18n import mark
from .schema import Field, Table
from .site import DEPTH, FLAGS, HOLE_ID, MESSAGE, TEST_ID, UNIT

CRITICAL, CAUTION, STABLE, UNKNOWN, NO_COVER = "critical", "caution", "stable", "unknown", "no_cover"
CLASS_LABELS = {
    CRITICAL: mark("Critical: ε0/εr below 1"),
    CAUTION: mark("Caution: ε0/εr from 1 to 2"),
    STABLE: mark("Stable: ε0/εr from 2"),
    UNKNOWN: mark("Unknown"),
    NO_COVER: mark("No cover"),
}
#: Kohmura's limits on ε0/εr.
CRITICAL_BELOW, STABLE_FROM = 1.0, 2.0
#: How far a test speaks for the tunnel, in metres: the widest spacing of holes in EN 1997-2, annex B.3.
MAX_DISTANCE = 200.0
#: Ground changes faster with depth than in plan, so a metre of level counts as this many in plan.
VERTICAL_WEIGHT = 5.0
#: Kriging ranges, in metres, for a site with too few tests to fit its own: bedded ground, ten times as alike in plan.
RANGE_HORIZONTAL, RANGE_VERTICAL = 300.0, 30.0

#: What each code in a station's ``flags`` means.
STATION_FLAGS = {
    "no_level": mark("The tunnel's level is not given here."),
    "no_ground": mark("The ground level is not known here."),
    "portal": mark("The crown is at or above the ground."),
    "low_cover": mark("The cover is under one diameter, too little for the deep-tunnel solution."),
    "no_test": mark("No usable test is in reach."),
    "no_unit": mark("No geological unit is given here, so tests of any unit count."),
    "untested_unit": mark("No usable test is in this geological unit."),
    "bounds_only": mark("It rests on tests that never yielded, which can prove stable and nothing worse."),
    "unproven": mark("The ratio reaches 2 only by a guess at the strength of tests that never yielded. Load higher."),
    "above_tests": mark("The estimate is above every test in reach, because some never yielded and are stronger."),
    "left_out_nearer": mark("A test that was left out lies nearer than any that is used. See why it failed."),
    "one_hole": mark("It rests on a single borehole."),
    "disturbed": mark("It rests partly on tests in a disturbed wall."),
    "weaker_test": mark("The nearest test, taken alone, gives a worse class."),
    "soil": mark("The tunnel is in soil, wholly or partly. The method is for rock, so it is never called stable here."),
    "soft_ground": mark(
        "No log says that this is rock, and the tests are in soil or as soft. It is not called stable."
    ),
    "may_be_soil": mark("The logs leave a real chance of soil in the face, so it is not called stable."),
    "no_log": mark("The logs do not say whether the tunnel is in soil or rock here."),
    "ground_guess": mark("The ground at the face is a guess: the holes end above it, stand far off or disagree."),
    "other_ground": mark("The tests in reach were made in other ground than the tunnel's."),
    "weaker_rock": mark(
        "The tests were made in stronger rock than the logs have at the face, which counts against it."
    ),
    "deeper_test": mark("The tests may owe their strength to their greater depth. The ratio is what they prove here."),
    "weaker_left_out": mark("A test that was left out points to weaker ground, so it is not called stable. Settle it."),
    "wide_error": mark("The ratio is 2 or more, but cores leave a real chance that it is below 1. Test in the field."),
    "doubted": mark("It rests partly on reported values that are in doubt; see the tests' field doubt."),
    "under_water": mark("Water stands above the ground here, and its weight is in the load."),
    "cannot_stand": mark("The ground has too little cohesion to stand unsupported."),
    "no_support": mark("None of the supports suffices. Support the face, go closer to it, or let the support yield."),
}
#: The flags that keep a station from being stable.
HELD_BACK = (
    *("soil", "soft_ground", "may_be_soil", "other_ground"),
    *("weaker_rock", "deeper_test", "weaker_left_out", "wide_error"),
)
FIELD, LABORATORY, BOTH = "field", "laboratory", "both"
EVIDENCE_LABELS = {FIELD: mark("Pressuremeter tests"), LABORATORY: mark("Cores"), BOTH: mark("Tests and cores")}
#: A stable station is in doubt from this chance of being critical: its 90 % interval then reaches below 1.
DOUBT = 0.05


def join_ids(ids: Iterable[str]) -> str:
    """Names as a JSON list, which is safe whatever they contain. QGIS expressions read it with ``from_json``."""
    return json.dumps(list(ids), ensure_ascii=False)


def split_ids(text: object) -> list[str]:
    """The names in a ``tests`` field: a JSON list or, in a hand-made table, names between commas.

    >>> split_ids(join_ids(["A, 1", "B"])), split_ids("A, B"), split_ids(None)
    (['A, 1', 'B'], ['A', 'B'], [])
    """
    if not isinstance(text, str):
        return []
    try:
        names = json.loads(text) if text.startswith("[") else None
    except ValueError:
        names = None
    return [str(name) for name in names] if names is not None else [n.strip() for n in text.split(",") if n.strip()]


ALIGNMENT_NAME = Field("alignment", str, "Alignment")
PART = Field("part", int, "Part of the alignment")
CHAINAGE = Field("chainage_m", float, "Chainage", "m")
FROM = Field("from_m", float, "From chainage", "m")
TO = Field("to_m", float, "To chainage", "m")
LENGTH = Field("length_m", float, "Length", "m")
AXIS_LEVEL = Field("level_m", float, "Level of the axis", "m")
GROUND_LEVEL = Field("ground_level_m", float, "Ground level", "m")
DIAMETER = Field("diameter_m", float, "Diameter", "m")
CLASS = Field("class", str, "Class")
GROUND = Field("ground", str, "Ground at the face: soil, rock or mixed")
EVIDENCE = Field("evidence", str, "Evidence: field, laboratory or both")

ALIGNMENTS = Table(
    "alignments",
    mark("Alignments"),
    "MultiLineStringZ",
    (ALIGNMENT_NAME, Field("name", str, "Name"), Field("start_m", float, "Chainage of the first vertex", "m")),
)
AXIS_LEVELS = Table("axis_levels", mark("Axis levels"), None, (ALIGNMENT_NAME, CHAINAGE, AXIS_LEVEL))
GROUND_LEVELS = Table("ground_levels", mark("Ground levels"), None, (ALIGNMENT_NAME, CHAINAGE, GROUND_LEVEL))
UNITS = Table("units", mark("Geological units"), "MultiPolygon", (ALIGNMENT_NAME, FROM, TO, UNIT))
UNIT_STRENGTHS = Table(
    "unit_strengths",
    mark("Strength of the units"),
    None,
    (
        UNIT,
        Field("c_mpa", float, "Cohesion c", "MPa"),
        Field("phi_deg", float, "Friction angle φ", "°"),
        Field("e_mpa", float, "Modulus E, for stations with no test in reach", "MPa"),
    ),
)

STATIONS = Table(
    "stations",
    mark("Stations"),
    "PointZ",
    (
        ALIGNMENT_NAME,
        PART,
        CHAINAGE,
        CLASS,
        Field("ratio", float, "Ratio ε0/εr"),
        Field("ratio_lo", float, "Ratio, low end of the 90 % interval"),
        Field("ratio_hi", float, "Ratio, high end of the 90 % interval"),
        Field("ratio_min", float, "Lower bound on the ratio, where the tests never yielded"),
        Field("ratio_crown", float, "Ratio at the crown alone"),
        Field("p_critical", float, "Chance that the ratio is below 1"),
        FLAGS,
        MESSAGE,
        AXIS_LEVEL,
        GROUND_LEVEL,
        Field("cover_m", float, "Cover over the crown", "m"),
        DIAMETER,
        Field("heading_deg", float, "Heading, clockwise from grid north", "°"),
        Field("unit", str, "Geological unit, as given or else of the nearest test"),
        Field("pv_mpa", float, "Vertical stress pv", "MPa"),
        Field("lateral_k", float, "Lateral stress ratio K"),
        Field("poisson", float, "Poisson's ratio ν"),
        Field("unit_weight", float, "Unit weight γ", "kN/m³"),
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("eps0_pct", float, "Critical strain ε0", "%"),
        Field("eps0_lo_pct", float, "Lower bound on ε0, where the tests never yielded", "%"),
        Field("epsr_pct", float, "Tunnel strain εr, the larger of crown and wall", "%"),
        Field("epsr_crown_pct", float, "Tunnel strain at the crown", "%"),
        Field("epsr_wall_pct", float, "Tunnel strain at the wall", "%"),
        Field("n_tests", int, "Number of tests it rests on"),
        Field("tests", str, "Tests it rests on, heaviest first, as a JSON list"),
        Field("weights", str, "Weights of those tests, as a JSON list"),
        Field("bound_share", float, "Share of the estimate that comes from lower bounds"),
        Field("nearest_m", float, "Distance to the nearest test in reach", "m"),
        Field("c_mpa", float, "Cohesion c", "MPa"),
        Field("phi_deg", float, "Friction angle φ", "°"),
        Field("competence", float, "Competence factor σcm/pv"),
        Field("squeezing", str, "Squeezing class after Hoek and Marinos"),
        Field("squeeze_pct", float, "Strain after Hoek and Marinos", "%"),
        Field("plastic_radius_m", float, "Radius of the plastic zone, unsupported", "m"),
        Field("plastic_strain_pct", float, "Strain with the plastic zone, unsupported", "%"),
        GROUND,
        Field("material", str, "Main soil or rock at the face"),
        EVIDENCE,
        Field("rockhead_m", float, "Level of rockhead", "m"),
        Field("water_level_m", float, "Level of the water", "m"),
        Field("water_head_m", float, "Head of water over the axis", "m"),
        Field("guessed", str, "What is a guess here: ground, rockhead or water"),
        Field("conv_pct", float, "Closure over the radius under the support pressure, median", "%"),
        Field("conv_lo_pct", float, "Closure, low end of the 90 % interval", "%"),
        Field("conv_hi_pct", float, "Closure, high end of the 90 % interval; empty if it has none", "%"),
        Field("pi_mpa", float, "Support pressure of that closure", "MPa"),
        Field("p_squeeze", float, "Chance of closing by over 1 % unsupported"),
        Field("support_mpa", float, "Pressure that holds the closure to its limit, median", "MPa"),
        Field("support_hi_mpa", float, "That pressure, high end of the 90 % interval", "MPa"),
        Field("strength_from", str, "Strength for the closure: curves, cores, table, or elastic where Py proves it"),
        Field("ground_curve", str, "Low, median and high closure under rising support pressure, as JSON", "%"),
        Field("support_class", str, "Lightest support that suffices"),
        Field("stiffness_mpa", float, "Stiffness of the support, pressure over strain", "MPa"),
        Field("capacity_mpa", float, "Capacity of the support", "MPa"),
        Field("placed_pct", float, "Closure when the support is placed", "%"),
        Field("load_mpa", float, "Load on the support", "MPa"),
        Field("closure_pct", float, "Closure with the support", "%"),
        Field("safety", float, "Factor of safety of the support"),
        Field("safety_lo", float, "Factor of safety, low end of the 90 % interval"),
    ),
    working=("from_m", "to_m"),
)

SEGMENTS = Table(
    "segments",
    mark("Stability"),
    "LineStringZ",
    (
        ALIGNMENT_NAME,
        PART,
        FROM,
        TO,
        LENGTH,
        CLASS,
        Field("ratio", float, "Lowest ratio ε0/εr"),
        Field("ratio_lo", float, "Lowest low end of the 90 % interval"),
        Field("ratio_min", float, "Lowest lower bound on the ratio, where the tests never yielded"),
        Field("p_critical", float, "Highest chance that the ratio is below 1"),
        Field("cover_min_m", float, "Least cover", "m"),
        Field("cover_max_m", float, "Greatest cover", "m"),
        Field("flags", str, "Flags of any of its stations"),
        Field("tests", str, "Tests it rests on, as a JSON list"),
        GROUND,
        EVIDENCE,
        Field("p_squeeze", float, "Highest chance of closing by over 1 % unsupported"),
        Field("conv_pct", float, "Greatest median closure", "%"),
    ),
)

VERDICT_LABELS = {
    "inside": mark("Inside its 90 % interval"),
    "outside": mark("Outside its 90 % interval"),
    "unchecked": mark("No other hole to check it"),
}

CHECKS = Table(
    "checks",
    mark("Leave-one-borehole-out checks"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        UNIT,
        Field("verdict", str, "Against its 90 % interval: inside, outside or unchecked"),
        Field("bound", bool, "The test gave only a lower bound"),
        Field("strength_mpa", float, "ε0·E of the test", "MPa"),
        Field("expected_mpa", float, "ε0·E from the other holes", "MPa"),
        Field("error_ln", float, "Error in ln(ε0·E), positive where the other holes promise too much"),
        Field("error_sd", float, "Error in standard deviations"),
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("expected_e_mpa", float, "E from the other holes", "MPa"),
        Field("evidence", str, "Evidence: field for a test, laboratory for a length of core"),
    ),
)

LEFT_OUT = Table(
    "left_out",
    mark("Tests that the map does not use"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        Field("evidence", str, "Evidence: field or laboratory"),
        Field("reason", str, "Reason"),
        MESSAGE,
    ),
)

CORE_VALUES = Table(
    "core_values",
    mark("Rock mass from cores"),
    "PointZ",
    (
        TEST_ID,
        HOLE_ID,
        DEPTH,
        Field("level_m", float, "Elevation", "m"),
        UNIT,
        Field("material", str, "Main soil or rock"),
        Field("n_tests", int, "Tests on this length of core; with none, its strength is the nearest length's"),
        Field("ucs_mpa", float, "Uniaxial compressive strength σci", "MPa"),
        Field("rqd_pct", float, "Rock quality designation RQD", "%"),
        Field("gsi", float, "Geological strength index GSI"),
        Field("mi", float, "Hoek and Brown's constant mi"),
        Field("e_mpa", float, "Modulus of the mass, corrected for the cores' bias", "MPa"),
        Field("eps0_pct", float, "Critical strain ε0", "%"),
        Field("c_mpa", float, "Cohesion c", "MPa"),
        Field("phi_deg", float, "Friction angle φ", "°"),
        Field("error_ln", float, "Standard deviation of ln(ε0·E), with that of the cores' bias"),
    ),
)

PROPOSALS = Table(
    "proposals",
    mark("Proposed boreholes"),
    "Point",
    (
        Field("rank", int, "Order of worth"),
        HOLE_ID,
        ALIGNMENT_NAME,
        CHAINAGE,
        Field("offset_m", float, "Offset, positive to the right", "m"),
        GROUND_LEVEL,
        Field("depth_m", float, "Depth of the tunnel's axis", "m"),
        Field("test_depths", str, "Depths to test", "m"),
        Field("final_depth_m", float, "Length of the hole", "m"),
        UNIT,
        Field("p_needed_mpa", float, "Pressure that proves stable if the test does not yield", "MPa"),
        Field("reason", str, "Why here: no_test, bounds_only, held_back or uncertain_class"),
        Field("gain_m", float, "Tunnel that it is expected to put into the right class", "m"),
        Field("remaining_m", float, "Tunnel expected in a wrong class or none after it", "m"),
    ),
)

DATE = Field("date", str, "Date")
SETTLEMENT = Field("settlement_mm", float, "Crown settlement", "mm")
SETTLEMENTS = Table("settlements", mark("Crown settlements"), None, (ALIGNMENT_NAME, CHAINAGE, DATE, SETTLEMENT))

#: How a measured strain stands against the critical strain.
MONITORING_LABELS = {
    CRITICAL: mark("Strain above ε0"),
    CAUTION: mark("Strain above half of ε0"),
    STABLE: mark("Strain up to half of ε0"),
    UNKNOWN: mark("Not compared"),
}
#: What each code in ``compared_with`` means, the most telling first.
EXPECTED_LABELS = {
    "support": mark("Closure after the support is placed"),
    "pressure": mark("Closure under the support pressure"),
    "elastic": mark("Predicted εr at the crown"),
}

MONITORING = Table(
    "monitoring",
    mark("Monitoring"),
    "PointZ",
    (
        *SETTLEMENTS.fields,
        Field("latest", bool, "The last reading at this chainage"),
        Field("days", float, "Time since the first reading at this chainage", "d"),
        Field("rate_mm_day", float, "Rate since the reading before", "mm/d"),
        Field("strain_pct", float, "Measured strain: settlement over radius", "%"),
        Field("epsr_pct", float, "Predicted strain εr at the crown", "%"),
        Field("over_predicted", float, "Measured over predicted strain"),
        Field("eps0_pct", float, "Critical strain ε0", "%"),
        Field("eps0_lo_pct", float, "Lower bound on ε0, where the tests never yielded", "%"),
        Field("ratio", float, "ε0 over the measured strain"),
        Field("class", str, "Class by the measured strain"),
        Field("mapped_class", str, "Class on the stability map"),
        Field("e_mpa", float, "Modulus E", "MPa"),
        Field("warning_level", int, "Highest of Sakurai's levels reached, 0 to 3"),
        Field("level_1_pct", float, "Sakurai's level I; default coefficient recalled, not checked", "%"),
        Field("level_2_pct", float, "Sakurai's level II; default coefficient recalled, not checked", "%"),
        Field("level_3_pct", float, "Sakurai's level III; default coefficient recalled, not checked", "%"),
        Field("compared_with", str, "Expected strain from: support, pressure or elastic"),
        Field("expected_pct", float, "Strain that the readings should reach", "%"),
        Field("over_expected", float, "Measured over expected strain"),
        MESSAGE,
    ),
)
