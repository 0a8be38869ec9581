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
    file_parameters,
    placing_parameters,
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


def curve_parameters() -> list[Parameter]:
    """With ``source_parameters`` and ``shared_parameters``, all that ``importing.link_site`` reads."""

    def correction(name: str, label: str, help_text: str) -> Parameter:
        return parameters.number(name, label, help_text, 0, minimum=0)

    measure = parameters.choice(
        "MEASURE",
        tr("What the probe measures"),
        tr("'auto' takes the first of these that has a column. A displacement is radial, and a strain is Δr/r0."),
        (AUTOMATIC, "radius", "diameter", "displacement", "diameter_change", "strain", "volume"),
    )
    return [
        *placing_parameters(),
        *parameters.advanced(
            measure,
            unit_parameter("STRAIN_UNIT", tr("Strain unit"), ("%", "fraction", "microstrain")),
            unit_parameter("VOLUME_UNIT", tr("Volume unit"), ("cm3", "mm3", "l")),
            unit_parameter("TIME_UNIT", tr("Time unit"), ("s", "min", "h")),
            correction(
                "MEMBRANE_PRESSURE",
                tr("Membrane: lift-off pressure (MPa)"),
                tr("The pressure at which the membrane starts to move in air. It is taken off every reading."),
            ),
            correction(
                "MEMBRANE_STIFFNESS",
                tr("Membrane: stiffness (MPa/mm)"),
                tr("The further pressure that the membrane takes for each millimetre of radial expansion."),
            ),
            parameters.file(
                "MEMBRANE_FILE",
                tr("Membrane: calibration in air"),
                tr("A table like a test's. Its pressure at the same radius is taken off every reading."),
                optional=True,
            ),
            correction(
                "COMPLIANCE",
                tr("Compliance of the radius (mm/MPa)"),
                tr("The radius that the probe shows for each MPa in a rigid pipe. It is taken off every reading."),
            ),
            correction(
                "VOLUME_COMPLIANCE",
                tr("Compliance of the volume (cm³/MPa)"),
                tr("The volume that a volume probe takes for each MPa in a rigid pipe. It is taken off every reading."),
            ),
        ),
        *(parameter for parameter in file_parameters() if parameter.name() != "ENCODING"),
    ]
