"""From a laboratory's tables, of curves or of peaks, to rows of triaxial tests and their readings."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import PurePath
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..formats.empty_rows import empty_rows_note, is_nothing, template_rows
from ..formats.placing import join_notes
from ..formats.records import Record, name_test, unique_names
from ..formats.sheet import Rejection, Sheet
from ..formats.units import quantity_of
from ..i18n import tr
from ..sentinels import without_sentinels
from ..tables.triaxial import TRIAXIAL, TRIAXIAL_READINGS
from . import triaxial_names as names
from .envelopes import unequal_stresses
from .triaxial import CELL_TOLERANCE, MIN_READINGS, Curve, Settings, reduce_curve
from .triaxial_curves import (
    Assumed,
    confinement,
    has_strain,
    joint_angles,
    lookup,
    measure,
    read_curve,
    split_specimens,
)

#: Strengths at one σ3 never scatter down to this share of the highest; the readings of a curve do.
LOWEST_PEAK = 0.2
#: No specimen of a series is this many times stronger or stiffer than all the others.
_CODE_RATIO = 10.0


@dataclass
class Specimens:
    """What one record holds: ``TRIAXIAL`` rows with their reduced curves, and the rows that were not used."""

    tests: list[tuple[dict[str, Any], Curve | None]] = field(default_factory=list)
    rejected: list[Rejection] = field(default_factory=list)


def read_specimens(record: Record, assumed: Assumed, settings: Settings | None = None) -> Specimens:
    """Reduce the curves of a record, or take each of its rows as the peak of one test."""
    sheet, found = record.sheet, Specimens()
    peaks = bool(not has_strain(sheet) or sheet.find(names.PEAK) or sheet.find(names.UNCONFINED))
    empty = _template(sheet, peaks)
    sheet = sheet.take(np.flatnonzero(~empty).tolist()) if empty.any() else sheet
    (_add_peaks if peaks else partial(_add_curves, settings=settings))(sheet, assumed, found)
    if empty.any() and found.tests:
        first = found.tests[0][0]
        first["message"] = join_notes(first.get("message"), empty_rows_note(int(empty.sum())))
    return found


def _template(sheet: Sheet, peaks: bool) -> np.ndarray:
    """The rows with neither a load nor a strain. A template may have σ3 filled in beforehand."""
    loads = (names.PEAK, names.UNCONFINED, names.DEVIATOR, names.SIGMA1, names.LOAD)
    read = [column for spellings in (*loads, names.AXIAL_STRAIN, names.SHORTENING) if (column := sheet.find(spellings))]
    if not read:
        return np.zeros(len(sheet), bool)
    empty = template_rows(read)
    if peaks and (cell := sheet.find(names.SIGMA3)) is not None:
        # A confining stress without a result is a test that is missing.
        every = zip(cell.cells, *(column.cells for column in read))
        empty = np.array([all(map(is_nothing, cells)) for cells in every])
    return empty & ~empty.all()


def _add_curves(sheet: Sheet, assumed: Assumed, found: Specimens, settings: Settings | None) -> None:
    parts = split_specimens(sheet, assumed)
    for part in parts:
        try:
            _add_curve(part, assumed, settings, found)
        except InputError as error:
            if len(parts) == 1:
                raise
            found.rejected.append(Rejection(part.source, part.lines[0], str(error)))


def specimen_frames(records: Iterable[tuple[Record, Specimens]]) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The ``TRIAXIAL`` and ``TRIAXIAL_READINGS`` frames, with a name of its own for each test."""
    rows, curves, wanted = [], [], []
    for record, specimens in records:
        place = name_test(record.hole, record.depth) if record.hole else ""
        for row, curve in specimens.tests:
            file = PurePath(record.sheet.file).stem + ("" if curve else f":{row['line']}")
            wanted.append(" ".join(filter(None, (place, record.label))) or file)
            own = {"hole_id": record.hole or None, "depth_m": record.depth, "source": record.sheet.source}
            rows.append({**row, **own, "message": join_notes(row.get("message"), record.note)})
            curves.append(curve)
    ids = unique_names(wanted)
    tests = TRIAXIAL.frame({**row, "test_id": name} for row, name in zip(rows, ids))[list(TRIAXIAL.names)]
    readings = [_readings(name, curve) for name, curve in zip(ids, curves) if curve]
    return tests, pd.concat(readings, ignore_index=True) if readings else TRIAXIAL_READINGS.frame()


def _readings(name: str, curve: Curve) -> pd.DataFrame:
    columns = {
        "test_id": name,
        "seq": np.arange(1, len(curve.q) + 1),
        "axial_pct": 100 * curve.axial,
        "volume_pct": math.nan if curve.volume is None else 100 * curve.volume,
        "q_mpa": curve.q,
        "p_mpa": curve.sigma3 + curve.q / 3,
    }
    return pd.DataFrame(columns)


def _units(sheet: Sheet) -> list[str | None]:
    column = lookup(sheet, names.UNIT)
    # "Unit" may just as well head the unit of the stresses.
    cells = [""] * len(sheet) if column is None else column.cells
    units = {cell: cell if cell and quantity_of(cell) != "pressure" else None for cell in set(cells)}
    return [units[cell] for cell in cells]


def _bad_angle() -> str:
    return tr("The joint angle must lie between 0 and 90°. Leave it empty for intact rock.")


def _add_curve(sheet: Sheet, assumed: Assumed, settings: Settings | None, found: Specimens) -> None:
    angle = joint_angles(sheet)[0]
    if math.isinf(angle):
        raise InputError(_bad_angle())
    remarks: dict[str, str] = {}
    curve = read_curve(sheet, assumed, remarks)
    result = reduce_curve(curve, settings)
    remarks.update(result.remarks)
    sigma2 = measure(sheet, names.SIGMA2, "MPa", assumed.stress_unit)
    if sigma2 is not None:
        peak = int(np.nanargmax(curve.q))
        if reason := unequal_stresses(result.sigma3 + result.q_max, sigma2[peak], curve.sigma3[peak]):
            raise InputError(reason)
    drained = "undrained" not in remarks
    row = {
        "unit": _units(sheet)[0],
        "joint_deg": angle,
        "sigma3_mpa": result.sigma3,
        "q_peak_mpa": result.q_peak,
        "q_res_mpa": result.q_res if drained else math.nan,
        "q_max_mpa": result.q_max,
        "ea_peak_pct": 100 * result.axial_peak,
        "v_peak_pct": 100 * result.volume_peak,
        "v_res_pct": 100 * result.volume_res if drained else math.nan,
        "e_mpa": result.moduli.e,
        "g_mpa": result.moduli.g,
        "k_mpa": result.moduli.k,
        "poisson": result.moduli.poisson,
        "eps0_pct": 100 * result.critical_strain,
        "slip_deg": result.curve.slip_deg if curve.nominal else math.nan,
        "area": "corrected" if curve.nominal else "as_given",
        "flags": ", ".join(remarks) or None,
        "message": join_notes(*remarks.values()),
    }
    found.tests.append((row, result.curve))
    reason = tr("The reading has no number for the strain or for a stress, and is left out.")
    unread = np.flatnonzero(np.isnan(curve.axial + curve.q + curve.sigma3))
    found.rejected += [Rejection(sheet.source, sheet.lines[index], reason) for index in unread]


def _uncoded(values: np.ndarray) -> np.ndarray:
    """Without codes for a missing value. Specimens differ widely, so 99.9 is one only far outside all the others."""
    others = without_sentinels(values)
    far = (values < 0) | (values > _CODE_RATIO * np.nanmax(others, initial=0))
    return np.where(far, others, values)


def _peak_stresses(sheet: Sheet, assumed: Assumed) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """σ3 as written, the pore pressure, and q of each row."""

    def stresses(spellings: tuple[str, ...]) -> np.ndarray:
        column = sheet.find(spellings)
        return np.full(len(sheet), np.nan) if column is None else _uncoded(column.values("MPa", assumed.stress_unit))

    cell, unconfined = confinement(sheet, assumed), sheet.find(names.UNCONFINED)
    named = next((spellings for spellings in (names.PEAK, names.DEVIATOR, names.SIGMA1) if sheet.find(spellings)), ())
    if unconfined is None and not (cell and named):
        text = tr(
            "This is not a table of triaxial tests. A curve needs columns such as 'Axial strain (%)' and 'Deviator "
            "stress (MPa)', and a table of peaks 'Sigma3 (MPa)' and 'Sigma1 (MPa)' or 'Peak strength (MPa)'."
        )
        raise InputError(text)
    sigma3, pore = cell or (stresses(()), np.zeros(len(sheet)))
    q = stresses(named) - (sigma3 if named == names.SIGMA1 else 0)
    if named != names.PEAK and _is_a_curve(sigma3, q):
        raise InputError(tr("These look like the readings of a curve, but no column is headed 'Axial strain (%)'."))
    alone = np.isnan(q) & ~(sigma3 > 0) & np.isfinite(stresses(names.UNCONFINED))
    return np.where(alone, 0, sigma3), pore, np.where(alone, stresses(names.UNCONFINED), q)


def _is_a_curve(sigma3: np.ndarray, q: np.ndarray) -> bool:
    known = np.isfinite(sigma3 + q)
    if not known.any():
        return False
    sigma3, q = sigma3[known], q[known]
    held = q[np.abs(sigma3 - sigma3[np.argmax(q)]) <= CELL_TOLERANCE * np.abs(sigma3).max()]
    return len(held) >= 2 * MIN_READINGS and held.min() < LOWEST_PEAK * held.max()


def _add_peaks(sheet: Sheet, assumed: Assumed, found: Specimens) -> None:
    sigma3, pore, q = _peak_stresses(sheet, assumed)
    optional = {
        "sigma2_mpa": (names.SIGMA2, "MPa", assumed.stress_unit),
        "q_res_mpa": (names.RESIDUAL, "MPa", assumed.stress_unit),
        "v_peak_pct": (names.VOLUME_AT_PEAK, "%", assumed.strain_unit),
        "v_res_pct": (names.VOLUME_AT_RESIDUAL, "%", assumed.strain_unit),
    }
    given = {name: _uncoded(values) for name, way in optional.items() if (values := measure(sheet, *way)) is not None}
    modulus = sheet.find(names.MODULUS)
    if modulus is not None and quantity_of(modulus.unit) == "pressure":  # A bare "e" is the void ratio.
        given["e_mpa"] = _uncoded(modulus.values("MPa"))
    for index, (angle, unit, line) in enumerate(zip(joint_angles(sheet), _units(sheet), sheet.lines)):
        row: dict[str, Any] = {name: values[index] for name, values in given.items()}
        effective, peak = sigma3[index] - pore[index], q[index]
        reason = unequal_stresses(sigma3[index] + peak, row.pop("sigma2_mpa", math.nan), sigma3[index])
        if not (effective >= 0 and peak > 0):
            reason = tr("The row needs a σ3 of zero or more, and a σ1 above it.")
        if reason or math.isinf(angle):
            found.rejected.append(Rejection(sheet.source, line, reason or _bad_angle()))
            continue
        if effective == 0 and row.get("e_mpa", 0) > 0:
            row["eps0_pct"] = 100 * peak / row["e_mpa"]
        row.update(unit=unit, joint_deg=angle, sigma3_mpa=effective, q_peak_mpa=peak, q_max_mpa=peak, line=line)
        found.tests.append(({**row, "area": "as_given", "flags": "reported"}, None))
