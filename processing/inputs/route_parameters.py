"""The parameters that describe a tunnel, shared by every algorithm that follows one. ``route_reading`` reads them."""

from __future__ import annotations

from ...core.defaults import LATERAL_RATIO, STEP
from ...core.i18n import tr
from ...core.tables.tunnel import MAX_DISTANCE, RANGE_HORIZONTAL, RANGE_VERTICAL, VERTICAL_WEIGHT
from ..framework import compat
from ..framework.parameters import (
    Parameter,
    advanced,
    field,
    include_disturbed,
    number,
    poisson,
    raster,
    setting,
    source,
    unit_weight,
)
from .investigation_parameters import investigation_parameters


def route_parameters(optional: bool = False) -> list[Parameter]:
    """ALIGNMENT, DEM and DIAMETER, then the other ways to give chainage, levels, ground and units."""
    line_help = tr(
        "One line for each tunnel, drawn towards rising chainage. Its Z is the level of the axis, unless portal "
        "levels or a table of axis levels is given."
    )
    dem_help = tr(
        "Ground levels in metres, on the datum of the tunnel's levels. Without one, the collars of the boreholes serve."
    )
    size_help = tr("Excavated diameter. The crown is half of it above the axis.")
    return [
        source("ALIGNMENT", tr("Alignment"), line_help, compat.LINES, optional),
        raster("DEM", tr("Terrain model"), dem_help, optional=True),
        number("DIAMETER", tr("Tunnel diameter (m)"), size_help, None, 0, 100, optional),
        *advanced(*_chainage_parameters(), *_level_parameters(), *_unit_parameters()),
    ]


def results_parameter() -> Parameter:
    help_text = tr("Interpreted tests, as points whose Z is their elevation. Without them, give tests on cores.")
    return source("RESULTS", tr("Test results"), help_text, compat.POINTS, optional=True)


def step_parameter() -> Parameter:
    help_text = tr("Stations stand at whole multiples of this chainage, and at both ends.")
    return setting("STEP", tr("Step between stations (m)"), help_text, STEP)


def reach_parameters() -> list[Parameter]:
    """MAX_DISTANCE, VERTICAL_WEIGHT and INCLUDE_DISTURBED: which tests count at a station."""
    reach_help = tr("Tests farther from the axis than this, with differences in level weighted, are not used.")
    weight_help = tr("A metre of level counts as this many metres in plan. At 5, a reach of 200 m is 40 m up or down.")
    return [
        setting("MAX_DISTANCE", tr("Reach of a test (m)"), reach_help, MAX_DISTANCE),
        *advanced(
            setting("VERTICAL_WEIGHT", tr("Weight of differences in level"), weight_help, VERTICAL_WEIGHT),
            include_disturbed(),
        ),
    ]


def lateral_ratio() -> Parameter:
    help_text = tr("Horizontal over vertical stress at the tunnel. Above 1 the wall strains more than the crown.")
    return setting("LATERAL_RATIO", tr("Lateral stress ratio K"), help_text, LATERAL_RATIO)


def range_parameters() -> list[Parameter]:
    """RANGE_HORIZONTAL and RANGE_VERTICAL, which fix what kriging would otherwise fit."""
    help_text = tr(
        "Distance at which the ground is no longer alike. If empty it is fitted to the tests, or is {default:g} m "
        "where they are too few."
    )
    ranges = (
        ("RANGE_HORIZONTAL", tr("Kriging range in plan (m)"), RANGE_HORIZONTAL),
        ("RANGE_VERTICAL", tr("Kriging range in level (m)"), RANGE_VERTICAL),
    )
    return advanced(*(setting(name, label, help_text.format(default=usual)) for name, label, usual in ranges))


def screening_parameters() -> list[Parameter]:
    """All that the ratio along a route depends on."""
    alignment, *rest = route_parameters()
    water_help = tr("A sea, lake or river at this level stands on any ground below it, and adds to the load.")
    water = advanced(setting("WATER_LEVEL", tr("Level of open water (m)"), water_help))
    loading = [step_parameter(), lateral_ratio(), poisson(), unit_weight(), *reach_parameters(), *range_parameters()]
    return [alignment, results_parameter(), *rest, *loading, *investigation_parameters(), *water]


def _chainage_parameters() -> list[Parameter]:
    name_help = tr("Names each tunnel. By default a field called alignment or name, else the line's number.")
    start_help = tr("Chainage of each line's first vertex, where no field gives it.")
    field_help = tr("Gives each line its own start chainage. By default a field called start_m.")
    return [
        field("NAME_FIELD", tr("Alignment name field"), name_help, "ALIGNMENT", optional=True),
        setting("START_CHAINAGE", tr("Start chainage (m)"), start_help, 0),
        field("START_FIELD", tr("Start chainage field"), field_help, "ALIGNMENT", optional=True),
    ]


def _level_parameters() -> list[Parameter]:
    portal_help = tr("Give both portal levels for an even gradient between them, in place of the line's Z.")
    axis_help = tr("Fields chainage_m and level_m, and alignment if there are several. It replaces the line's Z.")
    ground_help = tr(
        "Fields chainage_m and ground_level_m, and alignment if there are several. The terrain model fills in "
        "where the table gives no level."
    )
    depth_help = tr("Keeps the axis this far below the ground all along, in place of the line's Z.")
    return [
        setting("AXIS_DEPTH", tr("Depth of the axis below ground (m)"), depth_help),
        number("START_LEVEL", tr("Axis level at the first portal (m)"), portal_help, optional=True),
        number("END_LEVEL", tr("Axis level at the last portal (m)"), portal_help, optional=True),
        source("LEVEL_TABLE", tr("Axis levels by chainage"), axis_help, optional=True),
        source("GROUND_TABLE", tr("Ground levels by chainage"), ground_help, optional=True),
    ]


def _unit_parameters() -> list[Parameter]:
    units_help = tr(
        "The units at tunnel level: polygons, or a table with from_m and to_m. Each station then uses only the tests "
        "of its own unit. A test with no unit takes the one at its position."
    )
    field_help = tr("Holds the units' names, as the tests spell them. By default a field called unit.")
    return [
        source("UNITS", tr("Geological units"), units_help, optional=True),
        field("UNIT_FIELD", tr("Unit name field"), field_help, "UNITS", optional=True),
    ]
