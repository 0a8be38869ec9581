"""Records the names that a release offers, which every later one must keep: record_release.py FILE.json"""

from __future__ import annotations

import importlib
import inspect
import json
import os
import pkgutil
import sys
from pathlib import Path


def arguments(function) -> list[str]:
    """In order. '=' marks one with a default, '*' one that must be named, and '...' any number."""
    found = []
    for item in inspect.signature(function).parameters.values():
        if item.kind in (item.VAR_POSITIONAL, item.VAR_KEYWORD):
            found.append("...")
        else:
            found.append("*" * (item.kind == item.KEYWORD_ONLY) + item.name + "=" * (item.default is not item.empty))
    return found


def python_names() -> tuple[dict[str, str], dict[str, str]]:
    """Each function, class and method without an underscore with its arguments, and each table's fields."""
    import rockstrain
    from rockstrain.core.tables.schema import Table

    names, tables = {}, {}
    for entry in pkgutil.walk_packages(rockstrain.__path__, "rockstrain."):
        if entry.name.split(".")[1] not in ("core", "processing", "ui", "plugin"):
            continue
        module, place = importlib.import_module(entry.name), entry.name.partition(".")[2]
        for name, item in vars(module).items():
            if isinstance(item, Table) and place.startswith("core.tables."):
                tables.setdefault(f"{place}:{name}", " ".join(item.names))
            if name.startswith("_") or getattr(item, "__module__", None) != entry.name:
                continue
            if inspect.isclass(item):
                names[f"{place}:{name}"] = None
                for own in (own for own in vars(item) if own == "__init__" or not own.startswith("_")):
                    member = getattr(item, own)
                    if inspect.isfunction(member) or inspect.ismethod(member):
                        names[f"{place}:{name}.{own}"] = " ".join(arguments(member))
                    elif isinstance(member, property):
                        names[f"{place}:{name}.{own}"] = None
            elif inspect.isfunction(inspect.unwrap(item)):
                names[f"{place}:{name}"] = " ".join(arguments(item))
    return names, tables


def algorithms() -> dict[str, str]:
    """Each parameter with its type and choices, '?' where it may be left out, and each output with its type."""
    from qgis.core import QgsApplication

    found = {}
    for algorithm in QgsApplication.processingRegistry().providerById("rockstrain").algorithms():
        for item in algorithm.parameterDefinitions():
            choices = item.options() if item.type() == "enum" else []
            spare = ["?"] * item.checkValueIsAcceptable(None)
            found[f"{algorithm.name()} {item.name()}"] = "|".join([item.type(), *spare, *choices])
        found.update({f"{algorithm.name()} > {item.name()}": item.type() for item in algorithm.outputDefinitions()})
    return found


if __name__ == "__main__":
    from qgis.core import QgsApplication

    import rockstrain

    application, plugin = QgsApplication([], False), rockstrain.classFactory(None)
    plugin.initProcessing()
    record = dict(zip(("python", "tables", "algorithms"), (*python_names(), algorithms())))
    Path(sys.argv[1]).write_text(json.dumps(record, indent=0, sort_keys=True) + "\n", encoding="utf-8")
    os._exit(0)
