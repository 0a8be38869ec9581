"""Working in true metres, whatever CRS the layers are in."""

from __future__ import annotations

import math

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDistanceArea,
    QgsGeometry,
    QgsPointXY,
)

from ..core.errors import InputError
from ..core.i18n import tr
from ..core.tables.schema import WKB, X, Y

#: A grid this close to true scale is kept, so that lengths match the engineer's drawings. UTM is within it.
SCALE_TOLERANCE = 0.002


def metric_crs(crs: Crs, x: float, y: float, context: QgsCoordinateTransformContext) -> Crs:
    """A CRS whose units are true metres around a point: ``crs`` itself where it is, else a local projection.

    Coordinates without a CRS, or on a site grid that is not tied to the Earth, are taken to be metres.
    """
    if not crs.isValid() or not crs.ellipsoidAcronym():
        return crs
    # Staying on the CRS's own datum needs no datum shift, whose missing grid QGIS would warn about.
    world, own = Crs("EPSG:4326"), Crs(crs.geographicCrsAuthId())
    try:
        if not crs.isGeographic() and _true_scale(crs, own if own.isValid() else world, x, y, context):
            return crs
        to_degrees = QgsCoordinateTransform(crs, world, context)
        if not to_degrees.isValid():
            return crs
        centre = to_degrees.transform(QgsPointXY(x, y))
        if abs(centre.y()) > 90 or abs(centre.x()) > 360:
            raise QgsCsException("outside the globe")
    except QgsCsException:
        text = tr("The point ({x:g}, {y:g}) cannot be in {crs}. Set the layer's CRS to the one its coordinates are in.")
        raise InputError(text.format(x=x, y=y, crs=crs.authid() or crs.description())) from None
    return Crs.fromProj(f"+proj=tmerc +lat_0={centre.y():.6f} +lon_0={centre.x():.6f} +datum=WGS84 +units=m")


def _true_scale(crs: Crs, degrees: Crs, x: float, y: float, context: QgsCoordinateTransformContext) -> bool:
    """Whether 100 units of the grid are 100 m on the ground, both eastward and northward."""
    to_degrees = QgsCoordinateTransform(crs, degrees, context)
    origin, *ends = (
        to_degrees.transform(QgsPointXY(x + east, y + north)) for east, north in ((0, 0), (100, 0), (0, 100))
    )
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(degrees, context)
    ruler.setEllipsoid(degrees.ellipsoidAcronym())
    return all(abs(ruler.measureLine(origin, end) / 100 - 1) < SCALE_TOLERANCE for end in ends)


def reproject(frame: pd.DataFrame, source: Crs, target: Crs, context: QgsCoordinateTransformContext) -> pd.DataFrame:
    """The frame with its geometry in another CRS. Levels stay; what cannot be transformed loses its geometry."""
    if source == target or not source.isValid() or not target.isValid():
        return frame
    transform = QgsCoordinateTransform(source, target, context)
    moved = frame.copy()
    if X in frame:
        points = [_move_point(transform, x, y) for x, y in zip(frame[X].tolist(), frame[Y].tolist())]
        moved[X], moved[Y] = np.array(points).reshape(-1, 2).T
    if WKB in frame:
        moved[WKB] = pd.Series([_move_shape(transform, wkb) for wkb in frame[WKB]], index=frame.index, dtype=object)
    return moved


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
    shape = QgsGeometry()
    shape.fromWkb(wkb)
    try:
        shape.transform(transform)
    except QgsCsException:
        return None
    return bytes(shape.asWkb())
