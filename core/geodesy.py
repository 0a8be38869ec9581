"""The little geodesy that a notebook needs, where there is no PROJ: sites in degrees, and Japan's old datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

#: Major axis in metres and squared eccentricity.
_GRS80, _BESSEL = (6_378_137.0, 0.00669438002290), (6_377_397.155, 0.00667437223180)
#: From the Tokyo datum to JGD2000, in geocentric metres: EPSG's transformation 15483, true to 9 m on the main islands.
_TOKYO_SHIFT = np.array([-146.414, 507.337, 680.507])


def _geocentric(degrees: np.ndarray, ellipsoid: tuple[float, float] = _GRS80) -> np.ndarray:
    (axis, squared), (east, north) = ellipsoid, np.radians(degrees).T
    normal = axis / np.sqrt(1 - squared * np.sin(north) ** 2)
    unit = np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), (1 - squared) * np.sin(north)
    return (normal * np.array(unit)).T


def _degrees(points: np.ndarray) -> np.ndarray:
    """Bowring's formula, for points near the ellipsoid."""
    (axis, squared), (x, y, z) = _GRS80, points.T
    ratio, across = np.sqrt(1 - squared), np.hypot(x, y)
    turn = np.arctan2(z, ratio * across)
    north = np.arctan2(z + squared * axis / ratio * np.sin(turn) ** 3, across - squared * axis * np.cos(turn) ** 3)
    return np.degrees([np.arctan2(y, x), north]).T


def from_tokyo(degrees: np.ndarray) -> np.ndarray:
    """Rows of longitude and latitude on the Tokyo datum, on JGD2000."""
    return _degrees(_geocentric(degrees, _BESSEL) + _TOKYO_SHIFT)


@dataclass(frozen=True)
class LocalPlane:
    """Metres east and north on the plane that touches the Earth here. Lengths are true to 1 in 30,000 for 50 km."""

    longitude: float
    latitude: float

    def _frame(self) -> tuple[np.ndarray, np.ndarray]:
        east, north = np.radians([self.longitude, self.latitude])
        axes = [
            (-np.sin(east), np.cos(east), 0),
            (-np.sin(north) * np.cos(east), -np.sin(north) * np.sin(east), np.cos(north)),
            (np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)),
        ]
        return _geocentric(np.array([self.longitude, self.latitude])), np.array(axes)

    def to_metres(self, degrees: np.ndarray) -> np.ndarray:
        origin, axes = self._frame()
        return (_geocentric(degrees) - origin) @ axes[:2].T

    def to_degrees(self, metres: np.ndarray) -> np.ndarray:
        origin, axes = self._frame()
        drop = (metres**2).sum(axis=1) / (2 * _GRS80[0])
        return _degrees(origin + np.column_stack([metres, -drop]) @ axes)
