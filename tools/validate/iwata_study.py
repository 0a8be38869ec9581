"""Runs the 96 cases of Iwata, Sasaki and Yoshinaka, and sets each of their five findings beside our result.

Give a path to have every case written to it as CSV.
"""

import itertools
import sys
import time

import numpy as np
import pandas as pd

from rockstrain.core.rockmass.fe_materials import Solid
from rockstrain.core.rockmass.joint_law import JointLaw, orthogonal_sets
from rockstrain.core.rockmass.plate_model import PlateModel, load_levels, load_plate
from rockstrain.core.rockmass.plate_moduli import plate_modulus

WIDTHS, SPACINGS, DIPS = (0.6, 1.2, 2.4, 6, 12, 30), (0.3, 0.6, 1.2, 2.4), (0, 15, 30, 45)
#: The paper's figures are at 1 and 2 MPa, and its loading ends at 3.
LEVELS = np.r_[load_levels(1, 14), 1.4, 2, 2.5, 3]


def dish(loading, step):
    """How much more the plate's centre settles than its edges, as a share of the centre's settlement."""
    under = loading.profiles[step, loading.grid.loaded]
    return 1 - (under[0] + under[-1]) / 2 / loading.settlements[step]


def case(sets, width):
    loading = load_plate(PlateModel(Solid(sets=sets)), width, LEVELS)
    row = {"width": width, "problem": loading.problem}
    for pressure, settlement in zip(loading.pressures, loading.settlements):
        if pressure in (1, 2, 3):
            row[f"mm_{pressure:g}"] = 1000 * settlement
            row[f"e_{pressure:g}"] = plate_modulus(width, 0.2, pressure / settlement)
    return row


def shape_and_edge():
    """Findings 4 and 5 are for the 0.6 m plate at dip 30°. The paper omits σref, so other values are tried too."""
    cases = {"elastic": ()}
    for dip, reference in ((30, 0.1), (30, 0.01), (30, 1), (0, 0.1)):
        cases[f"dip {dip}°, σref {reference} MPa"] = orthogonal_sets(dip, 1.2, JointLaw(reference=reference))
    for name, sets in cases.items():
        loading = load_plate(PlateModel(Solid(sets=sets)), 0.6, LEVELS)
        steps = [int(np.argmin(abs(LEVELS - pressure))) for pressure in (0.2, 1, 3)]
        dishes = [(dish(loading, step), 1e6 * loading.settlements[step], LEVELS[step]) for step in steps]
        text = ", ".join(f"{share * total:.1f} µm ({share:.1%}) at {level:.1f} MPa" for share, total, level in dishes)
        print(f"4. Centre below the edges, {name}: {text}")
    edges = {
        name: load_plate(PlateModel(Solid(sets=sets)), 0.6, load_levels(1)).edge_stress for name, sets in cases.items()
    }
    for name, edge in edges.items():
        print(f"5. Edge stress at 1 MPa, {name}: {edge:.2f} MPa, {edge / edges['elastic'] - 1:+.0%}")


def main():
    started = time.process_time()
    elastic = pd.DataFrame([case((), width) for width in WIDTHS])
    cases = pd.DataFrame(
        [
            {"dip": dip, "spacing": spacing, **case(orthogonal_sets(dip, spacing), width)}
            for dip, spacing, width in itertools.product(DIPS, SPACINGS, WIDTHS)
        ]
    )
    print(f"{(cases.problem == '').sum()} of {len(cases)} cases converged in {time.process_time() - started:.0f} s")
    table = cases.pivot(index=["dip", "spacing"], columns="width", values="e_2")
    print("Apparent E at 2 MPa, in MPa", table.round().to_string(), sep="\n")

    print(f"1. Elastic apparent E: {elastic.e_2.min():.1f} to {elastic.e_2.max():.1f} MPa")
    rises, gain = (np.diff(table, axis=1) > 0).all(axis=1), table[30] / table[0.6]
    print(f"2. E rises with B in {rises.sum()} of {len(rises)} series, {gain.min():.2f} to {gain.max():.2f} times")
    fits = [np.corrcoef(np.log(WIDTHS), row)[0, 1] ** 2 for row in table.to_numpy()]
    print(f"   R² of E against log B: {min(fits):.3f} to {max(fits):.3f}")
    by_spacing = cases.pivot(index=["dip", "width"], columns="spacing", values="e_2")
    lower = (np.diff(by_spacing, axis=1) > 0).all(axis=1)
    print(f"3. Closer joints lower E in {lower.sum()} of {len(lower)} series")

    shape_and_edge()
    if sys.argv[1:]:
        cases.to_csv(sys.argv[1], index=False)


if __name__ == "__main__":
    main()
