"""One list of holes from several files, and the holes that disagree between them or nearly match."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..geodesy import LocalPlane
from ..i18n import tr
from ..tables.schema import X, Y
from ..tables.site import BOREHOLES
from .ids import loose
from .placing import join_notes
from .records import unique_names
from .sheet import Rejection

#: In metres. Two listings further apart than the first may be two holes that share a name, as every survey has its
#: BH1. Within the second they are at one spot, and within the third they are one survey's figures, rounded.
_OTHER_HOLE, _ONE_SPOT, _SAME_FIGURE = 25.0, 1.0, 0.15
#: What rounding explains, in metres and degrees.
_ROUNDING = {"ground_level_m": 0.1, "final_depth_m": 0.1, "azimuth_deg": 1.0, "inclination_deg": 1.0}


@dataclass(eq=False)
class _Hole:
    #: As its first file writes it.
    name: str
    values: dict[str, Any]
    #: In metres.
    point: np.ndarray
    sources: list[str]


#: Holes by the ``_stem`` of their names.
_Alike = dict[tuple[str, ...], list[_Hole]]


@dataclass
class MergedHoles:
    """``names`` has, for each file, what its holes are called in ``frame``."""

    frame: pd.DataFrame
    names: list[dict[str, str]] = field(default_factory=list)
    findings: list[Rejection] = field(default_factory=list)


def merge_holes(files: list[tuple[str, pd.DataFrame]], in_degrees: bool) -> MergedHoles:
    """From each file's name and boreholes, in one CRS. Later files fill gaps in earlier ones, and never overrule."""
    merged = MergedHoles(BOREHOLES.frame())
    holes: list[_Hole] = []
    alike: _Alike = defaultdict(list)
    known = pd.concat([frame[[X, Y]] for _, frame in files]).dropna().to_numpy(float)
    plane = LocalPlane(*np.median(known, axis=0)) if in_degrees and len(known) else None
    taken = {name for _, frame in files for name in frame["hole_id"]}
    for source, frame in files:
        points = frame[[X, Y]].to_numpy(float)
        rows = zip(frame.to_dict("records"), plane.to_metres(points) if plane else points)
        listed = [_Hole(values["hole_id"], values, point, [source]) for values, point in rows]
        twins = _twins(listed, alike)
        for new, twin in zip(listed, twins):
            if twin is not None:
                merged.findings += _absorb(twin, new)
            elif namesakes := [hole for hole in _namesakes(new, alike) if source not in hole.sources]:
                new.values["hole_id"] = unique_names([*taken, f"{new.name} ({PurePosixPath(source).stem})"])[-1]
                taken.add(new.values["hole_id"])
                merged.findings.append(_kept_apart(namesakes[0], new))
        for new in (new for new, twin in zip(listed, twins) if twin is None):
            holes.append(new)
            alike[_stem(new.name)].append(new)
        merged.names.append({new.name: (twin or new).values["hole_id"] for new, twin in zip(listed, twins)})
    merged.findings += _near_matches(holes)
    merged.frame = BOREHOLES.frame(hole.values for hole in holes).reindex(columns=[*BOREHOLES.names, X, Y])
    return merged


def _namesakes(new: _Hole, alike: _Alike) -> list[_Hole]:
    """The earlier holes of the same name, the nearest first."""
    found = [hole for hole in alike[_stem(new.name)] if loose(hole.name) == loose(new.name)]
    return sorted(found, key=lambda hole: (np.nan_to_num(_distance(hole, new), nan=_OTHER_HOLE), hole.name != new.name))


def _twins(listed: list[_Hole], alike: _Alike) -> list[_Hole | None]:
    """For each hole of one file, the earlier hole that it is, if any.

    A namesake far away is a slip of the pen if one of its coordinates agrees, or most of the file's namesakes do.
    A hole with a like name is the same only if it has the very same collar.
    """
    nearest = [next(iter(_namesakes(new, alike)), None) for new in listed]
    gaps = np.array([_distance(hole, new) for hole, new in zip(nearest, listed) if hole is not None])
    one_survey = np.sum(gaps <= _ONE_SPOT) > np.sum(gaps > _ONE_SPOT)
    twins: dict[int, _Hole] = {}
    for row, (hole, new) in enumerate(zip(nearest, listed)):
        if hole is not None and hole not in twins.values():
            slip = one_survey or (np.abs(hole.point - new.point) < _SAME_FIGURE).any()
            if slip or not _distance(hole, new) > _OTHER_HOLE:
                twins[row] = hole
    for row, new in enumerate(listed):
        same = [hole for hole in alike[_stem(new.name)] if _distance(hole, new) < _SAME_FIGURE]
        if row not in twins and len(same) == 1 and same[0] not in twins.values():
            step = abs(same[0].values["ground_level_m"] - new.values["ground_level_m"])
            if not step > _SAME_FIGURE:
                twins[row] = same[0]
    return [twins.get(row) for row in range(len(listed))]


def _distance(first: _Hole, second: _Hole) -> float:
    return math.hypot(*(first.point - second.point))


def _found(text: str, source: str, *holes: _Hole) -> Rejection:
    for hole in holes:
        hole.values["note"] = join_notes(hole.values["note"], text)
    return Rejection(source, None, text)


def _absorb(hole: _Hole, new: _Hole) -> list[Rejection]:
    own, other, differences = hole.values, new.values, []
    if (distance := _distance(hole, new)) > _ONE_SPOT:
        differences.append(tr("the position is {distance:.1f} m away").format(distance=distance))
    for name, slack in _ROUNDING.items():
        # A file of tests alone may give 0 for the length.
        if abs(own[name] - other[name]) > slack and (name != "final_depth_m" or own[name] * other[name]):
            text = tr("{field} is {other:g}, not {own:g}")
            differences.append(text.format(field=name, other=other[name], own=own[name]))
    if math.isnan(own[X]) and not math.isnan(other[X]):
        # The note said why there was no position.
        hole.point, own["note"] = new.point, other["note"]
    if own["final_depth_m"] == 0:
        own["final_depth_m"] = math.nan
    own.update({name: value for name, value in other.items() if name != "note" and pd.isna(own[name])})
    hole.sources += new.sources
    texts, words = [], {"hole": new.name, "other": hole.name, "source": new.sources[0], "first": hole.sources[0]}
    if loose(new.name) != loose(hole.name):
        texts.append(
            tr(
                "Hole '{hole}' in {source} has the collar of '{other}' in {first}, and is taken to be that hole. "
                "If it is another, correct its coordinates."
            )
        )
    if differences:
        texts.append(
            tr("Hole '{hole}' differs in {source}: {differences}. The values in {first} are used. Correct one of them.")
        )
    return [_found(text.format(differences="; ".join(differences), **words), new.sources[0], hole) for text in texts]


def _kept_apart(hole: _Hole, new: _Hole) -> Rejection:
    text = tr(
        "Hole '{hole}' lies {distance:.0f} m from the hole of that name in {first}, so it is kept apart as '{name}'. "
        "If they are one hole, correct its coordinates."
    )
    words = {"hole": new.name, "first": hole.sources[0], "name": new.values["hole_id"]}
    return _found(text.format(distance=_distance(hole, new), **words), new.sources[0], new)


def _stem(name: str) -> tuple[str, ...]:
    """A name without its punctuation, leading zeros, and the letters that mark a second attempt.

    >>> _stem("DPM-012R") == _stem("dpm12"), _stem("B1-12") == _stem("B11-2")
    (True, False)
    """
    parts = [part.lstrip("0") or "0" for part in re.findall(r"\d+|[^\W\d_]+", loose(name))]
    return tuple(
        parts[:-1] if len(parts) > 1 and parts[-2].isdigit() and re.fullmatch("[a-z]{1,2}", parts[-1]) else parts
    )


def _near_matches(holes: list[_Hole]) -> list[Rejection]:
    """Holes that no file lists together, and that stand at one spot, or near each other with like names."""
    alike = defaultdict(list)
    for row, hole in enumerate(holes):
        alike[_stem(hole.name)].append(row)
    pairs = {(first, second) for rows in alike.values() for first in rows for second in rows if first < second}
    placed = [row for row, hole in enumerate(holes) if np.isfinite(hole.point).all()]
    if placed:
        tree = cKDTree([holes[row].point for row in placed])
        pairs |= {(placed[first], placed[second]) for first, second in tree.query_pairs(_ONE_SPOT)}
    findings = []
    for first, second in ((holes[one], holes[other]) for one, other in sorted(pairs)):
        distance = _distance(first, second)
        if distance > _OTHER_HOLE or set(first.sources) & set(second.sources):
            continue
        if math.isnan(distance):
            text = tr("Hole '{hole}' in {source} is named much like '{other}' in {first}.")
        else:
            text = tr("Hole '{hole}' in {source} lies {distance:.1f} m from '{other}' in {first}.")
        names = {"hole": second.values["hole_id"], "other": first.values["hole_id"]}
        text = text.format(source=second.sources[0], first=first.sources[0], distance=distance, **names)
        cure = tr("They are kept apart. If they are one hole, give it one name in both files.")
        findings.append(_found(f"{text} {cure}", second.sources[0], first, second))
    return findings
