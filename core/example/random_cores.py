"""Generated cores from random ground: biased, noisy, and missing where the rock is broken."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..tables.schema import X, Y
from ..tunnel.investigation import Investigation
from .random_ground import COVER, DEMAND, DIAMETER, RandomGround

_TOP = COVER + DIAMETER / 2
#: Runs of this many metres, from this far above the axis to this far below it.
_RUN, _CORED = 2.0, 20.0


def drill_cores(truth: RandomGround, holes: int, bias: float, per_run: float = 0.7) -> Investigation:
    """Cores whose ε0·E is ``bias`` times the truth, and wrong besides by a factor that belongs to each hole.

    Half of the ground's variation shows in RQD and the rest in σci. Nine tests in ten are point load tests, with a
    factor to σci that is not the usual one, and broken runs get fewer.
    """
    rng = np.random.default_rng([truth.seed, 3])
    collars = rng.uniform((0, -30), (truth.length, 30), (holes, 2))
    names = np.array([f"C{number}" for number in range(holes)], object)
    depths = np.arange(_TOP - _CORED, _TOP + _CORED, _RUN)
    hole, top = np.repeat(np.arange(holes), len(depths)), np.tile(depths, holes)
    ratio = truth.ratio(np.column_stack([collars[hole], _TOP - top - _RUN / 2]))
    rqd = np.clip(55 + 15 * np.log(ratio / truth.median) + rng.normal(0, 8, len(top)), 0, 100)
    # A straight line in place of Hoek and Diederichs's curve, so that the truth does not share the map's formula.
    share = 0.3 * np.exp(0.029 * (rqd - 55))
    ucs = bias * DEMAND * ratio / share * np.exp(rng.normal(0, 0.2, holes))[hole]
    run = np.repeat(np.arange(len(top)), rng.poisson(per_run * np.minimum(rqd / 50, 1)))
    crushed, factor = rng.random(len(run)) < 0.1, 20 * np.exp(rng.normal(0, 0.2))
    value = ucs[run] * np.exp(rng.normal(0, np.where(crushed, 0.35, 0.7)))
    tests = {
        "test_id": [f"R{number}" for number in range(len(run))],
        "hole_id": names[hole[run]],
        "depth_m": top[run] + rng.uniform(0, _RUN, len(run)),
        "ucs_mpa": np.where(crushed, value, np.nan),
        "is50_mpa": np.where(crushed, np.nan, value / factor),
    }
    logs = {"hole_id": names, "top_m": 0.0, "base_m": _TOP + _CORED, "unit": "Sandstone"}
    return Investigation(
        boreholes=pd.DataFrame({"hole_id": names, "ground_level_m": _TOP, X: collars[:, 0], Y: collars[:, 1]}),
        strata=pd.DataFrame(logs),
        rock_tests=pd.DataFrame(tests),
        core=pd.DataFrame({"hole_id": names[hole], "top_m": top, "base_m": top + _RUN, "rqd_pct": rqd}),
    )
