import numpy as np
import pytest
from pandas.testing import assert_frame_equal
from qgis.core import QgsCoordinateTransformContext, QgsProcessingException, QgsVectorFileWriter, QgsVectorLayer
from qgis_support import Log, make_layer, rows, run

from rockstrain.core.example.curves import (
    Procedure,
    constant_strength_ground,
    elastic_ground,
    frictional_ground,
    generate_record,
)
from rockstrain.core.pressuremeter.models import yield_pressure
from rockstrain.core.tables.site import READINGS
from rockstrain.processing.layers.bulk import column_batches
from rockstrain.processing.layers.reading import read_layer

SIGMA_H = 0.025 * 28 * 0.3 / 0.7


def make_test(name, **fields):
    return {"test_id": name, "hole_id": "001", "depth_m": 28.0, "wkt": "PointZ (1 2 3)", **fields}


def readings(name, ground, top=7.0):
    record = generate_record(400, ground, Procedure(top, 0.5, [0.6 * top, 0.8 * top]), np.random.default_rng(3))
    columns = zip(record.seq, record.pressure, record.radius)
    return [{"test_id": name, "seq": int(n), "pressure_mpa": p, "radius_mm": r} for n, p, r in columns]


YIELDING = readings("A", constant_strength_ground(3.0, SIGMA_H))


def interpret(tests, curves=None, **parameters):
    layer = make_layer(tests, "PointZ") if isinstance(tests, list) else tests
    made = run("interpret", TESTS=layer, READINGS=make_layer(curves) if curves else None, **parameters)
    return {row["test_id"]: row for row in rows(made["RESULTS"])}, made


def test_every_kind_of_test_gets_a_result_or_a_reason():
    tests = [
        make_test("A", mine="kept"),
        make_test("elastic"),
        make_test("flat"),
        make_test("reported", rep_e_mpa=1300.0, rep_py_mpa=4.0),
        make_test("modulus only", rep_g_mpa=100.0),
        make_test("empty"),
        make_test("jack", probe="ＫＫＴ"),
    ]
    flat = [{"test_id": "flat", "seq": n, "pressure_mpa": n / 10, "radius_mm": 38.0} for n in range(30)]
    curves = YIELDING + flat + readings("elastic", elastic_ground) + readings("stray", elastic_ground)
    curves += readings("jack", constant_strength_ground(3.0, SIGMA_H))
    found, made = interpret(tests, curves[::-1])

    a = found["A"]
    assert (a["status"], a["mine"], a["hole_id"], a["geometry"].constGet().z()) == ("yielded", "kept", "001", 3)
    assert (a["py_mpa"], a["g_mpa"], a["e_mpa"]) == pytest.approx((3, 400, 1040), rel=0.01)
    assert a["eps0_pct"] == pytest.approx(100 * 1.3 * 3 / 1040, rel=0.01)
    assert a["py_lo_mpa"] < 3 < a["py_hi_mpa"] and a["eps0_lo_pct"] < a["eps0_pct"] < a["eps0_hi_pct"]
    assert (a["stress_from"], a["sigma_h_mpa"]) == ("curve", a["sigma_curve_mpa"])
    assert a["sigma_lo_mpa"] < SIGMA_H < a["sigma_hi_mpa"] and a["method"] == "takeuchi"
    elastic = found["elastic"]
    assert (elastic["sigma_h_mpa"], elastic["poisson"], elastic["unit_weight"]) == pytest.approx((SIGMA_H, 0.3, 25))
    assert (elastic["status"], elastic["py_mpa"], elastic["eps0_pct"]) == ("no_yield", None, None)
    assert 6 < elastic["py_lo_mpa"] < 7 and elastic["stress_from"] == "depth"
    assert elastic["eps0_lo_pct"] == pytest.approx(100 * elastic["py_lo_mpa"] / 800, rel=0.02)
    assert (found["reported"]["basis"], found["reported"]["eps0_pct"]) == ("reported", pytest.approx(0.4))
    failures = {"flat": "no_expansion", "modulus only": "no_reported_py", "empty": "no_data", "stray": "orphan"}
    for name, flag in (failures | {"jack": "jack"}).items():
        assert (found[name]["status"], found[name]["eps0_pct"], found[name]["c_mpa"]) == ("unusable", None, None)
        assert flag in found[name]["flags"] and found[name]["message"]
    assert found["jack"]["e_mpa"] > 0 and found["modulus only"]["e_mpa"] == pytest.approx(260)
    own = [loop for loop in rows(made["LOOPS"]) if loop["test_id"] == "A"]
    assert [loop["loop"] for loop in own] == [1, 2]
    assert [loop["g_mpa"] for loop in own] == pytest.approx([560, 560], rel=0.07)


def test_c_and_phi_with_given_stress_and_residual_angle():
    curves = readings("A", frictional_ground(1.2, 35, 0.9, dilation=5.9), 2.5 * yield_pressure(1.2, 35, 0.9))
    found, _ = interpret([make_test("A", sigma_h_mpa=0.9)], curves, PHI_RESIDUAL=30)
    a = found["A"]
    assert (a["c_mpa"], a["phi_deg"], a["psi_deg"]) == (
        pytest.approx(1.2, rel=0.03),
        pytest.approx(35, abs=0.7),
        pytest.approx(5.9, abs=1),
    )
    assert a["c_lo_mpa"] < 1.2 < a["c_hi_mpa"] and a["stress_from"] == "given"


def test_picks_are_honoured_and_stand_beside_the_automatic_values():
    tests = [make_test("A", pick_py_mpa=3.5), make_test("B", review="rejected"), make_test("C", pick_exclude="x")]
    curves = [reading | {"test_id": name} for name in "ABC" for reading in YIELDING]
    found, _ = interpret(tests, curves)
    a, b, c = (found[name] for name in "ABC")
    assert (a["py_mpa"], a["basis"], a["auto_py_mpa"]) == (3.5, "manual", pytest.approx(3, rel=0.01))
    assert a["eps0_pct"] / a["auto_eps0_pct"] == pytest.approx(3.5 / a["auto_py_mpa"])
    assert (b["status"], b["py_mpa"], b["auto_status"]) == ("unusable", None, "yielded")
    assert c["status"] == "unusable" and "3,10-14" in c["message"]


def test_results_run_again_take_the_new_assumptions():
    _, first = interpret([make_test("A")], YIELDING)
    found, _ = interpret(first["RESULTS"], YIELDING, K0=1, YIELD_METHOD="line")
    a = found["A"]
    assert (a["sigma_h_mpa"], a["method"], a["py_mpa"]) == (pytest.approx(0.7), "line", a["py_line_mpa"])


def test_two_tests_with_one_id_are_both_refused():
    _, made = interpret([make_test("A"), make_test("A", depth_m=30.0)], YIELDING)
    assert [row["flags"] for row in rows(made["RESULTS"])] == ["duplicate_id"] * 2


def test_values_typed_under_the_results_names_count_as_reported():
    found, _ = interpret([make_test("A", e_mpa=1300.0, py_mpa=4.0)])
    assert (found["A"]["flags"], found["A"]["eps0_pct"]) == ("reported", pytest.approx(0.4))


def test_no_tests_give_empty_tables():
    layer = make_layer([make_test("A")], "PointZ")
    layer.dataProvider().truncate()
    assert interpret(layer)[0] == {}


def test_cancelling_writes_nothing(tmp_path):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        interpret([make_test("A")], YIELDING, RESULTS=tmp_path / "results.gpkg", log=Log(cancel_at=20))
    assert list(tmp_path.iterdir()) == []


def test_strength_from_a_hand_made_table(tmp_path):
    def test(depth, layer, factor=1.0):
        py = factor * yield_pressure(1.5, 25, 0.025 * depth * 0.3 / 0.7)
        return make_test(f"{layer}{depth}", depth_m=depth, status="yielded", py_mpa=py, layer=layer)

    tests = [test(depth, "tuff") for depth in (10, 20, 30, 40, 60)] + [test(55, "tuff", 0.6), test(5, "clay")]
    made = run(
        "strength_from_depth", RESULTS=make_layer(tests, "PointZ"), GROUP_FIELD="layer", FIGURE=tmp_path / "a.png"
    )
    tuff, clay = rows(made["STRENGTH"])
    assert (tuff["c_mpa"], tuff["phi_deg"], tuff["set_aside"]) == (pytest.approx(1.5), pytest.approx(25), "tuff55")
    assert (clay["unit"], clay["c_mpa"]) == ("clay", None) and "two depths" in clay["message"]
    assert [row["test_id"] for row in rows(made["COHESION_RANGE"])] == ["tuff55", "clay5"]
    assert (tmp_path / "a.png").stat().st_size > 10_000


def test_a_long_geopackage_table_reads_the_same_in_bulk(tmp_path):
    records = [
        {
            "test_id": None if n % 997 == 5 else f"孔 {n // 600}",
            "seq": n,
            "pressure_mpa": None if n % 13 == 3 else n / 7,
        }
        for n in range(6000)
    ]
    path = str(tmp_path / "readings.gpkg")
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(make_layer(records), path, QgsCoordinateTransformContext(), options)
    layer = QgsVectorLayer(path)
    assert layer.dataProvider().deleteFeatures([1, 70, 4000])
    layer = QgsVectorLayer(path)
    assert column_batches(layer, ["seq"]) is not None
    assert_frame_equal(read_layer(layer, READINGS, layer=layer).frame, read_layer(layer, READINGS).frame)

    layer.startEditing()
    layer.changeAttributeValue(2, layer.fields().indexOf("pressure_mpa"), 99.0)
    assert read_layer(layer, READINGS, layer=layer).frame["pressure_mpa"][0] == 99
    layer.rollBack()
