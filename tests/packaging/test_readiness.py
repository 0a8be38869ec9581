"""What can be told from the source alone about versions that are not here: Python 3.9, Qt 6 and QGIS 4."""

import ast
import enum
import importlib
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PATTERNS = ("*.py", "core/**/*.py", "processing/**/*.py", "ui/**/*.py")
SOURCES = {path.relative_to(ROOT).as_posix(): path for pattern in PATTERNS for path in ROOT.glob(pattern)}
#: The one module that may name what only some versions have.
COMPAT = "processing/framework/compat.py"

GONE_FROM_QT6 = {"exec_", "print_", "QRegExp", "QRegExpValidator", "QDesktopWidget", "QTextCodec", "QVariant"}
GONE_FROM_QT6 |= {"MidButton", "QtWebKit", "QtWebKitWidgets", "QtWebEngineWidgets", "PyQt5", "PyQt6", "toTime_t"}
NEWER_THAN_39 = {"itertools.pairwise", "itertools.batched", "contextlib.chdir", "enum.StrEnum", "datetime.UTC"}
NEWER_THAN_39 |= {"tomllib", "typing.Self", "typing.TypeAlias", "typing.ParamSpec", "typing.TypeGuard", "math.cbrt"}
NEWER_KEYWORDS = {("zip", "strict"), ("dataclass", "slots"), ("dataclass", "kw_only"), ("field", "kw_only")}
#: Names that numpy 1.20, scipy 1.5 or shapely 1.7 lack, or that their current versions have dropped.
NOT_IN_EVERY_VERSION = {
    *(f"numpy.{name}" for name in ("trapz", "trapezoid", "in1d", "row_stack", "concat", "float_", "NaN", "typing")),
    *(f"scipy.sparse.{name}_array" for name in ("csr", "csc", "coo", "diags")),
    *("scipy.stats.qmc", "scipy.integrate.trapz", "scipy.integrate.cumtrapz", "matplotlib.colormaps"),
    "shapely.ops.cascaded_union",
}


def imported_names(tree):
    names = {}
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            for alias in node.names:
                top = alias.name.split(".")[0]
                names[alias.asname or top] = alias.name if alias.asname else top
        elif isinstance(node, ast.ImportFrom) and not node.level:
            names.update({alias.asname or alias.name: f"{node.module}.{alias.name}" for alias in node.names})
    return names


def full_names(tree):
    """Every use of something imported, spelt out from its top package."""
    names = imported_names(tree)
    yield from names.values()
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute):
            first, _, rest = ast.unparse(node).partition(".")
            if first in names and rest.replace(".", "").isidentifier():
                yield f"{names[first]}.{rest}"


def resolve(name):
    parent, _, last = name.rpartition(".")
    found = getattr(resolve(parent), last, None) if parent else None
    try:
        return importlib.import_module(name) if found is None else found
    except ImportError:
        return None


def is_enum(kind):
    return isinstance(kind, enum.EnumMeta) or type(kind).__name__ == "enumtype"


def qt6_faults(source):
    tree = ast.parse(source)
    names = set(full_names(tree))
    words = {word for name in names for word in name.split(".")}
    words |= {node.attr for node in ast.walk(tree) if isinstance(node, ast.Attribute)}
    faults = words & GONE_FROM_QT6
    for name in names:
        if name.startswith("qgis.") and is_enum(type(resolve(name))) and not is_enum(resolve(name.rpartition(".")[0])):
            faults.add(f"{name} does not name its enum")
    return faults


def python39_faults(source):
    try:
        tree = ast.parse(source, feature_version=(3, 9))
    except SyntaxError as error:
        return {str(error)}
    faults = set(full_names(tree)) & (NEWER_THAN_39 | NOT_IN_EVERY_VERSION)
    faults |= {name for name in full_names(tree) if name.startswith("shapely.") and name.split(".")[1][0].isupper()}
    postponed = "__future__.annotations" in imported_names(tree).values()
    hints = [getattr(node, key, None) for node in ast.walk(tree) for key in ("annotation", "returns")]
    unevaluated = {part for hint in hints if hint and postponed for part in ast.walk(hint)}
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            called = ast.unparse(node.func).rpartition(".")[2]
            faults |= {f"{called}({word.arg}=)" for word in node.keywords if (called, word.arg) in NEWER_KEYWORDS}
        elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.BitOr) and node not in unevaluated:
            sides = {ast.unparse(node.left), ast.unparse(node.right)}
            if sides & {"None", "str", "int", "float", "bool", "bytes", "list", "tuple", "dict"}:
                faults.add(ast.unparse(node))
    return faults


def faults_in_source(check, but=()):
    found = {name: check(path.read_text(encoding="utf-8")) for name, path in SOURCES.items() if name not in but}
    assert len(found) > 20
    return {name: faults for name, faults in found.items() if faults}


def test_source_is_ready_for_qt6():
    assert faults_in_source(qt6_faults, but=[COMPAT]) == {}


def test_source_runs_on_python_39_and_the_oldest_libraries():
    assert faults_in_source(python39_faults) == {}


@pytest.mark.parametrize(
    ("check", "source"),
    [
        (qt6_faults, "from qgis.PyQt.QtCore import Qt; Qt.AlignLeft"),
        (qt6_faults, "from qgis import core; core.QgsWkbTypes.PointGeometry"),
        (qt6_faults, "from PyQt5.QtGui import QIcon"),
        (qt6_faults, "dialog.exec_()"),
        (python39_faults, "match x:\n case 1: pass"),
        (python39_faults, "def f(x: int | None): pass"),
        (python39_faults, "from __future__ import annotations\nMaybe = float | None"),
        (python39_faults, "zip(a, b, strict=True)"),
        (python39_faults, "import numpy as np; np.trapz(a)"),
        (python39_faults, "from shapely import Point"),
    ],
)
def test_the_checks_find_what_they_look_for(check, source):
    assert check(source)
