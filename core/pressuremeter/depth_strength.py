"""Cohesion and friction from the growth of yield pressure with depth (Takeuchi and Ohhashi, equations 5 to 8)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy import stats

from ..formats.ids import one_spelling
from ..i18n import tr
from ..levels import vertical_depths
from ..status import is_measured
from ..tables.results import COHESION_RANGE, FROM_CURVE, STRENGTH
from .models import ABE, cohesion_at, horizontal_stress
from .strength import Estimate

#: The friction angles, in degrees, at which a lone or odd test's cohesion is given.
ANGLES = (0, 10, 20, 30, 40, 50)
#: A test is set aside beyond this many standard deviations from the line, and never within this share of its Py.
_FAR, _NEAR_SHARE = 3.5, 0.05
#: With fewer tests, none can be told to be the odd one.
_FEWEST_TO_SET_ASIDE = 4
#: Enough tests for a robust first line, whose cost grows with their square.
_MOST_FOR_MEDIANS = 1000


@dataclass(frozen=True, eq=False)
class DepthFit:
    """Py = slope × σh + intercept. As σh = K0 γ z, this is Takeuchi's line against depth with slope a/A."""

    slope: float
    intercept: float
    #: Which tests the line rests on.
    used: np.ndarray
    #: None where the line is outside the valid range. Without a third test the intervals are NaN.
    cohesion: Estimate | None
    friction: Estimate | None


def fit_depth(sigma_h: np.ndarray, py: np.ndarray) -> DepthFit | None:
    """Fit one unit's tests, or return None if they do not differ in σh.

    >>> fit = fit_depth(np.array([0.2, 0.4, 0.6]), np.array([2.0, 2.3, 2.6]))
    >>> round(fit.friction.value, 6), round(fit.cohesion.value, 3)
    (30.0, 1.963)
    """
    if len(py) < 2 or np.ptp(sigma_h) <= 1e-9:
        return None
    used = _near_the_line(sigma_h, py)
    x, y = sigma_h[used], py[used]
    slope, intercept = (float(value) for value in np.polyfit(x, y, 1))
    if not (1 < slope < 2 and intercept >= 0):
        return DepthFit(slope, intercept, used, None, None)
    sine = slope - 1
    cosine = math.sqrt(1 - sine**2)
    cohesion, friction = intercept / cosine, math.degrees(math.asin(sine))
    if len(x) == 2:
        return DepthFit(
            slope, intercept, used, *(Estimate(value, math.nan, math.nan) for value in (cohesion, friction))
        )
    design = np.column_stack((x, np.ones(len(x))))
    covariance = np.linalg.inv(design.T @ design) * np.sum((y - slope * x - intercept) ** 2) / (len(x) - 2)
    student = stats.t.ppf(0.95, len(x) - 2)
    half = student * math.sqrt(covariance[0, 0])
    # An interval that reaches 0° or 90° says that the tests do not bound φ on that side.
    low, high = np.degrees(np.arcsin(np.clip([sine - half, sine + half], 0, 1)))
    gradient = np.array([cohesion * sine / cosine**2, 1 / cosine])
    c_half = student * math.sqrt(gradient @ covariance @ gradient)
    return DepthFit(
        slope,
        intercept,
        used,
        Estimate(cohesion, max(cohesion - c_half, 0), cohesion + c_half),
        Estimate(friction, float(low), float(high)),
    )


def _near_the_line(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """Judge each test against the repeated-median line, which up to half of them cannot drag away."""
    everything = np.ones(len(x), dtype=bool)
    if len(x) < _FEWEST_TO_SET_ASIDE:
        return everything
    sample = np.argsort(x)[np.unique(np.linspace(0, len(x) - 1, _MOST_FOR_MEDIANS).astype(int))]
    slope = stats.siegelslopes(y[sample], x[sample])[0]
    level = y - slope * x
    off = np.abs(level - np.median(level))
    # The median of so few residuals understates their spread.
    spread = 1.4826 * (1 + 5 / (len(x) - 2)) * np.median(off)
    near = off <= np.maximum(_FAR * spread, _NEAR_SHARE * y)
    return near if near.sum() >= 3 and np.ptp(x[near]) > 1e-9 else everything


def depth_stresses(results: pd.DataFrame) -> pd.Series:
    """Each test's σh, with K0 γ z in place of the curve's, whose error is shared with Py and would tilt the line."""
    table = results.reindex(columns=["sigma_h_mpa", "stress_from", "k0", "unit_weight", "vertical_m", "depth_m"])
    stated = horizontal_stress(vertical_depths(table), table["unit_weight"], table["k0"])
    return table["sigma_h_mpa"].where(table["stress_from"] != FROM_CURVE, stated)


def eligible(results: pd.DataFrame, include_disturbed: bool = False) -> pd.Series:
    """The rows with a measured yield pressure and a known σh."""
    return is_measured(results, include_disturbed) & (results["py_mpa"] > 0) & (depth_stresses(results) >= 0)


def strength_tables(results: pd.DataFrame, include_disturbed: bool = False) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The strength of each unit, and c over a range of φ for every test that no valid line accounts for."""
    units, ranges = [], []
    results = results.assign(sigma_h_mpa=depth_stresses(results))
    usable = eligible(results, include_disturbed)
    for unit, members in results.groupby(one_spelling(results["unit"]).fillna(""), sort=False):
        tests = members[usable[members.index]]
        fit = fit_depth(tests["sigma_h_mpa"].to_numpy(), tests["py_mpa"].to_numpy())
        used = np.zeros(len(tests), dtype=bool) if fit is None else fit.used
        aside = "; ".join(map(str, tests["test_id"][~used])) if fit else ""
        row = {"unit": unit or None, "n_tests": int(used.sum()), "n_left_out": len(members) - len(tests)}
        message = _message(fit, len(tests), len(members) - len(tests), aside)
        row |= {"set_aside": aside or None, "message": message}
        if fit is not None:
            row |= {"slope": fit.slope, "intercept_mpa": fit.intercept}
        if fit is not None and fit.cohesion is not None and fit.friction is not None:
            row |= {"c_mpa": fit.cohesion.value, "c_lo_mpa": fit.cohesion.low, "c_hi_mpa": fit.cohesion.high}
            row |= {"phi_deg": fit.friction.value, "phi_lo_deg": fit.friction.low, "phi_hi_deg": fit.friction.high}
            single = tests["phi_deg"][tests["method"] != ABE].dropna()
            if len(single) >= 3 and single.median() < fit.friction.low:
                text = tr(
                    "The single curves give φ = {phi:.0f}°, below this interval. Takeuchi's Py reads high in "
                    "frictional ground, and so does the φ from it."
                )
                row["message"] = " ".join(filter(None, [message, text.format(phi=single.median())]))
            tests = tests[~used]
        units.append(row)
        for test in tests.to_dict("records"):
            cohesions = cohesion_at(test["py_mpa"], np.array(ANGLES), test["sigma_h_mpa"])
            own = {name: test[name] for name in ("test_id", "hole_id", "depth_m", "unit", "py_mpa", "sigma_h_mpa")}
            ranges.append(own | {f"c_{angle}_mpa": c for angle, c in zip(ANGLES, cohesions) if c >= 0})
    return STRENGTH.frame(units), COHESION_RANGE.frame(ranges)


def _message(fit: DepthFit | None, count: int, left_out: int, aside: str) -> str | None:
    said = []
    if count == 0:
        said.append(tr("No test in this unit has a usable yield pressure."))
    elif fit is None:
        said.append(tr("A line needs yield pressures at two depths or more. See c over a range of φ instead."))
    elif fit.friction is None and 1 < fit.slope < 2:
        said.append(tr("The line gives a negative cohesion, so there is no answer. The unit may not be uniform."))
    elif fit.friction is None and fit.slope <= 1:
        said.append(tr("Py rises more slowly than σh, or falls, so there is no answer. The unit may not be uniform."))
    elif fit.friction is None:
        said.append(tr("Py rises too fast for any friction angle, so there is no answer. The unit may not be uniform."))
    elif math.isnan(fit.friction.low):
        said.append(tr("Two tests fix a line but not its error: treat φ as a rough guide."))
    elif fit.friction.low <= 0 or fit.friction.high >= 90:
        said.append(tr("The interval of the slope leaves the valid range, so these tests hardly fix φ."))
    if aside:
        said.append(tr("Set aside as far from the line: {tests}.").format(tests=aside))
    if left_out:
        said.append(
            tr("Left out for want of an undisturbed yield pressure or a depth: {count}.").format(count=left_out)
        )
    return " ".join(said) or None
