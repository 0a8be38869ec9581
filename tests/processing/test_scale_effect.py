import numpy as np
import pytest
from qgis_support import Log, make_layer, rows, run

from rockstrain.processing.styles.plates import style_structure_moduli


def coarse(**given):
    return run("scale_effect", **{"DIVISIONS": 12, **given})


def test_defaults_give_iwatas_scale_effect(tmp_path):
    made = run("scale_effect", PLOT=tmp_path / "plot.png", STRESS_PLOT=tmp_path / "stress.pdf")
    table = rows(made["OUTPUT"])
    assert [row["width_m"] for row in table] == [0.6, 6, 30]
    jointed, elastic = ([row[name] for row in table] for name in ("e_apparent_mpa", "e_elastic_mpa"))
    assert jointed[0] < jointed[1] < jointed[2] < elastic[0] == pytest.approx(elastic[2], rel=1e-4)
    assert jointed[1] == pytest.approx(np.pi * 3 * 0.96 / 2 * 2 / (table[1]["settlement_mm"] / 1000))
    assert [row["flags"] for row in table] == ["few_joints", None, None]
    centres = [row["settlement_mm"] for row in rows(made["PROFILES"]) if abs(row["x_m"]) < 1e-9]
    assert centres == pytest.approx([row["settlement_mm"] for row in table])
    assert (tmp_path / "plot.png").stat().st_size > 10_000 < (tmp_path / "stress.pdf").stat().st_size


def test_any_number_of_sets_and_none():
    def modulus(**given):
        [row] = rows(coarse(WIDTHS="6", **given)["OUTPUT"])
        return row["e_apparent_mpa"] / row["e_elastic_mpa"]

    assert modulus(SPACING=0) == modulus(JOINT_SETS="None") == 1
    two = modulus(SPACING=0.6, DIP=15)
    assert modulus(JOINT_SETS="15/0.6; 105/0.6/10/1") == pytest.approx(two)
    assert modulus(JOINT_SETS="15/0.6;105/0.6;60/0.6") < two < modulus(JOINT_SETS="15/0.6") < 1


def test_a_run_that_does_not_converge_says_so_and_gives_null(tmp_path):
    log = Log()
    weak = {"JOINT_SETS": "0/0.5; 60/0.5; 120/0.5", "COHESION": 0.02, "FRICTION": 10}
    made = coarse(WIDTHS="3", **weak, log=log, PLOT=tmp_path / "a.png", STRESS_PLOT=tmp_path / "b.png")
    [row] = rows(made["OUTPUT"])
    assert (row["status"], row["settlement_mm"], row["e_apparent_mpa"]) == ("not_converged", None, None)
    assert row["e_elastic_mpa"] > 0 and "did not converge" in row["message"] and "did not converge" in log.text
    assert {point["settlement_mm"] for point in rows(made["PROFILES"])} == {None}


@pytest.mark.parametrize(
    "given, words",
    [
        ({"WIDTHS": "1,wide"}, "not all numbers"),
        ({"WIDTHS": "0,6"}, "above zero"),
        ({"WIDTHS": "1," * 200}, "at most 100"),
        ({"JOINT_SETS": "30"}, "dip/spacing"),
        ({"JOINT_SETS": ";"}, "dip/spacing"),
        ({"JOINT_SETS": "30/-1"}, "spacing above zero"),
        ({"DIVISIONS": 5000}, "elements"),
        ({"PRESSURE": 0}, "above zero"),
        ({"KNI": 0}, "Kni"),
    ],
)
def test_bad_input_is_named(given, words):
    with pytest.raises(Exception, match=words):
        coarse(**given)


def test_cancelling_writes_nothing(tmp_path):
    with pytest.raises(Exception, match="Cancelled"):
        coarse(log=Log(cancel_at=20), OUTPUT=tmp_path / "out.csv")
    assert list(tmp_path.iterdir()) == []


def plate(name, modulus, **others):
    return {"test_id": name, "e_deform_mpa": modulus, "diameter_m": 0.6, "p_max_mpa": 2.0, **others}


def test_each_test_gets_a_structure_modulus_or_a_reason(tmp_path):
    tests = [
        plate("wide", 2000.0, mine="kept", wkt="Point (5 6)"),
        plate("as the plate", 2000.0, span=0.6, poisson=0.3),
        plate("stiff", 25_000.0),
        plate("soil", 40.0),
        plate("one block", 2000.0, joints=1.5),
        plate("empty", None),
        plate("few", 2000.0, joints=0.3),
    ]
    given = {"WIDTH_FIELD": "span", "SPACING_FIELD": "joints", "PLOT": tmp_path / "moduli.png"}
    made = run("structure_modulus", TESTS=make_layer(tests, "Point"), WIDTH=20, SPACING=0.1, DIVISIONS=12, **given)
    wide, same, *refused, few = rows(made["OUTPUT"])
    assert 2200 < wide["e_structure_mpa"] < 6000 and wide["e_structure_mpa"] == pytest.approx(
        2000 * wide["scale_factor"]
    )
    assert (wide["status"], wide["flags"], wide["mine"], wide["geometry"].asPoint().x()) == ("matched", None, "kept", 5)
    assert same["e_structure_mpa"] == pytest.approx(2000)
    assert [row["status"] for row in refused] == ["not_matched", "not_applicable", "not_applicable", "unusable"]
    assert all(row["message"] and row["e_structure_mpa"] is None and row["kni_gn_m3"] is None for row in refused)
    # Three times as many joints must each be three times as stiff, and then give the same rock mass.
    assert (few["flags"], few["kni_gn_m3"]) == ("few_joints", pytest.approx(wide["kni_gn_m3"] / 3, rel=0.01))
    assert few["e_structure_mpa"] == pytest.approx(wide["e_structure_mpa"], rel=0.01)
    style_structure_moduli(made["OUTPUT"])
    assert {row["status"] for row in rows(made["OUTPUT"])} <= {
        c.value() for c in made["OUTPUT"].renderer().categories()
    }


def test_fitted_joints_give_the_measured_softness_in_scale_effect():
    [fit] = rows(run("structure_modulus", TESTS=make_layer([plate("T", 3000.0)]), SPACING=0.1, DIVISIONS=12)["OUTPUT"])
    joints = {"KNI": fit["kni_gn_m3"], "KSI": fit["ksi_gn_m3"], "MAX_CLOSURE": fit["vm_mm"], "SPACING": 0.1}
    small, large = rows(coarse(WIDTHS="0.6,10", PLATE_MODULUS=2e8, **joints)["OUTPUT"])
    # The fit takes a line through five stages, and the scale effect a chord from no load.
    assert 20_000 * small["e_ratio"] == pytest.approx(3000, rel=0.03)
    assert 20_000 * large["e_ratio"] == pytest.approx(fit["e_structure_mpa"], rel=0.03)


def test_a_pressure_beyond_the_test_is_flagged_and_old_results_are_cleared():
    tests = make_layer([plate("T", 3000.0), plate("U", 1e6, e_structure_mpa=1.0, width_m=3.0)])
    beyond, stale = rows(run("structure_modulus", TESTS=tests, SPACING=0.1, PRESSURE=4, DIVISIONS=12)["OUTPUT"])
    assert (beyond["flags"], beyond["pressure_mpa"]) == ("beyond_test", 4)
    assert (stale["e_structure_mpa"], stale["width_m"]) == (None, 10)
