"""The generated site's hill, geology, water and routes. Coordinates are metres east and north of the west portal."""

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
#: A boundary that splays does so between these northings.
_SPLAYS_FROM, _SPLAYS_TO = 40.0, -260.0
#: The route that is being driven, and the one that it is compared with.
NORTH, SOUTH = "North route", "South route"
ROUTES = (NORTH, SOUTH)
#: Horizontal over vertical stress. It is low, as a ridge has nothing to lean on.
LATERAL_RATIO = 0.5


@dataclass(frozen=True)
class Rock:
    """A unit that ends at ``east``, measured on the line through the west portal. MPa and degrees."""

    name: str
    east: float
    shear_modulus: float
    cohesion: float
    friction: float
    description: str
    #: The uniaxial strength of its cores, and the usual RQD and recovery of a run in per cent.
    ucs: float = 30.0
    rqd: float = 75.0
    recovery: float = 100.0
    #: How much further east its end runs for each metre south.
    splay: float = 0.0

    def end(self, y: float) -> float:
        """The easting at which it ends, at a northing."""
        return self.east - _SKEW * y + self.splay * (_SPLAYS_FROM - min(max(y, _SPLAYS_TO), _SPLAYS_FROM))


SANDSTONE = Rock("Sandstone", 660, 1100, 7.5, 36, "Moderately strong, thickly bedded sandstone", 36, 86)
#: Its cores are the lumps that survived, and far stronger than the gouge between them.
FAULT = Rock("Fault zone", 850, 70, 0.3, 21, "Crushed mudstone with seams of clay gouge", 24, 20, 72, splay=1.2)
MUDSTONE = Rock("Mudstone", 1240, 300, 3.2, 25, "Moderately weak, closely jointed mudstone", 24, 66)
TUFF = Rock("Tuff", np.inf, 650, 7.0, 31, "Moderately strong lapilli tuff", 28, 85)
ROCKS = (SANDSTONE, FAULT, MUDSTONE, TUFF)
WEATHERED = "Residual soil"


def axis(x: np.ndarray | float, route: str = NORTH) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A route's axis at some eastings, rising at 1 %. In plan one is a gentle S, and the other bows south of it."""
    x = np.asarray(x, float)
    turn = np.pi * x / _LENGTH_EAST
    north = 60 * (1 - np.cos(turn)) + 35 * np.sin(2 * turn)
    return x, north if route == NORTH else -70 + 0.03 * x - 150 * np.sin(turn), 100 + 0.01 * x


def alignment(route: str = NORTH) -> np.ndarray:
    """The vertices of the axis."""
    return np.column_stack(axis(np.linspace(0, _LENGTH_EAST, 101), route))


def chainage(x: float, route: str = NORTH) -> float:
    line = alignment(route)
    return float(np.interp(x, line[:, 0], np.append(0, np.hypot(*np.diff(line[:, :2], axis=0).T).cumsum())))


def rock_at(x: float, y: float) -> Rock:
    return next(rock for rock in ROCKS if x < rock.end(y))


def outcrop(rock: Rock) -> list[tuple[float, float]]:
    """The closed outline of a unit on the map."""
    west, south, east, north = EXTENT
    northings = (south, _SPLAYS_TO, _SPLAYS_FROM, north)
    before = [other for other in ROCKS if other.east < rock.east]
    starts = [(max((other.end(y) for other in before), default=west), y) for y in northings]
    return [starts[0], *((min(rock.end(y), east), y) for y in northings), *starts[::-1]]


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
    """The depth of the soil, which lies thick on the slope over the west portals."""
    return round(7 + 2 * float(np.sin(x / 170)) + 24 * float(np.exp(-(((x - 130) / 130) ** 2))), 1)


def water_level(x: float, y: float) -> float:
    """The water table, a subdued copy of the hill."""
    foot = 80 + 0.011 * x
    return foot + 0.62 * (float(ground_level(x, y)) - foot)
