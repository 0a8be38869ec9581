from qgis.core import QgsCoordinateReferenceSystem as Crs

from rockstrain.core.review import Review
from rockstrain.core.tables.results import RESULTS
from rockstrain.core.tables.site import STRATA, TESTS
from rockstrain.processing.layers.reading import Layer
from rockstrain.ui.loading import SiteData


def test_the_dock_names_a_unit_that_is_only_a_code_and_keeps_the_code_in_the_data(qgis_app):
    tests = [{"test_id": "A", "unit": "803"}, {"test_id": "B", "unit": "Marl"}, {"test_id": "C"}]
    strata = STRATA.frame([{"top_m": 0, "base_m": 9, "unit": "803", "description": "Grey SANDSTONE"}])
    layers = {"strata": Layer("strata", strata, Crs(), frozenset(), (), ())}
    data = SiteData(layers, Review(TESTS.frame(tests), RESULTS.frame(tests)))
    assert [data.shown(key)["unit"] for key in "ABC"] == ["Sandstone (803)", "Marl", None]
    assert list(data.as_grouped()["unit"]) == ["Sandstone (803)", "Marl", None]
    assert data.review.rows["A"]["unit"] == "803"
