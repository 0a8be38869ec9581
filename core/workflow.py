"""The whole job in three calls, without QGIS: ``load``, ``interpret`` and ``screen_tunnel``. See docs/python.md.

The algorithms run the same steps, so a notebook and the desktop give one answer.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from .boreholes.holes import with_points
from .defaults import require_possible
from .errors import InputError
from .formats.ags_tests import AgsOptions
from .formats.curves import CurveOptions
from .formats.deliveries import Hints, read_ags_delivery, read_xml_delivery
from .formats.folder_curves import curve_files, with_curves
from .formats.folders import read_folder
from .formats.probes import MEASURES, Probe
from .formats.records import Reading
from .formats.reported import KGF_WHERE_DOUBTFUL, Meaning
from .geodesy import LocalPlane
from .geology.collars import CollarTerrain
from .i18n import tr
from .pressuremeter.batch import SiteResults, interpret_site, typed_as_reported
from .pressuremeter.settings import Settings
from .progress import Log, Progress, PythonLog, silent
from .site import LOGGED_LINES, Site, assemble_delivery, shift_in_degrees
from .tables.results import STATUS_LABELS, UNUSABLE
from .tables.schema import X, Y, Z
from .tables.tunnel import STATIONS
from .tunnel.alignment import Alignment, Profile
from .tunnel.investigation import Investigation
from .tunnel.route import Route
from .tunnel.screening import Options, screen_route

__all__ = ["Site", "interpret", "interpret_tables", "load", "screen_tunnel"]


def load(
    path: str | Path,
    *,
    encoding: str = "",
    unit_heading: str = "",
    pressure_unit: str = "",
    length_unit: str = "",
    probe_diameter: float = np.nan,
    yield_pressure: str = "auto",
    datum: str = "",
    probe_length: float = np.nan,
    probe_volume: float = np.nan,
    measure: str = "",
    pressure_column: str = "",
    expansion_column: str = "",
    hole_column: str = "",
    depth_column: str = "",
) -> Site:
    """Read a file of AGS or borehole XML, or a folder of them and their curves as one site.

    The keywords are the parameters of ``screen_site``.
    """
    if measure and measure not in MEASURES:
        text = tr("There is no setting {name}. Choose from: {names}.")
        raise InputError(text.format(name=measure, names=", ".join(MEASURES)))
    probe = Probe(probe_diameter, probe_length, probe_volume)
    ags = AgsOptions(pressure_unit.replace(KGF_WHERE_DOUBTFUL, ""), length_unit, probe)
    hints = Hints(encoding, unit_heading, False, ags, Meaning(pressure_unit or "auto", yield_pressure), datum)
    log = PythonLog()
    if Path(path).is_dir():
        columns: dict[str, Any] = {"pressure_column": pressure_column, "expansion_column": expansion_column}
        options = CurveOptions(measure, ags.pressure_unit, length_unit, probe=probe, **columns)
        reading = Reading(encoding, hole_column=hole_column, depth_column=depth_column)
        files = with_curves(read_folder(path, hints, log), path, curve_files(path, log), options, reading, log)
    else:
        files = (read_xml_delivery if Path(path).suffix.lower() == ".xml" else read_ags_delivery)(path, hints, log)
    return assemble_delivery(files, log, shift_in_degrees if files.in_degrees else np.add)


def interpret(site: Site, **settings: Any) -> pd.DataFrame:
    """The results table: a row for each test. The keywords are the fields of ``Settings``."""
    if "yield_method" in settings:
        settings["method"] = settings.pop("yield_method")
    _require_known(settings, [item.name for item in fields(Settings)])
    return interpret_tables(site.tests, site.readings, Settings(**settings)).results


def interpret_tables(
    tests: pd.DataFrame,
    readings: pd.DataFrame | None = None,
    settings: Settings | None = None,
    log: Log | None = None,
    progress: Progress = silent,
) -> SiteResults:
    """``interpret`` for tables from anywhere. It gives the loops and the trends beside the results."""
    log = log or PythonLog()
    if readings is not None and (unnamed := int(readings["test_id"].isna().sum())):
        log.warn(tr("{count} readings have no test_id and were left out.").format(count=unnamed))
    found = interpret_site(tests if "status" in tests else typed_as_reported(tests), readings, settings, progress)
    counts = found.results["status"].value_counts()
    log.info(", ".join(f"{tr(label)}: {counts.get(status, 0)}" for status, label in STATUS_LABELS.items()))
    for test in found.results[found.results["status"] == UNUSABLE].head(LOGGED_LINES).itertuples():
        log.warn(f"{test.test_id}: {test.message}")
    return found


def screen_tunnel(
    site: Site,
    results: pd.DataFrame,
    axis: ArrayLike,
    diameter: float,
    ground: ArrayLike | None = None,
    start_chainage: float = 0.0,
    axis_depth: float | None = None,
    **options: Any,
) -> pd.DataFrame:
    """The stations table, for an ``axis`` in rows of (x, y, level) under ``ground`` in rows of (chainage, level).

    x and y are the site's own coordinates. With an ``axis_depth`` the rows are (x, y), and without ``ground`` the
    collars give it. The keywords are the fields of ``Options``.
    """
    _require_known(options, [item.name for item in fields(Options)])
    given = {"start_chainage": start_chainage, "axis_depth": axis_depth}
    require_possible(diameter=np.nan if diameter is None else diameter, **given)
    line, log = _rows("axis", axis, "x, y, level" if axis_depth is None else "x, y"), PythonLog()
    results, boreholes, rock_tests = map(with_points, (results, site.boreholes, site.rock_tests))
    plane = LocalPlane(*np.median(line[:, :2], axis=0))
    if site.in_degrees:
        if (abs(line[:, :2]) > (360, 90)).any():
            raise InputError(tr("The site is in degrees, so give the axis as rows of (longitude, latitude, level)."))
        line[:, :2] = plane.to_metres(line[:, :2])
        for table in (results, boreholes, rock_tests):
            table[[X, Y]] = plane.to_metres(table[[X, Y]].to_numpy())
    route = Route((Alignment.from_lines("1", [line], start_chainage),), diameter)
    if ground is None:
        route = replace(route, terrain=(collars := CollarTerrain(boreholes)))
        log.warn(collars.describe())
    else:
        levels = _rows("ground", ground, "chainage, level")
        route = replace(route, ground={"1": Profile(*levels[levels[:, 0].argsort(kind="stable")].T)})
    for note in route.notes:
        log.warn(note)
    route = route if axis_depth is None else route.at_depth(axis_depth)
    holes = Investigation(boreholes, site.strata, rock_tests, site.core, site.water)
    stations = screen_route(route, results, Options(**options), log, given=holes).stations
    if site.in_degrees:
        stations[[X, Y]] = plane.to_degrees(stations[[X, Y]].to_numpy())
    return stations[[*STATIONS.names, X, Y, Z]]


def _require_known(given: Mapping[str, Any], names: Collection[str]) -> None:
    if unknown := [name for name in given if name not in names]:
        text = tr("There is no setting {name}. Choose from: {names}.")
        raise InputError(text.format(name=unknown[0], names=", ".join(names)))
    require_possible(**given)


def _rows(name: str, given: ArrayLike, columns: str) -> np.ndarray:
    try:
        rows = np.array(given, float)
    except (TypeError, ValueError):
        rows = np.empty(0)
    if rows.ndim != 2 or len(rows) < 2 or rows.shape[1] != len(columns.split(",")) or not np.isfinite(rows).all():
        raise InputError(
            tr("Give {name} as two or more rows of numbers: ({columns}).").format(name=name, columns=columns)
        )
    return rows
