"""A delivery's holes on the map before they are layers, and where on Earth a CRS puts them."""

from __future__ import annotations

import pandas as pd
from qgis.core import QgsCoordinateReferenceSystem as Crs, QgsGeometry, QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt import sip
from qgis.PyQt.QtGui import QColor

from ..core.colours import VERMILION
from ..core.errors import RockStrainError
from ..core.i18n import tr
from ..core.tables.schema import X, Y
from ..processing.layers.metres import on_earth, reproject

#: The view is at least this wide around the holes, in metres and in degrees.
_LEAST_VIEW = (100.0, 0.001)


class HolePreview:
    def __init__(self, canvas: QgsMapCanvas, project: QgsProject) -> None:
        self.canvas, self.project = canvas, project
        self.dots = QgsRubberBand(canvas)
        self.dots.setColor(QColor(VERMILION))
        self.dots.setIconSize(8)

    def show(self, holes: pd.DataFrame, crs: Crs) -> None:
        points = holes[[X, Y]].dropna()
        self.dots.reset()
        if crs.isValid() and not self.project.count():
            # As QGIS does for a project's first layer.
            self.project.setCrs(crs)
        shown = self.canvas.mapSettings().destinationCrs()
        if on_earth(crs) and on_earth(shown):
            points = _moved(points, crs, shown, self.project)
        if points.empty:
            return
        shape = QgsGeometry.fromMultiPointXY([QgsPointXY(*point) for point in points.to_numpy().tolist()])
        self.dots.setToGeometry(shape, None)
        box = shape.boundingBox()
        self.canvas.setExtent(box.buffered(max(box.width() / 5, box.height() / 5, _LEAST_VIEW[shown.isGeographic()])))
        self.canvas.refresh()

    def close(self) -> None:
        if not sip.isdeleted(self.canvas) and self.dots.scene() is not None:
            self.canvas.scene().removeItem(self.dots)


def whereabouts(holes: pd.DataFrame, crs: Crs, project: QgsProject) -> tuple[bool, str]:
    """Whether the holes lie where their CRS is meant to be used, and a sentence that says where they are."""
    if not on_earth(crs) or holes[X].isna().all():
        return True, ""
    middle = _moved(holes[[X, Y]].dropna(), crs, Crs("EPSG:4326"), project).median()
    east, north, area = middle[X], middle[Y], crs.bounds()
    place = f"{abs(north):.3f}° {'NS'[int(north < 0)]}, {abs(east):.3f}° {'EW'[int(east < 0)]}"
    # An area that spans the date line has its ends exchanged.
    if area.isEmpty() or area.width() > 180 or area.buffered(1).contains(QgsPointXY(east, north)):
        return True, tr("The holes lie at {place}.").format(place=place)
    return False, tr("The holes lie outside the area that this CRS is made for. Check the choice.")


def _moved(points: pd.DataFrame, source: Crs, target: Crs, project: QgsProject) -> pd.DataFrame:
    try:
        return reproject(points, source, target, project.transformContext()).dropna()
    except RockStrainError:
        return points[:0]
