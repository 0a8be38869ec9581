"""A generated Ménard test, as layers. It is straight from 0.4 to 1.2 MPa, and its creep breaks at 1.3 MPa."""

import math

from qgis_support import make_layer
from tunnel_layers import EAST, NORTH

CELL = 535.0
VOLUMES, CREEP = [100, 150, 170, 190, 210, 230, 270, 350, 520], [5, 2, 1, 1, 1, 1, 6, 16, 26]
#: EM = 2.66 (Vs + mean V) Δp/ΔV.
EM = 2.66 * (CELL + 190) * 0.8 / 80


def menard_layers(creep=True, **fields):
    place = f"PointZ ({EAST + 500} {NORTH} 95)"
    test = {"test_id": "M1", "hole_id": "M", "depth_m": 4.0, "probe_volume_cm3": CELL, "wkt": place, **fields}
    readings = [
        {
            "test_id": "M1",
            "seq": step,
            "pressure_mpa": 0.2 * step,
            "radius_mm": math.sqrt(1000 * (CELL + volume) / (math.pi * 210)),
            "time_s": 60.0 * step,
            "volume_cm3": float(volume),
            **({"creep_cm3": float(gain)} if creep else {}),
        }
        for step, (volume, gain) in enumerate(zip(VOLUMES, CREEP), 1)
    ]
    return make_layer([test], "PointZ", name="my tests"), make_layer(readings, name="my readings")
