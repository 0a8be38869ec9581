"""Whether a site that was made again has changed its shape although nobody moved anything."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pandas as pd
from shapely import wkb
from shapely.ops import unary_union

from ..i18n import tr
from ..tables.schema import WKB, X, Y
from .alignment import MEETING

#: Two grids of true metres differ by less than this share. Offsets may differ by a datum's shift besides, in metres.
_SHARE, _SHIFT = 0.005, 5.0


def drift(stored: Mapping[str, pd.DataFrame], made: Mapping[str, pd.DataFrame]) -> str:
    """What has changed without a cause; empty if nothing has. Both hold tables by name, in their layers' own CRSs.

    The ``stored`` segments and results show where the ``stored`` alignments and tests were at the last run.
    """
    if not _same_lines(stored["alignments"], stored["segments"]):
        return ""
    before, after = (tables["segments"]["length_m"].sum() for tables in (stored, made))
    # A later release may join lines that an earlier one took for several tunnels, or for one drawn twice.
    joints = abs(_count_parts(stored["segments"]) - _count_parts(made["segments"]))
    drawn = [sum(wkb.loads(shape).length for shape in tables["segments"][WKB].dropna()) for tables in (stored, made)]
    expected = before * drawn[1] / drawn[0] if joints else before
    slack = joints * MEETING * drawn[0] / before
    if abs(after - expected) > _SHARE * expected or not _same_lines(stored["segments"], made["segments"], slack):
        text = tr("The alignment is as it was, but the tunnel of {before:.6g} m would move or become {after:.6g} m.")
        return text.format(before=before, after=after)
    if joints or "section_points" not in stored or "section_points" not in made:
        return ""
    key = ["test_id", X, Y]
    unmoved = stored["tests"][key].merge(stored["results"][key])["test_id"]
    old, new = (_offsets(tables["section_points"], unmoved) for tables in (stored, made))
    # A test may leave the section for other reasons, but not all of them at once.
    lost = len(old) > 0 and new.empty and stored["tests"]["level_m"].equals(stored["results"]["level_m"])
    if lost or ((new - old).abs() > _SHIFT + _SHARE * old.abs()).any():
        return tr("The tests and the alignment are as they were, but the tests would lie elsewhere beside the tunnel.")
    return ""


def _count_parts(segments: pd.DataFrame) -> int:
    return len(segments.reindex(columns=["alignment", "part"]).drop_duplicates())


def _offsets(points: pd.DataFrame, tests: pd.Series) -> pd.Series:
    return points[points["test_id"].isin(tests.dropna())]["offset_m"].abs().groupby(points["test_id"]).min()


def _same_lines(first: pd.DataFrame, second: pd.DataFrame, slack: float = 0.0) -> bool:
    one, other = (unary_union([wkb.loads(shape) for shape in frame[WKB].dropna()]) for frame in (first, second))
    if one.is_empty or other.is_empty:
        return False
    return bool(
        np.allclose([one.length, *one.bounds], [other.length, *other.bounds], rtol=0, atol=1e-5 * one.length + slack)
    )
