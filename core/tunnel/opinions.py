"""Second opinions on each station, where c and φ are known."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd

from ..geology.hoek_brown import mohr_coulomb
from ..progress import Progress, silent
from ..tables.schema import X, Y, Z
from .convergence import mass_strength
from .evidence import unit_keys
from .ground import Ground
from .kriging import krige
from .strain import plastic_zone, squeezing_class, squeezing_strain
from .strength_draws import has_strength


def second_opinions(
    stations: pd.DataFrame, ground: Ground, strength: pd.DataFrame | None = None, progress: Progress = silent
) -> dict[str, np.ndarray]:
    """Columns of the stations table. c and φ are kriged from the tests in reach that have both.

    Where there is none, they come from the cores in reach, and else are those of the station's unit in
    ``strength``, or of a row there without a unit.
    """
    stress = stations["pv_mpa"].to_numpy(float)
    points = np.where(stress[:, None] > 0, stations[[X, Y, Z]].to_numpy(float), np.nan)
    rows = np.flatnonzero(has_strength(ground.tests))
    samples = replace(ground.samples.take(rows), bound=np.zeros(len(rows), bool))
    places = points, ground.keys(stations["unit"]), None, progress, ground.places(stations)
    found = krige(samples, ground.covariance, ground.reach, *places)
    pair = np.column_stack([found.average(ground.tests[name].to_numpy(float)[rows]) for name in ("c_mpa", "phi_deg")])
    if ground.samples.core.any():
        cores = ground.tests[ground.samples.core]
        near = krige(ground.samples.take(ground.samples.core), ground.covariance, ground.reach, *places)
        ucs = np.exp(near.average(np.log(cores["ucs_mpa"].to_numpy(float))) - ground.bias.strength)
        gsi, mi = (near.average(cores[name].to_numpy(float)) for name in ("gsi", "mi"))
        pair = np.where(np.isnan(pair), np.column_stack(mohr_coulomb(ucs, gsi, mi, stress)), pair)
    if strength is not None:
        known = strength[has_strength(strength)][::-1]
        by_unit = dict(zip(unit_keys(known["unit"]), known[["c_mpa", "phi_deg"]].to_numpy(float)))
        units = unit_keys(stations["unit"])
        # Ground that is neither tested nor named has no claim on the table.
        described = (units != "") | stations["e_mpa"].notna().to_numpy()
        for row in np.flatnonzero((stress > 0) & np.isnan(pair[:, 0]) & described):
            pair[row] = by_unit.get(units[row], by_unit.get("", np.nan))
    cohesion, friction = pair.T
    competence = mass_strength(cohesion, friction) / stress
    squeeze = squeezing_strain(competence)
    poisson = stations["poisson"].to_numpy(float)
    radius, strain = plastic_zone(stations["e_mpa"].to_numpy(float), poisson, stress, cohesion, friction)
    return {
        "c_mpa": cohesion,
        "phi_deg": friction,
        "competence": competence,
        "squeezing": squeezing_class(squeeze),
        "squeeze_pct": 100 * squeeze,
        "plastic_radius_m": radius * stations["diameter_m"].to_numpy(float) / 2,
        "plastic_strain_pct": 100 * strain,
    }
