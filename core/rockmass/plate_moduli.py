"""Moduli from the readings of a plate load test. MPa and metres."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr

#: Pressures within this share of the highest are one load stage, held while the plate creeps.
HOLD_BAND = 0.01
#: A fall of less than this share of the highest pressure so far is a jack losing pressure, not an unloading.
UNLOADING = 0.1
#: The tangent modulus is taken above this share of the last loading's range, where the curve is straightest.
TANGENT_FROM = 0.5


def plate_modulus(diameter: float, poisson: float, stiffness: float) -> float:
    """E = π a (1 − ν²)/2 · Δp/Δδ for a rigid circular plate of radius a on an elastic half-space.

    ``stiffness`` is Δp/Δδ. After Iwata, Sasaki and Yoshinaka, equation 10.

    >>> round(plate_modulus(0.6, 0.2, 2 / 0.001))
    905
    """
    return math.pi * (diameter / 2) * (1 - poisson**2) / 2 * stiffness


@dataclass(frozen=True)
class Slope:
    """A straight line through some stages: it passes their mean, and its ``stiffness`` Δp/Δδ is NaN if not positive."""

    pressure: np.ndarray
    settlement: np.ndarray

    @property
    def stiffness(self) -> float:
        if len(self.pressure) < 2 or np.ptp(self.pressure) == 0 or np.ptp(self.settlement) == 0:
            return math.nan
        # The pressure is what is set and the settlement what is measured, so the errors are in the settlement.
        offsets = self.pressure - self.pressure.mean()
        compliance = offsets @ (self.settlement - self.settlement.mean()) / (offsets @ offsets)
        return float(1 / compliance) if compliance > 0 else math.nan


@dataclass(frozen=True)
class PlateCurve:
    """A test's stages, each at the end of its hold, and the lines that give its moduli."""

    pressure: np.ndarray
    settlement: np.ndarray
    #: The envelope of first loading.
    deformation: Slope
    #: The upper part of the last loading to the highest pressure.
    tangent: Slope
    #: The foot and the top of that loading.
    secant: Slope
    #: The top and the foot of the unloading that follows it.
    unloading: Slope
    loadings: int
    #: Whether tangent and secant are of a reloading, as they are meant to be, and not of the first loading.
    reloaded: bool


def reduce_plate(pressure: np.ndarray, settlement: np.ndarray) -> PlateCurve:
    """Find the stages, the envelope and the last full loading in readings given in the order they were taken."""
    if len(pressure) < 2 or pressure.max() <= 0 or np.ptp(pressure) == 0:
        raise InputError(tr("The test has fewer than two load stages. Check its load readings."))
    band = HOLD_BAND * pressure.max()
    ends = _stage_ends(pressure, band)
    p, s = pressure[ends], settlement[ends]
    loadings = _loadings(p, band)
    if not loadings:
        raise InputError(tr("The load never rises. List the readings in the order in which they were taken."))

    first = np.flatnonzero(p > np.maximum.accumulate(np.r_[-np.inf, p[:-1]]) + band)
    # The plate beds in between no load and the first stage, so the unloaded reading is left out where it can be.
    loaded = first[p[first] > band]
    envelope = loaded if len(loaded) >= 3 else first

    highest = max(p[top] for _, top in loadings)
    last = max(index for index, (_, top) in enumerate(loadings) if p[top] >= (1 - UNLOADING) * highest)
    foot, top = loadings[last]
    rising = np.arange(foot, top + 1)
    upper = rising[p[rising] >= p[foot] + TANGENT_FROM * (p[top] - p[foot]) - band]
    if len(upper) < 2:
        upper = rising[-2:] if len(rising) > 2 else rising[:0]
    end = loadings[last + 1][0] if last + 1 < len(loadings) else top + int(np.argmin(p[top:]))
    falling = [top, end] if p[end] < (1 - UNLOADING) * p[top] else []
    lines = (Slope(p[chosen], s[chosen]) for chosen in (envelope, upper, [foot, top], falling))
    deformation, tangent, secant, unloading = lines
    return PlateCurve(p, s, deformation, tangent, secant, unloading, len(loadings), reloaded=last > 0)


def _stage_ends(pressure: np.ndarray, band: float) -> list[int]:
    """The last reading of each run that stays within ``band`` of its first."""
    ends, level = [], pressure[0]
    for index, value in enumerate(pressure.tolist()):
        if abs(value - level) > band:
            ends.append(index - 1)
            level = value
    return [*ends, len(pressure) - 1]


def _loadings(pressure: np.ndarray, band: float) -> list[tuple[int, int]]:
    """The foot and the top of each rise in pressure."""
    found: list[tuple[int, int]] = []
    foot, top, highest = 0, 0, pressure[0]
    for index, value in enumerate(pressure.tolist()):
        highest = max(highest, value)
        turn = max(UNLOADING * highest, band)
        if top == foot:
            if value <= pressure[foot]:
                foot = top = index
            elif value > pressure[foot] + turn:
                top = index
        elif value >= pressure[top]:
            top = index
        elif value < pressure[top] - turn:
            found.append((foot, top))
            foot = top = index
    return [*found, (foot, top)] if top > foot else found
