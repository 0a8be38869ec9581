"""Values from cores in the summaries and the profiles, alone and beside pressuremeter tests."""

import pytest
from qgis.core import QgsProcessingException
from qgis_support import make_layer, rows, run

PLACE = "PointZ (400000 300000 50)"


@pytest.fixture
def cores():
    values = [(5.0, 10.0, 800.0), (10.0, 30.0, 2000.0), (15.0, 20.0, 900.0)]
    names = ("depth_m", "ucs_mpa", "e_mpa")
    return make_layer([{"hole_id": "A", "wkt": PLACE, **dict(zip(names, own))} for own in values], "PointZ")


def drawn(**given):
    found = rows(run("depth_profiles", **given)["PROFILES"])
    return [(row["evidence"], row["value"]) for row in found if row["part"] in ("value", "missing")]


def test_cores_alone_give_summaries_and_profiles(cores):
    holes = make_layer([{"hole_id": name, "wkt": "Point (400000 300000)"} for name in "AB"], "Point")
    first, second = rows(run("write_back", BOREHOLES=holes, CORE_VALUES=cores)["OUTPUT"])
    assert [first[name] for name in ("rs_cores", "rs_ucs_med_mpa", "rs_ke_min_mpa")] == [3, 20, 800]
    assert (first["rs_tests"], first["rs_e_med_mpa"], second["rs_cores"]) == (0, None, 0)
    assert drawn(CORE_VALUES=cores) == [("laboratory", value) for value in (800, 2000, 900)]
    with pytest.raises(QgsProcessingException, match="nothing to show"):
        run("write_back", BOREHOLES=holes)


def test_cores_are_told_from_tests_and_drawn_only_where_they_have_the_field(cores):
    test = {"hole_id": "A", "depth_m": 7.0, "status": "yielded", "e_mpa": 500.0, "cu_mpa": 2.0, "wkt": PLACE}
    given = {"RESULTS": make_layer([test], "PointZ"), "CORE_VALUES": cores}
    assert drawn(**given) == [("laboratory", 800), ("field", 500), ("laboratory", 2000), ("laboratory", 900)]
    assert drawn(**given, FIELD="cu_mpa") == [("field", 2)]
    assert drawn(**given, FIELD="ucs_mpa") == [("laboratory", value) for value in (10, 30, 20)]
