"""Strength envelopes from a table of triaxial tests."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.tables.site import REJECTED
from ...core.tables.triaxial import ENVELOPE, TRIAXIAL
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from ..framework.run import Run


class StrengthEnvelope(Algorithm):
    ID = "strength_envelope"
    GROUP = "rockmass"
    TITLE = mark("Strength envelopes from triaxial tests")
    HELP = mark(
        "Fits Adachi and Hayashi's power laws to triaxial tests. Each unit gets one peak law for intact rock, one for "
        "each joint angle, and one residual law, both as q against p and as q/2 against (σ1 + σ3)/2, with "
        "p0 = 1 kgf/cm². It also gives the volume at failure, the pre-history stress above which joints no longer "
        "matter, and the c and φ that stand for each envelope over a range of σ3. A law needs three tests and more "
        "than one σ3; otherwise its fields are empty and the message says why."
    )
    OUTPUTS = (
        Output("OUTPUT", ENVELOPE, mark("One row for each unit and joint angle. The row of intact rock has no angle.")),
        Output("REJECTED", REJECTED, mark("Tests that were set aside, each with its reason."), by_default=False),
    )

    def inputs(self) -> list[Parameter]:
        table_help = tr(
            "Any table with the fields sigma3_mpa and q_peak_mpa, where q = σ1 − σ3. It may also have q_res_mpa, "
            "joint_deg (empty for intact rock), unit, v_peak_pct, v_res_pct and sigma2_mpa."
        )
        group_help = tr("Tests with the same value are fitted together. Without a choice, the field 'unit' is used.")
        from_help = tr("The start of the range for c and φ. Without a value, the lowest σ3 tested in the unit.")
        to_help = tr("The end of the range for c and φ. Without a value, the highest σ3 tested in the unit.")
        step_help = tr("Natural joints are never at the same angle: 15 pools them in steps of 15°. 0 pools none.")
        keep_help = tr("Joints at 40 to 50° give residual strengths about 15 % too high, and are normally left out.")
        plot_help = tr("Mohr circles, envelopes, strength against joint angle and volume at failure, for each unit.")
        return [
            parameters.source("INPUT", tr("Triaxial tests"), table_help),
            parameters.field("GROUP_FIELD", tr("Field of the unit"), group_help, "INPUT", optional=True),
            parameters.number("SIGMA3_FROM", tr("c and φ from σ3 (MPa)"), from_help, minimum=0, optional=True),
            parameters.number("SIGMA3_TO", tr("c and φ up to σ3 (MPa)"), to_help, minimum=0, optional=True),
            *parameters.advanced(
                parameters.number("ANGLE_STEP", tr("Step for joint angles (°)"), step_help, 0, 0, 45),
                parameters.boolean("KEEP_45", tr("Keep joints near 45° in the residual fit"), keep_help),
            ),
            parameters.figure_output("PLOT", tr("Plot"), plot_help),
        ]

    def execute(self, run: Run) -> None:
        from ...core.rockmass.envelopes import Settings, fit_envelopes

        layer = run.read("INPUT", TRIAXIAL, ["sigma3_mpa", "q_peak_mpa"], {"unit": run.text("GROUP_FIELD")})
        settings = Settings(
            run.optional_number("SIGMA3_FROM"),
            run.optional_number("SIGMA3_TO"),
            run.number("ANGLE_STEP"),
            run.flag("KEEP_45"),
        )
        found = fit_envelopes(layer.frame, settings, layer.name, run.progress)
        for row in found.rejected.itertuples():
            run.warn(tr("Row {row:.0f}: {reason}").format(row=row.line, reason=row.reason))
        if found.tests.empty:
            run.warn(tr("The layer '{layer}' holds no usable test, so there is no envelope.").format(layer=layer.name))
        text = tr("{tests} test(s) gave {fitted} peak envelope(s) for {groups} group(s) of unit and joint angle.")
        run.info(text.format(tests=len(found.tests), fitted=found.table["beta_peak"].count(), groups=len(found.table)))

        def plot() -> Figure:
            from ...core.plots.triaxial import envelope_figure

            return envelope_figure(found.tests, found.table)

        run.write("OUTPUT", found.table)
        run.write("REJECTED", found.rejected)
        run.write_figure("PLOT", plot)
