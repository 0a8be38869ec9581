"""The logs, cores and water levels that a map may rest on. ``investigation_reading`` reads them."""

from __future__ import annotations

from ...core.i18n import tr
from ..framework.parameters import Parameter, source
from .hole_parameters import borehole_parameters, strata_parameter


def core_parameters() -> list[Parameter]:
    tests = tr("Rows with hole_id, depth_m and ucs_mpa or is50_mpa, and if known the core's e_mpa, gsi and mi.")
    runs = tr("Rows with hole_id, top_m, base_m and rqd_pct or gsi, and if known the recovery tcr_pct.")
    water = tr("Rows with hole_id and the water's depth_m or level_m.")
    return [
        source("ROCK_TESTS", tr("Tests on cores"), tests, optional=True),
        source("CORE", tr("Core runs"), runs, optional=True),
        source("WATER", tr("Water levels"), water, optional=True),
    ]


def investigation_parameters() -> list[Parameter]:
    holes = tr("Places the logs, cores and water levels, and gives the length of every hole.")
    return [*borehole_parameters(holes), strata_parameter(), *core_parameters()]
