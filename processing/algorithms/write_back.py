"""Each borehole's results as its attributes."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsFeature, QgsFeatureRequest, QgsFields, QgsProcessingFeedback, QgsVectorLayer

from ...core.errors import InputError
from ...core.formats.ids import id_text
from ...core.i18n import mark, tr
from ...core.tables.boreholes import PREFIX, STAMP, SUMMARY
from ...core.tables.results import RESULTS
from ..framework import compat, parameters
from ..framework.base import Algorithm
from ..framework.output import Output
from ..inputs.core_values import core_values_parameter, read_core_values
from ..layers.summary_fields import name_summary_fields, summary_names
from ..styles.boreholes import style_summary

if TYPE_CHECKING:
    from ..framework.run import Run


class WriteBack(Algorithm):
    ID, GROUP = "write_back", "tests"
    TITLE = mark("Write results to the boreholes")
    HELP = mark(
        "Adds a summary of each hole's tests to the borehole layer: their number by status, and the lowest, median "
        "and highest E, G, Py, ε0, c, φ and loop G, with cu, the limit pressure, σh and Ménard's values. "
        "Tests that did not yield give lower bounds, which have fields of their own and never enter the values. "
        "So have the values from cores. The new fields start with rs_, or with another prefix if fields of "
        "yours have those names. Running it again replaces the earlier summary. Your own fields never change."
    )
    OUTPUTS = (Output("OUTPUT", SUMMARY, mark("A copy of the boreholes with the summary added."), style_summary),)

    def flags(self) -> Any:
        # Only the main thread may change a layer that is open in the project.
        return super().flags() | compat.NO_THREADING

    def inputs(self) -> list[parameters.Parameter]:
        return [
            parameters.source("BOREHOLES", tr("Boreholes"), tr("Any layer or table with a row for each hole.")),
            parameters.field(
                "HOLE_FIELD",
                tr("Hole name field"),
                tr("The field with each hole's name. Names match apart from case, width and spaces."),
                "BOREHOLES",
                "hole_id",
            ),
            parameters.source(
                "RESULTS", tr("Test results"), tr("Interpreted tests, with their hole_id and status."), optional=True
            ),
            core_values_parameter(),
            parameters.boolean(
                "IN_PLACE",
                tr("Write into the borehole layer itself"),
                tr(
                    "All or nothing: if it fails or is cancelled, the layer stays as it was. It needs a GeoPackage, "
                    "Shapefile, PostGIS or scratch layer that is not being edited."
                ),
            ),
            *parameters.advanced(
                parameters.boolean(
                    "INCLUDE_DISTURBED",
                    tr("Let disturbed tests in"),
                    tr("Use Py, ε0, c and φ of tests flagged as disturbed, which otherwise give only their moduli."),
                )
            ),
        ]

    def execute(self, run: Run) -> None:
        from ...core.boreholes.summary import summarise
        from ..layers.writing import to_attribute

        source, field = run.source("BOREHOLES"), run.text("HOLE_FIELD") or "hole_id"
        column = source.fields().lookupField(field)
        if column < 0:
            text = tr("The layer '{layer}' has no field {field}. Choose the field that names the holes.")
            raise InputError(text.format(layer=source.sourceName(), field=field))
        holes = list(source.getFeatures(QgsFeatureRequest(), compat.SKIP_VALIDITY_CHECKS))
        cores, results = read_core_values(run, ["hole_id"]), RESULTS.frame()
        if run.given("RESULTS"):
            results = run.read("RESULTS", RESULTS, ["hole_id"], progress=lambda _: run.progress(0)).frame

        ids = [id_text(compat.from_qt(hole[column])) for hole in holes]
        found = summarise(ids, results, run.flag("INCLUDE_DISTURBED"), None if cores is None else cores.frame)
        for note in found.notes:
            run.warn(note)
        names = summary_names(source.fields(), holes)
        prefix = names[STAMP][: len(PREFIX)].lower()
        if prefix != PREFIX:
            text = tr("The layer has fields of its own with the summary's names, so the summary's start with {prefix}.")
            run.warn(text.format(prefix=prefix))
        run.results.update(PREFIX=prefix, UNMATCHED=list(found.unmatched))

        kinds = {names[field.name]: field.kind for field in SUMMARY.fields}
        rows = [list(map(to_attribute, row, kinds.values())) for row in found.frame.itertuples(index=False)]
        # The dialog asks for a scratch copy by default; beside a write in place, only a named file is meant.
        if not run.flag("IN_PLACE") or "OUTPUT" in run.places:
            _write_copy(run, source, kinds, holes, rows)
        if run.flag("IN_PLACE"):
            change = partial(_write_in_place, run, kinds, {hole.id(): row for hole, row in zip(holes, rows)}, names)
            if _copy_goes_elsewhere(run):
                run.change_last(change)
            else:
                change()


def _copy_goes_elsewhere(run: Run) -> bool:
    """Whether a copy goes to another file than the layer's. In the same file, the two writes would lock each other."""
    from ..layers.destinations import source_place

    layer = run.layer("BOREHOLES")
    own = source_place(layer) if layer is not None else None
    return "OUTPUT" in run.places and not (own and own.same_file(run.places["OUTPUT"]))


def _write_copy(run: Run, source: Any, kinds: dict[str, type], holes: list[QgsFeature], rows: list[list]) -> None:
    fields = QgsFields(source.fields())
    for name, kind in kinds.items():
        if fields.indexOf(name) < 0:
            fields.append(compat.new_field(name, kind))
    columns = [fields.indexOf(name) for name in kinds]
    for hole, row in zip(holes, rows):
        values = hole.attributes() + [None] * (fields.count() - source.fields().count())
        for column, value in zip(columns, row):
            values[column] = value
        hole.setFields(fields, False)
        hole.setAttributes(values)
    run.write_features("OUTPUT", fields, source.wkbType(), source.sourceCrs(), holes)


def _write_in_place(run: Run, kinds: dict[str, type], rows: dict[int, list], names: dict[str, str]) -> None:
    from ..layers import in_place

    layer = run.layer("BOREHOLES")
    if not isinstance(layer, QgsVectorLayer):
        raise InputError(tr("The boreholes are not a layer that can be changed. Write to a copy."))

    def progress(fraction: float) -> None:
        run.progress(fraction)
        # On the main thread, a click on Cancel arrives while the progress is being shown.
        run.stop_if_cancelled()

    in_place.apply(layer, in_place.Change(kinds, rows), run.context.project(), progress)
    name_summary_fields(layer, names[STAMP][: len(PREFIX)].lower())
    run.info(tr("The summary was written into '{layer}'.").format(layer=layer.name()))
    # The change is made, so a late click on Cancel must not report that nothing was.
    run.feedback = QgsProcessingFeedback()
    if "OUTPUT" in run.places:
        return
    if layer.providerType() == "ogr":
        run.results["OUTPUT"] = layer.source()
    elif run.context.getMapLayer(layer.id()) or (run.context.project() and run.context.project().mapLayer(layer.id())):
        run.results["OUTPUT"] = layer.id()
