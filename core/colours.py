"""Colours for maps and plots, from Okabe and Ito's set, which colour-blind readers can tell apart."""

BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
YELLOW = "#f0e442"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
PURPLE = "#cc79a7"
GREY = "#999999"
INK = "#333333"

SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION, YELLOW, GREY)

#: The classes differ in lightness as well as hue, so that they survive a grey print.
CLASS_COLOURS = {"critical": "#a52a00", "caution": "#f5c242", "stable": BLUE, "unknown": GREY, "no_cover": "#dddddd"}
STATUS_COLOURS = {"yielded": ORANGE, "no_yield": BLUE, "unusable": GREY}

#: Geological units, in Paul Tol's light set: pale, so that tests and classes stand out against them.
UNIT_COLOURS = ("#eedd88", "#44bb99", "#ffaabb", "#99ddff", "#bbcc33", "#ee8866", "#77aadd", "#aaaa00")
GROUND, EARTH = "#6b4f2a", "#f5f0e6"
#: Gaps in the investigation, by reason.
GAP_COLOURS = {
    "no_test": INK,
    "untested_unit": PURPLE,
    "disturbed_only": ORANGE,
    "bounds_only": SKY,
    "wide_spacing": VERMILION,
    "short_hole": GREEN,
    "shallow_hole": "#a6d9c8",
    "no_level": GREY,
    "cores_only": YELLOW,
    "other_ground": GROUND,
}


#: Reaches to watch, by concern.
CONCERN_COLOURS = {**CLASS_COLOURS, "squeezing": PURPLE, "soil": GROUND, "doubtful": SKY, "low_cover": GREEN}
