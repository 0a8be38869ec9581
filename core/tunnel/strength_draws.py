"""Equally likely sets of c, φ and E at each station, which carry the tests' doubt and the ground's variation."""

from __future__ import annotations

import json
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import ndtri

from ..defaults import Z90
from ..geology.hoek_brown import mohr_coulomb
from ..tables.results import FROM_DEPTH
from ..tables.schema import X, Y, Z
from .convergence import mass_strength
from .evidence import unit_keys
from .fitting import fit_covariance
from .ground import Ground
from .holds import in_own_rock
from .kriging import Estimate, krige
from .samples import Covariance, Samples

DRAWS = 144
#: Three standard normal scores for each draw: along the tests' ridge, for the ground's strength, and for its modulus.
#: They lie on a lattice, with each draw's mirror image, so that medians are steady and every run gives the same.
_HALF = ndtri((np.arange(DRAWS // 2)[:, None] * (1, 31, 19) % (DRAWS // 2) + (0.25, 0.25, 0.25)) / (DRAWS // 2))
_RIDGE, _STRENGTH, _MODULUS = np.vstack([_HALF, -_HALF]).T
#: The correlation between two tests' errors along their ridges, as they share the model and its priors.
_SHARED_ERROR = 0.3
#: Stiffer ground is stronger, by this correlation; and all tests of a site may misread ln E by this much.
_STIFF_IS_STRONG, _MODULUS_ERROR = 0.7, 0.05
#: Where stress makes up most of Py, c varies more than Py does, but by no more than this power.
_MOST_LEVERAGE = 2.0
#: The friction angles, in degrees, for all of which a yield pressure alone must keep the ground elastic.
_ANY_FRICTION = np.arange(0.0, 61, 5)
#: Where the strength comes from.
CURVES, CORES, TABLE, ELASTIC = "curves", "cores", "table", "elastic"


@dataclass(frozen=True, eq=False)
class Draws:
    """A row for each station and a column for each draw; NaN where the station has no strength."""

    cohesion: np.ndarray
    friction: np.ndarray
    modulus: np.ndarray
    source: np.ndarray


def has_strength(rows: pd.DataFrame) -> np.ndarray:
    """Which rows have a possible c and φ."""
    return ((rows["c_mpa"] >= 0) & (rows["phi_deg"] >= 0) & (rows["phi_deg"] < 90)).to_numpy(bool)


def ridge_of(test: dict) -> np.ndarray:
    """Rows of √c and φ for each draw along a test's ridge: from its pairs, else its intervals, else its values."""
    try:
        pairs = np.array(sorted(json.loads(test.get("ridge") or "")), float).reshape(-1, 2)
    except (TypeError, ValueError):
        pairs = np.empty((0, 2))
    scores = ndtri((np.arange(len(pairs)) + 0.5) / max(len(pairs), 1))
    middle = np.array([test["c_mpa"], test["phi_deg"]], float)
    # A ridge that does not pass through the table's c is an earlier run's, from before the user changed that.
    if len(pairs) < 3 or not (np.isfinite(pairs).all() and pairs[0, 0] - 1e-3 <= middle[0] <= pairs[-1, 0] + 1e-3):
        ends = np.array(
            [[test.get("c_lo_mpa"), test.get("phi_hi_deg")], [test.get("c_hi_mpa"), test.get("phi_lo_deg")]], float
        )
        pairs, scores = np.insert(np.where(np.isnan(ends), middle, ends), 1, middle, axis=0), np.array([-Z90, 0, Z90])
    pairs[:, 0] = np.sqrt(np.maximum(pairs[:, 0], 0))
    # Beyond its last pairs the ridge runs straight on.
    beyond = np.outer(_RIDGE - np.clip(_RIDGE, scores[0], scores[-1]), (pairs[-1] - pairs[0]) / np.ptp(scores))
    return np.column_stack([np.interp(_RIDGE, scores, values) for values in pairs.T]) + beyond


class Strengths:
    """Draws at stations, from the curves in reach, else the cores, else the user's table by unit."""

    def __init__(self, ground: Ground, table: pd.DataFrame | None = None) -> None:
        self.ground, self.curves = ground, np.flatnonzero(has_strength(ground.tests) & ~ground.samples.core)
        known = table[has_strength(table)][::-1] if table is not None else pd.DataFrame(columns=["unit"])
        self.table = dict(
            zip(unit_keys(known["unit"]), known.reindex(columns=["c_mpa", "phi_deg", "e_mpa"]).to_numpy(float))
        )

    @cached_property
    def _ridges(self) -> np.ndarray:
        return np.array([ridge_of(test) for test in self.ground.tests.iloc[self.curves].to_dict("records")])

    @cached_property
    def _stiffness(self) -> tuple[Samples, Covariance]:
        """ln E in place of the strength, with its own covariance: E may vary where Py hardly does."""
        own = self.ground.samples
        samples = replace(own, log_strength=own.log_modulus, bound=np.zeros(len(own), bool))
        return samples, replace(
            fit_covariance(samples, *self.ground.ranges).covariance, core_bias=self.ground.bias.error
        )

    def at(self, stations: pd.DataFrame, stress: np.ndarray) -> Draws:
        """``stress`` is the stress all round, and NaN where there is no cover."""
        points = np.where(stress[:, None] > 0, stations[[X, Y, Z]].to_numpy(float), np.nan)
        places = points, self.ground.keys(stations["unit"])
        faces, ground = self.ground.places(stations), self.ground

        def from_some(rows: np.ndarray) -> Estimate:
            some = replace(ground.samples.take(rows), bound=np.zeros(len(rows), bool))
            return krige(some, ground.covariance, ground.reach, *places, places=faces)

        whole = in_own_rock(stations["material"], ground.estimate(points, stations["unit"], places=faces), ground)
        spread = np.sqrt(np.nan_to_num(whole.variance, nan=ground.covariance.sill))[:, None]
        stiffness, covariance = self._stiffness
        doubt = krige(stiffness, covariance, ground.reach, *places, places=faces).variance
        score = _STIFF_IS_STRONG * _STRENGTH + (1 - _STIFF_IS_STRONG**2) ** 0.5 * _MODULUS
        stiffer = np.sqrt(np.nan_to_num(doubt, nan=covariance.sill) + _MODULUS_ERROR**2)[:, None] * score
        modulus, blank = np.exp(whole.log_modulus[:, None] + stiffer), np.full((len(points), DRAWS), np.nan)
        found = Draws(blank, blank.copy(), modulus, np.full(len(points), None, object))

        def offer(source: str, cohesion: np.ndarray, friction: np.ndarray) -> None:
            rows = pd.isna(found.source) & np.isfinite(cohesion[:, 0])
            found.cohesion[rows], found.friction[rows], found.source[rows] = cohesion[rows], friction[rows], source

        if len(self.curves):
            offer(CURVES, *self._from_curves(from_some(self.curves), whole, spread))
        if len(cores := np.flatnonzero(ground.samples.core)):
            near, own = from_some(cores), ground.tests.iloc[cores]
            ucs = near.average(np.log(own["ucs_mpa"].to_numpy(float))) - ground.bias.strength + whole.shown - near.floor
            gsi, mi = (near.average(own[name].to_numpy(float))[:, None] for name in ("gsi", "mi"))
            offer(CORES, *mohr_coulomb(np.exp(ucs[:, None] + spread * _STRENGTH), gsi, mi, stress[:, None]))
        units = unit_keys(stations["unit"])
        stated = np.array([self.table.get(unit, self.table.get("", np.full(3, np.nan))) for unit in units]).reshape(
            -1, 3
        )
        # Ground that is neither tested nor named has no claim on the table.
        stated[~((stress > 0) & ((units != "") | whole.in_reach))] = np.nan
        offer(TABLE, stated[:, :1] * np.exp(spread * _STRENGTH), stated[:, 1:2] + 0 * _STRENGTH)
        found.modulus[~whole.in_reach] = (stated[:, 2:] * np.exp(stiffer))[~whole.in_reach]
        elastic = np.where(self._stays_elastic(whole, stations, stress), stress, np.nan)[:, None] + 0 * _STRENGTH
        offer(ELASTIC, elastic, 0 * elastic)
        return found

    def _from_curves(self, near: Estimate, whole: Estimate, spread: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The tests' ridges, averaged; then moved to the yield pressure that all the tests give the station."""
        mixed = np.zeros((len(near.weights), DRAWS, 2))
        for weights, rows in zip(near.weights.T, near.neighbours.T):
            mixed[weights > 0] += weights[weights > 0, None, None] * self._ridges[rows[weights > 0]]
        middle = np.median(mixed, axis=1, keepdims=True)
        narrower = np.sqrt(_SHARED_ERROR + (1 - _SHARED_ERROR) * (near.weights**2).sum(axis=1))[:, None, None]
        root, friction = np.moveaxis(middle + narrower * (mixed - middle), 2, 0)
        cohesion, friction = np.maximum(root, 0) ** 2, np.clip(friction, 0, 75)
        sigma_h = near.average(self.ground.column("sigma_h_mpa").fillna(0).to_numpy(float)[self.curves])[:, None]
        by_stress = (1 + np.sin(np.radians(friction))) * sigma_h / np.cos(np.radians(friction))
        leverage = np.minimum(1 + by_stress / np.maximum(cohesion, 1e-9), _MOST_LEVERAGE)
        # Tests without c and φ, such as those that never yielded, may show that the station is stronger or weaker.
        shift = (whole.shown - near.floor)[:, None]
        cohesion = np.where(
            shift > 0, cohesion + np.expm1(shift) * (cohesion + by_stress), cohesion * np.exp(leverage * shift)
        )
        return cohesion * np.exp(leverage * spread * _STRENGTH), friction

    def _stays_elastic(self, whole: Estimate, stations: pd.DataFrame, stress: np.ndarray) -> np.ndarray:
        """Where the tests' yield pressure, or its bound, keeps an unsupported wall elastic whatever φ is."""
        py = np.exp(whole.shown) / (1 + stations["poisson"].to_numpy(float))
        own = self.ground.column("sigma_h_mpa").to_numpy(float)
        # A σh that nobody measured is taken to be no less than the tunnel's own assumption, which proves least.
        gradient = max(stations["lateral_k"].iloc[0], 1) * stations["unit_weight"].iloc[0] / 1000
        usual, assumed = (
            gradient * self.ground.column("depth_m").to_numpy(float),
            self.ground.column("stress_from") == FROM_DEPTH,
        )
        sigma_h = whole.average(np.nan_to_num(np.where(assumed | np.isnan(own), np.fmax(own, usual), own)))
        friction = np.radians(_ANY_FRICTION)
        cohesion = (py[:, None] - (1 + np.sin(friction)) * sigma_h[:, None]) / np.cos(friction)
        return mass_strength(cohesion, _ANY_FRICTION).min(axis=1) >= 2 * stress
