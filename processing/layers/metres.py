"""Working in true metres, whatever CRS the layers are in."""

from __future__ import annotations

import math
from contextlib import suppress

import numpy as np
import pandas as pd
from osgeo import osr
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
)

from ...core.errors import InputError, RockStrainError
from ...core.heights import FOOT
from ...core.i18n import tr
from ...core.site import Shift
from ...core.tables.schema import WKB, X, Y
from ..framework import compat

#: A grid this close to true scale is kept, so that lengths match the engineer's drawings. UTM is within it.
SCALE_TOLERANCE = 0.002


def alive(crs: Crs) -> Crs:
    """The CRS, made afresh if it died with the thread that first used it. It then looks valid, and has no WKT."""
    if not crs.isValid() or crs.toWkt(compat.FULL_WKT):
        return crs
    Crs.invalidateCache()
    return Crs(crs.authid()) if crs.authid() else Crs.fromProj(crs.toProj())


def on_earth(crs: Crs) -> bool:
    """False for no CRS, and for a site grid."""
    return crs.isValid() and (crs.isGeographic() or bool(alive(crs).ellipsoidAcronym()))


def in_feet(crs: Crs) -> bool:
    """Whether the grid's own unit is a foot of any kind."""
    if not crs.isValid() or crs.isGeographic():
        return False
    return math.isclose(_described(crs).GetLinearUnits(), FOOT, rel_tol=1e-3)


def level_unit(crs: Crs) -> float | None:
    """The metres in one unit of level, where the CRS has a vertical part that says so."""
    if not crs.isValid() or not (described := _described(crs)).IsCompound():
        return None
    return described.GetTargetLinearUnits("VERT_CS")


def in_plan(crs: Crs) -> Crs:
    """The CRS without its vertical part, for levels that are no longer in that part's unit."""
    described = _described(crs)
    described.StripVertical()
    authority, code = described.GetAuthorityName(None), described.GetAuthorityCode(None)
    return Crs(f"{authority}:{code}") if code else Crs.fromWkt(described.ExportToWkt())


def _described(crs: Crs) -> osr.SpatialReference:
    described = osr.SpatialReference()
    with suppress(RuntimeError):
        described.ImportFromWkt(alive(crs).toWkt(compat.FULL_WKT))
    return described


def transformer(source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> QgsCoordinateTransform:
    """Every transform is made here, because one that QGIS cannot set up hands its input back without a word."""
    source, target = alive(source), alive(target)
    transform = QgsCoordinateTransform(source, target, context)
    if source != target and on_earth(source) and on_earth(target) and transform.isShortCircuited():
        # The transform in QGIS's cache may rest on a dead CRS.
        QgsCoordinateTransform.invalidateCache()
        transform = QgsCoordinateTransform(source, target, context)
        if transform.isShortCircuited():
            raise _untransformed(source, target)
    return transform


def _untransformed(source: Crs, target: Crs) -> RockStrainError:
    text = tr("QGIS could not transform {source} to {target}. Check the layers' CRSs, or restart QGIS and try again.")
    names = [crs.authid() or crs.description() or crs.toProj() for crs in (source, target)]
    return RockStrainError(text.format(source=names[0], target=names[1]))


def metric_crs(crs: Crs, x: float, y: float, context: QgsCoordinateTransformContext) -> Crs:
    """A CRS whose units are true metres around a point: ``crs`` itself where it is, else a local projection.

    Coordinates without a CRS, or on a site grid that is not tied to the Earth, are taken to be metres.
    """
    if not on_earth(crs):
        return crs
    crs = alive(crs)
    # Staying on the CRS's own datum needs no datum shift, whose missing grid QGIS would warn about.
    world, own = Crs("EPSG:4326"), alive(Crs(crs.geographicCrsAuthId()))
    try:
        if not crs.isGeographic() and _true_scale(crs, own if own.isValid() else world, x, y, context):
            return crs
        centre = transformer(crs, world, context).transform(QgsPointXY(x, y))
        if abs(centre.y()) > 90 or abs(centre.x()) > 360:
            raise QgsCsException("outside the globe")
    except QgsCsException:
        text = tr("The point ({x:g}, {y:g}) cannot be in {crs}. Set the layer's CRS to the one its coordinates are in.")
        raise InputError(text.format(x=x, y=y, crs=crs.authid() or crs.description())) from None
    return Crs.fromProj(f"+proj=tmerc +lat_0={centre.y():.6f} +lon_0={centre.x():.6f} +datum=WGS84 +units=m")


def _true_scale(crs: Crs, degrees: Crs, x: float, y: float, context: QgsCoordinateTransformContext) -> bool:
    """Whether 100 units of the grid are 100 m on the ground, both eastward and northward."""
    to_degrees = transformer(crs, degrees, context)
    origin, *ends = (
        to_degrees.transform(QgsPointXY(x + east, y + north)) for east, north in ((0, 0), (100, 0), (0, 100))
    )
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(degrees, context)
    ruler.setEllipsoid(degrees.ellipsoidAcronym())
    return all(abs(ruler.measureLine(origin, end) / 100 - 1) < SCALE_TOLERANCE for end in ends)


def middle(frame: pd.DataFrame) -> tuple[float, float] | None:
    """A place among a frame's points or on its first shape; None if it has none but (0, 0), which stands for none."""
    points = frame.reindex(columns=[X, Y]).dropna().to_numpy(float)
    if WKB in frame and frame[WKB].notna().any():
        # The vertices do not keep their geometry alive.
        shape = geometry(frame[WKB].dropna().iloc[0])
        points = np.array([(point.x(), point.y()) for point in shape.vertices()])
    points = points[points.any(axis=1)] if len(points) else points
    return tuple(np.median(points, axis=0).tolist()) if len(points) else None


def geometry(wkb: bytes) -> QgsGeometry:
    shape = QgsGeometry()
    shape.fromWkb(wkb)
    return shape


def reproject(frame: pd.DataFrame, source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> pd.DataFrame:
    """The frame with its geometry in another CRS. Levels stay; what cannot be transformed loses its geometry."""
    if source == target or not source.isValid() or not target.isValid():
        return frame
    transform = transformer(source, target, context)
    moved = frame.copy()
    if X in frame:
        points = [_move_point(transform, x, y) for x, y in zip(frame[X].tolist(), frame[Y].tolist())]
        moved[X], moved[Y] = np.array(points).reshape(-1, 2).T
    if WKB in frame:
        moved[WKB] = pd.Series([_move_shape(transform, wkb) for wkb in frame[WKB]], index=frame.index, dtype=object)
    if source.isGeographic() != target.isGeographic() and middle(frame) is not None and middle(moved) == middle(frame):
        raise _untransformed(source, target)
    return moved


def shift_in(crs: Crs, context: QgsCoordinateTransformContext) -> Shift:
    """The ``Shift`` for holes in this CRS."""

    def shift(collar: np.ndarray, metres: np.ndarray) -> np.ndarray:
        metric = metric_crs(crs, float(collar[0]), float(collar[1]), context)
        start = reproject(pd.DataFrame([collar], columns=[X, Y]), crs, metric, context).to_numpy()
        return reproject(pd.DataFrame(start + metres, columns=[X, Y]), metric, crs, context).to_numpy()

    return shift


def _move_point(transform: QgsCoordinateTransform, x: float, y: float) -> tuple[float, float]:
    if not (math.isfinite(x) and math.isfinite(y)):
        return math.nan, math.nan
    try:
        point = transform.transform(QgsPointXY(x, y))
    except QgsCsException:
        return math.nan, math.nan
    return point.x(), point.y()


def _move_shape(transform: QgsCoordinateTransform, wkb: object) -> bytes | None:
    if not isinstance(wkb, bytes):
        return None
    shape = geometry(wkb)
    try:
        shape.transform(transform)
    except QgsCsException:
        return None
    return bytes(shape.asWkb())
