"""The cores' values at a site that has no tunnel, as its map would take them."""

from __future__ import annotations

import pandas as pd

from ..boreholes.holes import with_points
from ..levels import level_of
from ..progress import Log, Progress, silent
from ..tables.results import RESULTS
from ..tables.schema import Z
from .accounts import core_table
from .investigation import Investigation, Survey
from .route import Route
from .screening import Options, model_ground

#: No line, no terrain and no units. Its diameter is never used.
NO_ROUTE = Route((), 1.0)


def site_cores(
    results: pd.DataFrame, given: Investigation, options: Options, log: Log, progress: Progress = silent
) -> pd.DataFrame:
    """The table ``core_values``. All coordinates are true metres."""
    tests = with_points(RESULTS.complete(results))
    # Only a route's ground could confirm that a Z of 0 is a level.
    tests = tests[(tests[Z] != 0) | level_of(tests).notna()]
    survey = Survey.of(given, tests, options.reach, open_water=options.water_level)
    return core_table(model_ground(NO_ROUTE, tests, options, log, progress, survey), options.unit_weight)
