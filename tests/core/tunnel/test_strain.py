import numpy as np
import pytest
from scipy.integrate import solve_ivp

from rockstrain.core.tunnel.convergence import mass_strength
from rockstrain.core.tunnel.strain import crown_strain, plastic_zone, squeezing_class, wall_strain


def test_kohmuras_check_values():
    assert crown_strain(100, 0.3, 2.5, 2.5 * np.array([0.5, 1, 1.5])) == pytest.approx([0.039, 0.0325, 0.026])
    assert wall_strain(100, 0.3, 2.5, 3.75) == pytest.approx(0.05525)


@pytest.mark.parametrize("friction", [0, 10, 30, 45])
def test_plastic_radius_matches_integrated_equilibrium(friction):
    stress, cohesion, sine = 5, 0.9, np.sin(np.radians(friction))
    m, strength = (1 + sine) / (1 - sine), mass_strength(cohesion, friction)

    def elastic_again(radius, radial):
        return radial[0] + m * radial[0] + strength - 2 * stress

    path = solve_ivp(lambda r, radial: ((m - 1) * radial + strength) / r, (1, 30), [0], events=elastic_again, rtol=1e-9)
    assert plastic_zone(100, 0.3, stress, cohesion, friction)[0] == pytest.approx(path.t_events[0][0], rel=1e-4)


def test_plastic_strain_starts_from_the_elastic_one():
    for cohesion in (50, 2.5, 2.49999):
        assert plastic_zone(100, 0.3, 2.5, cohesion, 0) == pytest.approx((1, 0.0325), rel=1e-4)
    assert np.isinf(plastic_zone(100, 0.3, 2.5, 0, 30)).all()


def test_squeezing_classes():
    found = squeezing_class(np.array([0.009, 0.01, 0.03, 0.07, np.inf, np.nan])).tolist()
    assert found == ["few_problems", "minor", "severe", "very_severe", "extreme", None]
