"""The parameters that say how to read pressuremeter curves."""

from __future__ import annotations

from ...core.i18n import tr
from ..framework import parameters
from ..framework.parameters import Parameter
from .link_parameters import (
    AUTOMATIC,
    column_parameter,
    file_parameters,
    placing_parameters,
    unit_parameter,
)


def curve_parameters() -> list[Parameter]:
    """With ``source_parameters`` and ``shared_parameters``, all that ``curve_reading.link_site`` reads."""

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
            column_parameter("PRESSURE_COLUMN", tr("Pressure column")),
            column_parameter(
                "EXPANSION_COLUMN", tr("Expansion column"), tr("Several in one file are averaged, as arms.")
            ),
            column_parameter("TIME_COLUMN", tr("Time column")),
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
                tr(
                    "A table like a test's, or a .bor file. Its pressure at the same radius is taken off every reading."
                ),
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
