"""The map's account of its evidence: the tests that it does not use, and what it made of the cores."""

from __future__ import annotations

import numpy as np
import pandas as pd

from ..geology.hoek_brown import mohr_coulomb
from ..i18n import tr
from ..tables.schema import X, Y, Z
from ..tables.tunnel import CORE_VALUES, FIELD, LEFT_OUT, split_ids
from .evidence import REASONS
from .ground import Ground
from .neighbours import Neighbours
from .places import face_kinds
from .samples import Samples


def left_out_table(stations: pd.DataFrame, ground: Ground) -> pd.DataFrame:
    """Each test that was left out and each field test that no station rests on, with the reason."""
    used = {name for text in stations["tests"].dropna().unique() for name in split_ids(text)}
    idle = ground.tests[~ground.samples.core & ~ground.tests["test_id"].isin(used).to_numpy()]
    places = stations[stations["cover_m"] > 0]
    # Seen from a test, the stations are what is searched.
    nothing, points = np.zeros(len(places)), idle[[X, Y, Z]].to_numpy(float)
    names = nothing.astype(int), np.full(len(places), "", object), face_kinds(places)
    search = Neighbours(Samples(places[[X, Y, Z]].to_numpy(float), nothing, nothing, nothing > 0, *names), ground.reach)
    anywhere = np.full(len(idle), "", object)
    near, alike = (search.find(points, anywhere, None, kinds)[:, 0] >= 0 for kinds in (None, face_kinds(idle)))
    idle = idle.assign(reason=np.where(near & ~alike, "other_ground", "out_of_reach"))
    tables = [table.reindex(columns=[*LEFT_OUT.names, X, Y, Z]) for table in (ground.aside, idle) if table is not None]
    table = LEFT_OUT.complete(pd.concat([own for own in tables if len(own)] or tables[:1], ignore_index=True))
    table = table[~table["test_id"].isin(used)]
    return table.assign(
        evidence=table["evidence"].fillna(FIELD), message=[tr(REASONS[code]) for code in table["reason"]]
    )


def core_table(ground: Ground, unit_weight: float) -> pd.DataFrame:
    """Each length of core as the map takes it. c and φ are for a tunnel at its own depth."""
    cores = CORE_VALUES.complete(ground.tests[ground.samples.core])
    stress = unit_weight / 1000 * cores["depth_m"].where(cores["depth_m"] > 0)
    cohesion, friction = mohr_coulomb(
        cores["ucs_mpa"] * np.exp(-ground.bias.strength), cores["gsi"], cores["mi"], stress
    )
    covariance = ground.covariance
    error = ground.samples.noise[ground.samples.core] + covariance.core_scatter**2 + covariance.core_bias**2
    values = {"c_mpa": cohesion, "phi_deg": friction, "eps0_pct": 100 * cores["eps0"], "error_ln": np.sqrt(error)}
    return cores.assign(level_m=cores[Z], **values)[[*CORE_VALUES.names, X, Y, Z]]
