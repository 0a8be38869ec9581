import numpy as np
import pandas as pd
import pytest

from rockstrain.core.colours import LOG_COLOURS
from rockstrain.core.geology.key import MATERIAL_LABELS, with_key
from rockstrain.core.geology.materials import ROCKS, SOILS


def keyed(*rows):
    return with_key(pd.DataFrame([{"top_m": 0.0, "base_m": 5.0, **row} for row in rows]))


def test_every_material_has_a_name():
    assert set(MATERIAL_LABELS) == {*SOILS, *ROCKS}


@pytest.mark.parametrize(
    ("row", "name", "family"),
    [
        ({"unit": "211", "description": "Stiff sandy CLAY"}, "Clay", "clay"),
        ({"unit": "220", "legend": "220", "unit_name": "Sandy gravelly CLAY"}, "Clay", "clay"),
        ({"unit": "LC", "unit_name": "LONDON CLAY"}, "London Clay", "clay"),
        ({"unit": "Ac1"}, "Clay", "clay"),
        ({"unit": "花崗岩"}, "花崗岩", "granite"),
        ({"unit": "Fault zone", "description": "Weak MUDSTONE"}, "Fault zone", "fault"),
    ],
)
def test_a_stratum_goes_by_a_name_in_its_materials_colour(row, name, family):
    assert keyed(row)[["name", "colour"]].values.tolist() == [[name, LOG_COLOURS[family]]]


def test_what_is_not_known_is_not_named_as_if_it_were():
    assert list(keyed({"unit": "Q7"}, {})["name"]) == ["Unit Q7", "Not described"]


def test_a_unit_that_is_both_soil_and_rock_has_two_entries():
    key = keyed(*({"unit": "White Chalk", "material": "chalk", "ground": ground} for ground in ("rock", "soil")))
    assert list(key["name"]) == ["White Chalk", "White Chalk, as soil"] and key["colour"].nunique() == 2


@pytest.mark.parametrize("seed", range(5))
def test_any_logs_get_a_short_key_that_keeps_soil_from_rock(seed):
    random = np.random.default_rng(seed)
    materials = random.choice([*SOILS, *ROCKS], 300)
    units = [random.choice([f"{n % 90}", f"Formation {n % 25}", ""]) for n in range(300)]
    key = keyed(*({"unit": u, "material": m, "base_m": random.lognormal()} for u, m in zip(units, materials)))
    entries = key.groupby("place")[["name", "colour", "ground"]].nunique(dropna=False)
    assert len(key) == 300 and len(entries) == key["name"].nunique() <= 17 and (entries == 1).all(axis=None)
    assert not key["name"].str.isdigit().any()
