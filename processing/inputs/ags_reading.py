"""The boreholes of an AGS file, and their CRS."""

from __future__ import annotations

import numpy as np
import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
    QgsUnitTypes,
)

from ...core.errors import InputError
from ...core.formats.ags import AgsFile
from ...core.formats.ags_positions import Maps
from ...core.formats.ags_site import read_site
from ...core.formats.deliveries import JAPAN
from ...core.formats.empty_rows import worth_telling
from ...core.formats.sheet import Rejection
from ...core.i18n import tr
from ...core.tables.schema import X, Y
from ..framework import compat
from ..framework.run import Run
from ..layers.metres import alive, reproject
from .linking import Holes

_FOOT = 0.3048


def ags_holes(run: Run, ags: AgsFile, unit_heading: str = "") -> tuple[Holes, list[Rejection]]:
    """An AGS file's boreholes, in the CRS of the parameter CRS or else the file's, and all its rows rejected so far."""
    if ags.note:
        run.info(ags.note)
    site = read_site(ags, unit_heading, chosen_crs(run).isGeographic(), qgis_maps(run))
    for warning in site.warnings:
        run.warn(warning)
    holes, crs = settle_holes(run, site.boreholes, site.crs, site.in_degrees)
    return Holes(holes, crs, site.strata), worth_telling([*ags.rejected, *site.rejected], run)


def qgis_maps(run: Run) -> Maps:
    def convert(points: np.ndarray, source: str, target: str) -> np.ndarray:
        if not (Crs(source).isValid() and Crs(target).isValid()):
            text = tr("QGIS does not know the CRS '{crs}'. Choose another.")
            raise InputError(text.format(crs=target if Crs(source).isValid() else source))
        frame = pd.DataFrame(points, columns=[X, Y])
        return reproject(frame, Crs(source), Crs(target), run.context.transformContext()).to_numpy(float)

    def in_feet(crs: str) -> bool:
        return abs(QgsUnitTypes.fromUnitToUnitFactor(Crs(crs).mapUnits(), compat.METRES) - _FOOT) < _FOOT / 1000

    chosen = alive(chosen_crs(run))
    name = chosen.authid() or f"WKT:{chosen.toWkt(compat.FULL_WKT)}"
    return Maps(name if chosen.isValid() else "", convert, in_feet)


def settle_holes(run: Run, boreholes: pd.DataFrame, stated: str, in_degrees: bool) -> tuple[pd.DataFrame, Crs]:
    """A file's boreholes and their CRS. Degrees on a known datum are moved to the chosen grid; see ``settle_crs``."""
    given = chosen_crs(run)
    if in_degrees and given.isValid() and Crs(stated).isValid() and (stated == JAPAN or not given.isGeographic()):
        return reproject(boreholes, Crs(stated), given, run.context.transformContext()), given
    return boreholes, settle_crs(run, boreholes, Crs(stated), in_degrees)


def chosen_crs(run: Run) -> Crs:
    """The parameter CRS; an invalid one where it is left out."""
    given = run.crs("CRS") if run.given("CRS") else Crs()
    if run.given("CRS") and isinstance(run.parameters["CRS"], str) and not given.isValid():
        raise InputError(tr("QGIS does not know the CRS '{crs}'. Choose another.").format(crs=run.parameters["CRS"]))
    return given


def settle_crs(run: Run, boreholes: pd.DataFrame, stated: Crs, in_degrees: bool) -> Crs:
    """The CRS of a file's boreholes: the chosen one, or else the one that it states."""
    given = chosen_crs(run)
    crs = given if given.isValid() else stated
    if in_degrees and given.isValid() and not given.isGeographic():
        if not stated.isValid():
            raise InputError(tr("The file gives latitudes and longitudes. Choose a geographic CRS for them."))
        crs = stated
    if crs.isGeographic() and ((boreholes[X].abs() > 360) | (boreholes[Y].abs() > 90)).any():
        raise InputError(
            tr("The coordinates are not degrees, as {crs} needs. Choose their grid.").format(crs=crs.authid())
        )
    if not crs.isValid():
        run.warn(tr("The file states no CRS and none was chosen, so the layers have no CRS. Set it before mapping."))
    elif stated.isValid() and given.isValid() and stated != given:
        text = tr("The file states {stated} and {given} was chosen. The coordinates are taken to be in {crs}.")
        run.warn(text.format(stated=stated.authid(), given=given.authid(), crs=crs.authid()))
    return crs
