"""The reaches to watch during excavation."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark, tr
from ...core.tables.section import DOUBT, REACHES
from ..framework import parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.hole_parameters import stations_parameters
from ..styles.section import style_reaches

if TYPE_CHECKING:
    from ..framework.run import Run


class WatchReaches(Algorithm):
    ID, GROUP = "watch_reaches", "tunnel"
    TITLE = mark("List the reaches to watch")
    HELP = mark(
        "Ranks the reaches that need attention during excavation: critical, caution, squeezing, stable but in doubt, "
        "unknown, and under low cover. Each has its lowest ratio, the tests that it rests on, the elastic crown "
        "settlement to expect, and the settlement at which the ground reaches its critical strain."
    )
    OUTPUTS = (Output("REACHES", REACHES, mark("One line for each reach, most pressing first."), style_reaches),)

    def inputs(self) -> list[parameters.Parameter]:
        doubt_help = tr("A stable station is listed if its chance of being critical is at least this.")
        return [
            *stations_parameters(),
            parameters.number("DOUBT", tr("Chance that counts as doubt"), doubt_help, DOUBT, 0.001, 1),
        ]

    def execute(self, run: Run) -> None:
        from ...core.tunnel.reaches import watch_reaches
        from ..inputs.hole_reading import read_stations

        stations = read_stations(run)
        reaches = watch_reaches(stations.frame, run.number("DOUBT"), run.optional_number("DIAMETER"), run.progress)
        text = tr("{count} reach(es) to watch, {length:.0f} m in all.")
        run.info(text.format(count=len(reaches), length=reaches["length_m"].sum()))
        run.write("REACHES", reaches, stations.crs)
