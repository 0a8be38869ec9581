"""Export tests and their results as AGS 4."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.results import LOOPS, RESULTS
from ...core.tables.site import READINGS
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.import_parameters import REJECTED
from ..inputs.link_parameters import borehole_parameters, placing_parameters

if TYPE_CHECKING:
    from ..framework.run import Run


class ExportAgs(Algorithm):
    ID = "export_ags"
    GROUP = "data"
    TITLE = mark("Export an AGS file")
    HELP = mark(
        "Writes boreholes, strata, tests, readings and loops as AGS 4.1.1 or 4.2. The groups PMTG and PMTL hold "
        "RockStrain's moduli, σh, cu, limit pressure and φ. In AGS 4.2, Ménard tests go to PMMG and PMMD. The "
        "user-defined groups RSTR and RSTM hold the yield pressure, the critical strain and the other results, with "
        "the contractor's values and the engineer's picks, so that the file reads back the same."
    )
    OUTPUTS = (replace(REJECTED, by_default=False),)

    def inputs(self) -> list[Parameter]:
        def text(name: str, label: str, heading: str) -> Parameter:
            return parameters.text(name, label, tr("Written to {heading}.").format(heading=heading), optional=True)

        file = parameters.file_output("OUTPUT", tr("AGS file"), tr("The file to write."), "AGS (*.ags)")
        file.setCreateByDefault(True)
        return [
            *borehole_parameters(field_optional=True),
            parameters.source("RESULTS", tr("Test results"), tr("The results of the interpretation.")),
            parameters.source("READINGS", tr("Readings"), tr("The tests' readings, if they have any."), optional=True),
            parameters.source("LOOPS", tr("Loops"), tr("The loops of the interpretation."), optional=True),
            *placing_parameters(),
            parameters.choice(
                "EDITION", tr("AGS edition"), tr("The edition that the recipient reads."), ("4.1.1", "4.2")
            ),
            text("PROJECT", tr("Project id"), "PROJ_ID"),
            text("PRODUCER", tr("Producer"), "TRAN_PROD"),
            text("RECIPIENT", tr("Recipient"), "TRAN_RECV"),
            file,
        ]

    def execute(self, run: Run) -> None:
        from ...core.formats.ags_export import Transmission, export_ags
        from ...core.site import log_rejected
        from ..inputs.linking import read_holes

        holes = read_holes(run)
        results = run.read("RESULTS", RESULTS, ["test_id", "hole_id", "depth_m"]).frame
        readings, loops = READINGS.frame(), LOOPS.frame()
        if run.given("READINGS"):
            readings = run.read(
                "READINGS", READINGS, ["test_id", "pressure_mpa", "radius_mm"], None, run.progress
            ).frame
        if run.given("LOOPS"):
            loops = run.read("LOOPS", LOOPS, ["test_id", "loop"]).frame
        if holes.frame.empty and results.empty:
            raise InputError(tr("There are no boreholes and no tests to export."))
        crs = holes.crs.authid() if holes.crs.authid().startswith("EPSG:") else ""
        if not crs:
            run.warn(tr("The boreholes' CRS has no EPSG code, so the file states none. Tell the recipient what it is."))
        unit = (
            "deg"
            if holes.crs.isGeographic()
            else "ft"
            if "ft" in holes.crs.toProj().partition("+units=")[2][:5]
            else "m"
        )
        about = Transmission(
            run.choice("EDITION"), run.text("PROJECT"), run.text("PRODUCER"), run.text("RECIPIENT"), crs, unit
        )
        if about.edition != "4.2" and results["em_mpa"].notna().any():
            run.info(tr("Only AGS 4.2 has groups for Ménard tests, so in this file they are in PMTG and PMTD."))
        export = export_ags(about, holes.frame, results, readings, loops, holes.strata)
        run.write_file("OUTPUT", export.save)
        run.write("REJECTED", log_rejected(run, export.rejected))
