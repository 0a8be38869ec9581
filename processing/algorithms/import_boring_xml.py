"""Import Japanese borehole exchange files."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.import_parameters import (
    BOREHOLES,
    CORE,
    KGF_WHERE_DOUBTFUL,
    REJECTED,
    ROCK_TESTS,
    STRATA,
    TESTS,
    WATER,
    xml_parameters,
)

if TYPE_CHECKING:
    from ..framework.run import Run


class ImportBoringXml(Algorithm):
    ID = "import_boring_xml"
    GROUP = "data"
    TITLE = mark("Import Japanese borehole XML")
    HELP = mark(
        "Reads a folder of borehole exchange files (ボーリング交換用データ, DTD 2.10 to 4.00): holes, strata, and the "
        "reported Ps, Py and modulus E of borehole load tests. Holes on the old Tokyo datum are moved to JGD2011. "
        "Values that look like kgf/cm² or like a net yield pressure get a reason in the field 'doubt'. Interpret the "
        "tests without readings to get their critical strain."
    )
    OUTPUTS = (BOREHOLES, STRATA, TESTS, REJECTED, ROCK_TESTS, CORE, WATER)

    def inputs(self) -> list[Parameter]:
        yield_pressure, datum = xml_parameters()
        return [
            parameters.folder("INPUT", tr("Folder of XML files"), tr("Its subfolders are read too.")),
            parameters.choice(
                "PRESSURE_UNIT",
                tr("Unit of the reported values"),
                tr("'auto' takes the standard's kN/m², and flags holes whose values look like kgf/cm²."),
                ("auto", "kN/m2", "kgf/cm2", KGF_WHERE_DOUBTFUL, "MN/m2"),
            ),
            yield_pressure,
            parameters.crs("CRS", tr("CRS of the layers"), tr("Without one, they are in JGD2011 degrees.")),
            *parameters.advanced(datum),
        ]

    def execute(self, run: Run) -> None:
        from ..inputs.importing import import_borings

        import_borings(run, run.text("INPUT"), run.progress).write(run)
