"""Rock mass strength against the stress at the crown and the wall of a circular tunnel. Stresses are in MPa."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cache, partial
from typing import Any, Callable

import numpy as np
import pandas as pd

from ..defaults import LATERAL_RATIO, UNIT_WEIGHT
from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, silent
from ..tables.schema import X, Y, Z
from ..tables.triaxial import (
    ABOVE_RESIDUAL,
    BELOW_RESIDUAL,
    JOINT_SLIP,
    JOINTS,
    OVERSTRESSED,
    ROCK_FLAGS,
    ROCK_MASS,
    UNDECIDED,
    WALL_STRENGTH,
)
from ..tables.tunnel import MAX_DISTANCE, NO_COVER, UNKNOWN
from .joints import JointFinder, joint_angle
from .rock_strength import JointPlane, Rock, Strengths, rocks_by_unit, unit_of

#: Where a direction is unknown, the worst α is sought among these, the fitted angles and the ends of its range.
_TRIAL_ANGLES = np.linspace(0, 90, 361)
#: Two values of α this close, in degrees, are one.
_SAME_ANGLE = 1e-6


@dataclass(frozen=True)
class Settings:
    #: The radial pressure of the support, which confines the wall. It never exceeds the ground's own stress.
    support: float = 0.0
    #: For stations that do not record the stress that they were screened with. kN/m³, and ph/pv.
    unit_weight: float = UNIT_WEIGHT
    lateral_ratio: float = LATERAL_RATIO
    #: How far in plan, and how far above or below the axis, a joint speaks for the tunnel, in metres.
    max_distance: float = MAX_DISTANCE
    level_range: float = 20.0
    #: The unit whose envelopes serve stations that have no envelopes of their own.
    unit: str = ""
    plane: JointPlane | None = None


def hoop_stresses(vertical: float, horizontal: float, support: float) -> tuple[float, float]:
    """Kirsch's tangential stress at the crown and at the wall of a deep circular opening.

    >>> hoop_stresses(2.0, 1.0, 0.0)
    (1.0, 5.0)
    """
    return 3 * horizontal - vertical - support, 3 * vertical - horizontal - support


def add_wall_strength(
    stations: pd.DataFrame,
    envelope: pd.DataFrame,
    joints: pd.DataFrame | None = None,
    settings: Settings | None = None,
    progress: Progress = silent,
) -> pd.DataFrame:
    """The stations with the ``WALL_STRENGTH`` fields. Positions are true metres; see ``usable_joints``."""
    settings, rocks = settings or Settings(), rocks_by_unit(envelope)
    if not any(rock.intact or rock.residual or rock.by_angle for rock in rocks.values()):
        raise InputError(tr("The table of envelopes holds no fitted law. Read its messages, and add tests."))
    fallback = unit_of(settings.unit, rocks) if settings.unit else None
    if settings.unit and fallback is None:
        text = tr("The envelopes have no unit '{unit}'. Choose one of: {units}.")
        raise InputError(text.format(unit=settings.unit, units=", ".join(rocks)))
    stations = ROCK_MASS.complete(stations.reindex(columns=[*dict.fromkeys([*stations.columns, X, Y, Z])]))
    finder = JointFinder(JOINTS.frame() if joints is None else joints, settings.max_distance, settings.level_range)
    strengths = {unit: cache(partial(rock.at, plane=settings.plane)) for unit, rock in rocks.items()}
    rows = []
    for count, station in enumerate(stations.assign(heading_deg=_headings(stations)).to_dict("records")):
        progress(count / len(stations))
        unit = unit_of(station["unit"], rocks, fallback)
        flags: dict[str, bool] = {}
        row = _without_strength(station, unit, flags, settings)
        if unit is not None and not row:
            row = _station(station, rocks[unit], strengths[unit], finder, settings, flags)
        raised = [flag for flag in ROCK_FLAGS if flags.get(flag)]
        message = " ".join(tr(ROCK_FLAGS[flag]) for flag in raised)
        rows.append(
            {**row, "rock_unit": unit or None, "rock_flags": ", ".join(raised) or None, "rock_message": message or None}
        )
    added = ROCK_MASS.frame(rows).set_axis(stations.index)
    return stations.assign(**{field.name: added[field.name] for field in WALL_STRENGTH})


def _headings(stations: pd.DataFrame) -> pd.Series:
    """Each station's own heading or, in a hand-made layer, the one that its neighbours along the chainage give."""
    found = stations["heading_deg"].reset_index(drop=True)
    placed = stations.reset_index(drop=True).dropna(subset=[X, Y, "chainage_m"]).sort_values("chainage_m")
    for _, line in placed.groupby([placed["alignment"].fillna(""), placed["part"].fillna(0)]):
        if len(line) > 1:
            east, north = np.gradient(line[X].to_numpy()), np.gradient(line[Y].to_numpy())
            angles = np.where(np.hypot(east, north) > 0, np.degrees(np.arctan2(east, north)), np.nan)
            found = found.fillna(pd.Series(angles, index=line.index))
    return found.set_axis(stations.index)


def _ground_stresses(station: dict[str, Any], settings: Settings) -> tuple[float, float]:
    def own(name: str, default: float) -> float:
        return station[name] if station[name] >= 0 else default

    vertical = own("pv_mpa", own("unit_weight", settings.unit_weight) * station["cover_m"] / 1000)
    return vertical, own("lateral_k", settings.lateral_ratio) * vertical


def _without_strength(
    station: dict[str, Any], unit: str | None, flags: dict[str, bool], settings: Settings
) -> dict[str, Any]:
    """The row of a station that cannot be judged; empty for one that can."""
    vertical = _ground_stresses(station, settings)[0]
    if station["class"] == NO_COVER or station["cover_m"] <= 0 or vertical == 0:
        return {"strength_class": NO_COVER}
    flags["no_stress"] = math.isnan(vertical)
    flags["no_envelope" if station["unit"] else "no_unit"] = unit is None
    return {"strength_class": UNKNOWN} if any(flags.values()) else {}


def _station(
    station: dict[str, Any],
    rock: Rock,
    strengths: Callable[[float], Strengths],
    finder: JointFinder,
    settings: Settings,
    flags: dict[str, bool],
) -> dict[str, Any]:
    ground = _ground_stresses(station, settings)
    support = min(settings.support, *ground)
    joints, distance, flags["other_level"] = finder.near(station[X], station[Y], station[Z])
    flags["no_joints"] = len(joints) == 0
    row: dict[str, Any] = {"support_mpa": support, "n_joints": len(joints), "joints_at_m": distance}
    factors = []
    for place, hoop in zip(("crown", "wall"), hoop_stresses(*ground, support)):
        if hoop < 0:
            flags["tension"], row[f"stress_{place}_mpa"] = True, hoop
            continue
        # A support that presses harder than the hoop stress turns σ1 through a right angle.
        sigma3, sigma1 = sorted((hoop, support))
        state = strengths(sigma3)
        horizontal = (place == "crown") == (hoop >= support)
        low, high = joint_angle(joints[:, 0], joints[:, 1], station["heading_deg"], horizontal)
        alpha, jointed, least, most = _weakest(state, low, high, flags)
        flags["no_intact"], flags["no_residual"] = math.isnan(state.intact), math.isnan(state.residual)
        if sigma3 < rock.tested[0] or sigma3 > rock.tested[1]:
            flags["extrapolated"] = True
        found = {"res": state.residual, "joint": jointed, "least": least, "intact": state.intact}
        row.update({f"{name}_{place}_mpa": sigma3 + q for name, q in found.items()})
        row.update({f"stress_{place}_mpa": sigma1, f"alpha_{place}_deg": alpha})
        if sigma1 > 0:
            factors.append([(sigma3 + q) / sigma1 for q in (*found.values(), most)])
    if not factors:
        return {**row, "strength_class": UNKNOWN}
    residual, jointed, least, intact, _ = np.min(factors, axis=0)
    most = np.fmin.reduce(np.array(factors)[:, -1])
    if math.isnan(jointed) and most <= least * (1 + 1e-9):
        jointed = least  # The place whose joints are known is the weaker one, whatever the other's direction.
    verdict = _classify(residual, least, most, intact, bool(flags.get("tension")))
    return {
        **row,
        "fs_res": residual,
        "fs_joint": jointed,
        "fs_joint_lo": least,
        "fs_intact": intact,
        "strength_class": verdict,
    }


def _weakest(state: Strengths, low: np.ndarray, high: np.ndarray, flags: dict[str, bool]) -> tuple[float, ...]:
    """α and q of the weakest joint where they are known, then the least and the greatest that this q can be."""
    if len(low) == 0:
        return math.nan, math.nan, math.nan, math.nan
    known = high - low < _SAME_ANGLE
    least = state.jointed(low)
    most = least.copy()
    if not known.all():
        # Without a direction, α may be anything from its least value up to 90°.
        trials = np.union1d(_TRIAL_ANGLES, state.angles)
        downwards, first = state.jointed(trials)[::-1], np.searchsorted(trials, low[~known])
        least[~known] = np.minimum(least[~known], np.minimum.accumulate(downwards)[::-1][first])
        most[~known] = np.maximum(most[~known], np.maximum.accumulate(downwards)[::-1][first])
    worst, best = float(least.min()), float(np.fmin.reduce(most))
    if math.isnan(worst):
        flags["no_joint_strength"] = not math.isnan(state.intact)
        return math.nan, math.nan, math.nan, best
    if best > worst * (1 + 1e-9):
        flags["no_direction"] = True
        return math.nan, math.nan, worst, best
    weakest = int(np.argmin(most))
    if known[weakest] and worst < state.intact and not state.is_fitted(low[[weakest]])[0]:
        flags["weak_plane"] = True
    return low[weakest] if known[weakest] else math.nan, worst, worst, best


def _classify(residual: float, least: float, most: float, intact: float, tension: bool) -> str:
    """An upper bound can prove failure and a lower bound can prove safety. Neither can prove the opposite."""
    if intact < 1:
        return OVERSTRESSED
    if most < 1:
        return JOINT_SLIP
    if tension:
        return UNKNOWN
    if residual >= 1:
        return BELOW_RESIDUAL
    if least >= 1:
        return ABOVE_RESIDUAL
    return UNKNOWN if math.isnan(intact) else UNDECIDED
