"""Import an AGS file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.import_parameters import BOREHOLES, READINGS, REJECTED, STRATA, TESTS, ags_parameters, shared_parameters

if TYPE_CHECKING:
    from ..framework.run import Run


class ImportAgs(Algorithm):
    ID = "import_ags"
    GROUP = "data"
    TITLE = mark("Import an AGS file")
    HELP = mark(
        "Reads boreholes, strata, pressuremeter tests and their readings from AGS 3.1 or 4.0 to 4.2. Each test "
        "becomes a 3D point with its geological unit, and the contractor's values go to the fields that start with "
        "rep_. Whatever is not used is listed, with its line and the reason, as rejected input."
    )
    OUTPUTS = (BOREHOLES, STRATA, TESTS, READINGS, REJECTED)

    def inputs(self) -> list[Parameter]:
        help_text = tr("An AGS 3.1 or AGS 4 file.")
        file = parameters.file("INPUT", tr("AGS file"), help_text, f"AGS (*.ags *.AGS);;{tr('All files')} (*.*)")
        return [file, *ags_parameters(), *shared_parameters()]

    def execute(self, run: Run) -> None:
        from ..inputs.importing import import_site

        import_site(run, run.text("INPUT"), run.progress).write(run)
