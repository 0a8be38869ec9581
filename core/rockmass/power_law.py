"""Adachi and Hayashi's power laws of strength, and the straight line that stands for one. Stresses are in MPa."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import optimize, stats

from ..errors import InputError
from ..i18n import tr

#: The unit pressure p0, 1 kgf/cm². The constant a depends on it; β does not.
P0 = 0.0980665
#: Two points fit any power law, and would hide a bad test.
MIN_POINTS = 3
#: Repeats at one σ3 line up with a slope that says nothing of the rock. The range of σ3 must exceed these shares
#: of the highest σ3 and of the mean strength.
MIN_SPREAD, MIN_SPREAD_OF_Q = 0.1, 0.01
#: No rock is stronger than this. A law that allows more has no answer there.
MAX_STRENGTH = 1e5


@dataclass(frozen=True)
class Form:
    """Which stresses a law relates: ``shear``·q against σ3 + ``mean``·q."""

    shear: float
    mean: float


#: q against p = (σ1 + 2σ3)/3 (equations 1 and 3), and q/2 against σn = (σ1 + σ3)/2 (equations 12 and 13).
Q_P, MOHR = Form(1, 1 / 3), Form(1 / 2, 1 / 2)


@dataclass(frozen=True)
class PowerLaw:
    """shear/p0 = a (mean/p0)^β, with the half-width of β's 90 % interval and R² of the logarithms."""

    a: float
    beta: float
    form: Form = Q_P
    beta_margin: float = math.nan
    r2: float = math.nan

    def shear(self, mean: np.ndarray) -> np.ndarray:
        return P0 * self.a * (mean / P0) ** self.beta

    def strength(self, sigma3: float) -> float:
        """The q at which a specimen under ``sigma3`` first meets the law; NaN if it never does.

        >>> round(PowerLaw(1.2, 1.0).strength(3.0), 6)
        6.0
        """

        def excess(q: np.ndarray) -> np.ndarray:
            return self.form.shear * q - self.shear(sigma3 + self.form.mean * q)

        if not sigma3 >= 0:
            return math.nan
        trials = np.geomspace(1e-9, MAX_STRENGTH, 60)
        failed = np.flatnonzero(excess(trials) >= 0)
        if len(failed) == 0:
            return math.nan
        return 0.0 if failed[0] == 0 else float(optimize.brentq(excess, trials[failed[0] - 1], trials[failed[0]]))

    def meets(self, flatter: PowerLaw) -> float:
        """The mean stress at which this law overtakes a flatter one of the same form; NaN if it never does."""
        if self.beta <= flatter.beta:
            return math.nan
        exponent = math.log(flatter.a / self.a) / (self.beta - flatter.beta)
        return P0 * math.exp(exponent) if exponent < math.log(MAX_STRENGTH / P0) else math.nan


def shortfall(sigma3: np.ndarray, q: np.ndarray) -> str | None:
    """Why these tests cannot carry a law, or None if they can."""
    if len(q) < MIN_POINTS:
        return tr("there are {count} usable test(s), and a fit needs {least}").format(count=len(q), least=MIN_POINTS)
    if np.ptp(sigma3) <= max(MIN_SPREAD * sigma3.max(), MIN_SPREAD_OF_Q * q.mean()):
        return tr("the tests have nearly the same σ3, and a fit needs a range of confining stress")
    return None


def fit_power_law(sigma3: np.ndarray, q: np.ndarray, form: Form = Q_P) -> PowerLaw:
    """The least-squares line on logarithmic axes. Raises ``InputError`` with the reason where there is none."""
    if reason := shortfall(sigma3, q):
        raise InputError(reason)
    x, y = np.log((sigma3 + form.mean * q) / P0), np.log(form.shear * q / P0)
    line = stats.linregress(x, y) if np.ptp(x) > 1e-6 else None
    # Rounding leaves the slope of a constant strength a hair to either side of zero.
    if line is None or line.slope < -1e-9 or np.polyfit(sigma3, q, 1)[0] < -0.1 * q.mean() / np.ptp(sigma3):
        raise InputError(tr("strength falls as σ3 rises, so the tests are not of one material"))
    margin = stats.t.ppf(0.95, len(q) - 2) * line.stderr
    return PowerLaw(math.exp(line.intercept), float(line.slope), form, float(margin), float(line.rvalue**2))


def mohr_coulomb(sigma3: np.ndarray, q: np.ndarray) -> tuple[float, float]:
    """c in MPa and φ in degrees of the least-squares line of σ1 on σ3; NaN where q is unknown or falls.

    >>> np.round(mohr_coulomb(np.array([0.0, 1.0]), np.array([2 * 3**0.5, 2 * 3**0.5 + 2])), 6).tolist()
    [1.0, 30.0]
    """
    if not np.isfinite(q).all():
        return math.nan, math.nan
    m, unconfined = np.polyfit(sigma3, sigma3 + q, 1)
    if m < 1 - 1e-6:
        return math.nan, math.nan
    return float(unconfined / (2 * math.sqrt(m))), math.degrees(math.asin(max(m - 1, 0) / (m + 1)))


def mohr_envelope(law: PowerLaw, centres: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """σ and τ where the circles of a ``MOHR`` law touch their envelope. Circles that do not touch it give NaN."""
    radii = law.shear(centres)
    sine = law.beta * radii / centres
    sine = np.where(sine < 1, sine, np.nan)
    return centres - radii * sine, radii * np.sqrt(1 - sine**2)
