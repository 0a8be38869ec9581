"""Checks the finite elements against closed forms, and against themselves on a finer mesh and in smaller steps."""

import math
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

from rockstrain.core.rockmass.fe_materials import Solid
from rockstrain.core.rockmass.joint_law import JointSet, orthogonal_sets
from rockstrain.core.rockmass.plate_model import STEPS, PlateModel, load_levels, load_plate

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))
import plate_references as known


def closed_forms():
    stress = np.array([2, 3, 0.7])
    *_, state = known.load_block(Solid(sets=(JointSet(25, 0.5, known.LINEAR),)), stress)
    print(f"patch test: stress within {np.abs(state.stresses[0] - [*stress, 0, 0]).max():.0e} MPa")
    misses = []
    for dip in range(0, 181, 5):
        *_, state = known.load_block(Solid(sets=(JointSet(dip, 0.5, known.LINEAR),)), [0, 1, 0])
        misses.append(abs(1 / known.block_strain(state)[1] / known.one_set_modulus(20_000, 0.2, dip, 0.5) - 1))
    print(f"one joint set at 0 to 180°: modulus within {max(misses):.0e}")
    strip = load_plate(PlateModel(Solid(), None), 1, [1])
    exact, under = known.strip_settlement(strip.grid.x, 20_000, 0.2, 5), strip.grid.loaded
    miss = strip.profiles[0, under] / exact[under] - 1
    print(f"elastic strip: {miss[len(miss) // 2]:+.2%} at the centre, at most {np.abs(miss).max():.2%} under the load")
    print(f"Prandtl's limit is {(2 + math.pi) * 0.3:.2f} MPa. {known.press_on_clay(3, 48).problem}")


def halving():
    """The narrowest plate on the closest joints is the hardest case, as its joints are the softest beside the rock."""
    print("Change of settlement with half the element size, and with half the load step")
    cases = [(0.6, 0.3, dip, 3) for dip in (0, 15, 30, 45)] + [(30, 1.2, 15, 3), (0.6, 1.2, 30, 0.3)]
    for width, spacing, dip, pressure in cases:
        model = PlateModel(Solid(sets=orthogonal_sets(dip, spacing)))
        plain = load_plate(model, width, load_levels(pressure)).settlement
        fine = load_plate(replace(model, divisions=96), width, load_levels(pressure)).settlement
        slow = load_plate(model, width, load_levels(pressure, 2 * STEPS)).settlement
        case = f"B {width} m, S {spacing} m, dip {dip}°, {pressure} MPa"
        print(f"{case}: {fine / plain - 1:+.2%}, {slow / plain - 1:+.2%}", flush=True)


if __name__ == "__main__":
    closed_forms()
    halving()
