"""A generated site of two holes, small enough to screen many times over. Its cover is 95 m throughout.

As a script it writes the site's GeoPackage, with one pick, to the path given.
"""

import os
import sys
import tempfile

import numpy as np
from qgis.core import QgsVectorLayer
from qgis_support import make_layer, rows, run, start_qgis

from rockstrain.core.example.curves import Procedure, constant_strength_ground, generate_record

EAST, NORTH = 400_000, 300_000
#: The yield pressure in each hole, in MPa, and its chainage.
HOLES = {"A": (3.6, 50), "B": (7.0, 550)}


def site_layers(holes=HOLES):
    """The parameters of screen_site, with ready tests and readings."""
    tests, readings, rng = [], [], np.random.default_rng(3)
    for hole, (py, chainage) in holes.items():
        for depth in (95.0, 105.0):
            name, place = f"{hole}@{depth:g}", f"PointZ ({EAST + chainage} {NORTH} {200 - depth})"
            tests.append({"test_id": name, "hole_id": hole, "depth_m": depth, "unit": "Marl", "wkt": place})
            ground = constant_strength_ground(py, 0.025 * depth * 0.3 / 0.7)
            record = generate_record(300, ground, Procedure(2.2 * py, 0.15 * py, readings=70), rng)
            readings += [
                {"test_id": name, "seq": seq, "pressure_mpa": pressure, "radius_mm": radius}
                for seq, (pressure, radius) in enumerate(zip(record.pressure.tolist(), record.radius.tolist()), 1)
            ]
    line = f"LineStringZ ({EAST} {NORTH} 100, {EAST + 600} {NORTH} 100)"
    return {
        "TESTS": make_layer(tests, "PointZ"),
        "READINGS": make_layer(readings),
        "ALIGNMENT": make_layer([{"name": "Main", "wkt": line}], "LineStringZ"),
        "GROUND_TABLE": make_layer([{"chainage_m": at, "ground_level_m": 200.0} for at in (0.0, 600.0)]),
        "DIAMETER": 10,
        "STEP": 50,
    }


def table(path, name):
    return QgsVectorLayer(f"{path}|layername={name}", name)


def edit(layer, test_id, **values):
    """Change a test as the attribute table does, and save it."""
    layer.startEditing()
    [feature] = [feature for feature in layer.getFeatures() if feature["test_id"] == test_id]
    for name, value in values.items():
        layer.changeAttributeValue(feature.id(), layer.fields().indexOf(name), value)
    assert layer.commitChanges()


def ratio_at(stations, chainage):
    return next(row["ratio"] for row in rows(stations) if row["chainage_m"] == chainage)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as profile:
        start_qgis(profile)
        run("screen_site", **site_layers(), OUTPUT=sys.argv[1])
        edit(table(sys.argv[1], "tests"), "A@95", pick_py_mpa=3.0, comment="Generated, not measured")
    os._exit(0)
