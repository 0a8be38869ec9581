"""Link pressuremeter curves to boreholes."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.curve_parameters import curve_parameters
from ..inputs.import_parameters import READINGS, REJECTED, TESTS, shared_parameters
from ..inputs.link_parameters import source_parameters

if TYPE_CHECKING:
    from ..framework.run import Run


class LinkCurves(Algorithm):
    ID = "link_curves"
    GROUP = "data"
    TITLE = mark("Link curves to boreholes")
    HELP = mark(
        "Attaches pressuremeter curves to any point layer of boreholes, from a folder of CSV files or spreadsheets, "
        "an attachment field, or one long table. A curve needs a pressure, and a radius, diameter, displacement, "
        "cavity strain or injected volume, each with its unit, as in 'Pressure (kPa)'. Each test becomes a 3D point. "
        "Ménard tests come from a logger's .bor files or from tables of 30 s and 60 s volumes, and are corrected with "
        "the calibrations beside them. Where a heading is not recognised, name it in the advanced parameters. "
        "Whatever cannot be linked is listed, with the reason, as rejected input."
    )
    OUTPUTS = (TESTS, READINGS, REJECTED)

    def inputs(self) -> list[Parameter]:
        return [*source_parameters(), *curve_parameters(), *shared_parameters()]

    def execute(self, run: Run) -> None:
        from ..inputs.curve_reading import link_site

        link_site(run, run.progress).write(run)
