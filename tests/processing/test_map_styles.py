"""The profiles, and the styles of the layers that are drawn from the results, as QGIS really draws them."""

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsProcessingException,
    QgsProject,
    QgsRenderContext,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QImage
from qgis_support import Log, make_layer, rows, run
from tunnel_layers import EAST, NORTH, alignment, dem, result, results

from rockstrain.core.colours import BLUE, ORANGE


def dressed(name, **given):
    made = run(name, **given)
    outputs = QgsApplication.processingRegistry().createAlgorithmById(f"rockstrain:{name}").OUTPUTS
    for output in outputs:
        output.dress(made[output.name])
    return [made[output.name] for output in outputs]


def two_holes(crs, places):
    tests = [("yielded", {"eps0_pct": 1.25}), ("no_yield", {"eps0_lo_pct": 0.5})]
    records = [
        {"hole_id": hole, "depth_m": 10.0 * n, "status": status, "RQD": "7,5", **values, "wkt": f"Point ({at})"}
        for hole, at in zip(("A", "B's"), places)
        for n, (status, values) in enumerate(tests, 1)
    ]
    return make_layer(records, "Point", crs)


@pytest.mark.parametrize(
    ("crs", "places"), [("EPSG:27700", ["400000 300000", "400300 300000"]), ("EPSG:4326", ["135 35", "135.003 35"])]
)
def test_profiles_print_with_all_their_text_and_markers(crs, places, tmp_path):
    [layer] = dressed("depth_profiles", RESULTS=two_holes(crs, places))
    layout = QgsPrintLayout(QgsProject.instance())
    layout.initializeDefaults()
    sheet = QgsLayoutItemMap(layout)
    layout.addLayoutItem(sheet)
    sheet.attemptSetSceneRect(QRectF(0, 0, 297, 210))
    sheet.setCrs(layer.crs())
    sheet.setLayers([layer])
    sheet.zoomToExtent(layer.extent().scaled(1.1))
    exporter = QgsLayoutExporter(layout)
    settings = QgsLayoutExporter.ImageExportSettings()
    settings.dpi = 120
    exporter.exportToImage(str(tmp_path / "page.png"), settings)
    image = QImage(str(tmp_path / "page.png"))
    labels = exporter.labelingResults()[sheet.uuid()].labelsWithinRect(sheet.extent())
    texts = [row["label"] for row in rows(layer) if row["label"]]
    assert sorted(label.labelText for label in labels) == sorted(texts) and {"B's", ">0.5", "1.25"} <= set(texts)
    size = next(row["geometry"].length() for row in rows(layer) if row["label"] == "A")
    assert 0.5 * size < next(label.height for label in labels if label.labelText == "A") < 2 * size
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint32) & 0xFFFFFF
    assert all((pixels == int(colour[1:], 16)).sum() > 20 for colour in (BLUE, ORANGE))


def test_profiles_of_the_users_own_field_and_of_odd_layers():
    layer, log = two_holes("EPSG:27700", ["0 0", "90 0"]), Log()
    made = run("depth_profiles", RESULTS=layer, FIELD="RQD", HEIGHT=30)
    assert [row["value"] for row in rows(made["PROFILES"]) if row["part"] == "value"] == [7.5] * 4
    assert rows(run("depth_profiles", log, RESULTS=layer, AXIS="elevation")["PROFILES"]) == []
    assert "no elevation" in log.text
    with pytest.raises(QgsProcessingException, match="holds text"):
        run("depth_profiles", RESULTS=layer, FIELD="status")
    with pytest.raises(QgsProcessingException, match="has no field nothing"):
        run("depth_profiles", RESULTS=layer, FIELD="nothing")
    assert rows(run("depth_profiles", RESULTS=results([]))["PROFILES"]) == []


def test_every_feature_of_every_output_has_a_symbol(tmp_path):
    kinds = [result(0, 0.5), result(300, 3, bound=True), result(600, 3, flags="disturbed")]
    tests = results([*kinds, result(900, 3, status="unusable")])
    holes = make_layer([{"hole_id": f"BH{x}", "wkt": f"Point ({EAST + x} {NORTH})"} for x in (0, 300, 0, 950)], "Point")
    strata = make_layer(
        [{"hole_id": "BH300", "top_m": n, "base_m": n + 1, "unit": f"'{n}" * (n > 0)} for n in range(11)]
    )
    site = make_layer([{"wkt": rows(alignment())[0]["geometry"].buffer(300, 2).asWkt()}], "Polygon")
    route = {"ALIGNMENT": alignment(), "RESULTS": tests, "DIAMETER": 10}
    stations = run("tunnel_stability", **route, DEM=dem(tmp_path / "dem.tif"))["STATIONS"]
    layers = [
        *dressed("write_back", BOREHOLES=holes, HOLE_FIELD="hole_id", RESULTS=tests),
        *dressed("depth_profiles", RESULTS=tests, FIELD="eps0_pct"),
        *dressed("coverage", **route),
        *dressed("plan_coverage", SITE=site, RESULTS=tests),
        *dressed("check_data", BOREHOLES=holes),
        *dressed("watch_reaches", STATIONS=stations),
        *dressed("long_section", STATIONS=stations, RESULTS=tests, STRATA=strata),
    ]
    for layer in layers:
        renderer, context = layer.renderer().clone(), QgsRenderContext()
        context.setExpressionContext(layer.createExpressionContext())
        renderer.startRender(context, layer.fields())
        drawn = []
        for feature in layer.getFeatures():
            context.expressionContext().setFeature(feature)
            drawn.append(renderer.willRenderFeature(feature, context))
        renderer.stopRender(context)
        assert drawn and all(drawn) and renderer.type() != "singleSymbol", layer.name()
