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
SURFACE_COLOURS = {"rockhead": INK, "water": "#00a0d8"}
#: Soils and rocks as logs and geological maps usually have them.
LOG_COLOURS = {
    "fill": "#bdbdbd",
    "organic": "#7a5c43",
    "clay": "#c9a9a0",
    "silt": "#c5d08f",
    "sand": "#fbee8a",
    "gravel": "#f7b977",
    "soil": "#e6dac3",
    "mudstone": "#76838f",
    "sandstone": "#c48a1c",
    "conglomerate": "#b85c38",
    "limestone": "#7fc8d6",
    "chalk": "#8fd08a",
    "coal": "#1a1a1a",
    "granite": "#ee6f7c",
    "basic": "#2f8a5b",
    "volcanic": "#e08ac0",
    "metamorphic": "#9678c4",
    "rock": "#7fa39a",
    "fault": "#8c3b5e",
}
#: Gaps in the investigation, by reason. None is green or blue, which would say that all is well.
GAP_COLOURS = {
    "no_test": INK,
    "untested_unit": PURPLE,
    "disturbed_only": ORANGE,
    "bounds_only": "#7b4fa3",
    "wide_spacing": VERMILION,
    "short_hole": "#a0522d",
    "shallow_hole": "#e8b4a0",
    "no_level": GREY,
    "cores_only": "#c2a878",
    "other_ground": GROUND,
}
#: Reaches to watch, by concern.
CONCERN_COLOURS = {**CLASS_COLOURS, "squeezing": PURPLE, "soil": GROUND, "doubtful": SKY, "low_cover": VERMILION}
#: What is drawn on top of a class: dots for soil, a paler colour for stable ground in doubt, a halo for squeezing.
MARK_COLOURS = {"soil": "#2b1d0e", "doubtful": "#a5d5f2", "squeezing": "#c2378f"}
FACE_COLOURS = {"soil": "#d2b48c", "mixed": "#96703c", "rock": "#4d4d4d"}
#: How far the class at other levels is paled, to stand behind the section.
LEVEL_TINT = 0.68
CORE_COLOUR = "#5b2c83"


def tint(colour: str, share: float) -> str:
    """The colour moved this share of the way to white or, if the share is negative, to black.

    >>> tint("#ff0000", 0.5), tint("#ff0000", -1)
    ('#ff8080', '#000000')
    """
    parts = (int(colour[at : at + 2], 16) for at in (1, 3, 5))
    return "#" + "".join(f"{round(part + abs(share) * (255 * (share > 0) - part)):02x}" for part in parts)
