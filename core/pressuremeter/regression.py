"""Small least-squares pieces that the fits share."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

#: However smooth its residuals, a fit is credited with this many independent readings.
_FEWEST_INDEPENDENT = 3.0


def regress(x: np.ndarray, y: np.ndarray) -> tuple[Any, Any]:
    """Intercept and slope of y on x, along the last axis of x."""
    centre = x.sum(axis=-1) / len(y)
    centred = x - (centre if x.ndim == 1 else centre[..., None])
    slope = centred @ y / (centred @ centred if x.ndim == 1 else (centred * centred).sum(axis=-1))
    return y.sum() / len(y) - slope * centre, slope


def independence(residuals: np.ndarray) -> float:
    """The variance of successive differences over twice that of the residuals: 1 for noise, near 0 for a misfit."""
    steps = residuals[1:] - residuals[:-1]
    total = float(residuals @ residuals)
    return float(steps @ steps) / (2 * total) if total > 0 else 1.0


def effective_variance(residuals: np.ndarray, unknowns: int) -> float:
    """The variance that independent noise would need to mislead a fit as much as these residuals do.

    Residuals with a lag-one correlation ρ count as n (1 − ρ)/(1 + ρ) readings.
    """
    count = len(residuals)
    ratio = min(independence(residuals), 1.0)
    inflation = min((2 - ratio) / max(ratio, 1e-9), max(count / _FEWEST_INDEPENDENT, 1.0))
    return float(residuals @ residuals) / max(count - unknowns, 1) * inflation


@dataclass(frozen=True)
class Line:
    """The straight part: r = intercept + compliance × P, in mm, from pressure ``start`` to ``end``."""

    intercept: float
    compliance: float
    #: Standard error of the compliance.
    error: float
    start: float
    end: float

    def radius(self, pressure: Any) -> Any:
        return self.intercept + self.compliance * pressure

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    @property
    def shear_modulus(self) -> float:
        """G = R0 / (2 k), with R0 the radius in the middle."""
        return self.radius(self.middle) / (2 * self.compliance)


def fit_line(pressure: np.ndarray, radius: np.ndarray) -> Line:
    """The least-squares line through readings of rising pressure."""
    intercept, slope = regress(pressure, radius)
    variance = effective_variance(radius - intercept - slope * pressure, 2)
    centred = pressure - pressure.sum() / len(pressure)
    error = (variance / (centred @ centred)) ** 0.5
    return Line(float(intercept), float(slope), float(error), float(pressure[0]), float(pressure[-1]))
