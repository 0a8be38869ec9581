"""Everything that differs between QGIS 3.22 and 4."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsField,
    QgsLayoutItemPicture,
    QgsLegendStyle,
    QgsPalLayerSettings,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

if Qgis.QGIS_VERSION_INT >= 33600:
    SourceType = Qgis.ProcessingSourceType
    ANY_TABLE, POINTS, LINES = SourceType.Vector, SourceType.VectorPoint, SourceType.VectorLine
    POLYGONS = SourceType.VectorPolygon
    NumberType = Qgis.ProcessingNumberParameterType
    FileBehavior = Qgis.ProcessingFileParameterBehavior
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    OPTIONAL, POLYGON_GEOMETRY = Qgis.ProcessingParameterFlag.Optional, Qgis.GeometryType.Polygon
    NO_THREADING = Qgis.ProcessingAlgorithmFlag.NoThreading
    POINT_GEOMETRY, MAP_UNITS = Qgis.GeometryType.Point, Qgis.RenderUnit.MapUnits
    SYMBOL_SIZE, SYMBOL_OFFSET = QgsSymbolLayer.Property.Size, QgsSymbolLayer.Property.Offset
    OVER_POINT, ALONG_LINE = Qgis.LabelPlacement.OverPoint, Qgis.LabelPlacement.Line
    NO_GEOMETRY = Qgis.FeatureRequestFlag.NoGeometry
    FULL_WKT = Qgis.CrsWktVariant.Preferred
    SKIP_VALIDITY_CHECKS = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
else:
    SourceType = QgsProcessing.SourceType
    ANY_TABLE, POINTS, LINES = SourceType.TypeVector, SourceType.TypeVectorPoint, SourceType.TypeVectorLine
    POLYGONS = SourceType.TypeVectorPolygon
    NumberType = QgsProcessingParameterNumber.Type
    FileBehavior = QgsProcessingParameterFile.Behavior
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    OPTIONAL = QgsProcessingParameterDefinition.Flag.FlagOptional
    POLYGON_GEOMETRY = QgsWkbTypes.GeometryType.PolygonGeometry
    NO_THREADING = QgsProcessingAlgorithm.Flag.FlagNoThreading
    POINT_GEOMETRY, MAP_UNITS = QgsWkbTypes.GeometryType.PointGeometry, QgsUnitTypes.RenderUnit.RenderMapUnits
    SYMBOL_SIZE, SYMBOL_OFFSET = QgsSymbolLayer.Property.PropertySize, QgsSymbolLayer.Property.PropertyOffset
    OVER_POINT, ALONG_LINE = QgsPalLayerSettings.Placement.OverPoint, QgsPalLayerSettings.Placement.Line
    NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry
    FULL_WKT = QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED
    SKIP_VALIDITY_CHECKS = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

if Qgis.QGIS_VERSION_INT >= 33800:
    _Type = QtCore.QMetaType.Type
    _FIELD_TYPES = {str: _Type.QString, int: _Type.Int, float: _Type.Double, bool: _Type.Bool}
else:
    _Type = QtCore.QVariant
    _FIELD_TYPES = {str: _Type.String, int: _Type.Int, float: _Type.Double, bool: _Type.Bool}

SVG_PICTURE = Qgis.PictureFormat.SVG if hasattr(Qgis, "PictureFormat") else QgsLayoutItemPicture.Format.FormatSVG
LegendPart = Qgis.LegendComponent if hasattr(Qgis, "LegendComponent") else QgsLegendStyle.Style
LEGEND_TOP = QgsLegendStyle.Side.Top
if Qgis.QGIS_VERSION_INT >= 33000:
    METRES, UNKNOWN_DISTANCE = Qgis.DistanceUnit.Meters, Qgis.DistanceUnit.Unknown
else:
    METRES, UNKNOWN_DISTANCE = QgsUnitTypes.DistanceUnit.DistanceMeters, QgsUnitTypes.DistanceUnit.DistanceUnknownUnit


def new_field(name: str, kind: type) -> QgsField:
    return QgsField(name, _FIELD_TYPES[kind])


def from_qt(value: Any) -> Any:
    """An attribute with None for NULL, which under Qt 5 is a QVariant."""
    return None if isinstance(value, QtCore.QVariant) else value


#: What a GeoPackage calls the CRS of a layer that has none. QGIS takes either for a real one.
UNDEFINED_CRS = ("Undefined Cartesian SRS", "Undefined geographic SRS")


def known_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """The CRS, or an invalid one in place of a GeoPackage's stand-in for none."""
    return QgsCoordinateReferenceSystem() if crs.description().lower() in map(str.lower, UNDEFINED_CRS) else crs


def keep_threads() -> None:
    """Stop Qt from ending a worker thread after 30 idle seconds, which kills every CRS that was first used in it."""
    manager = QgsApplication.taskManager()
    for pool in (
        QtCore.QThreadPool.globalInstance(),
        *([manager.threadPool()] if hasattr(manager, "threadPool") else ()),
    ):
        pool.setExpiryTimeout(-1)
