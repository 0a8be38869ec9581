import math

import numpy as np
import pytest

from rockstrain.core.errors import InputError
from rockstrain.core.example.plates import PlateGround, generate_test
from rockstrain.core.rockmass.fe_materials import Solid
from rockstrain.core.rockmass.joint_law import JointLaw, orthogonal_sets
from rockstrain.core.rockmass.plate_fit import fit_joints, mass_modulus, stiffened
from rockstrain.core.rockmass.plate_model import PlateModel
from rockstrain.core.rockmass.plate_moduli import plate_modulus, reduce_plate


def test_formula_is_boussinesqs_rigid_punch():
    force, radius, modulus, poisson = 0.4, 0.15, 900, 0.25
    settlement = force * (1 - poisson**2) / (2 * radius * modulus)
    assert plate_modulus(2 * radius, poisson, force / (math.pi * radius**2) / settlement) == pytest.approx(modulus)


@pytest.mark.parametrize("seed", range(20))
def test_generated_tests_give_back_their_moduli(seed):
    rng = np.random.default_rng(seed)
    first = 10 ** rng.uniform(1.5, 4)
    secant = first * rng.uniform(1.1, 2)
    ground, diameter, top = (
        PlateGround(first, secant * rng.uniform(1, 1.4), secant),
        rng.uniform(0.3, 1),
        rng.uniform(0.5, 8),
    )
    pressure, gauges = generate_test(ground, diameter, top, rng)
    # A jack does not hold its pressure exactly.
    curve = reduce_plate(pressure + rng.normal(0, 0.001 * top, len(pressure)), gauges.mean(axis=1))
    found = [plate_modulus(diameter, 0.3, line.stiffness) for line in (curve.deformation, curve.tangent, curve.secant)]
    assert found == pytest.approx([ground.deformation, ground.tangent, ground.secant], rel=0.02)
    assert (curve.loadings, curve.reloaded) == (5, True)


def test_moduli_of_a_small_test_worked_by_hand():
    pressure = np.array([0, 1, 1, 2, 3, 0, 1.5, 3, 3, 0, 1.0])
    curve = reduce_plate(pressure, np.array([0, 2, 3, 5, 7, 4, 6, 6.8, 7, 5, 6]))
    slopes = [line.stiffness for line in (curve.deformation, curve.secant, curve.tangent, curve.unloading)]
    assert slopes == pytest.approx([0.5, 1, 1.5, 1.5])


def test_a_loggers_even_ramp_is_one_loading():
    pressure = np.r_[np.linspace(0, 2, 5000), np.linspace(2, 0, 5000)]
    curve = reduce_plate(pressure, pressure / 400)
    assert (curve.deformation.stiffness, curve.secant.stiffness, curve.loadings) == pytest.approx((400, 400, 1))


def test_small_loops_early_on_do_not_hide_the_last_loading():
    pressure = np.array([0, 0.5, 0.2, 1, 2, 1.9, 3, 4])
    curve = reduce_plate(pressure, pressure)
    assert curve.secant.pressure.tolist() == [0.2, 4] and math.isnan(curve.unloading.stiffness)


@pytest.mark.parametrize("pressure", [[1], [2, 2, 2], [3, 2, 1], [0, 0]])
def test_readings_without_a_loading_are_refused(pressure):
    with pytest.raises(InputError):
        reduce_plate(np.array(pressure, float), np.arange(len(pressure), dtype=float))


@pytest.mark.parametrize("dip, factor, low", [(0, 0.6, 0), (30, 7, 0.3)])
def test_fit_gives_back_the_joints_stiffness(dip, factor, low):
    model = PlateModel(Solid(sets=orthogonal_sets(dip, 0.1)), divisions=12)
    measured = mass_modulus(stiffened(model, factor), 0.6, low, 2)
    assert fit_joints(model, 0.6, measured, low, 2).factor == pytest.approx(factor, rel=0.01)


def test_mass_modulus_of_rock_without_joints_is_its_own():
    assert mass_modulus(PlateModel(Solid(7000), divisions=12), 15, 0.2, 2) == pytest.approx(7000, rel=0.002)


def test_joints_of_constant_stiffness_have_no_scale_effect():
    law = JointLaw(max_closure=math.inf, exponent=0, failure_ratio=0, cohesion=100)
    model = PlateModel(Solid(sets=orthogonal_sets(0, 0.1, law)[:1]), divisions=12)
    assert mass_modulus(model, 30, 0, 2) == pytest.approx(mass_modulus(model, 0.6, 0, 2), rel=0.01)
