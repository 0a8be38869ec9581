"""From the features of a layer to tunnels. A drawing has one axis in many lines and arcs, and often several axes."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError
from ..formats.ids import name_key
from ..i18n import tr
from ..levels import AXIS
from ..progress import Log
from .alignment import MEETING, TOUCHING, Alignment, plan_vertices

#: The sharpest turn at a joint, in degrees: between lines that run the same way, between lines that do not, which may
#: be two routes from one portal, and between lines on different layers of a drawing, as straights and curves often are.
_CORNER, _REVERSED, _TANGENT = 100.0, 45.0, 10.0
#: Lines that lead into each other across a gap of up to this many metres are worth a warning.
_NEAR_MISS = 20.0
#: The start chainages of two lines follow on within this many metres.
_ROUNDED = 1.0

#: A line's index, and 0 for its start or 1 for its end.
End = tuple[int, int]


@dataclass(frozen=True, eq=False)
class Piece:
    """A feature: its name, its lines of (x, y, level), its start chainage, and its layer in a drawing."""

    name: str | None
    lines: Sequence[np.ndarray]
    start: float = math.nan
    layer: str | None = None


@dataclass(frozen=True, eq=False)
class _Line:
    """A piece that has a length, with its number from 1 and the tunnel that it is by itself."""

    number: int
    piece: Piece
    alone: Alignment

    @property
    def xy(self) -> np.ndarray:
        return np.vstack([part.xy for part in self.alone.parts])

    @property
    def length(self) -> float:
        return self.alone.end - self.alone.start

    def level(self, side: int) -> float:
        part = self.alone.parts[-side]
        return float(part.levels.at(part.chainage[-side])) or math.nan

    def outward(self, side: int) -> np.ndarray:
        xy = self.alone.parts[-side].xy
        step = xy[-1] - xy[-2] if side else xy[0] - xy[1]
        return step / np.hypot(*step)

    @property
    def is_arc(self) -> bool:
        """CAD stores every arc anticlockwise, so its direction says nothing."""
        legs = np.diff(self.xy, axis=0)
        turns = np.diff(np.unwrap(np.arctan2(*legs.T)))
        return len(turns) > 1 and np.abs(turns).min() > 0 and bool(np.ptp(turns) < 0.01 * np.abs(turns).min())


def assemble(pieces: Sequence[Piece], start: float, log: Log, named: Collection[str] = ()) -> list[Alignment]:
    """The tunnels that these features make. Each starts at ``start``, unless its first piece has a chainage.

    Pieces of one name, or of none, are one tunnel where each leads into the next. A piece stays by itself if a table
    has rows for it, by a name among ``named``.
    """
    lines = _lines(pieces, start, log)
    groups: dict[str, list[_Line]] = defaultdict(list)
    for line in lines:
        groups[name_key(line.piece.name)].append(line)
    keys = set(map(name_key, named))
    chains: list[list[tuple[_Line, bool]]] = []
    for group in groups.values():
        apart = any(name_key(line.alone.name) in keys for line in group[1:])
        chains += [[(line, False)] for line in group] if apart else _chains(_without_copies(group, log), log)
    chains.sort(key=lambda chain: min(line.number for line, _ in chain))
    return [chain[0][0].alone if len(chain) == 1 else _tunnel(chain, start, log) for chain in chains]


def _lines(pieces: Sequence[Piece], start: float, log: Log) -> list[_Line]:
    found: dict[str, _Line] = {}
    faults = []
    for number, piece in enumerate(pieces, 1):
        name = piece.name or str(number)
        while name in found:
            name = f"{name} ({number})"
        try:
            own = start if math.isnan(piece.start) else piece.start
            found[name] = _Line(number, piece, Alignment.from_lines(name, piece.lines, own))
        except InputError as error:
            faults.append(str(error))
    if not found:
        raise InputError(faults[0])
    for fault in faults:
        log.warn(fault)
    return list(found.values())


def _without_copies(lines: list[_Line], log: Log) -> list[_Line]:
    kept: dict[bytes, _Line] = {}
    for line in lines:
        vertices = np.vstack([plan_vertices(each) for each in line.piece.lines]).round(3) + 0.0
        first = kept.setdefault(min(vertices.tobytes(), vertices[::-1].tobytes()), line)
        if first is not line:
            text = tr("Line {second} of the alignment is a copy of line {first}, and is left out.")
            log.warn(text.format(first=first.number, second=line.number))
    return list(kept.values())


def _turn(lines: Sequence[_Line], one: End, other: End) -> float:
    cosine = -lines[one[0]].outward(one[1]) @ lines[other[0]].outward(other[1])
    return math.degrees(math.acos(np.clip(cosine, -1, 1)))


def _continues(lines: Sequence[_Line], one: End, other: End) -> bool:
    """Whether two lines that meet are one tunnel, by their directions, levels and chainages."""
    first, second = lines[one[0]], lines[other[0]]
    sharpest = _REVERSED if one[1] == other[1] else _CORNER
    if _turn(lines, one, other) > (sharpest if first.piece.layer == second.piece.layer else _TANGENT):
        return False
    if abs(first.level(one[1]) - second.level(other[1])) > AXIS.least:
        return False
    # Splitting a line copies its start chainage to every piece.
    step = abs(first.piece.start - second.piece.start)
    return not step > 0 or abs(step - min(first, second, key=lambda line: line.piece.start).length) <= _ROUNDED


def _joints(lines: Sequence[_Line], log: Log) -> dict[End, End]:
    """The end that each end leads into. The closest meet first, so that a short line is not taken for a junction."""
    ends = [(index, side) for index in range(len(lines)) for side in (0, 1)]
    places = np.array([lines[index].alone.parts[-side].xy[-side] for index, side in ends])
    tree, joints, settled, unjoined = cKDTree(places), {}, set(), []
    for reach in (TOUCHING, MEETING / 5, MEETING):
        for end, around in zip(ends, tree.query_ball_point(places, reach)):
            others = [ends[row] for row in around if ends[row] not in settled and ends[row][0] != end[0]]
            if end in settled or not others:
                continue
            meeting = [end, *others]
            settled.update(meeting)
            layers = [lines[index].piece.layer for index, _ in meeting]
            # At a junction only the drawing's layers can say which way the tunnel goes.
            pairs = [[each for each, own in zip(meeting, layers) if own == layer] for layer in dict.fromkeys(layers)]
            pairs = [meeting] if len(meeting) == 2 else [pair for pair in pairs if len(pair) == 2]
            for one, other in (pair for pair in pairs if _continues(lines, *pair)):
                joints[one], joints[other] = other, one
            if not any(each in joints for each in meeting):
                unjoined.append(sorted({lines[index].number for index, _ in meeting}))
    for numbers in unjoined:
        text = tr(
            "The lines {lines} of the alignment meet, but branch, turn back or differ in level or chainage, so they "
            "stay separate tunnels. Name each tunnel, or merge the lines of one."
        )
        log.warn(text.format(lines=", ".join(map(str, numbers))))
    for first, second in sorted(tree.query_pairs(_NEAR_MISS)):
        one, other = ends[first], ends[second]
        if one[0] != other[0] and not {one, other} & settled and _turn(lines, one, other) <= _REVERSED:
            text = tr(
                "The lines {first} and {second} of the alignment end {gap:.2f} m apart, so they stay separate tunnels. "
                "If they are one, snap their ends together."
            )
            gap = np.hypot(*(places[first] - places[second]))
            log.warn(text.format(first=lines[one[0]].number, second=lines[other[0]].number, gap=gap))
    return joints


def _chains(lines: Sequence[_Line], log: Log) -> Iterator[list[tuple[_Line, bool]]]:
    """The lines of each tunnel in order, and whether each is drawn backwards."""
    joints = _joints(lines, log) if len(lines) > 1 else {}
    open_ends = [(index, side) for index in range(len(lines)) for side in (0, 1) if (index, side) not in joints]
    done: set[int] = set()
    # What is left after the open ends is a ring.
    for entry in (*open_ends, *((index, 0) for index in range(len(lines)))):
        chain: list[tuple[_Line, bool]] = []
        at: End | None = entry
        while at is not None and at[0] not in done:
            done.add(at[0])
            chain.append((lines[at[0]], bool(at[1])))
            at = joints.get((at[0], 1 - at[1]))
        if chain:
            yield chain


def _tunnel(chain: list[tuple[_Line, bool]], start: float, log: Log) -> Alignment:
    """It runs as its start chainages rise, else as most of its lines are drawn, else as the first of them is."""
    starts = [line.piece.start for line, _ in chain if not math.isnan(line.piece.start)]
    voters = [item for item in chain if not item[0].is_arc] or chain
    votes = sum(1 if backwards else -1 for _, backwards in voters)
    stated = len(set(starts)) > 1
    if starts[0] > starts[-1] if stated else votes > 0 if votes else min(voters, key=lambda item: item[0].number)[1]:
        chain = [(line, not backwards) for line, backwards in reversed(chain)]
    before = np.cumsum([0, *(line.length for line, _ in chain)])
    own = [line.piece.start - offset for (line, _), offset in zip(chain, before) if not math.isnan(line.piece.start)]
    name = min((line for line, _ in chain), key=lambda line: line.number).alone.name
    lines = [
        vertices[::-1] if backwards else vertices
        for line, backwards in chain
        for vertices in (line.piece.lines[::-1] if backwards else line.piece.lines)
    ]
    text = tr("{count} lines were joined into the tunnel '{name}'. Its chainage runs from line {first} to line {last}.")
    text = text.format(count=len(chain), name=name, first=chain[0][0].number, last=chain[-1][0].number)
    if stated or abs(votes) == len(voters):
        log.info(text)
    else:
        log.warn(f"{text} {tr('They are not all drawn that way, so check the direction.')}")
    return Alignment.from_lines(name, lines, own[0] if own else start)
