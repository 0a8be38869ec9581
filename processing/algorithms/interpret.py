"""rockstrain:interpret"""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.progress import portion
from ...core.tables.results import LOOPS, RESULTS, STIFFNESS, TRENDS
from ...core.tables.site import READINGS
from ..framework import parameters as p
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.sakurai import levels_parameter, read_levels
from ..styles.site import style_results

if TYPE_CHECKING:
    from ...core.pressuremeter.settings import Settings
    from ..framework.run import Run


def k0_parameter(help_text: str = "") -> p.Parameter:
    help_text = help_text or tr("σh = K0 γ z for tests without their own sigma_h_mpa. Leave empty for ν/(1 − ν).")
    return p.setting("K0", tr("Earth pressure coefficient K0"), help_text)


def _assumptions() -> list[p.Parameter]:
    method = tr(
        "auto takes a model that follows the readings: Takeuchi's where it does, else Abe's. "
        "takeuchi fits his curve beyond yield; continuous is the same fit without his kink at yield; "
        "line is the end of the straight part, as the eye picks it; abe is the c-φ model's. All are reported."
    )
    k0 = tr(
        "Sets σh = K0 γ z for tests without their own sigma_h_mpa. Leave empty to take σh from each curve, "
        "and K0 = ν/(1 − ν) where the curve gives none."
    )
    water = tr(
        "The vertical depth of the water level, for tests without their own water_m. "
        "With a water level, c and φ are in effective stress."
    )
    residual = tr(
        "Sets the dilation in the c-φ fit and in Hughes's. Leave empty for the contractor's, or else about 30°."
    )
    uncertainty = tr(
        "One standard deviation of a σh that is given or from depth. It widens the intervals of Py, c and φ."
    )
    loop_method = tr(
        "regression fits the whole loop with the radius there, as UK contractors do; "
        "abe joins the loop's ends and uses the starting radius."
    )
    fix_stress = tr("Hold σh at the test's own value or at K0 γ z, and take nothing about it from the curve.")
    fix_residual = tr("Hold the φr that you give. Untick to let it vary by about 4°, as it does when you give none.")
    return [
        p.poisson(),
        p.unit_weight(),
        k0_parameter(k0),
        p.choice("YIELD_METHOD", tr("Yield method"), method, ["auto", "takeuchi", "continuous", "line", "abe"]),
        p.number("WATER_DEPTH", tr("Depth of the water level (m)"), water, optional=True),
        *p.advanced(
            p.setting("PHI_RESIDUAL", tr("Residual friction angle φr (°)"), residual),
            p.number("SIGMA_H_UNCERTAINTY", tr("Uncertainty of σh (%)"), uncertainty, 20, 0, 100),
            p.boolean("FIX_G", tr("Fix G in the c-φ fit"), tr("Keep the straight part's G instead of fitting it.")),
            p.boolean("FIX_SIGMA_H", tr("Fix σh in the c-φ fit"), fix_stress),
            p.boolean("FIX_PHI_RESIDUAL", tr("Fix φr in the c-φ fit"), fix_residual, True),
            p.choice("LOOP_METHOD", tr("Loop modulus"), loop_method, ["regression", "abe"]),
            p.include_disturbed(),
            levels_parameter(),
        ),
    ]


class Interpret(Algorithm):
    ID, GROUP, TITLE = "interpret", "tests", mark("Interpret pressuremeter tests")
    HELP = mark(
        "Splits each record into its phases and finds the modulus, σh, the yield pressure, the critical strain, "
        "c and φ, cu, the limit pressure and the stiffness of each loop, with no manual picks. "
        "A Ménard test gives EM, the creep pressure and pLM. Picks stored with the tests are honoured.\n"
        "A test that never yielded gives lower bounds. A failed test is unusable, with the reason. "
        "A test without a curve gets its critical strain from the reported values."
    )
    OUTPUTS = (
        Output("RESULTS", RESULTS, mark("One point for each test, with its results, flags and advice."), style_results),
        Output("LOOPS", LOOPS, mark("One row for each unload-reload loop.")),
        Output(
            "TRENDS", TRENDS, mark("Critical strain against modulus, for the site and each unit."), by_default=False
        ),
        Output("STIFFNESS", STIFFNESS, mark("Loop stiffness and its power law, for each unit."), by_default=False),
    )

    def inputs(self) -> list[p.Parameter]:
        tests = tr("One row for each test, with test_id, hole_id and depth_m.")
        readings = tr("Rows of test_id, seq, pressure_mpa and radius_mm. Without them, reported values are used.")
        return [
            p.source("TESTS", tr("Tests"), tests),
            p.source("READINGS", tr("Readings"), readings, optional=True),
            *_assumptions(),
        ]

    def execute(self, run: Run) -> None:
        from ...core.workflow import interpret_tables

        settings = _settings(run)
        tests = run.read("TESTS", RESULTS, ["test_id"])
        readings = None
        if run.given("READINGS"):
            needed = ["test_id", "pressure_mpa", "radius_mm"]
            readings = run.read("READINGS", READINGS, needed, progress=portion(run.progress, 0, 0.3)).frame

        frame = tests.frame if "status" in tests.present else tests.frame.drop(columns="status")
        site = interpret_tables(frame, readings, settings, run, portion(run.progress, 0.3, 1))

        run.write("RESULTS", site.results, tests.crs, tests.extra)
        run.write("LOOPS", site.loops)
        run.write("TRENDS", site.trends)
        run.write("STIFFNESS", site.stiffness)


def _settings(run: Run) -> Settings:
    from ...core.pressuremeter.settings import Settings

    return Settings(
        poisson=run.number("POISSON"),
        unit_weight=run.number("UNIT_WEIGHT"),
        k0=run.optional_number("K0"),
        method=run.choice("YIELD_METHOD"),
        phi_residual=run.optional_number("PHI_RESIDUAL"),
        sigma_h_uncertainty=run.number("SIGMA_H_UNCERTAINTY") / 100,
        fix_g=run.flag("FIX_G"),
        fix_sigma_h=run.flag("FIX_SIGMA_H"),
        fix_phi_residual=run.flag("FIX_PHI_RESIDUAL"),
        loop_method=run.choice("LOOP_METHOD"),
        include_disturbed=run.flag("INCLUDE_DISTURBED"),
        sakurai=read_levels(run),
        water_depth=run.optional_number("WATER_DEPTH"),
    )
