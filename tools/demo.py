"""Screens the generated example site, and leaves a QGIS project, a map picture and a report in the folder given."""

from __future__ import annotations

import importlib.util
import os
import sys
import tempfile
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsPrintLayout,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)
from qgis.PyQt.QtCore import QRectF
from qgis.PyQt.QtGui import QFont

ROOT = Path(__file__).resolve().parents[1]
#: The picture's size, its margin and the height of its map, in millimetres.
WIDTH, HEIGHT, MARGIN, MAP_HEIGHT = 320, 198, 5, 143
DPI = 130
#: The tables in the legend, each in a column that starts so many millimetres from the left.
LEGEND = {"segments": 4, "gaps": 74, "boreholes": 152, "units": 212}


class Printed(QgsProcessingFeedback):
    def pushInfo(self, text: str) -> None:
        print(f"  {text}")

    pushWarning = pushInfo

    def setProgressText(self, text: str) -> None:
        print(text, flush=True)


def import_plugin() -> None:
    """Import the checkout as ``rockstrain``, whatever its folder is called and without installing it."""
    spec = importlib.util.spec_from_file_location("rockstrain", ROOT / "__init__.py")
    sys.modules["rockstrain"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["rockstrain"])


def font(size: int, bold: bool = False) -> QFont:
    chosen = QFont("DejaVu Sans", size)
    chosen.setBold(bold)
    return chosen


def place(layout: QgsPrintLayout, item: QgsLayoutItem, *box: float) -> None:
    layout.addLayoutItem(item)
    item.attemptSetSceneRect(QRectF(*box))


def write(layout: QgsPrintLayout, text: str, face: QFont, *box: float) -> None:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    label.setFont(face)
    place(layout, label, *box)


def map_layout(project: QgsProject, layers: dict, extent: QgsRectangle) -> QgsPrintLayout:
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName("Stability map")
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(WIDTH, HEIGHT))
    write(layout, "Tunnel stability by critical strain", font(16, bold=True), MARGIN, 4, 200, 9)
    write(layout, "RockStrain's example site. Generated, not measured.", font(9), WIDTH - 90, 7, 90, 6)

    plan, top = QgsLayoutItemMap(layout), 14
    place(layout, plan, MARGIN, top, WIDTH - 2 * MARGIN, MAP_HEIGHT)
    plan.setFrameEnabled(True)
    plan.zoomToExtent(extent)
    for table, left in LEGEND.items():
        legend = QgsLayoutItemLegend(layout)
        legend.setLinkedMap(plan)
        legend.setAutoUpdateModel(False)
        legend.model().rootGroup().clear()
        node = legend.model().rootGroup().addLayer(layers[table])
        QgsLegendRenderer.setNodeLegendStyle(node, QgsLegendStyle.Style.Subgroup)
        legend.setLegendFilterByMapEnabled(True)
        legend.setStyleFont(QgsLegendStyle.Style.Subgroup, font(10, bold=True))
        legend.setStyleFont(QgsLegendStyle.Style.SymbolLabel, font(9))
        legend.setSymbolHeight(3.2)
        legend.setBackgroundEnabled(False)
        place(layout, legend, left, top + MAP_HEIGHT + 1, 60, 30)

    scale = QgsLayoutItemScaleBar(layout)
    scale.setLinkedMap(plan)
    scale.applyDefaultSettings()
    scale.setUnitsPerSegment(100)
    scale.setNumberOfSegments(3)
    scale.setNumberOfSegmentsLeft(0)
    scale.setUnitLabel("m")
    scale.setHeight(1.6)
    text = scale.textFormat()
    text.setFont(font(8))
    text.setSize(8)
    scale.setTextFormat(text)
    place(layout, scale, WIDTH - 58, top + MAP_HEIGHT + 3, 50, 10)
    write(
        layout,
        "North is up. Contours every 10 m.\nThe logs show Py against depth.",
        font(8),
        WIDTH - 56,
        top + MAP_HEIGHT + 16,
        55,
        12,
    )
    return layout


def make_demo(folder: Path) -> list[Path]:
    from rockstrain.core.example.terrain import EXTENT, ORIGIN
    from rockstrain.processing.site.example import build_example, report_example, show_example
    from rockstrain.processing.site.project import site_layers

    folder.mkdir(parents=True, exist_ok=True)
    section, picture, saved = folder / "section.png", folder / "map.png", folder / "example_site.qgz"
    package = build_example(folder, Printed(), FIGURE=section)
    report = folder / "report.html"
    print("Write the report", flush=True)
    report_example(package, report, Printed())
    project = QgsProject.instance()
    show_example(project, package)
    west, _, east, _ = EXTENT
    extent = QgsRectangle(*(edge + ORIGIN[at % 2] for at, edge in enumerate((west + 130, -380, east - 130, 420))))
    project.setTitle("RockStrain's example site (generated)")
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(extent, project.crs()))
    layout = map_layout(project, {table: shown[0] for table, shown in site_layers(project, package).items()}, extent)
    project.layoutManager().addLayout(layout)

    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=DPI)
    if not (image.save(str(picture)) and project.write(str(saved))):
        raise SystemExit(f"Could not write to {folder}.")
    project.clear()
    return [saved, picture, section, report, package]


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as profile:
        os.environ["QGIS_CUSTOM_CONFIG_PATH"] = profile
        app = QgsApplication([], True)
        app.initQgis()
        import_plugin()
        made = make_demo(Path(sys.argv[1]).absolute())
        print("\nThe demo made:", *made, sep="\n  ")
        print(f"Open it with: qgis {made[0]}", flush=True)
    # QGIS 3.22 crashes if Python takes it apart on the way out.
    os._exit(0)


if __name__ == "__main__":
    main()
