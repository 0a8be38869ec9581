"""The optional parameters and the outputs of the algorithms that bring pressuremeter tests in."""

from __future__ import annotations

from ...core.i18n import mark, tr
from ...core.tables import site
from ..framework import parameters
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..styles.site import style_boreholes, style_tests
from .link_parameters import (
    AUTOMATIC,
    LENGTH_UNITS,
    PRESSURE_UNITS,
    encoding_parameter,
    unit_parameter,
)

BOREHOLES = Output("BOREHOLES", site.BOREHOLES, mark("One point for each borehole."), style_boreholes)
STRATA = Output("STRATA", site.STRATA, mark("The layers of each borehole, with their geological unit."))
TESTS = Output("TESTS", site.TESTS, mark("One 3D point for each test, with any reported values."), style_tests)
READINGS = Output("READINGS", site.READINGS, mark("The pressure and the cavity's radius at each reading."))
REJECTED = Output("REJECTED", site.REJECTED, mark("Each file, test or row that was not used, with the reason."))


def shared_parameters() -> list[Parameter]:
    """What both an AGS file and a file of curves may leave unsaid."""

    def size(name: str, label: str, help_text: str) -> Parameter:
        return parameters.number(name, label, help_text, minimum=0, optional=True)

    return parameters.advanced(
        unit_parameter("PRESSURE_UNIT", tr("Pressure unit"), PRESSURE_UNITS),
        unit_parameter("LENGTH_UNIT", tr("Unit of radius, diameter or displacement"), LENGTH_UNITS),
        size(
            "PROBE_DIAMETER",
            tr("Probe diameter (mm)"),
            tr("The uninflated diameter, for files of displacement, strain or volume that do not give it."),
        ),
        size(
            "PROBE_LENGTH",
            tr("Length of the measuring cell (mm)"),
            tr("A volume probe needs two of its diameter, length and volume."),
        ),
        size(
            "PROBE_VOLUME",
            tr("Volume of the measuring cell (cm³)"),
            tr("The uninflated volume V0. A volume probe needs two of its diameter, length and volume."),
        ),
        encoding_parameter(),
    )


def ags_parameters() -> list[Parameter]:
    """With ``shared_parameters``, all that ``importing.import_site`` reads."""
    crs = parameters.crs(
        "CRS",
        tr("CRS of the coordinates"),
        tr("Most AGS files do not state it. Without one from here or from the file, the layers have no CRS."),
    )
    heading = parameters.choice(
        "UNIT_HEADING",
        tr("Heading of the geological unit"),
        tr("'auto' takes the first of these headings that the file fills."),
        (AUTOMATIC, "GEOL_GEOL", "GEOL_FORM", "GEOL_GEO2", "GEOL_BGS", "GEOL_LEG", "GEOL_STAT"),
    )
    return [crs, *parameters.advanced(heading)]
