import json

import numpy as np
import pytest

from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.ground_curve import draw_ground_curve
from rockstrain.core.tables.closure import CURVE_SHARES
from rockstrain.core.tables.tunnel import STATIONS


def drawn(**values):
    axes = new_figure(arranged=False).add_subplot()
    draw_ground_curve(axes, STATIONS.frame([{"pv_mpa": 5.0, "lateral_k": 1.0, **values}]).iloc[0].to_dict())
    return axes


@pytest.mark.parametrize("seed", range(8))
def test_the_place_of_rest_is_in_the_picture_however_wide_the_band(seed):
    rng = np.random.default_rng(seed)
    middle = 10 ** rng.uniform(-2, 2.5) * (1 - np.array(CURVE_SHARES)) ** 6
    band = [[value if value < 100 else None for value in middle * share] for share in (0.01, 1, 300)]
    closure = min(middle[2], 99)
    support = {"stiffness_mpa": 1000, "capacity_mpa": 1.5, "placed_pct": closure / 2, "load_mpa": 0.15}
    axes = drawn(ground_curve=json.dumps(band), closure_pct=closure, **support)
    assert closure < axes.get_xlim()[1] < 4 * middle[0] and axes.get_ylim()[1] > 5
    assert "up to" in axes.get_legend().get_texts()[1].get_text() or middle[0] > 100


@pytest.mark.parametrize("values", [{}, {"ground_curve": "[1"}, {"ground_curve": str([[1] * 8] * 3), "pv_mpa": None}])
def test_a_station_without_a_curve_says_so(values):
    assert "no curve" in drawn(**values).texts[0].get_text()
