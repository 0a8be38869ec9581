import math

import numpy as np
import pandas as pd
import pytest

from rockstrain.core.example.triaxial import TriaxialRock
from rockstrain.core.rockmass.joints import joint_angle
from rockstrain.core.rockmass.wall_strength import Settings, add_wall_strength
from rockstrain.core.tables.schema import X, Y, Z

ROCK = TriaxialRock()
LAWS = pd.DataFrame(
    {"joint_deg": angle, "a_peak": ROCK.law(angle).a, "beta_peak": ROCK.law(angle).beta}
    | {"a_res": ROCK.residual.a, "beta_res": ROCK.residual.beta, "phi_res_deg": 30}
    for angle in (None, 0, 30, 45, 60, 75, 90)
)


def station(joints, settings=None, laws=LAWS, **own):
    stations = pd.DataFrame([{"chainage_m": 0, "cover_m": 40, "heading_deg": 0, X: 0, Y: 0, Z: 0, **own}])
    frame = pd.DataFrame(joints, columns=["dip_deg", "dip_dir_deg", X, Y, Z][: len(joints[0])]) if joints else None
    return add_wall_strength(stations, laws, frame, settings).iloc[0]


def test_joint_angle_is_that_between_its_normal_and_the_stress():
    rng = np.random.default_rng(0)
    dip, direction, heading = rng.uniform(0, 90, 50), rng.uniform(0, 360, 50), 73.0
    d, a, h = np.radians(dip), np.radians(direction), math.radians(heading)
    down_dip = np.column_stack([np.cos(d) * np.sin(a), np.cos(d) * np.cos(a), -np.sin(d)])
    normal = np.cross(down_dip, np.column_stack([np.cos(a), -np.sin(a), 0 * a]))
    across = np.cross([math.sin(h), math.cos(h), 0], [0, 0, 1])
    for horizontal, stress in ((True, across), (False, [0, 0, 1])):
        expected = np.degrees(np.arccos(np.abs(normal @ stress)))
        assert joint_angle(dip, direction, heading, horizontal)[0] == pytest.approx(expected)


def test_heading_decides_whether_a_joint_matters_at_the_crown():
    along, across = station([(30, 90)]), station([(30, 90)], heading_deg=90)
    assert (along.alpha_crown_deg, across.alpha_crown_deg, along.alpha_wall_deg) == pytest.approx((60, 90, 30))
    assert (along.stress_crown_mpa, along.intact_crown_mpa) == pytest.approx((2, 4))
    assert along.fs_joint == pytest.approx(ROCK.law(60).strength(0) / 2)
    assert (along.strength_class, across.strength_class) == ("joint_slip", "above_residual")


def test_unknown_direction_gives_a_bound_that_no_direction_undercuts():
    blind = station([(40, math.nan)], cover_m=20)
    assert math.isnan(blind.alpha_crown_deg) and math.isnan(blind.joint_crown_mpa) and math.isnan(blind.fs_joint)
    assert (blind.alpha_wall_deg, blind.strength_class) == (40, "undecided") and "no_direction" in blind.rock_flags
    known = [station([(40, direction)], cover_m=20).fs_joint for direction in range(0, 91, 3)]
    assert blind.fs_joint_lo <= min(known) < 1.1 * blind.fs_joint_lo


def test_direction_is_not_needed_for_a_flat_joint_or_a_failing_wall():
    assert station([(0, math.nan)]).fs_joint == pytest.approx(2)
    steep = station([(60, math.nan)])
    assert steep.strength_class == "joint_slip" and steep.fs_joint == steep.fs_joint_lo


def test_classes_follow_the_cover_and_the_support():
    assert station([], cover_m=100).strength_class == "overstressed"
    assert station([]).strength_class == "undecided"
    held = station([], Settings(support=0.6))
    assert held.strength_class == "below_residual"
    assert held.fs_res == pytest.approx((0.6 + ROCK.residual.strength(0.6)) / 1.4)
    assert station([], Settings(support=0.6), cover_m=4).support_mpa == pytest.approx(0.1)
    assert station([], cover_m=-1).strength_class == "no_cover"
    assert station([], cover_m=math.nan).rock_flags == "no_stress"


def test_tension_at_the_crown_is_never_called_safe():
    found = station([(0, 0)], cover_m=10, lateral_k=0.2)
    assert (found.stress_crown_mpa, found.stress_wall_mpa) == pytest.approx((-0.1, 0.7))
    assert found.strength_class == "unknown" and "tension" in found.rock_flags


def test_station_takes_the_nearest_joints_at_its_own_level():
    assert station([(10, 0, 30, 0, 0), (60, 0, 150, 0, 0), (60, 0, 5, 0, 38)]).alpha_wall_deg == 10
    assert "other_level" in station([(60, 0, 5, 0, 38)]).rock_flags
    assert station([(60, 0, 500, 0, 0)]).n_joints == 0


def test_envelopes_of_another_unit_serve_only_when_asked():
    laws = LAWS.assign(unit="Tuff")
    assert station([], laws=laws, unit="TUFF ").rock_unit == "Tuff"
    assert station([], laws=laws, unit="Shale").rock_flags == "no_envelope"
    assert station([], Settings(unit="tuff"), laws, unit="Shale").fs_intact == pytest.approx(2)
