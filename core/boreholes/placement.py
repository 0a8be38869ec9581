"""Finding room on the map for a card beside each borehole."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..progress import Progress, silent

#: Space between two cards, and between a card and the line of holes, as shares of the card's width.
_GAP, _CLEARANCE = 0.08, 0.25
#: A few crowded holes get long leaders, so that they do not shrink every log on the map.
_FAR_SHARE = 0.05
_SHRINK, _SLIDE = 0.88, 0.68
_DOTS = np.linspace(0, 1, 12)


def _positions(rows: int, slides: int) -> np.ndarray:
    """The row, the steps along the line of holes, and the side of each place for a card, nearest first."""
    grid = [(row, slide, side) for row in range(rows) for slide in range(-slides, slides + 1) for side in (1, -1)]
    return np.array(sorted(grid, key=lambda at: (4 * at[0] + abs(at[1]), at[1]))).T


_NEAR, _FAR = _positions(2, 5), _positions(5, 12)


def place(points: np.ndarray, sizes: np.ndarray, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
    """The centre of a card of each (width, height) near each point, and whether it covers no other card or point.

    Cards stand to either side of the line that the holes follow, where the tunnel will be drawn.
    """
    return _place(points, sizes, (_NEAR, _FAR), len(points), progress)[:2]


def largest_scale(
    points: np.ndarray, sizes: np.ndarray, most: float, least: float, progress: Progress = silent
) -> float:
    """The largest factor on ``sizes`` at which nearly all the cards find room close to their points."""
    allowed = int(_FAR_SHARE * len(points))

    def fits(scale: float) -> bool:
        *_, tidy = _place(points, sizes * scale, (_NEAR,), allowed, lambda _: progress(0))
        return (~tidy).sum() <= allowed

    # Sizes that are too large fail within a few cards, so coming down from above is the quick way.
    scale = most
    while scale > least and not fits(scale):
        scale *= _SHRINK
    return max(scale, least)


def _place(
    points: np.ndarray, sizes: np.ndarray, searches: Sequence[np.ndarray], give_up_after: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Centres, which cards cover no card or point, and which of those also keep every leader from under a card."""
    along = _trend(points)
    across = np.array([-along[1], along[0]])
    half = sizes / 2 + _GAP * sizes[:, :1] / 2
    centres, clear, tidy = points.astype(float), np.zeros(len(points), bool), np.zeros(len(points), bool)
    # Each placed card's leader, as a row of dots.
    dots = np.zeros((len(points), len(_DOTS), 2))
    failures = 0
    for done, index in enumerate(np.argsort(points @ along, kind="stable")):
        progress(done / len(points))
        point, own = points[index], half[index]
        for row, slide, side in searches:
            offsets = np.outer(side * (own @ abs(across) * (1 + 2.02 * row) + _CLEARANCE * sizes[index, 0]), across)
            offsets += np.outer(slide * _SLIDE * (own @ abs(along)), along)
            tried, region = point + offsets, abs(offsets).max(axis=0) + own
            leaders = point + _DOTS[:, None] * (np.clip(point, tried - own, tried + own) - point)[:, None]
            holes = (abs(points - point) < region).all(axis=1)
            cards = clear & (holes | (abs(centres - point) < region + half).all(axis=1))
            free = ~(_overlap(tried, centres[cards], own + half[cards]) | _overlap(tried, points[holes], own))
            neat = free.copy()
            neat[free] = ~_overlap(tried[free], dots[cards].reshape(-1, 2), own)
            crossed = _overlap(leaders[neat].reshape(-1, 2), centres[cards], sizes[cards] / 2)
            neat[neat] = ~crossed.reshape(-1, len(_DOTS)).any(axis=1)
            if neat.any():
                break
        best = neat.argmax() if neat.any() else free.argmax()
        centres[index], dots[index], clear[index], tidy[index] = tried[best], leaders[best], free.any(), neat.any()
        failures += not tidy[index]
        if failures > give_up_after:
            break
    return centres, clear, tidy


def _overlap(places: np.ndarray, others: np.ndarray, reach: np.ndarray) -> np.ndarray:
    """Which places are within ``reach``, in both x and y, of any of the others."""
    in_x, in_y = (abs(places[:, [axis]] - others[:, axis]) < reach[..., axis] for axis in (0, 1))
    return (in_x & in_y).any(axis=1)


def _trend(points: np.ndarray) -> np.ndarray:
    """The direction in which the points spread most."""
    centred = points - points.mean(axis=0)
    direction = np.linalg.eigh(centred.T @ centred)[1][:, -1]
    return direction if direction[0] > 0 else -direction
