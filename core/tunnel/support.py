"""Supports, given as a ring of sprayed concrete or by their stiffness and capacity, and the choice among them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..tables.closure import FACE_DISTANCE, LINING_MODULUS, LINING_STRENGTH, NO_SUPPORT, SUPPORT_CLASSES
from .convergence import GroundCurve, ring

#: A support does not suffice if it has more than this chance of being overloaded.
_MOST_OVERLOADED = 0.1


@dataclass(frozen=True)
class Support:
    """Stiffness Ks in p = Ks Δu/a and capacity in MPa, placed ``distance`` metres behind the face."""

    name: str
    stiffness: float
    capacity: float
    distance: float = FACE_DISTANCE


def read_supports(classes: pd.DataFrame, diameter: float, distance: float = FACE_DISTANCE) -> list[Support]:
    """The rows of a SUPPORT_CLASSES table, lightest first. A ring and a stated stiffness in one row act together."""
    usual = {"distance_m": distance, "modulus_mpa": LINING_MODULUS, "strength_mpa": LINING_STRENGTH}
    supports = []
    for number, row in enumerate(SUPPORT_CLASSES.complete(classes).fillna(usual).itertuples(), 1):
        name, parts = row.name or str(number), []
        if 0 < row.thickness_m < diameter / 2 and row.modulus_mpa > 0 and row.strength_mpa > 0:
            parts.append(ring(diameter / 2, row.thickness_m, row.modulus_mpa, row.strength_mpa))
        if row.stiffness_mpa > 0 and row.capacity_mpa > 0:
            parts.append((row.stiffness_mpa, row.capacity_mpa))
        stated = (row.thickness_m > 0) + (row.stiffness_mpa > 0 or row.capacity_mpa > 0)
        if not parts or len(parts) < stated or row.distance_m < 0:
            text = tr(
                "The support '{name}' needs a thickness in metres below the tunnel's radius, or both a stiffness and a "
                "capacity, and no negative distance from the face."
            )
            raise InputError(text.format(name=name))
        # Together they hold until the first of them fails.
        stiffness = sum(own for own, _ in parts)
        supports.append(Support(name, stiffness, stiffness * min(most / own for own, most in parts), row.distance_m))
    return sorted(supports, key=lambda support: support.capacity)


def choose_support(
    ground: GroundCurve, supports: Sequence[Support], radius: float, limit: float, safety: float
) -> dict[str, np.ndarray]:
    """Columns of the stations for the lightest support that suffices, or for the heaviest where none does.

    ``ground`` has a row of draws for each station. A support suffices if its median factor of safety is ``safety`` or
    more, its median closure is within ``limit``, and it is unlikely to be overloaded.
    """
    chosen: dict[str, np.ndarray] = {}
    for support in reversed(supports):
        start = np.minimum(
            np.nan_to_num(ground.share_behind_face(support.distance / radius) * np.minimum(ground.closure(), 2), nan=1),
            1,
        )
        # Ground that does not stand until the support is there gives no load to work out, and no safety.
        stands = ground.closure() < 1
        load = np.where(stands, ground.load_on(support.stiffness, start), ground.stress)
        closure = np.where(stands, ground.closure(np.minimum(load, support.capacity)), 1)
        factor = np.where(stands, support.capacity / np.maximum(load, 1e-6), 0)
        closes, holds, fallen = np.median(closure, axis=1), np.median(factor, axis=1), stands.mean(axis=1) <= 0.5
        suffices = (holds >= safety) & (closes <= limit) & ((factor < 1).mean(axis=1) <= _MOST_OVERLOADED)
        values = {
            "load_mpa": np.median(load, axis=1),
            "closure_pct": 100 * closes,
            "placed_pct": 100 * np.median(start, axis=1),
            "safety": holds,
            "safety_lo": np.quantile(factor, 0.05, axis=1),
        }
        columns = {name: np.where(fallen, np.nan, value) for name, value in values.items()}
        columns["support_class"] = np.where(suffices, support.name, NO_SUPPORT).astype(object)
        columns["stiffness_mpa"], columns["capacity_mpa"] = np.full(
            (len(closes), 2), (support.stiffness, support.capacity)
        ).T
        chosen = {name: np.where(suffices, value, chosen[name]) if chosen else value for name, value in columns.items()}
    return chosen
