"""Joints from a layer, or from the discontinuities of an AGS file."""

from __future__ import annotations

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsWkbTypes

from ...core.errors import InputError
from ...core.formats.ags import read_ags
from ...core.formats.ids import IdIndex, loose
from ...core.formats.sheet import Rejection
from ...core.i18n import tr
from ...core.levels import level_of
from ...core.rockmass.joints import disc_joints, usable_joints
from ...core.tables.schema import SHORT_NAME, Z
from ...core.tables.triaxial import JOINTS
from ..framework.run import Run
from . import linking
from .ags_reading import ags_holes

#: For each field, the parameter that names it and the names that are tried without one.
_FIELDS = {
    "dip_deg": ("DIP_FIELD", ("dip_deg", "dip", "disc_dip", "傾斜", "傾斜角")),
    "dip_dir_deg": ("DIRECTION_FIELD", ("dip_dir_deg", "dip_dir", "dipdir", "dip_direction", "disc_dir", "傾斜方向")),
}


def read_joints(run: Run, default_crs: Crs) -> tuple[pd.DataFrame, Crs, list[Rejection]]:
    """The usable joints of JOINTS or AGS, their CRS, and the rest. With neither parameter there are none."""
    if run.given("JOINTS") and run.given("AGS"):
        raise InputError(tr("Give the joints as a layer or as an AGS file, not both."))
    if not (run.given("JOINTS") or run.given("AGS")):
        run.info(tr("No joints are given, so the stations get the residual and the intact strength only."))
        return usable_joints(JOINTS.frame(), "", placed=False)[0], default_crs, []
    joints, crs, rejected = _from_ags(run) if run.given("AGS") else _from_layer(run)
    text = tr("{count} joint(s) can be used; {blind} of them dip but have no direction.")
    blind = joints["dip_dir_deg"].isna() & (joints["dip_deg"] > 0)
    run.info(text.format(count=len(joints), blind=blind.sum()))
    return joints, crs if crs.isValid() else default_crs, rejected


def _from_layer(run: Run) -> tuple[pd.DataFrame, Crs, list[Rejection]]:
    source = run.source("JOINTS")
    shape = QgsWkbTypes.displayString(source.wkbType())
    if shape != "NoGeometry" and "Point" not in shape:
        text = tr("The joints in '{layer}' are not points. Make points of them first, with 'Centroids'.")
        raise InputError(text.format(layer=source.sourceName()))
    names = {loose(name.replace(" ", "_")): name for name in source.fields().names()}
    rename = {}
    for key, (parameter, spellings) in _FIELDS.items():
        usual = (names.get(spelling) or names.get(spelling[:SHORT_NAME]) for spelling in spellings)
        rename[key] = run.text(parameter) or next(filter(None, usual), "")
    layer = run.read("JOINTS", JOINTS, ["dip_deg"], rename)
    frame = layer.frame.assign(**{Z: level_of(layer.frame)})
    joints, rejected = usable_joints(frame, layer.name, placed=shape != "NoGeometry")
    return joints, layer.crs, rejected


def _from_ags(run: Run) -> tuple[pd.DataFrame, Crs, list[Rejection]]:
    ags = read_ags(run.text("AGS"), linking.chosen_unit(run, "ENCODING"))
    joints = disc_joints(ags)
    holes, unread = ags_holes(run, ags)
    index = IdIndex(holes.frame["hole_id"].dropna())
    joints["hole_id"] = [found[0] if len(found := index.candidates(name)) == 1 else name for name in joints["hole_id"]]
    placed = linking.place(joints, holes, run.context.transformContext())
    joints, rejected = usable_joints(placed, ags.group("DISC").source, placed=True)
    return joints, holes.crs, [*unread, *rejected]
