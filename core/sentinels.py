"""Numbers that are written where there is no value, such as -999: in levels, in tables and in a logger's channels."""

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
_SOMETIMES = [*_nines(3), *(-value for value in _nines(2)), 8888]
#: Grids are blanked with 1e30, and instruments write 9.9e37 for an overload. Nothing measured comes near, in any unit.
_HUGE = 1e15
#: In a logger's channel a mark is a reading after all within this many of its larger steps of a neighbour.
_STEPS = 3.0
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


def marked_levels(values: ArrayLike, or_zero: bool = False) -> np.ndarray:
    """Which of these levels stand for nothing. With ``or_zero``, so does a 0 far from the others.

    >>> marked_levels([200, -999, 999, 210]).tolist(), marked_levels([990, 999, 9999.99]).tolist()
    ([False, True, True, False], [False, False, True])
    """
    levels = np.asarray(values, float)
    marked, maybe = never_levels(levels), maybe_marks(levels) | (or_zero & (levels == 0))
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


def without_sentinels(readings: np.ndarray) -> np.ndarray:
    """One channel, or readings × channels, with NaN for each code of a missing value, such as -999 or 9999.

    A code that lies in the run of its neighbours is a reading.

    >>> without_sentinels(np.array([800.0, 900, 999, 1100, -999, 1300, 9999])).tolist()
    [800.0, 900.0, 999.0, 1100.0, nan, 1300.0, nan]
    """
    values = np.array(readings, dtype=float)
    values[~(np.abs(values) < _HUGE)] = np.nan
    for channel in values.T if values.ndim > 1 else [values]:
        channel[_out_of_run(channel)] = np.nan
    return values


def _out_of_run(channel: np.ndarray) -> np.ndarray:
    coded = np.isin(channel, [*_NEVER, *_LARGE, *_SOMETIMES]) | _all_nines(channel)
    # Some loggers write -1, which is a mark only amid the readings of a channel that is never negative.
    out = np.flatnonzero(channel > 0)
    if len(out) and (channel[(channel < 0) & ~coded] == -1).all():
        coded[out[0] : out[-1]] |= channel[out[0] : out[-1]] == -1
    ordinary = np.flatnonzero(np.isfinite(channel) & ~coded)
    if not coded.any() or not len(ordinary):
        # With nothing to compare, 99.9 or 999 may be a size or a stress that was held.
        return coded & ((channel <= -99) | (channel >= 9999))
    values, rows = channel[ordinary], np.flatnonzero(coded)
    step = float(np.quantile(np.abs(np.diff(values)), 0.9)) if len(values) > 1 else abs(values[0])
    after = np.searchsorted(ordinary, rows)
    neighbours = values[np.clip([after - 1, after], 0, len(values) - 1)]
    apart = np.abs(neighbours - channel[rows]).min(axis=0) > _STEPS * step
    between = (neighbours.min(axis=0) <= channel[rows]) & (channel[rows] <= neighbours.max(axis=0))
    far_below = channel[rows] < min(2 * values.min(), -0.02 * values.max(), 0.0)
    coded[rows] = (apart & ~between) | far_below
    return coded


def _all_nines(values: np.ndarray) -> np.ndarray:
    """Three to eight nines with the decimal mark anywhere, since the unit may have been converted."""
    with np.errstate(all="ignore"):
        short = 1 - np.abs(values) / 10 ** np.ceil(np.log10(np.abs(values)))
        nines = -np.log10(short)
        return (np.abs(nines - np.round(nines)) < 1e-5) & (nines > 2.5) & (nines < 8.5)
