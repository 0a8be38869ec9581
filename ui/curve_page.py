"""The tab in which a test is corrected."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping
from functools import partial
from typing import Any

import numpy as np
import pandas as pd
from qgis.PyQt.QtWidgets import QLabel, QLineEdit

from ..core.formats.numbers import parse_number
from ..core.i18n import mark, tr
from ..core.plots.curve import draw_curve
from ..core.review import FIT_PICKS
from ..core.tables.site import TESTS
from .curve_view import FROM, PY, TO, CurveView
from .curve_wording import describe_in_full
from .desk import Desk
from .page import Page, tool_button
from .pick_store import why_locked

#: The room for the scale of creep, in heights of the text.
_CREEP_SCALE = 2.4
_BAD_PICKS = {"bad_pick", "pick_off_steps"}


class CurvePage(Page):
    TITLE = mark("Curve")
    HINT = mark("Drag the blue rings and Py. The wheel zooms, a drag pans, and a double click zooms back.")
    NOTE_LINES = 6
    view: CurveView

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk, CurveView())
        self._shown: Hashable = None
        exclude = tr("Exclude readings: click one or drag a box, and again to take them back (X, or hold Shift)")
        self.exclude = tool_button("mActionSelectRectangle", exclude, self._set_mode, True)
        self.whole = tool_button("mActionZoomFullExtent", tr("Show the whole record (W)"), self.refresh, True)
        self.clear = tool_button("mActionDeleteSelected", tr("Go back to the automatic picks (Delete)"), self._clear)
        for button in (self.exclude, self.whole, self.clear):
            self.tools.addWidget(button)
        self.tools.addStretch()
        self.fields: dict[str, QLineEdit] = {}
        for name, label in ((FROM, tr("Straight")), (TO, "–"), (PY, " Py")):
            self.fields[name] = field = QLineEdit(toolTip=TESTS[name].alias, accessibleName=TESTS[name].alias)
            field.setFixedWidth(self.fontMetrics().horizontalAdvance("0.00000") + 6)
            field.editingFinished.connect(partial(self._typed, name))
            self.tools.addWidget(QLabel(label))
            self.tools.addWidget(field)
        self.tools.addWidget(QLabel("MPa"))
        self.view.tried.connect(self._try)
        self.view.dropped.connect(self.pick)
        self.view.boxed.connect(self._exclude)

    def _editable(self) -> bool:
        key, layer = self.desk.test, self.desk.tests_layer()
        return key is not None and self.desk.review.has_values(key) and layer is not None and not why_locked(layer)

    def depends(self) -> Hashable:
        shown = self.desk.site and self.desk.site.key, self.desk.test, self.whole.isChecked()
        if shown != self._shown:
            self._shown, self.view.limits = shown, None
            self.view.cancel_drag()
        return shown

    def draw(self, trial: Mapping[str, Any] | None = None) -> None:
        key, view = self.desk.test, self.view
        found = None if key is None else self.desk.review.interpretation(key, trial)
        if found is None:
            view.take(None, None, False)
            if key is None:
                self.no_test()
            elif "readings" in self.desk.data.layers or self.desk.review.has_values(key):
                view.say(tr("This test has no readings, so there is no curve to show."))
            else:
                view.say(tr("Add the layer of readings to the project to see the curves and to pick on them."))
            return
        # A Ménard test's second scale would stay behind on axes that are used again.
        axes = view.single() if found.menard is None else view.begin().add_subplot()
        draw_curve(axes, found, zoom=not self.whole.isChecked(), legend=False)
        if view.limits is not None:
            axes.set(xlim=view.limits[0], ylim=view.limits[1])
        view.limits = axes.get_xlim(), axes.get_ylim()
        view.take(axes if axes.axison else None, found, self._editable())
        # The plot must not change its height under the mouse when an entry comes or goes.
        view.present(
            list(zip(*axes.get_legend_handles_labels())),
            top=0 if found.menard is None else _CREEP_SCALE,
            hold=trial is not None,
        )

    def follow(self) -> str:
        key, editable, curve = self.desk.test, self._editable(), self.view.found is not None
        test = {} if key is None else self.desk.review.test(key)
        for name, field in self.fields.items():
            field.setEnabled(editable and (curve or name == PY))
            field.setText("" if pd.isna(test.get(name)) else f"{test[name]:.4g}")
            automatic = self.view.handles.get(name, math.nan)
            if name == PY and key is not None:
                automatic = self.desk.review.rows[key]["py_mpa"]
            field.setPlaceholderText("" if pd.isna(automatic) else f"{automatic:.3g}")
        self.exclude.setEnabled(editable and curve)
        self.whole.setEnabled(curve)
        self.clear.setEnabled(editable and any(pd.notna(test[name]) for name in FIT_PICKS))
        return "" if key is None else describe_in_full(key, self.desk.data.shown(key), self.desk.review.loops_of(key))

    def _set_mode(self) -> None:
        self.view.excluding = self.exclude.isChecked()
        self.view.update()

    def _try(self, picks: dict[str, float]) -> None:
        self.draw(picks)
        for name, value in picks.items():
            self.fields[name].setText(f"{value:.4g}")

    def pick(self, picks: Mapping[str, Any]) -> None:
        """Store picks, unless they would make nonsense of the test."""
        key, version = self.desk.test, self.desk.version
        found = self.desk.review.interpretation(key, picks) if picks and key is not None else None
        if found is not None and _BAD_PICKS & set(found.flags) and any(value is not None for value in picks.values()):
            text = tr(
                "That pick does not fit the curve, and was not kept. The straight part needs two readings of first "
                "loading, and Py must lie between its start and the highest pressure."
            )
            self.desk.failed.emit(text)
        elif picks:
            self.desk.edit(picks)
        if version == self.desk.version:
            self.redraw()

    def _typed(self, name: str) -> None:
        field = self.fields[name]
        if not field.isModified():
            return
        field.setModified(False)
        text = field.text().strip()
        value = parse_number(text.replace(",", ".")) if text else None
        if value is None or 0 < value < math.inf or (value == 0 and name == FROM):
            self.pick({name: value})
        else:
            self.desk.failed.emit(tr("'{text}' is not a pressure. Type a positive number in MPa.").format(text=text))
            self.refresh()
        if field.hasFocus():
            self.view.setFocus()

    def _clear(self) -> None:
        self.view.limits = None
        self.desk.edit(dict.fromkeys(FIT_PICKS))

    def _exclude(self, chosen: np.ndarray) -> None:
        if self.desk.test is not None:
            self.pick({"pick_exclude": self.desk.review.toggled(self.desk.test, chosen)})
