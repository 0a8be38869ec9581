"""Kohmura's screening along a route: the ratio ε0/εr at each station, its class, and the doubt about it."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from scipy.special import ndtr

from ..defaults import LATERAL_RATIO, POISSON, UNIT_WEIGHT, WATER_WEIGHT, Z90
from ..i18n import tr
from ..progress import Progress, portion, silent
from ..tables.results import split_flags
from ..tables.schema import X, Y, Z
from ..tables.site import MIXED, SOIL
from ..tables.tunnel import (
    BOTH,
    CAUTION,
    CRITICAL,
    CRITICAL_BELOW,
    FIELD,
    LABORATORY,
    NO_COVER,
    STABLE,
    STATION_FLAGS,
    STATIONS,
    UNKNOWN,
    join_ids,
)
from . import holds
from .ground import Ground
from .kriging import Estimate, Places
from .neighbours import Neighbours
from .opinions import second_opinions
from .places import PLACE_COLUMNS
from .strain import classify, crown_strain, wall_strain

#: A test with no weight of its own is still listed if it moves the estimate this much through a bound.
_NOTABLE_INFLUENCE = 0.01
#: An estimate this far above the strongest test, in its logarithm, is worth a flag.
_NOTABLE_EXCESS = 0.05
#: A kind of evidence counts from this share of the weights.
_NOTABLE_SHARE = 0.1
#: A face's own rock is worth a flag where it lowers ln ratio by this much.
_NOTABLY_WEAKER = 0.2
#: A face that is likelier rock than soil is still not stable from this chance of soil in it.
_REAL_CHANCE_OF_SOIL = 1 / 3
#: Cores err together, over a whole site, so a station that rests on them is stable only up to this chance of critical.
_MOST_CHANCE_ON_CORES = 0.005
_SEVERITY = {"critical": 2, "caution": 1}
#: While a station is judged, each flag is a column of its own.
_FLAG = "flag_"
_FLAG_COLUMNS = [_FLAG + code for code in STATION_FLAGS]


@dataclass(frozen=True)
class Loading:
    """Unit weight in kN/m³, the ratio K of horizontal to vertical stress, and Poisson's ratio."""

    unit_weight: float = UNIT_WEIGHT
    lateral_ratio: float = LATERAL_RATIO
    poisson: float = POISSON

    def vertical(self, cover: np.ndarray) -> np.ndarray:
        """pv = γH in MPa; NaN where there is no cover."""
        return np.where(cover > 0, self.unit_weight / 1000 * cover, np.nan)

    def cover_with_water(self, places: pd.DataFrame) -> np.ndarray:
        """The cover that weighs as much as the ground and the water that stands on it."""
        cover, water = places.reindex(columns=["cover_m", "free_water"]).to_numpy(float).T
        return np.where(cover > 0, cover + np.nan_to_num(water) * WATER_WEIGHT / self.unit_weight, cover)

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
    """The stations table, from ``Route.stations`` or ``describe_places``.

    ``strength`` gives ``c_mpa`` and ``phi_deg`` by ``unit``.
    """
    frame = judge(stations, ground, loading, portion(progress, 0, 0.7))
    return STATIONS.complete(frame.assign(**second_opinions(frame, ground, strength, portion(progress, 0.7, 1))))


def judge(stations: pd.DataFrame, ground: Ground, loading: Loading, progress: Progress = silent) -> pd.DataFrame:
    """The stations with their ratio, class and flags."""
    places = stations.reindex(columns=list(dict.fromkeys([*stations.columns, *PLACE_COLUMNS]))).assign(
        pv_mpa=loading.vertical(loading.cover_with_water(stations)),
        lateral_k=loading.lateral_ratio,
        poisson=loading.poisson,
        unit_weight=loading.unit_weight,
    )
    frame = _worst_face(places, ground, loading, portion(progress, 0, 0.6))
    # Leaving tests out is safe only where it does not improve the class.
    if (wary := ground.with_disturbed) is not None:
        with_them = _worst_face(places, wary, loading, portion(progress, 0.6, 0.8))
        frame = _worse(frame, with_them)
        alike = frame[_FLAG + "other_ground"] & with_them["e_mpa"].notna()
        frame.loc[alike, [_FLAG + "other_ground", _FLAG + "no_test"]] = False, True
    if (wary := ground.including("unsettled")) is not None:
        doubted = _worst_face(places, wary, loading, portion(progress, 0.8, 1))
        _withhold(frame, doubted["class"].isin([CAUTION, CRITICAL]).to_numpy(), "weaker_left_out")
    raised = [[code for code, on in zip(STATION_FLAGS, row) if on] for row in frame[_FLAG_COLUMNS].to_numpy().tolist()]
    meanings = {code: tr(text) for code, text in STATION_FLAGS.items()}
    frame["flags"] = [",".join(codes) or None for codes in raised]
    frame["message"] = [" ".join(meanings[code] for code in codes) or None for codes in raised]
    return frame.drop(columns=[*_FLAG_COLUMNS, *(set(PLACE_COLUMNS) - set(STATIONS.names))])


def _worst_face(places: pd.DataFrame, ground: Ground, loading: Loading, progress: Progress) -> pd.DataFrame:
    """A mixed face is judged by its rock and by its soil, and takes the worse."""
    frame, mixed = _judge(places, ground.places(places), ground, loading, progress), places["ground"] == MIXED
    if mixed.any() and (ground.samples.kind == SOIL).any():
        in_soil = replace(Places.unknown(mixed.sum()), kind=np.full(mixed.sum(), SOIL, object))
        frame = _worse(frame, _judge(places[mixed], in_soil, ground, loading, lambda _: progress(1)))
    return frame


def _worse(frame: pd.DataFrame, other: pd.DataFrame) -> pd.DataFrame:
    """The stations of ``frame``, each replaced by the other's where that has a graver class."""
    graver = other[other["class"].map(_SEVERITY).fillna(0) > frame["class"][other.index].map(_SEVERITY).fillna(0)]
    return pd.concat([frame.drop(index=graver.index), graver]).loc[frame.index] if len(graver) else frame


def _judge(places: pd.DataFrame, faces: Places, ground: Ground, loading: Loading, progress: Progress) -> pd.DataFrame:
    """The places with their ratios, their sources and a column for each flag."""
    cover = places["cover_m"].to_numpy(float)
    points = np.where(cover[:, None] > 0, places[[X, Y, Z]].to_numpy(float), np.nan)
    plain, materials = (
        ground.estimate(points, places["unit"], progress, faces),
        places["material"].mask(faces.kind == SOIL),
    )
    found = holds.in_own_rock(materials, plain, ground)
    crown, wall = loading.demands(loading.cover_with_water(places))
    frame = places.assign(**_ratios(found, crown, wall), **_sources(found, ground, points))
    frame.loc[cover <= 0, "class"] = NO_COVER
    flags = _flags(frame, found, ground, np.maximum(crown, wall))
    frame = frame.assign(**{_FLAG + code: flags.get(code, False) for code in STATION_FLAGS})
    if not ground.by_unit:
        frame["unit"] = np.append(ground.tests["unit"].to_numpy(object), np.array(None))[found.neighbours[:, 0]]

    frame[_FLAG + "weaker_rock"] = found.log_strength < plain.log_strength - _NOTABLY_WEAKER
    _withhold(frame, (places["ground"] == SOIL).to_numpy(), "soil")
    _withhold(frame, holds.rests_on_soil(places, found, ground), "soft_ground")
    _withhold(frame, holds.rests_on_harder_rock(materials, found, ground), "weaker_rock")
    _withhold(frame, holds.soft_test_nearer(places, found, ground), "weaker_left_out")
    _lower(frame, holds.depth_shift(places, found, ground), np.sqrt(found.variance))
    on_cores = found.average(ground.samples.core.astype(float)) >= _NOTABLE_SHARE
    cautions = {
        "soil": places["ground"] == MIXED,
        "may_be_soil": places["p_soil"] >= _REAL_CHANCE_OF_SOIL,
        "wide_error": on_cores & frame["ratio"].notna() & (frame["p_critical"] > _MOST_CHANCE_ON_CORES),
    }
    for flag, where in cautions.items():
        frame.loc[where & (frame["class"] == STABLE), ["class", _FLAG + flag]] = CAUTION, True
    return frame


def _withhold(frame: pd.DataFrame, where: np.ndarray, flag: str) -> None:
    """Make these stations unknown if they are stable. A ratio that the method does not support is not given."""
    rows = where & (frame["class"] == STABLE).to_numpy()
    frame.loc[rows, ["class", _FLAG + flag]] = UNKNOWN, True
    frame.loc[rows, ["ratio", "ratio_lo", "ratio_hi", "ratio_min", "ratio_crown", "p_critical"]] = np.nan


def _lower(frame: pd.DataFrame, shift: np.ndarray, spread: np.ndarray) -> None:
    """Where ln ratio plus this shift is not stable, that is the ratio.

    The shift is a worst case, which can call for caution and can prove nothing worse.
    """
    face = frame["ratio"].fillna(frame["ratio_min"]).to_numpy(float)
    lowered = classify(face * np.exp(shift))
    rows = (frame["class"] == STABLE).to_numpy() & (lowered != STABLE)
    frame[_FLAG + "deeper_test"] = rows
    caution = rows & (lowered == CAUTION) & frame["ratio"].notna().to_numpy()
    scaled = ["ratio", "ratio_lo", "ratio_min", "ratio_crown", "eps0_pct", "eps0_lo_pct"]
    frame.loc[rows, scaled] = frame.loc[rows, scaled].mul(np.exp(shift[rows]), axis=0)
    frame.loc[caution, "class"] = CAUTION
    frame.loc[caution, "ratio_hi"] *= np.exp(shift[caution])
    frame.loc[caution, "p_critical"] = ndtr(np.log(CRITICAL_BELOW / frame.loc[caution, "ratio"]) / spread[caution])
    bound = rows & ~caution
    frame.loc[bound, "class"] = UNKNOWN
    for least, value in (("ratio_min", "ratio"), ("eps0_lo_pct", "eps0_pct")):
        frame.loc[bound, least] = frame[least].fillna(frame[value])[bound]
    frame.loc[bound, ["ratio", "ratio_crown", "eps0_pct", "p_critical"]] = np.nan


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
    cores = found.average(ground.samples.core.astype(float))
    cases = [np.isnan(cores), cores < _NOTABLE_SHARE, cores > 1 - _NOTABLE_SHARE]
    return {
        "evidence": np.select(cases, [np.array(None), FIELD, LABORATORY], BOTH),
        "n_tests": sizes,
        "tests": [join_ids(row[:size]) if size else None for row, size in zip(names, sizes)],
        "weights": [json.dumps(row[:size].tolist()) if size else None for row, size in zip(weights, sizes)],
        "nearest_m": np.linalg.norm(nearest - points, axis=1),
    }


def _flags(frame: pd.DataFrame, found: Estimate, ground: Ground, demand: np.ndarray) -> dict[str, np.ndarray]:
    cover, counts, samples = frame["cover_m"].to_numpy(float), _counts(found), ground.samples
    units, nearest = ground.keys(frame["unit"]), found.neighbours[:, 0]
    holes = np.append(samples.hole, -1)[found.neighbours]
    disturbed, doubted = (
        np.append(ground.column(name).eq(True), False)[found.neighbours] for name in ("disturbed", "doubted")
    )
    unreached = (cover > 0) & ~found.in_reach
    strangers = np.zeros(len(frame), bool)
    if unreached.any() and (samples.kind != "").any():
        near = Neighbours(samples, ground.reach).find(frame[[X, Y, Z]].to_numpy(float)[unreached], units[unreached])
        strangers[unreached] = near[:, 0] >= 0
    alone = classify(
        np.exp(np.append(np.where(samples.bound | samples.core, np.nan, samples.log_strength), np.nan))[nearest]
        / demand
    )
    strongest = np.append(samples.log_strength, -np.inf)[found.neighbours].max(axis=1)
    worse = [_SEVERITY.get(own, 0) > _SEVERITY.get(mapped, 0) for own, mapped in zip(alone, frame["class"])]
    return {
        "no_level": frame["level_m"].isna().to_numpy(),
        "no_ground": frame["ground_level_m"].isna().to_numpy(),
        "portal": cover <= 0,
        "low_cover": (cover > 0) & (cover < frame["diameter_m"].to_numpy()),
        "no_test": unreached & ~strangers,
        "no_unit": (units == "") & ground.by_unit,
        "untested_unit": (units != "") & ~pd.Series(units).isin(set(samples.unit)).to_numpy(),
        "bounds_only": found.bounds_only,
        "unproven": unproven(found, demand),
        "above_tests": ~found.bounds_only & (found.log_strength > strongest + _NOTABLE_EXCESS),
        "left_out_nearer": found.in_reach & _left_out_nearer(frame[[X, Y, Z]].to_numpy(float), nearest, ground),
        "one_hole": found.in_reach & ((holes == holes[:, :1]) | (holes < 0)).all(axis=1),
        "disturbed": (disturbed & counts).any(axis=1),
        "weaker_test": np.array(worse, bool),
        "soil": (cover > 0) & frame["ground"].isin([SOIL, MIXED]).to_numpy(),
        "no_log": (cover > 0) & (frame["logs"].eq(True) & frame["ground"].isna()).to_numpy(),
        "ground_guess": (cover > 0) & np.array(["ground" in split_flags(text) for text in frame["guessed"]], bool),
        "other_ground": strangers,
        "doubted": (doubted & counts).any(axis=1),
        "under_water": (cover > 0) & (frame["free_water"] > 0).to_numpy(),
    }


def _left_out_nearer(points: np.ndarray, nearest: np.ndarray, ground: Ground) -> np.ndarray:
    nearer, rows, scaled = np.zeros(len(points), bool), nearest >= 0, ground.reach.scaled
    if len(ground.left_out) and rows.any():
        used = np.linalg.norm(scaled(points[rows] - ground.samples.points[nearest[rows]]), axis=1)
        nearer[rows] = cKDTree(scaled(ground.left_out)).query(scaled(points[rows]))[0] < used
    return nearer
