"""The optional parameters and the outputs of the algorithms that bring pressuremeter tests in."""

from __future__ import annotations

from ...core.i18n import mark, tr
from ...core.tables import cores, site
from ..framework import parameters
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..styles.site import style_boreholes, style_rock_tests, style_tests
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
ROCK_TESTS = Output(
    "ROCK_TESTS", cores.ROCK_TESTS, mark("One 3D point for each strength test on a core."), style_rock_tests
)
CORE = Output("CORE", cores.CORE, mark("The recovery and the RQD of each core run."))
WATER = Output("WATER", cores.WATER, mark("Each water level that was met or measured in a borehole."))
#: The choice of unit that converts only the holes of borehole XML whose values look like it.
KGF_WHERE_DOUBTFUL = "kgf/cm2 where doubtful"


def site_parameters(file_help: str, folder_help: str) -> list[Parameter]:
    """INPUT and FOLDER, of which the user gives one."""
    return [
        parameters.file("INPUT", tr("AGS file"), file_help, f"AGS (*.ags *.AGS);;{tr('All files')} (*.*)", True),
        parameters.folder("FOLDER", tr("or: folder of the site's files"), folder_help, True),
    ]


def xml_parameters() -> list[Parameter]:
    """What borehole XML may leave unsaid, apart from its unit."""
    return [
        parameters.choice(
            "YIELD_PRESSURE",
            tr("The reported yield pressure is"),
            tr("A net one is Py − Ps. 'auto' takes it as net only where it is not above Ps, and flags the hole."),
            ("auto", "gross", "net", "net where doubtful"),
        ),
        parameters.choice(
            "DATUM",
            tr("Datum of files that state none"),
            tr("With 'unknown', such a hole is imported without a position."),
            ("unknown", "Tokyo", "JGD2000", "JGD2011"),
        ),
    ]


def shared_parameters(with_xml: bool = False) -> list[Parameter]:
    """What both an AGS file and a file of curves may leave unsaid, and borehole XML if that is read too."""

    def size(name: str, label: str, help_text: str) -> Parameter:
        return parameters.number(name, label, help_text, minimum=0, optional=True)

    return parameters.advanced(
        unit_parameter("PRESSURE_UNIT", tr("Pressure unit"), (*PRESSURE_UNITS, *[KGF_WHERE_DOUBTFUL] * with_xml)),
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
        tr("'auto' takes the first of these headings that most strata have."),
        (AUTOMATIC, "GEOL_GEOL", "GEOL_FORM", "GEOL_GEO2", "GEOL_BGS", "GEOL_LEG", "GEOL_STAT"),
    )
    return [crs, *parameters.advanced(heading, *xml_parameters())]
