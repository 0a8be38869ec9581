"""Generated triaxial tests with known constants. They describe no real rock."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..rockmass.power_law import P0, PowerLaw

DIAMETER_MM, HEIGHT_MM = 50.0, 100.0
#: For each joint angle, how far the peak law lies from the residual law (0) towards the intact one (1).
INTACT_SHARE = {0.0: 1.0, 30.0: 0.95, 45.0: 0.45, 60.0: 0.1, 75.0: 0.55, 90.0: 1.0}
#: The angle of a new slip plane. Joints from 45° up to it slide themselves.
NEW_PLANE_DEG = 60.0


@dataclass(frozen=True)
class TriaxialRock:
    """The constants of a generated rock. Stresses are in MPa; the laws are in the q-p form."""

    e_mpa: float = 800.0
    poisson: float = 0.25
    unconfined_mpa: float = 4.0
    beta_peak: float = 0.45
    beta_res: float = 0.8
    prehistory_mpa: float = 9.0
    #: C of the residual volume line, in per cent. The line reaches zero at the pre-history stress.
    volume_slope_pct: float = 3.0

    @classmethod
    def like(cls, c_mpa: float, phi_deg: float, e_mpa: float, poisson: float = 0.25) -> TriaxialRock:
        """A rock whose intact envelope stays close to this c and φ for σ3 up to a quarter of its strength."""
        sine = math.sin(math.radians(phi_deg))
        unconfined = 2 * c_mpa * math.sqrt(1 - sine**2) / (1 - sine)
        gain = 1 + sine / (1 - sine) / 2
        beta = math.log(gain) / math.log(0.75 + gain)
        return cls(e_mpa, poisson, unconfined, beta, (1 + 2 * beta) / 3 + 0.15, 2.25 * unconfined)

    def law(self, joint_deg: float | None = None) -> PowerLaw:
        """The peak law of intact rock, or of rock with a joint."""
        share = 1.0 if joint_deg is None else np.interp(joint_deg, list(INTACT_SHARE), list(INTACT_SHARE.values()))
        return self._through_prehistory(self.beta_res + float(share) * (self.beta_peak - self.beta_res))

    @property
    def residual(self) -> PowerLaw:
        return self._through_prehistory(self.beta_res)

    def residual_volume(self, p: float) -> float:
        return self.volume_slope_pct / 100 * math.log10(p / self.prehistory_mpa)

    def _through_prehistory(self, beta: float) -> PowerLaw:
        q = self.unconfined_mpa * (3 * self.prehistory_mpa / self.unconfined_mpa) ** self.beta_peak
        return PowerLaw(q / P0 / (self.prehistory_mpa / P0) ** beta, beta)


@dataclass(frozen=True)
class Specimen:
    hole_id: str
    depth_m: float
    sigma3_mpa: float
    joint_deg: float | None = None

    @property
    def slip_deg(self) -> float:
        return self.joint_deg if self.joint_deg is not None and 45 <= self.joint_deg < NEW_PLANE_DEG else NEW_PLANE_DEG


def programme(
    rock: TriaxialRock, places: Sequence[tuple[str, float]], angles: Sequence[float] = (30, 45, 60, 75)
) -> list[Specimen]:
    """One unconfined and four confined intact specimens, and three at each joint angle.

    They are taken in turn from ``places``, each a hole and a depth, 0.15 m further down on every round.
    """
    wanted: list[tuple[float, float | None]] = [(share, None) for share in (0, 0.04, 0.1, 0.2, 0.35)]
    wanted += [(share, float(angle)) for angle in angles for share in (0.04, 0.15, 0.35)]
    specimens = []
    for number, (share, angle) in enumerate(wanted):
        hole, depth = places[number % len(places)]
        deeper = round(depth + 0.15 * (number // len(places)), 2)
        specimens.append(Specimen(hole, deeper, round(share * rock.unconfined_mpa, 3), angle))
    return specimens


def readings(
    rock: TriaxialRock, specimen: Specimen, rng: np.random.Generator, noise: float = 0.002
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Shortening (mm), deviator load (kN) and loss of volume (cm³). ``noise`` is a share of each reading.

    An unconfined test stops soon after its peak. The others go on to their residual state.
    """
    q_res = rock.residual.strength(specimen.sigma3_mpa)
    q_peak = max(rock.law(specimen.joint_deg).strength(specimen.sigma3_mpa), q_res)
    # Straight to 60 % of the peak, then a parabola that is level at the peak.
    bend, top = 0.6 * q_peak / rock.e_mpa, 1.4 * q_peak / rock.e_mpa
    end = 1.15 * top if specimen.sigma3_mpa == 0 else top + max(0.06, 1.5 * top)
    axial = np.concatenate([np.linspace(0, top, 50), np.linspace(top, end, 91)[1:]])
    rising = np.where(axial < bend, rock.e_mpa * axial, q_peak * (1 - 0.4 * ((top - axial) / (top - bend)) ** 2))
    broken = 1 - np.exp(-np.maximum(axial - top, 0) / (max(0.06, 1.5 * top) / 9))
    q = np.where(axial <= top, rising, q_peak + (q_res - q_peak) * broken)
    elastic = (1 - 2 * rock.poisson) * np.where(axial <= top, q, q_peak) / rock.e_mpa
    volume = elastic + (rock.residual_volume(specimen.sigma3_mpa + q_res / 3) - elastic) * broken

    # The halves of a broken specimen overlap in a lens: two circles whose centres have moved apart.
    radius = DIAMETER_MM / 2
    offset = np.minimum(axial * HEIGHT_MM / math.tan(math.radians(specimen.slip_deg)), DIAMETER_MM)
    lens = 2 * radius**2 * np.arccos(offset / DIAMETER_MM) - offset / 2 * np.sqrt(DIAMETER_MM**2 - offset**2)
    area = np.where(axial <= top, math.pi * radius**2 / (1 - axial), lens)
    load, loss = q * area / 1000, volume * math.pi * radius**2 * HEIGHT_MM / 1000
    jitter = 1 + noise * rng.standard_normal((2, len(axial)))
    return axial * HEIGHT_MM, load * jitter[0], loss * jitter[1]


def write_tests(
    folder: Path, rock: TriaxialRock, specimens: Sequence[Specimen], seed: int = 0, noise: float = 0.002, unit: str = ""
) -> list[Path]:
    """Write one CSV file for each specimen, as ``link_triaxial`` reads them."""
    rng = np.random.default_rng(seed)
    folder.mkdir(parents=True, exist_ok=True)
    paths = []
    for specimen in specimens:
        block = {
            "Note": "Generated by RockStrain; not a measurement",
            "Hole": specimen.hole_id,
            "Depth (m)": specimen.depth_m,
            "Geological unit": unit or None,
            "Confining stress (MPa)": specimen.sigma3_mpa,
            "Diameter (mm)": DIAMETER_MM,
            "Height (mm)": HEIGHT_MM,
            "Joint angle (deg)": specimen.joint_deg,
            "Slip angle (deg)": specimen.slip_deg,
        }
        lines = [f"{key},{value}" for key, value in block.items() if value is not None]
        lines.append("Axial displacement (mm),Load (kN),Volume change (cm3)")
        lines += [f"{a:.5f},{b:.5f},{c:.5f}" for a, b, c in zip(*readings(rock, specimen, rng, noise))]
        paths.append(folder / f"{specimen.hole_id}_{specimen.depth_m:.2f}m_triaxial.csv")
        paths[-1].write_text("\n".join(lines) + "\n", encoding="utf-8")
    return paths
