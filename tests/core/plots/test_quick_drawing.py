"""The quick axes, texts and pictures against plain matplotlib and Pillow."""

import io

import numpy as np
import pytest
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from PIL import Image
from scipy.ndimage import uniform_filter

from rockstrain.core.plots.canvas import dress, new_figure
from rockstrain.core.plots.key import Key
from rockstrain.core.report.parts import picture
from rockstrain.core.report.png import indexed, to_png


def plot(figure, seed):
    rng = np.random.default_rng(seed)
    axes = figure.add_axes((0.22, 0.2, 0.7, 0.65))
    axes.plot(rng.lognormal(0, 2, 20) * 10.0 ** rng.integers(-3, 7), rng.lognormal(0, 2, 20), "o-", label="Readings")
    axes.set(xscale=("linear", "log")[seed % 2], yscale=("linear", "log")[seed // 2 % 2])
    dress(axes, "Radius (mm)", "Pressure ε0", "A title" * (seed % 3 == 0))
    if seed % 4 == 0:
        axes.invert_yaxis()
    return axes


def pixels(figure):
    figure.canvas.draw()
    return np.asarray(figure.canvas.buffer_rgba())[:, :, :3].astype(float)


def plain(seed):
    figure = Figure((4, 3), 110)
    FigureCanvasAgg(figure)
    plot(figure, seed)
    return pixels(figure)


def unlike(one, other):
    """The greatest difference in grey over any patch of the size of a letter. A text one pixel aside gives 25."""
    return abs(uniform_filter((one - other).mean(axis=2), 11)).max()


@pytest.mark.parametrize("seed", range(8))
def test_quick_axes_look_like_matplotlibs_own(seed):
    for _ in ("first", "from memory"):
        figure = new_figure(4, 3, arranged=False)
        axes = plot(figure, seed)
        assert unlike(pixels(figure), plain(seed)) < 35
    axes.set_xlabel("Radius (m)")
    assert unlike(pixels(figure), plain(seed)) > 35


def test_a_picture_shows_nothing_of_the_one_before():
    first, other, again = (
        picture(lambda figure, seed=seed: plot(figure, seed), "", 2, 4, False).png for seed in (1, 2, 1)
    )
    assert first == again != other


def test_the_key_has_a_sample_in_each_lines_colour_beside_the_axes():
    figure = new_figure(5, 3, arranged=False)
    axes = figure.add_axes((0.1, 0.1, 0.5, 0.8))
    axes.plot([0, 1], color="red", label="Red")
    axes.plot([1, 0], "s", color="blue", label="Blue")
    axes.plot([1, 1], color="lime")
    Key(axes, (1.02, 1))
    beside = pixels(figure)[:, 335:]
    red, blue, lime = (np.argwhere((beside == own).all(axis=2)) for own in ((255, 0, 0), (0, 0, 255), (0, 255, 0)))
    assert red[:, 0].max() < blue[:, 0].min() and not len(lime)


def test_pillow_reads_our_png_as_the_pixels_that_went_in():
    figure = new_figure(4, 3, arranged=False)
    plot(figure, 1)
    drawn = pixels(figure)
    png = to_png(np.asarray(figure.canvas.buffer_rgba()))
    read = np.asarray(Image.open(io.BytesIO(png)).convert("RGB"))
    assert abs(read - drawn).mean() < 0.5 and (read[(drawn == 255).all(axis=2)] == 255).all()
    assert (indexed(png).width, indexed(png).height) == (440, 330)
    assert Image.open(io.BytesIO(to_png(np.full((2, 3, 4), 255, np.uint8)))).convert("L").getextrema() == (255, 255)
    Image.fromarray(read).save(other := io.BytesIO(), "PNG")
    assert indexed(other.getvalue()) is None and indexed(b"") is None
