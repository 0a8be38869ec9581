"""Pressuremeter tests against the curves that laboratory c and φ predict, after Takeuchi and Ohhashi."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..formats.ids import one_spelling
from ..i18n import tr
from ..pressuremeter import models
from ..pressuremeter.batch import interpret_row
from ..pressuremeter.interpret import Interpretation
from ..pressuremeter.record import Record
from ..progress import Progress, silent
from ..status import status_of
from ..tables.results import DISTURBED, NO_YIELD, RESULTS, YIELDED, split_flags
from ..tables.schema import X, Y, Z
from ..tables.triaxial import AGREES, ENVELOPE, INCONCLUSIVE, LAB_FIELD, NOT_COMPARED, STRONGER, WEAKER
from .envelopes import HARMLESS_ANGLE
from .rock_strength import unit_of

#: Specimens of one rock scatter by about this share of their strength, so a smaller difference is no difference.
TOLERANCE = 0.2
#: A curve bends visibly only well past yield. One that stays straight is stronger only beyond this further factor.
UNSEEN_YIELD = 1.5
#: The field's shear strength is sought among these shares of the highest pressure above σh, 1 % apart.
_TRIAL_STRENGTHS = np.geomspace(0.05, 1, 300)


@dataclass(frozen=True)
class LabStrength:
    """The cohesion (MPa) and friction angle of sound specimens."""

    cohesion: float
    phi_deg: float


@dataclass(frozen=True)
class Comparison:
    """One ``LAB_FIELD`` row, with the interpreted record where the test has readings."""

    row: dict[str, Any]
    found: Interpretation | None


def lab_strengths(envelope: pd.DataFrame) -> dict[str, LabStrength | None]:
    """Each unit's c and φ from an ``ENVELOPE`` table: of intact rock, or else of a joint angle that does no harm."""
    envelope = ENVELOPE.complete(envelope)
    strengths: dict[str, LabStrength | None] = {}
    for unit, rows in envelope.groupby(one_spelling(envelope["unit"]).fillna("")):
        sound = rows[~(rows["joint_deg"] > HARMLESS_ANGLE) & (rows["c_mpa"] >= 0) & rows["phi_deg"].between(0, 89)]
        if sound["joint_deg"].duplicated().any():
            text = tr("Unit '{unit}' has more than one c and φ. Keep one row for each unit and joint angle.")
            raise InputError(text.format(unit=unit))
        pairs = sound.sort_values("joint_deg", na_position="first")[["c_mpa", "phi_deg"]].to_numpy()
        strengths[unit] = LabStrength(*pairs[0].tolist()) if len(pairs) else None
    return strengths


def lab_curves(found: Interpretation, py: float, phi_deg: float, pressure: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The radius in mm on this test's straight line for a yield pressure: Takeuchi's, and the frictional model's.

    Where his equation has no curve, because Py is below 2(1 − ν)σh, the continuous form stands in.
    """
    poisson = found.settings.poisson
    if found.line is None or not py > found.sigma_h:
        return np.full(len(pressure), np.nan), np.full(len(pressure), np.nan)
    solvable = py > models.lowest_yield(found.sigma_h, poisson, models.TAKEUCHI)
    constant = found.model_radius(pressure, py, models.TAKEUCHI if solvable else models.CONTINUOUS)
    sine = math.sin(math.radians(phi_deg))
    return constant, found.line.radius(models.frictional(pressure, py, found.sigma_h, sine, 0, poisson))


def compare_tests(
    results: pd.DataFrame,
    records: Mapping[str, Record],
    strengths: Mapping[str, LabStrength | None],
    tolerance: float = TOLERANCE,
    progress: Progress = silent,
) -> list[Comparison]:
    """A verdict on each row of ``RESULTS``, from the shear strength Py − σh in the field and in the laboratory."""
    comparisons = []
    for count, test in enumerate(RESULTS.complete(results).assign(status=status_of(results)).to_dict("records")):
        progress(count / len(results))
        unit = unit_of(test["unit"], strengths)
        lab = None if unit is None else strengths[unit]
        row, found = {key: test[key] for key in (*LAB_FIELD.names, X, Y, Z) if key in test and key != "message"}, None
        reason = _obstacle(test, lab)
        if lab is None or reason:
            comparisons.append(Comparison({**row, "verdict": NOT_COMPARED, "message": reason}, None))
            continue
        try:
            found = interpret_row(test, records[test["test_id"]]) if test["test_id"] in records else None
        except InputError as error:
            row["message"] = str(error)
        verdict = _verdict(test, found, lab, tolerance)
        verdict["message"] = " ".join(filter(None, (verdict["message"], row.get("message")))) or None
        comparisons.append(Comparison({**row, **verdict}, found))
    return comparisons


def comparison_frame(comparisons: list[Comparison]) -> pd.DataFrame:
    return LAB_FIELD.frame(comparison.row for comparison in comparisons)


def _obstacle(test: dict[str, Any], lab: LabStrength | None) -> str | None:
    status = test["status"]
    if status not in (YIELDED, NO_YIELD):
        return tr("The test is unusable, or was rejected.")
    if lab is None:
        return tr("The laboratory gives no c and φ for this test's unit.")
    if not test["sigma_h_mpa"] >= 0:
        return tr("The horizontal stress at the test is not known.")
    if math.isnan(test["py_mpa"] if status == YIELDED else np.fmin(test["py_lo_mpa"], test["p_max_mpa"])):
        return tr("The test has neither a yield pressure nor a lower bound on it.")
    if models.yield_pressure(lab.cohesion, lab.phi_deg, test["sigma_h_mpa"]) <= test["sigma_h_mpa"]:
        return tr("The laboratory's c and φ give no strength at this depth.")
    return None


def _matching_yield(found: Interpretation | None, phi_deg: float) -> float:
    """The yield pressure at which the laboratory's curve, in the better of its two forms, lies on first loading.

    The test's own Py would mislead: Takeuchi's fit reads it high in frictional ground, and a free φ trades against it.
    """
    if found is None or found.line is None or found.course is None or not found.p_max > found.sigma_h:
        return math.nan
    loading = found.course.between(found.line.start)
    pressure, radius = found.course.pressure[loading], found.course.radius[loading]
    trials = found.sigma_h + (found.p_max - found.sigma_h) * _TRIAL_STRENGTHS
    misfits = [
        np.sum((np.array(lab_curves(found, py, phi_deg, pressure)) - radius) ** 2, axis=1).min() for py in trials
    ]
    return float(trials[np.argmin(misfits)])


def _verdict(test: dict[str, Any], found: Interpretation | None, lab: LabStrength, tolerance: float) -> dict[str, Any]:
    sigma_h = test["sigma_h_mpa"]
    predicted = models.yield_pressure(lab.cohesion, lab.phi_deg, sigma_h)
    row: dict[str, Any] = {"py_lab_mpa": predicted, "c_lab_mpa": lab.cohesion, "phi_lab_deg": lab.phi_deg}
    if test["status"] == NO_YIELD:
        row["ratio_lo"] = (np.fmin(test["py_lo_mpa"], test["p_max_mpa"]) - sigma_h) / (predicted - sigma_h)
        row["verdict"] = STRONGER if row["ratio_lo"] > UNSEEN_YIELD * (1 + tolerance) else INCONCLUSIVE
        return {**row, "message": tr("The test did not yield, so it bounds the field strength from below only.")}
    py, remarks = _matching_yield(found, lab.phi_deg), []
    if math.isnan(py) or test["pick_py_mpa"] > 0:
        py = test["py_mpa"]
        remarks.append(tr("The yield pressure of the results is compared, not the whole curve."))
    ratio = (py - sigma_h) / (predicted - sigma_h)
    verdict = WEAKER if ratio < 1 - tolerance else STRONGER if ratio > 1 + tolerance else AGREES
    if verdict == WEAKER and DISTURBED in split_flags(test["flags"]):
        remarks.append(tr("The wall was disturbed, which may explain the weakness as well as joints do."))
    if verdict == STRONGER:
        remarks.append(tr("Check σh, the unit, and whether the cores were damaged."))
    return {**row, "py_mpa": py, "strength_ratio": ratio, "verdict": verdict, "message": " ".join(remarks)}
