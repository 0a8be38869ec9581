"""The tabs of the tunnel: one station with what it rests on, and the long section."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from html import escape
from typing import Any

import pandas as pd
from matplotlib.colors import to_hex
from matplotlib.patches import Patch
from qgis.PyQt.QtCore import QPointF, Qt
from qgis.PyQt.QtWidgets import QCheckBox, QHeaderView, QSizePolicy, QSlider, QSplitter, QTreeWidget, QTreeWidgetItem

from ..core.colours import CLASS_COLOURS
from ..core.formats.numbers import parse_number
from ..core.i18n import mark, tr
from ..core.plots.ground_curve import NO_CURVE, draw_ground_curve, has_ground_curve
from ..core.plots.section import draw_sections
from ..core.tables.triaxial import STRENGTH_LABELS
from ..core.tables.tunnel import split_ids
from ..core.tunnel.section import Section
from .desk import HOLE, STATION, TEST, Desk
from .legend import Entry, lift_legends
from .page import Page, offer
from .plot_view import Spot
from .wording import describe_station, describe_test, figure, label_of, paragraphs, value_or_bound, warning

_NO_STATIONS = mark("There are no tunnel stations yet. Screen the site with an alignment, or add their layer.")


def _station(desk: Desk) -> dict[str, Any] | None:
    return None if desk.station is None else desk.data.frame("stations").iloc[desk.station].to_dict()


def _station_notes(desk: Desk, station: dict[str, Any]) -> str:
    lines = describe_station(station)
    if "rock_mass" in desk.data.layers:
        walls = desk.data.frame("rock_mass")
        here = (walls["chainage_m"] - station["chainage_m"]).abs() < 0.01
        for code in walls.loc[here & (walls["alignment"].fillna("") == (station["alignment"] or "")), "strength_class"]:
            lines.append(escape(tr("Rock mass: {verdict}").format(verdict=label_of(code, STRENGTH_LABELS))))
    if any(desk.review.is_stale(key) for key in split_ids(station["tests"]) if key in desk.review.rows):
        lines.append(warning(tr("Some of its tests have changed since it was worked out.")))
    return paragraphs(lines)


def _gap_legend(panels: list[Any]) -> Iterator[Entry]:
    """The names beside the bars of gaps need more room than the dock has, so they join the legend."""
    for axes in panels:
        for bars, name in zip(axes.collections, axes.get_yticklabels()):
            yield Patch(facecolor=bars.get_facecolor()[0]), name.get_text()
        axes.tick_params(axis="y", labelright=False)


def _is_class(entry: Entry) -> bool:
    return isinstance(entry[0], Patch) and to_hex(entry[0].get_facecolor()) in CLASS_COLOURS.values()


class StationPage(Page):
    TITLE, HINT = mark("Station"), mark("A tunnel station: its ground, closure and support, and what it rests on.")
    WIDE = True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.slider = QSlider(Qt.Orientation.Horizontal, toolTip=tr("Move along the tunnel"))
        self.slider.valueChanged.connect(lambda row: desk.select(STATION, row))
        self.tools.addWidget(self.slider)
        self.tests = QTreeWidget(rootIsDecorated=False, uniformRowHeights=True)
        headings = [tr("Test"), tr("Kind"), tr("Weight"), "E (MPa)", "Py (MPa)", "σci (MPa)", "GSI", "ε0 (%)"]
        self.tests.setHeaderLabels(headings)
        self.tests.header().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.tests.itemClicked.connect(self._open)
        beside = QSplitter(childrenCollapsible=False)
        for widget in (self.notes, self.view):
            widget.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            beside.addWidget(widget)
        beside.setSizes([1000, 1000])
        self.splitter.addWidget(beside)
        self.splitter.addWidget(self.tests)
        self.splitter.setSizes([2600, 1000])

    def shows_test(self) -> bool:
        return False

    def _open(self, item: QTreeWidgetItem) -> None:
        """A length of core is shown in its hole."""
        hole = item.data(0, Qt.ItemDataRole.UserRole)
        self.desk.select(*((HOLE, hole) if hole else (TEST, item.text(0))), bring=True)

    def depends(self) -> Hashable:
        return self.desk.station

    def draw(self) -> None:
        station = _station(self.desk)
        if "stations" not in self.desk.data.layers:
            self.view.say(tr(_NO_STATIONS))
        elif station is None:
            self.view.say(tr("Click a station on the map or in the long section, or move the slider."))
        elif not has_ground_curve(station):
            self.view.say(tr(NO_CURVE))
        else:
            draw_ground_curve(self.view.single(), station)
            self.view.present()

    def follow(self) -> str:
        station, count = _station(self.desk), len(self.desk.data.frame("stations"))
        self.slider.blockSignals(True)
        self.slider.setRange(0, max(count - 1, 0))
        self.slider.setValue(self.desk.station or 0)
        self.slider.blockSignals(False)
        self.slider.setEnabled(count > 0)
        self.notes.setVisible(station is not None)
        self.tests.setVisible(station is not None and bool(split_ids(station["tests"])))
        self.tests.clear()
        if station is None:
            return ""
        self._list(station)
        return _station_notes(self.desk, station)

    def _list(self, station: dict[str, Any]) -> None:
        names, cores = split_ids(station["tests"]), self.desk.data.frame("core_values")
        lengths = {row["test_id"]: row for row in cores[cores["test_id"].isin(names)].to_dict("records")}
        weights = [f"{100 * parse_number(text):.0f} %" for text in split_ids(station["weights"])]
        for number, key in enumerate(names):
            kind, values, hole = "", [], None
            if (row := self.desk.review.rows.get(key)) is not None:
                kind, values = tr("Pressuremeter"), [figure(row["e_mpa"])]
                values += [value_or_bound(row["py_mpa"], row["py_lo_mpa"]), "", ""]
                values += [value_or_bound(row["eps0_pct"], row["eps0_lo_pct"])]
            elif (row := lengths.get(key)) is not None:
                kind, hole = tr("Core, untested") if row["n_tests"] == 0 else tr("Core"), row["hole_id"]
                values = [figure(row["e_mpa"]), "", *(figure(row[name]) for name in ("ucs_mpa", "gsi", "eps0_pct"))]
            item = QTreeWidgetItem([key, kind, weights[number] if number < len(weights) else "–", *values])
            item.setData(0, Qt.ItemDataRole.UserRole, hole)
            self.tests.addTopLevelItem(item)
        items = [self.tests.topLevelItem(row) for row in range(len(names))]
        for column in range(1, self.tests.columnCount()):
            self.tests.setColumnHidden(column, not any(item.text(column) for item in items))


class SectionPage(Page):
    TITLE, HINT = mark("Section"), mark("The long section. Click a test or a chainage, and the map follows.")
    NOTE_LINES, WIDE = 3, True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.chooser = self.add_chooser()
        self.chooser.activated.disconnect()
        self.chooser.activated.connect(self._choose)
        self.key = QCheckBox(tr("Whole key"))
        self.key.toggled.connect(self.refresh)
        self.tools.addWidget(self.key, 0, Qt.AlignmentFlag.AlignRight)
        self._built: tuple[int, list[Section]] = (-1, [])
        self.view.clicked.connect(self._click)

    def shows_test(self) -> bool:
        return self.desk.focus != STATION

    def _sections(self) -> list[Section]:
        if self._built[0] != self.desk.version:
            self._built = self.desk.version, self.desk.data.sections(self.desk.project.transformContext())
        return self._built[1]

    def depends(self) -> Hashable:
        station = _station(self.desk) if self.desk.focus == STATION else None
        names = [(section.name, section.name) for section in self._sections()]
        offer(self.chooser, names, station and station["alignment"])
        self.chooser.setVisible(len(names) > 1)
        return self.chooser.currentData(), self.key.isChecked()

    def draw(self) -> None:
        if not self._sections():
            self.view.say(tr(_NO_STATIONS))
            return
        section, sheet = self._sections()[self.chooser.currentIndex()], self.view.begin(automatic=True)
        draw_sections(sheet, [section], self.desk.data.frame("gaps"))
        sheet.axes[0].set_title("", loc="left")
        # The dock has no room for the names of the strips, and the whole key would take half of it.
        sheet.axes[1].set_ylabel("ε0/εr")
        sheet.axes[2].tick_params(axis="y", labelright=False)
        entries = [*lift_legends(sheet), *_gap_legend(sheet.axes[3:])]
        self.view.present(entries if self.key.isChecked() else [entry for entry in entries if _is_class(entry)])
        keys, tests = list(self.desk.review.rows), section.tests
        places = zip(tests.index, tests["chainage_m"], tests["level_m"])
        self.view.spots = [Spot(keys[row], sheet.axes[0], at, level) for row, at, level in places]

    def follow(self) -> str:
        desk, station = self.desk, _station(self.desk)
        self.view.rules = []
        if desk.focus == STATION and station is not None and not self.view.message:
            self.view.rules = [(axes, station["chainage_m"]) for axes in self.view.figure.axes]
            self.view.ringed = split_ids(station["tests"])
            return _station_notes(desk, station)
        shown = self.chooser.currentData()
        notes = [escape(note) for section in self._sections() if section.name == shown for note in section.notes]
        test = "" if desk.test is None else describe_test(desk.test, desk.data.shown(desk.test))
        return test + paragraphs(dict.fromkeys(notes))

    def _own(self) -> pd.Series:
        stations = self.desk.data.frame("stations")
        return stations.loc[stations["alignment"].fillna("") == self.chooser.currentData(), "chainage_m"].dropna()

    def _choose(self) -> None:
        self.desk.select(STATION, int(self._own().idxmin()))

    def _click(self, point: QPointF) -> None:
        chainage = self.view.to_data(self.view.figure.axes[0], point)[0]
        self.desk.select(STATION, int((self._own() - chainage).abs().idxmin()))
