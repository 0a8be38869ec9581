"""The generated example site: screened, and shown in a project."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsCoordinateReferenceSystem,
    QgsHillshadeRenderer,
    QgsLayerTreeGroup,
    QgsLineSymbol,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingMultiStepFeedback,
    QgsProject,
    QgsRasterContourRenderer,
    QgsRasterDataProvider,
    QgsRasterLayer,
    QgsVectorLayer,
)

from ... import __version__
from ...core.colours import GROUND
from ...core.example.site import ExampleFiles, write_example
from ...core.example.terrain import DIAMETER, EPSG, LATERAL_RATIO
from ...core.i18n import tr
from ...core.tables.site import REJECTED
from ...core.tables.triaxial import LAB_FIELD, ROCK_MASS
from ..algorithms.compare_lab_field import CompareLabField
from ..algorithms.link_triaxial import LinkTriaxial
from ..algorithms.plate_tests import PlateTests
from ..algorithms.report import Report
from ..algorithms.rock_mass_strength import RockMassStrength
from ..algorithms.screen_site import ScreenSite
from ..algorithms.strength_envelope import StrengthEnvelope
from ..algorithms.structure_modulus import StructureModulus
from ..framework.base import Algorithm
from ..framework.chain import run_child
from ..layers.destinations import Place
from ..layers.geopackage import row_counts
from ..layers.staging import Staging, writing_to
from ..printing.layout import add_site_layout
from .job import write_child_file
from .package import open_table, write_tables
from .project import show_site
from .recipes import Recipe, copy_name, read_recipes, recipe_table
from .steps import TABLES

PACKAGE = "example_site.gpkg"
_ROCK_STEPS = (LinkTriaxial, StrengthEnvelope, RockMassStrength, CompareLabField, PlateTests, StructureModulus)
_ROCK_TABLES = {item.table.name: item for step in _ROCK_STEPS for item in step.OUTPUTS if item.table is not REJECTED}
_JOINTS = copy_name(ROCK_MASS.name, "JOINTS")
#: So that a refresh makes these two again, as ``_rock_tests`` first made them.
_RECIPES = {
    ROCK_MASS.name: Recipe(
        RockMassStrength.ID, {"SUPPORT": 0.2}, {"STATIONS": "stations", "ENVELOPE": "envelope", "JOINTS": _JOINTS}
    ),
    LAB_FIELD.name: Recipe(
        CompareLabField.ID, {}, {name: name.lower() for name in ("RESULTS", "READINGS", "ENVELOPE")}
    ),
}


def build_example(folder: Path, feedback: QgsProcessingFeedback | None = None, **more: Any) -> Path:
    """Generate the example in a folder, screen it, and give its GeoPackage. It may run in any thread.

    ``more`` are further parameters of ``screen_site``.
    """
    # The stages do not keep their feedback alive, so it needs a name.
    feedback = feedback or QgsProcessingFeedback()
    stages = QgsProcessingMultiStepFeedback(2, feedback)
    files, path, context = ExampleFiles.inside(folder / "input"), folder / PACKAGE, QgsProcessingContext()
    # The terrain may be open in QGIS, and then cannot be written again on Windows.
    stamp = folder / "input" / f"version-{__version__}"
    if not (stamp.exists() and files.core.exists()):
        with writing_to(folder):
            write_example(folder / "input")
            stamp.touch()
    given = {
        **{"BOREHOLES": files.boreholes, "CURVES": files.curves, "STRATA": files.strata, "UNITS": files.geology},
        **{"ALIGNMENT": files.alignment, "DEM": files.terrain, "SETTLEMENTS": files.settlements, "OUTPUT": path},
        **{"ROCK_TESTS": files.rock_tests, "CORE": files.core, "WATER": files.water},
        **{"SUPPORT_CLASSES": files.support_classes, "LATERAL_RATIO": LATERAL_RATIO},
        # The fault zone yields soon after σh, so that Kohmura's rule takes all its tests for disturbed.
        "INCLUDE_DISTURBED": True,
    }
    values = {name: str(value) if isinstance(value, Path) else value for name, value in {**given, **more}.items()}
    run_child(ScreenSite, {"DIAMETER": DIAMETER, "FIELD": "py_mpa", **values}, context, stages)
    stages.setCurrentStep(1)
    layers = _rock_tests(files, path, context, QgsProcessingMultiStepFeedback(len(_ROCK_STEPS), stages))
    layers[_JOINTS] = QgsVectorLayer(str(files.joints))
    layers.update(recipe_table({**read_recipes(path), **_RECIPES}))
    with Staging() as staging:
        write_tables(staging.draft(Place(path)), path, layers, _ROCK_TABLES)
        staging.commit()
    return path


def report_example(path: Path, report: Path, feedback: QgsProcessingFeedback) -> None:
    """Write the example's report, which also has its triaxial and plate tests."""
    layers = {name: open_table(path, name) for name in row_counts(path)}
    title = {"TITLE": tr("Example site (generated)")}
    write_child_file(Report, "OUTPUT", layers, title, QgsProcessingContext(), feedback, str(report))


def _rock_tests(
    files: ExampleFiles, path: Path, context: QgsProcessingContext, stages: QgsProcessingMultiStepFeedback
) -> dict[str, QgsVectorLayer]:
    """The tables from the triaxial and plate tests."""
    made: dict[str, QgsVectorLayer] = {}

    def step(kind: type[Algorithm], **values: Any) -> dict[str, QgsVectorLayer]:
        stages.setCurrentStep(_ROCK_STEPS.index(kind))
        layers = run_child(kind, values, context, stages)
        made.update({layer.name(): layer for layer in layers.values() if layer.name() in _ROCK_TABLES})
        return layers

    holes = {"BOREHOLES": str(files.boreholes), "HOLE_FIELD": "hole_id", "STRATA": str(files.strata)}
    site = {name: open_table(path, name.lower()) for name in ("STATIONS", "RESULTS", "READINGS")}
    envelope = step(StrengthEnvelope, INPUT=step(LinkTriaxial, CURVES=str(files.triaxial), **holes)["TESTS"])["OUTPUT"]
    support = _RECIPES[ROCK_MASS.name].values
    step(RockMassStrength, STATIONS=site["STATIONS"], ENVELOPE=envelope, JOINTS=str(files.joints), **support)
    step(CompareLabField, RESULTS=site["RESULTS"], READINGS=site["READINGS"], ENVELOPE=envelope)
    plates = step(PlateTests, CURVES=str(files.plates), **holes)["TESTS"]
    step(StructureModulus, TESTS=plates, WIDTH=DIAMETER, ROCK_MODULUS=5000, SPACING=0.1)
    return made


def show_example(project: QgsProject, path: Path) -> QgsLayerTreeGroup:
    """Add the example's layers to a project, over its terrain."""
    if not project.mapLayers():
        project.setCrs(QgsCoordinateReferenceSystem(f"EPSG:{EPSG}"))
    group = show_site(project, path, {**TABLES, **_ROCK_TABLES})
    group.setName(tr("Example site (generated)"))
    if not any(isinstance(node.layer(), QgsRasterLayer) for node in group.findLayers()):
        for layer in _terrain_layers(ExampleFiles.inside(path.parent / "input").terrain):
            group.addLayer(project.addMapLayer(layer, False)).setExpanded(False)
        add_site_layout(project, path, group.name())
    return group


def _terrain_layers(source: Path) -> list[QgsRasterLayer]:
    contours, shade = QgsRasterLayer(str(source), tr("Contours")), QgsRasterLayer(str(source), tr("Terrain"))
    lines = QgsRasterContourRenderer(contours.dataProvider())
    lines.setContourInterval(10)
    lines.setContourIndexInterval(50)
    lines.setContourSymbol(QgsLineSymbol.createSimple({"color": GROUND, "width": "0.08"}))
    lines.setContourIndexSymbol(QgsLineSymbol.createSimple({"color": GROUND, "width": "0.2"}))
    lines.setDownscale(5)
    contours.setRenderer(lines)
    contours.dataProvider().enableProviderResampling(True)
    contours.dataProvider().setZoomedInResamplingMethod(QgsRasterDataProvider.ResamplingMethod.Cubic)
    contours.setOpacity(0.55)
    shade.setRenderer(QgsHillshadeRenderer(shade.dataProvider(), 1, 315, 45))
    shade.renderer().setZFactor(1.6)
    shade.brightnessFilter().setBrightness(45)
    shade.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    return [contours, shade]
