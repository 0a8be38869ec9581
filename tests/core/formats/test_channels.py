import numpy as np
import pytest

from rockstrain.core.formats.channels import live_channels
from rockstrain.core.sentinels import without_sentinels

RISING = np.linspace(0.0, 4.0, 30) ** 1.3


@pytest.mark.parametrize("code", [-999, -9999, 9999, 999.9, -99.99, 99999, -999.25, -32768, 9.9e37, -9.999])
def test_a_code_is_no_reading_wherever_it_stands(code):
    for rows in ([0], [7], [29], [10, 11, 12], list(range(12, 30))):
        values = RISING.copy()
        values[rows] = code
        assert np.flatnonzero(np.isnan(without_sentinels(values))).tolist() == rows


def test_nines_in_the_run_of_a_curve_are_readings():
    random = np.random.default_rng(1)
    for _ in range(50):
        values = np.cumsum(random.uniform(50, 150, 25))
        row = random.integers(25)
        values += 999 - values[row]
        values[row] = 999
        assert np.array_equal(without_sentinels(values), values)


def test_only_channels_that_moved_are_live():
    flicker = np.resize([0.0, 0.001, -0.001], 30)
    failed = np.where(np.arange(30) < 4, 0.0, -999.0)
    channels = [RISING, 0 * RISING, RISING * np.nan, 0 * RISING + 12.5, flicker, failed, RISING / 500, -RISING]
    assert live_channels(np.column_stack(channels)).tolist() == [True, False, False, False, False, False, True, True]
    assert live_channels(np.zeros((0, 2))).tolist() == [False, False]
