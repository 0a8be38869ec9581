"""Recipes for layers that were written without one, from what their own rows record."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ...core.errors import InputError
from ...core.i18n import tr
from ...core.rockmass.lab_field import TOLERANCE, lab_strengths
from ...core.rockmass.rock_strength import unit_of
from ...core.tables.schema import Table, X
from ...core.tables.site import TESTS
from ...core.tables.triaxial import AGREES, ENVELOPE, JOINTS, LAB_FIELD, ROCK_MASS
from ...core.tables.tunnel import STATIONS
from ..algorithms.compare_lab_field import CompareLabField
from ..algorithms.propose_boreholes import ProposeBoreholes
from ..algorithms.rock_mass_strength import RockMassStrength
from ..framework.base import Algorithm
from ..framework.chain import frame_layer, run_child
from ..layers import geopackage
from ..layers.reading import read_layer
from .package import open_table
from .recipes import Recipe, copy_name

#: A recipe, and the tables that it needs and the GeoPackage does not have.
Recovered = tuple[Recipe, dict[str, QgsVectorLayer]]
#: A recipe for the rock mass is the right one if it gives these fields again.
_FACTORS = ["fs_res", "fs_joint", "fs_joint_lo", "fs_intact", "n_joints"]


def recover(
    kind: type[Algorithm], path: Path, context: QgsProcessingContext, feedback: QgsProcessingFeedback
) -> Recovered:
    """For the table of the algorithm's usual name. Raises ``InputError`` where its rows do not tell enough."""
    table = kind.OUTPUTS[0].table
    rows = _read(path, table)
    key, home = ("test_id", TESTS) if kind is CompareLabField else ("alignment", STATIONS)
    if not rows[key].isin(_read(path, home)[key]).any():
        raise InputError(tr("It was made from a selection, or from results that are not this site's own."))
    if kind is ProposeBoreholes:
        return _proposals(rows, feedback)
    return _lab_field(rows, path) if kind is CompareLabField else _rock_mass(rows, path, context)


def _read(path: Path, table: Table) -> pd.DataFrame:
    there = table.name in geopackage.row_counts(path)
    return read_layer(open_table(path, table.name), table).frame if there else table.frame()


def _unrecorded(what: str) -> InputError:
    return InputError(tr("The GeoPackage does not record this of it: {what}.").format(what=what))


def _proposals(rows: pd.DataFrame, feedback: QgsProcessingFeedback) -> Recovered:
    if (rows["offset_m"].fillna(0) != 0).any():
        raise _unrecorded(tr("No-drill areas"))
    feedback.pushWarning(tr("The proposed holes show no sign of no-drill areas. If you have some, propose them anew."))
    tests = len(str(rows["test_depths"].iloc[0]).split(";"))
    return Recipe(ProposeBoreholes.ID, {"BUDGET": len(rows), "TESTS_PER_HOLE": tests}), {}


def _lab_field(rows: pd.DataFrame, path: Path) -> Recovered:
    """The rows hold c and φ, and show whether the tolerance was the usual one."""
    judged, compared = rows.dropna(subset=["strength_ratio"]), rows.dropna(subset=["c_lab_mpa", "phi_lab_deg"])
    if (((judged["strength_ratio"] - 1).abs() <= TOLERANCE) != (judged["verdict"] == AGREES)).any():
        raise _unrecorded(tr("Tolerance (%)"))
    used = compared[["unit", "c_lab_mpa", "phi_lab_deg"]].drop_duplicates()
    if used.empty:
        raise _unrecorded(tr("Strength envelopes"))
    layers, stored = {"RESULTS": "results", "READINGS": "readings"}, lab_strengths(_read(path, ENVELOPE))

    def is_stored(unit: str | None, cohesion: float, friction: float) -> bool:
        name = unit_of(unit, stored)
        own = None if name is None else stored[name]
        return own is not None and bool(np.allclose([own.cohesion, own.phi_deg], [cohesion, friction]))

    if all(is_stored(*row) for row in used.to_numpy()):
        return Recipe(CompareLabField.ID, {}, {**layers, "ENVELOPE": ENVELOPE.name}), {}
    name, laws = copy_name(LAB_FIELD.name, "ENVELOPE"), used.set_axis(["unit", "c_mpa", "phi_deg"], axis=1)
    envelope = frame_layer(ENVELOPE, ENVELOPE.complete(laws), Crs())
    return Recipe(CompareLabField.ID, {}, {**layers, "ENVELOPE": name}), {name: envelope}


def _rock_mass(rows: pd.DataFrame, path: Path, context: QgsProcessingContext) -> Recovered:
    """The rows hold the support and the stations, so a guess at the rest can be tried on them."""
    envelope, joints = _read(path, ENVELOPE), _read(path, JOINTS)
    if envelope.empty:
        raise _unrecorded(tr("Strength envelopes"))
    units = list(envelope["unit"].fillna("").unique())
    lent = rows["rock_unit"][[unit_of(unit, units) is None for unit in rows["unit"]]].dropna()
    values = {"SUPPORT": float(rows["support_mpa"].fillna(0).max()), "UNIT": next(iter(lent), "")}
    layers, copies = {"STATIONS": STATIONS.name, "ENVELOPE": ENVELOPE.name}, {}
    if rows["n_joints"].max() > 0:
        if joints.empty:
            raise _unrecorded(tr("Joints"))
        layers["JOINTS"] = JOINTS.name
        if X not in joints or joints[X].isna().all():
            # Joints that hold for the whole tunnel must come as a table without geometry.
            layers["JOINTS"] = copy_name(ROCK_MASS.name, "JOINTS")
            copies[layers["JOINTS"]] = frame_layer(replace(JOINTS, geometry=None), joints, Crs())
    tables = {**layers, "STATIONS": ROCK_MASS.name}
    given = {name: copies[table] if table in copies else open_table(path, table) for name, table in tables.items()}
    trial = run_child(RockMassStrength, {**values, **given}, context, QgsProcessingFeedback(False))["OUTPUT"]
    again = read_layer(trial, ROCK_MASS).frame
    if not np.allclose(again[_FACTORS].to_numpy(float), rows[_FACTORS].to_numpy(float), equal_nan=True):
        raise _unrecorded(tr("the envelopes, the joints and their settings"))
    return Recipe(RockMassStrength.ID, values, layers), copies
