"""What the dock says when it has nothing to show, and what it cannot do with the layers that it has."""

from __future__ import annotations

from collections.abc import Iterator
from html import escape

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QPushButton, QVBoxLayout, QWidget

from ..core.i18n import tr, translation_note
from .desk import Desk
from .pick_store import why_fragile, why_locked
from .sites import TABLES


def standing_notices(desk: Desk) -> Iterator[str]:
    site, layer, data = desk.site, desk.tests_layer(), desk.data
    if site is None:
        return
    if layer is not None and (problem := why_locked(layer) or why_fragile(layer)):
        yield problem
    if site.unsure:
        text = tr("Several layers could be this site's {tables}. Check the choice with the button beside the site.")
        yield text.format(tables=", ".join(tr(TABLES[table].title) for table in site.unsure))
    if data.tests_table == "results":
        yield tr("There is no layer of tests, so picks are stored with the results. Interpret those to use them.")
    elif "tests" in data.layers and "results" not in data.layers:
        yield tr("There are no stored results, so these values rest on the default assumptions.")
    elif site.package is None and desk.review.stale():
        yield tr("To bring your changes to the map, run the algorithms again, or let Refresh gather the layers.")
    yield from [note for read in data.layers.values() for note in read.notes][:1]


class Welcome(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = QLabel(wordWrap=True, textFormat=Qt.TextFormat.RichText)
        self.example, self.new_site = QPushButton(tr("Open the example site")), QPushButton(tr("New site…"))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(32, 16, 32, 16)
        layout.addStretch(2)
        layout.addWidget(self.text)
        layout.addSpacing(8)
        for button in (self.new_site, self.example):
            layout.addWidget(button, 0, Qt.AlignmentFlag.AlignLeft)
        layout.addStretch(3)

    def reading(self, site: str | None) -> None:
        """Say which site is being read or, without one, how to get one."""
        self.new_site.setVisible(site is None)
        self.example.setVisible(site is None)
        if site is not None:
            self.text.setText(f"<h3>{escape(tr('Reading {site}').format(site=site))}…</h3>")
            return
        steps = (
            tr("Make a new site from the contractor's folder or files. You can also drop them here."),
            tr("Check each test on its curve here. Drag a pick where you disagree, then accept or reject the test."),
            tr("Add the tunnel if there is one, and write the report."),
        )
        items = "".join(f'<li style="margin-bottom: 6px">{escape(step)}</li>' for step in steps)
        self.text.setText(
            f"<h3>{escape(tr('This project has no tests yet'))}</h3><ol>{items}</ol>{escape(translation_note())}"
        )
