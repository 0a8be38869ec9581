"""A parameter that is left out has the default that the manual gives it, however the algorithm is started."""

import zipfile

import pytest
from hole_layers import results, saved
from installs import Profile, build_zip
from qgis.core import (
    NULL,
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsVectorLayer,
)
from qgis_support import Log, make_layer, rows

from rockstrain.processing.framework import compat
from rockstrain.processing.framework.run import Run
from rockstrain.processing.provider import algorithm_classes

EVERY_ALGORITHM = pytest.mark.parametrize("kind", algorithm_classes(), ids=lambda kind: kind.ID)


def defaults(algorithm):
    """The inputs that the manual does not call required, with their defaults; None where they have none."""
    found = {item: compat.from_qt(item.defaultValue()) for item in algorithm.parameterDefinitions()}
    spare = {item: value for item, value in found.items() if value is not None or item.flags() & compat.OPTIONAL}
    return {item: value for item, value in spare.items() if not item.isDestination()}


def model_of(name, **values):
    child, model = QgsProcessingModelChildAlgorithm(f"rockstrain:{name}"), QgsProcessingModelAlgorithm("Model")
    child.setChildId("step")
    for key, value in values.items():
        child.addParameterSources(key, [QgsProcessingModelChildParameterSource.fromStaticValue(value)])
    model.addChildAlgorithm(child)
    return model


@EVERY_ALGORITHM
def test_no_check_asks_for_a_parameter_that_has_a_default(kind):
    algorithm, context = kind().create(), QgsProcessingContext()
    spare = defaults(algorithm)
    # processing.run and qgis_process ask each parameter this.
    assert [item.name() for item in spare if not item.checkValueIsAcceptable(None, context)] == []
    refused = [item.name() for item, value in spare.items() if not item.checkValueIsAcceptable(value, context)]
    assert refused == []


@EVERY_ALGORITHM
def test_a_run_reads_each_default_however_the_value_is_missing(kind, monkeypatch):
    algorithm, seen = kind().create(), []
    spare = {item.name(): (item.type(), value) for item, value in defaults(algorithm).items()}
    expected = {name: value for name, (_, value) in spare.items() if value not in (None, "")}

    def execute(self, run):
        readers = {"number": run.number, "boolean": run.flag, "enum": run.choice}
        seen.append({name: readers.get(sort, run.text)(name) for name, (sort, _) in spare.items() if run.given(name)})

    monkeypatch.setattr(kind, "execute", execute)
    for values in ({}, dict.fromkeys(spare), dict.fromkeys(spare, NULL)):
        for started, given in ((algorithm, values), (model_of(kind.ID, **values), {})):
            # In later versions of QGIS a context remembers a model's steps, and does not run them again.
            context, log = QgsProcessingContext(), Log()
            assert started.run(given, context, log)[1], log.errors
    assert seen == [expected] * 6


def test_empty_text_is_the_default_of_a_switch_and_no_field_of_an_optional_one():
    def started(name, **values):
        algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"rockstrain:{name}")
        return Run(algorithm, values, QgsProcessingContext(), Log())

    assert started("interpret", FIX_PHI_RESIDUAL="").flag("FIX_PHI_RESIDUAL") is True
    assert started("interpret", FIX_PHI_RESIDUAL=False).flag("FIX_PHI_RESIDUAL") is False
    assert started("strength_from_depth", GROUP_FIELD="").text("GROUP_FIELD") == ""


@pytest.fixture
def given(tmp_path):
    """The parameters of write_back that have no default."""
    holes = make_layer([{"other": "BH-2", "hole_id": "BH-1", "wkt": "Point (1 2)"}], "Point")
    layers = {"BOREHOLES": saved(holes, tmp_path / "holes.gpkg"), "RESULTS": saved(results(), tmp_path / "tests.gpkg")}
    return {name: layer.source() for name, layer in layers.items()}


def test_model_leaves_out_the_hole_field(given):
    model, context = model_of("write_back", **given), QgsProcessingContext()
    assert "HOLE_FIELD" not in str(model.validateChildAlgorithm("step"))
    reader = QgsProcessingModelChildAlgorithm("rockstrain:write_back")
    reader.setChildId("again")
    source = QgsProcessingModelChildParameterSource
    reader.addParameterSources("BOREHOLES", [source.fromChildOutput("step", "OUTPUT")])
    reader.addParameterSources("RESULTS", [source.fromStaticValue(given["RESULTS"])])
    model.addChildAlgorithm(reader)
    made, succeeded = model.run({}, context, Log())
    assert succeeded and rows(context.getMapLayer(made["CHILD_RESULTS"]["step"]["OUTPUT"]))[0]["rs_tests"] == 3


def test_qgis_process_leaves_out_the_hole_field(given, tmp_path):
    profile = Profile(tmp_path / "profile")
    with zipfile.ZipFile(build_zip(tmp_path)) as package:
        package.extractall(profile.plugins)
    profile.enable()
    made = profile.run("write_back", **given, OUTPUT=tmp_path / "out.gpkg")
    assert rows(QgsVectorLayer(made["OUTPUT"]))[0]["rs_tests"] == 3
