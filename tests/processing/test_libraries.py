"""A library that is missing or broken gives one sentence, and never a traceback."""

import importlib
import json
import re
import site
import sys

import broken_start
import pytest
from installs import call

from rockstrain.core.errors import RockStrainError
from rockstrain.processing.framework import libraries
from rockstrain.processing.provider import algorithm_classes
from rockstrain.ui.menu import Menu

FAULTS = {
    "raise ImportError('DLL load failed while importing lib: The module could not be found.')": "DLL load failed",
    "raise ValueError('numpy.dtype size changed, may indicate binary incompatibility. Expected 96')": "size changed",
    "raise OSError('Could not find lib geos_c.dll')": "geos_c.dll",
    "raise ImportError('\\n\\nIMPORTANT: READ THIS\\n\\nAdvice.\\n\\nOriginal error was: no libblas')": "(no libblas)",
    "import a_helper_that_is_gone": "a_helper_that_is_gone",
    "def cut_short(": "line 1",
}


def library(folder, name, text):
    (folder / name).mkdir()
    (folder / name / "__init__.py").write_text(text)
    importlib.invalidate_caches()


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """A folder on the path, for a library that the plugin is told it needs."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(libraries, "LIBRARIES", (*libraries.LIBRARIES, "needed"))
    yield tmp_path
    sys.modules.pop("needed", None)


def failure(first=(), statement="import needed"):
    with pytest.raises(RockStrainError) as raised, libraries.using_libraries(first):
        exec(statement, {})
    text = str(raised.value)
    assert "\n" not in text and ". " not in text and text.endswith("restart QGIS.") and len(text) < 250
    return text


@pytest.mark.parametrize("first", [(), ("needed",)], ids=["on first use", "beforehand"])
@pytest.mark.parametrize("fault", FAULTS)
def test_each_way_of_being_broken_is_named(folder, fault, first):
    library(folder, "needed", fault)
    assert "cannot load needed (" in failure(first) and FAULTS[fault] in failure(first)


def test_library_that_is_too_old_or_half_removed(folder):
    (folder / "needed").mkdir()
    assert "RockStrain needs needed: " in failure()
    (folder / "needed" / "__init__.py").touch()
    assert "cannot import name 'newer'" in failure(statement="from needed import newer")


def test_a_missing_library_is_named_when_qgis_starts(folder):
    desktop = broken_start.Desktop()
    Menu(desktop)
    [text] = desktop.told()
    assert text.startswith("RockStrain needs needed: ") and len(desktop.actions) >= 4


def test_the_cure_suits_the_system_and_the_place_of_the_library(folder, monkeypatch):
    library(folder, "needed", "raise ImportError")
    monkeypatch.setattr(sys, "platform", "win32")
    assert "python3-needed with OSGeo4W Setup" in failure()
    monkeypatch.setattr(site, "USER_SITE", str(folder))
    assert "'python -m pip uninstall needed' in the OSGeo4W Shell" in failure()


def test_other_errors_are_not_blamed_on_a_library():
    import numpy as np

    with pytest.raises(np.linalg.LinAlgError), libraries.using_libraries():
        np.linalg.inv(np.zeros((2, 2)))
    with pytest.raises(ModuleNotFoundError), libraries.using_libraries():
        importlib.import_module("rockstrain.nothing")


@pytest.mark.parametrize("name", ["pandas", "matplotlib"])
def test_every_way_into_the_plugin_gives_the_sentence(tmp_path, name):
    library(tmp_path, name, "raise ValueError('numpy.dtype size changed')")
    said = json.loads(call(sys.executable, broken_start.__file__, tmp_path, cwd=tmp_path).splitlines()[-1])
    assert said.pop("start") == []
    assert len(said) >= len(algorithm_classes()) + 4 and "Traceback" not in str(said)
    sentence = rf"RockStrain cannot load {name} \(numpy.dtype size changed\): [^.]+, then restart QGIS\."
    # An algorithm that draws nothing works without matplotlib.
    entries = [entry for entry in said if name == "pandas" or not entry.startswith("rockstrain:")]
    assert {entry: said[entry] for entry in entries if not re.fullmatch(sentence, " ".join(said[entry]))} == {}
