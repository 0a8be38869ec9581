"""Several deliveries as one site: what two files say of a hole counts once, and what they disagree on is reported."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from typing import Any

import numpy as np
import pandas as pd

from ..i18n import tr
from ..progress import Log
from ..tables.cores import CORE, ROCK_TESTS, WATER
from ..tables.schema import Table
from ..tables.site import READINGS, STRATA, TESTS
from .deliveries import Delivery
from .hole_merging import merge_holes
from .ids import loose
from .placing import join_notes
from .probes import Imported
from .records import unique_names
from .sheet import Rejection

#: Each table with rows on holes, and the fields beside the hole's name that make two rows one.
_KEYS = (
    (STRATA, ("top_m", "base_m")),
    (CORE, ("top_m", "base_m")),
    (WATER, ("depth_m", "kind", "date")),
    (ROCK_TESTS, ("depth_m", "ucs_mpa", "is50_mpa", "direction")),
    (TESTS, ("depth_m",)),
)
#: The key under which a test carries its readings while it is merged.
_CURVE = "curve_"

_Row = dict[str, Any]


def merge_deliveries(files: list[tuple[str, Delivery]], log: Log) -> Delivery:
    """From each file's name and what it holds, all in one CRS. Where two disagree, the earlier one counts."""
    first = files[0][1]
    holes = merge_holes([(source, each.boreholes) for source, each in files], first.in_degrees)
    # A file may have rows for a hole that only another file lists.
    anywhere = {name: merged for names in reversed(holes.names) for name, merged in names.items()}
    findings, tables = holes.findings, {}
    for table, key in _KEYS:
        kept: list[_Row] = []
        for (source, each), names in zip(files, holes.names):
            rows = _rows(table, each, {**anywhere, **names})
            repeats, clashes = _add(kept, rows, key)
            findings += [Rejection(source, None, _clash(table, hole, count)) for hole, count in clashes.items()]
            if repeats:
                text = tr("{source}: {count} row(s) of '{table}' are in another file too, and count once.")
                log.info(text.format(source=source, count=repeats, table=tr(table.title)))
        if "test_id" in table.names:
            for row, name in zip(kept, unique_names([row["test_id"] for row in kept])):
                row["test_id"] = name
        if table is TESTS:
            curves = [row.pop(_CURVE).assign(test_id=row["test_id"]) for row in kept if _CURVE in row]
            readings = pd.concat(curves, ignore_index=True) if curves else READINGS.frame()
        tables[table.name] = table.frame(kept)
    rejected = [*findings, *(item for _, each in files for item in each.found.rejected)]
    found = Imported(tables.pop(TESTS.name), readings, rejected)
    return Delivery(
        holes.frame, found=found, crs=first.crs, in_degrees=first.in_degrees, legend_names=_legend(files), **tables
    )


def _legend(files: list[tuple[str, Delivery]]) -> dict[str, str]:
    """The names of the legend's codes, without those that mean different things in two files."""
    meanings: dict[str, dict[str, str]] = defaultdict(dict)
    for _, each in files:
        for code, name in each.legend_names.items():
            meanings[code].setdefault(loose(name), name)
    return {code: name for code, names in meanings.items() if len(names) == 1 for name in names.values()}


def _rows(table: Table, delivery: Delivery, names: dict[str, str]) -> list[_Row]:
    """A table's rows under their holes' merged names, without their missing values."""
    frame = delivery.found.tests if table is TESTS else getattr(delivery, table.name)
    curves = dict(iter(delivery.found.readings.groupby("test_id", sort=False))) if table is TESTS else {}
    rows = []
    for record in frame.to_dict("records"):
        row = {name: value for name, value in record.items() if value is not None and value == value}
        old, row["hole_id"] = row["hole_id"], names.get(row["hole_id"], row["hole_id"])
        if row.get("test_id") in curves:
            row[_CURVE] = curves[row["test_id"]]
        if row.get("test_id", "").startswith(f"{old}@"):
            row["test_id"] = row["hole_id"] + row["test_id"][len(old) :]
        rows.append(row)
    return rows


def _add(kept: list[_Row], rows: list[_Row], key: tuple[str, ...]) -> tuple[int, Counter[str]]:
    """Add one file's rows to those of the files before it. Gives the repeats, and each hole's rows that clash."""
    twins, logged = defaultdict(list), defaultdict(list)
    for row in kept:
        twins[tuple(map(row.get, ("hole_id", *key)))].append(row)
        if "top_m" in row:
            logged[row["hole_id"]].append((row["top_m"], float(row.get("base_m") or row["top_m"])))
    repeats, clashes = 0, Counter[str]()
    for row in rows:
        earlier = twins[tuple(map(row.get, ("hole_id", *key)))]
        place = next((place for place, twin in enumerate(earlier) if _agree(twin, row)), None)
        if place is not None:
            twin = earlier.pop(place)
            twin.update({**row, **twin})
            repeats += 1
            continue
        parts = _unlogged(row, logged[row["hole_id"]]) if "top_m" in row else [row]
        if earlier and "test_id" in row:
            row["note"] = join_notes(row.get("note"), tr("Another file has a different test at this depth."))
        if earlier or len(parts) != 1 or parts[0] is not row:
            clashes[row["hole_id"]] += 1
        kept += parts
    return repeats, clashes


def _agree(first: _Row, second: _Row) -> bool:
    """Whether two rows have the same numbers, unit and readings, as far as both have them."""
    for name in first.keys() & second.keys():
        one, other = first[name], second[name]
        if name == _CURVE:
            one, other = (curve[["pressure_mpa", "radius_mm"]].to_numpy() for curve in (one, other))
            if one.shape != other.shape or not np.allclose(one, other, atol=1e-3):
                return False
        elif not math.isclose(one, other, rel_tol=1e-3) if isinstance(one, float) else name == "unit" and one != other:
            return False
    return True


def _unlogged(row: _Row, logged: list[tuple[float, float]]) -> list[_Row]:
    """The parts of a length of hole that no earlier file has logged; the row itself if that is all of it."""
    top, base = row["top_m"], float(row.get("base_m") or row["top_m"])
    over = sorted((start, end) for start, end in logged if start < base and end > top)
    if not over:
        return [row]
    parts = []
    for start, end in [*over, (base, base)]:
        if start > top:
            parts.append({**row, "top_m": top, "base_m": start})
        top = max(top, end)
    return parts


def _clash(table: Table, hole: str, count: int) -> str:
    if "top_m" in table.names:
        text = tr(
            "{count} row(s) of '{table}' in hole '{hole}' differ from another file's, and are used only at depths "
            "that it lacks. Take the superseded file out of the folder."
        )
    else:
        text = tr(
            "{count} row(s) of '{table}' in hole '{hole}' differ from another file's at the same depth, and both "
            "are kept. Take the superseded file out of the folder."
        )
    return text.format(count=count, table=tr(table.title), hole=hole)
