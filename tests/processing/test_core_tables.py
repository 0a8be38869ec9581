"""The tables of cores and water, as people head and save them."""

import pytest
from qgis.core import QgsProcessingException
from qgis_support import Log, make_layer, rows, run

CLEAN = {
    "ROCK_TESTS": "hole_id,depth_m,ucs_mpa,e_mpa\nA,97.5,20.5,4500\nA,102.5,24.5,5500",
    "CORE": "hole_id,top_m,base_m,tcr_pct,rqd_pct\nA,95,100,95,60\nA,100,105,80,0",
    "WATER": "hole_id,depth_m\nA,10.5",
}


def station(folder, encoding="utf-8", **tables):
    files, log = {}, Log()
    for name, text in {**CLEAN, "GROUND_TABLE": "chainage_m,ground_level_m\n0,200\n20,200", **tables}.items():
        files[name] = str(folder / f"{name}-{len(list(folder.iterdir()))}.csv")
        with open(files[name], "w", encoding=encoding) as file:
            file.write(text + "\n")
    holes = make_layer([{"hole_id": "A", "ground_level_m": 200.0, "wkt": "Point (400010 300005)"}], "Point")
    line = make_layer([{"id": 1, "wkt": "LineStringZ (400000 300000 100, 400020 300000 100)"}], "LineStringZ")
    found = run("tunnel_stability", log, ALIGNMENT=line, BOREHOLES=holes, DIAMETER=10, **files)
    first = rows(found["STATIONS"])[0]
    return [first[name] for name in ("ratio", "e_mpa", "water_level_m")], log.text


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    values = station(tmp_path_factory.mktemp("clean"))[0]
    assert values[0] > 0
    assert values[2] == 189.5
    return pytest.approx(values)


@pytest.mark.parametrize(
    ("encoding", "rock", "core", "water", "said"),
    [
        (
            "utf-16",
            "Hole\tDepth (m)\tUCS (MPa)\tYoung's modulus (GPa)\nA\t97.4-97.6\t20.5\t4.5\n\t102.5\t24.5\t5.5",
            "Borehole,From,To,TCR,RQD\nA,95,100,95,60\nA,100,105,80,NI",
            "Borehole,Depth (m),Water level (mOD)\nA,120,189.5",
            "hole above",
        ),
        (
            "cp932",
            "岩石試験\n孔番,深度(m),一軸圧縮強さ(kN/m2),静弾性係数(MN/m2)\nA,97.5,20500,4500\nA,102.5,24500,5500",
            "孔番,上端深度(m),下端深度(m),コア採取率(%),RQD(%)\nA,95,100,0.95,0.6\nA,100,105,0.8,0",
            "孔番,孔内水位(GL-m)\nA,10.5\nB,3",
            "water levels of B",
        ),
        (
            "cp1252",
            "Essais à sec\nhole_id;depth_m;ucs_mpa;e_mpa\nA;97,5;20500;4,5\nA;102,5;24500;5,5",
            CLEAN["CORE"],
            "Sondage;Level (mbgl)\nA;10,5\nA;999,9",
            "UCS is not possible",
        ),
    ],
    ids=["english", "japanese", "slips"],
)
def test_other_forms_give_the_clean_answer(tmp_path, clean, encoding, rock, core, water, said):
    values, warnings = station(tmp_path, encoding, ROCK_TESTS=rock, CORE=core, WATER=water)
    assert values == clean
    assert said in warnings


@pytest.mark.parametrize(
    ("tables", "said"),
    [
        ({"WATER": "Borehole,Water level (m)\nA,10.5"}, "depth_m, level_m"),
        ({"ROCK_TESTS": "hole_id,depth_m,UCS\nA,100,20"}, "'UCS' has no unit"),
        ({"ROCK_TESTS": "Where,depth_m,ucs_mpa\nA,100,20"}, "no field hole_id"),
    ],
)
def test_what_cannot_be_settled_is_refused_with_its_cure(tmp_path, tables, said):
    with pytest.raises(QgsProcessingException, match=said):
        station(tmp_path, **tables)
