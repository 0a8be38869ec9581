"""Delivering an algorithm's outputs: where each one goes, and how it gets there without harm to what exists."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
)

from ...core.errors import InputError
from ...core.i18n import tr
from ..layers import geopackage, writing
from ..layers.destinations import (
    TEMPORARY,
    Place,
    destination_text,
    layer_place,
    server_table,
    source_place,
    write_failure,
)
from ..layers.file_limits import fit_to_format
from ..layers.staging import Staging, require_replaceable, writing_to
from ..layers.table_files import table_file
from .arguments import Arguments
from .output import Output

_CANCEL_CHECK_EVERY = 5000


class AfterLoading(QgsProcessingLayerPostProcessorInterface):
    """Does something to a layer when QGIS loads it, on the main thread."""

    #: QGIS does not keep the Python half of a post-processor alive.
    _waiting: set[AfterLoading] = set()  # noqa: RUF012

    def __init__(self, action: Callable[[QgsMapLayer], None]) -> None:
        super().__init__()
        self.action = action
        self._waiting.add(self)

    def postProcessLayer(self, layer: QgsMapLayer, context: Any, feedback: Any) -> None:
        self.action(layer)
        self._waiting.discard(self)


def plan_places(run: Arguments) -> dict[str, Place]:
    """The file of each output that goes to one. Refuses, before any work, those that cannot or must not be written."""
    places = {}
    for definition in run.algorithm.destinationParameterDefinitions():
        name, value = definition.name(), run.parameters.get(definition.name())
        text = destination_text(value, run.context)
        if definition.type() == "sink" and (place := layer_place(value, run.context)):
            places[name] = place
        elif definition.type() == "fileDestination" and text.strip() and text != TEMPORARY:
            places[name] = Place(Path(text))
        elif text.startswith(("postgres:", "postgis:")):
            _refuse_input_table(run, name, text.partition(":")[2].removeprefix("//"))
    shared = {name for name, place in places.items() if sum(map(place.same_file, places.values())) > 1}
    for output in run.algorithm.OUTPUTS:
        place = places.get(output.name)
        if place is not None and place.is_database and place.table is None:
            places[output.name] = Place(place.path, output.table.name if output.name in shared else place.path.stem)

    taken = dict(_input_places(run)) if any(place.path.exists() for place in places.values()) else {}
    for name, place in places.items():
        place.require_writable()
        # An algorithm that writes a whole GeoPackage knows which of its tables it may replace.
        asks_for_package = run.algorithm.parameterDefinition(name).defaultFileExtension() == "gpkg"
        whole_package = asks_for_package and place.is_database and place.table is None
        clash = next((other for other, there in taken.items() if place.overlaps(there)), None)
        if clash is not None and not (whole_package and clash not in places):
            raise _overwriting(name, clash, place.uri)
        require_replaceable(place)
        taken[name] = place
    return places


def _refuse_input_table(run: Arguments, output: str, uri: str) -> None:
    for name in (item.name() for item in run.algorithm.parameterDefinitions() if item.type() == "source"):
        layer = run.layer(name) if run.given(name) else None
        if (
            layer is not None
            and layer.providerType() == "postgres"
            and server_table(layer.source()) == server_table(uri)
        ):
            raise _overwriting(output, name, server_table(uri)[-1])


def _overwriting(output: str, other: str, place: str) -> InputError:
    text = tr("{output} would overwrite {other}, as both are {place}. Choose another file or table name.")
    return InputError(text.format(output=output, other=other, place=place))


def _input_places(run: Arguments) -> Iterator[tuple[str, Place]]:
    for definition in run.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() == "file" and run.given(name):
            yield name, Place(Path(run.text(name)))
        elif definition.type() in ("source", "vector", "raster") and run.given(name):
            layer = run.layer(name)
            if layer is not None and (place := source_place(layer)):
                yield name, place
            elif file := table_file(run.parameters.get(name)):
                yield name, Place(Path(file.path))


def deliver_layer(
    run: Arguments,
    staging: Staging,
    output: Output,
    fields: QgsFields,
    kind: Any,
    crs: QgsCoordinateReferenceSystem,
    rows: Iterable[QgsFeature],
) -> None:
    """Write a layer output: to a draft if it is a file, else through QGIS's own sink."""
    place = run.places.get(output.name)
    value: Any = run.parameters.get(output.name)
    if place is None:
        try:
            sink, uri = run.algorithm.parameterAsSink(run.parameters, output.name, run.context, fields, kind, crs)
        except QgsProcessingException as error:
            raise write_failure(output.name, str(error)) from None
        if sink is None:
            return
        writing.fill(sink, rows, output.name)
        del sink
        if not crs.isValid() and (scratch := run.context.temporaryLayerStore().mapLayer(uri)) is not None:
            # QGIS 3.22 takes a scratch layer without a CRS to be in degrees.
            scratch.setCrs(crs)
    else:
        chosen = isinstance(value, QgsProcessingOutputLayerDefinition)
        encoding = value.createOptions.get("fileEncoding") if chosen else None
        rows = cancellable(run, fit_to_format(rows, fields, place, run.warn))
        draft = Place(staging.draft(place), place.table)
        written = writing.write_layer(draft, place.path, rows, fields, kind, crs, encoding)
        uri = _final_uri(place, written)
        if chosen and value.destinationProject is not None:
            title = value.destinationName or tr(output.table.title)
            details = QgsProcessingContext.LayerDetails(title, value.destinationProject, output.name)
            run.context.addLayerToLoadOnCompletion(uri, details)
    run.results[output.name] = uri
    if run.context.willLoadLayerOnCompletion(uri):
        run.context.layerToLoadOnCompletionDetails(uri).setPostProcessor(AfterLoading(output.dress))


def _final_uri(place: Place, written: Path) -> str:
    """The bare path where that opens the layer, as scripts expect of QGIS; else the path and the table."""
    if not place.is_database:
        return Place(place.path.with_suffix(written.suffix), place.table).uri
    alone = set(geopackage.row_counts(place.path)) <= {place.table, geopackage.STYLES}
    return str(place.path) if alone and place.table == place.path.stem else place.uri


def deliver_file(
    run: Arguments, staging: Staging, name: str, save: Callable[[str], None], drop: Sequence[str] = ()
) -> None:
    place = run.file_place(name)
    draft = staging.draft(place, drop)
    with writing_to(place.path):
        save(str(draft))
    run.results[name] = str(place.path)


def cancellable(run: Arguments, rows: Iterable[QgsFeature]) -> Iterator[QgsFeature]:
    for count, row in enumerate(rows):
        if count % _CANCEL_CHECK_EVERY == 0:
            run.stop_if_cancelled()
        yield row
