import doctest
import importlib
import pkgutil
import subprocess
import sys

import rockstrain.core

MODULES = [entry.name for entry in pkgutil.walk_packages(rockstrain.core.__path__, "rockstrain.core.")]


def test_examples_in_docstrings_hold():
    outcomes = [doctest.testmod(importlib.import_module(name)) for name in MODULES]
    assert sum(outcome.attempted for outcome in outcomes) > 0
    assert sum(outcome.failed for outcome in outcomes) == 0


def test_core_needs_neither_qgis_nor_pyplot(tmp_path):
    blocked = "import sys; sys.modules.update(dict.fromkeys(['qgis', 'PyQt5', 'PyQt6', 'osgeo', 'matplotlib.pyplot']))"
    subprocess.run([sys.executable, "-c", f"{blocked}; import {', '.join(MODULES)}"], check=True, cwd=tmp_path)
