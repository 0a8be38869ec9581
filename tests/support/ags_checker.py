"""python-ags4, which runs in an environment of its own because it needs a newer pandas than QGIS 3.22 has."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

PYTHON = Path(sys.prefix) / "checker" / "bin" / "python"


def _ask(expression, path):
    if not PYTHON.exists():
        pytest.skip("python-ags4 is not installed; run make setup")
    script = f"import json, sys; from python_ags4 import AGS4; print(json.dumps({expression}, default=str))"
    return json.loads(subprocess.run([PYTHON, "-I", "-c", script, path], capture_output=True, check=True).stdout)


def errors(path):
    """All that the checker finds, apart from its summary and its remarks for information."""
    found = _ask("AGS4.check_file(sys.argv[1])", path)
    return {rule: items for rule, items in found.items() if not rule.startswith(("Metadata", "Summary", "FYI"))}


def groups(path):
    """Each group's columns, which start with the unit and the type."""
    return _ask("AGS4.AGS4_to_dict(sys.argv[1])[0]", path)
