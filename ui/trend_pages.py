"""The tabs that set one test against its models, and against the site's other tests."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

import pandas as pd
from matplotlib.axes import Axes

from ..core.i18n import mark, tr
from ..core.plots.curve import draw_curve, draw_family, draw_strength_fit
from ..core.plots.lab_field import draw_lab_curves
from ..core.plots.trends import draw_critical_strain, draw_stiffness, draw_yield_with_depth
from ..core.rockmass.lab_field import LabStrength
from .desk import Desk
from .page import Page, offer
from .plot_view import Spot
from .wording import describe_test, figure, table


class _TestPage(Page):
    def follow(self) -> str:
        key = self.desk.test
        return "" if key is None else describe_test(key, self.desk.review.rows[key])

    def mark_tests(self, axes: Axes, keys: pd.Series | pd.Index, x: pd.Series, y: pd.Series) -> None:
        self.view.spots = [Spot(*spot) for spot in zip(keys, [axes] * len(x), x, y) if spot[2] > 0 and spot[3] >= 0]


class FitsPage(_TestPage):
    TITLE, HINT = mark("Fits"), mark("Takeuchi's family of curves for neighbouring values of Py, and the c-φ fit.")

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.chooser = self.add_chooser()

    def _laboratory(self) -> LabStrength | None:
        compared = self.desk.data.frame("lab_field").dropna(subset=["c_lab_mpa", "phi_lab_deg"])
        own = compared[compared["test_id"] == self.desk.test]
        return LabStrength(own["c_lab_mpa"].iloc[0], own["phi_lab_deg"].iloc[0]) if len(own) else None

    def depends(self) -> Hashable:
        entries = [(tr("Takeuchi's family of curves"), "family"), (tr("The c-φ fit"), "strength")]
        if "lab_field" in self.desk.data.layers:
            entries.append((tr("The curve from laboratory c and φ"), "laboratory"))
        offer(self.chooser, entries)
        return self.desk.test, self.chooser.currentData()

    def draw(self) -> None:
        found = None if self.desk.test is None else self.desk.review.interpretation(self.desk.test)
        if found is None:
            self.view.say(tr("This test has no readings, so there is no curve to show."))
            return
        kind = self.chooser.currentData()
        if kind != "laboratory":
            (draw_family if kind == "family" else draw_strength_fit)(self.view.single(), found)
            self.view.present()
        elif (strength := self._laboratory()) is None or found.line is None:
            self.view.say(tr("This test was not compared with the laboratory."))
        else:
            axes = self.view.single()
            # The test's own fits would be taken for the laboratory's.
            draw_curve(axes, replace(found, yield_point=None, strength=None), legend=False)
            draw_lab_curves(axes, found, strength)
            self.view.present(list(zip(*axes.get_legend_handles_labels())))


class StiffnessPage(_TestPage):
    TITLE, HINT = mark("Stiffness"), mark("The loops' stiffness against strain. Click a point to select its test.")

    def draw(self) -> None:
        axes, loops = self.view.begin().add_subplot(), self.desk.review.loops()
        draw_stiffness(axes, loops)
        self.view.present()
        self.mark_tests(axes, loops["test_id"], 2 * loops["strain_pct"], loops["g_mpa"])

    def follow(self) -> str:
        loops = self.desk.review.loops_of(self.desk.test)
        if not loops:
            return super().follow()
        headings = (tr("Loop"), "G (MPa)", "Δr/r (%)", "P (MPa)", "β")
        names = ("loop", "g_mpa", "strain_pct", "p_mean_mpa", "beta")
        return table(headings, ([figure(loop[name]) for name in names] for loop in loops))


class DepthPage(_TestPage):
    TITLE, HINT = mark("Py–depth"), mark("Py against depth, with the c-φ line. Click a point to select its test.")

    def draw(self) -> None:
        axes, results = self.view.begin().add_subplot(), self.desk.data.as_grouped()
        draw_yield_with_depth(axes, results, self.desk.review.settings.include_disturbed)
        self.view.present()
        pressure, depth = results["py_mpa"].fillna(results["py_lo_mpa"]), results["vertical_m"]
        self.mark_tests(axes, results.index, pressure, depth.fillna(results["depth_m"]))


class StrainPage(_TestPage):
    TITLE, HINT = mark("ε0–E"), mark("ε0 against E, with Sakurai's band. Click a point to select its test.")

    def draw(self) -> None:
        axes, results = self.view.begin().add_subplot(), self.desk.review.results()
        draw_critical_strain(axes, results)
        self.view.present()
        self.mark_tests(axes, results.index, results["e_mpa"], results["eps0_pct"].fillna(results["eps0_lo_pct"]))
