"""Where to drill next: the holes that are expected to put the most metres of tunnel into their right class.

The doubt at a station is the chance that its class is wrong, and is 1 where the class is unknown or held back. A
trial hole is kriged like any other, which gives the variance that it would remove. Its result is not known, so the
doubt that would remain is averaged over the results that it might give. Holes are chosen one at a time, each after
those before it.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree
from scipy.special import ndtr, ndtri

from ..progress import Progress, portion, silent
from ..status import has_flag
from ..tables.schema import X, Y, Z
from ..tables.site import SOIL
from ..tables.tunnel import CAUTION, CRITICAL_BELOW, HELD_BACK, PROPOSALS, STABLE, STABLE_FROM, UNKNOWN
from .drill_sites import DrillSite
from .ground import Ground
from .kriging import Estimate, krige
from .places import face_kinds
from .samples import Samples
from .stability import Loading, judge, unproven
from .strain import classify

_LIMITS = np.log([CRITICAL_BELOW, STABLE_FROM])
#: Equally likely results of a new hole, in standard deviations.
_OUTCOMES = ndtri((np.arange(41) + 0.5) / 41)
#: Mean of a normal value that is known only to exceed its median, in standard deviations.
_HALF_NORMAL = (2 / np.pi) ** 0.5
#: Where no hole can change a class, the one that narrows the intervals most goes first.
_TIE_BREAK = 1e-4


def expected_doubt(log_ratio: np.ndarray, before: np.ndarray, after: np.ndarray) -> np.ndarray:
    """The chance of a wrong class once the variance of ln ratio has fallen from ``before`` to ``after``.

    >>> expected_doubt(np.array([0.0]), np.array([0.01]), np.array([0.01])).round(3).tolist()
    [0.5]
    """
    means = log_ratio[:, None] + np.sqrt(np.maximum(before - after, 0))[:, None] * _OUTCOMES
    low, high = (ndtr((limit - means) / np.sqrt(after)[:, None]) for limit in _LIMITS)
    right = np.select([means < _LIMITS[0], means < _LIMITS[1]], [low, high - low], 1 - high)
    return 1 - right.mean(axis=1)


@dataclass(frozen=True, eq=False)
class Plan:
    """The proposals table, and the metres of tunnel expected to be in a wrong class or none before any is drilled."""

    holes: pd.DataFrame
    doubt: float


def propose_holes(
    stations: pd.DataFrame,
    sites: list[DrillSite],
    ground: Ground,
    loading: Loading,
    budget: int,
    progress: Progress = silent,
) -> Plan:
    """Choose up to ``budget`` of the sites, best first. The new tests are taken to reach yield.

    No test can class a tunnel in soil as stable, so none is proposed for it.
    """
    covered = stations[(stations["cover_m"] > 0) & (face_kinds(stations) != SOIL)]
    if covered.empty:
        return Plan(PROPOSALS.frame(), 0.0)
    survey = _Survey(covered, ground, loading, portion(progress, 0, 0.1))
    start = survey.remaining
    sites = [site for site in sites if len(survey.near(site))]
    near = [survey.near(site) for site in sites]
    worth, stale, rows = np.zeros(len(sites)), np.ones(len(sites), bool), []
    for rank in range(1, min(budget, len(sites)) + 1):
        span = (0.1, 0.7) if rank == 1 else (0.7 + 0.3 * (rank - 1) / budget, 0.7 + 0.3 * rank / budget)
        waiting = np.flatnonzero(stale & np.isfinite(worth))
        for done, index in enumerate(waiting):
            portion(progress, *span)(done / len(waiting))
            worth[index] = survey.worth(sites[index], near[index])
        best = int(worth.argmax())
        before, (reason, pressure) = survey.remaining, survey.describe(sites[best])
        survey.drill(sites[best], near[best])
        gain = {"gain_m": before - survey.remaining, "remaining_m": survey.remaining}
        name = {"rank": rank, "hole_id": f"NEW-{rank}", "reason": reason, "p_needed_mpa": pressure}
        rows.append({**sites[best].row(), **gain, **name})
        worth[best] = -np.inf
        changed = np.zeros(len(covered), bool)
        changed[near[best]] = True
        stale = np.array([changed[own].any() for own in near])
    return Plan(PROPOSALS.frame(rows), start)


class _Survey:
    """What is believed at each station, as holes are added."""

    def __init__(self, stations: pd.DataFrame, ground: Ground, loading: Loading, progress: Progress) -> None:
        self.ground, self.samples, self.loading = ground, ground.samples, loading
        self.points, self.units = stations[[X, Y, Z]].to_numpy(float), ground.keys(stations["unit"])
        self.length = (stations["to_m"] - stations["from_m"]).to_numpy(float)
        self.log_demand = np.log(np.maximum(*loading.demands(loading.cover_with_water(stations))))
        self.tree = cKDTree(ground.reach.scaled(self.points))
        self.places = ground.places(stations)
        self.drilled = self.samples.hole.max(initial=0)
        found = ground.estimate(self.points, stations["unit"], portion(progress, 0, 0.4), self.places)
        mapped = judge(stations, ground, loading, portion(progress, 0.4, 1))
        # A face that is partly soil stays short of stable, whatever is tested.
        settled = (has_flag(mapped, SOIL) & (mapped["ratio"] >= STABLE_FROM)).to_numpy()
        flagged = np.any([has_flag(mapped, flag) for flag in HELD_BACK if flag != SOIL], axis=0)
        self.held = flagged & found.in_reach & ~settled & mapped["class"].isin([CAUTION, UNKNOWN]).to_numpy()
        valued, sill = found.in_reach & ~found.bounds_only, ground.covariance.sill
        self.log_ratio = np.fmin(self._belief(found), np.log(mapped["ratio"].to_numpy(float)))
        self.prior = np.where(valued & ~self.held, found.variance, np.fmax(found.variance, sill))
        self.variance = self.prior.copy()
        proven = found.bounds_only & (classify(np.exp(found.floor - self.log_demand)) == STABLE)
        classed = proven | (valued & ~unproven(found, np.exp(self.log_demand)))
        reasons = {"held_back": self.held, "uncertain_class": classed, "bounds_only": found.in_reach}
        self.reason = np.select(list(reasons.values()), list(reasons), "no_test")
        doubt = expected_doubt(self.log_ratio, self.prior, self.prior)
        self.doubt = np.select([settled, classed & ~self.held], [0, doubt], 1)

    @property
    def remaining(self) -> float:
        return float(self.doubt @ self.length)

    def near(self, site: DrillSite) -> np.ndarray:
        """The stations that would use a test of this site."""
        reach = self.ground.reach
        rows = np.unique(np.concatenate(self.tree.query_ball_point(reach.scaled(site.tests), reach.distance)))
        rows = rows.astype(int)
        return rows[(self.units[rows] == "") | (self.units[rows] == site.unit_key)]

    def worth(self, site: DrillSite, rows: np.ndarray) -> float:
        variance, doubt = self._after(site, rows)
        narrowing = 1 - variance / self.variance[rows]
        return float((self.doubt[rows] - doubt + _TIE_BREAK * narrowing) @ self.length[rows])

    def drill(self, site: DrillSite, rows: np.ndarray) -> None:
        self.variance[rows], self.doubt[rows] = self._after(site, rows)
        self.samples = self.samples.plus(self._trial(site))

    def describe(self, site: DrillSite) -> tuple[str, float]:
        """Why the class beside a site is in doubt, and the pressure in MPa that proves it stable if nothing yields."""
        row = self._station(site)
        return str(self.reason[row]), STABLE_FROM * float(np.exp(self.log_demand[row])) / (1 + self.loading.poisson)

    def _belief(self, found: Estimate) -> np.ndarray:
        """ln ratio as best it can be guessed. For planning only: it includes places where the map says unknown."""
        lift = _HALF_NORMAL * self.ground.covariance.spread
        guess = np.where(found.bounds_only, np.maximum(found.log_strength, found.floor + lift), found.log_strength)
        for unit in set(self.units[~found.in_reach]):
            own = self.samples.take(((self.samples.unit == unit) | (not unit)) & (self.samples.kind != SOIL))
            if len(own):
                guess[~found.in_reach & (self.units == unit)] = np.mean(own.log_strength + lift * own.bound)
        return np.nan_to_num(guess - self.log_demand, nan=_LIMITS.mean())

    def _station(self, site: DrillSite) -> int:
        return int(self.tree.query(self.ground.reach.scaled(site.axis))[1])

    def _trial(self, site: DrillSite) -> Samples:
        row, ones = self._station(site), np.ones(len(site.tests))
        strength, hole = self.log_ratio[row] + self.log_demand[row], self.samples.hole.max(initial=0) + 1
        units = np.full(len(ones), site.unit_key, object)
        rock = np.full(len(ones), self.places.rock[row])
        return Samples(site.tests, strength * ones, 0 * ones, ones < 0, hole * ones.astype(int), units, rock=rock)

    def _after(self, site: DrillSite, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        reach = self.ground.reach
        close = np.hypot(*(self.samples.points[:, :2] - site.tests[0, :2]).T) <= 2 * reach.distance
        local = self.samples.take(close).plus(self._trial(site))
        found = krige(
            local, self.ground.covariance, reach, self.points[rows], self.units[rows], places=self.places.take(rows)
        )
        variance = np.fmin(found.variance, self.variance[rows])
        doubt = expected_doubt(self.log_ratio[rows], self.prior[rows], variance)
        # What held a station back goes on doing so as far as it still rests on the earlier tests.
        earlier = np.nan_to_num(found.average((local.hole <= self.drilled).astype(float)), nan=1)
        doubt = doubt + (1 - doubt) * earlier * self.held[rows]
        return variance, np.minimum(doubt, self.doubt[rows])
