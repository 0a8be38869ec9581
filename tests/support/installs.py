"""Building the plugin's packages, and running it as it is installed, outside the checkout."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def call(*command, **options):
    done = subprocess.run([str(word) for word in command], capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout[-3000:] + done.stderr[-3000:]
    return done.stdout


def build_zip(folder):
    return Path(call(sys.executable, ROOT / "tools" / "make_zip.py", folder).strip())


def build_wheel(folder):
    """Built from a copy, because building leaves files beside the source."""
    unwanted = shutil.ignore_patterns(".*", "build", "dist", "*.egg-info", "__pycache__")
    source = shutil.copytree(ROOT, folder / "source", ignore=unwanted)
    options = ["--no-deps", "--no-build-isolation", "--no-index", "--wheel-dir", folder]
    call(sys.executable, "-m", "pip", "wheel", *options, source, cwd=folder)
    return next(folder.glob("rockstrain-*.whl"))


class Profile:
    """An empty QGIS profile, used through QGIS's own command line."""

    def __init__(self, folder):
        self.folder = folder
        self.plugins = folder / "profiles" / "default" / "python" / "plugins"
        self.plugins.mkdir(parents=True)

    def qgis_process(self, *arguments):
        # Debian 12's script passes an option that the program rejects.
        program = shutil.which("qgis_process.bin") or "qgis_process"
        environment = {key: value for key, value in os.environ.items() if not key.startswith(("PYTHON", "VIRTUAL"))}
        # QGIS takes its Python from the PATH, and must not find one that knows the checkout.
        environment.update(QGIS_CUSTOM_CONFIG_PATH=str(self.folder), QT_QPA_PLATFORM="offscreen", PATH="/usr/bin:/bin")
        return call(program, *arguments, env=environment, cwd=self.folder)

    def enable(self):
        self.qgis_process("plugins", "enable", "rockstrain")

    def run(self, name, **parameters):
        given = [f"{key}={value}" for key, value in parameters.items()]
        printed = self.qgis_process("--json", "run", f"rockstrain:{name}", "--", *given)
        return json.loads(printed[printed.index("{") :])["results"]
