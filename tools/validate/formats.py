"""Reads many damaged files of each kind, and fails if anything but our own error comes out."""

import sys
import tempfile
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[2] / "tests" / "support"))

from fuzzing import KINDS, fuzz

FILES = int(sys.argv[1]) if len(sys.argv) > 1 else 300

for kind in KINDS:
    with tempfile.TemporaryDirectory() as folder:
        survivors = fuzz(kind, Path(folder), range(FILES))
    print(f"{kind}: {FILES} damaged files, no crash; {survivors} still gave a test", flush=True)
