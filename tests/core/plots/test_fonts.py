import io
import subprocess
import warnings

import matplotlib
import numpy as np
import pytest

from rockstrain.core.plots import fonts
from rockstrain.core.plots.canvas import dress, new_figure, plain

pytestmark = pytest.mark.skipif(fonts._japanese_font() == (None, None), reason="this system has no Japanese font")


def figure_with(word):
    figure = new_figure(4, 3)
    axes = figure.add_subplot()
    axes.plot([0, 1], label=plain(f"{word} $5 and $6"))
    dress(axes, f"{word} ε0 φ σh γ", f"{word} E$^{{-0.5}}$", word)
    axes.set_yticks([0, 1])
    axes.set_yticklabels([word, "B"])
    axes.legend()
    return figure


def pixels(word):
    figure = figure_with(word)
    figure.canvas.draw()
    return np.array(figure.canvas.buffer_rgba())


@pytest.fixture(params=["fallback", "no fallback", "unlisted font"])
def any_matplotlib(request, monkeypatch):
    if request.param == "no fallback":
        monkeypatch.setattr(fonts, "_VERSION", (3, 3))
    if request.param == "unlisted font":
        monkeypatch.setattr(fonts, "JAPANESE_FAMILIES", ())
        monkeypatch.setattr(fonts, "_japanese_font", fonts._japanese_font.__wrapped__)
        found = fonts._japanese_font()
        monkeypatch.setattr(fonts, "_japanese_font", lambda: found)


def test_kanji_and_greek_have_glyphs_everywhere(any_matplotlib, caplog):
    settings = dict(dict.items(matplotlib.rcParams))
    with warnings.catch_warnings():
        warnings.filterwarnings("error", "Glyph")
        # Two words of missing glyphs would be the same row of boxes.
        assert (pixels("泥岩") != pixels("砂層")).any()
        for kind in ("pdf", "svg"):
            figure_with("泥岩ｼﾙﾄ①").savefig(io.BytesIO(), format=kind)
    assert not [record for record in caplog.records if record.levelname == "WARNING"]
    assert dict(dict.items(matplotlib.rcParams)) == settings


def test_a_pdf_shows_the_kanji(tmp_path):
    def page(word):
        figure_with(word).savefig(tmp_path / "plot.pdf")
        shown = subprocess.run(["pdftoppm", "-r", "60", tmp_path / "plot.pdf"], capture_output=True, check=True)
        assert not shown.stderr
        return shown.stdout

    assert page("泥岩") != page("砂層")


def test_without_a_japanese_font_the_plot_is_still_drawn(monkeypatch):
    monkeypatch.setattr(fonts, "_japanese_font", lambda: (None, None))
    with pytest.warns(Warning, match="Glyph"):
        assert pixels("泥岩").min() < 100
