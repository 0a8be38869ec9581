"""The boreholes of an AGS file, and their CRS."""

from __future__ import annotations

import pandas as pd
from qgis.core import (
    QgsCoordinateReferenceSystem as Crs,
)

from ...core.errors import InputError
from ...core.formats.ags import AgsFile
from ...core.formats.ags_site import read_site
from ...core.formats.sheet import Rejection
from ...core.i18n import tr
from ...core.tables.schema import X, Y
from ..framework.run import Run
from .linking import Holes


def ags_holes(run: Run, ags: AgsFile, unit_heading: str = "") -> tuple[Holes, list[Rejection]]:
    """An AGS file's boreholes, in the CRS of the parameter CRS or else the file's, and all its rows rejected so far."""
    if ags.note:
        run.info(ags.note)
    site = read_site(ags, unit_heading, prefer_degrees=chosen_crs(run).isGeographic())
    crs = settle_crs(run, site.boreholes, Crs(site.crs), site.in_degrees)
    return Holes(site.boreholes, crs, site.strata), [*ags.rejected, *site.rejected]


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
