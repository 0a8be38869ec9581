import numpy as np
import pytest

from rockstrain.core.boreholes.checks import TERRAIN, SiteToCheck, check_site
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tables.site import BOREHOLES, READINGS, STRATA, TESTS


def clean():
    """Holes along 4 km, in two groups as at a tunnel's portals."""
    holes = BOREHOLES.frame(
        {"hole_id": f"H{n}", "ground_level_m": 50, "final_depth_m": 30, TERRAIN: 51, X: 400_000 + x, Y: 300_000}
        for n, x in enumerate((0, 30, 60, 90, 120, 4000, 4040))
    )
    tests = TESTS.frame(
        {"test_id": f"T{n}", "hole_id": "H0", "depth_m": depth, X: 400_000, Y: 300_000, Z: 50 - depth}
        for n, depth in enumerate((10, 30))
    )
    strata = STRATA.frame({"hole_id": "H0", "top_m": top, "base_m": top + 15} for top in (0, 15))
    return SiteToCheck(holes, tests, strata, READINGS.frame([{"test_id": "T0"}] * 3))


def test_a_clean_or_empty_site_has_no_problem():
    assert check_site(clean()).empty
    assert check_site(SiteToCheck(BOREHOLES.frame(), TESTS.frame(), STRATA.frame(), READINGS.frame())).empty


@pytest.mark.parametrize(
    ("table", "change", "problem", "words"),
    [
        ("boreholes", {"hole_id": None}, "no_id", "Row 2"),
        ("boreholes", {"hole_id": "H0"}, "duplicate_id", "H0"),
        ("boreholes", {"hole_id": "h 2"}, "similar_id", "case"),
        ("boreholes", {X: np.nan, Y: np.nan}, "no_position", "H1"),
        ("boreholes", {X: 0, Y: 0}, "zero_position", "H1"),
        ("boreholes", {X: 300_000, Y: 400_030}, "far_off", "exchanged"),
        ("boreholes", {Y: 303_000}, "far_off", "3001 m"),
        ("boreholes", {X: 400_060}, "same_position", "H2"),
        ("boreholes", {"ground_level_m": np.nan}, "no_level", "H1"),
        ("boreholes", {"ground_level_m": 56}, "collar_level", "+5.00"),
        ("boreholes", {TERRAIN: np.nan}, "off_terrain", "H1"),
        ("tests", {"test_id": "T0"}, "duplicate_id", "T0"),
        ("tests", {"hole_id": "H{9}"}, "orphan", "H{9}"),
        ("tests", {"hole_id": None}, "orphan", "T1"),
        ("tests", {"hole_id": "h0"}, "similar_id", "h0"),
        ("tests", {"depth_m": 31, Z: 19}, "below_base", "31 m"),
        ("tests", {"depth_m": -3, Z: 53}, "bad_depth", "T1"),
        ("tests", {X: 400_030}, "off_hole", "30 m"),
        ("tests", {Z: -30}, "test_level", "20.00"),
        ("strata", {"top_m": 12}, "overlap", "12 m"),
        ("strata", {"base_m": 40}, "below_base", "40 m"),
        ("strata", {"base_m": 2}, "bad_depth", "row 2"),
        ("strata", {"hole_id": "X"}, "orphan", "X"),
        ("readings", {"test_id": "T7"}, "orphan", "T7: 1 "),
    ],
)
def test_each_planted_mistake_is_found_and_nothing_else(table, change, problem, words):
    site = clean()
    for name, value in change.items():
        getattr(site, table).loc[1, name] = value
    found = check_site(site)
    assert set(zip(found["layer"], found["problem"])) == {(table, problem)}
    assert words in " ".join(found["message"])


def test_a_test_in_an_inclined_hole_may_lie_away_from_the_collar():
    site = clean()
    site.boreholes.loc[0, ["azimuth_deg", "inclination_deg"]] = 90, 30
    site.tests[X], site.tests[Z] = [400_008.66, 400_025.98], [45, 35]
    assert check_site(site).empty
