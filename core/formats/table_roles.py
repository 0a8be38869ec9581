"""From the columns that a user marks in a table of curves to the import's parameters, which are tried on it."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import fields
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import mark, tr
from ..progress import Progress, silent
from .bor import is_bor
from .curve_columns import expansion_columns, pressure_column, varies
from .curve_sets import gather_curves
from .curves import CurveOptions, is_calibration
from .gathering import SUFFIXES, Source
from .probes import MEASURES, Probe
from .records import DEPTH_NAMES, HOLE_NAMES, Reading
from .sheet import Sheet
from .tables import read_sheets

PRESSURE, HOLE, DEPTH = "pressure", "hole", "depth"
#: What a column can be. Those between the pressure and the hole are the ``MEASURES`` of expansion.
ROLES = {
    PRESSURE: mark("Pressure"),
    "radius": mark("Radius of the cavity"),
    "diameter": mark("Diameter of the cavity"),
    "displacement": mark("Change of radius"),
    "diameter_change": mark("Change of diameter"),
    "strain": mark("Cavity strain"),
    "volume": mark("Injected volume"),
    HOLE: mark("Name of the hole"),
    DEPTH: mark("Depth of the test"),
}
#: A table with fewer rows is a list of something, not a curve.
_LEAST_ROWS = 5

Answers = Mapping[str, Any]


def sort_tables(
    files: Sequence[Source], used: Collection[str], progress: Progress = silent
) -> tuple[list[Sheet], list[Sheet]]:
    """One table of each set of headings: those whose source was ``used``, and the others that could be curves."""
    layouts: dict[bool, dict[tuple[str, ...], Sheet]] = {True: {}, False: {}}
    for done, file in enumerate(files):
        progress(done / len(files))
        if file.path.suffix.lower() not in SUFFIXES or is_bor(file.path):
            continue
        # The import has rejected a file that cannot be read.
        with suppress(InputError):
            for sheet in read_sheets(file.path, "", "", file.name):
                if sheet.source in used or _could_be_curves(sheet):
                    layouts[sheet.source in used].setdefault(tuple(column.heading for column in sheet.columns), sheet)
    return list(layouts[True].values()), list(layouts[False].values())


def _could_be_curves(sheet: Sheet) -> bool:
    if len(sheet) < _LEAST_ROWS or is_calibration(sheet):
        return False
    moving = [column for column in sheet.columns if varies(column)]
    try:
        return sum(np.isfinite(column.parse()[0]).mean() > 0.5 for column in moving) >= 2
    except InputError:
        return True


def guess_roles(sheet: Sheet) -> dict[str, str]:
    """By heading, the roles that the import sees by itself."""
    roles = {}
    for role, names in ((HOLE, HOLE_NAMES), (DEPTH, DEPTH_NAMES)):
        with suppress(InputError):
            if column := sheet.find(names) or sheet.entry(names):
                roles[column.heading] = role
    with suppress(InputError):
        pressure = pressure_column(sheet).columns[0]
        roles[pressure.heading] = PRESSURE
        expansion = expansion_columns(sheet, pressure)[0]
        roles.update({column.heading: expansion.measure for column in expansion.columns})
    return roles


def with_role(roles: Mapping[str, str], heading: str, role: str) -> dict[str, str]:
    """The roles once a column has this one, or none for "". Only the arms of one measure can share theirs.

    >>> with_role({"A": "pressure", "B": "radius", "C": "hole"}, "A", "volume")
    {'C': 'hole', 'A': 'volume'}
    """

    def clashes(other: str) -> bool:
        return other in MEASURES and other != role if role in MEASURES else other == role

    kept = {name: own for name, own in roles.items() if name != heading and not clashes(own)}
    return {**kept, heading: role} if role else kept


def column_answers(sheet: Sheet, roles: Mapping[str, str], known: Sequence[Sheet], earlier: Answers) -> dict[str, str]:
    """The parameters that give a table's columns these roles, and leave the ``known`` tables theirs.

    A parameter holds for every file, so none is set that the import can do without.
    """
    kinds = {
        "PRESSURE_COLUMN": [PRESSURE],
        "EXPANSION_COLUMN": MEASURES,
        "HOLE_COLUMN": [HOLE],
        "DEPTH_COLUMN": [DEPTH],
    }
    own, others, answers = guess_roles(sheet), [guess_roles(other) for other in known], {}

    def headings(marks: Mapping[str, str], name: str) -> list[str]:
        return [heading for heading, role in marks.items() if role in kinds[name]]

    for name in kinds:
        marked = headings(roles, name)
        if marked and (earlier.get(name) or marked != headings(own, name)):
            rest = (
                earlier[name].split(";") if earlier.get(name) else [h for each in others for h in headings(each, name)]
            )
            answers[name] = ";".join(dict.fromkeys([*marked, *rest]))
    measure = next((role for role in roles.values() if role in MEASURES), "")
    wanted = answers.get("PRESSURE_COLUMN", ""), answers.get("EXPANSION_COLUMN", "")
    try:
        seen = expansion_columns(sheet, pressure_column(sheet, wanted[0]).columns[0], wanted[1])[0].measure
    except InputError:
        seen = ""
    return {**answers, "MEASURE": measure} if measure and (seen != measure or earlier.get("MEASURE")) else answers


def try_answers(sheet: Sheet, roles: Mapping[str, str], boreholes: pd.DataFrame, answers: Answers) -> tuple[bool, str]:
    """Whether the import's parameters make tests of a table, and in words what they give or what is still wrong."""
    if PRESSURE not in roles.values():
        return False, tr("Click the heading of the column that holds the pressure.")
    if not set(MEASURES) & set(roles.values()):
        return False, tr("Click the heading of the column that holds the expansion: a radius, a movement or a volume.")
    texts = {item.name: answers[item.name.upper()] for item in fields(CurveOptions) if item.name.upper() in answers}
    probe = Probe(*(answers.get(f"PROBE_{size}", math.nan) for size in ("DIAMETER", "LENGTH")))
    reading = Reading(hole_column=answers.get("HOLE_COLUMN", ""), depth_column=answers.get("DEPTH_COLUMN", ""))
    found = gather_curves([sheet], boreholes, CurveOptions(**texts, probe=probe), reading)
    if not found.tests:
        return False, next((item.reason for item in found.rejected), tr("The table has no rows that can be read."))
    record, curve = found.tests[0]
    text = tr(
        "This gives {count} test(s). The first is in {hole} at {depth:g} m. Its pressure reaches {pressure:.3g} MPa, "
        "and its radius runs from {least:.1f} to {most:.1f} mm."
    )
    sizes = {"pressure": curve.pressure.max(), "least": curve.radius.min(), "most": curve.radius.max()}
    return True, text.format(count=len(found.tests), hole=record.hole, depth=record.depth, **sizes)
