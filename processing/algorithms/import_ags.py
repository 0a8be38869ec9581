"""Import an AGS file."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.import_parameters import (
    BOREHOLES,
    CORE,
    READINGS,
    REJECTED,
    ROCK_TESTS,
    STRATA,
    TESTS,
    WATER,
    ags_parameters,
    shared_parameters,
    site_parameters,
)

if TYPE_CHECKING:
    from ..framework.run import Run


class ImportAgs(Algorithm):
    ID = "import_ags"
    GROUP = "data"
    TITLE = mark("Import an AGS file")
    HELP = mark(
        "Reads boreholes, strata, pressuremeter tests and their readings, tests on cores, core runs and water levels "
        "from AGS 3.1 or 4.0 to 4.2. Each test becomes a 3D point with its geological unit, and the contractor's "
        "values go to the fields that start with rep_. A folder of files is read as one site. Whatever is not used "
        "is listed, with its line and the reason, as rejected input, and so are holes on which the files disagree."
    )
    OUTPUTS = (BOREHOLES, STRATA, TESTS, READINGS, REJECTED, ROCK_TESTS, CORE, WATER)

    def inputs(self) -> list[Parameter]:
        folder_help = tr("All the AGS files and borehole XML in it and in its subfolders are read as one site.")
        files = site_parameters(tr("An AGS 3.1 or AGS 4 file."), folder_help)
        return [*files, *ags_parameters(), *shared_parameters(with_xml=True)]

    def execute(self, run: Run) -> None:
        from ..inputs.importing import import_folder, import_site

        if run.given("INPUT") == run.given("FOLDER"):
            raise InputError(tr("Give either an AGS file or a folder."))
        name, read = ("INPUT", import_site) if run.given("INPUT") else ("FOLDER", import_folder)
        read(run, run.text(name), run.progress).write(run)
