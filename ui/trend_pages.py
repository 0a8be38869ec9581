"""The tabs that set one test against its models, and against the site's other tests."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import replace

import pandas as pd
from matplotlib.axes import Axes

from ..core.i18n import mark, tr
from ..core.plots.constructions import draw_drained, draw_undrained
from ..core.plots.curve import draw_curve, draw_family, draw_strength_fit
from ..core.plots.lab_field import draw_lab_curves
from ..core.plots.trends import draw_critical_strain, draw_stiffness, draw_yield_with_depth
from ..core.rockmass.lab_field import LabStrength
from .curve_wording import describe_in_full, describe_strength, loop_table
from .desk import Desk
from .page import Page, offer
from .plot_view import Spot

#: The drawings on axes of their own.
_CONSTRUCTIONS = {"undrained": draw_undrained, "drained": draw_drained}
#: The values that the notes start with under each drawing of strength.
_FIRST = {
    "strength": ("c_mpa", "phi_deg", "sigma_h_mpa", "sigma_curve_mpa"),
    "undrained": ("cu_mpa", "p_limit_mpa", "sigma_h_mpa"),
    "drained": ("phi_hughes_deg", "psi_hughes_deg", "sigma_h_mpa"),
}


class _TestPage(Page):
    def follow(self) -> str:
        key, review = self.desk.test, self.desk.review
        return "" if key is None else describe_in_full(key, self.desk.data.shown(key), review.loops_of(key))

    def mark_tests(self, axes: Axes, keys: pd.Series | pd.Index, x: pd.Series, y: pd.Series) -> None:
        self.view.spots = [Spot(*spot) for spot in zip(keys, [axes] * len(x), x, y) if spot[2] > 0 and spot[3] >= 0]


class FitsPage(_TestPage):
    TITLE, HINT = mark("Fits"), mark("Takeuchi's family of curves, the c-φ fit, cu, and Hughes's φ and ψ.")

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.chooser = self.add_chooser()

    def _laboratory(self) -> LabStrength | None:
        compared = self.desk.data.frame("lab_field").dropna(subset=["c_lab_mpa", "phi_lab_deg"])
        own = compared[compared["test_id"] == self.desk.test]
        return LabStrength(own["c_lab_mpa"].iloc[0], own["phi_lab_deg"].iloc[0]) if len(own) else None

    def depends(self) -> Hashable:
        entries = [(tr("Takeuchi's family of curves"), "family"), (tr("The c-φ fit"), "strength")]
        entries += [(tr("Undrained strength and limit pressure"), "undrained"), (tr("Hughes's φ and ψ"), "drained")]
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
        if kind in _CONSTRUCTIONS:
            _CONSTRUCTIONS[kind](self.view.begin().add_subplot(), found, self.desk.review.rows[self.desk.test or ""])
            self.view.present()
        elif kind != "laboratory":
            (draw_family if kind == "family" else draw_strength_fit)(self.view.single(), found)
            self.view.present()
        elif (strength := self._laboratory()) is None or found.line is None:
            self.view.say(tr("This test was not compared with the laboratory."))
        else:
            axes = self.view.single()
            # The test's own fits would be taken for the laboratory's.
            draw_curve(axes, replace(found, yield_point=None, strength=None, fit=None, menard=None), legend=False)
            draw_lab_curves(axes, found, strength)
            self.view.present(list(zip(*axes.get_legend_handles_labels())))

    def follow(self) -> str:
        key, first = self.desk.test, _FIRST.get(self.chooser.currentData())
        return (
            super().follow() if key is None or not first else describe_strength(key, self.desk.data.shown(key), first)
        )


class StiffnessPage(_TestPage):
    TITLE, HINT = mark("Stiffness"), mark("The loops' stiffness against strain. Click a point to select its test.")

    def draw(self) -> None:
        axes, loops = self.view.begin().add_subplot(), self.desk.data.named(self.desk.review.loops())
        draw_stiffness(axes, loops)
        self.view.present()
        self.mark_tests(axes, loops["test_id"], 2 * loops["strain_pct"], loops["g_mpa"])

    def follow(self) -> str:
        key, review = self.desk.test, self.desk.review
        return (key and loop_table(review.rows[key], review.loops_of(key))) or super().follow()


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
        axes, results = self.view.begin().add_subplot(), self.desk.data.named(self.desk.review.results())
        draw_critical_strain(axes, results)
        self.view.present()
        self.mark_tests(axes, results.index, results["e_mpa"], results["eps0_pct"].fillna(results["eps0_lo_pct"]))
