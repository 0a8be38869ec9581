"""Numbers that are written where there is no value, such as -999."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from .tables.schema import Field


def _nines(*digits: int) -> list[float]:
    return [float(f"{'9' * count}.{decimals}") for count in digits for decimals in ("", "9", "99", "999", "9999")]


#: Nothing is measured as one of these. -999.25 is the mark of borehole logs, and the rest are the ends of integers.
_NEVER = [*(-value for value in _nines(3, 4, 5, 6, 7, 8)), -999.25, -8888, -32767, -32768, -2147483647, -2147483648]
#: These may be a chainage, a time or a modulus, but no level, angle, strain or strength.
_LARGE = [*_nines(4, 5, 6, 7, 8), 32767, 65535, 2147483647]
#: These may be true, and are marks only where they lie far from the other values.
_SOMETIMES = [*_nines(3), *(-value for value in _nines(2))]
#: Single precision ends at 3.4e38, and grids are blanked with 1e30 and 1.7e38.
_HUGE = 1e29
#: A level that may be true is a mark if it is this many metres from every other, and more than they are spread.
_FAR = 50.0
#: Any other such value is a mark if it is this many times the largest of the rest.
_TIMES = 10.0
#: Fields that run through every number.
_RUNNING = ("chainage_m", "from_m", "to_m", "start_m", "time_s")


def _among(values: np.ndarray, marks: list[float]) -> np.ndarray:
    """Compared in single precision, in which a mark may have been stored."""
    with np.errstate(over="ignore"):
        return np.isin(values.astype(np.float32), np.array(marks, np.float32))


def never_levels(values: ArrayLike) -> np.ndarray:
    """The marks that are no level, whatever lies beside them."""
    levels = np.asarray(values, float)
    return _among(levels, [*_NEVER, *_LARGE]) | (np.abs(levels) > _HUGE)


def maybe_marks(values: ArrayLike) -> np.ndarray:
    """The values that some write for nothing, and that may also be true."""
    return _among(np.asarray(values, float), _SOMETIMES)


def marked_levels(values: ArrayLike) -> np.ndarray:
    """Which of these levels stand for nothing.

    >>> marked_levels([200, -999, 999, 210]).tolist(), marked_levels([990, 999, 9999.99]).tolist()
    ([False, True, True, False], [False, False, True])
    """
    levels = np.asarray(values, float)
    marked, maybe = never_levels(levels), maybe_marks(levels)
    rest = levels[~marked & ~maybe & np.isfinite(levels)]
    if len(rest) and maybe.any():
        far = max(_FAR, rest.max() - rest.min())
        marked |= maybe & ((levels > rest.max() + far) | (levels < rest.min() - far))
    return marked


def marked_values(values: np.ndarray, field: Field, converted: bool = False) -> np.ndarray:
    """Which values of a field stand for nothing. They are as written: in another unit, if to be ``converted``.

    >>> marked_values(np.array([900, 999, -999.0]), Field("e_mpa", float, "E", "MPa")).tolist()
    [False, False, True]
    """
    if is_level(field):
        return marked_levels(values)
    marked = _among(values, _NEVER) | (np.abs(values) > _HUGE)
    if field.kind is not float or field.name in _RUNNING:
        return marked
    maybe = _among(values, [*_LARGE, *_SOMETIMES])
    if not maybe.any():
        return marked
    modulus = {"e", "g", "k", "em", "eta"} & set(field.name.split("_"))
    if not converted and not modulus and field.unit in ("°", "%", "mm", "MPa"):
        marked |= maybe & (values > 0)
    rest = np.abs(values[~marked & ~maybe & np.isfinite(values)])
    # Nobody measures a large value to the last nine of its decimals.
    marked |= maybe & (values > 9999) & (values % 1 != 0)
    if len(rest):
        marked |= maybe & (np.abs(values) > _TIMES * rest.max())
    # An angle or a settlement may well be -99, and a strength or a modulus is not.
    return marked | (maybe & (values < 0) & (field.unit == "MPa" and not converted))


def is_level(field: Field) -> bool:
    return field.name.endswith("level_m")
