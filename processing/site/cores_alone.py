"""The main job's step that gives the cores their values where no tunnel's map does. It is not in the toolbox."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.i18n import mark
from ...core.tables.site import BOREHOLES
from ..algorithms.tunnel_stability import TunnelStability
from ..framework.base import Algorithm
from ..framework.parameters import Parameter
from ..inputs.route_parameters import route_parameters, screening_parameters

if TYPE_CHECKING:
    from ..framework.run import Run


class CoresAlone(Algorithm):
    ID, GROUP, TITLE, HELP = "cores_alone", "site", mark("Rock mass from cores"), ""
    OUTPUTS = tuple(output for output in TunnelStability.OUTPUTS if output.name == "CORE_VALUES")

    def inputs(self) -> list[Parameter]:
        route = {parameter.name() for parameter in route_parameters()}
        return [parameter for parameter in screening_parameters() if parameter.name() not in route]

    def execute(self, run: Run) -> None:
        from ...core.tunnel.site_cores import NO_ROUTE, site_cores
        from ..inputs.investigation_reading import read_investigation
        from ..inputs.route_reading import Placed, read_options
        from ..layers.grids import Grid

        grid = Grid.around(run, run.read("BOREHOLES", BOREHOLES))
        placed = Placed(NO_ROUTE, grid.crs, grid.layer_crs, run)
        placed.write("CORE_VALUES", site_cores(*read_investigation(placed), read_options(run), run, run.progress))
