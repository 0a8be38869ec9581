import math
from dataclasses import replace

import numpy as np
import pytest
from shapely.geometry import Point

from rockstrain.core.errors import InputError
from rockstrain.core.example.triaxial import Specimen, TriaxialRock, readings
from rockstrain.core.rockmass.triaxial import Curve, reduce_curve, slipped_area

ROCK, AREA = TriaxialRock(), math.pi * 25**2


def generated(rock=ROCK, sigma3=0.5, joint=None, noise=0.0, seed=0):
    specimen = Specimen("B", 10, sigma3, joint)
    shortening, load, loss = readings(rock, specimen, np.random.default_rng(seed), noise)
    cell = np.full(len(load), float(sigma3))
    return Curve(shortening / 100, 1000 * load / AREA, cell, 10 * loss / AREA, True, 2, specimen.slip_deg)


def part(curve, rows):
    return replace(curve, **{name: getattr(curve, name)[rows] for name in ("axial", "q", "sigma3", "volume")})


def test_slipped_area_is_the_overlap_of_the_two_halves():
    for strain, angle in ((0.02, 60), (0.1, 45), (0.2, 70)):
        offset = strain * 100 / math.tan(math.radians(angle))
        overlap = Point(0, 0).buffer(25, 256).intersection(Point(offset, 0).buffer(25, 256)).area
        assert slipped_area(np.array([strain]), 2, angle)[0] == pytest.approx(overlap / AREA, rel=1e-4)


@pytest.mark.parametrize("seed", range(12))
def test_generated_tests_give_back_their_constants(seed):
    rng = np.random.default_rng(seed)
    c = rng.uniform(0.3, 10)
    rock = TriaxialRock.like(c, rng.uniform(20, 42), c * rng.uniform(300, 1500), rng.uniform(0.1, 0.4))
    sigma3, joint = rock.unconfined_mpa * rng.uniform(0.05, 0.35), [None, 45, 60][seed % 3]
    found = reduce_curve(generated(rock, sigma3, joint, 0.002, seed))
    assert found.moduli.e == pytest.approx(rock.e_mpa, rel=0.01)
    assert found.moduli.g == pytest.approx(rock.e_mpa / (2 * (1 + rock.poisson)), rel=0.01)
    assert found.moduli.k == pytest.approx(rock.e_mpa / (3 * (1 - 2 * rock.poisson)), rel=0.01)
    assert found.moduli.poisson == pytest.approx(rock.poisson, abs=0.005)
    assert found.q_peak == pytest.approx(rock.law(joint).strength(sigma3), rel=0.01)
    assert found.q_res == pytest.approx(rock.residual.strength(sigma3), rel=0.01)
    assert found.volume_res == pytest.approx(rock.residual_volume(sigma3 + found.q_res / 3), rel=0.01)
    assert math.isnan(found.critical_strain)


def test_unconfined_test_gives_the_critical_strain():
    assert reduce_curve(generated(sigma3=0)).critical_strain == pytest.approx(4 / 800, rel=1e-6)


def test_a_test_cut_short_never_gives_a_wrong_residual_or_peak():
    whole, outcomes = generated(), set()
    for count in range(12, 141):
        found = reduce_curve(part(whole, slice(count)))
        outcomes.add((math.isfinite(found.q_peak), math.isfinite(found.q_res)))
        assert not abs(found.q_res / ROCK.residual.strength(0.5) - 1) > 0.025, count
        assert not abs(found.q_peak / ROCK.law().strength(0.5) - 1) > 0.01, count
        assert math.isnan(found.q_res) == ("no_residual" in found.remarks)
    assert outcomes == {(False, False), (True, False), (True, True)}


def test_steady_stress_with_changing_volume_is_not_residual():
    curve = generated()
    assert (
        "volume was still"
        in reduce_curve(replace(curve, volume=curve.volume - 0.3 * curve.axial)).remarks["no_residual"]
    )


def test_ductile_specimen_bulges_and_its_peak_is_its_residual():
    axial = np.linspace(0, 0.12, 200)
    nominal = 5 * np.tanh(axial / 0.008) / (1 - axial) * (1 + 0.001 * np.random.default_rng(1).standard_normal(200))
    found = reduce_curve(Curve(axial, nominal, np.full(200, 4.0), nominal=True, slenderness=2))
    assert (found.q_peak, found.q_res) == pytest.approx((5, 5), rel=0.005)
    assert math.isnan(found.moduli.g) and math.isnan(found.curve.slip_deg)


def test_unknown_slip_plane_is_assumed_aloud_and_needs_the_height():
    curve = replace(generated(), slip_deg=math.nan)
    assert reduce_curve(curve).q_res == pytest.approx(ROCK.residual.strength(0.5), rel=0.005)
    assert "slip_assumed" in reduce_curve(curve).remarks
    assert math.isnan(reduce_curve(replace(curve, slenderness=math.nan)).q_res)


def test_consolidation_loop_spike_and_unloading_change_nothing():
    plain = reduce_curve(generated())
    rows = np.r_[[0] * 6, 0:12, 10:3:-1, 5:140, [139] * 10]
    curve = part(plain.curve, rows)
    curve.sigma3[:6] = np.linspace(0, 0.4, 6)
    curve.axial[18:31] += 1e-4
    curve.q[100] *= 5
    curve.q[-10:] *= np.linspace(0.9, 0, 10)
    curve.axial[-10:] -= np.linspace(1e-4, 1e-3, 10)
    found = reduce_curve(curve)
    assert (found.q_peak, found.q_res) == pytest.approx((plain.q_peak, plain.q_res), rel=1e-3)
    assert found.moduli.e == pytest.approx(plain.moduli.e, rel=0.01)
    assert set(found.remarks) == {"spike", "cell_changed"}


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda curve: part(curve, slice(3)), "a curve needs"),
        (lambda curve: replace(curve, axial=100 * curve.axial), "Check its unit"),
        (lambda curve: replace(curve, axial=0 * curve.axial), "does not grow"),
        (lambda curve: replace(curve, q=0 * curve.q), "compression"),
    ],
)
def test_what_is_not_a_test_is_refused(change, words):
    with pytest.raises(InputError, match=words):
        reduce_curve(change(generated()))
