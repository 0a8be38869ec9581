"""Kohmura's screening along a route: the ratio ε0/εr at each station, its class, and the doubt about it."""

from __future__ import annotations

import json
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..defaults import LATERAL_RATIO, POISSON, UNIT_WEIGHT, Z90
from ..i18n import tr
from ..progress import Progress, portion, silent
from ..tables.schema import X, Y, Z
from ..tables.tunnel import CRITICAL_BELOW, NO_COVER, STABLE, STATION_FLAGS, STATIONS, UNKNOWN, join_ids
from .ground import Ground
from .kriging import Estimate
from .opinions import second_opinions
from .strain import classify, crown_strain, wall_strain

#: A test with no weight of its own is still listed if it moves the estimate this much through a bound.
_NOTABLE_INFLUENCE = 0.01
#: An estimate this far above the strongest test, in its logarithm, is worth a flag.
_NOTABLE_EXCESS = 0.05
_SEVERITY = {"critical": 2, "caution": 1}


@dataclass(frozen=True)
class Loading:
    """Unit weight in kN/m³, the ratio K of horizontal to vertical stress, and Poisson's ratio."""

    unit_weight: float = UNIT_WEIGHT
    lateral_ratio: float = LATERAL_RATIO
    poisson: float = POISSON

    def vertical(self, cover: np.ndarray) -> np.ndarray:
        """pv = γH in MPa; NaN where there is no cover."""
        return np.where(cover > 0, self.unit_weight / 1000 * cover, np.nan)

    def demands(self, cover: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """εr E at the crown and at the wall, in MPa: the strength ε0 E at which the ratio there is 1."""
        vertical = self.vertical(cover)
        state = (1.0, self.poisson, vertical, self.lateral_ratio * vertical)
        return crown_strain(*state), wall_strain(*state)


def screen(
    stations: pd.DataFrame,
    ground: Ground,
    loading: Loading,
    strength: pd.DataFrame | None = None,
    progress: Progress = silent,
) -> pd.DataFrame:
    """The stations table, from ``Route.stations``. ``strength`` gives ``c_mpa`` and ``phi_deg`` by ``unit``."""
    cover = stations["cover_m"].to_numpy(float)
    points = np.where(cover[:, None] > 0, stations[[X, Y, Z]].to_numpy(float), np.nan)
    found = ground.estimate(points, stations["unit"], portion(progress, 0, 0.7))
    crown, wall = loading.demands(cover)
    frame = stations.assign(
        pv_mpa=loading.vertical(cover),
        lateral_k=loading.lateral_ratio,
        poisson=loading.poisson,
        unit_weight=loading.unit_weight,
        **_ratios(found, crown, wall),
        **_sources(found, ground, points),
    )
    frame.loc[cover <= 0, "class"] = NO_COVER
    flags = _flags(frame, found, ground, np.maximum(crown, wall))
    raised = [[code for code, on in zip(flags, row) if on] for row in np.column_stack(list(flags.values())).tolist()]
    meanings = {code: tr(text) for code, text in STATION_FLAGS.items()}
    frame["flags"] = [",".join(codes) or None for codes in raised]
    frame["message"] = [" ".join(meanings[code] for code in codes) or None for codes in raised]
    if not ground.by_unit:
        frame["unit"] = np.append(ground.tests["unit"].to_numpy(object), np.array(None))[found.neighbours[:, 0]]
    return STATIONS.complete(frame.assign(**second_opinions(frame, ground, strength, portion(progress, 0.7, 1))))


def unproven(found: Estimate, demand: np.ndarray) -> np.ndarray:
    """Where the estimate is stable only through the model's guess of how far the bounds are exceeded.

    A bound proves nothing above its face value. On generated ground, about half of these stations are not stable.
    """
    guessed, shown = (classify(np.exp(value) / demand) == STABLE for value in (found.log_strength, found.shown))
    return ~found.bounds_only & guessed & ~shown


def _ratios(found: Estimate, crown: np.ndarray, wall: np.ndarray) -> dict[str, np.ndarray]:
    """Where the bounds alone speak there is no ratio and no upper end: only ``ratio_min``, which may prove stable.

    An unproven station has no ratio either, but keeps its interval and its chance of being critical.
    """
    modulus, demand, spread = np.exp(found.log_modulus), np.maximum(crown, wall), np.sqrt(found.variance)
    no_value = found.bounds_only | unproven(found, demand)
    strength = np.where(no_value, np.nan, np.exp(found.log_strength))
    least = np.where(no_value, np.exp(found.floor), np.nan)
    ratio, log_ratio = strength / demand, found.log_strength - np.log(demand)
    classes = np.where(classify(least / demand) == STABLE, STABLE, classify(ratio))
    silent_bounds = found.bounds_only & (classes == UNKNOWN)
    return {
        "class": classes,
        "ratio": ratio,
        "ratio_lo": np.exp(log_ratio - Z90 * spread),
        "ratio_hi": np.where(found.bounds_only, np.nan, np.exp(log_ratio + Z90 * spread)),
        "ratio_min": least / demand,
        # Under a high lateral stress the crown moves outwards, and has no ratio.
        "ratio_crown": strength / np.where(crown > 0, crown, np.nan),
        "p_critical": np.where(silent_bounds, np.nan, ndtr((np.log(CRITICAL_BELOW) - log_ratio) / spread)),
        "e_mpa": modulus,
        "eps0_pct": 100 * strength / modulus,
        "eps0_lo_pct": 100 * least / modulus,
        "epsr_pct": 100 * demand / modulus,
        "epsr_crown_pct": 100 * crown / modulus,
        "epsr_wall_pct": 100 * wall / modulus,
        "bound_share": found.bound_share,
    }


def _counts(found: Estimate) -> np.ndarray:
    """Which of its neighbours each station rests on."""
    return (found.weights > 0) | (found.influence >= _NOTABLE_INFLUENCE)


def _sources(found: Estimate, ground: Ground, points: np.ndarray) -> dict[str, object]:
    counts = _counts(found)
    order = np.argsort(np.where(counts, -found.weights, 1), axis=1, kind="stable")
    names = np.append(ground.tests["test_id"].to_numpy(object), "")[np.take_along_axis(found.neighbours, order, axis=1)]
    weights, sizes = np.take_along_axis(found.weights, order, axis=1).round(3), counts.sum(axis=1)
    nearest = np.vstack([ground.samples.points, np.full(3, np.nan)])[found.neighbours[:, 0]]
    return {
        "n_tests": sizes,
        "tests": [join_ids(row[:size]) if size else None for row, size in zip(names, sizes)],
        "weights": [json.dumps(row[:size].tolist()) if size else None for row, size in zip(weights, sizes)],
        "nearest_m": np.linalg.norm(nearest - points, axis=1),
    }


def _flags(frame: pd.DataFrame, found: Estimate, ground: Ground, demand: np.ndarray) -> dict[str, np.ndarray]:
    cover, counts, samples = frame["cover_m"].to_numpy(float), _counts(found), ground.samples
    units, nearest = ground.keys(frame["unit"]), found.neighbours[:, 0]
    holes = np.append(samples.hole, -1)[found.neighbours]
    disturbed = np.append(ground.tests["disturbed"].to_numpy(bool), False)[found.neighbours]
    alone = classify(np.exp(np.append(np.where(samples.bound, np.nan, samples.log_strength), np.nan))[nearest] / demand)
    strongest = np.append(samples.log_strength, -np.inf)[found.neighbours].max(axis=1)
    worse = [_SEVERITY.get(own, 0) > _SEVERITY.get(mapped, 0) for own, mapped in zip(alone, frame["class"])]
    return {
        "no_level": frame["level_m"].isna().to_numpy(),
        "no_ground": frame["ground_level_m"].isna().to_numpy(),
        "portal": cover <= 0,
        "low_cover": (cover > 0) & (cover < frame["diameter_m"].to_numpy()),
        "no_test": (cover > 0) & ~found.in_reach,
        "no_unit": (units == "") & ground.by_unit,
        "untested_unit": (units != "") & ~pd.Series(units).isin(set(samples.unit)).to_numpy(),
        "bounds_only": found.bounds_only,
        "unproven": unproven(found, demand),
        "above_tests": ~found.bounds_only & (found.log_strength > strongest + _NOTABLE_EXCESS),
        "left_out_nearer": found.in_reach & _left_out_nearer(frame[[X, Y, Z]].to_numpy(float), nearest, ground),
        "one_hole": found.in_reach & ((holes == holes[:, :1]) | (holes < 0)).all(axis=1),
        "disturbed": (disturbed & counts).any(axis=1),
        "weaker_test": np.array(worse, bool),
    }


def _left_out_nearer(points: np.ndarray, nearest: np.ndarray, ground: Ground) -> np.ndarray:
    nearer, rows, scaled = np.zeros(len(points), bool), nearest >= 0, ground.reach.scaled
    if len(ground.left_out) and rows.any():
        used = np.linalg.norm(scaled(points[rows] - ground.samples.points[nearest[rows]]), axis=1)
        nearer[rows] = cKDTree(scaled(ground.left_out)).query(scaled(points[rows]))[0] < used
    return nearer
