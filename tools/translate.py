"""Brings each catalogue in i18n/ up to date with the source, compiles it, and lists what is left to translate.

Qt's own extractor knows neither ``mark`` nor the labels of fields, so the texts are read from the syntax tree.
"""

from __future__ import annotations

import ast
import subprocess
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parents[1]
SOURCES = ("plugin.py", "core/**/*.py", "processing/**/*.py", "ui/**/*.py")
#: The calls that take a text for users: the position of that argument, and its keyword.
CALLS = {"tr": (0, "text"), "mark": (0, "text"), "Field": (2, "label")}


def texts_in(code: str) -> set[str]:
    """The literals that a module offers for translation."""
    found = set()
    for call in ast.walk(ast.parse(code)):
        if not isinstance(call, ast.Call):
            continue
        name = getattr(call.func, "id", None) or getattr(call.func, "attr", None)
        if name in CALLS:
            position, keyword = CALLS[name]
            given = call.args[position : position + 1] + [item.value for item in call.keywords if item.arg == keyword]
            found.update(text for argument in given for text in _literals(argument))
    return found


def _literals(node: ast.expr) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _literals(node.body) + _literals(node.orelse)
    if isinstance(node, ast.JoinedStr):
        raise ValueError(f"An f-string cannot be translated. Use named places and format(): {ast.unparse(node)}")
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value else []


def source_texts() -> set[str]:
    files = [file for pattern in SOURCES for file in ROOT.glob(pattern)]
    return {text for file in files for text in texts_in(file.read_text(encoding="utf-8"))}


def translations(catalogue: Path) -> dict[str, str]:
    """Each text of a .ts file with its translation, which is empty until it is marked as finished."""
    return {
        message.findtext("source"): message.findtext("translation") if _finished(message) else ""
        for message in ElementTree.parse(catalogue).iter("message")
    }


def _finished(message: ElementTree.Element) -> bool:
    return message.find("translation").get("type") is None


def merge(catalogue: Path, texts: set[str]) -> None:
    """Make the catalogue hold just these texts, in order. Translations and translators' comments stay."""
    root = ElementTree.parse(catalogue).getroot()
    context = root.find("context")
    known = {message.findtext("source"): message for message in context.findall("message")}
    context[:] = [context.find("name"), *(known[text] if text in known else _blank(text) for text in sorted(texts))]
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    catalogue.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def _blank(text: str) -> ElementTree.Element:
    message = ElementTree.Element("message")
    ElementTree.SubElement(message, "source").text = text
    ElementTree.SubElement(message, "translation", type="unfinished")
    return message


def main() -> int:
    texts, left = source_texts(), 0
    for catalogue in sorted(ROOT.glob("i18n/*.ts")):
        merge(catalogue, texts)
        compiled = catalogue.with_suffix(".qm")
        subprocess.run(["lrelease", "-silent", "-nounfinished", catalogue, "-qm", compiled], check=True)
        missing = [text for text, translation in translations(catalogue).items() if not translation]
        for text in missing:
            print(f"untranslated: {text!r}")
        print(f"{catalogue.name}: {len(texts) - len(missing)} of {len(texts)} texts translated")
        left += len(missing)
    return 1 if left else 0


if __name__ == "__main__":
    sys.exit(main())
