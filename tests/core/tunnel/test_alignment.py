import numpy as np
import pandas as pd
import pytest
from shapely import wkb
from shapely.geometry import LineString, Point, box

from rockstrain.core.errors import InputError
from rockstrain.core.tables.schema import X, Y, Z
from rockstrain.core.tunnel.alignment import Alignment, line_wkb
from rockstrain.core.tunnel.evidence import usable_tests, with_route_units
from rockstrain.core.tunnel.route import Route


@pytest.mark.parametrize("seed", range(5))
def test_projection_and_cuts_agree_with_shapely(seed):
    random = np.random.default_rng(seed)
    vertices = np.cumsum(random.normal((40, 0), 50, (15, 2)), axis=0)
    line, alignment = LineString(vertices), Alignment.from_lines("A", [vertices], start=-35)
    points = vertices[random.integers(15, size=100)] + random.normal(0, 80, (100, 2))
    found = alignment.project(points)
    assert found.distance == pytest.approx([line.distance(Point(point)) for point in points])
    assert found.chainage + 35 == pytest.approx([line.project(Point(point)) for point in points], abs=1e-6)
    [stretch] = alignment.cut(20, 333)
    assert wkb.loads(line_wkb(stretch)).length == pytest.approx(313)


def test_stations_cover_every_part_once_and_skip_the_gap():
    lines = [[(0, 0, 10), (25, 0, 10)], [(100, 0, 10), (100, 0, 10), (100, 20, 12)]]
    route = Route((Alignment.from_lines("A", lines, 1003),), 4, lambda xy: xy[:, 0] + 20)
    stations = route.stations(10)
    assert stations["chainage_m"].tolist() == [1003, 1010, 1020, 1028, 1028, 1030, 1040, 1048]
    assert (stations["to_m"] - stations["from_m"]).sum() == 45
    assert stations["heading_deg"].tolist() == [90] * 4 + [0] * 4
    assert stations["cover_m"].iloc[[0, -1]].tolist() == [8, 106]
    with pytest.raises(InputError, match="longer step"):
        route.stations(1e-6)


def test_units_come_from_reaches_or_areas():
    line = (Alignment.from_lines("A", [[(0, 0), (30, 0)]]),)
    by_table = Route(line, 4, unit_reaches={"A": [(0, 10, "clay"), (10, 20, "tuff")]})
    assert by_table.stations(10)["unit"].tolist() == ["clay", "tuff", "tuff", None]
    by_map = Route(line, 4, unit_areas=[("clay", box(5, -5, 25, 5))])
    assert by_map.stations(10)["unit"].tolist() == [None, "clay", "clay", None]
    tests = pd.DataFrame({X: [12.0, 12.0], Y: 3.0, "unit": [None, "sand"]})
    assert with_route_units(tests, by_table)["unit"].tolist() == ["tuff", "sand"]


def test_every_test_is_used_or_has_a_reason():
    good = {"status": "yielded", "e_mpa": 100, "eps0_pct": 1.0, X: 0, Y: 0, Z: 5, "depth_m": 7}
    changes = {
        "good": {},
        "bound": {"status": "No yield", "eps0_pct": None, "eps0_lo_pct": 0.5},
        "from_py": {"eps0_pct": None, "py_mpa": 2},
        "from_dem": {Z: None},
        "rejected": {"review": "Rejected"},
        "unusable": {"status": "unusable"},
        "bad_status": {"status": "failed"},
        "disturbed": {"flags": "manual,disturbed"},
        "no_position": {X: None},
        "no_level": {Z: None, "depth_m": None},
        "no_modulus": {"e_mpa": -1},
        "no_strain": {"status": "no_yield", "eps0_pct": None, "eps0_est_pct": 1.0},
    }
    results = pd.DataFrame([{**good, **change, "test_id": name} for name, change in changes.items()])
    evidence = usable_tests(results, lambda xy: np.full(len(xy), 50.0))
    assert evidence.left_out["reason"].tolist() == evidence.left_out["test_id"].tolist() == list(changes)[4:]
    assert evidence.tests["eps0"].tolist() == pytest.approx([0.01, 0.005, 0.026, 0.01])
    assert evidence.tests["bound"].tolist() == [False, True, False, False]
    assert evidence.tests[Z].tolist() == [5, 5, 5, 43]
    assert "disturbed" in usable_tests(results, include_disturbed=True).tests["test_id"].tolist()
    assert usable_tests(results[:0]).tests.empty
