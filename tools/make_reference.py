"""Writes docs/algorithms.md and docs/fields.md from the declarations, so that they cannot drift from the code."""

import importlib
import pkgutil
from pathlib import Path

from rockstrain.core import tables
from rockstrain.core.pressuremeter import flags
from rockstrain.core.tables.schema import Table
from rockstrain.processing.framework.base import GROUPS
from rockstrain.processing.provider import algorithm_classes

DOCS = Path(__file__).resolve().parents[1] / "docs"
MADE_BY = "`make reference` writes this page from the code."
KINDS = {str: "text", int: "integer", float: "number", bool: "yes or no"}


def table(header, rows):
    cells = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("|", "\\|").replace("\n", " ") for cell in row) + " |" for row in cells
    )


def default(parameter):
    value = parameter.defaultValue()
    if parameter.type() == "enum":
        return ", ".join(f"**{option}**" if option == value else option for option in parameter.options())
    if value is None or value == "" or getattr(value, "isNull", bool)():
        return "" if parameter.flags() & type(parameter).Flag.FlagOptional else "required"
    return f"{value:g}" if isinstance(value, float) else str(value)


def algorithms_page():
    """A parameter that an earlier algorithm has word for word is only named, with a link to that algorithm."""
    kinds = sorted(
        algorithm_classes(), key=lambda kind: (kind.GROUP == "site", list(GROUPS).index(kind.GROUP), kind.ID)
    )
    parts = [
        "# Algorithms",
        'Each runs from the Processing toolbox, from a model, as `processing.run("rockstrain:<id>", ...)` or as '
        f"`qgis_process run rockstrain:<id>`. Choices are strings, with the default in bold. {MADE_BY}",
        table(
            ["Group", "Id", "Title"], [[GROUPS[kind.GROUP], f"[`{kind.ID}`](#{kind.ID})", kind.TITLE] for kind in kinds]
        ),
    ]
    first = {}
    for kind in kinds:
        rows, shared = [], {}
        algorithm = kind().create()
        made = {output.name: output.table.name for output in kind.OUTPUTS}
        for parameter in algorithm.parameterDefinitions():
            name = parameter.name()
            value = default(parameter)
            if parameter.isDestination():
                value = f"output: [{made[name]}](fields.md#{made[name]})" if name in made else "output"
            row = (f"`{name}`", f"{parameter.description()}. {parameter.help()}", value)
            if first.setdefault(row, kind.ID) == kind.ID or parameter.isDestination() or value == "required":
                rows.append(row)
            else:
                shared.setdefault(first[row], []).append(row[0])
        parts += [f"## {kind.ID}", kind.HELP.replace("\n", "\n\n"), table(["Parameter", "Meaning", "Default"], rows)]
        if shared:
            parts.append(
                " ".join(f"As in [`{other}`](#{other}): {', '.join(names)}." for other, names in shared.items())
            )
    return "\n\n".join(parts) + "\n"


def fields_page():
    modules = [
        importlib.import_module(f"{tables.__name__}.{entry.name}") for entry in pkgutil.iter_modules(tables.__path__)
    ]
    found = {item.name: item for module in modules for item in vars(module).values() if isinstance(item, Table)}
    parts = [
        "# Tables and fields",
        "A table made by hand is valid input: it needs only the fields that the algorithm uses, in any letter case. "
        f"An empty value is unknown, and `message` or `flags` says why. {MADE_BY}",
        ", ".join(f"[{name}](#{name})" for name in sorted(found)) + ", [flags on tests](#flags-on-tests)",
    ]
    for name, own in sorted(found.items()):
        bases = [
            other
            for other in found.values()
            if 5 < len(other.fields) < len(own.fields) and set(other.fields) <= set(own.fields)
        ]
        base = max(bases, key=lambda other: len(other.fields), default=None)
        opening = f"{own.title}. Geometry: {own.geometry or 'none'}."
        if base:
            opening += f" Has every field of [{base.name}](#{base.name}), and these."
        fields = [field for field in own.fields if not base or field not in base.fields]
        rows = [[f"`{field.name}`", KINDS[field.kind], field.alias] for field in fields]
        parts += [f"## {name}", opening, table(["Field", "Type", "Meaning"], rows)]
    groups = {"failure": flags.FAILURES, "warning": flags.WARNINGS, "note": flags.NOTES}
    rows = [[f"`{code}`", kind, text] for kind, group in groups.items() for code, text in group.items()]
    parts += ["## Flags on tests", table(["Flag", "Kind", "Meaning"], rows)]
    return "\n\n".join(parts) + "\n"


def pages():
    return {DOCS / "algorithms.md": algorithms_page(), DOCS / "fields.md": fields_page()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
