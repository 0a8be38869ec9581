"""The ground as the tests describe it, and how well each borehole is foretold by the others."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..defaults import Z90
from ..i18n import tr
from ..progress import Progress, silent
from ..tables.results import split_flags
from ..tables.schema import X, Y, Z
from ..tables.tunnel import FIELD, LABORATORY
from .bias import Bias, core_bias
from .evidence import Reach, joined, unit_keys
from .fitting import MIN_HOLES, MIN_MEASURED, fit_covariance
from .kriging import Estimate, Places, krige
from .places import face_kinds
from .samples import Covariance, Samples, rock_names, rock_numbers

#: With fewer checks than this, the share inside the interval is too rough to warn about.
_MIN_CHECKS = 10
#: A 90 % interval that holds fewer of the tests than this is too narrow for the site.
_POOR_COVERAGE = 0.75
#: The share of a face that is taken to be the rock which the logs make likeliest, and the same where that is a guess.
_LOGGED_ROCK, _GUESSED_ROCK = 0.8, 0.6


@dataclass(frozen=True, eq=False)
class Ground:
    """Usable tests, with the covariance and reach that carry them to other places."""

    tests: pd.DataFrame
    samples: Samples
    covariance: Covariance
    fitted: bool
    reach: Reach
    by_unit: bool
    #: Where tests were left out, as rows of (x, y, level). A test may have failed because the ground is weak.
    left_out: np.ndarray = field(default_factory=lambda: np.empty((0, 3)))
    bias: Bias = field(default_factory=Bias)
    #: The field tests that were left out, as in ``Evidence.left_out``. Some still keep a station from being stable.
    aside: pd.DataFrame | None = None
    #: The ranges that the user fixed.
    ranges: tuple[float | None, float | None] = (None, None)

    @classmethod
    def from_tests(
        cls,
        tests: pd.DataFrame,
        reach: Reach | None = None,
        by_unit: bool = False,
        ranges: tuple[float | None, float | None] = (None, None),
        progress: Progress = silent,
    ) -> Ground:
        """From ``Evidence.tests`` and any lengths of core. ``ranges`` fixes the range in plan or level, in metres."""
        reach, samples = reach or Reach(), _samples(_corrected(tests, Bias()), by_unit)
        fit = fit_covariance(samples, *ranges, progress)
        bias = core_bias(samples, fit.covariance, reach) if samples.core.any() else Bias()
        tests, covariance = _corrected(tests, bias), replace(fit.covariance, core_bias=bias.error)
        return cls(tests, _samples(tests, by_unit), covariance, fit.fitted, reach, by_unit, bias=bias, ranges=ranges)

    def including(self, reason: str) -> Ground | None:
        """The ground with the tests that were left out for this reason, where they have values; None if none has."""
        if self.aside is None:
            return None
        more = self.aside[self.aside["reason"] == reason].dropna(subset=[X, Y, Z, "e_mpa", "eps0"])
        if more.empty:
            return None
        tests = joined(self.tests, more)
        return replace(self, tests=tests, samples=_samples(tests, self.by_unit))

    @cached_property
    def with_disturbed(self) -> Ground | None:
        """``including`` the disturbed tests. Where the others were too few to fit the covariance, these help."""
        wider = self.including("disturbed")
        if wider is None or self.fitted:
            return wider
        fit = fit_covariance(wider.samples, *self.ranges)
        return replace(wider, covariance=replace(fit.covariance, core_bias=self.bias.error), fitted=fit.fitted)

    def column(self, name: str) -> pd.Series:
        """A column of the tests; empty if they lack it."""
        return self.tests.reindex(columns=[name])[name]

    def keys(self, units: pd.Series) -> np.ndarray:
        """The unit to which the tests of each place are held; empty where any will do."""
        return unit_keys(units) if self.by_unit else np.full(len(units), "", object)

    def estimate(
        self, points: np.ndarray, units: pd.Series, progress: Progress = silent, places: Places | None = None
    ) -> Estimate:
        return krige(self.samples, self.covariance, self.reach, points, self.keys(units), None, progress, places)

    def places(self, stations: pd.DataFrame) -> Places:
        """What the logs say of these stations' faces."""
        faces = stations.reindex(columns=["material", "guessed"])
        sure = [_GUESSED_ROCK if "ground" in split_flags(text) else _LOGGED_ROCK for text in faces["guessed"]]
        rocks = rock_numbers(faces["material"], rock_names(self.tests))
        return Places(face_kinds(stations), rocks, np.array(sure), np.zeros(len(stations), bool))

    def describe(self) -> str:
        """The covariance and where it came from."""
        if self.fitted:
            text = tr(
                "Kriging, fitted to the site: ranges {horizontal:.0f} m in plan and {vertical:.0f} m in level, "
                "spread {spread:.2f} and test scatter {scatter:.2f} in ln(ε0·E)."
            )
        else:
            text = tr(
                "Kriging with default or given ranges, as a fit needs {tests} tests that yielded in {holes} holes: "
                "{horizontal:.0f} m in plan and {vertical:.0f} m in level, spread {spread:.2f} and test scatter "
                "{scatter:.2f} in ln(ε0·E)."
            )
        values = {**vars(self.covariance), "scatter": self.covariance.nugget**0.5}
        text = text.format(tests=MIN_MEASURED, holes=MIN_HOLES, **values)
        if not self.samples.core.any():
            return text
        cores = tr(
            "ε0·E from cores is divided by {factor:.2f}, give or take a factor of {error:.2f}. Field tests in {holes} "
            "hole(s) tell of that bias."
        )
        factors = {"factor": np.exp(self.bias.strength), "error": np.exp(self.bias.error)}
        return f"{text} {cores.format(holes=self.bias.holes, **factors)}"

    def cross_check(self, progress: Progress = silent) -> pd.DataFrame:
        """The checks table: every test, estimated without its own borehole. The covariance is not fitted again."""
        own = self.samples
        found = krige(
            own,
            self.covariance,
            self.reach,
            own.points,
            own.unit,
            own.hole,
            progress,
            Places(own.kind, own.rock, np.ones(len(own)), own.core),
        )
        expected = np.where(found.bounds_only, np.nan, found.log_strength)
        noise = self.covariance.nugget + own.core * (own.noise + self.covariance.core_scatter**2)
        spread = np.sqrt(found.variance + noise)
        error = expected - own.log_strength
        missed = np.where(own.bound, -error, np.abs(error)) > Z90 * spread
        checks = self.tests[["test_id", "hole_id", "depth_m", "unit", "bound", "e_mpa", X, Y, Z]].assign(
            strength_mpa=np.exp(own.log_strength),
            expected_mpa=np.exp(expected),
            expected_e_mpa=np.exp(found.log_modulus),
            error_ln=np.where(own.bound, np.nan, error),
            error_sd=np.where(own.bound, np.nan, error / spread),
            verdict=np.select([np.isnan(error), missed], ["unchecked", "outside"], "inside").astype(object),
            evidence=np.where(own.core, LABORATORY, FIELD).astype(object),
        )
        # A length whose strength is another's checks nothing.
        return checks[(self.column("n_tests") != 0).to_numpy() | ~own.core]


def _samples(tests: pd.DataFrame, by_unit: bool) -> Samples:
    samples = Samples.from_tests(tests)
    return samples if by_unit else replace(samples, unit=np.full(len(samples), "", object))


def _corrected(tests: pd.DataFrame, bias: Bias) -> pd.DataFrame:
    """The tests, with the bias taken off those that are lengths of core."""
    if "noise" not in tests:
        return tests
    core = tests["noise"].notna()
    modulus, strain = np.exp(-bias.modulus * core), np.exp((bias.modulus - bias.strength) * core)
    return tests.assign(e_mpa=tests["e_mpa"] * modulus, eps0=tests["eps0"] * strain)


@dataclass(frozen=True)
class CheckSummary:
    """Leave-one-borehole-out errors in ln(ε0·E), which are those in ln ratio; NaN where nothing could be checked."""

    count: int
    bias: float
    rmse: float
    coverage: float
    modulus_rmse: float
    bounds: int
    bounds_missed: int

    @classmethod
    def of(cls, checks: pd.DataFrame) -> CheckSummary:
        checked = checks[checks["verdict"] != "unchecked"]
        values, bounds = checked[~checked["bound"].astype(bool)], checked[checked["bound"].astype(bool)]
        return cls(
            count=len(values),
            bias=float(values["error_ln"].mean()),
            rmse=float((values["error_ln"] ** 2).mean() ** 0.5),
            coverage=float((values["verdict"] == "inside").mean()),
            modulus_rmse=float((np.log(checks["expected_e_mpa"] / checks["e_mpa"]) ** 2).mean() ** 0.5),
            bounds=len(bounds),
            bounds_missed=int((bounds["verdict"] == "outside").sum()),
        )

    @property
    def poor(self) -> bool:
        """Whether the intervals are too narrow to be trusted on this site."""
        return self.count >= _MIN_CHECKS and self.coverage < _POOR_COVERAGE

    def describe(self) -> str:
        if self.count:
            text = tr(
                "Leave-one-borehole-out, {count} test(s) that yielded: RMS error {rmse:.2f} and bias {bias:+.2f} in "
                "ln ratio (a typical factor of {factor:.2f}); {percent:.0f} % lie inside their 90 % interval."
            ).format(factor=np.exp(self.rmse), percent=100 * self.coverage, **vars(self))
        else:
            text = tr("Leave-one-borehole-out: no test that yielded has one from another hole in reach to check it.")
        if np.isfinite(self.modulus_rmse):
            text += " " + tr("RMS error in ln E: {error:.2f}.").format(error=self.modulus_rmse)
        if self.bounds:
            text += " " + tr("{bounds_missed} of {bounds} lower bound(s) lie above their interval.").format(
                **vars(self)
            )
        return text
