import numpy as np
import pytest
from qgis.core import QgsProcessingException
from qgis_support import make_layer, rows, run

from rockstrain.core.example import curves
from rockstrain.core.pressuremeter.models import yield_pressure

C, PHI, SIGMA_H = 2.0, 30.0, 0.6
PY = yield_pressure(C, PHI, SIGMA_H)
WEAK = yield_pressure(0.6 * C, PHI, SIGMA_H)
#: For each test its ground, its highest pressure, and the verdict that is true of it.
GROUNDS = {
    "uniform": (curves.constant_strength_ground(PY, SIGMA_H), 2.3 * PY, "agrees"),
    "uniform frictional": (curves.frictional_ground(C, PHI, SIGMA_H), 2.5 * PY, "agrees"),
    "jointed": (curves.constant_strength_ground(WEAK, SIGMA_H), 2.2 * WEAK, "weaker"),
    "jointed frictional": (curves.frictional_ground(0.6 * C, PHI, SIGMA_H), 2.5 * WEAK, "weaker"),
    "cemented": (curves.constant_strength_ground(1.6 * PY, SIGMA_H), 3.5 * PY, "stronger"),
    "stopped early": (curves.elastic_ground, 0.7 * PY, "inconclusive"),
}


def interpreted():
    tests, readings = [], []
    for name, (ground, top, _) in GROUNDS.items():
        record = curves.generate_record(200, ground, curves.Procedure(top, 0.3), np.random.default_rng(1))
        tests.append({"test_id": name, "hole_id": "B", "depth_m": 50.0, "sigma_h_mpa": SIGMA_H, "wkt": "Point (1 2)"})
        points = enumerate(zip(record.pressure, record.radius), 1)
        readings += [{"test_id": name, "seq": seq, "pressure_mpa": p, "radius_mm": r} for seq, (p, r) in points]
    layer = make_layer(readings)
    return {"RESULTS": run("interpret", TESTS=make_layer(tests, "Point"), READINGS=layer)["RESULTS"], "READINGS": layer}


def test_verdicts_on_known_ground(tmp_path):
    made = run("compare_lab_field", COHESION=C, FRICTION=PHI, PLOT=tmp_path / "plot.png", **interpreted())
    found = {row["test_id"]: row for row in rows(made["OUTPUT"])}
    assert {name: row["verdict"] for name, row in found.items()} == {name: row[2] for name, row in GROUNDS.items()}
    for name in ("uniform", "uniform frictional"):
        assert found[name]["strength_ratio"] == pytest.approx(1, abs=0.05)
    assert found["stopped early"]["strength_ratio"] is None and found["uniform"]["geometry"].constGet().x() == 1
    assert (tmp_path / "plot.png").stat().st_size > 20_000


def test_hand_made_tables_by_unit_with_takeuchis_own_numbers():
    # His test at 55 m: Py = 14 and σh = 4.2, which c = 8.96 and φ = 17.3° reproduce; the rest of the unit has c = 17.8.
    test = {"status": "yielded", "py_mpa": 14.0, "sigma_h_mpa": 4.2}
    results = make_layer([{**test, "test_id": unit, "unit": unit} for unit in ("local", "whole", "untested")])
    lab = make_layer([{"unit": unit, "c_mpa": c, "phi_deg": 17.3} for unit, c in (("Local", 8.96), ("Whole", 17.8))])
    found = rows(run("compare_lab_field", RESULTS=results, ENVELOPE=lab)["OUTPUT"])
    assert [row["verdict"] for row in found] == ["agrees", "weaker", "not_compared"]
    assert found[0]["py_lab_mpa"] == pytest.approx(14, abs=0.01) and "no c and φ" in found[2]["message"]
    with pytest.raises(QgsProcessingException, match="either"):
        run("compare_lab_field", RESULTS=results, COHESION=1)
