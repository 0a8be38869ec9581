"""QGIS reloads a plugin when it is upgraded, or turned off and on."""

import json
import os
import sys
import zipfile

from installs import build_zip, call

SCRIPT = """
import json, os, sys
from qgis import utils
from qgis.core import QgsApplication

app = QgsApplication([], False)
sys.path.insert(0, sys.argv[1])
utils.available_plugins.append("rockstrain")
counts = []
for _ in range(2):
    assert utils.loadPlugin("rockstrain") and utils.startProcessingPlugin("rockstrain")
    assert sys.modules["rockstrain"].__file__.startswith(sys.argv[1])
    counts.append(len(app.processingRegistry().providerById("rockstrain").algorithms()))
    assert utils.unloadPlugin("rockstrain")
print(json.dumps(counts), flush=True)
os._exit(0)
"""


def test_a_reloaded_plugin_has_all_its_algorithms(tmp_path):
    with zipfile.ZipFile(build_zip(tmp_path)) as package:
        package.extractall(tmp_path / "plugins")
    modules = list((tmp_path / "plugins" / "rockstrain" / "processing" / "algorithms").glob("[!_]*.py"))
    environment = {**os.environ, "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path), "QT_QPA_PLATFORM": "offscreen"}
    printed = call(sys.executable, "-c", SCRIPT, tmp_path / "plugins", cwd=tmp_path, env=environment)
    assert json.loads(printed.splitlines()[-1]) == [len(modules)] * 2
