"""The parameters that every algorithm has which links files of readings to boreholes."""

from __future__ import annotations

from ...core.i18n import tr
from ..framework import compat, parameters
from ..framework.parameters import Parameter

AUTOMATIC, FROM_HEADER = "auto", "header"
DECIMAL_MARKS = {AUTOMATIC: "", "point": ".", "comma": ","}
PRESSURE_UNITS = ("kPa", "MPa", "kN/m2", "MN/m2", "bar", "psi", "kgf/cm2")
LENGTH_UNITS = ("mm", "cm", "m", "um", "in")


def borehole_parameters(optional: bool = False, field_optional: bool = False) -> list[Parameter]:
    """Any layer of boreholes, with its fields for names and levels."""
    return [
        parameters.source("BOREHOLES", tr("Boreholes"), tr("Any point layer of boreholes."), compat.POINTS, optional),
        parameters.field(
            "HOLE_FIELD",
            tr("Hole name field"),
            tr("The field with each hole's name. Names link apart from case, width and spaces."),
            "BOREHOLES",
            "hole_id",
            optional or field_optional,
        ),
        parameters.field(
            "LEVEL_FIELD",
            tr("Ground level field"),
            tr("Ground level in metres. Without it, the field ground_level_m or the point's Z is used."),
            "BOREHOLES",
            optional=True,
        ),
    ]


def source_parameters(optional: bool = False) -> list[Parameter]:
    """The boreholes, and the three places that their curves may come from."""
    return [
        *borehole_parameters(optional),
        parameters.folder(
            "CURVES",
            tr("Folder of curves"),
            tr(
                "CSV files or spreadsheets. Hole and depth come from columns, a header block, or the name of the "
                "sheet or file, as in BH-1_12.5m.csv."
            ),
            optional=True,
        ),
        parameters.field(
            "ATTACHMENT_FIELD",
            tr("or: attachment field"),
            tr("A field with the path of each hole's file or folder, or several with semicolons between them."),
            "BOREHOLES",
            optional=True,
        ),
        parameters.source(
            "TABLE",
            tr("or: one long table"),
            tr("A table with a row for each reading, and columns for the hole and the depth."),
            optional=True,
        ),
    ]


def placing_parameters() -> list[Parameter]:
    """What gives a test its geological unit and its place on an inclined hole."""
    strata = parameters.source(
        "STRATA",
        tr("Strata"),
        tr("A table with hole_id, top_m, base_m and unit, which gives each test its geological unit."),
        optional=True,
    )
    azimuth = parameters.field(
        "AZIMUTH_FIELD",
        tr("Azimuth field"),
        tr("Degrees clockwise from north. Without it, the field azimuth_deg is used if there is one."),
        "BOREHOLES",
        optional=True,
    )
    inclination = parameters.field(
        "INCLINATION_FIELD",
        tr("Inclination field"),
        tr("Degrees. Without it, the field inclination_deg is used if there is one. A hole with none is vertical."),
        "BOREHOLES",
        optional=True,
    )
    origin = parameters.choice(
        "INCLINATION_FROM",
        tr("Inclination is measured from the"),
        tr("From the horizontal, a vertical hole has 90°, as in AGS. From the vertical it has 0°."),
        ("horizontal", "vertical"),
    )
    return [strata, *parameters.advanced(azimuth, inclination, origin)]


def encoding_parameter() -> Parameter:
    help_text = tr("For text that is not Unicode. 'auto' tells Japanese cp932 from Western cp1252.")
    options = (AUTOMATIC, "cp932", "cp1252", "cp1250", "cp1251", "euc_jp", "gb18030", "big5", "cp949", "mac_roman")
    return parameters.choice("ENCODING", tr("Text encoding"), help_text, options)


def file_parameters() -> list[Parameter]:
    """How the files are written, for when they do not show it themselves."""
    return parameters.advanced(
        column_parameter("HOLE_COLUMN", tr("Hole column or label")),
        column_parameter("DEPTH_COLUMN", tr("Depth column or label")),
        parameters.choice("DEPTH_UNIT", tr("Depth unit"), tr("For depths that are written without one."), ("m", "ft")),
        parameters.choice(
            "DECIMAL",
            tr("Decimal mark"),
            tr("Settles numbers such as 1,234 where the rest of the file does not."),
            tuple(DECIMAL_MARKS),
        ),
        encoding_parameter(),
    )


def column_parameter(name: str, label: str, more: str = "") -> Parameter:
    """A heading that the user names where the guess fails."""
    help_text = tr("The heading as the files spell it, or several with ';' between them. Empty for a guess.")
    return parameters.text(name, label, f"{help_text} {more}".strip(), optional=True)


def unit_parameter(name: str, label: str, units: tuple[str, ...]) -> Parameter:
    """A unit for columns that state none. Read it with ``linking.chosen_unit``."""
    help_text = tr("For columns whose header gives no unit. With 'header', such a file is rejected, never guessed at.")
    return parameters.choice(name, label, help_text, (FROM_HEADER, *units))
