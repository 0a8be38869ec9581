"""Tables of plate load tests and their readings."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..formats.records import Record, name_test, unique_names
from ..i18n import tr
from ..progress import Progress, silent
from ..tables import plates
from .plate_files import PlateReadings
from .plate_moduli import plate_modulus, reduce_plate

#: Gauges that differ by this share of the settlement, at the highest pressure, show a plate that was not level.
TILT = 0.5
#: No rock is this stiff, in MPa: the gauges did not follow the plate, or a unit is wrong.
STIFFEST = 200_000.0


def tabulate(
    tests: Sequence[tuple[Record, PlateReadings]], poisson: float, progress: Progress = silent
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The PLATE_TESTS, as yet without positions, and their PLATE_READINGS."""
    names = unique_names([_name(record) for record, _ in tests])
    rows, frames = [], []
    for count, (name, (record, test)) in enumerate(zip(names, tests)):
        progress(count / len(tests))
        try:
            found, notes = _moduli(test, poisson)
        except InputError as error:
            found, notes = {"status": plates.UNUSABLE}, [str(error)]
        rows.append(
            {
                "test_id": name,
                "hole_id": record.hole,
                "depth_m": record.depth,
                "diameter_m": test.diameter,
                "poisson": poisson,
                "p_max_mpa": test.pressure.max(),
                "settlement_mm": 1000 * test.settlement.max(),
                "rep_e_mpa": test.reported_modulus,
                "source": record.sheet.source,
                "message": " ".join(filter(None, [*notes, *test.notes, record.note])) or None,
                **found,
            }
        )
        columns = {"pressure_mpa": test.pressure, "settlement_mm": 1000 * test.settlement}
        order = np.arange(1, len(test.pressure) + 1)
        frames.append(pd.DataFrame({"test_id": name, "seq": order, **columns, "spread_mm": 1000 * test.spread}))
    readings = pd.concat(frames, ignore_index=True) if frames else pd.DataFrame()
    return plates.PLATE_TESTS.frame(rows), plates.PLATE_READINGS.complete(readings)


def _name(record: Record) -> str:
    place = name_test(record.hole, record.depth)
    return f"{place} {record.label}" if record.label else place


def _moduli(test: PlateReadings, poisson: float) -> tuple[dict[str, Any], list[str]]:
    curve = reduce_plate(test.pressure, test.settlement)
    lines = {
        "e_deform_mpa": curve.deformation,
        "e_tangent_mpa": curve.tangent,
        "e_secant_mpa": curve.secant,
        "e_unload_mpa": curve.unloading,
    }
    moduli = {name: plate_modulus(test.diameter, poisson, line.stiffness) for name, line in lines.items()}
    if math.isnan(moduli["e_deform_mpa"]):
        raise InputError(tr("The settlement does not grow with the load. Check the gauges' readings."))
    if moduli["e_deform_mpa"] > STIFFEST:
        text = tr("The readings give {modulus:.0f} MPa, stiffer than any rock. Check the units and the gauges.")
        raise InputError(text.format(modulus=moduli["e_deform_mpa"]))
    notes, flags = [], []
    for name, line in lines.items():
        if len(line.pressure) and not moduli[name] <= STIFFEST:
            moduli[name] = math.nan
            text = tr("{field} is empty, as the gauges did not follow the load there.")
            notes.append(text.format(field=name))
    if not len(curve.tangent.pressure):
        notes.append(tr("The last loading has a single step, so it has no tangent modulus."))
    if not curve.reloaded:
        flags.append(plates.NO_RELOADING)
        notes.append(tr("The plate was not reloaded to its highest pressure, so Et and Es are of the first loading."))
    top = test.pressure.argmax()
    if test.spread[top] > TILT * test.settlement[top]:
        flags.append(plates.TILTED)
        notes.append(
            tr("The gauges differ by {spread:.2f} mm, so the plate tilted.").format(spread=1000 * test.spread[top])
        )
    found = {"p_from_mpa": curve.deformation.pressure[0], "loadings": curve.loadings, "flags": ",".join(flags) or None}
    return {**moduli, **found, "status": plates.REDUCED}, notes
