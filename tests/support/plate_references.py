"""Solutions that the finite elements are checked against, and the block of rock that some of them need."""

import math

import numpy as np

from rockstrain.core.rockmass.fe_materials import Solid
from rockstrain.core.rockmass.fe_mesh import rectangles, tributary
from rockstrain.core.rockmass.fe_solver import Part, Structure
from rockstrain.core.rockmass.joint_law import JointLaw, JointSet
from rockstrain.core.rockmass.plate_model import PlateModel, load_levels, load_plate

UNEVEN_X, UNEVEN_Y = np.array([0, 0.13, 0.5, 0.57, 1]), np.array([0, 0.31, 0.4, 0.88, 1])
#: Joints of constant stiffness that never slip.
LINEAR = JointLaw(kni=5000, ksi=700, max_closure=math.inf, cohesion=1e6, exponent=0, failure_ratio=0)


def load_block(rock, stress, levels=(1,), before=None):
    """The states of a unit block on an uneven mesh whose faces carry ``level`` times (σx, σy, τxy).

    ``before`` is a stress that is put on first and stays. The first state is that before the levels.
    """
    nodes = np.arange(25).reshape(5, 5)
    block = Structure([Part(rectangles(UNEVEN_X, UNEVEN_Y, nodes), rock)], 50, [0, 1, 2 * nodes[0, -1]])

    def forces(across, down, shear):
        force = np.zeros((5, 5, 2))
        force[[0, -1]] += np.multiply.outer([1, -1], np.outer(tributary(UNEVEN_Y), [across, shear]))
        force[:, [0, -1]] += np.multiply.outer([1, -1], np.outer(tributary(UNEVEN_X), [shear, down])).swapaxes(0, 1)
        return force.ravel()

    state, standing = block.at_rest(), np.zeros(50)
    if before is not None:
        *_, state = block.load(state, standing, forces(*before), [1])
        standing = forces(*before)
    return [state, *block.load(state, standing, forces(*stress), levels)]


def block_strain(state):
    """The mean (εx, εy, γxy) of the unit block, from the movement of its corners. Compression is positive."""
    moved = state.displacement.reshape(5, 5, 2)
    along_x, along_y = moved[-1, 0] - moved[0, 0], moved[0, -1] - moved[0, 0]
    return -np.array([along_x[0], along_y[1], along_x[1] + along_y[0]])


def one_set_modulus(modulus, poisson, dip_deg, spacing, law=LINEAR):
    """Plane-strain modulus of a column with one joint set: the rock, closure and sliding as springs in series."""
    cosine, sine = math.cos(math.radians(dip_deg)), math.sin(math.radians(dip_deg))
    return 1 / ((1 - poisson**2) / modulus + cosine**2 / spacing * (cosine**2 / law.kni + sine**2 / law.ksi))


def strip_settlement(x, modulus, poisson, extent):
    """Settlement under a unit pressure on a strip of unit width, as a Fourier series.

    The layer is ``extent`` deep on a rough base. Rollers ``extent`` beside the strip make the load periodic.
    """
    half = 0.5 + extent
    waves = np.pi * np.arange(1, 20001) / half
    depth, kappa = np.minimum(waves * extent, 50), 3 - 4 * poisson
    layer = (kappa * np.sinh(2 * depth) / 2 - depth) / (kappa * np.cosh(depth) ** 2 + depth**2 + (1 - 2 * poisson) ** 2)
    amplitudes = 2 * np.sin(waves / 2) / (waves * half) * 2 * (1 - poisson**2) / (modulus * waves) * layer
    confined = extent * (1 + poisson) * (1 - 2 * poisson) / (modulus * (1 - poisson)) / (2 * half)
    return confined + np.cos(np.outer(x, waves)) @ amplitudes


def press_on_clay(pressure, divisions, cohesion=0.3):
    """A strip on frictionless joints in nine directions, which is nearly Tresca's material: it fails at (2 + π) c."""
    law = JointLaw(cohesion=cohesion, friction_deg=0, exponent=0, failure_ratio=0)
    rock = Solid(sets=tuple(JointSet(dip, 2, law) for dip in range(0, 90, 10)))
    return load_plate(PlateModel(rock, None, divisions=divisions), 2, load_levels(pressure))
