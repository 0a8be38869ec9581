"""Soil, doubt, squeezing and chainage on the map, as QGIS really draws them."""

import numpy as np
import pytest
from qgis.core import QgsMapRendererSequentialJob, QgsMapSettings, QgsRectangle
from qgis.PyQt.QtCore import QSize
from qgis_support import make_layer

from rockstrain.core.colours import CLASS_COLOURS, MARK_COLOURS
from rockstrain.processing.styles.site import style_boreholes
from rockstrain.processing.styles.tunnel import style_segments, style_stations

SOUND = {"alignment": "A", "class": "stable", "from_m": 1030.0, "to_m": 1930.0}


def rendered(layer, *others):
    settings = QgsMapSettings()
    settings.setLayers([layer, *others])
    settings.setDestinationCrs(layer.crs())
    settings.setOutputSize(QSize(1800, 300))
    settings.setOutputDpi(200)
    settings.setExtent(QgsRectangle(-50, -80, 950, 80))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32) & 0xFFFFFF
    return {f"#{pixel:06x}" for pixel in np.unique(pixels)}, job.takeLabelingResults()


@pytest.mark.parametrize(
    ("style", "kind", "shape"), [(style_segments, "LineString", "(0 0, 900 0)"), (style_stations, "Point", "(400 0)")]
)
@pytest.mark.parametrize(
    ("values", "marks"),
    [
        ({}, set()),
        ({"ground": "rock", "p_critical": 0.04, "p_squeeze": 0.49}, set()),
        ({"p_critical": 0.05}, {"doubtful"}),
        ({"class": "caution", "p_critical": 0.3, "ground": "mixed", "p_squeeze": 0.5}, {"soil", "squeezing"}),
    ],
)
def test_each_mark_is_drawn_only_where_it_holds(style, kind, shape, values, marks):
    row = {**SOUND, **values, "wkt": f"{kind} {shape}"}
    layer = make_layer([row], kind)
    style(layer)
    colours, _ = rendered(layer)
    assert {name for name, colour in MARK_COLOURS.items() if colour in colours} == marks
    assert CLASS_COLOURS[row["class"]] in colours and layer.renderer().classAttribute() == "class"
    assert set(MARK_COLOURS) <= {category.value() for category in layer.renderer().categories()}


def test_round_chainages_are_written_at_their_places():
    layer = make_layer([{**SOUND, "wkt": "LineString (0 0, 900 0)"}], "LineString")
    style_segments(layer)
    _, labels = rendered(layer)
    found = {label.labelText: label.labelRect.center().x() for label in labels.allLabels() if label.labelText.strip()}
    assert found == pytest.approx({f"{at} m": at - 1030 for at in range(1100, 2000, 100)}, abs=3)


def test_the_names_of_holes_do_not_cross_the_tunnel():
    tunnel = make_layer([{**SOUND, "wkt": "LineString (0 0, 900 0)"}], "LineString")
    places = [(150 + 100 * n, -4.0 * n) for n in range(7)]
    holes = make_layer([{"hole_id": f"BH{x}", "wkt": f"Point ({x} {y})"} for x, y in places], "Point")
    style_segments(tunnel)
    style_boreholes(holes)
    _, labels = rendered(tunnel, holes)
    boxes = [label.labelRect for label in labels.allLabels() if label.labelText.startswith("BH")]
    assert len(boxes) == 7 and all(box.yMinimum() > -0.5 or box.yMaximum() < 0.5 for box in boxes)
