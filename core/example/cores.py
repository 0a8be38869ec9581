"""The example's core runs, and the tests on the pieces that survived."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable

import numpy as np

from .terrain import Rock

#: The length of a run in metres, and the compression and point load tests on one with an RQD of 100.
_RUN, _CRUSHED, _LOADED = 3.0, 0.4, 1.2
#: σci/Is50 and Ei/σci. They are not the usual values, so that the site's own pairs have something to show.
POINT_LOAD_FACTOR, MODULUS_RATIO = 17.0, 300.0


def drill(
    top: float, base: float, rock_at: Callable[[float], Rock], rng: np.random.Generator
) -> Iterator[tuple[tuple, list[tuple]]]:
    """Each run between two depths as (top, base, recovery, RQD), with its tests as (depth, σci, Ei, Is50)."""
    own = math.exp(rng.normal(0, 0.08))
    for start in np.arange(top, base - 0.5, _RUN).tolist():
        end = min(start + _RUN, base)
        rock = rock_at((start + end) / 2)
        recovery = round(float(np.clip(100 - (100 - rock.recovery) * rng.uniform(0.3, 1.7), 0, 100)))
        rqd = round(float(np.clip(rng.normal(rock.rqd, 8), 0, recovery)))
        crushed, loaded = rng.poisson(np.array([_CRUSHED, _LOADED]) * rqd / 100)
        tests: list[tuple] = []
        for number, depth in enumerate(np.sort(rng.uniform(start, end, crushed + loaded)).round(2).tolist()):
            if number < crushed:
                ucs = own * rock.ucs * math.exp(rng.normal(0, 0.2))
                tests.append((depth, round(ucs, 1), round(MODULUS_RATIO * ucs * math.exp(rng.normal(0, 0.15))), ""))
            else:
                index = own * rock.ucs / POINT_LOAD_FACTOR * math.exp(rng.normal(0, 0.35))
                tests.append((depth, "", "", round(index, 2)))
        yield (round(start, 1), round(end, 1), recovery, rqd), tests
