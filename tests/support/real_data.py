"""Real measurements, which are other people's and stay outside the repository."""

import os
from pathlib import Path

import pytest

DATA = Path(os.environ.get("ROCKSTRAIN_DATA") or Path(__file__).resolve().parents[3] / "shared" / "data")


def real(name):
    """The path of a real file or folder. Skips the test where it is absent."""
    if not (DATA / name).exists():
        pytest.skip(f"the real data set {name} is not here; set ROCKSTRAIN_DATA to its folder")
    return DATA / name
