import numpy as np
import pandas as pd
import pytest

from rockstrain.core.tables.schema import WKB
from rockstrain.core.tunnel.alignment import Alignment, Profile, line_wkb
from rockstrain.core.tunnel.drift import drift
from rockstrain.core.tunnel.pieces import Piece, assemble
from rockstrain.core.tunnel.route import Route


class Heard(list):
    warn = list.append

    def info(self, text):
        pass


def piece(*points, name=None, **more):
    return Piece(name, [np.array([(*point, np.nan)[:3] for point in points], float)], **more)


@pytest.mark.parametrize("seed", range(10))
def test_shuffled_reversed_and_unsnapped_pieces_make_the_line_again(seed):
    random = np.random.default_rng(seed)
    heading, step = np.cumsum(random.uniform(-0.4, 0.4, 30)), random.uniform(5, 60, 30)
    xy = np.cumsum(np.column_stack([step * np.cos(heading), step * np.sin(heading)]), axis=0)
    whole = np.column_stack([xy, 100 + np.cumsum(step) / 50])
    cuts = [0, *sorted(random.choice(np.arange(1, 29), 6, replace=False)), 29]
    lines = [whole[first : last + 1] + random.uniform(-0.04, 0.04, 3) for first, last in zip(cuts, cuts[1:])]
    lines = [line[::-1] if index in (0, 3) else line for index, line in enumerate(lines)]
    [tunnel] = assemble([Piece(None, [lines[index]]) for index in random.permutation(7)], 50, Heard())
    [part] = tunnel.parts
    assert part.points(50 + np.cumsum(step) - step[0])[:-1] == pytest.approx(whole[:-1], abs=0.4)


@pytest.mark.parametrize(
    ("pieces", "warned"),
    [
        ([piece((0, 0), (500, 0), name="North"), piece((500, 0), (900, 0), name="South")], False),
        ([piece((0, 0), (500, 0)), piece((500, 15), (0, 15))], False),
        ([piece((0, 0), (500, 0)), piece((0, 0), (300, 400))], True),
        ([piece((0, 0), (250, 50), (500, 0)), piece((500, 0), (250, -50), (0, 0))], True),
        ([piece((0, 0), (500, 0)), piece((500, 0), (900, 0)), piece((500, 0), (900, 90))], True),
        ([piece((0, 0), (500, 0)), piece((250, 0), (250, 90))], False),
        ([piece((0, 0, 50), (500, 0, 50)), piece((500, 0, 80), (900, 0, 80))], True),
        ([piece((0, 0), (500, 0), start=0), piece((500, 0), (900, 0), start=7000)], True),
        ([piece((0, 0), (500, 0)), piece((503, 0), (900, 0))], True),
    ],
)
def test_separate_tunnels_stay_separate(pieces, warned):
    log = Heard()
    assert len(assemble(pieces, 0, log)) == len(pieces) and bool(log) == warned


def test_names_layers_chainages_and_copies():
    first, second = piece((0, 0), (500, 0), layer="A"), piece((500, 0), (900, 0), layer="A")
    branch = piece((500, 0), (800, 10), layer="B")
    assert [round(line.end) for line in assemble([first, branch, second, second], 0, Heard())] == [900, 300]
    assert len(assemble([first, second], 0, Heard(), named=["1", "2"])) == 2
    [line] = assemble(
        [piece((900, 0), (500, 0), name="T", start=1500), piece((0, 0), (500, 0), name="t", start=1000)], 0, Heard()
    )
    assert (line.name, line.start, line.parts[0].points(1100)[0, 0]) == ("T", 1000, 100)


@pytest.mark.parametrize(
    ("levels", "expected"),
    [
        ([100, 0, 110], [100, 105, 110]),
        ([-40, 0, -40], [-40, -40, -40]),
        ([100, 100, 0], [100, 100, np.nan]),
        ([100, -9999, 110], [100, 105, 110]),
        ([20, 0, -20], None),
        ([0, -25, 0], None),
        ([5, 0, 5], None),
        ([0, 0, 0], None),
    ],
)
def test_a_zero_is_a_level_only_where_the_axis_can_reach_it(levels, expected):
    line = Alignment.from_lines("A", [[(500 * n, 0, level) for n, level in enumerate(levels)]])
    assert line.parts[0].levels.at([0, 500, 1000]) == pytest.approx(expected or levels, nan_ok=True)
    assert bool(Route((line,), 10).notes) == bool(expected)


def test_a_piece_that_was_drawn_in_plan_takes_its_levels_from_its_neighbours():
    lines = [[(0, 0, 20), (100, 0, 20)], [(100, 0, 0), (3100, 0, 0)], [(3100, 0, 30), (3200, 0, 30)]]
    line = Alignment.from_lines("A", lines)
    assert line.parts[0].levels.at([100, 1600, 3100]).tolist() == [20, 25, 30] and "Z = 0" in line.notes[0]


def test_ground_may_come_down_to_the_sea():
    at = np.arange(5) * 100.0
    coast, holed = Profile(at, np.array([40.0, 12, 0, 0, 9])), Profile(at, np.array([200.0, 0, 205, -999, 210]))
    assert (coast.at(250), coast.notes) == (0, ())
    assert np.isnan(holed.at([50, 100, 300])).all() and len(holed.notes) == 2


def test_joining_the_pieces_of_a_stored_site_is_no_drift():
    def segments(lines, names, scale=1):
        shapes = [line_wkb(np.array([(start, 0, 5), (end, 0, 5)])) for start, end in lines]
        lengths = [scale * (end - start) for start, end in lines]
        return {"segments": pd.DataFrame({WKB: shapes, "length_m": lengths, "alignment": names, "part": 1})}

    stored = segments([(0, 400), (400.05, 700), (400.05, 700)], ["1", "2", "3"])
    stored["alignments"] = stored["segments"]
    assert drift(stored, segments([(0, 700)], ["1"])) == ""
    assert "would move" in drift(stored, segments([(0, 700)], ["1"], scale=1.4))
