"""The dialogs' work, for any thread: trying a delivery as the main job reads it, making its site, and its report."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsCoordinateTransformContext,
    QgsProcessingContext,
    QgsProcessingFeedback,
)

from ...core.formats.folders import AGS_SUFFIXES
from ...core.intake import Intake, take_in
from ...core.progress import portion
from ...core.site import Site
from ..algorithms.print_layout import PrintLayout
from ..algorithms.report import Report
from ..algorithms.screen_site import ScreenSite
from ..framework import compat
from ..framework.chain import run_child
from ..framework.run import Run
from .measurements import read_parts


def survey(
    path: Path, answers: Mapping[str, Any], feedback: QgsProcessingFeedback, transforms: QgsCoordinateTransformContext
) -> Intake:
    """``answers`` are parameters of ``screen_site``. Nothing is written."""
    algorithm = ScreenSite()
    algorithm.initAlgorithm()
    run = Run(algorithm, _values(path, answers), new_context(transforms), feedback)
    parts = read_parts(run, portion(run.progress, 0, 0.8))
    crs = parts["boreholes"].crs
    frames: dict[str, Any] = {name: part.frame for name, part in parts.items()}
    site = Site(**frames, crs=crs_text(crs), in_degrees=crs.isGeographic())
    return take_in(path, site, portion(run.progress, 0.8, 1))


def make_site(
    path: Path,
    answers: Mapping[str, Any],
    package: Path,
    feedback: QgsProcessingFeedback,
    transforms: QgsCoordinateTransformContext,
) -> Path:
    values = {**_values(path, answers), "OUTPUT": str(package), "LOAD": False}
    run_child(ScreenSite, values, new_context(transforms), feedback)
    return package


def write_report(
    values: Mapping[str, Any], path: Path, feedback: QgsProcessingFeedback, transforms: QgsCoordinateTransformContext
) -> Path:
    run_child(Report, {**values, "OUTPUT": str(path)}, new_context(transforms), feedback)
    return path


def write_sheet(
    package: Path, entries: Mapping[str, str], path: Path, transforms: QgsCoordinateTransformContext
) -> None:
    """Main thread only, as all layouts are."""
    values = {"INPUT": str(package), **entries, "OUTPUT": str(path)}
    run_child(PrintLayout, values, new_context(transforms), QgsProcessingFeedback())


def new_context(transforms: QgsCoordinateTransformContext) -> QgsProcessingContext:
    """A context without the project, which another thread must not touch."""
    context = QgsProcessingContext()
    context.setTransformContext(transforms)
    return context


def crs_text(crs: Crs) -> str:
    """A CRS in a form that can pass between threads; empty for none."""
    return (crs.authid() or f"WKT:{crs.toWkt(compat.FULL_WKT)}") if crs.isValid() else ""


def _values(path: Path, answers: Mapping[str, Any]) -> dict[str, Any]:
    one_file = path.is_file() and path.suffix.lower() in AGS_SUFFIXES
    return {"INPUT" if one_file else "FOLDER": str(path), **answers}
