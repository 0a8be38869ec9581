"""An axis at a depth below ground, and ground from the collars."""

import numpy as np
import pandas as pd
import pytest
from qgis_support import Log, make_layer, rows, run
from tunnel_layers import EAST, NORTH, dem, line, result, results

from rockstrain.core.geology.collars import CollarTerrain
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tables.site import BOREHOLES


def screened(log=None, **given):
    flat = make_layer([{"wkt": line([(0, 0), (1000, 0)])}], "LineString")
    made = run(
        "tunnel_stability", log, ALIGNMENT=flat, RESULTS=results([result(500, 3)]), DIAMETER=10, STEP=250, **given
    )
    return rows(made["STATIONS"])


def test_the_axis_follows_the_terrain_at_its_depth(tmp_path):
    stations = screened(DEM=dem(tmp_path / "dem.tif", lambda x, y: 150 + 0.1 * x), AXIS_DEPTH=105)
    assert [row["level_m"] for row in stations] == pytest.approx([45, 70, 95, 120, 145])
    assert stations[2]["ratio"] == pytest.approx(3)


def test_without_a_terrain_model_the_collars_give_the_ground_and_say_how_well():
    holes = [
        {"hole_id": f"BH{x}", "ground_level_m": 150 + 0.1 * x, "wkt": f"Point ({EAST + x} {NORTH})"}
        for x in (0, 500, 1000)
    ]
    stations = screened(log := Log(), BOREHOLES=make_layer(holes, "Point"), AXIS_DEPTH=105)
    assert [row["ground_level_m"] for row in stations] == pytest.approx([150, 175, 200, 225, 250], abs=0.5)
    assert (
        {row["guessed"] for row in stations} == {"surface"}
        and "from 3 collar(s)" in log.text
        and "within 50" in log.text
    )


def test_a_depth_beside_levels_is_refused(tmp_path):
    with pytest.raises(Exception, match="not both"):
        screened(DEM=dem(tmp_path / "dem.tif"), AXIS_DEPTH=20, START_LEVEL=5, END_LEVEL=6)


def test_the_ground_does_not_step_between_two_clusters_of_holes():
    rng = np.random.default_rng(3)
    x = np.concatenate([rng.uniform(0, 60, 20), rng.uniform(500, 560, 20)])
    holes = {"hole_id": list(map(str, range(40))), X: x, Y: rng.uniform(-30, 30, 40)}
    terrain = CollarTerrain(BOREHOLES.complete(pd.DataFrame({**holes, Z: np.where(x > 300, 50.0, 10.0)})))
    levels = terrain(np.column_stack([np.arange(60.0, 500), np.zeros(440)]))
    assert levels[[0, -1]] == pytest.approx([10, 50], abs=2) and abs(np.diff(levels)).max() < 0.3
