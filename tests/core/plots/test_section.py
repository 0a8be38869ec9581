"""The long section and the plan, on made-up ground."""

import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import to_rgb
from shapely import wkb

from rockstrain.core.colours import CLASS_COLOURS, LEVEL_TINT, tint
from rockstrain.core.plots.canvas import new_figure
from rockstrain.core.plots.plan import Plan, draw_plan
from rockstrain.core.plots.section import draw_sections
from rockstrain.core.tables.schema import WKB, X, Y
from rockstrain.core.tunnel.section import build_sections
from rockstrain.core.tunnel.section_layers import section_layers
from rockstrain.core.tunnel.section_logs import side_by_side
from rockstrain.core.tunnel.stretches import in_order

AT = np.arange(0.0, 1001, 10)


def stations(**more):
    ground = {"level_m": 50.0, "ground_level_m": 100.0, "diameter_m": 10.0, "class": "stable"}
    return pd.DataFrame({"alignment": "A", "chainage_m": AT, X: AT, Y: 0.0, **ground, **more})


def drilled(places):
    names = [f"BH{n}" for n in range(len(places))]
    holes = pd.DataFrame({"hole_id": names, X: places, Y: 5.0, "ground_level_m": 100.0, "final_depth_m": 70.0})
    return {"boreholes": holes, "strata": holes[["hole_id"]].assign(top_m=0.0, base_m=70.0, unit="Granite")}


def cells(*rows):
    return pd.DataFrame(rows, columns=["alignment", "from_m", "to_m", "low_m", "high_m", "class"])


def drawn(section):
    figure = new_figure(10.3, 5.9)
    draw_sections(figure, [section])
    figure.canvas.draw()
    pixels = np.asarray(figure.canvas.buffer_rgba())[::-1, :, :3] / 255

    def shows(colour, at, level):
        x, y = figure.axes[0].transData.transform((at, level)).astype(int)
        return np.allclose(pixels[y, x], to_rgb(colour), atol=0.03)

    return figure, shows


def test_crowded_holes_hide_neither_the_class_nor_a_legend():
    kinds = np.where(AT < 500, "critical", "stable")
    [section] = build_sections(stations(**{"class": kinds}), **drilled(np.linspace(0, 1000, 300)))
    figure, shows = drawn(section)
    for at, kind in list(zip(AT, kinds))[1:-1]:
        assert any(shows(CLASS_COLOURS[kind], at, level) for level in np.arange(45, 55, 0.25)), at
    for legend in filter(None, (axes.get_legend() for axes in figure.axes)):
        assert all(figure.bbox.padded(1).contains(*corner) for corner in legend.get_window_extent().corners())


def test_other_levels_are_drawn_where_known_and_for_their_own_route():
    levels = cells(
        ("A", 0, 200, 10, 30, "critical"), ("A", 0, 200, 70, 90, "stable"), ("B", 600, 800, 10, 30, "stable")
    )
    [section] = build_sections(stations(), levels=levels)
    _, shows = drawn(section)
    assert shows(tint(CLASS_COLOURS["critical"], LEVEL_TINT), 110, 23)
    assert shows(tint(CLASS_COLOURS["stable"], LEVEL_TINT), 110, 77) and shows("white", 710, 23)
    areas = section_layers([section], 2).areas.query("kind == 'level'")
    found = {kind: wkb.loads(shape).bounds for kind, shape in zip(areas["class"], areas[WKB])}
    assert found == {"critical": (0, 20, 200, 60), "stable": (0, 140, 200, 180)}


def test_guesses_and_marks_keep_their_own_lengths():
    table = stations(
        rockhead_m=np.where(AT <= 800, 80.0, np.nan),
        guessed=np.where(AT > 400, "ground,rockhead", None),
        ground=np.where(AT <= 100, "mixed", "rock"),
        p_critical=np.where(AT == 300, 0.05, 0.04),
        p_squeeze=np.where(AT >= 900, 0.5, 0.49),
    )
    [section] = build_sections(table)
    assert [(guess, *rows[[0, -1]].ravel()) for guess, rows in section.surface("rockhead")] == [
        (False, 0, 80, 405, 80),
        (True, 405, 80, 805, 80),
    ]
    assert not list(section.surface("water"))
    assert list(section.faces()) == [("mixed", False, 0, 105), ("rock", False, 105, 405), ("rock", True, 405, 1000)]
    marks = {name: tuple(rows[[0, -1], 0]) for name, rows in section.marks()}
    assert marks == {"soil": (0, 105), "doubtful": (295, 305), "squeezing": (895, 1000)}


@pytest.mark.parametrize("seed", range(3))
def test_logs_stand_apart_and_by_their_own_holes(seed):
    places = np.random.default_rng(seed).normal(500, 100, 120)
    cores = pd.DataFrame([{"test_id": "c", "hole_id": "BH77", "depth_m": 20.0, "ucs_mpa": 12.0}])
    [section] = build_sections(stations(), **drilled(places), core_values=cores)
    moved = side_by_side(section, 10)
    logs = moved.holes[moved.holes["logged"]]
    assert 30 < len(logs) < 120 and logs["top_at"].diff().min() > 9.999
    assert (logs["top_at"] - logs[X]).abs().max() <= 10.001
    assert list(moved.cores[["chainage_m", "level_m", "label"]].iloc[0]) == [logs.loc[77, "top_at"], 80, "12"]
    layers = section_layers([section], None)
    assert (layers.areas["kind"] == "stratum").sum() == 120
    assert sorted(layers.points.query("kind == 'hole'")["chainage_m"]) == pytest.approx(sorted(places))


def test_the_layers_choose_an_exaggeration_that_fits_a_sheet():
    [ground] = section_layers(build_sections(stations()), None).lines.query("kind == 'ground'")[WKB]
    # The levels span 55 m, and four times that is the most that stays under a quarter of 1,000 m.
    assert wkb.loads(ground).bounds == (0, 400, 1000, 400)


def test_a_hole_with_cores_does_not_look_untested_on_the_plan():
    cores = pd.DataFrame([{"hole_id": "bh1", "depth_m": 9.0}, {"hole_id": "New", "depth_m": 9.0, X: 700.0, Y: 40.0}])
    plan = Plan(pd.DataFrame(), in_order(stations(ground="soil")), drilled([100, 300])["boreholes"], cores)
    assert dict(zip(plan.holes["hole_id"], plan.holes["kind"])) == {"BH0": "untested", "BH1": "cored", "New": "cored"}
    axes = new_figure(arranged=False).subplots()
    draw_plan(axes, plan)
    assert {"In soil, wholly or partly", "Hole with tested cores"} <= {t.get_text() for t in axes.get_legend().texts}
    assert {"0 m", "1000 m"} <= {text.get_text() for text in axes.texts}
