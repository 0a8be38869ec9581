import pandas as pd
import pytest

from rockstrain.core.edits import carry_edits, editable_values
from rockstrain.core.tables.site import TESTS


def one(field, value):
    return TESTS.frame([{"test_id": "T", field: value}])


@pytest.mark.parametrize(
    ("field", "imported", "stored", "new", "expected"),
    [
        ("pick_py_mpa", None, 2.0, None, 2.0),
        ("pick_py_mpa", None, 2.0, 3.0, 2.0),
        ("pick_py_mpa", 1.0, 1.0, 3.0, 3.0),
        ("pick_py_mpa", 1.0, 1.0, None, 1.0),
        ("pick_py_mpa", 1.0, None, 1.0, None),
        ("unit", "Marl", "Marl", "Clay", "Clay"),
        ("unit", "Marl", "Marl", None, None),
        ("unit", "Marl", "Tuff", "Clay", "Tuff"),
    ],
)
def test_edit_wins_and_the_rest_follows_the_import(field, imported, stored, new, expected):
    carried = carry_edits(one(field, new), one(field, stored), editable_values(one(field, imported)), {})
    value = carried.tests[field][0]
    assert (None if pd.isna(value) else value) == expected
