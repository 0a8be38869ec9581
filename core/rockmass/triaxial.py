"""Reduction of one triaxial compression test, after Adachi and Hayashi.

Stresses are effective and in MPa, strains are fractions, and compression is positive. q = σ1 − σ3.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..i18n import tr

#: Fewer readings than this do not make a curve.
MIN_READINGS = 5
#: No specimen is shortened by more than this; a larger strain is a per cent read as a fraction.
MAX_STRAIN = 0.5
#: The cell pressure counts as held while it stays within this share of itself, plus a hundredth of that of the peak.
CELL_TOLERANCE = 0.05
#: A reading this far, as a share of the highest q, above both of its neighbours may be a fault of the logger.
SPIKE = 0.1
#: A fall of q by this share of the peak is more than noise: it marks a loop, or shows that the peak was passed.
FALL = 0.02
#: A curve whose tangent has dropped to this share of E has reached its peak, even if the record ends there.
FLAT_TANGENT = 0.1
#: A specimen that loses less than this share of its peak has bulged, and has no slip plane.
SOFTENING = 0.1
#: The residual state is sought in this last share of the axial strain.
TAIL = 0.2
#: Over the tail q may drift by this share of itself, and the volume by this share of the axial strain.
STEADY_STRESS, STEADY_VOLUME = 0.02, 0.1
#: A broad peak is flat too. A residual state needs this many times the strain at which q came near its peak.
RESIDUAL_STRAIN, NEAR_PEAK = 2.0, 0.95
#: A test whose σ3 is below this share of its peak is unconfined.
UNCONFINED = 0.001


@dataclass(frozen=True)
class Curve:
    """The readings of one test. ``nominal`` says that ``q`` is the load over the initial area, still uncorrected."""

    axial: np.ndarray
    q: np.ndarray
    sigma3: np.ndarray
    volume: np.ndarray | None = None
    nominal: bool = False
    #: Height over diameter, and the slip plane's angle from the horizontal as measured after the test.
    slenderness: float = math.nan
    slip_deg: float = math.nan


@dataclass(frozen=True)
class Settings:
    #: The initial slopes are fitted between these shares of the peak, clear of bedding below and cracking above.
    fit_from: float = 0.1
    fit_to: float = 0.4
    #: For a specimen that softened but whose slip plane was not measured. Adachi's new planes lay near 60°.
    slip_deg: float = 60.0


@dataclass(frozen=True)
class Moduli:
    e: float = math.nan
    g: float = math.nan
    k: float = math.nan
    poisson: float = math.nan


@dataclass(frozen=True)
class Reduction:
    """What one test shows. NaN is a value that it does not show, and ``remarks`` says why, by flag."""

    #: The readings of the shearing stage, with q corrected and the axial strain counted from its start.
    curve: Curve
    sigma3: float
    moduli: Moduli
    q_max: float
    q_peak: float
    axial_peak: float
    volume_peak: float
    q_res: float
    volume_res: float
    remarks: dict[str, str]

    @property
    def critical_strain(self) -> float:
        """Sakurai's ε0 = σc/E, which only an unconfined test gives."""
        return self.q_peak / self.moduli.e if self.sigma3 <= UNCONFINED * self.q_max else math.nan


def bulged_area(axial: np.ndarray) -> np.ndarray:
    """A/A0 of a specimen that shortens as a cylinder. Adachi's equation 7."""
    return 1 / (1 - axial)


def slipped_area(axial: np.ndarray, slenderness: float, slip_deg: float) -> np.ndarray:
    """A/A0 of two halves that slide on a plane at ``slip_deg``. Adachi's equations 5 and 6.

    >>> slipped_area(np.array([0.0, 0.1]), 2, 60).round(3).tolist()
    [1.0, 0.853]
    """
    theta = 2 * np.arccos(np.clip(axial * slenderness / math.tan(math.radians(slip_deg)), 0, 1))
    return (theta - np.sin(theta)) / math.pi


def reduce_curve(curve: Curve, settings: Settings | None = None) -> Reduction:
    """Moduli, peak and residual state of a test. Raises ``InputError`` when the readings are not a test."""
    settings = settings or Settings()
    remarks: dict[str, str] = {}
    curve = _shearing_stage(_without_spikes(curve, remarks), remarks)
    if curve.nominal:
        curve, peak = _correct_area(curve, settings, remarks)
    else:
        peak = int(np.argmax(curve.q))
    moduli = _moduli(curve, peak, settings, remarks)
    q_res, volume_res = (math.nan, math.nan) if "no_height" in remarks else _residual(curve, peak, remarks)
    q_max = float(curve.q[peak])
    state = (q_max, float(curve.axial[peak]), math.nan if curve.volume is None else float(curve.volume[peak]))
    if q_res > q_max:
        # Only the slipped area lifts q past the peak: the specimen hardened as it slid, as Adachi's did at 60°.
        q_max, state = q_res, (q_res, float(curve.axial.max()), volume_res)
    if math.isnan(q_res) and not _passed_peak(curve, peak, moduli.e):
        state = (math.nan, math.nan, math.nan)
        remarks["no_peak"] = tr("The stress was still rising when loading ended, so the highest q is a lower bound.")
    return Reduction(curve, float(np.median(curve.sigma3)), moduli, q_max, *state, q_res, volume_res, remarks)


def _take(curve: Curve, keep: np.ndarray | slice) -> Curve:
    volume = None if curve.volume is None else curve.volume[keep]
    return replace(curve, axial=curve.axial[keep], q=curve.q[keep], sigma3=curve.sigma3[keep], volume=volume)


def _need_readings(curve: Curve) -> None:
    if len(curve.q) < MIN_READINGS:
        text = tr("Only {count} reading(s) were taken while shearing at one cell pressure; a curve needs {least}.")
        raise InputError(text.format(count=len(curve.q), least=MIN_READINGS))


def _without_spikes(curve: Curve, remarks: dict[str, str]) -> Curve:
    curve = _take(curve, np.isfinite(curve.axial) & np.isfinite(curve.q) & np.isfinite(curve.sigma3))
    _need_readings(curve)
    step = np.diff(curve.q)
    before, rise, fall = np.abs(step[:-2]), step[1:-1], -step[2:]
    # A brittle peak also falls at once, but it is reached in steps like those before it.
    spikes = 2 + np.flatnonzero((np.minimum(rise, fall) > SPIKE * curve.q.max()) & (rise > 5 * before))
    if len(spikes):
        remarks["spike"] = tr("{count} lone spike(s) of stress were left out.").format(count=len(spikes))
    return _take(curve, np.delete(np.arange(len(curve.q)), spikes))


def _shearing_stage(curve: Curve, remarks: dict[str, str]) -> Curve:
    """The unbroken run of readings at the cell pressure of the peak."""
    peak = int(np.argmax(curve.q))
    cell, top = curve.sigma3[peak], curve.q[peak]
    tolerance = CELL_TOLERANCE * (abs(cell) + top / 100)
    if top <= 0 or cell < -tolerance:
        raise InputError(tr("The stresses are not those of a compression test. Write compression as positive."))
    other = np.flatnonzero(np.abs(curve.sigma3 - cell) > tolerance)
    first, last = other[other < peak].max(initial=-1) + 1, other[other > peak].min(initial=len(curve.q))
    if len(other):
        text = tr("{count} reading(s) before or after the stage at σ3 = {cell:.3g} MPa were left out.")
        remarks["cell_changed"] = text.format(count=len(curve.q) - (last - first), cell=cell)
    curve = _take(curve, slice(first, last))
    _need_readings(curve)
    axial = curve.axial - curve.axial[0]
    if axial[peak - first] <= 0:
        raise InputError(tr("The axial strain does not grow as the load rises. Check the columns and their signs."))
    if axial.max() > MAX_STRAIN:
        text = tr("The axial strain reaches {strain:.0f} %. Check its unit, and write it as in 'Axial strain (%)'.")
        raise InputError(text.format(strain=100 * axial.max()))
    return replace(curve, axial=axial, sigma3=np.maximum(curve.sigma3, 0))


def _correct_area(curve: Curve, settings: Settings, remarks: dict[str, str]) -> tuple[Curve, int]:
    q = curve.q / bulged_area(curve.axial)
    peak = int(np.argmax(q))
    slip = curve.slip_deg
    if not 0 < slip < 90:
        softened = q[peak:][_advancing(curve.axial)[peak:]].min(initial=q[peak]) < (1 - SOFTENING) * q[peak]
        slip = settings.slip_deg if softened else math.nan
        if softened:
            text = tr("The slip plane's angle is not given; the area after the peak assumes {angle:g}°.")
            remarks["slip_assumed"] = text.format(angle=slip)
    if math.isfinite(slip) and math.isnan(curve.slenderness):
        remarks.pop("slip_assumed", None)
        remarks["no_height"] = tr("No residual strength: the area after the peak needs the height and the diameter.")
    elif math.isfinite(slip):
        area = slipped_area(curve.axial[peak + 1 :], curve.slenderness, slip)
        if (area <= 0).any():
            text = tr("On a plane at {angle:g}° the two halves would have slid apart. Check the slip angle.")
            raise InputError(text.format(angle=slip))
        q[peak + 1 :] = curve.q[peak + 1 :] / area
    return replace(curve, q=q, nominal=False, slip_deg=slip), peak


def _advancing(axial: np.ndarray) -> np.ndarray:
    """Readings outside loops and the final unloading."""
    return axial >= np.maximum.accumulate(axial)


def _slope(x: np.ndarray, y: np.ndarray) -> float:
    known = np.isfinite(y)
    return float(np.polyfit(x[known], y[known], 1)[0]) if len(np.unique(x[known])) > 1 else math.nan


def _moduli(curve: Curve, peak: int, settings: Settings, remarks: dict[str, str]) -> Moduli:
    """Adachi's equations 8 to 10. At a constant σ3, dp = dq/3, and E = 9KG/(3K + G) is dq/dε1."""
    share = curve.q[: peak + 1] / curve.q[peak]
    reached = np.maximum.accumulate(share)
    loading = share >= reached - FALL
    used = np.flatnonzero(loading & (share >= settings.fit_from) & (reached <= settings.fit_to))
    if len(used) < 3:
        used = np.flatnonzero(loading & (reached <= max(settings.fit_to, 0.6)))
        remarks["coarse"] = tr("Few readings lie in the range chosen for the moduli, so it was widened.")
    axial = _slope(curve.q[used], curve.axial[used])
    if not axial > 0:
        remarks.pop("coarse", None)
        remarks["no_modulus"] = tr("No moduli: the start of loading has too few readings with a growing strain.")
        return Moduli()
    volume = math.nan if curve.volume is None else _slope(curve.q[used], curve.volume[used])
    if math.isnan(volume):
        remarks["no_volume"] = tr("G, K and ν need a volumetric or a lateral strain.")
        return Moduli(1 / axial)
    if not 0 < volume < 3 * axial:
        remarks["odd_volume"] = tr(
            "No G, K or ν: the first change of volume is not elastic. Check its unit, and that a loss is positive."
        )
        return Moduli(1 / axial)
    g, k = 1 / (3 * (axial - volume / 3)), 1 / (3 * volume)
    return Moduli(9 * k * g / (3 * k + g), g, k, (3 * k - 2 * g) / (2 * (3 * k + g)))


def _passed_peak(curve: Curve, peak: int, modulus: float) -> bool:
    later = curve.axial[peak:] >= curve.axial[peak]
    if curve.q[peak:][later].min() < (1 - FALL) * curve.q[peak]:
        return True
    start = min(int(np.argmax(curve.axial >= 0.9 * curve.axial[peak])), peak - 1)
    return _slope(curve.axial[start : peak + 1], curve.q[start : peak + 1]) < FLAT_TANGENT * modulus


def _drift(axial: np.ndarray, values: np.ndarray) -> float:
    """The slope between the medians of the two halves, which a loop or a stray reading hardly moves."""
    known = np.isfinite(values)
    axial, values, half = axial[known], values[known], int(known.sum()) // 2
    if half == 0 or axial[-1] == axial[0]:
        return math.nan
    run = np.median(axial[-half:]) - np.median(axial[:half])
    return float((np.median(values[-half:]) - np.median(values[:half])) / run) if run > 0 else math.nan


def _residual(curve: Curve, peak: int, remarks: dict[str, str]) -> tuple[float, float]:
    """q and v where both have stopped changing."""
    end = curve.axial.max()
    tail = _take(curve, _advancing(curve.axial) & (curve.axial >= (1 - TAIL) * end))
    near_peak = curve.axial[np.argmax(curve.q >= NEAR_PEAK * curve.q[peak])]
    q = float(np.median(tail.q))
    if end < RESIDUAL_STRAIN * near_peak or len(tail.q) < 2:
        reason = tr("No residual strength: the test stops too early.")
    elif q < FALL * curve.q[peak]:
        reason = tr("No residual strength: the specimen carried no load after the peak.")
    elif not abs(_drift(tail.axial, tail.q)) * TAIL * end <= STEADY_STRESS * q:
        reason = tr("No residual strength: the stress was still changing when the test stopped.")
    elif tail.volume is not None and abs(_drift(tail.axial, tail.volume)) > STEADY_VOLUME:
        reason = tr("No residual strength: the volume was still changing when the test stopped.")
    else:
        volumes = [] if tail.volume is None else tail.volume[np.isfinite(tail.volume)]
        return q, float(np.median(volumes)) if len(volumes) else math.nan
    remarks["no_residual"] = reason
    return math.nan, math.nan
