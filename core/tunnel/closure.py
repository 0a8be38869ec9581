"""How far the tunnel closes at each station, with its interval, and what holds it."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..i18n import tr
from ..progress import Progress, silent
from ..status import has_flag
from ..tables.closure import CURVE_SHARES, NO_SUPPORT, SAFETY_FACTOR, STRAIN_LIMIT
from ..tables.tunnel import STATION_FLAGS, STATIONS, UNKNOWN
from .convergence import GroundCurve
from .ground import Ground
from .strain import SQUEEZING_LIMITS
from .strength_draws import Strengths
from .support import Support, choose_support

#: Ground that would close by this share does not stand, whatever the formula's last digit.
_FALLEN = 0.25
#: The low end, the median and the high end.
_QUANTILES = (0.05, 0.5, 0.95)
#: Stations worked out at once, which caps the memory.
_CHUNK = 2000


@dataclass(frozen=True)
class Lining:
    """An even support ``pressure`` in MPa, the closure allowed as a fraction, and the supports to choose from."""

    pressure: float = 0.0
    limit: float = STRAIN_LIMIT / 100
    supports: Sequence[Support] = ()
    safety: float = SAFETY_FACTOR


def with_closure(
    stations: pd.DataFrame,
    ground: Ground,
    lining: Lining,
    table: pd.DataFrame | None = None,
    progress: Progress = silent,
) -> pd.DataFrame:
    """The stations with the fields and flags of closure. The stress all round is the larger of pv and ph.

    Disturbed tests count: in weak ground under high stress most tests look disturbed, and their low E errs safely.
    """
    strengths = Strengths(ground.with_disturbed or ground, table)
    # Where the tests do not speak for the face, neither does their strength.
    unfit = (stations["class"] == UNKNOWN) & (has_flag(stations, "weaker_rock") | has_flag(stations, "weaker_left_out"))
    stress = (stations["pv_mpa"] * stations["lateral_k"].clip(lower=1)).mask(unfit).to_numpy(float)
    parts = []
    for start in range(0, len(stations), _CHUNK):
        progress(start / len(stations))
        own = stations.iloc[start : start + _CHUNK]
        draws = strengths.at(own, stress[start : start + _CHUNK])
        rows = np.isfinite(draws.cohesion[:, 0] + draws.modulus[:, 0])
        if rows.any():
            state = own["poisson"].to_numpy()[rows, None], stress[start : start + _CHUNK][rows, None]
            curve = GroundCurve(draws.modulus[rows], *state, draws.cohesion[rows], draws.friction[rows])
            columns = _columns(curve, lining, float(own["diameter_m"].iloc[0]) / 2)
            parts.append(pd.DataFrame({**columns, "strength_from": draws.source[rows]}, own.index[rows]))
    if not parts:
        return stations
    found = pd.concat(parts).reindex(stations.index)
    raised = {
        "cannot_stand": found.pop("fallen").eq(True),
        "no_support": found.reindex(columns=["support_class"])["support_class"] == NO_SUPPORT,
    }
    stations = stations.assign(**found)
    for code, rows in raised.items():
        for column, separator, text in (("flags", ",", code), ("message", " ", tr(STATION_FLAGS[code]))):
            stations.loc[rows, column] = [separator.join(filter(None, (own, text))) for own in stations[column][rows]]
    return STATIONS.complete(stations)


def _columns(curve: GroundCurve, lining: Lining, radius: float) -> dict[str, np.ndarray]:
    unsupported, (low, middle, high) = curve.closure(), _per_cent(curve.closure(lining.pressure))
    _, needed, most = np.quantile(curve.pressure_for(lining.limit), _QUANTILES, axis=1)
    band = np.array([_per_cent(curve.closure(share * curve.stress)) for share in CURVE_SHARES])
    return {
        "conv_pct": middle,
        "conv_lo_pct": low,
        "conv_hi_pct": high,
        "p_squeeze": (unsupported > SQUEEZING_LIMITS[0]).mean(axis=1),
        "support_mpa": needed,
        "support_hi_mpa": most,
        "pi_mpa": np.full(len(middle), lining.pressure),
        "ground_curve": np.array([_as_json(own) for own in band.transpose(2, 1, 0).tolist()], object),
        "fallen": np.median(unsupported, axis=1) >= _FALLEN,
        **choose_support(curve, lining.supports, radius, lining.limit, lining.safety),
    }


def _per_cent(closure: np.ndarray) -> np.ndarray:
    """The ``_QUANTILES`` of each row. A tunnel that would close altogether has no number."""
    found = np.quantile(np.minimum(closure, 2), _QUANTILES, axis=1)
    return np.where(found < 1, 100 * found, np.nan)


def _as_json(rows: list[list[float]]) -> str:
    return json.dumps(
        [[float(f"{cell:.3g}") if cell == cell else None for cell in row] for row in rows], separators=(",", ":")
    )


def stored_curve(station: dict) -> tuple[np.ndarray, np.ndarray] | None:
    """A station's support pressures, and rows of its low, median and high closure in per cent; None if it has none."""
    try:
        band = np.array(json.loads(station["ground_curve"]), float).reshape(len(_QUANTILES), len(CURVE_SHARES))
    except (KeyError, TypeError, ValueError):
        return None
    return np.array(CURVE_SHARES) * station["pv_mpa"] * max(station["lateral_k"], 1), band
