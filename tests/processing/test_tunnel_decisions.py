import pytest
from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from qgis_support import Log, make_layer, rows, run
from tunnel_layers import EAST, NORTH, alignment, dem, line, result, results

from rockstrain.processing.algorithms.compare_monitoring import CompareMonitoring
from rockstrain.processing.algorithms.propose_boreholes import ProposeBoreholes


@pytest.fixture
def site(tmp_path):
    return {"ALIGNMENT": alignment(), "DEM": dem(tmp_path / "flat.tif"), "DIAMETER": 10}


def box(west, south, east, north):
    ring = line([(west, south), (east, south), (east, north), (west, north), (west, south)])
    return make_layer([{"wkt": f"Polygon ({ring.replace('LineString', '')})"}], "Polygon")


def test_the_first_hole_goes_into_the_untested_stretch(site):
    tests = results([result(x, 6) for x in (0, 100, 200, 900, 1000)])
    made = run("propose_boreholes", RESULTS=tests, BUDGET=2, **site)["PROPOSALS"]
    first, second = rows(made)
    assert 450 <= first["chainage_m"] <= 650 and first["reason"] == "no_test"
    assert first["gain_m"] > 250 > second["gain_m"] >= 0
    assert second["remaining_m"] == pytest.approx(first["remaining_m"] - second["gain_m"])
    assert (first["test_depths"], first["final_depth_m"]) == ("100.0; 105.0; 110.0", 120)
    assert first["p_needed_mpa"] == pytest.approx(2 * 2.5)
    ProposeBoreholes.OUTPUTS[0].dress(made)
    assert made.labelsEnabled()


def test_holes_go_where_the_class_is_in_doubt(site):
    tests = results([result(x, 1.0 if x > 650 else 8) for x in range(0, 1001, 200)])
    [hole] = rows(run("propose_boreholes", RESULTS=tests, BUDGET=1, **site)["PROPOSALS"])
    assert hole["chainage_m"] > 650 and hole["reason"] == "uncertain_class"


def test_no_drill_areas_are_kept_clear(site):
    site["RESULTS"] = results([])
    holes = rows(run("propose_boreholes", NO_DRILL=box(-50, -22, 1050, 60), **site)["PROPOSALS"])
    assert [(hole["offset_m"], hole["geometry"].asPoint().y() - NORTH) for hole in holes] == [(25, -25)] * 3
    assert sum(hole["gain_m"] for hole in holes) > 500
    log = Log()
    assert rows(run("propose_boreholes", NO_DRILL=box(-500, -500, 1500, 500), log=log, **site)["PROPOSALS"]) == []
    assert "Only 0 place(s)" in log.text


@pytest.fixture
def stations(site):
    """E is 100 MPa and εr 3.25 %. ε0 is 4.875 % at the start, over 3.25 % at the end, and unknown in between."""
    return run("tunnel_stability", RESULTS=results([result(0, 1.5), result(1000, 1, bound=True)]), **site)["STATIONS"]


def test_settlements_are_compared_with_prediction_and_levels(stations, tmp_path):
    readings = [
        (15, "2024-03-11", 260),
        (15, "2024/3/1", 60),
        (500, "1/3/2024", 10),
        (990, None, 50),
        (995, None, 200),
        (2000, None, 5),
        (30, None, -4),
        (40, None, None),
    ]
    table = make_layer([{"chainage_m": x, "date": date, "settlement_mm": mm, "by": "A"} for x, date, mm in readings])
    made = run("compare_monitoring", STATIONS=stations, SETTLEMENTS=table, FIGURE=tmp_path / "plot.png")
    found = rows(made["OUTPUT"])
    last, first = found[:2]
    names = ("strain_pct", "over_predicted", "ratio", "rate_mm_day", "days", "level_2_pct")
    assert [last[name] for name in names] == pytest.approx([5.2, 1.6, 0.9375, 20, 10, 3.372 / 10**0.5])
    assert (last["latest"], first["latest"], last["by"], last["mapped_class"]) == (True, False, "A", "caution")
    assert last["geometry"].constGet().x() == pytest.approx(EAST + 15)
    assert [row["class"] for row in found] == ["critical", "stable", "unknown", "stable"] + ["unknown"] * 4
    assert [row["warning_level"] for row in found] == [3, 2, None, 1, 3, None, None, None]
    assert all(row["message"] for row in found[2:]) and "year first" in found[2]["message"]
    assert (tmp_path / "plot.png").stat().st_size > 20_000
    CompareMonitoring.OUTPUTS[0].dress(made["OUTPUT"])


def test_real_dates_other_names_and_negative_settlements(stations):
    table = QgsVectorLayer("None?field=ch:double&field=day:date&field=dz:double", "survey", "memory")
    for day, drop in ((1, -10.0), (5, -30.0)):
        feature = QgsFeature(table.fields())
        feature.setAttributes([20.0, QDate(2024, 3, day), drop])
        table.dataProvider().addFeatures([feature])
    given = {"CHAINAGE_FIELD": "ch", "DATE_FIELD": "day", "SETTLEMENT_FIELD": "dz", "NEGATIVE_DOWN": True}
    last = rows(
        run("compare_monitoring", STATIONS=stations, SETTLEMENTS=table, SAKURAI_LEVELS="3, 3.372, 7.905", **given)[
            "OUTPUT"
        ]
    )[-1]
    assert (last["date"], last["rate_mm_day"], last["warning_level"]) == ("2024-03-05", 5, 0)
    with pytest.raises(Exception, match="three rising numbers"):
        run("compare_monitoring", STATIONS=stations, SETTLEMENTS=table, SAKURAI_LEVELS="30, 3.372, 7.905", **given)


def test_hand_made_stations_and_no_readings(tmp_path):
    records = [{"chainage_m": x, "eps0_pct": eps0, "wkt": f"Point ({x} 0)"} for x, eps0 in ((0, 1.0), (100, 2.0))]
    given = {"STATIONS": make_layer(records, "Point"), "FIGURE": tmp_path / "plot.png"}
    table = make_layer([{"chainage_m": 50, "settlement_mm": 50}])
    with pytest.raises(Exception, match="diameter"):
        run("compare_monitoring", SETTLEMENTS=table, **given)
    assert rows(run("compare_monitoring", SETTLEMENTS=table, DIAMETER=10, **given)["OUTPUT"])[0]["ratio"] == 1.5
    table.dataProvider().truncate()
    assert rows(run("compare_monitoring", SETTLEMENTS=table, DIAMETER=10, **given)["OUTPUT"]) == []


def test_settlements_are_compared_with_the_closure_that_the_support_leaves(tmp_path):
    kinds = [
        {"closure_pct": 0.9, "placed_pct": 0.5, "support_class": "A", "conv_pct": 3.0, "pi_mpa": 0.1},
        {"closure_pct": 1.1, "placed_pct": 0.5, "support_class": "A"},
        {"closure_pct": 0.3, "placed_pct": 0.2, "support_class": "B"},
        {"conv_pct": 0.8, "pi_mpa": 0.5},
        {"conv_pct": 9.0, "pi_mpa": 0.0},
        {"closure_pct": 0.3, "placed_pct": 0.3},
        {"epsr_pct": None},
    ]
    records = [{"chainage_m": 10 * n, "epsr_pct": 2.0, **own, "wkt": f"Point ({n} 0)"} for n, own in enumerate(kinds)]
    table = make_layer([{"chainage_m": x, "settlement_mm": 20} for x in (5, 14, 16, 29, 40, 50, 60)])
    log = Log()
    made = run("compare_monitoring", log, STATIONS=make_layer(records, "Point"), SETTLEMENTS=table, DIAMETER=10)
    found = {name: [row[name] for row in rows(made["OUTPUT"])] for name in made["OUTPUT"].fields().names()}
    assert found["compared_with"] == [*["support"] * 3, "pressure", "elastic", "support", None]
    assert found["expected_pct"] == pytest.approx([0.5, 0.6, 0.1, 0.8, 2, 0, None])
    assert found["over_expected"] == pytest.approx([0.8, 0.4 / 0.6, 4, 0.5, 0.2, None, None])
    assert found["over_predicted"] == pytest.approx([0.2] * 6 + [None])
    assert "1 exceed the predicted strain" in log.text and "No closure is expected" in found["message"][5]


def test_supported_closure_of_the_map_reaches_the_comparison(site):
    tests = results([result(0, 1.5, c_mpa=1.5, phi_deg=25.0, e_mpa=1000.0, eps0_pct=0.49)])
    stations = run("tunnel_stability", RESULTS=tests, **site, LINING_THICKNESS=0.25, STEP=100, LEVELS=None)["STATIONS"]
    table, first = make_layer([{"chainage_m": 0, "settlement_mm": 5}]), rows(stations)[0]
    [found] = rows(run("compare_monitoring", STATIONS=stations, SETTLEMENTS=table)["OUTPUT"])
    # What the pins see is what strains the ring: its load over its stiffness, but for medians not adding up.
    assert found["compared_with"] == "support"
    assert found["expected_pct"] == pytest.approx(100 * first["load_mpa"] / first["stiffness_mpa"], rel=0.15)
