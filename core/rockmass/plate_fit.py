"""Joint stiffness from a plate test, and from it the modulus at the width of a structure. MPa and metres.

A test's plate is round and the model's is a strip, so their settlements cannot be compared. What is matched is how
much softer than the intact rock each finds the ground, both under a rigid plate as the test's formula assumes.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

import numpy as np
import pandas as pd

from ..errors import InputError
from ..i18n import tr
from ..progress import Progress, portion, silent
from ..tables import plates
from .fe_materials import Solid
from .joint_law import GN_M3, JointLaw
from .plate_model import Plate, PlateModel, load_levels, load_plate
from .plate_moduli import Slope
from .scale_effect import JOINTS_UNDER_PLATE, few_joints

#: A plate this many times stiffer than the intact rock is rigid to within 0.1 %.
RIGID = 1e4
#: Below this share of the intact modulus the ground is soil, fill or another rock, not blocks of this one.
SOFTEST_MASS = 0.01
#: The fit ends when the model's modulus is this close to the measured one.
FIT_TOLERANCE = 0.002
MAX_TRIALS = 12
#: Each fit takes a second or more, and a large site has some tens of plate tests.
MAX_TESTS = 2_000


class NoFit(InputError):
    """Why a test gives no modulus for the structure, with the status to record."""

    def __init__(self, status: str, reason: str) -> None:
        super().__init__(reason)
        self.status = status


@dataclass(frozen=True)
class Fit:
    """The model with its joints made ``factor`` times as stiff, and the modulus that it gives for the test."""

    model: PlateModel
    factor: float
    modulus: float


def stiffened(model: PlateModel, factor: float) -> PlateModel:
    sets = tuple(replace(joints, law=joints.law.stiffened(factor)) for joints in model.rock.sets)
    return replace(model, rock=replace(model.rock, sets=sets))


def mass_modulus(model: PlateModel, width: float, low: float, high: float, progress: Progress = silent) -> float:
    """The modulus of uniform ground that settles as the jointed rock does between two pressures on a rigid strip."""
    rigid = replace(model, plate=Plate(RIGID * model.rock.modulus))
    stages = np.linspace(low, high, 5)
    loaded = stages[stages > 0]
    loading = load_plate(rigid, width, np.r_[load_levels(loaded[0], 10), loaded[1:]], progress)
    if loading.problem:
        raise NoFit(plates.NOT_CONVERGED, f"{width:g} m: {loading.problem}")
    settlements = np.interp(stages, np.r_[0, loading.pressures], np.r_[0, loading.settlements])
    return model.rock.modulus * Slope(stages, settlements).stiffness * width * _intact(rigid.without_joints())


@lru_cache(maxsize=16)
def _intact(model: PlateModel) -> float:
    """Settlement of rock without joints for each MPa and each metre of width."""
    return load_plate(model, 1, [1]).settlement


def fit_joints(
    model: PlateModel, diameter: float, modulus: float, low: float, high: float, progress: Progress = silent
) -> Fit:
    """Scale the joints' stiffness until the model gives the ``modulus`` measured from ``low`` to ``high`` MPa."""
    intact = model.rock.modulus
    _check_range(modulus, intact)

    def softness(value: float) -> float:
        """The joints' part of the compliance, whose logarithm falls almost in step with that of their stiffness."""
        return math.log(max(intact / value - 1, 1e-9))

    # A first guess from the joints and the rock as springs in series.
    series = sum(intact / (joints.law.kni * joints.spacing) for joints in model.rock.sets)
    position, slope, last = math.log(2 * series) - softness(modulus), -1.0, None
    for trial in range(MAX_TRIALS):
        tried = stiffened(model, math.exp(position))
        found = mass_modulus(tried, diameter, low, high, portion(progress, 1 - 0.7**trial, 1 - 0.7 ** (trial + 1)))
        if abs(found / modulus - 1) < FIT_TOLERANCE:
            return Fit(tried, math.exp(position), found)
        miss = softness(found) - softness(modulus)
        if last is not None:
            slope = float(np.clip((miss - last[1]) / (position - last[0]), -2, -0.25))
        last = position, miss
        position -= float(np.clip(miss / slope, -2, 2))
    text = tr(
        "No joint stiffness gives the measured {measured:.0f} MPa; the last try gave {found:.0f} MPa. "
        "Check the modulus of the intact rock and the joints' strength."
    )
    raise NoFit(plates.NOT_MATCHED, text.format(measured=modulus, found=found))


def _check_range(modulus: float, intact: float) -> None:
    if modulus >= intact:
        text = tr(
            "The test ({measured:.0f} MPa at the rock's ν) is as stiff as the intact rock ({intact:.0f} MPa) or more, "
            "and joints can only soften it. Check the intact modulus; if it is right, the plate felt no joints."
        )
        raise NoFit(plates.NOT_MATCHED, text.format(measured=modulus, intact=intact))
    if modulus < SOFTEST_MASS * intact:
        text = tr(
            "The test ({measured:.0f} MPa at the rock's ν) has under {share:.0%} of the intact rock's stiffness "
            "({intact:.0f} MPa). The model is for jointed rock, not soil or fill. If this is a softer rock, give its "
            "intact modulus."
        )
        raise NoFit(plates.NOT_APPLICABLE, text.format(measured=modulus, intact=intact, share=SOFTEST_MASS))


def structure_moduli(tests: pd.DataFrame, model: PlateModel, progress: Progress = silent) -> pd.DataFrame:
    """Fit each row of a STRUCTURE_MODULI frame, and fill in its results or the reason that it has none.

    Each row brings its own ``width_m``, ``spacing_m``, ``e_rock_mpa`` and, if it is not the test's, ``pressure_mpa``.
    ``model`` gives the dips, the form of the joints' laws and the mesh.
    """
    if len(tests) > MAX_TESTS:
        raise InputError(tr("There are over {limit:,} plate tests. Select fewer.").format(limit=MAX_TESTS))
    results = ("e_structure_mpa", "scale_factor", "kni_gn_m3", "ksi_gn_m3", "vm_mm", "flags", "message")
    rows = []
    for count, test in enumerate(tests.to_dict("records")):
        own = portion(progress, count / len(tests), (count + 1) / len(tests))
        own(0)
        try:
            found = _fit_row(test, model, own)
        except InputError as error:
            found = {"status": error.status if isinstance(error, NoFit) else plates.UNUSABLE, "message": str(error)}
        rows.append({**test, **dict.fromkeys(results), "dip_deg": model.rock.sets[0].dip_deg, **found})
    return plates.STRUCTURE_MODULI.frame(rows)


def _fit_row(test: Mapping[str, Any], template: PlateModel, progress: Progress) -> dict[str, Any]:
    needed = ("e_deform_mpa", "diameter_m", "p_max_mpa", "width_m", "spacing_m", "e_rock_mpa")
    missing = [name for name in needed if not test[name] > 0]
    if missing:
        raise InputError(tr("The test has no value above zero for {fields}.").format(fields=", ".join(missing)))
    measured, diameter, high, width, spacing, intact = (test[name] for name in needed)
    low = test["p_from_mpa"] if 0 < test["p_from_mpa"] < high else 0.0
    pressure = test["pressure_mpa"] if test["pressure_mpa"] > 0 else high
    sets = tuple(replace(joints, spacing=spacing) for joints in template.rock.sets)
    model = replace(template, rock=Solid(intact, template.rock.poisson, sets))
    # The plate formula measures E/(1 − ν²), so a modulus worked out with another ν is put on the rock's.
    poisson = test["poisson"] if 0 <= test["poisson"] <= 0.5 else model.rock.poisson
    comparable = measured * (1 - model.rock.poisson**2) / (1 - poisson**2)
    _check_range(comparable, intact)
    narrowest = min(diameter, width)
    if narrowest < spacing:
        text = tr(
            "A width of {width:g} m is less than the joint spacing of {spacing:g} m, so the load may rest on one "
            "block and says little of the joints. Check the spacing, or use a larger plate."
        )
        raise NoFit(plates.NOT_APPLICABLE, text.format(width=narrowest, spacing=spacing))

    fit = fit_joints(model, diameter, comparable, low, high, portion(progress, 0, 0.75))
    wide = mass_modulus(fit.model, width, low * pressure / high, pressure, portion(progress, 0.75, 1))
    notes = {}
    if few_joints(narrowest, spacing):
        text = tr(
            "A width of {width:g} m spans fewer than {count} joint spacings, so take the result as a rough guide."
        )
        notes[plates.FEW_JOINTS] = text.format(width=narrowest, count=JOINTS_UNDER_PLATE)
    if pressure > high:
        text = tr("The test stopped at {pressure:.3g} MPa, so the stiffening beyond that is the model's alone.")
        notes[plates.BEYOND_TEST] = text.format(pressure=high)
    law: JointLaw = fit.model.rock.sets[0].law
    return {
        "e_structure_mpa": measured * wide / fit.modulus,
        "scale_factor": wide / fit.modulus,
        "pressure_mpa": pressure,
        "kni_gn_m3": law.kni / GN_M3,
        "ksi_gn_m3": law.ksi / GN_M3,
        "vm_mm": 1000 * law.max_closure,
        "status": plates.MATCHED,
        "flags": ",".join(notes) or None,
        "message": " ".join(notes.values()) or None,
    }
