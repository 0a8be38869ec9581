import math

import pandas as pd
import pytest
from real_data import real

from rockstrain.core.formats.ags import read_ags
from rockstrain.core.geology.kinds import describe_strata, hoek_mi
from rockstrain.core.tables.site import STRATA


def described(legend_names=None, **stratum):
    row = describe_strata(STRATA.frame([stratum]), legend_names).iloc[0]
    return row["material"], row["ground"]


@pytest.mark.parametrize(
    ("text", "material", "ground"),
    [
        ("Dense angular GRAVEL of sandstone", "gravel", "soil"),
        ("dense gravel of sandstone and mudstone", "gravel", "soil"),
        ("Dense angular gravel of SANDSTONE", "gravel", "soil"),
        ("Weak SANDSTONE recovered as coarse GRAVEL", "sandstone", "rock"),
        ("sandstone recovered as gravel", "sandstone", "rock"),
        ("Grey MUDSTONE recovered as stiff clay", "mudstone", "soil"),
        ("Granite BOULDERS", "boulders", "soil"),
        ("GRANITE BOULDERS WITH CLAY", "boulders", "soil"),
        ("Boulder clay", "clay", "soil"),
        ("Limestone fragments", "gravel", "soil"),
        ("Structureless CHALK composed of silt", "chalk", "soil"),
        ("Weak white CHALK. Locally structureless", "chalk", "rock"),
        ("Completely weathered GNEISS", "gneiss", "soil"),
        ("Strong GNEISS. Joints are completely weathered", "gneiss", "rock"),
        ("Strong LIMESTONE with bands of completely weathered shale", "limestone", "rock"),
        ("Residual soil", "soil", "soil"),
        ("Interbedded SANDSTONE and CLAY", "clay", "soil"),
        ("Clay filled jointed basalt", "basalt", "rock"),
        ("Strong green LHERZOLITE. Joints have clay", "rock", "rock"),
        ("Strong black ASH with clasts of mudstone", "tuff", "rock"),
        ("MADE GROUND: Strong SANDSTONE", "made ground", "soil"),
        ("Stiff CLAY (Mercia Mudstone Group)", "clay", "soil"),
        ("NO RECOVERY (Driller notes sand)", "sand", "soil"),
        ("NO RECOVERY", None, None),
        ("VOID", None, None),
        ("London Clay", "clay", "soil"),
        ("Thanet Sand Formation", "sand", "soil"),
        ("Sherwood Sandstones", "sandstone", "rock"),
        ("砂質泥岩", "mudstone", "rock"),
        ("礫岩", "conglomerate", "rock"),
        ("泥岩礫", "gravel", "soil"),
        ("岩砕", "talus", "soil"),
        ("岩片混じり粘土", "clay", "soil"),
        ("崖錐堆積物", "talus", "soil"),
        ("ﾏｻ土", "sand", "soil"),
        ("風化花崗岩", "granite", "rock"),
        ("強風化花崗岩", "granite", "soil"),
        ("安山岩。亀裂沿いに粘土化する", "andesite", "rock"),
        ("粘土を挟む砂岩", "sandstone", "rock"),
        ("盛土（砂岩）", "made ground", "soil"),
        ("軟岩", "rock", "rock"),
    ],
)
def test_a_text_gives_its_main_material_as_a_description_or_as_a_unit(text, material, ground):
    assert described(description=text) == described(unit=text) == (material, ground)


def test_codes_speak_where_the_description_does_not():
    assert described(description="NO RECOVERY", legend="803") == ("sandstone", "rock")
    assert described({"803": "Silty SAND"}, legend="803") == ("sand", "soil")
    assert described({"LC": "London Clay"}, unit="LC") == ("clay", "soil")
    assert described(description="Soft CLAY", legend="805") == ("clay", "soil")
    assert described(description="Strong DOLERITE", unit_name="Glacial Till") == ("boulders", "soil")
    assert described(unit="803") == described(unit="B") == (None, None)


@pytest.mark.parametrize("typed", ["soil", " SOIL ", "Ｓｏｉｌ", "土砂"])
def test_the_users_ground_wins(typed):
    assert described(description="Strong GRANITE", ground=typed) == ("granite", "soil")


def test_the_users_material_stays_and_a_ground_that_cannot_be_read_is_not_replaced():
    assert described(description="Strong GRANITE", material="sand") == ("sand", "soil")
    assert described(description="Strong GRANITE", ground="?") == ("granite", "?")


def test_describing_keeps_the_rows_and_changes_nothing_the_second_time():
    strata = pd.DataFrame({"description": ["Structureless CHALK", None], "own": [1, 2]}, index=[7, 7])
    once = describe_strata(strata)
    assert once.index.tolist() == [7, 7] and once["own"].tolist() == [1, 2] and "ground" not in strata
    pd.testing.assert_frame_equal(describe_strata(once), once)
    assert describe_strata(STRATA.frame()).empty


@pytest.mark.parametrize("name", ["E52A4379.ags", "24C39411.ags", "20-0183.ags"])
def test_real_descriptions_alone_agree_with_the_loggers_legend(name):
    group = read_ags(real(f"rock-sites/{name}")).group("GEOL")
    ground = describe_strata(pd.DataFrame({"description": group.texts("GEOL_DESC")}))["ground"]
    code = pd.to_numeric(pd.Series(group.texts("GEOL_LEG")), errors="coerce")
    assert not (ground[code < 800] == "rock").any()
    assert (ground[code.between(800, 819)] == "rock").mean() > 0.98


def test_mi():
    assert [hoek_mi(name) for name in ("Granite", "dolerite", "chalk", "凝灰岩")] == [32, 16, 7, 13]
    assert all(math.isnan(hoek_mi(name)) for name in ("sand", "rock", "", None))
