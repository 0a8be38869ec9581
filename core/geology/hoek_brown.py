"""From a core's strength to the rock mass's, by Hoek and his co-authors, for undisturbed rock (D = 0). In MPa."""

from __future__ import annotations

from typing import Any

import numpy as np

#: Bieniawski's rating of the joints' condition runs from 0 to 30 and is seldom logged, so take the middle.
JOINT_CONDITION = 15.0


def strength_index(rqd: Any, recovery: Any = 100.0) -> Any:
    """GSI = 1.5 JCond + RQD/2 (Hoek, Carter and Diederichs). Core that was lost counts as having JCond = 0.

    >>> strength_index(60), strength_index(0, recovery=40)
    (52.5, 9.0)
    """
    return 1.5 * JOINT_CONDITION * recovery / 100 + rqd / 2


def modulus_share(gsi: Any) -> Any:
    """The modulus of the mass over that of the intact rock (Hoek and Diederichs).

    >>> round(float(modulus_share(45)), 4)
    0.2236
    """
    return 0.02 + 1 / (1 + np.exp((60 - gsi) / 11))


def mohr_coulomb(ucs: Any, gsi: Any, mi: Any, stress: Any) -> tuple[Any, Any]:
    """c and φ in degrees around a tunnel under this stress (Hoek, Carranza-Torres and Corkum, 2002).

    >>> [round(float(value), 2) for value in mohr_coulomb(50, 45, 10, 2.7)]
    [0.58, 47.16]
    """
    mb, s = mi * np.exp((gsi - 100) / 28), np.exp((gsi - 100) / 9)
    a = 0.5 + (np.exp(-gsi / 15) - np.exp(-20 / 3)) / 6
    both = (1 + a) * (2 + a)
    mass = ucs * (mb + 4 * s - a * (mb - 8 * s)) * (mb / 4 + s) ** (a - 1) / (2 * both)
    confinement = 0.47 * mass * (mass / stress) ** -0.94 / ucs
    power = (s + mb * confinement) ** (a - 1)
    slope = 6 * a * mb * power
    cohesion = ucs * ((1 + 2 * a) * s + (1 - a) * mb * confinement) * power / (both * np.sqrt(1 + slope / both))
    return cohesion, np.degrees(np.arcsin(slope / (2 * both + slope)))
