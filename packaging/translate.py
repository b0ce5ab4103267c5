"""Bring the Qt Linguist catalogues in line with the source.

A text belongs to the catalogue named by the deepest part of its module's path, such as `plan`
for `ibexgui/ui/plan/page.py`, and otherwise to `common`.
"""

import ast
import sys
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from ibexgui.presentation.language import (  # noqa: E402
    LANGUAGES,
    Catalogue,
    catalogue,
)

AREAS = (
    "common",
    "about",
    "census",
    "export",
    "importing",
    "life_cycle",
    "plan",
    "projection",
    "recommended",
    "region",
    "regression",
    "report",
    "saving",
    "training",
)
TRANSLATED = [code for code in LANGUAGES if code != "en"]

Texts = dict[tuple[str, str], str | None]
"""(English text, sense) to its singular, where it has one."""


def source_texts() -> dict[str, Texts]:
    areas: dict[str, Texts] = defaultdict(dict)
    for path in sorted((ROOT / "ibexgui").rglob("*.py")):
        parts = path.relative_to(ROOT).with_suffix("").parts
        area = next((part for part in reversed(parts) if part in AREAS), "common")
        calls = (n for n in ast.walk(ast.parse(path.read_bytes())) if isinstance(n, ast.Call))
        for call in sorted(calls, key=lambda node: (node.lineno, node.col_offset)):
            name = getattr(call.func, "id", "")
            literals = [getattr(argument, "value", None) for argument in call.args[:2]]
            if name not in ("tr", "trn", "mark") or not isinstance(literals[0], str):
                continue
            first, second = (*literals, "")[:2]
            if name == "trn":
                areas[area][second, ""] = first
            else:
                areas[area].setdefault((first, second), None)
    return areas


def catalogue_path(code: str, area: str) -> Path:
    return ROOT / "translations" / code / f"{area}.ts"


def write_catalogue(code: str, area: str, texts: Texts, known: Catalogue) -> int:
    """Write one catalogue, and return how many of its entries are unfinished."""
    root = ElementTree.Element("TS", version="2.1", language=code, sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = area
    for (text, sense), singular in texts.items():
        message = ElementTree.SubElement(context, "message", {"numerus": "yes"} if singular else {})
        ElementTree.SubElement(message, "source").text = text
        if sense:
            ElementTree.SubElement(message, "comment").text = sense
        forms = known.get((text, sense))
        entry = ElementTree.SubElement(
            message, "translation", {} if forms else {"type": "unfinished"}
        )
        if singular:
            for form in forms or ("", ""):
                ElementTree.SubElement(entry, "numerusform").text = form
        elif forms:
            entry.text = forms[0]
    ElementTree.indent(root, "  ")
    head = '<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n'
    body = ElementTree.tostring(root, encoding="unicode")
    catalogue_path(code, area).write_text(f"{head}{body}\n", encoding="utf-8", newline="\n")
    return sum(key not in known for key in texts)


def main() -> None:
    for area, texts in source_texts().items():
        for code in TRANSLATED:
            if unfinished := write_catalogue(code, area, texts, catalogue(code)):
                print(f"{catalogue_path(code, area).relative_to(ROOT)}: {unfinished} to translate")


if __name__ == "__main__":
    main()
