"""Strength envelopes of each geological unit from triaxial peaks and residuals, after Adachi and Hayashi."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..formats.ids import one_spelling
from ..i18n import tr
from ..progress import Progress, silent
from ..tables.site import REJECTED
from ..tables.triaxial import ENVELOPE, TRIAXIAL
from .power_law import MIN_POINTS, MOHR, P0, Q_P, PowerLaw, fit_power_law, mohr_coulomb, shortfall

#: σ2 and σ3 this close, as a share of σ1, are the same cell pressure written twice.
SAME_STRESS = 0.001
#: Sliding on a joint near 45° gives a residual q about 15 % too high (Adachi, section 4).
BIASED_ANGLES = (40.0, 50.0)
#: A peak within this share of the residual strength is no peak: the specimen was ductile.
DUCTILE = 0.03
#: Joints up to this angle leave the peak as it is in intact rock.
HARMLESS_ANGLE = 30.0
#: A pre-history stress beyond this many times the highest mean stress tested is a guess, and is not given.
MAX_REACH = 3.0
#: The straight line for c and φ is fitted to the envelope at this many values of σ3.
LINE_POINTS = 25


@dataclass(frozen=True)
class Settings:
    #: The range of σ3 for the equivalent c and φ, in MPa. None stands for the end of the range tested.
    sigma3_from: float | None = None
    sigma3_to: float | None = None
    #: Joint angles are rounded to a multiple of this before they are grouped; 0 keeps them as they are.
    angle_step: float = 0.0
    keep_45: bool = False

    def __post_init__(self) -> None:
        if self.sigma3_to is not None and self.sigma3_to <= (self.sigma3_from or 0):
            raise InputError(tr("The range of σ3 for c and φ is empty. Its end must lie above its start."))


@dataclass(frozen=True)
class Envelopes:
    """The ``ENVELOPE`` rows, the tests that they rest on (angles as grouped), and the ``REJECTED`` rest."""

    table: pd.DataFrame
    tests: pd.DataFrame
    rejected: pd.DataFrame


@dataclass(frozen=True)
class _Fit:
    """Both forms of one law, or the reason why there is none."""

    count: int
    q_p: PowerLaw | None = None
    mohr: PowerLaw | None = None
    reason: str = ""

    def fields(self, state: str) -> dict[str, float]:
        if self.q_p is None or self.mohr is None:
            return {f"n_{state}": self.count}
        beta, margin = self.q_p.beta, self.q_p.beta_margin
        names = ("n", "a", "beta", "beta_lo", "beta_hi", "r2", "a_star", "b_star")
        values = (self.count, self.q_p.a, beta, beta - margin, beta + margin, self.q_p.r2, self.mohr.a, self.mohr.beta)
        return {f"{name}_{state}": value for name, value in zip(names, values)}


def fit_envelopes(
    tests: pd.DataFrame, settings: Settings | None = None, source: str = "", progress: Progress = silent
) -> Envelopes:
    """One row for each unit and joint angle. A test without an angle is intact rock.

    ``tests`` needs ``sigma3_mpa`` and ``q_peak_mpa``; ``source`` names it among the rejected rows.
    """
    settings = settings or Settings()
    usable, rejected = _screen(TRIAXIAL.complete(tests).reset_index(drop=True), source)
    if settings.angle_step > 0:
        usable["joint_deg"] = np.minimum(
            np.floor(usable["joint_deg"] / settings.angle_step + 0.5) * settings.angle_step, 90
        )
    rows: list[dict[str, Any]] = []
    units = usable.groupby(one_spelling(usable["unit"]).fillna(""), sort=True)
    for done, (unit, group) in enumerate(units):
        progress(done / len(units))
        rows += [{"unit": unit or None, **row} for row in _unit_rows(group, settings)]
    return Envelopes(ENVELOPE.frame(rows), usable, rejected)


def unequal_stresses(sigma1: float, sigma2: float, sigma3: float) -> str | None:
    """The reason to set aside a true triaxial test, or None for one with σ2 = σ3 or without σ2."""
    if not abs(sigma2 - sigma3) > SAME_STRESS * abs(sigma1):
        return None
    text = tr("σ2 = {sigma2:g} MPa differs from σ3 = {sigma3:g} MPa. The envelopes hold for σ2 = σ3 only.")
    return text.format(sigma2=sigma2, sigma3=sigma3)


def _fault(test: Any) -> str | None:
    if not test.sigma3_mpa >= 0:
        return tr("σ3 is missing or negative. Enter 0 for an unconfined test.")
    if not (test.q_peak_mpa > 0 or (math.isnan(test.q_peak_mpa) and test.q_res_mpa > 0)):
        return tr("The peak strength q is missing or not positive.")
    if test.joint_deg < 0 or test.joint_deg > 90:
        return tr("The joint angle must lie between 0 and 90°. Leave it empty for intact rock.")
    return unequal_stresses(test.sigma3_mpa + test.q_peak_mpa, test.sigma2_mpa, test.sigma3_mpa)


def _screen(tests: pd.DataFrame, source: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    unusable, rejected = [], []
    for test in tests[list(TRIAXIAL.names)].itertuples():
        reason = _fault(test)
        if reason:
            unusable.append(test.Index)
        elif test.q_res_mpa <= 0 or test.q_res_mpa > (1 + DUCTILE) * test.q_peak_mpa:
            reason = tr("The residual strength is not between zero and the peak, so only the peak is used.")
            tests.loc[test.Index, "q_res_mpa"] = math.nan
        if reason:
            named = f"{test.test_id}: {reason}" if test.test_id else reason
            rejected.append({"source": source, "line": test.Index + 1, "reason": named})
    return tests.drop(index=unusable), REJECTED.frame(rejected)


def _points(tests: pd.DataFrame, column: str) -> tuple[np.ndarray, np.ndarray]:
    known = tests[tests[column].notna()]
    return known["sigma3_mpa"].to_numpy(), known[column].to_numpy()


def _fit(tests: pd.DataFrame, column: str) -> _Fit:
    sigma3, q = _points(tests, column)
    try:
        return _Fit(len(q), fit_power_law(sigma3, q, Q_P), fit_power_law(sigma3, q, MOHR))
    except InputError as error:
        return _Fit(len(q), reason=str(error))


def _without(tests: pd.DataFrame, unwanted: pd.Series, column: str) -> pd.DataFrame:
    """The tests less the unwanted ones, provided that the rest still carry a law."""
    return tests if shortfall(*_points(tests[~unwanted], column)) else tests[~unwanted]


def _ductile(tests: pd.DataFrame, residual: _Fit) -> pd.Series:
    """Tests whose peak is their own residual strength or, without one, is on the unit's residual line."""
    level = tests["q_res_mpa"]
    if residual.q_p is not None:
        level = level.fillna(tests["sigma3_mpa"].map(residual.q_p.strength))
    return tests["q_peak_mpa"] <= (1 + DUCTILE) * level


def _prehistory(tests: pd.DataFrame, residual: _Fit) -> tuple[float, str]:
    """The mean stress p at which the peak line of sound rock meets the residual line, and a remark on it."""
    sound = tests[tests["joint_deg"].isna()]
    if shortfall(*_points(sound, "q_peak_mpa")):
        sound = tests[~(tests["joint_deg"] > HARMLESS_ANGLE)]
    peak = _fit(_without(sound, _ductile(sound, residual), "q_peak_mpa"), "q_peak_mpa")
    if residual.q_p is None or peak.q_p is None:
        return math.nan, tr("No pre-history stress: it needs a residual envelope and a peak envelope of sound rock.")
    stress, tested = residual.q_p.meets(peak.q_p), _mean_stress(tests, "q_peak_mpa")
    if not tested.min() < stress <= MAX_REACH * tested.max():
        return math.nan, tr("No pre-history stress: the peak and residual lines do not meet near the stresses tested.")
    return stress, tr("The pre-history stress lies beyond the stresses tested.") if stress > tested.max() else ""


def _mean_stress(tests: pd.DataFrame, column: str) -> pd.Series:
    return tests["sigma3_mpa"] + tests[column] / 3


def _volume_line(tests: pd.DataFrame, state: str) -> dict[str, float]:
    """C and v0 of v = C log10(p/p0) − v0, in per cent."""
    known = tests[tests[f"v_{state}_pct"].notna() & tests[f"q_{state}_mpa"].notna()]
    if shortfall(*_points(known, f"q_{state}_mpa")):
        return {}
    slope, intercept = np.polyfit(np.log10(_mean_stress(known, f"q_{state}_mpa") / P0), known[f"v_{state}_pct"], 1)
    return {f"vc_{state}_pct": slope, f"v0_{state}_pct": -intercept}


def _unit_rows(tests: pd.DataFrame, settings: Settings) -> list[dict[str, Any]]:
    biased = tests["joint_deg"].between(*BIASED_ANGLES) & tests["q_res_mpa"].notna() & (not settings.keep_45)
    sliding = _without(tests, biased, "q_res_mpa")
    residual = _fit(sliding, "q_res_mpa")
    prehistory, remark = _prehistory(tests, residual)
    if residual.reason:
        remark = tr("No residual envelope: {reason}.").format(reason=residual.reason)
    remarks = [remark]
    if len(sliding) < len(tests):
        text = tr("The residual fit leaves out {count} test(s) with a joint near 45°, which read high.")
        remarks.append(text.format(count=len(tests) - len(sliding)))

    tested = tests["sigma3_mpa"].min(), tests["sigma3_mpa"].max()
    low = settings.sigma3_from
    if low is None:
        low = tested[0] if settings.sigma3_to is None or tested[0] < settings.sigma3_to else 0.0
    high = tested[1] if settings.sigma3_to is None else settings.sigma3_to
    if tested[0] < tested[1]:
        if high <= low:
            remarks.append(tr("No c and φ: the chosen range of σ3 starts above the tests. Give its end as well."))
        elif low < tested[0] or high > tested[1]:
            remarks.append(tr("The range of σ3 for c and φ reaches beyond the tests."))
    confining = np.linspace(low, high, LINE_POINTS) if high > low else None
    shared = {
        **residual.fields("res"),
        **_volume_line(sliding, "res"),
        "prehistory_mpa": prehistory,
        "p0_mpa": P0,
        "from_mpa": low,
        "to_mpa": high,
        "s3_min_mpa": tested[0],
        "s3_max_mpa": tested[1],
    }
    floor = None
    if residual.mohr is not None and confining is not None:
        floor = np.array([residual.mohr.strength(stress) for stress in confining])
        shared["c_res_mpa"], shared["phi_res_deg"] = mohr_coulomb(confining, floor)

    rows = []
    for angle, group in tests.groupby(tests["joint_deg"].fillna(-1), sort=True):
        beyond = (_mean_stress(group, "q_peak_mpa") > prehistory) & _ductile(group, residual)
        brittle = _without(group, beyond, "q_peak_mpa")
        peak = _fit(brittle, "q_peak_mpa")
        row = {"joint_deg": angle if angle >= 0 else math.nan, **shared, **peak.fields("peak")}
        row.update(_volume_line(brittle, "peak"))
        if peak.mohr is not None and confining is not None:
            q = np.array([peak.mohr.strength(stress) for stress in confining])
            if floor is not None and math.isfinite(prehistory):
                q = np.where(confining + floor / 3 > prehistory, floor, q)
            row["c_mpa"], row["phi_deg"] = mohr_coulomb(confining, q)
        own = _peak_remarks(peak, len(group) - len(brittle), angle >= 0, row.get("c_mpa"))
        rows.append({**row, "message": " ".join(filter(None, [*own, *remarks])) or None})
    return rows


def _peak_remarks(peak: _Fit, left_out: int, jointed: bool, cohesion: float | None) -> list[str]:
    remarks = []
    if peak.reason:
        remarks.append(tr("No peak envelope: {reason}.").format(reason=peak.reason))
        if jointed and peak.count < MIN_POINTS:
            remarks.append(tr("A step for joint angles pools tests at nearby angles."))
    if left_out:
        text = tr("The peak fit leaves out {count} test(s) above the pre-history stress.")
        remarks.append(text.format(count=left_out))
    if cohesion is not None and not cohesion >= 0:
        remarks.append(tr("The envelope curves upwards, so c and φ describe it poorly. Check the tests."))
    return remarks
