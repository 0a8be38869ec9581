"""All that the holes found, as the map needs it: the geology, and each test and length of core in its own ground."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from ..boreholes.holes import gather_holes
from ..geology.core_lengths import CoreLengths, core_lengths
from ..geology.kinds import describe_strata
from ..geology.model import Geology
from ..levels import Terrain
from ..status import as_codes
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import X, Y, Z
from ..tables.site import BOREHOLES, ROCK, SOIL, STRATA
from .evidence import Reach


@dataclass(frozen=True, eq=False)
class Investigation:
    """The tables of these names, beside the results. Any may be empty. Coordinates are true metres."""

    boreholes: pd.DataFrame = field(default_factory=BOREHOLES.frame)
    strata: pd.DataFrame = field(default_factory=STRATA.frame)
    rock_tests: pd.DataFrame = field(default_factory=ROCK_TESTS.frame)
    core: pd.DataFrame = field(default_factory=CORE.frame)
    water: pd.DataFrame = field(default_factory=WATER.frame)


@dataclass(frozen=True, eq=False)
class Survey:
    """What follows from ``Investigation``. ``holes`` come from ``gather_holes``; without tests, no ``cores``."""

    holes: pd.DataFrame
    geology: Geology
    logs: bool
    cores: CoreLengths | None

    @classmethod
    def of(
        cls,
        given: Investigation,
        results: pd.DataFrame,
        reach: Reach,
        terrain: Terrain | None = None,
        open_water: float | None = None,
    ) -> Survey:
        """Unless the level of any ``open_water`` is given, a collar below the datum is taken to be under the sea."""
        shared = ["hole_id", "depth_m", "vertical_m", "level_m", X, Y, Z]
        tests = [table.reindex(columns=shared) for table in (results, given.rock_tests) if len(table)]
        holes = gather_holes(given.boreholes, pd.concat(tests or [results]), given.strata, terrain)
        geology = Geology.from_logs(
            holes, given.strata, given.water, reach.distance, 0.0 if open_water is None else None
        )
        cores = None
        if len(given.rock_tests):
            cores = core_lengths(given.rock_tests, given.core, holes, geology, reach.scaled(np.ones(3)), reach.distance)
        return cls(holes, geology, len(given.strata) > 0, cores)

    def with_ground(self, tests: pd.DataFrame) -> pd.DataFrame:
        """Field tests with their ``ground`` and ``material``: as the user says, or their log, their unit's name, or
        the logs around them."""
        logged = self.geology.logged(tests["hole_id"], tests["depth_m"]).set_axis(tests.index)
        named = describe_strata(STRATA.complete(tests[["unit"]]))
        around = self.geology.at(tests[[X, Y, Z]].to_numpy(float)).set_axis(tests.index)
        sure = around["ground"].where(~around["guess"].astype(bool))
        kind = as_codes(tests["ground"], (SOIL, ROCK)).fillna(logged["ground"]).fillna(named["ground"]).fillna(sure)
        return tests.assign(ground=kind, material=logged["material"].fillna(named["material"]))
