"""Generated plate load tests with known moduli. MPa and metres."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..rockmass.plate_moduli import plate_modulus

#: The peaks of the load cycles, as shares of the highest. The last is a reloading, which gives Et and Es.
PEAKS = (0.4, 0.6, 0.8, 1.0, 1.0)
#: The size of a load stage, as a share of the highest.
STAGE = 0.1
#: What is still to come of a stage's movement at each reading of its hold.
CREEP = (0.06, 0.02, 0.0)
#: How much more or less than the mean each of the four gauges moves.
TILTS = (1.04, 0.99, 0.96, 1.01)


@dataclass(frozen=True)
class PlateGround:
    """The deformation, tangent and secant moduli that a test is to give. Real rock has D < Es < Et."""

    deformation: float
    tangent: float
    secant: float
    poisson: float = 0.3

    @classmethod
    def like(cls, deformation: float) -> PlateGround:
        """Jointed rock with this deformation modulus and the usual gain on reloading."""
        return cls(deformation, 1.9 * deformation, 1.6 * deformation)


def generate_test(
    ground: PlateGround, diameter: float, top: float, rng: np.random.Generator, noise: float = 0.001
) -> tuple[np.ndarray, np.ndarray]:
    """Pressures, and the settlement at four gauges. ``noise`` is a share of the greatest settlement."""
    shape = plate_modulus(diameter, ground.poisson, 1)
    first, tangent, secant = (shape / modulus for modulus in (ground.deformation, ground.tangent, ground.secant))
    bedding = 0.03 * first * top

    def rebound(pressure: float, peak: float, rising: bool) -> float:
        """How far the plate stands above its settlement at the last peak: two straight lines, either way."""
        lower = 2 * secant - tangent
        near, far = (tangent, lower) if rising else (0.8 * tangent, 2 * secant - 0.8 * tangent)
        return near * min(peak - pressure, peak / 2) + far * max(peak / 2 - pressure, 0)

    stages, peak = [(0.0, 0.0)], 0.0
    for share in PEAKS:
        climb = np.linspace(0, share * top, round(share / STAGE) + 1)
        for pressure in climb[1:]:
            stages.append((pressure, bedding + first * max(pressure, peak) - rebound(min(pressure, peak), peak, True)))
        peak = share * top
        stages += [(pressure, bedding + first * peak - rebound(pressure, peak, False)) for pressure in climb[-3::-2]]
    pressures, ends = np.array(stages).T
    settlement = (ends[:, None] - np.diff(ends, prepend=0)[:, None] * CREEP).ravel()
    gauges = np.outer(settlement, TILTS) + rng.normal(0, noise * ends.max(), (len(settlement), len(TILTS)))
    return np.repeat(pressures, len(CREEP)), gauges - gauges[0]


def write_tests(
    folder: str | Path,
    tests: Iterable[tuple[str, float, PlateGround]],
    seed: int = 0,
    diameter: float = 0.6,
    top: float = 2.0,
) -> list[Path]:
    """Write a CSV file for each (location, depth, ground), as ``plate_tests`` reads it."""
    rng, paths = np.random.default_rng(seed), []
    Path(folder).mkdir(parents=True, exist_ok=True)
    for hole, depth, ground in tests:
        pressures, gauges = generate_test(ground, diameter, top, rng)
        lines = [
            "Generated plate load test. These are not measurements.",
            f"Location,{hole}",
            f"Depth (m),{depth:.2f}",
            f"Plate diameter (mm),{1000 * diameter:g}",
            "Time (min),Load (kN)," + ",".join(f"Gauge {number + 1} (mm)" for number in range(len(TILTS))),
        ]
        loads = 1000 * pressures * math.pi * diameter**2 / 4
        for minute, (load, row) in enumerate(zip(loads, 1000 * gauges)):
            lines.append(f"{minute},{load:.1f}," + ",".join(f"{value:.4f}" for value in row))
        paths.append(Path(folder) / f"{hole}_{depth:.2f}m.csv")
        paths[-1].write_text("\n".join(lines) + "\n", encoding="utf-8")
    return paths
