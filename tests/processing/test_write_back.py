import pytest
from hole_layers import boreholes, contents, results, saved
from qgis.core import QgsProcessingException, QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from qgis_support import Log, make_layer, rows, run

from rockstrain.core.tables.boreholes import SUMMARY
from rockstrain.processing.styles.boreholes import style_summary


def write(layer, tests=None, **more):
    return run("write_back", BOREHOLES=layer, HOLE_FIELD="Name", RESULTS=tests or results(), **more)


def in_place(layer, tests=None, **more):
    return write(layer, tests, IN_PLACE=True, OUTPUT=None, **more)


def value(row, name):
    return row[name] if name in row else row[name[:10]]


@pytest.fixture(params=["memory", "gpkg", "shp"])
def store(request, tmp_path):
    return lambda layer: layer if request.param == "memory" else saved(layer, tmp_path / f"holes.{request.param}")


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_copy_has_the_summary_and_the_original_is_untouched(tmp_path, suffix):
    layer, log = boreholes(), Log()
    before = contents(layer)
    made = write(layer, OUTPUT=tmp_path / f"copy.{suffix}", log=log)
    first, second, third = copied = contents(made["OUTPUT"])
    assert contents(layer) == before
    for old, new in zip(before, copied):
        assert {key: new[key] for key in old} == pytest.approx(old)
    names = ("rs_tests", "rs_e_med_mpa", "rs_eps0_min_pct", "rs_eps0_bound_pct", "rs_eps0_at_m")
    assert [value(first, name) for name in names] == [3, 300, 0.5, 0.1, 10]
    assert [value(second, name) for name in names] == [1, None, None, None, None]
    assert third["rs_tests"] == 0
    assert made["UNMATCHED"] == ["BH-9"] and "BH-9" in log.text


def test_in_place_twice_replaces_the_summary_and_nothing_else(store):
    layer = store(boreholes())
    before = contents(layer)
    in_place(layer)
    once = contents(layer)
    assert len(once[0]) == len(before[0]) + len(SUMMARY.fields)
    assert [{key: row[key] for key in before[0]} for row in once] == before
    in_place(layer)
    assert contents(layer) == once
    in_place(layer, make_layer([{"hole_id": "BH-2", "status": "yielded", "e_mpa": 7.25}]))
    assert [value(row, "rs_e_med_mpa") for row in rows(layer)] == [None, 7.25, None]
    assert layer.fields().names() == list(once[0])[:-1]


@pytest.mark.parametrize(
    "own",
    [{"rs_tests": 77}, {"RS_E_MED_M": "mine"}, {"rs_written": "by me"}, dict.fromkeys(SUMMARY.names, 1.0)],
    ids=["one", "cut", "stamp", "all"],
)
def test_own_fields_with_our_names_are_left_alone(store, own):
    layer, log = store(boreholes(**own)), Log()
    before = contents(layer)
    for _ in range(2):
        assert in_place(layer, log=log)["PREFIX"] == "r2_"
        after = contents(layer)
        assert [{key: row[key] for key in before[0]} for row in after] == before
        assert len(after[0]) == len(before[0]) + len(SUMMARY.fields) and after[0]["r2_tests"] == 3
    assert "r2_" in log.text
    style_summary(layer)
    assert '"r2_yielded"' in layer.renderer().classAttribute()


def test_a_copy_can_be_brought_up_to_date(tmp_path):
    copy = write(boreholes(), OUTPUT=tmp_path / "copy.shp")["OUTPUT"]
    again = write(copy, results(2), IN_PLACE=True, OUTPUT=tmp_path / "again.shp")["OUTPUT"]
    assert again.fields().names() == copy.fields().names()
    assert rows(copy)[0]["rs_e_med_m"] == rows(again)[0]["rs_e_med_m"] == 600


def test_numbers_as_names_and_tables_without_geometry():
    layer = make_layer([{"Name": 1}, {"Name": None}, {"Name": 1}])
    tests = make_layer([{"hole_id": "1", "e_mpa": 4.0}, {"hole_id": "001", "e_mpa": 8.0}, {"e_mpa": 9.0}])
    log = Log()
    assert [row["rs_e_max_mpa"] for row in rows(write(layer, tests, log=log)["OUTPUT"])] == [4, None, 4]
    assert all(words in log.text for words in ("001", "name no hole", "share a name"))


def test_only_selected_or_filtered_rows_change(store, project):
    layer = project.addMapLayer(store(boreholes()))
    layer.selectByExpression("\"Name\" = 'BH-2'")
    in_place(QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert [row["rs_tests"] for row in rows(layer)] == [None, 1, None]
    layer.setSubsetString("\"Name\" = 'BH-3'")
    in_place(layer)
    layer.setSubsetString("")
    assert [row["rs_tests"] for row in rows(layer)] == [None, 1, 0]


def test_a_table_being_edited_is_refused_and_its_other_layers_see_the_change(tmp_path, project):
    layer = saved(boreholes(), tmp_path / "holes.gpkg")
    twin = project.addMapLayer(QgsVectorLayer(f"{layer.source()}|layername=holes", "twin"))
    for edited in (layer, twin):
        edited.startEditing()
        edited.changeAttributeValue(1, 2, "unsaved")
        with pytest.raises(QgsProcessingException, match="being edited"):
            in_place(layer)
        assert edited.isModified() and edited.rollBack()
    in_place(layer)
    assert rows(twin)[0]["rs_tests"] == 3


def test_a_format_without_transactions_is_refused(tmp_path):
    layer = saved(boreholes(), tmp_path / "holes.geojson")
    with pytest.raises(QgsProcessingException, match="write to a copy"):
        in_place(layer)
    assert rows(write(layer)["OUTPUT"])[0]["rs_tests"] == 3
