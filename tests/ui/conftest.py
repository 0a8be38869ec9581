import pytest


@pytest.fixture(autouse=True)
def _in_qgis(qgis_app):
    """Every test in this folder runs in QGIS."""
