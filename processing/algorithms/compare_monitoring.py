"""Measured crown settlements against the screening."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from qgis.core import QgsField
from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...core.errors import InputError
from ...core.i18n import mark, tr
from ...core.tables.tunnel import CRITICAL, EXPECTED_LABELS, MONITORING, SETTLEMENTS, STATIONS
from ..framework import compat
from ..framework.base import Algorithm
from ..framework.output import Output
from ..framework.parameters import Parameter, advanced, boolean, field, figure_output, number, source
from ..inputs.sakurai import levels_parameter, read_levels
from ..styles.tunnel import style_monitoring

if TYPE_CHECKING:
    import pandas as pd

    from ..framework.run import Run

_FIELDS = {"chainage_m": "CHAINAGE_FIELD", "date": "DATE_FIELD", "settlement_mm": "SETTLEMENT_FIELD"}


class CompareMonitoring(Algorithm):
    ID, GROUP, TITLE = "compare_monitoring", "tunnel", mark("Compare crown settlements")
    HELP = mark(
        "Turns measured crown settlements into strain (settlement over tunnel radius) and compares it with the "
        "predicted strain εr at the crown, the local critical strain ε0 and Sakurai's three warning levels. Every "
        "reading gets a row, with its rate; the map shows the last one at each chainage.\n"
        "Where the stations have a support, the strain to expect is the closure that is left once it is placed; under "
        "a support pressure, the whole closure. The field compared_with says which.\n"
        "Movement before the first survey is not in the readings, so they understate the whole strain. The default "
        "coefficients of Sakurai's levels are recalled, not checked against his paper: set your project's own."
    )
    OUTPUTS = (Output("OUTPUT", MONITORING, mark("Each reading, placed on the tunnel."), style_monitoring),)

    def inputs(self) -> list[Parameter]:
        table_help = tr("Fields chainage_m, settlement_mm and date (year first), and alignment if there are several.")
        size_help = tr("Replaces the diameter that the stations carry.")
        sign_help = tr("Tick this if the survey writes downward movement with a minus sign.")
        field_help = tr("By default the field called {name}.")
        labels = tr("Chainage field (m)"), tr("Date field"), tr("Settlement field (mm)")
        fields = [
            field(parameter, label, field_help.format(name=name), "SETTLEMENTS", optional=True)
            for (name, parameter), label in zip(_FIELDS.items(), labels)
        ]
        return [
            source("STATIONS", tr("Stations"), tr("The stations from Tunnel stability."), compat.POINTS),
            source("SETTLEMENTS", tr("Crown settlements"), table_help),
            boolean("NEGATIVE_DOWN", tr("Settlements are negative"), sign_help),
            *advanced(
                *fields,
                number("DIAMETER", tr("Tunnel diameter (m)"), size_help, None, 0.1, 100, True),
                levels_parameter(),
            ),
            figure_output("FIGURE", tr("Figure"), tr("Strain along the tunnel, in time and on Sakurai's chart.")),
        ]

    def execute(self, run: Run) -> None:
        from ...core.plots.monitoring import monitoring_figure
        from ...core.tunnel.monitoring import compare_settlements

        coefficients = read_levels(run)
        layer = run.read("STATIONS", STATIONS, ["chainage_m"])
        stations = layer.frame.assign(diameter_m=run.optional_number("DIAMETER") or layer.frame["diameter_m"])
        if not (stations["diameter_m"] > 0).any():
            raise InputError(
                tr("The layer '{layer}' has no station with a diameter. Give one.").format(layer=layer.name)
            )
        readings, extra = _read_settlements(run)

        compared = compare_settlements(readings, stations, coefficients)

        _summarise(run, compared)
        run.write("OUTPUT", compared, layer.crs, extra)
        run.write_figure("FIGURE", lambda: monitoring_figure(compared, stations, coefficients))


def _read_settlements(run: Run) -> tuple[pd.DataFrame, Sequence[QgsField]]:
    """The readings, with settlement positive downwards and dates as text, and the user's own fields."""
    from ...core.formats.ids import id_text
    from ..layers.reading import match_fields

    rename = {name: run.text(parameter) for name, parameter in _FIELDS.items()}
    date_field = {"date": rename.pop("date")}
    # Read as one of the user's own fields, a date keeps its type.
    undated = replace(SETTLEMENTS, fields=tuple(each for each in SETTLEMENTS.fields if each.name != "date"))
    layer = run.read("SETTLEMENTS", undated, ["chainage_m", "settlement_mm"], rename)
    names = [each.name() for each in layer.extra]
    index = match_fields(names, SETTLEMENTS, date_field).get("date")
    if index is None and date_field["date"]:
        text = tr("The layer '{layer}' has no field {fields}. Add or rename the field, or choose another layer.")
        raise InputError(text.format(layer=layer.name, fields=date_field["date"]))
    cells = [None] * len(layer.frame) if index is None else layer.frame[names[index]]
    dates = [cell.toString(Qt.DateFormat.ISODate) if isinstance(cell, (QDate, QDateTime)) else cell for cell in cells]
    settlement = layer.frame["settlement_mm"] * (-1 if run.flag("NEGATIVE_DOWN") else 1)
    frame = layer.frame.assign(date=[id_text(date) for date in dates], settlement_mm=settlement)
    return SETTLEMENTS.complete(frame), layer.extra


def _summarise(run: Run, compared: pd.DataFrame) -> None:
    latest = compared[compared["latest"].astype(bool)]
    text = tr(
        "{count} reading(s) at {sections} chainage(s). At the last reading, {predicted} exceed the predicted strain, "
        "{critical} the critical strain and {warned} Sakurai's level I."
    )
    over = {
        "predicted": (latest["over_expected"] > 1).sum(),
        "critical": (latest["class"] == CRITICAL).sum(),
        "warned": (latest["warning_level"] > 0).sum(),
    }
    run.info(text.format(count=len(compared), sections=len(latest), **over))
    for kind, count in latest["compared_with"].value_counts().items():
        text = tr("{count} chainage(s) are compared with: {what}")
        run.info(text.format(count=count, what=tr(EXPECTED_LABELS[kind])))
    for message, rows in compared.groupby("message"):
        text = tr("{count} reading(s), the first in row {row}: {message}")
        run.warn(text.format(count=len(rows), row=rows.index[0] + 1, message=message))
