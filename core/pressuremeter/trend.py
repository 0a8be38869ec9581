"""Kohmura's trend of critical strain against modulus, and stiffness against strain, over many tests."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

from ..formats.ids import one_spelling
from ..i18n import tr
from ..status import is_measured, status_of
from ..tables.results import NO_YIELD, SAKURAI_LEVELS, STIFFNESS, TRENDS
from .critical_strain import sakurai_levels

#: Kohmura's exponent in ε0 = b E^−0.5.
EXPONENT = -0.5
#: A trend needs this many tests; a free exponent needs a few more, over moduli that differ by this factor.
FEWEST_TESTS, _FEWEST_FOR_EXPONENT, _NARROWEST_MODULI = 3, 5, 2.0
#: A test is off the trend beyond this many standard deviations, and never within this factor.
_FAR, _NEAR_FACTOR = 3.0, 1.5


@dataclass(frozen=True)
class Trend:
    """ε0 = b E^−0.5 and ε0 = free_b E^exponent, with ε0 in per cent and E in MPa."""

    count: int
    b: float
    #: Standard deviation of ln ε0 about the trend, without the tests that are far from it.
    scatter: float
    free_b: float
    exponent: float
    exponent_low: float
    exponent_high: float
    correlation: float

    def strain(self, modulus: np.ndarray) -> np.ndarray:
        return self.b * modulus**EXPONENT

    def is_far(self, modulus: np.ndarray, strain: np.ndarray) -> np.ndarray:
        return np.abs(np.log(strain / self.strain(modulus))) > _far_limit(self.scatter)


def _far_limit(scatter: float) -> float:
    return max(_FAR * scatter, math.log(_NEAR_FACTOR))


def fit_trend(modulus: np.ndarray, strain: np.ndarray) -> Trend | None:
    """Fit measured critical strains in per cent, or return None for too few."""
    if len(modulus) < FEWEST_TESTS:
        return None
    x, y = np.log(modulus), np.log(strain)
    level = y - EXPONENT * x
    near = np.ones(len(x), dtype=bool)
    if len(x) >= _FEWEST_FOR_EXPONENT:
        off = np.abs(level - np.median(level))
        near = off <= _far_limit(1.4826 * (1 + 3 / len(x)) * float(np.median(off)))
    free = (math.nan,) * 5
    if near.sum() >= _FEWEST_FOR_EXPONENT and np.ptp(x[near]) >= math.log(_NARROWEST_MODULI):
        line = stats.linregress(x[near], y[near])
        half = stats.t.ppf(0.95, near.sum() - 2) * line.stderr
        free = (math.exp(line.intercept), line.slope, line.slope - half, line.slope + half, line.rvalue)
    return Trend(int(near.sum()), math.exp(level[near].mean()), float(level[near].std(ddof=1)), *free)


def measured_tests(results: pd.DataFrame, include_disturbed: bool = False) -> pd.Series:
    """Which rows of a results table have a measured critical strain that may enter a trend."""
    return is_measured(results, include_disturbed) & (results["e_mpa"] > 0) & (results["eps0_pct"] > 0)


def site_trends(results: pd.DataFrame, include_disturbed: bool = False) -> dict[str | None, Trend]:
    """The trend of the whole site, under the key None, and of each unit that has enough tests."""
    used = results[measured_tests(results, include_disturbed)]
    groups = [(None, used), *used.groupby(one_spelling(results["unit"])[used.index], sort=False)]
    fits = {unit: fit_trend(tests["e_mpa"].to_numpy(), tests["eps0_pct"].to_numpy()) for unit, tests in groups}
    return {unit: trend for unit, trend in fits.items() if trend is not None}


def judge_by_trend(
    results: pd.DataFrame, trends: dict[str | None, Trend], sakurai: Sequence[float] = SAKURAI_LEVELS
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """For each row: whether it is off its trend, whether it is outside Sakurai's band, and its estimated ε0.

    Only tests that never yielded get an estimate, and it is never below their measured bound.
    """
    modulus, strain, bound = (results[name].to_numpy() for name in ("e_mpa", "eps0_pct", "eps0_lo_pct"))
    far, estimate = np.zeros(len(results), dtype=bool), np.full(len(results), math.nan)
    keys = [unit if unit in trends else None for unit in one_spelling(results["unit"])]
    for key, trend in trends.items():
        rows = np.array([own == key for own in keys], dtype=bool)
        far[rows] = trend.is_far(modulus[rows], strain[rows])
        estimate[rows] = np.maximum(trend.strain(modulus[rows]), bound[rows])
    levels = sakurai_levels(modulus, sakurai)
    outside = (strain / 100 < levels[0]) | (strain / 100 > levels[-1])
    return far, outside, np.where(status_of(results) == NO_YIELD, estimate, math.nan)


def trend_table(trends: dict[str | None, Trend]) -> pd.DataFrame:
    return TRENDS.frame(
        {
            "unit": unit,
            "n_tests": trend.count,
            "b": trend.b,
            "scatter": trend.scatter,
            "free_b": trend.free_b,
            "exponent": trend.exponent,
            "exp_lo": trend.exponent_low,
            "exp_hi": trend.exponent_high,
            "correlation": trend.correlation,
            "message": tr("The whole site.") if unit is None else None,
        }
        for unit, trend in trends.items()
    )


def stiffness_table(loops: pd.DataFrame) -> pd.DataFrame:
    """Each unit's power law: the mean β of its loops, through the geometric mean of their stiffness at mid strain."""
    rows = []
    # A loop with a message is too small to measure, or came before seating.
    sound = loops[(loops["g_mpa"] > 0) & loops["message"].isna()]
    for unit, own in sound.groupby(one_spelling(sound["unit"]).fillna(""), sort=False):
        row = {"unit": unit or None, "n_loops": len(own), "g_mpa": own["g_mpa"].median()}
        row |= {"g_lo_mpa": own["g_mpa"].quantile(0.05), "g_hi_mpa": own["g_mpa"].quantile(0.95)}
        fitted = own[own["beta"] > 0]
        if fitted.empty:
            row["message"] = tr("No loop has enough readings on reloading for a power law.")
        else:
            shear = 2 * fitted["strain_pct"] / 100
            middle, beta = math.exp(np.log(shear).mean()) / 2, fitted["beta"].mean()
            rise = math.exp(np.log(fitted["eta_mpa"] * middle ** fitted["beta"]).mean())
            row |= {"eta_mpa": rise / middle**beta, "beta": beta, "shear_max_pct": 100 * shear.max()}
        rows.append(row)
    return STIFFNESS.frame(rows)
