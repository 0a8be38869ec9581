"""One test's readings."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True, eq=False)
class Record:
    """Readings in the order they were taken: pressure in MPa, radius in mm, their numbers, and time in seconds."""

    pressure: np.ndarray
    radius: np.ndarray
    seq: np.ndarray
    time: np.ndarray
    #: For a Ménard test, the corrected volume at 60 s and its gain since 30 s, in cm³.
    volume: np.ndarray | None = None
    creep: np.ndarray | None = None

    @classmethod
    def of(cls, pressure: object, radius: object, time: object = None) -> Record:
        """A record from any sequences of numbers, with the readings numbered from 1."""
        pressures = np.asarray(pressure, dtype=float)
        times = np.full(len(pressures), np.nan) if time is None else np.asarray(time, dtype=float)
        return cls(pressures, np.asarray(radius, dtype=float), np.arange(1.0, len(pressures) + 1), times)

    def __len__(self) -> int:
        return len(self.pressure)
