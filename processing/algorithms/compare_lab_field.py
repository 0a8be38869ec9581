"""Pressuremeter tests against the strength that the laboratory measured."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.results import RESULTS
from ...core.tables.site import READINGS
from ...core.tables.triaxial import ENVELOPE, LAB_FIELD, VERDICT_LABELS
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter
from ..styles.triaxial import style_lab_field

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..framework.run import Run


class CompareLabField(Algorithm):
    ID = "compare_lab_field"
    GROUP = "rockmass"
    TITLE = mark("Compare laboratory and field strength")
    HELP = mark(
        "Draws the curve that laboratory c and φ predict over each measured pressuremeter curve, as Takeuchi and "
        "Ohhashi do, and gives a verdict. Agreement means uniform rock. A weaker field curve points to joints, which "
        "the small specimens did not contain. The verdict compares the shear strength Py − σh; a test that did not "
        "yield can never prove the rock weaker."
    )
    OUTPUTS = (Output("OUTPUT", LAB_FIELD, mark("Each pressuremeter test with its verdict."), style_lab_field),)

    def inputs(self) -> list[Parameter]:
        readings_help = tr("Without them there is no plot, and only the yield pressures are compared.")
        envelope_help = tr("The fitted envelopes, or any table with c_mpa, phi_deg and, if there are several, unit.")
        typed_help = tr("One c and φ for all tests, in place of a table.")
        tolerance_help = tr("Field and laboratory agree when their shear strengths differ by less than this.")
        return [
            parameters.source("RESULTS", tr("Test results"), tr("The interpreted pressuremeter tests.")),
            parameters.source("READINGS", tr("Readings"), readings_help, optional=True),
            parameters.source("ENVELOPE", tr("Strength envelopes"), envelope_help, optional=True),
            parameters.number("COHESION", tr("or: laboratory c (MPa)"), typed_help, None, 0, optional=True),
            parameters.number("FRICTION", tr("and laboratory φ (°)"), typed_help, None, 0, 80, optional=True),
            *parameters.advanced(parameters.number("TOLERANCE", tr("Tolerance (%)"), tolerance_help, 20, 0, 90)),
            parameters.figure_output("PLOT", tr("Plot"), tr("Measured and predicted curves, the weakest test first.")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.pressuremeter.batch import records_by_test
        from ...core.rockmass.lab_field import LabStrength, compare_tests, comparison_frame, lab_strengths
        from ..site.recipes import remember

        if not run.given("COHESION") == run.given("FRICTION") != run.given("ENVELOPE"):
            raise InputError(tr("Give either the strength envelopes, or both a laboratory c and φ."))
        results = run.read("RESULTS", RESULTS, ["test_id", "status", "sigma_h_mpa"])
        if run.given("ENVELOPE"):
            strengths = lab_strengths(run.read("ENVELOPE", ENVELOPE, ["c_mpa", "phi_deg"]).frame)
        else:
            strengths = {"": LabStrength(run.number("COHESION"), run.number("FRICTION"))}
        records = {}
        if run.given("READINGS"):
            records = records_by_test(run.read("READINGS", READINGS, ["test_id", "pressure_mpa", "radius_mm"]).frame)
        comparisons = compare_tests(results.frame, records, strengths, run.number("TOLERANCE") / 100, run.progress)
        table = comparison_frame(comparisons)
        for code, count in table["verdict"].value_counts().items():
            run.info(tr("{count} test(s): {verdict}").format(count=count, verdict=tr(VERDICT_LABELS[code])))

        def plot() -> Figure:
            from ...core.plots.lab_field import lab_field_figure

            return lab_field_figure(comparisons)

        remember(run, "OUTPUT")
        run.write("OUTPUT", table, results.crs)
        run.write_figure("PLOT", plot)
