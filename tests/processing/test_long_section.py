import pytest
from qgis.core import QgsProcessingException
from qgis_support import Log, make_layer, rows, run
from real_data import real
from tunnel_layers import EAST, NORTH, alignment, dem, result, results


def stations(ratios, start=0, y=0, **more):
    """Stations 10 m apart heading east, with the axis at level 95 under 100 m of cover."""
    return [
        {"chainage_m": start + 10.0 * n, "ratio": ratio, "cover_m": 100.0, **more}
        | {"wkt": f"PointZ ({EAST + 10 * n} {NORTH + y} 95)"}
        for n, ratio in enumerate(ratios)
    ]


def of_kind(layer, kind):
    return [row for row in rows(layer) if row["kind"] == kind]


def box(row):
    return pytest.approx(row["geometry"].boundingBox().toRectF().getCoords(), abs=0.01)


def test_holes_strata_and_tests_stand_at_their_chainage_and_level(tmp_path):
    inclined = {"final_depth_m": 100.0, "azimuth_deg": 90.0, "inclination_deg": 30.0}
    holes = [
        {"hole_id": "A", "ground_level_m": 200.0, **inclined, "wkt": f"Point ({EAST + 20} {NORTH - 15})"},
        {"hole_id": "Far", "ground_level_m": 200.0, "wkt": f"Point ({EAST} {NORTH + 900})"},
    ]
    log = Log()
    made = run(
        "long_section",
        log,
        STATIONS=make_layer(stations([3.0] * 21, 5000, ratio_lo=2.0, ratio_hi=6.0), "PointZ"),
        RESULTS=results([result(150, 1, 80), result(-30, 1, bound=True)]),
        BOREHOLES=make_layer(holes, "Point"),
        STRATA=make_layer([{"hole_id": "a", "top_m": 20, "base_m": 40, "unit": "_50% $x^$ 'clay'"}]),
        DIAMETER=10,
        FIGURE=tmp_path / "section.svg",
    )
    areas, lines, points = made["AREAS"], made["LINES"], made["POINTS"]
    assert box(of_kind(lines, "ground")[0]) == (5000, 200, 5200, 200)
    assert box(of_kind(areas, "tunnel")[0]) == (5000, 90, 5200, 100)
    assert [box(row) for row in of_kind(lines, "hole") if row["hole_id"] == "A"] == [(5020, 150, 5106.6, 200)]
    assert of_kind(areas, "stratum")[0]["geometry"].centroid().asWkt(0) == "Point (5046 185)"
    tests = [row["geometry"].asWkt(0) for kind in ("yielded", "no_yield") for row in of_kind(points, kind)]
    assert tests == ["Point (5150 80)", "Point (4970 95)"]
    assert "A (15 m R)" in [row["label"] for row in of_kind(points, "hole")] and "Far" in log.text

    one, two = (row["geometry"].boundingBox().yMinimum() for row in of_kind(lines, "limit"))
    band = of_kind(areas, "band")[0]["geometry"].boundingBox()
    edges = (band.yMinimum(), of_kind(lines, "ratio")[0]["geometry"].boundingBox().yMinimum(), band.yMaximum())
    assert [2 ** ((y - one) / (two - one)) for y in edges] == pytest.approx([2, 3, 6])
    assert "_50%" in (tmp_path / "section.svg").read_text()


def test_missing_ground_and_ratio_are_not_bridged(tmp_path):
    terrain = dem(tmp_path / "dem.tif", lambda x, y: 200 - 10199 * (abs(x - 100) < 30))
    tests = results([result(0, 0.5), result(1000, 3)])
    screened = run("tunnel_stability", ALIGNMENT=alignment(), RESULTS=tests, DEM=terrain, DIAMETER=10)["STATIONS"]
    made = run("long_section", STATIONS=screened, RESULTS=tests, EXAGGERATION=2)
    assert [box(row) == (0, 400, 60, 400) for row in of_kind(made["LINES"], "ground")] == [True, False]
    assert len(of_kind(made["LINES"], "ratio")) == 3
    assert {row["class"] for row in of_kind(made["AREAS"], "tunnel")} == {"critical", "unknown", "stable"}

    closing, first, *others = rows(run("watch_reaches", STATIONS=screened)["REACHES"])
    assert closing["concern"] == "squeezing"
    # εr is 3.25 % of a radius of 5 m, and ε0 is half of it.
    assert (first["concern"], first["expected_mm"], first["alert_mm"]) == pytest.approx(("critical", 162.5, 81.25))
    assert first["tests"] == '["BH0@95"]' and "unknown" in [row["concern"] for row in others]


def test_several_alignments_do_not_overlap(tmp_path):
    both = stations([3.0] * 9, alignment="Up") + stations([0.5] * 9, y=30, alignment="Down")
    made = run("long_section", STATIONS=make_layer(both, "PointZ"), DIAMETER=8, FIGURE=tmp_path / "two.pdf")
    heights = {name: [] for name in ("Up", "Down")}
    for row in rows(made["LINES"]):
        heights[row["alignment"]] += [vertex.y() for vertex in row["geometry"].vertices()]
    assert max(heights["Down"]) < min(heights["Up"]) and (tmp_path / "two.pdf").stat().st_size > 5000


@pytest.mark.parametrize("count", [1, 3])
def test_a_bare_table_of_stations(tmp_path, count):
    table, log = make_layer([{"Chainage_m": 10 * n, "CLASS": "Critical"} for n in range(count)]), Log()
    run("long_section", log, STATIONS=table, RESULTS=results([result(0, 1)]), FIGURE=tmp_path / "bare.svg")
    assert "no hole or test can be projected" in log.text
    [reach] = rows(run("watch_reaches", STATIONS=table)["REACHES"])
    assert (reach["concern"], reach["to_m"]) == ("critical", 10 * (count - 1)) and reach["geometry"].isNull()
    table.dataProvider().truncate()
    assert rows(run("watch_reaches", STATIONS=table)["REACHES"]) == []
    with pytest.raises(QgsProcessingException, match="No station"):
        run("long_section", STATIONS=table)


def test_reaches_are_ranked_and_never_span_missing_stations():
    records = stations(
        [9.0, 9.0, 9.0, 1.5, 0.9, 9.0, 9.0, 9.0, 0.7, 0.4, 1, 1, 1, 1, 0.6, 0.6], part=1, diameter_m=10.0
    )
    records[0]["cover_m"], records[6]["p_critical"], records[7]["squeeze_pct"] = 4.0, 0.2, 3.0
    records[4]["cover_m"] = 9.0
    found = rows(run("watch_reaches", STATIONS=make_layer(records[:10] + records[14:], "PointZ"))["REACHES"])
    assert [(row["concern"], row["from_m"], row["to_m"], row["also"]) for row in found] == [
        ("squeezing", 65, 75, None),
        ("critical", 75, 90, None),
        ("critical", 140, 150, None),
        ("critical", 35, 45, "low_cover"),
        ("caution", 25, 35, None),
        ("doubtful", 55, 65, None),
        ("low_cover", 0, 5, None),
    ]
    assert found[1]["worst_at_m"] == 90
    assert [(at.x() - EAST, at.z()) for at in found[1]["geometry"].vertices()] == [(75, 95), (80, 95), (90, 95)]


def test_the_forth_crossing_shows_every_hole_and_test():
    site = run("import_ags", INPUT=real("ags/DB9E33D5.ags"), CRS="EPSG:27700")
    tests = run("interpret", TESTS=site["TESTS"], READINGS=site["READINGS"])["RESULTS"]
    route = make_layer([{"wkt": "LineStringZ (311616 678914 -35, 312326 680807 -30)"}], "LineStringZ")
    ground = make_layer([{"chainage_m": at, "ground_level_m": -2.0} for at in (0, 2100)])
    screened = run("tunnel_stability", ALIGNMENT=route, RESULTS=tests, GROUND_TABLE=ground, DIAMETER=10)["STATIONS"]
    points = run("long_section", STATIONS=screened, RESULTS=tests, BOREHOLES=site["BOREHOLES"])["POINTS"]
    axis = rows(route)[0]["geometry"]
    expected = {row["test_id"]: axis.lineLocatePoint(row["geometry"]) for row in rows(tests)}
    drawn = {row["test_id"]: row["chainage_m"] for row in rows(points) if row["test_id"]}
    assert len(drawn) == 52 and drawn == pytest.approx(expected, abs=1) and len(of_kind(points, "hole")) == 15
