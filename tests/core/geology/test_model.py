import numpy as np
import pandas as pd
import pytest

from rockstrain.core.geology.model import Geology
from rockstrain.core.tables.cores import WATER
from rockstrain.core.tables.schema import X, Y
from rockstrain.core.tables.site import BOREHOLES, STRATA

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def hole(x, *layers, level=100.0, **more):
    """Layers are (base, description)."""
    return {X: x, Y: 0.0, "ground_level_m": level, **more}, layers


def site(*holes, water=(), **options):
    strata = [
        {"hole_id": str(row), "top_m": top, "base_m": base, "description": text}
        for row, (_, layers) in enumerate(holes)
        for top, (base, text) in zip([0, *(base for base, _ in layers)], layers)
    ]
    collars = BOREHOLES.frame({"hole_id": str(row), **collar} for row, (collar, _) in enumerate(holes))
    readings = WATER.frame(dict(zip(("hole_id", "depth_m", "kind"), row)) for row in water)
    return Geology.from_logs(collars, STRATA.frame(strata), readings, **options)


def alike(*layers):
    return site(*(hole(x, *layers) for x in (0, 60, 120)))


def under(x, *levels):
    return [(x, 0, level) for level in levels]


def test_soil_over_rock_and_below_the_holes_rock_as_a_guess():
    found = alike((10, "CLAY"), (40, "SANDSTONE")).at([*under(30, 97, 75, 20), (500, 0, 75), (np.nan, 0, 75)])
    assert found["ground"].tolist() == ["soil", "rock", "rock", None, None]
    assert found["material"].tolist() == ["clay", "sandstone", "sandstone", None, None]
    assert found["guess"].tolist() == [False, False, True, True, True]
    assert found["p_rock"].tolist() == pytest.approx([0, 1, 1, np.nan, np.nan], abs=0.02, nan_ok=True)


def test_rock_above_sand_and_nothing_said_below_the_sand():
    geology = alike((20, "DOLERITE"), (50, "SAND"))
    assert geology.at(under(30, 90, 65, 30))["ground"].tolist() == ["rock", "soil", None]
    found = geology.face(under(30, 90, 80, 65, 30), 8)
    assert found["ground"].tolist() == ["rock", "mixed", "soil", None]
    assert found["p_soil"].tolist() == pytest.approx([0, 1, 1, 0.5], abs=0.02)


def test_a_sill():
    found = alike((10, "CLAY"), (20, "DOLERITE"), (40, "SAND"), (60, "SHALE")).at(under(30, 95, 85, 70, 50))
    assert found["material"].tolist() == ["clay", "dolerite", "sand", "shale"]


def test_sand_that_one_hole_saw_outweighs_rock_that_a_nearer_one_only_ended_in():
    geology = site(hole(0, (15, "BASALT")), hole(120, (20, "BASALT"), (50, "SAND")))
    assert geology.face(under(30, 65), 8)["ground"][0] == "soil"


def test_holes_that_end_in_soil_say_nothing_below():
    geology = alike((20, "CLAY"))
    assert geology.at(under(30, 85, 70))["ground"].tolist() == ["soil", None]
    assert geology.rockhead([(30, 0)])["level"].isna().all()


def test_a_hole_in_soil_bounds_rockhead_and_a_pit_neither_lifts_it_nor_hides_the_holes():
    rock = [hole(x, (10, "CLAY"), (70, "GNEISS")) for x in (0, 200)]
    fault = site(*rock, hole(100, (50, "SAND")))
    assert fault.rockhead([(100, 0)])["level"][0] < 50 and fault.rockhead([(100, 0)])["guess"][0]
    assert fault.face([(x, 0, 65) for x in (0, 85, 100, 200)], 8)["ground"].tolist() == ["rock", "soil", "soil", "rock"]
    pits = site(*rock, *(hole(x, (1, "TOPSOIL")) for x in range(70, 130, 2)))
    assert 87 < pits.rockhead([(100, 0)])["level"][0] <= 90
    assert pits.at(under(100, 60))["ground"][0] == "rock"


def test_seams_and_boulders_do_not_make_a_face_mixed_and_beds_do():
    for thickness, in_rock, in_soil in [(0.3, "rock", "soil"), (2, "mixed", "mixed")]:
        rock = alike((30, "SHALE"), (30 + thickness, "CLAY"), (60, "SHALE"))
        soil = alike((30, "CLAY"), (30 + thickness, "SHALE"), (60, "CLAY"))
        assert rock.face(under(30, 70) + under(60, 70), 8)["ground"].tolist() == [in_rock] * 2
        assert soil.face(under(30, 70) + under(60, 70), 8)["ground"].tolist() == [in_soil] * 2


@pytest.mark.parametrize(("follows", "expected"), [(True, 135), (False, 80)])
def test_rockhead_follows_the_terrain_only_where_the_holes_show_that_it_does(follows, expected):
    levels = [100, 120, 95, 125, 105, 115, 90, 118]
    holes = [hole(50 * n, (5 if follows else z - 80, "CLAY"), (90, "TUFF"), level=z) for n, z in enumerate(levels)]
    assert site(*holes).rockhead([(175, 0)], [140])["level"][0] == pytest.approx(expected, abs=1)


def test_there_is_no_ground_in_the_air():
    assert alike((40, "GRANITE")).face(under(30, 98, 120), 8, [100, 100])["ground"].tolist() == ["rock", None]


def test_inclined_and_level_holes_speak_where_they_are():
    slanting = site(hole(0, (20, "CLAY"), (600, "SLATE"), azimuth_deg=90, inclination_deg=30))
    assert slanting.rockhead([(17.3, 0)], [100])["level"][0] == pytest.approx(90)
    assert slanting.at([(433, 0, -150)])[["ground", "guess"]].values.tolist() == [["rock", False]]
    level = site(hole(0, (100, "SLATE"), (130, "CLAY"), (400, "SLATE"), azimuth_deg=90, inclination_deg=0))
    found = level.face([(50, 3, 101), (115, 3, 101), (350, 3, 101), (50, 0, 20)], 8)
    assert found["ground"].tolist() == ["rock", "soil", "rock", None]


def test_logged_reads_boundaries_gaps_and_overlaps():
    rows = [("A", 0, 10, "CLAY"), ("a", 4, 5, "FLINT COBBLES"), ("A", 10, 12, "NO RECOVERY"), ("A", 14, 20, "CHALK")]
    strata = pd.DataFrame(rows, columns=["hole_id", "top_m", "base_m", "description"])
    geology = Geology.from_logs(BOREHOLES.frame([{"hole_id": "A"}]), strata)
    found = geology.logged([*"AAAAAAAAAB", None], [0, 4, 7, 11, 13, 20, 21, -1, np.nan, 5, 5])
    assert found["material"].tolist() == ["clay", "cobbles", "clay", None, None, "chalk", *[None] * 5]
    assert found["ground"].tolist()[:6] == ["soil", "soil", "soil", None, None, "rock"]


def test_a_hole_left_out_has_no_say():
    geology = site(hole(0, (20, "MARL")), hole(50, (20, "SAND")))
    assert geology.at(under(0, 90) + under(50, 90), ["0", "1"])["ground"].tolist() == ["soil", "rock"]
    assert geology.cross_check() == (0, 40)
    assert alike((10, "CLAY"), (30, "MARL")).cross_check() == (90, 90)


@pytest.mark.parametrize("holes", [(), (hole(0),), (hole(np.nan, (9, "CLAY")),), (hole(0, (9, "MARL"), level=np.nan),)])
def test_a_site_with_nothing_to_go_on(holes):
    geology = site(*holes)
    for points in (under(0, 95), []):
        assert (
            geology.at(points)["ground"].tolist() == geology.face(points, 8)["ground"].tolist() == [None] * len(points)
        )
        assert geology.rockhead(points)["level"].isna().all() and geology.water_level(points)["level"].isna().all()
    assert geology.cross_check() == (0, 0)


def test_water_on_land_is_never_free_water():
    holes = hole(0), hole(100), hole(1000)
    geology = site(*holes, water=[("0", 2, "standing"), ("1", 4, "standing"), ("2", -6, "monitored")])
    found = geology.water_level([(50, 0), (50, 0), (1000, 0), (500, 0)], [100, 60, 100, 100])
    assert found["level"].tolist() == pytest.approx([97, 60, 106, np.nan], abs=0.2, nan_ok=True)
    assert found["free_water"].tolist() == [0] * 4


def test_water_over_the_holes_is_level():
    lake = site(hole(0), hole(100, level=90), water=[("0", -10, "standing"), ("1", -20, "standing")])
    found = lake.water_level([(50, 0), (50, 0), (600, 0)], [80, 115, 70])
    assert found.values.tolist() == [[110, False, 30], [110, True, 0], [110, True, 40]]


def test_a_collar_below_the_sea_is_under_it_unless_the_ground_is_drained():
    holes = hole(0, level=-6), hole(50, level=-6)
    assert site(*holes).water_level([(0, 0)], [-6]).values.tolist() == [[0, True, 6]]
    assert site(*holes, water=[("1", 1, "standing")]).water_level([(0, 0)])["free_water"][0] == 0
    assert site(*holes, sea_level=None).water_level([(0, 0)])["free_water"][0] == 0


@pytest.mark.parametrize("seed", range(3))
def test_on_random_ground_each_log_is_honoured_and_chances_mean_what_they_say(seed):
    rng = np.random.default_rng(seed)
    x = np.arange(3000.0)
    cover = np.clip(25 + rng.normal(0, 0.3, len(x)).cumsum(), 2, None)
    where, lengths = rng.choice(len(x) // 30, 45, replace=False) * 30, rng.uniform(15, 70, 45)
    logs = [
        [(cover[at], "SAND"), (end, "TUFF")] if end > cover[at] else [(end, "SAND")] for at, end in zip(where, lengths)
    ]
    geology = site(*(hole(at, *log) for at, log in zip(where, logs)))
    depths = rng.uniform(0, lengths)
    found = geology.at(np.column_stack([where, 0 * where, 100 - depths]))
    assert found["ground"].tolist() == np.where(depths > cover[where], "rock", "soil").tolist()
    depths = cover + rng.uniform(-8, 8, len(x))
    found = geology.at(np.column_stack([x, 0 * x, 100 - depths]))
    sure = ~found["guess"]
    assert sure.mean() > 0.4 and ((found["ground"] == "rock") == (depths > cover))[sure].mean() > 0.93
