"""The source imports one way, as docs/architecture.md says."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter

from installs import ROOT


def imports():
    """Each module's imports of our own, with those inside functions and those for typing alone."""
    files = [file for folder in ("core", "processing", "ui") for file in (ROOT / folder).rglob("*.py")]
    modules = {file.relative_to(ROOT).with_suffix("").parts: file for file in files}
    found = defaultdict(set)
    for module, file in modules.items():
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level:
                place = (*module[: -node.level], *(node.module.split(".") if node.module else ()))
                found[module] |= {place, *((*place, item.name) for item in node.names)} & set(modules)
    return found


def test_no_modules_import_each_other():
    assert len(list(TopologicalSorter(imports()).static_order())) > 200


def test_the_folders_of_core_import_one_way_and_nothing_points_back_at_the_edge():
    folders = defaultdict(set)
    for module, others in imports().items():
        order = ["core", "processing", "ui"].index
        assert all(order(other[0]) <= order(module[0]) for other in others), module
        if module[0] == "core":
            folders[module[1]] |= {other[1] for other in others} - {module[1]}
    assert {"tunnel", "boreholes"} <= set(TopologicalSorter(folders).static_order())


def test_processing_has_no_loose_modules():
    assert {file.name for file in (ROOT / "processing").glob("*.py")} == {"__init__.py", "provider.py"}
