from itertools import combinations

import numpy as np
import pytest
from shapely import wkb
from shapely.geometry import Point

from rockstrain.core.boreholes.logs import draw_logs
from rockstrain.core.errors import InputError
from rockstrain.core.plots.borehole import Logs
from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.schema import WKB, X, Y, Z
from rockstrain.core.tables.site import STRATA


def site(points, values=(1.0, 2.0, 4.0)):
    return RESULTS.frame(
        {"test_id": f"{n}-{k}", "hole_id": f"H{n}", "depth_m": 10.0 * k, "status": "yielded", "py_mpa": value}
        | {X: x, Y: y, Z: 50.0 + 7 * n - 10 * k}
        for n, (x, y) in enumerate(points)
        for k, value in enumerate(values, 1)
    )


def shapes(frame, part):
    return [wkb.loads(shape) for shape in frame[WKB][frame["part"] == part]]


@pytest.mark.parametrize("by_level", [False, True])
@pytest.mark.parametrize("scale", ["linear", "logarithmic"])
def test_each_marker_reads_back_from_the_printed_axes(by_level, scale):
    frame = draw_logs(site([(0, 0), (500, 0)]), "py_mpa", by_level, scale).frame
    frame = frame[frame["hole_id"] == "H1"]
    frame[["x", "y"]] = [wkb.loads(shape).centroid.coords[0] for shape in frame[WKB]]
    numbers = frame[frame["label"].fillna("").str.fullmatch(r"-?[\d.]+")]
    across, down = numbers[numbers["align"] == "centre"], numbers[numbers["align"] == "left"]
    down = down[np.isclose(down["x"], down["x"].min())]
    markers, stretch = frame[frame["part"] == "value"], np.log if scale == "logarithmic" else np.asarray
    values = np.polyval(np.polyfit(across["x"], stretch(across["label"].astype(float)), 1), markers["x"])
    levels = np.polyval(np.polyfit(down["y"], down["label"].astype(float), 1), markers["y"])
    assert values == pytest.approx(stretch([1, 2, 4]), abs=1e-6)
    assert levels == pytest.approx([47, 37, 27] if by_level else [10, 20, 30])
    assert markers["y"].is_monotonic_decreasing


@pytest.mark.parametrize("spread", [(3000, 20), (300, 300), (0, 0)], ids=["line", "field", "one spot"])
def test_logs_cover_neither_each_other_nor_a_hole(spread):
    points = np.random.default_rng(1).uniform(0, 1, (12, 2)) * spread
    logs = draw_logs(site(points), "py_mpa")
    cards = [frame.convex_hull for frame in shapes(logs.frame, "frame")]
    assert len(cards) == 12 and not logs.notes and logs.height > spread[0] / 40
    assert not any(first.intersects(second) for first, second in combinations(cards, 2))
    assert not any(card.intersects(Point(point)) for card in cards for point in points)


def test_the_leader_of_an_inclined_hole_starts_at_its_collar():
    tests = site([(0, 0)]).assign(**{X: [105.0, 110.0, 115.0]})
    assert shapes(draw_logs(tests, "py_mpa").frame, "leader")[0].geoms[0].coords[0] == pytest.approx((100, 0))


def test_bounds_are_never_drawn_as_values_and_every_test_is_accounted_for():
    tests = site([(0, 0)], [1.0, np.nan, 3.0, 4.0, 5.0, 6.0])
    tests.loc[1, ["status", "py_lo_mpa"]] = "no_yield", 9.0
    tests.loc[4, "status"], tests.loc[5, "depth_m"] = "unusable", np.nan
    logs = draw_logs(tests, "py_mpa", height=40)
    marks = logs.frame.dropna(subset=["test_id"])
    assert marks["part"].tolist() == ["value", "bound", "value", "value", "missing"]
    assert ">9" in logs.frame["label"].tolist() and "0-6" in logs.notes[0]
    assert [len(line.coords) for line in shapes(logs.frame, "curve")[0].geoms] == [2]
    with pytest.raises(InputError, match="Choose linear"):
        draw_logs(site([(0, 0)], [0.0, 1.0]), "py_mpa", scale="logarithmic")


@pytest.mark.parametrize("by_level", [False, True])
def test_figure_of_one_hole(by_level):
    tests = site([(0, 0), (9, 9)])
    tests.loc[2, "status"] = "no_yield"
    strata = STRATA.frame(
        {"hole_id": "h0", "top_m": top, "base_m": top + 20, "unit": unit} for top, unit in ((0, "$x^$"), (20, None))
    )
    figure = new_figure()
    places = Logs(tests, strata).draw(figure, "H0", by_level=by_level)
    figure.canvas.draw()
    assert places.to_dict() == dict(zip(("0-1", "0-2", "0-3"), (40, 30, 20) if by_level else (10, 20, 30)))
    _, _, profile, _ = figure.axes
    drawn = {line.get_marker(): sorted(line.get_xdata()) for line in profile.lines}
    assert (drawn["o"], drawn[">"]) == ([1, 2], [4]) and profile.yaxis_inverted() != by_level


def test_figure_of_a_hole_with_little_or_nothing():
    figure = new_figure()
    assert Logs(site([(0, 0)])).draw(figure, "nowhere").empty
    assert "nowhere" in figure.axes[0].texts[0].get_text()
    figure = new_figure()
    failed = RESULTS.frame([{"hole_id": "A", "depth_m": 3.0, "status": "unusable"}])
    assert Logs(failed).draw(figure, "A", by_level=True).tolist() == [3]
    figure.canvas.draw()


def test_a_hole_looks_the_same_whatever_was_drawn_before_it():
    rows = [("A", 5, 2.0), ("A", 9, 900.0), ("B", 30, 4.0), ("C", 2, 1.0)]
    tests = RESULTS.frame({"hole_id": hole, "depth_m": at, "status": "yielded", "py_mpa": py} for hole, at, py in rows)
    logs = Logs(tests, STRATA.frame([{"hole_id": "C", "top_m": 0, "base_m": 4, "unit": "Marl"}]))

    def picture(figure, hole):
        logs.draw(figure, hole)
        figure.canvas.draw()
        return bytes(figure.canvas.buffer_rgba())

    used = new_figure(4, 3, 50, arranged=False)
    for hole in ("B", "A", "B", "C", "nowhere", "A"):
        assert picture(used, hole) == picture(new_figure(4, 3, 50, arranged=False), hole), hole
