"""The main job: from the measurements to a GeoPackage, and from that GeoPackage to itself."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from contextlib import closing
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ... import __version__
from ...core.errors import Cancelled, InputError, RockStrainError
from ...core.i18n import tr
from ...core.intake import delivery_facts
from ...core.progress import Progress
from ...core.tables.results import RESULTS
from ...core.tables.section import SECTION_AREAS, SECTION_POINTS
from ...core.tables.site import TESTS
from ...core.tables.tunnel import ALIGNMENTS, SEGMENTS, UNITS
from ...core.tunnel.drift import drift
from ..algorithms.long_section import LongSection
from ..algorithms.report import Report, is_pdf
from ..framework import compat
from ..framework.base import Algorithm
from ..framework.chain import copy_layer, run_child
from ..framework.run import Run
from ..inputs.linking import chosen_unit
from ..inputs.route_reading import read_route
from ..layers import geopackage
from ..layers.destinations import TEMPORARY, Place, source_place
from ..layers.reading import read_layer
from ..layers.staging import Staging
from ..styles.route import style_units
from .changes import with_changes
from .followers import Remade, Site, remake
from .measurements import keep_edits, read_measurements
from .package import SiteRecord, open_table, read_record, write_tables
from .project import load_on_completion
from .recipes import describe_terrain, open_terrain, plain_values
from .recorded import settings_to_show
from .steps import GIVEN, IMPORTED, JOB_TABLES, STEPS, TABLES, Step, step_parameters, table_for

#: The import, the steps, the layers that build on them, and the writing.
_STAGES = len(STEPS) + 3


def screen_site(run: Run) -> None:
    """The work of the algorithm of this name."""
    path, record, present = _destination(run)
    # These faults should not wait for the tests to be interpreted.
    if run.given("REPORT"):
        is_pdf(run.file_place("REPORT").path)
    _check_tunnel(run)
    stages = QgsProcessingMultiStepFeedback(_STAGES, run.feedback)
    parts = read_measurements(run, _progress(stages, run.feedback))
    imported, waiting = keep_edits(run, parts, path, record, present)
    layers = {name: part.layer() for name, part in parts.items()}
    for given in GIVEN:
        if run.given(given.name):
            layers[given.table.name] = copy_layer(run.source(given.name, given.table))

    foreign = _foreign(present, record)
    _refuse_foreign(path, [foreign[name] for name, layer in layers.items() if name in foreign and layer.featureCount()])

    values, own = plain_values(run), step_parameters()
    own["TITLE"] = run.algorithm.parameterDefinition("TITLE")
    settings = {name: value for name, value in values.items() if name in own and own[name].type() != "source"}
    settings |= _job_facts(run)
    dem = run.algorithm.parameterAsRasterLayer(run.parameters, "DEM", run.context) if run.given("DEM") else None
    layers.update(_run_steps(layers, {**settings, "DEM": dem}, run.context, stages, run.feedback))
    inputs = {name: value for name, value in values.items() if name not in settings}
    remade = Remade()
    if record is not None:
        stages.setCurrentStep(_STAGES - 2)
        remade = remake(Site(path, record.tables, layers, settings, dem), run.context, stages)
    everything, layers = {**layers, **remade.layers}, _beside(layers, foreign, run.feedback)
    left = [name for name in (record.tables if record else ()) if name in present and name not in layers]
    # What the user gave earlier may have been edited here since, so it stays, although this run does without it.
    unused = [given.table.name for given in GIVEN if given.table.name in left]
    made = SiteRecord(
        parameters=settings,
        inputs=inputs,
        terrain=describe_terrain(dem, path),
        tables=[*layers, *unused],
        unused=unused,
        imported=imported,
        waiting=waiting,
    )
    # The long section would only say again what the log has.
    files = (("FIGURE", LongSection, "FIGURE", QgsProcessingFeedback(False)), ("REPORT", Report, "OUTPUT", stages))
    told = settings_to_show(made)
    for name, kind, output, feedback in files:
        run.write_file(name, partial(write_child_file, kind, output, everything, told, run.context, feedback))

    stages.setCurrentStep(_STAGES - 1)
    gone = [name for name in left if name not in unused]
    if gone:
        run.warn(tr("These tables of the earlier run were removed: {names}.").format(names=", ".join(gone)))
    progress = _progress(stages, run.feedback)
    units = replace(TABLES[UNITS.name], style=partial(style_units, section=layers.get(SECTION_AREAS.name)))
    looks, tables = {**TABLES, **remade.looks, UNITS.name: units}, {**layers, **remade.tables}
    save = partial(write_tables, shown_as=path, layers=tables, looks=looks, record=made, progress=progress)
    run.write_file("OUTPUT", lambda draft: save(Path(draft)), [*gone, *remade.unwanted])
    if run.flag("LOAD"):
        load_on_completion(run.context, path, [name for name in tables if name in TABLES])


def refresh_site(
    path: str | Path,
    feedback: QgsProcessingFeedback | None = None,
    transforms: QgsCoordinateTransformContext | None = None,
    dem: QgsRasterLayer | None = None,
    changes: Mapping[str, Any] | None = None,
) -> list[str]:
    """Make all that follows from a site's own tests again, with the parameters of its run. Gives the tables changed.

    ``changes`` are parameters of the steps, which are recorded for later runs; None takes one away. They may
    include DEM, and as ALIGNMENT a layer that becomes the site's tunnel.

    It may run in any thread, while the file's layers are open: it reads what has been saved, leaves the tests and
    readings alone, and writes in one transaction. Afterwards call ``site_layers.reload_site`` on the main thread.
    Raises ``RockStrainError``, or ``Cancelled`` when ``feedback`` is cancelled.
    """
    path, feedback = Path(path), feedback or QgsProcessingFeedback()
    record = read_record(path)
    if record is None:
        raise InputError(tr("{path} is not a site's GeoPackage. Make one with Screen a site.").format(path=path))
    Place(path).require_writable()
    context = QgsProcessingContext()
    context.setTransformContext(transforms or QgsCoordinateTransformContext())
    present = set(geopackage.row_counts(path))
    kept = [output.table.name for output in (*IMPORTED, *GIVEN) if output.table.name in present & set(record.tables)]
    changes = dict(changes or {})
    dem = changes.pop("DEM") if "DEM" in changes else dem or open_terrain(record.terrain, path)
    line = changes.pop("ALIGNMENT", None)
    record = with_changes(record, changes, line)
    layers = {name: open_table(path, name) for name in kept if name not in record.unused}
    if SEGMENTS.name in record.tables and line is None and ALIGNMENTS.name not in layers:
        text = tr("The GeoPackage has lost its table {table}. Screen the site again.")
        raise InputError(text.format(table=ALIGNMENTS.name))
    new = {} if line is None else {ALIGNMENTS.name: line}
    if changes and ALIGNMENTS.name not in {**layers, **new}:
        raise InputError(tr("The site has no tunnel to change. Give its alignment too."))
    stages = QgsProcessingMultiStepFeedback(_STAGES, feedback)
    made = {**new, **_run_steps({**layers, **new}, {**record.parameters, "DEM": dem}, context, stages, feedback)}
    if line is None and not changes and SEGMENTS.name in made:
        _refuse_drift(path, present & set(record.tables), made)
    stages.setCurrentStep(_STAGES - 2)
    remade = remake(Site(path, record.tables, {**layers, **made}, record.parameters, dem), context, stages)
    made = _beside(made, _foreign(present, record), feedback)

    stages.setCurrentStep(_STAGES - 1)
    tables = list(dict.fromkeys([*kept, *made]))
    gone = [name for name in record.tables if name not in tables]
    record = replace(record, version=__version__, terrain=describe_terrain(dem, path), tables=tables)
    progress = _progress(stages, feedback)
    with Staging() as staging:
        draft = staging.draft(Place(path), [*gone, *remade.unwanted])
        write_tables(draft, path, {**made, **remade.tables}, {**TABLES, **remade.looks}, record, progress)
        progress(1)
        staging.commit()
    return [*made, *remade.layers]


def _check_tunnel(run: Run) -> None:
    if run.given("ALIGNMENT"):
        # The ground may yet come from the collars.
        read_route(Run(run.algorithm, run.parameters, run.context, QgsProcessingFeedback()), need_ground=False)
    elif run.given("FIGURE"):
        raise InputError(tr("A long section needs a tunnel. Give the alignment, or ask for no picture."))
    elif run.given("DIAMETER") and run.number("DIAMETER") > 0:
        run.warn(tr("A diameter is given but no alignment, so the site has no tunnel."))


def _job_facts(run: Run) -> dict[str, str]:
    """The entries of the report's title block that the site's files state."""
    if not (source := run.text("INPUT") or run.text("FOLDER")):
        return {}
    facts = delivery_facts(source, chosen_unit(run, "ENCODING"))
    return {name: text for name, text in (("PROJECT", facts.name), ("CLIENT", facts.client)) if text}


def _destination(run: Run) -> tuple[Path, SiteRecord | None, set[str]]:
    """The GeoPackage's path, its record and its tables, once it is clear that the run would destroy nothing there."""
    if not run.given("OUTPUT"):
        run.parameters = {**run.parameters, "OUTPUT": TEMPORARY}
    path = run.file_place("OUTPUT").path
    if not Place(path).is_database:
        if path.suffix:
            raise InputError(tr("{path} is not the name of a GeoPackage. End it in .gpkg.").format(path=path))
        path = path.with_suffix(".gpkg")
    path = path.absolute()
    run.places["OUTPUT"] = Place(path)
    Place(path).require_writable()
    record = read_record(path)
    counts = geopackage.row_counts(path)
    present = set(counts)
    if not present and geopackage.is_database(path):
        # Either it is empty, or it is locked and must not be taken for empty.
        with closing(geopackage.Transaction(path)) as trial:
            trial.begin()
    given = [output.table.name for output in GIVEN]
    wanted = {name for name in JOB_TABLES if name not in given or run.given(TABLES[name].name)}
    if record is None:
        _refuse_foreign(path, [name for name in present if name.lower() in wanted])
    for name in (output.name for output in (*IMPORTED, *GIVEN) if present and run.given(output.name)):
        place = source_place(run.layer(name)) if run.layer(name) else None
        rows = counts.get(place.table or "", 0) if place and place.same_file(Place(path)) else 0
        if place and place.table in wanted and run.source(name).featureCount() < rows:
            text = tr("{name} is only a part of the table that this run replaces. Use all of it, or a new file.")
            raise InputError(text.format(name=name))
    return path, record, present


def _foreign(present: Collection[str], record: SiteRecord | None) -> dict[str, str]:
    """The tables that are not the job's, by their names in lower case, which a GeoPackage takes for the same."""
    return {name.lower(): name for name in present if record is None or name not in record.tables}


def _beside(
    layers: Mapping[str, QgsVectorLayer], foreign: Mapping[str, str], feedback: QgsProcessingFeedback
) -> dict[str, QgsVectorLayer]:
    """The layers whose names no table of the user's own has taken."""
    if taken := [foreign[name] for name, layer in layers.items() if name in foreign and layer.featureCount()]:
        text = tr("Your own tables {names} stay, so ours of those names are not stored. Rename yours to have both.")
        feedback.pushWarning(text.format(names=", ".join(taken)))
    return {name: layer for name, layer in layers.items() if name not in foreign}


def _refuse_foreign(path: Path, tables: list[str]) -> None:
    if foreign := sorted(tables):
        text = tr("{path} has tables of your own that this run would replace: {names}. Rename them, or use a new file.")
        raise InputError(text.format(path=path, names=", ".join(foreign)))


def _refuse_drift(path: Path, present: set[str], made: Mapping[str, QgsVectorLayer]) -> None:
    tables = [table for table in (ALIGNMENTS, TESTS, RESULTS, SEGMENTS, SECTION_POINTS) if table.name in present]
    stored = {table.name: read_layer(open_table(path, table.name), table) for table in tables}
    pairs = (("alignments", "segments"), ("tests", "results"))
    if not all(given in stored and own in stored and stored[given].crs == stored[own].crs for given, own in pairs):
        return
    new = {table.name: read_layer(made[table.name], table).frame for table in tables if table.name in made}
    if change := drift({name: layer.frame for name, layer in stored.items()}, new):
        text = tr("{change} Nothing was changed. Restart QGIS and refresh again, or screen the site afresh.")
        raise RockStrainError(text.format(change=change))


def _progress(stages: QgsProcessingFeedback, feedback: QgsProcessingFeedback) -> Progress:
    def report(fraction: float) -> None:
        if feedback.isCanceled():
            raise Cancelled
        stages.setProgress(100 * fraction)

    return report


def _step_values(
    step: Step, layers: Mapping[str, QgsVectorLayer], settings: Mapping[str, Any]
) -> dict[str, Any] | None:
    """The step's parameters; None where a layer that it needs is not there."""
    values = {}
    for parameter in step.algorithm().inputs():
        name = parameter.name()
        value = layers.get(table_for(name)) if parameter.type() == "source" else settings.get(name)
        if value is not None and step.takes(name):
            values[name] = value
        elif parameter.type() == "source" and not parameter.flags() & compat.OPTIONAL:
            if step.essential:
                text = tr("The GeoPackage has lost its table {table}. Screen the site again.")
                raise InputError(text.format(table=table_for(name)))
            return None
    return values


def _run_steps(
    layers: Mapping[str, QgsVectorLayer],
    settings: Mapping[str, Any],
    context: QgsProcessingContext,
    stages: QgsProcessingMultiStepFeedback,
    feedback: QgsProcessingFeedback,
) -> dict[str, QgsVectorLayer]:
    """The tables that the steps make."""
    made: dict[str, QgsVectorLayer] = {}
    for number, step in enumerate(STEPS, 1):
        stages.setCurrentStep(number)
        _progress(stages, feedback)(0)
        have = {**layers, **made}
        idle = step.works_on and not any(name in have and have[name].featureCount() for name in step.works_on)
        if idle or step.unless in made or (values := _step_values(step, have, settings)) is None:
            continue
        title = tr(step.algorithm.TITLE)
        feedback.setProgressText(title)
        try:
            outputs = run_child(step.algorithm, values, context, stages)
        except InputError as error:
            if step.essential:
                raise
            feedback.pushWarning(tr("The step '{step}' was left out: {cause}").format(step=title, cause=error))
            continue
        made.update({step.table(item): outputs[item.name] for item in step.algorithm.OUTPUTS if item.name in outputs})
    return made


def write_child_file(
    kind: type[Algorithm],
    output: str,
    layers: Mapping[str, QgsVectorLayer],
    settings: Mapping[str, Any],
    context: QgsProcessingContext,
    feedback: QgsProcessingFeedback,
    path: str,
) -> None:
    """Have an algorithm write one of its file outputs from a site's tables."""
    run_child(kind, {**(_step_values(Step(kind), layers, settings) or {}), output: path}, context, feedback)
