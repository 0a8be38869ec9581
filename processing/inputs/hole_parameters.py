"""The optional boreholes and strata that several algorithms take. ``hole_reading`` reads them."""

from __future__ import annotations

from ...core.i18n import tr
from ..framework import compat
from ..framework.parameters import Parameter, advanced, field, number, source


def borehole_parameters(help_text: str) -> list[Parameter]:
    """BOREHOLES, and the fields that stand for its name, level and length."""
    fields = (
        ("HOLE_FIELD", tr("Hole name field"), tr("Each hole's name. By default a field called hole_id.")),
        ("LEVEL_FIELD", tr("Ground level field"), tr("In metres. By default a field called ground_level_m.")),
        ("LENGTH_FIELD", tr("Hole length field"), tr("In metres. By default a field called final_depth_m.")),
    )
    return [
        source("BOREHOLES", tr("Boreholes"), help_text, compat.POINTS, optional=True),
        *advanced(*(field(*texts, "BOREHOLES", optional=True) for texts in fields)),
    ]


def strata_parameter() -> Parameter:
    return source("STRATA", tr("Strata"), tr("A table with hole_id, top_m, base_m and unit."), optional=True)


def stations_parameters() -> list[Parameter]:
    """STATIONS, and a DIAMETER for stations that do not record theirs."""
    stations_help = tr("The stations of the tunnel's screening, or any table with chainage_m and a class or ratio.")
    diameter_help = tr("Needed only if the stations have no field diameter_m.")
    return [
        source("STATIONS", tr("Stations"), stations_help),
        *advanced(number("DIAMETER", tr("Tunnel diameter (m)"), diameter_help, None, 0.1, 100, optional=True)),
    ]
