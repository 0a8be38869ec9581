"""Generated pressuremeter records with known answers: free expansion, seating, holds, loops and unloading."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..pressuremeter import models
from ..pressuremeter.record import Record

#: A model of the ground: the equivalent pressure (see ``pressuremeter.models``) at each pressure.
Response = Callable[[np.ndarray], np.ndarray]


def elastic_ground(pressure: np.ndarray) -> np.ndarray:
    return pressure


def constant_strength_ground(py: float, sigma_h: float, poisson: float = 0.3, method: str = "takeuchi") -> Response:
    return lambda pressure: models.constant_strength(pressure, py, sigma_h, poisson, method)


def frictional_ground(
    cohesion: float, friction: float, sigma_h: float, dilation: float = 0.0, poisson: float = 0.3
) -> Response:
    """Mohr-Coulomb ground, with angles in degrees. It yields at ``models.yield_pressure``."""
    pf = models.yield_pressure(cohesion, friction, sigma_h)
    sin_phi, sin_psi = math.sin(math.radians(friction)), math.sin(math.radians(dilation))
    return lambda pressure: models.frictional(pressure, pf, sigma_h, sin_phi, sin_psi, poisson)


@dataclass(frozen=True)
class Procedure:
    """How the test is run. Pressures are in MPa and lengths in mm."""

    top: float
    #: The pressure by which the membrane is fully seated.
    seated: float
    #: The pressure at which each loop starts.
    loops: Sequence[float] = ()
    #: Readings on first loading; loops and unloading come on top.
    readings: int = 250
    #: Readings in the hold before each loop.
    hold: int = 8
    radius: float = 38.0
    gap: float = 1.5
    noise: float = 0.001
    #: How much stiffer than first loading the ground is when unloaded.
    loop_stiffening: float = 1.4
    #: MPa per minute.
    rate: float = 0.75
    #: Whether r = r0 exp(u/r0), as real tests need, in place of r0 + u.
    large_strain: bool = False


def generate_record(shear_modulus: float, ground: Response, procedure: Procedure, rng: np.random.Generator) -> Record:
    """The record of one test, in ground whose straight part has this shear modulus in MPa."""
    k = procedure.radius / (2 * shear_modulus)
    stiff = k / procedure.loop_stiffening
    step = procedure.top / procedure.readings

    def first_loading(pressure: np.ndarray) -> np.ndarray:
        loose = np.maximum(1 - pressure / procedure.seated, 0)
        free = np.maximum(1 - pressure / (0.3 * procedure.seated), 0)
        bedding = 1.5 * k * procedure.seated * loose**2 + procedure.gap * free**1.5
        return procedure.radius + k * ground(pressure) - bedding

    pressure = np.linspace(0, procedure.top, procedure.readings + 1)
    radius = first_loading(pressure)
    pieces, done = [], 0
    for number, start in enumerate(sorted(procedure.loops)):
        at = min(int(np.searchsorted(pressure, start)), procedure.readings - 1)
        pieces.append((pressure[done : at + 1], radius[done : at + 1]))
        done = at + 1
        top, drop = pressure[at], pressure[at] * min(0.3 + 0.04 * number, 0.5)
        creep = 0.02 * k * top * np.log1p(np.arange(1, procedure.hold + 1)) / np.log1p(max(procedure.hold, 1))
        pieces.append((np.full(procedure.hold, top), radius[at] + creep))
        reached = radius[at] + creep.max(initial=0)
        share = np.linspace(0, 1, max(round(drop / step / 2), 6) + 1)[1:]
        travel = stiff * drop * share**1.1
        pieces.append((top - drop * share, reached - travel))
        pieces.append((top - drop + drop * share, reached - stiff * drop + travel))
        # Reloading stays stiff until it meets the curve that first loading would have followed.
        radius[done:] = np.maximum(radius[done:], reached + 0.5 * stiff * (pressure[done:] - top))
    pieces.append((pressure[done:], radius[done:]))
    share = np.linspace(0, 1, max(procedure.readings // 5, 4) + 1)[1:]
    pieces.append((procedure.top * (1 - share), radius[-1] - stiff * procedure.top * (share + share**6)))

    pressures, radii = (np.concatenate(column) for column in zip(*pieces))
    if procedure.large_strain:
        radii = procedure.radius * np.exp(radii / procedure.radius - 1)
    radii = radii + rng.normal(0, procedure.noise, len(radii))
    return Record.of(pressures, radii, np.arange(len(radii)) * 60 * step / procedure.rate)
