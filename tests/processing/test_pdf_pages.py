"""What Poppler makes of the PDF's pages and pictures."""

import subprocess

import numpy as np
import pytest
from PIL import Image

from rockstrain.core.report.document import Bullets, Document, Heading, Picture, Sheet
from rockstrain.core.report.png import to_png
from rockstrain.processing.printing.pdf import write_pdf
from rockstrain.processing.printing.pictures import Pictures

pytestmark = pytest.mark.usefixtures("qgis_app")


def patch(colour, height=2.0):
    """Coloured in its upper half only."""
    pixels = np.full((40, 60, 4), 255, np.uint8)
    pixels[:20, :, :3] = colour
    return Picture(to_png(pixels), 6.0, height, "A caption")


def written(path, *blocks):
    write_pdf(Document("Title", "", [], [Heading("One", 1), Heading("Two", 1), *blocks], "Foot"), str(path))
    shown = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True, check=True)
    assert not shown.stderr
    return shown.stdout.split("\f")[:-1]


@pytest.mark.parametrize("known", [True, False])
def test_each_picture_is_in_its_own_place_even_if_qt_writes_in_an_unknown_way(tmp_path, monkeypatch, known):
    if not known:
        monkeypatch.setattr(Pictures, "put_into", lambda *_: None)
    written(tmp_path / "a.pdf", patch((255, 0, 0)), patch((0, 0, 255)))
    assert (b"/Indexed" in (tmp_path / "a.pdf").read_bytes()) == known
    subprocess.run(["pdftoppm", "-r", "30", "-png", tmp_path / "a.pdf", tmp_path / "page"], check=True)
    pages = np.vstack([Image.open(page).convert("RGB") for page in sorted(tmp_path.glob("page*"))]).astype(int)
    red, blue = (np.argwhere(abs(pages - colour).max(axis=2) < 30) for colour in ((255, 0, 0), (0, 0, 255)))
    assert [len(red), len(blue)] == pytest.approx([180 * 30] * 2, rel=0.1) and red[:, 0].max() < blue[:, 0].min()


def test_a_sheet_is_split_rather_than_leave_half_a_page_empty(tmp_path):
    def sheet(name, height, lines):
        return Sheet([Heading(name), patch((0, 0, 0), height), Bullets([f"{name} note"] * lines)])

    pages = written(tmp_path / "a.pdf", sheet("Tall", 4, 20), sheet("Short", 2, 2), sheet("Long", 4, 20))
    short = next(number for number, page in enumerate(pages) if "Short" in page)
    assert "Long" in pages[short] and "Long, continued" in pages[short + 1]
    assert "".join(pages).count("Long note") == 20 and "Tall, continued" not in "".join(pages)
