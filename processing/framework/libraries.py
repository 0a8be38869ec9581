"""One sentence for a numerical library that is missing, or is there and will not load."""

from __future__ import annotations

import importlib
import importlib.util
import site
import sys
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from ...core.errors import RockStrainError
from ...core.i18n import tr

LIBRARIES = ("numpy", "scipy", "pandas", "shapely", "matplotlib")
#: What every algorithm imports anyway.
ALWAYS_USED = ("numpy", "pandas")
#: Importing the other three by their bare names would load little of their compiled code, which is what breaks.
COMPILED_PARTS = (*ALWAYS_USED, "scipy.optimize", "shapely.geometry", "matplotlib.backends.backend_agg")
_LONGEST_CAUSE = 120


def missing_libraries() -> str:
    """How to get the libraries that this Python lacks; empty if it has them all. Nothing is imported."""
    missing = [name for name in LIBRARIES if not _origin(name)]
    if not missing:
        return ""
    if sys.platform == "win32":
        cure = tr("run 'python -m pip install {names}' in the OSGeo4W Shell")
    elif Path("/etc/debian_version").exists():
        cure = tr("run 'sudo apt install {packages}'")
    else:
        cure = tr("run 'python3 -m pip install {names}' with the Python that QGIS uses")
    cure = cure.format(names=" ".join(missing), packages=" ".join(f"python3-{name}" for name in missing))
    return tr("RockStrain needs {names}: {cure}, then restart QGIS.").format(names=", ".join(missing), cure=cure)


@contextmanager
def using_libraries(first: Iterable[str] = ALWAYS_USED) -> Iterator[None]:
    """Imports the modules ``first``, and raises ``RockStrainError`` if a library fails to load then or in the block."""
    if problem := missing_libraries():
        raise RockStrainError(problem)
    loading = None
    try:
        for module in first:
            loading = module.partition(".")[0]
            importlib.import_module(module)
        loading = None
        yield
    # A library built for another numpy raises ValueError or AttributeError, and a missing DLL OSError.
    except Exception as error:
        if name := _failed_library(error) or loading:
            text = tr("RockStrain cannot load {name} ({cause}): {cure}, then restart QGIS.")
            raise RockStrainError(text.format(name=name, cause=_cause(error), cure=_repair(name))) from error
        raise


def _origin(name: str) -> str:
    """The file that a library would be loaded from. The empty folder that a failed removal leaves has none."""
    try:
        spec = importlib.util.find_spec(name)
    except (ImportError, ValueError):
        return ""
    return (spec.origin or "") if spec else ""


def _failed_library(error: Exception) -> str | None:
    """The innermost library that was being imported when the error was raised."""
    frames = (frame for frame, _ in traceback.walk_tb(error.__traceback__))
    modules = [str(frame.f_globals.get("__name__")) for frame in frames if frame.f_code.co_name == "<module>"]
    if isinstance(error, ImportError):
        modules.append(error.name or "")
    elif isinstance(error, SyntaxError):
        modules += Path(error.filename or "").parent.parts
    return next((name for module in reversed(modules) if (name := module.partition(".")[0]) in LIBRARIES), None)


def _cause(error: BaseException) -> str:
    """The first sentence of the error. numpy puts a page of advice in front of it."""
    lines = str(error).rpartition("Original error was:")[2].strip().splitlines()
    text = lines[0].partition(". ")[0].rstrip(".:") if lines else type(error).__name__
    return text if len(text) <= _LONGEST_CAUSE else text[:_LONGEST_CAUSE] + "…"


def _repair(name: str) -> str:
    # A numpy that pip put in the user's own folder hides QGIS's, and breaks every library that was built for that.
    own = [each for each in LIBRARIES if Path(site.getusersitepackages()) in Path(_origin(each)).parents]
    if culprits := [each for each in own if each in ("numpy", name)]:
        if sys.platform == "win32":
            cure = tr("run 'python -m pip uninstall {names}' in the OSGeo4W Shell")
        else:
            cure = tr("run 'python3 -m pip uninstall {names}' with the Python that QGIS uses")
        return cure.format(names=" ".join(culprits))
    if sys.platform == "win32":
        return tr("reinstall python3-{name} with OSGeo4W Setup").format(name=name)
    if Path("/etc/debian_version").exists():
        return tr("run 'sudo apt install {packages}'").format(packages=f"--reinstall python3-{name}")
    return tr("reinstall {name} for the Python that QGIS uses").format(name=name)
