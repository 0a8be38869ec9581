"""Joints: their records, and their angle to the stresses around a tunnel. Angles are in degrees."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from scipy.spatial import cKDTree

from ..errors import InputError
from ..formats.ags import AgsFile
from ..formats.ags_cells import measures
from ..formats.sheet import Rejection
from ..i18n import tr
from ..tables.schema import X, Y, Z
from ..tables.triaxial import JOINTS

#: The column of a joints frame that holds each row's line in its source.
LINE = "source_line_"
#: Joints up to this much further off than the nearest belong to the same borehole, face or outcrop, in metres.
SAME_PLACE = 25.0


def joint_angle(dip: np.ndarray, direction: np.ndarray, heading: float, horizontal: bool) -> tuple[np.ndarray, ...]:
    """The least and the greatest α that each joint can have; they differ where a direction is unknown.

    α lies between the joint's normal and σ1. At a tunnel's wall σ1 is vertical, so α is the dip. At the crown it is
    ``horizontal`` and across the heading, so cos α = sin(dip) |sin(direction − heading)|.

    >>> [a.round(3).tolist() for a in joint_angle(np.array([60.0] * 3), np.array([90, 0, np.nan]), 0, True)]
    [[30.0, 90.0, 30.0], [30.0, 90.0, 90.0]]
    """
    if not horizontal:
        return dip, dip
    across = np.abs(np.sin(np.radians(direction - heading)))
    shares = np.nan_to_num(across, nan=1), np.nan_to_num(across, nan=0)
    return tuple(np.degrees(np.arccos(np.sin(np.radians(dip)) * share)) for share in shares)


def disc_joints(ags: AgsFile) -> pd.DataFrame:
    """The ``JOINTS`` of an AGS file's DISC group, at the middle of their depth range and not yet placed."""
    disc = ags.group("DISC")
    if not len(disc):
        raise InputError(
            tr("{file} has no discontinuities (group DISC). Give a layer of joints.").format(file=ags.name)
        )

    depths = pd.DataFrame({"top": measures(disc, "m", "DISC_TOP"), "base": measures(disc, "m", "DISC_BASE")})
    columns = {
        "hole_id": list(disc.texts("LOCA_ID", "HOLE_ID")),
        "depth_m": depths.mean(axis=1),
        "dip_deg": measures(disc, "deg", "DISC_DIP"),
        "dip_dir_deg": measures(disc, "deg", "DISC_DIR"),
        "joint_set": [name or None for name in disc.texts("FRAC_SET")],
        LINE: list(disc.lines),
    }
    return JOINTS.complete(pd.DataFrame(columns))


def usable_joints(joints: pd.DataFrame, source: str, placed: bool) -> tuple[pd.DataFrame, list[Rejection]]:
    """The joints that can be used, and the rest. Joints that are not ``placed`` hold for the whole site."""
    joints = joints.reindex(columns=[*dict.fromkeys([*joints.columns, X, Y, Z])]).reset_index(drop=True)
    lines = joints[LINE] if LINE in joints else joints.index + 1
    faults = {
        tr("The dip is missing or not between 0 and 90°."): ~joints["dip_deg"].between(0, 90),
        tr("The joint has no position. Check its point, or that its hole has one."): joints[X].isna() & placed,
    }
    rejected, unusable = [], pd.Series(False, index=joints.index)
    for reason, fault in faults.items():
        rejected += [Rejection(source, int(lines[row]), reason) for row in joints.index[fault & ~unusable]]
        unusable |= fault
    astray = ~unusable & joints["dip_dir_deg"].notna() & ~joints["dip_dir_deg"].between(0, 360)
    reason = tr("The dip direction is not between 0 and 360°, so it counts as unknown.")
    rejected += [Rejection(source, int(lines[row]), reason) for row in joints.index[astray]]
    joints.loc[astray, "dip_dir_deg"] = math.nan
    return joints[~unusable], rejected


class JointFinder:
    """Finds the joints that speak for a point: those of the nearest place, at the tunnel's level if there are any."""

    def __init__(self, joints: pd.DataFrame, max_distance: float, level_range: float) -> None:
        self._orientation = joints[["dip_deg", "dip_dir_deg"]].to_numpy(float)
        self._xyz = joints.reindex(columns=[X, Y, Z]).to_numpy(float)
        self._tree = cKDTree(self._xyz[:, :2]) if len(joints) and np.isfinite(self._xyz[:, :2]).all() else None
        self._max_distance, self._level_range = max_distance, level_range

    def near(self, x: float, y: float, level: float) -> tuple[np.ndarray, float, bool]:
        """Rows of dip and direction, the distance in plan to the nearest, and whether they lie at another level."""
        if self._tree is None:
            return self._orientation, math.nan, False
        rows = np.array(self._tree.query_ball_point((x, y), self._max_distance) if math.isfinite(x + y) else [], int)
        if len(rows) == 0:
            return self._orientation[:0], math.nan, False
        apart = np.abs(self._xyz[rows, 2] - level) > self._level_range
        rows = rows if apart.all() else rows[~apart]
        distances = np.hypot(*(self._xyz[rows, :2] - (x, y)).T)
        nearest = float(distances.min())
        return self._orientation[rows[distances <= nearest + SAME_PLACE]], nearest, bool(apart.all())
