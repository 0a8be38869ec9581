"""The tabs of one borehole: its strata and profiles, and its triaxial and plate tests."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from functools import partial
from html import escape
from typing import Any, Callable

import pandas as pd
from qgis.PyQt.QtWidgets import QCheckBox

from ..core.boreholes.values import match_holes
from ..core.i18n import mark, tr
from ..core.plots import plates, triaxial
from ..core.plots.borehole import Logs
from ..core.plots.wall_strength import draw_wall_strength
from ..core.review import natural
from .curve_wording import describe_in_full
from .desk import HOLE, Desk
from .loading import SiteData
from .page import Page, offer
from .plot_view import Spot
from .wording import figure, paragraphs, table

#: A profile needs about this many pixels to be read.
_PANEL_WIDTH = 85


def _in_hole(data: SiteData, name: str, hole: str | None) -> pd.DataFrame:
    rows = data.frame(name)
    if hole is None:
        return rows[rows["hole_id"].isna()]
    return rows[match_holes(rows["hole_id"], [hole]).notna()] if len(rows) else rows


def _rock_tables(data: SiteData, hole: str | None) -> list[str]:
    """The hole's triaxial and plate results."""
    made = []
    if "triaxial" in data.layers and len(cores := _in_hole(data, "triaxial", hole)):
        headings: tuple[str, ...] = (tr("Triaxial"), "σ3 (MPa)", tr("Peak q"), tr("Residual q"), "E (MPa)", "α (°)")
        names: tuple[str, ...] = ("sigma3_mpa", "q_peak_mpa", "q_res_mpa", "e_mpa", "joint_deg")
        made.append(table(headings, _cells(cores, names)))
    if "plate_tests" in data.layers and len(loads := _in_hole(data, "plate_tests", hole)):
        scaled = data.frame("structure_moduli").drop_duplicates("test_id").set_index("test_id")["e_structure_mpa"]
        headings = (tr("Plate"), "D (MPa)", "Et", "Es", tr("At the structure"))
        names = ("e_deform_mpa", "e_tangent_mpa", "e_secant_mpa", "scaled")
        made.append(table(headings, _cells(loads.assign(scaled=loads["test_id"].map(scaled)), names)))
    return made


def _cells(rows: pd.DataFrame, names: tuple[str, ...]) -> Iterator[list[str]]:
    for row in rows.to_dict("records"):
        place = row["test_id"] or "" if pd.isna(row["depth_m"]) else f"{row['depth_m']:g} m"
        yield [place, *(figure(row[name]) for name in names)]


class _HolePage(Page):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.holes = self.add_chooser()
        self.holes.activated.disconnect()
        self.holes.activated.connect(lambda: desk.select(HOLE, self.holes.currentData() or None))

    def offer_holes(self, names: list[str | None]) -> None:
        every = sorted({*names, self.desk.hole}, key=natural)
        offer(self.holes, [(name or tr("No borehole given"), name or "") for name in every], self.desk.hole or "")


class BoreholePage(_HolePage):
    TITLE, HINT = mark("Borehole"), mark("The strata and the depth profiles. Click a test to select it.")

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.by_level = QCheckBox(tr("Elevation"))
        self.by_level.toggled.connect(self.refresh)
        self.tools.addWidget(self.by_level)
        #: The desk's version, and its data as it was then.
        self._logs: tuple[int, Logs] | None = None

    def shows_test(self) -> bool:
        return self.desk.test in self.desk.review.in_hole(self.desk.hole)

    def depends(self) -> Hashable:
        tested = [row["hole_id"] for row in self.desk.review.rows.values()]
        tested += list(self.desk.data.frame("core_values")["hole_id"].dropna().unique())
        self.offer_holes([*tested, *self.desk.data.frame("boreholes")["hole_id"].dropna()])
        return self.desk.hole, self.by_level.isChecked()

    def draw(self) -> None:
        data, hole = self.desk.data, self.desk.hole
        if hole is None:
            self.view.say(tr("Choose a borehole above, or click one on the map."))
            return
        if self._logs is None or self._logs[0] != self.desk.version:
            results = data.review.results()
            keyed = results.assign(test_id=results.index)
            self._logs = (
                self.desk.version,
                Logs(keyed, data.frame("strata"), data.frame("boreholes"), data.frame("core_values")),
            )
        room = max(self.view.width() // _PANEL_WIDTH - 1 - ("strata" in data.layers), 3)
        sheet = self.view.again()
        places = self._logs[1].draw(sheet, hole, room, self.by_level.isChecked())
        self.view.present()
        self.view.spots = [Spot(key, sheet.axes[0], None, y) for key, y in places.items() if key in data.review.rows]

    def follow(self) -> str:
        desk = self.desk
        key = desk.test if self.shows_test() else None
        test = describe_in_full(key, desk.data.shown(key), desk.review.loops_of(key)) if key else ""
        rock = "".join(_rock_tables(desk.data, desk.hole)) if desk.hole else ""
        return rock + test if desk.focus == HOLE else test + rock


class RockPage(_HolePage):
    TITLE, HINT = mark("Rock"), mark("The borehole's triaxial and plate load tests, and the strength of its units.")
    NOTE_LINES, WIDE = 6, True

    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self.chooser = self.add_chooser()
        self.tools.setStretchFactor(self.chooser, 2)
        self._drawings: dict[str, Callable[[Any], None]] = {}

    def shows_test(self) -> bool:
        return False

    def depends(self) -> Hashable:
        data = self.desk.data
        self.offer_holes([*data.frame("triaxial")["hole_id"], *data.frame("plate_tests")["hole_id"]])
        self._drawings = dict(self._list_drawings())
        offer(self.chooser, [(title, title) for title in self._drawings])
        return self.desk.hole, self.chooser.currentData()

    def _list_drawings(self) -> Iterator[tuple[str, Callable[[Any], None]]]:
        data = self.desk.data
        cores, loads = (_in_hole(data, name, self.desk.hole) for name in ("triaxial", "plate_tests"))
        if len(cores) and "triaxial_readings" in data.layers:
            readings = data.frame("triaxial_readings")
            yield tr("Triaxial curves"), partial(_draw_cores, cores, readings)
        kinds = (
            (tr("Mohr circles: {unit}"), triaxial.draw_mohr),
            (tr("Strength envelopes: {unit}"), triaxial.draw_envelopes),
            (tr("Strength against joint angle: {unit}"), triaxial.draw_joint_angle),
            (tr("Volume at failure: {unit}"), triaxial.draw_volume),
        )
        for unit in dict.fromkeys(cores["unit"].fillna("")):
            tests, laws = (rows[rows["unit"].fillna("") == unit] for rows in map(data.frame, ("triaxial", "envelope")))
            for title, draw in kinds if len(laws) else ():
                yield title.format(unit=unit or tr("No unit")), partial(_one, draw, tests, laws)
        for test in loads.to_dict("records"):
            title = tr("Plate test {test}").format(test=test["test_id"])
            yield title, partial(_one, plates.draw_plate_test, test, data.frame("plate_readings"))
        if len(loads) and "structure_moduli" in data.layers:
            moduli = data.frame("structure_moduli")
            yield tr("Modulus at the structure's width"), partial(_one, plates.draw_structure_moduli, moduli)
        walls = data.frame("rock_mass")
        for name, own in walls.groupby(walls["alignment"].fillna("")):
            for title, place in (
                (tr("Strength at the crown {name}"), "crown"),
                (tr("Strength at the wall {name}"), "wall"),
            ):
                yield title.format(name=f"({name})" if name else ""), partial(_one, draw_wall_strength, own, place)

    def draw(self) -> None:
        if self._drawings:
            self._drawings[self.chooser.currentData()](self.view.begin(automatic=True))
            self.view.present()
        elif not {"triaxial", "plate_tests"} & set(self.desk.data.layers):
            self.view.say(tr("Triaxial and plate load tests show here once the project has their layers."))
        elif _rock_tables(self.desk.data, self.desk.hole):
            self.view.say(tr("Add the triaxial readings or the strength envelopes to the project to see plots."))
        else:
            self.view.say(tr("This borehole has no triaxial or plate load test. Choose another above."))

    def follow(self) -> str:
        none = paragraphs([escape(tr("This borehole has no triaxial or plate load test. Choose another above."))])
        return "".join(_rock_tables(self.desk.data, self.desk.hole)) or (none if self._drawings else "")


def _one(draw: Callable[..., None], first: Any, *rest: Any) -> None:
    """Call ``draw`` on new axes of the figure, which is the last argument."""
    draw(rest[-1].add_subplot(), first, *rest[:-1])


def _draw_cores(tests: pd.DataFrame, readings: pd.DataFrame, sheet: Any) -> None:
    stress, volume = sheet.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
    triaxial.draw_triaxial_curves(stress, volume, tests, readings)
