"""The generated site's hill, geology and tunnel. Coordinates are metres east and north of the west portal."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

#: The site lies at sea in this CRS, so that nobody takes it for a real place.
EPSG = 32631
ORIGIN = (500_000.0, 100_000.0)
#: West, south, east and north edges of the terrain model.
EXTENT = (-250.0, -560.0, 2250.0, 680.0)
DIAMETER = 10.0
_LENGTH_EAST = 2000.0
#: The boundaries of the units are vertical, and run this far east for each metre south.
_SKEW = 0.35


@dataclass(frozen=True)
class Rock:
    """A unit that ends at ``east``, measured on the line through the west portal. MPa and degrees."""

    name: str
    east: float
    shear_modulus: float
    cohesion: float
    friction: float
    description: str


SANDSTONE = Rock("Sandstone", 660, 1100, 9.0, 36, "Moderately strong, thickly bedded sandstone")
FAULT = Rock("Fault zone", 850, 55, 0.12, 19, "Crushed mudstone with clay gouge")
MUDSTONE = Rock("Mudstone", 1240, 300, 1.6, 25, "Weak, closely jointed mudstone")
TUFF = Rock("Tuff", np.inf, 650, 4.2, 31, "Moderately weak lapilli tuff")
ROCKS = (SANDSTONE, FAULT, MUDSTONE, TUFF)
WEATHERED = "Weathered rock"


def axis(x: np.ndarray | float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The tunnel's axis at some eastings: a gentle S in plan, rising at 1 %."""
    x = np.asarray(x, float)
    return x, 60 * (1 - np.cos(np.pi * x / _LENGTH_EAST)) + 35 * np.sin(2 * np.pi * x / _LENGTH_EAST), 100 + 0.01 * x


def alignment() -> np.ndarray:
    """The vertices of the axis."""
    return np.column_stack(axis(np.linspace(0, _LENGTH_EAST, 101)))


def chainage(x: float) -> float:
    line = alignment()
    return float(np.interp(x, line[:, 0], np.append(0, np.hypot(*np.diff(line[:, :2], axis=0).T).cumsum())))


def rock_at(x: float, y: float) -> Rock:
    return next(rock for rock in ROCKS if x + _SKEW * y < rock.east)


def outcrop(rock: Rock) -> list[tuple[float, float]]:
    """The closed outline of a unit on the map."""
    west, south, east, north = EXTENT
    start = max((other.east for other in ROCKS if other.east < rock.east), default=-np.inf)
    corners = [(start, south), (rock.east, south), (rock.east, north), (start, north), (start, south)]
    return [(float(np.clip(edge - _SKEW * y, west, east)), y) for edge, y in corners]


def ground_level(x: np.ndarray | float, y: np.ndarray | float) -> np.ndarray:
    """A ridge with two tops, a saddle worn into the fault zone, and gullies down its flanks."""
    x, y = np.asarray(x, float), np.asarray(y, float)
    across = x + _SKEW * y
    ridge = 1 / (1 + np.exp(-(x - 250) / 130)) / (1 + np.exp((x - 1760) / 135))
    height = 128 * ridge * np.exp(-(((y - 130) / 520) ** 2))
    height = height + 22 * np.exp(-(((x - 1330) / 230) ** 2) - ((y - 260) / 210) ** 2)
    height = height + 20 * np.exp(-(((x - 480) / 170) ** 2) - ((y - 250) / 190) ** 2)
    height = height * (1 - 0.13 * np.exp(-(((across - 755) / 95) ** 2)))
    rng, gullies = np.random.default_rng(5), np.zeros_like(height)
    for wavelength in np.geomspace(900, 110, 22):
        angle, phase, bend = rng.uniform(0, 2 * np.pi, 3)
        along = (x * np.cos(angle) + y * np.sin(angle)) / wavelength
        wander = 0.25 * np.sin(2 * np.pi * (y * np.cos(angle) - x * np.sin(angle)) / (2.2 * wavelength) + bend)
        gullies += wavelength / 190 * (np.hypot(np.sin(np.pi * (along + wander) + phase), 0.18) - 0.68)
    return 82 + 0.011 * x + height + gullies * (0.5 + height / 90)


def weathered_depth(x: float) -> float:
    return round(8 + 3 * float(np.sin(x / 170)), 1)
