import os
import sys
import tempfile

import pytest

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
_EXIT_STATUS = pytest.StashKey[int]()


@pytest.fixture(scope="session")
def qgis_app():
    """Real QGIS in an empty profile, with the plugin loaded as headless QGIS loads it."""
    from qgis_support import start_qgis

    with tempfile.TemporaryDirectory() as profile:
        yield start_qgis(profile)


def pytest_sessionfinish(session, exitstatus):
    session.config.stash[_EXIT_STATUS] = int(exitstatus)


@pytest.hookimpl(trylast=True)
def pytest_unconfigure(config):
    """Leave with the tests' own status. Python frees QGIS's objects in no set order at exit, which can crash it."""
    if "qgis.core" in sys.modules and _EXIT_STATUS in config.stash:
        sys.stdout.flush()
        sys.stderr.flush()
        os._exit(config.stash[_EXIT_STATUS])
