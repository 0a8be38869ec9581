"""Writing the engineer's picks to the tests layer, at once, so that there is never anything to save."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from qgis.core import QgsFeature, QgsField, QgsFields, QgsProcessingUtils, QgsVectorDataProvider, QgsVectorLayer

from ..core.errors import RockStrainError
from ..core.formats.ids import id_text
from ..core.formats.numbers import parse_number
from ..core.i18n import tr
from ..core.review import same_value
from ..core.tables.schema import FEATURE_ID, SHORT_NAME
from ..core.tables.site import TESTS
from ..processing.framework import compat
from ..processing.layers.destinations import source_place
from ..processing.layers.reading import match_fields

#: The longest text that a Shapefile holds.
_SHAPEFILE_TEXT = 254


def why_locked(layer: QgsVectorLayer) -> str:
    """Why picks cannot be stored in this layer; empty if they can."""
    able = layer.dataProvider().capabilities() & QgsVectorDataProvider.Capability.ChangeAttributeValues
    if able and not layer.readOnly():
        return ""
    text = tr("The layer '{layer}' is read-only, so picks cannot be stored. Export it to a GeoPackage and use that.")
    return text.format(layer=layer.name())


def why_fragile(layer: QgsVectorLayer) -> str:
    """How picks that are stored in this layer could still be lost; empty if they are safe."""
    place = source_place(layer)
    if layer.providerType() == "memory":
        text = tr("'{layer}' is a scratch layer. Make it permanent, or your picks end when QGIS closes.")
    elif place is not None and Path(QgsProcessingUtils.tempFolder()).resolve() in place.path.resolve().parents:
        text = tr(
            "'{layer}' is in a temporary file, so your picks end when QGIS closes. Run the algorithm again, and name "
            "a file for its output."
        )
    elif layer.isEditable():
        text = tr("'{layer}' is being edited, so your picks are saved or discarded with its other edits.")
    else:
        return ""
    return text.format(layer=layer.name())


def store_picks(layer: QgsVectorLayer, test: Mapping[str, Any], values: Mapping[str, Any]) -> None:
    """Set these fields of a test that was read from the layer, or raise and leave them as they were."""
    if problem := why_locked(layer):
        raise RockStrainError(problem)
    feature = _feature(layer, test)
    before = _cells(layer, feature, values)
    written = _write(layer, feature.id(), values)
    stored = _cells(layer, _feature(layer, test), values)
    if not (written and all(_holds(stored[name], value) for name, value in values.items())):
        cause = " ".join(layer.dataProvider().errors()[-1:])
        layer.dataProvider().clearErrors()
        if written:
            _write(layer, feature.id(), before)
        text = tr(
            "The layer '{layer}' did not keep the change to {test}. Check that it is not locked, and that its fields "
            "{fields} can hold decimals and long text. {cause}"
        )
        raise RockStrainError(
            text.format(layer=layer.name(), test=test["test_id"], fields=", ".join(values), cause=cause).strip()
        )
    # An open attribute table does not notice what goes straight to the provider.
    layer.dataChanged.emit()


def _holds(cell: Any, value: Any) -> bool:
    text = id_text(cell)
    return same_value(parse_number(text) if text and isinstance(value, float) else text, value)


def _feature(layer: QgsVectorLayer, test: Mapping[str, Any]) -> QgsFeature:
    """The test's feature, whose id changes when the table is written again."""
    index = match_fields(layer.fields().names(), TESTS).get("test_id")

    def is_it(feature: QgsFeature) -> bool:
        return index is not None and id_text(compat.from_qt(feature[index])) == test["test_id"]

    feature = layer.getFeature(int(test[FEATURE_ID]))
    found = [feature] if feature.isValid() and is_it(feature) else list(filter(is_it, layer.getFeatures()))
    if len(found) != 1:
        text = tr("The layer '{layer}' no longer has exactly one test {test}. Give each test its own id.")
        raise RockStrainError(text.format(layer=layer.name(), test=test["test_id"]))
    return found[0]


def _cells(layer: QgsVectorLayer, feature: QgsFeature, names: Iterable[str]) -> dict[str, Any]:
    where = match_fields(layer.fields().names(), TESTS)
    return {name: compat.from_qt(feature[where[name]]) if name in where else None for name in names}


def _new_field(layer: QgsVectorLayer, name: str) -> QgsField:
    shapefile = layer.storageType() == "ESRI Shapefile"
    field = compat.new_field(name[:SHORT_NAME] if shapefile else name, TESTS[name].kind)
    if shapefile and TESTS[name].kind is str:
        field.setLength(_SHAPEFILE_TEXT)
    return field


def _write(layer: QgsVectorLayer, feature: int, values: Mapping[str, Any]) -> bool:
    """Set the values, first adding any field that a hand-made layer lacks."""
    present = match_fields(layer.fields().names(), TESTS)
    missing = [_new_field(layer, name) for name, value in values.items() if name not in present and value is not None]

    def placed(fields: QgsFields) -> dict[int, Any]:
        where = match_fields(fields.names(), TESTS)
        return {where[name]: value for name, value in values.items() if name in where}

    if layer.isEditable():
        layer.beginEditCommand(tr("Review of a test"))
        written = all(map(layer.addAttribute, missing)) and layer.changeAttributeValues(feature, placed(layer.fields()))
        layer.endEditCommand()
        return written
    provider = layer.dataProvider()
    if not missing:
        written = provider.changeAttributeValues({feature: placed(provider.fields())})
    else:
        # GeoJSON forgets a field that holds nothing, so the field and its value go to the file together.
        provider.enterUpdateMode()
        written = provider.addAttributes(missing) and provider.changeAttributeValues(
            {feature: placed(provider.fields())}
        )
        provider.leaveUpdateMode()
    if missing or provider.fields().count() != layer.fields().count():
        layer.updateFields()
    return written
