import os
import tempfile

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")


@pytest.fixture(scope="session")
def qgis_app():
    """Real QGIS in an empty profile, with the plugin loaded as headless QGIS loads it."""
    from qgis_support import start_qgis

    with tempfile.TemporaryDirectory() as profile:
        yield start_qgis(profile)
