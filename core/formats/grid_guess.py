"""The national grids that coordinates could be on, as a suggestion for the user to confirm. Never applied unasked."""

from __future__ import annotations

import re

import numpy as np

_IRISH = r"\b(ireland|irish|belfast|dublin|cork|galway|limerick|derry|londonderry|antrim|armagh|tyrone|fermanagh)\b"
#: For the countries that use AGS: boxes of (west, south, east, north) in km around the land, and words that tell.
_GRIDS = (
    ("EPSG:27700", ((80, 0, 660, 130), (160, 130, 660, 520), (50, 520, 480, 1220)), r"\b(england|scotland|wales)\b"),
    ("EPSG:29903", ((15, 15, 370, 465),), _IRISH),
    ("EPSG:2157", ((415, 515, 770, 970),), _IRISH),
    ("EPSG:2326", ((799, 799, 870, 850),), r"\b(hong kong|kowloon)\b"),
    ("EPSG:3414", ((1, 15, 57, 51),), r"\bsingapore\b"),
    ("EPSG:2193", ((1080, 4740, 2100, 6200),), r"\bnew zealand\b"),
)


def likely_grids(points: np.ndarray, about: str = "") -> list[str]:
    """The grids on whose land the middle of rows of (x, y) lies. Words ``about`` the job may leave one of several.

    >>> [likely_grids(np.array([[333000.0, 374000]]), about) for about in ("Sewers", "Belfast sewers")]
    [['EPSG:27700', 'EPSG:29903'], ['EPSG:29903']]
    """
    known = points[np.isfinite(points).all(axis=1)]
    if not len(known):
        return []
    x, y = np.median(known, axis=0) / 1000
    fitting = [grid for grid in _GRIDS if any(w <= x <= e and s <= y <= n for w, s, e, n in grid[1])]
    told = [name for name, _, words in fitting if re.search(words, about, re.IGNORECASE)]
    return told or [name for name, _, _ in fitting]
