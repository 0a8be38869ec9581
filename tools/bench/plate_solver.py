"""One of Iwata's cases (B/48, to 3 MPa), by our solver and by a plain one that calls spsolve at his 150 steps."""

import sys
import time

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import spsolve

from rockstrain.core.rockmass.fe_materials import Solid
from rockstrain.core.rockmass.fe_solver import BandedEquations
from rockstrain.core.rockmass.joint_law import orthogonal_sets
from rockstrain.core.rockmass.plate_model import PlateModel, load_levels, load_plate
from rockstrain.core.rockmass.scale_effect import run_widths

IWATA_STEPS = 150
TARGET, TOLERANCE = 3, 0.01


class Plain(BandedEquations):
    """Assembles a sparse matrix and hands it to spsolve, every time."""

    calls = 0

    def solve(self, entries, force):
        Plain.calls += 1
        places = (self.rows[self.kept], self.columns[self.kept])
        return spsolve(coo_matrix((entries[self.kept], places), shape=(self.count, self.count)).tocsc(), force)


def timed(work, *arguments, **named):
    started = time.process_time()
    return work(*arguments, **named), time.process_time() - started


def main():
    model = PlateModel(Solid(sets=orthogonal_sets(30, 1.2)))
    ours, quick = timed(load_plate, model, 0.6, load_levels(3))
    plain, slow = timed(load_plate, model, 0.6, np.linspace(0, 3, IWATA_STEPS + 1)[1:], equations=Plain)
    # The baseline iterates within a step too. Charging it for one solution a step is the harder comparison.
    least = slow * IWATA_STEPS / Plain.calls
    print(
        f"ours {quick:.2f} s, plain {slow:.2f} s in {Plain.calls} solutions: {slow / quick:.1f} times, "
        f"or {least / quick:.1f} times at one solution a step. Settlement {1000 * ours.settlement:.4f} against "
        f"{1000 * plain.settlement:.4f} mm, {ours.settlement / plain.settlement - 1:+.2%}"
    )
    _, seconds = timed(run_widths, PlateModel(Solid(sets=orthogonal_sets(0, 1.2))), [0.6, 6, 30], 2)
    print(f"three widths with their elastic runs: {seconds:.1f} s")
    return int(least / quick < TARGET or abs(ours.settlement / plain.settlement - 1) > TOLERANCE)


if __name__ == "__main__":
    sys.exit(main())
