"""The tunnel's axis. Coordinates are true metres, and chainage is length in plan."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..errors import InputError
from ..i18n import tr
from ..levels import AXIS, GROUND, Slopes, unset_levels

#: Places this close, in metres, are one point: a station so near an end is the end.
TOUCHING = 0.01
#: Lines whose ends are this close, in metres, meet. Drawings are rounded, and not every line is snapped.
MEETING = 0.5
#: Twenty times the longest tunnel. A longer line has the wrong CRS.
MAX_LENGTH = 3_000_000.0
#: Points are projected on pieces no longer than this, in metres, so that the nearest middles find the nearest piece.
_PIECE = 10.0
_PIECES_TRIED = 12


@dataclass(frozen=True, eq=False)
class Profile:
    """Levels against rising chainage, straight in between and unknown beyond the ends.

    Marks such as -999, and zeros that the ``slopes`` cannot reach, become unknown, and the ``notes`` say so.
    """

    chainage: np.ndarray
    level: np.ndarray
    slopes: Slopes | None = GROUND
    notes: tuple[str, ...] = field(default=(), init=False)

    def __post_init__(self) -> None:
        if self.slopes is not None:
            chainage, level = np.asarray(self.chainage, float), np.asarray(self.level, float)
            unset, notes = unset_levels(chainage, level, self.slopes)
            object.__setattr__(self, "level", np.where(unset, np.nan, level))
            object.__setattr__(self, "notes", tuple(notes))

    def at(self, chainage: ArrayLike) -> np.ndarray:
        """
        >>> Profile(np.array([0.0, 100]), np.array([10.0, 20])).at([50, 150]).tolist()
        [15.0, nan]
        """
        wanted = np.asarray(chainage, float)
        if not len(self.chainage):
            return np.full(wanted.shape, np.nan)
        # A table rounded to the metre still reaches the end of the line.
        inside = (wanted >= self.chainage[0] - 0.5) & (wanted <= self.chainage[-1] + 0.5)
        return np.where(inside, np.interp(wanted, self.chainage, self.level), np.nan)


@dataclass(frozen=True, eq=False)
class Part:
    """An unbroken run of the axis: its number from 1, its vertices in plan, and its levels."""

    number: int
    chainage: np.ndarray
    xy: np.ndarray
    levels: Profile

    @property
    def start(self) -> float:
        return float(self.chainage[0])

    @property
    def end(self) -> float:
        return float(self.chainage[-1])

    def points(self, chainage: ArrayLike) -> np.ndarray:
        """Rows of x, y and the axis level, which is NaN where it is not known."""
        at = np.atleast_1d(np.asarray(chainage, float))
        return np.column_stack([*(np.interp(at, self.chainage, axis) for axis in self.xy.T), self.levels.at(at)])

    def heading(self, chainage: ArrayLike) -> np.ndarray:
        """Degrees clockwise from grid north."""
        leg = np.searchsorted(self.chainage, np.asarray(chainage, float), "right") - 1
        east, north = np.diff(self.xy, axis=0)[np.clip(leg, 0, len(self.xy) - 2)].T
        return np.degrees(np.arctan2(east, north)) % 360

    def stations(self, step: float) -> np.ndarray:
        """Both ends, and the whole multiples of ``step`` between them."""
        first, last = math.ceil((self.start + TOUCHING) / step), math.floor((self.end - TOUCHING) / step)
        return np.concatenate([[self.start], np.arange(first, last + 1) * step, [self.end]])

    def cut(self, start: float, end: float) -> np.ndarray:
        """The vertices (x, y, level) of the stretch between two chainages, following every bend."""
        start, end = max(start, self.start), min(end, self.end)
        bends = [
            known[np.searchsorted(known, start, "right") : np.searchsorted(known, end)]
            for known in (self.chainage, self.levels.chainage)
        ]
        return self.points(np.concatenate([[start], np.union1d(*bends), [end]]))


@dataclass(frozen=True, eq=False)
class Projection:
    """Where points lie along an alignment. Offsets are positive to the right; ``overrun`` is how far past an end."""

    part: np.ndarray
    chainage: np.ndarray
    offset: np.ndarray
    overrun: np.ndarray

    @property
    def distance(self) -> np.ndarray:
        return np.hypot(self.offset, self.overrun)


@dataclass(frozen=True, eq=False)
class Alignment:
    """One tunnel. As in QGIS's own linear referencing, chainage runs on from part to part without counting gaps."""

    name: str
    parts: tuple[Part, ...]
    #: What was found wrong with its levels.
    notes: tuple[str, ...] = ()

    @classmethod
    def from_lines(cls, name: str, lines: Iterable[ArrayLike], start: float = 0.0) -> Alignment:
        """From lines of (x, y) or (x, y, level) vertices. Lines that meet end to end become one part.

        The axis runs straight past a vertex without a level, such as one that was left at Z = 0.

        >>> bent = Alignment.from_lines("A", [[(0, 0, 5), (30, 40, 6)], [(30, 90, 7), (30, 40, 6)]], start=1000)
        >>> len(bent.parts), bent.end, bent.parts[0].points(1075).tolist()
        (1, 1100.0, [[30.0, 65.0, 6.5]])
        """
        chains = _joined([line for line in map(plan_vertices, lines) if len(line) > 1])
        if not chains:
            raise InputError(tr("The alignment '{name}' has no length in plan. Draw it as a line.").format(name=name))
        chainages = []
        for line in chains:
            chainages.append(start + np.concatenate([[0], np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T))]))
            start = float(chainages[-1][-1])
        unset, notes = unset_levels(np.concatenate(chainages), np.concatenate(chains)[:, 2], AXIS)
        parts: list[Part] = []
        for line, chainage, left in zip(chains, chainages, np.split(unset, np.cumsum([len(each) for each in chains]))):
            known = np.isfinite(line[:, 2]) & ~left
            kept = np.diff(chainage, prepend=-np.inf) > 1e-6
            # Where two lines meet, the level is the first one's unless it has none.
            known[1:] &= kept[1:] | ~known[:-1]
            levels = Profile(chainage[known], line[known, 2], None)
            parts.append(Part(len(parts) + 1, chainage[kept], line[kept, :2], levels))
        if not start - parts[0].start <= MAX_LENGTH:
            text = tr("The alignment '{name}' is over {limit:g} km long. Check the layer's CRS.")
            raise InputError(text.format(name=name, limit=MAX_LENGTH / 1000))
        return cls(name, tuple(parts), tuple(notes))

    @property
    def start(self) -> float:
        return self.parts[0].start

    @property
    def end(self) -> float:
        return self.parts[-1].end

    @property
    def has_levels(self) -> bool:
        return any(len(part.levels.chainage) for part in self.parts)

    def with_levels(self, levels: Profile) -> Alignment:
        return replace(self, parts=tuple(replace(part, levels=levels) for part in self.parts), notes=levels.notes)

    def cut(self, start: float, end: float) -> list[np.ndarray]:
        """The stretch between two chainages, as the vertices of one line for each part that it touches."""
        return [part.cut(start, end) for part in self.parts if part.start < end and part.end > start]

    def project(self, xy: ArrayLike) -> Projection:
        """The nearest place on the axis, in plan, to each (x, y). A point without coordinates gets NaN.

        Shapely's ``project`` gives no side, keeps no chainage of its own, and before 2.0 takes one point at a time.

        >>> found = Alignment.from_lines("A", [[(0, 0), (100, 0)]]).project([(25, -4), (130, 0)])
        >>> found.chainage.tolist(), found.offset.tolist(), found.overrun.tolist()
        ([25.0, 100.0], [4.0, 0.0], [0.0, 30.0])
        """
        points = np.asarray(xy, float).reshape(-1, 2)
        placed = np.isfinite(points).all(axis=1)
        number, chainage, length, origin, direction = self._pieces()
        tried = list(range(1, min(_PIECES_TRIED, len(length)) + 1))
        near = cKDTree(origin + direction * length[:, None] / 2).query(points[placed], tried)[1]
        relative = points[placed, None] - origin[near]
        along = (relative * direction[near]).sum(axis=2)
        right = relative[..., 0] * direction[near, 1] - relative[..., 1] * direction[near, 0]
        foot = np.clip(along, 0, length[near])
        distance = np.hypot(along - foot, right)
        best = np.arange(len(near)), distance.argmin(axis=1)
        at = chainage[near[best]] + foot[best]
        ends = [end for part in self.parts for end in (part.start, part.end)]
        past = np.isclose(at[:, None], ends, rtol=0, atol=1e-6).any(axis=1)
        # Outside a bend the nearest place is a vertex, and the whole distance is offset.
        offset = np.where(past, right[best], np.copysign(distance[best], right[best])) + 0.0
        found = np.full((4, len(points)), np.nan)
        found[:, placed] = number[near[best]], at, offset, np.where(past, np.abs(along - foot)[best], 0)
        return Projection(*found)

    def _pieces(self) -> list[np.ndarray]:
        pieces = []
        for part in self.parts:
            at = np.union1d(part.chainage, part.stations(_PIECE))
            xy, length = part.points(at)[:, :2], np.diff(at)
            real = length > 1e-7
            direction = np.diff(xy, axis=0)[real] / length[real, None]
            pieces.append((np.full(real.sum(), part.number), at[:-1][real], length[real], xy[:-1][real], direction))
        return [np.concatenate(column) for column in zip(*pieces)]


def line_wkb(vertices: np.ndarray) -> bytes:
    """Rows of (x, y, level) as a LineStringZ. An unknown level stays NaN."""
    header = b"\x01" + np.array([1002, len(vertices)], "<u4").tobytes()
    return header + np.asarray(vertices, "<f8").tobytes()


def plan_vertices(line: ArrayLike) -> np.ndarray:
    """Rows of x, y and level, without vertices that repeat the one before in plan."""
    given = np.asarray(line, float)
    if given.ndim != 2:
        return np.empty((0, 3))
    points = np.column_stack([given, np.full(len(given), np.nan)])[:, :3]
    points = points[np.isfinite(points[:, :2]).all(axis=1)]
    return points[np.hypot(*np.diff(points[:, :2], axis=0, prepend=np.inf).T) > 1e-6]


def _joined(lines: list[np.ndarray]) -> list[np.ndarray]:
    """Chains of lines that meet end to end, in any order and direction. Each runs the way its first line does.

    A joint keeps the level of both lines, at one place, so that a line left at Z = 0 shows as a step.
    """
    ends = np.array([(line[0, :2], line[-1, :2]) for line in lines]).reshape(-1, 2, 2)
    free = np.ones(len(lines), bool)
    chains = []
    for first, chain in enumerate(lines):
        if not free[first]:
            continue
        free[first] = False
        for _ in ("forwards", "backwards"):
            while free.any():
                gaps = np.where(free[:, None], np.hypot(*(ends - chain[-1, :2]).T).T, np.inf)
                index, by_its_end = np.unravel_index(np.maximum(gaps, TOUCHING).argmin(), gaps.shape)
                if gaps[index, by_its_end] > MEETING:
                    break
                free[index] = False
                chain = np.vstack([chain, _following(chain, lines[index][:: -1 if by_its_end else 1])])
            chain = chain[::-1]
        chains.append(chain)
    return chains


def _following(chain: np.ndarray, line: np.ndarray) -> np.ndarray:
    """The line, starting where the chain ends, and without vertices that would double back over it."""
    heading = chain[-1, :2] - chain[-2, :2]
    rest = line[1:]
    while len(rest) > 1 and np.hypot(*(step := rest[0, :2] - chain[-1, :2])) <= MEETING and step @ heading <= 0:
        rest = rest[1:]
    return np.vstack([(*chain[-1, :2], line[0, 2]), rest])
