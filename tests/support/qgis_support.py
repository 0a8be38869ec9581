"""Running algorithms by id in real QGIS, and making and reading layers."""

import os

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
    QgsSettings,
    QgsVectorLayer,
)

import rockstrain
from rockstrain.processing.framework.compat import from_qt, new_field

_alive = []


def start_qgis(profile, language="en_US"):
    os.environ["QGIS_CUSTOM_CONFIG_PATH"] = str(profile)
    app = QgsApplication([], True)
    app.initQgis()
    QgsSettings().setValue("locale/overrideFlag", True)
    QgsSettings().setValue("locale/userLocale", language)
    plugin = rockstrain.classFactory(None)
    plugin.initProcessing()
    _alive.extend([app, plugin])
    return app


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm said, and cancels it at a given percentage."""

    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.errors = [], []
        if cancel_at is not None:
            self.progressChanged.connect(lambda percent: percent >= cancel_at and self.cancel())

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)

    def reportError(self, text, fatalError=False):
        self.errors.append(text)

    @property
    def text(self):
        return "\n".join(self.lines)


def run(name, log=None, **parameters):
    """Run rockstrain:<name>. Layer outputs come back as layers; those not mentioned are made in memory."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"rockstrain:{name}")
    parameters = {key: str(value) if isinstance(value, os.PathLike) else value for key, value in parameters.items()}
    sinks = [output.name() for output in algorithm.destinationParameterDefinitions() if output.type() == "sink"]
    parameters = {**dict.fromkeys(sinks, "memory:"), **parameters}
    context, log = QgsProcessingContext(), log or Log()
    context.setProject(QgsProject.instance())
    valid, problem = algorithm.checkParameterValues(parameters, context)
    if not valid:
        raise QgsProcessingException(problem)
    results, succeeded = algorithm.run(parameters, context, log)
    if not succeeded:
        raise QgsProcessingException("\n".join(log.errors))
    for sink in sinks:
        if results.get(sink):
            layer = QgsProcessingUtils.mapLayerFromString(results[sink], context)
            results[sink] = context.takeResultLayer(layer.id()) or layer
    return results


def make_layer(records, geometry="None", crs="EPSG:27700", name="layer"):
    """A memory layer from dictionaries. The key ``wkt`` holds geometry; field types follow the first values."""
    layer = QgsVectorLayer(f"{geometry}?crs={crs}", name, "memory")
    names = list(dict.fromkeys(key for record in records for key in record if key != "wkt"))
    for key in names:
        first = next((record[key] for record in records if record.get(key) is not None), 0.0)
        kind = next((kind for kind in (bool, str, int) if isinstance(first, kind)), float)
        if kind is int and any(isinstance(record.get(key), float) for record in records):
            kind = float
        layer.dataProvider().addAttributes([new_field(key, kind)])
    layer.updateFields()
    features = []
    for record in records:
        feature = QgsFeature(layer.fields())
        values = [record.get(key) for key in names]
        feature.setAttributes([value.item() if hasattr(value, "item") else value for value in values])
        if record.get("wkt"):
            feature.setGeometry(QgsGeometry.fromWkt(record["wkt"]))
        features.append(feature)
    assert layer.dataProvider().addFeatures(features)[0]
    layer.updateExtents()
    return layer


def rows(layer):
    """A layer's features as dictionaries, with None for NULL and the QgsGeometry under ``geometry``."""
    names = layer.fields().names()
    return [
        {**dict(zip(names, map(from_qt, feature.attributes()))), "geometry": feature.geometry()}
        for feature in layer.getFeatures()
    ]
