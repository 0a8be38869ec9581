import math

import numpy as np
import pytest
from curve_studies import integrated_ground
from scipy.optimize import minimize_scalar

from rockstrain.core.example.curves import Procedure, frictional_ground, generate_record
from rockstrain.core.pressuremeter import models
from rockstrain.core.pressuremeter.interpret import interpret_record
from rockstrain.core.pressuremeter.record import Record
from rockstrain.core.pressuremeter.settings import Picks, Settings


@pytest.mark.parametrize(
    ("g", "sigma_h", "c", "phi", "psi", "poisson", "pf", "strains"),
    [
        (414, 1.92, 0.44, 32.61, 0, 0.3, 3.32536, (0.0026985, 0.0082442, 0.0260126)),
        (414, 1.92, 0.44, 32.61, 10, 0.3, 3.32536, (0.0026673, 0.0075213, 0.0211509)),
        (150, 0.5, 1.2, 25, 5, 0.35, 1.79888, (0.0178643, 0.0441873, 0.1189916)),
    ],
)
def test_frictional_model_check_values(g, sigma_h, c, phi, psi, poisson, pf, strains):
    pressure = np.array([4.0, 6, 9])
    assert models.yield_pressure(c, phi, sigma_h) == pytest.approx(pf, abs=1e-5)
    for ground in (
        frictional_ground(c, phi, sigma_h, psi, poisson),
        integrated_ground(c, phi, sigma_h, psi, poisson)[0],
    ):
        assert (ground(pressure) - sigma_h) / (2 * g) == pytest.approx(strains, abs=2e-7)


@pytest.mark.parametrize("phi", [0, 1e-7, 0.01])
def test_frictional_model_has_its_limit_at_zero_friction(phi):
    pressure = np.linspace(0, 5, 9)
    assert frictional_ground(1, phi, 0.5)(pressure) == pytest.approx(integrated_ground(1, phi, 0.5, 0)[0](pressure))


def test_the_two_yield_models_agree_for_incompressible_ground():
    pressure = np.linspace(0, 6, 20)
    curves = [models.constant_strength(pressure, 3, 0.8, 0.5, method) for method in ("takeuchi", "continuous")]
    assert curves[0] == pytest.approx(curves[1])
    assert curves[0][-1] == pytest.approx(3 + 2.2 * (math.exp(3 / 2.2) - 1))


def test_takeuchis_curve_for_compressible_ground_worked_by_hand():
    # ν = 0.3, σh = 1 and Py = 3 give Y = 2 and A = 3 − 1.4 = 1.6. At P = 5 the curve is 3 + 1.6 (e − 1).
    assert models.constant_strength(5.0, 3, 1, 0.3, "takeuchi") == pytest.approx(5.749251, abs=1e-6)
    assert models.constant_strength(5.0, 3, 1, 0.3, "continuous") == pytest.approx(6.436564, abs=1e-6)


def test_takeuchis_cohesion_is_nearly_flat():
    assert models.cohesion_at(14, np.array([0, 17.3, 30, 50]), 4.2) == pytest.approx(
        [9.80, 8.96, 8.89, 10.24], abs=0.006
    )


@pytest.mark.parametrize("phi", [15, 25, 38])
def test_constant_strength_reads_high_on_frictional_ground(phi):
    pf, ground = models.yield_pressure(1.5, phi, 0.5), frictional_ground(1.5, phi, 0.5)
    pressure = np.linspace(0.1 * pf, 2.5 * pf, 300)

    def misfit(py):
        model = np.where(pressure < py, pressure, py + (py - 0.5) * (np.exp((pressure - py) / (py - 0.5)) - 1))
        return np.sum((model - ground(pressure)) ** 2)

    expected = minimize_scalar(misfit, bounds=(pf, 2 * pf), method="bounded").x
    record = generate_record(400, ground, Procedure(2.5 * pf, 0.1 * pf), np.random.default_rng(0))
    assert interpret_record(record, 0.5).by_method["continuous"].value == pytest.approx(expected, rel=0.02)
    assert 1.03 < expected / pf < 1.32


def test_abes_table_with_his_construction():
    # Radius and pressure at the bottom and top of each loop, then G, E and Δr/r0.
    table = [
        (39.263, 39.372, 3.73, 6.43, 480, 1248, 0.00280),
        (39.515, 39.686, 4.05, 7.44, 384, 998, 0.00440),
        (39.819, 40.047, 4.32, 8.27, 336, 873, 0.00587),
        (40.068, 40.520, 3.73, 9.07, 229, 595, 0.0116),
    ]
    corners = [(1.0, 38.5), (1.92, 38.860), (3.57, 38.938)]
    for r1, r2, p1, p2, *_ in table:
        corners += [(p2, r2), (p1, r1), (p2, r2)]
    corners.append((9.5, 40.9))
    pressure, radius = (np.interp(np.arange(0, 15.01, 0.05), range(16), column) for column in zip(*corners))
    found = interpret_record(
        Record.of(pressure, radius), 1.92, Settings(loop_method="abe"), Picks(1.9199, 3.5701, 3.57)
    )
    assert (found.shear_modulus, found.modulus, 100 * found.critical_strain) == pytest.approx(
        (414, 1076, 0.435), rel=0.01
    )
    assert found.line.intercept == pytest.approx(38.769, abs=0.001)
    ours = [(loop.shear_modulus, 2.6 * loop.shear_modulus, loop.strain) for loop in found.loops]
    assert np.array(ours) == pytest.approx(np.array(table)[:, 4:], rel=0.01)
