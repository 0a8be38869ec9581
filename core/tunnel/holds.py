"""What keeps a station from being called stable although the tests, taken at face value, would have it so."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..levels import vertical_depths
from ..status import has_flag
from ..tables.schema import X, Y, Z
from ..tables.site import ROCK, SOIL
from .ground import Ground
from .kriging import Estimate

#: In MPa. Ground that no log describes is taken for soil below this modulus, which the weakest rock mass just reaches.
SOFTEST_ROCK = 50.0
#: Rocks of another order of strength than sedimentary ones, so that a test in them says little of those.
_CRYSTALLINE = "dolerite basalt granite gabbro diorite granodiorite andesite rhyolite dacite gneiss quartzite igneous"
#: A rock's mean strength is drawn towards the site's by at most this many tests: less where the rocks differ by more
#: than the tests within each, whose spread in the logarithm is taken to be at least the second figure.
_SITE_WORTH, _LEAST_SPREAD = 3, 0.3
#: A test that was left out points to weak ground if its modulus is under this share of the station's.
_MUCH_SOFTER = 1 / 3


def yield_at_depth(py: np.ndarray, tested_at: np.ndarray, depth: np.ndarray, gradient: np.ndarray) -> np.ndarray:
    """The yield pressure at another depth, if it follows the stress as closely as any c and φ can make it.

    Py = c cos φ + (1 + sin φ) σh changes neither faster than in proportion, nor than twice σh's ``gradient`` in MPa/m.

    >>> yield_at_depth(np.array([1.5, 30]), np.array(40), np.array(20), np.array(0.025)).tolist()
    [0.75, 29.0]
    """
    steepest = np.minimum(py / tested_at, 2 * gradient)
    return py + steepest * (depth - tested_at)


def depth_shift(stations: pd.DataFrame, found: Estimate, ground: Ground) -> np.ndarray:
    """How much less ln(ε0 E) may be at each station, because its tests lie deeper. Cores owe nothing to depth."""
    if not len(ground.samples):
        return np.zeros(len(stations))
    samples, near, tests = ground.samples, found.neighbours, ground.tests
    depth = (stations["ground_level_m"] - stations["level_m"]).to_numpy(float)[:, None]
    own = vertical_depths(tests.reindex(columns=["vertical_m", "depth_m"])).to_numpy(float)
    below = stations["level_m"].to_numpy(float)[:, None] - samples.points[near, 2]
    tested_at = np.maximum(np.where(own[near] > 0, own[near], depth + below), 0.1)
    usual = (stations["lateral_k"].clip(lower=1) * stations["unit_weight"] / 1000).to_numpy(float)[:, None]
    gradient = np.fmax(usual, ground.column("sigma_h_mpa").to_numpy(float)[near] / tested_at)
    py = np.exp(samples.log_strength[near]) / (1 + stations["poisson"].to_numpy(float)[:, None])
    change = np.log(yield_at_depth(py, tested_at, np.fmax(depth, 0.1), gradient) / py)
    return np.minimum(np.nansum(found.weights * change * ~samples.core[near], axis=1), 0)


def in_own_rock(materials: pd.Series, found: Estimate, ground: Ground) -> Estimate:
    """The estimate, lowered where the face's rock is weaker than that of its tests by the site's own means."""
    own, in_rock = ground.column("material"), ground.samples.kind != SOIL

    def shift(values: np.ndarray) -> np.ndarray:
        groups = (pd.Series(values, own.index) - values[in_rock].mean())[in_rock].groupby(own)
        within, between = np.fmax(groups.var().mean(), _LEAST_SPREAD**2), np.fmax(groups.mean().var(), 1e-9)
        means = groups.sum() / (groups.count() + min(within / between, _SITE_WORTH))
        return np.fmin(
            materials.map(means).to_numpy(float) - found.average(own.map(means).fillna(0).to_numpy(float)), 0
        )

    if own[in_rock].isna().all():
        return found
    less = shift(ground.samples.log_strength)
    lowered = {name: getattr(found, name) + less for name in ("log_strength", "floor", "shown")}
    return replace(found, log_modulus=found.log_modulus + shift(ground.samples.log_modulus) * (less < 0), **lowered)


def rests_on_harder_rock(materials: pd.Series, found: Estimate, ground: Ground) -> np.ndarray:
    """Where tests in crystalline rock stand in for a sedimentary one that nobody tested."""
    own, hard = ground.column("material"), _CRYSTALLINE.split()
    stranger = materials.notna() & ~materials.isin([*hard, *own.dropna(), ROCK])
    return stranger.to_numpy() & (found.average(own.isin(hard).to_numpy(float)) > 0.5)


def rests_on_soil(stations: pd.DataFrame, found: Estimate, ground: Ground) -> np.ndarray:
    """Where no log tells of the face, and the tests were made in soil or are as soft."""
    in_soil = found.average((ground.samples.kind == SOIL).astype(float)) > 0
    in_rock = found.average((ground.samples.kind != "").astype(float)) > 0.5
    return stations["ground"].isna().to_numpy() & (in_soil | (~in_rock & (np.exp(found.log_modulus) < SOFTEST_ROCK)))


def soft_test_nearer(stations: pd.DataFrame, found: Estimate, ground: Ground) -> np.ndarray:
    """Where the nearest test gave no strength, and was too soft to give one or is much softer than the station."""
    nearer = np.zeros(len(stations), bool)
    if ground.aside is None or not found.in_reach.any():
        return nearer
    failed = ground.aside[ground.aside["reason"].isin(["unusable", "no_strain"])].dropna(subset=[X, Y, Z])
    modulus = failed["e_mpa"].mask(has_flag(failed, "too_soft"), 0)
    failed = failed[modulus.notna()]
    if len(failed):
        rows, scaled = found.in_reach, ground.reach.scaled
        points = stations[[X, Y, Z]].to_numpy(float)[rows]
        apart, row = cKDTree(scaled(failed[[X, Y, Z]].to_numpy(float))).query(scaled(points))
        used = np.linalg.norm(scaled(points - ground.samples.points[found.neighbours[rows, 0]]), axis=1)
        kind = failed["ground"].to_numpy(object)[row]
        alike = (kind != SOIL) | stations["ground"].isna().to_numpy()[rows]
        softer = modulus.dropna().to_numpy()[row] < _MUCH_SOFTER * np.exp(found.log_modulus[rows])
        nearer[rows] = (apart < used) & alike & softer
    return nearer
