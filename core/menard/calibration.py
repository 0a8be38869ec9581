"""A Ménard probe's calibrations. Pressures are in MPa, volumes in cm³, and the probe's sizes in mm."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..i18n import tr

#: The pressure of a metre of water in the hoses.
WATER_HEAD = 0.00981
#: Below this share of the highest pressure the membrane is still bedding against the pipe.
_BEDDED = 1 / 3


def pipe_line(pressure: np.ndarray, volume: np.ndarray) -> tuple[float, float]:
    """a and Vc of the line V = Vc + a p that the probe follows in a steel pipe.

    >>> pressure, volume = np.array([0.1, 0.3, 2, 3, 4, 5]), np.array([40, 120, 134, 136, 138, 140])
    >>> [round(value, 3) for value in pipe_line(pressure, volume)]
    [2.0, 130.0]
    """
    known = np.isfinite(pressure + volume)
    bedded = known & (pressure > _BEDDED * pressure[known].max(initial=0))
    if len(np.unique(pressure[bedded])) < 2:
        raise InputError(tr("The calibration in a pipe has too few steps at high pressure. Repeat it."))
    slope, contact = np.polyfit(pressure[bedded], volume[bedded], 1)
    return max(float(slope), 0.0), float(contact)


def cell_volume(pipe_diameter: float, cell_length: float, contact: float) -> float:
    """Vs = π d² L/4 − Vc: the pipe's volume, less what the cell took to fill it.

    >>> round(cell_volume(60, 210, 131.8))
    462
    """
    return math.pi * pipe_diameter**2 * cell_length / 4000 - contact


def membrane_loss(volume: np.ndarray, in_air: np.ndarray) -> np.ndarray:
    """pe(V) from rows of (volume, pressure) in air. Beyond them it goes on along their last step.

    >>> membrane_loss(np.array([50.0, 150, 300]), np.array([[100, 0.1], [200, 0.15]])).round(3).tolist()
    [0.05, 0.125, 0.2]
    """
    volumes, pressures = (np.concatenate([[0.0], column]) for column in in_air[in_air[:, 0] > 0].T)
    slope = max((pressures[-1] - pressures[-2]) / (volumes[-1] - volumes[-2]), 0.0) if len(volumes) > 1 else 0.0
    return np.interp(volume, volumes, pressures) + slope * np.maximum(volume - volumes[-1], 0)
