"""What a release offered keeps working. Add a record for each release with tools/record_release.py; never edit one."""

import importlib
import json
import runpy
from functools import reduce
from pathlib import Path

import pytest
from installs import ROOT

TOOL = runpy.run_path(str(ROOT / "tools" / "record_release.py"))


@pytest.fixture(params=sorted(Path(__file__).parent.glob("released_*.json")), ids=lambda path: path.stem)
def release(request, qgis_app):
    return json.loads(request.param.read_text(encoding="utf-8"))


def find(key):
    module, name = key.split(":")
    return reduce(getattr, name.split("."), importlib.import_module(f"rockstrain.{module}"))


def still_takes(old, new):
    """Whether every call that suited the old arguments suits the new."""
    placed = [name for name in old if not name.startswith("*")]
    in_order = len(new) >= len(placed) and all(now in (was, was + "=") for was, now in zip(placed, new))
    bare = [name.strip("*=") for name in old]
    added = [name for name in new if name.strip("*=") not in bare and name != "..."]
    kept = set(bare) <= {name.strip("*=") for name in new}
    return in_order and kept and all(name.endswith("=") for name in added)


def test_the_comparison_of_arguments_sees_a_break():
    assert still_takes(["a", "b="], ["a=", "b=", "c="])
    broken = (["b=", "a"], ["a"], ["a", "b"], ["a", "b=", "*c"], ["a", "c=", "b="])
    assert not any(still_takes(["a", "b="], new) for new in broken)


def test_functions_and_classes_import_from_their_old_places_and_take_their_old_arguments(release):
    found = {key: (find(key), old) for key, old in release["python"].items()}
    changed = [
        key
        for key, (item, old) in found.items()
        if old is not None and not still_takes(old.split(), TOOL["arguments"](item))
    ]
    assert changed == []


def test_tables_keep_their_fields(release):
    lost = {key: set(names.split()) - set(find(key).names) for key, names in release["tables"].items()}
    assert {key: names for key, names in lost.items() if names} == {}


def test_algorithms_keep_their_parameters_and_outputs_and_need_no_new_one(release):
    old, now = release["algorithms"], TOOL["algorithms"]()
    assert [key for key in old if not set(old[key].split("|")) <= set(now.get(key, "").split("|"))] == []
    released = {key.split()[0] for key in old}
    added = [key for key in now if key not in old and key.split()[0] in released and ">" not in key]
    assert [key for key in added if "?" not in now[key].split("|")] == []


def test_an_old_place_gives_the_very_thing_and_no_other(qgis_app):
    from rockstrain.core.boreholes.checks import Site, SiteToCheck
    from rockstrain.processing import base
    from rockstrain.processing.framework.base import Algorithm

    assert base.Algorithm is Algorithm and Site is SiteToCheck
    names = {}
    exec("from rockstrain.processing.site_reading import *", names)
    assert {"Grid", "read_boreholes"} <= set(names)
    with pytest.raises(ImportError):
        from rockstrain.processing.base import Nothing  # noqa: F401
