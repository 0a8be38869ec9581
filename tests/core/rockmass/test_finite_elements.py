import math
from dataclasses import replace

import numpy as np
import plate_references as known
import pytest
from scipy.integrate import quad, solve_ivp

from rockstrain.core.errors import InputError
from rockstrain.core.rockmass import fe_solver
from rockstrain.core.rockmass.fe_materials import Contact, Solid
from rockstrain.core.rockmass.fe_mesh import contacts, rectangles, tributary
from rockstrain.core.rockmass.fe_solver import NotConverged, Part, Structure
from rockstrain.core.rockmass.joint_law import JointLaw, JointSet, orthogonal_sets
from rockstrain.core.rockmass.plate_model import Plate, PlateModel, load_levels, load_plate


def jointed(dip=30, spacing=1.2, law=None, divisions=12, **others):
    return PlateModel(Solid(sets=orthogonal_sets(dip, spacing, law)), divisions=divisions, **others)


@pytest.mark.parametrize("sets", [(), (JointSet(25, 0.5, known.LINEAR),), orthogonal_sets(15, 0.3)])
def test_patch_of_uneven_elements_carries_a_uniform_stress(sets):
    *_, state = known.load_block(Solid(sets=sets), [2, 3, 0.7], load_levels(1))
    assert state.stresses[0] == pytest.approx(np.tile([2, 3, 0.7, 0, 0], (16, 1)), abs=1e-7)
    moved = state.displacement.reshape(5, 5, 2)
    across, down = np.meshgrid(known.UNEVEN_X, known.UNEVEN_Y, indexing="ij")
    assert moved == pytest.approx(across[..., None] * moved[-1, 0] + down[..., None] * moved[0, -1], abs=1e-10)


def test_one_row_of_elements_bends_exactly():
    nodes = np.arange(10).reshape(5, 2)
    beam = Structure(
        [Part(rectangles(np.linspace(0, 8, 5), np.array([0, 1.0]), nodes), Solid(1000, 0.3))], 20, [0, 1, 2]
    )
    couple = np.zeros(20)
    couple[2 * nodes[-1]] = 1, -1
    [state] = beam.load(beam.at_rest(), 0 * couple, couple, [1])
    assert state.displacement[-1] == pytest.approx(8**2 / 2 * 12 * (1 - 0.3**2) / 1000)


@pytest.mark.parametrize("dip", [0, 10, 30, 45, 60, 77, 90, 135])
def test_one_joint_set_has_the_closed_form_modulus(dip):
    *_, state = known.load_block(Solid(8000, 0.25, (JointSet(dip, 0.5, known.LINEAR),)), [0, 1, 0])
    assert 1 / known.block_strain(state)[1] == pytest.approx(known.one_set_modulus(8000, 0.25, dip, 0.5), rel=1e-8)


@pytest.mark.parametrize("seed", range(4))
def test_hyperbolic_laws_match_a_direct_integration(seed):
    rng = np.random.default_rng(seed)
    dip, exponent = rng.uniform(10, 50), rng.choice([0.5, 1, 1.4])
    cosine, sine = math.cos(math.radians(dip)), math.sin(math.radians(dip))

    def compliance(added, _):
        normal, shear = 0.2 + added * cosine**2, added * sine * cosine
        kn = 10_000 * (1 + normal / 5) ** 2
        ks = 1000 * (normal / 0.1) ** exponent * (1 - 0.8 * shear / (1 + normal * math.tan(math.pi / 6))) ** 2
        return [0.96 / 20_000 + (cosine**4 / kn + (sine * cosine) ** 2 / ks) / 0.5]

    rock = Solid(sets=(JointSet(dip, 0.5, JointLaw(exponent=exponent)),))
    start, *_, end = known.load_block(rock, [0, 1, 0], load_levels(2.5, 40), before=[0.2, 0.2, 0])
    strain = known.block_strain(end)[1] - known.block_strain(start)[1]
    assert strain == pytest.approx(solve_ivp(compliance, (0, 2.5), [0], rtol=1e-9, atol=1e-13).y[0, -1], rel=0.005)


@pytest.mark.parametrize("start, end", [(0, 0.5), (-0.2, 0.01), (2, 0.3), (1, 1), (-1, -2), (0.001, 0.001)])
def test_mean_shear_compliance_is_the_integral(start, end):
    law = JointLaw(exponent=0.7)
    expected, _ = quad(lambda t: (0.1 / max(start + t * (end - start), 0.001)) ** 0.7 / 1000, 0, 1, limit=500)
    assert law.mean_shear_compliance(np.float64(start), np.float64(end)) == pytest.approx(expected, rel=1e-4)


def test_a_column_slips_at_the_strength_of_its_plane_of_weakness():
    strength = 2 * 1 / ((1 - math.tan(math.radians(30)) / math.tan(math.radians(60))) * math.sin(math.radians(120)))
    with pytest.raises(NotConverged) as stop:
        known.load_block(Solid(sets=(JointSet(60, 0.5),)), [0, 1, 0], load_levels(6))
    assert strength * 0.97 < stop.value.reached < strength * 1.06


def test_joints_carry_no_tension():
    with pytest.raises(NotConverged) as stop:
        known.load_block(Solid(sets=(JointSet(0, 0.5),)), [0, -1, 0], np.linspace(0.1, 2, 20), before=[1, 1, 0])
    assert stop.value.reached == pytest.approx(1, abs=0.06) and stop.value.collapsed


@pytest.mark.parametrize("poisson, extent", [(0.2, 5), (0.45, 2)])
def test_elastic_strip_matches_the_fourier_series(poisson, extent):
    strip = load_plate(PlateModel(Solid(3000, poisson), None, extent=extent), 1, [1])
    exact = known.strip_settlement(strip.grid.x, 3000, poisson, extent)
    assert strip.profiles[0] == pytest.approx(exact, abs=0.005 * exact.max())


def test_stress_under_a_strip_matches_the_half_space():
    strip = load_plate(PlateModel(Solid(), None, unit_weight=0, extent=20), 1, [1])
    depth = (strip.grid.y[1:] + strip.grid.y[:-1])[:12] / 2
    angle = 2 * np.arctan(0.5 / depth)
    assert strip.stress[len(strip.grid.x) // 2, :12, 1] == pytest.approx((angle + np.sin(angle)) / np.pi, rel=0.01)


def test_halving_the_mesh_or_the_step_hardly_moves_the_settlement():
    model = jointed(0, divisions=24)
    plain = load_plate(model, 6, load_levels(3)).settlement
    assert load_plate(replace(model, divisions=48), 6, load_levels(3)).settlement == pytest.approx(plain, rel=0.02)
    assert load_plate(model, 6, load_levels(3, 32)).settlement == pytest.approx(plain, rel=0.02)


def test_few_growing_steps_give_the_answer_of_many_even_ones(monkeypatch):
    quick = load_plate(jointed(), 0.6, load_levels(3)).settlement
    assert load_plate(jointed(), 0.6, np.arange(1, 151) * 0.02).settlement == pytest.approx(quick, rel=0.01)
    monkeypatch.setattr(fe_solver, "TOLERANCE", fe_solver.TOLERANCE / 10)
    assert load_plate(jointed(), 0.6, load_levels(3)).settlement == pytest.approx(quick, rel=0.001)


@pytest.mark.parametrize("seed", range(5))
def test_any_joints_balance_the_load_and_mirror(seed):
    rng = np.random.default_rng(seed)
    sets = [JointSet(rng.uniform(0, 180), rng.uniform(0.2, 3)) for _ in range(rng.integers(1, 5))]
    width = rng.uniform(0.5, 30)
    one, other = (
        load_plate(PlateModel(Solid(sets=tuple(own)), divisions=12), width, load_levels(1))
        for own in (sets, [replace(joints, dip_deg=-joints.dip_deg) for joints in sets])
    )
    grid = one.grid
    depths = (grid.y[1:] + grid.y[:-1]) / 2
    assert np.diff(grid.x) @ one.stress[..., 1] == pytest.approx(width + 0.025 * depths * 11 * width, rel=1e-6)
    assert tributary(grid.x[grid.loaded]) @ one.contact == pytest.approx([width, 0], abs=1e-6)
    assert one.profiles[-1] == pytest.approx(other.profiles[-1, ::-1], abs=1e-3 * one.settlement)
    assert (np.diff(one.settlements) > 0).all()


def test_the_plate_slides_at_its_friction_angle():
    def mobilised(angle):
        normal, shear = load_plate(PlateModel(Solid(), Plate(friction_deg=angle), divisions=24), 1, [1]).contact.T
        return np.abs(shear / normal).max()

    assert mobilised(5) == pytest.approx(math.tan(math.radians(5)), rel=0.03)
    assert mobilised(80) > 0.25


def test_the_plate_lifts_rather_than_pull():
    x, nodes = np.linspace(0, 1, 31), np.arange(93).reshape(31, 3)
    law = JointLaw(1000, 1000, math.inf, 0, 30, 0, 0, floor=1e-9)
    parts = [
        Part(rectangles(x, np.array([-0.2, 0]), nodes[:, :2]), Solid(1e9)),
        Part(contacts(x, nodes[:, 1], nodes[:, 2]), Contact(law, 1e-3)),
    ]
    footing = Structure(parts, 186, np.r_[2 * nodes[:, 2], 2 * nodes[:, 2] + 1])
    force = np.zeros(186)
    force[2 * nodes[6, 0] + 1] = 1
    [state] = footing.load(footing.at_rest(), 0 * force, force, [1])
    # A load 0.2 from the edge of a rigid footing is carried by a triangle of pressure 0.6 wide.
    assert state.stresses[1][:, 0] == pytest.approx(2 / 0.6 * np.maximum(1 - x / 0.6, 0), abs=0.03)


def test_collapse_is_reported_near_prandtls_load():
    loading = known.press_on_clay(3, divisions=24)
    assert math.isnan(loading.settlement) and "did not converge" in loading.problem
    assert float(loading.problem.split("beyond ")[1].split()[0]) == pytest.approx((2 + math.pi) * 0.3, rel=0.15)
    assert known.press_on_clay(1.3, divisions=24).near_failure
    assert not known.press_on_clay(0.8, divisions=24).near_failure


def test_weightless_rock_has_no_scale_effect():
    narrow, wide = (load_plate(jointed(45, unit_weight=0), width, load_levels(2)) for width in (0.6, 30))
    assert wide.settlement / 30 == pytest.approx(narrow.settlement / 0.6, rel=0.01)


@pytest.mark.parametrize(
    "make",
    [
        lambda: jointed(divisions=500),
        lambda: jointed(divisions=10**9),
        lambda: jointed(spacing=0),
        lambda: JointLaw(kni=0),
        lambda: JointLaw(cohesion=0, friction_deg=0),
        lambda: JointLaw(failure_ratio=1),
        lambda: Solid(poisson=0.5),
        lambda: load_levels(0),
        lambda: load_levels(1, 10**6),
        lambda: load_plate(jointed(), -1, [1]),
    ],
)
def test_impossible_models_are_refused(make):
    with pytest.raises(InputError):
        make()
