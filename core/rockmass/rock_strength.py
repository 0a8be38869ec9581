"""The three strengths of a jointed rock mass: residual, intact, and for one joint direction. Stresses are in MPa."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import pandas as pd

from ..errors import InputError
from ..formats.ids import IdIndex, one_spelling
from ..i18n import tr
from ..tables.triaxial import ENVELOPE
from .envelopes import HARMLESS_ANGLE
from .power_law import MOHR, P0, Q_P, PowerLaw, mohr_coulomb

#: Fitted angles further apart than this could hide the trough of strength between them.
MAX_GAP = 30.0


@dataclass(frozen=True)
class JointPlane:
    """The cohesion (MPa) and friction angle of a joint."""

    cohesion: float
    phi_deg: float

    def strength(self, sigma3: float, alpha_deg: np.ndarray) -> np.ndarray:
        """The q at which the plane slides, infinite where it cannot. Jaeger's single plane of weakness.

        >>> JointPlane(0, 30).strength(1, np.array([20, 60])).round(6).tolist()
        [inf, 2.0]
        """
        phi, alpha = math.radians(self.phi_deg), np.radians(alpha_deg)
        drive = np.sin(2 * alpha - phi) - math.sin(phi)
        resistance = 2 * (self.cohesion * math.cos(phi) + sigma3 * math.sin(phi))
        return np.where(drive > 1e-12, resistance / np.maximum(drive, 1e-12), np.inf)


@dataclass(frozen=True)
class Strengths:
    """The q at failure of one rock under one σ3. NaN is a strength that the tests do not give."""

    sigma3: float
    residual: float
    intact: float
    #: Joint angles with a peak envelope, in rising order, and q at each.
    angles: np.ndarray
    fitted: np.ndarray
    plane: JointPlane | None

    def is_fitted(self, alpha_deg: np.ndarray) -> np.ndarray:
        """Whether each angle was tested, or lies between two tested angles that are close enough to join."""
        edges = np.concatenate([[-np.inf], self.angles, [np.inf]])
        above = edges[np.searchsorted(edges, alpha_deg - 1e-6)]
        below = edges[np.searchsorted(edges, alpha_deg + 1e-6) - 1]
        return above - below <= MAX_GAP

    def jointed(self, alpha_deg: np.ndarray) -> np.ndarray:
        """q with a joint at each angle: the fitted angles joined, else a plane of weakness, within the two bounds."""
        knots = {0.0: self.intact, 90.0: self.intact, **dict(zip(self.angles.tolist(), self.fitted.tolist()))}
        angles = sorted(knots)
        joined = np.interp(alpha_deg, angles, [knots[angle] for angle in angles])
        q = np.where(self.is_fitted(alpha_deg), joined, np.minimum(joined, self._sliding(alpha_deg)))
        return np.clip(q, np.nan_to_num(self.residual), np.nan_to_num(self.intact, nan=np.inf))

    def _sliding(self, alpha_deg: np.ndarray) -> np.ndarray:
        """The plane of weakness. Outward of a tested angle, it is lifted to start from the strength measured there."""
        if self.plane is None:
            return np.full(len(alpha_deg), np.nan)
        worst, lift = 45 + self.plane.phi_deg / 2, np.zeros(len(alpha_deg))
        above_plane = np.maximum(self.fitted - self.plane.strength(self.sigma3, self.angles), 0)
        for index in np.argsort(np.abs(self.angles - worst)):
            angle = self.angles[index]
            lift[(alpha_deg - angle) * (angle - worst) >= 0] = above_plane[index]
        return self.plane.strength(self.sigma3, alpha_deg) + lift


@dataclass(frozen=True)
class Rock:
    """The envelopes of one unit."""

    intact: PowerLaw | None
    residual: PowerLaw | None
    by_angle: dict[float, PowerLaw]
    #: The range of σ3 that the tests cover, and the friction angle of the residual envelope.
    tested: tuple[float, float] = (math.nan, math.nan)
    phi_res_deg: float = math.nan

    def at(self, sigma3: float, plane: JointPlane | None = None) -> Strengths:
        """The strengths under ``sigma3``.

        Without a ``plane``, a joint has the residual friction angle and, at its worst angle, the residual strength:
        that is what Adachi and Hayashi measured at 60°.
        """
        fitted = {angle: law.strength(sigma3) for angle, law in sorted(self.by_angle.items())}
        fitted = {angle: q for angle, q in fitted.items() if math.isfinite(q)}
        sound = self.intact or next((self.by_angle[angle] for angle in fitted if angle <= HARMLESS_ANGLE), None)
        intact = sound.strength(sigma3) if sound else math.nan
        residual = self.residual.strength(sigma3) if self.residual else math.nan
        if sound and self.residual and residual > intact:
            # Past the pre-history stress the residual line governs. Any other crossing is extrapolation gone wrong.
            intact = residual = residual if self.residual.beta > sound.beta else intact
        if plane is None and math.isfinite(residual) and math.isfinite(self.phi_res_deg):
            phi = math.radians(self.phi_res_deg)
            cohesion = (residual * (1 - math.sin(phi)) / 2 - sigma3 * math.sin(phi)) / math.cos(phi)
            plane = JointPlane(cohesion, self.phi_res_deg)
        return Strengths(sigma3, residual, intact, np.array(list(fitted)), np.array(list(fitted.values())), plane)


def row_law(row: pd.Series, state: str, mohr: bool = True) -> PowerLaw | None:
    """The ``peak`` or ``res`` law of an ``ENVELOPE`` row. The Mohr form falls back on q-p where it is empty."""
    forms = [(f"a_star_{state}", f"b_star_{state}", MOHR)] if mohr else []
    for a, beta, form in [*forms, (f"a_{state}", f"beta_{state}", Q_P)]:
        if row[a] > 0 and math.isfinite(row[beta]):
            p0 = row["p0_mpa"] if row["p0_mpa"] > 0 else P0
            return PowerLaw(row[a] * (p0 / P0) ** (1 - row[beta]), row[beta], form)
    return None


def rocks_by_unit(envelope: pd.DataFrame) -> dict[str, Rock]:
    """The rock of each unit in an ``ENVELOPE`` table. Rows without a unit come under the empty name."""
    envelope = ENVELOPE.complete(envelope)
    return {unit: _rock(unit, rows) for unit, rows in envelope.groupby(one_spelling(envelope["unit"]).fillna(""))}


def unit_of(name: object, units: Collection[str], fallback: str | None = None) -> str | None:
    """Which of the laboratory's units serves a place in unit ``name``; None if none does.

    Tests without any unit serve everywhere, and so does a lone unit where the place has none.

    >>> unit_of("tuff", ["Tuff", "Shale"]), unit_of("Granite", ["Tuff"]), unit_of(None, ["Tuff"])
    ('Tuff', None, 'Tuff')
    """
    named = isinstance(name, str) and bool(name)
    matches = IdIndex(units).candidates(str(name) if named else "")
    if named and len(matches) == 1:
        return matches[0]
    if fallback is not None:
        return fallback
    return next(iter(units)) if len(units) == 1 and (not named or "" in units) else None


def _rock(unit: str, rows: pd.DataFrame) -> Rock:
    if rows["joint_deg"].duplicated().any() or not rows["joint_deg"].dropna().between(0, 90).all():
        text = tr("The envelopes of unit '{unit}' need one row for each joint angle, from 0 to 90° or empty if intact.")
        raise InputError(text.format(unit=unit))
    intact, residual, by_angle = None, None, {}
    for _, row in rows.iterrows():
        residual = residual or row_law(row, "res")
        peak = row_law(row, "peak")
        if math.isnan(row["joint_deg"]):
            intact = peak
        elif peak:
            by_angle[float(row["joint_deg"])] = peak
    tested = (float(rows["s3_min_mpa"].min()), float(rows["s3_max_mpa"].max()))
    phi = float(rows["phi_res_deg"].max())
    if residual and math.isnan(phi) and tested[0] < tested[1]:
        confining = np.linspace(*tested, 5)
        phi = mohr_coulomb(confining, np.array([residual.strength(stress) for stress in confining]))[1]
    return Rock(intact, residual, by_angle, tested, phi if 0 <= phi < 90 else math.nan)
