"""Finding room on the map for a card beside each borehole."""

from __future__ import annotations

import numpy as np

from ..progress import Progress, silent

#: Space between a card and its hole or another card, as a share of the card's width.
_GAP = 0.15
#: Cards slide this many half-widths along the line of holes, and stand in this many rows, before they are far away.
_NEAR_SLIDES, _NEAR_ROWS, _FAR_SLIDES, _FAR_ROWS = 3, 1, 12, 5
#: A few crowded holes get long leaders, so that they do not shrink every log on the map.
_FAR_SHARE = 0.1
_SHRINK = 0.88


def place(points: np.ndarray, sizes: np.ndarray, progress: Progress = silent) -> tuple[np.ndarray, np.ndarray]:
    """The centre of a card of each (width, height) near each point, and whether it covers no other card or point.

    Cards stand to either side of the line that the holes follow, where the tunnel will be drawn.
    """
    return _place(points, sizes, _FAR_SLIDES, _FAR_ROWS, len(points), progress)


def largest_scale(
    points: np.ndarray, sizes: np.ndarray, most: float, least: float, progress: Progress = silent
) -> float:
    """The largest factor on ``sizes`` at which nearly all the cards find room close to their points."""
    allowed = int(_FAR_SHARE * len(points))
    scale = most
    while scale > least:
        _, clear = _place(points, sizes * scale, _NEAR_SLIDES, _NEAR_ROWS, allowed, lambda _: progress(0))
        if (~clear).sum() <= allowed:
            return scale
        scale *= _SHRINK
    return least


def _place(
    points: np.ndarray, sizes: np.ndarray, slides: int, rows: int, give_up_after: int, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    along = _trend(points)
    across = np.array([-along[1], along[0]])
    half = sizes / 2 + _GAP * sizes[:, :1] / 2
    grid = [(row, slide, side) for row in range(rows) for slide in range(-slides, slides + 1) for side in (1, -1)]
    row, slide, side = np.array(sorted(grid, key=lambda at: (4 * at[0] + abs(at[1]), at[1]))).T
    centres, clear = points.astype(float), np.zeros(len(points), bool)
    # The points are obstacles too, as cards of no size.
    taken, taken_half = np.vstack([points, points]).astype(float), np.zeros((2 * len(points), 2))
    failures = 0
    for done, index in enumerate(np.argsort(points @ along, kind="stable")):
        progress(done / len(points))
        depth, breadth = half[index] @ abs(across), half[index] @ abs(along)
        offsets = np.outer(side * (depth * (1 + 2.02 * row) + _GAP * sizes[index, 0]), across)
        offsets += np.outer(slide * breadth * 0.68, along)
        near = (abs(taken - points[index]) < abs(offsets).max(axis=0) + half[index] + taken_half).all(axis=1)
        apart = abs((points[index] + offsets)[:, None] - taken[near])
        free = ~(apart < half[index] + taken_half[near]).all(axis=2).any(axis=1)
        centres[index], clear[index] = points[index] + offsets[free.argmax()], free.any()
        if clear[index]:
            taken[index], taken_half[index] = centres[index], half[index]
        failures += not clear[index]
        if failures > give_up_after:
            break
    return centres, clear


def _trend(points: np.ndarray) -> np.ndarray:
    """The direction in which the points spread most; north for one point, so that its card stands beside it."""
    centred = points - points.mean(axis=0)
    direction = np.linalg.eigh(centred.T @ centred)[1][:, -1]
    return direction if direction[0] > 0 else -direction
