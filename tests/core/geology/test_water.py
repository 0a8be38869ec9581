import numpy as np
import pandas as pd
import pytest

from rockstrain.core.geology.water import hole_water_levels, water_at_tests
from rockstrain.core.tables.cores import WATER
from rockstrain.core.tables.site import BOREHOLES

HOLES = BOREHOLES.frame(
    [
        {"hole_id": "A", "ground_level_m": 100},
        {"hole_id": "B", "ground_level_m": 50, "inclination_deg": 30, "azimuth_deg": 0},
        {"hole_id": "C"},
    ]
).set_axis([5, 3, 9])


def water(*rows):
    return WATER.frame(dict(zip(("hole_id", "depth_m", "kind", "date"), row)) for row in rows)


def test_the_most_telling_kind_counts_and_one_slip_does_not():
    rows = [("a ", depth, "Monitored") for depth in (0.1, 8, 9, 9.5, 10)]
    assert hole_water_levels(HOLES, water(("A", 1, "strike"), *rows))[5] == 92


def test_a_logger_does_not_outvote_a_higher_tip():
    rows = [("A", 20, "monitored", "2020-01-01")] * 50 + [("A", 4, "monitored", "2020-01-02")]
    assert hole_water_levels(HOLES, water(*rows))[5] == 96


def test_depths_are_along_the_hole_and_need_no_collar():
    readings, tests = water(("A", -2), ("B", 10), ("C", 3), ("D", 1)), pd.DataFrame({"hole_id": [*"CBAD", None]})
    assert hole_water_levels(HOLES, readings).tolist() == pytest.approx([102, 45, np.nan], nan_ok=True)
    assert water_at_tests(tests, HOLES, readings).tolist() == pytest.approx([3, 5, -2, np.nan, np.nan], nan_ok=True)


def test_a_level_serves_in_place_of_a_depth():
    readings = WATER.frame({"hole_id": hole, "level_m": 90} for hole in "AC")
    assert hole_water_levels(HOLES, readings)[[5, 9]].tolist() == [90, 90]
    assert water_at_tests(pd.DataFrame({"hole_id": ["A"]}), HOLES, readings).tolist() == [10]


@pytest.mark.parametrize("readings", [None, WATER.frame(), water(("D", 1))])
def test_no_readings_give_no_levels(readings):
    assert hole_water_levels(HOLES, readings).isna().tolist() == [True] * 3
    assert hole_water_levels(HOLES[:0], readings).empty
