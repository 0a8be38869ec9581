"""What the interpretation of one record holds."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..menard.interpret import MenardResult
from ..tables.results import FROM_CURVE, UNUSABLE
from . import models
from .constructions import Drained, Undrained
from .course import Course
from .critical_strain import critical_strain
from .loops import Loop
from .record import Record
from .regression import Line
from .settings import Conditions, Settings
from .straight import Ending
from .strength import TOO_SHORT, Estimate, StrengthFit
from .yield_point import YieldPoint


@dataclass(frozen=True, eq=False)
class FittedCurve:
    """A model of first loading."""

    #: ``takeuchi``, ``continuous`` or ``abe``, and the yield pressure by it.
    method: str
    py: float
    #: Root mean square of the residuals from Ps on, as a share of the movement.
    misfit: float
    #: The radius in mm at each pressure, without the creep that ``Course.creep`` holds.
    radius: Callable[[np.ndarray], np.ndarray]


@dataclass(frozen=True, eq=False)
class Interpretation:
    """All that was found in one record. Pressures and moduli are in MPa; what was not found is NaN or None."""

    record: Record
    settings: Settings
    #: The σh in use. ``stress_from`` says where it comes from.
    sigma_h: float
    #: A ``Phase`` for each reading of the record.
    phases: np.ndarray
    status: str = UNUSABLE
    flags: tuple[str, ...] = ()
    course: Course | None = None
    line: Line | None = None
    p_start: float = math.nan
    p_max: float = math.nan
    ending: Ending | None = None
    #: The yield pressure that counts, and the one by each method that has a solution.
    yield_point: YieldPoint | None = None
    by_method: dict[str, YieldPoint] = field(default_factory=dict)
    #: For a test that did not yield, a pressure that Py exceeds.
    lower_bound: float = math.nan
    strength: StrengthFit | None = None
    loops: tuple[Loop, ...] = ()
    conditions: Conditions = field(default_factory=Conditions)
    #: The model to draw over the readings. None where no model follows them.
    fit: FittedCurve | None = None
    undrained: Undrained | None = None
    drained: Drained | None = None
    #: Where the movement is too small to give a modulus, and so there is no ``line``, a G that the ground exceeds.
    least_shear_modulus: float = math.nan
    #: For a test that did not yield, the pressure at which its curve first steps aside, as when a crack opens.
    crack: float = math.nan
    #: The reduction of a Ménard test, whose results these are.
    menard: MenardResult | None = None

    @property
    def stress_from(self) -> str | None:
        return self.conditions.stress_from if math.isfinite(self.sigma_h) else None

    @property
    def curve_stress(self) -> Estimate | None:
        """The σh that the curve gives, whether or not it is the one in use."""
        fit = self.strength
        return fit.curve_stress if fit and (fit.problem != TOO_SHORT or self.stress_from == FROM_CURVE) else None

    @property
    def shear_modulus(self) -> float:
        return math.nan if self.line is None else self.line.shear_modulus

    @property
    def modulus(self) -> float:
        return models.elastic_modulus(self.shear_modulus, self.settings.poisson)

    @property
    def py(self) -> float:
        return math.nan if self.yield_point is None else self.yield_point.value

    @property
    def critical_strain(self) -> float:
        """ε0 as a fraction."""
        return self.strain_at(self.py)

    def strain_at(self, pressure: float) -> float:
        """The critical strain that a yield pressure would give."""
        return math.nan if self.line is None else critical_strain(pressure, self.line.intercept, self.line.compliance)

    def model_radius(self, pressure: np.ndarray, py: float, method: str = models.TAKEUCHI) -> np.ndarray:
        """One of Takeuchi's family of curves on this test's line; NaN where the method has no curve for this Py."""
        if self.line is None or not py > models.lowest_yield(self.sigma_h, self.settings.poisson, method):
            return np.full(len(pressure), math.nan)
        return self.line.radius(models.constant_strength(pressure, py, self.sigma_h, self.settings.poisson, method))

    def flagged(self, *flags: str) -> Interpretation:
        return self.changed(flags=(*self.flags, *flags)) if flags else self

    def changed(self, **values: Any) -> Interpretation:
        """A copy with other values. It is made a dozen times for each test, where ``dataclasses.replace`` is slow."""
        made = object.__new__(Interpretation)
        vars(made).update(vars(self), **values)
        return made
